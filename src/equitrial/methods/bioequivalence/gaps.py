"""Missed periods. BY groups that differ in those alone have one design, and are worked on together."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np

from equitrial.methods.bioequivalence.layouts import Codes, Labels, first_rows
from equitrial.stats.arrays import Flags

_MOST_GAPS = 12
"""Of a group that is filled, since each costs its model a column."""


class Attendance(NamedTuple):
    """Each array has an element for each row, which is one subject's period."""

    sequence: Codes
    subject: Codes
    cell: Codes
    """Shared by the rows of a BY group that have the same labels."""
    missed: Codes
    """The number of their sequence's cells that the subject lacks."""
    is_plain: Flags
    """Whether each sequence of the BY group has two complete subjects, who then show its whole design."""

    @classmethod
    def of(cls, labels: Labels, roles: Sequence[str]) -> Self:
        sequence = labels.codes("group", *(role for role in ("dosing", "sequence") if role in roles))
        subject, cell = labels.codes("group", "subject"), labels.codes("group", *roles)
        missed = np.bincount(sequence[first_rows(cell)])[sequence] - np.bincount(subject)[subject]
        is_rare = np.bincount(cell, missed == 0)[cell] < 2
        return cls(sequence, subject, cell, missed, np.bincount(labels.group, is_rare)[labels.group] == 0)

    def deputies(self) -> tuple[Flags, Codes]:
        """The rows that show each group's design, and for every row the one of them that is like it."""
        order = np.lexsort((self.subject, self.missed != 0, self.cell))
        first = np.searchsorted(self.cell[order], self.cell)
        showing = ~self.is_plain | (np.argsort(order) - first < 2)
        return showing, np.where(self.is_plain, order[first], np.arange(len(order)))


def filled(labels: Labels, roles: Sequence[str], allowed: Flags) -> Labels:
    """With a further row for each missed period, in the plain groups among those `allowed`."""
    seen, group = Attendance.of(labels, roles), labels.group
    subjects, cells = first_rows(seen.subject), first_rows(seen.cell)
    is_few = np.bincount(group[subjects], seen.missed[subjects])[group] <= _MOST_GAPS
    subjects = subjects[((seen.missed > 0) & seen.is_plain & allowed[group] & is_few)[subjects]]
    planned = defaultdict(list)
    for row, sequence in zip(cells.tolist(), seen.sequence[cells].tolist(), strict=True):
        planned[sequence].append(row)
    pairs = [(row, like) for row in subjects for like in planned[seen.sequence[row]]]
    own, like = np.array(pairs, np.intp).reshape(-1, 2).T
    visits = seen.subject * len(cells) + seen.cell
    is_missed = ~np.isin(seen.subject[own] * len(cells) + seen.cell[like], visits)
    own, like = (np.append(np.arange(len(group)), each[is_missed]) for each in (own, like))
    return Labels({**labels.rows(like).numbers, "subject": labels.numbers["subject"][own]}, labels.names)
