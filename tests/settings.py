"""The product's settings, on a throwaway data folder and with a quick password hash."""

import os
import tempfile

_data = tempfile.TemporaryDirectory(prefix="lineclear-test-", ignore_cleanup_errors=True)
os.environ["LINECLEAR_DATA"] = _data.name

from lineclear.settings import *  # noqa: E402, F403
from lineclear.settings import DATA_DIR, DATABASES  # noqa: E402

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
CELERY_TASK_ALWAYS_EAGER = True
CELERY_TASK_EAGER_PROPAGATES = True
TRANSLATIONS_REFRESH_S = None
WHITENOISE_AUTOREFRESH = True
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, so that threads meet the same locking as in a real installation.
    DATABASES["default"]["TEST"] = {"NAME": DATA_DIR / "test.sqlite3"}
else:
    # A whole test is one transaction, and may rest in it.
    DATABASES["default"]["OPTIONS"]["options"] = ""
