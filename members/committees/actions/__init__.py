"""What takes four eyes on the committees. Importing a module registers its actions."""

from members.committees.actions import people, seats

__all__ = ["people", "seats"]
