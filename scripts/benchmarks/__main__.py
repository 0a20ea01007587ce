"""Prints the figures of docs/benchmark.md. Run it on a quiet machine."""

from __future__ import annotations

import argparse
import importlib
import os
import platform

import checkout

# With whether each is of any use without the real data sets.
PARTS = {
    "speed": False,
    "accuracy": True,
    "faults": False,
    "volcanoes": False,
    "importing": False,
    "insar": False,
    "series": True,
    "transients": True,
    "scaling": True,
    "screening": True,
    "resolution": False,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; by default all")
    parts = parser.parse_args().parts or list(PARTS)
    if not set(parts) <= set(PARTS):
        parser.error(f"choose among {', '.join(PARTS)}")
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    for part in parts:
        print(f"\n## {part.capitalize()}\n")
        if PARTS[part] or checkout.DATA.is_dir():
            importlib.import_module(f"benchmarks.{part}").run()
        else:
            print("Skipped: it needs the real data sets in ../shared/data.")


if __name__ == "__main__":
    main()
