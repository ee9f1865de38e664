"""The pages of cycles and prefunding, and the panels on what members pay and how near they are to a limit."""
