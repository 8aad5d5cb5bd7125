(** The value of a weight under the harmonic and the compact scheme, and Lemma B. *)
From Coq Require Import Sorted.
From Wec Require Export Basics.
Local Open Scope Q_scope.

Definition unit_sizes (sizes : list Q) : Prop := forall x, In x sizes -> 0 <= x <= 1.

(** Values for the scheme [s], whose types below 1/2 fall short of 1 by at most [slack] in all. *)
Record valuation (s : scheme) (slack : nat) := {
  value : Q -> Q;
  least_value : nat -> Q;
  (** Lemma B. *)
  value_of_bin : forall bin, unit_sizes bin -> sum bin <= 1 -> sum (map value bin) <= rho;
  (** A bin of one type is full once another item of that type does not fit. *)
  value_of_full : forall bin w, unit_sizes bin -> 0 <= w <= 1 ->
    (forall x, In x bin -> type_of s x = type_of s w) -> 1 < sum bin + w -> 1 <= sum (map value bin);
  least_value_le : forall w, 0 <= w <= 1 -> least_value (type_of s w) <= value w;
  least_value_heavy : least_value 1 == 1;
  least_value_light : forall k, (2 <= k <= S (length s))%nat -> 0 <= least_value k <= 1#2;
  shortfalls : sum (map (fun k => 1 - least_value k) (seq 2 (length s))) <= slack }.
Arguments value {s slack}.
Arguments least_value {s slack}.
Arguments value_of_bin {s slack}.
Arguments value_of_full {s slack}.
Arguments least_value_le {s slack}.
Arguments least_value_heavy {s slack}.
Arguments least_value_light {s slack}.
Arguments shortfalls {s slack}.

(** * Types *)

Lemma type_of_range s w : (1 <= type_of s w <= S (length s))%nat.
Proof. unfold type_of. induction s as [|b s IH]; simpl; [|destruct (Qle_bool w b); simpl]; lia. Qed.

(** A weight lies between the two boundaries of its type. *)
Lemma type_of_between s w : StronglySorted (fun a b => b <= a) s -> 0 <= w -> forall top, w <= top ->
  nth (type_of s w) (top :: s) (-1) < w <= nth (pred (type_of s w)) (top :: s) (-1).
Proof.
  intros Sorted Positive. unfold type_of. induction Sorted as [|b s _ IH Below]; intros top Top.
  - simpl. lra.
  - cbn [filter]. destruct (Qle_bool_spec w b) as [Within|Above]; [exact (IH b Within)|].
    replace (filter (Qle_bool w) s) with (@nil Q); [simpl; lra|].
    clear IH. induction Below as [|a s]; simpl; [easy|]. destruct (Qle_bool_spec w a); [lra|easy].
Qed.

(** * What every valuation gives *)

