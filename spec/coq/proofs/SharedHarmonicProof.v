(** The bound of Shared Harmonic. Enough edges go to the side to relieve the main colors, and few enough that
    they need few side colors. *)
From Wec Require Export SharedHarmonicTracks Renumbering.

(** * The share that goes to the side *)

Definition in_lane (k : nat) (g : graph) : graph := filter (fun e => lane_of (weight e) =? k) g.
Definition edges_between (g : graph) (v u : nat) : nat := length (filter (fun e => other_end v e =? u) (edges_at g v)).

Lemma edges_between_app g g' v u : edges_between (g ++ g') v u = edges_between g v u + edges_between g' v u.
Proof. unfold edges_between, edges_at. now rewrite !filter_app, app_length. Qed.
Lemma edges_between_one e v u : edges_between [e] v u = if touches v e && (other_end v e =? u) then 1 else 0.
Proof. unfold edges_between. simpl. destruct (touches v e); simpl; [destruct (_ =? u)|]; easy. Qed.

Lemma earlier_in_lane g e v : src e <> dst e -> touches v e = true ->
  length (filter (same_pair_and_lane e) g) = edges_between (in_lane (lane_of (weight e)) g) v (other_end v e).
Proof.
  intros Ends T%touches_iff. induction g as [|f g IH]; [easy|]. simpl. unfold same_pair_and_lane at 1.
  destruct (lane_of (weight f) =? _); [rewrite andb_true_r|now rewrite andb_false_r].
  change (f :: in_lane ?k g) with ([f] ++ in_lane k g). rewrite edges_between_app, edges_between_one, <- IH.
  replace (touches v f && _) with (touches (src e) f && touches (dst e) f); [now destruct (_ && _)|].
  apply eq_true_iff_eq. rewrite !andb_true_iff, !touches_iff, Nat.eqb_eq. unfold other_end. clear IH.
  destruct (Nat.eqb_spec (src e) v), (Nat.eqb_spec (src f) v); lia.
Qed.

