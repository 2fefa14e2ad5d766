"""Decimal vectors from Python's decimal module, and from exact fractions for the rounding modes that it lacks."""

import decimal
import random
from decimal import Decimal
from fractions import Fraction

from exact_rounding import MODES, round_to_integer
from vector_file import write_vectors

ROUNDINGS = {
    "expand": decimal.ROUND_UP, "trunc": decimal.ROUND_DOWN, "ceil": decimal.ROUND_CEILING,
    "floor": decimal.ROUND_FLOOR, "halfExpand": decimal.ROUND_HALF_UP, "halfTrunc": decimal.ROUND_HALF_DOWN,
    "halfEven": decimal.ROUND_HALF_EVEN, "zeroFiveUp": decimal.ROUND_05UP,
}
FLAGS = {
    decimal.Clamped: "Clamped", decimal.DivisionByZero: "DivideByZero", decimal.Inexact: "Inexact",
    decimal.InvalidOperation: "Invalid", decimal.Overflow: "Overflow", decimal.Rounded: "Rounded",
    decimal.Subnormal: "Subnormal", decimal.Underflow: "Underflow",
}
# The decTest name, Python's name, the number of operands, and how often to pick it.
OPERATIONS = [
    ("add", "add", 2, 8), ("subtract", "subtract", 2, 5), ("multiply", "multiply", 2, 6), ("divide", "divide", 2, 8),
    ("fma", "fma", 3, 3), ("squareroot", "sqrt", 1, 3), ("divideint", "divide_int", 2, 2),
    ("remainder", "remainder", 2, 2), ("remaindernear", "remainder_near", 2, 2), ("quantize", "quantize", 2, 3),
    ("reduce", "normalize", 1, 1), ("plus", "plus", 1, 2), ("minus", "minus", 1, 1), ("abs", "abs", 1, 1),
    ("compare", "compare", 2, 2), ("comparetotal", "compare_total", 2, 1), ("max", "max", 2, 1),
    ("minmag", "min_mag", 2, 1), ("nextplus", "next_plus", 1, 1), ("nextminus", "next_minus", 1, 1),
    ("nexttoward", "next_toward", 2, 1), ("tointegralx", "to_integral_exact", 1, 1), ("logb", "logb", 1, 1),
]
SPECIALS = ["0", "-0", "0E-7", "0E+30", "Infinity", "-Infinity", "NaN", "-NaN7", "sNaN", "sNaN12"]

rng = random.Random(1854)


def mantissa() -> int:
    length = rng.choice([1, 2, 3, 5, 7, 9, 15, 16, 17, 20, 34, 35, 50])
    shape = rng.random()
    if shape < 0.1:
        return 2**53 + rng.randint(-3, 3)
    if shape < 0.2:
        return 10**length - rng.randint(0, 2)
    if shape < 0.35:
        return rng.randrange(1, 10**4) * 5 * 10 ** rng.randrange(length)
    return rng.randrange(10 ** (length - 1), 10**length)


def finite(spread: int) -> str:
    return str(Decimal(f"{rng.choice('+-')}{mantissa()}E{rng.randint(-spread, spread)}"))


def library_case() -> dict:
    op, name, count, _ = rng.choices(OPERATIONS, [weight for *_, weight in OPERATIONS])[0]
    precision = rng.choice([1, 2, 3, 7, 9, 15, 16, 17, 34, 60])
    if op == "nexttoward":
        # At precision 1, libmpdec takes a step down to zero for a normal result, and raises no Underflow.
        precision = max(precision, 2)
    e_max = rng.choice([96, 384, 999_999_999])
    # Python rounds square roots half to even in every context.
    rounding = "halfEven" if op == "squareroot" else rng.choice(list(ROUNDINGS))
    context = {"precision": precision, "rounding": rounding, "eMin": 1 - e_max, "eMax": e_max}
    if rng.random() < 0.3:
        context["clamp"] = True
    spread = rng.choice([2, 2, 8, 30, 100, 400, 999_999_999])
    args = [rng.choice(SPECIALS) if rng.random() < 0.04 else finite(spread) for _ in range(count)]
    oracle = decimal.Context(precision, ROUNDINGS[rounding], 1 - e_max, e_max, 1, int("clamp" in context), [], [])
    result = getattr(oracle, name)(*map(Decimal, args))
    flags = [label for signal, label in FLAGS.items() if oracle.flags[signal]]
    return {"op": op, "args": args, "context": context, "result": str(result), "flags": flags}


def places_case() -> dict:
    """A quotient at a fixed number of places, in any mode."""
    dividend, divisor = finite(6), rng.choice([finite(3), "1", "2", "-8", "0.4"])
    places, rounding = rng.randint(-3, 20), rng.choice(MODES)
    exact = Fraction(dividend) / Fraction(divisor) * Fraction(10) ** places
    rounded = round_to_integer(exact, rounding, 10)
    result = Decimal(f"{'-' if exact < 0 else ''}{abs(rounded)}E{-places}")
    return {
        "op": "dividetoplaces", "args": [dividend, divisor, str(places)], "context": {"rounding": rounding},
        "result": str(result), "flags": [] if rounded == exact else ["Inexact", "Rounded"],
    }


def generate(scale: int = 1) -> list[dict]:
    return [library_case() for _ in range(3500 * scale)] + [places_case() for _ in range(600 * scale)]


if __name__ == "__main__":
    write_vectors("decimal", "decimal", "Python's decimal (libmpdec) and fractions", generate())
