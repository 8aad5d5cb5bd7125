(** The adversary's strategy, which forces 3m - 2 colors. *)
From Wec Require Import AdversaryGame.

Lemma sum_of_repeat w n : (sum (repeat w n) == w * n)%Q.
Proof. induction n; simpl; rewrite ?fraction_0, ?fraction_S; lra. Qed.

Section Strategy.
  Variables (choose : rule) (m : nat).
  Hypothesis Proper : proper_on_simple_forests choose.
  Hypothesis Positive : 1 <= m.
  Local Notation holds := (holds choose m).
  Local Notation wins := (wins choose m).
  Local Notation can_make := (can_make choose m).

  (** * Step 1: light edges in different colors *)

  Definition light : Q := / m.

  Lemma light_spec : (0 < light <= 1 /\ light * m == 1)%Q.
  Proof.
    assert (1 <= m)%Q by now apply (fraction_le 1).
    assert (light * m == 1)%Q by (unfold light; field; lra). nra.
  Qed.

  Lemma light_edges_fit k : forall n, n <= k * m -> fits_bins k (repeat light n).
  Proof.
    induction k as [|k IH]; intros n H; [replace n with 0 by lia; apply fits_nothing|].
    replace n with (min n m + (n - m)) by lia. rewrite repeat_app.
    apply (fits_together 1 k); [apply fits_one_bin|apply IH; lia]. rewrite sum_of_repeat.
    assert (min n m <= m) as Few%fraction_le by lia. pose proof light_spec. nra.
  Qed.

  Definition light_piece (j : nat) (a : view) : Prop := map fst a = repeat light j /\ NoDup (map snd a).

  (** A hub has at most jm light edges in j colors. *)
  Lemma hub_capacity j model n hub views : light_piece j model -> holds (hub :: views) ->
    map fst hub = repeat light n -> incl (map snd hub) (map snd model) -> n <= j * m.
  Proof.
    intros [Size%(f_equal (@length Q)) Once] Held Weights Colors. rewrite map_length, repeat_length in Size.
    assert (Total : (sum (map fst hub) <= 1 * length (map snd model))%Q).
    { apply (sum_le_classes fst snd); auto using in_map. intros c. eapply held_load; eauto. }
    rewrite Weights, sum_of_repeat, map_length, Size in Total. apply fraction_le. rewrite fraction_mul.
    pose proof light_spec. pose proof (fraction_nonneg m). pose proof (fraction_nonneg n). nra.
  Qed.

  (** Pieces with the same colors join the hub until one gains a color. *)
  Lemma gain_light_color j model views : j < m -> light_piece j model -> forall made n hub,
    Forall (fun a => light_piece j a /\ same_colors a model) made -> j * m < n + length made ->
    map fst hub = repeat light n -> incl (map snd hub) (map snd model) -> holds (hub :: made ++ views) ->
    exists a, light_piece (S j) a /\ holds (a :: views).
  Proof.
    intros Small Model. induction made as [|a made IH]; intros n hub All Many Weights Colors Held;
      pose proof (hub_capacity _ _ _ _ _ Model Held Weights Colors) as Room; simpl in Many; [lia|].
    apply Forall_cons_iff in All as [[[Light Once] Same] All].
    apply (holds_join _ _ light) in Held as (c & Hub & Piece).
    - destruct (member_spec c (map snd model)) as [Old|New].
      + apply (IH (S n) ((light, c) :: hub)); simpl; auto using incl_cons; [lia|congruence].
      + exists ((light, c) :: a). repeat split; simpl; [congruence|constructor; [now rewrite (Same c)|easy]|].
        apply (holds_fewer _ _ made). revert Piece. apply holds_reordered.
        symmetry. apply Permutation_middle.
    - pose proof light_spec. lra.
    - rewrite Weights. apply (light_edges_fit m (S n)). nia.
    - rewrite Light. apply (light_edges_fit m (S j)). nia.
  Qed.

  Lemma make_light_piece j : j <= m -> can_make (light_piece j).
  Proof.
    induction j as [|j IH]; intros Small views Held.
    - right. exists []. repeat split; [constructor|now apply holds_new].
    - destruct (make_alike choose m (light_piece j) (S (j * m)) views)
        as [|(model & made & Model & Many & All & Held')]; auto with arith.
      right. apply (gain_light_color j model views Small Model made 0 []); try easy.
      apply holds_new, (holds_fewer _ _ [model]). revert Held'.
      apply holds_reordered, (Permutation_middle made).
  Qed.

  (** * Step 2: edges of weight 1 to new leaves *)

  (** A vertex with n edges of positive weight in n colors, which fits k bins. *)
  Definition piece (n k : nat) (a : view) : Prop :=
    length a = n /\ NoDup (map snd a) /\ (forall w, In w (map fst a) -> 0 < w)%Q /\ fits_bins k (map fst a).

  Lemma bare_piece : piece 0 0 [].
  Proof. repeat split; [constructor|easy|apply fits_nothing]. Qed.

  Lemma piece_has_room n k a : piece n k a -> fits_bins (S k) (1%Q :: map fst a).
  Proof. intros (_ & _ & _ & Fits). apply (fits_together 1 k [1%Q]); [now apply fits_one_bin|easy]. Qed.

  (** An edge of weight 1 takes a color that is new at its end. *)
  Lemma piece_grows n k a c views :
    piece n k a -> holds (((1%Q, c) :: a) :: views) -> piece (S n) (S k) ((1%Q, c) :: a).
  Proof.
    intros Piece Load%(held_load _ _ Proper _ _ c). pose proof (piece_has_room _ _ _ Piece) as Fits.
    destruct Piece as (<- & Once & Weights & _). repeat split; auto; [|intros w [<-|]; [easy|auto]].
    constructor; [|easy]. intros (p & Color & Old)%in_map_iff.
    assert (0 < fst p)%Q by auto using in_map. apply in_split in Old as (newer & older & ->).
    assert (Part : forall l, incl l (newer ++ p :: older) -> (0 <= view_load l c)%Q).
    { intros l Sub. apply sum_nonneg. intros q [Hq _]%filter_In. apply Qlt_le_weak. auto using in_map. }
    assert (0 <= view_load newer c /\ 0 <= view_load older c)%Q by auto 6 with datatypes.
    unfold view_load in *. simpl in *. rewrite filter_app in Load. simpl in Load.
    rewrite Color, Nat.eqb_refl in Load. simpl in Load. rewrite map_app, sum_app in Load. simpl in Load. lra.
  Qed.

  Lemma join_pieces n k a n' k' b views : piece n k a -> piece n' k' b -> k < m -> k' < m ->
    holds (a :: b :: views) ->
    exists c, piece (S n) (S k) ((1%Q, c) :: a) /\ ~ In c (map snd b) /\ holds (((1%Q, c) :: a) :: views).
  Proof.
    intros A B Room Room' (c & HeldA & HeldB)%(holds_join _ _ 1); [|easy|..].
    - exists c. split; [eapply piece_grows; eauto|split; [|easy]].
      now destruct (piece_grows _ _ _ _ _ B HeldB) as (_ & [New _]%NoDup_cons_iff & _).
    - apply (fits_more_bins _ _ _ Room), (piece_has_room _ _ _ A).
    - apply (fits_more_bins _ _ _ Room'), (piece_has_room _ _ _ B).
  Qed.

  Lemma make_piece i : i < m -> can_make (piece (i + m) (S i)).
  Proof.
    induction i as [|i IH]; intros Small views Held.
    - destruct (make_light_piece m (le_n m) views Held) as [|(a & [Weights Once] & Held')]; [auto|right].
      exists a. unfold piece. rewrite <- (map_length fst), Weights. repeat split; auto using repeat_length.
      + intros w ->%repeat_spec. apply light_spec.
      + apply light_edges_fit. lia.
    - destruct (IH ltac:(lia) views Held) as [|(a & Piece & Held'%holds_new)]; [auto|right].
      apply (holds_reordered _ _ _ _ (perm_swap _ _ _)) in Held'.
      destruct (join_pieces _ _ _ _ _ _ _ Piece bare_piece Small Positive Held') as (c & ? & _ & ?). eauto.
  Qed.

  (** * Step 3: m pieces with the same colors join a hub by edges of weight 1 *)

  Lemma fill_hub n k model views : k < m -> forall made i hub,
    Forall (fun a => piece n k a /\ same_colors a model) made -> i <= m <= i + length made ->
    piece i i hub -> NoDup (map snd (hub ++ model)) -> holds (hub :: made ++ views) ->
    exists full, length full = m /\ NoDup (map snd (full ++ model)) /\ holds (full :: views).
  Proof.
    intros Room. induction made as [|a made IH]; intros i hub All Range Hub Once Held; simpl in Range.
    - exists hub. destruct Hub. repeat split; auto. lia.
    - destruct (Nat.eq_dec i m) as [->|Short].
      + exists hub. destruct Hub. repeat split; auto. apply (holds_fewer _ _ (a :: made)).
        revert Held. apply holds_reordered. symmetry. apply (Permutation_middle (a :: made)).
      + apply Forall_cons_iff in All as [[Piece Same] All].
        destruct (join_pieces _ _ _ _ _ _ _ Hub Piece ltac:(lia) Room Held) as (c & Hub' & New & Held').
        apply (IH (S i) ((1%Q, c) :: hub)); auto; [lia|]. constructor; [|easy].
        destruct Hub' as (_ & [NewAtHub _]%NoDup_cons_iff & _).
        change (~ In c (map snd (hub ++ model))). rewrite map_app, in_app_iff, <- (Same c). tauto.
  Qed.

  Lemma enough_colors a b :
    holds [a; b] -> NoDup (map snd (a ++ b)) -> 3 * m - 2 <= length a + length b -> wins.
  Proof.
    intros [|(seen & Few & Seen)]%held_colors Once Many; [easy|].
    apply (NoDup_incl_length (l' := seen)) in Once; [rewrite map_length, app_length in Once; lia|].
    rewrite map_app. apply incl_app; apply Seen; simpl; auto.
  Qed.

  Theorem adversary_wins : wins.
  Proof.
    destruct (Nat.eq_dec m 1) as [One|More].
    - destruct (make_piece 0 Positive [] (holds_nothing _ _)) as [|(a & (Size & Once & _) & Held)]; [easy|].
      apply (enough_colors [] a); [now apply holds_new|easy|lia].
    - destruct (make_alike choose m _ m [] (make_piece (m - 2) ltac:(lia)) (holds_nothing _ _))
        as [|(model & made & (Size & Once & _) & Many & All & Held%holds_new)]; [easy|].
      apply (fill_hub (m - 2 + m) (S (m - 2)) model [model]) with (i := 0) in Held
        as (hub & Full & Different & Held); auto using bare_piece; try lia.
      apply (enough_colors hub model); auto. lia.
  Qed.
End Strategy.

Theorem online_lower_bound_proof : online_lower_bound.
Proof. exact adversary_wins. Qed.
