(** The adversary's moves. It holds vertices in different components, and sees only the weights and colors
    at each. It may take a new vertex, let go of some, or join two and keep either. *)
From Wec Require Export AdversaryForest AdversaryPackings LowerBounds.

(** The game is played against a rule that is proper at every m. AdversaryKnownM.v extends it to the others. *)
Definition proper_on_simple_forests (choose : rule) : Prop :=
  forall g, valid g -> simple g -> forest g -> proper_coloring g (online choose g).

(** The weight and color of each edge at a vertex, the newest first. *)
Definition view := list (Q * nat).
Definition view_load (a : view) (c : nat) : Q := sum (map fst (filter (fun p => snd p =? c) a)).

Lemma view_load_nil c : (view_load [] c == 0)%Q.
Proof. reflexivity. Qed.
Lemma view_load_cons w d a c : (view_load ((w, d) :: a) c == (if (d =? c)%nat then w else 0) + view_load a c)%Q.
Proof. unfold view_load. simpl. destruct (d =? c); simpl; lra. Qed.
Lemma view_load_app a b c : (view_load (a ++ b) c == view_load a c + view_load b c)%Q.
Proof. unfold view_load. now rewrite filter_app, map_app, sum_app. Qed.
Lemma view_load_absent a c : ~ In c (map snd a) -> (view_load a c == 0)%Q.
Proof.
  induction a as [|[w d] a IH]; simpl; intros New; [easy|].
  rewrite view_load_cons, IH by tauto. destruct (Nat.eqb_spec d c); tauto || lra.
Qed.
(** A new edge lowers no load. *)
Lemma view_load_grows w d a c : (0 <= w -> view_load a c <= view_load ((w, d) :: a) c)%Q.
Proof. rewrite view_load_cons. destruct (d =? c); lra. Qed.
Lemma view_load_newest w c a : (view_load ((w, c) :: a) c == w + view_load a c)%Q.
Proof. now rewrite view_load_cons, Nat.eqb_refl. Qed.

(** These colors are different, and each has some weight at the vertex. *)
Definition shows (a : view) (colors : list nat) : Prop :=
  NoDup colors /\ forall c, In c colors -> (0 < view_load a c)%Q.

Lemma shows_nothing a : shows a [].
Proof. split; [constructor|easy]. Qed.
Lemma shows_still w c a colors : (0 <= w)%Q -> shows a colors -> shows ((w, c) :: a) colors.
Proof. intros Weight [Once Loads]. split; [easy|]. intros d H%Loads. pose proof (view_load_grows w c a d). lra. Qed.
Lemma shows_more w c a colors : (0 < w)%Q -> (0 <= view_load a c)%Q -> ~ In c colors ->
  shows a colors -> shows ((w, c) :: a) (c :: colors).
Proof.
  intros Weight Load New [Once Loads]%(shows_still w c); [|lra]. split; [now constructor|].
  intros d [<-|]; [rewrite view_load_newest; lra|auto].
Qed.

