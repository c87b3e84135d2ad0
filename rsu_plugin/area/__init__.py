"""Where units may go."""
