(** Algorithms 3 and 4 are proper, and each color is at most the number of colors that some vertex
    has open or used. *)
From Wec Require Export ForestViews ForestOrder.

Lemma around_snoc h e c v :
  around (h ++ [(e, c)]) v = if touches v e then around h v ++ [(e, c)] else around h v.
Proof. unfold around. rewrite filter_app. simpl. destruct (touches v e); now rewrite ?app_nil_r. Qed.

Section Invariant.
Variables (s : scheme) (g : graph).
Hypothesis Valid : valid g.

(** At some instant, some vertex had all of the colors 1 to c open or used. *)
Definition reached (h : coloring) (c : nat) : Prop :=
  1 <= c /\ exists v view later open,
    around h v = view ++ later /\ tidy s view open /\ incl (seq 1 c) (not_empty s view open).

Lemma reached_app h h' c : reached h c -> reached (h ++ h') c.
Proof.
  intros (Positive & v & view & later & open & Seen & Rest). split; [easy|].
  exists v, view, (later ++ around h' v), open. split; [|easy].
  unfold around in *. now rewrite filter_app, Seen, app_assoc.
Qed.

Record sound (now : progress) : Prop := {
  sound_views : forall v, tidy s (around (colored now) v) (open_for now v);
  sound_open : forall v k, In k (all_types s) -> reached (colored now) (open_for now v k);
  sound_used : forall p, In p (colored now) -> reached (colored now) (snd p)
}.

Lemma sound_start : sound no_progress.
Proof.
  split; [intros; apply tidy_start| |easy]. intros v k Hk%in_seq. split; [easy|].
  exists v, [], [], (fun k => k). split; [easy|]. split; [apply tidy_start|].
  intros c Hc%in_seq. apply in_or_app. left. rewrite map_id. apply in_seq. simpl in Hc. lia.
Qed.

(** The vertex v has no edges but the latest ones of u. *)
Definition sees_end_of (h : coloring) (u v : nat) : Prop := exists front, around h u = front ++ around h v.

Lemma sound_step now e : In e g -> sound now ->
  (forall v, touches v e = true -> sees_end_of (colored now) (parent (breadth_first g) e) v) ->
  sound (color_edge s (breadth_first g) now e).
Proof.
  intros He [Views Open Used]. pose proof (parent_touches g e He) as Touches.
  set (u := parent (breadth_first g) e) in *. intros Sees. destruct (Valid e He) as [_ Weight].
  pose proof (tidy_step s _ _ e (Views u) Weight) as Tidy.
  pose proof (next_color_covers s (around (colored now) u) (open_for now u) e Weight) as Covers.
  set (c := next_color _ _ _ _) in *. set (open := next_open _ _ _ _) in *.
  change (sound (Progress (colored now ++ [(e, c)]) (fun v => if touches v e then open else open_for now v))).
  assert (Reached : reached (colored now ++ [(e, c)]) c).
  { destruct Covers as [->|[Positive Covers]]; [apply reached_app, Open, type_in_all_types|].
    split; [easy|]. exists u, (around (colored now) u ++ [(e, c)]), [], open.
    now rewrite around_snoc, Touches, app_nil_r. }
  split; cbn [colored open_for].
  - intros v. rewrite around_snoc. destruct (touches v e) eqn:E; [|easy].
    destruct (Sees v E) as [front Split]. apply (tidy_suffix s front). now rewrite app_assoc, <- Split.
  - intros v k Hk. unfold open, next_open.
    destruct (touches v e); [destruct (k =? _)|]; auto using reached_app.
  - intros p [H|[<-|[]]]%in_app_iff; auto using reached_app.
Qed.

Lemma sound_bundle u v edges :
  (forall e, In e edges ->
     In e g /\ from_parent (breadth_first g) v e = true /\ parent (breadth_first g) e = u) ->
  forall now, sound now -> sees_end_of (colored now) u v -> sound (color_edges s g edges now).
Proof.
  induction edges as [|e edges IH]; intros Bundle now Sound Sees; [easy|].
  destruct (Bundle e (in_eq _ _)) as (He & From & Parent).
  pose proof (from_parent_ends g v e He From) as Ends. rewrite Parent in Ends.
  apply IH; [auto using in_cons| |].
  - apply sound_step; auto. rewrite Parent. intros x [->| ->]%Ends; [now exists []|easy].
  - destruct Sees as [front Split]. exists front. cbn [color_edge colored].
    rewrite !around_snoc, !(proj2 (Ends _)), app_assoc, <- Split; auto.
Qed.

Hypothesis Forest : forest g.

Lemma sound_bundles before : forall after, breadth_first g = before ++ after ->
  sound (color_edges s g (bundles_to g before) no_progress).
Proof.
  induction before as [|v before IH] using rev_ind; intros after Order; [apply sound_start|].
  rewrite <- app_assoc in Order. specialize (IH _ Order).
  unfold bundles_to, color_edges. rewrite flat_map_app, fold_left_app. simpl. rewrite app_nil_r.
  destruct (filter _ g) as [|e edges] eqn:E; [exact IH|].
  apply (sound_bundle (parent (breadth_first g) e) v (e :: edges)); [|exact IH|].
  - pose proof (in_eq e edges) as He. rewrite <- E in *. apply filter_In in He as [He From].
    intros f [Hf From']%filter_In. eauto 6 using one_parent.
  - pose proof (untouched_before _ _ _ _ Order) as Empty.
    rewrite <- (color_edges_edges s g (bundles_to g before)), <- around_edges in Empty.
    apply map_eq_nil in Empty. eexists. etransitivity; [symmetry; apply app_nil_r|].
    apply f_equal. now symmetry.
Qed.

Let final_sound := sound_bundles (breadth_first g) [] (eq_sym (app_nil_r _)).

Theorem color_forest_proper : proper_coloring g (color_forest s g).
Proof.
  pose proof (color_forest_permutation s g Valid) as Same. split; [apply color_forest_edges|split].
  - intros p H. rewrite <- Same in H. now destruct (sound_used _ final_sound p H).
  - intros v c. rewrite <- (load_permutation _ _ v c Same).
    apply (tidy_loads _ _ _ (sound_views _ final_sound v)).
Qed.

(** To bound the colors, it is enough to bound what one vertex can have open or used. *)
Lemma color_forest_within m k : m_at_most m g ->
  (forall view later open c,
     unit_sizes (sizes_of view ++ later) -> fits_bins m (sizes_of view ++ later) ->
     tidy s view open -> incl (seq 1 c) (not_empty s view open) -> c <= k) ->
  colors_within k g (color_forest s g).
Proof.
  intros Fits Bound. split; [apply color_forest_proper|]. apply highest_le.
  pose proof (color_forest_permutation s g Valid) as Same. intros p H. rewrite <- Same in H.
  destruct (sound_used _ final_sound p H) as (_ & v & view & later & open & Seen & Tidy & Covers).
  assert (Sizes : Permutation (map weight (edges_at g v)) (sizes_of view ++ sizes_of later)).
  { rewrite <- sizes_of_app, <- Seen. unfold sizes_of. rewrite <- (map_map fst weight), around_edges.
    apply Permutation_map. rewrite <- (color_forest_edges s g) at 1.
    apply (Permutation_map fst), Permutation_sym in Same. unfold edges_at. clear - Same.
    induction Same; simpl; repeat destruct (touches _ _); eauto using perm_swap, perm_trans. }
  apply (Bound view (sizes_of later) open); auto.
  - intros w Hw. rewrite <- Sizes in Hw. apply in_map_iff in Hw as (e & <- & [He _]%filter_In).
    now apply Valid.
  - destruct (Fits v) as (bins & Count & Packed & Loads). exists bins. now rewrite <- Sizes.
Qed.
End Invariant.
