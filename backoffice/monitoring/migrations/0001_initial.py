from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Pulse",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        choices=[("timetable", "Timetable"), ("work", "Work"), ("watchdog", "Watchdog")],
                        max_length=10,
                        unique=True,
                    ),
                ),
                ("at", models.DateTimeField()),
            ],
            options={
                "ordering": ["source"],
            },
        ),
    ]
