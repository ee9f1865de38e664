"""What a defaulter's segregated clients choose (Part 3 Subpart A 11)."""
