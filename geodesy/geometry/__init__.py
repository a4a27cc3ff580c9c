"""Rays, circles and bundles, for starting values and point determination alike."""
