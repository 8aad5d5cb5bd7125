(** The game on two vertices that is behind the lower bound with departures, and the adversary's two tools in it.

    The adversary offers a weight with which each vertex still fits m bins. It hears a color, gets the call at both
    vertices, and may drop either copy at any time. DepartureCopies.v shows that real calls can do the same. *)
From Wec Require Export AdversaryPackings.

(** * Positions *)

(** A position is a list of calls. The two vertices are the sides [true] and [false], and a hue is a color. *)
Record call := Call { side : bool; size : Q; hue : nat }.
Definition at_side (s : bool) (calls : list call) : list call := filter (fun x => Bool.eqb (side x) s) calls.
Definition sizes (s : bool) (calls : list call) : list Q := map size (at_side s calls).
Definition tally (s : bool) (calls : list call) : nat := length (at_side s calls).

Definition same_call (x y : call) : {x = y} + {x <> y}.
Proof. repeat decide equality. Defined.
Lemma count_cons {A} same (x : A) xs y : count_occ same (x :: xs) y = (if same x y then 1 else 0) + count_occ same xs y.
Proof. simpl. now destruct (same x y). Qed.

(** This shows that two lists are made of the same pieces, by counting how often each item occurs in them. *)
Ltac rearrange_by same :=
  apply (Permutation_count_occ same); intro; repeat (rewrite count_occ_app || rewrite count_cons);
  rewrite ?count_occ_nil; lia.
Ltac rearrange := rearrange_by same_call.

Lemma filter_reordered {A} (test : A -> bool) xs ys :
  Permutation xs ys -> Permutation (filter test xs) (filter test ys).
Proof. induction 1 as [|x|x y|]; simpl; try destruct (test x); try destruct (test y); eauto using Permutation. Qed.

Lemma sizes_app s xs ys : sizes s (xs ++ ys) = sizes s xs ++ sizes s ys.
Proof. unfold sizes, at_side. now rewrite filter_app, map_app. Qed.
Lemma tally_app s xs ys : tally s (xs ++ ys) = tally s xs + tally s ys.
Proof. unfold tally, at_side. now rewrite filter_app, app_length. Qed.
Lemma tally_cons s x xs : tally s (x :: xs) = (if Bool.eqb (side x) s then 1 else 0) + tally s xs.
Proof. unfold tally. simpl. now destruct (Bool.eqb _ _). Qed.
Lemma tally_both xs : length xs = tally true xs + tally false xs.
Proof. induction xs as [|x xs IH]; [easy|]. rewrite !tally_cons. destruct (side x); simpl; lia. Qed.

(** * Packings *)

Definition packs (s : bool) (bins : nat) (calls : list call) : Prop := fits_bins bins (sizes s calls).

Lemma packs_app s i j xs ys : packs s i xs -> packs s j ys -> packs s (i + j) (xs ++ ys).
Proof. unfold packs. rewrite sizes_app. apply fits_together. Qed.
Lemma packs_reordered s j xs ys : Permutation xs ys -> packs s j xs -> packs s j ys.
Proof. intros Same. now apply fits_reordered, Permutation_map, filter_reordered. Qed.

(** Calls at one vertex that weigh at most 1 take one bin there, and none at the other vertex. *)
Lemma packs_bin s t bin : Forall (fun x => side x = t) bin -> (sum (map size bin) <= 1)%Q ->
  packs s (if Bool.eqb t s then 1 else 0) bin.
Proof.
  intros Together Light. unfold packs, sizes. replace (at_side s bin) with (if Bool.eqb t s then bin else []).
  - destruct (Bool.eqb t s); [now apply fits_one_bin|apply fits_nothing].
  - clear Light. induction Together as [|x bin Here _ IH]; simpl;
      rewrite <- ?IH, ?Here; now destruct (Bool.eqb _ s).
Qed.

Lemma sizes_bounded s most calls :
  Forall (fun x => size x <= most)%Q calls -> Forall (fun w => w <= most)%Q (sizes s calls).
Proof. intros Small. apply Forall_map. revert Small. apply incl_Forall, incl_filter. Qed.

