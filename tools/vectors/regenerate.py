"""Runs every generator in this folder, or those named. They are seeded, so an unchanged one changes no file."""

import subprocess
import sys
from pathlib import Path

generators = {
    path.stem: path
    for path in sorted(Path(__file__).resolve().parent.glob("*.py"))
    if any(line.startswith("from vector_file import") for line in path.read_text(encoding="utf-8").splitlines())
}
names = sys.argv[1:] or list(generators)
for name in names:
    if name not in generators:
        sys.exit(f'There is no generator "{name}". Choose from {", ".join(generators)}.')
for name in names:
    if subprocess.run([sys.executable, generators[name]], check=False).returncode != 0:
        sys.exit(f"{name} failed. The generators need gmpy2, cbor2 and uncertainties; PYTHON names a Python with them.")
