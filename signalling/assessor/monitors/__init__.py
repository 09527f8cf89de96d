"""Every monitor. Importing a module is what puts its monitors on watch."""

from signalling.discovery import import_modules_of

import_modules_of(__name__)
