(** Sections 2 and 3: NEXT-FIT, HARMONIC, and Algorithms 1 and 2. *)
From Wec Require Export Methods.

(** * The algorithms *)

Definition same_pair_and_type (s : scheme) (e f : edge) : bool :=
  touches (src e) f && touches (dst e) f && (type_of s (weight e) =? type_of s (weight f)).
(** The color that is open for an edge is that of the last edge of its pair and type; 0 if none. *)
Definition open_color (s : scheme) (h : coloring) (e : edge) : nat :=
  last (map snd (filter (fun p => same_pair_and_type s e (fst p)) h)) 0.

(** Algorithm 1 on [next_fit], and Algorithm 2 on [harmonic]: the open color if the edge fits, and
    otherwise the least color that is empty at both ends. *)
Definition typed_rule (s : scheme) : rule := fun h e =>
  let c := open_color s h e in
  if (0 <? c) && has_room h (src e) c (weight e) then c
  else least_absent (colors_at h (src e) ++ colors_at h (dst e)).
Definition color_online (s : scheme) : graph -> coloring := online (typed_rule s).

(** Definition 2.5. A color that a vertex has is open there, or else closed. *)
Definition open_at (s : scheme) (h : coloring) (v : nat) : list nat :=
  distinct (map (fun p => open_color s h (fst p)) (around h v)).
Definition closed_at (s : scheme) (h : coloring) (v : nat) : list nat :=
  filter (fun c => negb (member c (open_at s h v))) (colors_at h v).

(** At a single vertex, the least empty color is the next bin. So NEXT-FIT and HARMONIC are the
    same rule on parallel edges, and the typed packers of Lemma 3.1 and Corollary 3.3 are that rule
    on a star around vertex 0, with one leaf for each group of items. *)
Definition pack_online (s : scheme) (sizes : list Q) : coloring := color_online s (bundle sizes).
Definition star (items : list (nat * Q)) : graph :=
  map (fun item => Edge 0 (S (fst item)) (snd item)) items.

(** * The forms of the claims *)

Definition packs_within (s : scheme) (bound : nat -> nat) : Prop :=
  forall sizes m, valid (bundle sizes) -> 1 <= m -> fits_bins m sizes ->
    colors_within (bound m) (bundle sizes) (pack_online s sizes).

(** [count] is [open_at], [closed_at] or [all_at]. *)
Definition all_at (s : scheme) := colors_at.
Definition typed_bins_within count (s : scheme) (bound : nat -> nat -> nat) : Prop :=
  forall items m t,
    valid (star items) -> 1 <= m -> fits_bins m (map snd items) -> length (distinct (map fst items)) <= t ->
    @length nat (count s (color_online s (star items)) 0) <= bound m t.

Definition closes_within (s : scheme) (bound : nat -> nat) : Prop :=
  forall g m v, valid g -> 1 <= m -> m_at_most m g ->
    length (closed_at s (color_online s g) v) <= bound m.

Definition online_within (s : scheme) (bound : nat -> nat -> nat) : Prop :=
  forall g m t, valid g -> 1 <= m -> m_at_most m g -> t_at_most t g ->
    colors_within (bound m t) g (color_online s g).

(** * The claims *)

Definition lemma_2_1_bound m := 2 * m - 1.
Definition lemma_2_1 := packs_within next_fit lemma_2_1_bound.

(** As printed. It is false. *)
Definition lemma_2_3_bound (m : nat) := floor (1.6926 * m).
Definition lemma_2_3 := packs_within harmonic lemma_2_3_bound.

Definition lemma_2_3_corrected_bound (m : nat) := floor (rho * m) + 11.
Definition lemma_2_3_corrected := packs_within harmonic lemma_2_3_corrected_bound.

Definition lemma_3_1_bound (m t : nat) := 2 * m - 1.
Definition lemma_3_1_bound_2 m t := 2 * m - 1 + t.
Definition lemma_3_1 :=
  typed_bins_within closed_at next_fit lemma_3_1_bound /\
  typed_bins_within all_at next_fit lemma_3_1_bound_2.

Definition corollary_3_3_bound (m t : nat) := floor (1.693 * m).
Definition corollary_3_3_bound_2 (m t : nat) := 12 * t.
Definition corollary_3_3 :=
  typed_bins_within closed_at harmonic corollary_3_3_bound /\
  typed_bins_within open_at harmonic corollary_3_3_bound_2.

Definition lemma_3_4_bound m := 2 * m - 1.
Definition lemma_3_4 := closes_within next_fit lemma_3_4_bound.

Definition lemma_3_4_sharp_bound m := 2 * m - 2.
Definition lemma_3_4_sharp_bound_2 (m t : nat) := 2 * m - 2.
Definition lemma_3_4_sharp :=
  closes_within next_fit lemma_3_4_sharp_bound /\
  typed_bins_within closed_at next_fit lemma_3_4_sharp_bound_2.

Definition lemma_3_4_harmonic_bound (m : nat) := floor (rho * m).
Definition lemma_3_4_harmonic := closes_within harmonic lemma_3_4_harmonic_bound.

Definition theorem_3_6_next_fit_bound m t := 4 * m + 2 * t.
Definition theorem_3_6_next_fit := online_within next_fit theorem_3_6_next_fit_bound.

Definition theorem_3_6_next_fit_sharp_bound m t := 4 * m + 2 * t - 5.
Definition theorem_3_6_next_fit_sharp := online_within next_fit theorem_3_6_next_fit_sharp_bound.

Definition theorem_3_6_harmonic_bound (m t : nat) := floor (3.386 * m) + 24 * t.
Definition theorem_3_6_harmonic := online_within harmonic theorem_3_6_harmonic_bound.

Definition theorem_3_6_harmonic_sharp_bound (m t : nat) := 2 * floor (rho * m) + 18 * t - 1.
Definition theorem_3_6_harmonic_sharp := online_within harmonic theorem_3_6_harmonic_sharp_bound.

Definition theorem_3_6_compact_bound (m t : nat) := 2 * floor (rho * m) + 10 * t - 1.
Definition theorem_3_6_compact := online_within compact theorem_3_6_compact_bound.

(** Against any proper coloring with k colors, where t is at most epsilon times k. *)
Definition corollary_3_8 : Prop :=
  forall g best (k t : nat) (epsilon : Q),
    valid g -> colors_within k g best -> t_at_most t g -> (t <= epsilon * k)%Q ->
    (highest (color_online next_fit g) <= (4 + 2 * epsilon) * k)%Q /\
    (highest (color_online harmonic g) <= (3.39 + 24 * epsilon) * k)%Q.

(** Graphs with t = o(m) drive Algorithm 2 to the ratio 3.386. It is false. *)
Definition section_3_3 : Prop :=
  forall epsilon : Q, (0 < epsilon)%Q ->
    exists g (m t : nat), valid g /\ 1 <= m /\ m_at_most m g /\ t_at_most t g /\
      (t <= epsilon * m)%Q /\ ((3.386 - epsilon) * m <= highest (color_online harmonic g))%Q.
