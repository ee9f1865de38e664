"""Trade records, the transactions made from them and their projected payments."""
