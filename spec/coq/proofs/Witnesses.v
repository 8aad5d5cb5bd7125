(** Tests that establish the hypotheses of the claims on a concrete graph, by computation. *)
From Wec Require Export Basics.

(** * Valid graphs, simple graphs and degrees *)

Definition validb (g : graph) : bool :=
  forallb (fun e => negb (src e =? dst e) && Qle_bool 0 (weight e) && Qle_bool (weight e) 1) g.
Lemma validb_sound g : validb g = true -> valid g.
Proof.
  unfold validb. rewrite forallb_forall. intros H e He%H.
  rewrite !andb_true_iff, negb_true_iff, Nat.eqb_neq, !Qle_bool_iff in He. tauto.
Qed.

(** What holds of no edges, and of the edges at each listed vertex, holds at every vertex. *)
Lemma at_every_vertex (P : nat -> graph -> Prop) g :
  (forall v, P v []) -> (forall v, In v (vertices g) -> P v (edges_at g v)) -> forall v, P v (edges_at g v).
Proof.
  intros Empty Listed v. specialize (Listed v). destruct (edges_at g v) as [|e rest] eqn:E; [apply Empty|].
  assert (He : In e (edges_at g v)) by (rewrite E; now left).
  apply filter_In in He as [He Ends%touches_iff].
  apply Listed, distinct_In, in_flat_map. exists e. simpl. tauto.
Qed.

Fixpoint no_repeats (xs : list nat) : bool :=
  match xs with [] => true | x :: rest => negb (member x rest) && no_repeats rest end.
Lemma no_repeats_sound xs : no_repeats xs = true -> NoDup xs.
Proof.
  induction xs as [|x xs IH]; simpl; [constructor|]. destruct (member_spec x xs); [easy|]. constructor; auto.
Qed.

Definition simpleb (g : graph) : bool :=
  forallb (fun v => no_repeats (map (other_end v) (edges_at g v))) (vertices g).
Lemma simpleb_sound g : simpleb g = true -> simple g.
Proof.
  unfold simpleb, simple. rewrite forallb_forall. intros H.
  apply (at_every_vertex (fun v es => NoDup (map (other_end v) es))); [constructor|].
  auto using no_repeats_sound.
Qed.

Definition degreeb (t : nat) (g : graph) : bool :=
  forallb (fun v => length (neighbors g v) <=? t) (vertices g).
Lemma degreeb_sound t g : degreeb t g = true -> t_at_most t g.
Proof.
  unfold degreeb, t_at_most, neighbors. rewrite forallb_forall. intros H.
  apply (at_every_vertex (fun v es => length (distinct (map (other_end v) es)) <= t)); [simpl; lia|].
  intros v Hv. now apply Nat.leb_le, H.
Qed.

(** * Bins *)

Definition bins_within (m : nat) (bins : list (list Q)) : bool :=
  (length bins <=? m) && forallb (fun bin => Qle_bool (sum bin) 1) bins.
Lemma bins_within_sound m bins sizes :
  bins_within m bins = true -> Permutation (concat bins) sizes -> fits_bins m sizes.
Proof.
  intros [Count%Nat.leb_le Loads]%andb_true_iff Same. rewrite forallb_forall in Loads.
  exists bins. repeat split; auto. intros bin H. now apply Qle_bool_iff, Loads.
Qed.

Fixpoint insert_ascending (w : Q) (sizes : list Q) : list Q :=
  match sizes with
  | [] => [w]
  | x :: rest => if Qle_bool w x then w :: sizes else x :: insert_ascending w rest
  end.
Fixpoint into_first_bin (w : Q) (bins : list (list Q)) : list (list Q) :=
  match bins with
  | [] => [[w]]
  | bin :: rest => if Qle_bool (w + sum bin) 1 then (w :: bin) :: rest else bin :: into_first_bin w rest
  end.
(** First-Fit-Decreasing needs at most m bins. *)
Definition fitsb_bins (m : nat) (sizes : list Q) : bool :=
  bins_within m (fold_right into_first_bin [] (fold_right insert_ascending [] sizes)).

Lemma insert_ascending_permutation w sizes : Permutation (insert_ascending w sizes) (w :: sizes).
Proof.
  induction sizes as [|x sizes IH]; simpl; [|destruct (Qle_bool w x)]; auto. rewrite IH. constructor.
Qed.
Lemma into_first_bin_permutation w bins : Permutation (concat (into_first_bin w bins)) (w :: concat bins).
Proof.
  induction bins as [|bin bins IH]; simpl; [|destruct (Qle_bool _ 1); simpl]; auto.
  now rewrite IH, <- Permutation_middle.
Qed.
Lemma fitsb_bins_sound m sizes : fitsb_bins m sizes = true -> fits_bins m sizes.
Proof.
  intros H. apply (bins_within_sound _ _ _ H). clear H.
  transitivity (fold_right insert_ascending [] sizes).
  - induction (fold_right insert_ascending [] sizes); simpl; rewrite ?into_first_bin_permutation; auto.
  - induction sizes; simpl; rewrite ?insert_ascending_permutation; auto.
Qed.

(** Adds a size to bin number k + 1. *)
Fixpoint into_bin (k : nat) (w : Q) (bins : list (list Q)) : list (list Q) :=
  match k with
  | 0 => (w :: hd [] bins) :: tl bins
  | S k => hd [] bins :: into_bin k w (tl bins)
  end.
