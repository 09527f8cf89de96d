import base64
from decimal import Decimal

import pytest

from signalling.files import FileProblems


def quiz(kind, text, rest="", files=""):
    stem = f'<questiontext format="html"><text><![CDATA[{text}]]></text>{files}</questiontext>'
    return f'<quiz>\n<question type="{kind}">{stem}{rest}</question></quiz>'


def answers(*pairs):
    return "".join(f'<answer fraction="{fraction}"><text>{text}</text></answer>' for text, fraction in pairs)


def choices(tag, *pairs):
    return "".join(f"<{tag}><text>{text}</text><group>{group}</group></{tag}>" for text, group in pairs)


@pytest.mark.parametrize(
    ("kind", "rest", "ours", "correct"),
    [
        ("multichoice", answers(("a", 0), ("b", 100)), "single", ["b"]),
        ("multichoice", "<single>false</single>" + answers(("a", 33), ("b", 67), ("c", -50)), "multiple", ["a", "b"]),
        ("truefalse", answers(("false", 100), ("true", 0)), "true-false", ["False"]),
        ("truefalse", answers(("Vrai", 100), ("Faux", 0)), "true-false", ["True"]),
        ("shortanswer", answers(("a &lt; b", 100), ("*", 0)), "short", ["a < b"]),
        ("numerical", answers(("1.5", 100), ("*", 0)), "numeric", ["1.5"]),
        ("ordering", answers(("b", "2.0000000"), ("a", "1.0000000")), "order", ["a", "b"]),
        ("essay", "", "written", []),
    ],
)
def test_types(only, kind, rest, ours, correct):
    question = only(quiz(kind, "Which?", rest))
    assert (question.type, [str(text) for text in question.key_text("en")]) == (ours, correct)


def test_units_convert_as_in_moodle(only):
    units = "".join(
        f"<unit><multiplier>{count}</multiplier><unit_name>{name}</unit_name></unit>"
        for name, count in (("m", "1.0"), ("chain", "0.05"))
    )
    question = only(quiz("numerical", "How far?", f"{answers(('120', 100))}<units>{units}</units>"))
    assert question.other_units == {"chain": Decimal("0.05")}
    assert question.credit({}, {"text": "6 chain"}) == 1


def test_embedded_answers(only):
    text = r"{1:MCS:a#No~=b\}} {2:NM:=1,5:0.1~%50%2} [m] {:SAC:=R&#38;D#Yes} {1:MULTIRESPONSE:=a~=b~c}"
    question = only(quiz("cloze", text))
    choice, number, short, several = question.gaps
    assert question.key_text("en") == ["b}", "1.5 ± 0.1 m", "R&D", "a, b"]
    assert (choice.shuffle, number.marks, short.case_sensitive, several.weights) == (True, 2, True, [50, 50, -50])


@pytest.mark.parametrize(("kind", "tag"), [("gapselect", "selectoption"), ("ddwtos", "dragbox")])
def test_missing_words_offer_their_own_group(only, kind, tag):
    question = only(quiz(kind, "[[3]] then [[1]]", choices(tag, ("a", 1), ("b", 1), ("c", 2), ("d", 2))))
    assert question.key_text("en") == ["c", "a"]
    assert [[option.text for option in gap.options] for gap in question.gaps] == [["c", "d"], ["a", "b"]]


def test_images_and_translations_are_kept_and_scripts_are_not(read, png):
    text = (
        '<span lang="en" class="multilang">Red</span><span lang="hi" class="multilang">लाल</span><script>x()</script>'
        '<img src="@@PLUGINFILE@@/a%20b.png" alt="A lamp"><img src="@@PLUGINFILE@@/absent.png">'
    )
    reading = read(quiz("essay", text, files=f'<file name="a b.png">{base64.b64encode(png).decode()}</file>'))
    question = reading.entries[0].question
    assert question.text == {"en": "Red", "hi": "लाल"}
    assert [(image.content, image.alt) for image in question.images] == [(png, "A lamp")]
    assert "absent.png" in str(reading.notes[0].text)


def test_a_type_that_we_lack_is_named_and_a_description_is_no_question(read):
    assert [str(each.text) for each in read(quiz("calculated", "{a}")).problems] == [
        "line 2: Moodle's question type 'calculated' is not supported."
    ]
    reading = read(quiz("description", "Read this."))
    assert (reading.entries, reading.problems) == ([], [])


def test_the_declared_encoding_is_followed(only):
    assert only(f'<?xml version="1.0" encoding="windows-1251"?>{quiz("essay", "Да")}'.encode("cp1251")).text == "Да"


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ('<!DOCTYPE quiz [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><quiz>&b;</quiz>', "entities"),
        ('<!DOCTYPE quiz [<!ENTITY a SYSTEM "absent.txt">]><quiz>&a;</quiz>', "entities"),
        ("<quiz>" + "<a>" * 100, "nested"),
        ('\n<?xml version="1.0"?>\n<quiz>\n<question></quiz>', "line 4: This is not valid XML"),
        ('<?xml version="1.0"?><html/>', "not Moodle XML"),
        ('<?xml version="1.0"?>', "not valid XML"),
    ],
)
def test_refusals(read, source, cause):
    with pytest.raises(FileProblems, match=cause):
        read(source)
