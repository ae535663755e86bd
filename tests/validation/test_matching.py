import math

import pytest

from equitrial.plan.references import Expected
from equitrial.validation.matching import judge


@pytest.mark.parametrize(
    ("printed", "observed", "agrees"),
    [
        ("0.8634", 0.86336, True),
        ("0.8634", 0.86334, False),
        ("0.860", 0.864, False),
        ("2.68", 2.675, True),
        ("−5.90", -5.9, True),
        ("1.2E-5", 1.24e-5, True),
        ("1.2E-5", 1.26e-5, False),
        ("<.0001", 9e-5, True),
        ("<.0001", 1e-4, False),
        (">.999", 0.9995, True),
        ("Infty", math.inf, True),
        ("-Infty", math.inf, False),
        ("1", math.inf, False),
        ("1", math.nan, False),
        ("NaN", math.nan, False),
        ("1e999999999", 1.0, False),
        ("0e-999999999", 1.0, False),
        ("1", None, False),
        (".", None, True),
        (".", 0.0, False),
        ("shown", "shown", True),
        ("shown", "not_shown", False),
        ("shown", 1.0, False),
        ("0.333333333333333", 1 / 3 + 1e-14, True),
        ("0.333333333333333", 1 / 3 + 1e-10, False),
    ],
)
def test_a_printed_value_matches_only_what_rounds_to_it(printed, observed, agrees):
    assert judge(Expected(printed=printed), observed)[0] is agrees


@pytest.mark.parametrize(
    ("printed", "observed", "agrees"),
    [
        ("12.5", 12.500001, True),
        ("12.5", 12.54, False),
        ("0", 3e-16, True),
        ("0", 1e-9, False),
        ("2.5e-9", 2.6e-9, False),
        ("0.0000123457", 0.00001234567, True),
        ("0.0000123457", 0.0000123459, False),
    ],
)
def test_a_tolerance_is_relative_and_replaces_rounding(printed, observed, agrees):
    assert judge(Expected(printed=printed), observed, 1e-6) == (agrees, "within a relative 1e-06")


def test_a_simulated_value_may_differ_by_four_standard_errors():
    expected = Expected(printed="0.050", mc_se=0.002)
    assert [judge(expected, observed)[0] for observed in (0.0584, 0.0586)] == [True, False]


def test_a_text_with_gaps_matches_a_message_that_has_its_words_in_order():
    message = "2 subject(s) have no value of FL."
    verdicts = [judge(Expected(printed=words), message)[0] for words in ("2 subj…FL", "FL…2 subj", "2 subj")]
    assert verdicts == [True, False, False]
