(** The bounds of Sections 2 and 3. *)
From Wec Require Export OnlineCounts.

(** * Bundles and stars *)

Lemma bundle_as_star sizes : bundle sizes = star (map (pair 0) sizes).
Proof. unfold star. now rewrite map_map. Qed.
Lemma star_edges items : edges_at (star items) 0 = star items.
Proof. induction items; simpl; congruence. Qed.
Lemma star_weights items : map weight (edges_at (star items) 0) = map snd items.
Proof. rewrite star_edges. apply map_map. Qed.
Lemma star_neighbors items : length (neighbors (star items) 0) <= length (distinct (map fst items)).
Proof.
  rewrite <- (map_length S (distinct _)). apply NoDup_incl_length; [apply distinct_NoDup|].
  unfold neighbors. rewrite star_edges. intros u (e & <- & (item & <- & H)%in_map_iff)%distinct_In%in_map_iff.
  now apply (in_map S), distinct_In, in_map.
Qed.

(** A bound on the colors at a vertex with one neighbor is a bound on the packer. *)
Lemma packs_by_count s bound :
  (forall g m, valid g -> 1 <= m -> fits_bins m (map weight (edges_at g 0)) -> length (neighbors g 0) <= 1 ->
     length (colors_at (color_online s g) 0) <= bound m) ->
  packs_within s bound.
Proof.
  intros Count sizes m Valid Positive Fits. split; [now apply color_online_proper|].
  eapply Nat.le_trans; [apply (highest_at_center s _ 0); now intros e (w & <- & _)%in_map_iff|].
  apply Count; auto; rewrite bundle_as_star.
  - now rewrite star_weights, map_map, map_id.
  - rewrite star_neighbors. apply (NoDup_incl_length (l' := [0])); [apply distinct_NoDup|].
    rewrite map_map. intros u (w & <- & _)%distinct_In%in_map_iff. now left.
Qed.

Lemma star_by_count count s bound :
  (forall g m t, valid g -> fits_bins m (map weight (edges_at g 0)) -> length (neighbors g 0) <= t ->
     @length nat (count s (color_online s g) 0) <= bound m t) ->
  typed_bins_within count s bound.
Proof.
  intros Count items m t Valid _ Fits Few. apply Count; [easy|now rewrite star_weights|].
  now rewrite star_neighbors.
Qed.

(** * Packing *)

Theorem lemma_2_1_proof : lemma_2_1.
Proof.
  apply packs_by_count. intros g m Valid Positive Fits Few.
  rewrite (next_fit_count g 0 m 1) by easy. unfold lemma_2_1_bound. lia.
Qed.

Theorem lemma_2_3_corrected_proof : lemma_2_3_corrected.
Proof.
  apply packs_by_count. intros g m Valid Positive Fits Few.
  rewrite (valued_count harmonic_valuation g 0 m Valid Fits 1 Few). unfold lemma_2_3_corrected_bound. lia.
Qed.

Theorem lemma_3_1_proof : lemma_3_1.
Proof.
  split; apply star_by_count; intros g m t Valid Fits Few.
  - rewrite (closed_by_weight _ g 0 m) by easy. unfold lemma_3_1_bound. lia.
  - unfold all_at. rewrite (next_fit_count g 0 m t) by easy. unfold lemma_3_1_bound_2. lia.
Qed.

Lemma floor_rho_le (m : nat) : (floor (rho * m) <= (391#231) * m)%Q.
Proof. apply floor_le. pose proof (fraction_nonneg m). unfold rho. lra. Qed.

Theorem corollary_3_3_proof : corollary_3_3.
Proof.
  split; apply star_by_count; intros g m t Valid Fits Few.
  - rewrite (closed_by_value harmonic_valuation g 0 m) by easy. apply le_floor.
    pose proof (floor_rho_le m). pose proof (fraction_nonneg m). lra.
  - now apply (open_count harmonic).
Qed.

(** * Closed colors *)

Theorem lemma_3_4_sharp_proof : lemma_3_4_sharp.
Proof.
  split; [intros g m v Valid _ Fits|apply star_by_count; intros g m t Valid Fits _];
    now apply closed_by_weight.
Qed.

Theorem lemma_3_4_proof : lemma_3_4.
Proof.
  intros g m v Valid _ Fits. rewrite (closed_by_weight _ g v m) by easy. unfold lemma_3_4_bound. lia.
Qed.

Theorem lemma_3_4_harmonic_proof : lemma_3_4_harmonic.
Proof. intros g m v Valid _ Fits. now apply (closed_by_value harmonic_valuation). Qed.

(** * Theorem 3.6 *)

Lemma online_by_count s count bound :
  (forall g v m t, valid g -> fits_bins m (map weight (edges_at g v)) -> length (neighbors g v) <= t ->
     length (colors_at (color_online s g) v) <= count m t) ->
  (forall m t, 1 <= m -> 2 * count m t - 1 <= bound m t) -> online_within s bound.
Proof.
  intros Count Bound g m t Valid Positive Fits Few. split; [now apply color_online_proper|].
  rewrite <- Bound by exact Positive. apply highest_by_vertices. auto.
Qed.
Lemma online_by_value {s slack} (V : valuation s slack) bound :
  (forall m t : nat, 2 * (floor (rho * m) + slack * t) - 1 <= bound m t) -> online_within s bound.
Proof.
  intros Bound. apply (online_by_count s (fun m t : nat => floor (rho * m) + slack * t)); [|easy].
  intros. now apply (valued_count V).
Qed.

Theorem theorem_3_6_next_fit_sharp_proof : theorem_3_6_next_fit_sharp.
Proof. apply (online_by_count _ _ _ next_fit_count). unfold theorem_3_6_next_fit_sharp_bound. lia. Qed.

Theorem theorem_3_6_next_fit_proof : theorem_3_6_next_fit.
Proof. apply (online_by_count _ _ _ next_fit_count). unfold theorem_3_6_next_fit_bound. lia. Qed.

Theorem theorem_3_6_harmonic_sharp_proof : theorem_3_6_harmonic_sharp.
Proof. apply (online_by_value harmonic_valuation). unfold theorem_3_6_harmonic_sharp_bound. lia. Qed.

Theorem theorem_3_6_compact_proof : theorem_3_6_compact.
Proof. apply (online_by_value compact_valuation). unfold theorem_3_6_compact_bound. lia. Qed.

Theorem theorem_3_6_harmonic_proof : theorem_3_6_harmonic.
Proof.
  apply (online_by_value harmonic_valuation). intros m t. unfold theorem_3_6_harmonic_bound.
  enough (floor (rho * m) + floor (rho * m) <= floor (3.386 * m)) by lia.
  apply le_floor. rewrite fraction_add. pose proof (floor_rho_le m). pose proof (fraction_nonneg m). lra.
Qed.
