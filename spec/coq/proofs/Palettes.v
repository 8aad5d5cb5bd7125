(** Classical colorings, seen through the number of times that each vertex uses each color. *)
From Wec Require Export Basics Classical.

(** * Counting *)

Lemma filter_keeps_permutation {A} (test : A -> bool) l l' :
  Permutation l l' -> Permutation (filter test l) (filter test l').
Proof.
  induction 1 as [|x|x y|]; simpl; [easy|destruct (test x)|destruct (test x), (test y)|];
    eauto using perm_swap, perm_trans.
Qed.

(** A list of fewer than m * k numbers has one of 1, ..., k fewer than m times. *)
Lemma rare_color m k l : length l < m * k -> exists c, 1 <= c <= k /\ count_occ Nat.eq_dec l c < m.
Proof.
  revert l. induction k as [|k IH]; intros l Short; [lia|].
  destruct (le_lt_dec m (count_occ Nat.eq_dec l (S k))); [|exists (S k); lia].
  set (rest := filter (fun c => negb (c =? S k)) l).
  assert (Length : length l = count_occ Nat.eq_dec l (S k) + length rest).
  { clear. subst rest. induction l as [|a l IH]; simpl; [easy|].
    destruct (Nat.eq_dec a (S k)), (Nat.eqb_spec a (S k)); simpl; lia. }
  destruct (IH rest) as (c & Range & Rare); [lia|]. exists c.
  enough (count_occ Nat.eq_dec l c = count_occ Nat.eq_dec rest c) by lia.
  clear - Range. subst rest. induction l as [|a l IH]; simpl; [easy|].
  destruct (Nat.eqb_spec a (S k)); simpl; destruct (Nat.eq_dec a c); lia.
Qed.

(** * The colors at a vertex *)

Definition palette (h : coloring) (v : nat) : list nat := map snd (around h v).
Definition uses (h : coloring) (v c : nat) : nat := count_occ Nat.eq_dec (palette h v) c.

Lemma uses_cons e d h v c : uses ((e, d) :: h) v c = (if touches v e && (d =? c) then 1 else 0) + uses h v c.
Proof.
  unfold uses, palette. simpl. destruct (touches v e); simpl; [|easy].
  destruct (Nat.eq_dec d c), (Nat.eqb_spec d c); easy.
Qed.
Lemma uses_permutation h h' v c : Permutation h h' -> uses h v c = uses h' v c.
Proof. induction 1 as [|[e d]|[e d] [e' d']|]; rewrite ?uses_cons; lia. Qed.

Lemma palette_length h g v : Permutation (map fst h) g -> length (palette h v) = length (edges_at g v).
Proof.
  intros Same. unfold palette. rewrite map_length, <- (map_length fst), around_edges.
  now apply Permutation_length, filter_keeps_permutation.
Qed.
Lemma missing_color k h v : length (palette h v) < k -> exists c, 1 <= c <= k /\ uses h v c = 0.
Proof.
  intros Short. destruct (rare_color 1 k (palette h v)) as [c Rare]; [lia|]. exists c. unfold uses. lia.
Qed.

(** * The ends of an edge *)

Definition joins (e : edge) (u v : nat) : Prop := u <> v /\ forall x, touches x e = true <-> x = u \/ x = v.

Lemma joins_ends g e : valid g -> In e g -> joins e (src e) (dst e).
Proof. intros V [Ends _]%V. split; [easy|]. intros x. rewrite touches_iff. lia. Qed.
Lemma joins_other_end g e v : valid g -> In e g -> touches v e = true -> joins e v (other_end v e).
Proof.
  intros V [Ends _]%V Touches%touches_iff. unfold joins, other_end. setoid_rewrite touches_iff.
  destruct (Nat.eqb_spec (src e) v); split; intros; lia.
Qed.
Lemma uses_joins e u v d h x c : joins e u v ->
  (x = u \/ x = v) /\ c = d /\ uses ((e, d) :: h) x c = S (uses h x c) \/
  (x <> u /\ x <> v \/ c <> d) /\ uses ((e, d) :: h) x c = uses h x c.
Proof.
  intros [_ Ends]. specialize (Ends x). rewrite uses_cons.
  destruct (touches x e), (Nat.eqb_spec d c); simpl; lia.
Qed.

(** * Colorings in any order of the edges *)

Definition clash_free (k : nat) (h : coloring) : Prop :=
  (forall p, In p h -> 1 <= snd p <= k) /\ forall v c, uses h v c <= 1.
Definition colorable (k : nat) (g : graph) : Prop := exists h, clash_free k h /\ Permutation (map fst h) g.

Lemma classical_coloring_iff k g h : classical_coloring k g h <-> map fst h = g /\ clash_free k h.
Proof. unfold classical_coloring. now setoid_rewrite (NoDup_count_occ Nat.eq_dec). Qed.
Lemma clash_free_permutation k h h' : Permutation h h' -> clash_free k h -> clash_free k h'.
Proof.
  intros Same [Range Once]. split.
  - intros p. rewrite <- Same. apply Range.
  - intros v c. now rewrite <- (uses_permutation _ _ v c Same).
