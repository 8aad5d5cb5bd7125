(** The live colorings to which an adversary can lead a router. They are closed under arrivals and departures, so
    the rest of the lower bound need not mention events, ids or the router's memory. *)
From Wec Require Export Routing DepartureGame.

Lemma split_of_snoc {A} (xs : list A) x past next future : xs ++ [x] = past ++ next :: future ->
  (past = xs /\ next = x) \/ exists rest, xs = past ++ next :: rest.
Proof.
  destruct future as [|last future _] using rev_ind.
  - intros [-> ->]%app_inj_tail. now left.
  - rewrite app_comm_cons, app_assoc. intros [-> _]%app_inj_tail. eauto.
Qed.

Lemma without_absent_id {A} id (live : list (nat * A)) : ~ In id (map fst live) -> without_id id live = live.
Proof.
  induction live as [|entry live IH]; simpl; [easy|]. intros Absent.
  destruct (Nat.eqb_spec (fst entry) id); simpl; [|f_equal]; tauto.
Qed.

Lemma m_at_most_reordered m g g' : Permutation g g' -> m_at_most m g -> m_at_most m g'.
Proof. intros Same Fits v. generalize (Fits v). now apply fits_reordered, Permutation_map, filter_reordered. Qed.

Definition allowed (m : nat) (events : list event) : Prop :=
  valid_events events /\ well_named events /\ two_sided events /\ peak_m_at_most m events.

Lemma allowed_nothing m : allowed m [].
Proof.
  split; [easy|split; [now intros [|]|split; [easy|]]]. intros [|] future; [|easy]. intros _ v. apply fits_nothing.
Qed.

Lemma allowed_snoc m events next : allowed m events -> m_at_most m (live_graph (events ++ [next])) ->
  match next with
  | Arrival id e => ~ In id (live_ids events) /\ valid [e] /\ Nat.even (src e) = true /\ Nat.even (dst e) = false
  | Departure id => In id (live_ids events)
  end -> allowed m (events ++ [next]).
Proof.
  intros (Valid & Named & Sided & Peak) Fits Next. split; [|split; [|split]].
  - intros id e [|[->|[]]]%in_app_or; [eauto|apply Next].
  - intros past x future [[-> ->]|[rest Split]]%split_of_snoc; [now destruct next|exact (Named _ _ _ Split)].
  - intros id e [|[->|[]]]%in_app_or; [eauto|apply Next].
  - intros past [|x future]; [rewrite app_nil_r; now intros <-|].
    intros [[-> _]|[rest Split]]%split_of_snoc; [apply (Peak _ []); now rewrite app_nil_r|eauto].
Qed.

Section Histories.
  Context {memory : Type} (choose : router memory) (start : memory) (m : nat).
  Let live events := snd (fold_left (route_step choose) events (start, [])).

  Definition reachable (h : coloring) : Prop :=
    exists events, allowed m events /\ NoDup (map fst (live events)) /\ Permutation (route choose start events) h.

  Lemma live_ids_eq events : live_ids events = map fst (live events).
  Proof. unfold live_ids. now rewrite (same_live_edges choose start), map_map. Qed.

  Lemma reachable_nothing : reachable [].
  Proof. exists []. split; [apply allowed_nothing|split; constructor]. Qed.

  Lemma reachable_reordered h h' : Permutation h h' -> reachable h -> reachable h'.
  Proof. intros Same (events & ? & ? & ?). exists events. now rewrite <- Same. Qed.

  Lemma reachable_fits h : reachable h -> valid (map fst h) /\ m_at_most m (map fst h).
  Proof.
    intros (events & (Valid & _ & _ & Peak) & _ & Same%(Permutation_map fst)). rewrite route_edges in Same. split.
    - intros e. rewrite <- Same. now apply live_graph_valid.
    - apply (m_at_most_reordered _ _ _ Same), (Peak _ []). now rewrite app_nil_r.
  Qed.

  Lemma reachable_arrival h e : reachable h -> valid [e] -> Nat.even (src e) = true -> Nat.even (dst e) = false ->
    m_at_most m (e :: map fst h) -> exists c, reachable ((e, c) :: h).
  Proof.
    intros (events & Allowed & Different & Same) Valid From To Fits.
    destruct (least_absent_spec (live_ids events)) as (_ & New & _). set (id := least_absent _) in New.
    assert (exists c, live (events ++ [Arrival id e]) = (id, (e, c)) :: live events) as [c Step].
    { unfold live. rewrite fold_left_app. simpl. destruct (choose _ _ e) as [c next]. now exists c. }
    assert (After : Permutation (route choose start (events ++ [Arrival id e])) ((e, c) :: h)).
    { change (route _ _ ?all) with (map snd (live all)). rewrite Step. now constructor. }
    exists c, (events ++ [Arrival id e]). split; [|split; [|easy]].
    - apply allowed_snoc; auto. rewrite <- (route_edges choose start).
      exact (m_at_most_reordered _ _ _ (Permutation_map fst (Permutation_sym After)) Fits).
    - rewrite Step. constructor; [now rewrite <- live_ids_eq|easy].
  Qed.

  Lemma reachable_departure p h : reachable (p :: h) -> reachable h.
  Proof.
    intros Reached. destruct (reachable_fits _ Reached) as [Valid Fits].
    destruct Reached as (events & Allowed & Different & Same).
    change (route _ _ _) with (map snd (live events)) in Same.
    assert (In p (map snd (live events))) as ([id q] & <- & Live)%in_map_iff by (rewrite Same; now left).
    destruct (in_split _ _ Live) as (before & after & Split). rewrite Split, map_app in Different, Same.
    apply NoDup_remove in Different as [Different Gone]. rewrite in_app_iff in Gone.
    assert (Step : live (events ++ [Departure id]) = before ++ after).
    { unfold live in *. rewrite fold_left_app. simpl. rewrite Split. unfold without_id. rewrite filter_app. simpl.
      rewrite Nat.eqb_refl. simpl. f_equal; apply without_absent_id; tauto. }
    assert (After : Permutation (route choose start (events ++ [Departure id])) h).
    { change (route _ _ ?all) with (map snd (live all)). rewrite Step, map_app. symmetry.
      exact (Permutation_cons_app_inv _ _ (Permutation_sym Same)). }
    exists (events ++ [Departure id]). split; [|split; [now rewrite Step, map_app|easy]].
    apply allowed_snoc; [easy| |rewrite live_ids_eq; exact (in_map fst _ _ Live)].
    rewrite <- (route_edges choose start).
    apply (m_at_most_reordered _ _ _ (Permutation_map fst (Permutation_sym After))). intros v. specialize (Fits v).
    simpl in Fits. destruct (touches v (fst q)); [|easy]. revert Fits. apply fits_without, Valid. now left.
  Qed.

  Definition copes (k : nat) : Prop := forall events, allowed m events -> always_within k events (route choose start).

  Lemma reachable_within k h : copes k -> reachable h ->
    (forall p, In p h -> 1 <= snd p <= k) /\ forall v c, (load h v c <= 1)%Q.
  Proof.
    intros Copes (events & Allowed & _ & Same).
    destruct (Copes events Allowed events []) as ((_ & Positive & Loads) & Highest); [now rewrite app_nil_r|].
    rewrite highest_le in Highest. split.
    - intros p. rewrite <- Same. auto.
    - intros v c. now rewrite <- (load_permutation _ _ v c Same).
  Qed.
End Histories.
