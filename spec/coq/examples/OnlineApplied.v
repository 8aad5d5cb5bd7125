(** Each theorem on an online algorithm, applied to a concrete input. *)
From Wec Require Import Basics Online FirstFit Theorems ByComputation OnlineExamples FirstFitExamples.

(** * Packing *)

Example lemma_2_1_applies : colors_within 5 (bundle alternating) (pack_online next_fit alternating).
Proof. apply (lemma_2_1_holds alternating 3); check. Qed.

Example lemma_2_3_corrected_applies : colors_within 16 (bundle every_type) (pack_online harmonic every_type).
Proof. apply (lemma_2_3_corrected_holds every_type 3); check. Qed.

(** * The colors at one vertex *)

Example lemma_3_1_applies :
  length (closed_at next_fit (color_online next_fit (star two_groups)) 0) <= 5 /\
  length (all_at next_fit (color_online next_fit (star two_groups)) 0) <= 7.
Proof. split; [apply (proj1 lemma_3_1_holds two_groups 3 2)|apply (proj2 lemma_3_1_holds two_groups 3 2)]; check. Qed.

Example corollary_3_3_applies :
  length (closed_at harmonic (color_online harmonic (star every_type_twice)) 0) <= 10 /\
  length (open_at harmonic (color_online harmonic (star every_type_twice)) 0) <= 24.
Proof.
  destruct corollary_3_3_holds as [Closed Open].
  split; [apply (Closed every_type_twice 6 2)|apply (Open every_type_twice 6 2)]; check.
Qed.

Example lemma_3_4_applies : length (closed_at next_fit (color_online next_fit heavy_triangle) 0) <= 11.
Proof. apply (lemma_3_4_holds heavy_triangle 6); check. Qed.

Example lemma_3_4_sharp_applies :
  length (closed_at next_fit (color_online next_fit heavy_triangle) 0) <= 10 /\
  length (closed_at next_fit (color_online next_fit (star two_groups)) 0) <= 4.
Proof.
  destruct lemma_3_4_sharp_holds as [OnGraphs OnGroups].
  split; [apply (OnGraphs heavy_triangle 6)|apply (OnGroups two_groups 3 2)]; check.
Qed.

Example lemma_3_4_harmonic_applies : length (closed_at harmonic (color_online harmonic heavy_triangle) 0) <= 10.
Proof. apply (lemma_3_4_harmonic_holds heavy_triangle 6); check. Qed.

(** * Whole colorings *)

Example theorem_3_6_next_fit_applies : colors_within 28 heavy_triangle (color_online next_fit heavy_triangle).
Proof. apply (theorem_3_6_next_fit_holds heavy_triangle 6 2); check. Qed.

Example theorem_3_6_next_fit_sharp_applies : colors_within 11 eleven_colors (color_online next_fit eleven_colors).
Proof. apply (theorem_3_6_next_fit_sharp_holds eleven_colors 2 4); check. Qed.

Example theorem_3_6_harmonic_applies : colors_within 68 heavy_triangle (color_online harmonic heavy_triangle).
Proof. apply (theorem_3_6_harmonic_holds heavy_triangle 6 2); check. Qed.

Example theorem_3_6_harmonic_sharp_applies : colors_within 55 heavy_triangle (color_online harmonic heavy_triangle).
Proof. apply (theorem_3_6_harmonic_sharp_holds heavy_triangle 6 2); check. Qed.

Example theorem_3_6_compact_applies : colors_within 39 heavy_triangle (color_online compact heavy_triangle).
Proof. apply (theorem_3_6_compact_holds heavy_triangle 6 2); check. Qed.

Example first_fit_applies : colors_within 6 first_fit_trap (color_first_fit first_fit_trap).
Proof. apply (first_fit_holds first_fit_trap 2); check. Qed.

Example corollary_3_8_applies :
  (highest (color_online next_fit (star two_groups)) <= 16)%Q /\
  (highest (color_online harmonic (star two_groups)) <= 58.17)%Q.
Proof.
  destruct corollary_3_8_hypotheses as (Valid & Best & Few & Small).
  destruct (corollary_3_8_holds _ _ _ _ _ Valid Best Few Small) as [NextFit Harmonic].
  split; [apply (Qle_trans _ _ _ NextFit)|apply (Qle_trans _ _ _ Harmonic)]; check.
Qed.
