// The numbers that steer the search, in one table. They were chosen by trial on the false bounds of
// the power benchmark. They decide how soon something is found, and never a verdict.
//
// A name that ends in `_odds` is a chance of one in that many. A `Span` is a range from which each
// round draws its own value, so that no single choice has to suit every target. Work is counted in
// the steps of a Budget, each about a microsecond.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace wec::detail::tuning {

struct Span {
  double low;
  double high;
};

// clang-format off

// Rounds, and how the two strategies share the time (driver.cpp).
inline constexpr std::int64_t first_round_steps = 5'000;        // The length of the first round.
inline constexpr std::int64_t first_packer_round_steps = 1'000; // The same, if each list costs a run of a program.
inline constexpr std::int64_t round_growth = 80;                // A round gains one step for this many spent before it.
inline constexpr std::int64_t round_steps_a_batch_edge = 4;     // It gains this many for each edge of a program's batch.
inline constexpr std::int64_t longest_flat_round = 100'000;     // Flat graphs are small, so their rounds stop growing.
inline constexpr std::int64_t tree_steps_a_flat_step = 7;       // The split of the time, unless the flat search leads.

// What is tried before the search (known_cases.cpp).
inline constexpr std::size_t most_edges_of_a_short_case = 300;  // A longer known case waits for all shorter ones.
inline constexpr std::int64_t most_known_m = 30;                // The adversary and the families are tried up to this m,
inline constexpr std::int64_t most_described_m = 200;           // and without expanding it up to this.
inline constexpr std::int64_t most_m_of_a_closure = 5;          // First-Fit's states are closed up to this m,
inline constexpr std::int64_t steps_for_a_closure = 400'000;    // each for this long.
inline constexpr std::size_t most_known_edges_to_shrink = 200;  // A larger known case is shown as it is.

// What happens after a find, or when the time is up (confirm.cpp and driver.cpp).
inline constexpr double overtime_share = 0.25;                  // Confirming and shrinking may exceed the time limit by this share,
inline constexpr double least_overtime_seconds = 1;             // or by this much, whichever is more.
inline constexpr std::int64_t steps_for_a_suspect = 1'000'000;  // To judge a likely counterexample exactly.
inline constexpr std::int64_t steps_for_a_close_case = 20'000;  // To judge a graph that only came close.
inline constexpr std::int64_t steps_for_a_record = 200'000;     // To settle m and the value of a worst case.
inline constexpr std::int64_t steps_to_shrink_a_tree = 1'000'000;          // To look for a smaller description of a find.
inline constexpr std::int64_t steps_to_shrink_a_programs_tree = 100'000;   // The same, against a program.
inline constexpr std::size_t most_edges_with_new_cycles = 20;   // A forest shrinks into a graph with cycles only if that is this small.
inline constexpr std::int64_t steps_to_shrink_edges = 20'000;   // To drop and simplify single edges after that.
inline constexpr std::int64_t least_steps_to_recheck = 400;     // To judge each of those smaller graphs, at first.
inline constexpr double seconds_to_shrink_a_programs_find = 3;  // A program is limited by time in each of the two stages,
inline constexpr int runs_to_shrink_a_programs_find = 200;      // but gets at least this many runs in the second.
inline constexpr double seconds_to_shrink_a_programs_close_case = 0.5;     // A case that refutes nothing deserves less.

// Running an algorithm on a candidate (evaluator.cpp).
inline constexpr std::int64_t solver_steps_an_edge = 50;        // What an algorithm that packs may spend on each edge.
inline constexpr std::int64_t optimum_steps = 1'000;            // What the search for the fewest colors may spend at least,
inline constexpr std::int64_t optimum_steps_an_edge = 20;       // and for each edge.
inline constexpr std::int64_t steps_to_count_cycles = 2'000;    // To narrow y, if the bound uses it.
inline constexpr std::int64_t graphs_between_reports = 256;     // How often progress is shown.

