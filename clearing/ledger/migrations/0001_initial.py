import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("contenttypes", "0002_remove_content_type_name"),
        ("members", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="StatementDay",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField(unique=True)),
                ("last_entry", models.BigIntegerField()),
            ],
            options={
                "ordering": ["-day"],
            },
        ),
        migrations.CreateModel(
            name="Account",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("settlement", "Due through CLS"),
                            ("near-legs", "Swap-line near legs"),
                            ("prefunding", "Prefunding held"),
                            ("charges", "Due outside CLS"),
                            ("swap-cash", "Due under rate swaps"),
                            ("collateral", "Cash collateral"),
                            ("trapped", "Member's cash trapped at CLS"),
                            ("default-fund", "Default fund contribution"),
                            ("clearing", "House as counterparty"),
                            ("position", "House currency position"),
                            ("own-funds", "Own funds"),
                            ("income", "Income and costs"),
                            ("cls", "Cash at CLS"),
                            ("bank", "Cash at the house's bank"),
                            ("in-transit", "Cash in transit"),
                            ("suspense", "Unexplained cash"),
                            ("frozen", "House's cash trapped at CLS"),
                            ("lost", "Cash lost at a bank"),
                            ("close-out", "Close-out of defaults"),
                        ],
                        max_length=20,
                    ),
                ),
                ("currency", models.CharField(max_length=3)),
                (
                    "member",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.member",
                    ),
                ),
                (
                    "pool",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.marginpool",
                    ),
                ),
            ],
            options={
                "ordering": ["kind", "member", "currency"],
            },
        ),
        migrations.CreateModel(
            name="Entry",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("cause", models.CharField(max_length=40)),
                ("title", models.CharField(max_length=100)),
                ("clause", models.CharField(max_length=40)),
                ("value_date", models.DateField(db_index=True)),
                ("recorded_at", models.DateTimeField()),
                (
                    "pair",
                    models.CharField(
                        blank=True, help_text="The pair whose business days it follows.", max_length=6
                    ),
                ),
                ("source_id", models.BigIntegerField()),
                (
                    "member",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.member",
                    ),
                ),
                (
                    "reverses",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reversal",
                        to="ledger.entry",
                    ),
                ),
                (
                    "source_type",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="contenttypes.contenttype",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "entries",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Posting",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("due", models.DateField(db_index=True)),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="postings",
                        to="ledger.account",
                    ),
                ),
                (
                    "entry",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="postings",
                        to="ledger.entry",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="statementday",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="55f25fc19478a8e206e85cebd53b909b8231f41d",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_b685e",
                    table="ledger_statementday",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="account",
            constraint=models.UniqueConstraint(
                fields=("kind", "currency", "member", "pool"), name="one_account_each", nulls_distinct=False
            ),
        ),
        migrations.AddConstraint(
            model_name="account",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(
                        (
                            "kind__in",
                            (
                                "settlement",
                                "near-legs",
                                "prefunding",
                                "charges",
                                "swap-cash",
                                "collateral",
                                "trapped",
                                "default-fund",
                            ),
                        ),
                        ("member__isnull", False),
                    ),
                    models.Q(
                        models.Q(
                            (
                                "kind__in",
                                (
                                    "settlement",
                                    "near-legs",
                                    "prefunding",
                                    "charges",
                                    "swap-cash",
                                    "collateral",
                                    "trapped",
                                    "default-fund",
                                ),
                            ),
                            _negated=True,
                        ),
                        ("member", None),
                    ),
                    _connector="OR",
                ),
                name="member_accounts_name_their_member",
            ),
        ),
        migrations.AddConstraint(
            model_name="account",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("kind", "collateral"), _negated=True), ("pool__isnull", False), _connector="OR"
                ),
                name="collateral_belongs_to_a_pool",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="account",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="75cfe6b5a74981bf5224d03fa25b0a848c5f00d2",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_73812",
                    table="ledger_account",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="entry",
            index=models.Index(fields=["source_type", "source_id"], name="ledger_entr_source__3cfa9a_idx"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="entry",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="bd80cdea55986d8dc4a873a0796f1dd071e72f1d",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_af900",
                    table="ledger_entry",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="entry",
            trigger=pgtrigger.compiler.Trigger(
                name="balanced",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    constraint="CONSTRAINT",
                    func="\n            IF NOT (\n                SELECT count(*) = 2 AND count(DISTINCT account.currency) = 1 AND sum(posting.amount) = 0\n                FROM ledger_posting posting JOIN ledger_account account ON account.id = posting.account_id\n                WHERE posting.entry_id = NEW.id\n            ) THEN\n                RAISE integrity_constraint_violation\n                USING MESSAGE = 'Ledger entry ' || NEW.id || ' does not balance';\n            END IF;\n            RETURN NULL;\n        ",
                    hash="c4f7887324fb0c000a8ab248d14e2089ce3bb7ea",
                    operation="INSERT",
                    pgid="pgtrigger_balanced_ea973",
                    table="ledger_entry",
                    timing="DEFERRABLE INITIALLY DEFERRED",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="posting",
            index=models.Index(fields=["account", "due"], name="ledger_post_account_07b6e7_idx"),
        ),
        migrations.AddConstraint(
            model_name="posting",
            constraint=models.CheckConstraint(
                condition=models.Q(("amount", 0), _negated=True), name="postings_move_something"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="posting",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="7b239e9284152ba7def92c3dbc6b17b168823747",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_f2ff5",
                    table="ledger_posting",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="posting",
            trigger=pgtrigger.compiler.Trigger(
                name="balanced",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    constraint="CONSTRAINT",
                    func="\n            IF NOT (\n                SELECT count(*) = 2 AND count(DISTINCT account.currency) = 1 AND sum(posting.amount) = 0\n                FROM ledger_posting posting JOIN ledger_account account ON account.id = posting.account_id\n                WHERE posting.entry_id = NEW.entry_id\n            ) THEN\n                RAISE integrity_constraint_violation\n                USING MESSAGE = 'Ledger entry ' || NEW.entry_id || ' does not balance';\n            END IF;\n            RETURN NULL;\n        ",
                    hash="4d7fb7f643bf7d7a958e47e013bf02faf3159306",
                    operation="INSERT",
                    pgid="pgtrigger_balanced_945d5",
                    table="ledger_posting",
                    timing="DEFERRABLE INITIALLY DEFERRED",
                    when="AFTER",
                ),
            ),
        ),
    ]
