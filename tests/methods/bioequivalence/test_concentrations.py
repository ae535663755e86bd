"""From samples to a verdict."""

import numpy as np
import pandas as pd
import pytest

from equitrial import InputError, resources

SAMPLES = pd.read_csv(
    resources.VALIDATION / "cases" / "bioequivalence-concentrations" / "data.csv", dtype=str
)
STUDY = SAMPLES.query("STUDY == 'simulated'")
NO_PLAN = {
    "method": "bioequivalence",
    "response": "CONC",
    "time": "TIME",
    "subject": "ID",
    "period": "PERIOD",
    "arms": {"column": "TRT", "test": "T", "reference": "R"},
}
PLAN = NO_PLAN | {"nominal_time": "PLANNED"}


def changed(rows, **values):
    data = STUDY.copy()
    data.loc[data.eval(rows), list(values)] = list(values.values())
    return data


def test_concentrations_give_sass_verdict_and_noncomparts_parameters(analyse, reference):
    folder, source = reference("be_2x2_concentrations_bae")
    keys = {"response": "conc", "time": "time", "nominal_time": "nominal_time", "subject": "subject"}
    keys |= {"period": "period", "sequence": "sequence", "arms": PLAN["arms"] | {"column": "treatment"}}
    fixed, mixed = (
        analyse(PLAN | keys | {"model": model}, folder / "concentrations.csv")
        for model in ("fixed", "random_subject")
    )
    printed = {entry["id"]: entry["expected"] for entry in source["analyses"]}
    for code in ("auclast", "cmax"):
        by = {"auclast": "PARAMCD=AUCLST", "cmax": "PARAMCD=CMAX"}[code]
        terms = {
            "sequence": "Sequence",
            "subject": "Subject(Sequence)",
            "period": "Period",
            "treatment": "Treatment",
        }
        ours = {
            **{
                key: fixed(by=by)[name]
                for key, name in (("lcl90_ratio", "ci_lower"), ("ucl90_ratio", "ci_upper"))
            },
            **{f"ss_{key}": fixed("ModelANOVA", term, by=by)["ss"] for key, term in terms.items()},
            **{f"lsmean_{arm.lower()}": np.log(fixed("LSMeans", arm, by=by)["estimate"]) for arm in "TR"},
            "var_subject": mixed("CovParms", "Between", by=by)["estimate"],
            "m2_reml": mixed("FitStatistics", by=by)["minus_2_log_likelihood"],
        }
        for key, value in ours.items():
            text = (printed[code] | printed[f"{code}_mixed"])[key]
            assert f"{value:.{len(text.partition('.')[2])}f}" == text, key
    expected = pd.read_csv(folder / "expected_nca.csv").rename(columns=str.lower)
    expected.index = [f"{row.subject}, period {row.period}" for row in expected.itertuples()]
    ours = fixed.frame.query("table == 'Parameters'").pivot(index="row", columns="statistic", values="value")
    codes = expected.columns[4:-1]
    np.testing.assert_allclose(ours.loc[expected.index, codes], expected[codes], rtol=1e-10)
    assert (fixed("Coverage"), fixed("Parameters", "21, period 2")["flags"]) == (
        {"n": 66, "below": 1},
        "coverage below 80%",
    )
    estimate, interval = (entry["expected"] for entry in reference("hodges_lehmann_tmax_2x2")[1]["analyses"])
    shift = [fixed("Tmax")[name] for name in ("estimate", "ci_lower", "ci_upper")]
    assert shift == pytest.approx(
        [float(estimate["estimate"]), float(interval["lcl90"]), float(interval["ucl90"])]
    )


def test_each_excluded_subject_has_the_reason_that_began_it_and_all_add_up(analyse):
    results = analyse(PLAN, changed("ID == '9' and PERIOD == '1'", CONC="<0.5"))
    reasons = results.frame.query("table == 'Excluded' and statistic == 'reason' and by == 'PARAMCD=AUCIFO'")
    assert dict(zip(reasons.row, reasons.text, strict=True)) == {
        "2": "the pre-dose concentration is above 5% of Cmax",
        "7": "no terminal slope can be fitted, and the parameter needs one",
        "9": "no concentration is above zero",
    }
    counts = [results("Subjects", "Analysed", by=f"PARAMCD={code}")["n"] for code in ("CMAX", "AUCIFO")]
    assert counts == [8, 7] == [results(by=f"PARAMCD={code}")["n"] for code in ("CMAX", "AUCIFO")]
    assert results("Parameters", "2, period 2")["excluded"] == "not analysed"
    assert "subject 8, period 1" in results("Notes", "exposure")["note"]
    assert "more than 20%" in results("Notes", "coverage")["note"]


