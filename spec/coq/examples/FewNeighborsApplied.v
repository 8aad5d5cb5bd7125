(** The two theorems on few neighbors, each applied to a concrete input. *)
From Wec Require Import Basics SharedHarmonic FewNeighbors FirstFit Theorems ByComputation.
From Wec Require Import SharedHarmonicProof FewNeighborsProof FirstFitProof.

(** * Shared Harmonic *)

(** The pair 0, 1 passes the period of each lane. The other pairs then meet its side colors, and have weights on
    the boundaries of the types. *)
Definition both_lanes : graph :=
  concat (repeat [Edge 0 1 (5#8); Edge 1 0 (3#8)] 8) ++ repeat (Edge 0 1 (7#20)) 8 ++
  flat_map (fun w => [Edge 1 2 w; Edge 2 3 w; Edge 2 1 w]) [3#5; 7#20; 2#3; 1#2; 1#3; 1#7; 1#12; 0%Q] ++
  repeat (Edge 3 2 (1#7)) 7.

(** These colors come from a separate program. The first two edges share a side color. *)
Example shared_harmonic_colors : map snd (color_shared_harmonic both_lanes) =
  [1; 1; 2; 3; 4; 3; 5; 6; 7; 6; 8; 9; 10; 9; 11; 12; 12; 13; 13; 14; 14; 15; 11; 15; 16; 1; 17; 16; 1; 18; 19; 2;
   20; 18; 3; 21; 22; 4; 22; 23; 5; 23; 24; 6; 24; 24; 6; 24; 5; 5; 5; 5; 5; 5; 7].
Proof. check. Qed.

Example shared_harmonic_applies :
  color_shared_harmonic both_lanes = online shared_harmonic_rule both_lanes /\
  colors_within 80 both_lanes (color_shared_harmonic both_lanes).
Proof.
  destruct shared_harmonic_holds as [Online Within]. split; [apply Online|apply (Within both_lanes 17 2); check].
Qed.

(** * The lower bound *)

(** At q = 4 and d = 3, no rule makes do with 25 colors. First-Fit shows that some number of colors is enough. *)
Example few_neighbors_lower_bound_applies :
  (forall choose, ~ colors_heavy_forests choose 12 7 25) /\
  exists k, colors_heavy_forests first_fit_rule 12 7 k /\ 26 <= k.
Proof.
  assert (Bound : forall k choose, colors_heavy_forests choose 12 7 k -> 26 <= k).
  { intros k choose. apply (few_neighbors_lower_bound_holds 4 3); check. }
  assert (FirstFit : colors_heavy_forests first_fit_rule 12 7 56).
  { intros g Valid _ Fits _ _. apply (first_fit_proof g 12); [easy|check|easy]. }
  split; [intros choose Few%Bound; lia|]. exists 56. exact (conj FirstFit (Bound _ _ FirstFit)).
Qed.
