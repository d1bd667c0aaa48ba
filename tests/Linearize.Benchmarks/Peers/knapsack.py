"""fplll's LLL, with its default choice of precision, on the rows (weight, unit vector). Returns the first row."""
from fpylll import LLL, IntegerMatrix


def reduce(weights):
    basis = IntegerMatrix(len(weights), len(weights) + 1)
    for i, weight in enumerate(weights):
        basis[i, 0], basis[i, i + 1] = weight, 1
    return list(LLL.reduction(basis, delta=0.99)[0])
