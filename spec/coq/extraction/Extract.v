(** Turns the algorithms, the checker and the bounds into OCaml. Whole numbers become OCaml's
    integers, and fractions become pairs of Zarith's. *)
From Coq Require Import String.
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlNatInt ExtrOcamlNativeString ExtrOcamlZBigInt.
From Wec Require Import Proper LowerBounds FewNeighbors Departures.

Local Open Scope string_scope.

(** By claim id, with the parts of a claim in the order of the registry. *)
Definition bounds (m t y beta : nat) (n : Q) : list (string * list nat) := [
  ("lemma-2.1", [lemma_2_1_bound m]);
  ("lemma-2.3", [lemma_2_3_bound m]);
  ("lemma-2.3-corrected", [lemma_2_3_corrected_bound m]);
  ("lemma-3.1", [lemma_3_1_bound m t; lemma_3_1_bound_2 m t]);
  ("corollary-3.3", [corollary_3_3_bound m t; corollary_3_3_bound_2 m t]);
  ("lemma-3.4", [lemma_3_4_bound m]);
  ("lemma-3.4-sharp", [lemma_3_4_sharp_bound m; lemma_3_4_sharp_bound_2 m t]);
  ("lemma-3.4-harmonic", [lemma_3_4_harmonic_bound m]);
  ("theorem-3.6-next-fit", [theorem_3_6_next_fit_bound m t]);
  ("theorem-3.6-next-fit-sharp", [theorem_3_6_next_fit_sharp_bound m t]);
  ("theorem-3.6-harmonic", [theorem_3_6_harmonic_bound m t]);
  ("theorem-3.6-harmonic-sharp", [theorem_3_6_harmonic_sharp_bound m t]);
  ("theorem-3.6-compact", [theorem_3_6_compact_bound m t]);
  ("shared-harmonic", [shared_harmonic_bound m t]);
  ("first-fit", [first_fit_bound m]);
  ("online-lower-bound", [online_lower_bound_bound m]);
  ("online-lower-bound-sharp", [online_lower_bound_sharp_bound m; online_lower_bound_sharp_bound_2 m]);
  ("few-neighbors-lower-bound", [let q := (t + 1) / 2 in few_neighbors_lower_bound_bound q (m / q)]);
  ("first-fit-lower-bound", [first_fit_lower_bound_bound m]);
  ("offline-lower-bound", [offline_lower_bound_bound m; offline_lower_bound_bound_2 m]);
  ("theorem-4.1-forest", [theorem_4_1_forest_bound m]);
  ("theorem-4.1", [theorem_4_1_bound m]);
  ("remark-4.1", [remark_4_1_bound m y]);
  ("remark-4.1-blocks", [remark_4_1_blocks_bound m beta]);
  ("theorem-4.3-next-fit", [theorem_4_3_next_fit_bound m]);
  ("theorem-4.3-harmonic", [theorem_4_3_harmonic_bound m]);
  ("theorem-4.3-harmonic-corrected", [theorem_4_3_harmonic_corrected_bound m]);
  ("theorem-4.3-compact", [theorem_4_3_compact_bound m]);
  ("forest-packed", [forest_packed_bound m]);
  ("tree-exchange", [tree_exchange_bound m]);
  ("tree-decreasing", [tree_decreasing_bound m]);
  ("skeleton-bipartite", [skeleton_bipartite_bound m n]);
  ("skeleton-simple", [skeleton_simple_bound m n]);
  ("skeleton-general", [skeleton_general_bound n]);
  ("first-fit-dynamic", [first_fit_dynamic_bound m]);
  ("split-first-fit", [split_first_fit_bound m; split_first_fit_bound_2 m]);
  ("dynamic-lower-bound", [dynamic_lower_bound_bound m]);
  ("nonblocking-light", [nonblocking_light_bound m]);
  ("nonblocking-heavy", [nonblocking_heavy_bound m])].

(* The standard library defines these by counting down, one step at a time. *)
Extract Constant Z.of_nat => "Big_int_Z.big_int_of_int".
Extract Constant Z.to_nat => "fun z -> Stdlib.max 0 (Big_int_Z.int_of_big_int z)".
Extract Constant Init.Nat.eqb => "(=)".
Extract Constant Nat.eqb => "(=)".

Extraction Blacklist String List.
Extraction "proved.ml" bounds is_proper next_fit harmonic compact typed_rule first_fit_rule color_forest
  color_forest_packed color_simple try_skeleton online bundle route_step first_fit_router split_first_fit_router
  empty_lists color_shared_harmonic shared_harmonic_rule color_tree_exchange color_tree_decreasing.
