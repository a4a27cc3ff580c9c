"""What the projection-scale algorithms share: their layers, heights, fields and settings."""
