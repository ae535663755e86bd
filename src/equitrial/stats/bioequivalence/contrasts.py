"""The statistics that the FDA scales with: contrasts within subjects, and Howe's bound.

Reference: US Food and Drug Administration, Statistical Approaches to Establishing Bioequivalence
(2026), appendices F and G.
"""

from dataclasses import dataclass

import numpy as np
from scipy import special

from equitrial.stats.arrays import Floats, divide, floats
from equitrial.stats.bioequivalence.crossover import CrossoverFit
from equitrial.stats.linear import Factor, LinearModel, SumOfSquares
from equitrial.stats.pivots import TPivot

_CANCELS = 1e-9


@dataclass(frozen=True)
class Contrasts:
    """On the log scale: test minus reference, and each treatment's variance within subjects."""

    difference: TPivot
    reference: SumOfSquares
    test: SumOfSquares
    subjects: float = np.nan
    """Those behind `difference`."""

    def upper_bound(self, slope: float, alpha: float) -> Floats:
        """Howe's 1 − alpha upper limit of difference² − slope² × the reference's variance."""
        estimate, se, df = self.difference.estimate, self.difference.se, self.reference.df
        square = estimate**2 - se**2
        farthest = np.abs(estimate) - special.stdtrit(self.difference.df, alpha) * se
        allowed = slope**2 * self.reference.mean_square
        shortfall = allowed * (1 - divide(df, special.chdtri(df, alpha)))
        return floats(square - allowed + np.sqrt((farthest**2 - square) ** 2 + shortfall**2))

    @property
    def sd_ratio(self) -> Floats:
        """Test over reference."""
        return floats(np.sqrt(divide(self.test.mean_square, self.reference.mean_square)))

    def sd_ratio_limit(self, alpha: float) -> Floats:
        """The upper end of the ratio's 1 − 2 alpha interval."""
        return floats(self.sd_ratio / np.sqrt(special.fdtri(self.test.df, self.reference.df, alpha)))


def subject_contrasts(fit: CrossoverFit) -> Contrasts:
    """The variances are half those of the replicates' differences, pooled within sequences."""
    occasions = fit.periods.within(fit.cells)
    difference, subjects = _difference(fit, occasions)
    return Contrasts(
        difference, fit.within_subject(False, occasions), fit.within_subject(True, occasions), subjects
    )


def _difference(fit: CrossoverFit, occasions: Factor) -> tuple[TPivot, float]:
    """Mean test minus mean reference in subjects who have every period, with sequences weighing alike.

    NaN unless the periods' effects cancel, as they do in the usual designs. With it, those subjects' number.
    """
    subjects, is_test = fit.model.groups, fit.is_test
    tests, given = (np.bincount(subjects.codes, counts)[subjects.codes] for counts in (is_test, None))
    planned = (fit.cells.averaging(occasions) > 0).sum(axis=1)[fit.cells.codes]
    rows = (given == planned) & (tests > 0) & (tests < given)
    if not rows.any():
        return TPivot(floats(np.nan), floats(np.nan), np.nan), np.nan
    weights = np.where(is_test, divide(1, tests), divide(-1, given - tests))[rows]
    complete, cells = (Factor.of(factor.codes[rows], int(rows.sum())) for factor in (subjects, fit.cells))
    columns = np.vstack([np.reshape(fit.model.response, (-1, len(rows))), fit.periods.indicators().T])
    each = complete.means((columns[:, rows] * weights).T).T * complete.sizes
    responses, periods = np.split(each, [-len(fit.periods.levels)])
    averages = cells.averaging(complete)
    sequences = Factor.of(averages.argmax(axis=0), len(complete.levels))
    model = LinearModel(responses.reshape(*fit.model.response.shape[:-1], -1), sequences, {})
    cancels = np.abs(periods @ averages.mean(axis=0)).max() < _CANCELS
    return model.estimate({}, sequences.balanced if cancels else np.nan), len(complete.levels)
