(** How many colors Algorithms 1 and 2 have at one vertex: Lemmas A, C and E. *)
From Wec Require Export Values OnlineBins.

(** * The bins of a vertex *)

Definition bin_at (h : coloring) (v c : nat) : list Q :=
  map (fun p => weight (fst p)) (filter (fun p => snd p =? c) (around h v)).

Lemma bin_at_In h v c x : In x (bin_at h v c) <-> exists e, In (e, c) h /\ touches v e = true /\ weight e = x.
Proof.
  unfold bin_at, around. rewrite in_map_iff. split.
  - intros ([e d] & E & [[H T]%filter_In <-%Nat.eqb_eq]%filter_In). eauto.
  - intros (e & H & T & E). exists (e, c). now rewrite !filter_In, Nat.eqb_eq.
Qed.
Lemma weights_at_unit g v : valid g -> unit_sizes (map weight (edges_at g v)).
Proof. intros Valid x (e & <- & [H _]%filter_In)%in_map_iff. now apply Valid. Qed.
Lemma bin_at_unit s g v c : valid g -> unit_sizes (bin_at (color_online s g) v c).
Proof. intros Valid x (e & H%color_online_In & _ & <-)%bin_at_In. now apply Valid. Qed.

(** Different bins of a vertex are worth no more than its edges. *)
Lemma bins_worth (worth : Q -> Q) s g v colors :
  valid g -> (forall x, 0 <= x <= 1 -> 0 <= worth x)%Q -> NoDup colors ->
  (sum (map (fun c => sum (map worth (bin_at (color_online s g) v c))) colors) <=
   sum (map worth (map weight (edges_at g v))))%Q.
Proof.
  intros Valid Positive Distinct. rewrite <- (color_online_edges s g) at 1.
  rewrite <- around_edges, !map_map. unfold bin_at. erewrite map_ext by (intros; now rewrite map_map).
  rewrite (sum_by_class _ snd) by exact Distinct.
  rewrite (sum_filter_split _ (fun p => member (snd p) colors) (around _ v)).
  rewrite <- Qplus_0_r at 1. apply Qplus_le_r, sum_nonneg.
  intros [e c] [[H%color_online_In _]%filter_In _]%filter_In. now apply Positive, Valid.
Qed.

(** * Lemma A *)

(** The closed colors lie in disjoint pairs of colors that each weigh more than 1. A color that closes
    outside the pairs forms a new one with its successor. *)
Lemma closed_in_pairs s g v : valid g -> let h := color_online s g in
  exists paired (pairs : nat), NoDup paired /\ length paired = 2 * pairs /\ incl paired (colors_at h v) /\
    (forall c, superseded s h v c -> In c paired) /\ (paired = [] \/ (pairs < sum (map (load h v) paired))%Q).
