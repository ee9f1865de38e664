import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("collateral", "0002_initial"),
        ("defaults", "0001_initial"),
        ("lifecycle", "0001_initial"),
        ("market", "0001_initial"),
        ("members", "0001_initial"),
        ("payments", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="claim",
            name="payment",
            field=models.OneToOneField(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="payments.payment",
            ),
        ),
        migrations.AddField(
            model_name="due",
            name="case",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="%(class)ss", to="defaults.case"
            ),
        ),
        migrations.AddField(
            model_name="due",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="due",
            name="payment",
            field=models.OneToOneField(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="default_due",
                to="payments.payment",
            ),
        ),
        migrations.AddField(
            model_name="burden",
            name="penalty_due",
            field=models.OneToOneField(
                null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="defaults.due"
            ),
        ),
        migrations.AddField(
            model_name="election",
            name="agreement",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.standardagreement"
            ),
        ),
        migrations.AddField(
            model_name="election",
            name="case",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="elections", to="defaults.case"
            ),
        ),
        migrations.AddField(
            model_name="election",
            name="replacement",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="frozenunit",
            name="agreement",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.standardagreement"
            ),
        ),
        migrations.AddField(
            model_name="frozenunit",
            name="case",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="frozen", to="defaults.case"
            ),
        ),
        migrations.AddField(
            model_name="bid",
            name="invitee",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="defaults.invitee",
            ),
        ),
        migrations.AddField(
            model_name="item",
            name="agreement",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="members.standardagreement",
            ),
        ),
        migrations.AddField(
            model_name="item",
            name="case",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="%(class)ss", to="defaults.case"
            ),
        ),
        migrations.AddField(
            model_name="measure",
            name="auction",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="measures",
                to="defaults.auction",
            ),
        ),
        migrations.AddField(
            model_name="measure",
            name="case",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="measures", to="defaults.case"
            ),
        ),
        migrations.AddField(
            model_name="measure",
            name="event",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="lifecycle.event"
            ),
        ),
        migrations.AddField(
            model_name="measure",
            name="takers",
            field=models.ManyToManyField(related_name="+", to="members.member"),
        ),
        migrations.AddField(
            model_name="participant",
            name="auction",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="participants",
                to="defaults.auction",
            ),
        ),
        migrations.AddField(
            model_name="participant",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="invitee",
            name="participant",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="invitees",
                to="defaults.participant",
            ),
        ),
        migrations.AddField(
            model_name="bid",
            name="participant",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="bids", to="defaults.participant"
            ),
        ),
        migrations.AddField(
            model_name="porting",
            name="account",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.transactionaccount"
            ),
        ),
        migrations.AddField(
            model_name="porting",
            name="election",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="porting", to="defaults.election"
            ),
        ),
        migrations.AddField(
            model_name="sale",
            name="case",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="sales", to="defaults.case"
            ),
        ),
        migrations.AddField(
            model_name="sale",
            name="delivery",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="collateral.delivery"
            ),
        ),
        migrations.AddField(
            model_name="sale",
            name="payment",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="payments.payment"
            ),
        ),
        migrations.AddField(
            model_name="share",
            name="member",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="verdict",
            name="participant",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="verdict", to="defaults.participant"
            ),
        ),
        migrations.AddField(
            model_name="waterfall",
            name="case",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="waterfall", to="defaults.case"
            ),
        ),
        migrations.AddField(
            model_name="waterfall",
            name="fix",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="market.snapshot",
            ),
        ),
        migrations.AddField(
            model_name="share",
            name="waterfall",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="shares", to="defaults.waterfall"
            ),
        ),
        migrations.AddField(
            model_name="claim",
            name="waterfall",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="claims", to="defaults.waterfall"
            ),
        ),
        migrations.AddField(
            model_name="burden",
            name="waterfall",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="burdens", to="defaults.waterfall"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="award",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="a845e313d8ea468003c2fc713c736206a4dc0471",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_f734c",
                    table="defaults_award",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="bondcontract",
            constraint=models.UniqueConstraint(fields=("bond", "member"), name="one_bond_contract_each"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bonddeal",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="8725003d12e8a0409fd7716c3e4943b9dc2071bf",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_a73cf",
                    table="defaults_bonddeal",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="case",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="e20456c10d03950153d612a84ab63fe36154e8c5",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_63364",
                    table="defaults_case",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="case",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."ground" IS DISTINCT FROM (NEW."ground") OR OLD."circumstances" IS DISTINCT FROM (NEW."circumstances") OR OLD."election_cut_off" IS DISTINCT FROM (NEW."election_cut_off") OR OLD."acceptance_cut_off" IS DISTINCT FROM (NEW."acceptance_cut_off"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="c5e00fa05a37e3ce0b5e262b37193e2d445b0345",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_9bf61",
                    table="defaults_case",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="case",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (NOT (OLD."closed_at" IS NULL))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="179ebf63a54aa02b521374b9017a9a4773a3197e",
                    operation="UPDATE",
                    pgid="pgtrigger_final_1910d",
                    table="defaults_case",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="bonddealer",
            constraint=models.UniqueConstraint(fields=("case", "member", "cluster"), name="each_dealer_once"),
        ),
        migrations.AddConstraint(
            model_name="bond",
            constraint=models.UniqueConstraint(fields=("case", "isin", "side"), name="each_bond_once_a_side"),
        ),
        migrations.AddConstraint(
            model_name="bond",
            constraint=models.CheckConstraint(
                condition=models.Q(("margin__gt", 0), ("nominal__gt", 0), ("price__gt", 0)),
                name="bonds_have_size",
            ),
        ),
        migrations.AddConstraint(
            model_name="auction",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status__in", ["announced", "awarded"])),
                fields=("case", "unit"),
                name="one_auction_of_a_unit_at_a_time",
            ),
        ),
        migrations.AddConstraint(
            model_name="auction",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("accepts_at__lte", models.F("settles_at")),
                    ("commences_at__lt", models.F("expires_at")),
                    ("expires_at__lt", models.F("accepts_at")),
                ),
                name="auction_times_in_order",
            ),
        ),
        migrations.AddConstraint(
            model_name="auction",
            constraint=models.CheckConstraint(
                condition=models.Q(("units__gt", 0)), name="auctions_have_units"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="auction",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="d4c73c993df3928932a109e8b94546821ee4d5f0",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_854e0",
                    table="defaults_auction",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="auction",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."case_id" IS DISTINCT FROM (NEW."case_id") OR OLD."group" IS DISTINCT FROM (NEW."group") OR OLD."unit" IS DISTINCT FROM (NEW."unit") OR OLD."bond_id" IS DISTINCT FROM (NEW."bond_id") OR OLD."unit_nominal" IS DISTINCT FROM (NEW."unit_nominal") OR OLD."units" IS DISTINCT FROM (NEW."units") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."unit_margin" IS DISTINCT FROM (NEW."unit_margin") OR OLD."secret_side" IS DISTINCT FROM (NEW."secret_side"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="fa6f4f756b7cb497c545d8df283efe8c1c762aa9",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_d89eb",
                    table="defaults_auction",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="auction",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_arrival",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'auction', 'announced', fresh.id FROM fresh ORDER BY 3; RETURN NULL;",
                    hash="bf0735d6f140c60a2070ab481a043f1bcb764132",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_announce_arrival_11c18",
                    referencing="REFERENCING NEW TABLE AS fresh ",
                    table="defaults_auction",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="due",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="862ac4bf43a7bd76ce20371f4a393056e02e3238",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_3c141",
                    table="defaults_due",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="election",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status", "declined"), _negated=True),
                fields=("agreement",),
                name="one_election_at_a_time",
            ),
        ),
        migrations.AddConstraint(
            model_name="election",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("choice", "replacement"), ("replacement__isnull", False)),
                    models.Q(
                        models.Q(("choice", "replacement"), _negated=True),
                        ("replacement", None),
                        ("status", "firm"),
                    ),
                    _connector="OR",
                ),
                name="only_a_replacement_is_asked",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="election",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="e5afefb31ba23343a4f79637146892eac8c1f26c",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_bc1f2",
                    table="defaults_election",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="election",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."case_id" IS DISTINCT FROM (NEW."case_id") OR OLD."agreement_id" IS DISTINCT FROM (NEW."agreement_id") OR OLD."choice" IS DISTINCT FROM (NEW."choice") OR OLD."replacement_id" IS DISTINCT FROM (NEW."replacement_id") OR OLD."received_at" IS DISTINCT FROM (NEW."received_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="bbe1295f16ff7a7f41dad170261e40c1ef4ed092",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_d877c",
                    table="defaults_election",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="election",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition="WHEN (NOT (OLD.\"status\" = 'asked'))",
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="eb2e62fa558e74ddd1db12ff25549ac1766bceab",
                    operation="UPDATE",
                    pgid="pgtrigger_final_c254a",
                    table="defaults_election",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="frozenunit",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="e88348d60fcf2c2d54619230ff6d48141ba8a32e",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_2f9cf",
                    table="defaults_frozenunit",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="item",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="005a8fd2ead5a0a43b819ec7ae5622c88981e6b1",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_bdf85",
                    table="defaults_item",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="measure",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="3ba3f0401adb670b164cfb8e94dbf69fe35f5120",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_93528",
                    table="defaults_measure",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="participant",
            constraint=models.UniqueConstraint(fields=("auction", "member"), name="takes_part_once"),
        ),
        migrations.AddConstraint(
            model_name="participant",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("duty", "mandatory"), ("minimum__gt", 0)),
                    models.Q(models.Q(("duty", "mandatory"), _negated=True), ("minimum", 0)),
                    _connector="OR",
                ),
                name="only_mandatory_participants_must_bid",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="participant",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="2f051aee5245000bff74a832465af15d378138d1",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_40d4e",
                    table="defaults_participant",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="participant",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."auction_id" IS DISTINCT FROM (NEW."auction_id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."fund_part" IS DISTINCT FROM (NEW."fund_part") OR OLD."fund_whole" IS DISTINCT FROM (NEW."fund_whole"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="ed0d6a1f37dbf6ed3a58cbb36582f5337327a509",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_afcd5",
                    table="defaults_participant",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="invitee",
            constraint=models.UniqueConstraint(fields=("participant", "lei"), name="invited_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="invitee",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="89790d3f03774f0e85c36ef870730fcf0b8f5667",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_19786",
                    table="defaults_invitee",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="invitee",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."participant_id" IS DISTINCT FROM (NEW."participant_id") OR OLD."name" IS DISTINCT FROM (NEW."name") OR OLD."lei" IS DISTINCT FROM (NEW."lei"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="82ddb8c53a7555bcbf3799f63f36dbb41e45d339",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_f548d",
                    table="defaults_invitee",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="bid",
            constraint=models.CheckConstraint(
                condition=models.Q(("units__gt", 0)), name="bids_are_for_units"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bid",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="63b5fd2b7fe556b9fa32a9603227221d6c758319",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_eeede",
                    table="defaults_bid",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bid",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."participant_id" IS DISTINCT FROM (NEW."participant_id") OR OLD."invitee_id" IS DISTINCT FROM (NEW."invitee_id") OR OLD."units" IS DISTINCT FROM (NEW."units") OR OLD."price" IS DISTINCT FROM (NEW."price") OR OLD."price_b" IS DISTINCT FROM (NEW."price_b") OR OLD."revision" IS DISTINCT FROM (NEW."revision") OR OLD."received_at" IS DISTINCT FROM (NEW."received_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="3b981e45d5ceaccc58588bbfb696fff48d9c1387",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_c9568",
                    table="defaults_bid",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bid",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition="WHEN (NOT (OLD.\"status\" = 'standing'))",
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="a7ad7878427726f45fa79bf0c81db51836cd1124",
                    operation="UPDATE",
                    pgid="pgtrigger_final_6683e",
                    table="defaults_bid",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="porting",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="393728867968fd004bf91e6f12b91184270b1a30",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_54378",
                    table="defaults_porting",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="sale",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="449b1505f7447d912836e47cb3ac68e4e75c452d",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_6d8b8",
                    table="defaults_sale",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="verdict",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="1b66ee53d7a9b3516a7ed41c61df114939b4e43e",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_83b3f",
                    table="defaults_verdict",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="waterfall",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="9ec386f550ceed17de93aa57e3ea41ee56d265d5",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_1c163",
                    table="defaults_waterfall",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="share",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="65a314872c7f7a19f134c754931e02ba7b1c1a69",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_a3451",
                    table="defaults_share",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="claim",
            constraint=models.CheckConstraint(
                condition=models.Q(("surplus__gte", 0)), name="surplus_goes_back"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="claim",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="467c1df9b19ab18758cf7edc06a82c928b814b29",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_49cb4",
                    table="defaults_claim",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="claim",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."waterfall_id" IS DISTINCT FROM (NEW."waterfall_id") OR OLD."agreement_id" IS DISTINCT FROM (NEW."agreement_id") OR OLD."result" IS DISTINCT FROM (NEW."result") OR OLD."collateral" IS DISTINCT FROM (NEW."collateral") OR OLD."surplus" IS DISTINCT FROM (NEW."surplus"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="4301383fe8e90e5b89412dc697260fe7457fdd59",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_3ff99",
                    table="defaults_claim",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="burden",
            constraint=models.UniqueConstraint(fields=("waterfall", "member"), name="one_burden_each"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="burden",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="158e74e31ca24a15b85b7ae392321379c44c0604",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_1fb43",
                    table="defaults_burden",
                    when="BEFORE",
                ),
            ),
        ),
    ]
