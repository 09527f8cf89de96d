import csv
import io
import re

import pytest
from django.utils import timezone
from openpyxl import load_workbook

from training.exams.files import read_paper_file
from training.exams.models import Attempt, AttemptQuestion, PaperVersion, Showing
from training.exams.services.marks import remark
from training.questions.types import Image
from training.questions.versions import stored_form
from training.review.analysis.figures import analyse
from training.review.analysis.marks_file import read_marks_file
from training.review.pdf.document import Document


def rows_of(response):
    return list(csv.reader(io.StringIO(response.content.decode("utf-8-sig"))))


@pytest.fixture
def printed(monkeypatch):
    """The words that went into a PDF, which holds only the numbers of their glyphs."""
    words, write = [], Document.paragraph
    monkeypatch.setattr(
        Document, "paragraph", lambda self, text, **style: (words.append(text), write(self, text, **style))
    )

    def read(client, url):
        words.clear()
        assert client.get(url).content.startswith(b"%PDF")
        return "\n".join(words)

    return read


def test_the_list_ranks_candidates_and_names_the_absent(sit, exam, make_person, staff, batch, printed):
    one, two, three, four, five = (make_person(name, batch=batch if name == "a" else None) for name in "abcde")
    sit(one, "120 m", at=exam)
    for person in (one, two):
        sit(person, "180 m", "axle counter", at=exam)
    sit(three, "120 m", None, "Because.", at=exam)
    sit(four, at=exam, finish=False)
    exam.seats.create(candidate=five)
    exam.closes_at = timezone.now()
    exam.save()
    url = f"/review/exam-{exam.pk}/results"
    rows = rows_of(staff.get(f"{url}.csv"))
    assert [row[:8] for row in rows[1:]] == [
        ["1", "a", "A", "Passed", "2", "4", "50", "2"],
        ["1", "b", "B", "Passed", "2", "4", "50", "1"],
        ["3", "c", "C", "Not passed", "-0.3333", "4", "-8.4", "1"],
        ["", "d", "D", "Still writing", "", "", "", ""],
        ["", "e", "E", "Absent", "", "", "", ""],
    ]
    assert rows[3][-1].startswith("Provisional")
    narrowed = rows_of(staff.get(f"{url}.csv", {"attempts": "first", "batch": batch.pk}))
    assert [row[2:4] for row in narrowed[1:]] == [["A", "Not passed"]]
    assert "Passed: 2 · Not passed: 1 · Still writing: 1 · Absent: 1" in printed(staff, f"{url}.pdf")


def test_sections_have_columns_and_a_pass_outranks_a_higher_total(sit, weekly, trainee, classmate, staff, override):
    text = (
        "{format: 1, id: weekly, title: T, minutes: 5, pass_percent: 25, sections: [{title: Rules, pass_percent: 100, "
        "blueprint: [{count: 1}]}, {title: Rest, blueprint: [{count: 2}]}]}"
    )
    PaperVersion.objects.update(content=stored_form(read_paper_file(text)))
    attempts = [sit(trainee, "180 m"), sit(classmate, None, "axle counter")]
    AttemptQuestion.objects.filter(number__gt=1).update(section=1)
    override(attempts[1], 3, "2")
    remark(attempt_id=attempts[0].pk)
    rows = rows_of(staff.get("/review/practice-weekly/results.csv"))
    assert [[row[2], row[3], *row[7:9]] for row in rows] == [
        ["Name", "Result", "1. Rules", "2. Rest"],
        ["Trainee", "Passed", "1", "0"],
        ["Classmate", "Not passed", "0", "3"],
    ]


@pytest.mark.parametrize("text", ["=1+1", "+SUM(A1)", "-2+3", "@now"])
def test_nobodys_words_become_a_formula(text, sit, trainee, staff, override):
    """Pitfall 21."""
    trainee.name = text
    trainee.save()
    override(sit(trainee, "120 m"), 2, "0", reason=text)
    for name in ("results.csv", "audit.csv"):
        cells = [cell for row in rows_of(staff.get(f"/review/practice-weekly/{name}")) for cell in row]
        assert f"'{text}" in cells
        assert not any(cell.startswith(text) for cell in cells)
    workbook = load_workbook(io.BytesIO(staff.get("/review/practice-weekly/results.xlsx").content))
    assert {cell.data_type for sheet in workbook for row in sheet.rows for cell in row} == {"s", "n"}
    assert (workbook["Results"]["C2"].value, workbook["Results"]["E2"].value) == (text, -0.3333)


