"""Imports the named modules where QGIS is a mock. Run: python -m support.mock_qgis MODULE..."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec


class _Anything(type):
    """A class whose attributes, calls and flags are classes like itself."""

    def __getattr__(cls, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return 32200 if name == "QGIS_VERSION_INT" else _Anything(name, (), {})

    def __call__(cls, *_arguments, **_keywords):
        return _Anything("result", (), {})

    def __iter__(cls):
        return iter([0] * 4)  # the channels of a colour

    def __or__(cls, other):
        return cls if isinstance(other, _Anything) else NotImplemented


class _Importer:
    def find_spec(self, name, *_):
        mocked = name.partition(".")[0] in ("qgis", "osgeo", "processing")
        return ModuleSpec(name, self, is_package=True) if mocked else None

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        module.__getattr__ = lambda name: getattr(_Anything(module.__name__, (), {}), name)


if __name__ == "__main__":
    sys.meta_path.insert(0, _Importer())
    for module_name in sys.argv[1:]:
        import_module(module_name)
