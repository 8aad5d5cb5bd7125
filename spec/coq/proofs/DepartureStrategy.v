(** The adversary's strategy in the game on two vertices, which forces 5m - 5 colors. The stages are those of
    Theorem 4 in spec/departures.md. They are proved last first, since each one wins by leading to the next. *)
From Wec Require Export DepartureGame.
From Coq Require Import Sorted.

Lemma halve n : exists h, n <= 2 * h <= n + 1.
Proof. destruct (Nat.Even_or_Odd n) as [[h ?]|[h ?]]; [exists h|exists (h + 1)]; lia. Qed.

Lemma sorted_snoc {A} (before : A -> A -> Prop) xs x :
  StronglySorted before xs -> Forall (fun y => before y x) xs -> StronglySorted before (xs ++ [x]).
Proof.
  induction 1 as [|y xs _ IH First]; [repeat constructor|]. intros [Here Rest]%Forall_cons_iff.
  constructor; [auto|]. apply Forall_app. auto.
Qed.

Section Strategy.
  Variables (m k : nat) (grain : Q).
  Hypothesis Two : 2 <= m.
  Hypothesis Short : k < 5 * m - 5.
  Hypothesis Tiny : (0 < grain /\ grain * m <= 1#4)%Q.
  Local Notation wins := (wins m k).

  Lemma grain_small : (0 < grain <= 1#8)%Q.
  Proof. pose proof (proj1 (fraction_le 2 m) Two : (2 <= m)%Q). nra. Qed.

  (** * Markers and halves *)

  (** A marked color has a call of one grain at each vertex. *)
  Definition marks (s : bool) (colors : list nat) : list call := map (Call s grain) colors.
  Definition markers (colors : list nat) : list call := marks true colors ++ marks false colors.

  Lemma marks_hues s colors : map hue (marks s colors) = colors.
  Proof. unfold marks. rewrite map_map. apply map_id. Qed.
  Lemma marks_sizes s t colors : sizes s (marks t colors) = if Bool.eqb t s then repeat grain (length colors) else [].
  Proof. unfold sizes. induction colors; simpl; destruct (Bool.eqb t s); simpl; congruence. Qed.
  Lemma marks_tally s t colors : tally s (marks t colors) = if Bool.eqb t s then length colors else 0.
  Proof. unfold tally. induction colors; simpl; destruct (Bool.eqb t s); simpl; congruence. Qed.
  Lemma grains_weight n : n < 2 * m -> (0 <= sum (repeat grain n) <= (1#2) - grain)%Q.
  Proof.
    intros Few%fraction_le. rewrite fraction_S, fraction_mul in Few. change (fraction 2) with 2%Q in Few.
    rewrite sum_of_repeat. pose proof (fraction_nonneg n). nra.
  Qed.

  (** A half is so near to 1/2 that two of them do not fit beside a marker. *)
  Definition half (w : Q) : Prop := (1 - grain < 2 * w < 1 + grain)%Q.
  Definition light_half (x : call) : Prop := (1 - grain < 2 * size x < 1)%Q.
  Definition heavier (x y : call) : Prop := (size y < size x)%Q.

  Lemma light_sizes s calls : Forall light_half calls -> Forall (fun w => w <= 1#2)%Q (sizes s calls).
  Proof. intros Light. apply sizes_bounded. revert Light. apply Forall_impl. unfold light_half. intros. lra. Qed.
  Lemma packs_light s bins calls : Forall light_half calls -> tally s calls <= 2 * bins -> packs s bins calls.
  Proof. intros Light Few. apply fits_in_twos; [now apply light_sizes|]. unfold sizes. now rewrite map_length. Qed.

  Section Marked.
    Variable marked : list nat.
    Hypothesis Marked : length marked = 2 * m - 1.

    (** Halves in marked colors. Each of those colors takes only one. *)
    Definition in_marked (calls : list call) : Prop :=
      NoDup (map hue calls) /\ Forall (fun x => half (size x) /\ In (hue x) marked) calls.

    (** The adversary offers a half, for which it has the bin of the markers. The answer avoids the guards' colors,
        and the marked colors that have a half. *)
    Lemma offer_half w guards others spent : half w -> Forall light_half guards -> in_marked spent ->
      (forall s, exists bins, bins + tally s guards < m /\ packs s bins (others ++ spent)) ->
      (forall c, ~ In c (map hue guards) -> ~ In c (map hue spent) ->
         wins (Call true w c :: Call false w c :: guards ++ (others ++ spent) ++ markers marked)) ->
      wins (guards ++ (others ++ spent) ++ markers marked).
    Proof.
      intros Half Light [_ Spent] Fits Next. pose proof grain_small. unfold half in *. apply (steer m k w); [lra| | |].
      - revert Light. apply Forall_impl. unfold light_half. intros. lra.
      - intros s. destruct (Fits s) as (bins & Few & Packed). exists (bins + 1). split; [lia|]. rewrite sizes_app.
        apply (fits_reordered _ _ _ (Permutation_sym (Permutation_middle _ _ _))), fits_together; [easy|].
        apply fits_one_bin. unfold markers. rewrite sizes_app, !marks_sizes.
        destruct (grains_weight (length marked)); [lia|]. destruct s; simpl; rewrite ?app_nil_r; lra.
      - intros c Unguarded. destruct (in_dec Nat.eq_dec c (map hue spent)) as [(x & <- & Old)%in_map_iff|]; [|auto].
        rewrite Forall_forall in Spent. destruct (Spent x Old) as [Size Color]. apply (wins_keep _ _ (side x)).
        assert (In (Call (side x) grain (hue x)) (markers marked)) as (earlier & later & ->)%in_split.
        { apply in_or_app. destruct (side x); [left|right]; now apply in_map. }
        apply in_split in Old as (before & after & ->).
        apply (wins_drop _ _ _ [Call (side x) w (hue x); x; Call (side x) grain (hue x)]
                 (guards ++ others ++ before ++ after ++ earlier ++ later)); [rearrange|].
        apply (wins_overfull _ _ (side x) (hue x)); [repeat constructor|simpl; lra].
    Qed.

    (** * Stage 4: calls of 1 *)

    (** These calls go two to a bin. *)
    Definition in_pairs (calls : list call) : Prop :=
      forall s, exists bins, tally s calls = 2 * bins /\ packs s bins calls.

    (** The markers of one vertex stay, and count there as one more single half. That vertex has an odd number of
        single halves if either has, and otherwise a bin to spare. *)
    Lemma last_stage paired single : NoDup (map hue (paired ++ single) ++ marked) ->
      in_pairs paired -> Forall (fun x => 0 < size x)%Q paired -> Forall light_half single ->
      (forall s, tally s paired + 2 * tally s single <= 2 * m - 2) ->
      length paired + 2 * length single <= 4 * m - 5 -> 2 * m <= length paired + length single + 5 ->
      wins (paired ++ single ++ markers marked).
    Proof.
      intros Different Pairs Positive Light Each Total Enough. pose proof grain_small.
      assert (exists keeper (bins : bool -> nat), (forall s, bins s < m /\
                tally s paired + tally s single + (if Bool.eqb keeper s then 1 else 0) <= 2 * bins s) /\
                bins true + bins false + m <= length paired + length single + 3) as (keeper & bins & Room & Gain).
      { rewrite !(tally_both paired), !(tally_both single) in *. pose proof (Each true). pose proof (Each false).
        destruct (Pairs true) as (p & Left & _), (Pairs false) as (q & Right & _).
        destruct (Nat.Even_or_Odd (tally true single)) as [[a ?]|[a ?]];
          [destruct (Nat.Even_or_Odd (tally false single)) as [[b ?]|[b ?]]|].
        - destruct (le_lt_dec (m - 1) (p + a)).
          + exists false, (fun s : bool => if s then p + a else q + b + 1).
            split; [intros [|]|]; cbn [Bool.eqb]; lia.
          + exists true, (fun s : bool => if s then p + a + 1 else q + b).
            split; [intros [|]|]; cbn [Bool.eqb]; lia.
        - exists false, (fun s : bool => if s then p + a else q + b + 1).
          split; [intros [|]|]; cbn [Bool.eqb]; lia.
        - destruct (halve (tally false single)) as [b ?].
          exists true, (fun s : bool => if s then p + a + 1 else q + b).
          split; [intros [|]|]; cbn [Bool.eqb]; lia. }
      apply (wins_drop _ _ _ (paired ++ single ++ marks keeper marked) (marks (negb keeper) marked)).
      { unfold markers. destruct keeper; simpl negb; rearrange. }
      apply (fill_with_ones _ _ _ (fun s => m - 1 - bins s)).
      - now rewrite app_assoc, map_app, marks_hues.
      - rewrite !Forall_app. split; [easy|split].
        + revert Light. apply Forall_impl. unfold light_half. intros. lra.
        + now apply Forall_map, Forall_forall.
      - intros s. exists (bins s). destruct (Room s) as [Few Booked], (Pairs s) as (p & Count & Packed). split; [lia|].
        replace (bins s) with (p + (bins s - p)) by lia. apply packs_app; [easy|]. unfold packs.
        rewrite sizes_app, marks_sizes.
        destruct (Bool.eqb keeper s); [|rewrite app_nil_r; apply packs_light; easy || lia].
        apply fits_in_twos_with; [now apply light_sizes| |unfold sizes, tally in *; rewrite map_length; lia].
        destruct (grains_weight (length marked)); [lia|lra].
      - unfold marks. rewrite !app_length, map_length. destruct (Room true), (Room false). lia.
    Qed.

    (** * Stage 3: mates *)

    (** The first calls of the plain colors wait for their mates, the heaviest first. One that has a mate in an
        unmarked color is [paired] with it. Otherwise it is [single], and its mate joins the [spent] halves.
        Those two kinds take the bins that are [booked] at each vertex. *)
    Lemma mate_stage waiting : StronglySorted heavier waiting -> Forall light_half waiting ->
      forall paired single spent (booked : bool -> nat),
      NoDup (map hue (waiting ++ paired ++ single) ++ marked) -> in_marked spent ->
      in_pairs paired -> Forall (fun x => 0 < size x)%Q paired -> Forall light_half single ->
      (forall x, In x (paired ++ single) -> Forall (heavier x) waiting) ->
      (forall s, packs s (booked s) (single ++ spent) /\ tally s single <= booked s /\
                 tally s paired + 2 * (tally s waiting + booked s) <= 2 * m - 2) ->
      length paired + 2 * (length waiting + length single) <= 4 * m - 5 ->
      4 * m - 6 <= 2 * length waiting + length paired + length single + length spent ->
      wins (waiting ++ ((paired ++ single) ++ spent) ++ markers marked).
    Proof.
      pose proof grain_small as Grain. induction 1 as [|x waiting _ IH Heaviest];
        intros Light paired single spent booked Different Spent Pairs Positive Singles Heavy Fits Total Enough.
      { apply (wins_drop _ _ _ (paired ++ single ++ markers marked) spent); [rearrange|].
        assert (length (map hue spent) <= length marked) as Few.
        { apply NoDup_incl_length; [apply Spent|]. apply incl_Forall_in_iff, Forall_map.
          generalize (proj2 Spent). apply Forall_impl. tauto. }
        rewrite map_length in Few. simpl length in *. apply last_stage; try easy; try lia.
        intros s. destruct (Fits s) as (_ & ? & ?). lia. }
      pose proof (Forall_inv Light) as Size. pose proof (Forall_inv_tail Light) as Lights. unfold light_half in Size.
      assert (Half : half (1 - size x)) by (unfold half; lra).
      apply (offer_half (1 - size x)); try easy.
      { intros s. destruct (Fits s) as (Packed & _ & Few), (Pairs s) as (p & Count & Paired). exists (p + booked s).
        split; [lia|]. rewrite <- app_assoc. now apply packs_app. }
      intros c Unguarded Unspent.
      destruct (in_dec Nat.eq_dec c (map hue (paired ++ single))) as [(y & <- & Old)%in_map_iff|Unused].
      { apply wins_refused; [rewrite !in_app_iff in *; tauto|].
        apply Heavy, Forall_inv in Old. unfold heavier in Old. lra. }
      apply (wins_keep _ _ (side x)). set (mate := Call (side x) (1 - size x) c).
      assert (Bin : forall s, packs s (if Bool.eqb (side x) s then 1 else 0) [x; mate]).
      { intros s. apply packs_bin; [repeat constructor|simpl; lra]. }
      assert (Still : forall y, In y (paired ++ single) -> Forall (heavier y) waiting).
      { intros y Old%Heavy. exact (Forall_inv_tail Old). }
      simpl length in Total, Enough. destruct (in_dec Nat.eq_dec c marked) as [Color|Plain].
      - apply (wins_reordered _ _ (waiting ++ ((paired ++ x :: single) ++ mate :: spent) ++ markers marked));
          [rearrange|].
        apply (IH Lights _ _ _ (fun s => (if Bool.eqb (side x) s then 1 else 0) + booked s)); try easy;
          try (simpl length; lia).
        + revert Different. apply Permutation_NoDup, Permutation_app_tail, Permutation_map. rearrange.
        + destruct Spent. split; now constructor.
        + now constructor.
        + intros y. rewrite <- Permutation_middle. intros [<-|]; auto.
        + intros s. destruct (Fits s) as (Packed & Few). rewrite tally_cons in *. split; [|lia].
          apply (packs_reordered _ _ ([x; mate] ++ single ++ spent)); [rearrange|now apply packs_app].
      - apply (wins_reordered _ _ (waiting ++ (((mate :: x :: paired) ++ single) ++ spent) ++ markers marked));
          [rearrange|]. apply (IH Lights _ _ _ booked); try easy; try (simpl length; lia).
        + apply (Permutation_NoDup (l := map hue (mate :: (x :: waiting) ++ paired ++ single) ++ marked)).
          { apply Permutation_app_tail, Permutation_map. rearrange. }
          constructor; [|easy]. change (~ In c (map hue ((x :: waiting) ++ paired ++ single) ++ marked)).
          rewrite map_app, !in_app_iff. tauto.
        + intros s. destruct (Pairs s) as (p & Count & Paired). exists ((if Bool.eqb (side x) s then 1 else 0) + p).
          split; [rewrite !tally_cons; simpl side; lia|]. apply (packs_app _ _ _ [mate; x]); [|easy].
          exact (packs_reordered _ _ _ _ (perm_swap _ _ _) (Bin s)).
        + repeat (constructor; [simpl; lra|]). easy.
        + intros y [<-|[<-|]]; auto. revert Heaviest. apply Forall_impl. unfold heavier. simpl. intros. lra.
        + intros s. destruct (Fits s) as (Packed & Few). rewrite !tally_cons in *. simpl side. split; [easy|lia].
    Qed.

    (** * Stage 2: ever lighter halves *)

    (** The first call of a plain color books two half bins, and a call in a marked color books one. *)
    Lemma half_stage n : forall w plain spent, (1 - grain < 2 * w < 1)%Q -> Forall (fun x => w < size x)%Q plain ->
      StronglySorted heavier plain -> Forall light_half plain -> Forall light_half spent ->
      NoDup (map hue plain ++ marked) -> in_marked spent ->
      (forall s, 2 * tally s plain + tally s spent <= 2 * m - 2) ->
      4 * m - 6 - n <= 2 * length plain + length spent <= 4 * m - 5 ->
      wins (plain ++ spent ++ markers marked).
    Proof.
      induction n as [|n IH]; intros w plain spent Weight Lighter Sorted Light LightSpent Different Spent Each Total.
      { apply (mate_stage plain Sorted Light [] [] spent (fun s => m - 1 - tally s plain)); try easy;
          try (simpl length; lia).
        - now rewrite app_nil_r.
        - intros s. exists 0. split; [easy|apply fits_nothing].
        - intros s. specialize (Each s). change (tally s []) with 0.
          split; [apply packs_light; [easy|simpl app]|]; lia. }
      destruct (le_lt_dec (4 * m - 6) (2 * length plain + length spent)) as [|Early]; [apply (IH w); easy || lia|].
      assert (exists t, 2 * tally t plain + tally t spent <= 2 * m - 4) as [t Room].
      { rewrite !tally_both in Early.
        destruct (le_lt_dec (2 * tally true plain + tally true spent) (2 * m - 4)); [exists true|exists false]; lia. }
      assert (Half : half w) by (unfold half; lra). apply (offer_half w plain [] spent); try easy.
      { intros s. specialize (Each s). exists (m - 1 - tally s plain).
        split; [|apply packs_light; [easy|simpl app]]; lia. }
      intros c Unguarded Unspent. apply (wins_keep _ _ t). set (x := Call t w c).
      assert (exists next, 1 - grain < 2 * next /\ next < w)%Q as (next & Next).
      { exists ((1 - grain + 2 * w) * (1#4))%Q. lra. }
      assert (Still : Forall (fun y => next < size y)%Q plain) by (revert Lighter; apply Forall_impl; intros; lra).
      destruct (in_dec Nat.eq_dec c marked) as [Color|Plain].
      - apply (wins_reordered _ _ (plain ++ (x :: spent) ++ markers marked)); [rearrange|].
        apply (IH next); try easy; [lra|now constructor|destruct Spent; split; now constructor| |simpl length; lia].
        intros s. specialize (Each s). rewrite tally_cons. destruct s, t; simpl Bool.eqb; cbv iota; lia.
      - apply (wins_reordered _ _ ((plain ++ [x]) ++ spent ++ markers marked)); [rearrange|].
        apply (IH next); try easy; try (apply Forall_app; split; [easy|now constructor]);
          [lra|now apply sorted_snoc| | |rewrite app_length; simpl length; lia].
        + rewrite <- Permutation_cons_append. constructor; [|easy]. rewrite in_app_iff. tauto.
        + intros s. specialize (Each s). rewrite tally_app, tally_cons. change (tally s []) with 0.
          destruct s, t; simpl Bool.eqb; cbv iota; lia.
    Qed.
  End Marked.

  (** * Stage 1: markers *)

  (** Each vertex guards at most m - 1 of the marked colors, so the next grain is steered to a new one. *)
  Lemma marker_stage n : forall marked, NoDup marked -> length marked + n = 2 * m - 1 -> wins (markers marked).
  Proof.
    pose proof grain_small as Grain. induction n as [|n IH]; intros marked Different Count.
    { apply (half_stage marked ltac:(lia) (4 * m) ((1#2) - grain * (1#4)) [] []); try easy;
        [lra|constructor|split; constructor|intros; apply Nat.le_0_l|simpl length; lia]. }
    assert (exists xs ys, marked = xs ++ ys /\ length xs < m /\ length ys < m) as (xs & ys & -> & Left & Right).
    { exists (firstn (m - 1) marked), (skipn (m - 1) marked). rewrite firstn_skipn, firstn_length, skipn_length.
      split; [easy|lia]. }
    apply (wins_reordered _ _ ((marks true xs ++ marks false ys) ++ marks true ys ++ marks false xs)).
    { unfold markers, marks. rewrite !map_app. rearrange. }
    apply (steer m k grain); [lra| | |].
    - apply Forall_app. split; apply Forall_map, Forall_forall; simpl; intros; lra.
    - intros s. exists 1. rewrite tally_app, sizes_app, !marks_tally, !marks_sizes. split; [destruct s; simpl; lia|].
      destruct (grains_weight (length xs)), (grains_weight (length ys)); try lia.
      apply fits_one_bin. destruct s; simpl; rewrite ?app_nil_r; lra.
    - intros c. rewrite map_app, !marks_hues. intros New. apply (wins_reordered _ _ (markers (c :: xs ++ ys))).
      + unfold markers, marks. rewrite !map_cons, !map_app. rearrange.
      + apply IH; [now constructor|simpl length; lia].
  Qed.
End Strategy.

Theorem game_won m k : 2 <= m -> k < 5 * m - 5 -> wins m k [].
Proof.
  intros Two Short. pose proof (proj1 (fraction_le 2 m) Two : (2 <= m)%Q).
  apply (marker_stage m k ((1#4) / m) Two Short) with (n := 2 * m - 1) (marked := []); [|constructor|easy].
  split; [apply Qlt_shift_div_l; lra|]. rewrite Qmult_comm, Qmult_div_r; lra.
Qed.
