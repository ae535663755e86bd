"""The chance that a crossover meets a regulator's rule, from simulated sufficient statistics.

Subjects' effects cancel, and a sequence's means are independent of the variation about them. So a study is a
normal draw for each sequence and period, and a few chi-square draws, however many its subjects. The joint
distribution is exact for complete subjects with no subject-by-treatment interaction.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from scipy import linalg

from equitrial.stats.arrays import Floats, floats
from equitrial.stats.bioequivalence.contrasts import Contrasts
from equitrial.stats.bioequivalence.rules import CONVENTIONAL, REGULATORS, Limits, bioequivalent
from equitrial.stats.linear import SumOfSquares
from equitrial.stats.pivots import Exponentiated, TPivot
from equitrial.stats.power import PowerCurve
from equitrial.stats.spread import coefficient_of_variation, log_sd

REPLICATES = 100_000


@dataclass(frozen=True)
class Studies:
    """Each statistic has an element for each simulated study, and is on the log scale."""

    sequences: Mapping[str, int]
    """The subjects of each, as in {"TRTR": 12, "RTRT": 11}. Each has both treatments."""
    ratio: float
    sds: tuple[float, float]
    """Within subjects: test and reference."""
    rng: np.random.Generator
    replicates: int

    @cached_property
    def _is_test(self) -> Floats:
        return floats([[treatment == "T" for treatment in sequence] for sequence in self.sequences])

    @cached_property
    def _roots(self) -> Floats:
        """Those of the subjects behind each sequence's mean in each period."""
        return np.sqrt(floats(list(self.sequences.values()))).repeat(self._is_test.shape[1])

    @cached_property
    def _errors(self) -> Floats:
        """The errors of those means, each times its root, so that least squares needs no weights."""
        errors = self.rng.standard_normal((self._is_test.size, self.replicates))
        errors *= np.where(self._is_test, *self.sds).reshape(-1, 1)
        return errors

    @cached_property
    def _nuisance(self) -> Floats:
        """The columns of sequence and period."""
        sequences, periods = map(np.eye, self._is_test.shape)
        columns = [sequences.repeat(len(periods), axis=0), np.tile(periods, (len(sequences), 1))]
        return floats(np.hstack(columns) * self._roots[:, None])

    def _squares(self, variance: float, df: int) -> SumOfSquares:
        return SumOfSquares(2 * variance * self.rng.standard_gamma(df / 2, self.replicates), floats(df))

    @cached_property
    def _replicates(self) -> list[SumOfSquares]:
        """Of each treatment's replicates about their subject's mean, within sequences."""
        return [
            self._squares(sd**2, sum((name.count(each) - 1) * (n - 1) for name, n in self.sequences.items()))
            for each, sd in zip("TR", self.sds, strict=True)
        ]

    @cached_property
    def _differences(self) -> dict[tuple[int, int], SumOfSquares]:
        """Of subjects' mean test minus mean reference, within sequences, by the periods on each."""
        df: Counter[tuple[int, int]] = Counter()
        for name, n in self.sequences.items():
            df[name.count("T"), name.count("R")] += n - 1
        test, reference = np.square(self.sds)
        return {(t, r): self._squares(test / t + reference / r, each) for (t, r), each in df.items()}

    def _with_lack_of_fit(self, design: Floats, cells: Floats, parts: Sequence[SumOfSquares]) -> SumOfSquares:
        """The error of a model of these cells: what it leaves of their means, and these other parts."""
        unexplained = linalg.null_space(design[cells > 0].T).T @ np.eye(len(cells))[cells > 0]
        residuals = unexplained @ self._errors
        squares = np.einsum("ij,ij->j", residuals, residuals)
        return _pooled([SumOfSquares(squares, floats(len(unexplained))), *parts])

    def anova(self) -> TPivot:
        """Test minus reference in the model of subject, period and treatment."""
        design = np.column_stack([self._nuisance, self._is_test.ravel() * self._roots])
        weights = np.linalg.pinv(design, 1e-10)[-1]
        scaled = [
            SumOfSquares(each.ss / (1 / t + 1 / r), each.df) for (t, r), each in self._differences.items()
        ]
        error = self._with_lack_of_fit(design, self._roots, [*scaled, *self._replicates])
        se = np.sqrt(weights @ weights * error.mean_square)
        return TPivot(np.log(self.ratio) + weights @ self._errors, se, error.df)

    def reference_error(self) -> SumOfSquares:
        """In the model of subject and period, of the reference's values alone."""
        return self._with_lack_of_fit(self._nuisance, 1 - self._is_test.ravel(), self._replicates[1:])

    def contrasts(self) -> Contrasts:
        tests, references = (
            each / each.sum(axis=1, keepdims=True) for each in (self._is_test, 1 - self._is_test)
        )
        weights = (tests - references).ravel() / self._roots / len(self.sequences)
        error = _pooled(list(self._differences.values()))
        share = sum(1 / n for n in self.sequences.values()) / len(self.sequences) ** 2
        difference = TPivot(
            np.log(self.ratio) + weights @ self._errors, np.sqrt(share * error.mean_square), error.df
        )
        test, reference = self._replicates
        return Contrasts(difference, reference, test)

    def passing(self, limits: Limits, alpha: float) -> float:
        """The share that the rule accepts. Contrasts stand in for the FDA's and Canada's mixed model."""
        contrasts = (
            self.contrasts() if REGULATORS[limits].uses_contrasts or limits == "health_canada" else None
        )
        ratio = Exponentiated(contrasts.difference if contrasts else self.anova())
        reference = contrasts.reference if contrasts else self.reference_error()
        cv = coefficient_of_variation(np.sqrt(reference.mean_square))
        return float(bioequivalent(ratio, limits, cv, alpha=alpha, contrasts=contrasts).shown.mean())