// The limits on m and t under which a round of the tree search works (tree_records.cpp).
inline constexpr int random_limits_odds = 4;                    // The limits are random, and not near promising ones.
inline constexpr int random_limits_odds_for_records = 2;        // The same when every m is wanted.
inline constexpr double work_a_unit_of_reach = 4;               // Random limits reach m = 2 + cbrt(steps spent) / this.
inline constexpr std::int64_t most_m_above_least = 300;         // No limit on m is further above the least m.
inline constexpr std::int64_t most_t = 40;                      // No limit on t is higher.
inline constexpr std::int64_t free_t_a_bin = 4;                 // If the bound ignores t, t may be this many times m + 1.
inline constexpr std::int64_t joining_m_range = 6;              // Rounds that join subtrees take one of this many least m,
inline constexpr std::int64_t most_joining_t = 7;               // and a t of at most this.
inline constexpr std::int64_t promising_limits = 8;             // Only this many of the best limits count as promising.
inline constexpr double visit_penalty = 0.5;                    // Each round under some limits makes them this much less so.
inline constexpr double record_cost_of_size = 0.5;              // Of two records, the cost of log(edges) against their load.
inline constexpr double start_distance_penalty = 0.2;           // A record is a worse start by this times the log distance of its limits.
inline constexpr double start_noise = 0.05;                     // The noise on that choice, which grows with each attempt.

// A round of the tree search (tree_search.cpp).
inline constexpr double joining_share = 0.3;                    // The share of rounds that join subtrees. The others anneal.
inline constexpr double least_edge_limit = 100;                 // A candidate may always have this many edges,
inline constexpr double round_steps_an_edge = 50;               // or one for this many steps of its round.
inline constexpr int fresh_start_odds = 4;                      // A round starts from one bundle, and not from a record.
inline constexpr int start_attempts = 8;                        // How many records it tries to stretch to its limits.
inline constexpr int cuts_for_a_record = 200;                   // How often a stretched record is cut to make it fit.
inline constexpr int cuts_for_a_fresh_tree = 8;                 // The same for a single bundle,
inline constexpr int cuts_for_a_change = 4;                     // for a changed tree,
inline constexpr int cuts_for_a_find = 50;                      // and for a find that is being shrunk.
inline constexpr Span load_price{0.2, 1};                       // The score falls by this for each bin of load at the top.
inline constexpr double inner_load_share = 0.1;                 // The mean load of the other nodes counts this much beside it.
inline constexpr double distinct_color_reward = 0.1;            // The score rises by this for each color at the top.
inline constexpr double size_price = 0.5;                       // It falls by this times log(edges),
inline constexpr double size_price_after_a_find = 2;            // or by this while a find is being shrunk,
inline constexpr double word_price = 0.02;                      // and by this for each number in the description.
inline constexpr Span tree_heat{0.03, 0.2};                     // A loss of this much is accepted with a chance of 1/e.
inline constexpr double final_heat_share = 0.2;                 // The heat falls to this share by the end of the round.
inline constexpr int change_in_pool_odds = 4;                   // A subtree of the pool is changed, and not joined to another.
inline constexpr int bare_vertex_odds = 4;                      // One side of a join is a bare vertex.
inline constexpr double small_enough_find = 24;                 // A find with this few edges goes straight to shrinking by edges.
inline constexpr std::int64_t trimming_steps = 10'000;          // A larger one is itself changed for this long,
inline constexpr int rounds_between_trimmings = 4;              // in turns with this many rounds that look for a smaller one,
inline constexpr std::int64_t shrinking_round_steps = 12'000;   // each this long,
inline constexpr double shrinking_edge_slack = 1.5;             // half of which may pass through trees this much larger.

// The pool of subtrees (subtree_pool.cpp).
inline constexpr double load_grades = 64;                       // Loads within 1/this of a bin count as equal.
inline constexpr std::int64_t most_rivals = 32;                 // A pick is the best of up to this many random subtrees.

