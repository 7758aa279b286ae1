"""The one comparison of two sources."""

import numpy as np
import pytest

from tirkit.core.feedback import LOGGING
from tirkit.core.sources import Quantity, Source, cross_check

HEIGHT = Quantity("Height", "m", tolerance=5, share=0.25)


def check(used, other):
    return cross_check(HEIGHT, Source("the lens", used), Source("the tags", other), "Fix.", LOGGING)


def test_a_disagreement_names_both_values_and_the_one_that_is_used(caplog):
    assert check(9.8, 40)
    assert caplog.messages == [
        "Height: two sources disagree. Used: 9.8 m (the lens). Not used: 40.0 m (the tags). Fix."
    ]


@pytest.mark.parametrize("pair", [(2, 6.9), (100, 124), (None, 40), (np.nan, 40)])
def test_close_or_unknown_values_draw_no_word(pair, caplog):
    assert not check(*pair) and not check(*pair[::-1]) and not caplog.messages


@pytest.mark.parametrize("pair", [(2, 7.1), (100, 126), (40, np.inf)])
def test_the_order_of_the_sources_does_not_decide(pair):
    assert check(*pair) and check(*pair[::-1])
