(** Section 4.2: Algorithms 3 and 4, which color forests. *)
From Wec Require Export Methods.

(** * The order of the edges *)

(** The parent is the end of an edge that comes first in the order of the vertices. *)
Definition parent (order : list nat) (e : edge) : nat := hd 0 (filter (fun v => touches v e) order).
Definition from_parent (order : list nat) (v : nat) (e : edge) : bool :=
  touches v e && negb (parent order e =? v).

(** Each edge with its place in the input. *)
Definition numbered (g : graph) : list (nat * edge) := combine (seq 0 (length g)) g.
(** For each vertex in turn, the bundle from its parent. In breadth-first order, that takes the
    parents one by one, and the children of each in the order of their bundles' first edges. *)
Definition bundle_by_bundle (order : list nat) (g : graph) : list (nat * edge) :=
  flat_map (fun v => filter (fun p => from_parent order v (snd p)) (numbered g)) order.

(** * The algorithms *)

Definition all_types (s : scheme) : list nat := seq 1 (S (length s)).

(** The edges colored so far, and for each vertex and type the open color. *)
Record progress := Progress { colored : coloring; open_for : nat -> nat -> nat }.
(** At a root, type k starts on color k. *)
Definition no_progress : progress := Progress [] (fun _ k => k).

(** An edge takes the open color of its type if it fits at the parent. Otherwise the least color that
    is neither open nor used at the parent replaces that one. The child inherits the open colors. *)
Definition color_edge (s : scheme) (order : list nat) (now : progress) (e : edge) : progress :=
  let u := parent order e in
  let k := type_of s (weight e) in
  let open := open_for now u in
  let c := if has_room (colored now) u (open k) (weight e) then open k
           else least_absent (map open (all_types s) ++ map snd (around (colored now) u)) in
  Progress (colored now ++ [(e, c)])
           (fun v => if touches v e then fun j => if j =? k then c else open j else open_for now v).

Definition color_of_place (colors : list (nat * nat)) (place : nat) : nat :=
  match find (fun p => fst p =? place) colors with Some p => snd p | None => 0 end.

(** Algorithm 3 on [next_fit], and Algorithm 4 on [harmonic]. The result is in input order. *)
Definition color_forest (s : scheme) (g : graph) : coloring :=
  let order := breadth_first g in
  let turns := bundle_by_bundle order g in
  let final := fold_left (color_edge s order) (map snd turns) no_progress in
  let colors := combine (map fst turns) (map snd (colored final)) in
  map (fun p => (snd p, color_of_place colors (fst p))) (numbered g).

(** * The claims *)

Definition forest_within (s : scheme) (bound : nat -> nat) : Prop :=
  forall g m, valid g -> forest g -> 1 <= m -> m_at_most m g ->
    colors_within (bound m) g (color_forest s g).

Definition theorem_4_3_next_fit_bound m := 2 * m.
Definition theorem_4_3_next_fit := forest_within next_fit theorem_4_3_next_fit_bound.

(** As printed. It is false. *)
Definition theorem_4_3_harmonic_bound (m : nat) := floor (1.693 * m) + 12.
Definition theorem_4_3_harmonic := forest_within harmonic theorem_4_3_harmonic_bound.

Definition theorem_4_3_harmonic_corrected_bound (m : nat) := floor (rho * m) + 19.
Definition theorem_4_3_harmonic_corrected := forest_within harmonic theorem_4_3_harmonic_corrected_bound.

Definition theorem_4_3_compact_bound (m : nat) := floor (rho * m) + 11.
Definition theorem_4_3_compact := forest_within compact theorem_4_3_compact_bound.
