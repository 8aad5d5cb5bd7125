(** A typed coloring of large edges is proper, and takes at most (19m + 46)/12 colors. *)
From Wec Require Export ExchangeBundles ExchangeStuck.
From Wec Require Import Values.
Local Open Scope Q_scope.

(** A large edge of type k is worth 1/k of a color, which is counted in twelfths. *)
Definition class_twelfths (k : nat) : nat := nth k [0; 12; 6; 4; 3]%nat 0%nat.
Definition twelfths (w : Q) : Q := class_twelfths (type_of [1#2; 1#3; 1#4; 1#6] w).

Lemma twelfths_cases w :
  (1#2 < w /\ twelfths w == 12) \/ (1#3 < w <= 1#2 /\ twelfths w == 6) \/ (1#4 < w <= 1#3 /\ twelfths w == 4) \/
  (1#6 < w <= 1#4 /\ twelfths w == 3) \/ (w <= 1#6 /\ twelfths w == 0).
Proof.
  unfold twelfths, type_of. cbn [filter].
  destruct (Qle_bool_spec w (1#2)), (Qle_bool_spec w (1#3)), (Qle_bool_spec w (1#4)), (Qle_bool_spec w (1#6));
    try (exfalso; lra); unfold fraction, inject_Z; simpl; lra.
Qed.

Lemma is_large_iff e : is_large e = true <-> 1#6 < weight e.
Proof.
  unfold is_large, edge_class, type_of. cbn [filter]. generalize (weight e). intros w.
  destruct (Qle_bool_spec w (1#2)), (Qle_bool_spec w (1#3)), (Qle_bool_spec w (1#4)), (Qle_bool_spec w (1#6));
    simpl; split; intros; easy || (exfalso; lra) || lra.
Qed.

Lemma twelfths_nonneg : never_negative twelfths.
Proof. intros x _. apply fraction_nonneg. Qed.

Lemma twelfths_of_half bin : unit_sizes bin -> let worth := sum (map twelfths bin) in
  0 <= sum bin /\ (sum bin <= 1#6 -> worth <= 0) /\ (sum bin <= 1#4 -> worth <= 3) /\
  (sum bin <= 1#3 -> worth <= 4) /\ (sum bin <= 1#2 -> worth <= 7).
Proof.
  unfold unit_sizes. induction bin as [|x bin IH]; simpl in *; intros Sizes; [lra|].
  specialize (IH ltac:(auto)). specialize (Sizes x ltac:(auto)).
  destruct (twelfths_cases x) as [|[|[|[|]]]]; repeat split; lra.
Qed.

Lemma twelfths_of_bin bin : unit_sizes bin -> sum bin <= 1 -> sum (map twelfths bin) <= 19.
Proof.
  intros Sizes Load. destruct (take_out_above twelfths (1#2) 18 bin) as [|(x & rest & ? & ? & Rest & ? & ? & ?)];
    [intros x; pose proof (twelfths_cases x); lra|easy|lra|].
  apply twelfths_of_half in Rest as (_ & _ & _ & _ & Half). pose proof (twelfths_cases x). lra.
Qed.

Local Close Scope Q_scope.

Definition color_twelfths (h : coloring) (x c : nat) : nat :=
  12 * held h x 1 c + 6 * held h x 2 c + 4 * held h x 3 c + 3 * held h x 4 c.

Lemma color_twelfths_score h x c : (color_score twelfths h x c == color_twelfths h x c)%Q.
Proof.
  unfold color_score, color_twelfths, held. induction (around h x) as [|[e d] l IH]; [easy|].
  cbn [filter fst snd]. destruct (d =? c); [|exact IH]. cbn [map sum fold_right fst andb].
  unfold sum in IH. rewrite IH. change (twelfths (weight e)) with (fraction (class_twelfths (edge_class e))).
  rewrite <- fraction_add. apply inject_Z_injective, f_equal.
  destruct (edge_class e) as [|[|[|[|[|[|k]]]]]]; cbn [class_twelfths nth Nat.eqb length]; lia.
Qed.

Section Typed.
  Variable h : coloring.
  Hypotheses (Typed : typed h) (Large : forall e, In e (map fst h) -> is_large e = true) (Valid : valid (map fst h)).

  Lemma color_twelfths_full x c : color_twelfths h x c <= 12.
  Proof.
    assert (Each : forall k j, held h x k c <= k /\ (0 < held h x k c -> j <> k -> held h x j c = 0)).
    { intros k j. pose proof (one_type h Typed x k j c). pose proof (never_over h Typed x k c). lia. }
    unfold color_twelfths. destruct (Nat.eq_0_gt_0_cases (held h x 1 c)) as [->|].
    2: { generalize (Each 1 2), (Each 1 3), (Each 1 4). lia. }
    generalize (Each 2 3), (Each 2 4), (Each 3 4), (Each 4 3). lia.
  Qed.

  Lemma typed_overloads_none : overloads_none h.
  Proof.
    split; [apply Typed|]. intros x c. pose proof (color_twelfths_full x c) as Full%fraction_le.
    rewrite <- color_twelfths_score in Full. change (fraction 12) with 12%Q in Full.
    enough (12 * load h x c <= color_score twelfths h x c)%Q by lra.
    unfold load, color_score. rewrite <- (map_map (fun p => weight (fst p)) twelfths). apply sum_at_rate.
    intros w (p & <- & [[Hp%(in_map fst) _]%filter_In _]%filter_In)%in_map_iff.
    destruct (Valid _ Hp) as [_ ?]. apply Large, is_large_iff in Hp. pose proof (twelfths_cases (weight (fst p))). lra.
  Qed.

  Let short x k colors := length (filter (partly_filled h x k) colors).

  Lemma short_at_most_two x k n : short x k (seq 1 n) <= 2.
  Proof.
    destruct (two_short h Typed x k) as (a & b & Short).
    apply (NoDup_incl_length (l' := [a; b])); [apply NoDup_filter, seq_NoDup|].
    intros c [_ [->| ->]%partly_filled_iff%Short]%filter_In; simpl; auto.
  Qed.

  (** A color that is present is full, or else has at least one edge of its type. *)
  Lemma present_colors x colors : incl colors (map snd (around h x)) -> exists worth : nat,
    (sum (map (color_score twelfths h x) colors) == worth)%Q /\
    12 * length colors <= worth + 6 * short x 2 colors + 8 * short x 3 colors + 9 * short x 4 colors.
  Proof.
    induction colors as [|c colors IH]; [now exists 0|].
    intros [([e d] & <- & Present)%in_map_iff (worth & Sum & Count)%IH]%incl_cons_inv. cbn [snd].
    exists (color_twelfths h x d + worth). split; [rewrite fraction_add, <- Sum, <- color_twelfths_score; easy|].
    assert (Some : 0 < held h x (edge_class e) d) by (apply held_positive; eauto).
    apply filter_In in Present as [Class%(in_map fst)%Large%Nat.leb_le _]. cbn [fst] in Class.
    assert (Step : forall k, short x k colors <= short x k (d :: colors) /\
                             (0 < held h x k d < k -> short x k colors < short x k (d :: colors))).
    { intros k. rewrite <- partly_filled_iff. unfold short. simpl. destruct (partly_filled h x k d); simpl; lia. }
    generalize (Step 2), (Step 3), (Step 4). unfold color_twelfths. cbn [length]. clear IH Step Sum.
    assert (0 < edge_class e) by apply Nat.lt_0_succ.
    destruct (edge_class e) as [|[|[|[|[|]]]]]; lia.
  Qed.

  Lemma typed_highest g rest m : valid g -> m_at_most m g -> Permutation (map fst h ++ rest) g ->
    forall p, In p h -> 12 * snd p <= 19 * m + 46.
  Proof.
    intros Valid_g Fits Same p (_ & x & Covers)%(none_skipped h Typed).
    destruct (present_colors x (seq 1 (snd p))) as (worth & Sum & Count); [intros c Hc%in_seq; apply Covers; lia|].
    rewrite seq_length in Count. pose proof (fun k => short_at_most_two x k (snd p)) as Two.
    enough (worth <= 19 * m) by (generalize (Two 2), (Two 3), (Two 4); lia).
    apply fraction_le. rewrite <- Sum, fraction_mul.
    eapply Qle_trans; [apply colors_score_le; auto using twelfths_nonneg|].
    apply (part_score_le _ 19 m g _ rest); auto using twelfths_nonneg, twelfths_of_bin. easy.
  Qed.
End Typed.
