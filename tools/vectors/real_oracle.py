"""Evaluates the programs of real.json: with fractions while that is exact, and with mpmath from there on."""

from fractions import Fraction

import mpmath
from mpmath import mp, mpf

# A value is worked out at both precisions, and trusted to fewer digits than they agree on.
DIGITS = (900, 1300)
TRUSTED = Fraction(1, 10**250)
# Every step must be this far from zero, from infinity and from a jump or an edge, so that no digit is lost at both precisions.
NEAR = mpf(10) ** -250


class Unsure(Exception):
    """The oracle cannot vouch for this program."""


class OutsideDomain(Exception):
    """The program must fail."""


def real(x):
    return mpf(x.numerator) / x.denominator if isinstance(x, Fraction) else x


def side(x, edge=0) -> int:
    if not isinstance(x, Fraction) and abs(x - edge) < NEAR:
        raise Unsure
    return (x > edge) - (x < edge)


def require(condition: bool) -> None:
    if not condition:
        raise OutsideDomain


def modest(x, limit=500):
    if abs(x) > limit:
        raise Unsure
    return real(x)


def floor(x) -> Fraction:
    if isinstance(x, Fraction):
        return Fraction(x.numerator // x.denominator)
    side(x, mpmath.nint(x))
    return Fraction(int(mpmath.floor(x)))


def alike(a, b):
    return (a, b) if isinstance(a, Fraction) and isinstance(b, Fraction) else (real(a), real(b))


def divide(a, b):
    require(side(b) != 0)
    a, b = alike(a, b)
    return a / b


def subtract(a, b):
    a, b = alike(a, b)
    return a - b


def multiply(a, b):
    a, b = alike(a, b)
    return a * b


def remainder(a, b):
    quotient = divide(a, b)
    return subtract(a, multiply(floor(quotient) if quotient >= 0 else -floor(-quotient), b))


def power(x, y):
    if side(x) == 0:
        require(side(y) >= 0)
        return Fraction(1 if y == 0 else 0)
    modest(real(y) * mpmath.log(abs(real(x))))
    if isinstance(y, Fraction) and y.denominator == 1:
        modest(y, 2000)
        return x ** int(y)
    if x < 0 and not isinstance(y, Fraction):
        raise Unsure
    require(x > 0 or y.denominator % 2 == 1)
    return mpmath.power(abs(real(x)), real(y)) * (-1 if x < 0 and y.numerator % 2 else 1)


def root(x, n):
    require(n != 0 and n.denominator == 1)
    return power(x, 1 / n)


def log(x):
    require(side(x) > 0)
    return mpmath.log(real(x))


def log_base(x, base):
    require(side(base) > 0 and side(base, 1) != 0)
    return log(x) / log(base)


def within(function, low, high, closed):
    def checked(x):
        least = 0 if closed else 1
        require(side(x, low) >= least and (high is None or -side(x, high) >= least))
        return function(real(x))

    return checked


def off_poles(x):
    require(side(x) > 0 or floor(x) != x)
    return x


def tan_pi(x):
    require(floor(subtract(x, Fraction(1, 2))) != subtract(x, Fraction(1, 2)))
    return mpmath.sinpi(real(x)) / mpmath.cospi(real(x))


def atan2(y, x):
    side(y), side(x)
    return mpmath.atan2(real(y), real(x))


UNARY = {
    "negate": lambda x: -x,
    "abs": abs,
    "floor": floor,
    "ceil": lambda x: -floor(-x),
    "sqrt": lambda x: power(x, Fraction(1, 2)),
    "cbrt": lambda x: power(x, Fraction(1, 3)),
    "log": log,
    "log2": lambda x: log_base(x, Fraction(2)),
    "log10": lambda x: log_base(x, Fraction(10)),
    "log1p": within(mpmath.log1p, -1, None, False),
    "asin": within(mpmath.asin, -1, 1, True),
    "acos": within(mpmath.acos, -1, 1, True),
    "acosh": within(mpmath.acosh, 1, None, True),
    "atanh": within(mpmath.atanh, -1, 1, False),
    "sinPi": lambda x: mpmath.sinpi(real(x)),
    "cosPi": lambda x: mpmath.cospi(real(x)),
    "tanPi": tan_pi,
    "gamma": lambda x: mpmath.gamma(modest(off_poles(x), 100)),
    "logGamma": lambda x: mpmath.loggamma(real(off_poles(x))).real,
    **{name: lambda x, f=getattr(mpmath, name): f(real(x)) for name in ["sin", "cos", "tan", "atan", "asinh"]},
    **{name: lambda x, f=getattr(mpmath, name): f(modest(x)) for name in ["exp", "expm1", "sinh", "cosh", "tanh"]},
    **{name: lambda x, f=getattr(mpmath, name): f(modest(x, 20)) for name in ["erf", "erfc"]},
}

BINARY = {
    "add": lambda a, b: subtract(a, -b),
    "subtract": subtract,
    "multiply": multiply,
    "divide": divide,
    "remainder": remainder,
    "pow": power,
    "root": root,
    "logBase": log_base,
    "atan2": atan2,
    "hypot": lambda a, b: mpmath.hypot(real(a), real(b)),
}


def run(program: str):
    stack, names = [], {}
    for word in program.split():
        if word[0] == "=":
            names[word[1:]] = stack.pop()
            continue
        if word[0] == "$":
            value = names[word[1:]]
        elif word in UNARY:
            value = UNARY[word](stack.pop())
        elif word in BINARY:
            second = stack.pop()
            value = BINARY[word](stack.pop(), second)
        else:
            value = +mp.pi if word == "pi" else +mp.e if word == "e" else Fraction(word)
        if not (value == 0 and isinstance(value, Fraction)) and not NEAR < abs(real(value)) < 1 / NEAR:
            raise Unsure
        stack.append(value)
    (result,) = stack
    return result


def to_fraction(x) -> Fraction:
    sign, mantissa, exponent, _ = x._mpf_
    return Fraction(-int(mantissa) if sign else int(mantissa)) * Fraction(2) ** int(exponent)


def bounds(program: str) -> tuple[Fraction, Fraction]:
    """Two numbers that the value lies between, which are the same if it is exact."""
    values = []
    for digits in DIGITS:
        with mp.workdps(digits):
            value = run(program)
        if isinstance(value, Fraction):
            return value, value
        values.append(to_fraction(value))
    rough, fine = values
    if abs(rough - fine) > abs(fine) * TRUSTED**2:
        raise Unsure
    return fine * (1 - TRUSTED), fine * (1 + TRUSTED)
