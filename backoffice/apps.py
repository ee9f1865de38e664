from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class BackofficeConfig(AppConfig):
    name = "backoffice"

    def ready(self) -> None:
        import backoffice.celery  # noqa: F401 - tasks sent from the web server need the configured app

        # Apps register what they offer in these modules, so nothing here has to import upwards.
        autodiscover_modules(
            "jobs", "actions", "verification", "navigation", "search", "metrics", "uploads", "explanations"
        )
