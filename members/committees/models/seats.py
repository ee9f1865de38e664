from datetime import date

from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from backoffice.access.models import User
from backoffice.db.fields import amount_field
from backoffice.db.guards import append_only, only_these_change
from members.models import Member
from rulebook.committees import Basis
from rulebook.margin import Group

GROUPS = [(group.value, group.label.capitalize()) for group in Group]


class Committee(models.Model):
    """One term of a liquidation group's committee. Every member may know that there is one."""

    class Status(models.TextChoices):
        SELECTING = "selecting"
        ESTABLISHED = "established"
        FAILED = "not-established", "Not established"

    group = models.CharField("liquidation group", max_length=15, choices=GROUPS)
    size = models.PositiveSmallIntegerField("seats")
    predecessor = models.OneToOneField("self", models.PROTECT, null=True, related_name="successor")
    phase_starts_on = models.DateField()
    volunteer_by = models.DateField()
    second_call_ends_on = models.DateField(null=True)
    first_day = models.DateField()
    last_day = models.DateField()
    status = models.CharField(max_length=15, choices=Status, default=Status.SELECTING)
    chair = models.ForeignKey("Delegate", models.PROTECT, null=True, related_name="+")
    deputy_chair = models.ForeignKey("Delegate", models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-first_day", "group"]
        constraints = [
            models.CheckConstraint(name="chair_and_deputy_differ", condition=~Q(chair=F("deputy_chair")))
        ]
        triggers = only_these_change("second_call_ends_on", "status", "chair", "deputy_chair")

    def __str__(self) -> str:
        return f"Committee for {Group(self.group).label} from {self.first_day}"

    def get_absolute_url(self) -> str:
        return reverse("committees:detail", args=[self.pk])

    @classmethod
    def shown_to(cls, user: User) -> Q:
        return Q()

    @property
    def held_seats(self) -> "models.QuerySet[Seat]":
        return self.seats.filter(ended_on=None)

    def second_call_is_open(self, day: date) -> bool:
        return self.second_call_ends_on is not None and day <= self.second_call_ends_on

    def takes_volunteers(self, day: date) -> bool:
        return self.status != self.Status.FAILED and (
            day <= self.volunteer_by or self.second_call_is_open(day)
        )

    def state(self, day: date) -> str:
        if self.status != self.Status.FAILED and day > self.last_day:
            return "ended"
        if self.status == self.Status.ESTABLISHED and day >= self.first_day:
            return "in office"
        return "calling for volunteers" if self.takes_volunteers(day) else self.get_status_display().lower()


class Volunteer(models.Model):
    """A member's offer to take a seat (2.4.2 (1), 2.4.4 (2))."""

    committee = models.ForeignKey(Committee, models.PROTECT, related_name="volunteers")
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    at_second_call = models.BooleanField()
    offered_at = models.DateTimeField()

    member_paths = ("member",)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["committee", "member", "at_second_call"], name="one_offer_a_call")
        ]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.member} volunteers"


class Ranking(models.Model):
    """What a member had cleared before the assignment phase, in USD, as the first selection found it."""

    committee = models.ForeignKey(Committee, models.PROTECT, related_name="rankings")
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    volume = amount_field()

    member_paths = ("member",)

    class Meta:
        ordering = ["-volume", "member__code"]
        constraints = [models.UniqueConstraint(fields=["committee", "member"], name="one_ranking_each")]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Cleared volume of {self.member}"


class Seat(models.Model):
    """A firm's place on a committee for one term. Guarantee: a firm that loses it does not get it back."""

    committee = models.ForeignKey(Committee, models.PROTECT, related_name="seats")
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    basis = models.CharField(max_length=12, choices=[(basis.value, basis.label) for basis in Basis])
    terms_in_a_row = models.PositiveSmallIntegerField()
    confirm_by = models.DateField(null=True, help_text="Empty once the firm has answered, or if it need not.")
    exemption = models.TextField(blank=True, help_text="The firm's case for being released.")
    nominate_by = models.DateField()
    rejections = models.PositiveSmallIntegerField(default=0)
    ended_on = models.DateField(null=True)
    end_reason = models.TextField(blank=True)

    member_paths = ("member",)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["committee", "member"], name="one_seat_a_firm")]
        triggers = only_these_change(
            "confirm_by", "exemption", "nominate_by", "rejections", "ended_on", "end_reason"
        )

    def __str__(self) -> str:
        return f"{self.member}: {self.committee}"

    def get_absolute_url(self) -> str:
        return self.committee.get_absolute_url()