def test_shuffled_rows_other_units_and_another_analyte_change_no_ratio(analyse):
    numbers = STUDY.replace({"CONC": {"BLQ": "0"}}).astype(dict.fromkeys(["CONC", "TIME", "PLANNED"], float))
    other = numbers.assign(CONC=1000 * numbers.CONC, TIME=60 * numbers.TIME, PLANNED=60 * numbers.PLANNED)
    data = pd.concat([STUDY.assign(DRUG="A"), other.assign(DRUG="B")]).sample(frac=1, random_state=1)
    together, alone = analyse(PLAN | {"by": ["DRUG"]}, data), analyse(PLAN, STUDY)
    for code in ("CMAX", "AUCLST", "AUCIFO"):
        assert together(by=f"DRUG=B; PARAMCD={code}") == pytest.approx(alone(by=f"PARAMCD={code}"))
    assert together("Parameters", "1, period 1", by="DRUG=A") == pytest.approx(
        alone("Parameters", "1, period 1")
    )


def test_a_plain_sheet_needs_one_column_of_times(analyse):
    planned = analyse(NO_PLAN | {"time": "PLANNED"}, STUDY)
    assert planned("Concentrations", "T, 8")["n"] == 9
    actual = analyse(NO_PLAN, STUDY.dropna(subset="TIME"))
    assert "no mean profiles" in actual("Notes", "nominal")["note"]
    assert "before the dose" in actual("Notes", "negative")["note"]


def test_a_population_with_no_samples_is_not_estimable(analyse):
    results = analyse(PLAN, STUDY.assign(CONC=""))
    assert results(by="PARAMCD=CMAX")["decision"] == "not_estimable"


def test_subgroups_are_compared_in_the_model(analyse):
    data = STUDY.assign(SEX=np.where(STUDY.ID.astype(int) < 7, "F", "M"))
    results = analyse(PLAN | {"parameters": "CMAX", "subgroups": ["SEX"]}, data)
    rows = data.query("ID != '2'").replace("BLQ", "0").astype({"CONC": float})
    peaks = np.log(rows.groupby(["ID", "SEX", "PERIOD", "TRT"]).CONC.max()).rename("y").reset_index()
    peer = pytest.importorskip("statsmodels.formula.api").ols(
        "y ~ ID + PERIOD + TRT + I(1 * (TRT == 'T') * (SEX == 'F'))", peaks
    )
    assert results("Subgroups", "SEX")["interaction_p_value"] == pytest.approx(peer.fit().pvalues.iloc[-1])


ONE = "ID == '1' and PERIOD == '2' and PLANNED == '4'"


@pytest.mark.parametrize(
    ("keys", "data", "message"),
    [
        (PLAN, pd.concat([STUDY, STUDY.query(ONE)]), "column TIME: .* appears in more than one row"),
        (PLAN, changed(ONE, TIME="-4"), "'-4' is negative, though the sample was planned after"),
        (NO_PLAN, changed(ONE, TIME="-4").dropna(subset="TIME"), "'-4' falls at the same time as another"),
        (NO_PLAN, STUDY, "is a concentration with no time"),
        (PLAN, changed(ONE, CONC="-1"), "negative concentration"),
        (PLAN, changed(ONE, CONC="lost"), "'lost'"),
        (PLAN, changed(ONE, TRT="T"), "not the treatment of the other samples"),
        (PLAN | {"parameters": ["AUCTAU"]}, STUDY, "'tau' is required"),
        (PLAN | {"parameters": ["AUCIFO"], "tau": 24}, STUDY, "of a single dose"),
        (PLAN | {"interval": [0, 12]}, STUDY, "unless `parameters` has AUCINT"),
        (PLAN | {"parameters": ["AUCINT"], "interval": [4, 2]}, STUDY, "ends after that"),
        (PLAN | {"limits": {"CMX": "ema_abel"}}, STUDY, "not among `parameters`"),
        (NO_PLAN | {"time": None, "auc": "linear"}, STUDY, "does not apply without `time`"),
    ],
)
def test_faulty_samples_or_keys_are_refused(analyse, keys, data, message):
    with pytest.raises(InputError, match=message):
        analyse(keys, data)
