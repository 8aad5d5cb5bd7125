(** Vizing's theorem: a simple graph of degree k needs at most k + 1 colors. *)
From Wec Require Import Kempe.

(** * Fans *)

(** A row of uncolored edges, with a color between each two that is available to both. *)
Inductive fan (k : nat) (h : coloring) : edge -> list edge -> list nat -> Prop :=
| fan_start e : fan k h e [] []
| fan_grow e f es d cs :
    available k h e d -> available k h f d -> fan k h f es cs -> fan k h e (f :: es) (d :: cs).

Lemma fan_shift k h e es cs : fan k h e es cs -> Forall2 (available k h) es cs.
Proof. induction 1; auto. Qed.
Lemma fan_mono k h h' e es cs :
  (forall v c, uses h v c = 0 -> uses h' v c = 0) -> fan k h e es cs -> fan k h' e es cs.
Proof. intros Keeps. induction 1 as [|e f es d cs [] []]; constructor; try split; auto. Qed.

(** The color d lies between q and p. The colors before it may go to either of their two edges. *)
Lemma fan_split k h d after before : forall e es, fan k h e es (before ++ d :: after) ->
  exists front q middle p back,
    es = middle ++ p :: back /\ e :: middle = front ++ [q] /\ (before = [] \/ In q middle) /\
    available k h q d /\ available k h p d /\ Forall2 (available k h) front before /\
    Forall2 (available k h) middle before /\ Forall2 (available k h) back after.
Proof.
  induction before as [|c before IH]; intros e es Fan;
    inversion Fan as [|? f es' ? ? FitsE FitsF Rest]; subst.
  - exists [], e, [], f, es'. apply fan_shift in Rest. auto 10.
  - destruct (IH _ _ Rest) as (front & q & middle & p & back & -> & Row & _ & ? & ? & ? & ? & ?).
    exists (e :: front), q, (f :: middle), p, back.
    assert (In q (f :: middle)) by (rewrite Row; apply in_elt).
    assert (e :: f :: middle = (e :: front) ++ [q]) by now rewrite Row. auto 10.
Qed.

(** * A fan around x, which misses the color c *)

Section Around.
Variables (k x c : nat) (g : graph).
Hypotheses (V : valid g) (Simple : simple g) (Degree : degree_at_most k g) (RangeC : 1 <= c <= k + 1).

Lemma different_leaves es rest : Permutation (es ++ rest) g -> (forall f, In f es -> touches x f = true) ->
  NoDup (map (other_end x) es).
Proof.
  intros Edges Spokes. pose proof (Simple x) as Leaves. unfold edges_at in Leaves.
  rewrite <- (filter_keeps_permutation _ _ _ Edges) in Leaves. clear Edges.
  induction es as [|e es IH]; simpl in *; [constructor|].
  rewrite Spokes in Leaves by auto. apply NoDup_cons_iff in Leaves as [New Leaves]. constructor; [|auto].
  contradict New. apply in_map_iff in New as (f & <- & Hf). apply in_map, filter_In. auto using in_or_app.
Qed.

(** The newest edge e can take a color d that already lies between two older edges q and p. A swap
    frees c for p, and leaves d available to one of e and q. *)
Lemma fan_closes h e es before d after :
  clash_free (k + 1) h -> Permutation ((e :: es) ++ map fst h) g ->
  (forall f, In f (e :: es) -> touches x f = true) -> fan (k + 1) h e es (before ++ d :: after) ->
  NoDup (c :: before ++ d :: after) -> uses h x c = 0 -> before <> [] -> uses h (other_end x e) d = 0 ->
  colorable (k + 1) g.
Proof.
  intros Free Edges Spokes Fan Different MissesC Older MissesD.
  assert (Inside : incl ((e :: es) ++ map fst h) g) by (intros f; now rewrite Edges).
  apply incl_app_inv in Inside as [InG Inside].
  assert (Fits : forall h f a, In f (e :: es) ->
    available (k + 1) h f a <-> 1 <= a <= k + 1 /\ uses h x a = 0 /\ uses h (other_end x f) a = 0).
  { intros. apply available_joins, (joins_other_end g); auto. }
  pose proof (different_leaves _ _ Edges Spokes) as Leaves.
  apply fan_split in Fan
    as (front & q & middle & p & back & -> & Row & [|InQ] & FitsQ & FitsP & Front & Middle & Back); [easy|].
  apply Fits in FitsQ as (RangeD & AtX & AtQ); [|right; auto using in_or_app].
  apply Fits in FitsP as (_ & _ & AtP); [|right; apply in_elt].
  destruct (kempe_swap (k + 1) g h (other_end x p) d c)
    as (h' & Free' & Edges' & Swapped & Others & Both & Either); auto.
  rewrite <- Edges' in Edges. apply (colorable_permutation _ _ _ Edges).
  assert (Keeps : forall es cs, incl cs (before ++ after) ->
    Forall2 (available (k + 1) h) es cs -> Forall2 (available (k + 1) h') es cs).
  { intros es cs Part All. apply (all_available_mono _ h); [easy|]. intros v a Ha%Part.
    rewrite <- Permutation_middle, !NoDup_cons_iff in Different. simpl in Different.
    apply Others; intros ->; tauto. }
  apply Keeps in Front, Middle, Back; auto using incl_appl, incl_appr, incl_refl.
  assert (Tail : Forall2 (available (k + 1) h') (p :: back) (c :: after)).
  { constructor; [|easy]. apply Fits; [right; apply in_elt|auto]. }
  simpl in Leaves. rewrite map_app in Leaves. apply NoDup_cons_iff in Leaves as [New Leaves].
  apply NoDup_remove_2 in Leaves. rewrite in_app_iff in New, Leaves. simpl in New.
  pose proof (in_map (other_end x) _ _ InQ) as LeafQ.
  destruct (Either (other_end x e) (other_end x q) d); try (intuition congruence).
  - apply (color_edges _ _ _ (d :: before ++ c :: after)); [easy| |].
    + constructor; [apply Fits; simpl; auto|now apply Forall2_app].
    + rewrite <- Permutation_middle in Different |- *. now rewrite perm_swap.
  - apply (color_edges _ _ _ (before ++ d :: c :: after)); [easy| |].
    + rewrite app_comm_cons, Row, <- app_assoc. apply Forall2_app; [easy|]. constructor; [|easy].
      apply Fits; [right; auto using in_or_app|auto].
    + now rewrite perm_swap, <- Permutation_middle.
Qed.

(** The far end of the newest edge misses a color d other than the newest color. If x has d, then that
    edge joins the fan. Otherwise the whole fan can be colored. *)
Lemma fan_completes h : forall e es cs,
  clash_free (k + 1) h -> Permutation ((e :: es) ++ map fst h) g ->
  (forall f, In f (e :: es) -> touches x f = true) -> fan (k + 1) h e es cs ->
  NoDup (c :: cs) -> (forall a, In a (c :: cs) -> uses h x a = 0) -> colorable (k + 1) g.
Proof.
  induction h as [h IH] using (induction_ltof1 _ (@length _)). unfold ltof in IH.
  intros e es cs Free Edges Spokes Fan Different Misses.
  assert (Joins : joins e x (other_end x e)).
  { apply (joins_other_end g); [easy|rewrite <- Edges|apply Spokes]; now left. }
  set (y := other_end x e) in *.
  destruct (rare_color 1 (k + 1) (hd 0 cs :: palette h y)) as (d & RangeD & Rare).
  { pose proof (Degree y) as Few. unfold edges_at in Few.
    rewrite <- (filter_keeps_permutation _ _ _ Edges), filter_app, app_length in Few. simpl in *.
    rewrite (proj2 (proj2 Joins y)) in Few by auto. rewrite (palette_length h _ y (Permutation_refl _)).
    unfold edges_at. simpl in Few. lia. }
  simpl in Rare. destruct (Nat.eq_dec (hd 0 cs) d) as [|Older]; [lia|].
  assert (MissesD : uses h y d = 0) by (unfold uses; lia).
  destruct (Nat.eq_dec (uses h x d) 0) as [AtX|HasD].
  - destruct (in_dec Nat.eq_dec d cs) as [(before & after & ->)%in_split|New].
    + apply (fan_closes h e es before d after); auto using in_eq. now intros ->.
    + apply (colorable_permutation _ _ _ Edges), (color_edges _ _ _ (d :: cs)); [easy| |].
      * constructor; [now apply (available_joins _ _ _ _ _ _ Joins)|now apply fan_shift in Fan].
      * inversion Different. now constructor.
  - destruct (uncolor_edge _ h x d Free HasD) as (f & rest & Touches & Split & Length & Free0 & Fits & Uses).
    assert (Fewer : forall v a, uses h v a = 0 -> uses rest v a = 0).
    { intros v a. rewrite Uses, uses_cons. lia. }
    pose proof (proj2 Fits x Touches) as AtX.
    apply (IH rest ltac:(lia) f (e :: es) (d :: cs)); [easy| | | | |].
    + rewrite <- Edges, Split. apply (Permutation_middle (e :: es)).
    + intros f' [<-|Hf]; auto.
    + constructor; [easy| |now apply (fan_mono _ h)]. apply (available_joins _ _ _ _ _ _ Joins). auto.
    + rewrite perm_swap. constructor; auto.
    + intros a [<-|[<-|Ha]]; auto using in_eq, in_cons.
Qed.
End Around.

Lemma simple_tail e g : simple (e :: g) -> simple g.
Proof.
  intros Simple v. specialize (Simple v). simpl in Simple.
  destruct (touches v e); [now inversion Simple|easy].
Qed.

Theorem vizing_proof : vizing.
Proof.
  intros g k V Simple Degree. apply colorable_coloring. induction g as [|e g IH].
  - exists []. auto using clash_free_nil.
  - destruct IH as (h & Free & Edges); eauto using valid_tail, simple_tail, degree_at_most_tail.
    assert (Touches : touches (src e) e = true) by (apply touches_iff; auto).
    destruct (missing_color (k + 1) h (src e)) as (c & Range & Misses).
    { pose proof (uncolored_end k e g h _ Degree Edges Touches). lia. }
    apply (fan_completes k (src e) c _ V Simple Degree Range h e [] []); simpl; auto using fan_start.
    + now intros f [<-|[]].
    + now repeat constructor.
    + now intros a [<-|[]].
Qed.
