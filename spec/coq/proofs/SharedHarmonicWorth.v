(** What the edges are worth under Shared Harmonic, and how that bounds the main colors at a vertex. *)
From Wec Require Export OnlineCounts SharedHarmonic.
Local Open Scope Q_scope.

(** * Values *)

(** A closed main color holds a value of at least 1. *)
Definition shared_price (k : nat) : price :=
  nth (pred k) [Share 1; Share 2; Share 3; Share 4; Share 5; Share 6; Rate (7#6)] (Rate (12#11)).
Definition shared_value (w : Q) : Q := priced (shared_price (type_of shared_scheme w)) w.
Definition least_shared_value : nat -> Q := least_priced shared_scheme shared_price.

Lemma shared_type_between w : 0 <= w <= 1 ->
  type_bottom shared_scheme (type_of shared_scheme w) < w <= type_top shared_scheme (type_of shared_scheme w).
Proof. intros []. apply type_of_between; auto. repeat constructor; easy. Qed.

(** Goes through the eight types, given that [k] is one of them. *)
Local Ltac each_type k Range :=
  simpl in Range; destruct k as [|[|[|[|[|[|[|[|[|k]]]]]]]]]; [exfalso; lia|clear Range..|exfalso; lia].
(** Goes through the types of the weight [w], each with its boundaries. *)
Local Ltac by_type w Unit :=
  let k := fresh "k" in let Between := fresh "Between" in let Range := fresh "Range" in
  generalize (shared_type_between w Unit), (type_of_range shared_scheme w); unfold shared_value;
  generalize (type_of shared_scheme w); intros k Between Range; each_type k Range;
  unfold type_bottom, type_top in Between; simpl in Between.

Lemma shared_value_least w : 0 <= w <= 1 -> 0 <= least_shared_value (type_of shared_scheme w) <= shared_value w.
Proof. intros Unit. unfold least_shared_value, least_priced. by_type w Unit; simpl; lra. Qed.
Lemma shared_value_nonneg w : 0 <= w <= 1 -> 0 <= shared_value w.
Proof. intros H%shared_value_least. lra. Qed.

(** * Worth *)

Lemma lane_of_cases w :
  lane_of w = 0%nat /\ (w <= 1#3 \/ 3#8 < w <= 1#2 \/ 5#8 < w) \/
  lane_of w = 1%nat /\ 1#2 < w <= 5#8 \/ lane_of w = 2%nat /\ 1#3 < w <= 3#8.
Proof.
  unfold lane_of. destruct (Qle_bool_spec w (1#3)); [auto|]. destruct (Qle_bool_spec w (3#8)); [auto|].
  destruct (Qle_bool_spec w (1#2)); [auto 6|]. destruct (Qle_bool_spec w (5#8)); auto.
Qed.

Lemma lane_value w : 0 <= w <= 1 ->
  (lane_of w = 1%nat -> shared_value w == 1) /\ (lane_of w = 2%nat -> shared_value w == 1#2).
Proof.
  intros Unit. destruct (lane_of_cases w) as [[-> _]|[[-> Lane]|[-> Lane]]]; split; try discriminate; intros _;
    by_type w Unit; simpl; lra.
Qed.

Definition lane_mark (lane : nat) (w : Q) : Q := if lane_of w =? lane then 1 else 0.
(** An edge of a lane is worth less than its value, since one in every period takes no main color. *)
Definition shared_worth (w : Q) : Q := shared_value w - (1#7) * lane_mark 1 w - (1#28) * lane_mark 2 w.

Lemma shared_worth_table x : 0 <= x <= 1 -> let y := shared_worth x in
  x <= 1#12 /\ y <= (12#11) * x \/ 1#12 < x <= 1#7 /\ y <= (7#6) * x \/
  1#7 < x <= 1#6 /\ y <= 1#6 \/ 1#6 < x <= 1#4 /\ y <= (5#4) * x \/ 1#4 < x <= 1#3 /\ y <= 1#3 \/
  1#3 < x <= 3#8 /\ y <= 13#28 \/ 3#8 < x <= 1#2 /\ y <= 1#2 \/ 1#2 < x <= 5#8 /\ y <= 6#7 \/ 5#8 < x /\ y <= 1.
Proof.
  intros Unit. unfold shared_worth, lane_mark.
  destruct (lane_of_cases x) as [[-> [Lane|[Lane|Lane]]]|[[-> Lane]|[-> Lane]]]; by_type x Unit;
    try (exfalso; lra); simpl; repeat first [left; lra|right]; lra.
Qed.

Local Ltac by_table x Unit := destruct (shared_worth_table x Unit) as [?|[?|[?|[?|[?|[?|[?|[?|?]]]]]]]].
(** Either all the items are worth at most [rate] times their weight, or an item [x] above [limit] comes out.
    What remains are the rows of the table that [x] can be in. *)
Local Ltac take_out limit rate bin Sizes Rest :=
  let x := fresh "x" in let Unit := fresh "Unit" in
  destruct (take_out_above shared_worth limit rate bin) as [?|(x & ? & Unit & ? & Rest & ? & ? & ?)];
    [intros x Unit ?; by_table x Unit; lra|exact Sizes|lra|by_table x Unit; try (exfalso; lra)].

Section Bin.
  Let total bin := sum (map shared_worth bin).

  Lemma shared_twelfth bin : unit_sizes bin -> sum bin <= 1#12 -> total bin <= (12#11) * sum bin.
  Proof. unfold total. intros Sizes Load. take_out (1#12) (12#11) bin Sizes Rest. Qed.
  Lemma shared_seventh bin : unit_sizes bin -> sum bin <= 1#7 -> total bin <= (7#6) * sum bin.
  Proof. unfold total. intros Sizes Load. take_out (1#7) (7#6) bin Sizes Rest. Qed.
  Lemma shared_quarter bin : unit_sizes bin -> sum bin <= 1#4 -> total bin <= (5#4) * sum bin.
  Proof. unfold total. intros Sizes Load. take_out (1#4) (5#4) bin Sizes Rest. Qed.
  Lemma shared_sixth bin : unit_sizes bin -> sum bin <= 1#6 -> total bin <= 89#462.
  Proof.
    unfold total. intros Sizes Load.
    take_out (1#12) (12#11) bin Sizes Rest; apply shared_twelfth in Rest; unfold total in *; lra.
  Qed.
  Lemma shared_three_eighths bin : unit_sizes bin -> sum bin <= 3#8 -> total bin <= 475#924.
  Proof.
    unfold total. intros Sizes Load. take_out (1#3) (4#3) bin Sizes Rest.
    apply shared_twelfth in Rest; unfold total in *; lra.
  Qed.
  Lemma shared_half bin : unit_sizes bin -> sum bin <= 1#2 -> total bin <= 607#924.
  Proof.
    unfold total. intros Sizes Load. take_out (1#4) (5#4) bin Sizes Rest;
      [apply shared_quarter in Rest|apply shared_sixth in Rest|apply shared_seventh in Rest]; unfold total in *; lra.
  Qed.
  (** The worst bin has one edge of each lane, and fills the last sixth as well as it can be filled. *)
  Lemma shared_worth_of_bin bin : unit_sizes bin -> sum bin <= 1 -> total bin <= 1399#924.
  Proof.
    unfold total. intros Sizes Load. take_out (1#2) (3#2) bin Sizes Rest;
      [apply shared_half in Rest|apply shared_three_eighths in Rest]; unfold total in *; lra.
  Qed.
End Bin.

Lemma shared_worth_of_bins (m : nat) sizes : unit_sizes sizes -> fits_bins m sizes ->
  sum (map shared_worth sizes) <= (1399#924) * m.
Proof.
  intros Sizes. apply fits_bins_value; [easy|]. intros bin Part. apply shared_worth_of_bin. intros x H. auto.
Qed.

(** A bin holds at most one edge of lane 1, and two of lane 2. *)
Lemma lane_marks_of_bins lane (m : nat) sizes : (lane = 1 \/ lane = 2)%nat -> unit_sizes sizes ->
  fits_bins m sizes -> sum (map (lane_mark lane) sizes) <= lane * m.
Proof.
  intros Lane Sizes. apply fits_bins_value; [apply fraction_nonneg|]. intros bin Part Load.
  assert (Count : exists n : nat, sum (map (lane_mark lane) bin) == n /\ 0 <= sum bin /\
                    (n = 0%nat \/ n < (1 + lane) * sum bin)).
  { clear Load. induction bin as [|x bin IH]; [exists 0%nat; now repeat split; auto|].
    apply incl_cons_inv in Part as [Unit%Sizes (n & Marks & Positive & Heavy)%IH]. clear IH.
    pose proof (fraction_nonneg lane). simpl. unfold lane_mark at 1. destruct (Nat.eqb_spec (lane_of x) lane) as [E|].
    - assert (1 < (1 + lane) * x).
      { destruct (lane_of_cases x) as [[L _]|[[L ?]|[L ?]]]; rewrite <- E, L, ?fraction_S, ?fraction_0; lia || lra. }
      exists (S n). rewrite fraction_S. repeat split; [lra|lra|right].
      destruct Heavy as [->|]; rewrite ?fraction_0; nra.
    - exists n. repeat split; [lra|lra|]. destruct Heavy; [now left|right; nra]. }
  destruct Count as (n & -> & _ & [->|Heavy]); [apply fraction_nonneg|].
  apply fraction_le, Nat.lt_succ_r, fraction_lt. rewrite fraction_S. pose proof (fraction_nonneg lane). nra.
Qed.

(** * The main colors at a vertex *)

Section MainColors.
  Variables (g : graph) (v t : nat).
  Hypotheses (Valid : valid g) (Few : (length (neighbors g v) <= t)%nat).
  Let h := color_online shared_scheme g.
  Let held c := sum (map shared_value (bin_at h v c)).

  Lemma closed_main_colors : length (closed_at shared_scheme h v) <= sum (map held (closed_at shared_scheme h v)).
  Proof.
    rewrite <- (Qmult_1_l (length _)), <- sum_const. apply sum_le. intros c H%closed_at_superseded.
    apply superseded_refuses in H as (f & w & Hf & Tf & Kind & Unit & Over); [|exact Valid].
    apply (priced_full shared_scheme shared_price) with (w := w); auto.
    - apply shared_type_between.
    - intros k Range. clear - Range. each_type k Range; easy.
    - now apply bin_at_unit.
    - intros x (e & He & Te & <-)%bin_at_In. rewrite <- Kind.
      now apply same_type, (one_class_per_color shared_scheme g Valid v c).
  Qed.

  (** An open color holds at least one edge. So those of one neighbor fall short of 1 by at most 1963/360 in all. *)
  Lemma open_main_colors :
    length (open_at shared_scheme h v) <= sum (map held (open_at shared_scheme h v)) + (1963#360) * t.
  Proof.
    pose proof (open_charge (fun k => 1 - least_shared_value k) shared_scheme g v t Valid Few) as Charge.
    lapply Charge; [clear Charge|intros k Range; clear - Range; each_type k Range; easy]. fold h. cbv zeta.
    set (short := sum (map _ (seq 1 _))). setoid_replace short with (1963#360) by reflexivity. clear short.
    assert (Least : forall c, In c (open_at shared_scheme h v) ->
              least_shared_value (type_at shared_scheme h v c) <= held c).
    { intros c [[H T]%first_edge_spec _]%open_at_spec; [|exact Valid]. fold h in H, T. unfold type_at, held.
      pose proof (bin_at_unit shared_scheme g v c Valid) as Sizes. fold h in Sizes.
      assert (Inside : In (weight (first_edge h v c)) (bin_at h v c)) by (apply bin_at_In; eauto).
      pose proof (shared_value_least _ (Sizes _ Inside)). apply in_split in Inside as (front & back & E).
      rewrite E in *. rewrite map_app, sum_app. cbn [map]. change (sum (?x :: ?l)) with (x + sum l).
      enough (0 <= sum (map shared_value front) /\ 0 <= sum (map shared_value back)) by lra.
      split; apply sum_nonneg; intros; apply shared_value_nonneg, Sizes; auto with datatypes. }
    apply sum_le in Least.
    assert (Split : forall (f : nat -> Q) l, sum (map (fun c => 1 - f c) l) == length l - sum (map f l)).
    { induction l; simpl; rewrite ?fraction_0, ?fraction_S; lra. }
    rewrite Split. lra.
  Qed.

  Lemma main_colors_by_value :
    length (colors_at h v) <= sum (map shared_value (map weight (edges_at g v))) + (1963#360) * t.
  Proof.
    pose proof closed_main_colors. pose proof open_main_colors.
    pose proof (bins_worth _ shared_scheme g v _ Valid shared_value_nonneg (closed_and_open_NoDup shared_scheme h v))
      as Total.
    fold h in Total. fold held in Total. rewrite map_app, sum_app in Total.
    pose proof (closed_or_open shared_scheme h v) as Count%fraction_le. rewrite fraction_add in Count. lra.
  Qed.
End MainColors.
