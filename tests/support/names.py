"""What the dotted names in a module's source stand for."""

import ast


def imported_names(tree):
    """Local name → dotted name, for the absolute imports anywhere in the module."""
    names = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            for alias in node.names:
                top = alias.name.partition(".")[0]
                names[alias.asname or top] = alias.name if alias.asname else top
        elif isinstance(node, ast.ImportFrom) and not node.level:
            names.update({a.asname or a.name: f"{node.module}.{a.name}" for a in node.names})
    return names


def dotted(node, imported):
    """``np.linalg.inv`` as "numpy.linalg.inv"; None for what does not start at an import."""
    if isinstance(node, ast.Attribute):
        owner = dotted(node.value, imported)
        return owner and f"{owner}.{node.attr}"
    return imported.get(node.id) if isinstance(node, ast.Name) else None


def used_names(tree):
    """Everything that the module imports, or reaches through its imports."""
    imported = imported_names(tree)
    return {*imported.values(), *filter(None, (dotted(node, imported) for node in ast.walk(tree)))}
