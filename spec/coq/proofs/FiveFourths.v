(** A path of three bundles that fits 2N bins at each vertex and needs 5N/2 colors. *)
From Wec Require Import AdversaryCounting Witnesses LowerBounds.

Definition five_edges : graph := [Edge 0 1 1; Edge 1 2 (2#5); Edge 1 2 (2#5); Edge 2 3 (3#5); Edge 2 3 (3#5)].
Definition five_fourths_tree (N : nat) : graph := copies N five_edges.

(** No three edges share a color. *)
Lemma two_edges_to_a_color class : incl class five_edges -> n_at_most 1 class -> length class <= 2.
Proof.
  intros Edges Loads.
  assert (exists a b c : nat, length class = a + b + c /\
            (sum (map weight (edges_at class 1)) == a + (2#5) * b)%Q /\
            (sum (map weight (edges_at class 2)) == (2#5) * b + (3#5) * c)%Q) as (a & b & c & -> & U & V).
  { clear Loads. induction class as [|e class IH]; [now exists 0, 0, 0|].
    apply incl_cons_inv in Edges as [He (a & b & c & ? & ? & ?)%IH].
    destruct He as [<-|[<-|[<-|[<-|[<-|[]]]]]];
      [exists (S a), b, c|exists a, (S b), c|exists a, (S b), c|exists a, b, (S c)|exists a, b, (S c)];
      simpl; rewrite fraction_S; repeat split; lia || lra. }
  enough (5 * a + 2 * b <= 5 /\ 2 * b + 3 * c <= 5) by lia.
  pose proof (Loads 1). pose proof (Loads 2).
  split; apply fraction_le; rewrite fraction_add, !fraction_mul;
    change (fraction 5) with 5%Q; change (fraction 2) with 2%Q; change (fraction 3) with 3%Q; lra.
Qed.

Theorem five_fourths N : some_forest_needs (N * 2) (offline_lower_bound_bound (N * 2)).
Proof.
  exists (five_fourths_tree N). split; [|split; [|split]].
  - intros e H%copies_incl. revert e H. now apply validb_sound.
  - apply (forest_by_parents _ pred (fun v => v)). intros e H%copies_incl. right.
    destruct H as [<-|[<-|[<-|[<-|[<-|[]]]]]]; simpl; lia.
  - now apply copies_fit, fitsb_sound.
  - intros h Count%(edges_le_colors 2).
    + unfold five_fourths_tree in Count. rewrite copies_length, fraction_le, !fraction_mul in Count.
      apply ceil_le, Qle_shift_div_r; [easy|]. rewrite fraction_mul.
      change (fraction (length five_edges)) with 5%Q in Count. change (fraction 2) with 2%Q in *. lra.
    + intros class H. apply two_edges_to_a_color, (incl_tran H), copies_incl.
Qed.