Section Game.
  Variables (choose : rule) (m : nat).
  Hypothesis Proper : proper_on_simple_forests choose.

  Definition view_at (g : graph) (v : nat) : view :=
    rev (map (fun p => (weight (fst p), snd p)) (around (online choose g) v)).

  Lemma view_at_snoc g e v : view_at (g ++ [e]) v =
    if touches v e then (weight e, choose (online choose g) e) :: view_at g v else view_at g v.
  Proof.
    unfold view_at, around. rewrite online_snoc, filter_app, map_app, rev_app_distr. simpl.
    now destruct (touches v e).
  Qed.
  Lemma view_at_weights g v : map fst (view_at g v) = rev (map weight (edges_at g v)).
  Proof.
    rewrite <- (online_edges choose g) at 2. unfold view_at. now rewrite <- around_edges, map_rev, !map_map.
  Qed.
  Lemma view_at_load g v c : (view_load (view_at g v) c == load (online choose g) v c)%Q.
  Proof.
    induction g as [|e g IH] using rev_ind; [easy|]. rewrite view_at_snoc, online_snoc, load_snoc, <- IH.
    unfold view_load. destruct (touches v e); simpl; [destruct (_ =? c); simpl|]; lra.
  Qed.

  Definition separate (g : graph) (vs : list nat) : Prop :=
    NoDup vs /\ forall u v, In u vs -> In v vs -> u <> v -> apart g u v.

  (** Some play leads to vertices with these views, in different components. *)
  Definition holds (views : list view) : Prop :=
    exists g vs, views = map (view_at g) vs /\ grown g /\ m_at_most m g /\ separate g vs.

  Lemma holds_nothing : holds [].
  Proof. exists [], []. repeat split; try constructor; [intros v; apply fits_nothing|easy]. Qed.

  Lemma holds_reordered views views' : Permutation views' views -> holds views -> holds views'.
  Proof.
    intros Same (g & vs & -> & Grown & Fits & Once & Apart).
    apply Permutation_map_inv in Same as (vs' & -> & Same). exists g, vs'. repeat split; auto.
    - now rewrite <- Same.
    - intros u v. rewrite <- Same. apply Apart.
  Qed.

  Lemma holds_fewer dropped views : holds (dropped ++ views) -> holds views.
  Proof.
    induction dropped as [|a dropped IH]; [easy|].
    intros (g & [|v vs] & Views & Grown & Fits & Once & Apart); [easy|]. injection Views as _ Views.
    apply NoDup_cons_iff in Once as [_ Once]. apply IH. exists g, vs. simpl in Apart. repeat split; auto.
  Qed.

  Lemma holds_new views : holds views -> holds ([] :: views).
  Proof.
    intros (g & vs & -> & Grown & Fits & Once & Apart).
    destruct (new_vertex g vs) as (v & New & Bare & Alone). exists g, (v :: vs). repeat split; auto.
    - simpl. f_equal. symmetry. apply (map_eq_nil fst). now rewrite view_at_weights, Bare.
    - now constructor.
    - intros x y [<-|X] [<-|Y] Different; auto using apart_sym.
  Qed.

  (** In some position, the rule gives the color c to an edge of weight w between ends with these loads. *)
  Definition answers (w : Q) (a b : view) (c : nat) : Prop :=
    exists h u v, choose h (Edge u v w) = c /\
      forall d, (view_load a d == load h u d /\ view_load b d == load h v d)%Q.

  (** An edge between two held vertices gets some color, and either end can be kept. *)
  Lemma holds_join w a b views : (0 <= w <= 1)%Q ->
    fits_bins m (w :: map fst a) -> fits_bins m (w :: map fst b) -> holds (a :: b :: views) ->
    exists c, answers w a b c /\ holds (((w, c) :: a) :: views) /\ holds (((w, c) :: b) :: views).
  Proof.
    intros Weight FitsA FitsB (g & [|u [|v vs]] & Views & Grown & Fits & Once & Apart); try easy.
    injection Views as -> -> ->. apply NoDup_cons_iff in Once as [U [V Once]%NoDup_cons_iff].
    simpl in U, Apart. set (e := Edge u v w). exists (choose (online choose g) e).
    split; [exists (online choose g), u, v; auto using view_at_load|].
    assert (Ends : forall x, touches x e = true <-> u = x \/ v = x) by (intros x; apply touches_iff).
    assert (Others : forall x y, In x vs -> u = y \/ v = y \/ In y vs -> x <> y -> apart (g ++ [e]) x y).
    { intros x y X Y Different. apply apart_snoc; apply Apart; simpl; auto; intros ->; tauto. }
    enough (Keep : forall x, u = x \/ v = x ->
              holds (((w, choose (online choose g) e) :: view_at g x) :: map (view_at g) vs)) by auto.
    intros x End. exists (g ++ [e]), (x :: vs). repeat split.
    - simpl. rewrite view_at_snoc, (proj2 (Ends x) End). f_equal. apply map_ext_in. intros y Y.
      rewrite view_at_snoc. destruct (touches y e) eqn:E; [|easy]. apply Ends in E as [<-|<-]; tauto.
    - constructor; auto.
    - intros y. apply (fits_reordered _ _ _ (Permutation_sym (Permutation_rev _))).
      rewrite <- view_at_weights, view_at_snoc. destruct (touches y e) eqn:E.
      + now apply Ends in E as [<-|<-].
      + rewrite view_at_weights. apply (fits_reordered _ _ _ (Permutation_rev _)), Fits.
    - constructor; [destruct End as [<-|<-]; tauto|easy].
    - intros y z [<-|Y] Z Different; [destruct Z as [|Z]; [easy|apply apart_sym]|simpl in Z];
        apply Others; intuition congruence.
  Qed.

  (** The newest edge at a held vertex had room in its color. *)
  Lemma held_room w c a views : holds (((w, c) :: a) :: views) -> (view_load a c + w <= 1)%Q.
  Proof.
    intros (g & [|v vs] & Views & Grown & _); [easy|]. injection Views as View _.
    rewrite Qplus_comm, <- view_load_newest, View, view_at_load.
    apply Proper; auto using grown_valid, grown_simple, grown_forest.
  Qed.

  Lemma held_load a views c : holds (a :: views) -> (0 <= view_load a c <= 1)%Q.
  Proof.
    intros (g & [|v vs] & Views & Grown & _); [easy|]. injection Views as -> _. rewrite view_at_load. split.
    - apply load_nonneg. rewrite online_edges. now apply grown_valid.
    - apply Proper; auto using grown_valid, grown_simple, grown_forest.
  Qed.

  (** The play so far has forced every color in view. *)
  Lemma held_colors views : holds views ->
    exists seen, some_forest_forces choose m (length seen) /\ forall a, In a views -> incl (map snd a) seen.
  Proof.
    intros (g & vs & -> & Grown & Fits & _). exists (distinct (map snd (online choose g))). split.
    - exists g. auto 6 using grown_valid, grown_simple, grown_forest.
    - intros a (v & <- & _)%in_map_iff c.
      unfold view_at. rewrite map_rev, <- in_rev, map_map, distinct_In. apply incl_map, incl_filter.
  Qed.

  Lemma forces_fewer k k' : k <= k' -> some_forest_forces choose m k' -> some_forest_forces choose m k.
  Proof. intros Fewer (g & ? & ? & ? & ? & ?). exists g. repeat (split; [assumption|]). lia. Qed.

  (** * The last move of every strategy *)

  (** Copies of a vertex that has a bin to spare join a hub by edges of weight 1. Such an edge shares its
      color with nothing, so the hub gets colors that the vertex lacks. *)
  Lemma fill_hub a colors : shows a colors -> fits_bins m (1%Q :: map fst a) ->
    forall i views, i <= m -> holds (repeat a i ++ views) ->
    exists hub new, map fst hub = repeat 1%Q i /\ length new = i /\ shows hub new /\ NoDup (new ++ colors) /\
      holds (hub :: views).
  Proof.
    intros [Once Loads] Fits. induction i as [|i IH]; intros views Few Held.
    - exists [], []. auto 6 using shows_nothing, holds_new.
    - destruct (IH (a :: views)) as (hub & new & Weights & Count & Shows & Different & Held'); [lia| |].
      { revert Held. apply holds_reordered. symmetry. apply Permutation_middle. }
      pose proof (fun c => held_load _ _ c Held') as Before.
      apply (holds_join 1) in Held' as (c & _ & Hub & Copy%held_room); try easy.
      + assert (New : ~ In c (new ++ colors)).
        { apply held_room in Hub. intros [H%Shows|H%Loads]%in_app_or; lra. }
        exists ((1%Q, c) :: hub), (c :: new). simpl. rewrite Weights, Count. do 2 (split; [easy|]).
        split; [apply shows_more; auto using in_or_app; [easy|apply Before]|]. split; [now constructor|easy].
      + rewrite Weights. apply (fits_repeat 1 1 m (S i)); [easy|easy|lia].
  Qed.

  Lemma last_hub a colors : shows a colors -> fits_bins m (1%Q :: map fst a) -> holds (repeat a (S m)) ->
    some_forest_forces choose m (m + length colors).
  Proof.
    intros Shows Fits Held. simpl in Held. rewrite repeat_cons in Held.
    destruct (fill_hub a colors Shows Fits m [a] (le_n m) Held)
      as (hub & new & _ & Count & Hub & Different & (seen & Forced & Seen)%held_colors).
    revert Forced. apply forces_fewer. rewrite <- Count, <- app_length. apply NoDup_incl_length; [easy|].
    assert (Shown : forall b cs, In b [hub; a] -> shows b cs -> incl cs seen).
    { intros b cs B [_ Loads] c Load%Loads. apply (Seen b B).
      destruct (member_spec c (map snd b)) as [|Absent%view_load_absent]; [easy|lra]. }
    apply incl_app; [apply (Shown hub)|apply (Shown a)]; simpl; auto.
  Qed.
End Game.
