(** The two algorithms that exchange colors are proper on forests, and stay within their bounds. *)
From Coq Require Import Sorted.
From Wec Require Export Exchange.
From Wec Require Import SkeletonSteps ExchangeLowerBound ExchangeLarge ExchangeValues.

(** * From the heaviest down *)

Theorem tree_decreasing_is_proper g : valid g -> forest g -> proper_coloring g (color_tree_decreasing g).
Proof. intros Valid Forest. now apply (insertions_proper g _ [] (by_weight_permutation g)). Qed.

Lemma earlier_is_heavier before e after : descending (before ++ e :: after) ->
  forall f, In f before -> (weight e <= weight f)%Q.
Proof.
  induction before as [|x before IH]; [easy|]. intros [Rest First]%StronglySorted_inv f [<-|]; [|auto].
  now apply Forall_elt in First.
Qed.

Theorem tree_decreasing_proof : tree_decreasing.
Proof.
  split; [|exact heavy_lower_bound]. intros g m Valid Forest Heavy Positive Fits.
  split; [now apply tree_decreasing_is_proper|]. pose proof (by_weight_permutation g) as Same.
  apply (insertions_within g _ [] Same); [apply Nat.div_le_lower_bound; [easy|change (palette_size []) with 1; lia]|].
  intros before e after h Split Edges Stuck. simpl in Edges. subst before.
  pose proof (by_weight_descending g) as Sorted. rewrite Split in Same, Sorted.
  apply (stuck_by_blocking g m h e after) in Stuck; auto.
  - apply Nat.div_le_lower_bound; lia.
  - now rewrite <- app_assoc.
  - apply Heavy, (Permutation_in _ Same), in_elt.
  - now apply (earlier_is_heavier _ e after).
Qed.

(** * The large edges first *)

Section LargeFirst.
  Variable g : graph.
  Hypotheses (Valid : valid g) (Forest : forest g).
  Let small := filter (fun e => negb (is_large e)) g.

  Lemma large_then_small : Permutation (map fst (color_large g) ++ small) g.
  Proof.
    rewrite color_large_edges by easy. unfold small. clear.
    induction g as [|e rest IH]; simpl; [easy|]. destruct (is_large e); simpl; now rewrite <- ?Permutation_middle, IH.
  Qed.

  Lemma color_large_only_large e : In e (map fst (color_large g)) -> is_large e = true.
  Proof. rewrite color_large_edges by easy. now intros []%filter_In. Qed.

  Lemma large_first_proper : proper_coloring g (color_tree_exchange g).
  Proof.
    apply (insertions_proper g _ _ large_then_small Valid Forest), typed_overloads_none.
    - now apply color_large_spec.
    - exact color_large_only_large.
    - exact (valid_part _ _ _ Valid large_then_small).
  Qed.

  Lemma large_first_within m : m_at_most m g -> highest (color_tree_exchange g) <= tree_exchange_bound m.
  Proof.
    intros Fits. unfold tree_exchange_bound. pose proof large_then_small as Same.
    assert (Ceiling : 8 * m <= 5 * ceil (8 * m / 5)).
    { apply fraction_le. rewrite !fraction_mul. generalize (le_ceil (8 * m / 5)). generalize (ceil (8 * m / 5)).
      change (fraction 8) with 8%Q. change (fraction 5) with 5%Q. unfold Qdiv. change (/ 5)%Q with (1#5). intros. lra. }
    apply (insertions_within g _ _ Same).
    - apply Nat.max_lub; [lia|]. apply highest_le. intros p Hp.
      apply (typed_highest _ (proj1 (color_large_spec g Valid Forest)) color_large_only_large
               (valid_part _ _ _ Valid Same) g small m Valid Fits Same) in Hp. lia.
    - intros before e after h Split Edges Stuck. rewrite Split, app_assoc, <- Edges in Same.
      assert (Small : (weight e <= 1#6)%Q).
      { pose proof (in_elt e before after) as H. rewrite <- Split in H. apply filter_In in H as [_ H].
        apply Qnot_lt_le. intros Large%is_large_iff. now rewrite Large in H. }
      apply (stuck_by_weight h e (1 * m)) in Stuck; [|exact (valid_part _ _ _ Valid Same)|lra|].
      + enough (5 * palette_size h < 8 * m) by lia. apply fraction_lt. rewrite !fraction_mul.
        change (fraction 8) with 8%Q. change (fraction 5) with 5%Q. pose proof (fraction_nonneg (palette_size h)). nra.
      + intros v. apply (part_score_le _ 1 m g _ (e :: after)); try easy. intros bin _. now rewrite map_id.
  Qed.
End LargeFirst.

Theorem tree_exchange_is_proper g : valid g -> forest g -> proper_coloring g (color_tree_exchange g).
Proof. apply large_first_proper. Qed.

Theorem tree_exchange_proof : tree_exchange.
Proof. intros g m Valid Forest _ Fits. split; [now apply tree_exchange_is_proper|now apply large_first_within]. Qed.
