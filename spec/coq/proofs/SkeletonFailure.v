(** An edge fails in step 3 of the skeleton algorithm only if k is below the threshold. *)
From Wec Require Export Skeleton SkeletonScores.

(** * Counting colors *)

Definition tally {A} (test : A -> bool) (l : list A) : Q := sum (map (fun x => one_if (test x)) l).

Lemma tally_length {A} (test : A -> bool) l : (tally test l == length (filter test l))%Q.
Proof.
  unfold tally. induction l as [|x l IH]; simpl; [easy|]. destruct (test x); simpl; rewrite ?fraction_S; lra.
Qed.
Lemma tally_nonneg {A} (test : A -> bool) l : (0 <= tally test l)%Q.
Proof. rewrite tally_length. apply fraction_nonneg. Qed.
Lemma tally_combination {A} x y (s t : A -> bool) l :
  (sum (map (fun c => x * one_if (s c) + y * one_if (t c)) l) == x * tally s l + y * tally t l)%Q.
Proof. unfold tally. induction l; simpl; lra. Qed.
Lemma tally_cover {A} (whole s t : A -> bool) l :
  (forall c, In c l -> whole c = true -> s c = true \/ t c = true) ->
  (tally whole l <= tally s l + tally t l)%Q.
Proof.
  intros H. rewrite <- (Qmult_1_l (tally s l)), <- (Qmult_1_l (tally t l)), <- tally_combination.
  apply sum_le. intros c Hc. specialize (H c Hc).
  destruct (whole c), (s c), (t c); simpl; lra.
Qed.

(** * The edges of one color at a vertex *)

Definition color_sizes (h : coloring) (v c : nat) : list Q :=
  map (fun p => weight (fst p)) (filter (fun p => snd p =? c) (around h v)).

Lemma color_sizes_app h h' v c : color_sizes (h ++ h') v c = color_sizes h v c ++ color_sizes h' v c.
Proof. unfold color_sizes, around. now rewrite !filter_app, map_app. Qed.
Lemma color_sizes_Forall (P : Q -> Prop) h v c :
  (forall e, In e (map fst h) -> P (weight e)) -> Forall P (color_sizes h v c).
Proof.
  intros H. apply Forall_map, Forall_forall. intros p [[Hp _]%filter_In _]%filter_In. now apply H, in_map.
Qed.
Lemma color_sizes_single h v c : NoDup (map snd (around h v)) -> length (color_sizes h v c) <= 1.
Proof.
  intros Once. rewrite (NoDup_count_occ Nat.eq_dec) in Once. etransitivity; [|exact (Once c)].
  clear. unfold color_sizes. induction (around h v) as [|p l IH]; simpl; [easy|].
  destruct (Nat.eqb_spec (snd p) c), (Nat.eq_dec (snd p) c); simpl; lia.
Qed.

(** * Totals at a vertex *)

