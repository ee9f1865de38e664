"""The public sample files, which live outside the project in the folder named by CLEARHOUSE_SAMPLES."""

import os
from pathlib import Path

import pytest


def sample(relative_path):
    folder = os.environ.get("CLEARHOUSE_SAMPLES")
    if not folder:
        if os.environ.get("CLEARHOUSE_REQUIRE_ALL_TESTS"):
            pytest.fail("CLEARHOUSE_SAMPLES must name the folder of public sample files")
        pytest.skip("CLEARHOUSE_SAMPLES does not name the folder of public sample files")
    return Path(folder) / relative_path
