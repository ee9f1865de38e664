"""Market data: what has come in, what was built from it, and what figures were worked out on."""

from backoffice.pages.views import Button

BUTTONS = (
    Button("Latest", "market:quotes"),
    Button("Flags", "market:flags"),
    Button("Curves", "market:curves"),
    Button("All values", "market:values"),
    Button("Deliveries", "market:deliveries"),
    Button("Snapshots", "market:snapshots"),
    Button("Upload", "market:upload", "upload"),
)
