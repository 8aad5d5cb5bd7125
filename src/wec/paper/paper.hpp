// D. Sannyasi, "Improved Approximation Algorithms for Weighted Edge Coloring of Graphs",
// arXiv:2012.15056, written to be read beside the paper. Clarity comes before speed: nothing here
// is meant for a benchmark, and the rest of wec has fast versions that are tested against these.
//
// Each statement of the paper is a function that bears its number. The algorithms assert them as
// they run, in every build, except for the limits. A statement that is false has a name that ends
// in `as_printed`. It is never asserted, and what is true stands beside it.
//
// The folder can be copied into another project. It needs C++20 and -lgmpxx -lgmp.
#pragma once

// The files are in the order in which to read them.
// clang-format off
#include "definitions.hpp"    // Sections 1 and 2.3: graphs, types, and open, closed and empty colors
#include "bin_packing.hpp"    // Sections 2.1 and 2.2, Lemma 3.1 and Corollary 3.3
#include "online.hpp"         // Algorithms 1 and 2, Lemma 3.4 and Theorem 3.6
#include "tightness.hpp"      // Corollary 3.8 and Section 3.3
#include "brute_force.hpp"    // The exact m, which Theorem 4.1 needs
#include "breadth_first.hpp"  // The traversal of Section 4
#include "simple_graphs.hpp"  // Theorem 4.1
#include "forests.hpp"        // Algorithms 3 and 4, and Theorem 4.3
