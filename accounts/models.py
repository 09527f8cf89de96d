from typing import ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.core.validators import RegexValidator
from django.db import models
from django.db.models.functions import Upper
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.identifiers import MAX_NAME, MAX_STAFF_NUMBER, STAFF_NUMBER


class Role(models.TextChoices):
    TRAINEE = "trainee", _("Trainee")
    INSTRUCTOR = "instructor", _("Instructor")
    ADMINISTRATOR = "administrator", _("Administrator")


class Batch(models.Model):
    """A class: its instructors see the work of its trainees."""

    name = models.CharField(_("name"), max_length=100, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["name"]
        verbose_name = _("batch")
        verbose_name_plural = _("batches")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("records:batch", args=[self.pk])


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(staff_number__iexact=username)


class User(AbstractBaseUser):
    staff_number = models.CharField(
        _("staff number"),
        max_length=MAX_STAFF_NUMBER,
        unique=True,
        validators=[RegexValidator(STAFF_NUMBER, _("A staff number has letters, digits and . / _ - only."))],
        error_messages={"unique": _("Someone already has this staff number.")},
    )
    name = models.CharField(_("name"), max_length=MAX_NAME)
    role = models.CharField(_("role"), max_length=20, choices=Role, default=Role.TRAINEE)
    batches = models.ManyToManyField(Batch, verbose_name=_("batches"), related_name="members", blank=True)
    is_active = models.BooleanField(_("can sign in"), default=True)
    created_at = models.DateTimeField(auto_now_add=True)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "staff_number"
    REQUIRED_FIELDS = ["name"]

    class Meta:
        ordering = ["name", "staff_number"]
        constraints = [
            models.UniqueConstraint(
                Upper("staff_number"),
                name="staff_number_unique_in_any_case",
                violation_error_message=_("Someone already has this staff number."),
            )
        ]

    def __str__(self) -> str:
        return f"{self.name} ({self.staff_number})"

    @property
    def is_administrator(self) -> bool:
        return self.role == Role.ADMINISTRATOR

    @property
    def teaches(self) -> bool:
        return self.role in (Role.INSTRUCTOR, Role.ADMINISTRATOR)
