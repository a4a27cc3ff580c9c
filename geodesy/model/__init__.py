"""What goes into an adjustment and what comes out: survey, settings, result and units."""
