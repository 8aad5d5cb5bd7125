(** The adversary's moves. It holds vertices in different components, and sees only the weights and colors
    at each. It may take a new vertex, let go of some, or join two and keep either. *)
From Wec Require Export AdversaryCounting AdversaryForest LowerBounds.

(** The weight and color of each edge at a vertex, the newest first. *)
Definition view := list (Q * nat).
Definition view_load (a : view) (c : nat) : Q := sum (map fst (filter (fun p => snd p =? c) a)).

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

  Definition wins : Prop :=
    exists g, valid g /\ simple g /\ forest g /\ m_at_most m g /\ 3 * m - 2 <= colors_used (online choose g).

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

  (** An edge between two held vertices gets some color, and either end can be kept. *)
  Lemma holds_join w a b views : (0 <= w <= 1)%Q ->
    fits_bins m (w :: map fst a) -> fits_bins m (w :: map fst b) -> holds (a :: b :: views) ->
    exists c, holds (((w, c) :: a) :: views) /\ holds (((w, c) :: b) :: views).
  Proof.
    intros Weight FitsA FitsB (g & [|u [|v vs]] & Views & Grown & Fits & Once & Apart); try easy.
    injection Views as -> -> ->. apply NoDup_cons_iff in Once as [U [V Once]%NoDup_cons_iff].
    simpl in U, Apart. set (e := Edge u v w). exists (choose (online choose g) e).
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

  Lemma held_load a views c : holds (a :: views) -> (view_load a c <= 1)%Q.
  Proof.
    intros (g & [|v vs] & Views & Grown & _); [easy|]. injection Views as -> _. rewrite view_at_load.
    apply Proper; auto using grown_valid, grown_simple, grown_forest.
  Qed.

  (** Until the game is won, the colors in view come from a short list. *)
  Lemma held_colors views : holds views ->
    wins \/ exists seen, length seen < 3 * m - 2 /\ forall a, In a views -> incl (map snd a) seen.
  Proof.
    intros (g & vs & -> & Grown & Fits & _).
    destruct (le_lt_dec (3 * m - 2) (colors_used (online choose g))) as [Many|Few].
    - left. exists g. auto 6 using grown_valid, grown_simple, grown_forest.
    - right. eexists. split; [exact Few|]. intros a (v & <- & _)%in_map_iff c.
      unfold view_at. rewrite map_rev, <- in_rev, map_map, distinct_In. apply incl_map, incl_filter.
  Qed.

  (** The adversary wins or gets such a vertex, without touching those that it holds. *)
  Definition can_make (P : view -> Prop) : Prop :=
    forall views, holds views -> wins \/ exists a, P a /\ holds (a :: views).

  Lemma make_many P k views : can_make P -> holds views ->
    wins \/ exists made, length made = k /\ Forall P made /\ holds (made ++ views).
  Proof.
    intros Make Held. induction k as [|k [|(made & <- & All & Held')]]; [right; now exists []|auto|].
    destruct (Make _ Held') as [|(a & ? & ?)]; [auto|]. right. exists (a :: made). auto.
  Qed.

  Definition same_colors (a b : view) : Prop := forall c, In c (map snd a) <-> In c (map snd b).

  (** Repeating a construction gives any number of copies with the same set of colors. *)
  Lemma make_alike P k views : can_make P -> holds views ->
    wins \/ exists model made, P model /\ k <= length made /\
      Forall (fun a => P a /\ same_colors a model) made /\ holds (made ++ model :: views).
  Proof.
    intros Make Held.
    destruct (make_many P (S k * 2 ^ (3 * m)) views Make Held) as [|(all & Count & All & Held')]; [auto|].
    destruct (held_colors _ Held') as [|(seen & Few & Seen)]; [auto|right].
    destruct (many_agree (fun c (a : view) => member c (map snd a)) (S k) seen all)
      as (alike & others & Split & Enough & Agree).
    { rewrite Count. apply Nat.mul_le_mono_l, Nat.pow_le_mono_r; lia. }
    assert (Among : incl alike all) by (intros a H; rewrite Split; auto using in_or_app).
    assert (Same : forall a b, In a alike -> In b alike -> incl (map snd a) (map snd b)).
    { intros a b A B c H. rewrite <- member_In, <- (Agree c a b), member_In; auto.
      apply (Seen a); auto using in_or_app. }
    destruct alike as [|model made]; simpl in Enough; [lia|]. exists model, made.
    rewrite Forall_forall in *. repeat split; auto with datatypes; try lia; try apply Same; simpl; auto.
    apply (holds_fewer others). revert Held'. apply holds_reordered.
    now rewrite Split, <- app_assoc, <- (Permutation_middle made).
  Qed.
End Game.
