"""Every way in which a parameter changes. Importing a module registers its actions."""

from members.circulars.actions import changes, emergencies

__all__ = ["changes", "emergencies"]
