"""Derives input_models/regional_conversion.csv and its figure in the manual.

Usage: python docs/derivations/regional_conversion.py COMCAT.csv GCMT.csv
"""

import shutil
import sys
import tempfile
from pathlib import Path

from oq_nwindia import read_catalogue
from oq_nwindia.workflows.conversion import write_conversion

ROOT = Path(__file__).parents[2]
HEAD = """\
# Orthogonal regressions of the Mw of Global CMT on the mb and Ms of USGS ComCat,
# in 60-105 E and 20-45 N. Made by docs/derivations/regional_conversion.py.
"""

if __name__ == "__main__":
    comcat, gcmt = map(read_catalogue, sys.argv[1:])
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        print(write_conversion(comcat, gcmt, None, folder))
        rules = (folder / "rules.csv").read_text(encoding="utf-8-sig")
        (ROOT / "input_models/regional_conversion.csv").write_text(HEAD + rules, encoding="utf-8")
        shutil.copyfile(folder / "figures/conversion.png", ROOT / "docs/conversion.png")
