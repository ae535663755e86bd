"""A t or normal pivot as `Evidence`, the same on the log scale, and the search for other limits."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from equitrial.stats.arrays import Floats, divide, floats
from equitrial.stats.hypothesis import Evidence

_RESOLUTION = np.finfo(float).eps
_MOST_STEPS = 200


@dataclass(frozen=True)
class TPivot:
    """(estimate − effect) / se follows Student's t; with infinite `df`, the standard normal."""

    estimate: Floats
    se: Floats
    df: Floats | float = np.inf

    def statistic(self, null: ArrayLike) -> Floats:
        return divide(self.estimate - floats(null), self.se)

    def p_above(self, null: ArrayLike) -> Floats:
        return floats(special.stdtr(self.df, -self.statistic(null)))

    def p_below(self, null: ArrayLike) -> Floats:
        return floats(special.stdtr(self.df, self.statistic(null)))

    def limits(self, tail: float) -> tuple[Floats, Floats]:
        reach = -special.stdtrit(self.df, tail) * np.where(self.se > 0, self.se, np.nan)
        return self.estimate - reach, self.estimate + reach


@dataclass(frozen=True)
class Exponentiated:
    """Evidence about a ratio, from evidence about its logarithm."""

    log: Evidence
    floor: ClassVar[float] = 0

    @property
    def estimate(self) -> Floats:
        return _exp(self.log.estimate)

    def p_above(self, null: ArrayLike) -> Floats:
        return self.log.p_above(np.log(floats(null)))

    def p_below(self, null: ArrayLike) -> Floats:
        return self.log.p_below(np.log(floats(null)))

    def limits(self, tail: float) -> tuple[Floats, Floats]:
        lower, upper = self.log.limits(tail)
        return _exp(lower), _exp(upper)


def _exp(values: Floats) -> Floats:
    with np.errstate(over="ignore"):
        return floats(np.exp(values))


def crossing(
    falling: Callable[[Floats], Floats], level: ArrayLike, low: ArrayLike, high: ArrayLike
) -> Floats:
    """Where a falling function passes `level`; the nearer end if it never does; NaN where it is NaN.

    Each step goes to the root of the hyperbola through the last three points, or bisects where they are far
    from a line. Unlike SciPy's methods, this never evaluates the ends, where score statistics are often
    undefined.
    """
    level, newest, other = floats(level), floats(low), floats(high)
    span = np.abs(other - newest)
    at_newest, at_other, step = floats(np.inf), floats(-np.inf), (other - newest) / 2
    found = np.zeros((), bool)
    for _ in range(_MOST_STEPS):
        trial = np.where(found, newest, newest + step)
        value = falling(trial) - level
        with np.errstate(all="ignore"):  # the ends' infinite values select bisection
            same_side = (value > 0) == (at_newest > 0)
            dropped, at_dropped = np.where(same_side, newest, other), np.where(same_side, at_newest, at_other)
            other, at_other = np.where(same_side, other, newest), np.where(same_side, at_other, at_newest)
            newest, at_newest, width = trial, value, other - trial
            least = _RESOLUTION * (span + np.abs(newest)) / np.abs(width)
            is_wide = least < 0.5
            found = found | ~(is_wide & (np.abs(value) > 0))
            if found.all():
                break
            bend = (at_dropped - value) / (dropped - newest) * (dropped - other) / (at_dropped - at_other)
            share = np.where(np.abs(np.log(bend)) < 1, value / (value - bend * at_other), 0.5)
            step = width * share.clip(least, 1 - least)
    return np.where(is_wide & np.isnan(value), np.nan, newest)
