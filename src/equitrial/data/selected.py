"""From a data set to the checked cohort of each population. Every method's rows come through here."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from equitrial.data.absent import NOBODY, Absent, members, unplaced
from equitrial.data.admission import admitted, closed
from equitrial.data.cohort import MISSING, Cohort
from equitrial.data.doubts import doubts
from equitrial.data.filters import satisfying, select, unmatched
from equitrial.data.labels import by_groups, distinct, read_column
from equitrial.data.ledger import Entries, Ledger
from equitrial.data.levels import levels
from equitrial.data.needs import Column
from equitrial.data.selection import Selection
from equitrial.data.spelling import near_misses, variants
from equitrial.data.strings import Mask
from equitrial.data.subjects import Subjects
from equitrial.data.table import Table
from equitrial.errors import InputError, Problems, listing
from equitrial.plan.filters import describe

_MOST_SUBGROUPS = 60
_NO_CELLS = NOBODY.assign(variant="")


@dataclass(frozen=True, eq=False)
class Selected:
    """An analysis's rows and subjects, before they are parted into populations."""

    selection: Selection
    subjects: Subjects
    kept: Mask

    @property
    def table(self) -> Table:
        return self.subjects.table

    def cohorts(self, arrange: Callable[[Cohort], Cohort]) -> dict[str, Cohort]:
        """`arrange` makes the method's own exclusions. Raises InputError with every failure found."""
        problems, cohorts = Problems(self._label_faults()), {}
        for name in self.selection.populations:
            with problems.gather():
                cohorts[name] = self.cohort(name, arrange)
        problems.refuse()
        return cohorts

    def cohort(
        self, population: str, arrange: Callable[[Cohort], Cohort], only: Mask | None = None
    ) -> Cohort:
        """`only` narrows it to some subjects."""
        table, selection, cohort = self.table, self.selection, self._whole
        chosen, person = selection.populations[population], self._person
        member, lacks = self._members[population]
        is_row = ~cohort.absent
        inside = (member & (lacks == ""))[person]
        inside[is_row] = self._population_rows[population][self.kept]
        inside[~is_row] &= (self._cells["variant"] == self._variant(population)).to_numpy()
        cohort = cohort.exclude(~inside, f"not in population {population}")
        if only is not None:
            cohort = replace(cohort.rows(only[person[inside]]), is_subgroup=True)
            inside &= only[person]
        elif absent := [*unmatched(table, selection.rows.where), *unmatched(table, chosen.where)]:
            cohort = cohort.warn("where", " ".join(absent))
        cohort = self._with_unplaced(cohort, population)
        notes = () if cohort.is_subgroup else doubts(self._absent.scopes, selection.needs, self.kept, chosen)
        compared = (
            cohort.absent & self._absent.comparable[person[inside]] if cohort.absent.any() else cohort.absent
        )
        cohort = cohort.but(warnings=(*cohort.warnings, *notes), absentees=cohort.per_group(compared))
        if "statistic" not in cohort.columns:
            cohort = cohort.but(ledger=self._ledger(cohort, person[inside]))
        return closed(arrange(admitted(cohort, selection.needs, table, self._parts)), table)

    def subgroup(self, column: str, cohort: Cohort) -> "pd.Series[Any]":
        """Each subject's value; missing for those outside the cohort's population."""
        subjects, place = self.subjects, self.selection.place_of(column)
        if cohort.ledger is None:
            raise InputError(f"{place}: summary statistics have no subgroups. Use `by`.")
        found, unknown = self._absent.known(Column(column), pd.DataFrame({"subject": range(len(subjects))}))
        values = pd.Series(found, dtype="str")
        inside = np.isin(np.arange(len(subjects)), cohort.ledger.entries.person)
        if (varying := unknown & inside & subjects.having(self.kept)).any():
            raise InputError(
                f"{place}: a subgroup is a set of subjects, but {column} differs between the rows of "
                f"{listing(subjects.named(varying), 5)} in {self.table.file}. Correct them, or use `by`."
            )
        if self.selection.needs.absent == "impute":
            sentences = unplaced(subjects, {column: np.flatnonzero(unknown & inside)})
            Problems(f"{place}: {each}" for each in sentences.values()).refuse()
        Problems(variants(self.table, column, self.table.labels(column)[self.kept])).refuse()
        values = values.fillna(MISSING).where(inside)
        if (count := values.nunique()) > _MOST_SUBGROUPS:
            raise InputError(
                f"{place}: {column} has {count} values, too many for subgroups. Cut it into groups under the "
                f"data set's `columns`, as in GROUP: {{from: {column}, cut: [65]}}."
            )
        return values

    @cached_property
    def _population_rows(self) -> dict[str, Mask]:
        populations = self.selection.populations.items()
        return {name: select(self.table, chosen.where, chosen.place) for name, chosen in populations}

    @cached_property
    def _members(self) -> dict[str, tuple[Mask, Any]]:
        found = {}
        for name in self._population_rows:  # which refuses a faulty condition first
            chosen = self.selection.populations[name]
            columns = [each for each in chosen.where if not self._absent.scopes.is_record_flag(each)]
            found[name] = members(self.subjects, chosen, columns)
        return found

    @cached_property
    def _absent(self) -> Absent:
        selection = self.selection
        absent = Absent(
            self.subjects, selection.scopes(self.subjects), selection.needs, selection.rows, selection.by
        )
        if selection.needs.absent == "impute":
            absent.require_clear_scopes()
        return absent

    def _variant(self, population: str) -> str:
        """A population with a condition on rows has its own absent subjects. The others share theirs."""
        return (
            population
            if any(map(self._absent.scopes.is_of_a_row, self.selection.populations[population].where))
            else ""
        )

    def _kept_in(self, population: str) -> Mask:
        """The kept rows that also meet the population's conditions on rows."""
        chosen, kept = self.selection.populations[population], self.kept.copy()
        for name in filter(self._absent.scopes.is_of_a_row, chosen.where):
            kept &= satisfying(self.table, name, chosen.where[name], chosen.place)
        return kept

    @cached_property
    def _candidates(self) -> pd.DataFrame:
        found = []
        for variant in dict.fromkeys(map(self._variant, self._members)):
            wanted = [member for name, (member, _) in self._members.items() if self._variant(name) == variant]
            kept = self._kept_in(variant) if variant else self.kept
            if len(cells := self._absent.cells(kept, np.any(wanted, axis=0))):
                found.append(cells.assign(variant=variant))
        return pd.concat(found).set_axis(-1 - np.arange(sum(map(len, found)))) if found else _NO_CELLS

    @cached_property
    def _cells(self) -> pd.DataFrame:
        """The absent subjects who are known to be in a population, and their BY groups."""
        if (cells := self._candidates).empty:
            return cells
        known = np.any([member & (lacks == "") for member, lacks in self._members.values()], axis=0)
        placed: Mask = (cells["is_real"] & (cells["lacks"] == "")).to_numpy() & known[
            cells["subject"].to_numpy()
        ]
        return cells[placed]

    @cached_property
    def _added(self) -> tuple[pd.DataFrame, pd.DataFrame]:
        return self._absent.frame(self._cells) if len(self._cells) else (pd.DataFrame(), pd.DataFrame())

    @cached_property
    def _person(self) -> Any:
        return np.concatenate([self.subjects.of_row[self.kept], self._cells["subject"]])

    @cached_property
    def _whole(self) -> Cohort:
        table, selection, columns = self.table, self.selection, self.selection.needs.given
        frame = pd.DataFrame({role: read_column(table, column) for role, column in columns.items()})
        labels = {role: table.label(column.name) for role, column in columns.items()}
        labels |= {f"by {name}": table.label(name) for name in selection.by}
        labels |= {f"subgroup {name}": table.label(name) for name in selection.subgroups}
        labels |= {f"where {name}": table.label(name) for name in selection.rows.where}
        known = dict(levels(table, selection.categories, table.frame.index[self.kept]))
        cohort = Cohort(frame, columns=columns, labels=labels, levels=known).count("Read")
        cohort = cohort.exclude(~self.kept, f"outside the selection [{describe(selection.rows.where)}]")
        frame, by = cohort.frame, {name: table.labels(name)[self.kept] for name in selection.by}
        if len(self._cells):
            frame = pd.concat([frame, self._added[0]])
            by = {name: pd.concat([values, self._cells[f"by {name}"]]) for name, values in by.items()}
        group, groups = by_groups(by, len(frame))
        frame, visits = frame.assign(group=group), {}
        if "visit" in frame:
            seen = frame.dropna(subset="visit").groupby("group")["visit"].unique()
            visits = {groups[number]: list(values) for number, values in zip(seen.index, seen, strict=True)}
        return replace(cohort, frame=frame, groups=groups, visits=visits)

    def _parts(self) -> "pd.Series[Any]":
        """The same for `by: PARAM` as for `where: {PARAM: Fever}`, so that both meet the same guards."""
        table, rows = self.table, self.selection.rows
        keys = [table.labels(name).to_numpy() for name in self.selection.by]
        keys += [
            table.labels(name).to_numpy()
            if condition.among
            else satisfying(table, name, condition, rows.place)
            for name, condition in rows.where.items()
        ]
        everything = pd.Series(0, table.frame.index)
        return everything.groupby(keys, dropna=False).ngroup() if keys else everything

    def _label_faults(self) -> list[str]:
        table, faults, rows = self.table, [], self._whole.present
        for name in self.selection.by:
            faults += variants(table, name, table.labels(name)[self.kept])
        for role, column in self._whole.columns.items():
            if column.number or role == "subject":
                continue
            found = variants(table, column.name, rows[role], rows["group"])
            for level in column.levels if column.all_levels else ():
                if not (
                    table.matches(column.name, [level]).any() or (self._whole.frame[role] == level).any()
                ):
                    found.append(
                        f"{self.selection.place_of(level)}: '{level}' is not in column {column.name} of "
                        f"{table.file}, which holds {listing(distinct(table.labels(column.name)))}. "
                        "Use one of those."
                    )
            if column.levels and not found:
                found = near_misses(table, column.name, column.levels, rows.index, typos=True)
                found += self._near_misses_in_the_list(column)
            faults += found
        return faults

    def _near_misses_in_the_list(self, column: Column) -> list[str]:
        if not (listed := self.subjects.listed) or self._cells.empty:
            return []
        name = column.name if listed.table.has(column.name) else self.subjects.stand_in(column.name)
        rows = listed.table.frame.index[self._cells["subject"].to_numpy()]
        return near_misses(listed.table, name, column.levels, rows, typos=True) if name else []

    def _with_unplaced(self, cohort: Cohort, population: str) -> Cohort:
        """A subject whose group, arm or stratum is unknown cannot be analysed, and is never just dropped."""
        cells, (member, lacks) = self._candidates, self._members[population]
        if cells.empty:
            return cohort
        who = cells["subject"].to_numpy()
        is_ours = member[who] & self._absent.comparable[who] & (cells["variant"] == self._variant(population))
        column = np.where(is_ours, np.where(lacks[who] == "", cells["lacks"], lacks[who]), "")
        lacking = {name: who[column == name] for name in sorted(set(column) - {""})}
        needs, arm = self.selection.needs, cohort.columns.get("arm")
        imputes = needs.absent == "impute"
        unknown = self._added[1].reindex(cells.index[is_ours].intersection(cohort.frame.index))
        for role in map(str, unknown):
            if imputes or (role == "arm" and not needs.is_within_subject):
                lacking[cohort.columns[role].name] = cells.loc[
                    unknown.index[unknown[role]], "subject"
                ].to_numpy()
        if len(empty := cells[is_ours & ~cells["is_real"]]):
            names = by_groups({name: empty[f"by {name}"] for name in self.selection.by}, len(empty))[1]
            cohort = cohort.warn(
                "groups", f"These groups have no row, and so no result: {listing(names, 5)}."
            )
        sentences = unplaced(self.subjects, lacking, arm.name if arm else None)
        if imputes:
            Problems(f"{self.selection.place_of(name)}: {each}" for name, each in sentences.items()).refuse()
        return cohort.warn("absent", " ".join(sentences.values())) if sentences else cohort

    def _ledger(self, cohort: Cohort, person: Any) -> Ledger:
        frame, (arm, arms) = cohort.frame, cohort.arm_codes
        if (arm < 0).any():
            arm, arms = np.where(arm < 0, len(arms), arm), [*arms, MISSING]
        count = np.floor(np.nan_to_num(cohort.numbers("frequency", 1), nan=1)).clip(0)
        entries = Entries(frame.index.to_numpy(), cohort.group, person, arm, count, np.full(len(frame), -1))
        return Ledger(entries, arms, self.subjects.names)
