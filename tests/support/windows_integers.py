"""Trigpoint as it runs on Windows with numpy 1, whose default integer has 32 bits.

There, whatever numpy makes from Python's integers or from booleans is int32, while functions that
return indices give int64. An import hook rewrites Trigpoint's calls to do the same.
"""

import ast
import sys
from importlib.machinery import PathFinder, SourceFileLoader

import numpy as np

# Whose result takes its type from their arguments, and falls back on the default integer.
_DEFAULTING = {
    *("abs", "append", "arange", "array", "asarray", "atleast_1d", "broadcast_to", "clip"),
    *("column_stack", "concatenate", "cumsum", "diff", "empty", "fromiter", "full", "hstack"),
    *("indices", "maximum", "minimum", "ones", "prod", "repeat", "select", "setdiff1d", "sort"),
    *("stack", "sum", "tile", "union1d", "vstack", "where", "zeros", "astype"),
}


def _is_wide(value):
    """Whether this argument asks for 64 bits."""
    if isinstance(value, (np.ndarray, np.generic)):
        return value.dtype in (np.int64, np.uint32, object)
    if isinstance(value, (list, tuple)):
        return any(map(_is_wide, value))
    return value is np.int64 or (isinstance(value, int) and abs(value) >= 2**31)


def as_on_windows(function, /, *arguments, **keywords):
    result = function(*arguments, **keywords)
    if not isinstance(result, (np.ndarray, np.generic)) or result.dtype != np.int64:
        return result
    given = [*arguments, *keywords.values()]
    if not any(each is int for each in given):
        if function is np.full:
            given = given[1:]  # the shape has no say
        elif function in (np.repeat, np.tile, np.broadcast_to):
            given = given[:1]
        elif function is np.where and len(given) == 1:
            return result
        if _is_wide([getattr(function, "__self__", None), *given]):
            return result
    return result.astype(np.int32)


class _Narrowing(ast.NodeTransformer):
    def visit_Call(self, node):
        self.generic_visit(node)
        if isinstance(node.func, ast.Attribute) and node.func.attr in _DEFAULTING:
            node.args.insert(0, node.func)
            node.func = ast.copy_location(ast.Name("_as_on_windows_", ast.Load()), node.func)
        return node


def compiled(source, path="<windows>"):
    """The code, which needs the names of ``GLOBALS``."""
    return compile(_Narrowing().visit(ast.parse(source)), path, "exec", dont_inherit=True)


GLOBALS = {"_as_on_windows_": as_on_windows}


class _Loader(SourceFileLoader):
    def exec_module(self, module):
        vars(module).update(GLOBALS)
        exec(compiled(self.get_data(self.path), self.path), vars(module))


class _Finder:
    @staticmethod
    def find_spec(name, path=None, target=None):
        spec = PathFinder.find_spec(name, path) if name.startswith("trigpoint.") else None
        if spec is None or not isinstance(spec.loader, SourceFileLoader):
            return None
        spec.loader = _Loader(name, spec.origin)
        return spec


def install():
    """Applies to the modules of Trigpoint that are imported from now on."""
    if _Finder not in sys.meta_path:
        sys.meta_path.insert(0, _Finder)
