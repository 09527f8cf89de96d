"""The shapes of the API and of the room's socket."""

from typing import Any

from rest_framework import serializers

from signalling.scenario.staging import MAX_SEED
from simulator.models import Mode, Run
from simulator.rooms.pace import SPEEDS


class ScenarioSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    bank = serializers.CharField(source="scenario.file.bank")
    role = serializers.CharField(source="scenario.file.role")
    title = serializers.CharField()
    summary = serializers.CharField()
    best_score = serializers.IntegerField(allow_null=True)


class StartRunSerializer(serializers.Serializer[Any]):
    mode = serializers.ChoiceField(Mode.choices, default=Mode.PRACTICE)
    seed = serializers.IntegerField(min_value=0, max_value=MAX_SEED, default=None, help_text="Random if left out.")


class RewindSerializer(serializers.Serializer[Any]):
    to_ms = serializers.IntegerField(min_value=0, max_value=2**40)


class RunSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    trainee = serializers.CharField(source="trainee.staff_number")
    title = serializers.CharField()
    briefing = serializers.CharField()
    role = serializers.CharField()
    mode = serializers.ChoiceField(Mode.choices)
    rewinds = serializers.IntegerField()
    steered = serializers.SerializerMethodField(help_text="Null while it is open, or it would give a fault away.")
    covered = serializers.BooleanField()
    started_at = serializers.DateTimeField()
    finished_at = serializers.DateTimeField(allow_null=True)
    score = serializers.IntegerField(allow_null=True)
    passed = serializers.BooleanField(allow_null=True)

    def get_steered(self, run: Run) -> bool | None:
        return None if run.is_open else run.steered


class FindingSerializer(serializers.Serializer[Any]):
    at_ms = serializers.IntegerField()
    citation = serializers.CharField()
    title = serializers.CharField()
    explanation = serializers.CharField()
    severity = serializers.CharField()
    kept = serializers.BooleanField()
    penalty = serializers.IntegerField()
    done = serializers.CharField()
    due = serializers.CharField()


class GoalSerializer(serializers.Serializer[Any]):
    text = serializers.CharField()
    met_ms = serializers.IntegerField(allow_null=True)
    met_by = serializers.CharField(help_text="Who was at the post: trainee, instructor or staff.")


class MomentSerializer(serializers.Serializer[Any]):
    at_ms = serializers.IntegerField()
    time = serializers.CharField()
    kind = serializers.CharField()
    text = serializers.CharField()


class DebriefSerializer(serializers.Serializer[Any]):
    score = serializers.IntegerField(source="content.score")
    passed = serializers.BooleanField(source="content.passed")
    pass_mark = serializers.IntegerField(source="content.pass_mark")
    failed_because = serializers.ListField(source="content.failed_because", child=serializers.CharField())
    goals = GoalSerializer(source="content.goals", many=True)
    findings = FindingSerializer(source="content.findings", many=True)
    timeline = MomentSerializer(many=True)


class ReplaySerializer(serializers.Serializer[Any]):
    picture = serializers.JSONField()
    lasted_ms = serializers.IntegerField()
    frames = serializers.JSONField(help_text="Each is {at_ms, edits, line_edits}, with edits as on the socket.")


class RequestMessage(serializers.Serializer[Any]):
    id = serializers.RegexField(r"\A[A-Za-z0-9-]+\Z", max_length=64)


class CommandMessage(RequestMessage):
    command = serializers.CharField(max_length=400)


class ClockMessage(RequestMessage):
    paused = serializers.BooleanField(required=False)
    speed = serializers.ChoiceField(SPEEDS, required=False)
