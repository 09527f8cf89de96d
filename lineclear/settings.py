"""Settings. Whatever an installation can change comes from the environment: see docs/running.md."""

from datetime import timedelta
from pathlib import Path
from typing import Any

import environ

from lineclear.data_dir import DATABASE_FILE, data_dir, secret_key

env = environ.Env()

DATA_DIR = data_dir()
DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)

DEBUG = env.bool("LINECLEAR_DEBUG", default=False)
SECRET_KEY = env.str("LINECLEAR_SECRET_KEY", default="") or secret_key(DATA_DIR)
ALLOWED_HOSTS = env.list("LINECLEAR_ALLOWED_HOSTS", default=["localhost", "127.0.0.1", "[::1]"])
CSRF_TRUSTED_ORIGINS = env.list("LINECLEAR_TRUSTED_ORIGINS", default=[])

INSTALLED_APPS = [
    "lineclear",
    "accounts",
    "simulator",
    "simulator.classroom",
    "simulator.figures",
    "simulator.studio",
    "simulator.yards",
    "simulator.circuits",
    "training.questions",
    "training.authoring",
    "training.exams",
    "training.review",
    "training.practicals",
    "training.records",
    "training.calculators",
    "training.study",
    "training.translations",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "rest_framework",
    "drf_spectacular",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "lineclear.web.compression.CompressedStaticFiles",
    "lineclear.web.compression.CompressedPages",
    "csp.middleware.CSPMiddleware",
    "lineclear.web.guards.Guards",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "accounts.confinement.confinement_middleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "lineclear.urls"
ASGI_APPLICATION = "lineclear.asgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]
FORM_RENDERER = "lineclear.forms.Renderer"

# Storage and messages

DATABASES: dict[str, dict[str, Any]] = {
    "default": env.db_url("DATABASE_URL")
    if env.str("DATABASE_URL", default="")
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / DATABASE_FILE}
}
if "sqlite" in DATABASES["default"]["ENGINE"]:
    DATABASES["default"] |= {"ENGINE": "lineclear.sqlite", "CONN_MAX_AGE": None}
    DATABASES["default"]["OPTIONS"] = {
        # FULL, because what has been acknowledged must outlive a power cut.
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
    }
elif "postgresql" in DATABASES["default"]["ENGINE"]:
    DATABASES["default"]["ENGINE"] = "lineclear.postgresql"
    DATABASES["default"]["OPTIONS"] = {
        # The pool's own patience would keep it away for minutes after the database has come back.
        "pool": {"min_size": 2, "max_size": 20, "timeout": 5, "reconnect_timeout": 2},
        "connect_timeout": 5,
        "tcp_user_timeout": 10_000,
        # A process that stalls in a transaction loses its locks.
        "options": "-c idle_in_transaction_session_timeout=8s",
        **DATABASES["default"].get("OPTIONS", {}),
    }
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

REDIS_URL = env.str("REDIS_URL", default="")
# With a limit on reading, an idle subscription would be dropped.
_redis = {"address": REDIS_URL, "socket_timeout": None, "socket_connect_timeout": 2}
CHANNEL_LAYERS = {
    "default": {"BACKEND": "channels_redis.pubsub.RedisPubSubChannelLayer", "CONFIG": {"hosts": [_redis]}}
    if REDIS_URL
    else {"BACKEND": "channels.layers.InMemoryChannelLayer"}
}
CELERY_BROKER_URL = REDIS_URL or "memory://"
CELERY_TASK_IGNORE_RESULT = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_TRANSPORT_OPTIONS = {"socket_connect_timeout": 2, "socket_timeout": 5}
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
# A process that is busy with a long task must not hold short ones back for itself.
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_BEAT_SCHEDULE = {
    "hand-in-overdue": {"task": "training.exams.tasks.hand_in_overdue_attempts", "schedule": timedelta(seconds=5)},
    "draw-ahead": {"task": "training.exams.tasks.draw_papers_ahead", "schedule": timedelta(minutes=1)},
    "finish-regrades": {"task": "training.review.tasks.finish_regrades", "schedule": timedelta(seconds=5)},
    "tend-jobs": {"task": "training.records.tasks.tend_jobs", "schedule": timedelta(minutes=1)},
    "clear-expired-sessions": {"task": "accounts.tasks.clear_expired_sessions", "schedule": timedelta(hours=24)},
}
# Work that can take seconds is kept out of the interpreter that serves the sockets: see lineclear/side_process.py.
HEAVY_TASKS = {
    "simulator.circuits.tasks.prove_worksheet",
    "simulator.yards.tasks.prove_plan",
    "training.records.tasks.assess_proposal",
}
HEAVY_PAGES = {
    *("authoring:import", "authoring:preview-import", "authoring:export", "records:upload-roster"),
    *("review:results-file", "review:audit-file", "review:response-sheet", "review:analysis", "review:analyse-file"),
    *("tables:upload", "yards:import", "yards:pdf"),
}

