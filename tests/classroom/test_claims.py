"""`claim` and `audit`: silent while the prose is true, and one calm line when it is not."""

import numpy as np
import pytest
from bs4 import BeautifulSoup
from hypothesis import given
from hypothesis import strategies as st
from nbformat.v4 import new_code_cell, new_notebook, new_output

from gaedu.classroom import claim, printed
from gaedu.course.notes import BROKEN_CLAIM, LAPSED_CLAIM, broken_claims

SQUARES = {"square.fitness": [169, 576, 64, 361], "square.total": 1170}


@pytest.mark.parametrize("condition", [True, np.True_, np.arange(3) < 3, [True], lambda: True])
def test_a_claim_that_holds_is_silent(capsys, condition):
    assert claim(condition, "It holds.") is None
    assert capsys.readouterr() == ("", "")


@pytest.mark.parametrize(
    "condition",
    [False, np.arange(3) < 2, np.array([]) > 0, lambda: np.mean([]) > 0],
    ids=["false", "one false", "nothing to compare", "warning"],
)
def test_a_broken_claim_is_one_line(capsys, recwarn, condition):
    claim(condition, "Ranking\n    wins.")
    assert capsys.readouterr() == (f"{BROKEN_CLAIM} Ranking wins.\n", "")
    assert not recwarn


@pytest.mark.parametrize("condition", [0.3, "x > 1", None, (False, "A statement."), lambda: 3])
def test_what_is_not_true_or_false_is_refused(condition):
    with pytest.raises(TypeError, match="True or False"):
        claim(condition, "It holds.")


def test_a_claim_needs_its_statement():
    with pytest.raises(ValueError, match="statement"):
        claim(True, " ")


@pytest.mark.parametrize(
    ("condition", "opening"), [(False, BROKEN_CLAIM), (lambda: {}["mean"] == 4, LAPSED_CLAIM)]
)
def test_both_kinds_of_note_are_found_after_other_printed_text(capsys, condition, opening):
    print("mean 3.2", end=" ")
    claim(condition, "The mean is 4.")
    said = capsys.readouterr().out
    assert said == f"mean 3.2 {opening} The mean is 4.\n"
    cell = new_code_cell(outputs=[new_output("stream", text=said)])
    assert broken_claims(new_notebook(cells=[cell])) == ["The mean is 4."]


def test_a_folded_audit_is_one_line_over_the_whole_table(capsys):
    book = printed("textbook")
    folded, whole = book.audit(SQUARES, "Squares"), book.compare(SQUARES)
    assert capsys.readouterr().out == ""
    fold = BeautifulSoup(folded._repr_html_(), "html.parser").details
    assert not fold.has_attr("open")
    assert fold.summary.text == "Squares: 5 printed values agree"
    assert whole._repr_html_() in folded._repr_html_()
    assert repr(whole) in repr(folded)  # nbval compares this text.
    assert book.audit(SQUARES, folded=False) == whole


def test_an_audit_counts_slips_apart():
    book = printed("textbook")
    audit = book.audit({"sine.bounds": book.corrected("sine.bounds")})
    assert audit.summary == "3 printed values agree, 1 is a slip"


@pytest.mark.parametrize("fitness", [[169, 576, 64, 360], [169, 576], 3, None])
def test_with_other_inputs_an_audit_is_a_broken_claim(capsys, fitness):
    audit = printed("textbook").audit({**SQUARES, "square.fitness": fitness})
    (note,) = capsys.readouterr().out.splitlines()
    assert note.startswith(BROKEN_CLAIM)
    assert "fitness" in note
    assert "total" not in note
    assert "from yours" in audit.summary


@given(st.text(st.sampled_from("<b>&amp;\"'$/details"), min_size=1))
def test_a_caption_stays_text(caption):
    html = printed("textbook").audit(SQUARES, caption)._repr_html_()
    assert BeautifulSoup(html, "html.parser").summary.text.startswith(f"{caption}: ")