Section Valuation.
  Context {s slack} (V : valuation s slack).

  Lemma least_value_range k : (1 <= k <= S (length s))%nat -> 0 <= least_value V k <= 1.
  Proof.
    intros H. destruct (Nat.eq_dec k 1) as [->|]; [rewrite least_value_heavy; lra|].
    enough (0 <= least_value V k <= 1#2) by lra. apply least_value_light. lia.
  Qed.
  Lemma value_nonneg w : 0 <= w <= 1 -> 0 <= value V w.
  Proof. intros H%(least_value_le V). pose proof (least_value_range _ (type_of_range s w)). lra. Qed.

  (** A bin is worth at least any one of its items. With type 1 that makes it full. *)
  Lemma value_of_nonempty bin w :
    unit_sizes bin -> In w bin -> least_value V (type_of s w) <= sum (map (value V) bin).
  Proof.
    intros Sizes H. pose proof (least_value_le V w (Sizes w H)).
    apply in_split in H as (front & back & ->). rewrite map_app, sum_app. simpl.
    enough (0 <= sum (map (value V) front) /\ 0 <= sum (map (value V) back)) by lra.
    split; apply sum_nonneg; intros; apply value_nonneg, Sizes; auto with datatypes.
  Qed.

  Lemma value_of_bins m sizes : unit_sizes sizes -> fits_bins m sizes -> sum (map (value V) sizes) <= rho * m.
  Proof.
    intros Sizes. apply fits_bins_value; [easy|].
    intros bin Part. apply value_of_bin. intros x H. auto.
  Qed.
End Valuation.

(** * Lemma B *)

Section LemmaB.
  Variable worth : Q -> Q.
  Hypothesis envelope : forall x, 0 <= x <= 1 ->
    worth x <= 1 /\ (x <= 1#2 -> worth x <= 1#2) /\ (x <= 1#2 -> worth x <= (3#2) * x) /\
    (x <= 1#3 -> worth x <= (4#3) * x) /\ (x <= 1#6 -> worth x <= (12#11) * x + (5#462)) /\
    (x <= 1#12 -> worth x <= (12#11) * x).

  (** Either no item exceeds [limit], or one that does can be taken out. *)
  Lemma take_out_above limit rate bin :
    (forall x, 0 <= x <= 1 -> x <= limit -> worth x <= rate * x) -> unit_sizes bin ->
    sum (map worth bin) <= rate * sum bin \/
    exists x rest, 0 <= x <= 1 /\ limit < x /\ unit_sizes rest /\ 0 <= sum rest /\
      sum bin == x + sum rest /\ sum (map worth bin) == worth x + sum (map worth rest).
  Proof.
    intros Rate. induction bin as [|a bin IH]; intros Sizes; simpl; [left; lra|].
    assert (Unit : 0 <= a <= 1) by (apply Sizes; now left).
    assert (Rest : unit_sizes bin) by (intros x H; apply Sizes; now right).
    destruct (Qlt_le_dec limit a) as [Above|Within].
    - right. exists a, bin. repeat (split; [easy|]). split; [|easy].
      rewrite <- (map_id bin). apply sum_nonneg, Rest.
    - destruct (IH Rest) as [Low|(x & rest & ? & ? & Others & ? & ? & ?)].
      + left. specialize (Rate a Unit Within). lra.
      + right. exists x, (a :: rest). repeat (split; [easy|]). split; [|simpl; lra].
        intros y [<-|Hy]; auto.
  Qed.

  Local Ltac take_out limit rate bin Sizes x rest Rest :=
    let Unit := fresh in
    destruct (take_out_above limit rate bin) as [?|(x & rest & Unit & ? & Rest & ? & ? & ?)];
      [intros ? ?%envelope; tauto|exact Sizes|lra|pose proof (envelope x Unit)].

  Lemma worth_of_twelfth bin : unit_sizes bin -> sum bin <= 1#12 -> sum (map worth bin) <= (12#11) * sum bin.
  Proof. intros Sizes Load. take_out (1#12) (12#11) bin Sizes x rest Rest. lra. Qed.
  Lemma worth_of_sixth bin : unit_sizes bin -> sum bin <= 1#6 -> sum (map worth bin) <= rho - (3#2).
  Proof.
    unfold rho. intros Sizes Load. take_out (1#12) (12#11) bin Sizes x rest Rest.
    apply worth_of_twelfth in Rest; lra.
  Qed.
  Lemma worth_of_half bin : unit_sizes bin -> sum bin <= 1#2 -> sum (map worth bin) <= rho - 1.
  Proof.
    unfold rho. intros Sizes Load. take_out (1#3) (4#3) bin Sizes x rest Rest.
    apply worth_of_sixth in Rest; unfold rho in *; lra.
  Qed.
  Lemma worth_of_bin bin : unit_sizes bin -> sum bin <= 1 -> sum (map worth bin) <= rho.
  Proof.
    unfold rho. intros Sizes Load. take_out (1#2) (3#2) bin Sizes x rest Rest.
    apply worth_of_half in Rest; unfold rho in *; lra.
  Qed.
End LemmaB.

(** * Full bins *)

(** Any k items up to 1/k fit, so a bin that refuses one has k. *)
Lemma full_by_count (worth : Q -> Q) (k : positive) bin w :
  (forall x, In x bin -> x <= 1#k /\ 1#k <= worth x) -> w <= 1#k -> 1 < sum bin + w ->
  1 <= sum (map worth bin).
Proof.
  intros Items Small Over.
  pose proof (sum_le (fun x => x) (fun _ => 1#k) bin (fun x H => proj1 (Items x H))) as Load.
  pose proof (sum_le (fun _ => 1#k) worth bin (fun x H => proj2 (Items x H))) as Worth.
  rewrite map_id in Load. rewrite sum_const in Load, Worth.
  assert (Count : 1 < (1#k) * S (length bin)) by (rewrite fraction_S; lra).
  eapply Qle_trans; [|exact Worth]. revert Count.
  unfold Qlt, Qle, Qmult, fraction, inject_Z. cbn [Qnum Qden]. lia.
Qed.

Lemma sum_at_rate (worth : Q -> Q) rate bin :
  (forall x, In x bin -> rate * x <= worth x) -> rate * sum bin <= sum (map worth bin).
Proof.
  intros H%sum_le. eapply Qle_trans; [|exact H]. clear. induction bin; simpl; lra.
Qed.

(** * The two schemes *)

(** The value of a type is either a constant 1/k, or a rate times the weight. *)
Inductive price := Share (k : positive) | Rate (rate : Q).
Definition priced (p : price) (w : Q) : Q := match p with Share k => 1#k | Rate rate => rate * w end.
Definition type_top (s : scheme) (k : nat) : Q := nth (pred k) (1 :: s) (-1).
Definition type_bottom (s : scheme) (k : nat) : Q := nth k (1 :: s) (-1).

Lemma priced_full s (price_of : nat -> price) :
  (forall w, 0 <= w <= 1 -> w <= type_top s (type_of s w)) ->
  (forall k, (1 <= k <= S (length s))%nat ->
     match price_of k with
     | Share n => type_top s k <= 1#n
     | Rate rate => 0 <= rate /\ 1 <= rate * (1 - type_top s k)
     end) ->
  forall bin w, unit_sizes bin -> 0 <= w <= 1 -> (forall x, In x bin -> type_of s x = type_of s w) ->
    1 < sum bin + w -> 1 <= sum (map (fun x => priced (price_of (type_of s x)) x) bin).
Proof.
  intros Top Prices bin w Sizes Small%Top Same Over. specialize (Prices _ (type_of_range s w)).
  destruct (price_of (type_of s w)) as [n|rate] eqn:E.
  - apply (full_by_count _ n bin w); try lra. intros x H. specialize (Top x (Sizes x H)).
    rewrite (Same x H), ?E in *. simpl. lra.
  - eapply Qle_trans; [|apply (sum_at_rate _ rate)]; [nra|]. intros x H. rewrite (Same x H), E. simpl. lra.
Qed.

Definition harmonic_price (k : nat) : price := if k =? 12 then Rate (12#11) else Share (Pos.of_nat k).
Definition compact_price (k : nat) : price :=
  nth (pred k) [Share 1; Share 2; Share 3; Rate (4#3); Share 6; Rate (7#6)] (Rate (12#11)).
(** The least value of a type is that of its lower boundary. *)
Definition least_priced (s : scheme) (price_of : nat -> price) (k : nat) : Q :=
  priced (price_of k) (nth (pred k) s 0).

(** Goes through the values of [k], which the context must bound. *)
Local Ltac each_type k :=
  destruct k as [|k]; [try (exfalso; lia)|first [exfalso; lia|each_type k]].

Local Ltac valuation_of s price_of :=
  assert (Between : forall w, 0 <= w <= 1 -> type_bottom s (type_of s w) < w <= type_top s (type_of s w))
    by (intros w []; apply type_of_between; auto; repeat constructor; easy);
  apply (Build_valuation s _ (fun x => priced (price_of (type_of s x)) x) (least_priced s price_of));
  [ apply worth_of_bin; intros w Unit; specialize (Between w Unit); pose proof (type_of_range s w) as Range;
    revert Between Range; generalize (type_of s w); intros k Between Range; simpl in Range; each_type k;
    unfold type_bottom, type_top in Between; simpl in Between |- *; repeat split; lra
  | apply priced_full; [apply Between|]; intros k Range; simpl in Range; each_type k; easy
  | intros w Unit; specialize (Between w Unit); pose proof (type_of_range s w) as Range;
    revert Between Range; generalize (type_of s w); intros k Between Range; simpl in Range; each_type k;
    unfold type_bottom, type_top, least_priced in *; simpl in Between |- *; lra
  | easy
  | intros k Range; simpl in Range; each_type k; easy
  | now vm_compute ].

Lemma harmonic_valuation : valuation harmonic 9.
Proof. valuation_of harmonic harmonic_price. Qed.
Lemma compact_valuation : valuation compact 5.
Proof. valuation_of compact compact_price. Qed.
