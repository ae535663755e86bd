"""One estimate from many data sets, at any shift of the imputed values.

References: Rubin (1987), Multiple Imputation for Nonresponse in Surveys; Barnard and Rubin (1999),
Biometrika 86, 948-955.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from equitrial.stats.arrays import Floats, divide, floats
from equitrial.stats.hypothesis import Verdict
from equitrial.stats.linear import Factor
from equitrial.stats.pivots import TPivot, crossing

FARTHEST = 100
"""How many standard deviations out a tipping point is looked for."""


@dataclass(frozen=True)
class Rubin:
    """Rubin's rules, from the mean estimate, the mean of its variance, and its variance between imputations.

    >>> round(float(Rubin(1.0, within=3.0, between=0.8, replicates=4).pivot.df), 6)
    48.0
    """

    estimate: Floats | float
    within: Floats | float
    between: Floats | float
    replicates: int
    complete_df: float = np.inf
    """Where finite, the degrees of freedom are Barnard and Rubin's."""

    @property
    def total(self) -> Floats:
        return floats(self.within + (1 + 1 / self.replicates) * self.between)

    @property
    def relative_increase(self) -> Floats:
        return divide(self.total, self.within) - 1

    @property
    def missing_information(self) -> Floats:
        """The fraction, with Rubin's degrees of freedom as in PROC MIANALYZE."""
        return 1 - self._information(self._df)

    @property
    def monte_carlo_se(self) -> Floats:
        return floats(np.sqrt(self.between / self.replicates))

    @property
    def _share(self) -> Floats:
        return 1 - divide(self.within, self.total)

    @property
    def _df(self) -> Floats:
        """Rubin's, which are infinite where the imputations agree."""
        with np.errstate(divide="ignore"):
            return (self.replicates - 1) / self._share**2

    def _information(self, df: Floats | float) -> Floats:
        """The fraction that is not missing, allowing for a variance estimated on `df` (their λ)."""
        return (1 - 2 / (df + 3)) * (1 - self._share)

    @property
    def pivot(self) -> TPivot:
        observed = self.complete_df * self._information(self.complete_df)
        with np.errstate(divide="ignore"):
            return TPivot(floats(self.estimate), np.sqrt(self.total), 1 / (1 / self._df + 1 / observed))


@dataclass(frozen=True)
class Pooled:
    """`test` and `reference` are shifts of those arms' imputed values. They broadcast."""

    arms: Factor
    outside: Floats
    replicates: Floats
    """(replicates, arms, 3): each LS mean, and its slopes in the two shifts."""

    def weights(self, arm: object, minus: object = None) -> Floats:
        """Of an LS mean or of a difference; NaN if the data cannot estimate it."""
        weights = self.arms.picking(arm) - (0 if minus is None else self.arms.picking(minus))
        return np.where((np.abs(weights @ self.outside) > 1e-6).any(), np.nan, weights)

    def pivot(self, weights: Floats, test: ArrayLike, reference: ArrayLike) -> TPivot:
        raise NotImplementedError


def _shifts(test: ArrayLike, reference: ArrayLike) -> Floats:
    return floats(np.stack(np.broadcast_arrays(1, test, reference), axis=-1))


@dataclass(frozen=True)
class Imputations(Pooled):
    means: Floats
    """Each LS mean's weights on uncorrelated coefficients with the error's variance."""
    error: Floats
    """That variance, averaged over the imputations: a quadratic form in (1, test, reference)."""
    df: int
    complete: bool
    """Nothing was imputed, so the degrees of freedom are the ANCOVA's own."""

    def rubin(self, weights: Floats, test: ArrayLike, reference: ArrayLike) -> Rubin:
        each, shifts, root = weights @ self.replicates, _shifts(test, reference), weights @ self.means
        within = root @ root * np.vecdot(shifts @ self.error, shifts)
        return Rubin(shifts @ each.mean(axis=0), within, each[:, 0].var(ddof=1), len(each), self.df)

    def pivot(self, weights: Floats, test: ArrayLike, reference: ArrayLike) -> TPivot:
        pivot = self.rubin(weights, test, reference).pivot
        return TPivot(pivot.estimate, pivot.se, self.df) if self.complete else pivot


@dataclass(frozen=True)
class Jackknife(Pooled):
    whole: Floats
    """The estimates from all subjects."""

    def pivot(self, weights: Floats, test: ArrayLike, reference: ArrayLike) -> TPivot:
        each, shifts = weights @ self.replicates, _shifts(test, reference)
        deviations = shifts @ (each - each.mean(axis=0)).T
        variance = (len(each) - 1) / len(each) * np.vecdot(deviations, deviations)
        return TPivot(shifts @ (weights @ self.whole), np.sqrt(variance))


def tipping_point(judge: Callable[[Floats], Verdict], sd: float) -> float:
    """The shift nearest to zero, of either sign, at which the decision changes; NaN if there is none."""
    distances, unshifted = np.geomspace(0.01, FARTHEST, 400), judge(floats(0))

    def nearest(unit: float) -> Floats:
        def margin(distance: Floats) -> Floats:
            excess = judge(unit * distance).p_value - unshifted.hypothesis.alpha
            return -excess if unshifted.shown else excess

        beyond = distances[judge(unit * distances).shown != unshifted.shown]
        return unit * crossing(margin, 0, 0, beyond.min()) if len(beyond) else floats(np.inf)

    found = float(min(nearest(sd), nearest(-sd), key=np.abs))
    return found if np.isfinite(found) else np.nan
