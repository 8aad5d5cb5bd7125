(** First-Fit stays within 5m - 4 colors. An edge is heavy if it is above 1/2, and otherwise light. *)
From Wec Require Export Basics FirstFit.

(** * What the rule guarantees *)

Lemma first_fit_rule_has_room h e v : (weight e <= 1)%Q -> touches v e = true ->
  (load h v (first_fit_rule h e) + weight e <= 1)%Q.
Proof.
  intros Small Ends%touches_iff. destruct (le_lt_dec (first_fit_rule h e) (highest h)) as [Used|New].
  - apply least_spec, andb_true_iff in Used. apply Qle_bool_iff. destruct Ends as [<-|<-]; apply Used.
  - rewrite load_absent; [lra|]. intros (f & H & _)%colors_at_In.
    apply (proj1 (highest_le h _) (le_n _)) in H. simpl in H. lia.
Qed.

Theorem color_first_fit_proper : forall g, valid g -> proper_coloring g (color_first_fit g).
Proof.
  unfold color_first_fit. intros g Valid. split; [apply online_edges|].
  induction g as [|e g IH] using rev_ind; [easy|].
  apply valid_app in Valid as [[Colors Loads]%IH Last]. rewrite online_snoc. split.
  - intros p [H|[<-|[]]]%in_app_iff; [auto|apply least_spec].
  - intros v c. rewrite load_snoc. specialize (Loads v c).
    destruct (touches v e) eqn:Ends; simpl; [|lra].
    destruct (Nat.eqb_spec (first_fit_rule (online first_fit_rule g) e) c) as [<-|]; [|lra].
    apply first_fit_rule_has_room; [apply Last; now left|exact Ends].
Qed.

Definition refuses (h : coloring) (v : nat) (e : edge) (c : nat) : bool := negb (has_room h v c (weight e)).
Lemma refuses_iff h v e c : refuses h v e c = true <-> (1 < load h v c + weight e)%Q.
Proof. unfold refuses, has_room. destruct (Qle_bool_spec (load h v c + weight e) 1); split; easy || lra. Qed.

(** Every color below that of an edge lacks room for it at one of its ends. *)
Definition greedy (h : coloring) : Prop :=
  forall e c d, In (e, c) h -> 1 <= d < c -> refuses h (src e) e d = true \/ refuses h (dst e) e d = true.

(** That is so when the edge arrives, and loads only grow. *)
Lemma color_first_fit_greedy g : valid g -> greedy (color_first_fit g).
Proof.
  unfold color_first_fit. induction g as [|f g IH] using rev_ind; [easy|].
  intros [Earlier%IH Last]%valid_app. rewrite online_snoc. set (h := online first_fit_rule g) in *.
  intros e c d H Below.
  assert (Still : forall v, refuses h v e d = true -> refuses (h ++ [(f, first_fit_rule h f)]) v e d = true).
  { intros v. rewrite !refuses_iff, load_app.
    pose proof (load_nonneg [(f, first_fit_rule h f)] v d Last). lra. }
  enough (refuses h (src e) e d = true \/ refuses h (dst e) e d = true) by intuition.
  apply in_app_iff in H as [H|[[= <- <-]|[]]]; [now apply (Earlier e c)|].
  apply least_spec, andb_false_iff in Below. unfold refuses. now rewrite !negb_true_iff.
Qed.

(** * Counting colors *)

(** The colors strictly between a and b that pass the test. *)
Definition between (a b : nat) (test : nat -> bool) : list nat := filter test (seq (S a) (b - S a)).
Lemma between_In a b test c : In c (between a b test) <-> a < c < b /\ test c = true.
Proof. unfold between. rewrite filter_In, in_seq. intuition lia. Qed.
Lemma between_NoDup a b test : NoDup (between a b test).
Proof. apply NoDup_filter, seq_NoDup. Qed.
Lemma between_with_top_NoDup a b test : NoDup (b :: between a b test).
Proof. constructor; [rewrite between_In; lia|apply between_NoDup]. Qed.
Lemma between_covered a b one other : (forall c, a < c < b -> one c = true \/ other c = true) ->
  b - S a <= length (between a b one) + length (between a b other).
Proof.
  intros Cover. rewrite <- app_length, <- (seq_length (b - S a) (S a)).
  apply NoDup_incl_length; [apply seq_NoDup|].
  intros c H%in_seq. rewrite in_app_iff, !between_In. destruct (Cover c); intuition lia.
Qed.

