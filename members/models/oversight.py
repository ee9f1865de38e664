"""What the house learns about banks and members: tests, answers and events."""

from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from backoffice.db.guards import only_these_change
from members.models.firms import Member
from members.models.nostro import NostroBank


class InformationRequest(models.Model):
    """A question that a nostro bank must answer in good time (3.1.3 (5), 3.13 (1))."""

    bank = models.ForeignKey(NostroBank, models.PROTECT, related_name="information_requests")
    question = models.TextField()
    asked_on = models.DateField()
    due_on = models.DateField()
    answered_on = models.DateField(null=True, blank=True)
    answer = models.TextField(blank=True)
    chased = models.BooleanField(default=False, help_text="Whether it has been flagged as overdue.")

    class Meta:
        ordering = ["-id"]
        triggers = only_these_change("answered_on", "answer", "chased")

    def __str__(self) -> str:
        return f"{self.bank}: request of {self.asked_on}"

    def get_absolute_url(self) -> str:
        return self.bank.get_absolute_url()


class BankEvent(models.Model):
    """Something that went wrong at a bank. Until resolved, all but a downgrade flag its members (3.12)."""

    class Kind(models.TextChoices):
        TESTING = "testing", "Failure to test"
        INFORMATION = "information", "Failure to inform"
        SERVICE = "service", "Payments below the customary standard"
        INSOLVENCY = "insolvency"
        RESOLUTION = "resolution", "Recovery or resolution measure"
        DOWNGRADE = "downgrade", "Downgrade or other credit news"

    bank = models.ForeignKey(NostroBank, models.PROTECT, related_name="events")
    kind = models.CharField(max_length=12, choices=Kind)
    occurred_on = models.DateField()
    detail = models.TextField()
    request = models.OneToOneField(
        InformationRequest, models.PROTECT, null=True, blank=True, related_name="+"
    )
    resolved_on = models.DateField(null=True, blank=True)
    resolution = models.TextField(blank=True)

    class Meta:
        ordering = ["-id"]
        triggers = only_these_change("resolved_on", "resolution")

    def __str__(self) -> str:
        return f"{self.bank}: {self.get_kind_display().lower()} on {self.occurred_on}"

    def get_absolute_url(self) -> str:
        return self.bank.get_absolute_url()


class TrialRound(models.Model):
    """A round of the testing in which members and their banks take part each quarter (3.11)."""

    title = models.CharField(max_length=100, unique=True)
    starts_on = models.DateField()
    due_on = models.DateField("last day")

    class Meta:
        ordering = ["-starts_on", "-id"]
        verbose_name = "testing round"
        constraints = [
            models.CheckConstraint(name="round_ends_after_start", condition=Q(due_on__gte=F("starts_on")))
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("members:round", args=[self.pk])


class Trial(models.Model):
    """One member's or one bank's part in a round. A bank can also be tested outside any round."""

    class Result(models.TextChoices):
        AWAITED = "awaited"
        PASSED = "passed"
        FAILED = "failed"
        ABSENT = "absent"
        EXCUSED = "excused"

    round = models.ForeignKey(TrialRound, models.PROTECT, null=True, blank=True, related_name="trials")
    member = models.ForeignKey(Member, models.PROTECT, null=True, blank=True, related_name="trials")
    bank = models.ForeignKey(NostroBank, models.PROTECT, null=True, blank=True, related_name="trials")
    result = models.CharField(max_length=10, choices=Result, default=Result.AWAITED)
    recorded_at = models.DateTimeField(null=True, blank=True)
    note = models.TextField(blank=True)
    chased = models.BooleanField(default=False, help_text="Whether it has been flagged as overdue.")

    member_paths = ("member",)

    SETTLED = (Result.PASSED, Result.EXCUSED)

    class Meta:
        ordering = ["-round_id", "member__code", "bank__code", "-id"]
        verbose_name = "test"
        constraints = [
            models.CheckConstraint(
                name="trial_of_a_member_or_a_bank",
                condition=Q(member=None, bank__isnull=False)
                | Q(bank=None, member__isnull=False, round__isnull=False),
            ),
            models.UniqueConstraint(fields=["round", "member"], name="one_trial_per_round_and_member"),
            models.UniqueConstraint(fields=["round", "bank"], name="one_trial_per_round_and_bank"),
        ]
        triggers = only_these_change("result", "recorded_at", "note", "chased")

    def __str__(self) -> str:
        return f"{self.member or self.bank} in {self.round or 'a test of its own'}"

    def get_absolute_url(self) -> str:
        page = self.round or self.bank
        return page.get_absolute_url() if page else ""
