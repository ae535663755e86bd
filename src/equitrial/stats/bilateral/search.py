"""Roots of many falling functions at once, when each evaluation is a fit and so worth saving."""

from collections.abc import Callable
from itertools import count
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
    A function that never crosses gives the nearer end.
    """
    which: Indices = np.arange(len(start))
    roots, aim, last_x, last_value = start.copy(), start, start, start
    for steps in count():
        if not len(which):
            break
        x = np.where((low <= aim) & (aim <= high) & (steps < _SECANTS), aim, (low + high) / 2)
        value = falling(x, which)
        low, high = np.where(value > 0, [x, high], [low, x])
        step = value * divide(x - last_x, last_value - value) if steps else value
        settled = (np.hypot(value, step) < _SETTLED) | np.isnan(value)
        roots[which] = np.where(settled, x + step, x)
        going = ~settled & (high - low > WIDTH)
        which, aim, last_x, last_value = which[going], (x + step)[going], x[going], value[going]
        low, high = low[going], high[going]
    # Rounding puts a root that lies on a corner of the likelihood, such as 0 or 1, exactly there.
    return roots.round(11) + 0.0
