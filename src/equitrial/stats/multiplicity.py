"""Adjusted p-values. Rejecting where one is below alpha holds the family-wise error at alpha.

References: Holm (1979), Scandinavian Journal of Statistics 6, 65-70; Hochberg (1988), Biometrika 75,
800-802; Bretz, Maurer, Brannath and Posch (2009), Statistics in Medicine 28, 586-604, algorithm 2.
"""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from equitrial.stats.arrays import Floats, divide, floats

Procedure = Literal["all", "bonferroni", "holm", "hochberg"]


def adjusted_p_values(p_values: ArrayLike, procedure: Procedure) -> Floats:
    """The family lies along the last axis. With `all`, no hypothesis is rejected unless each one is.

    >>> adjusted_p_values([0.01, 0.04, 0.03], "holm").round(6).tolist()
    [0.03, 0.06, 0.06]
    """
    p = floats(p_values)
    if procedure == "all":
        return floats(np.broadcast_to(p.max(axis=-1, keepdims=True), p.shape))
    if procedure == "bonferroni":
        return floats(np.minimum(p * p.shape[-1], 1))
    order = np.argsort(p, axis=-1)
    scaled = np.take_along_axis(p, order, axis=-1) * np.arange(p.shape[-1], 0, -1)
    if procedure == "holm":
        stepped = np.maximum.accumulate(scaled, axis=-1)
    elif procedure == "hochberg":
        stepped = np.minimum.accumulate(scaled[..., ::-1], axis=-1)[..., ::-1]
    else:
        raise ValueError(f"procedure is {procedure!r}; it must be all, bonferroni, holm or hochberg")
    return floats(np.minimum(np.take_along_axis(stepped, np.argsort(order, axis=-1), axis=-1), 1))


def graph_p_values(p_values: ArrayLike, weights: ArrayLike, edges: ArrayLike) -> Floats:
    """Each hypothesis starts with its weight of alpha. Once i is rejected, j gets `edges[i][j]` of i's.

    >>> graph_p_values([0.01, 0.04], [0.5, 0.5], [[0, 1], [1, 0]]).tolist()
    [0.02, 0.04]
    """
    p, share, passing = floats(p_values), floats(weights), floats(edges)
    places, adjusted, left = np.arange(p.shape[-1]), np.zeros(p.shape), np.ones(p.shape, bool)
    for _ in places:
        needed = np.where(left, np.fmin(divide(p, share), 1), np.inf)
        # No hypothesis that is left can be rejected at a lower alpha than the next one.
        adjusted = np.where(left, np.maximum(adjusted, needed.min(axis=-1, keepdims=True)), adjusted)
        chosen = places == needed.argmin(axis=-1, keepdims=True)
        left = left & ~chosen
        onward, inward = np.vecmat(chosen, passing), np.matvec(passing, chosen)
        share = share + np.vecdot(share, chosen)[..., None] * onward
        rest = (1 - inward * onward)[..., None]
        through = passing + inward[..., None] * onward[..., None, :]
        # Loops, and edges to what is already rejected, are left in: they pass nothing to the others.
        passing = np.divide(through, rest, out=np.zeros(through.shape), where=rest > 1e-12)
    return adjusted
