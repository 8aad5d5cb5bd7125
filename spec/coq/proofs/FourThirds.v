(** A caterpillar that fits 3N bins at each vertex and needs 4N colors. *)
From Wec Require Import AdversaryCounting Witnesses LowerBounds.

(** How a color can use one vertex: a edges of x from the left, q leaf edges, and p edges of y onward. *)
Lemma room_at_a_vertex (a q p : nat) (x y : Q) :
  (x * a + (1 - y) * q + y * p <= 1)%Q -> (0 <= y < 1#2)%Q ->
  a = 0 \/ (y < x /\ 1#3 < x)%Q -> p = 0 \/ (1#3 < y)%Q ->
  (a = 0 /\ q <= 1 /\ q + p <= 2) \/ (q = 0 /\ p <= 1).
Proof.
  intros Load Y Left Right.
  assert (Exceeds : forall a' q' p' : nat,
            (1 < x * a' + (1 - y) * q' + y * p')%Q -> (x * a' <= x * a)%Q -> q < q' \/ p < p').
  { intros a' q' p' Heavy Less. destruct (le_lt_dec q' q) as [Hq%fraction_le|]; [|lia].
    destruct (le_lt_dec p' p) as [Hp%fraction_le|]; [nra|lia]. }
  pose proof (fraction_S 0). pose proof (fraction_S 1). pose proof (fraction_S 2). pose proof fraction_0.
  destruct (Nat.eq_dec a 0) as [->|Some]; [left|right].
  - assert (q < 2 \/ p < 0) by (apply (Exceeds 0); nra).
    destruct Right as [->|Right]; [lia|].
    assert (q < 1 \/ p < 2) by (apply (Exceeds 0); nra).
    assert (q < 0 \/ p < 3) by (apply (Exceeds 0); nra). lia.
  - destruct Left as [|Left]; [easy|]. assert (1 <= a) as One%fraction_le by lia.
    assert (q < 1 \/ p < 0) by (apply (Exceeds 1); nra).
    destruct Right as [->|Right]; [lia|].
    assert (q < 0 \/ p < 2) by (apply (Exceeds 1); nra). lia.
Qed.

Local Arguments Nat.mul : simpl never.
Local Ltac compare_numbers :=
  repeat match goal with
  | |- context [?a =? ?b] => destruct (Nat.eqb_spec a b); try lia
  | |- context [?a <? ?b] => destruct (Nat.ltb_spec a b); try lia
  end.

Section Caterpillar.
  Variable L : nat.

  (** The weights of the path fall from just below 1/2 to just above 1/3. *)
  Definition onward (i : nat) : Q := if i <? L then (3 * L + 2 - i) / (6 * (L + 1)) else 0.

  Lemma onward_on_path i : i < L -> (1#3 < onward i < 1#2)%Q.
  Proof.
    intros H. unfold onward. compare_numbers. apply fraction_lt in H. pose proof (fraction_nonneg i).
    split; [apply Qlt_shift_div_l|apply Qlt_shift_div_r]; lra.
  Qed.
  Lemma onward_range i : (0 <= onward i < 1#2)%Q.
  Proof.
    destruct (le_lt_dec L i) as [|H%onward_on_path]; [|lra]. unfold onward. compare_numbers. lra.
  Qed.
  Lemma onward_falls i : i < L -> (onward (S i) < onward i)%Q.
  Proof.
    intros H. pose proof (onward_on_path i H) as Range. revert Range. unfold onward.
    compare_numbers; [intros _|lra]. pose proof (fraction_nonneg L).
    apply Qmult_lt_r; [apply Qinv_lt_0_compat|rewrite fraction_S]; lra.
  Qed.

  (** The vertex v_i is 2i, and its leaf is 2i + 1. *)
  Definition leaf_edge i := Edge (2 * i) (2 * i + 1) (1 - onward i).
  Definition path_edge i := Edge (2 * i) (2 * S i) (onward i).
  Fixpoint spine (n : nat) : graph :=
    match n with 0 => [] | S i => spine i ++ [leaf_edge i; path_edge i] end.
  Definition caterpillar : graph := spine L ++ [leaf_edge L].

  Lemma caterpillar_length : length caterpillar = 2 * L + 1.
  Proof.
    unfold caterpillar. rewrite app_length. f_equal. generalize L.
    intros n. induction n; simpl; rewrite ?app_length; simpl; lia.
  Qed.
  Lemma caterpillar_edge e :
    In e caterpillar -> exists i, (i <= L /\ e = leaf_edge i) \/ (i < L /\ e = path_edge i).
  Proof.
    intros [H|[<-|[]]]%in_app_or; [|eauto].
    revert H. generalize L. intros n. induction n as [|n IH]; [easy|].
    intros [[i [[]|[]]]%IH|[<-|[<-|[]]]]%in_app_or; eauto 6.
  Qed.

  (** ** Two copies fit three bins *)

  Lemma spine_at_leaf n i : edges_at (spine n) (2 * i + 1) = if i <? n then [leaf_edge i] else [].
  Proof.
    unfold edges_at. induction n as [|n IH]; [easy|]. simpl spine. rewrite filter_app, IH.
    unfold touches. cbn [filter src dst leaf_edge path_edge]. compare_numbers; try easy.
    now replace n with i by lia.
  Qed.
  Lemma spine_at_path n i : edges_at (spine n) (2 * i) =
    (if (0 <? i) && (i <? S n) then [path_edge (i - 1)] else []) ++
    (if i <? n then [leaf_edge i; path_edge i] else []).
  Proof.
    unfold edges_at. induction n as [|n IH]; [now compare_numbers|]. simpl spine. rewrite filter_app, IH.
    unfold touches. cbn [filter src dst leaf_edge path_edge].
    compare_numbers; simpl; try easy; repeat f_equal; lia.
  Qed.

  Lemma caterpillar_at v : exists half whole, edges_at caterpillar v = half ++ whole /\
    (sum (map weight half) <= 1#2)%Q /\ (sum (map weight whole) <= 1)%Q.
  Proof.
    unfold caterpillar, edges_at. rewrite filter_app. fold (edges_at (spine L) v).
    pose proof (onward_range L). destruct (Nat.Even_or_Odd v) as [[i ->]|[i ->]].
    - rewrite spine_at_path, <- app_assoc. eexists _, _. split; [reflexivity|].
      pose proof (onward_range (i - 1)). unfold touches. cbn [filter src dst leaf_edge].
      split; compare_numbers; simpl; lra.
    - rewrite spine_at_leaf. eexists [], _. split; [reflexivity|].
      pose proof (onward_range i). unfold touches. cbn [filter src dst leaf_edge].
      split; compare_numbers; simpl; lra.
  Qed.

  Lemma two_caterpillars_fit : m_at_most 3 (caterpillar ++ caterpillar).
  Proof.
    intros v. destruct (caterpillar_at v) as (half & whole & Split & Half & Whole).
    unfold edges_at in *. rewrite filter_app, Split.
    apply (fits_reordered _ (map weight ((half ++ half) ++ whole ++ whole))).
    - apply Permutation_map. rewrite <- !app_assoc. apply Permutation_app_head, Permutation_app_swap_app.
    - rewrite !map_app. apply (fits_together 1 2); [|apply (fits_together 1 1)];
        apply fits_one_bin; rewrite ?sum_app; lra.
  Qed.

  (** ** A color has at most L + 1 edges *)

  Definition ending_at (class : graph) (v : nat) := length (filter (fun e => dst e =? v) class).
  Definition ending_by (class : graph) (v : nat) := length (filter (fun e => dst e <? S v) class).

  Lemma ending_by_step class i : ending_by class (2 * S i) =
    ending_by class (2 * i) + ending_at class (2 * i + 1) + ending_at class (2 * S i).
  Proof.
    unfold ending_by, ending_at. induction class; [easy|]. cbn [filter]. compare_numbers; cbn [length]; lia.
  Qed.

  Lemma class_weight class i : incl class caterpillar ->
    (sum (map weight (edges_at class (2 * i))) ==
     onward (i - 1) * ending_at class (2 * i) + (1 - onward i) * ending_at class (2 * i + 1) +
     onward i * ending_at class (2 * S i))%Q.
  Proof.
    unfold ending_at, edges_at. induction class as [|e class IH]; [simpl; rewrite fraction_0; lra|].
    intros [[j He]%caterpillar_edge Rest%IH]%incl_cons_inv. cbn [filter]. unfold touches at 1.
    destruct He as [[_ ->]|[_ ->]]; cbn [src dst leaf_edge path_edge]; compare_numbers; simpl;
      rewrite Rest, ?fraction_S; try replace j with i by lia; try replace j with (i - 1) by lia; lra.
  Qed.

  Lemma class_ends class : incl class caterpillar ->
    ending_by class (2 * 0) = 0 /\ ending_at class (2 * 0) = 0 /\
    ending_at class (2 * S L) = 0 /\ ending_by class (2 * S L) = length class.
  Proof.
    unfold ending_at, ending_by. induction class as [|e class IH]; [easy|].
    intros [[j He]%caterpillar_edge Rest%IH]%incl_cons_inv. cbn [filter].
    assert (1 <= dst e <= 2 * L + 1) by (destruct He as [[? ->]|[? ->]]; simpl; lia).
    compare_numbers. cbn [length]. lia.
  Qed.

  (** Up to v_i a color has at most i edges, or one more if it reaches v_i from the left. *)
  Lemma class_size class : incl class caterpillar -> n_at_most 1 class -> length class <= L + 1.
  Proof.
    intros Edges Loads. destruct (class_ends class Edges) as (Start & First & Last & All).
    enough (Prefix : forall i, i <= S L -> ending_by class (2 * i) <= i + min 1 (ending_at class (2 * i)))
      by (specialize (Prefix (S L)); lia).
    induction i as [|i IH]; [lia|]. intros Hi. rewrite ending_by_step.
    specialize (Loads (2 * i)). rewrite class_weight in Loads by easy.
    apply room_at_a_vertex in Loads; [lia|apply onward_range| |].
    - destruct i as [|i]; [auto|right]. replace (S i - 1) with i by lia.
      split; [apply onward_falls|apply onward_on_path]; lia.
    - destruct (Nat.eq_dec i L) as [->|]; [auto|right]. apply onward_on_path. lia.
  Qed.
End Caterpillar.

Definition four_thirds_tree (N : nat) : graph := copies N (caterpillar (2 * N) ++ caterpillar (2 * N)).

Theorem four_thirds N : some_forest_needs (N * 3) (offline_lower_bound_bound_2 (N * 3)).
Proof.
  assert (Edges : incl (four_thirds_tree N) (caterpillar (2 * N))) by now intros e [|]%copies_incl%in_app_or.
  exists (four_thirds_tree N). split; [|split; [|split]].
  - intros e [i H]%Edges%caterpillar_edge. pose proof (onward_range (2 * N) i).
    destruct H as [[_ ->]|[_ ->]]; simpl; split; lia || lra.
  - apply (forest_by_parents _ (fun v => 2 * ((v - 1) / 2)) (fun v => v)).
    intros e [i H]%Edges%caterpillar_edge. right.
    pose proof (Nat.div_mod (dst e - 1) 2). pose proof (Nat.mod_upper_bound (dst e - 1) 2).
    destruct H as [[_ ->]|[_ ->]]; cbn [src dst leaf_edge path_edge] in *; lia.
  - apply copies_fit, two_caterpillars_fit.
  - intros h Count%(edges_le_colors (2 * N + 1)).
    + unfold four_thirds_tree in Count. rewrite copies_length, app_length, caterpillar_length in Count.
      assert (4 * N <= highest h) as Enough%fraction_le by nia.
      apply ceil_le, Qle_shift_div_r; [easy|]. rewrite fraction_mul in *.
      change (fraction 4) with 4%Q in Enough. change (fraction 3) with 3%Q. lra.
    + intros class H. apply class_size, (incl_tran H Edges).
Qed.
