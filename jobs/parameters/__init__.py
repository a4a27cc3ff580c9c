"""The parameters that several jobs share: how each is declared, and what is read from it."""
