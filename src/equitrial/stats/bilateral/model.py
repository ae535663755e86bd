"""Donner's equal-correlation model for one stratum.

`counts` has the axes (cell, arm, ...), and `rates` the axes (arm, ...), with the test arm first. The five
cells are the subjects with 0, 1 and 2 of two organs responding, then those with 0 and 1 of one.
"""

import numpy as np

from equitrial.stats.arrays import Flags, Floats, floats
from equitrial.stats.binomial import quotient_or_zero


def cell_probabilities(rates: Floats, correlation: Floats | float) -> Floats:
    split = rates * (1 - rates) * (1 - correlation)
    return np.maximum(np.stack([1 - rates - split, 2 * split, rates - split, 1 - rates, rates]), 0)


def log_likelihood(counts: Floats, probabilities: Floats) -> Floats:
    with np.errstate(divide="ignore"):
        return floats((counts * np.log(probabilities + (counts == 0))).sum(axis=(0, 1)))


def pairs_and_singles(counts: Floats) -> tuple[Floats, Floats]:
    """The subjects of each arm who have two organs observed, and those who have one."""
    return counts[:3].sum(axis=0), counts[3:].sum(axis=0)


def group_sizes(counts: Floats) -> Floats:
    """For each cell, the subjects of its arm who have the same number of organs observed."""
    return np.repeat(pairs_and_singles(counts), [3, 2], axis=0)


def with_and_without(counts: Floats) -> tuple[Floats, Floats]:
    """The subjects of each arm who have a responding organ, and those who have one that does not respond."""
    return counts[1] + counts[2] + counts[4], counts[0] + counts[1] + counts[3]


def crude_rates(counts: Floats) -> Floats:
    """The share of each arm's organs that respond."""
    pairs, singles = pairs_and_singles(counts)
    return quotient_or_zero(counts[1] + 2 * counts[2] + counts[4], 2 * pairs + singles)


def has_both_arms(counts: Floats) -> Flags:
    return np.asarray(counts.any(axis=0).all(axis=0))


def difference_variance(counts: Floats, rates: Floats, correlation: Floats) -> Floats:
    """The variance of a stratum's difference, by the inverse of the expected information.

    It is the variance under a correlation for each arm, less what is gained by knowing the two to be
    equal. Unlike the information itself, this form stays finite where a cell's probability is zero.
    """
    pairs, singles = pairs_and_singles(counts)
    spread, rest = rates * (1 - rates), 1 - correlation
    inflation = np.maximum(1 + correlation, 1e-300) / 2
    size = pairs + singles * inflation
    of_rate = quotient_or_zero(spread * inflation, size)

    informative = (pairs * spread > 0).all(axis=0)
    pairs, spread, size = (np.where(informative, part, 1) for part in (pairs, spread, size))
    link = correlation * rest * (0.5 - rates)
    of_correlation = rest * (rest * (1 - 2 * correlation) + correlation * (1 + rest) / (2 * spread))
    of_correlation = ((of_correlation - link * link * singles / (spread * size)) / pairs).sum(axis=0)
    gain = quotient_or_zero((link / size).sum(axis=0) ** 2, of_correlation * (of_correlation > 1e-12))
    return floats(np.maximum(of_rate.sum(axis=0) - gain * informative, 0))
