"""Rational vectors from Python's fractions, with MPFR for the binary floats. Run with /usr/bin/python3."""

import math
import operator
import random
import struct
from fractions import Fraction

import gmpy2
from vector_file import write_vectors

rng = random.Random(1802)
cases: list[dict] = []
HALF = Fraction(1, 2)


def term() -> int:
    """Short terms that share factors, and long ones around the edges of 32-bit and safe integers."""
    bits = rng.choice([3, 6, 10, 26, 27, 31, 32, 52, 53, 54, 64, 120])
    return rng.choice([rng.getrandbits(bits) + 1, 2**bits + rng.randint(-2, 2), rng.randint(1, 40) * 6 ** (bits // 4)])


def fraction() -> Fraction:
    return Fraction(rng.choice([1, -1]) * term(), term())


def spell(value: object) -> str:
    return f"{value.numerator}/{value.denominator}" if isinstance(value, Fraction) else str(value)


def case(op: str, result: object, *args: object) -> None:
    cases.append({"op": op, "args": [spell(arg) for arg in args], "result": spell(result)})


def remainder(a: Fraction, b: Fraction) -> Fraction | str:
    rest = a - b * math.trunc(a / b)
    return "-0/1" if rest == 0 and a < 0 else rest


def gcd(a: Fraction, b: Fraction) -> Fraction:
    while b:
        a, b = b, a % b
    return abs(a)


def continued_fraction(x: Fraction) -> str:
    terms = [math.floor(x)]
    while x != terms[-1]:
        x = 1 / (x - terms[-1])
        terms.append(math.floor(x))
    return " ".join(map(str, terms))


def digits_of(value: int, radix: int) -> str:
    return gmpy2.digits(value, radix).upper()


def repeating(x: Fraction, radix: int = 10) -> str:
    """Long division, until a remainder comes again."""
    whole, rest = divmod(abs(x.numerator), x.denominator)
    digits, seen = "", {}
    while rest and rest not in seen:
        seen[rest] = len(digits)
        digit, rest = divmod(radix * rest, x.denominator)
        digits += digits_of(digit, radix)
    if rest:
        digits = f"{digits[: seen[rest]]}({digits[seen[rest] :]})"
    return f"{'-' if x < 0 else ''}{digits_of(whole, radix)}{'.' if digits else ''}{digits}"


def mixed(x: Fraction) -> str:
    whole, rest = divmod(abs(x), 1)
    return ("-" if x < 0 else "") + " ".join(spell(part) for part in (whole, rest) if part)


def float_bits(x: Fraction, width: int) -> str:
    with gmpy2.local_context(gmpy2.ieee(width)):
        nearest = float(gmpy2.mpfr(gmpy2.mpq(x.numerator, x.denominator)))
    return struct.pack(">d" if width == 64 else ">f", nearest).hex()


BINARY = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
    "remainder": remainder,
    "mod": operator.mod,
    "gcd": gcd,
    "lcm": lambda a, b: abs(a * b) / gcd(a, b),
    "compareTo": lambda a, b: (a > b) - (a < b),
}
ROUNDINGS = {
    "floor": math.floor,
    "ceil": math.ceil,
    "trunc": math.trunc,
    "expand": lambda x: math.ceil(x) if x > 0 else math.floor(x),
    "halfEven": round,
    "halfCeil": lambda x: math.floor(x + HALF),
    "halfFloor": lambda x: math.ceil(x - HALF),
    "halfExpand": lambda x: math.floor(x + HALF) if x > 0 else math.ceil(x - HALF),
    "halfTrunc": lambda x: math.ceil(x - HALF) if x > 0 else math.floor(x + HALF),
}

for _ in range(100):
    for op, oracle in BINARY.items():
        a = fraction()
        b = rng.choice([fraction()] * 5 + [a, -a, a + Fraction(1, a.denominator * term() * 3)])
        case(op, oracle(a, b), a, b)
    x = fraction()
    small = Fraction(rng.randint(1, 9999) * rng.choice([1, -1]), rng.randint(1, 150) * rng.choice([1, 1, 8, 125]))
    limit, count, degree = term(), rng.randint(-4, 4), rng.randint(1, 5)
    case("limitDenominator", x.limit_denominator(limit), x, limit)
    case("limitDenominator", small.limit_denominator(degree), small, degree)
    case("continuedFraction", continued_fraction(x), x)
    case("pow", x**count, x, count)
    case("pow", abs(small) ** count, abs(small) ** degree, Fraction(count, degree))
    case("log", Fraction(count, degree), abs(small) ** count, abs(small) ** degree)
    case("toRepeatingString", repeating(small), small)
    case("from", small, repeating(small))
    case("toMixedString", mixed(x), x)
    case("from", x, mixed(x))
    text = f"{rng.randint(-9999, 9999) or 1}.{rng.randint(0, 999)}e{rng.randint(-25, 25)}"
    case("from", Fraction(text), text)
    for mode in rng.sample(sorted(ROUNDINGS), 4):
        unit = Fraction(10) ** -count
        value = rng.choice([x, small, (rng.randint(-20, 20) + HALF) * unit])
        case("round", ROUNDINGS[mode](value / unit) * unit, value, count, mode)
    for width, precision, least, most in [(64, 53, -1074, 1024), (32, 24, -149, 128)]:
        # Ties and their neighbours, among the subnormals, in the middle and at the edge of overflow.
        bits = rng.choice([0, 2, precision - 1, precision])
        exponent = rng.choice([least, 0, most - precision]) if bits == precision else least
        odd = rng.choice([rng.getrandbits(bits), 2**bits - 1]) + HALF
        value = (odd + Fraction(rng.randint(-1, 1), 3**40)) * Fraction(2) ** exponent
        for operand in (value, x):
            case("toDoubleBits" if width == 64 else "toSingleBits", float_bits(operand, width), operand)

for _ in range(10):
    value = Fraction(rng.getrandbits(1500), rng.getrandbits(1500))
    case("toDoubleBits", float_bits(value, 64), value)
    case("toSingleBits", float_bits(value, 32), value)
    limit = rng.getrandbits(rng.randint(400, 1400))
    case("limitDenominator", value.limit_denominator(limit), value, limit)
    case("continuedFraction", continued_fraction(value), value)


def placed(units: int, places: int, radix: int) -> str:
    """A count of units of radix^-places."""
    sign = "-" if units < 0 else ""
    if places <= 0:
        return sign + digits_of(abs(units) * radix**-places, radix)
    digits = digits_of(abs(units), radix).rjust(places + 1, "0")
    return f"{sign}{digits[:-places]}.{digits[-places:]}"


def units_of(x: Fraction, places: int, radix: int, mode: str) -> int:
    scaled = x * Fraction(radix) ** places
    if mode == "halfEven" and scaled.denominator == 2:
        # It is the last digit that must be even, which in an odd radix does not follow from the number.
        kept = math.trunc(scaled)
        return kept + (1 if x > 0 else -1) * (abs(kept) % radix % 2)
    return ROUNDINGS[mode](scaled)


def significant(x: Fraction, precision: int, radix: int, mode: str) -> str:
    places = next(n for n in range(-200, 200) if abs(x) * Fraction(radix) ** n >= radix ** (precision - 1))
    units = units_of(x, places, radix, mode)
    return placed(units // radix, places - 1, radix) if abs(units) == radix**precision else placed(units, places, radix)


def root_to_places(x: Fraction, degree: int, places: int, mode: str) -> Fraction:
    """Rounds the root to 60 places and a sticky digit first, which cannot change a coarser rounding."""
    scaled = abs(x) * 10 ** (60 * degree)
    root = int(gmpy2.iroot(math.floor(scaled), degree)[0])
    near = (root + (0 if root**degree == scaled else HALF)) / Fraction(10**60) * (1 if x > 0 else -1)
    return units_of(near, places, 10, mode) / Fraction(10) ** places


for _ in range(120):
    radix, places, mode = rng.randint(2, 36), rng.randint(-3, 20), rng.choice(sorted(ROUNDINGS))
    small = Fraction(rng.randint(-99999, 99999), rng.randint(1, 60) * rng.choice([1, 8, 27, radix**3]))
    case("toRadixString", repeating(small, radix), small, radix)
    case("fromRadixString", small, repeating(small, radix).lower(), radix)
    tie = (rng.randint(-2000, 2000) + HALF) / Fraction(radix) ** places
    x = rng.choice([fraction(), tie, Fraction(radix) ** places * (1 - Fraction(rng.randint(0, 1), term() + 2))])
    case("toRadixPlaces", placed(units_of(x, places, radix, mode), places, radix), x, radix, places, mode)
    precision = rng.randint(1, 12)
    case("toRadixPrecision", significant(x, precision, radix, mode), x, radix, precision, mode)
    tie = (rng.randint(-20, 20) + HALF) / Fraction(10) ** places
    x = rng.choice([fraction(), tie])
    case("toFixed", placed(units_of(x, places, 10, mode), places, 10), x, places, mode)
    degree = rng.randint(1, 7)
    x = rng.choice([fraction(), tie**degree, tie**degree * (1 + Fraction(rng.choice([1, -1]), 10**30))])
    x = x if degree % 2 else abs(x)
    case("rootToPlaces", root_to_places(x, degree, places, mode), x, degree, places, mode)
# Short periods over long denominators.
for radix in [2, 3, 12, 36]:
    x = Fraction(term(), (radix ** rng.randint(70, 150) - 1) * radix**2)
    case("toRadixString", repeating(x, radix), x, radix)

write_vectors("rational", "rational", "Python fractions and MPFR", cases)
