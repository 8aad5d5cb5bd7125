"""Changes certificates of worst cases at random, so that the two checkers can be compared on them.

Most changes spoil a certificate. Some leave it right, since a checker that rejected everything must not pass.
"""

import copy

# These lie at and beyond the limits of a checker or of a machine's integers.
EXTREMES = [-1, 0, 64, 65, 100, 101, 1000, 1001, 100_000, 100_001, 2**31 - 2, 2**31 - 1, 2**31, 2**32 - 1, 2**32,
            2**62 - 1, 2**63 - 1, 2**64 + 1]


def mutate(certificate, random):
    """Returns a copy of a parsed certificate, as `wec worst` wrote it, that differs from it."""
    while True:
        mutated = copy.deepcopy(certificate)
        # Some checks are reached only without a closed set, or after a harmless change.
        if random.random() < 0.3:
            random.choice([drop_closed_set, shorten_recipe, narrow_weights])(mutated, random)
        random.choice(CHANGES)(mutated, random)
        if mutated != certificate:
            return mutated


def another_number(number, random):
    return random.choice(EXTREMES) if random.random() < 0.2 else number + random.choice([-2, -1, -1, 1, 1, 2])


def numbers_text(numbers):
    return " ".join(map(str, numbers))


def parse_state(text):
    return [[int(word) for word in part.split()] for part in text.split(";")]


def state_text(loads, rooms):
    return f"{numbers_text(loads)}; {numbers_text(rooms)}"


def change_list(items, random):
    """Drops, repeats or moves one item."""
    if items:
        item = items.pop(random.randrange(len(items)))
        for _ in range(random.randrange(3)):
            items.insert(random.randint(0, len(items)), copy.deepcopy(item))


def change_numbers(numbers, random):
    kind = random.randrange(4)
    if kind == 0 or not numbers:
        numbers.append(random.randrange(2))
    elif kind == 1:
        change_list(numbers, random)
    else:
        place = random.randrange(len(numbers))
        numbers[place] = another_number(numbers[place], random)


def another_state(text, random):
    loads, rooms = parse_state(text)
    if len(rooms) > 1 and random.random() < 0.3:
        # The same total room in other pieces tests which states stand for others.
        giver, taker = random.sample(range(len(rooms)), 2)
        rooms[giver] -= 1
        rooms[taker] += 1
        rooms.sort(reverse=True)
    else:
        change_numbers(random.choice([loads, rooms]), random)
    return state_text(loads, rooms)


# The claim


def change_claim(certificate, random):
    key = random.choice(["m", "grid", "lightest", "heaviest", "lower_bound", "upper_bound"])
    certificate[key] = another_number(certificate[key] or 0, random)


def change_rule(certificate, random):
    certificate["rule"] = "answers" if certificate["rule"] == "first-fit" else "first-fit"
    if random.random() < 0.5:
        certificate["answers"] = []


def narrow_weights(certificate, random):
    """A set stays closed under fewer weights, but may then show another upper end."""
    key, change = random.choice([("lightest", 1), ("heaviest", -1)])
    certificate[key] += change
    certificate.update(recipe=[], lower_bound=0)
    if certificate["upper_bound"] is not None:
        certificate["upper_bound"] -= random.randrange(2)


def drop_closed_set(certificate, random):
    certificate.update(closed_set=[], upper_bound=None)
    if random.random() < 0.5:
        certificate["answers"] = []


def keep_rows_without_closed_set(certificate, random):
    """Nothing then says what the rows answer, so they must not pass as a part of the rule."""
    certificate.update(closed_set=[], upper_bound=None, answers=certificate["answers"] or [random.choice(["", "1"])])


def spoil_field(certificate, random):
    key = random.choice(sorted(certificate))
    if random.random() < 0.3:
        del certificate[key]
    else:
        certificate[key] = random.choice([None, [], "1", 1.5, 2**31 - 1])


# The recipe


