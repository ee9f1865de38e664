from django.urls import path

from members.views import accounts, applications, banks, firms, substitutions, swap_lines, trials
from members.views.past import PastTerms

# Codes are in capitals, so none can be mistaken for a word such as "register".
urlpatterns = [
    path("members/", firms.Members.as_view(), name="list"),
    path("members/register/", firms.Register.as_view(), name="register"),
    path("members/matters/", firms.Matters.as_view(), name="matters"),
    path("members/maximum-amounts/", firms.MaximumAmounts.as_view(), name="maximum-amounts"),
    path("members/<slug:code>/", firms.Overview.as_view(), name="detail"),
    path("members/<slug:code>/contact/", firms.NameContact.as_view(), name="name-contact"),
    path("members/<slug:code>/apply/", applications.Apply.as_view(), name="apply"),
    path("members/<slug:code>/notice/", substitutions.GiveNotice.as_view(), name="give-notice"),
    path("members/contacts/<int:pk>/remove/", firms.RemoveContact.as_view(), name="remove-contact"),
    path("membership/", firms.OwnOverview.as_view(), name="own"),
    path("transaction-accounts/", accounts.Accounts.as_view(), name="accounts"),
    path("applications/", applications.Applications.as_view(), name="applications"),
    path("applications/<int:pk>/", applications.Checklist.as_view(), name="application"),
    path("applications/<int:pk>/close/", applications.Close.as_view(), name="close-application"),
    path("applications/<int:pk>/hand-in/", applications.HandIn.as_view(), name="hand-in"),
    path("applications/evidence/<int:pk>/", applications.Download.as_view(), name="evidence"),
    path("applications/evidence/<int:pk>/accept/", applications.Accept.as_view(), name="accept"),
    path("applications/evidence/<int:pk>/refuse/", applications.Refuse.as_view(), name="refuse"),
    path("nostro-banks/", banks.Banks.as_view(), name="banks"),
    path("nostro-banks/register/", banks.Register.as_view(), name="register-bank"),
    path("nostro-banks/exposure/", banks.Exposure.as_view(), name="exposure"),
    path("nostro-banks/<slug:code>/", banks.Bank.as_view(), name="bank"),
    path("nostro-banks/<slug:code>/test/", banks.RecordTest.as_view(), name="test-bank"),
    path("nostro-banks/<slug:code>/ask/", banks.AskForInformation.as_view(), name="ask-bank"),
    path("nostro-banks/<slug:code>/event/", banks.RecordEvent.as_view(), name="record-event"),
    path("nostro-banks/questions/<int:pk>/answer/", banks.RecordAnswer.as_view(), name="record-answer"),
    path("nostro-banks/events/<int:pk>/resolve/", banks.ResolveEvent.as_view(), name="resolve-event"),
    path("substitutions/", substitutions.Substitutions.as_view(), name="substitutions"),
    path("substitutions/<int:pk>/", substitutions.Progress.as_view(), name="substitution"),
    path("substitutions/<int:pk>/cancel/", substitutions.Cancel.as_view(), name="cancel-substitution"),
    path("swap-lines/", swap_lines.SwapLines.as_view(), name="swap-lines"),
    path("testing/", trials.Rounds.as_view(), name="rounds"),
    path("testing/plan/", trials.Plan.as_view(), name="plan-round"),
    path("testing/<int:pk>/", trials.Round.as_view(), name="round"),
    path("testing/tests/<int:pk>/result/", trials.RecordResult.as_view(), name="record-result"),
    path("past/<str:day>/terms/", PastTerms.as_view(), name="past-terms"),
]
