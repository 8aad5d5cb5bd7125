(** The strategy that forces 8m/3 - 2d colors with few neighbors.

    The rule must decide how often to put two edges between 1/3 and 1/2 into one color. If it does so rarely, a
    round ends with many colors. If it does so often in two rounds, those colors are too full to be used again. *)
From Wec Require Export FewNeighborsCopies.

(** * Counting colors *)

Lemma NoDup_disjoint (xs ys : list nat) :
  NoDup xs -> NoDup ys -> (forall c, In c xs -> In c ys -> False) -> NoDup (xs ++ ys).
Proof.
  intros Xs Ys. induction Xs as [|x xs New _ IH]; [easy|]. simpl. intros Apart.
  constructor; [rewrite in_app_iff; intros []|]; eauto.
Qed.

(** A color holds at most n edges that each weigh more than 1/(n + 1). *)
Lemma lawful_count (n : nat) k w colors a c : lawful k (added w colors a) -> (0 <= view_load a c)%Q ->
  (0 <= w)%Q -> (1 < w * S n)%Q -> count_occ Nat.eq_dec colors c <= n.
Proof.
  intros [Loads _] Old Weight Heavy. apply Nat.nlt_ge. intros Often%(added_at_least (S n) w colors a c Weight).
  specialize (Loads c). lra.
Qed.

