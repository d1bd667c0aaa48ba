"""The plain sieve on fplll, for the norm d + 1: LLL alone, and bounds from Gram-Schmidt lengths.

It handles one level, which is all that long, unrelated weights have, and it spends no time on checking its proof.
"""
from fpylll import GSO, LLL, IntegerMatrix
from gmpy2 import mpz

UNIT = 2**16


def descend(weights, radius):
    """Rows u, and the shape of the basis (u, C u.w) once every Gram-Schmidt square is above 2 radius^2."""
    d = len(weights)
    rows = [[int(i == j) for j in range(d)] for i in range(d)]
    for shift in range(max(weights).bit_length(), 0, -max(1, d // 8)):
        values = [sum(u * w for u, w in zip(row, weights)) for row in rows]
        basis = IntegerMatrix.from_matrix(
            [[UNIT * u for u in row] + [UNIT * v >> shift] for row, v in zip(rows, values)])
        LLL.reduction(basis, delta=0.99)
        rows = [[u // UNIT for u in list(row)[:d]] for row in basis]
        shape = GSO.Mat(basis, float_type="ld")
        shape.update_gso()
        if min(shape.r()) > 2 * (UNIT * radius) ** 2:
            return rows, [row[d] / UNIT for row in basis], shape
    raise ValueError("The weights are too short for the sieve.")


def eliminate(matrix):
    """Bareiss's elimination, in place."""
    previous = 1
    for k in range(len(matrix)):
        found = next(i for i in range(k, len(matrix)) if matrix[i][k])
        matrix[k], matrix[found] = matrix[found], matrix[k]
        pivot = matrix[k]
        for row in matrix[k + 1:]:
            row[k + 1:] = [(x * pivot[k] - row[k] * p) // previous for x, p in zip(row[k + 1:], pivot[k + 1:])]
        previous = pivot[k]
    return matrix


def round_values(values, shape, radius):
    """Integers near ratio * value, for the first ratio that the proof allows."""
    squares = [square / UNIT**2 for square in shape.r()]
    room, ratio = 1 - radius**2 / min(squares), 0.25 / radius
    while True:
        rounded, errors = [], []
        for i, value in enumerate(values):
            centre = ratio * value + sum(shape.get_mu(i, j) * error for j, error in enumerate(errors))
            rounded.append(round(centre))
            errors.append(rounded[-1] - centre)
        if sum(error**2 / square for error, square in zip(errors, squares)) < ratio**2 * room:
            return rounded
        ratio *= 1.25


def reduce(weights):
    d = len(weights)
    rows, values, shape = descend(weights, d + 1)
    system = eliminate([list(map(mpz, row + [y])) for row, y in zip(rows, round_values(values, shape, d + 1))])
    reduced = []
    for i in reversed(range(d)):
        reduced.insert(0, (system[i][d] - sum(u * x for u, x in zip(system[i][i + 1:], reduced))) // system[i][i])
    return reduced
