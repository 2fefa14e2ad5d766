"""Binary floating-point vectors from exact fractions. MPFR confirms every value in the rounding modes that it has."""

import math
import random
from fractions import Fraction

import gmpy2

from exact_rounding import MODES, round_in_context
from vector_file import write_vectors

MPFR_MODES = {
    "halfEven": gmpy2.RoundToNearest, "trunc": gmpy2.RoundToZero, "ceil": gmpy2.RoundUp, "floor": gmpy2.RoundDown,
    "expand": gmpy2.RoundAwayZero,
}
FORMATS = [(11, 15), (24, 127), (53, 1023), (113, 16383), (2, 3), (3, None), (53, None), (64, None), (256, None)]

rng = random.Random(2008)


def hex_text(value: Fraction) -> str:
    """The form of C's %a, with no trailing zeros."""
    if value == 0:
        return "0x0p+0"
    mantissa, exponent = abs(value.numerator), 1 - value.denominator.bit_length()
    top = mantissa.bit_length() - 1
    digits = f"{mantissa << (-top % 4):x}"[1:].rstrip("0")
    return f"{'-' if value < 0 else ''}0x1{'.' if digits else ''}{digits}p{exponent + top:+d}"


def operand(precision: int, spread: int) -> Fraction:
    bits = rng.choice([1, 3, precision, precision, precision + 5, 53, 54])
    mantissa = rng.choice([2**bits - 1, 2**bits + 1] + [rng.getrandbits(bits) | 1] * 6)
    return rng.choice([1, -1]) * mantissa * Fraction(2) ** (rng.randint(-spread, spread) - bits)


def square_root(value: Fraction) -> Fraction:
    """The root if it is exact; otherwise a fraction so near it that no rounding boundary lies between them."""
    scale = 2 ** (value.denominator.bit_length() + 300)
    square = int(value * scale * scale)
    root = math.isqrt(square)
    return Fraction(root, scale) if root * root == square else Fraction(2 * root + 1, 2 * scale)


OPERATIONS = {
    "add": (2, lambda a, b: a + b),
    "subtract": (2, lambda a, b: a - b),
    "multiply": (2, lambda a, b: a * b),
    "divide": (2, lambda a, b: a / b),
    "multiplyAndAdd": (3, lambda a, b, c: a * b + c),
    "sqrt": (1, square_root),
    "roundToPrecision": (1, lambda a: a),
    "pow": (1, None),
    "fromString": (0, None),
}


def confirm(exact: Fraction, rounded: Fraction | None, context: dict) -> None:
    settings = {"precision": context["precision"], "round": MPFR_MODES[context["rounding"]]}
    if "eMax" in context:
        least = context["eMin"] - context["precision"] + 2
        settings.update(emin=least, emax=context["eMax"] + 1, subnormalize=True)
    with gmpy2.local_context(gmpy2.context(**settings)):
        value = gmpy2.mpfr(gmpy2.mpq(exact.numerator, exact.denominator))
    assert (None if gmpy2.is_infinite(value) else Fraction(*map(int, value.as_integer_ratio()))) == rounded, (exact, context)


def case() -> dict | None:
    precision, e_max = rng.choice(FORMATS)
    context = {"precision": precision, "rounding": rng.choice(MODES + ["halfEven"] * 3)}
    if e_max:
        context.update(eMin=1 - e_max, eMax=e_max, clamp=True)
    op = rng.choice(list(OPERATIONS))
    count, exact_result = OPERATIONS[op]
    spread = rng.choice([2, precision + 3, min(e_max or 300, 1023) + precision])
    values = [operand(precision, 4 if op == "pow" else spread) for _ in range(count)]
    if op == "sqrt":
        values = [abs(values[0])]
    args = [hex_text(value) for value in values]
    if op == "pow":
        args.append(str(rng.choice([-1, 1]) * rng.choice([1, 2, 3, 7, 40, 200])))
        exact = values[0] ** int(args[1])
    elif op == "fromString":
        args = [f"{rng.randrange(1, 10 ** rng.randint(1, 40))}e{rng.randint(-spread, spread) // 3}"]
        exact = Fraction(args[0])
    else:
        exact = exact_result(*values)
    if exact == 0:
        return None
    rounded, flags = round_in_context(exact, context, 2)
    if context["rounding"] in MPFR_MODES:
        confirm(exact, rounded, context)
    text = "Infinity" if rounded is None else hex_text(abs(rounded))
    return {
        "op": op, "args": args, "context": context, "result": f"{'-' if exact < 0 else ''}{text}",
        "flags": flags, "ignoreFlags": ["Rounded", "Clamped"],
    }


def generate(scale: int = 1) -> list[dict]:
    return list(filter(None, (case() for _ in range(2400 * scale))))


if __name__ == "__main__":
    write_vectors("binary", "binary", "Python's fractions, confirmed by MPFR", generate())
