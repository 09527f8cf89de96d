from typing import Any

from rest_framework import serializers

from signalling.scenario.staging import MAX_SEED


class DraftRevisionSerializer(serializers.Serializer[Any]):
    revision = serializers.IntegerField(help_text="As last read. Any other is answered with 409.")


class SaveDraftSerializer(DraftRevisionSerializer):
    content = serializers.DictField(help_text="Keys of the scenario file. Those left out stay as they are.")


class MoveDraftSerializer(DraftRevisionSerializer):
    line = serializers.SlugField(max_length=60)


class TryDraftSerializer(DraftRevisionSerializer):
    seed = serializers.IntegerField(min_value=0, max_value=MAX_SEED, default=0)


class CoverDraftSerializer(DraftRevisionSerializer):
    number = serializers.IntegerField(min_value=0, help_text="Of the case, from 0. Take them in order.")


class DraftProblemSerializer(serializers.Serializer[Any]):
    line = serializers.IntegerField(allow_null=True)
    at = serializers.CharField(help_text="Such as `stage.2`, counting from 1.")
    message = serializers.CharField()


class DraftProblemsSerializer(serializers.Serializer[Any]):
    problems = DraftProblemSerializer(many=True)


class DraftStateSerializer(DraftRevisionSerializer, DraftProblemsSerializer):
    content = serializers.JSONField()
    scene = serializers.JSONField(help_text="The stage with seed 0, and the trains, posts and mistakes to choose from.")
    variations = serializers.IntegerField()
    published = serializers.IntegerField(allow_null=True, help_text="The version that trainees get.")
    ahead = serializers.BooleanField(help_text="The draft differs from that version.")
    trial = serializers.JSONField(allow_null=True)


class TrialSerializer(serializers.Serializer[Any]):
    url = serializers.CharField()


class SolutionSerializer(serializers.Serializer[Any]):
    solution = serializers.ListField(child=serializers.CharField())


class CoverSerializer(serializers.Serializer[Any]):
    cases = serializers.IntegerField()
    variant = serializers.JSONField(allow_null=True, help_text="To be put in front of the file's `variants`.")


class PublishingSerializer(serializers.Serializer[Any]):
    checked = serializers.IntegerField()
    cases = serializers.IntegerField()