Lemma edges_at_app g g' v : edges_at (g ++ g') v = edges_at g v ++ edges_at g' v.
Proof. apply filter_app. Qed.
Lemma edges_at_permutation g g' v : Permutation g g' -> Permutation (edges_at g v) (edges_at g' v).
Proof.
  induction 1 as [|e|e f|]; simpl; [| destruct (touches v e)|destruct (touches v e), (touches v f)|];
    eauto using Permutation.
Qed.

Definition total_score (score : Q -> Q) (g : graph) (v : nat) : Q :=
  sum (map score (map weight (edges_at g v))).

Lemma total_score_app score g g' v :
  (total_score score (g ++ g') v == total_score score g v + total_score score g' v)%Q.
Proof. unfold total_score. now rewrite edges_at_app, !map_app, sum_app. Qed.
Lemma total_score_permutation score g g' v :
  Permutation g g' -> (total_score score g v == total_score score g' v)%Q.
Proof. intros H. now apply sum_permutation, Permutation_map, Permutation_map, edges_at_permutation. Qed.
Lemma total_score_nonneg score g v :
  (forall w, 0 <= w -> 0 <= score w)%Q -> valid g -> (0 <= total_score score g v)%Q.
Proof. intros H V. apply sum_nonneg. intros w (e & <- & [He _]%filter_In)%in_map_iff. now apply H, V. Qed.

Lemma total_score_bins score (most : Q) m g v : valid g -> m_at_most m g -> (0 <= most)%Q ->
  (forall bin, Forall (Qle 0) bin -> sum bin <= 1 -> sum (map score bin) <= most)%Q ->
  (total_score score g v <= most * m)%Q.
Proof.
  intros V Fits Positive Worth. apply fits_bins_value; auto. intros bin Within. apply Worth, Forall_forall.
  intros w (e & <- & [He _]%filter_In)%Within%in_map_iff. now apply V.
Qed.

Lemma total_score_by_color score h v colors :
  (forall w, 0 <= w -> 0 <= score w)%Q -> valid (map fst h) -> NoDup colors ->
  (sum (map (fun c => sum (map score (color_sizes h v c))) colors) <= total_score score (map fst h) v)%Q.
Proof.
  intros Positive V Once. unfold total_score, color_sizes. rewrite <- around_edges, !map_map.
  erewrite map_ext by (intros; now rewrite map_map). rewrite (sum_by_class _ snd) by exact Once.
  rewrite (sum_filter_split _ (fun p => member (snd p) colors) (around h v)).
  rewrite <- Qplus_0_r at 1. apply Qplus_le_r, sum_nonneg.
  intros p [[Hp _]%filter_In _]%filter_In. now apply Positive, V, in_map.
Qed.

Lemma n_at_most_m m g : m_at_most m g -> n_at_most m g.
Proof. intros H v. apply fits_bins_weight, H. Qed.

(** * The moment of failure *)

(** The skeleton has d edges at v that weigh at least a. *)
Definition full_at (d : nat) (skeleton : graph) (v : nat) (a : Q) : Prop :=
  d <= length (filter (fun f => Qle_bool a (weight f)) (edges_at skeleton v)).
Definition left_out (d : nat) (skeleton : graph) (e : edge) : Prop :=
  (weight e <= 1#10)%Q \/ exists v, touches v e = true /\ full_at d skeleton v (weight e).

(** Step 2 has made [first], step 3 has added [second], and no color has room for [e]. *)
Record failure (g : graph) (d colors : nat) (first second : coloring) (e : edge) : Prop := {
  failure_valid : valid g;
  failure_parts : exists later, Permutation (map fst (first ++ second) ++ e :: later) g;
  failure_classical : classical_coloring colors (map fst first) first;
  failure_skeleton : forall f, In f (map fst first) -> (1#10 < weight f)%Q;
  failure_order : forall f, In f (map fst second) -> (weight e <= weight f)%Q;
  failure_left_out : forall f, In f (e :: map fst second) -> left_out d (map fst first) f;
  failure_loads : forall v c, (load (first ++ second) v c <= 1)%Q;
  failure_blocked : forall c, In c (seq 1 colors) ->
    has_room (first ++ second) (src e) c (weight e) && has_room (first ++ second) (dst e) c (weight e) = false
}.

Section Failure.
  Variables (g : graph) (d colors : nat) (first second : coloring) (e : edge).
  Hypothesis Fails : failure g d colors first second e.
  Hypothesis Some_color : 1 <= colors.
  Local Open Scope Q_scope.
  Local Notation a := (weight e).
  Local Notation h := (first ++ second).
  Local Notation count test := (tally test (seq 1 colors)).

  Let blocked v c := negb (has_room h v c a).
  (** The color has a skeleton edge at v that weighs at least a. *)
  Let held v c := existsb (Qle_bool a) (color_sizes first v c).
  Let held_and_blocked u v c := held u c && blocked v c.

  Lemma colored_valid : valid (map fst h).
  Proof.
    destruct Fails as [V [later Parts] _ _ _ _ _ _]. intros f Hf.
    apply V, (Permutation_in _ Parts), in_or_app. now left.
  Qed.

  Lemma blocked_load v c : blocked v c = true -> 1 < load h v c + a.
  Proof. unfold blocked, has_room. now destruct (Qle_bool_spec (load h v c + a) 1). Qed.

  Lemma failed_weight : 0 < a <= 1.
  Proof.
    destruct Fails as [V [later Parts] _ _ _ _ Loads Blocked].
    split; [|apply V, (Permutation_in _ Parts), in_elt].
    specialize (Blocked 1%nat ltac:(apply in_seq; lia)).
    apply andb_false_iff in Blocked as [H|H]; apply negb_true_iff, blocked_load in H;
      [specialize (Loads (src e) 1%nat)|specialize (Loads (dst e) 1%nat)]; lra.
  Qed.

  Lemma blocked_at_an_end u c : touches u e = true -> In c (seq 1 colors) ->
    blocked u c = true \/ blocked (other_end u e) c = true.
  Proof.
    intros Hu%touches_iff Hc%(failure_blocked _ _ _ _ _ _ Fails)%andb_false_iff.
    unfold blocked, other_end. rewrite !negb_true_iff. destruct Hu as [<-|<-].
    - now rewrite Nat.eqb_refl.
    - destruct (Nat.eqb_spec (src e) (dst e)) as [E|]; [rewrite E in Hc|]; tauto.
  Qed.

  Lemma other_end_touches u : touches (other_end u e) e = true.
  Proof. apply touches_iff. unfold other_end. destruct (src e =? u); auto. Qed.

  (** Lower bounds on the score of each color add up to one on the score of an end. *)
  Lemma score_at_end score x y s t v : touches v e = true -> (forall w, 0 <= w -> 0 <= score w) ->
    (forall c, x * one_if (s c) + y * one_if (t c) <= sum (map score (color_sizes h v c))) ->
    x * count s + y * count t + score a <= total_score score g v.
  Proof.
    intros End Positive Each. destruct Fails as [V [later Parts] _ _ _ _ _ _].
    rewrite <- (total_score_permutation _ _ _ _ Parts), total_score_app, <- tally_combination.
    apply Qplus_le_compat.
    - eapply Qle_trans; [apply sum_le; intros c _; apply Each|].
      apply total_score_by_color; auto using colored_valid, seq_NoDup.
    - assert (H : 0 <= total_score score later v).
      { apply total_score_nonneg; auto.
        intros f Hf. apply V, (Permutation_in _ Parts), in_or_app. simpl. auto. }
      unfold total_score in *. simpl. rewrite End. simpl. lra.
  Qed.

  (** ** Weights *)

  Lemma weight_at_end n x y s t v : n_at_most n g -> touches v e = true ->
    (forall c, x * one_if (s c) + y * one_if (t c) <= load h v c) -> x * count s + y * count t + a <= n.
  Proof.
    intros Weight End Each. eapply Qle_trans; [apply (score_at_end (fun w => w) x y s t v End)|]; auto.
    - intros c. rewrite map_id. apply Each.
    - unfold total_score. rewrite map_id. apply Weight.
  Qed.

  Lemma blocked_weight n s v : n_at_most n g -> touches v e = true ->
    (forall c, s c = true -> blocked v c = true) -> (1 - a) * count s + a <= n.
  Proof.
    intros Weight End Blocked. enough ((1 - a) * count s + 0 * count s + a <= n) by lra.
    apply (weight_at_end _ _ _ _ _ v); auto. intros c. pose proof (load_nonneg h v c colored_valid).
    destruct (s c) eqn:E; simpl; [apply Blocked, blocked_load in E|]; lra.
  Qed.

  Lemma held_sizes v c : held v c = true ->
    exists w others, color_sizes h v c = w :: others /\ Forall (Qle a) (w :: others).
  Proof.
    destruct Fails as [_ _ (_ & _ & Once) _ Order _ _ _]. unfold held. rewrite color_sizes_app.
    pose proof (color_sizes_single first v c (Once v)).
    destruct (color_sizes first v c) as [|w [|]]; simpl in *; [easy| |lia].
    rewrite orb_false_r, Qle_bool_iff. eauto 6 using color_sizes_Forall.
  Qed.

  (** Inequality (1), where [s] selects blocked colors. *)
  Lemma held_weight n s v : n_at_most n g -> touches v e = true ->
    (forall c, s c = true -> blocked v c = true) -> (1 - 2 * a) * count s + a * count (held v) + a <= n.
  Proof.
    intros Weight End Blocked. apply (weight_at_end _ _ _ _ _ v); auto. intros c.
    pose proof (load_nonneg h v c colored_valid). pose proof failed_weight.
    destruct (s c) eqn:E; [apply Blocked, blocked_load in E; destruct (held v c); simpl; lra|].
    destruct (held v c) eqn:Held; simpl; [|lra].
    apply held_sizes in Held as (w & others & Sizes & [Hw Others]%Forall_cons_iff).
    change (load h v c) with (sum (color_sizes h v c)). rewrite Sizes. simpl.
    enough (0 <= sum others) by lra. apply sizes_nonneg. revert Others. apply Forall_impl. intros. lra.
  Qed.

  Lemma below_half n v : n_at_most n g -> touches v e = true -> 2 * n <= count (held v) -> a < 1#2.
  Proof.
    intros Weight End Many. pose proof (held_weight n (fun _ => false) v Weight End ltac:(easy)) as H.
    unfold tally at 1 in H. simpl in H. rewrite sum_const in H.
    pose proof (tally_nonneg (held v) (seq 1 colors)). nra.
  Qed.

  Lemma all_colors_blocked u : touches u e = true ->
    colors <= count (blocked u) + count (blocked (other_end u e)).
  Proof.
    intros End. eapply Qle_trans; [|apply (tally_cover (fun _ => true)); auto using blocked_at_an_end].
    unfold tally. simpl. rewrite sum_const, seq_length. lra.
  Qed.

  Lemma held_colors_blocked u : touches u e = true ->
    count (held u) <= count (held_and_blocked u u) + count (held_and_blocked u (other_end u e)).
  Proof.
    intros End. apply tally_cover. unfold held_and_blocked. intros c Hc ->. now apply blocked_at_an_end.
  Qed.

  Lemma held_and_blocked_blocked u v c : held_and_blocked u v c = true -> blocked v c = true.
  Proof. now intros [_ H]%andb_true_iff. Qed.

  Lemma full_holds v : full_at d (map fst first) v a -> d <= count (held v).
  Proof.
    destruct Fails as [_ _ (_ & Range & Once) _ _ _ _ _]. unfold full_at. intros Full.
    rewrite tally_length. apply fraction_le. etransitivity; [exact Full|]. rewrite <- around_edges.
    set (heavy := filter (fun p => Qle_bool a (weight (fst p))) (around first v)).
    transitivity (length (map snd heavy)); [|apply NoDup_incl_length]; subst heavy.
    - clear. induction (around first v) as [|p l IH]; simpl; [|destruct (Qle_bool _ _); simpl]; lia.
    - specialize (Once v). clear - Once. induction (around first v) as [|p l IH]; simpl in *; [easy|].
      apply NoDup_cons_iff in Once as [New Once]. destruct (Qle_bool _ _); simpl; auto.
      constructor; auto. contradict New. revert New. apply incl_map, incl_filter.
    - intros c (p & <- & [Hp Heavy]%filter_In)%in_map_iff. apply filter_In. split.
      + apply filter_In in Hp as [Hp%Range _]. apply in_seq. lia.
      + apply existsb_exists. exists (weight (fst p)). split; [|easy].
        apply (in_map (fun p => weight (fst p))), filter_In. now rewrite Nat.eqb_refl.
  Qed.

  (** With a palette of 20n/9, the edge is above 1/10, so the skeleton is full at one of its ends. *)
  Lemma full_end n : n_at_most n g -> (20#9) * n <= colors ->
    exists u, touches u e = true /\ d <= count (held u).
  Proof.
    intros Weight Large. pose proof failed_weight.
    destruct (failure_left_out _ _ _ _ _ _ Fails e) as [Light|(u & End & Full%full_holds)];
      [now left|exfalso|now exists u].
    assert (End : touches (src e) e = true) by (apply touches_iff; auto).
    pose proof (all_colors_blocked _ End).
    pose proof (blocked_weight n _ _ Weight End (fun c H => H)).
    pose proof (blocked_weight n _ _ Weight (other_end_touches (src e)) (fun c H => H)).
    pose proof (fraction_nonneg colors). nra.
  Qed.

  Lemma weight_positive n : n_at_most n g -> 0 < n.
  Proof.
    intros Weight. pose proof failed_weight.
    pose proof (blocked_weight n _ _ Weight (other_end_touches 0) (fun c H => H)).
    pose proof (tally_nonneg (blocked (other_end 0 e)) (seq 1 colors)). nra.
  Qed.

  (** The row for any graph. *)
  Lemma failure_general n (k : nat) : n_at_most n g -> 2 * k <= d -> 3 * k <= colors -> k < n.
  Proof.
    intros Weight Degree Palette. apply Qnot_le_lt. intros Large.
    pose proof (weight_positive n Weight). pose proof failed_weight.
    destruct (full_end n Weight) as (u & End & Full); [lra|].
    pose proof (below_half n u Weight End ltac:(lra)).
    assert (count (blocked u) < k).
    { pose proof (held_weight n _ u Weight End (fun c H => H)). nra. }
    assert (count (blocked (other_end u e)) < 2 * k).
    { pose proof (blocked_weight n _ _ Weight (other_end_touches u) (fun c H => H)). nra. }
    pose proof (all_colors_blocked u End). lra.
  Qed.

  Lemma held_inequality n u : n_at_most n g -> touches u e = true -> 2 * n <= count (held u) ->
    count (held u) * ((1 - a) * (1 - a)) < n * (2 - 3 * a).
  Proof.
    intros Weight End Many. eapply eliminate_blocked.
    - now apply (below_half n u).
    - apply failed_weight.
    - now apply held_colors_blocked.
    - apply held_weight; eauto using held_and_blocked_blocked.
    - apply (blocked_weight _ _ (other_end u e)); eauto using held_and_blocked_blocked, other_end_touches.
  Qed.

  (** The other rows, in terms of n. *)
  Lemma failure_by_weight n : n_at_most n g -> d <= colors -> d < (9#4) * n.
  Proof.
    intros Weight Palette. apply Qnot_le_lt. intros Large. pose proof (weight_positive n Weight).
    destruct (full_end n Weight) as (u & End & Full); [lra|].
    enough (count (held u) < (9#4) * n) by lra.
    apply (below_nine_fourths a); [lra|]. apply held_inequality; auto. lra.
  Qed.

  (** ** Bins *)

  (** A vertex has at most 2m edges above 1/3, so all of those are in the skeleton. *)
  Lemma others_small (m : nat) f :
    m_at_most m g -> 2 * m < d -> In f (e :: map fst second) -> weight f <= 1#3.
  Proof.
    destruct Fails as [V [later Parts] _ _ _ Left _ _]. intros Fits Large [|(v & _ & Full)]%Left; [lra|].
    apply Qnot_lt_le. intros Heavy.
    pose proof (total_score_bins large_score 2 m g v V Fits ltac:(lra) large_score_bin) as Total.
    rewrite map_app, <- app_assoc in Parts.
    rewrite <- (total_score_permutation _ _ _ _ Parts), total_score_app in Total.
    assert (0 <= total_score large_score (map fst second ++ e :: later) v).
    { apply total_score_nonneg; [intros w _; unfold large_score; destruct (Qle_bool _ _); lra|].
      intros x Hx. apply V, (Permutation_in _ Parts), in_or_app. now right. }
    enough (d <= total_score large_score (map fst first) v) by lra.
    apply fraction_le in Full. rewrite <- tally_length in Full. apply (Qle_trans _ _ _ Full).
    unfold total_score. rewrite map_map. apply sum_le. intros x _. unfold large_score.
    destruct (Qle_bool_spec (weight f) (weight x)), (Qle_bool_spec (weight x) (1#3)); simpl; lra.
  Qed.

  Lemma full_end_score (m : nat) u : m_at_most m g -> touches u e = true -> 1#4 < a <= 1#3 ->
    count (held u) + count (held_and_blocked u u) <= 3 * m.
  Proof.
    intros Fits End Ha. pose proof (full_score_nonneg a a).
    assert (total_score (full_score a) g u <= 3 * m).
    { apply total_score_bins; [apply Fails|easy|lra|auto using full_score_bin]. }
    enough (1 * count (held u) + 1 * count (held_and_blocked u u) + full_score a a <=
            total_score (full_score a) g u) by lra.
    apply score_at_end; auto using full_score_nonneg. intros c. unfold held_and_blocked.
    destruct (held u c) eqn:Held; simpl.
    - apply held_sizes in Held as (w & others & Sizes & Score%full_score_color). rewrite <- Sizes in Score.
      now rewrite !Qmult_1_l.
    - apply sum_nonneg. auto using full_score_nonneg.
  Qed.

  Lemma far_end_score (m : nat) s v : m_at_most m g -> 2 * m < d -> touches v e = true -> 3#10 < a <= 1#3 ->
    (forall c, s c = true -> blocked v c = true) -> 9 * count s < 13 * m.
  Proof.
    intros Fits Large End Ha Blocked. pose proof (far_score_cases a a Ha) as Own. cbv zeta in Own.
    assert (total_score (far_score a) g v <= 13 * m).
    { apply total_score_bins; [apply Fails|easy|lra|auto using far_score_bin]. }
    enough (9 * count s + 0 * count s + far_score a a <= total_score (far_score a) g v) by lra.
    apply score_at_end; auto using far_score_nonneg. intros c. destruct (s c) eqn:E; simpl.
    - apply Blocked, blocked_load in E. change (load h v c) with (sum (color_sizes h v c)) in E.
      rewrite color_sizes_app in *. apply far_score_color; auto.
      + apply color_sizes_single, Fails.
      + apply color_sizes_Forall. intros f Hf. split; [now apply Fails|apply (others_small m); simpl; auto].
      + apply color_sizes_Forall, Fails.
    - apply sum_nonneg. auto using far_score_nonneg.
  Qed.

  (** The other rows, in terms of m. *)
  Lemma failure_by_bins (m : nat) : m_at_most m g -> d <= colors -> d < (20#9) * m.
  Proof.
    intros Fits Palette. apply Qnot_le_lt. intros Large.
    pose proof (n_at_most_m m g Fits) as Weight. pose proof (weight_positive m Weight).
    destruct (full_end m Weight) as (u & End & Full); [lra|].
    assert (1#4 < a).
    { apply (above_one_fourth a m (count (held u))); [lra|lra|]. apply held_inequality; auto. lra. }
    assert (a <= 1#3) by (apply (others_small m); simpl; auto; lra).
    set (far := held_and_blocked u (other_end u e)).
    assert (Many : 13 * m <= 9 * count far).
    { pose proof (full_end_score m u Fits End ltac:(lra)). pose proof (held_colors_blocked u End).
      unfold far. lra. }
    assert (3#10 < a).
    { pose proof (blocked_weight m far _ Weight (other_end_touches u) (held_and_blocked_blocked _ _)). nra. }
    apply (Qle_not_lt _ _ Many), (far_end_score m far (other_end u e)); try lra;
      [easy|apply other_end_touches|apply held_and_blocked_blocked].
  Qed.
End Failure.
