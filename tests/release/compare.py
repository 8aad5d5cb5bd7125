"""Compares today's answer with one that a release stored. The tests of the command and of the module share it.

A later release may add keys to an object and rows to a list of claims, but may not drop or change anything. Each stored
answer comes with the paths of the values that are compared by type only, since they depend on the clock, on the
machine or on the way that a heuristic takes. In a path such as `failure.edges` or `*.time`, the dots part keys, and a
star stands for each item of a list.
"""


def differences(old, new, by_type=(), path=(), is_loose=False):
    """Yields a sentence for each way in which the new value breaks the old one."""
    where = ".".join(map(str, path)) or "the answer"
    is_loose = is_loose or ".".join(each if isinstance(each, str) else "*" for each in path) in by_type
    if is_loose and old is None:
        # A null has no type to keep: with another counterexample, there may be a value in its place.
        return
    if type(old) is not type(new):
        yield f"{where} was {old!r}, and now has another type: {new!r}"
    elif isinstance(old, dict):
        for key in old:
            if key in new:
                yield from differences(old[key], new[key], by_type, (*path, key), is_loose)
            else:
                yield f"{where} has lost {key!r}"
    elif not isinstance(old, list):
        if old != new and not is_loose:
            yield f"{where} was {old!r}, and is now {new!r}"
    elif is_loose:
        # Such a list may have another length, but it may not become empty, and each item must be like a stored one.
        if old and not new:
            yield f"{where} is now empty"
        for item in new if old else ():
            if all(any(differences(each, item, is_loose=True)) for each in old):
                yield f"{where} has an item of a new form: {item!r}"
    elif path[-1:] == ("claims",):
        rows = {row["id"]: row for row in new}
        for place, row in enumerate(old):
            found = differences(row, rows.get(row["id"]), by_type, (*path, place))
            yield from (f"{row['id']}: {each}" for each in found)
    elif len(old) != len(new):
        yield f"{where} had {len(old)} items, and now has {len(new)}: {new!r}"
    else:
        for place, pair in enumerate(zip(old, new)):
            yield from differences(*pair, by_type, (*path, place))
