"""Finding key points in what a candidate wrote."""

from training.questions.types.prose.phrases import Evidence, Sighting, read_phrase
from training.questions.types.prose.sentences import Sentence, read_sentences

__all__ = ["Evidence", "Sentence", "Sighting", "read_phrase", "read_sentences"]
