"""The process of one native library on one row. It speaks the protocol of src/job.ts, as src/worker.ts does."""

import json
import operator
import sys
from collections import deque
from time import perf_counter


def columns(job, read):
    return [[read(text) for text in column] for column in job["operands"]]


def libmpdec(job):
    from decimal import ROUND_DOWN, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal, setcontext

    name = job["operation"]
    # Like decimal.js, it rounds every result: exact rows get spare digits, and a division of prices only what it needs.
    exact_digits = 16 if name == "divideToCents" else 100
    rounding = {"halfEven": ROUND_HALF_EVEN, "floor": ROUND_FLOOR, "trunc": ROUND_DOWN}[job.get("rounding", "halfEven")]
    setcontext(Context(prec=job.get("precision", exact_digits), rounding=rounding))
    cent, tax_rate = Decimal("0.01"), Decimal("0.0825")

    def invoice_line(price, quantity):
        net = Decimal(price) * Decimal(quantity)
        return str(net + (net * tax_rate).quantize(cent))

    def telco(durations):
        rates = Decimal("0.0013"), Decimal("0.00894")
        basic_rate, distance_rate = Decimal("0.0675"), Decimal("0.0341")
        totals = basic_taxes = distance_taxes = Decimal(0)
        printed = []
        for duration in durations:
            price = (rates[duration & 1] * duration).quantize(cent)
            basic_tax = (price * basic_rate).quantize(cent, ROUND_DOWN)
            basic_taxes += basic_tax
            total = price + basic_tax
            if duration & 1:
                distance_tax = (price * distance_rate).quantize(cent, ROUND_DOWN)
                distance_taxes += distance_tax
                total += distance_tax
            totals += total
            printed.append(str(total))
        return f"{totals} {basic_taxes} {distance_taxes}"

    if name == "telco":
        return telco, [columns(job, int)], str
    operate = {
        "parse": Decimal,
        "fromNumber": lambda value: Decimal(repr(value)),
        "add": operator.add,
        "multiply": operator.mul,
        "divide": operator.truediv,
        "lessThan": operator.lt,
        "divideToCents": lambda x, y: (x / y).quantize(cent),
        "print": str,
        "printCents": lambda x: str(x.quantize(cent)),
        "invoiceLine": invoice_line,
        "sqrt": Decimal.sqrt,
        "exp": Decimal.exp,
        "log": Decimal.ln,
        "pow": operator.pow,
    }[name]
    read = {"parse": str, "invoiceLine": str, "fromNumber": float}.get(name, Decimal)
    return operate, columns(job, read), lambda result: str(result).lower()


def mpfr(job):
    import gmpy2

    gmpy2.get_context().precision = job["precision"]

    def read(text):
        mantissa, exponent = text.split("p")
        return gmpy2.mpfr(gmpy2.mpz(mantissa, 16)) * gmpy2.mpfr(2) ** int(exponent)

    def show(result):
        mantissa, exponent = result.as_mantissa_exp()
        return f"{mantissa:x}p{exponent}"

    operate = {
        "add": operator.add,
        "multiply": operator.mul,
        "divide": operator.truediv,
        "sqrt": gmpy2.sqrt,
        "exp": gmpy2.exp,
        "log": gmpy2.log,
        "sin": gmpy2.sin,
        "gamma": gmpy2.gamma,
        "erf": gmpy2.erf,
        "erfc": gmpy2.erfc,
        "pi": lambda _: gmpy2.const_pi(),
    }[job["operation"]]
    return operate, columns(job, read), show


def gmp(job):
    import gmpy2

    operate = {"gcd": gmpy2.gcd, "modPow": gmpy2.powmod}[job["operation"]]
    return operate, columns(job, lambda text: gmpy2.mpz(text, 16)), lambda result: f"{result:x}"


def nanoseconds_per_step(operate, operands, run_for_ms):
    start, steps = perf_counter(), 0
    while True:
        # map and deque keep the loop itself out of the interpreter.
        deque(map(operate, *operands), maxlen=0)
        steps += len(operands[0])
        elapsed = perf_counter() - start
        if elapsed * 1e3 >= run_for_ms:
            return elapsed * 1e9 / steps


def main():
    prepare = {"libmpdec": libmpdec, "MPFR": mpfr, "GMP": gmp}[sys.argv[1]]
    operate, operands, show = prepare(json.loads(sys.stdin.readline()))
    print("true", flush=True)
    for request in map(json.loads, sys.stdin):
        if "results" in request:
            answer = [show(result) for result in map(operate, *operands)]
        else:
            # With nothing to compile, a warm-up is one pass.
            answer = nanoseconds_per_step(operate, operands, request.get("runForMs", 0))
        print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    main()
