"""What a defaulter's positions are closed out by."""

from rulebook.margin import Group

# The house does not clear bonds, so they have no margin model, but their losses are kept apart all the same.
BONDS = "bonds"

GROUP_LABELS = {**{group.value: group.label for group in Group}, BONDS: "bonds"}
