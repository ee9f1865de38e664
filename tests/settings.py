from demo.settings import *  # noqa: F403

CACHES = {"default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache"}}
CELERY_BROKER_URL = "memory://localhost/"
CELERY_TASK_ALWAYS_EAGER = True
CELERY_TASK_EAGER_PROPAGATES = True
PGTRIGGER_INSTALL_ON_MIGRATE = True
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# One user walks every route here, as fast as the machine allows.
REQUESTS_A_MINUTE = dict.fromkeys(("pages", "refreshes", "api", "anonymous"), 10**9)