# Signing in

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
    "training.exams.slips.SlipBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {
        "NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator",
        "OPTIONS": {"user_attributes": ["staff_number", "name"]},
    },
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "accounts:sign-in"
LOGIN_REDIRECT_URL = "home"
# Browsers share cookies between the ports of a host, so Django's usual name would clash with other sites.
SESSION_COOKIE_NAME = "lineclear_session"

# A whole hall may share one address, so only the pair of staff number and address is ever locked.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_USERNAME_CALLABLE = "accounts.throttling.staff_number_tried"
AXES_USERNAME_FORM_FIELD = "username"
AXES_SENSITIVE_PARAMETERS = ["username", "ip_address", "code"]
AXES_FAILURE_LIMIT = 10
AXES_COOLOFF_TIME = timedelta(minutes=5)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_LOCKOUT_TEMPLATE = "accounts/locked_out.html"

# The browser

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}
if env.bool("LINECLEAR_HTTPS", default=False):
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_REDIRECT_EXEMPT = [r"^healthz$", r"^metrics$"]
    SECURE_HSTS_SECONDS = env.int("LINECLEAR_HSTS_SECONDS", default=365 * 24 * 3600)
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
# The proxies whose word is taken for a browser's address.
PROXIES = env.list("LINECLEAR_PROXIES", default=[])
METRICS_TOKEN = env.str("LINECLEAR_METRICS_TOKEN", default="")
# Each kind of file has a lower limit of its own, with a message on its page.
MAX_REQUEST_BYTES = 32_000_000
DATA_UPLOAD_MAX_MEMORY_SIZE = 1_000_000

STATIC_URL = "/static/"
FRONTEND_DIR = Path(__file__).parent / "static" / "built"
# Files are served from the installed packages, so there is no collectstatic step.
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 0
WHITENOISE_IMMUTABLE_FILE_TEST = r"^/static/built/assets/"

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("hi", "हिंदी")]
LANGUAGE_COOKIE_NAME = "lineclear_language"
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LANGUAGE_COOKIE_SAMESITE = "Lax"
# How long another process may go on showing a translation after an instructor has corrected it.
TRANSLATIONS_REFRESH_S: int | None = 30
TIME_ZONE = env.str("LINECLEAR_TIME_ZONE", default="Asia/Kolkata")

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["rest_framework.authentication.SessionAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["lineclear.api.ShallowJSONParser"],
    "EXCEPTION_HANDLER": "lineclear.api.explain_exception",
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
    "PAGE_SIZE": 100,
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Line Clear",
    "VERSION": "1",
    "SERVE_INCLUDE_SCHEMA": False,
    "SCHEMA_PATH_PREFIX": "/api/v1",
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"},
        "json": {
            "()": "pythonjsonlogger.json.JsonFormatter",
            "format": "%(levelname)s %(name)s %(process)d %(message)s",
            "rename_fields": {"levelname": "level", "name": "logger"},
            "timestamp": "time",
        },
    },
    "handlers": {
        "stderr": {"class": "logging.StreamHandler", "formatter": env.str("LINECLEAR_LOG_FORMAT", default="plain")}
    },
    "root": {"handlers": ["stderr"], "level": env.str("LINECLEAR_LOG_LEVEL", default="WARNING").upper()},
    "loggers": {
        "django": {"handlers": [], "level": "NOTSET"},
        # A refusal is routine, and Django would print a traceback for it.
        "django.request": {"level": "ERROR"},
        "psycopg": {"level": "WARNING"},
    },
}
