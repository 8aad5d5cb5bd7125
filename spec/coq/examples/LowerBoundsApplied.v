(** Each lower bound, applied to a concrete m. The rule with 26 colors is made for m = 6. *)
From Wec Require Import Basics LowerBounds Theorems LowerBoundExamples.

Example online_lower_bound_applies : some_forest_forces (first_fit_up_to 26) 6 16.
Proof. apply (online_lower_bound_holds _ 6); [apply (a_finite_palette_meets_the_adversary 6)|]; lia. Qed.

Example online_lower_bound_sharp_applies :
  some_forest_forces (first_fit_up_to 26) 6 18 /\ some_forest_forces (first_fit_up_to 6) 2 5.
Proof.
  split; [refine (proj1 (online_lower_bound_sharp_holds _ 6 _) _)
         |refine (proj2 (online_lower_bound_sharp_holds _ 2 _) _)]; try lia.
  - apply (a_finite_palette_meets_the_adversary 6). lia.
  - apply (a_finite_palette_meets_the_adversary 2). lia.
Qed.

Example first_fit_lower_bound_applies : some_forest_forces first_fit_rule 8 29.
Proof. apply (first_fit_lower_bound_holds 8); lia. Qed.

Example offline_lower_bound_applies : some_forest_needs 8 10 /\ some_forest_needs 9 12.
Proof.
  destruct offline_lower_bound_holds as [Even Thirds].
  split; [apply (Even 8); [lia|now exists 4]|apply (Thirds 9); [lia|now exists 3]].
Qed.
