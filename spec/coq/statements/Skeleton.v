(** The skeleton algorithm: color the heavy edges classically, and fit the others in by First-Fit. *)
From Wec Require Export Classical.

(** * The rows of the table *)

Inductive row := Bipartite_row | Simple_row | General_row.
Definition row_applies (r : row) (g : graph) : Prop :=
  match r with Bipartite_row => bipartite g | Simple_row => simple g | General_row => True end.
Definition degree_limit (r : row) (k : nat) : nat :=
  match r with Bipartite_row => k | Simple_row => k | General_row => 2 * k end.
Definition palette (r : row) (k : nat) : nat :=
  match r with Bipartite_row => k | Simple_row => k + 1 | General_row => 3 * k end.

(** * The algorithm *)

(** From the heaviest down. Edges of equal weight keep their order. *)
Fixpoint insert_by_weight (e : edge) (sorted : graph) : graph :=
  match sorted with
  | [] => [e]
  | f :: rest => if Qle_bool (weight f) (weight e) then e :: sorted else f :: insert_by_weight e rest
  end.
Definition by_weight (g : graph) : graph := fold_right insert_by_weight [] g.

(** Step 1. An edge joins if it weighs more than 1/10 and both ends have fewer than d skeleton edges.
    The result is the skeleton, and the other edges. *)
Definition joins_skeleton (d : nat) (skeleton : graph) (e : edge) : bool :=
  negb (Qle_bool (weight e) (1#10)) &&
  (length (edges_at skeleton (src e)) <? d) && (length (edges_at skeleton (dst e)) <? d).
Fixpoint grow_skeleton (d : nat) (skeleton edges : graph) : graph * graph :=
  match edges with
  | [] => (skeleton, [])
  | e :: rest =>
      if joins_skeleton d skeleton e then grow_skeleton d (skeleton ++ [e]) rest
      else let (grown, others) := grow_skeleton d skeleton rest in (grown, e :: others)
  end.

(** Step 3. Each edge takes the least of the colors with room at both ends, or the attempt fails. *)
Fixpoint fill_in (colors : nat) (h : coloring) (edges : graph) : option coloring :=
  match edges with
  | [] => Some h
  | e :: rest =>
      let fits c := has_room h (src e) c (weight e) && has_room h (dst e) c (weight e) in
      match find fits (seq 1 colors) with
      | Some c => fill_in colors (h ++ [(e, c)]) rest
      | None => None
      end
  end.

(** One attempt. Step 2 is left to [colorer]. *)
Definition try_skeleton (colorer : classical_colorer) (r : row) (k : nat) (g : graph) : option coloring :=
  let (skeleton, others) := grow_skeleton (degree_limit r k) [] (by_weight g) in
  option_map (in_order_of g) (fill_in (palette r k) (colorer (palette r k) skeleton) others).

(** The first success among k = 1, 2, ... The last k is above 9n/4, as n is at most the number of edges. *)
Definition color_skeleton (colorer : classical_colorer) (r : row) (g : graph) : coloring :=
  match first_success (fun k => try_skeleton colorer r k g) (seq 1 (3 * length g + 1)) with
  | Some h => h
  | None => []
  end.

(** * The claims *)

(** Whatever k is, an attempt that succeeds is proper and within its palette. *)
Definition skeleton_sound : Prop :=
  forall colorer r k g h, complete_colorer colorer -> valid g -> row_applies r g ->
    try_skeleton colorer r k g = Some h -> colors_within (palette r k) g h.

Definition succeeds_from (threshold : nat) (colorer : classical_colorer) (r : row) (g : graph) : Prop :=
  forall k, threshold <= k ->
    exists h, try_skeleton colorer r k g = Some h /\ colors_within (palette r k) g h.

Definition skeleton_threshold (m : nat) (n : Q) := min (ceil (9 * n / 4)) (ceil (20 * m / 9)).

Definition skeleton_bipartite_bound (m : nat) (n : Q) := max 1 (skeleton_threshold m n).
Definition skeleton_bipartite : Prop :=
  forall colorer g m n, complete_colorer colorer ->
    valid g -> bipartite g -> 1 <= m -> m_at_most m g -> n_at_most n g ->
    colors_within (skeleton_bipartite_bound m n) g (color_skeleton colorer Bipartite_row g) /\
    succeeds_from (max 1 (skeleton_threshold m n)) colorer Bipartite_row g.

Definition skeleton_simple_bound (m : nat) (n : Q) := skeleton_threshold m n + 1.
Definition skeleton_simple : Prop :=
  forall colorer g m n, complete_colorer colorer ->
    valid g -> simple g -> 1 <= m -> m_at_most m g -> n_at_most n g ->
    colors_within (skeleton_simple_bound m n) g (color_skeleton colorer Simple_row g) /\
    succeeds_from (skeleton_threshold m n) colorer Simple_row g.

Definition skeleton_general_bound (n : Q) := max 1 (3 * ceil n).
Definition skeleton_general : Prop :=
  forall colorer g n, complete_colorer colorer -> valid g -> n_at_most n g ->
    colors_within (skeleton_general_bound n) g (color_skeleton colorer General_row g) /\
    succeeds_from (max 1 (ceil n)) colorer General_row g.
