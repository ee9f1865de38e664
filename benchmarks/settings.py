"""The demo's settings, for its movable clock and its banks."""

from backoffice.settings import base
from demo.settings import *  # noqa: F403

# A real house has no demo bar on its pages.
BANNER_TEMPLATE = base.BANNER_TEMPLATE
