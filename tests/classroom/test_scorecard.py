"""The scorecard shows what the papers' lessons saved."""

import nbformat
import pytest

from gaedu.classroom import scorecard, table


def save_lesson(path, outputs):
    cell = nbformat.v4.new_code_cell(metadata={"tags": ["verdict"]}, outputs=outputs)
    nbformat.write(nbformat.v4.new_notebook(cells=[cell]), path)


def test_every_paper_has_claims_with_one_of_the_three_verdicts():
    lesson, _, verdict = scorecard().columns
    assert set(lesson.cells) == {"10", "11", "12", "13"}
    assert set(verdict.cells) <= {"holds", "holds in part", "not reproduced under these readings"}


def test_it_follows_the_saved_output(tmp_path, monkeypatch):
    saved = table({"claim": ["a < b & λ"], "evidence": ["90%"], "verdict": ["holds"]}, "Verdict")
    output = nbformat.v4.new_output("display_data", {"text/html": saved._repr_html_()})
    save_lesson(tmp_path / "10_paper.ipynb", [output])
    monkeypatch.setattr("gaedu.classroom.tables.scorecard.NOTEBOOKS", tmp_path)
    assert [column.cells[0] for column in scorecard().columns] == ["10", "a < b & λ", "holds"]

    save_lesson(tmp_path / "11_unrun.ipynb", [])
    with pytest.raises(ValueError, match=r"11_unrun\.ipynb has no saved verdict"):
        scorecard()