Proof.
  cbv zeta. induction g as [|e g IH] using rev_ind.
  { exists [], 0. repeat split; auto using NoDup_nil, incl_nil_l. now intros c (? & [] & _). }
  intros (Valid & _ & Unit)%valid_snoc.
  destruct (IH Valid) as (paired & pairs & Distinct & Count & Present & Covers & Heavy). clear IH.
  pose proof (fun c => superseded_snoc s g e v c Valid) as Step. cbv zeta in Step.
  rewrite color_online_snoc. set (h := color_online s g) in *. set (c := open_color s h e) in *.
  set (h' := h ++ _) in *.
  assert (Grows : forall x, (load h v x <= load h' v x)%Q) by (intros; now apply load_grows).
  pose proof (sum_le _ _ paired (fun x _ => Grows x)) as Total.
  assert (Keeps : incl (colors_at h v) (colors_at h' v)) by (intros x H; apply colors_at_snoc; auto).
  assert (Cases : (forall x, superseded s h' v x -> In x paired) \/
    ~ In c paired /\ In c (colors_at h v) /\ typed_rule s h e = fresh_color h e /\ touches v e = true /\
    (1 < load h v c + weight e)%Q).
  { destruct (member_spec c paired), (member_spec c (colors_at h v)) as [|Absent],
      (Nat.eq_dec (typed_rule s h e) (fresh_color h e)), (bool_dec (touches v e) true),
      (Qlt_le_dec 1 (load h v c + weight e)); try (right; easy);
      left; intros x [Old|(-> & ? & ? & ? & f & ? & ? & _)]%Step; auto; try easy; try lra.
    destruct Absent. apply colors_at_In. eauto. }
  destruct Cases as [Unchanged|(Unpaired & Used & Fresh & T & Over)].
  - exists paired, pairs. repeat split; eauto using incl_tran. destruct Heavy; [now left|right; lra].
  - pose proof (fresh_color_absent h e v T) as Absent.
    exists (fresh_color h e :: c :: paired), (S pairs). repeat split.
    + repeat constructor; auto. intros [E|H]; apply Absent; [now rewrite <- E|auto].
    + simpl. lia.
    + intros x [<-|[<-|H]]; auto. apply colors_at_snoc. auto.
    + intros x [Old|[-> _]]%Step; simpl; auto.
    + right. assert (load h' v (fresh_color h e) == weight e)%Q.
      { unfold h'. rewrite load_snoc, T, Fresh, Nat.eqb_refl, load_absent by exact Absent. simpl. lra. }
      specialize (Grows c). rewrite fraction_S. simpl. destruct Heavy as [->|]; [|lra].
      replace pairs with 0 by (simpl in Count; lia). rewrite fraction_0. simpl. lra.
Qed.

Lemma closed_by_weight s g v m : valid g -> fits_bins m (map weight (edges_at g v)) ->
  length (closed_at s (color_online s g) v) <= 2 * m - 2.
Proof.
  intros Valid Fits%fits_bins_weight.
  destruct (closed_in_pairs s g v Valid) as (paired & pairs & Distinct & Count & _ & Covers & Heavy).
  apply Nat.le_trans with (length paired).
  { apply NoDup_incl_length; [apply closed_at_NoDup|]. intros c H. now apply Covers, closed_at_superseded. }
  destruct Heavy as [->|Heavy]; [apply Nat.le_0_l|]. enough (pairs < m) by lia. apply fraction_lt.
  pose proof (bins_worth (fun x => x) s g v paired Valid (fun x H => proj1 H) Distinct) as Total.
  rewrite map_id, (map_ext _ (load (color_online s g) v)) in Total by (intros; now rewrite map_id). lra.
Qed.

(** * Open colors *)

(** The first edge of a color at a vertex tells its neighbor and its type. *)
Definition first_edge (h : coloring) (v c : nat) : edge :=
  match find (fun p => snd p =? c) (around h v) with Some p => fst p | None => Edge 0 0 0 end.
Definition type_at (s : scheme) (h : coloring) (v c : nat) : nat := type_of s (weight (first_edge h v c)).

Lemma first_edge_spec h v c :
  In c (colors_at h v) -> In (first_edge h v c, c) h /\ touches v (first_edge h v c) = true.
Proof.
  intros (p & E & H)%distinct_In%in_map_iff. unfold first_edge. destruct (find _ _) as [[e d]|] eqn:Found.
  - now apply find_some in Found as [?%filter_In <-%Nat.eqb_eq].
  - apply (find_none _ _ Found), Nat.eqb_neq in H. easy.
Qed.

Lemma open_color_positive s g e c : In (e, c) (color_online s g) -> 0 < open_color s (color_online s g) e.
Proof.
  induction g as [|f g IH] using rev_ind; [easy|]. pose proof (color_online_positive s (g ++ [f]) f) as New.
  rewrite color_online_snoc, ?open_color_snoc in *. intros [H|[-> _]]%in_snoc_colored.
  - destruct (same_pair_and_type s e f); [apply New|]; auto with datatypes.
  - rewrite same_refl. apply New. auto with datatypes.
Qed.

Lemma open_at_spec s g v c : valid g -> let h := color_online s g in
  In c (open_at s h v) -> In c (colors_at h v) /\ open_color s h (first_edge h v c) = c.
Proof.
  intros Valid h (e & d & H & T & E)%open_at_In.
  destruct (open_color_used s h e (open_color_positive _ _ _ _ H)) as (f & Hf & Same). rewrite E in Hf.
  pose proof (same_touches _ _ _ _ Same T) as Tf.
  assert (Used : In c (colors_at h v)) by (apply colors_at_In; eauto). split; [exact Used|].
  apply first_edge_spec in Used as []. rewrite <- E at 2. symmetry.
  apply open_color_same; [eapply Valid, color_online_In, H|].
  apply (same_trans _ _ _ _ Same), (one_class_per_color s g Valid v c); auto.
Qed.

Lemma length_by_injection (f : nat -> nat) xs ys : NoDup xs -> (forall x, In x xs -> In (f x) ys) ->
  (forall x y, In x xs -> In y xs -> f x = f y -> x = y) -> length xs <= length ys.
Proof.
  intros Distinct Into Injective. rewrite <- (map_length f).
  apply NoDup_incl_length; [clear Into|intros y (x & <- & H)%in_map_iff; auto].
  induction Distinct as [|x xs New _ IH]; simpl in *; constructor; [|auto].
  intros (y & E & H)%in_map_iff. apply Injective in E; auto. congruence.
Qed.

(** Each neighbor has at most one open color of a type. *)
Lemma open_of_type s g v k : valid g -> let h := color_online s g in
  length (filter (fun c => type_at s h v c =? k) (open_at s h v)) <= length (neighbors g v).
Proof.
  intros Valid h. apply (length_by_injection (fun c => other_end v (first_edge h v c))).
  - apply NoDup_filter, distinct_NoDup.
  - intros c [[[H%color_online_In T]%first_edge_spec _]%open_at_spec _]%filter_In; [|exact Valid].
    now apply distinct_In, in_map, filter_In.
  - intros c d [Hc Kc%Nat.eqb_eq]%filter_In [Hd Kd%Nat.eqb_eq]%filter_In Neighbor.
    apply open_at_spec in Hc as [[H%color_online_In Tc]%first_edge_spec Oc]; [|exact Valid].
    apply open_at_spec in Hd as [[_ Td]%first_edge_spec Od]; [|exact Valid].
    rewrite <- Oc, <- Od. apply open_color_same; [now apply Valid|]. fold h in Tc, Td |- *.
    apply same_iff. apply touches_iff in Tc, Td. unfold type_at, other_end in *.
    destruct (Nat.eqb_spec (src (first_edge h v c)) v), (Nat.eqb_spec (src (first_edge h v d)) v); lia.
Qed.

(** So a charge by type sums, over the open colors, to at most t times that of all types. *)
Lemma open_charge (charge : nat -> Q) s g v (t : nat) : valid g -> length (neighbors g v) <= t ->
  (forall k, 1 <= k <= S (length s) -> (0 <= charge k)%Q) -> let h := color_online s g in
  (sum (map (fun c => charge (type_at s h v c)) (open_at s h v)) <=
   t * sum (map charge (seq 1 (S (length s)))))%Q.
Proof.
  intros Valid Few Positive h. set (types := seq 1 (S (length s))).
  replace (open_at s h v) with (filter (fun c => member (type_at s h v c) types) (open_at s h v)).
  - rewrite <- sum_by_class by apply seq_NoDup.
    apply Qle_trans with (sum (map (fun k => t * charge k)%Q types)); [|clear; induction types; simpl; lra].
    apply sum_le. intros k Range%in_seq.
    rewrite (map_ext_in _ (fun _ => charge k)) by now intros c [_ ->%Nat.eqb_eq]%filter_In.
    rewrite sum_const, Qmult_comm. apply Qmult_le_compat_r; [|apply Positive; lia].
    apply fraction_le. eapply Nat.le_trans; [now apply open_of_type|exact Few].
  - induction (open_at s h v) as [|c l IH]; [easy|]. cbn [filter]. rewrite IH.
    destruct (member_spec (type_at s h v c) types) as [|[]]; [easy|].
    apply in_seq. pose proof (type_of_range s (weight (first_edge h v c))). unfold type_at. lia.
Qed.

Lemma open_count s g v t : valid g -> length (neighbors g v) <= t ->
  length (open_at s (color_online s g) v) <= S (length s) * t.
Proof.
  intros Valid Few. apply fraction_le. rewrite fraction_mul.
  pose proof (open_charge (fun _ => 1%Q) s g v t Valid Few) as Total. cbv zeta in Total.
  rewrite !sum_const, seq_length in Total. lapply Total; [lra|easy].
Qed.

Lemma closed_and_open_NoDup s h v : NoDup (closed_at s h v ++ open_at s h v).
Proof.
  assert (Apart : forall c, In c (closed_at s h v) -> ~ In c (open_at s h v)).
  { intros c [_ H]%filter_In. now destruct (member_spec c (open_at s h v)). }
  induction (closed_at_NoDup s h v) as [|c l New _ IH]; [apply distinct_NoDup|].
  simpl in *. constructor; [|auto]. intros [H|H]%in_app_or; [easy|]. apply (Apart c); auto.
Qed.
Lemma closed_or_open s h v : length (colors_at h v) <= length (closed_at s h v) + length (open_at s h v).
Proof.
  rewrite <- app_length. apply NoDup_incl_length; [apply distinct_NoDup|]. intros c H.
  unfold closed_at. rewrite in_app_iff, filter_In. destruct (member_spec c (open_at s h v)); auto.
Qed.

Lemma next_fit_count g v m t : valid g -> fits_bins m (map weight (edges_at g v)) ->
  length (neighbors g v) <= t -> length (colors_at (color_online next_fit g) v) <= 2 * m - 2 + t.
Proof.
  intros Valid Fits%(closed_by_weight next_fit) Few%(open_count next_fit); auto.
  pose proof (closed_or_open next_fit (color_online next_fit g) v). simpl in Few. lia.
Qed.

(** * Lemmas C and E *)

Section Valued.
  Context {s slack} (V : valuation s slack) (g : graph) (v m : nat).
  Hypotheses (Valid : valid g) (Fits : fits_bins m (map weight (edges_at g v))).
  Let h := color_online s g.
  Let worth c := sum (map (value V) (bin_at h v c)).

  Lemma colors_worth colors : NoDup colors -> (sum (map worth colors) <= rho * m)%Q.
  Proof.
    intros Distinct. eapply Qle_trans; [apply bins_worth; auto using value_nonneg|].
    apply value_of_bins; auto using weights_at_unit.
  Qed.

  Lemma closed_are_full : (length (closed_at s h v) <= sum (map worth (closed_at s h v)))%Q.
  Proof.
    rewrite <- (Qmult_1_l (length _)), <- sum_const. apply sum_le. intros c H%closed_at_superseded.
    apply superseded_refuses in H as (f & w & Hf & Tf & Kind & Unit & Over); [|exact Valid].
    apply (value_of_full V _ w); auto; [now apply bin_at_unit|].
    intros x (e & He & Te & <-)%bin_at_In. rewrite <- Kind.
    now apply same_type, (one_class_per_color s g Valid v c).
  Qed.

  (** Lemma C. *)
  Lemma closed_by_value : length (closed_at s h v) <= floor (rho * m).
  Proof. eapply le_floor, Qle_trans; [apply closed_are_full|apply colors_worth, closed_at_NoDup]. Qed.

  Lemma open_fall_short t : length (neighbors g v) <= t ->
    (length (open_at s h v) <= sum (map worth (open_at s h v)) + slack * t)%Q.
  Proof.
    intros Few. pose proof (open_charge (fun k => 1 - least_value V k)%Q s g v t Valid Few) as Charge.
    lapply Charge; [clear Charge|intros k H%(least_value_range V); lra].
    fold h. cbn [seq map sum fold_right]. rewrite (least_value_heavy V). intros Charge.
    assert (Least : forall c, In c (open_at s h v) -> (least_value V (type_at s h v c) <= worth c)%Q).
    { intros c [[H T]%first_edge_spec _]%open_at_spec; [|exact Valid].
      apply value_of_nonempty; [now apply bin_at_unit|apply bin_at_In; eauto]. }
    apply sum_le in Least.
    assert (Split : forall (f : nat -> Q) l, (sum (map (fun c => 1 - f c) l) == length l - sum (map f l))%Q).
    { induction l; simpl; rewrite ?fraction_0, ?fraction_S; lra. }
    rewrite Split in Charge. pose proof (shortfalls V). pose proof (fraction_nonneg t). unfold sum in *. nra.
  Qed.

  (** Lemma E. *)
  Lemma valued_count t : length (neighbors g v) <= t -> length (colors_at h v) <= floor (rho * m) + slack * t.
  Proof.
    intros Open%open_fall_short. pose proof closed_are_full as Closed.
    pose proof (colors_worth _ (closed_and_open_NoDup s h v)) as Total. rewrite map_app, sum_app in Total.
    eapply Nat.le_trans; [apply (closed_or_open s)|]. apply Nat.lt_succ_r, fraction_lt.
    rewrite fraction_S, !fraction_add, fraction_mul. pose proof (lt_floor_succ (rho * m)). lra.
  Qed.
End Valued.
