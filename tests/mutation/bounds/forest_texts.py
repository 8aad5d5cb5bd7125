"""The texts of examples/adapters/forest.py that several mistakes replace."""

ENQUEUE = "queue.append((v, list(open_colors)))"
KIND = "(min(1 // weight, types) if weight else types) - 1"
NOT_EMPTY = "not_empty = set(open_colors) | set(loads[u])"
OVERFLOW = "if loads[u][open_colors[kind]] + weight > 1:"
WEIGHT = "weight = Fraction(edges[number][2])"

# These are whole lines, with their indentation.
CHILD_LOOP = "        for v in [child for child in bundles[u] if child not in reached]:\n"
EDGE_LOOP = "            for number in bundles[u][v]:\n"
ENQUEUE_LINE = f"            {ENQUEUE}\n"
NOT_EMPTY_LINE = f"        {NOT_EMPTY}\n"
LEAST_EMPTY = (
    "                    color = 1\n"
    "                    while color in not_empty:\n"
    "                        color += 1\n"
)
