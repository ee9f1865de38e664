"""The console that all apps share: layout, navigation, panels and generic pages."""
