(** The moves of an adversary that keeps the neighbors few. It plays as in AdversaryGame.v, but always joins two
    vertices by d parallel edges. So a vertex with at most td edges has at most t neighbors. *)
From Wec Require Export AdversaryGame FewNeighbors.

(** The view [a] after more edges of weight w, which got these colors. *)
Definition added (w : Q) (colors : list nat) (a : view) : view := map (pair w) colors ++ a.

Lemma added_weights w colors a : map fst (added w colors a) = repeat w (length colors) ++ map fst a.
Proof. unfold added. induction colors; simpl; congruence. Qed.
Lemma added_colors w colors a : map snd (added w colors a) = colors ++ map snd a.
Proof. unfold added. induction colors; simpl; congruence. Qed.

Lemma added_load w colors a c :
  (view_load (added w colors a) c == w * count_occ Nat.eq_dec colors c + view_load a c)%Q.
Proof.
  unfold added. induction colors as [|b colors IH]; simpl; [rewrite fraction_0; lra|]. rewrite view_load_cons, IH.
  destruct (Nat.eqb_spec b c), (Nat.eq_dec b c); rewrite ?fraction_S; easy || lra.
Qed.
Lemma added_at_least (n : nat) w colors a c : (0 <= w)%Q -> n <= count_occ Nat.eq_dec colors c ->
  (w * n + view_load a c <= view_load (added w colors a) c)%Q.
Proof. intros Weight Often%fraction_le. rewrite added_load. nra. Qed.
Lemma added_grows w colors a c : (0 <= w -> view_load a c <= view_load (added w colors a) c)%Q.
Proof. intros H%(added_at_least 0 w colors a c); [rewrite fraction_0 in H; lra|lia]. Qed.
Lemma added_once w colors a c : (0 <= w)%Q -> In c colors -> (w + view_load a c <= view_load (added w colors a) c)%Q.
Proof.
  intros Weight H%(count_occ_In Nat.eq_dec). apply (added_at_least 1 w colors a c Weight) in H.
  change (fraction 1) with 1%Q in H. lra.
Qed.

Lemma view_at_repeat choose g e n : exists colors, length colors = n /\ forall v,
  view_at choose (g ++ repeat e n) v = if touches v e then added (weight e) colors (view_at choose g v)
                                       else view_at choose g v.
Proof.
  induction n as [|n (colors & Count & IH)]; simpl.
  - exists []. split; [easy|]. intros v. rewrite app_nil_r. now destruct (touches v e).
  - exists (choose (online choose (g ++ repeat e n)) e :: colors). split; [simpl; lia|]. intros v.
    rewrite repeat_cons, app_assoc, view_at_snoc, IH. now destruct (touches v e).
Qed.

