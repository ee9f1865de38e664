from django.urls import include, path

from members.committees.views import committees, meetings, people

_PATTERNS = [
    path("", committees.Committees.as_view(), name="list"),
    path("matters/", committees.Matters.as_view(), name="matters"),
    path("<int:pk>/", committees.CommitteePage.as_view(), name="detail"),
    path("<int:pk>/volunteer/", committees.Volunteer.as_view(), name="volunteer"),
    path("<int:pk>/elect/", committees.Elect.as_view(), name="elect"),
    path("<int:pk>/convene/", meetings.Convene.as_view(), name="convene"),
    path("seats/<int:pk>/answer/", committees.AnswerForSeat.as_view(), name="answer"),
    path("people/", people.People.as_view(), name="people"),
    path("people/nominate/", people.Nominate.as_view(), name="nominate"),
    path("people/call-for-advisors/", people.CallForAdvisors.as_view(), name="call-for-advisors"),
    path("people/<int:pk>/", people.DelegatePage.as_view(), name="delegate"),
    path("people/<int:pk>/reject/", people.Reject.as_view(), name="reject"),
    path("people/<int:pk>/suspend/", people.Suspend.as_view(), name="suspend"),
    path("people/<int:pk>/reinstate/", people.Reinstate.as_view(), name="reinstate"),
    path("people/<int:pk>/resign/", people.Resign.as_view(), name="resign"),
    path("people/<int:pk>/recall/", people.Recall.as_view(), name="recall"),
    path("people/<int:pk>/contact/", people.ChangeContact.as_view(), name="contact"),
    path("people/<int:pk>/undertaking/", people.SignUndertaking.as_view(), name="undertaking"),
    path("meetings/", meetings.Meetings.as_view(), name="meetings"),
    path("meetings/<int:pk>/", meetings.MeetingPage.as_view(), name="meeting"),
    path("meetings/<int:pk>/room/", meetings.Room.as_view(), name="room"),
    path("meetings/<int:pk>/cancel/", meetings.Cancel.as_view(), name="cancel"),
    path("meetings/<int:pk>/attend/", meetings.Attend.as_view(), name="attend"),
    path("meetings/<int:pk>/excuse/", meetings.Excuse.as_view(), name="excuse"),
    path("meetings/<int:pk>/open/", meetings.Open.as_view(), name="open"),
    path("meetings/<int:pk>/add/", meetings.AddPaper.as_view(), name="add-paper"),
    path("meetings/<int:pk>/move/", meetings.Move.as_view(), name="move"),
    path("meetings/<int:pk>/minutes/", meetings.SignMinutes.as_view(), name="sign"),
    path("papers/<int:pk>/", meetings.Download.as_view(), name="paper"),
    path("motions/<int:pk>/vote/", meetings.Vote.as_view(), name="vote"),
    path("motions/<int:pk>/close/", meetings.CloseVote.as_view(), name="close-vote"),
]

urlpatterns = [path("committees/", include(_PATTERNS))]
