(** What one vertex sees of Algorithms 3 and 4: its own edges, in the order in which they are colored.
    A child sees an end part of what its parent sees. *)
From Wec Require Export Values Forests.

Definition sizes_of (view : coloring) : list Q := map (fun p => weight (fst p)) view.
Definition bin_of (view : coloring) (c : nat) : list Q := sizes_of (filter (fun p => snd p =? c) view).

Lemma sizes_of_app view view' : sizes_of (view ++ view') = sizes_of view ++ sizes_of view'.
Proof. apply map_app. Qed.
Lemma bin_of_app view view' c : bin_of (view ++ view') c = bin_of view c ++ bin_of view' c.
Proof. unfold bin_of. now rewrite filter_app, sizes_of_app. Qed.
Lemma bin_of_snoc view e c : bin_of (view ++ [(e, c)]) c = bin_of view c ++ [weight e].
Proof. rewrite bin_of_app. unfold bin_of. simpl. now rewrite Nat.eqb_refl. Qed.
Lemma bin_of_absent view c : ~ In c (map snd view) -> bin_of view c = [].
Proof.
  unfold bin_of. induction view as [|p view IH]; simpl; [easy|].
  destruct (Nat.eqb_spec (snd p) c); tauto.
Qed.
Lemma bin_of_incl view c : incl (bin_of view c) (sizes_of view).
Proof. apply incl_map, incl_filter. Qed.

(** * The edges of one type *)

(** [run view c n]: NEXT-FIT has c open and has closed n colors, the first of them perhaps early. *)
Inductive run : coloring -> nat -> nat -> Prop :=
| run_start c : run [] c 0
| run_join view c n e : run view c n -> run (view ++ [(e, c)]) c n
| run_close view c n e d :
    run view c n -> view <> [] -> ~ In d (map snd view) ->
    n = 0 \/ (1 < sum (bin_of view c) + weight e)%Q -> run (view ++ [(e, d)]) d (S n).

Lemma snoc_split {A} (l front back : list A) x : l ++ [x] = front ++ back ->
  back = [] \/ exists middle, back = middle ++ [x] /\ l = front ++ middle.
Proof.
  destruct back as [|y middle _] using rev_ind; [now left|].
  rewrite app_assoc. intros [-> ->]%app_inj_tail. eauto.
Qed.

