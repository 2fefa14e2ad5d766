"""CBOR numbers, encoded and decoded by Python's cbor2. Run with /usr/bin/python3."""

import math
import random
import struct
from decimal import Decimal, getcontext
from fractions import Fraction
from importlib.metadata import version

import cbor2
from cbor2 import CBORTag
from vector_file import write_vectors

rng = random.Random(8949)
cases: list[dict] = []
getcontext().prec = 2000

EDGES = [0, 1, 23, 24] + [2**bits + step for bits in (8, 16, 31, 32, 53, 63, 64, 72, 184, 192) for step in (-1, 0, 1)]


def add_pair(kind: str, text: str, encoded: bytes) -> None:
    cases.append({"op": "encode", "args": [kind, text], "result": encoded.hex()})
    add_decode(encoded, f"{kind} {text}")


def add_decode(encoded: bytes, result: str) -> None:
    cases.append({"op": "decode", "args": [encoded.hex()], "result": result})


def add_native(kind: str, text: str, value: object) -> None:
    """A value of a type that cbor2 itself writes and reads."""
    encoded = cbor2.dumps(value, canonical=True)
    assert repr(cbor2.loads(encoded)) == repr(value), value
    add_pair(kind, text, encoded)


def some_integer() -> int:
    magnitude = rng.choice(EDGES) if rng.random() < 0.4 else rng.getrandbits(rng.choice([4, 12, 30, 60, 70, 140]))
    return rng.choice([1, -1]) * magnitude


def integers() -> None:
    for value in sorted({sign * edge for edge in EDGES for sign in (1, -1)} | {some_integer() for _ in range(60)}):
        add_native("integer", str(value), value)


def doubles() -> None:
    values = [0.0, -0.0, math.inf, -math.inf, 65504.0, 65505.0, 65536.0, 2.0**-24, 2.0**-25, 2.0**-149, 2.0**-150, 5e-324]
    for code, size in (("e", 2), ("f", 4), ("d", 8)):
        values += [struct.unpack(f">{code}", rng.randbytes(size))[0] for _ in range(45)]
    for value in values:
        if math.isnan(value):
            continue
        text = struct.pack(">d", value).hex()
        add_decode(cbor2.dumps(value), f"double {text}")
        # The pure-Python encoder, because the C one never takes 16 bits for 2^15 and above.
        add_pair("double", text, cbor2.encoder.dumps(value, canonical=True))


def decimals() -> None:
    add_native("decimal", "12345678901234567890123456789012345678901E-20", Decimal("123456789012345678901.23456789012345678901"))
    for _ in range(130):
        exponent = rng.choice([0, -2, rng.randint(-30, 30), rng.randint(-70_000, 70_000)])
        text = f"{some_integer()}E{exponent}"
        add_native("decimal", text, Decimal(text))


def binaries() -> None:
    for _ in range(70):
        mantissa, exponent = some_integer(), rng.randint(-300, 300)
        encoded = cbor2.dumps(CBORTag(5, [exponent, mantissa]))
        assert Fraction(cbor2.loads(encoded)) == mantissa * Fraction(2) ** exponent
        add_pair("binary", f"{mantissa}P{exponent}", encoded)


def rationals() -> None:
    for _ in range(90):
        value = Fraction(some_integer(), abs(some_integer()) or 1)
        add_native("rational", f"{value.numerator}/{value.denominator}", value)
    for numerator, denominator in ((5, 10), (0, 7), (-(2**70), 2**65)):
        add_pair("rational", f"{numerator}/{denominator}", cbor2.dumps(CBORTag(30, [numerator, denominator])))


def specials(kind: str, tag: int, pair) -> None:
    """cbor2 does not know the extended tags: the items follow their registrations, and it only writes the bytes."""
    for negative, sign in enumerate(("", "-")):
        add_pair(kind, f"{sign}Infinity", cbor2.dumps(CBORTag(tag, [*pair(0), 2 + negative])))
        for form, name in ((4, "NaN"), (6, "sNaN")):
            for payload in (0, 123, 2**70):
                add_pair(kind, f"{sign}{name}{payload or ''}", cbor2.dumps(CBORTag(tag, [*pair(payload), form + negative])))


def extended() -> None:
    for kind, letter, basic, wide, tag in (("decimal", "E", 4, 264, 268), ("binary", "P", 5, 265, 269)):
        specials(kind, tag, lambda payload: [0, payload])
        for exponent in (0, -3, 2**64 - 1, 2**64, -(2**64), -(2**64) - 1, 10**30):
            narrow = -(2**64) <= exponent < 2**64
            add_pair(kind, f"-15{letter}{exponent}", cbor2.dumps(CBORTag(basic if narrow else wide, [exponent, -15])))
            add_pair(kind, f"-0{letter}{exponent}", cbor2.dumps(CBORTag(tag, [exponent, 0, 1])))
            add_decode(cbor2.dumps(CBORTag(wide, [exponent, 15])), f"{kind} 15{letter}{exponent}")
            add_decode(cbor2.dumps(CBORTag(tag, [exponent, 15, 0])), f"{kind} 15{letter}{exponent}")
            add_decode(cbor2.dumps(CBORTag(tag, [exponent, 15, 1])), f"{kind} -15{letter}{exponent}")
    specials("rational", 270, lambda payload: [payload, 1])
    add_pair("rational", "-0/1", cbor2.dumps(CBORTag(270, [0, 1, 1])))
    add_pair("rational", "-0/5", cbor2.dumps(CBORTag(270, [0, 5, 1])))
    add_decode(cbor2.dumps(CBORTag(270, [2, 6, 1])), "rational -2/6")


def longer_forms() -> None:
    for text in ("c240", "c340", "c25fff", "c25f4100420102404103ff", "d80259000200ff", "d9d9f701"):
        add_decode(bytes.fromhex(text), f"integer {cbor2.loads(bytes.fromhex(text))}")
    for text in ("c49f21196ab3ff", "d900049802390001c243006ab3", "c49b000000000000000221c25f416a41b3ff"):
        assert str(cbor2.loads(bytes.fromhex(text))) == "273.15"
        add_decode(bytes.fromhex(text), "decimal 27315E-2")


def refused() -> None:
    bad = [CBORTag(4, items) for items in ([1], [1, 2, 3], [2**64, 1], [1.0, 1], [1, "1"], 1)]
    bad += [CBORTag(30, items) for items in ([1, 0], [1, -2])]
    bad += [CBORTag(268, items) for items in ([0, 1], [0, -1, 0], [0, 0, 8], [0, 0, -1], [0, 1, 2], [1, 0, 2], [1, 0, 4])]
    bad += [CBORTag(270, items) for items in ([0, 0, 2], [0, 2, 2], [1, 2, 4], [-1, 2, 1])]
    for value in [*bad, CBORTag(2, 1), CBORTag(1, 1), "1", [1], None, True]:
        add_decode(cbor2.dumps(value), "error")


for group in (integers, doubles, decimals, binaries, rationals, extended, longer_forms, refused):
    group()
write_vectors("cbor", "cbor", f"Python cbor2 {version('cbor2')}", cases)
