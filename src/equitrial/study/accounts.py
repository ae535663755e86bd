"""The result tables that every analysis of data has: its variables, rows, subjects and notes."""

import numpy as np
import pandas as pd

from equitrial.data import ledger
from equitrial.data.admission import NOT_COMPARED
from equitrial.data.cohort import Cohort
from equitrial.data.labels import natural_order
from equitrial.results.recorder import Recorder


def record_data(cohort: Cohort, out: Recorder) -> None:
    for role, label in cohort.labels.items():
        name = cohort.columns[role].name if role in cohort.columns else role.partition(" ")[2]
        out.add("Variables", role, column=name, label=label)
    for row, known in cohort.levels.items():
        out.add("Levels", row, **known)
    arms = sorted({arm for _, counts in cohort.account for arm in counts}, key=natural_order)
    for step, counts in cohort.account:
        by_arm = {f"rows: {arm}": counts.get(arm, 0) for arm in arms if arm}
        out.add("Data", step, rows=sum(counts.values()), **by_arm)
        out.add("Data", step, subjects=cohort.excluded_subjects.get(step))
    for topic, message in cohort.warnings:
        out.note(topic, message)


def record_subjects(cohort: Cohort, out: Recorder) -> None:
    """`out` is over the BY groups."""
    if cohort.closed_ledger is None:
        return
    subjects, planned = cohort.subject_counts(), ("", *cohort.planned_arms)
    present = {arm: (n > 0) | (arm in planned) for arm, n in subjects[ledger.POPULATION].items()}
    for step, counts in subjects.items():
        occurs = (counts[""] > 0) | (step in (ledger.POPULATION, ledger.ANALYSED))
        named = {
            f"n: {arm}" if arm else "n": np.where(occurs & present[arm], n, np.nan)
            for arm, n in counts.items()
        }
        out.add("Subjects", step, **named)
    if subjects.keys() - {ledger.POPULATION, ledger.ANALYSED}:
        _record_excluded(cohort.closed_ledger.fates(excluded_only=True), out)


def _record_excluded(gone: pd.DataFrame, out: Recorder) -> None:
    """An arm that is not compared is named as a whole, and not by its subjects."""
    subjects: dict[tuple[int, str], tuple[list[str], str]] = {}
    for row, group, name, arm, count, fate in gone.itertuples():
        if count and not fate.endswith(NOT_COMPARED):
            key = (group, name if isinstance(name, str) else f"Row {row}")
            subjects.setdefault(key, ([], fate.removeprefix("Excluded: ")))[0].append(arm)
    order = sorted(subjects, key=lambda key: natural_order(key[1]))
    arms, reasons = (
        [", ".join(sorted(subjects[key][0])) for key in order],
        [subjects[key][1] for key in order],
    )
    out.listing("Excluded", [key[0] for key in order], [key[1] for key in order], arm=arms, reason=reasons)
