import gc

import pytest

from backoffice.files.memory import without_cycle_collection


def test_collection_resumes_after_the_outermost_block_even_if_it_fails():
    @without_cycle_collection()
    def read():
        with without_cycle_collection():
            pass
        raise ValueError(f"collecting: {gc.isenabled()}")

    with pytest.raises(ValueError, match="collecting: False"):
        read()
    assert gc.isenabled()