(** An end part of a run is a run. Once it has closed a color, it has all of the open one. *)
Lemma run_suffix view c n : run view c n -> forall front back, view = front ++ back ->
  exists n', run back c n' /\ (n' = 0 \/ n <> 0 /\ bin_of back c = bin_of view c).
Proof.
  induction 1 as [c|view c n e _ IH|view c n e d _ IH _ New Reason]; intros front back Split.
  - symmetry in Split. apply app_eq_nil in Split as [_ ->]. eauto using run_start.
  - apply snoc_split in Split as [->|(middle & -> & Split)]; [eauto using run_start|].
    destruct (IH _ _ Split) as (n' & Run & Same). exists n'. split; [now constructor|].
    rewrite !bin_of_snoc. intuition congruence.
  - apply snoc_split in Split as [->|(middle & -> & Split)]; [eauto using run_start|].
    destruct (IH _ _ Split) as (n' & Run & Same).
    assert (New' : ~ In d (map snd middle)) by (subst; rewrite map_app, in_app_iff in New; tauto).
    destruct middle as [|p middle]; [exists 0; auto using run_join, run_start|].
    exists (S n'). split.
    + apply run_close with c; try easy. destruct Same as [|[? ->]]; tauto.
    + right. now rewrite !bin_of_snoc, !bin_of_absent.
Qed.

(** A run has one color more than it has closed. *)
Lemma run_colors view c n : run view c n ->
  exists colors, length colors = S n /\ In c colors /\ incl (map snd view) colors.
Proof.
  induction 1 as [c|view c n e _ (colors & Count & Open & Used)|view c n e d _ (colors & Count & _ & Used)].
  - exists [c]. simpl. auto using incl_nil_l.
  - exists colors. rewrite map_app. simpl. auto using incl_app, incl_cons, incl_nil_l.
  - exists (d :: colors). rewrite map_app. simpl.
    auto 7 using incl_app, incl_cons, incl_nil_l, incl_tl, in_eq.
Qed.

(** * All the types *)

Section Views.
Variable s : scheme.
Local Arguments all_types : simpl never.

Definition edge_type (p : edge * nat) : nat := type_of s (weight (fst p)).
Definition of_type (k : nat) (view : coloring) : coloring := filter (fun p => edge_type p =? k) view.
Definition not_empty (view : coloring) (open : nat -> nat) : list nat :=
  map open (all_types s) ++ map snd view.

Lemma type_in_all_types w : In (type_of s w) (all_types s).
Proof. apply in_seq. pose proof (type_of_range s w). lia. Qed.
Lemma of_type_snoc k view p :
  of_type k (view ++ [p]) = if k =? edge_type p then of_type k view ++ [p] else of_type k view.
Proof.
  unfold of_type. rewrite filter_app, (Nat.eqb_sym k). cbn [filter].
  destruct (edge_type p =? k); now rewrite ?app_nil_r.
Qed.

(** The invariant at a vertex, where [open] gives the open color of each type. *)
Record tidy (view : coloring) (open : nat -> nat) : Prop := {
  tidy_weights : forall p, In p view -> (0 <= weight (fst p))%Q;
  tidy_loads : forall c, (sum (bin_of view c) <= 1)%Q;
  tidy_differ : forall j k, In j (all_types s) -> In k (all_types s) -> open j = open k -> j = k;
  tidy_own : forall p k, In p view -> In k (all_types s) -> snd p = open k -> edge_type p = k;
  tidy_runs : forall k, In k (all_types s) -> exists n, run (of_type k view) (open k) n
}.

Lemma tidy_start : tidy [] (fun k => k).
Proof. split; try easy. exists 0. constructor. Qed.

Lemma tidy_suffix front back open : tidy (front ++ back) open -> tidy back open.
Proof.
  intros [Weights Loads Differ Own Runs]. split; auto using in_or_app.
  - intros c. specialize (Loads c). rewrite bin_of_app, sum_app in Loads.
    enough (0 <= sum (bin_of front c))%Q by lra.
    apply sum_nonneg. intros p [H _]%filter_In. auto using in_or_app.
  - intros k [n Run]%Runs. destruct (run_suffix _ _ _ Run _ _ (filter_app _ _ _)) as (n' & H & _). eauto.
Qed.

Lemma tidy_bin view open k : tidy view open -> In k (all_types s) ->
  bin_of (of_type k view) (open k) = bin_of view (open k).
Proof.
  intros Tidy Hk. pose proof (fun p H => tidy_own _ _ Tidy p k H Hk) as Own. clear Tidy.
  unfold bin_of, of_type. f_equal. induction view as [|p view IH]; cbn [filter]; [easy|].
  destruct (Nat.eqb_spec (edge_type p) k); cbn [filter]; rewrite IH by auto using in_cons; [easy|].
  destruct (Nat.eqb_spec (snd p) (open k)); [exfalso|]; auto using in_eq.
Qed.

Section Step.
Variables (view : coloring) (open : nat -> nat) (e : edge).
Hypothesis Tidy : tidy view open.
Hypothesis Weight : (0 <= weight e <= 1)%Q.

Let k := type_of s (weight e).
Definition next_color : nat :=
  if Qle_bool (sum (bin_of view (open k)) + weight e) 1 then open k else least_absent (not_empty view open).
Definition next_open (j : nat) : nat := if j =? k then next_color else open j.

(** The edge joins the open color, or else closes a color that has edges and takes the least empty one. *)
Lemma next_color_cases :
  next_color = open k /\ (sum (bin_of view (open k)) + weight e <= 1)%Q \/
  next_color = least_absent (not_empty view open) /\ (1 < sum (bin_of view (open k)) + weight e)%Q /\
  In (open k) (map snd view) /\ ~ In next_color (map open (all_types s)) /\ ~ In next_color (map snd view).
Proof.
  unfold next_color. destruct (Qle_bool_spec (sum (bin_of view (open k)) + weight e) 1) as [|Over]; [auto|].
  right. destruct (least_absent_spec (not_empty view open)) as (_ & New & _).
  unfold not_empty at 2 in New. rewrite in_app_iff in New. repeat split; try tauto.
  destruct (member_spec (open k) (map snd view)); [easy|]. rewrite bin_of_absent in Over by easy.
  simpl in Over. lra.
Qed.

Lemma tidy_step : tidy (view ++ [(e, next_color)]) next_open.
Proof.
  pose proof (type_in_all_types _ : In k _) as Hk. pose proof (tidy_bin _ _ k Tidy Hk) as Bin.
  pose proof next_color_cases as Cases. destruct Tidy as [Weights Loads Differ Own Runs].
  assert (Only : forall j, In j (all_types s) -> open j = next_color -> j = k).
  { intros j Hj Same. destruct Cases as [[E _]|(_ & _ & _ & [] & _)].
    - apply Differ; congruence.
    - rewrite <- Same. now apply in_map. }
  split; unfold next_open.
  - intros p [H|[<-|[]]]%in_app_iff; [auto|easy].
  - intros c. destruct (Nat.eq_dec next_color c) as [<-|].
    + rewrite bin_of_snoc, sum_app. destruct Cases as [[-> ?]|(_ & _ & _ & _ & ->%bin_of_absent)]; simpl; lra.
    + rewrite bin_of_app, (bin_of_absent [_]), app_nil_r; [easy|simpl; tauto].
  - intros i j Hi Hj. destruct (Nat.eqb_spec i k) as [->|], (Nat.eqb_spec j k) as [->|]; auto.
    symmetry. auto.
  - intros p j [H|[<-|[]]]%in_app_iff Hj; destruct (Nat.eqb_spec j k) as [->|]; auto.
    + destruct Cases as [[-> _]|(_ & _ & _ & _ & New)]; [auto|].
      intros Same. destruct New. rewrite <- Same. now apply in_map.
    + symmetry. auto.
  - intros j [n Run]%Runs. rewrite of_type_snoc. change (edge_type _) with k.
    destruct (Nat.eqb_spec j k) as [->|]; [|eauto].
    destruct Cases as [[-> _]|(_ & Over & _ & _ & New)]; [eauto using run_join|].
    rewrite <- Bin in Over. exists (S n). apply run_close with (open k); auto.
    + intros Empty. rewrite Empty in Over. simpl in Over. lra.
    + contradict New. revert New. apply incl_map, incl_filter.
Qed.

(** Every color up to a newly opened one is open or used. *)
Lemma next_color_covers : next_color = open k \/
  1 <= next_color /\ incl (seq 1 next_color) (not_empty (view ++ [(e, next_color)]) next_open).
Proof.
  destruct next_color_cases as [[E _]|(E & _ & Used & _)]; [now left|right].
  destruct (least_absent_spec (not_empty view open)) as (Range & _ & Below). rewrite <- E in *.
  split; [easy|]. intros c Hc%in_seq. unfold not_empty in *. rewrite map_app, !in_app_iff.
  destruct (Nat.eq_dec next_color c); [simpl; auto|].
  destruct (in_app_or _ _ _ (Below c ltac:(lia))) as [(j & <- & Hj)%in_map_iff|]; [|auto].
  destruct (Nat.eq_dec j k) as [->|Other%Nat.eqb_neq]; [auto|].
  left. apply in_map_iff. exists j. unfold next_open. now rewrite Other.
Qed.
End Step.

(** The colors that are open or used, counted type by type. *)
Lemma tidy_count view open c (most : nat -> Q) :
  tidy view open -> incl (seq 1 c) (not_empty view open) ->
  (forall k n, In k (all_types s) -> run (of_type k view) (open k) n -> (S n <= most k)%Q) ->
  (c <= sum (map most (all_types s)))%Q.
Proof.
  intros Tidy Covers Most.
  assert (General : forall types, incl types (all_types s) -> exists colors,
    (length colors <= sum (map most types))%Q /\
    forall k, In k types -> In (open k) colors /\ incl (map snd (of_type k view)) colors).
  { induction types as [|k types IH]; [now exists []|].
    intros [Hk (colors & Count & Has)%IH]%incl_cons_inv.
    destruct (tidy_runs _ _ Tidy k Hk) as [n Run].
    destruct (run_colors _ _ _ Run) as (own & Length & Open & Used). exists (own ++ colors). split.
    - rewrite app_length, fraction_add, Length. specialize (Most k n Hk Run). simpl. lra.
    - intros j [<-|[]%Has]; auto using in_or_app, incl_appl, incl_appr. }
  destruct (General _ (incl_refl _)) as (colors & Count & Has).
  eapply Qle_trans; [|exact Count]. apply fraction_le, covered_le. intros d Hd.
  destruct (in_app_or _ _ d (Covers d ltac:(apply in_seq; lia))) as [H|H];
    apply in_map_iff in H as (x & <- & H); [now apply Has|].
  apply (Has (edge_type x) (type_in_all_types _)), in_map, filter_In. now rewrite Nat.eqb_refl.
Qed.
End Views.
