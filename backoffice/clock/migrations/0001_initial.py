from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="ClockSetting",
            fields=[
                ("id", models.BooleanField(default=True, primary_key=True, serialize=False)),
                ("set_to", models.DateTimeField()),
                (
                    "running_since",
                    models.DateTimeField(help_text="In real time. Empty while the clock stands.", null=True),
                ),
            ],
            options={
                "constraints": [models.CheckConstraint(condition=models.Q(("id", True)), name="one_clock")],
            },
        ),
    ]
