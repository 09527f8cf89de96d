"""The shapes of the plan editor's API."""

from typing import Any

from rest_framework import serializers


class PlanRevisionSerializer(serializers.Serializer[Any]):
    revision = serializers.IntegerField(help_text="The one that was last read. Any other is refused.")


class PlanContentSerializer(PlanRevisionSerializer):
    content = serializers.DictField(help_text="The line file as JSON. It need not build.")


class LayTracksSerializer(PlanRevisionSerializer):
    place = serializers.CharField(max_length=20, help_text="A station or a section.")


class LaidTracksSerializer(serializers.Serializer[Any]):
    tracks = serializers.ListField(child=serializers.DictField())


class WorkPlanSerializer(PlanRevisionSerializer):
    station = serializers.CharField(max_length=8, default=None)


class PlanRoomSerializer(serializers.Serializer[Any]):
    url = serializers.CharField()


class ProvePlanSerializer(PlanRevisionSerializer):
    publish = serializers.BooleanField(default=False, help_text="Publish it if it is proved. For instructors.")


class PlanFindingsSerializer(PlanRevisionSerializer):
    drawable = serializers.BooleanField(help_text="Its track is sound.")
    workable = serializers.BooleanField(help_text="Its signalling can be worked.")
    errors = serializers.IntegerField()  # type: ignore[assignment]
    advice = serializers.IntegerField()
    findings = serializers.ListField(child=serializers.DictField(), help_text="The first 200.")


class PlanProofSerializer(serializers.Serializer[Any]):
    published = serializers.IntegerField(allow_null=True, help_text="The version on offer.")
    ahead = serializers.BooleanField(help_text="The plan differs from that version.")
    proof = serializers.DictField(allow_null=True, help_text="current, done, total, and the outcome once it has ended.")
