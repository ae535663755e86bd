"""The mixed model for repeated measures: a mean for each visit, and errors correlated within a subject.

Reference: SAS Institute Inc., SAS/STAT User's Guide, The MIXED Procedure.
"""

from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import linalg

from equitrial.stats.arrays import Flags, Floats, divide, floats
from equitrial.stats.mixed import STRUCTURES, Approximation, MixedFit, NoFit, Patterns, WaldTest, reml
from equitrial.stats.pivots import TPivot
from equitrial.stats.predictors import Predictors

ARM = ("arm",)  # cannot clash with the name of a factor or covariate
VisitEffect = Literal["by_arm", "common", "none"]
_MOST_COLLINEAR = 1e6
"""Rounding in Kenward and Roger's adjustment grows with the square of this, and here reaches 1e-5."""


@dataclass(frozen=True)
class Crossing:
    """Each coefficient multiplies one column of the predictors, at one visit or at all."""

    column: NDArray[np.intp]
    profile: Floats
    """(visits, coefficients)"""

    @classmethod
    def of(cls, crossed: Flags, visits: int) -> Self:
        blocks = [np.eye(visits) if by_visit else np.ones((visits, 1)) for by_visit in crossed]
        return cls(np.repeat(np.arange(len(crossed)), np.where(crossed, visits, 1)), np.hstack(blocks))

    def design(self, predictors: Floats, visit: NDArray[np.intp] | slice) -> Floats:
        return floats(predictors[..., self.column] * self.profile[visit])

    def contrast(self, predictors: Floats, weights: Floats) -> Floats:
        """Of the predictors' columns, summed over the visits with these weights."""
        return floats(predictors[..., self.column] * (weights @ self.profile))


def in_words(structure: str) -> str:
    kind, heterogeneous, _ = structure.partition("_heterogeneous")
    name = {"toeplitz": "Toeplitz", "ar1": "first-order autoregressive"}.get(kind, kind.replace("_", "-"))
    return (
        f"{'an' if kind == 'unstructured' else 'a'} {'heterogeneous ' * bool(heterogeneous)}{name} covariance"
    )


def fit_identified(data: Patterns, structure: str, start: Floats | None = None) -> MixedFit:
    fit = reml(data, STRUCTURES[structure](data.present.shape[1]), start)
    if not fit.identified.all():
        unknown = np.array(list(fit.parameters))[~fit.identified]
        more = f" and {len(unknown) - 1} more of its parameters" if len(unknown) > 1 else ""
        raise NoFit(f"the data say nothing of {unknown[0]}{more}")
    return fit


@dataclass(frozen=True)
class MmrmFit:
    """`at` numbers the visits to average. Whatever the data cannot estimate is NaN."""

    model: MixedFit
    structure: str
    failures: Mapping[str, str]
    """Why each structure that came before it gave no fit."""
    approximation: Approximation
    predictors: Predictors
    crossing: Crossing
    crossed: Collection[Hashable]
    """The terms with an effect for each visit; None stands for the intercept."""

    @property
    def visits(self) -> int:
        return len(self.crossing.profile)

    @property
    def deviance(self) -> float:
        """−2 REML log likelihood, which depends on the covariates' units. The design's are standard."""
        spreads = np.ones(self.predictors.matrix.shape[1])
        for name in self.predictors.covariates:
            spreads[self.predictors.columns(name)] = self.predictors.spread(name)
        kept = self.model.data.basis.to_design.any(axis=1)
        return self.model.deviance + 2 * float(np.log(spreads[self.crossing.column[kept]]).sum())

    def difference(self, test: object, reference: object, at: Sequence[int]) -> TPivot:
        return self._estimate(self.predictors.difference(ARM, test, reference), at)

    def ls_mean(self, arm: object, at: Sequence[int]) -> TPivot:
        """The mean over equally weighted levels of each factor, with covariates at their mean over rows."""
        return self._estimate(self.predictors.at({ARM: arm}), at)

    def slope(self, covariate: Hashable, at: Sequence[int]) -> TPivot:
        return self._estimate(
            divide(self.predictors.columns(covariate), self.predictors.spread(covariate)), at
        )

    def type3(self, term: Hashable, by_visit: bool = False) -> WaldTest:
        """The test of a term, or of its product with the visit; for the visit itself, of None by visit.

        As in PROC MIXED, the visit is tested with every covariate at zero.
        """
        if term is None:
            rows = self.predictors.at(dict.fromkeys(self.predictors.covariates, 0))[None]
        else:
            rows = np.eye(self.predictors.matrix.shape[1])[self.predictors.columns(term)]
            rows = rows[:-1] - rows[-1] if term in self.predictors.factors else rows
        each = np.eye(self.visits)
        weights = each[:-1] - each[-1] if by_visit else np.ones(self.visits)
        contrasts = self.crossing.contrast(rows[:, None], weights).reshape(-1, len(self.crossing.column))
        test = self.model.test(contrasts, self.approximation)
        # With an empty cell, what is left of a main effect would be another hypothesis.
        is_main = term is None or (term in self.crossed and not by_visit)
        return WaldTest(np.nan, 0, np.nan) if is_main and test.numerator_df < len(contrasts) else test

    def interaction(self, cells: Sequence[tuple[object, object]], at: Sequence[int]) -> WaldTest:
        """For a model whose "arms" number the `cells` of two factors: that the factors' effects add."""
        levels = [cells[level] for level in self.predictors.factors[ARM].levels]
        additive = Predictors.of(dict(enumerate(zip(*levels, strict=True)))).matrix
        means = np.eye(self.predictors.matrix.shape[1])[self.predictors.columns(ARM)]
        contrasts = self.crossing.contrast(linalg.null_space(additive.T).T @ means, self._weights(at))
        return self.model.test(contrasts, self.approximation)

    def _weights(self, at: Sequence[int]) -> Floats:
        return floats(np.eye(self.visits)[list(at)].mean(axis=0))

    def _estimate(self, predictors: Floats, at: Sequence[int]) -> TPivot:
        return self.model.estimate(self.crossing.contrast(predictors, self._weights(at)), self.approximation)


