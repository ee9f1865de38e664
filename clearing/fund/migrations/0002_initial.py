import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("fund", "0001_initial"),
        ("risk", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="sizing",
            name="peak",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="risk.scenarioresult"
            ),
        ),
        migrations.AddField(
            model_name="contribution",
            name="sizing",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="contributions",
                to="fund.sizing",
            ),
        ),
        migrations.AddConstraint(
            model_name="sizing",
            constraint=models.CheckConstraint(
                condition=models.Q(("first_day__lte", models.F("last_day"))), name="sizing_looks_back"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="sizing",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="cad1de3a950b7f3f369db0c3798f7f861c0e9cd1",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_27297",
                    table="fund_sizing",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="contribution",
            constraint=models.UniqueConstraint(fields=("sizing", "member"), name="one_contribution_each"),
        ),
        migrations.AddConstraint(
            model_name="contribution",
            constraint=models.CheckConstraint(
                condition=models.Q(("amount__gte", 0), ("share__gte", 0)), name="contributions_add"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="contribution",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="b73403b11f0a25e55c4518007ceb05a309f62fb6",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_2c8ea",
                    table="fund_contribution",
                    when="BEFORE",
                ),
            ),
        ),
    ]
