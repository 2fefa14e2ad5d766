"""Vectors for the elementary functions. Given a count, a seed and any names of functions, it prints such cases instead."""

import json
import random
import sys
from itertools import product

import gmpy2
from gmpy2 import mpfr

from exact_rounding import MODES
from math_oracle import FUNCTIONS, HALF_TURNS, SPECIAL, UNARY, Number, evaluate, leading_digits, working
from vector_file import write_vectors

IGNORED = ["Rounded", "Clamped"]
OPERATIONS = UNARY + ["exp", "log", "sin", "pow", "pow", "pow", "root", "hypot", "atan2"]
FURTHER = SPECIAL + ["logBase"]
GAMMAS = ("gamma", "logGamma")
PAIRS = [("exp", "log"), ("expm1", "log1p"), ("sin", "asin"), ("cos", "acos"), ("tan", "atan"),
         ("sinh", "asinh"), ("cosh", "acosh"), ("tanh", "atanh")]
INVERSES = {
    **{a: FUNCTIONS[b] for pair in PAIRS for a, b in (pair, pair[::-1])},
    "log2": gmpy2.exp2, "log10": gmpy2.exp10, "cbrt": lambda x: x**3,
}

rng = random.Random(1614)


def random_number(radix: int, precision: int, place: int) -> Number:
    length = rng.choice([1, 2, precision, precision, precision, precision + 7])
    mantissa = rng.choice([radix**length - 1] + [rng.randrange(radix ** (length - 1), radix**length)] * 9)
    return Number(rng.choice([1, 1, -1]) * mantissa, place - length + 1, radix)


def shortened(value: mpfr, radix: int, length: int) -> Number | None:
    if not gmpy2.is_regular(value) or abs(gmpy2.get_exp(value)) > 2000:
        return None
    digits, exponent = leading_digits(value, radix, max(length, 2), gmpy2.RoundToNearest)
    return Number(digits if value > 0 else -digits, exponent, radix)


def beside(point: int, places: int, radix: int, precision: int) -> Number:
    """A number next to point / radix^places."""
    step = random_number(radix, precision, -places - rng.randint(1, precision + rng.choice([5, 80])))
    return Number(point * radix ** (-places - step.exponent) + step.mantissa, step.exponent, radix)


