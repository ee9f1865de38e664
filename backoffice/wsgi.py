import os

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "backoffice.settings.production")

application = get_wsgi_application()

from backoffice.monitoring import fitness  # noqa: E402 - it needs the models

fitness.exit_unless_fit()
