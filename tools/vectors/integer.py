"""Integer vectors from Python's int and GMP. Run with /usr/bin/python3."""

import math
import random

import gmpy2
from vector_file import write_vectors

rng = random.Random(1801)
cases: list[dict] = []
LENGTHS = [0, 1, 3, 7, 8, 15, 16, 31, 32, 33, 52, 53, 54, 63, 64, 65, 102, 103, 127, 128, 129, 200, 400]


def integer(bits: int | None = None) -> int:
    """A random value, or one next to a power of two or ten."""
    bits = rng.choice(LENGTHS) if bits is None else bits
    near = rng.randint(-1, 1)
    magnitude = rng.choice([rng.getrandbits(bits)] * 3 + [2**bits + near, 10 ** (bits * 3 // 10) + near])
    return rng.choice([1, 1, -1]) * magnitude


def spell(value: object) -> str:
    if isinstance(value, tuple):
        return " ".join(map(spell, value))
    return str(value).lower() if isinstance(value, bool) else str(value)


def case(op: str, oracle, *args: object) -> None:
    try:
        result = spell(oracle(*args))
    except (ValueError, ZeroDivisionError, OverflowError):
        result = "error"
    cases.append({"op": op, "args": [str(arg) for arg in args], "result": result})


def positive(value: int) -> int:
    if value <= 0:
        raise ValueError
    return value


def root_rem(value: int, degree: int) -> tuple:
    if value < 0 and degree % 2 == 0:
        raise ValueError
    root = gmpy2.iroot(abs(value), positive(degree))[0] * (-1 if value < 0 else 1)
    return root, value - root**degree


def signed_length(value: int) -> int:
    return (~value if value < 0 else value).bit_length()


def shift(value: int, count: int) -> int:
    return value << count if count >= 0 else value >> -count


BINARY = {
    "add": lambda a, b: a + b,
    "subtract": lambda a, b: a - b,
    "multiply": lambda a, b: a * b,
    "divide": gmpy2.t_div,
    "remainder": gmpy2.t_mod,
    "divRem": gmpy2.t_divmod,
    "mod": lambda a, b: a % positive(b),
    "modInverse": lambda a, b: pow(a, -1, positive(b)),
    "gcd": math.gcd,
    "lcm": math.lcm,
    "and": lambda a, b: a & b,
    "or": lambda a, b: a | b,
    "xor": lambda a, b: a ^ b,
    "compareTo": gmpy2.cmp,
}
UNARY = {
    "not": lambda a: ~a,
    "sqrtRem": lambda a: gmpy2.isqrt_rem(max(a, 0)),
    "signedBitLength": signed_length,
    "unsignedBitLength": int.bit_length,
    "digitCount": lambda a: len(str(abs(a))),
    "lowBit": lambda a: gmpy2.bit_scan1(a) if a else -1,
    "bitCount": lambda a: gmpy2.popcount(~a if a < 0 else a),
    "isPowerOfTwo": lambda a: a > 0 and gmpy2.popcount(a) == 1,
    "toBytes": lambda a: a.to_bytes(signed_length(a) // 8 + 1, "big", signed=True).hex(),
    "toUnsignedBytes": lambda a: a.to_bytes(max(1, (a.bit_length() + 7) // 8), "big").hex(),
}
WITH_COUNT = {
    "shiftLeft": shift,
    "shiftRight": lambda a, n: shift(a, -n),
    "getSignedBit": lambda a, n: bool(a >> n & 1),
    "getUnsignedBit": lambda a, n: bool(abs(a) >> n & 1),
}

for _ in range(70):
    for op, oracle in BINARY.items():
        case(op, oracle, integer(), integer())
    for op, oracle in UNARY.items():
        case(op, oracle, integer())
    for op, oracle in WITH_COUNT.items():
        case(op, oracle, integer(), rng.randint(-20, 140))
    case("pow", lambda a, n: a ** (positive(n + 1) - 1), integer(rng.randint(0, 40)), rng.randint(-1, 12))
    case("modPow", lambda a, n, m: pow(a, n, positive(m)), integer(), abs(integer(rng.choice([0, 9, 60, 600]))), integer())
    degree = rng.randint(1, 9)
    case("rootRem", root_rem, integer(rng.randint(0, 90)) ** degree + rng.randint(-1, 1), degree)
    case("rootRem", root_rem, integer(), rng.randint(0, 70))
    radix, value = rng.randint(2, 36), integer()
    case("toRadixString", lambda a, r: gmpy2.digits(a, r).upper(), value, radix)
    case("fromRadixString", int, gmpy2.digits(value, radix), radix)
    data = (rng.choice([b"", b"\0\0", b"\xff\xff"]) + rng.randbytes(rng.randint(0, 20))).hex()
    case("fromBytes", lambda text: int.from_bytes(bytes.fromhex(text), "big", signed=True), data)
    case("fromUnsignedBytes", lambda text: int.from_bytes(bytes.fromhex(text), "big"), data)

for count in [*range(-1, 30), 66, 171, 500]:
    case("factorial", math.factorial, count)
for bits in [600, 1000, 2000, 2600, 5200]:
    for _ in range(3):
        factor = rng.getrandbits(bits // 3)
        case("gcd", math.gcd, factor * integer(bits), factor * integer(bits))
        case("modInverse", BINARY["modInverse"], integer(bits), int(gmpy2.next_prime(rng.getrandbits(200))) ** (bits // 200))
        case("sqrtRem", UNARY["sqrtRem"], integer(bits // 2) ** 2 + rng.randint(-1, 1))


def binomial(n: int, k: int) -> int:
    return gmpy2.comb(n, positive(k + 1) - 1)


def jacobi(value: int, modulus: int) -> int:
    return gmpy2.jacobi(value, positive(modulus))


def is_prime(value: int) -> bool:
    return value > 1 and gmpy2.is_prime(value, 50)


def next_prime(value: int) -> int:
    return gmpy2.next_prime(max(value, 0))


def products(count: int, bits: int, factors, keep) -> list[int]:
    """Composites that pass `keep`, made of primes of a form that makes that likely."""
    found: list[int] = []
    while len(found) < count:
        primes = factors(rng.getrandbits(bits) + 2 ** (bits - 1))
        if all(map(gmpy2.is_prime, primes)) and keep(math.prod(primes)):
            found.append(math.prod(primes))
    return found


def passes_lucas(value: int) -> bool:
    p = next(p for p in range(3, 999) if gmpy2.jacobi(p * p - 4, value) < 1)
    return gmpy2.jacobi(p * p - 4, value) < 0 and gmpy2.is_extra_strong_lucas_prp(value, p)


for _ in range(60):
    factor = rng.choice([1, 1, 2, integer()])
    case("extendedGcd", gmpy2.gcdext, factor * integer(), factor * integer())
    case("jacobi", jacobi, integer(), abs(integer()) | 1)
    case("jacobi", jacobi, integer(), integer())
    case("binomial", binomial, integer(rng.choice([4, 8, 31, 52, 53, 54, 70])), rng.randint(-1, 20))
    case("nextPrime", next_prime, integer(rng.choice([*LENGTHS, 24, 25, 26])))
    case("isProbablePrime", is_prime, integer())
    case("isProbablePrime", is_prime, next_prime(abs(integer())))
for a, b in [(0, 0), (0, -5), (-5, 0), (7, 7), (7, -7), (-6, 4), (4, -6), (-3, 6), (6, 3)]:
    case("extendedGcd", gmpy2.gcdext, a, b)
for n, k in [(0, 0), (5, 5), (5, 6), (-1, 7), (1000, 500), (2187, 729), (4096, 3000), (10**30, 10**30 - 2)]:
    case("binomial", math.comb if n >= 0 else binomial, n, k)
for bits in [1000, 2100, 4500]:
    case("jacobi", jacobi, integer(bits), rng.getrandbits(bits) | 1)
    case("extendedGcd", gmpy2.gcdext, integer(bits), integer(bits))
# Composites that pass one half of the test, Carmichael numbers, and squares. Trial division catches none of them.
for bits in [12, 16, 26, 32, 60]:
    composites = products(4, bits, lambda k: [k + 1, 2 * k + 1], lambda n: gmpy2.is_strong_prp(n, 2))
    composites += products(4, bits, lambda k: [k - 1, k + 1], passes_lucas)
    composites += products(2, bits, lambda k: [6 * k + 1, 12 * k + 1, 18 * k + 1], lambda n: True)
    composites += products(1, bits, lambda k: [k, k], lambda n: True)
    for value in composites:
        case("isProbablePrime", is_prime, value)
        case("nextPrime", next_prime, value - 1)
for value in [1093**2, 3511**2, (1093 * 3511) ** 2, 3215031751, 3825123056546413051, 318665857834031151167461]:
    case("isProbablePrime", is_prime, value)
# The starts of gaps that are longer than several windows of a sieve.
for value in [436273009, 1693182318746371]:
    case("nextPrime", next_prime, value)

write_vectors("integer", "integer", "Python int and GMP", cases)
