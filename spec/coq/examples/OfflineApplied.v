(** Each theorem on an offline algorithm, and the one that all algorithms are proper, applied to a concrete input. *)
From Wec Require Import Basics Proper Theorems ExhaustivePacker ExhaustiveColorer ByComputation.
From Wec Require Import FirstFitExamples ForestExamples PackedForestExamples SimpleExamples.
From Wec Require Import SkeletonExamples.

Definition exact_packers : packers := fun _ => exhaustive_packer.
Lemma exact_packers_within m : packers_within m exact_packers.
Proof. intros v. apply exhaustive_packer_optimal. Qed.

(** * Simple graphs *)

Example theorem_4_1_forest_applies : colors_within 2 two_trees (color_simple exact_packers two_trees).
Proof. apply (theorem_4_1_forest_holds _ two_trees 2 (exact_packers_within 2)); check. Qed.

Example theorem_4_1_applies : colors_within 3 pentagon (color_simple exact_packers pentagon).
Proof. apply (theorem_4_1_holds _ pentagon 2 (exact_packers_within 2)); [check..|apply theorem_4_1_hypotheses]. Qed.

Example remark_4_1_applies : colors_within 6 tetrahedron (color_simple exact_packers tetrahedron).
Proof. apply (remark_4_1_holds _ tetrahedron 2 4 (exact_packers_within 2)); [check..|apply remark_4_1_hypotheses]. Qed.

Example remark_4_1_blocks_applies : colors_within 5 tetrahedron (color_simple exact_packers tetrahedron).
Proof.
  apply (remark_4_1_blocks_holds _ tetrahedron 2 3 (exact_packers_within 2));
    [check..|apply remark_4_1_blocks_hypotheses].
Qed.

(** * Forests *)

Example theorem_4_3_next_fit_applies : colors_within 6 tight_tree (color_forest next_fit tight_tree).
Proof. apply (theorem_4_3_next_fit_holds tight_tree 3); check. Qed.

Example theorem_4_3_harmonic_corrected_applies : colors_within 24 tight_tree (color_forest harmonic tight_tree).
Proof. apply (theorem_4_3_harmonic_corrected_holds tight_tree 3); check. Qed.

Example theorem_4_3_compact_applies : colors_within 16 tight_tree (color_forest compact tight_tree).
Proof. apply (theorem_4_3_compact_holds tight_tree 3); check. Qed.

Example forest_packed_applies : colors_within 3 tight_path (color_forest_packed exact_packers tight_path).
Proof. apply (forest_packed_holds _ tight_path 2 (exact_packers_within 2)); check. Qed.

(** * The skeleton algorithm *)

Example skeleton_bipartite_applies :
  colors_within 5 doubled_fan (color_skeleton exhaustive_colorer Bipartite_row doubled_fan) /\
  succeeds_from 5 exhaustive_colorer Bipartite_row doubled_fan.
Proof.
  destruct skeleton_bipartite_hypotheses as (Valid & Sides & Fits & Light & _).
  exact (skeleton_bipartite_holds _ _ 2 2%Q exhaustive_colorer_complete Valid Sides (le_S _ _ (le_n 1)) Fits Light).
Qed.

Example skeleton_simple_applies :
  colors_within 6 fan_with_triangle (color_skeleton exhaustive_colorer Simple_row fan_with_triangle) /\
  succeeds_from 5 exhaustive_colorer Simple_row fan_with_triangle.
Proof.
  destruct skeleton_simple_hypotheses as (Valid & Simple & Fits & Light & _).
  exact (skeleton_simple_holds _ _ 2 2%Q exhaustive_colorer_complete Valid Simple (le_S _ _ (le_n 1)) Fits Light).
Qed.

Example skeleton_general_applies :
  colors_within 6 doubled_fan_with_triangle (color_skeleton exhaustive_colorer General_row doubled_fan_with_triangle) /\
  succeeds_from 2 exhaustive_colorer General_row doubled_fan_with_triangle.
Proof.
  destruct skeleton_general_hypotheses as (Valid & Light & _).
  exact (skeleton_general_holds _ _ 2%Q exhaustive_colorer_complete Valid Light).
Qed.

(** * Every algorithm is proper *)

Example proper_applies :
  proper_coloring tetrahedron (color_online harmonic tetrahedron) /\
  proper_coloring tetrahedron (color_first_fit tetrahedron) /\
  proper_coloring tight_tree (color_forest harmonic tight_tree) /\
  proper_coloring tetrahedron (color_simple exact_packers tetrahedron) /\
  proper_coloring tight_path (color_forest_packed exact_packers tight_path) /\
  colors_within 3 three_edges (combine three_edges [2; 3; 1]) /\
  proper_coloring tetrahedron (color_shared_harmonic tetrahedron) /\
  proper_coloring tight_path (color_tree_exchange tight_path) /\
  proper_coloring tight_path (color_tree_decreasing tight_path) /\
  proper_coloring three_edges (combine three_edges [1; 1; 2]) /\
  ~ proper_coloring three_edges (combine three_edges [1; 2; 2]).
Proof.
  destruct proper_holds_in_part
    as (Typed & FirstFit & Forest & Simple & Packed & Skeleton & Shared & Exchanging & Decreasing & Checker).
  split; [apply Typed; check|]. split; [apply FirstFit; check|]. split; [apply Forest; check|].
  split; [apply (Simple _ _ 2 (exact_packers_within 2)); check|].
  split; [apply (Packed _ _ 2 (exact_packers_within 2)); check|].
  split; [apply (Skeleton _ General_row 1 _ _ exhaustive_colorer_complete); check|].
  split; [apply Shared; check|]. split; [apply Exchanging; check|]. split; [apply Decreasing; check|].
  split; [apply (Checker (combine three_edges [1; 1; 2])); check|].
  intros Passes%(Checker (combine three_edges [1; 2; 2])). now vm_compute in Passes.
Qed.