def _pooled(parts: Sequence[SumOfSquares]) -> SumOfSquares:
    return SumOfSquares(floats(sum(each.ss for each in parts)), floats(sum(each.df for each in parts)))


def passing_rate(
    limits: Limits,
    sequences: Mapping[str, int],
    ratio: float,
    cvs: tuple[float, float],
    rng: np.random.Generator,
    alpha: float,
    replicates: int = REPLICATES,
) -> float:
    """At this true ratio, and these true CVs of test and reference. NaN if the study cannot be judged.

    >>> rng = np.random.default_rng(1)
    >>> round(passing_rate("ema_abel", {"TRTR": 14, "RTRT": 14}, 0.9, (0.45, 0.45), rng, 0.05), 2)
    0.81
    """
    if len(sequences) < 2 or sum(sequences.values()) <= len(sequences):
        return np.nan
    test, reference = (float(log_sd(cv)) for cv in cvs)
    return Studies(sequences, ratio, (test, reference), rng, replicates).passing(limits, alpha)


def true_limit(limits: Limits, reference_cv: float) -> float:
    """The upper end of the ratios that the rule means to accept, were the reference's CV known."""
    rule = REGULATORS[limits]
    scaled = float(rule.scaled_limit(log_sd(reference_cv)))
    return float((np.fmin if rule.judges == "both" else np.fmax)(scaled, CONVENTIONAL[1]))


def type_one_error(
    limits: Limits,
    sequences: Mapping[str, int],
    cvs: tuple[float, float],
    rng: np.random.Generator,
    alpha: float,
    replicates: int = REPLICATES,
) -> float:
    """The chance to pass at `true_limit`. It can exceed alpha, since the study estimates its own limits."""
    return passing_rate(limits, sequences, true_limit(limits, cvs[1]), cvs, rng, alpha, replicates)


def scaled_power(
    limits: Limits,
    sequences: Sequence[str],
    ratio: float,
    cvs: tuple[float, float],
    rng: np.random.Generator,
    alpha: float,
    replicates: int = REPLICATES,
) -> PowerCurve:
    """Every size starts from the same random numbers, which keeps the curve smooth for the search."""

    @cache
    def at(*sizes: float) -> float:
        subjects = dict(zip(sequences, map(int, sizes), strict=True))
        return passing_rate(limits, subjects, ratio, cvs, deepcopy(rng), alpha, replicates)

    return PowerCurve(lambda sizes: floats(np.vectorize(at, otypes=[float])(*sizes)), (1,) * len(sequences))
