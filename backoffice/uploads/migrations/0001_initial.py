import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="UploadRun",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("kind", models.CharField(max_length=40)),
                ("subject_id", models.BigIntegerField(null=True)),
                ("name", models.CharField(max_length=200)),
                ("content", models.BinaryField(null=True)),
                ("size", models.PositiveIntegerField(help_text="In bytes, unpacked.")),
                ("options", models.JSONField(default=dict)),
                ("sent_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("reading", "Reading"),
                            ("ambiguous", "Needs a choice"),
                            ("ready", "Ready to load"),
                            ("loading", "Loading"),
                            ("loaded", "Loaded"),
                            ("refused", "Refused"),
                            ("discarded", "Discarded"),
                        ],
                        default="reading",
                        max_length=10,
                    ),
                ),
                ("attempts", models.PositiveSmallIntegerField(default=0)),
                ("preview", models.JSONField(null=True)),
                ("choice", models.JSONField(null=True)),
                ("faults", models.JSONField(default=list)),
                ("message", models.TextField(blank=True)),
                ("needs_attention", models.BooleanField(default=False)),
                ("link", models.CharField(blank=True, max_length=200)),
                (
                    "sent_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
                "indexes": [
                    models.Index(
                        condition=models.Q(("status__in", ("reading", "loading", "ambiguous", "ready"))),
                        fields=["id"],
                        name="open_uploads",
                    )
                ],
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(
                            models.Q(
                                ("content__isnull", False),
                                ("status__in", ("reading", "loading", "ambiguous", "ready")),
                            ),
                            models.Q(
                                models.Q(
                                    ("status__in", ("reading", "loading", "ambiguous", "ready")),
                                    _negated=True,
                                ),
                                ("content", None),
                            ),
                            _connector="OR",
                        ),
                        name="a_file_is_kept_only_while_open",
                    )
                ],
            },
        ),
    ]
