"""The most likely rates and correlation of each stratum, given the difference between its arms.

With t = 1 / (1 − ρ), an arm's log-likelihood is a sum of logarithms of four straight lines,

    with · log π + without · log(1 − π) + m0 · log(t − π) + m2 · log(t − 1 + π) − pairs · log t,

and the cell probabilities are valid just where those lines are not negative. A primal-dual interior-point
method therefore suits it: a line with no count gets a negligible weight, and the
multipliers give the slope of the profile likelihood even on a boundary. Two cases lie outside that
region and have closed forms: ρ = 1, and a rate of exactly 0 or 1, which puts no bound on ρ.

Every function takes `counts` of shape (5, 2, n) and n differences. A solution has four rows: the test
rate, the reference rate, the correlation, and the slope of the log-likelihood in the difference.
"""

import numpy as np

from equitrial.stats.arrays import Floats
from equitrial.stats.bilateral.model import cell_probabilities, crude_rates, log_likelihood, with_and_without
from equitrial.stats.binomial import quotient_or_zero, rates_at_difference

_ITERATIONS = 300
_LEAST_WEIGHT = 1e-14
_REACH = 0.99  # of the way to zero, at most, in one step; much nearer, and the steps can cycle
_SETTLED = 1e-6  # a relative step this small leaves an error of about its square


def solve(counts: Floats, difference: Floats) -> Floats:
    """The solution for strata that have both arms; NaN where the search fails."""
    solution = np.full((4, len(difference)), np.nan)
    discordant = counts[1].any(axis=0)
    inside = discordant & (np.abs(difference) < 1)
    for method, chosen in ((_interior, inside), (_concordant, ~discordant)):
        if chosen.any():
            solution[:, chosen] = method(np.compress(chosen, counts, axis=-1), difference[chosen])

    responding, failing = with_and_without(counts)
    if (uniform := inside & (responding * failing == 0).any(axis=0)).any():
        counts, found = counts[..., uniform], solution[:, uniform]
        rival = _pinned(counts, difference[uniform])
        heights = [log_likelihood(counts, cell_probabilities(fit[:2], fit[2])) for fit in (found, rival)]
        solution[:, uniform] = np.where(heights[1] > heights[0], rival, found)
    return solution


def _concordant(counts: Floats, difference: Floats) -> Floats:
    """No subject has just one of two organs responding, so ρ = 1 and each is a Bernoulli trial."""
    events, subjects = with_and_without(counts)[0], counts.sum(axis=0)
    rates = np.stack(rates_at_difference(events[0], subjects[0], events[1], subjects[1], difference))
    observed = events / subjects
    slope = quotient_or_zero(
        observed[0] - observed[1] - difference, (rates * (1 - rates) / subjects).sum(axis=0)
    )
    return np.stack([*rates, np.ones_like(slope), slope])


def _pinned(counts: Floats, difference: Floats) -> Floats:
    """An arm in which no organ responds, or all do, has that very rate, and the other arm alone sets ρ."""
    responding, failing = with_and_without(counts)
    test_is_free = counts[1, 0] > 0
    pin = np.where(test_is_free, failing[1] == 0, failing[0] == 0)
    direction = np.where(test_is_free, 1, -1)
    rate = pin + direction * difference
    rate = np.where((rate > 0) & (rate < 1), rate, np.nan)
    free = np.where(test_is_free, counts[:, 0], counts[:, 1])
    (none, one, both), (responding, failing) = free[:3], with_and_without(free)

    middle = (one + none) * rate + (one + both) * (1 - rate)
    root = np.sqrt(np.maximum(middle**2 - 4 * (none + one + both) * one * rate * (1 - rate), 0))
    rest = 2 * one / (middle + root)
    # Only the rarer concordant cell can have no probability. Its multiplier follows from the other's.
    minor = np.minimum(rate, 1 - rate)
    commoner = quotient_or_zero(np.where(rate > 0.5, both, none), 1 - rest * minor)
    rarer = (one / rest - commoner * minor) / (1 - minor)
    slope = responding / rate - failing / (1 - rate) + np.where(rate > 0.5, rest, -rest) * (commoner - rarer)
    rates = np.where(test_is_free, [rate, pin], [pin, rate])
    return np.stack([*rates, 1 - rest, direction * slope])


def _interior(counts: Floats, difference: Floats) -> Floats:
    weights = np.maximum([*with_and_without(counts), counts[0], counts[2]], _LEAST_WEIGHT)
    pairs = counts[:3].sum(axis=(0, 1))
    lines = _start(counts, difference)
    multipliers = np.ceil(weights) / lines

    solution = np.full((4, len(difference)), np.nan)
    active = np.arange(len(difference))
    for _ in range(_ITERATIONS):
        pull = weights / lines
        step = _newton_step(lines, multipliers, pull, pairs)
        change = step / lines
        rise = pull / multipliers - 1 - change
        lines = lines + step * (_REACH / np.maximum(-change.min(axis=(0, 1)), _REACH))
        multipliers = multipliers * (1 + np.maximum(rise, -_REACH))
        if (done := (np.abs(change) + np.abs(rise) < _SETTLED).all(axis=(0, 1))).any():
            at, (up, down, none, both) = lines[..., done], multipliers[:, 0][:, done]
            rates = at[0] / (at[0] + at[1])
            solution[:, active[done]] = *rates, 1 - 1 / (at[0, 0] + at[2, 0]), up - down - none + both
            active, weights, pairs, lines, multipliers = (
                np.compress(~done, part, axis=-1) for part in (active, weights, pairs, lines, multipliers)
            )
        if not len(active):
            break
    return solution


def _start(counts: Floats, difference: Floats) -> Floats:
    """The four lines of each arm, at a point inside the region and usually near the maximum."""
    padded = counts + 0.1
    subjects = padded.sum(axis=0)
    (x1, x0), (n1, n0) = crude_rates(padded) * subjects, subjects
    rates = np.stack(rates_at_difference(x1, n1, x0, n0, difference))
    discordant_by_chance = subjects * cell_probabilities(rates, 0)[1]
    t = np.maximum(discordant_by_chance.sum(axis=0) / padded[1].sum(axis=0), 1)
    return np.stack([rates, 1 - rates, t - rates, t - 1 + rates])


def _newton_step(lines: Floats, multipliers: Floats, pull: Floats, pairs: Floats) -> Floats:
    """How each line moves in a Newton step in (π, t).

    The 2 × 2 system is written out so that the huge curvature near a boundary never cancels.
    """
    t = lines[0, 0] + lines[2, 0]
    up, down, none, both = pull[:, 0] + pull[:, 1]
    along_rate, along_t = up - down - none + both, none + both - pairs / t

    curvature = multipliers / lines
    up, down, none, both = curvature[:, 0] + curvature[:, 1]
    sides = up + down
    concave = sides * (none + both) + 4 * none * both
    # The term in log t is convex. Take no more of it than leaves the whole concave.
    convex = np.minimum(multipliers[2:].sum(axis=(0, 1)) / t, 0.9999 * concave / (sides + none + both))
    determinant = concave - convex * (sides + none + both)

    rate = ((none + both - convex) * along_rate - (both - none) * along_t) / determinant
    less = ((sides + 2 * both) * along_t - (2 * both - convex) * along_rate) / determinant
    more = ((sides + 2 * none) * along_t + (2 * none - convex) * along_rate) / determinant
    return np.stack([rate, -rate, less, more])[:, None]
