import os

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