(** Of a pair's n edges in a lane of period p, the side gets n/p, rounded up. *)
Lemma share_of_pair k g v u : k = 1 \/ k = 2 -> valid g -> let n := edges_between (in_lane k g) v u in
  n <= lane_period k * edges_between (sent k g) v u < n + lane_period k.
Proof.
  intros Lane. cbv zeta. induction g as [|e g IH] using rev_ind; [now destruct Lane as [-> | ->]; cbv; lia|].
  intros (Old%IH & Ends & _)%valid_snoc. clear IH. unfold in_lane. rewrite sent_snoc, filter_app, !edges_between_app.
  fold (in_lane k g). cbn [filter]. destruct (Nat.eqb_spec (lane_of (weight e)) k) as [E|Other].
  2: { destruct (Nat.eqb_spec (track_for g e) k); [destruct (track_for_cases g e); lia|now rewrite !Nat.add_0_r]. }
  destruct (touches v e && (other_end v e =? u)) eqn:Pair.
  2: { destruct (_ =? k); now rewrite edges_between_one, Pair, !Nat.add_0_r. }
  pose proof Pair as [T U%Nat.eqb_eq]%andb_true_iff. unfold track_for. rewrite (earlier_in_lane g e v), E, U by easy.
  set (n := edges_between (in_lane k g) v u) in *.
  assert (Period : lane_period k <> 0) by (unfold lane_period; lia).
  generalize (Nat.div_mod n _ Period), (Nat.mod_upper_bound n _ Period).
  generalize (n mod lane_period k), (n / lane_period k). intros [|rest] whole; clear E U;
    destruct Lane as [-> | ->]; cbn [Nat.eqb]; rewrite edges_between_one, Pair;
    change (edges_between [] v u) with 0; unfold lane_period in *; lia.
Qed.

Lemma degree_by_neighbors g part v : incl part g ->
  length (edges_at part v) = list_sum (map (edges_between part v) (neighbors g v)).
Proof.
  induction part as [|e part IH]; [intros _; now induction (neighbors g v)|]. intros [Inside Rest%IH]%incl_cons_inv.
  assert (One : forall us, NoDup us -> list_sum (map (edges_between (e :: part) v) us) =
            (if touches v e && member (other_end v e) us then 1 else 0) + list_sum (map (edges_between part v) us)).
  { induction 1 as [|u us New _ Step]; simpl; [now rewrite andb_false_r|].
    rewrite Step, (edges_between_app [e] part v u : edges_between (e :: part) v u = _), edges_between_one.
    destruct (touches v e); simpl; [|lia].
    destruct (Nat.eqb_spec (other_end v e) u), (member_spec (other_end v e) us); simpl; congruence || lia. }
  rewrite One, <- Rest by apply distinct_NoDup. simpl. destruct (touches v e) eqn:T; [|easy].
  rewrite (proj2 (member_In _ _)); [easy|]. now apply distinct_In, in_map, filter_In.
Qed.

Lemma share_of_vertex k g v : k = 1 \/ k = 2 -> valid g -> let n := length (edges_at (in_lane k g) v) in
  n <= lane_period k * length (edges_at (sent k g) v) <= n + (lane_period k - 1) * length (neighbors g v).
Proof.
  intros Lane Valid. cbv zeta. rewrite !(degree_by_neighbors g); [|now intros e []%sent_In|apply incl_filter].
  induction (neighbors g v) as [|u us IH]; cbn [map length]; [simpl; lia|].
  change (list_sum (?x :: ?l)) with (x + list_sum l). pose proof (share_of_pair k g v u Lane Valid) as Pair.
  cbv zeta in Pair. unfold lane_period in *. destruct Lane as [-> | ->]; lia.
Qed.

(** * The edges of each track at a vertex *)

Definition total_at (f : Q -> Q) (g : graph) (v : nat) : Q := sum (map f (map weight (edges_at g v))).

Lemma lane_marks_at k g v : (total_at (lane_mark k) g v == length (edges_at (in_lane k g) v))%Q.
Proof.
  unfold total_at, lane_mark. induction g as [|e g IH]; [easy|]. simpl.
  destruct (lane_of (weight e) =? k) eqn:E; simpl; destruct (touches v e); simpl; rewrite ?E, ?fraction_S; lra.
Qed.

Lemma value_by_tracks g v : valid g ->
  (total_at shared_value g v ==
   total_at shared_value (sent 0 g) v + length (edges_at (sent 1 g) v) + (1#2) * length (edges_at (sent 2 g) v))%Q.
Proof.
  unfold total_at, edges_at. induction g as [|e g IH] using rev_ind; [easy|].
  intros (Old%IH & _ & [One Two]%lane_value)%valid_snoc. clear IH.
  rewrite !sent_snoc, !filter_app, !map_app, !sum_app, !app_length, !fraction_add, Old. clear Old.
  destruct (track_for_cases g e) as [->|[Lane [E|E]]]; [|rewrite E in *..]; simpl; destruct (touches v e); simpl;
    rewrite ?fraction_S, ?fraction_0; try lra; [rewrite One by easy|rewrite Two by easy]; lra.
Qed.

Section Vertex.
  Variables (g : graph) (v m t : nat).
  Hypotheses (Valid : valid g) (Fits : fits_bins m (map weight (edges_at g v))) (Few : length (neighbors g v) <= t).

  Lemma main_colors_at : (length (colors_at (track 0 g) v) <= (1399#924) * m + (1963#360) * t)%Q.
  Proof.
    rewrite track_online. eapply Qle_trans; [apply (main_colors_by_value (sent 0 g) v t); [now apply sent_valid|]|].
    { rewrite <- Few. apply NoDup_incl_length; [apply distinct_NoDup|].
      intros u (e & [H _]%sent_In & Ends)%adjacent_iff. apply adjacent_iff. eauto. }
    apply Qplus_le_l. eapply Qle_trans; [|apply shared_worth_of_bins, Fits; now apply weights_at_unit].
    assert (Worth : (total_at shared_worth g v ==
      total_at shared_value g v - (1#7) * total_at (lane_mark 1) g v - (1#28) * total_at (lane_mark 2) g v)%Q).
    { unfold total_at. generalize (map weight (edges_at g v)). clear.
      induction l; simpl; [|unfold shared_worth at 1]; lra. }
    rewrite value_by_tracks, !lane_marks_at in Worth by exact Valid.
    destruct (share_of_vertex 1 g v) as [One%fraction_le _], (share_of_vertex 2 g v) as [Two%fraction_le _]; auto.
    rewrite fraction_mul in One, Two. change (fraction (lane_period 1)) with 7%Q in One.
    change (fraction (lane_period 2)) with 14%Q in Two. unfold total_at in Worth. lra.
  Qed.

  Lemma side_edges_at k : k = 1 \/ k = 2 -> 14 * length (edges_at (sent k g) v) <= 2 * m + 13 * t.
  Proof.
    intros Lane. pose proof (lane_marks_of_bins k m _ Lane (weights_at_unit g v Valid) Fits) as Count.
    fold (total_at (lane_mark k) g v) in Count. rewrite lane_marks_at, <- fraction_mul, <- fraction_le in Count.
    destruct (share_of_vertex k g v Lane Valid) as [_ Share]. unfold lane_period in Share.
    destruct Lane as [-> | ->]; lia.
  Qed.
End Vertex.

(** * The claim *)

Theorem shared_harmonic_is_proper : forall g, valid g -> proper_coloring g (color_shared_harmonic g).
Proof.
  intros g Valid. rewrite <- (online_edges two_palette_rule g) at 1.
  apply renumbered_proper; [now rewrite online_edges|]. intros v c. now apply two_palettes_proper.
Qed.

Theorem shared_harmonic_is_online : forall g, color_shared_harmonic g = online shared_harmonic_rule g.
Proof.
  induction g as [|e g IH] using rev_ind; [easy|]. rewrite online_snoc. unfold shared_harmonic_rule at 2.
  rewrite online_edges, <- IH. unfold color_shared_harmonic. rewrite online_snoc.
  edestruct renumbered_snoc as [d ->]. rewrite map_app. simpl. now rewrite last_last.
Qed.

Theorem shared_harmonic_proof : shared_harmonic.
Proof.
  split; [exact shared_harmonic_is_online|]. intros g m t Valid Positive Fits Few.
  split; [now apply shared_harmonic_is_proper|].
  assert (g = [] \/ 1 <= t) as [->|Neighbor]; [|apply Nat.le_0_l|].
  { destruct g as [|e g]; [now left|right]. rewrite <- (Few (src e)). unfold neighbors. simpl.
    rewrite touches_src. simpl. lia. }
  (* No vertex has more main colors than [main], or more edges of one side track than [side]. *)
  set (main := floor ((1399#924) * m + (1963#360) * t)). set (side := (2 * m + 13 * t) / 14).
  assert (Sides : forall k, k = 1 \/ k = 2 -> highest (online fresh_color (sent k g)) <= 2 * side - 1).
  { intros k Lane. apply fresh_colors_highest. intros v. now apply Nat.div_le_lower_bound, side_edges_at. }
  eapply Nat.le_trans; [apply renumbered_highest, (two_palettes_colors g (2 * main - 1) (2 * side - 1))|].
  - rewrite track_online. apply highest_by_vertices. intros v. apply le_floor.
    pose proof (main_colors_at g v m t Valid (Fits v) (Few v)) as Main. now rewrite track_online in Main.
  - rewrite track_online. apply Sides. auto.
  - rewrite track_online. apply Sides. auto.
  - rewrite app_length, !map_length, !seq_length. unfold shared_harmonic_bound.
    assert (1 <= side) by (apply Nat.div_le_lower_bound; lia).
    apply fraction_le in Positive. change (1 <= m)%Q in Positive. pose proof (fraction_nonneg t).
    assert (1 <= main) by (apply le_floor; change (fraction 1) with 1%Q; lra).
    enough (2 * main + 2 * side < S (floor ((1531#462) * m) + 13 * t)) by lia.
    assert (Main : (main <= (1399#924) * m + (1963#360) * t)%Q) by (apply floor_le; lra).
    assert (Side : 14 * side <= 2 * m + 13 * t) by now apply Nat.mul_div_le.
    apply fraction_le in Side. apply fraction_lt. pose proof (lt_floor_succ ((1531#462) * m)). clearbody main side.
    rewrite fraction_S. rewrite !fraction_add, !fraction_mul in *.
    change (fraction 2) with 2%Q in *. change (fraction 13) with 13%Q in *. change (fraction 14) with 14%Q in *. lra.
Qed.