Qed.
Lemma clash_free_nil k : clash_free k [].
Proof. split; [easy|]. intros v c. apply Nat.le_0_1. Qed.
Lemma colorable_permutation k g g' : Permutation g g' -> colorable k g -> colorable k g'.
Proof. intros Same (h & Free & Edges). exists h. now rewrite <- Same. Qed.
Lemma colorable_coloring k g : colorable k g -> exists h, classical_coloring k g h.
Proof.
  intros (h & Free & (h' & -> & Same)%Permutation_sym%Permutation_map_inv).
  exists h'. apply classical_coloring_iff. eauto using clash_free_permutation.
Qed.

(** * Adding and removing edges *)

Definition available (k : nat) (h : coloring) (e : edge) (c : nat) : Prop :=
  1 <= c <= k /\ forall v, touches v e = true -> uses h v c = 0.

Lemma available_joins k h e u v c : joins e u v ->
  available k h e c <-> 1 <= c <= k /\ uses h u c = 0 /\ uses h v c = 0.
Proof.
  intros [_ Ends]. unfold available. setoid_rewrite Ends. split; [intuition auto|].
  intros (Range & AtU & AtV). split; [easy|]. now intros x [->| ->].
Qed.
Lemma clash_free_cons k h e c : clash_free k ((e, c) :: h) <-> available k h e c /\ clash_free k h.
Proof.
  split.
  - intros [Range Once]. split; split.
    + apply (Range (e, c)). now left.
    + intros v Touches. specialize (Once v c). rewrite uses_cons, Touches, Nat.eqb_refl in Once.
      simpl in Once. lia.
    + intros p Hp. apply Range. now right.
    + intros v d. specialize (Once v d). rewrite uses_cons in Once. lia.
  - intros [[Bounds Missing] [Range Once]]. split; [intros p [<-|Hp]; auto|].
    intros v d. rewrite uses_cons. destruct (touches v e) eqn:Touches, (Nat.eqb_spec c d); simpl; auto.
    subst. now rewrite Missing.
Qed.

Lemma all_available_mono k h h' es cs : Forall2 (available k h) es cs ->
  (forall v c, In c cs -> uses h v c = 0 -> uses h' v c = 0) -> Forall2 (available k h') es cs.
Proof.
  induction 1 as [|e c es cs [Range Missing] _ IH]; simpl; intros Keeps; constructor; [split|]; auto.
Qed.

(** New edges may take different colors, each of them missing at both ends of its edge. *)
Lemma color_edges k h es cs :
  clash_free k h -> Forall2 (available k h) es cs -> NoDup cs -> colorable k (es ++ map fst h).
Proof.
  intros Free All Different. revert h es Free All.
  induction Different as [|c cs New _ IH]; intros h es Free All; inversion All as [|e ? rest]; subst.
  - now exists h.
  - apply (colorable_permutation _ (rest ++ map fst ((e, c) :: h))); [symmetry; apply Permutation_middle|].
    apply IH; [now apply clash_free_cons|]. apply (all_available_mono k h); [easy|].
    intros v d Hd Missing. rewrite uses_cons. destruct (Nat.eqb_spec c d); [congruence|].
    now rewrite andb_false_r.
Qed.
Lemma color_edge k h g e c :
  clash_free k h -> Permutation (map fst h) g -> available k h e c -> colorable k (e :: g).
Proof. intros Free Edges Fits. exists ((e, c) :: h). rewrite clash_free_cons. simpl. auto. Qed.

(** Takes out the edge that has color c at v. *)
Lemma uncolor_edge k h v c : clash_free k h -> uses h v c <> 0 ->
  exists e rest, touches v e = true /\ Permutation (map fst h) (e :: map fst rest) /\
    length h = S (length rest) /\ clash_free k rest /\ available k rest e c /\
    forall x d, uses h x d = uses ((e, c) :: rest) x d.
Proof.
  intros Free Used.
  assert (Present : In c (palette h v)) by (apply (count_occ_In Nat.eq_dec); unfold uses in Used; lia).
  apply in_map_iff in Present as ([e d] & <- & [(before & after & ->)%in_split Touches]%filter_In).
  pose proof (Permutation_sym (Permutation_middle before after (e, d))) as Same.
  apply (clash_free_permutation _ _ _ Same), clash_free_cons in Free as [Fits Free].
  exists e, (before ++ after).
  pose proof (Permutation_map fst Same). pose proof (Permutation_length Same).
  auto 7 using uses_permutation.
Qed.

(** * Induction on the edges *)

Lemma valid_tail e g : valid (e :: g) -> valid g.
Proof. intros V f Hf. apply V. now right. Qed.
Lemma degree_at_most_tail d e g : degree_at_most d (e :: g) -> degree_at_most d g.
Proof. intros Degree v. specialize (Degree v). simpl in Degree. destruct (touches v e); simpl in *; lia. Qed.
Lemma uncolored_end d e g h v :
  degree_at_most d (e :: g) -> Permutation (map fst h) g -> touches v e = true -> length (palette h v) < d.
Proof.
  intros Degree Edges Touches. specialize (Degree v). simpl in Degree. rewrite Touches in Degree.
  now rewrite (palette_length h g).
Qed.
