(** The vertices that the adversary holds in a real network, and what it can do with one or two of them.

    No edge joins two held vertices. So an edge may depart from one of them, and the others do not notice. *)
From Wec Require Export DepartureHistories.

(** A star is a side, and the weight and the color of each edge at a vertex of that side. *)
Definition star : Type := bool * list (Q * nat).
Definition rays (h : coloring) (v : nat) : list (Q * nat) := map (fun p => (weight (fst p), snd p)) (around h v).

Lemma rays_cons e c h v : rays ((e, c) :: h) v = if touches v e then (weight e, c) :: rays h v else rays h v.
Proof. unfold rays. simpl. now destruct (touches v e). Qed.
Lemma rays_reordered h h' v : Permutation h h' -> Permutation (rays h v) (rays h' v).
Proof. intros Same. now apply Permutation_map, filter_reordered. Qed.
Lemma rays_weights h v : map fst (rays h v) = map weight (edges_at (map fst h) v).
Proof. unfold rays. now rewrite <- around_edges, !map_map. Qed.

Lemma unused_vertex s (used : list nat) : exists v, Nat.even v = s /\ ~ In v used.
Proof.
  exists ((if s then 2 else 1) + 2 * list_max used). split; [rewrite Nat.even_add_mul_2; now destruct s|].
  pose proof (proj1 (list_max_le used _) (le_n _)) as Below. rewrite Forall_forall in Below.
  intros Used%Below. destruct s; lia.
Qed.

Section Stars.
  Context {memory : Type} (choose : router memory) (start : memory) (m k : nat).
  Hypothesis Copes : copes choose start m k.
  Local Notation reachable := (reachable choose start m).

  Definition centered (h : coloring) (v : nat) (a : star) : Prop :=
    Nat.even v = fst a /\ Permutation (rays h v) (snd a).
  Definition apart (h : coloring) (centers : list nat) : Prop :=
    NoDup centers /\ forall p, In p h -> In (src (fst p)) centers -> ~ In (dst (fst p)) centers.
  Definition holds (stars : list star) : Prop :=
    exists h centers, reachable h /\ apart h centers /\ Forall2 (centered h) centers stars.

  Lemma centered_unchanged h h' centers stars : (forall v, In v centers -> Permutation (rays h' v) (rays h v)) ->
    Forall2 (centered h) centers stars -> Forall2 (centered h') centers stars.
  Proof.
    intros Same. induction 1 as [|v a centers stars [Side Rays] _ IH]; constructor; [|auto with datatypes].
    split; [easy|]. rewrite Same; [easy|now left].
  Qed.

  Lemma holds_reordered stars stars' : Permutation stars stars' -> holds stars -> holds stars'.
  Proof.
    intros Same (h & centers & Reached & [Different Apart] & Centered).
    assert (exists centers', Permutation centers centers' /\ Forall2 (centered h) centers' stars')
      as (next & Moved & ?).
    { clear - Same Centered. revert centers Centered. induction Same as [|a ? ? _ IH|a b|? ? ? _ IH _ IH'];
        intros centers Centered.
      - eauto.
      - inversion_clear Centered as [|v ? ? ? Here Rest].
        destruct (IH _ Rest) as (next & ? & ?). exists (v :: next). auto.
      - inversion_clear Centered as [|u ? ? ? Here Rest]. inversion_clear Rest as [|v ? rest].
        exists (v :: u :: rest). auto using perm_swap.
      - destruct (IH _ Centered) as (middle & ? & (next & ? & ?)%IH'). eauto using perm_trans. }
    exists h, next. split; [easy|split; [split|easy]]; [now rewrite <- Moved|]. intros p. rewrite <- Moved. apply Apart.
  Qed.

  Lemma holds_fewer spare stars : holds (spare ++ stars) -> holds stars.
  Proof.
    induction spare as [|a spare IH]; [easy|]. intros (h & centers & Reached & [Different Apart] & Centered).
    inversion Centered as [|v ? rest]; subst. apply IH. exists h, rest. inversion Different. repeat split; auto.
    intros p Live From To. apply (Apart p); auto with datatypes.
  Qed.

  Lemma holds_bare sides : holds (map (fun s => (s, [])) sides).
  Proof.
    assert (exists centers, NoDup centers /\ Forall2 (centered []) centers (map (fun s => (s, [])) sides))
      as (centers & ? & ?).
    { induction sides as [|s sides (centers & ? & ?)]; [exists []; split; constructor|].
      destruct (unused_vertex s centers) as (v & ? & ?). exists (v :: centers). split; now constructor. }
    exists [], centers. split; [apply reachable_nothing|easy].
  Qed.

  (** * Departures *)

  Lemma holds_part s all kept dropped stars :
    Permutation all (dropped ++ kept) -> holds ((s, all) :: stars) -> holds ((s, kept) :: stars).
  Proof.
    intros Split (h & centers & Reached & Apart & Centered).
    inversion Centered as [|v ? rest ? [Side Rays] Others]; subst. simpl in Side, Rays. rewrite Split in Rays.
    clear Split Centered. revert h Reached Apart Rays Others.
    induction dropped as [|ray dropped IH]; intros h Reached Apart Rays Others.
    { exists h, (v :: rest). split; [easy|split; [easy|now constructor]]. }
    assert (In ray (rays h v)) as ([e c] & <- & [Live Touches]%filter_In)%in_map_iff by (rewrite Rays; now left).
    destruct Apart as [Different Apart]. pose proof (Apart _ Live) as Ends. simpl in Touches, Ends.
    apply in_split in Live as (before & after & ->). pose proof (Permutation_middle before after (e, c)) as Same.
    apply (IH (before ++ after)).
    - now apply (reachable_departure _ _ _ (e, c)), (reachable_reordered _ _ _ _ _ (Permutation_sym Same)).
    - split; [easy|]. intros p Live. apply Apart. rewrite <- Same. now right.
    - rewrite <- (rays_reordered _ _ v Same), rays_cons, Touches in Rays. exact (Permutation_cons_inv Rays).
    - revert Others. apply centered_unchanged. intros u Held. rewrite <- (rays_reordered _ _ u Same), rays_cons.
      destruct (touches u e) eqn:Also; [exfalso|easy]. apply touches_iff in Touches, Also.
      apply NoDup_cons_iff in Different as [Different _]. destruct Touches, Also; subst; tauto.
  Qed.

  (** * Arrivals *)

  (** An edge joins two held vertices. When it has its color, the adversary chooses which of them to hold on to. *)
  Lemma holds_join w (seen : bool -> list (Q * nat)) stars : (0 <= w <= 1)%Q ->
    (forall s, fits_bins m (w :: map fst (seen s))) -> holds ((true, seen true) :: (false, seen false) :: stars) ->
    exists c, 1 <= c <= k /\ forall s, holds ((s, (w, c) :: seen s) :: stars).
  Proof.
    intros Weight Fits (h & centers & Reached & [Different Apart] & Centered).
    inversion Centered as [|u ? ? ? [From RaysFrom] Rest]; subst.
    inversion Rest as [|v ? rest ? [To RaysTo] Others]; subst. clear Centered Rest. simpl in From, To, RaysFrom, RaysTo.
    rewrite !NoDup_cons_iff in Different. destruct Different as (NewFrom & NewTo & Different). simpl in NewFrom.
    destruct (reachable_arrival choose start m h (Edge u v w)) as [c After]; try easy.
    - intros e [<-|[]]. simpl. split; [intros ->; tauto|easy].
    - intros x. simpl. destruct (touches x _) eqn:Touches; [|now apply (reachable_fits choose start m)].
      simpl. rewrite <- rays_weights. apply touches_iff in Touches as [<-|<-]; simpl;
        [generalize (Fits true)|generalize (Fits false)]; now apply fits_reordered, perm_skip, Permutation_map.
    - exists c. split; [apply (proj1 (reachable_within _ _ _ _ _ Copes After) (_, c) (or_introl eq_refl))|].
      intros s. exists ((Edge u v w, c) :: h), ((if s then u else v) :: rest).
      split; [easy|]. split; [split|constructor].
      + constructor; [destruct s; tauto|easy].
      + intros p [<-|Live]; [destruct s; simpl; intuition congruence|].
        specialize (Apart p Live). destruct s; simpl in Apart |- *; tauto.
      + split; [now destruct s|]. rewrite rays_cons, (proj2 (touches_iff _ _)); destruct s; simpl; auto.
      + revert Others. apply centered_unchanged. intros x Held. rewrite rays_cons.
        destruct (touches x _) eqn:Touches; [|easy]. apply touches_iff in Touches as [<-|<-]; tauto.
  Qed.

  (** * What a router that copes never shows *)

  Lemma held_color stars s seen c : holds stars -> In (s, seen) stars -> In c (map snd seen) -> 1 <= c <= k.
  Proof.
    intros (h & centers & Reached & _ & Centered) Held. induction Centered as [|v a ? ? [_ Rays] _ IH]; [easy|].
    destruct Held as [->|]; [|auto]. simpl in Rays. rewrite <- Rays. unfold rays. rewrite map_map.
    intros (p & <- & [Live _]%filter_In)%in_map_iff. now apply (reachable_within _ _ _ _ _ Copes Reached).
  Qed.

  Lemma held_load s seen c : holds [(s, seen)] -> Forall (fun ray => snd ray = c) seen -> (sum (map fst seen) <= 1)%Q.
  Proof.
    intros (h & centers & Reached & _ & Centered) Alike. inversion_clear Centered as [|v ? ? ? [_ Rays] _].
    simpl in Rays. rewrite <- Rays in Alike. rewrite <- (sum_permutation _ _ (Permutation_map fst Rays)).
    eapply Qle_trans; [|apply (proj2 (reachable_within _ _ _ _ _ Copes Reached) v c)].
    unfold rays, load in *. rewrite Forall_map in Alike. clear Rays. induction Alike as [|p ? Here _ IH]; [easy|].
    simpl in *. rewrite Here, Nat.eqb_refl. simpl. lra.
  Qed.
End Stars.
