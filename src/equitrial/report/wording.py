"""An analysis in words. The sentences are macros: the method's own template first, then analysis.html."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Self

import pandas as pd
from jinja2 import Environment, UndefinedError
from markupsafe import Markup

from equitrial.report import numbers
from equitrial.report.columns import Columns
from equitrial.report.environment import environment
from equitrial.report.reading import Reading
from equitrial.report.view import Record, View
from equitrial.study.plan import Plan
from equitrial.study.testing import claims

_OVERRULED = {"exploratory": "", "not_tested": "Not tested", "withheld": "Not shown after adjustment"}


@dataclass(eq=False, repr=False)
class Wording(Reading):
    jinja: Environment
    sensitivities: list[Self] = field(default_factory=list, kw_only=True)
    """The sensitivity analyses that test this one."""

    def interval(self, record: Record) -> str:
        columns = Columns(self.scale_of(record["by"]))
        return columns.effect(("ci_lower", "ci_upper"), "").cells([record])[0]

    def estimate(self, record: Record) -> str:
        """Such as 0.9412 (90% CI 0.8634, 1.0260)."""
        scale = self.scale_of(record["by"])
        estimate, lower, upper = (
            scale.show(record[key])
            + scale.unit * (math.isfinite(record[key] or 0) and (key == "estimate" or not scale.words))
            for key in ("estimate", "ci_lower", "ci_upper")
        )
        if record["ci_lower"] is None:
            return estimate
        return (
            f"{estimate} ({numbers.level(record['ci_level'])} {self.say('interval_name')} {lower}, {upper})"
        )

    def p(self, value: float) -> str:
        """What follows "p": "= 0.0031" or "< 0.0001"."""
        shown = numbers.p_value(value, self.columns.alpha)
        return f"{shown[0]}\u00a0{shown[1:]}" if shown[0] in "<>" else f"=\u00a0{shown}"

    def outcome(self, record: Record) -> str:
        """In two or three words: the method's verdict, unless a role or the order of testing overrules it."""
        return _OVERRULED[record["standing"]] if record["standing"] else self.say("outcome", record)

    def notes(self) -> dict[str, list[str]]:
        """Each warning, with the results that it concerns; with none where it concerns them all."""
        concerned: dict[str, list[str]] = defaultdict(list)
        for record in self.results.records("Notes"):
            concerned[self.names.prose(record["note"])].append(self.where(record))
        return {
            note: [] if len(places) >= len(self.primary) else [*filter(None, places)]
            for note, places in concerned.items()
        }

    def disagreements(self) -> list[list[Record]]:
        """The results of each group and comparison on which the populations differ."""
        alike: dict[tuple[str, str], list[Record]] = defaultdict(list)
        for record in self.primary:
            if record["standing"] in (None, "withheld"):
                alike[record["by"], record["comparison"]].append(record)
        return [records for records in alike.values() if len({record["decision"] for record in records}) > 1]

    def agreement(self, other: Self, record: Record) -> str:
        """Whether a sensitivity result leads to this analysis's conclusion: "yes", "no" or why neither."""
        ours = [each for each in self.confirmatory if each["comparison"] == record["comparison"]]
        ours = [each for each in ours if each["by"] == record["by"] or len(self.groups) == 1]
        aims = {each.analysis.claim and each.analysis.claim.type for each in (self, other)}
        if not ours or len(aims) > 1:
            return "another hypothesis"
        if "not_estimable" in (record["decision"], ours[0]["decision"]):
            return "not estimable"
        if record["standing"] not in (None, "withheld"):
            return "not tested"
        # A difference that is shown in both may yet be in opposite directions.
        sides = {
            each["estimate"] > (each["lower_bound"] or each["upper_bound"] or 0)
            for each in (record, ours[0])
            if aims == {"difference"} and each["decision"] == "shown"
        }
        if record["decision"] != ours[0]["decision"] or len(sides) > 1:
            return "no"
        return "up to its tipping point" if other.tips else "yes"

    def agreements(self) -> dict[str, list[str]]:
        """The sensitivity analyses' results, by whether they agree."""
        found = defaultdict(list)
        for other in self.sensitivities:
            for record in other.primary:
                place = other.where(record)
                found[self.agreement(other, record)].append(other.short_title + f" ({place})" * bool(place))
        return dict(found)

    def tally(self) -> dict[str, Counter[str]]:
        """For each population and comparison, how many groups came to each outcome."""
        counts: dict[str, Counter[str]] = defaultdict(Counter)
        for record in self.primary:
            counts[self.where(record, "population", "comparison")][self.outcome(record) or "No verdict"] += 1
        return counts

    def context(self) -> dict[str, Any]:
        return {"a": self.analysis, "s": self, "results": self.results, "col": self.columns}

    @cached_property
    def _modules(self) -> list[object]:
        context = self.context()
        default = self.jinja.get_template("analysis.html").make_module(context)
        own = self.jinja.get_template(f"methods/{self.analysis.method}.html").make_module(
            context | {"default": default}
        )
        return [own, default]

    def part(self, name: str, *arguments: object) -> Markup:
        for module in self._modules:
            if macro := getattr(module, name, None):
                try:
                    return Markup(macro(*arguments).strip())
                except Exception as error:
                    error.add_note(f"methods/{self.analysis.method}.html")  # for `blaming`
                    raise
        raise UndefinedError(f"no template defines the macro '{name}'")

    def say(self, name: str, *arguments: object) -> str:
        """A macro's output as plain text."""
        return str(self.part(name, *arguments).striptags())

    def conclusions(self) -> list[str]:
        """For the terminal and the manifest."""
        return [
            text
            for line in (self.part("conclusions") + self.part("beside_figures")).split("</p>")
            if (text := Markup(line).striptags())
        ]


def link(wordings: Sequence[Wording], plan: Plan) -> None:
    """Tell each analysis its part in the study: its steps in the order of testing, and what it tests."""
    named = {each.analysis.id: each for each in wordings}
    known = claims({name: each.analysis for name, each in named.items()})
    for number, step in enumerate(plan.testing, start=1):
        for claim in (known[name] for name in step.names):
            named[claim.analysis.id].steps.setdefault(claim.row, number)
    for each in wordings:
        each.is_ordered, each.parent = bool(plan.testing), named.get(each.analysis.of or "")
        if each.analysis.role == "sensitivity":
            named[str(each.analysis.of)].sensitivities.append(each)


def conclusions(plan: Plan, results: pd.DataFrame) -> list[dict[str, Any]]:
    """Each analysis's title and conclusion, for the terminal and the manifest."""
    own = dict(list(results.groupby("analysis")))
    wordings = [
        Wording(each, View(own[each.id]), plan.populations, environment(), labels=plan.report.labels)
        for each in plan.analyses
    ]
    link(wordings, plan)
    return [
        {"analysis": each.analysis.id, "title": each.title, "lines": each.conclusions()} for each in wordings
    ]
