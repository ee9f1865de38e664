"""Rule changes: circulars, consultations and emergency resolutions (Chapter I 17; 1.5)."""
