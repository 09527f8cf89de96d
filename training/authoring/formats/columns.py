"""The columns of a sheet of questions, and the words that people put in them."""

from string import ascii_uppercase

from training.sheets import heading_key

LEADING = {
    "ID": ["question id", "qid"],
    "Topic": ["category", "chapter", "subject", "विषय"],
    "Type": ["question type", "kind", "qtype", "प्रकार"],
    "Level": ["difficulty", "difficulty level", "स्तर"],
    "Question": ["question text", "questions", "stem", "text", "प्रश्न"],
}
TRAILING = {
    "Answer": [
        *("correct answer", "correct option", "right answer", "answer key", "correct", "key", "ans", "answers"),
        *("correct answers", "correct options", "correct ans", "correct choice", "उत्तर", "सही उत्तर"),
    ],
    "Tolerance": ["margin"],
    "Unit": ["units"],
    "Explanation": ["general feedback", "feedback", "reason", "rationale", "solution", "व्याख्या"],
    "Source": ["citation", "reference", "ref", "संदर्भ"],
    "Name": ["question name", "title"],
    "Shuffle": ["shuffle options"],
    "Case sensitive": [],
    "Partial credit": [],
    "Points needed": [],
    "Other units": [],
    "Feedback if true": [],
    "Feedback if false": [],
}
# Each of these is followed by a letter.
LETTERED = {
    "Option": ["choice", "opt", "answer", "विकल्प", ""],
    "Weight": [],
    "Feedback": [],
    "Phrases": [],
    "Contradictions": [],
}
SPELLINGS = (
    LEADING
    | {
        f"{name} {letter}": [f"{word} {mark}" for word in (name, *others) for mark in (letter, number)]
        for name, others in LETTERED.items()
        for number, letter in enumerate(ascii_uppercase, 1)
    }
    | TRAILING
)
SERIAL_NUMBERS = frozenset({"sno", "slno", "srno", "no", "qno", "questionno", "serialno", "number", "sn", ""})


def _meanings(words: dict[str, str]) -> dict[str, str]:
    return {heading_key(word): name for name, others in words.items() for word in (name, *others.split(","))}


TYPES = _meanings(
    {
        "single": "single choice,single answer,one answer",
        "choice": "mcq,mc,multiple choice,multichoice,objective",
        "multiple": "multiple answer,multiple answers,multiple response,multi select,several answers,msq",
        "true-false": "tf,true or false,boolean",
        "short": "short answer,fill in the blank,fill in the blanks,one word",
        "numeric": "numerical,number",
        "match": "matching,match the following",
        "order": "ordering,sequence",
        "cloze": "gaps,embedded answers",
        "written": "essay,descriptive,long answer,subjective",
    }
)
LEVELS = _meanings(
    {
        "basic": "easy,simple,beginner,low,1",
        "intermediate": "medium,moderate,average,2",
        "advanced": "hard,difficult,high,3",
    }
)
TRUTHS = _meanings({"true": "t,yes,y,1,सही,सत्य,हाँ", "false": "f,no,n,0,गलत,असत्य,नहीं"})
