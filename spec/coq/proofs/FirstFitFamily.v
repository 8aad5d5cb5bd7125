(** The forest on which First-Fit takes 4n + p colors, where n = m - 1 and p = floor(0.193 n).

    The colors are split, in order, into A, P, L and H, of sizes n, p, n - 1 and n. The vertex U has some weight
    in each of them and fits n bins, and the last hub adds m colors. The letters are those of spec/proofs.md. *)
From Wec Require Import FirstFitStripes Reciprocals Adversary.

Section Family.
  Variables n p : nat.
  Hypothesis Large : 2 <= n.
  Hypothesis Share : (p <= 0.193 * n)%Q.

  Lemma n_large : (2 <= n)%Q.
  Proof. now apply (fraction_le 2). Qed.

  (** * The vertices W and Z, whose edges weigh 1 *)

  Definition filled (skip count : nat) : view := stripe 1 (fun _ => 1%Q) skip count ++ [].
  Definition W (i : nat) : view := filled 0 i.
  Local Definition Z : view := filled n p.

  Lemma filled_partner skip count : count <= n -> partner n (W skip) -> partner n (filled skip count).
  Proof.
    intros Few Partner. split.
    - apply (build_stripe n (fun _ => W skip)); [apply leaf_partner|easy|intros i I|intros i I d D];
        unfold W, filled; read_loads; lra.
    - unfold filled. rewrite app_nil_r, stripe_weights. apply (fits_repeat 1 1); easy || lia.
  Qed.
  Lemma W_partner i : i <= n -> partner n (W i).
  Proof. intros Few. apply filled_partner; [easy|apply leaf_partner]. Qed.
  Lemma Z_partner : partner n Z.
  Proof. apply filled_partner; [apply fraction_le; pose proof n_large; lra|now apply W_partner]. Qed.

  (** * The vertices X *)

  (** A level is n grains, and a whole bin is n + j. *)
  Definition grain (j : nat) : Q := / (n + j)%nat.
  Definition level (j : nat) : Q := grain j * n.

  Lemma grain_spec j : (grain j * (n + j) == 1)%Q.
  Proof. unfold grain. rewrite fraction_add. field. pose proof n_large. pose proof (fraction_nonneg j). lra. Qed.
  Lemma level_range j : j < n -> (0 < grain j <= 1 /\ 1 # 2 < level j <= 1)%Q.
  Proof.
    intros Small%fraction_lt. pose proof (grain_spec j). pose proof n_large. pose proof (fraction_nonneg j).
    assert (0 < grain j)%Q by nra. unfold level. nra.
  Qed.

  (** X j has the load [level j] in each color of A and in the first j of L. The first j colors hold it as grains. *)
  Definition X (j : nat) : view :=
    stripe 1 (fun _ => level j) (n + p) j ++ stripe 1 (fun _ => level j) j (n - j) ++
    stripe n (fun _ => grain j) 0 j ++ [].

  Lemma X_partner j : j < n -> partner n (X j).
  Proof.
    intros Small. pose proof (level_range j Small). assert (level j == grain j * n)%Q by easy. split.
    - apply (build_stripe n (fun _ => Z)); [apply (build_stripe n (fun _ => [])); [apply (build_stripe n W)|..]|..].
      1: apply leaf_partner.
      all: intros i I; try intros d D.
      1, 4, 7: split; [auto using Z_partner, leaf_partner; apply W_partner; lia|lra].
      all: unfold Z, W, filled; read_loads; lra.
    - unfold X. rewrite app_nil_r, app_assoc, !map_app, !stripe_weights, <- repeat_app, (Nat.mul_comm j n).
      replace (j * 1 + (n - j) * 1) with n by lia. apply fits_topped_up. pose proof (grain_spec j). lra.
  Qed.

  (** The same loads, in the form that the edges of U need. *)
  Lemma X_load j c : j < n ->
    (1 <= c <= n \/ n + p < c <= n + p + j -> (view_load (X j) c == level j)%Q) /\
    (n + p + j < c -> (view_load (X j) c == 0)%Q).
  Proof. intros Small. unfold X, level. split; intros Range; read_loads; lra. Qed.

  (** * The vertex U *)

  Definition sand : Q := / (20 * n).
  (** It is just too heavy to share a color with a load of [level j]. *)
  Definition light (j : nat) : Q := 1 - level j + sand.
  Definition heavy : Q := level (n - 1).

  Lemma sand_spec : (0 < sand <= 1 # 40 /\ sand * n == 1 # 20)%Q.
  Proof. pose proof n_large. assert (sand * n == 1 # 20)%Q by (unfold sand; field; lra). nra. Qed.

  (** U has one grain of sand in each color of A, and fills P with sand. Its light edges take L, and its heavy
      edges take H. *)
  Definition U_sand : view := stripe (20 * n) (fun _ => sand) n p ++ stripe 1 (fun _ => sand) 0 n ++ [].
  Definition U_light : view := stripe 1 light (n + p) (n - 1) ++ U_sand.
  Definition U : view := stripe 1 (fun _ => heavy) (n + p + (n - 1)) n ++ U_light.

  Lemma sand_fills : (sand * (20 * n)%nat == 1)%Q.
  Proof. rewrite fraction_mul. change (fraction 20) with 20%Q. pose proof sand_spec. lra. Qed.

  Lemma U_sand_buildable : buildable n U_sand.
  Proof.
    pose proof sand_spec. pose proof sand_fills.
    apply (build_stripe n (fun _ => W n)); [apply (build_stripe n W); [apply leaf_partner|..]|..].
    all: intros i I; try intros d D.
    1, 4: split; [apply W_partner; lia|lra].
    all: unfold W, filled; read_loads; lra.
  Qed.

  (** A and the earlier colors of L refuse a light edge at X, and P refuses it at U. *)
  Lemma U_light_buildable : buildable n U_light.
  Proof.
    pose proof sand_spec. pose proof sand_fills. apply (build_stripe n X); [apply U_sand_buildable|..].
    all: intros j J; assert (Small : j < n) by lia; pose proof (level_range j Small).
    - split; [now apply X_partner|unfold light; lra].
    - rewrite (proj2 (X_load j _ Small)) by lia. unfold U_sand, light. read_loads. lra.
    - intros d D. assert (n < d <= n + p \/ 1 <= d <= n \/ n + p < d <= n + p + j) as [InP|AtX] by lia.
      + left. unfold U_sand, light. read_loads. lra.
      + right. rewrite (proj1 (X_load j d Small) AtX). unfold light. lra.
  Qed.

  (** A and L refuse a heavy edge at X, and P and the earlier colors of H refuse it at U. *)
  Lemma U_buildable : buildable n U.
  Proof.
    pose proof sand_fills. assert (Small : n - 1 < n) by lia. pose proof (level_range _ Small).
    apply (build_stripe n (fun _ => X (n - 1))); [apply U_light_buildable|..]; intros i I; unfold heavy.
    - split; [now apply X_partner|lra].
    - rewrite (proj2 (X_load _ _ Small)) by lia. unfold U_light, U_sand. read_loads. lra.
    - intros d D.
      assert ((n < d <= n + p \/ n + p + (n - 1) < d) \/ 1 <= d <= n \/ n + p < d <= n + p + (n - 1))
        as [AtU|AtX] by lia.
      + left. unfold U_light, U_sand. read_loads; lra.
      + right. rewrite (proj1 (X_load _ d Small) AtX). lra.
  Qed.

  Lemma U_shows : shows U (seq 1 (3 * n + p - 1)).
  Proof.
    split; [apply seq_NoDup|]. intros c Range%in_seq. pose proof sand_spec. pose proof sand_fills.
    pose proof (level_range (n - 1) ltac:(lia)). unfold U, U_light, U_sand, heavy. read_loads; try lra.
    pose proof (level_range (c - S (n + p)) ltac:(lia)). unfold light in *. lra.
  Qed.

  (** * U fits n bins *)

  Lemma light_beside_heavy j : j < n - 1 -> (light j + heavy <= 1)%Q.
  Proof.
    intros Small. pose proof n_large. pose proof (fraction_nonneg j). pose proof sand_spec as [_ Sand].
    destruct (level_range j) as [_ [Level _]], (level_range (n - 1)) as [_ [Heavy _]]; try lia.
    assert (Apart : (j + 1 <= (n - 1)%nat)%Q) by (rewrite <- (fraction_add j 1); apply fraction_le; lia).
    assert (Gap : ((level j - heavy) * n == level j * heavy * ((n - 1)%nat - j))%Q).
    { unfold heavy, level, grain. rewrite !fraction_add. field. lra. }
    fold heavy in Heavy. assert (1 # 4 <= level j * heavy)%Q by nra.
    assert (sand * n <= (level j - heavy) * n)%Q by (rewrite Gap; nra). unfold light. nra.
  Qed.

  Lemma light_edges_spec count : count <= n - 1 -> let sizes := map fst (stripe 1 light (n + p) count) in
    length sizes = count /\ Forall (fun w => w + heavy <= 1)%Q sizes /\
    (sum sizes == (1 + sand) * count - reciprocals n count * n)%Q.
  Proof.
    induction count as [|j IH]; intros Few; simpl; [rewrite fraction_0; repeat split; [constructor|lra]|].
    destruct IH as (-> & Beside & ->); [lia|]. repeat split; [auto using light_beside_heavy|].
    rewrite fraction_S. unfold light, level, grain. lra.
  Qed.

  (** Each light edge goes beside a heavy one, and the sand fills the gaps. This is where 0.193 comes from. *)
  Lemma U_fits : fits_bins n (map fst U).
  Proof.
    unfold U, U_light, U_sand. rewrite app_nil_r, !map_app, !stripe_weights, <- repeat_app, app_assoc.
    destruct (light_edges_spec _ (le_n _)) as (Count & Beside & Total).
    pose proof sand_spec as [Sand Twentieth]. pose proof (level_range (n - 1) ltac:(lia)) as [_ Heavy].
    fold heavy in Heavy. apply (fits_reordered _ _ _ (Permutation_app_comm _ _)), fits_sand; [lra| |].
    - pose proof n_large. pose proof (reciprocals_bound n ltac:(lia)).
      assert (Less : ((n - 1)%nat == n - 1)%Q).
      { replace n with (S (n - 1)) at 2 by lia. rewrite fraction_S. lra. }
      assert (heavy * n <= (1 # 2) * n + (1 # 3))%Q.
      { assert (heavy * (2 * n - 1) == n)%Q by (unfold heavy, level, grain; rewrite fraction_add, Less; field; lra).
        assert (heavy <= 2 # 3)%Q by nra. lra. }
      assert (sand * (p * (20 * n))%nat == p)%Q by (rewrite fraction_mul; pose proof sand_fills; nra).
      rewrite sum_app, sum_of_repeat, Total, fraction_add, !Nat.mul_1_r, Less. lra.
    - apply fits_beside; easy || lia || lra.
  Qed.

  Theorem family_forces : some_forest_forces first_fit_rule (S n) (4 * n + p).
  Proof.
    apply (forces_fewer _ _ _ (S n + length (seq 1 (3 * n + p - 1)))); [rewrite seq_length; lia|].
    apply (last_hub _ _ first_fit_is_proper U _ U_shows); [apply (fits_spare_bin n); [lia|easy|apply U_fits]|].
    generalize (S (S n)). intros k. induction k; [apply holds_nothing|].
    now apply partner_made; [split; [apply U_buildable|apply U_fits]|].
  Qed.
End Family.

Theorem first_fit_lower_bound_proof : first_fit_lower_bound.
Proof.
  intros m Positive. assert (m = 1 \/ m = 2 \/ 3 <= m) as [->|[->|Large]] by lia.
  (* The family starts at m = 3. Below that, the bound for every online algorithm is enough. *)
  1, 2: eapply forces_fewer; [|now apply (thirds_forced _ _ first_fit_is_proper)]; vm_compute; lia.
  destruct m as [|n]; [lia|]. pose proof (fraction_nonneg n). set (p := floor (0.193 * n)).
  apply (forces_fewer _ _ _ (4 * n + p)); [|apply family_forces; [lia|apply floor_le; lra]].
  apply Nat.lt_succ_r, fraction_lt. eapply Qle_lt_trans; [apply floor_le; rewrite fraction_S; lra|].
  rewrite !fraction_S, fraction_add, fraction_mul. change (fraction 4) with 4%Q.
  pose proof (lt_floor_succ (0.193 * n)) as Next. fold p in Next. lra.
Qed.
