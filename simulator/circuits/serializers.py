from typing import Any

from rest_framework import serializers

from signalling.circuits.diagnosis import MINUTES
from signalling.proof.cells import MAX_CELL, MAX_ROWS
from signalling.proof.columns import COLUMNS

_READ = [column.key for column in COLUMNS if column.read]


def _name(**options: Any) -> serializers.CharField:
    return serializers.CharField(max_length=200, **options)


class SaveWorksheetSerializer(serializers.Serializer[Any]):
    revision = serializers.IntegerField(min_value=0, max_value=2**31 - 2)
    rows = serializers.ListField(
        child=serializers.DictField(child=serializers.CharField(allow_blank=True, max_length=MAX_CELL)),
        max_length=MAX_ROWS,
    )

    def validate_rows(self, rows: list[dict[str, str]]) -> list[dict[str, str]]:
        return [{key: row.get(key, "") for key in _READ} for row in rows]


class StartTableProofSerializer(serializers.Serializer[Any]):
    own = serializers.BooleanField(help_text="Prove the person's own table, and not the derived one.")


class BenchSightSerializer(serializers.Serializer[Any]):
    """What to be shown. Anything left out, or unknown, is chosen by the server."""

    station = _name(default="", allow_blank=True)
    element = _name(default="", allow_blank=True)
    circuit = _name(default="", allow_blank=True)


class BenchCommandSerializer(BenchSightSerializer):
    command = _name(help_text="One of the element's controls, 'wait 1', 'wait 10', 'wait 60' or 'restart'.")


class _PlaceSerializer(BenchSightSerializer):
    subject = _name(help_text="A circuit, or an element in the field.")
    contact = serializers.IntegerField(default=0, min_value=0, max_value=1_000_000, help_text="0 is the coil.")


class BenchReadingSerializer(_PlaceSerializer):
    test = serializers.ChoiceField(list(MINUTES))


class BenchCauseSerializer(_PlaceSerializer):
    kind = _name()
