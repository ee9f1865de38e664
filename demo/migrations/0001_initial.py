import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("members", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="BankBooking",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("reference", models.CharField(max_length=60, unique=True)),
            ],
        ),
        migrations.CreateModel(
            name="PlannedFailure",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField()),
                ("currency", models.CharField(max_length=3)),
                ("purpose", models.CharField(max_length=40)),
                ("pays", models.DecimalField(decimal_places=2, default=0, max_digits=22)),
                (
                    "silently",
                    models.BooleanField(
                        default=False, help_text="A debit gets no answer instead of a refusal."
                    ),
                ),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="members.member"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="SampleHouse",
            fields=[
                ("id", models.PositiveSmallIntegerField(default=1, primary_key=True, serialize=False)),
                ("scenes_played", models.PositiveSmallIntegerField(default=0)),
                ("quoted_until", models.DateTimeField()),
                ("traded_until", models.DateTimeField()),
                (
                    "destination",
                    models.DateTimeField(help_text="Where the clock is being moved to.", null=True),
                ),
                (
                    "last_seen_at",
                    models.DateTimeField(help_text="When the demo last ran, in real time.", null=True),
                ),
            ],
            options={
                "constraints": [
                    models.CheckConstraint(condition=models.Q(("id", 1)), name="one_sample_house")
                ],
            },
        ),
    ]
