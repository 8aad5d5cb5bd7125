"""Every planted mistake that breaks a bound.

One idea may occur several times, with its own edits or witness.
"""

import simple_mistakes
import skeleton_mistakes
import tree_harmonic_mistakes
import tree_next_fit_mistakes

ALGORITHMS = ("tree-next-fit", "tree-harmonic", "simple", "skeleton")
MISTAKES = [*tree_next_fit_mistakes.MISTAKES, *tree_harmonic_mistakes.MISTAKES, *simple_mistakes.MISTAKES,
            *skeleton_mistakes.MISTAKES]
