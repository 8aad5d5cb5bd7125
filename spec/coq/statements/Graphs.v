(** Graphs, colorings, and the parameters m, n, t and y.

    A parameter appears as an upper bound, such as "the graph fits m bins at each vertex". Every
    bound grows with its parameters, so that says the same as their exact values would. *)
From Coq Require Export List Bool Arith QArith Qround Permutation.
Export ListNotations.
Global Open Scope nat_scope.

(** * Numbers and lists *)

(** A whole number may stand where a fraction is expected. On whole numbers, a - b stops at 0. *)
Definition fraction (k : nat) : Q := inject_Z (Z.of_nat k).
Coercion fraction : nat >-> Q.
Definition floor (x : Q) : nat := Z.to_nat (Qfloor x).
Definition ceil (x : Q) : nat := Z.to_nat (Qceiling x).
Definition sum (xs : list Q) : Q := fold_right Qplus 0%Q xs.

Definition member (x : nat) (xs : list nat) : bool := existsb (Nat.eqb x) xs.
(** Each number once, in order of first appearance. *)
Fixpoint distinct (xs : list nat) : list nat :=
  match xs with
  | [] => []
  | x :: rest => x :: filter (fun y => negb (y =? x)) (distinct rest)
  end.
(** The least of 1, ..., n that passes the test, or n + 1 if none does. *)
Definition least (test : nat -> bool) (n : nat) : nat :=
  match find test (seq 1 n) with Some c => c | None => S n end.
(** The least number from 1 that is not in the list. *)
Definition least_absent (xs : list nat) : nat := least (fun c => negb (member c xs)) (length xs).

(** * Graphs *)

(** A multigraph is the list of its edges, in order of arrival. Their direction means nothing. *)
Record edge := Edge { src : nat; dst : nat; weight : Q }.
Definition graph := list edge.
Definition valid (g : graph) : Prop :=
  forall e, In e g -> src e <> dst e /\ (0 <= weight e <= 1)%Q.

Definition touches (v : nat) (e : edge) : bool := (src e =? v) || (dst e =? v).
Definition other_end (v : nat) (e : edge) : nat := if src e =? v then dst e else src e.
Definition edges_at (g : graph) (v : nat) : graph := filter (touches v) g.
Definition vertices (g : graph) : list nat := distinct (flat_map (fun e => [src e; dst e]) g).
Definition neighbors (g : graph) (v : nat) : list nat := distinct (map (other_end v) (edges_at g v)).
Definition adjacent (g : graph) (u v : nat) : Prop := In v (neighbors g u).

(** * Colorings *)

(** Each edge with its color. Colors count from 1. *)
Definition coloring := list (edge * nat).
Definition around (h : coloring) (v : nat) : coloring := filter (fun p => touches v (fst p)) h.
Definition colors_at (h : coloring) (v : nat) : list nat := distinct (map snd (around h v)).
Definition highest (h : coloring) : nat := list_max (map snd h).
Definition load (h : coloring) (v c : nat) : Q :=
  sum (map (fun p => weight (fst p)) (filter (fun p => snd p =? c) (around h v))).
Definition has_room (h : coloring) (v c : nat) (w : Q) : bool := Qle_bool (load h v c + w) 1.

(** [h] gives each edge of [g] a color, and no color weighs more than 1 at any vertex. *)
Definition proper_coloring (g : graph) (h : coloring) : Prop :=
  map fst h = g /\ (forall p, In p h -> 1 <= snd p) /\ (forall v c, (load h v c <= 1)%Q).
(** The same, within the colors 1 to k. *)
Definition colors_within (k : nat) (g : graph) (h : coloring) : Prop :=
  proper_coloring g h /\ highest h <= k.

(** * Parameters *)

Definition fits_bins (m : nat) (sizes : list Q) : Prop :=
  exists bins : list (list Q),
    length bins <= m /\ Permutation (concat bins) sizes /\ forall bin, In bin bins -> (sum bin <= 1)%Q.

(** At each vertex the edges fit m bins, weigh at most n, and lead to at most t neighbors. *)
Definition m_at_most (m : nat) (g : graph) : Prop := forall v, fits_bins m (map weight (edges_at g v)).
Definition n_at_most (n : Q) (g : graph) : Prop := forall v, (sum (map weight (edges_at g v)) <= n)%Q.
Definition t_at_most (t : nat) (g : graph) : Prop := forall v, length (neighbors g v) <= t.

(** A walk from u through the listed vertices to v. *)
Fixpoint walk (g : graph) (u : nat) (through : list nat) (v : nat) : Prop :=
  match through with
  | [] => adjacent g u v
  | x :: rest => adjacent g u x /\ walk g x rest v
  end.
(** A cycle through [e] has at least three vertices. It is given by those that are not ends of [e]. *)
Definition cycle_through (g : graph) (e : edge) (others : list nat) : Prop :=
  others <> [] /\ NoDup (src e :: dst e :: others) /\ walk g (src e) others (dst e).
(** At most y cycles pass through any one edge. *)
Definition y_at_most (y : nat) (g : graph) : Prop :=
  forall e cycles, In e g -> NoDup cycles -> Forall (cycle_through g e) cycles -> length cycles <= y.

(** * Classes of graphs *)

Definition simple (g : graph) : Prop := forall v, NoDup (map (other_end v) (edges_at g v)).
(** A forest may have parallel edges. *)
Definition forest (g : graph) : Prop := forall e others, In e g -> ~ cycle_through g e others.
Definition cactus (g : graph) : Prop := simple g /\ y_at_most 1 g.
Definition bipartite (g : graph) : Prop :=
  exists side : nat -> bool, forall e, In e g -> side (src e) <> side (dst e).
