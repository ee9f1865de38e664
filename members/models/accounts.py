"""Member → standard agreement → margin pool → transaction account."""

from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from backoffice.access.models import User
from backoffice.db.effective import one_at_a_time
from backoffice.db.guards import only_these_change
from members.models.firms import Member
from members.models.term import Term


def pool_paths(pool: str = "pool") -> tuple[str, str]:
    """`member_paths` for a record of a margin pool, which its member and that member's clearing agent see."""
    return f"{pool}__agreement__member", f"{pool}__agreement__agency__agent"


def acted_for(user: User, member: str = "member") -> Q:
    """Where a lookup leads to the user's firm, or to a basic member whose clearing agent that firm is."""
    agencies = StandardAgreement.objects.filter(agency__agent=user.member_id or 0)
    return Q(**{member: user.member_id or 0}) | Q(**{f"{member}__in": agencies.values("member")})


def with_its_agent(member_id: int) -> list[int]:
    """The firms that can act for a member."""
    agencies = StandardAgreement.objects.filter(member=member_id, agency__isnull=False)
    return [member_id, *agencies.values_list("agency__agent", flat=True)]


class ClearingAgency(Term):
    """The appointment of the general clearing member that acts for a basic member."""

    member = models.ForeignKey(Member, models.PROTECT, related_name="agencies")
    agent = models.ForeignKey(Member, models.PROTECT, related_name="+")
    agent_pays = models.BooleanField(help_text="Margin moves through the agent's cash accounts.")

    member_paths = ("member", "agent")

    class Meta:
        ordering = ["member", "valid_from", "id"]
        verbose_name_plural = "clearing agencies"
        constraints = [
            one_at_a_time("one_clearing_agent_at_a_time", ids=("member",)),
            models.CheckConstraint(name="nobody_is_its_own_agent", condition=~Q(agent=F("member"))),
        ]
        triggers = only_these_change("valid_to")

    def __str__(self) -> str:
        return f"{self.agent} for {self.member}"


class StandardAgreement(models.Model):
    """The legal netting set: the member's own business, or that of one or more of its clients."""

    class Kind(models.TextChoices):
        OWN = "own"
        OMNIBUS = "omnibus"
        INDIVIDUAL = "individual", "Individually segregated"
        FCM_CLIENT = "fcm-client", "FCM client without excess"
        FCM_CLIENT_WITH_EXCESS = "fcm-client-excess", "FCM client with excess"

    member = models.ForeignKey(Member, models.PROTECT, related_name="agreements")
    kind = models.CharField(max_length=20, choices=Kind)
    client_name = models.CharField(max_length=140, blank=True)
    client_lei = models.CharField("client LEI", max_length=20, blank=True)
    agency = models.OneToOneField(
        ClearingAgency,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="The appointment that is in force, which opens the agreement's records to the agent.",
    )

    member_paths = ("member", "agency__agent")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["member"], condition=Q(kind="own"), name="one_own_agreement"),
            models.CheckConstraint(
                name="segregated_agreements_name_their_client",
                condition=Q(kind__in=["own", "omnibus"]) | ~Q(client_name=""),
            ),
            models.CheckConstraint(
                name="agents_act_for_own_business", condition=Q(agency=None) | Q(kind="own")
            ),
        ]
        triggers = only_these_change("agency")

    def __str__(self) -> str:
        return f"{self.member} {self.client_name or self.get_kind_display()}"

    @property
    def is_own(self) -> bool:
        return self.kind == self.Kind.OWN


class MarginPool(models.Model):
    """What is margined and called as one. Whoever changes its risk or collateral locks this row.

    Only an individually segregated agreement has several, its sub pools.
    """

    agreement = models.ForeignKey(StandardAgreement, models.PROTECT, related_name="pools")
    code = models.CharField(max_length=40, unique=True)
    purpose = models.CharField(max_length=140, blank=True, help_text="What a sub pool is kept apart for.")
    closed_on = models.DateField(null=True, blank=True)

    member_paths = ("agreement__member", "agreement__agency__agent")

    class Meta:
        ordering = ["code"]
        triggers = only_these_change("closed_on")

    def __str__(self) -> str:
        return self.code

    def get_absolute_url(self) -> str:
        return reverse("margin:pool", args=[self.code])

    @property
    def member(self) -> Member:
        return self.agreement.member

    @property
    def payer(self) -> Member:
        """Whose cash accounts its margin moves through."""
        agency = self.agreement.agency
        return agency.agent if agency and agency.agent_pays else self.member


class TransactionAccount(models.Model):
    FIRST = "P1"

    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="accounts")
    code = models.CharField(max_length=40, unique=True)
    client_identifier = models.CharField(
        max_length=40, blank=True, help_text="The member's own name for the client or book."
    )
    closed_on = models.DateField(null=True, blank=True)

    member_paths = pool_paths()

    class Meta:
        ordering = ["code"]
        triggers = only_these_change("closed_on")

    def __str__(self) -> str:
        return self.code

    @property
    def is_first(self) -> bool:
        """The account that a member is registered with takes the trades that name none, and never closes."""
        return self.code == f"{self.pool.member}-{self.FIRST}"

    @property
    def status(self) -> str:
        return "closed" if self.closed_on else "active"
