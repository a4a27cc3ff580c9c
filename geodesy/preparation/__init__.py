"""From readings as they were booked to observations that can be adjusted."""
