"""What an analysis asks of a data set, and who its subjects are there."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Self

import pandas as pd

from equitrial.data.admission import SUBJECT
from equitrial.data.filters import Filter, select
from equitrial.data.needs import Needs
from equitrial.data.scopes import Scopes
from equitrial.data.strings import Mask
from equitrial.data.subjects import Roster, Subjects
from equitrial.data.summaries import summary_marker, summary_needs
from equitrial.data.table import Table, column_key
from equitrial.errors import InputError, Problems, suggest


@dataclass(frozen=True)
class Selection:
    needs: Needs
    rows: Filter
    populations: Mapping[str, Filter]
    """The name "" stands for everyone."""
    by: Sequence[str]
    place_of: Callable[[str], str]
    """The plan's file and line at which the analysis names a column or a value."""
    subgroups: Sequence[str] = ()

    @property
    def categories(self) -> list[str]:
        """The columns whose values the report may name."""
        given = self.needs.given.items()
        own = [each.name for role, each in given if role == "visit" or not (each.number or role == "subject")]
        return [*own, *self.by, *self.subgroups, *self.rows.where]

    def among(self, table: Table, lists: Sequence[Roster], key: Sequence[str]) -> tuple[Self, Subjects, Mask]:
        """What it asks of this table, the table's subjects, and the rows that its conditions keep.

        `lists` may be the subject list, the likeliest first. `key` is the data set's.
        """
        names = [*(column.name for column in self.needs.given.values()), *self.by, *self.subgroups]
        Problems(
            f"{self.place_of(name)}: {table.file} has no column '{name}'. {suggest(name, table.names)}"
            for name in names
            if not table.has(name)
        ).refuse()
        marker, kept = summary_marker(table), select(table, self.rows.where, self.rows.place)
        if not marker:
            return self, self._subjects(table, kept, lists, key), kept
        if not self.needs.takes_summaries:
            raise InputError(
                f"{self.place_of(marker)}: {table.file} holds summary statistics (column {marker}), and this "
                "analysis needs observations. Give the data set that they were computed from."
            )
        summarised = replace(self, needs=summary_needs(marker, self.needs))
        return summarised, Subjects.of(table, None, None), kept

    def _subjects(self, table: Table, kept: Mask, lists: Sequence[Roster], key: Sequence[str]) -> Subjects:
        """Without `subject`, it is ADaM's, or the column of a join or key that tells the rows apart."""
        given, choosing = self.needs.given, set(map(column_key, [*self.rows.where, *self.by]))

        def values(*columns: str) -> pd.DataFrame:
            return table.frame[list(dict.fromkeys(map(table.spelt, columns)))]

        column = given["subject"].name if "subject" in given else None
        if column is None and "frequency" not in given:
            links = [*(each.by for each in lists), [name for name in key if column_key(name) not in choosing]]
            unique = (
                link[0]
                for link in links
                if len(link) == 1 and not values(*link, *self.by)[kept].duplicated().any()
            )
            column = SUBJECT if table.has(SUBJECT) else next(unique, None)

        def has_one_row_a_subject(listed: Roster) -> bool:
            pairs = values(str(column), *listed.by).dropna().drop_duplicates()
            return len(pairs) == len(values(*listed.by).drop_duplicates()) == pairs.iloc[:, 0].nunique()

        listed = next(
            (each for each in lists if each.stated or (column and has_one_row_a_subject(each))), None
        )
        subjects = Subjects.of(table, column, listed)
        arm = given["arm"].name if "arm" in given and not self.needs.is_within_subject else None
        nests = self.scopes(subjects).nests(arm) if column else []
        return subjects.within(*nests) if nests else subjects

    def scopes(self, subjects: Subjects) -> Scopes:
        measured = [
            each.name for role, each in self.needs.given.items() if role in ("response", "visit", "period")
        ]
        return Scopes(subjects, [*self.rows.where, *self.by], measured)
