import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("members", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Sizing",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("first_day", models.DateField(help_text="Of the stress tests behind it.")),
                ("last_day", models.DateField()),
                ("size", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "minimum",
                    models.DecimalField(decimal_places=2, max_digits=22, verbose_name="minimum contribution"),
                ),
                ("approved_at", models.DateTimeField()),
                ("due_on", models.DateField()),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Contribution",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("average_margin", models.DecimalField(decimal_places=2, max_digits=22)),
                ("share", models.DecimalField(decimal_places=2, max_digits=22)),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("weights", models.JSONField(help_text="How it is divided among the liquidation groups.")),
                (
                    "joined_later",
                    models.BooleanField(default=False, help_text="Its minimum comes on top of the size."),
                ),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
    ]
