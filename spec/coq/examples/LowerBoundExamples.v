(** The hypotheses of the lower bounds can be met, and small cases of the two trees attain them. *)
From Wec Require Import Basics LowerBounds FiveFourths FourThirds Checkers CheckerProof.
From Wec Require Import FirstFitProof.

Example six_suits_both_trees : 2 <= 6 /\ Nat.divide 2 6 /\ 3 <= 6 /\ Nat.divide 3 6.
Proof. repeat split; [lia|now exists 3|lia|now exists 2]. Qed.

Example bounds_at_six :
  offline_lower_bound_bound 6 = 8 /\ offline_lower_bound_bound_2 6 = 8 /\ online_lower_bound_bound 6 = 16.
Proof. now vm_compute. Qed.

Example sharp_online_bounds :
  map online_lower_bound_sharp_bound [1; 2; 3; 6; 100] = [1; 4; 8; 18; 331] /\
  map online_lower_bound_sharp_bound_2 [2; 3; 6; 100] = [5; 8; 17; 299].
Proof. now vm_compute. Qed.

Example first_fit_bounds : map first_fit_lower_bound_bound [1; 2; 3; 8; 100] = [0; 4; 8; 29; 415].
Proof. now vm_compute. Qed.

Example five_fourths_attained :
  exists h, colors_within (offline_lower_bound_bound 4) (five_fourths_tree 2) h.
Proof.
  set (h := combine (five_fourths_tree 2) [1; 3; 4; 1; 3; 2; 5; 5; 2; 4]).
  exists h. split; [apply (is_proper_correct h)|]; now vm_compute.
Qed.

Example four_thirds_attained :
  exists h, colors_within (offline_lower_bound_bound_2 3) (four_thirds_tree 1) h.
Proof.
  set (h := combine (four_thirds_tree 1) [1; 1; 3; 1; 3; 2; 2; 4; 2; 4]).
  exists h. split; [apply (is_proper_correct h)|]; now vm_compute.
Qed.

(** * A rule that knows m *)

(** This is First-Fit with only the colors 1 to k. Where none has room, it overfills the last. *)
Definition first_fit_up_to (k : nat) : rule := fun h e => min k (first_fit_rule h e).

Lemma palette_is_not_felt k g : highest (color_first_fit g) <= k -> online (first_fit_up_to k) g = color_first_fit g.
Proof.
  unfold color_first_fit. induction g as [|e g IH] using rev_ind; [easy|]. rewrite !online_snoc, highest_le.
  intros Within. rewrite IH by (apply highest_le; auto with datatypes). unfold first_fit_up_to.
  rewrite Nat.min_r; [easy|]. apply (Within (e, _)), in_elt.
Qed.

Example a_finite_palette_meets_the_adversary m : 1 <= m ->
  let choose := first_fit_up_to (5 * m - 4) in (forall h e, choose h e <= 5 * m - 4) /\ proper_for_m m choose.
Proof.
  intros Positive. split; [intros h e; apply Nat.le_min_l|]. intros g Valid _ _ Fits.
  destruct (first_fit_proof g m Valid Positive Fits) as [Proper Within]. now rewrite palette_is_not_felt.
Qed.
