"""What every benchmark table shares: running the command, checking plans, writing the page."""
