"""Bank messages as bytes in and out. Nothing here touches the database."""