Fixpoint numbered_bins (numbers : list nat) (sizes : list Q) : list (list Q) :=
  match sizes with
  | [] => []
  | w :: rest => into_bin (hd 1 numbers - 1) w (numbered_bins (tl numbers) rest)
  end.

Lemma into_bin_permutation k w : forall bins, Permutation (concat (into_bin k w bins)) (w :: concat bins).
Proof. induction k as [|k IH]; intros [|bin bins]; simpl; now rewrite ?IH, <- ?Permutation_middle. Qed.
(** A packing that is given by the bin of each size, counting from 1. *)
Lemma fits_bins_by_numbers numbers m sizes :
  bins_within m (numbered_bins numbers sizes) = true -> fits_bins m sizes.
Proof.
  intros H. apply (bins_within_sound _ _ _ H). clear H. revert numbers.
  induction sizes; intros numbers; simpl; rewrite ?into_bin_permutation; auto.
Qed.

Lemma m_at_most_by_vertices m g :
  (forall v, In v (vertices g) -> fits_bins m (map weight (edges_at g v))) -> m_at_most m g.
Proof.
  unfold m_at_most. apply (at_every_vertex (fun _ es => fits_bins m (map weight es))).
  intros _. now apply fitsb_bins_sound.
Qed.

Definition fitsb (m : nat) (g : graph) : bool :=
  forallb (fun v => fitsb_bins m (map weight (edges_at g v))) (vertices g).
Lemma fitsb_sound m g : fitsb m g = true -> m_at_most m g.
Proof.
  unfold fitsb. rewrite forallb_forall. intros H. apply m_at_most_by_vertices. auto using fitsb_bins_sound.
Qed.

(** * Forests *)

Lemma walk_reversed g through : forall u v, walk g u through v -> walk g v (rev through) u.
Proof.
  induction through as [|x rest IH]; simpl; intros u v; [apply adjacent_sym|].
  intros [Step%adjacent_sym Walk%IH]. clear IH. revert v Walk.
  induction (rev rest); simpl; intuition.
Qed.

Section Parents.
  Variables (g : graph) (parent depth : nat -> nat).
  Let child_of u v := parent u = v /\ depth v < depth u.
  Hypothesis Joins : forall e, In e g -> child_of (src e) (dst e) \/ child_of (dst e) (src e).

  (** A path that does not start toward the parent descends all the way. *)
  Lemma path_descends v through : forall u, walk g u through v -> NoDup (u :: v :: through) ->
    parent u = hd v through \/ depth u < depth v.
  Proof.
    assert (Step : forall a b, adjacent g a b -> child_of a b \/ child_of b a).
    { intros a b (e & He%Joins & [[<- <-]|[<- <-]])%adjacent_iff; tauto. }
    unfold child_of in Step. induction through as [|x rest IH]; simpl; intros u.
    - intros H%Step. tauto.
    - intros [[[Up _]|[Down Deeper]]%Step Walk] [New Once]%NoDup_cons_iff; [now left|].
      destruct (IH x Walk) as [Back|]; [now rewrite perm_swap| |lia].
      destruct New. rewrite <- Down, Back. destruct rest; simpl; auto.
  Qed.

  Lemma no_path_to_parent u v through :
    child_of u v -> through <> [] -> NoDup (u :: v :: through) -> ~ walk g u through v.
  Proof.
    intros [Up Deeper] Long Once Walk. destruct (path_descends _ _ _ Walk Once); [|lia].
    destruct through as [|x rest]; [easy|]. rewrite !NoDup_cons_iff in Once. simpl in *. intuition congruence.
  Qed.
End Parents.

(** If every edge joins a vertex to its parent, which is less deep, then there is no cycle. *)
Lemma forest_by_parents : forall g (parent depth : nat -> nat),
  (forall e, In e g -> (parent (src e) = dst e /\ depth (dst e) < depth (src e)) \/
                       (parent (dst e) = src e /\ depth (src e) < depth (dst e))) -> forest g.
Proof.
  intros g parent depth Joins e others He (Long & Once & Walk). destruct (Joins e He) as [Up|Up].
  - exact (no_path_to_parent g parent depth Joins _ _ _ Up Long Once Walk).
  - apply walk_reversed in Walk. revert Walk. apply (no_path_to_parent g parent depth Joins _ _ _ Up).
    + intros E. apply Long. now rewrite <- (rev_involutive others), E.
    + now rewrite <- Permutation_rev, perm_swap.
Qed.

(** The breadth-first order proposes a depth, the place in it, and a parent, the earliest neighbor. *)
Fixpoint place_in (order : list nat) (v : nat) : nat :=
  match order with [] => 0 | u :: rest => if u =? v then 0 else S (place_in rest v) end.
Definition earliest_neighbor (g : graph) (order : list nat) (v : nat) : nat :=
  let near := neighbors g v in hd v (filter (fun u => member u near) order).
Definition forestb (g : graph) : bool :=
  let order := breadth_first g in
  let child_of u v := (earliest_neighbor g order u =? v) && (place_in order v <? place_in order u) in
  forallb (fun e => child_of (src e) (dst e) || child_of (dst e) (src e)) g.
Lemma forestb_sound g : forestb g = true -> valid g -> forest g.
Proof.
  unfold forestb. rewrite forallb_forall. intros H _.
  apply (forest_by_parents g (earliest_neighbor g (breadth_first g)) (place_in (breadth_first g))).
  intros e He%H. now rewrite orb_true_iff, !andb_true_iff, !Nat.eqb_eq, !Nat.ltb_lt in He.
Qed.
