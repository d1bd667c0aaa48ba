"""run.py SCRIPT < integers: prints the seconds that the script's reduce() takes, and the bits of its longest result."""
import importlib
import sys
import time

from gmpy2 import mpz

reduce = importlib.import_module(sys.argv[1]).reduce
numbers = [int(mpz(line)) for line in sys.stdin]
start = time.perf_counter()
result = reduce(numbers)
print(time.perf_counter() - start, max(abs(x).bit_length() for x in result))
