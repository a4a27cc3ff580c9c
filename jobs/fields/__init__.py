"""Results as the fields and values of the outputs."""
