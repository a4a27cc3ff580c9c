"""How the outputs look on the map. Each ``style_…`` function takes a finished layer."""
