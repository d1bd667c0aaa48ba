"""Frank and Tardos's algorithm on fplll, for the norm d + 1."""
from math import gcd

from fpylll import LLL, IntegerMatrix


def multiplier(weights, top, norm):
    """A q that brings every q * weight / top within 1 / norm of an integer."""
    d = len(weights)
    stretch = (norm + 1) ** (d + 1) * 2 ** (d * (d + 1) // 4 + 1)
    rows = [[top] + [stretch * weight for weight in weights]]
    rows += [[stretch * top * (column == i) for column in range(d + 1)] for i in range(1, d + 1)]
    return abs(LLL.reduction(IntegerMatrix.from_matrix(rows), delta=0.99)[0, 0]) // top


def shrink(weights, norm):
    divisor = gcd(*weights)
    if divisor == 0:
        return weights
    weights = [weight // divisor for weight in weights]
    top = max(map(abs, weights))
    q = multiplier([weight for weight in weights if weight], top, norm)
    coarse = [(q * weight + top // 2) // top for weight in weights]
    remainders = [q * weight - top * whole for weight, whole in zip(weights, coarse)]
    assert q > 0 and norm * max(map(abs, remainders)) < top
    fine = shrink(remainders, norm)
    gap = 1 + norm * max(map(abs, fine))
    return [gap * whole + rest for whole, rest in zip(coarse, fine)]


def reduce(weights):
    return shrink(weights, len(weights) + 1)
