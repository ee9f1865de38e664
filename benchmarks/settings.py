"""The demo's settings, for its movable clock and its banks."""

from demo.settings import *  # noqa: F403

# A real house has no demo bar on its pages.
BANNER_TEMPLATE = ""