Lemma fits_in_twos bins weights :
  Forall (fun w => w <= 1#2)%Q weights -> length weights <= 2 * bins -> fits_bins bins weights.
Proof.
  intros Light Few. destruct bins as [|bins]; [destruct weights; [apply fits_nothing|simpl in Few; lia]|].
  rewrite <- app_nil_r. apply (fits_groups (1#2) 2); easy || lia.
Qed.

(** Some extras that weigh at most 1/2 together count as one more of them. *)
Lemma fits_in_twos_with bins weights extras : Forall (fun w => w <= 1#2)%Q weights -> (sum extras <= 1#2)%Q ->
  length weights < 2 * bins -> fits_bins bins (weights ++ extras).
Proof.
  intros Light Extras Few. destruct bins as [|bins]; [lia|]. destruct Light as [|w weights Small Light].
  - apply (fits_more_bins 1), fits_one_bin; simpl; [lia|lra].
  - apply (fits_reordered _ ((w :: extras) ++ weights)); [constructor; apply Permutation_app_comm|].
    apply (fits_together 1); [apply fits_one_bin; simpl; lra|apply fits_in_twos; [easy|simpl in Few; lia]].
Qed.

Section Game.
  Variables m k : nat.

  (** * The rules *)

  (** From these positions the adversary makes the router overfill a color, or use more than k colors. *)
  Inductive wins : list call -> Prop :=
  | wins_overfull s c calls :
      Forall (fun x => side x = s /\ hue x = c) calls -> (1 < sum (map size calls))%Q -> wins calls
  | wins_many calls : NoDup (map hue calls) -> k < length calls -> wins calls
  | wins_drop calls kept dropped : Permutation calls (kept ++ dropped) -> wins kept -> wins calls
  | wins_offer w calls : (0 <= w <= 1)%Q -> (forall s, fits_bins m (w :: sizes s calls)) ->
      (forall c, wins (Call true w c :: Call false w c :: calls)) -> wins calls.

  Lemma wins_reordered xs ys : Permutation xs ys -> wins xs -> wins ys.
  Proof. intros Same. apply (wins_drop _ _ []). now rewrite app_nil_r. Qed.

  Lemma wins_keep s w c calls : wins (Call s w c :: calls) -> wins (Call true w c :: Call false w c :: calls).
  Proof. apply (wins_drop _ _ [Call (negb s) w c]). destruct s; simpl negb; rearrange. Qed.

  (** The color of a call that is too heavy to share it with w refuses w. *)
  Lemma wins_refused x w calls : In x calls -> (1 < size x + w)%Q ->
    wins (Call true w (hue x) :: Call false w (hue x) :: calls).
  Proof.
    intros (before & after & ->)%in_split Heavy. apply (wins_keep (side x)).
    apply (wins_drop _ [Call (side x) w (hue x); x] (before ++ after)); [rearrange|].
    apply (wins_overfull (side x) (hue x)); [repeat constructor|simpl; lra].
  Qed.

  (** * Steering *)

  (** A guard is a call with a bin to itself. Whenever the router gives w the color of a guard, the adversary keeps
      the call in the guard's bin, and offers w again. So in the end w gets another color, and those calls leave. *)
  Lemma steer w guards : (0 < w <= 1)%Q -> Forall (fun x => size x <= 1)%Q guards -> forall others,
    (forall s, exists bins, bins + tally s guards <= m /\ fits_bins bins (w :: sizes s others)) ->
    (forall c, ~ In c (map hue guards) -> wins (Call true w c :: Call false w c :: guards ++ others)) ->
    wins (guards ++ others).
  Proof.
    intros Weight. induction 1 as [|x guards Small _ IH]; intros others Fits Next.
    { apply (wins_offer w); [lra| |auto]. intros s. destruct (Fits s) as (bins & Few & Packed).
      revert Packed. apply fits_more_bins. lia. }
    set (again := Call (side x) w (hue x)).
    enough (Fill : forall (n : nat) bin, Forall (fun y => side y = side x /\ hue y = hue x) (x :: bin) ->
              (1 < sum (map size (x :: bin)) + w * n)%Q -> wins (guards ++ (x :: bin) ++ others)).
    { apply (wins_reordered (guards ++ [x] ++ others)); [rearrange|].
      apply (Fill (S (ceil ((1 - size x) / w)))); [repeat constructor|]. rewrite fraction_S. simpl.
      pose proof (le_ceil ((1 - size x) / w)). pose proof (Qmult_div_r (1 - size x) w). nra. }
    assert (Over : forall bin, Forall (fun y => side y = side x /\ hue y = hue x) bin ->
              (1 < sum (map size bin))%Q -> wins (guards ++ bin ++ others)).
    { intros bin Same Heavy. apply (wins_drop _ bin (guards ++ others)); [rearrange|].
      exact (wins_overfull _ _ _ Same Heavy). }
    induction n as [|n More]; intros bin Same Soon; [rewrite fraction_0 in Soon; apply Over; [easy|lra]|].
    destruct (Qlt_le_dec 1 (sum (map size (x :: bin)))) as [|Light]; [now apply Over|]. apply IH.
    - intros s. destruct (Fits s) as (bins & Few & Packed). rewrite tally_cons in Few.
      exists ((if Bool.eqb (side x) s then 1 else 0) + bins). split; [lia|]. rewrite sizes_app.
      apply (fits_reordered _ _ _ (Permutation_sym (Permutation_middle _ _ _))), fits_together; [|easy].
      apply packs_bin; [|easy]. revert Same. apply Forall_impl. tauto.
    - intros c Unguarded. destruct (Nat.eq_dec (hue x) c) as [<-|Other].
      + apply (wins_keep (side x)). fold again.
        apply (wins_reordered (guards ++ (x :: again :: bin) ++ others)); [rearrange|].
        apply More; [inversion Same; now repeat constructor|]. rewrite fraction_S in Soon. simpl in *. lra.
      + apply (wins_drop _ (Call true w c :: Call false w c :: (x :: guards) ++ others) bin); [rearrange|].
        apply Next. simpl. tauto.
  Qed.

  (** * Finishing *)

  (** A call of 1 needs a color that is empty at both vertices. The adversary keeps one for each bin that is free,
      except that each vertex saves its last bin for the offer. *)
  Lemma fill_with_ones calls (free : bool -> nat) : NoDup (map hue calls) -> Forall (fun x => 0 < size x)%Q calls ->
    (forall s, exists bins, bins + free s < m /\ packs s bins calls) ->
    k <= length calls + free true + free false -> wins calls.
  Proof.
    rewrite <- Nat.add_assoc. remember (free true + free false) as n eqn:Total. revert calls free Total.
    induction n as [n IH] using lt_wf_ind. intros calls free Total Different Positive Fits Enough.
    apply (wins_offer 1); [lra| |].
    { intros s. destruct (Fits s) as (bins & Few & Packed). apply (fits_spare_bin bins); easy || lia. }
    intros c. destruct (in_dec Nat.eq_dec c (map hue calls)) as [(x & <- & Old)%in_map_iff|New].
    { apply wins_refused; [easy|]. rewrite Forall_forall in Positive. apply Positive in Old. lra. }
    destruct n as [|n]; [apply (wins_keep true), wins_many; [now constructor|simpl; lia]|].
    assert (exists t, 0 < free t) as [t Free] by (destruct (free true) eqn:E; [exists false|exists true]; lia).
    apply (wins_keep t), (IH n (le_n _) _ (fun s => free s - if Bool.eqb t s then 1 else 0)).
    - destruct t; simpl; lia.
    - now constructor.
    - now constructor.
    - intros s. destruct (Fits s) as (bins & Few & Packed). exists ((if Bool.eqb t s then 1 else 0) + bins).
      split; [destruct s, t; simpl; lia|]. apply (packs_app _ _ _ [_]); [|easy]. apply packs_bin; auto. easy.
    - simpl. lia.
  Qed.
End Game.
