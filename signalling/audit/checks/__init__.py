"""One module for each subject."""

from signalling.discovery import import_modules_of

import_modules_of(__name__)
