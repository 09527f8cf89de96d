"""Applies edits as the browser does."""


def edited(view, edits):
    for path, *value in edits:
        if not path:
            view = value[0]
            continue
        parent = view
        for key in path[:-1]:
            parent = parent[key]
        if value:
            parent[path[-1]] = value[0]
        else:
            del parent[path[-1]]
    return view
