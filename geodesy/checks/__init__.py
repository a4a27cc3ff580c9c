"""What is asked of a result: tolerances, the causes of a misfit, and the verdict."""
