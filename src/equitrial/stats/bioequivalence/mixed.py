"""A crossover with random subjects: the EMA's Method B, and the FDA's model, which the EMA calls Method C.

References: EMA/582648/2016 Annex I; US Food and Drug Administration, Statistical Approaches to Establishing
Bioequivalence (2001), appendix E.
"""

from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from equitrial.stats.arrays import Floats, divide
from equitrial.stats.bioequivalence.crossover import CrossoverFit
from equitrial.stats.linear import Factor
from equitrial.stats.mixed import Approximation, MixedFit, Parameter, Patterns, Structure, WaldTest, reml
from equitrial.stats.pivots import Exponentiated, TPivot

Df = Literal["containment", "satterthwaite", "kenward_roger"]


@dataclass(frozen=True)
class MixedCrossover:
    """The coefficients are those of the fixed model's cells, its periods and the test treatment."""

    fixed: CrossoverFit
    fit: MixedFit
    df: Df

    @property
    def _approximation(self) -> Approximation:
        # The covariance is linear in the variances, though it is fitted through their roots.
        return "kenward_roger_linear" if self.df == "kenward_roger" else "satterthwaite"

    def _estimate(self, weights: Floats) -> TPivot:
        pivot = self.fit.estimate(weights, self._approximation)
        return replace(pivot, df=self.fixed.difference.df) if self.df == "containment" else pivot

    @property
    def difference(self) -> TPivot:
        return self._estimate(np.eye(len(self.fit.coefficients))[-1])

    def geometric_mean(self, test: bool) -> Exponentiated:
        return Exponentiated(self._estimate(np.hstack([*self.fixed.balanced, test])))

    @property
    def tests(self) -> dict[str, WaldTest]:
        """Type III. Under containment each term has the denominator that it has in the fixed model."""
        fixed, columns = self.fixed, np.eye(len(self.fit.coefficients))
        periods = columns[len(fixed.cells.levels) : -1]
        steps = [np.diff(periods[own > 0], axis=0) for own in fixed.dosing.averaging(fixed.periods)]
        contrasts = {term: np.hstack(rows) @ columns[:-1] for term, rows in fixed.between_subjects().items()}
        contrasts |= {"Period": np.vstack(steps), "Treatment": columns[-1:]}
        tests = {term: self.fit.test(rows, self._approximation) for term, rows in contrasts.items()}
        if self.df != "containment":
            return tests
        anova = fixed.anova
        return {
            term: test._replace(denominator_df=anova[term].error.df.item()) for term, test in tests.items()
        }

    @property
    def variances(self) -> dict[str, float]:
        """Between and within subjects; NaN for one that the design does not identify."""
        roots = np.where(self.fit.identified, list(self.fit.parameters.values()), np.nan)
        if len(roots) == 2:
            return {"between": roots[0] ** 2, "within": roots[1] ** 2}
        reference, shared, apart, *within = roots
        return {
            "between reference": reference**2,
            "between test": shared**2 + apart**2,
            "correlation": float(divide(np.sign(reference) * shared, np.hypot(shared, apart))),
            "within reference": within[0] ** 2,
            "within test": within[1] ** 2,
        }


def mixed_crossover(fixed: CrossoverFit, by_treatment: bool, df: Df) -> MixedCrossover:
    """Refit one study by REML, or raise NoFit. `by_treatment` gives Method C: each has its own variances."""
    subjects, is_test = fixed.model.groups, fixed.is_test
    treatments = Factor.of(is_test, len(is_test))
    given = treatments.within(subjects).codes
    order = np.argsort(given, kind="stable")
    repeat = np.argsort(order) - np.searchsorted(given[order], given)
    occasions = treatments.within(Factor.of(repeat, len(repeat)))
    treated = treatments.codes[np.unique(occasions.codes, return_index=True)[1]]
    design = np.column_stack([fixed.cells.indicators(), fixed.periods.indicators(), is_test])
    data = Patterns.of(fixed.model.response.ravel(), design, subjects.codes, occasions.codes)
    return MixedCrossover(fixed, reml(data, (_method_c if by_treatment else _method_b)(treated)), df)


def _roots(*names: str) -> list[Parameter]:
    """Roots of variances, so that a boundary is an ordinary minimum at which one of them is zero."""
    return [Parameter(name, 0.6, 1) for name in names]


def _method_b(treated: NDArray[np.intp]) -> Structure:
    def matrix(roots: NDArray[Any]) -> NDArray[Any]:
        between, within = (roots[..., each, None, None] ** 2 for each in (0, 1))
        return np.asarray(between + within * np.eye(len(treated)))

    return Structure(matrix, _roots("between", "within"))


def _method_c(treated: NDArray[np.intp]) -> Structure:
    """SAS's FA0(2): the subjects' covariance of reference and test is given by its Cholesky factor."""

    def matrix(roots: NDArray[Any]) -> NDArray[Any]:
        factor = np.stack([roots[..., treated], roots[..., [2]] * treated], axis=-1)
        return np.asarray(factor @ factor.mT + np.eye(len(treated)) * roots[..., None, 3 + treated] ** 2)

    return Structure(matrix, _roots("reference", "shared", "apart", "within reference", "within test"))
