"""What instructors call the types and the levels."""

from django.utils.translation import gettext_lazy as _