Lemma last_to_fail (test : nat -> bool) b :
  exists a, (a = 0 \/ 1 <= a < b /\ test a = false) /\ forall c, a < c < b -> test c = true.
Proof.
  induction b as [|b (a & Fails & Passes)]; [exists 0; split; lia|]. destruct (test b) eqn:E.
  - exists a. split; [intuition lia|]. intros c H. destruct (Nat.eq_dec c b); [congruence|apply Passes; lia].
  - exists b. split; [destruct b; intuition lia|lia].
Qed.

Lemma NoDup_low_and_high c low high : NoDup low -> NoDup high ->
  (forall d, In d low -> d < c) -> (forall d, In d high -> c < d) -> NoDup (low ++ c :: high).
Proof.
  intros Low High Below Above. induction Low as [|d low New _ IH]; simpl; constructor; auto with datatypes.
  - intros H%Above. lia.
  - specialize (Below d (or_introl eq_refl)). intros [H|[H|H%Above]]%in_app_iff; easy || lia.
Qed.

Lemma sum_above {A} (f : A -> Q) x l : (forall a, In a l -> x < f a)%Q -> l <> [] ->
  (x * length l < sum (map f l))%Q.
Proof.
  destruct l as [|a l]; [easy|]. intros Above _. simpl. rewrite fraction_S.
  assert (Rest : (sum (map (fun _ => x) l) <= sum (map f l))%Q).
  { apply sum_le. auto using Qlt_le_weak with datatypes. }
  rewrite sum_const in Rest. specialize (Above a (or_introl eq_refl)). lra.
Qed.

