"""Correctly rounded elementary and special functions in either radix, from MPFR's directed rounding.

MPFR encloses the result ever more tightly until its leading digits are certain. Where an enclosure holds a short number,
exact fractions say whether that is the result.
"""

import ctypes
import ctypes.util
from decimal import Decimal
from fractions import Fraction
from itertools import product
from typing import NamedTuple

import gmpy2
from gmpy2 import mpfr, mpq

from binary_arithmetic import MPFR_MODES
from exact_rounding import round_in_context


class Number(NamedTuple):
    mantissa: int
    exponent: int
    radix: int

    def value(self) -> mpq:
        return self.mantissa * mpq(self.radix) ** self.exponent

    def __str__(self) -> str:
        sign, digits = "-" * (self.mantissa < 0), gmpy2.mpz(abs(self.mantissa))
        if self.radix == 10:
            return str(Decimal(f"{sign}{digits}e{self.exponent}"))
        top = digits.bit_length() - 1
        fraction = (digits << (-top % 4)).digits(16).removeprefix("0x")[1:].rstrip("0")
        return f"{sign}0x1{'.' if fraction else ''}{fraction}p{self.exponent + top:+d}"


def working(bits: int, mode: int = gmpy2.RoundToNearest):
    return gmpy2.local_context(gmpy2.context(precision=bits, round=mode))


def root(x: mpfr, n: int) -> mpfr:
    if n > 0:
        return gmpy2.rootn(x, n)
    # The inner rounding goes the other way, so that the reciprocal still errs on the side asked for.
    outer = gmpy2.get_context()
    opposite = {gmpy2.RoundUp: gmpy2.RoundDown, gmpy2.RoundDown: gmpy2.RoundUp}.get(outer.round, outer.round)
    with working(outer.precision + 64, opposite):
        inverse = gmpy2.rootn(x, -n)
    return 1 / inverse


def log_base(x: mpfr, base: mpfr) -> mpfr:
    """Three roundings with 64 bits to spare, and then a step outward that is wider than their errors."""
    outer = gmpy2.get_context()
    with working(outer.precision + 64):
        ratio = gmpy2.log(x) / gmpy2.log(base)
        step = gmpy2.div_2exp(abs(ratio), outer.precision + 60)
    return ratio + step if outer.round == gmpy2.RoundUp else ratio - step


LIBRARY = ctypes.CDLL(ctypes.util.find_library("mpfr"))
LIBRARY_MODES = [gmpy2.RoundToNearest, gmpy2.RoundToZero, gmpy2.RoundUp, gmpy2.RoundDown, gmpy2.RoundAwayZero]


