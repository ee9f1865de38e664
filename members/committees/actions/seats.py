"""Planning a committee, and giving out and taking back its seats."""

from collections.abc import Iterator
from datetime import date, datetime

from django import forms

from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.pages.forms import NoteField
from members.committees import leaving, roster, selection, terms
from members.committees.models import Committee, Seat
from members.committees.models.papers import SECRETARY
from members.committees.models.seats import GROUPS
from members.models import Member
from rulebook.committees import Candidate
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import Money


class PlanForm(forms.Form):
    group = forms.ChoiceField(label="Liquidation group", choices=GROUPS)
    size = forms.IntegerField(label="Seats", min_value=2, max_value=12)
    phase_starts_on = DayField(
        label="The assignment phase starts on",
        required=False,
        help_text="For a new committee. The next term of one that exists has its dates from the rules.",
    )
    first_day = DayField(label="The term starts on", required=False)


@register
class PlanCommittee(Action):
    name = "plan-committee"
    title = "Plan a committee"
    right = SECRETARY
    form = PlanForm

    def preview(self, now: datetime) -> Preview:
        roster.lock_committees()
        self.term = term = self._draft(day_of(now))
        return Preview(
            f"{term}, with {term.size} seats",
            (
                Change("Assignment phase", "", f"From {term.phase_starts_on}"),
                Change("Term", "", f"{term.first_day} to {term.last_day}"),
                Change("Seats", str(term.predecessor.size) if term.predecessor else "", str(term.size)),
            ),
            ("Every member with the group's licence is asked to volunteer.",),
        )

    def apply(self, approval: Approval) -> Committee:
        return terms.announce(self.term, approval.now)

    def _draft(self, today: date) -> Committee:
        group, size, phase, first_day = (self.arguments[name] for name in PlanForm.base_fields)
        latest = roster.current_committees(today).filter(group=group, last_day__gte=today).first()
        if latest and latest != roster.in_office(group, today):
            raise Refused(f"There is a plan already: {latest}.")
        if latest and not hasattr(latest, "successor"):
            if phase or first_day:
                raise Refused(f"The next term follows on {latest.last_day}. Leave the dates empty.")
            return terms.next_term(latest, today, size)
        if not (phase and first_day and today <= phase < first_day):
            raise Refused(
                "A new committee needs an assignment phase from today or later, and a term after it."
            )
        if latest and first_day <= latest.last_day:
            raise Refused(f"The committee in office serves until {latest.last_day}.")
        return terms.draft(group, size, phase_starts_on=phase, first_day=first_day, today=today)


class SelectionForm(forms.Form):
    committee = forms.ModelChoiceField(Committee.objects.exclude(status=Committee.Status.FAILED))
    rotate_out = forms.ModelMultipleChoiceField(
        Member.objects.filter(pk__in=Seat.objects.filter(ended_on=None).values("member")),
        to_field_name="code",
        label="The first to leave",
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="Only after a committee's first term. If none is named, the smallest leave.",
    )


@register
class SelectCommittee(Action):
    name = "select-committee"
    title = "Fill a committee's seats"
    right = SECRETARY
    form = SelectionForm

    def preview(self, now: datetime) -> Preview:
        roster.lock_committees()
        self.committee: Committee = self.arguments["committee"]
        self.committee.refresh_from_db()
        rotate_out = [member.code for member in self.arguments["rotate_out"]]
        self.selection = found = selection.propose(self.committee, day_of(now), rotate_out)
        if found.failure:
            change = Change("Status", self.committee.get_status_display(), Committee.Status.FAILED.label)
            return Preview(f"{self.committee} is not established", (change,), (found.failure,))
        changes = [
            Change(each.code, "", f"{basis.label}, with {_volume(each)}") for each, basis in found.chosen
        ]
        if found.unfilled:
            changes.append(Change("Second call for volunteers", "", f"Empty seats: {found.unfilled}"))
        names = ", ".join(each.code for each, _ in found.chosen) or "a second call"
        return Preview(f"{self.committee}: {names}", tuple(changes), tuple(self._passed_over()))

    def apply(self, approval: Approval) -> Committee:
        selection.carry_out(self.committee, self.selection, actor=approval.approver, now=approval.now)
        return self.committee

    def _passed_over(self) -> Iterator[str]:
        chosen = [each for each, _ in self.selection.chosen]
        for each in self.selection.candidates:
            if each not in chosen and (each.served_lately or each.sits_elsewhere or each.volunteered):
                elsewhere = each.sits_elsewhere and not each.volunteered
                why = "it sits on another committee" if elsewhere else "others rank higher"
                why = "it has served lately" if each.served_lately else why
                yield f"{each.code}, with {_volume(each)}, is passed over: {why}."


def _volume(candidate: Candidate) -> str:
    return f"{Money(candidate.volume, 'USD')} cleared"


class SeatForm(forms.Form):
    seat = forms.ModelChoiceField(Seat.objects.filter(ended_on=None).select_related("member", "committee"))
    ground = NoteField(help_text="The firm is told this.")


class SeatAction(Action):
    right = SECRETARY
    form = SeatForm

    def locked_seat(self, now: datetime) -> Seat:
        roster.lock_committees()
        seat = roster.current_seats(day_of(now)).filter(pk=self.arguments["seat"].pk).first()
        if seat is None:
            raise Refused("This seat has ended.")
        return seat


@register
class ReleaseSeat(SeatAction):
    """For an exemption (2.4.3 (4)), or after a merger with another firm on the committee (2.8.3)."""

    name = "release-seat"
    title = "Release a firm from its committee seat"

    def preview(self, now: datetime) -> Preview:
        self.seat = seat = self.locked_seat(now)
        notes = [f"Ground: {self.arguments['ground']}"]
        notes += [f"The firm says: {seat.exemption}"] if seat.exemption else []
        return Preview(
            f"Release {seat}", (Change(seat.member.code, "Seated", "Released"),), tuple(notes), seat.member_id
        )

    def apply(self, approval: Approval) -> Committee:
        leaving.end_seat(self.seat, self.arguments["ground"], actor=approval.approver, now=approval.now)
        return self.seat.committee


@register
class RefuseExemption(SeatAction):
    name = "refuse-exemption"
    title = "Hold a firm to its committee seat"

    def preview(self, now: datetime) -> Preview:
        self.seat = seat = self.locked_seat(now)
        if not seat.exemption:
            raise Refused(f"{seat.member} claims no exemption.")
        change = Change(seat.member.code, f"Claims an exemption: {seat.exemption}", "Serves")
        return Preview(
            f"No exemption for {seat}", (change,), (f"Ground: {self.arguments['ground']}",), seat.member_id
        )

    def apply(self, approval: Approval) -> Committee:
        seat = self.seat
        seat.exemption = ""
        seat.save()
        subject = f"You keep your seat: {seat.committee}"
        roster.tell(
            seat.member_id, subject, self.arguments["ground"], link=seat.get_absolute_url(), now=approval.now
        )
        return seat.committee
