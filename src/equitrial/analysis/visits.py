"""Repeated measures: the guards on their rows, the order of the visits, and who was seen at each."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from equitrial.data.cohort import Cohort
from equitrial.data.labels import natural_order
from equitrial.data.needs import Column, Rule
from equitrial.errors import InputError, listing
from equitrial.results.recorder import Recorder
from equitrial.stats.arrays import Flags, Floats, floats

MOST_VISITS = 30
_FEWEST_FOR_BASELINE = 5
"""Fewer subjects may all be unchanged by chance."""
_NUMBER = re.compile(r"(?:(?<!\w)-)?\d+(?:\.\d+)?")


def _is_later_than_baseline(frame: pd.DataFrame) -> "pd.Series[Any]":
    response, (visit, names) = floats(frame["response"]), pd.factorize(frame["visit"])
    seen = ~np.isnan(response) & (visit >= 0)
    cell = frame["group"].to_numpy(np.intp) * len(names) + np.maximum(visit, 0)
    baselines = [0, *(floats(frame[role]) for role in frame if str(role).startswith("covariate "))]
    same = np.max([np.bincount(cell, seen & (response == each)) for each in baselines], axis=0)
    at_baseline = (same == np.bincount(cell, seen)) & (same >= _FEWEST_FOR_BASELINE)
    return pd.Series(~(seen & at_baseline[cell]), frame.index)


AFTER_BASELINE = Rule(
    _is_later_than_baseline,
    "is a visit at which every subject's response is zero, or is their covariate, as at baseline. The model "
    "is of the visits after baseline: leave this one out with `where`.",
)
HAS_A_VISIT = Rule(
    lambda frame: frame["visit"].notna(),
    "has no visit, so it cannot be placed. Fill that in, or exclude the row with `where`.",
)


def one_for_a_subject(role: str, remedy: str = "Correct it.") -> Rule:
    return Rule(
        lambda frame: frame.groupby(["group", "subject"], dropna=False)[role].transform("nunique") <= 1,
        f"differs from another row of the same subject. {remedy}",
    )


def visit_column(name: str, at: Sequence[str], *rules: Rule) -> Column:
    return Column(name, missing="keep", levels=at, others="keep", rules=rules)


def schedule(cohort: Cohort, group: int) -> list[str]:
    """A BY group's visits in the order of time, whether or not anyone in this population came to them."""
    name, visits = cohort.columns["visit"].name, list(cohort.visits.get(cohort.groups[group], ()))
    order = {visit: cohort.levels.get(f"{name}={visit}", {}).get("order") for visit in visits}
    if None in order.values() or len(set(order.values())) < len(visits):
        if len({_NUMBER.sub("0", visit).casefold() for visit in visits}) > 1:
            raise InputError(
                f"{cohort.within(group)}the order of the visits in {name} is unclear: {listing(visits)}. "
                f"Under `visit`, name a column of numbers; or add {name}N, with each visit's number. "
                "Leave out baseline and unscheduled visits with `where`."
            )
        order = {visit: [float(number) for number in _NUMBER.findall(visit)] for visit in visits}
    return sorted(visits, key=lambda visit: (order[visit], natural_order(visit)))


def require_schedules(cohort: Cohort) -> None:
    for group in range(len(cohort.groups)):
        if len(visits := schedule(cohort, group)) > MOST_VISITS:
            raise InputError(
                f"{cohort.within(group)}{cohort.columns['visit'].name} has {len(visits)} different values, "
                f"and the model takes up to {MOST_VISITS} visits. Under `visit`, name the scheduled visit."
            )


def attended(visits: Sequence[str], rows: pd.DataFrame) -> list[str]:
    """Those at which somebody has a value."""
    seen = set(rows.loc[rows["response"].notna(), "visit"].unique())
    return [visit for visit in visits if visit in seen]


def record_visits(
    out: Recorder, visits: Sequence[str], at: Sequence[str], values: Floats, arms: "pd.Series[Any]"
) -> None:
    """The tables `Visits` and `Missing`. `values` has a row a subject and a column a visit."""
    seen = ~np.isnan(values)
    last = (seen * np.arange(1, len(visits) + 1)).max(axis=1, initial=0)
    for place, visit in enumerate(visits):
        out.add("Visits", visit, n=seen[:, place].sum(), order=place + 1, weight=(visit in at) / len(at))
    arm, names = pd.factorize(arms, sort=True)

    def count(row: str, chosen: Flags, visit: str = "") -> None:
        n = np.bincount(arm[chosen], minlength=len(names))
        rows = [f"{row}, {name}" for name in names]
        out.listing(
            "Missing", np.zeros(len(n)), rows, arm=names, visit=visit, n=n, proportion=n / np.bincount(arm)
        )

    stayed, whole = (last == len(visits)) & (last > 0), seen.all(axis=1)
    count("Complete", stayed & whole)
    count("Gaps only", stayed & ~whole)
    for place in range(len(visits) - 1, 0, -1):
        count(f"Last at {visits[place - 1]}", last == place, visits[place - 1])
    count("No value", last == 0)


def note_derived(out: Recorder, rows: pd.DataFrame) -> None:
    """ADaM marks a value that was carried forward. An average of a visit's own readings is an observation."""
    if "derivation" in rows:
        kinds = rows.loc[rows["response"].notna(), "derivation"].dropna()
        kinds = kinds[kinds.str.upper() != "AVERAGE"]
        out.note(
            "derived",
            f"{len(kinds)} row(s) that the data mark as carried forward or otherwise derived "
            f"({', '.join(sorted(kinds.unique()))}) were taken as observed. This model is meant for observed "
            "values alone: leave them out with `where: {DTYPE: {missing: true}}`.",
            len(kinds) > 0,
        )
