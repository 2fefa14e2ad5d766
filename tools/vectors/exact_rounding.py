"""Rounding of an exact fraction, straight from the definitions, for the modes and flags that no library oracle has."""

from fractions import Fraction

MODES = [
    "expand", "trunc", "ceil", "floor", "halfExpand", "halfTrunc", "halfEven", "halfCeil", "halfFloor",
    "odd", "zeroFiveUp", "oddOrZeroFiveUp",
]


def round_to_integer(value: Fraction, mode: str, radix: int) -> int:
    below = value.numerator // value.denominator
    if below == value:
        return below
    above = below + 1
    inner, outer = (below, above) if value > 0 else (above, below)
    if mode == "oddOrZeroFiveUp":
        mode = "odd" if radix == 2 else "zeroFiveUp"
    even, odd = (below, above) if below % 2 == 0 else (above, below)
    if mode.startswith("half") and value - below != above - value:
        return below if value - below < above - value else above
    return {
        "expand": outer, "halfExpand": outer, "trunc": inner, "halfTrunc": inner,
        "ceil": above, "halfCeil": above, "floor": below, "halfFloor": below,
        "halfEven": even, "odd": odd,
        "zeroFiveUp": outer if abs(inner) % radix in (0, radix // 2) else inner,
    }[mode]


def leading_place(value: Fraction, radix: int) -> int:
    place = 0
    while Fraction(radix) ** place > abs(value):
        place -= 1
    while Fraction(radix) ** (place + 1) <= abs(value):
        place += 1
    return place


def round_in_context(value: Fraction, context: dict, radix: int) -> tuple[Fraction | None, list[str]]:
    """The rounded value (None for an infinity) and its flags, but for Rounded and Clamped. The value is not zero."""
    precision, mode = context["precision"], context["rounding"]
    place = leading_place(value, radix)
    tiny = "eMin" in context and place < context["eMin"]
    unit = Fraction(radix) ** ((context["eMin"] if tiny else place) - precision + 1)
    result = round_to_integer(value / unit, mode, radix) * unit
    if "eMax" in context and abs(result) >= Fraction(radix) ** (context["eMax"] + 1):
        toward_zero = "floor" if value > 0 else "ceil"
        stays_finite = mode in ("trunc", "odd", "oddOrZeroFiveUp", toward_zero) or (mode, radix) == ("zeroFiveUp", 10)
        greatest = (radix**precision - 1) * Fraction(radix) ** (context["eMax"] - precision + 1)
        return (greatest if value > 0 else -greatest) if stays_finite else None, ["Inexact", "Overflow"]
    flags = ["Subnormal"] if tiny else []
    if result != value:
        flags += ["Inexact", "Underflow"] if tiny else ["Inexact"]
    return result, flags
