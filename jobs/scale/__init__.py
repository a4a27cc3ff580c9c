"""The scale of a projection at points, along lines, by series and as a map."""
