(** Swapping two colors along an alternating chain. *)
From Wec Require Export Palettes.

Definition splits (side : nat -> bool) (g : graph) : Prop := forall e, In e g -> side (src e) <> side (dst e).

(** If v misses a, then swapping a and b on the chain from v makes it miss b. Only the two ends v and w
    gain a color: v gains a, and w gains b if the chain has even length and a otherwise. A vertex that
    misses both colors gains none. The proof takes out the first edge and swaps the rest. *)
Lemma kempe_chain k g : valid g -> forall h v a b,
  incl (map fst h) g -> clash_free k h -> 1 <= a <= k -> 1 <= b <= k -> uses h v a = 0 ->
  exists h' w (even : bool),
    clash_free k h' /\ Permutation (map fst h') (map fst h) /\ uses h' v b = 0 /\
    (forall x c, uses h x c = 0 -> uses h' x c = 0 \/
       (x = v /\ c = a \/ x = w /\ c = if even then b else a) /\ uses h x a + uses h x b <> 0) /\
    forall side, splits side g -> side w = if even then side v else negb (side v).
Proof.
  intros V h. induction h as [h IH] using (induction_ltof1 _ (@length _)). unfold ltof in IH.
  intros v a b Inside Free RangeA RangeB MissesA.
  destruct (Nat.eq_dec (uses h v b) 0) as [MissesB|HasB]; [exists h, v, true; auto 7|].
  destruct (uncolor_edge k h v b Free HasB) as (e & rest & Touches & Edges & Length & Free0 & Fits & Uses).
  assert (Inside0 : incl (e :: map fst rest) g) by (intros f; rewrite <- Edges; apply Inside).
  apply incl_cons_inv in Inside0 as [InG Inside0].
  pose proof (joins_other_end g e v V InG Touches) as Joins. set (u := other_end v e) in *. clearbody u.
  pose proof (proj1 Joins) as Apart. apply (available_joins _ _ _ _ _ _ Joins) in Fits as (_ & FreeV & FreeU).
  assert (Across : forall side, splits side g -> side u = negb (side v)).
  { intros side Sides. specialize (Sides e InG). assert (At : touches u e = true) by (apply Joins; auto).
    apply touches_iff in Touches as [<-|<-], At as [<-|<-]; try easy;
      now destruct (side (src e)), (side (dst e)). }
  assert (Fewer : forall x c, uses rest x c <= uses h x c) by (intros; rewrite Uses, uses_cons; lia).
  assert (Before : forall x, x = v \/ x = u -> uses h x b <> 0).
  { intros x At%Joins. now rewrite Uses, uses_cons, At, Nat.eqb_refl. }
  assert (Differ : a <> b) by congruence.
  destruct (Nat.eq_dec (uses h u a) 0) as [Ends|Continues].
  - exists ((e, a) :: rest), u, false. split; [|split; [now symmetry|split; [|split; [|easy]]]].
    + apply clash_free_cons. rewrite (available_joins _ _ _ _ _ _ Joins).
      pose proof (Fewer v a). pose proof (Fewer u a). split; [lia|easy].
    + pose proof (uses_joins e v u a rest v b Joins). lia.
    + intros x c. pose proof (uses_joins e v u a rest x c Joins). specialize (Fewer x c).
      specialize (Before x). lia.
  - destruct (IH rest ltac:(lia) u b a) as (h' & w & even & Free' & Edges' & Swapped & Gains & Parity); auto.
    assert (Isolated : uses h' v a = 0 /\ uses h' v b = 0).
    { pose proof (Fewer v a). destruct (Gains v a), (Gains v b); lia. }
    exists ((e, a) :: h'), w, (negb even). split; [|split; [|split; [|split]]].
    + apply clash_free_cons. now rewrite (available_joins _ _ _ _ _ _ Joins).
    + simpl. now rewrite Edges, Edges'.
    + pose proof (uses_joins e v u a h' v b Joins). lia.
    + intros x c Missing. destruct (uses_joins e v u a h' x c Joins) as [([->| ->] & -> & _)|[_ ->]];
        [lia|easy|].
      pose proof (Fewer x c). pose proof (Fewer x a). pose proof (Fewer x b).
      destruct (Gains x c) as [Kept|[[[-> ->]|End] Had]]; [lia|auto|destruct (Before u); auto|].
      destruct even; simpl; lia.
    + intros side Sides. rewrite (Parity side Sides), (Across side Sides). now destruct even, (side v).
Qed.

(** The same, as a list of what stays missing. *)
Lemma kempe_swap k g h v a b :
  valid g -> incl (map fst h) g -> clash_free k h -> 1 <= a <= k -> 1 <= b <= k -> uses h v a = 0 ->
  exists h', clash_free k h' /\ Permutation (map fst h') (map fst h) /\ uses h' v b = 0 /\
    (forall x c, c <> a -> c <> b -> uses h x c = 0 -> uses h' x c = 0) /\
    (forall x c, uses h x a = 0 -> uses h x b = 0 -> uses h x c = 0 -> uses h' x c = 0) /\
    (forall x y c, x <> v -> y <> v -> x <> y -> uses h x c = 0 -> uses h y c = 0 ->
       uses h' x c = 0 \/ uses h' y c = 0).
Proof.
  intros V Inside Free RangeA RangeB Misses.
  destruct (kempe_chain k g V h v a b) as (h' & w & even & Free' & Edges & Swapped & Gains & _); auto.
  exists h'. do 3 (split; [easy|]). repeat split.
  - intros x c. specialize (Gains x c). destruct even; lia.
  - intros x c. specialize (Gains x c). lia.
  - intros x y c ? ? ? [|[Gain _]]%Gains [|[Gain' _]]%Gains; lia.
Qed.
