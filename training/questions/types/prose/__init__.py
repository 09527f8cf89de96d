"""Finding key points in what a candidate wrote."""

from training.questions.types.prose.phrases import Evidence, Phrase, Sighting
from training.questions.types.prose.sentences import Sentence, read_sentences

__all__ = ["Evidence", "Phrase", "Sentence", "Sighting", "read_sentences"]
