(** Inputs that meet the hypotheses of the claims of Sections 2 and 3, and attain the tight bounds. *)
From Wec Require Import Online Witnesses ByComputation.

(** * NEXT-FIT *)

(** Each item takes a new bin, and the three light ones could share one. *)
Definition alternating : list Q := [1#6; 1; 1#6; 1; 1#6]%Q.

Example lemma_2_1_attained :
  valid (bundle alternating) /\ fits_bins 3 alternating /\
  highest (pack_online next_fit alternating) = lemma_2_1_bound 3.
Proof. check. Qed.

Definition two_groups : list (nat * Q) := [(0, 1#6); (1, 1#6); (0, 1%Q); (1, 1%Q); (0, 1#6); (1, 1#6)].

Example lemma_3_4_sharp_attained :
  let g := star two_groups in
  valid g /\ m_at_most 3 g /\
  length (closed_at next_fit (color_online next_fit g) 0) = lemma_3_4_sharp_bound 3.
Proof. cbv zeta. check. Qed.

Example lemma_3_4_sharp_attained_by_groups :
  let g := star two_groups in
  valid g /\ fits_bins 3 (map snd two_groups) /\ length (distinct (map fst two_groups)) = 2 /\
  length (closed_at next_fit (color_online next_fit g) 0) = lemma_3_4_sharp_bound_2 3 2.
Proof. cbv zeta. check. Qed.

(** * Algorithm 1 at m = 2 and t = 4 *)

Definition light (u v : nat) : graph := [Edge u v (1#6)].
Definition three_colors (u v : nat) : graph := [Edge u v (1#6); Edge u v 1; Edge u v (1#6)].
(** The vertex x gets the colors 1 to 3, and uses the vertices up to x + 3. *)
Definition low (x : nat) : graph := light x (x + 1) ++ light x (x + 2) ++ light x (x + 3).
(** The vertex v gets the colors 4 to 8, and uses the vertices up to v + 12. *)
Definition middle (v : nat) : graph :=
  low (v + 1) ++ three_colors v (v + 1) ++ low (v + 5) ++ light v (v + 5) ++ low (v + 9) ++ light v (v + 9).
(** Vertex 0 gets the colors 1 to 3, and then 9 to 11. *)
Definition eleven_colors : graph := three_colors 0 1 ++ flat_map (fun v => middle v ++ light 0 v) [2; 15; 28].

Example theorem_3_6_next_fit_sharp_attained :
  valid eleven_colors /\ m_at_most 2 eleven_colors /\ t_at_most 4 eleven_colors /\
  highest (color_online next_fit eleven_colors) = theorem_3_6_next_fit_sharp_bound 2 4.
Proof. check. Qed.

(** * HARMONIC *)

Definition every_type : list Q := (3#5) :: harmonic.

Example harmonic_packs :
  valid (bundle every_type) /\ fits_bins 3 every_type /\ highest (pack_online harmonic every_type) = 12.
Proof. check. Qed.

Definition every_type_twice : list (nat * Q) := list_prod [0; 1] every_type.

Example corollary_3_3_open_bound_attained :
  let g := star every_type_twice in
  valid g /\ fits_bins 6 (map snd every_type_twice) /\ length (distinct (map fst every_type_twice)) = 2 /\
  length (open_at harmonic (color_online harmonic g) 0) = corollary_3_3_bound_2 6 2.
Proof. cbv zeta. check. Qed.

(** A triangle whose sides each have three edges above 1/2 and three above 1/3. *)
Definition heavy_triangle : graph :=
  flat_map (fun w => [Edge 0 1 w; Edge 1 2 w; Edge 2 0 w]) [3#5; 2#5; 3#5; 2#5; 3#5; 2#5].

Example algorithm_2_closes_colors :
  valid heavy_triangle /\ m_at_most 6 heavy_triangle /\ t_at_most 2 heavy_triangle /\
  length (closed_at harmonic (color_online harmonic heavy_triangle) 0) = 6 /\
  highest (color_online harmonic heavy_triangle) = 15 /\ highest (color_online compact heavy_triangle) = 15.
Proof. check. Qed.

(** * Corollary 3.8 *)

Example corollary_3_8_hypotheses :
  let g := star two_groups in
  valid g /\ colors_within 3 g (combine g [1; 1; 2; 3; 1; 1]) /\ t_at_most 2 g /\ (2%nat <= (2#3) * 3%nat)%Q.
Proof.
  cbv zeta. split; [check|split; [|check]]. split; [|check]. split; [easy|split].
  - apply Forall_forall. repeat constructor.
  - intros [|[|[|v]]] [|[|[|[|c]]]]; now vm_compute.
Qed.
