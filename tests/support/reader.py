"""Only the reading of an algorithm's inputs, run through Processing."""

from support.layers import run_algorithm
from trigpoint.jobs.parameters.table_parameters import add_input_parameters
from trigpoint.processing_provider.base import Group, TrigpointAlgorithm
from trigpoint.processing_provider.inputs.survey_layers import read_input


def read(reader=read_input, log=None, **parameters):
    found = []

    class Reader(TrigpointAlgorithm):
        folder, title, keywords, description = Group.FIELD_DATA, "Read", "", ""

        def define(self):
            add_input_parameters(self)

        def execute(self, run):
            found.append(reader(run))
            return {}

    run_algorithm(Reader(), log, **parameters)
    return found[0]