Section Bound.
  Variables (h : coloring) (m : nat).
  Hypothesis Valid : valid (map fst h).
  Hypothesis Fits : m_at_most m (map fst h).
  Hypothesis Greedy : greedy h.

  Lemma weight_in_range p : In p h -> (0 <= weight (fst p) <= 1)%Q.
  Proof. intros H. now apply Valid, in_map. Qed.

  Lemma weight_le_load e c v : In (e, c) h -> touches v e = true -> (weight e <= load h v c)%Q.
  Proof.
    intros (before & after & E)%in_split Ends. pose proof Valid as Parts. rewrite E in *.
    rewrite map_app in Parts. apply valid_app in Parts as [Before [_ After]%(valid_app [_])].
    rewrite load_app, load_cons, Ends, Nat.eqb_refl. simpl.
    pose proof (load_nonneg _ v c Before). pose proof (load_nonneg _ v c After). lra.
  Qed.

  (** Different colors weigh at most m together at a vertex. *)
  Lemma loads_le v colors : NoDup colors -> (sum (map (load h v) colors) <= m)%Q.
  Proof.
    intros Once. unfold load. rewrite (sum_by_class (fun p => weight (fst p)) snd _ _ Once).
    pose proof (fits_bins_weight _ _ (Fits v)) as Total.
    rewrite <- around_edges, map_map, (sum_filter_split _ (fun p => member (snd p) colors)) in Total.
    enough (0 <= sum (map (fun p => weight (fst p))
                          (filter (fun p => negb (member (snd p) colors)) (around h v))))%Q by lra.
    apply sum_nonneg. intros p [[H _]%filter_In _]%filter_In. now apply weight_in_range.
  Qed.

  Definition heavy (w : Q) : bool := negb (Qle_bool w (1#2)).
  Definition heavy_colors (v : nat) := map snd (filter (fun p => heavy (weight (fst p))) (around h v)).
  Definition heavy_at (v c : nat) : bool := member c (heavy_colors v).
  Lemma heavy_at_iff v c :
    heavy_at v c = true <-> exists e, In (e, c) h /\ touches v e = true /\ (1#2 < weight e)%Q.
  Proof.
    unfold heavy_at, heavy_colors, around, heavy. rewrite member_In, in_map_iff. split.
    - intros ([e d] & <- & [[H Ends]%filter_In Heavy]%filter_In). exists e. simpl in *.
      now destruct (Qle_bool_spec (weight e) (1#2)).
    - intros (e & H & Ends & Heavy). exists (e, c). rewrite !filter_In. simpl.
      destruct (Qle_bool_spec (weight e) (1#2)); [lra|easy].
  Qed.

  (** No bin holds two heavy edges, so at most m colors have one at a vertex. *)
  Lemma heavy_colors_le v colors :
    NoDup colors -> (forall c, In c colors -> heavy_at v c = true) -> length colors <= m.
  Proof.
    intros Once Heavy. transitivity (length (heavy_colors v)).
    { apply (NoDup_incl_length Once). intros c H%Heavy. apply member_In, H. }
    unfold heavy_colors.
    set (value w := if heavy w then 1%Q else 0%Q).
    assert (Count : (sum (map value (map weight (edges_at (map fst h) v))) <= 1 * m)%Q).
    { apply fits_bins_value; [lra| |apply Fits]. intros bin Part Small.
      enough (0 <= sum bin /\ (sum (map value bin) == 0 \/ sum (map value bin) == 1 /\ 1#2 < sum bin))%Q
        by lra.
      induction bin as [|w bin IH]; simpl in *; [lra|].
      apply incl_cons_inv in Part as [(e & <- & [[_ Range]%Valid _]%filter_In)%in_map_iff Part].
      specialize (IH Part). unfold value at 1 3, heavy.
      destruct (Qle_bool_spec (weight e) (1#2)); simpl; lra. }
    apply fraction_le. rewrite Qmult_1_l, <- around_edges in Count.
    eapply Qle_trans; [clear Count|exact Count].
    induction (around h v) as [|p rest IH]; simpl; [easy|]. unfold value at 1.
    destruct (heavy (weight (fst p))); simpl; rewrite ?fraction_S; lra.
  Qed.

  (** If some lower colors refuse a light edge at v, then they and the higher colors with a heavy edge
      at v number at most 2m - 2. *)
  Lemma refusals_and_heavy_le e c v higher :
    In (e, c) h -> touches v e = true -> (weight e <= 1#2)%Q ->
    NoDup higher -> (forall d, In d higher -> c < d /\ heavy_at v d = true) ->
    length (between 0 c (refuses h v e)) = 0 \/
    length (between 0 c (refuses h v e)) + length higher <= 2 * m - 2.
  Proof.
    intros H Ends Light Once Higher. set (lower := between 0 c (refuses h v e)).
    destruct (Nat.eq_dec (length lower) 0) as [|Refused]; [now left|right].
    assert (Total : (sum (map (load h v) (lower ++ c :: higher)) <= m)%Q).
    { apply loads_le, NoDup_low_and_high; [apply between_NoDup|exact Once| |apply Higher].
      intros d Hd%between_In. lia. }
    assert (Low : ((1 - weight e) * length lower < sum (map (load h v) lower))%Q).
    { apply sum_above; [|now destruct lower]. intros d [_ Full%refuses_iff]%between_In. lra. }
    assert (High : ((1#2) * length higher <= sum (map (load h v) higher))%Q).
    { rewrite <- sum_const. apply sum_le. intros d [_ (f & Hf & At & Heavy)%heavy_at_iff]%Higher.
      pose proof (weight_le_load _ _ _ Hf At). lra. }
    pose proof (weight_le_load _ _ _ H Ends). rewrite map_app, sum_app in Total. simpl in Total.
    assert (One : (1 <= length lower)%Q) by (apply (fraction_le 1); lia).
    enough (S (length lower + length higher) < m + m) by lia.
    apply fraction_lt. rewrite fraction_S, !fraction_add. nra.
  Qed.

  Lemma refusals_le e c v : In (e, c) h -> touches v e = true -> (weight e <= 1#2)%Q ->
    length (between 0 c (refuses h v e)) <= 2 * m - 2.
  Proof.
    intros H Ends Light. destruct (refusals_and_heavy_le e c v [] H Ends Light (NoDup_nil _)); easy || lia.
  Qed.

  Lemma touches_ends e : touches (src e) e = true /\ touches (dst e) e = true.
  Proof. rewrite !touches_iff. auto. Qed.

  (** The color c of a light edge, and the heavy colors above it at one of its ends. *)
  Lemma light_color_le e c v higher : 2 <= m ->
    In (e, c) h -> touches v e = true -> (weight e <= 1#2)%Q ->
    NoDup higher -> (forall d, In d higher -> c < d /\ heavy_at v d = true) ->
    c + length higher <= 4 * m - 3.
  Proof.
    intros Two H Ends Light Once Higher.
    pose proof (between_covered 0 c _ _ (fun d => Greedy e c d H)).
    pose proof (refusals_le e c _ H (proj1 (touches_ends e)) Light).
    pose proof (refusals_le e c _ H (proj2 (touches_ends e)) Light).
    pose proof (heavy_colors_le v higher Once (fun d Hd => proj2 (Higher d Hd))).
    pose proof (refusals_and_heavy_le e c v higher H Ends Light Once Higher).
    apply touches_iff in Ends as [<-|<-]; lia.
  Qed.

  (** A color that refuses an edge at v is not empty there. *)
  Lemma refusing_color_has_light_edge e k v c :
    In (e, k) h -> refuses h v e c = true -> heavy_at v c = false ->
    exists f, In (f, c) h /\ touches v f = true /\ (weight f <= 1#2)%Q.
  Proof.
    intros Range%weight_in_range Full%refuses_iff NoHeavy. simpl in Range.
    destruct (member_spec c (colors_at h v)) as [(f & H & Ends)%colors_at_In|Absent].
    - exists f. repeat split; auto. apply Qnot_lt_le. intros Heavy.
      enough (heavy_at v c = true) by congruence. apply heavy_at_iff. eauto.
    - rewrite load_absent in Full by exact Absent. lra.
  Qed.

  (** Below the color k of a heavy edge, let c be the highest with no heavy edge at either end. *)
  Lemma heavy_color_le e k : 2 <= m -> In (e, k) h -> (1#2 < weight e)%Q -> k <= 5 * m - 4.
  Proof.
    intros Two H Heavy. destruct (touches_ends e) as [Src Dst].
    destruct (last_to_fail (fun c => heavy_at (src e) c || heavy_at (dst e) c) k) as (c & Fails & Passes).
    setoid_rewrite orb_true_iff in Passes. apply between_covered in Passes.
    assert (Above : forall v d, touches v e = true -> In d (k :: between c k (heavy_at v)) ->
                                heavy_at v d = true).
    { intros v d Ends [<-|Hd%between_In]; [apply heavy_at_iff; eauto|easy]. }
    assert (Few : forall v, touches v e = true -> S (length (between c k (heavy_at v))) <= m).
    { intros v Ends. apply (heavy_colors_le v _ (between_with_top_NoDup c k _)). auto. }
    apply Few in Src as FewSrc. apply Few in Dst as FewDst.
    destruct Fails as [->|[Range [NoSrc NoDst]%orb_false_iff]]; [lia|].
    assert (Light : forall v, touches v e = true -> refuses h v e c = true -> heavy_at v c = false ->
                              c + S (length (between c k (heavy_at v))) <= 4 * m - 3).
    { intros v Ends Full NoHeavy.
      destruct (refusing_color_has_light_edge e k v c H Full NoHeavy) as (f & Hf & At & Light).
      apply (light_color_le f c v _ Two Hf At Light (between_with_top_NoDup c k _)).
      intros d Hd. split; [destruct Hd as [|Hd%between_In]; lia|auto]. }
    destruct (Greedy e k c H Range) as [Full|Full]; apply Light in Full; auto; lia.
  Qed.

  (** With one bin at each vertex, color 1 always has room. *)
  Lemma one_bin_one_color e k : m = 1 -> In (e, k) h -> k <= 1.
  Proof.
    intros One H. apply Nat.nlt_ge. intros High.
    assert (Room : forall v, touches v e = true -> refuses h v e 1 <> true).
    { intros v Light%(weight_le_load e k v H) Full%refuses_iff.
      assert (Total : (sum (map (load h v) [1%nat; k]) <= m)%Q).
      { apply loads_le. repeat constructor; simpl; lia. }
      rewrite One, fraction_S, fraction_0 in Total. simpl in Total. lra. }
    destruct (Greedy e k 1 H) as [Full|Full]; [lia| |]; revert Full; apply Room, touches_ends.
  Qed.

  Lemma greedy_highest_le : 1 <= m -> highest h <= 5 * m - 4.
  Proof.
    intros Positive. apply highest_le. intros [e k] H. simpl snd.
    destruct (Nat.eq_dec m 1) as [One|More]; [pose proof (one_bin_one_color e k One H); lia|].
    destruct (Qlt_le_dec (1#2) (weight e)) as [Heavy|Light]; [apply (heavy_color_le e); auto; lia|].
    enough (k + @length nat [] <= 4 * m - 3) by lia.
    apply (light_color_le e k (src e)); try easy; [lia|apply touches_ends|constructor].
  Qed.
End Bound.

Theorem first_fit_proof : first_fit.
Proof.
  intros g m Valid Positive Fits. split; [now apply color_first_fit_proper|].
  apply greedy_highest_le; auto using color_first_fit_greedy;
    unfold color_first_fit; now rewrite online_edges.
Qed.
