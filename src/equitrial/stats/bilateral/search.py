"""Roots of many falling functions at once, when each evaluation is a fit and so worth saving."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from equitrial.stats.arrays import Floats, divide

Indices: TypeAlias = NDArray[np.intp]

WIDTH = 1e-12
_SETTLED = 1e-8
_SECANTS = 20


def find_roots(
    falling: Callable[[Floats, Indices], Floats], start: Floats, low: Floats, high: Floats
) -> Floats:
    """Where each function falls through zero between `low` and `high`; NaN where it cannot be evaluated.

    `falling(x, which)` evaluates the functions numbered `which`; each falls about as fast as x rises.
    Secant steps give way to bisection when they leave the bracket or take too long, so jumps are found too.
    A function that never crosses gives the nearer end; the ends are evaluated only if they are equal.
    """
    x = np.where((low < start) & (start < high), start, (low + high) / 2)
    which: Indices = np.arange(len(x))
    roots, steps = x.copy(), 0
    last_x, last_value = x, x
    while len(which):
        value = falling(x, which)
        low, high = np.where(value > 0, [x, high], [low, x])
        step = value * divide(x - last_x, last_value - value) if steps else value
        settled = np.abs(value) + np.abs(step) < _SETTLED
        trusted = (low < x + step) & (x + step < high) & (steps < _SECANTS)
        roots[which] = np.where(settled | trusted | np.isnan(value), x + step, (low + high) / 2)
        going = ~(settled | np.isnan(value)) & (high - low > WIDTH)
        which, last_x, last_value, low, high = which[going], x[going], value[going], low[going], high[going]
        x, steps = roots[which], steps + 1
    # Rounding puts a root that lies on a corner of the likelihood, such as 0 or 1, exactly there.
    return roots.round(11) + 0.0