def zero_of_log_gamma(start: str, bits: int) -> mpfr:
    """By Newton's method from 24 right bits. Only the last step has the full precision, which is dear."""
    if bits <= 24:
        return mpfr(start)
    zero = zero_of_log_gamma(start, bits // 2 + 8)
    with working(bits + 16):
        return zero - FUNCTIONS["logGamma"](zero) / gmpy2.digamma(zero)


def special_argument(op: str, radix: int, precision: int) -> Number | None:
    """Next to poles, zeros and exact values, and on both sides of each change of method."""
    if op in HALF_TURNS:
        quarters = rng.randint(-9, 9) * radix**2 // 4
        return rng.choice([Number(quarters, -2, radix), beside(quarters, 2, radix, precision)])
    if op not in GAMMAS:
        reach = rng.choice([3, 2 * (precision * (1 if radix == 2 else 3.3) + 40) ** 0.5])
        return shortened(mpfr(rng.uniform(-reach / 3, reach)), radix, precision)
    whole = rng.choice([1, 2, rng.randint(-4, 4), rng.randint(-40, 60), rng.randint(-400, 400)])
    if op == "logGamma" and rng.randrange(4) == 0:
        start = rng.choice(["-2.457024738", "-2.747682647", "-3.143580888", "-3.955294285"])
        length = precision + rng.randint(0, 20)
        bits = length * (1 if radix == 2 else 4) + 64
        with working(bits):
            return shortened(zero_of_log_gamma(start, bits), radix, length)
    return rng.choice([Number(whole, 0, radix), beside(whole, 0, radix, precision), beside(whole, 0, radix, precision)])


def argument(op: str, radix: int, precision: int) -> Number | None:
    """Ordinary, small and large numbers, and those where cancellation or a near tie makes rounding hard."""
    if op in SPECIAL and rng.randrange(2) == 0:
        return special_argument(op, radix, precision)
    # MPFR takes seconds over a gamma that needs thousands of digits.
    far = 200 if op in GAMMAS else 3000
    kind = rng.randrange(12)
    reach = 7 if radix == 2 else 2
    if kind < 4:
        return random_number(radix, precision, rng.randint(-reach, reach // 2))
    if kind < 6:
        return random_number(radix, precision, -rng.randint(1, rng.choice([10 * reach, 2 * precision + 10, far])))
    if kind < 8:
        return random_number(radix, precision, rng.randint(0, rng.choice([2 * reach, 4 * reach, 4 * reach, far])))
    if kind == 8:
        step = random_number(radix, precision, -rng.randint(1, precision + 5))
        return Number(rng.choice([1, 1, -1]) * (radix**-step.exponent + step.mantissa), step.exponent, radix)
    with working(12 * precision + 200):
        if kind == 9 and op in ("sin", "cos", "tan"):
            turns = rng.choice([1, 2, 3, -4, rng.getrandbits(40) + 1])
            return shortened(turns * gmpy2.const_pi() / 2, radix, rng.choice([1, 2]) * precision)
        if op not in INVERSES:
            return random_number(radix, precision, rng.randint(-reach, reach))
        # The preimage of a representable number or of a midpoint.
        halves = 2 * rng.randrange(radix ** (precision - 1), radix**precision) + rng.randrange(2)
        target = halves * gmpy2.mpq(radix) ** (rng.randint(-reach, 1) - precision) / 2
        return shortened(INVERSES[op](mpfr(target)), radix, precision + rng.randint(1, 20 * reach))


def exact_arguments(op: str, radix: int) -> list | None:
    """Arguments with a rational result, or one step away from them."""
    base, shift, miss = rng.randint(1, 40), rng.randint(-3, 3), rng.choice([0, 0, 0, 1])
    if op in ("log2", "log10"):
        count = rng.randint(1, 40)
        twos = [Number(2**count + miss, 0, radix), Number(5**count + miss, -count, radix)]
        return [rng.choice(twos if op == "log2" else [Number(10**count + miss, shift * (radix == 10), radix)])]
    if op == "logBase":
        powers = [rng.randint(1, 12), rng.choice([1, 2, 3, 4, 5, 8])]
        common = rng.choice([Number(base, shift, radix), Number(2, 0, radix)])
        x, y = (Number(common.mantissa**count, common.exponent * count, radix) for count in powers)
        return [x._replace(mantissa=x.mantissa + miss), rng.choice([y, y, Number(5**powers[1], -powers[1], radix)])]
    if op == "hypot":
        other = base + rng.randint(1, 300)
        return [Number(other**2 - base**2 + miss, shift, radix), Number(-2 * other * base, shift, radix)]
    degree = {"sqrt": 2, "cbrt": 3, "root": rng.choice([1, 2, 3, 5, 12]), "pow": rng.choice([1, 2, 4, 5, 8])}.get(op)
    if degree is None or (op == "pow" and radix**3 % degree):
        return None
    x = Number(base**degree + miss, shift * degree, radix)
    if op == "pow":
        return [x, Number(rng.choice([-7, -3, -1, 1, 3, 9, 41]) * radix**3 // degree, -3, radix)]
    return [x, rng.choice([1, -1]) * degree] if op == "root" else [x]


def arguments(op: str, radix: int, precision: int) -> list | None:
    args = exact_arguments(op, radix) if rng.randrange(5) == 0 else None
    if args is None:
        args = [argument(op, radix, precision) for _ in range(2 if op in ("pow", "hypot", "atan2", "logBase") else 1)]
        if op == "root":
            args.append(rng.choice([1, -1]) * rng.choice([2, 3, 4, 7, 17, 100, 1001]))
    if None in args or any(isinstance(x, Number) and x.mantissa == 0 for x in args):
        return None
    # The special values have vectors of their own.
    return None if abs(args[0].value()) == 1 and op in ("pow", "root") else args


def case(radix: int, bits: int, op: str | None = None) -> dict:
    precision = bits if radix == 2 else max(bits * 3 // 10, 1)
    while True:
        context = {"precision": precision, "rounding": rng.choice(MODES + ["halfEven"] * 3)}
        if rng.randrange(4) == 0:
            e_max = rng.choice([3, 15, 99, 1023])
            context.update(eMin=1 - e_max, eMax=e_max)
        name = op or rng.choice(OPERATIONS + FURTHER * (bits < 5000))
        args = [] if name in ("pi", "e") else arguments(name, radix, precision)
        outcome = args is not None and evaluate(name, args, context, radix)
        if outcome:
            return {"op": name, "args": [str(x) for x in args], "context": context, "result": outcome[0],
                    "flags": outcome[1], "ignoreFlags": IGNORED}


SPECIALS = {"0x0p+0": 0.0, "-0x0p+0": -0.0, "Infinity": "inf", "-Infinity": "-inf", "NaN": "nan", "0x1p+0": 1,
            "-0x1p+0": -1, "0x1p-1": 0.5, "-0x1p-1": -0.5, "0x1p+1": 2, "-0x1.8p+1": -3}


def special_case(op: str, texts: tuple) -> dict:
    """Straight from MPFR, whose NaN flag, unlike IEEE 754's Invalid, is also raised by a quiet NaN."""
    with working(53) as context:
        value = FUNCTIONS[op](*(mpfr(SPECIALS[text]) if text in SPECIALS else int(text) for text in texts))
        raised = {"Inexact": context.inexact, "DivideByZero": context.divzero,
                  "Invalid": gmpy2.is_nan(value) and "NaN" not in texts}
    if gmpy2.is_regular(value):
        result = str(Number(*map(int, value.as_mantissa_exp()), 2))
    else:
        name = "NaN" if gmpy2.is_nan(value) else "0x0p+0" if value == 0 else "Infinity"
        result = "-" * (name != "NaN" and gmpy2.is_signed(value)) + name
    return {"op": op, "args": list(texts), "context": {"precision": 53, "rounding": "halfEven"}, "result": result,
            "flags": [flag for flag in raised if raised[flag]], "ignoreFlags": IGNORED}


def further_cases(radix: int) -> list[dict]:
    cases = [case(radix, bits or usual_bits(), op) for op in FURTHER for bits in [2, 700, 1100, 3400] + [None] * 66]
    return cases + [special_case(op, (x,)) for op in SPECIAL for x in SPECIALS if radix == 2]


def special_cases() -> list[dict]:
    return (
        [special_case(op, (x,)) for op in UNARY for x in SPECIALS]
        + [special_case(op, pair) for op in ("pow", "atan2", "hypot") for pair in product(SPECIALS, repeat=2)]
        + [special_case("root", pair) for pair in product(SPECIALS, ["1", "2", "3", "4"])]
    )


def usual_bits() -> int:
    return rng.choice([rng.randint(2, 12), rng.randint(2, 70), 24, 53, 114, rng.randint(70, 300)])


def vectors(radix: int) -> list[dict]:
    """Every function at many precisions, and the three kernels past the largest table."""
    cases = [case(radix, bits or usual_bits(), op) for op in OPERATIONS for bits in [2, 700, 1100] + [None] * 47]
    cases += [case(radix, bits, op) for op in ("pi", "e") for bits in (2, 3, 24, 53, 114, 256, 1100, 3400)]
    return cases + [case(radix, bits, op) for op in ("exp", "log", "sin", "atan") for bits in (3000, 10_400)]


def stream(count: int, names: list[str]) -> None:
    for index in range(count):
        # Long cases are few, for their cost, but reach every method of the kernel.
        most = next((bits for every, bits in [(10_007, 100_000), (503, 14_000), (23, 1500)] if index % every == 1), 0)
        most = min(most, 5000) if set(names) & set(FURTHER) else most
        radix = rng.choice([2, 10])
        bits = rng.randint(most // 5, most) if most else usual_bits()
        print(json.dumps({"id": f"{'binary' if radix == 2 else 'decimal'}-{index}", **case(radix, bits, names and rng.choice(names))}))


if __name__ == "__main__":
    if len(sys.argv) > 1:
        rng.seed(int(sys.argv[2]))
        stream(int(sys.argv[1]), sys.argv[3:])
    else:
        oracle = "MPFR enclosures, rounded with Python's fractions"
        binary, decimal = vectors(2) + special_cases(), vectors(10)
        write_vectors("math-binary", "binary", oracle, binary + further_cases(2))
        write_vectors("math-decimal", "decimal", oracle, decimal + further_cases(10))
