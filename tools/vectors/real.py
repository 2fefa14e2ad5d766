"""Vectors for EReal: whole formulas, rounded once. packages/conformance-vectors/vectors/real.md has their form."""

import random
from fractions import Fraction

import mpmath

from exact_rounding import MODES, round_in_context, round_to_integer
from real_oracle import BINARY, UNARY, OutsideDomain, Unsure, bounds
from vector_file import write_vectors

rng = random.Random(13)


def number() -> str:
    return rng.choice([
        lambda: str(rng.randint(-3, 12)),
        lambda: f"{rng.randint(-200, 2000) / 100:.2f}",
        lambda: f"0.{rng.randrange(10**6):06}",
        lambda: f"{rng.randint(-9, 30)}/{rng.randint(1, 12)}",
        lambda: f"{rng.randint(-99, 999)}e{rng.randint(-45, 25)}",
        lambda: rng.choice(["pi", "e"]),
    ])()


def tree(depth: int) -> str:
    if depth == 0 or rng.random() < 0.1:
        return number()
    if rng.random() < 0.45:
        return f"{tree(depth - 1)} {rng.choice(list(UNARY))}"
    name = rng.choice(list(BINARY) + 2 * ["add", "subtract", "multiply", "divide"])
    second = str(rng.randint(-4, 9)) if name == "root" or (name == "pow" and rng.random() < 0.4) else tree(depth - 1)
    return f"{tree(depth - 1)} {second} {name}"


def cancelling() -> str:
    """A first or second difference of a function, or its distance from its argument near zero."""
    f, step = rng.choice(list(UNARY)), f"{rng.randint(1, 99)}e-{rng.randint(10, 70)}"
    start = f"{tree(1)} =x {step} =h"
    return rng.choice([
        f"{start} $x $h add {f} $x {f} subtract $h divide",
        f"{start} $x $h add {f} $x $h subtract {f} add $x {f} 2 multiply subtract",
        f"{step} {f} {step} subtract",
        f"{tree(2)} {step} divide =x $x 1 add sqrt $x sqrt subtract",
    ])


def rump(b: str) -> str:
    return (
        f"77617 =a {b} =b 333.75 $b 6 pow multiply $a 2 pow 11 $a $b multiply 2 pow multiply $b 6 pow subtract "
        "121 $b 4 pow multiply subtract 2 subtract multiply add 5.5 $b 8 pow multiply add $a 2 $b multiply divide add"
    )


def muller(steps: int, first: str) -> str:
    """u(n + 1) = 111 - 1130 / u(n) + 3000 / (u(n) u(n - 1)). It tends to 6, and to 100 after any rounding."""
    return f"{first} =a -4 =b " + "111 1130 3000 $a divide subtract $b divide subtract $b =a =b " * steps + "$b"


FAMOUS = [
    rump("33096"),
    rump("33096 sqrt 2 pow"),
    muller(30, "2"),
    muller(12, "2 sqrt 2 pow"),
    "1 1e-20 cos subtract 1e-40 divide",
    "1e40 1 add sqrt 1e20 subtract",
    "pi 163 sqrt multiply exp",
    "pi 163 sqrt multiply exp 640320 3 pow subtract 744 subtract",
    "1e22 sin",
    "1/2 gamma",
    "1 2 sqrt divide erf",
]


def identity() -> tuple[str, str]:
    """Two programs for one value, which can be proved equal."""
    a, b, c = (rng.randint(2, 10 ** rng.randint(1, 7)) for _ in range(3))
    n = rng.randint(2, 9)
    k = rng.randint(1, 2 * n) + (2 * n + 1) * rng.randint(-2, 2)
    return rng.choice([
        (f"{a} sqrt {b} sqrt add", f"{a + b} 2 {a * b} sqrt multiply add sqrt"),
        (f"{a} sqrt {b} sqrt add {c} sqrt add 2 pow",
         f"{a * b} sqrt {a * c} sqrt add {b * c} sqrt add 2 multiply {a + b + c} add"),
        (f"1 {a + 1} sqrt {a} sqrt add divide", f"{a + 1} sqrt {a} sqrt subtract"),
        (f"{a} cbrt {b} add", f"{a + b**3} {3 * b} {a * a} cbrt multiply add {3 * b * b} {a} cbrt multiply add cbrt"),
        (f"{a} {n} root {b} {n} root multiply", f"{a * b} 1/{n} pow"),
        ("2 cbrt 1 subtract cbrt", "1/9 cbrt 2/9 cbrt subtract 4/9 cbrt add"),
        (f"1 5 sqrt add 2 divide {n * 5} pow 1 5 sqrt subtract 2 divide {n * 5} pow subtract 5 sqrt divide",
         str(int(mpmath.fib(n * 5)))),
        (f"{k}/{2 * n + 1} sinPi 2 pow", f"1 pi {2 * k}/{2 * n + 1} multiply cos subtract 2 divide"),
        ("pi 5 divide cos", "1 5 sqrt add 4 divide"),
        (f"{a} log {b} log add", f"{a * b} log"),
        (f"{a}/{a + b} log {n} multiply exp", f"{a}/{a + b} {n} pow"),
        (f"{a} {n} pow {a} 3 pow logBase", f"{n}/3"),
        (f"{n} sqrt exp {b % 50} exp multiply log", f"{n} sqrt {b % 50} add"),
        ("3 sqrt 2 divide asin 3 multiply", "pi"),
        (f"{2 * n + 1}/2 gamma", f"{2 * n - 1}/2 gamma {2 * n - 1}/2 multiply"),
    ])


