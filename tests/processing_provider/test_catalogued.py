"""Whatever real runs ask to have translated is in the catalogue, however it was passed along."""

from support.sample_runs import run_samples
from trigpoint.geodesy.base.messages import set_translator
from trigpoint.scripts.source_texts import collect, source_trees


def test_every_text_that_is_shown_is_collected(provider, tmp_path):
    asked = set()
    set_translator(lambda text: asked.add(text) or text)
    try:
        provider.refreshAlgorithms()
        for algorithm in provider.algorithms():
            (
                algorithm.displayName(),
                algorithm.group(),
                algorithm.tags(),
                algorithm.shortHelpString(),
            )
        assert dict(run_samples(tmp_path))
    finally:
        set_translator(None)
    assert "What to re-measure" in asked
    assert asked - {"", *collect(source_trees())} == set()