def mmrm(
    response: ArrayLike,
    arm: ArrayLike,
    subject: ArrayLike,
    visit: ArrayLike,
    covariates: Mapping[str, ArrayLike] | None = None,
    factors: Mapping[str, ArrayLike] | None = None,
    by_visit: Collection[str] = (),
    visit_effect: VisitEffect = "by_arm",
    covariance: str | Sequence[str] = "unstructured",
    df: Approximation = "kenward_roger",
) -> MmrmFit:
    """Fit one row an observation by REML, with the first `covariance` that can be fitted, or raise NoFit.

    The visits are numbers. Only their order counts, and `at` numbers them from 0.

    >>> values = [1, 3, 2, 6, 3, 6, 2, 2, 1, 3, 3, 4]
    >>> fit = mmrm(values, list("TTTTTTRRRRRR"), list("aabbccddeeff"), [4, 8] * 6)
    >>> effect = fit.difference("T", "R", at=[1])
    >>> round(float(effect.estimate), 6), round(float(effect.df), 4)
    (2.0, 4.0)
    """
    if by_visit and visit_effect == "none":
        raise ValueError("a term can be crossed with the visit only if the visit has an effect")
    predictors = Predictors.of({ARM: arm, **(factors or {})}, covariates)
    if unknown := set(by_visit) - {*predictors.factors, *predictors.covariates}:
        raise ValueError(f"by_visit names {sorted(unknown)}, which are neither covariates nor factors")
    effects: dict[str, list[Hashable]] = {"by_arm": [None, ARM], "common": [None], "none": []}
    crossed = [*effects[visit_effect], *by_visit]
    visits, place = np.unique(floats(visit), return_inverse=True)
    crossing = Crossing.of(crossed_columns(predictors, crossed), len(visits))
    data = Patterns.of(response, crossing.design(predictors.matrix, place), subject, place)
    failures: dict[str, str] = {}
    for structure in [covariance] if isinstance(covariance, str) else covariance:
        try:
            model = fit_identified(data, structure)
            if df != "satterthwaite" and model.collinearity > _MOST_COLLINEAR:
                raise NoFit("the visits are too closely correlated for the Kenward-Roger adjustment")
        except NoFit as failure:
            failures[structure] = str(failure)
        else:
            return MmrmFit(model, structure, failures, df, predictors, crossing, crossed)
    raise NoFit(reasons(failures))


def reasons(failures: Mapping[str, str]) -> str:
    return "; ".join(f"with {in_words(name)}, {why}" for name, why in failures.items())


def crossed_columns(predictors: Predictors, terms: Collection[Hashable]) -> Flags:
    crossed = np.zeros(predictors.matrix.shape[1], dtype=bool)
    crossed[0] = None in terms
    for term in terms:
        crossed |= predictors.columns(term)
    return crossed
