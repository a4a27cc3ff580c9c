"""Sets of pointings, in both faces and several rounds, reduced to one mean for each target."""

OUTLIER_LIMIT = 4.0  # standard deviations; chance exceeds it once in 16,000 pointings
