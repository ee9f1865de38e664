import django.contrib.postgres.fields
import django.db.models.deletion
import django.db.models.functions.comparison
import django.db.models.functions.text
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models

import members.identifiers


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("ledger", "0001_initial"),
        ("members", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Bookmark",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("journal", models.CharField(max_length=20, unique=True)),
                ("number", models.PositiveBigIntegerField(default=0)),
                (
                    "begun_after",
                    models.PositiveBigIntegerField(
                        default=0, help_text="Entries up to this one were given up."
                    ),
                ),
            ],
            options={
                "ordering": ["journal"],
            },
        ),
        migrations.CreateModel(
            name="LostOrder",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=60, unique=True)),
                ("reference", models.CharField(max_length=16)),
                ("purpose", models.CharField(max_length=40)),
                ("method", models.CharField(max_length=12)),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("other_bic", models.CharField(max_length=11, verbose_name="BIC of the other party")),
                ("other_account", models.CharField(max_length=34)),
                ("sent_at", models.DateTimeField()),
                ("closed_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Match",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
            ],
            options={
                "verbose_name_plural": "matches",
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="OrderFile",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=60, unique=True)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("content", models.BinaryField()),
                ("spooled_at", models.DateTimeField(null=True)),
                (
                    "withdrawn_at",
                    models.DateTimeField(
                        help_text="Its payment had changed before it could leave.", null=True
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Payment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("reference", models.CharField(db_index=True, max_length=16)),
                ("uetr", models.UUIDField(verbose_name="UETR")),
                ("purpose", models.CharField(max_length=40)),
                (
                    "method",
                    models.CharField(
                        choices=[
                            ("expected", "Sent by the payer"),
                            ("direct-debit", "Direct debit"),
                            ("transfer", "Transfer by the house"),
                        ],
                        max_length=12,
                    ),
                ),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("paid", models.DecimalField(decimal_places=2, default=0, max_digits=22)),
                ("value_date", models.DateField(db_index=True)),
                ("deadline", models.DateTimeField(null=True)),
                ("other_bic", models.CharField(max_length=11, verbose_name="BIC of the other party")),
                ("other_account", models.CharField(blank=True, max_length=34)),
                (
                    "other_bank_bic",
                    models.CharField(blank=True, max_length=11, verbose_name="BIC of the other party's bank"),
                ),
                ("contra_due", models.DateField(null=True)),
                ("issued_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("open", "Open"),
                            ("paid", "Paid"),
                            ("refused", "Refused"),
                            ("missed", "Missed"),
                            ("replaced", "Replaced"),
                            ("cancelled", "Cancelled"),
                        ],
                        default="open",
                        max_length=10,
                    ),
                ),
                ("note", models.TextField(blank=True, help_text="Why it is no longer open.")),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="BankFile",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=255)),
                ("digest", models.CharField(max_length=64, unique=True)),
                ("content", models.BinaryField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("applied", "Applied"),
                            ("unbalanced", "Unbalanced"),
                            ("unreadable", "Unreadable"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "warnings",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.TextField(), default=list, size=None
                    ),
                ),
                ("received_at", models.DateTimeField()),
                (
                    "sent_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="BankEntry",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("account", models.TextField(help_text="As the bank states it.")),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=5, max_digits=25)),
                ("value_date", models.DateField(null=True)),
                (
                    "booked_at",
                    models.DateTimeField(
                        help_text="The bank's time where it gives one, else when the file came."
                    ),
                ),
                (
                    "references",
                    django.contrib.postgres.fields.ArrayField(base_field=models.TextField(), size=None),
                ),
                ("bank_reference", models.TextField(blank=True)),
                ("batch_reference", models.TextField(blank=True)),
                ("reversal", models.BooleanField()),
                ("in_statement", models.BooleanField()),
                (
                    "file",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="entries",
                        to="payments.bankfile",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "bank entries",
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Break",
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
                            ("unmatched", "Unmatched"),
                            ("ambiguous", "Ambiguous"),
                            ("duplicated", "Duplicated"),
                            ("overpaid", "Overpaid"),
                            ("reversed", "Reversed"),
                            ("unknown-account", "Unknown account"),
                            ("odd-amount", "Not a payable amount"),
                        ],
                        max_length=15,
                    ),
                ),
                (
                    "amount",
                    models.DecimalField(
                        decimal_places=2, help_text="What is in suspense, credits positive.", max_digits=22
                    ),
                ),
                ("resolved_at", models.DateTimeField(null=True)),
                (
                    "way",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("match", "Count it for a payment, or take a confirmation back"),
                            ("return", "Return it to its sender"),
                            ("offset", "Offset it against another break"),
                            ("income", "Book it as the house's income or cost"),
                            ("loss", "Book it against an investment loss"),
                            ("strike-out", "Strike it out, since no cash of the house moved"),
                        ],
                        max_length=10,
                    ),
                ),
                ("resolution", models.TextField(blank=True)),
                (
                    "entry",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="breaks",
                        to="payments.bankentry",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="HouseAccount",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("use", models.CharField(choices=[("cls", "At CLS"), ("bank", "Outside CLS")], max_length=4)),
                ("currency", models.CharField(max_length=3)),
                (
                    "bank_bic",
                    models.CharField(
                        max_length=11,
                        validators=[members.identifiers.validate_bic],
                        verbose_name="BIC of the bank",
                    ),
                ),
                (
                    "number",
                    models.CharField(max_length=34, validators=[members.identifiers.validate_account]),
                ),
                ("current", models.BooleanField(default=True)),
            ],
            options={
                "ordering": ["use", "currency"],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("current", True)),
                        fields=("use", "currency"),
                        name="one_current_house_account",
                    ),
                    models.UniqueConstraint(
                        fields=("number", "currency"), name="house_account_numbers_differ"
                    ),
                ],
            },
        ),
        migrations.AddField(
            model_name="bankentry",
            name="house_account",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="payments.houseaccount",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="houseaccount",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="bd86f62044a1f6b085843d56bb66c6678443255f",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_be75e",
                    table="payments_houseaccount",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="houseaccount",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."use" IS DISTINCT FROM (NEW."use") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."bank_bic" IS DISTINCT FROM (NEW."bank_bic") OR OLD."number" IS DISTINCT FROM (NEW."number"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="1bf0cf6409721b92fc5e2b0a28be7f6a02379005",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_e0dbc",
                    table="payments_houseaccount",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="lostorder",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="c176535608966dbcf6aa586cc5a4118d970b931a",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_486d5",
                    table="payments_lostorder",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="lostorder",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."name" IS DISTINCT FROM (NEW."name") OR OLD."reference" IS DISTINCT FROM (NEW."reference") OR OLD."purpose" IS DISTINCT FROM (NEW."purpose") OR OLD."method" IS DISTINCT FROM (NEW."method") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."other_bic" IS DISTINCT FROM (NEW."other_bic") OR OLD."other_account" IS DISTINCT FROM (NEW."other_account") OR OLD."sent_at" IS DISTINCT FROM (NEW."sent_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="67691e021fe4970bba8984ec93d3bd865411284c",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_0ea9d",
                    table="payments_lostorder",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="lostorder",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (NOT (OLD."closed_at" IS NULL))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="dd9da60f79ae58d5c7e5ed194833351f4c7ab90f",
                    operation="UPDATE",
                    pgid="pgtrigger_final_c102e",
                    table="payments_lostorder",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddField(
            model_name="match",
            name="entry",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="matches", to="payments.bankentry"
            ),
        ),
        migrations.AddField(
            model_name="payment",
            name="contra_account",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="ledger.account"
            ),
        ),
        migrations.AddField(
            model_name="payment",
            name="house_account",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="payments.houseaccount"
            ),
        ),
        migrations.AddField(
            model_name="payment",
            name="member",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="payments",
                to="members.member",
            ),
        ),
        migrations.AddField(
            model_name="orderfile",
            name="payment",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="order_files", to="payments.payment"
            ),
        ),
        migrations.AddField(
            model_name="match",
            name="payment",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="matches", to="payments.payment"
            ),
        ),
        migrations.AddField(
            model_name="break",
            name="payment",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="breaks",
                to="payments.payment",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bankfile",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="9f74e8638cb9a253afd14d9a8045a19a461928ec",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_09315",
                    table="payments_bankfile",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="bankentry",
            index=models.Index(fields=["value_date", "currency"], name="payments_ba_value_d_c5dc94_idx"),
        ),
        migrations.AddIndex(
            model_name="bankentry",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("bank_reference", models.TextField()),
                            100,
                        )
                    ),
                    "C",
                ),
                name="entries_by_bank_reference",
            ),
        ),
        migrations.AddIndex(
            model_name="bankentry",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("batch_reference", models.TextField()),
                            100,
                        )
                    ),
                    "C",
                ),
                name="entries_by_batch_reference",
            ),
        ),
        migrations.AddIndex(
            model_name="bankentry",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("references__0", models.TextField()),
                            100,
                        )
                    ),
                    "C",
                ),
                name="entries_by_first_reference",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bankentry",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="8cbbc9a7d5acb9bea3e7b6e10ff4510d0d3e980b",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_8093c",
                    table="payments_bankentry",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="payment",
            index=models.Index(
                condition=models.Q(("status", "open")), fields=["value_date"], name="open_payments"
            ),
        ),
        migrations.AddIndex(
            model_name="payment",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("reference", models.TextField()), 100
                        )
                    ),
                    "C",
                ),
                name="payments_by_reference",
            ),
        ),
        migrations.AddIndex(
            model_name="payment",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("uetr", models.TextField()), 100
                        )
                    ),
                    "C",
                ),
                name="payments_by_uetr",
            ),
        ),
        migrations.AddConstraint(
            model_name="payment",
            constraint=models.UniqueConstraint(
                fields=("reference", "house_account"), name="one_payment_per_reference"
            ),
        ),
        migrations.AddConstraint(
            model_name="payment",
            constraint=models.CheckConstraint(
                condition=models.Q(("amount__gt", 0), ("paid__gte", 0), ("paid__lte", models.F("amount"))),
                name="paid_within_amount",
            ),
        ),
        migrations.AddConstraint(
            model_name="payment",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("paid", models.F("amount")), ("status", "paid")),
                    models.Q(models.Q(("status", "paid"), _negated=True), ("paid__lt", models.F("amount"))),
                    _connector="OR",
                ),
                name="paid_means_in_full",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="payment",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="1232e32e89d68337f257565d606138f459d32e40",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_075ea",
                    table="payments_payment",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="payment",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."reference" IS DISTINCT FROM (NEW."reference") OR OLD."uetr" IS DISTINCT FROM (NEW."uetr") OR OLD."purpose" IS DISTINCT FROM (NEW."purpose") OR OLD."method" IS DISTINCT FROM (NEW."method") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."value_date" IS DISTINCT FROM (NEW."value_date") OR OLD."deadline" IS DISTINCT FROM (NEW."deadline") OR OLD."house_account_id" IS DISTINCT FROM (NEW."house_account_id") OR OLD."other_bic" IS DISTINCT FROM (NEW."other_bic") OR OLD."other_account" IS DISTINCT FROM (NEW."other_account") OR OLD."other_bank_bic" IS DISTINCT FROM (NEW."other_bank_bic") OR OLD."contra_account_id" IS DISTINCT FROM (NEW."contra_account_id") OR OLD."contra_due" IS DISTINCT FROM (NEW."contra_due") OR OLD."issued_at" IS DISTINCT FROM (NEW."issued_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="0a251548371711e0eac356ee5346c98c8a04c6c3",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_79127",
                    table="payments_payment",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="payment",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_arrival",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'payment', fresh.status, fresh.id FROM fresh ORDER BY 3; RETURN NULL;",
                    hash="fd28b2b86dcb788ec8b9c397f99605d4ad5fb222",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_announce_arrival_9b719",
                    referencing="REFERENCING NEW TABLE AS fresh ",
                    table="payments_payment",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="payment",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_change",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'payment', fresh.status, fresh.id FROM (SELECT id, status FROM fresh EXCEPT SELECT id, status FROM stale) AS fresh ORDER BY 3; RETURN NULL;",
                    hash="22fde30acb23ba9f4fe7aadcac430a5fbb224778",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_announce_change_b7499",
                    referencing="REFERENCING OLD TABLE AS stale  NEW TABLE AS fresh ",
                    table="payments_payment",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="orderfile",
            index=models.Index(
                condition=models.Q(("spooled_at", None)), fields=["id"], name="unspooled_orders"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="orderfile",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="aaac0ea8f8833d7723a10723c7207e13237a8e1b",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_f9fa8",
                    table="payments_orderfile",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="orderfile",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."payment_id" IS DISTINCT FROM (NEW."payment_id") OR OLD."name" IS DISTINCT FROM (NEW."name") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."content" IS DISTINCT FROM (NEW."content"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="29b65108db0c04f8ebaae0f85729785619ba5b3c",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_14619",
                    table="payments_orderfile",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="match",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="00268055163776f3e9c93e2f4a44598310ce5f31",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_e23f9",
                    table="payments_match",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="break",
            constraint=models.UniqueConstraint(
                condition=models.Q(("resolved_at", None)), fields=("entry",), name="one_open_break"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="break",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="b00745798b446d16a93224511c124c805bd16a6d",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_4a0d4",
                    table="payments_break",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="break",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."entry_id" IS DISTINCT FROM (NEW."entry_id") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."payment_id" IS DISTINCT FROM (NEW."payment_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="ac4f3b5e49c9c4de69feeaa3755564632f4e68c1",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_85d50",
                    table="payments_break",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="break",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (NOT (OLD."resolved_at" IS NULL))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="0afaf9a96349b65ee04af83d0e68a5ad80482c60",
                    operation="UPDATE",
                    pgid="pgtrigger_final_21e58",
                    table="payments_break",
                    when="BEFORE",
                ),
            ),
        ),
    ]