def change_step(certificate, random):
    if certificate["recipe"]:
        step = random.choice(certificate["recipe"])
        key = random.choice(sorted(step))
        if key == "state":
            step[key] = another_state(step[key], random)
        elif key == "root":
            step[key] = "u" if step[key] == "v" else "v"
        else:
            step[key] = another_number(step[key], random)


def swap_ends(certificate, random):
    """This is harmless if the rule treats both ends alike."""
    if certificate["recipe"]:
        step = random.choice(certificate["recipe"])
        step.update(u=step["v"], v=step["u"], root="u" if step["root"] == "v" else "v")


def set_lower_bound(certificate):
    certificate["lower_bound"] = max((step["color"] for step in certificate["recipe"]), default=0)


def shorten_recipe(certificate, random):
    del certificate["recipe"][random.randint(0, len(certificate["recipe"])):]
    set_lower_bound(certificate)


def add_step(certificate, random):
    """Adds a step whose state follows from its color, so that the color itself is what gets judged."""
    recipe = certificate["recipe"]
    roots = [state_text([], [certificate["grid"]] * certificate["m"])] + [step["state"] for step in recipe]
    u, v = random.randrange(len(roots)), random.randrange(len(roots))
    weight = random.randint(1, certificate["grid"])
    if recipe and random.random() < 0.4:
        asked_before = random.choice(recipe)
        u, v, weight = asked_before["u"], asked_before["v"], asked_before["weight"]
    color = random.choice([100_000, 100_001]) if random.random() < 0.1 else random.randint(1, 4)
    loads, rooms = parse_state(roots[u])
    loads += [0] * (color - len(loads))
    loads[color - 1] += weight
    rooms[random.randrange(len(rooms))] -= weight
    state = state_text(loads, sorted(rooms, reverse=True))
    recipe.append({"u": u, "v": v, "weight": weight, "color": color, "root": "u", "state": state})
    set_lower_bound(certificate)


# The closed set and the answers


def change_order(certificate, random):
    change_list(certificate[random.choice(["recipe", "closed_set", "closed_set", "answers"])], random)


def change_state(certificate, random):
    """Changes a state, or lists a changed one as well."""
    states = certificate["closed_set"]
    if states:
        place = random.randrange(len(states))
        states[place:place + random.randrange(2)] = [another_state(states[place], random)]


def add_long_state(certificate, random):
    """First-Fit's states may have only 64 colors, unless they can take no edge."""
    loads = [0] * random.choice([63, 64]) + [1]
    rooms = [random.randrange(2)] + [0] * (certificate["m"] - 1)
    certificate["closed_set"].append(state_text(loads, rooms))


def add_full_state(certificate, random):
    """A state without room gets no answers, but its place still decides the order of its loads' row."""
    states = certificate["closed_set"]
    if states:
        loads, rooms = parse_state(random.choice(states))
        states.insert(random.randrange(len(states)), state_text(loads, [0] * len(rooms)))


def change_answer(certificate, random):
    rows = certificate["answers"]
    if not rows:
        rows.append("")
    place = random.randrange(len(rows))
    colors = [int(word) for word in rows[place].split()]
    change_numbers(colors, random)
    rows[place] = numbers_text(colors)


def respell(certificate, random):
    """Writes a state or a row of answers in another way, which may or may not be allowed."""
    texts = certificate[random.choice(["closed_set", "answers"])]
    if texts:
        place = random.randrange(len(texts))
        old, new = random.choice([(" ", "  "), (" ", "\t"), (" ", " \t"), ("; ", ";"), (";", "\n;"), (";", ""),
                                  (";", ";;"), (" 0", " -0"), (" ", " 0"), (" ", " +"), (" ", " 0x"), (" ", "_ ")])
        texts[place] = texts[place].replace(old, new, 1)


CHANGES = [change_claim, change_rule, narrow_weights, drop_closed_set, spoil_field, change_step, change_step, swap_ends,
           shorten_recipe, add_step, add_step, change_order, change_order, change_state, change_state, change_state,
           add_long_state, add_full_state, change_answer, change_answer, respell, keep_rows_without_closed_set]
