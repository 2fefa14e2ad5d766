"""Writes vector files into the conformance-vectors package."""

import json
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[2] / "packages" / "conformance-vectors" / "vectors"


def write_vectors(name: str, number_type: str, oracle: str, cases: list[dict]) -> None:
    """Numbers the cases and writes them one to a line, so that a change reads well in a diff."""
    lines = [
        json.dumps({"id": f"{name}-{index}", **case}, separators=(",", ":"))
        for index, case in enumerate(cases, start=1)
    ]
    header = json.dumps({"format": 1, "type": number_type, "oracle": oracle}, separators=(",", ":"))
    body = ",\n".join(lines)
    path = FOLDER / f"{name}.json"
    path.write_text(f'{header[:-1]},"cases":[\n{body}\n]}}\n', encoding="utf-8")
    print(f"{path.name}: {len(cases)} cases")