Section Game.
  Variables (choose : rule) (d m t k : nat).
  Hypotheses (Thick : 1 <= d) (Copes : colors_heavy_forests choose m t k).

  (** * The forests that are played *)

  (** The graph with each edge d times in a row. *)
  Definition thickened (g : graph) : graph := flat_map (fun e => repeat e d) g.

  Lemma thickened_In g e : In e (thickened g) -> In e g.
  Proof. now intros (f & H & ->%repeat_spec)%in_flat_map. Qed.

  Lemma thickened_adjacent g u v : adjacent (thickened g) u v -> adjacent g u v.
  Proof. rewrite !adjacent_iff. intros (e & H%thickened_In & Ends). eauto. Qed.

  Lemma thickened_forest g : forest g -> forest (thickened g).
  Proof.
    intros Forest e others H%thickened_In (Long & Once & Walk). apply (Forest e others H). repeat split; auto.
    clear Long Once. revert Walk. generalize (src e). induction others; simpl; intuition auto using thickened_adjacent.
  Qed.

  Lemma thickened_neighbors g v : length (neighbors (thickened g) v) * d <= length (edges_at (thickened g) v).
  Proof.
    replace (length (edges_at (thickened g) v)) with (length (edges_at g v) * d).
    - apply Nat.mul_le_mono_r. rewrite <- (map_length (other_end v)).
      apply NoDup_incl_length; [apply distinct_NoDup|].
      intros u H%thickened_adjacent. exact (proj1 (distinct_In _ _) H).
    - unfold edges_at. induction g as [|e g IH]; [easy|]. simpl. rewrite filter_app, app_length, <- IH.
      assert (Run : forall n, length (filter (touches v) (repeat e n)) = if touches v e then n else 0).
      { induction n; simpl; destruct (touches v e); simpl; congruence. }
      rewrite Run. now destruct (touches v e).
  Qed.

  (** The adversary may give a vertex edges of these weights. *)
  Definition offerable (sizes : list Q) : Prop := fits_bins m sizes /\ length sizes <= t * d.
  Local Notation seen g := (view_at choose (thickened g)).
  Definition playable (g : graph) : Prop :=
    grown g /\ (forall e, In e g -> (1#3 < weight e)%Q) /\ forall v, offerable (map fst (seen g v)).

  Lemma playable_colored g : playable g -> colors_within k (thickened g) (online choose (thickened g)).
  Proof.
    intros (Grown & Heavy & Offerable). setoid_rewrite view_at_weights in Offerable. apply Copes.
    - intros e H%thickened_In. now apply (grown_valid g).
    - now apply thickened_forest, grown_forest.
    - intros v. apply (fits_reordered _ _ _ (Permutation_sym (Permutation_rev _))), Offerable.
    - intros v. destruct (Offerable v) as [_ Few]. rewrite rev_length, map_length in Few.
      pose proof (thickened_neighbors g v). nia.
    - auto using thickened_In.
  Qed.

  (** * The moves *)

  (** Some play leads to vertices with these views, in different components. *)
  Definition reaches (views : list view) : Prop :=
    exists g vs, views = map (seen g) vs /\ playable g /\ separate g vs.

  Lemma reaches_nothing : reaches [].
  Proof. exists [], []. repeat split; try constructor; try easy; [apply fits_nothing|apply Nat.le_0_l]. Qed.

  Lemma reaches_reordered views views' : Permutation views' views -> reaches views -> reaches views'.
  Proof.
    intros Same (g & vs & -> & Playable & Once & Apart).
    apply Permutation_map_inv in Same as (vs' & -> & Same). exists g, vs'. do 2 (split; [easy|]). split.
    - now rewrite <- Same.
    - intros u v. rewrite <- Same. apply Apart.
  Qed.

  Lemma reaches_fewer dropped views : reaches (dropped ++ views) -> reaches views.
  Proof.
    induction dropped as [|a dropped IH]; [easy|]. intros (g & [|v vs] & Views & Playable & Once & Apart); [easy|].
    injection Views as _ Views. apply NoDup_cons_iff in Once as [_ Once]. apply IH. exists g, vs.
    do 2 (split; [easy|]). split; auto with datatypes.
  Qed.

  Lemma reaches_new views : reaches views -> reaches ([] :: views).
  Proof.
    intros (g & vs & -> & Playable & Once & Apart). destruct (new_vertex g vs) as (v & New & Bare & Alone).
    exists g, (v :: vs). split; [|split; [easy|split]].
    - simpl. f_equal. symmetry. apply (map_eq_nil fst). rewrite view_at_weights.
      rewrite (incl_l_nil (l := edges_at (thickened g) v)); [easy|].
      rewrite <- Bare. intros e [H%thickened_In T]%filter_In. now apply filter_In.
    - now constructor.
    - intros x y [<-|X] [<-|Y] Different; auto using apart_sym.
  Qed.

  (** The d edges between two vertices get some colors, and either end can be kept. *)
  Lemma reaches_join w a b views : (1#3 < w <= 1)%Q ->
    offerable (repeat w d ++ map fst a) -> offerable (repeat w d ++ map fst b) -> reaches (a :: b :: views) ->
    exists colors, length colors = d /\ reaches (added w colors a :: views) /\ reaches (added w colors b :: views).
  Proof.
    intros Weight FitsA FitsB (g & [|u [|v vs]] & Views & (Grown & Heavy & Offerable) & Once & Apart); try easy.
    injection Views as -> -> ->. apply NoDup_cons_iff in Once as [U [V Once]%NoDup_cons_iff].
    simpl in U, Apart. set (e := Edge u v w).
    destruct (view_at_repeat choose (thickened g) e d) as (colors & Count & After).
    replace (thickened g ++ repeat e d) with (thickened (g ++ [e])) in After
      by (unfold thickened; rewrite flat_map_app; simpl; now rewrite app_nil_r).
    exists colors. split; [easy|].
    assert (Ends : forall x, touches x e = true <-> u = x \/ v = x) by (intros x; apply touches_iff).
    assert (Others : forall x y, In x vs -> u = y \/ v = y \/ In y vs -> x <> y -> apart (g ++ [e]) x y).
    { intros x y X Y Different. apply apart_snoc; apply Apart; simpl; auto; intros ->; tauto. }
    enough (Keep : forall x, u = x \/ v = x -> reaches (added w colors (seen g x) :: map (seen g) vs)) by auto.
    intros x End. exists (g ++ [e]), (x :: vs). split; [|split; [split; [|split]|split]].
    - simpl. rewrite After, (proj2 (Ends x) End). f_equal. apply map_ext_in. intros y Y.
      rewrite After. destruct (touches y e) eqn:E; [|easy]. apply Ends in E as [<-|<-]; tauto.
    - constructor; auto. simpl. lra.
    - intros f [H|[<-|[]]]%in_app_or; [auto|apply Weight].
    - intros y. rewrite After. destruct (touches y e) eqn:E; [|easy].
      rewrite added_weights, Count. now apply Ends in E as [<-|<-].
    - constructor; [destruct End as [<-|<-]; tauto|easy].
    - intros y z [<-|Y] Z Different; [destruct Z as [|Z]; [easy|apply apart_sym]|simpl in Z];
        apply Others; intuition congruence.
  Qed.

  (** What the rule promises of every vertex: no color is overloaded, and none lies outside 1 to k. *)
  Definition lawful (a : view) : Prop := (forall c, (view_load a c <= 1)%Q) /\ incl (map snd a) (seq 1 k).

  Lemma reached_lawful a views : reaches (a :: views) -> lawful a.
  Proof.
    intros (g & [|v vs] & Views & [(_ & Positive & Loads) Within]%playable_colored & _); [easy|].
    injection Views as -> _. split; [intros c; now rewrite view_at_load|].
    unfold view_at. intros c. rewrite map_rev, <- in_rev, map_map. intros (p & <- & [H _]%filter_In)%in_map_iff.
    rewrite highest_le in Within. specialize (Within p H). apply Positive in H. apply in_seq. simpl. lia.
  Qed.
End Game.
