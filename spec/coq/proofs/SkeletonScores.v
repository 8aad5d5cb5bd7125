(** The arithmetic of the skeleton algorithm. Throughout, a is the weight of an edge that fails. *)
From Wec Require Export Basics.
Local Open Scope Q_scope.

Definition one_if (b : bool) : Q := if b then 1 else 0.

(** Decides every comparison of weights in the goal. *)
Local Ltac compare_weights :=
  repeat match goal with |- context [Qle_bool ?x ?y] => destruct (Qle_bool_spec x y) end.

Lemma sizes_nonneg sizes : Forall (Qle 0) sizes -> 0 <= sum sizes.
Proof. induction 1; simpl; lra. Qed.

(** * Edges above 1/3 *)

Definition large_score (w : Q) : Q := if Qle_bool w (1#3) then 0 else 1.

Lemma large_score_bin bin : Forall (Qle 0) bin -> sum bin <= 1 -> sum (map large_score bin) <= 2.
Proof.
  intros Sizes Fits.
  enough (let s := sum (map large_score bin) in
          s <= 0 /\ 0 <= sum bin \/ s <= 1 /\ 1#3 < sum bin \/ s <= 2 /\ 2#3 < sum bin)
    by (cbv zeta in *; lra).
  induction Sizes as [|w bin Hw _ IH]; simpl in *; [lra|]. specialize (IH ltac:(lra)).
  set (s := sum (map _ bin)) in *. unfold large_score. compare_weights; lra.
Qed.

(** * The score at the end where the skeleton is full *)

Definition full_score (a w : Q) : Q := if Qle_bool w (1 - a) then one_if (Qle_bool a w) else 3.

Lemma full_score_nonneg a w : 0 <= full_score a w.
Proof. unfold full_score. compare_weights; simpl; lra. Qed.

Lemma full_score_bin a bin : 1#4 < a <= 1#3 ->
  Forall (Qle 0) bin -> sum bin <= 1 -> sum (map (full_score a) bin) <= 3.
Proof.
  intros Ha Sizes Fits.
  enough (let s := sum (map (full_score a) bin) in
          s <= 0 /\ 0 <= sum bin \/ s <= 1 /\ a <= sum bin \/ s <= 2 /\ 2 * a <= sum bin \/
          s <= 3 /\ 1 - a < sum bin) by (cbv zeta in *; lra).
  induction Sizes as [|w bin Hw _ IH]; simpl in *; [lra|]. specialize (IH ltac:(lra)).
  set (s := sum (map _ bin)) in *. unfold full_score. compare_weights; simpl; lra.
Qed.

(** A color whose edges all weigh at least a scores 1, or 2 if it is blocked. *)
Lemma full_score_color a w others : Forall (Qle a) (w :: others) ->
  1 + one_if (negb (Qle_bool (sum (w :: others) + a) 1)) <= sum (map (full_score a) (w :: others)).
Proof.
  intros [Hw Others]%Forall_cons_iff. destruct Others as [|x rest Hx _]; simpl.
  - unfold full_score. compare_weights; simpl; lra.
  - pose proof (sum_nonneg (full_score a) rest (fun x _ => full_score_nonneg a x)).
    set (s := sum (map _ rest)) in *. unfold full_score. compare_weights; simpl; lra.
Qed.

(** * The score at the other end *)

Definition far_score (a w : Q) : Q :=
  if Qle_bool w (1#10) then 0
  else if negb (Qle_bool a w) then 1
  else if Qle_bool w ((2#3) - a) then 4
  else if Qle_bool w (1 - a) then 5 else 9.

Lemma far_score_cases a w : 3#10 < a <= 1#3 ->
  let s := far_score a w in
  s == 0 /\ w <= 1#10 \/ s == 1 /\ 1#10 < w < a \/ s == 4 /\ a <= w <= (2#3) - a \/
  s == 5 /\ (2#3) - a < w <= 1 - a \/ s == 9 /\ 1 - a < w.
Proof. intros Ha. unfold far_score. compare_weights; simpl; lra. Qed.

Lemma far_score_nonneg a w : 0 <= far_score a w.
Proof. unfold far_score. compare_weights; simpl; lra. Qed.

(** A bin has i, j, k and l edges that score 1, 4, 5 and 9. *)
Lemma far_score_census a bin : 3#10 < a <= 1#3 -> Forall (Qle 0) bin ->
  exists i j k l : nat,
    let least := (1#10) * i + a * j + ((2#3) - a) * k + (1 - a) * l in
    sum (map (far_score a) bin) == i + 4 * j + 5 * k + 9 * l /\
    least <= sum bin /\ (0 < i + k + l -> least < sum bin).
Proof.
  intros Ha. induction 1 as [|w bin Hw _ (i & j & k & l & Score & Least & Strict)]; simpl.
  - exists 0%nat, 0%nat, 0%nat, 0%nat. rewrite fraction_0. lra.
  - destruct (far_score_cases a w Ha) as [H|[H|[H|[H|H]]]];
      [exists i, j, k, l|exists (S i), j, k, l|exists i, (S j), k, l|exists i, j, (S k), l
      |exists i, j, k, (S l)]; rewrite ?fraction_S; lra.
Qed.

Lemma far_score_bin a bin : 3#10 < a <= 1#3 ->
  Forall (Qle 0) bin -> sum bin <= 1 -> sum (map (far_score a) bin) <= 13.
Proof.
  intros Ha Sizes Fits. destruct (far_score_census a bin Ha Sizes) as (i & j & k & l & -> & Least & Strict).
  assert (Thirtieths : (3 * i + 9 * j + 10 * k + 20 * l < 30)%nat).
  { apply fraction_lt. rewrite !fraction_add, !fraction_mul.
    change (3 * i + 9 * j + 10 * k + 20 * l < 30).
    pose proof (fraction_nonneg i). pose proof (fraction_nonneg j).
    pose proof (fraction_nonneg k). pose proof (fraction_nonneg l).
    assert ((1#3) * k <= ((2#3) - a) * k /\ (2#3) * l <= (1 - a) * l) by (clear Strict; split; nra).
    assert (j == 0 /\ a * j == 0 \/ (3#10) * j < a * j).
    { clear Strict Least. destruct (Qlt_le_dec 0 j); [right|left; split]; nra. }
    lra. }
  assert ((i + 4 * j + 5 * k + 9 * l <= 13 \/ i = 0 /\ j = 1 /\ k = 2 /\ l = 0)%nat)
    as [Small%fraction_le|(-> & -> & -> & ->)] by lia.
  - now rewrite !fraction_add, !fraction_mul in Small.
  - revert Strict. rewrite !fraction_S, fraction_0. lra.
Qed.

(** A blocked color has at most one skeleton edge, and other edges between a and 1/3. It scores 9. *)
Lemma far_score_color a skeleton others : 3#10 < a <= 1#3 ->
  (length skeleton <= 1)%nat -> Forall (fun w => a <= w <= 1#3) others ->
  1 < sum (skeleton ++ others) + a -> Forall (Qlt (1#10)) skeleton ->
  9 <= sum (map (far_score a) (skeleton ++ others)).
Proof.
  intros Ha Single Others Blocked Heavy. rewrite map_app. rewrite sum_app in *.
  assert (Four : forall w, a <= w <= 1#3 -> far_score a w == 4).
  { intros w Hw. pose proof (far_score_cases a w Ha). cbv zeta in *. lra. }
  assert (let s := sum (map (far_score a) others) in
          s == 0 /\ sum others <= 0 \/ s == 4 /\ sum others <= 1#3 \/ s == 8 /\ sum others <= 2#3 \/ 12 <= s).
  { clear Blocked. induction Others as [|w rest Hw _ IH]; simpl in *; [|rewrite (Four w Hw)]; lra. }
  destruct Heavy as [|w [|] Hw _]; simpl in *; [lra| |lia].
  pose proof (far_score_cases a w Ha). cbv zeta in *. lra.
Qed.

(** * Eliminating the numbers p and q of blocked colors *)

Lemma eliminate_blocked a n k p q : a < 1#2 -> 0 < a -> k <= p + q ->
  (1 - 2 * a) * p + a * k + a <= n -> (1 - a) * q + a <= n -> k * ((1 - a) * (1 - a)) < n * (2 - 3 * a).
Proof.
  intros Half Positive Covered Full Far.
  assert (0 < (1 - a) * (n - ((1 - 2 * a) * p + a * k))) by (apply Qmult_lt_0_compat; lra).
  assert (0 < (1 - 2 * a) * (n - (1 - a) * q)) by (apply Qmult_lt_0_compat; lra).
  assert (0 <= (1 - a) * (1 - 2 * a) * (p + q - k)) by (repeat apply Qmult_le_0_compat; lra).
  lra.
Qed.

Lemma below_nine_fourths a n k : 0 <= n -> k * ((1 - a) * (1 - a)) < n * (2 - 3 * a) -> k < (9#4) * n.
Proof.
  intros Hn H. apply Qnot_le_lt. intros Large.
  assert (Square : forall x, 0 <= x * x) by (intros; nra).
  assert (0 <= n * ((1 - 3 * a) * (1 - 3 * a))) by now apply Qmult_le_0_compat.
  assert (0 <= (k - (9#4) * n) * ((1 - a) * (1 - a))) by (apply Qmult_le_0_compat; [lra|easy]).
  lra.
Qed.

Lemma above_one_fourth a n k :
  0 <= n -> (20#9) * n <= k -> k * ((1 - a) * (1 - a)) < n * (2 - 3 * a) -> 1#4 < a.
Proof.
  intros Hn Large H. apply Qnot_le_lt. intros Light.
  assert (0 <= n * (1 - 4 * a) * (2 - 5 * a)) by (repeat apply Qmult_le_0_compat; lra).
  assert (0 <= (k - (20#9) * n) * (1 - a) * (1 - a)) by (repeat apply Qmult_le_0_compat; lra).
  lra.
Qed.
