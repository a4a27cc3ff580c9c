"""Arrays, graphs, angles, distributions, messages and errors: nothing here knows a survey."""
