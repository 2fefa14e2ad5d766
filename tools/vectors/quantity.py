"""Vectors for error propagation, from Python's `uncertainties`. Run with /usr/bin/python3."""

import math
import operator
import random
from decimal import Decimal

import uncertainties
from uncertainties import covariance_matrix, ufloat, umath
from vector_file import write_vectors

rng = random.Random(6)
NAMES = "xyzw"
FUNCTIONS = "sqrt exp expm1 log log1p log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split()
UNARY = {name: getattr(umath, name) for name in FUNCTIONS} | {
    "negate": operator.neg,
    "abs": abs,
    "inverse": lambda x: 1 / x,
    "square": lambda x: x * x,
    "cbrt": lambda x: x ** (1 / 3) if x > 0 else -((-x) ** (1 / 3)),
    "log2": lambda x: umath.log(x) / math.log(2),
    "arctanX2": lambda x: 2 * umath.atan(x),
    "tanTheta2": lambda x: umath.tan(x / 2),
}
ARITHMETIC = {"add": operator.add, "subtract": operator.sub, "multiply": operator.mul, "divide": operator.truediv}
BINARY = ARITHMETIC | {"pow": umath.pow, "atan2": umath.atan2, "hypot": umath.hypot}
CONSTANTS = ["2", "3", "-1", "-2", "0.5", "1.5", "0.25", "10", "2.75"]


class Unfit(Exception):
    """Doubles cannot be trusted to 12 digits on this case."""


def random_input(model: str) -> tuple[str, str, str]:
    value = Decimal(rng.randint(100, 9999)).scaleb(rng.choice([-4, -4, -3, -3, -2])) * rng.choice([1, 1, 1, -1])
    bound = Decimal(rng.randint(1, 99)).scaleb(value.adjusted() - rng.randint(2, 6))
    return f"{value:f}", f"{bound:f}", model


def random_expression(depth: int, count: int) -> list[str]:
    if depth == 0:
        return [rng.choice(NAMES[:count])]
    if rng.random() < 0.35:
        return [*random_expression(depth - 1, count), rng.choice(list(UNARY))]
    right = [rng.choice(CONSTANTS)] if rng.random() < 0.2 else random_expression(rng.randrange(depth), count)
    return [*random_expression(depth - 1, count), *right, rng.choice([*ARITHMETIC, *BINARY])]


def run(tokens: list[str], variables: dict, jitter: float):
    """Evaluates postfix tokens. Each step is scaled by up to the jitter, to show how its rounding would spread."""
    stack = []
    for token in tokens:
        # The oracle takes this slope as 1 - tanh(x)^2, which cancels.
        if token == "tanh" and abs(stack[-1].nominal_value) > 2:
            raise Unfit
        if token in UNARY:
            result = UNARY[token](stack.pop())
        elif token in BINARY:
            right = stack.pop()
            result = BINARY[token](stack.pop(), right)
        elif token in variables:
            result = variables[token]
        else:
            stack.append(float(token))
            continue
        if not 1e-6 < abs(result.nominal_value) < 1e6:
            raise Unfit
        stack.append(result * (1 + jitter * rng.uniform(-1, 1)))
    return stack.pop()


def figures(expressions: list[list[str]], inputs: list, jitter: float) -> tuple[list[float], str]:
    scale = {"gaussian": 1, "uniform": 1 / math.sqrt(3)}
    variables = {
        name: ufloat(float(value), float(bound) * scale[model], model) for name, (value, bound, model) in zip(NAMES, inputs)
    }
    results = [run(tokens, variables, jitter) for tokens in expressions]
    if len(results) == 2:
        return [covariance_matrix(results)[0][1]], ""
    parts = results[0].error_components()
    if any(source.tag == "gaussian" and part != 0 for source, part in parts.items()):
        return [results[0].nominal_value, results[0].std_dev], "gaussian"
    return [results[0].nominal_value, math.fsum(parts.values()) * math.sqrt(3)], "uniform"


def twelve_digits(number: float) -> str:
    if not 1e-12 < abs(number) < 1e12:
        raise Unfit
    low, high = (f"{Decimal(number * factor):.11e}" for factor in (1 - 5e-14, 1 + 5e-14))
    if low != high:
        raise Unfit
    return low


def make_case(expressions: list[list[str]], inputs: list) -> dict:
    numbers, model = figures(expressions, inputs, 0)
    for _ in range(4):
        shaken, shaken_model = figures(expressions, inputs, 1e-10)
        if shaken_model != model or any(not abs(a - b) < 3e-9 * abs(a) for a, b in zip(numbers, shaken)):
            raise Unfit
    return {
        "op": "covariance" if len(expressions) == 2 else "evaluate",
        "args": [" ".join(tokens) for tokens in expressions] + [f"{v} +/- {b} {m}" for v, b, m in inputs],
        "result": " ".join([*map(twelve_digits, numbers), model]).strip(),
    }


def fit_case(make_expressions, count: int) -> dict:
    while True:
        models = rng.choice([["gaussian"], ["gaussian"], ["uniform"], ["gaussian", "uniform"]])
        try:
            return make_case(make_expressions(), [random_input(rng.choice(models)) for _ in range(count)])
        except (Unfit, ValueError, ArithmeticError):
            continue


def main() -> None:
    cases = [fit_case(lambda: [["x", name]], 1) for name in UNARY for _ in range(12)]
    cases += [fit_case(lambda: [["x", "y", name]], 2) for name in BINARY for _ in range(20)]
    cases += [fit_case(lambda: [["x", power, "pow"]], 1) for power in CONSTANTS for _ in range(4)]
    for results, total in ((1, 520), (2, 100)):
        for _ in range(total):
            count = rng.randint(1, 4)
            cases.append(fit_case(lambda: [random_expression(rng.randint(2, 4), count) for _ in range(results)], count))
    write_vectors("quantity", "quantity", f"Python uncertainties {uncertainties.__version__}", cases)


if __name__ == "__main__":
    main()