def spelt(value: Fraction, radix: int) -> str:
    """A whole number that the radix does not divide, and an exponent."""
    exponent = 0
    while value.denominator > 1:
        value, exponent = value * radix, exponent - 1
    while value and value % radix == 0:
        value, exponent = value / radix, exponent + 1
    return f"{value}{'e' if radix == 10 else 'p'}{exponent}"


def answer(case: dict, value: Fraction) -> dict:
    op = case["op"]
    if op == "sign":
        return {"result": str((value > 0) - (value < 0))}
    if op == "round":
        unit = Fraction(10) ** -int(case["args"][1])
        return {"result": spelt(round_to_integer(value / unit, case["args"][2], 10) * unit, 10)}
    radix = 10 if op == "toEDecimal" else 2
    result, flags = round_in_context(value, case["context"], radix) if value else (value, [])
    return {"result": spelt(result, radix), "flags": flags, "ignoreFlags": ["Rounded"]}


def question(program: str, mode: str, op: str | None = None) -> dict:
    op = op or rng.choice(["toEDecimal", "toEDecimal", "round", "toEFloat"])
    if op == "sign":
        return {"op": op, "args": [program]}
    if op == "round":
        return {"op": op, "args": [program, str(rng.choice([-1, 0, 2, 2, 10, 50])), mode]}
    precision = rng.choice([1, 7, 16, 34, 34, 100] if op == "toEDecimal" else [24, 53, 200])
    return {"op": op, "args": [program], "context": {"precision": precision, "rounding": mode}}


def solved(case: dict, ends: tuple[Fraction, Fraction]) -> dict:
    low, high = (answer(case, end) for end in ends)
    if low != high or answer(case, sum(ends) / 2) != low:
        raise Unsure
    # A value within the oracle's error of a short number may be that number.
    if ends[0] != ends[1] and case["op"] != "sign":
        cut = {**case, "args": [*case["args"][:2], "floor"], "context": {**case.get("context", {}), "rounding": "floor"}}
        if answer(cut, ends[0]) != answer(cut, ends[1]):
            raise Unsure
    return {**case, **low}


def drawn(make, count: int) -> list[dict]:
    """Cases for programs that the oracle is sure of. A tenth of those that fail are kept."""
    cases = []
    while len(cases) < count:
        program = make()
        case = question(program, MODES[len(cases) % len(MODES)])
        try:
            cases.append(solved(case, bounds(program)))
        except OutsideDomain:
            if rng.random() < 0.1:
                cases.append({"op": "sign", "args": [program], "result": "error"})
        except Unsure:
            pass
    return cases


def on_boundaries(count: int) -> list[dict]:
    """An identity moves a value exactly onto zero, a result or a tie, and a near miss moves it just off."""
    cases = []
    for index in range(count):
        left, right = identity()
        assert abs(bounds(left)[0] - bounds(right)[0]) < Fraction(1, 10**150)
        point = Fraction(rng.choice(["0", "0", "1", "-2.5", "0.125", "7.005", "-1000", "1.0000005"]))
        miss = rng.choice(["0", f"{rng.choice([1, -1])}e-{rng.randint(20, 400)}"])
        value = point + Fraction(miss)
        program = f"{left} {miss} add {right} subtract {point} add"
        case = question(program, MODES[index % len(MODES)], "sign" if point == 0 and index % 5 == 0 else None)
        cases.append({**case, **answer(case, value)})
    return cases


def all_cases() -> list[dict]:
    famous = []
    for program in FAMOUS:
        ends = bounds(program)
        famous += [solved(question(program, mode, "toEDecimal"), ends) for mode in MODES]
    return [*drawn(lambda: tree(rng.randint(1, 4)), 900), *drawn(cancelling, 300), *famous, *on_boundaries(480)]


if __name__ == "__main__":
    write_vectors("real", "real", f"mpmath {mpmath.__version__} and Python's fractions", all_cases())
