import os
import shutil
import zlib

import checkout
import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def data():
    """The folder of real data. Without it a user's test is skipped, and CI's fails."""
    if not checkout.DATA.is_dir():
        reason = "needs the real data sets in ../shared/data"
        pytest.fail(reason) if os.environ.get("CI") else pytest.skip(reason)
    return checkout.DATA


def pytest_addoption(parser):
    parser.addoption("--sample", action="store_true", help="a quick part of the tests, for other libraries")


def pytest_collection_modifyitems(config, items):
    """The sample is one case of each test that needs no real data, and every case of those marked for it."""
    if config.getoption("--sample"):
        cases = {}
        for item in items:
            if "data" not in item.fixturenames:
                whole = item.get_closest_marker("on_every_stack")
                cases.setdefault(item.nodeid if whole else item.nodeid.partition("[")[0], []).append(item)
        items[:] = [some[zlib.crc32(name.encode()) % len(some)] for name, some in cases.items()]


@pytest.fixture(scope="session")
def program():
    """program("chromium") is its path. Only on Debian do the scripts install such programs."""

    def find(name):
        path, reason = shutil.which(name), f"needs the program {name}"
        return path or (pytest.fail(reason) if os.environ.get("CI") else pytest.skip(reason))

    return find