// Changes to a tree (tree_editor.cpp, tree_material.cpp and fit.cpp).
inline constexpr int further_change_odds = 4;                   // A change is followed by one more.
inline constexpr int change_at_top_odds = 3;                    // A change is at the top, and not at any node.
inline constexpr std::array change_shares{6, 1, 3, 2};          // It alters one bundle, all bundles or the shape, or it deals.
inline constexpr std::array simple_change_shares{3, 1, 8, 0};   // The same without parallel edges.
inline constexpr int equal_bundles_odds = 3;                    // A change to a bundle is made to all equal bundles too.
inline constexpr std::int64_t repeats_slack = 12;               // A run grows by at most its length and this many.
inline constexpr int deal_to_sibling_odds = 4;                  // A deal is between two bundles of a node, and not with its child's.
inline constexpr int join_all_that_fit_odds = 3;                // A join takes as many copies as t allows.
inline constexpr int stretch_by_copies_odds = 3;                // With t free, a tree grows by more copies, and not by longer runs.
inline constexpr int cut_a_copy_odds = 8;                       // A cut takes away a whole copy, and not part of a run.
inline constexpr std::int64_t tiny_fraction = 120'000;          // The tiny weight is 1/this.
inline constexpr std::array weight_shares{4, 1, 2, 2, 5, 1, 1}; // A weight is a used one, its complement, tiny, 1, just above 1/k, 1/k, or sixtieths.
inline constexpr int redraws_of_a_weight = 8;                   // A weight outside the limits is drawn again this often.
inline constexpr int complement_too_large_odds = 4;             // A complement is made a tiny bit too large to fit.
inline constexpr std::int64_t most_even_k = 16;                 // Half of the k are drawn evenly up to this.
inline constexpr std::int64_t most_small_k = 8;                 // The others favor a small k, up to this,
inline constexpr std::int64_t most_large_k = 50;                // or up to this,
inline constexpr int large_k_odds = 4;                          // with these odds.
inline constexpr int plain_tiny_odds = 12;                      // In the plain style, a new weight is tiny.
inline constexpr std::int64_t most_in_a_bin = 16;               // A run that is meant to fill a bin has at most this many edges.
inline constexpr int pattern_odds = 3;                          // A new run repeats several weights in turn,
inline constexpr int long_pattern_odds = 4;                     // and then three and not two.
inline constexpr int copied_bundle_odds = 3;                    // A new bundle is a copy of one in the tree.
inline constexpr int further_run_odds = 3;                      // Any other gets one more run.

// A round of the flat search (flat_search.cpp).
inline constexpr std::int64_t first_m_reach = 4;                // m exceeds the least by up to this + 2 sqrt(rounds so far),
inline constexpr std::int64_t most_m_reach = 40;                // and never by more than this.
inline constexpr int smallest_m_odds = 4;                       // The round takes one of the three least m.
inline constexpr int forest_odds = 3;                           // It grows a forest, though cycles are allowed.
inline constexpr int unit_weights_odds = 3;                     // With cycles, every weight is 1.
inline constexpr int solver_odds = 5;                           // The fewest colors come from the solver, and not from the LP.
inline constexpr int ballast_odds = 8;                          // It adds ballast,
inline constexpr int simple_ballast_odds = 2;                   // or does so in a simple graph.
inline constexpr std::int64_t most_vertices_on_cycles = 10;     // The most vertices of a multigraph with cycles,
inline constexpr std::int64_t forest_vertices = 20;             // of a forest,
inline constexpr std::int64_t most_flat_vertices = 60;          // and of a simple graph, which needs more for the same m.
inline constexpr Span flat_heat{0.001, 0.05};                   // A loss of this many colors for each bin of m is accepted with a chance of 1/e.
inline constexpr Span estimate_heat{0.001, 0.01};               // The same for the LP's value, which changes by less.
inline constexpr double group_price = 0.001;                    // The score falls by this for each group of parallel edges.
inline constexpr std::int64_t steps_for_an_estimate = 3'000;    // After this much, the LP is given up for the solver.

// Changes to a flat graph (flat_editor.cpp).
inline constexpr std::int64_t flat_grid = 240;                  // Weights move in steps of 1/this.
inline constexpr std::int64_t most_nudge = 4;                   // A copied weight moves by up to this many steps,
inline constexpr std::int64_t most_shift = 8;                   // and a weight together with its complement by up to this many.
inline constexpr std::int64_t most_flat_k = 7;                  // A weight at or just above 1/k has k up to this.
inline constexpr std::int64_t most_heavy_in_a_bin = 6;          // Lighter edges than 1/this hardly raise the optimum, and slow the LP.
inline constexpr int parallel_group_odds = 6;                   // In a forest, a new group joins a pair that has one.

// clang-format on

}  // namespace wec::detail::tuning
