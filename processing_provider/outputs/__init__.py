"""Layers out: columns, geometries, and where they go."""
