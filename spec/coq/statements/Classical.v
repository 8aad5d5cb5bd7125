(** Classical edge coloring, which ignores the weights: the theorems of Konig, Vizing and Shannon. *)
From Wec Require Export Methods.

(** Parallel edges count separately. *)
Definition degree_at_most (d : nat) (g : graph) : Prop := forall v, length (edges_at g v) <= d.

(** [h] gives each edge of [g] one of the colors 1 to k, and no color appears twice at a vertex. *)
Definition classical_coloring (k : nat) (g : graph) (h : coloring) : Prop :=
  map fst h = g /\ (forall p, In p h -> 1 <= snd p <= k) /\ forall v, NoDup (map snd (around h v)).

(** A colorer is complete if it finds a coloring with k colors whenever there is one. *)
Definition classical_colorer := nat -> graph -> coloring.
Definition complete_colorer (c : classical_colorer) : Prop :=
  forall k g h, valid g -> classical_coloring k g h -> classical_coloring k g (c k g).

(** * A complete colorer, in exponential time *)

(** Extends [h] to the edges of [g], trying for each edge every color that is absent at both ends. *)
Fixpoint backtrack (k : nat) (h : coloring) (g : graph) : option coloring :=
  match g with
  | [] => Some h
  | e :: rest =>
      let taken := colors_at h (src e) ++ colors_at h (dst e) in
      first_success (fun c => if member c taken then None else backtrack k (h ++ [(e, c)]) rest) (seq 1 k)
  end.
Definition exhaustive_colorer : classical_colorer := fun k g =>
  match backtrack k [] g with Some h => h | None => [] end.

(** * The theorems *)

Definition konig : Prop :=
  forall g k, valid g -> bipartite g -> degree_at_most k g -> exists h, classical_coloring k g h.
Definition vizing : Prop :=
  forall g k, valid g -> simple g -> degree_at_most k g -> exists h, classical_coloring (k + 1) g h.
(** Shannon's bound of 3/2 times the degree, for an even bound on the degree. *)
Definition shannon : Prop :=
  forall g k, valid g -> degree_at_most (2 * k) g -> exists h, classical_coloring (3 * k) g h.