Lemma lawful_heavy k w colors a : lawful k (added w colors a) -> (forall c, 0 <= view_load a c)%Q -> (1#2 < w)%Q ->
  NoDup colors.
Proof.
  intros Lawful Old Heavy. apply (NoDup_count_occ Nat.eq_dec). intros c.
  apply (lawful_count 1 k w colors a); auto; change (fraction 2) with 2%Q; lra.
Qed.

(** These different colors each occur at least twice. *)
Definition doubled (colors doubles : list nat) : Prop :=
  NoDup doubles /\ forall c, In c doubles -> 2 <= count_occ Nat.eq_dec colors c.

Lemma count_doubles colors : (forall c, count_occ Nat.eq_dec colors c <= 2) ->
  exists doubles, doubled colors doubles /\ length (nodup Nat.eq_dec colors) + length doubles = length colors.
Proof.
  induction colors as [|x colors IH]; intros Few; [exists []; now repeat constructor|].
  assert (More : forall c, count_occ Nat.eq_dec colors c <= count_occ Nat.eq_dec (x :: colors) c).
  { intros c. simpl. destruct (Nat.eq_dec x c); lia. }
  destruct IH as (doubles & [Once Twice] & Count); [intros c; now rewrite More|].
  cbn [nodup]. destruct (in_dec Nat.eq_dec x colors) as [Again%(count_occ_In Nat.eq_dec)|].
  - specialize (Few x). rewrite count_occ_cons_eq in Few by easy.
    exists (x :: doubles). split; [split|simpl; lia].
    + constructor; [intros H%Twice; lia|easy].
    + intros c [<-|H]; [rewrite count_occ_cons_eq by easy; lia|rewrite <- More; auto].
  - exists doubles. split; [split; [easy|]|simpl; lia]. intros c H. rewrite <- More. auto.
Qed.

(** A vertex with edges of weight w in the colors [light], and then edges of weight 1 - w in the colors [heavy]. *)
Definition topped (w : Q) (light heavy : list nat) : view := added (1 - w) heavy (added w light []).

Lemma topped_colors k w light heavy : lawful k (topped w light heavy) -> incl (heavy ++ light) (seq 1 k).
Proof. intros [_ Range]. unfold topped in Range. now rewrite !added_colors, app_nil_r in Range. Qed.

(** A color is shut if it has a heavy edge or two light ones. No color has both. *)
Lemma shut_colors k w light heavy doubles : (1#3 < w < 1#2)%Q -> lawful k (topped w light heavy) ->
  doubled light doubles -> NoDup (heavy ++ doubles) /\ incl (heavy ++ doubles) (heavy ++ light) /\
  forall c, In c (heavy ++ doubles) -> (1 - w <= view_load (topped w light heavy) c)%Q.
Proof.
  intros Weight Lawful [Once Twice]. assert (W : (0 <= w)%Q) by lra. assert (W' : (0 <= 1 - w)%Q) by lra.
  assert (Some : forall c, (0 <= view_load (added w light []) c)%Q) by (intros c; now apply (added_grows w light [])).
  assert (Two : forall c, In c doubles -> (w * 2 + 0 <= view_load (added w light []) c)%Q).
  { intros c H. apply (added_at_least 2 w light []); auto. }
  split; [|split].
  - apply NoDup_disjoint; [apply (lawful_heavy _ _ _ _ Lawful Some); lra|easy|].
    intros c Room%(lawful_room _ _ _ _ _ W' Lawful) Full%Two. lra.
  - apply incl_app_app; [easy|]. intros c H%Twice. apply (count_occ_In Nat.eq_dec). lia.
  - unfold topped. intros c [H|H%Two]%in_app_or.
    + apply (added_once (1 - w) _ (added w light []) _ W') in H. specialize (Some c). lra.
    + pose proof (added_grows (1 - w) heavy (added w light []) c W'). lra.
Qed.

(** * The strategy *)

Section Strategy.
  (** Here q = n + 1. A vertex is fed by n bundles, which leaves d of its bins for one more. *)
  Variables (choose : rule) (n d k : nat).
  Local Notation m := (d + n * d).
  Local Notation t := (1 + 2 * n).
  Hypotheses (Thick : 1 <= d) (Copes : colors_heavy_forests choose m t k).
  Local Notation plenty := (plenty choose d m t).
  Local Notation offerable := (offerable d m t).
  Local Notation feed := (feed choose d m t k Thick Copes).

  (** A vertex with these weights has room for one more bundle, of any weight. *)
  Definition has_spare (sizes : list Q) : Prop := fits_bins (n * d) sizes /\ length sizes <= 2 * (n * d).

  Lemma spare_offerable sizes : has_spare sizes -> offerable sizes.
  Proof. intros [Fits Few]. split; [revert Fits; apply fits_more_bins|]; lia. Qed.
  Lemma fits_singly w count : (0 <= w <= 1)%Q -> fits_bins count (repeat w count).
  Proof. intros Weight. apply (fits_repeat w 1); [easy|change (fraction 1) with 1%Q; lra|lia]. Qed.
  Lemma spare_takes w sizes : (0 <= w <= 1)%Q -> has_spare sizes -> offerable (repeat w d ++ sizes).
  Proof.
    intros Weight [Fits Few]. split; [auto using fits_together, fits_singly|]. rewrite app_length, repeat_length. lia.
  Qed.
  Lemma spare_fed w : (0 <= w <= 1)%Q -> has_spare (repeat w (n * d)).
  Proof. split; [now apply fits_singly|rewrite repeat_length; lia]. Qed.
  Lemma spare_topped w : (0 <= w <= 1)%Q -> has_spare (repeat (1 - w)%Q (n * d) ++ repeat w (n * d)).
  Proof.
    intros Weight. split; [|rewrite app_length, !repeat_length; lia].
    apply fits_beside; rewrite ?repeat_length; [lra| |easy..]. apply Forall_forall. intros x ->%repeat_spec. lra.
  Qed.

  (** A vertex that was fed with w is fed with 1 - w. Each of its bins then holds one edge of each weight. *)
  Lemma top_up w light partner stock : plenty stock -> In (added w light []) stock -> In partner stock ->
    (1#3 < w < 1#2)%Q -> length light = n * d -> has_spare (map fst partner) ->
    ~ ~ exists heavy, length heavy = n * d /\ lawful k (topped w light heavy) /\
          (forall c, In c heavy -> (view_load partner c + (1 - w) <= 1)%Q) /\ plenty (topped w light heavy :: stock).
  Proof.
    intros Plenty Fed Partner Weight Count Spare. apply feed; auto; [lra| |apply spare_takes; [lra|easy]].
    rewrite added_weights, app_nil_r, Count. apply spare_offerable, spare_topped. lra.
  Qed.

  (** Edges of weight 1 share their color with nothing. So a hub that joins copies of [a] gets m colors that [a]
      lacks. *)
  Lemma hub_adds a colors stock : plenty stock -> In [] stock -> In a stock -> has_spare (map fst a) ->
    shows a colors -> incl colors (seq 1 k) -> m + length colors <= k.
  Proof.
    intros Plenty Bare HasA Spare [Once Loads] Range. apply Nat.nlt_ge. intros Few.
    apply (feed (S n) 1%Q [] a stock); auto; [easy| |now apply spare_takes|].
    { simpl (S n * d). rewrite repeat_app, app_nil_r. now apply spare_takes, spare_fed. }
    intros (new & Count & Lawful & Avoids & _).
    enough (Fit : length (new ++ colors) <= length (seq 1 k)) by (rewrite app_length, seq_length in Fit; lia).
    apply NoDup_incl_length; [|eauto using incl_app, lawful_colors].
    apply NoDup_disjoint; [now apply (lawful_heavy _ _ _ _ Lawful)|easy|]. intros c Room%Avoids Used%Loads. lra.
  Qed.

  (** A round feeds a new vertex from the partner, and tops it up from its slightly heavier twin, which forces new
      colors. So only doubling can keep the colors within k. *)
  Lemma round low high partner stock : plenty stock -> In [] stock -> In partner stock ->
    has_spare (map fst partner) -> (1#3 <= low)%Q -> (low < high <= 1#2)%Q ->
    ~ ~ exists w light heavy doubles, (low < w < high)%Q /\ length light = n * d /\ length heavy = n * d /\
          doubled light doubles /\ m + 2 * (n * d) <= k + length doubles /\
          (forall c, In c light -> (view_load partner c + w <= 1)%Q) /\
          lawful k (topped w light heavy) /\ has_spare (map fst (topped w light heavy)) /\
          plenty (topped w light heavy :: added w light [] :: stock).
  Proof.
    intros Plenty Bare Partner Spare Low High None.
    apply (feed_twins choose d m t k Thick Copes n low high partner stock); auto; [lra| |].
    { intros w Weight. split; [apply spare_offerable, spare_fed|apply spare_takes; [|easy]]; lra. }
    intros (w & w' & light & Weight & Twin & Light & Fed & Avoids & Plenty').
    apply (top_up w light (added w' light []) _ Plenty'); [now left|right; now left|lra|easy| |].
    { rewrite added_weights, app_nil_r, Light. apply spare_fed. lra. }
    intros (heavy & Heavy & Lawful & Fresh & Plenty''). destruct (count_doubles light) as (doubles & Doubled & Count).
    { intros c. apply (lawful_count 2 _ _ _ _ _ Fed); [easy|lra|change (fraction 3) with 3%Q; lra]. }
    assert (Spare' : has_spare (map fst (topped w light heavy))).
    { unfold topped. rewrite !added_weights, app_nil_r, Light, Heavy. apply spare_topped. lra. }
    assert (Many : m + length (heavy ++ nodup Nat.eq_dec light) <= k).
    { destruct (shut_colors k w light heavy []) as (Once & _ & Shut); [lra|easy|now repeat constructor|].
      rewrite app_nil_r in Once, Shut.
      assert (Used : forall x c, (0 <= x)%Q -> In c light -> (x + 0 <= view_load (added x light []) c)%Q).
      { intros x c. apply (added_once x light []). }
      apply (hub_adds (topped w light heavy) _ _ Plenty''); [simpl; auto..|easy|split|].
      - apply NoDup_disjoint; [easy|apply NoDup_nodup|]. intros c Room%Fresh H%nodup_In%(Used w'); lra.
      - intros c [H%Shut|H%nodup_In%(Used w)]%in_app_or; try lra.
        eapply Qlt_le_trans; [|apply added_grows]; lra.
      - intros c H. apply (topped_colors _ _ _ _ Lawful). now rewrite in_app_iff, ?nodup_In in *. }
    rewrite app_length in Many. apply None. exists w, light, heavy, doubles.
    split; [lra|]. do 3 (split; [easy|]). split; [lia|]. do 3 (split; [easy|]).
    revert Plenty''. apply plenty_fewer. intros x [<-|[<-|H]]; simpl; auto.
  Qed.

  (** The first round shuts its colors to all weights above 2/5, and the second round uses only such weights. *)
  Lemma two_rounds : 2 * m + 6 * (n * d) <= 3 * k.
  Proof.
    apply Nat.nlt_ge. intros Few.
    apply (round (1#3) (2#5) [] [[]]); [apply plenty_bare|now left|now left| |easy|easy|].
    { split; [apply fits_nothing|apply Nat.le_0_l]. }
    intros (w1 & light1 & heavy1 & doubles1 & Weight1 & _ & Heavy1 & Doubled1 & Many1 & _ & Lawful1 & Spare & Plenty1).
    set (partner := topped w1 light1 heavy1) in *.
    apply (round (2#5) (1#2) partner _ Plenty1); [simpl; auto..|easy|easy|easy|].
    intros (w2 & light2 & unused & doubles2 & Weight2 & Light2 & _ & Doubled2 & Many2 & Avoids & _ & _ & Plenty2).
    apply (top_up w2 light2 partner _ Plenty2); [simpl; auto..|lra|easy|easy|].
    intros (heavy2 & Heavy2 & Lawful2 & Avoids' & _).
    destruct (shut_colors k w1 light1 heavy1 doubles1) as (Once1 & Among1 & Shut); [lra|easy..|].
    destruct (shut_colors k w2 light2 heavy2 doubles2) as (Once2 & Among2 & _); [lra|easy..|].
    enough (Fit : length ((heavy1 ++ doubles1) ++ heavy2 ++ doubles2) <= length (seq 1 k))
      by (rewrite !app_length, seq_length in Fit; lia).
    apply NoDup_incl_length.
    - apply NoDup_disjoint; [easy..|]. fold partner in Shut.
      intros c Full%Shut [Room%Avoids'|Room%Avoids]%Among2%in_app_or; lra.
    - apply incl_app; (eapply incl_tran; [eassumption|eapply topped_colors; eassumption]).
  Qed.
End Strategy.

Theorem few_neighbors_lower_bound_proof : few_neighbors_lower_bound.
Proof.
  intros [|n] d k choose Two Thick Copes; [lia|]. replace (2 * S n - 1) with (1 + 2 * n) in Copes by lia.
  pose proof (two_rounds choose n d k Thick Copes) as Many%fraction_le. apply ceil_le.
  repeat rewrite ?fraction_mul, ?fraction_add in Many. rewrite fraction_S.
  change (fraction 2) with 2%Q in Many. change (fraction 3) with 3%Q in Many. change (fraction 6) with 6%Q in Many.
  unfold Qdiv. change (/ 3)%Q with (1#3). lra.
Qed.
