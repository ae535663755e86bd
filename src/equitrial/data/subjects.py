"""Who is in a trial: each row's subject, the subjects with no row, and what is known of each."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from equitrial.data.join import partners
from equitrial.data.labels import read_column
from equitrial.data.needs import Column
from equitrial.data.strings import Mask
from equitrial.data.table import Table

Codes = NDArray[np.intp]


@dataclass(frozen=True)
class Roster:
    """A data set with one row a subject, and the columns by which a row of data finds its subject there."""

    table: Table
    by: Sequence[str]
    arm: str | None = None
    stated: bool = False
    """Whether the plan says that it is the subject list. Otherwise the data must show it."""


@dataclass(frozen=True, eq=False)
class Subjects:
    """Subjects are numbered from 0. With a list, they are its rows."""

    table: Table
    of_row: Codes
    names: "pd.Series[Any]"
    """Missing where the data do not name the subject. Such a subject is one row, and so never absent."""
    listed: Roster | None = None

    @classmethod
    def of(cls, table: Table, column: str | None, listed: Roster | None) -> Self:
        if listed:
            name = column if column and listed.table.has(column) else listed.by[-1]
            names = listed.table.labels(name).reset_index(drop=True)
            return cls(table, partners(table, listed.table, listed.by), names, listed)
        codes, found = np.full(len(table.frame), -1), pd.Index([])
        if column:
            codes, found = pd.factorize(table.labels(column))
        unnamed = codes < 0
        codes[unnamed] = len(found) + np.arange(unnamed.sum())
        names = pd.Series(found, dtype="str").reindex(range(len(found) + unnamed.sum()))
        return cls(table, codes, names)

    def __len__(self) -> int:
        return len(self.names)

    @cached_property
    def rows(self) -> Codes:
        """How many each subject has."""
        return np.bincount(self.of_row, minlength=len(self))

    def having(self, rows: Mask) -> Mask:
        """The subjects with any of these rows."""
        return np.bincount(self.of_row[rows], minlength=len(self)) > 0

    def in_list(self, column: str) -> bool:
        return self.listed is not None and self.listed.table.has(column)

    def within(self, *columns: str) -> Self:
        """With a subject of their own for each value that a subject has in these columns."""
        codes = [self.of_row, *(self.table.coded(column)[0] for column in columns)]
        key = np.asarray(pd.Series(self.of_row).groupby(codes, sort=False).ngroup(), np.intp)
        whose = self.of_row[~pd.Index(key).duplicated()]
        return replace(self, of_row=key, names=self.names.iloc[whose].reset_index(drop=True), listed=None)

    def stand_in(self, column: str) -> str | None:
        """The list's arm, if it agrees with each value of this column. A few subjects may have switched."""
        if not (self.listed and self.listed.arm):
            return None
        listed = self.listed.table.labels(self.listed.arm).fillna("").to_numpy()[self.of_row]
        own = self.table.labels(column)
        agreement = (own == listed).groupby(own).mean()
        return (
            self.listed.arm
            if len(agreement) and (agreement > 0.5).all() and (own == listed)[own.notna()].mean() > 0.75
            else None
        )

    def varying(self, column: str) -> Mask:
        """The subjects whose rows differ in a column. A blank differs from a value."""
        codes = self.table.coded(column)[0]
        some = np.zeros(len(self), codes.dtype)
        some[self.of_row] = codes
        return self.having(codes != some[self.of_row])

    def value(self, column: Column) -> tuple["pd.Series[Any]", Mask]:
        """Each subject's one value, from the list or else their rows; and those for whom there is none.

        A subject whose value is blank wherever it stands is known to have none.
        """
        nobody, everyone = np.zeros(len(self), bool), range(len(self))
        if self.listed and self.in_list(column.name):
            return read_column(self.listed.table, column).reset_index(drop=True), nobody
        each = read_column(self.table, column).groupby(self.of_row)
        unknown = each.nunique().reindex(everyone, fill_value=2).to_numpy() > 1
        values = each.first().reindex(everyone).mask(unknown)
        if self.listed and unknown.any() and (stand_in := self.stand_in(column.name)):
            return values.mask(
                unknown, read_column(self.listed.table, replace(column, name=stand_in)).to_numpy()
            ), nobody
        return values, unknown

    def named(self, subjects: Codes | Mask) -> list[str]:
        return sorted(self.names.iloc[subjects].dropna().unique())