def test_the_workbook_gives_analyse_the_figures_on_the_page(sit, make_person, batch, staff):
    for name, *given in [("a", "180 m", "axle counter"), ("b", "120 m", "lever"), ("c", None, "axle counter")]:
        attempt = sit(make_person(name, batch=batch), *given)
    attempt.questions.filter(number=1).delete()
    remark(attempt_id=attempt.pk)
    scripts = read_marks_file(staff.get("/review/practice-weekly/results.xlsx").content).scripts
    shown = staff.get("/review/practice-weekly/analysis/").context["analysis"]
    assert vars(analyse(scripts).paper) == pytest.approx(vars(shown.paper), abs=1e-3)


@pytest.mark.parametrize(
    ("marks", "keys", "shown"),
    [
        (Showing.AT_HAND_IN, Showing.AT_HAND_IN, [True, True, True, True]),
        (Showing.AT_HAND_IN, Showing.WHEN_OVER, [True, False, False, False]),
        (Showing.HELD, Showing.AT_HAND_IN, [False, False, False, False]),
    ],
)
def test_a_response_sheet_holds_only_what_is_released(
    marks, keys, shown, sit, exam, trainee, client_for, staff, printed
):
    exam.show_marks, exam.show_keys = marks, keys
    exam.save()
    url = f"/attempts/{sit(trainee, '120 m', at=exam).pk}/response-sheet.pdf"
    secrets = ("-0.33 / 4", "How long", "Key: 180 m", "Secret reason")
    own, instructors = printed(client_for(trainee), url), printed(staff, url)
    assert [secret in own for secret in secrets] == shown
    assert all(secret in instructors for secret in secrets)
    Attempt.objects.update(handed_in_at=None)
    assert staff.get(url).status_code == 404


def test_devanagari_is_printed_in_its_own_font(sit, trainee, staff, caplog):
    trainee.name = "क्षितिज त्रिपाठी"
    trainee.save()
    attempt = sit(trainee, "120 m", "≥ {nb}\tΩ", "गाड़ी " * 800)
    for url in (f"/attempts/{attempt.pk}/response-sheet.pdf", "/review/practice-weekly/results.pdf"):
        assert b"NotoSansDevanagari" in staff.get(url).content
    assert "missing" not in caplog.text


def test_latin_text_has_a_font_after_a_line_that_began_in_devanagari():
    document = Document("परीक्षा")
    document.paragraph("गाड़ी\nTrain\n" * 60)
    document.paragraph("Signal\nसिगनल\n" * 30, bold=True)
    document.set_compression(False)
    pages = re.findall(rb"stream\n(2 J\n.*?)endstream", document.finished(), re.DOTALL)
    assert len(pages) == 4
    for page in pages:
        has_font = [False]
        for operator in re.findall(rb"(?<!\S)(q|Q|Tf|Tj|TJ)(?!\S)", page):
            if operator == b"q":
                has_font.append(has_font[-1])
            elif operator == b"Q":
                has_font.pop()
            elif operator == b"Tf":
                has_font[-1] = True
            else:
                assert has_font[-1]


def test_a_picture_that_is_damaged_or_refers_to_a_file_is_only_described(tmp_path, monkeypatch):
    described = []
    monkeypatch.setattr(Document, "paragraph", lambda _self, text, **_style: described.append(text))
    (tmp_path / "other.svg").write_text(plain := '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"></svg>')
    linking = plain.replace("></", f'><image href="{tmp_path / "other.svg"}" width="9" height="9"/></')
    document = Document("Title")
    for name, content in {"plain": plain.encode(), "linking": linking.encode(), "damaged": b"GIF89a"}.items():
        document.picture(Image.of(content, alt=name), name)
    assert described == ["Picture: linking", "Picture: damaged"]