def from_library(name: str):
    """A function of MPFR 4.2 that gmpy2 does not wrap. Numbers pass exactly, as hexadecimal text."""

    def call(x: mpfr) -> mpfr:
        context = gmpy2.get_context()
        argument, result, text = (ctypes.create_string_buffer(size) for size in (32, 32, context.precision // 4 + 64))
        LIBRARY.mpfr_init2(argument, ctypes.c_long(x.precision))
        LIBRARY.mpfr_init2(result, ctypes.c_long(context.precision))
        LIBRARY.mpfr_set_str(argument, f"{x:a}".encode(), 0, 0)
        inexact = getattr(LIBRARY, name)(result, argument, LIBRARY_MODES.index(context.round))
        LIBRARY.mpfr_sprintf(text, b"%Ra", result)
        LIBRARY.mpfr_clears(argument, result, None)
        value = mpfr(text.value.decode(), 0, 16)
        context.inexact, context.divzero = inexact != 0, gmpy2.is_infinite(value)
        return value

    return call


HALF_TURNS = ["sinPi", "cosPi", "tanPi"]
UNARY = "exp expm1 log log1p log2 log10 sqrt cbrt sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split()
FUNCTIONS = {
    **{name: getattr(gmpy2, name) for name in UNARY + ["hypot", "atan2", "gamma", "erf", "erfc"]},
    **{name: from_library(f"mpfr_{name.lower()}") for name in HALF_TURNS},
    "logGamma": lambda x: gmpy2.lgamma(x)[0], "logBase": log_base,
    "pow": lambda x, y: x**y, "root": root, "pi": gmpy2.const_pi, "e": lambda: gmpy2.exp(1),
}
SPECIAL = HALF_TURNS + ["gamma", "logGamma", "erf", "erfc"]
DIRECTIONS = (gmpy2.RoundDown, gmpy2.RoundUp)


def bounds(argument: Number | int, bits: int) -> set:
    if isinstance(argument, int):
        return {argument}
    ends = set()
    for mode in DIRECTIONS:
        with working(bits, mode):
            mantissa = gmpy2.mpz(argument.mantissa)
            if argument.radix == 2:
                scale = gmpy2.mul_2exp if argument.exponent >= 0 else gmpy2.div_2exp
                ends.add(scale(mpfr(mantissa), abs(argument.exponent)))
            else:
                ends.add(mpfr(f"{mantissa}e{argument.exponent}"))
    return ends


def enclose(op: str, args: list, bits: int) -> list[mpfr]:
    """The values at the corners of a box around the arguments, which is too small to hold a turning point."""
    corners = list(product(*(bounds(argument, bits) for argument in args)))
    values = []
    for mode in DIRECTIONS:
        with working(bits, mode):
            values += [FUNCTIONS[op](*corner) for corner in corners]
    return values


def leading_digits(value: mpfr, radix: int, count: int, mode: int) -> tuple[int, int]:
    with working(value.precision, mode):
        text, point, _ = value.digits(radix, count)
    return abs(int(gmpy2.mpz(text, radix))), point - count


def stripped(number: Number) -> tuple[int, int]:
    digits, zeros = gmpy2.remove(abs(number.mantissa), number.radix)
    return digits, number.exponent + zeros


def is_exact(op: str, args: list, result: Number) -> bool:
    """At the arguments used here, no other function has a rational value."""
    if op in ("log2", "log10"):
        value = result.value()
        return value.denominator == 1 and abs(value) < 10**6 and mpq(int(op[3:])) ** int(value) == args[0].value()
    if op == "logBase":
        value, (x, base) = result.value(), (argument.value() for argument in args)
        return max(abs(value.numerator), value.denominator) < 10**4 and x**value.denominator == base**value.numerator
    if op in HALF_TURNS:
        return abs(result.value()) == 1 and args[0].value().denominator == (4 if op == "tanPi" else 2 if op == "sinPi" else 1)
    if op == "gamma":
        x = args[0].value()
        return x.denominator == 1 and x < 10**5 and gmpy2.fac(int(x) - 1) == result.value()
    if op == "hypot":
        return result.value() ** 2 == args[0].value() ** 2 + args[1].value() ** 2
    if op not in ("sqrt", "cbrt", "root", "pow"):
        return False
    y = args[1].value() if op == "pow" else mpq(1, degree_of(op, args))
    top, bottom = int(y.numerator), int(y.denominator)
    (base, base_exponent), (digits, exponent) = stripped(args[0]), stripped(result)
    if base == 1:
        return digits == 1 and exponent == base_exponent * y
    # A root of a higher degree than the base has bits is irrational, and a long power has too many digits.
    if bottom >= base.bit_length() or abs(y) * (base.bit_length() - 1) > 4 * digits.bit_length():
        return False
    return abs(result.value()) ** bottom == abs(args[0].value()) ** top


def degree_of(op: str, args: list) -> int:
    return {"sqrt": 2, "cbrt": 3}.get(op) or args[1]


def locate(op: str, args: list, radix: int, count: int) -> tuple[Number, bool] | None:
    """The first `count` digits and whether they are all; None where the result is zero, infinite or undefined."""
    longest = max([abs(argument.mantissa).bit_length() for argument in args if isinstance(argument, Number)], default=0)
    bits = max(count * (1 if radix == 2 else 10) // (1 if radix == 2 else 3), longest) + 40
    if op in ("sin", "cos", "tan", *HALF_TURNS) and radix == 10:
        bits += 4 * max(args[0].exponent, 0)
    while True:
        values = enclose(op, args, bits)
        if not all(gmpy2.is_regular(value) and abs(gmpy2.get_exp(value)) < 2**29 for value in values):
            return None
        low, high = min(values), max(values)
        if low > 0 or high < 0:
            sign, inner, outer = (1, low, high) if low > 0 else (-1, high, low)
            first, exponent = leading_digits(inner, radix, count, gmpy2.RoundToZero)
            last, last_exponent = leading_digits(outer, radix, count, gmpy2.RoundAwayZero)
            last *= radix ** min(last_exponent - exponent, 2)
            if last - first <= radix + 1:
                for digits in range(first, last + 1):
                    if is_exact(op, args, Number(sign * digits, exponent, radix)):
                        return Number(sign * digits, exponent, radix), True
                if last - first == 1:
                    return Number(sign * first, exponent, radix), False
        bits *= 2
        if bits > 2**22:
            raise ArithmeticError(f"{op} of {[str(argument) for argument in args]} does not settle")


def ideal_exponent(op: str, args: list) -> int:
    if op == "pow":
        return args[0].exponent * int(args[1].value())
    if op == "hypot":
        return min(argument.exponent for argument in args)
    if op in ("log2", "log10", "logBase", *SPECIAL):
        return 0
    degree = degree_of(op, args)
    return args[0].exponent // abs(degree) * (1 if degree > 0 else -1)


def confirm(op: str, args: list, context: dict, result: Number) -> None:
    """Where MPFR can round in one step, it must give the same."""
    if result.radix != 2 or "eMax" in context or context["rounding"] not in MPFR_MODES or op in ("root", "logBase"):
        return
    exact = [bounds(argument, abs(argument.mantissa).bit_length() + 2).pop() for argument in args]
    with working(context["precision"], MPFR_MODES[context["rounding"]]):
        direct = FUNCTIONS[op](*exact)
    assert bounds(result, context["precision"]) == {direct}, (op, args, context)


def evaluate(op: str, args: list, context: dict, radix: int) -> tuple[str, list[str]] | None:
    """The result as text and its flags, but for Rounded and Clamped."""
    precision = context["precision"]
    located = locate(op, args, radix, precision + 2)
    if located is None:
        return None
    (digits, exponent, _), exact = located
    sign = -1 if digits < 0 else 1
    # Rounding works on a value from 1 up to the radix, with the exponent range moved to match.
    length = precision + 2 + (abs(digits) >= radix ** (precision + 2))
    place = exponent + length - 1
    moved = dict(context)
    if "eMax" in context:
        moved.update(eMin=min(max(context["eMin"] - place, -1), precision + 2), eMax=context["eMax"] - place)
        moved["eMax"] = -1 if moved["eMax"] < 0 else min(moved["eMax"], precision + 3)
    value = Fraction(2 * digits + (0 if exact else sign), 2 * radix ** (length - 1))
    rounded, flags = round_in_context(value, moved, radix)
    if rounded is None:
        return f"{'-' * (sign < 0)}Infinity", flags
    if "Overflow" in flags:
        return str(Number(sign * (radix**precision - 1), context["eMax"] - precision + 1, radix)), flags
    if radix == 10 and op == "pow" and args[1].value().denominator != 1 and "Inexact" not in flags:
        flags += ["Inexact", "Underflow"] if "Subnormal" in flags else ["Inexact"]
    tiny = "Subnormal" in flags
    mantissa = int(rounded * Fraction(radix) ** (precision - 1 - (moved["eMin"] if tiny else 0)))
    exponent = (context["eMin"] if tiny else place) - precision + 1
    if mantissa == 0:
        return "-" * (sign < 0) + ("0x0p+0" if radix == 2 else str(Decimal(f"0e{exponent}"))), flags
    ideal = exponent if "Inexact" in flags else ideal_exponent(op, args)
    while abs(mantissa) >= radix**precision or (exponent < ideal and mantissa % radix == 0):
        mantissa, exponent = mantissa // radix, exponent + 1
    result = Number(mantissa, exponent, radix)
    confirm(op, args, context, result)
    return str(result), flags
