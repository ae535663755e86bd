"""Calls of `equitrial.stats` in a case: its defaults, shapes and refusals, which no plan can reach."""

from collections.abc import Iterator, Mapping
from typing import Any, Self

import numpy as np
from pydantic import model_validator

from equitrial import stats
from equitrial.plan.model import Fault, Model, Several, Text
from equitrial.plan.references import Expected
from equitrial.validation.matching import judge
from equitrial.validation.outcomes import Origin, Outcome, behaviour, unplaced


class Call(Model):
    call: Text
    """An expression in the public functions, a few others, and the names that the case gives."""
    gives: Several[Text] = []
    """Its values as printed, row by row. NaN is "."."""
    raises: Text | None = None
    """Or words of its ValueError."""

    @model_validator(mode="after")
    def _expects_one_thing(self) -> Self:
        if bool(self.gives) == bool(self.raises):
            raise Fault("gives", "a call needs either `gives` or `raises`.")
        return self


def called(given: Mapping[str, str], calls: list[Call], origin: Origin, title: str) -> Iterator[Outcome]:
    from equitrial.stats import descriptive  # not on import, which every run would pay for
    from equitrial.stats.imputation.pooling import Rubin

    names: dict[str, Any] = {name: getattr(stats, name) for name in stats.__all__}
    names |= {"np": np, "figures": descriptive, "Rubin": Rubin}  # which no plan can pin
    for name, expression in given.items():
        names[name] = eval(expression, names)
    for each in calls:
        yield _refusal(each, names, origin, title) if each.raises else _values(each, names, origin, title)


def _refusal(call: Call, names: dict[str, Any], origin: Origin, title: str) -> Outcome:
    try:
        eval(call.call, names)
        message = None
    except ValueError as error:
        message = str(error)
    met = message is not None and str(call.raises) in message
    return behaviour(origin.case, title, call.call, f"a refusal with: {call.raises}", message or "none", met)


def _values(call: Call, names: dict[str, Any], origin: Origin, title: str) -> Outcome:
    values = [_plain(value) for value in np.ravel(eval(call.call, names)).tolist()]
    judged = [judge(Expected(printed=text), value) for text, value in zip(call.gives, values, strict=False)]
    met = len(values) == len(call.gives) and all(agrees for agrees, _ in judged)
    rules = "; ".join(dict.fromkeys(rule for _, rule in judged))
    observed = ", ".join("." if value is None else str(value) for value in values)
    return unplaced(origin, title, call.call, ", ".join(call.gives), observed, rules, met)


def _plain(value: float | str) -> float | str | None:
    """As the results table holds it."""
    return value if isinstance(value, str) else None if np.isnan(value) else float(value)
