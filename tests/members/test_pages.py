import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from backoffice.access.roles import Role
from members import banks, evidence
from members.models import Member, NostroBank, TrialRound
from members.standing import with_standing
from tests.members.office import lei_of
from tests.users import signed_in


def at(name, *arguments):
    return reverse(f"members:{name}", args=arguments)


@pytest.fixture
def clerk(office):
    return signed_in(office.clerk)


def test_each_member_has_its_standing_in_one_word(office):
    office.firm("APPLY")
    for code in ("FULL", "LESS", "BACK", "PAUSE", "GONE"):
        office.member(code)
    for code, currencies in [
        ("LESS", ["EUR", "USD"]),
        ("BACK", ["EUR", "USD"]),
        ("BACK", ["EUR", "GBP", "USD"]),
    ]:
        office.change("restrict-licence", member=code, products="currency", currencies=currencies)
    office.change(
        "suspend-licence", member="PAUSE", products="currency", last_day="2026-03-03", ground="Audit"
    )
    office.change("terminate-licence", member="GONE", products="currency")

    assert dict(with_standing(Member.objects.all(), office.today).values_list("code", "standing")) == {
        "APPLY": "applicant",
        "FULL": "licensed",
        "LESS": "restricted",
        "BACK": "licensed",
        "PAUSE": "suspended",
        "GONE": "terminated",
    }


@pytest.mark.parametrize("page", ["list", "banks", "exposure", "swap-lines", "maximum-amounts", "matters"])
def test_more_members_cost_a_page_no_more_queries(office, alpha, clerk, page):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert "ALPHA" in clerk.get(at(page)).text or page == "banks"
        return len(captured)

    banks.record_event(
        office.north, kind="service", occurred_on=office.today, detail="Slow", **office.by_clerk
    )
    with_one = queries()
    office.member("BETA"), office.member("GAMMA")
    assert queries() <= with_one


def test_a_wrong_check_digit_is_named_on_the_form(clerk):
    firm = {
        "code": "NOVA",
        "name": "Nova",
        "lei": lei_of("NOVA")[:-2] + "00",
        "bic": "NOVADEF0",
        "clearing_currency": "EUR",
    }
    assert "The check digits of this LEI are wrong" in clerk.post(at("register"), firm).text
    assert not Member.objects.exists()


def test_a_bank_cannot_be_registered_twice_under_the_long_form_of_its_bic(office, clerk):
    twin = {"code": "TWIN", "name": "Twin", "bic": office.north.bic + "XXX"}
    assert "Another bank has this BIC" in clerk.post(at("register-bank"), twin).text
    assert NostroBank.objects.count() == 1


def test_evidence_is_an_attachment_for_the_firm_and_the_house_alone(office, alpha, clerk):
    application = office.apply(office.firm("NOVA"))
    own = signed_in(office.user_of(application.member, Role.MEMBER_USER))
    file = SimpleUploadedFile("Our Status.html", b"<script>alert(1)</script>", "text/html")
    own.post(at("hand-in", application.pk), {"prerequisite": "institution", "file": file})
    address = at("evidence", application.evidence.get().pk)

    for reader in (own, clerk):
        response = reader.get(address)
        assert response.getvalue() == b"<script>alert(1)</script>"
        assert response["Content-Type"] == "application/octet-stream"
        assert response["Content-Disposition"] == 'attachment; filename="our-status.html"'
    assert signed_in(office.user_of(alpha)).get(address).status_code == 404


def test_a_firm_reads_why_its_document_was_refused(office, clerk):
    application = office.apply(office.firm("NOVA"))
    clerk.post(at("refuse", office.hand_in(application, "cls").pk), {"reason": "Page 2 is <missing>"})
    page = signed_in(office.user_of(application.member)).get(application.get_absolute_url()).text
    assert "Page 2 is &lt;missing&gt;" in page
    assert "Accept" not in page


def test_the_swap_line_page_links_the_signed_agreement_and_shows_a_member_only_its_own(office, alpha, clerk):
    office.member("BETA")
    agreement = office.hand_in(office.apply(alpha, swaps=True), "swap-line-agreement")
    evidence.review(agreement, accept=True, **office.by_clerk)
    assert "500,000,000.00" in clerk.get(at("swap-lines")).text

    page = signed_in(office.user_of(alpha)).get(at("swap-lines")).text
    assert at("evidence", agreement.pk) in page
    assert "BETA" not in page
    assert "500,000,000.00" not in page


def test_an_insolvent_bank_offers_suspension_or_a_forced_substitution_until_resolved(office, alpha, clerk):
    event = {"kind": "insolvency", "occurred_on": "2026-03-02", "detail": "Filed"}
    page = clerk.post(at("record-event", "NORTH"), event, follow=True).text
    assert "/approvals/ask/suspend-licence/?member=ALPHA" in page
    assert "/approvals/ask/force-substitution/?member=ALPHA&amp;currency=USD" in page
    assert "Insolvency" in signed_in(office.user_of(alpha)).get(at("own")).text

    resolve = at("resolve-event", office.north.events.get().pk)
    assert "force-substitution" not in clerk.post(resolve, {"resolution": "Dismissed"}, follow=True).text
    assert "already resolved" in clerk.post(resolve, {"resolution": "From a stale form"}).text


def test_a_question_to_a_bank_and_its_answer_show_on_its_page(office, clerk):
    clerk.post(at("ask-bank", "NORTH"), {"question": "Holiday cover?", "due_on": "2026-03-09"})
    answer = at("record-answer", office.north.information_requests.get().pk)
    assert (
        "Answered on 2026-03-02: Two desks" in clerk.post(answer, {"answer": "Two desks"}, follow=True).text
    )


def test_the_testing_pages_warn_of_a_quarter_without_a_round_and_of_the_overdue(office, alpha, clerk):
    assert "No round is planned for this quarter" in clerk.get(at("rounds")).text
    clerk.post(at("plan-round"), {"title": "Q1", "starts_on": "2026-03-09", "due_on": "2026-03-13"})
    planned = TrialRound.objects.get()
    office.go_to("2026-03-16")

    page = clerk.get(at("rounds")).text
    assert "No round is planned" not in page
    assert "Overdue" in page
    result = at("record-result", planned.trials.get(member=alpha).pk)
    assert clerk.post(result, {"result": "passed"}, follow=True).text.count("Overdue") == 1


def test_the_panel_of_open_matters_takes_no_room_when_there_are_none(alpha, clerk):
    assert clerk.get(at("matters")).text.strip() == ""


def test_a_pending_request_shows_on_the_page_of_its_member_to_staff_only(office, alpha, clerk):
    request = office.ask("terminate-licence", member="ALPHA", products="currency")
    assert request.summary in clerk.get(alpha.get_absolute_url()).text
    assert request.summary not in signed_in(office.user_of(alpha)).get(alpha.get_absolute_url()).text


def test_the_earliest_day_of_a_substitution_is_shown_from_its_notice_on(office, alpha, clerk):
    office.bank("SOUTH")
    clerk.post(at("give-notice", "ALPHA"), {"currency": "USD", "bank": "SOUTH", "account": "777"})
    request = office.ask("approve-substitution", substitution=alpha.substitutions.get().pk)
    for page in (at("substitutions"), at("matters"), at("detail", "ALPHA"), request.get_absolute_url()):
        assert "2026-06-01 at the earliest" in clerk.get(page).text, page
