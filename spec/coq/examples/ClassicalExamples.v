(** Graphs that meet the hypotheses of the three classical theorems, and need all the colors allowed. *)
From Wec Require Import Basics Classical Witnesses ExhaustiveColorer.

Definition unit_edges (pairs : list (nat * nat)) : graph := map (fun p => Edge (fst p) (snd p) 1) pairs.

Lemma degree_by_vertices d g :
  forallb (fun v => length (edges_at g v) <=? d) (vertices g) = true -> degree_at_most d g.
Proof.
  rewrite forallb_forall. intros Listed. refine (at_every_vertex (fun _ es => length es <= d) g _ _).
  - intros _. apply Nat.le_0_l.
  - intros v Hv. now apply Nat.leb_le, Listed.
Qed.

(** The search finds a coloring with k colors, and there is none with fewer. *)
Definition needs_exactly (k : nat) (g : graph) : Prop :=
  map fst (exhaustive_colorer k g) = g /\ forall h, ~ classical_coloring (k - 1) g h.
Lemma needs_exactly_by_search k g :
  valid g -> map fst (exhaustive_colorer k g) = g -> map fst (exhaustive_colorer (k - 1) g) <> g ->
  needs_exactly k g.
Proof. intros V Found Failed. split; [easy|]. now intros h [Edges _]%exhaustive_colorer_complete. Qed.

(** A square with two opposite sides doubled. *)
Definition doubled_square := unit_edges [(0, 1); (2, 3); (1, 2); (0, 1); (3, 0); (2, 3)].
Example konig_tight :
  valid doubled_square /\ bipartite doubled_square /\ degree_at_most 3 doubled_square /\
  needs_exactly 3 doubled_square.
Proof.
  assert (V : valid doubled_square) by now apply validb_sound.
  split; [easy|].
  split; [|split; [now apply degree_by_vertices|apply needs_exactly_by_search; [easy|now vm_compute..]]].
  exists Nat.even. apply Forall_forall. now repeat constructor.
Qed.

(** The complete graph on four vertices, with one edge subdivided. *)
Definition subdivided_k4 := unit_edges [(0, 1); (0, 2); (0, 3); (1, 2); (1, 3); (2, 4); (4, 3)].
Example vizing_tight :
  valid subdivided_k4 /\ simple subdivided_k4 /\ degree_at_most 3 subdivided_k4 /\
  needs_exactly (3 + 1) subdivided_k4.
Proof.
  assert (V : valid subdivided_k4) by now apply validb_sound.
  split; [easy|split; [now apply simpleb_sound|]].
  split; [now apply degree_by_vertices|apply needs_exactly_by_search; [easy|now vm_compute..]].
Qed.

(** A triangle with every side doubled. *)
Definition doubled_triangle := unit_edges [(0, 1); (1, 2); (2, 0); (0, 1); (1, 2); (2, 0)].
Example shannon_tight :
  valid doubled_triangle /\ degree_at_most (2 * 2) doubled_triangle /\ needs_exactly (3 * 2) doubled_triangle.
Proof.
  assert (V : valid doubled_triangle) by now apply validb_sound.
  split; [easy|split; [now apply degree_by_vertices|apply needs_exactly_by_search; [easy|now vm_compute..]]].
Qed.

(** The search has to go back: the first two edges of this path cannot share a color. *)
Example search_backtracks : map snd (exhaustive_colorer 2 (unit_edges [(0, 1); (3, 4); (1, 2); (2, 3)])) =
  [1; 2; 2; 1].
Proof. vm_compute. reflexivity. Qed.
