"""What all REST endpoints share: rights, paging, errors, idempotency and uploads."""
