(** Shannon's theorem: a multigraph of degree 2k needs at most 3k colors. *)
From Wec Require Import Kempe.

(** Two new edges xy and xz, where all three vertices miss a, and y and z miss b. A swap frees b at x,
    and at most one of y and z gains it. *)
Lemma color_fork k g h e f x y z a b c :
  valid g -> incl (map fst h) g -> clash_free k h -> joins e x y -> joins f x z -> y <> z ->
  available k h e a -> available k h f a -> 1 <= b <= k -> 1 <= c <= k -> a <> b -> a <> c ->
  uses h y b = 0 -> uses h z b = 0 -> uses h x c = 0 -> colorable k ([e; f] ++ map fst h).
Proof.
  intros V Inside Free JoinsE JoinsF Apart [RangeA FitsE] [_ FitsF] RangeB RangeC NotB NotC AtY AtZ AtX.
  destruct (kempe_swap k g h x c b) as (h' & Free' & Edges & Swapped & Others & _ & Either); auto.
  apply (colorable_permutation _ ([e; f] ++ map fst h')); [now rewrite Edges|].
  assert (available k h' e a /\ available k h' f a) as [FitsE' FitsF'] by (split; split; auto).
  pose proof (proj1 JoinsE). pose proof (proj1 JoinsF).
  destruct (Either y z b); auto; [apply (color_edges _ _ _ [b; a])|apply (color_edges _ _ _ [a; b])];
    auto; repeat apply Forall2_cons; auto; try (eapply available_joins; now eauto);
    repeat constructor; simpl; lia.
Qed.

(** The new edge is xy, y misses a, and xz has color a. Some color is missing at two of x, y and z. *)
Lemma shannon_step k e g :
  valid (e :: g) -> degree_at_most (2 * k) (e :: g) -> colorable (3 * k) g -> colorable (3 * k) (e :: g).
Proof.
  intros V Degree (h & Free & Edges). pose proof (joins_ends _ e V (in_eq _ _)) as JoinsE.
  set (x := src e) in *. set (y := dst e) in *. clearbody x y.
  assert (Short : length (palette h x) < 2 * k /\ length (palette h y) < 2 * k).
  { split; apply (uncolored_end _ e g); auto; apply JoinsE; auto. }
  assert (Direct : forall c,
    1 <= c <= 3 * k -> uses h x c = 0 -> uses h y c = 0 -> colorable (3 * k) (e :: g)).
  { intros c ? ? ?. apply (color_edge _ h g e c); auto. now apply (available_joins _ _ _ _ _ _ JoinsE). }
  destruct (missing_color (3 * k) h y) as (a & RangeA & MissesA); [lia|].
  destruct (missing_color (3 * k) h x) as (c & RangeC & MissesC); [lia|].
  destruct (Nat.eq_dec (uses h x a) 0) as [|HasA]; [now apply (Direct a)|].
  destruct (uncolor_edge _ h x a Free HasA) as (f & rest & Touches & Split & _ & Free0 & FitsF & Uses).
  assert (Inside : incl (f :: map fst rest) (e :: g)) by (intros f'; rewrite <- Split, Edges; now right).
  apply incl_cons_inv in Inside as [InG Inside].
  pose proof (joins_other_end _ f x V InG Touches) as JoinsF. set (z := other_end x f) in *. clearbody z.
  assert (Fewer : forall v d, uses h v d = 0 -> uses rest v d = 0).
  { intros v d. rewrite Uses, uses_cons. lia. }
  assert (HasZ : uses h z a <> 0) by (rewrite Uses; pose proof (uses_joins f x z a rest z a JoinsF); lia).
  assert (FitsE : available (3 * k) rest e a).
  { apply (available_joins _ _ _ _ _ _ JoinsE). split; [easy|split; auto]. now apply FitsF. }
  assert (Same : Permutation ([e; f] ++ map fst rest) (e :: g)) by (simpl; now rewrite <- Split, Edges).
  destruct (rare_color 2 (3 * k) (palette h x ++ palette h y ++ palette h z)) as (b & RangeB & Rare).
  { rewrite !app_length, (palette_length h g z Edges). pose proof (degree_at_most_tail _ _ _ Degree z). lia. }
  rewrite !count_occ_app in Rare. fold (uses h x b) (uses h y b) (uses h z b) in Rare.
  destruct (Nat.eq_dec (uses h z b) 0) as [AtZ|]; [|apply (Direct b); lia].
  assert (Differ : a <> b) by congruence. apply (colorable_permutation _ _ _ Same).
  destruct (Nat.eq_dec (uses h x b) 0) as [AtX|].
  - apply (color_edges _ _ _ [a; b]); [easy| |repeat constructor; simpl; lia].
    repeat apply Forall2_cons; auto. apply (available_joins _ _ _ _ _ _ JoinsF). auto.
  - apply (color_fork _ (e :: g) rest e f x y z a b c); auto; try congruence. apply Fewer. lia.
Qed.

Theorem shannon_proof : shannon.
Proof.
  intros g k V Degree. apply colorable_coloring. induction g as [|e g IH].
  - exists []. auto using clash_free_nil.
  - apply shannon_step; eauto using valid_tail, degree_at_most_tail.
Qed.
