(** The claims on the skeleton algorithm, given that each row's skeletons have classical colorings. *)
From Wec Require Import InputOrder.
From Wec Require Export SkeletonSteps.

Definition row_colorable (r : row) : Prop :=
  forall g k, valid g -> row_applies r g -> degree_at_most (degree_limit r k) g ->
    exists h, classical_coloring (palette r k) g h.

Lemma first_success_seq (attempt : nat -> option coloring) : forall count from k h, from <= k < from + count -> attempt k = Some h ->
  exists j found, from <= j <= k /\ attempt j = Some found /\
    first_success attempt (seq from count) = Some found.
Proof.
  induction count as [|count IH]; intros from k h Range Works; simpl; [lia|].
  destruct (attempt from) as [found|] eqn:E; [exists from, found; now repeat split|].
  assert (from <> k) by congruence.
  destruct (IH (S from) k h) as (j & found & ? & ?); [lia|easy|]. exists j, found. split; [lia|easy].
Qed.

Lemma n_at_most_length g : valid g -> n_at_most (length g) g.
Proof.
  intros V v. induction g as [|e g IH]; simpl; [easy|]. apply (valid_app [e]) in V as [He V%IH].
  destruct (He e) as [_ ?]; [now left|]. rewrite fraction_S. destruct (touches v e); simpl; lra.
Qed.

Lemma weight_le_n n g e : valid g -> n_at_most n g -> In e g -> (weight e <= n)%Q.
Proof.
  intros V Weight (before & after & ->)%in_split. specialize (Weight (src e)).
  rewrite <- (map_id (map _ _)) in Weight.
  fold (total_score (fun w => w) (before ++ e :: after) (src e)) in Weight.
  apply valid_app in V as [Before [_ After]%(valid_app [e])].
  apply (total_score_nonneg (fun w => w) _ (src e)) in Before, After; auto.
  rewrite total_score_app in Weight. unfold total_score in *. simpl in Weight.
  rewrite (proj2 (touches_iff _ _)) in Weight by auto. simpl in Weight. lra.
Qed.

Section Attempts.
  Variables (colorer : classical_colorer) (r : row) (g : graph).
  Hypotheses (Colorable : row_colorable r) (Complete : complete_colorer colorer).
  Hypotheses (Valid : valid g) (Applies : row_applies r g).

  Lemma step_two k skeleton others :
    Permutation (skeleton ++ others) g -> skeletal (degree_limit r k) skeleton ->
    valid skeleton /\ classical_coloring (palette r k) skeleton (colorer (palette r k) skeleton).
  Proof.
    intros Same [Degree _].
    assert (V : valid skeleton) by (intros e He; apply Valid, (Permutation_in _ Same), in_or_app; now left).
    destruct (Colorable skeleton k) as [h H]; eauto using row_applies_part.
  Qed.

  (** An attempt gives a proper coloring, or else it reaches a moment of failure. *)
  Lemma attempt_spec k :
    match try_skeleton colorer r k g with
    | Some h => colors_within (palette r k) g h
    | None => exists first second e, failure g (degree_limit r k) (palette r k) first second e
    end.
  Proof.
    unfold try_skeleton.
    destruct (step_one (degree_limit r k) g) as (skeleton & others & -> & Same & Skeletal & Sorted & Left).
    destruct (step_two k _ _ Same Skeletal) as [V Classical]. set (first := colorer _ _) in *.
    destruct (fill_in_spec _ others _ (classical_sound_so_far _ _ _ V Classical))
      as (second & Sound & Outcome).
    clearbody first. pose proof (proj1 Classical). subst skeleton. destruct (fill_in _ _ _); simpl.
    - destruct Outcome as [-> ->]. apply in_order_of_within; now rewrite ?map_app.
    - destruct Outcome as (e & later & -> & Blocked). exists first, second, e. split; auto.
      + exists later. now rewrite map_app, <- app_assoc.
      + apply Skeletal.
      + eauto using descending_before.
      + rewrite Forall_forall in Left. intros f Hf. apply Left, in_or_app. simpl in *. tauto.
      + apply Sound.
  Qed.

  (** The condition in the last column of the table. *)
  Definition enough_for (k : nat) : Prop :=
    match r with
    | General_row => n_at_most k g
    | _ => (exists n, n_at_most n g /\ (9#4) * n <= k)%Q \/ (exists m, m_at_most m g /\ (20#9) * m <= k)%Q
    end.

  Lemma attempt_succeeds k : enough_for k -> 1 <= palette r k ->
    exists h, try_skeleton colorer r k g = Some h /\ colors_within (palette r k) g h.
  Proof.
    intros Enough Some_color. pose proof (attempt_spec k) as Outcome.
    destruct (try_skeleton _ _ _ _); [eauto|exfalso]. destruct Outcome as (first & second & e & Fails).
    pose proof (failure_by_weight _ _ _ _ _ _ Fails Some_color) as By_weight.
    pose proof (failure_by_bins _ _ _ _ _ _ Fails Some_color) as By_bins.
    pose proof (failure_general _ _ _ _ _ _ Fails Some_color k k) as General.
    unfold enough_for in Enough. destruct r; cbn [palette degree_limit] in *.
    1, 2: destruct Enough as [(n & H & Large)|(m & H & Large)]; apply (Qle_not_lt _ _ Large);
      [apply By_weight|apply By_bins]; auto; apply fraction_le; lia.
    apply (Qlt_irrefl k), General; auto; rewrite fraction_mul; apply Qle_refl.
  Qed.

  Lemma last_try_enough : enough_for (3 * length g + 1).
  Proof.
    pose proof (n_at_most_length g Valid) as Weight. pose proof (fraction_nonneg (length g)).
    assert (Value : (fraction (3 * length g + 1) == 3 * length g + 1)%Q)
      by now rewrite fraction_add, fraction_mul.
    unfold enough_for. destruct r.
    1, 2: left; exists (length g); split; [easy|lra].
    intros v. specialize (Weight v). lra.
  Qed.

  (** The search stops no later than at any k that is enough. *)
  Lemma search_stops k : enough_for k -> 1 <= k ->
    exists j, 1 <= j <= k /\ try_skeleton colorer r j g = Some (color_skeleton colorer r g).
  Proof.
    intros Enough Positive. set (last := min k (3 * length g + 1)).
    destruct (attempt_succeeds last) as (h & Works & _).
    - apply Nat.min_case; auto using last_try_enough.
    - destruct r; simpl; lia.
    - unfold color_skeleton.
      destruct (first_success_seq (fun k => try_skeleton colorer r k g) (3 * length g + 1) 1 last h)
        as (j & found & Range & Found & ->); [lia|easy|]. exists j. split; [lia|easy].
  Qed.

  Lemma search_within k :
    enough_for k -> 1 <= k -> colors_within (palette r k) g (color_skeleton colorer r g).
  Proof.
    intros Enough Positive. destruct (search_stops k Enough Positive) as (j & Range & Works).
    pose proof (attempt_spec j) as Outcome. rewrite Works in Outcome. destruct Outcome as [Proper Within].
    split; [easy|]. destruct r; simpl in *; lia.
  Qed.

  (** Where n = 0 the skeleton is empty, and one color is used, although the first palette may have more. *)
  Lemma search_weightless n : n_at_most n g -> (n <= 0)%Q -> colors_within 1 g (color_skeleton colorer r g).
  Proof.
    intros Weight Zero. split; [apply (search_within _ last_try_enough); lia|].
    destruct (search_stops _ last_try_enough) as (k & Range & Works); [lia|].
    revert Works. unfold try_skeleton.
    destruct (step_one (degree_limit r k) g) as (skeleton & others & -> & Same & Skeletal & _).
    assert (Weightless : forall e, In e (skeleton ++ others) -> (weight e <= 0)%Q).
    { intros e He%(Permutation_in _ Same)%(weight_le_n n); auto. lra. }
    destruct (step_two k _ _ Same Skeletal) as [_ [Edges _]]. destruct skeleton as [|e skeleton].
    - apply map_eq_nil in Edges as ->.
      replace (palette r k) with (S (palette r k - 1)) by (destruct r; simpl; lia).
      rewrite fill_in_weightless by easy. intros [= <-]. apply highest_le. intros p Hp.
      eapply Permutation_in in Hp; [|apply in_order_of_spec; now rewrite map_map, map_id].
      now apply in_map_iff in Hp as (e & <- & _).
    - specialize (Weightless e (in_eq _ _)). pose proof (proj2 Skeletal e (in_eq _ _)). lra.
  Qed.
End Attempts.

Lemma ceil_le_inv x (k : nat) : ceil x <= k -> (x <= k)%Q.
Proof. intros H%fraction_le. pose proof (le_ceil x). lra. Qed.

Lemma threshold_cases m n k : skeleton_threshold m n <= k -> ((9#4) * n <= k \/ (20#9) * m <= k)%Q.
Proof.
  intros [H%ceil_le_inv|H%ceil_le_inv]%Nat.min_le; [left|right]; (eapply Qle_trans; [|exact H]);
    apply Qle_shift_div_l; lra.
Qed.

Lemma threshold_enough r g m n k : r <> General_row -> m_at_most m g -> n_at_most n g ->
  skeleton_threshold m n <= k -> enough_for r g k.
Proof. intros Row Fits Weight [H|H]%threshold_cases; destruct r; simpl; eauto; easy. Qed.

Lemma skeleton_sound_if : (forall r, row_colorable r) -> skeleton_sound.
Proof.
  intros Colorable colorer r k g h Complete V Applies Works.
  pose proof (attempt_spec colorer r g (Colorable r) Complete V Applies k) as H. now rewrite Works in H.
Qed.

Lemma skeleton_bipartite_if : row_colorable Bipartite_row -> skeleton_bipartite.
Proof.
  intros Colorable colorer g m n Complete V Bipartite _ Fits Weight. unfold skeleton_bipartite_bound. split.
  - apply search_within with (r := Bipartite_row) (k := max 1 _); auto; [|lia].
    apply (threshold_enough _ _ m n); auto using Nat.le_max_r. discriminate.
  - intros k Large. apply attempt_succeeds; auto; [apply (threshold_enough _ _ m n); try easy|simpl]; lia.
Qed.

Lemma skeleton_simple_if : row_colorable Simple_row -> skeleton_simple.
Proof.
  intros Colorable colorer g m n Complete V Simple Positive%fraction_le Fits Weight. split.
  - unfold skeleton_simple_bound. destruct (Nat.eq_dec (skeleton_threshold m n) 0) as [Zero|].
    + rewrite Zero. apply search_weightless with n; auto.
      pose proof (threshold_cases m n 0 ltac:(lia)) as H. rewrite fraction_S in Positive.
      pose proof fraction_0. lra.
    + apply (search_within colorer Simple_row); auto; [now apply (threshold_enough _ _ m n)|lia].
  - intros k Large. apply attempt_succeeds; auto; [now apply (threshold_enough _ _ m n)|simpl; lia].
Qed.

Lemma skeleton_general_if : row_colorable General_row -> skeleton_general.
Proof.
  intros Colorable colorer g n Complete V Weight.
  assert (Enough : forall k, ceil n <= k -> enough_for General_row g k).
  { intros k H%ceil_le_inv v. specialize (Weight v). lra. }
  split.
  - unfold skeleton_general_bound. destruct (Nat.eq_dec (ceil n) 0) as [Zero|].
    + rewrite Zero. apply search_weightless with n; try easy. apply (ceil_le_inv n 0). lia.
    + rewrite Nat.max_r by lia. apply (search_within colorer General_row); try easy; [auto|lia].
  - intros k Large. apply attempt_succeeds; try easy; [apply Enough|simpl]; lia.
Qed.
