(** Lower bounds: forests that need many colors, offline and online. *)
From Wec Require Export FirstFit.

(** Some forest that fits m bins at each vertex needs k colors, however it is colored. *)
Definition some_forest_needs (m k : nat) : Prop :=
  exists g, valid g /\ forest g /\ m_at_most m g /\ forall h, proper_coloring g h -> k <= highest h.

Definition offline_lower_bound_bound (m : nat) := ceil (5 * m / 4).
Definition offline_lower_bound_bound_2 (m : nat) := ceil (4 * m / 3).
Definition offline_lower_bound : Prop :=
  (forall m, 2 <= m -> Nat.divide 2 m -> some_forest_needs m (offline_lower_bound_bound m)) /\
  (forall m, 3 <= m -> Nat.divide 3 m -> some_forest_needs m (offline_lower_bound_bound_2 m)).

(** The rule need be proper only on the simple forests that fit m bins at each vertex. So it may be made
    for this one m, and have a finite palette. *)
Definition proper_for_m (m : nat) (choose : rule) : Prop :=
  forall g, valid g -> simple g -> forest g -> m_at_most m g -> proper_coloring g (online choose g).
(** The number of different colors, which is at most the highest. *)
Definition colors_used (h : coloring) : nat := length (distinct (map snd h)).
(** On some simple forest that fits m bins at each vertex, the rule uses at least k different colors. *)
Definition some_forest_forces (choose : rule) (m k : nat) : Prop :=
  exists g, valid g /\ simple g /\ forest g /\ m_at_most m g /\ k <= colors_used (online choose g).

(** Every online algorithm can be forced to this many colors, even if it knows m in advance.
    Nothing limits t, the number of neighbors of a vertex. *)
Definition online_lower_bound_bound m := 3 * m - 2.
Definition online_lower_bound : Prop :=
  forall choose m, proper_for_m m choose -> 1 <= m ->
    some_forest_forces choose m (online_lower_bound_bound m).

(** The same with more colors. The second bound adds something only at m = 2, where it is 5. *)
Definition online_lower_bound_sharp_bound (m : nat) := floor (10 * m / 3) - 2.
Definition online_lower_bound_sharp_bound_2 m := 3 * m - 1.
Definition online_lower_bound_sharp : Prop :=
  forall choose m, proper_for_m m choose ->
    (1 <= m -> some_forest_forces choose m (online_lower_bound_sharp_bound m)) /\
    (2 <= m -> some_forest_forces choose m (online_lower_bound_sharp_bound_2 m)).

(** First-Fit, which is [online first_fit_rule], can be forced to more. *)
Definition first_fit_lower_bound_bound (m : nat) := floor (4.193 * (m - 1)).
Definition first_fit_lower_bound : Prop :=
  forall m, 1 <= m -> some_forest_forces first_fit_rule m (first_fit_lower_bound_bound m).
