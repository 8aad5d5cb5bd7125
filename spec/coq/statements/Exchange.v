(** Two algorithms for forests that make room for an edge by exchanging two colors. *)
From Wec Require Export Forests Skeleton.

(** * Exchanging two colors *)

(** The vertices that the edges of [g] connect to those of [todo]. A visit uses up the edges at its vertex,
    so it takes at most one step for each edge and each vertex of [todo]. *)
Fixpoint connected_to (steps : nat) (g : graph) (todo : list nat) : list nat :=
  match steps, todo with
  | S more, x :: rest =>
    x :: connected_to more (filter (fun e => negb (touches x e)) g) (map (other_end x) (edges_at g x) ++ rest)
  | _, _ => []
  end.

Definition in_bundle_of (e f : edge) : bool := touches (src e) f && touches (dst e) f.
(** An exchange for [e] follows the edges of the colors i and j, but none between the ends of [e]. *)
Definition exchangeable (e : edge) (i j : nat) (p : edge * nat) : bool :=
  ((snd p =? i) || (snd p =? j)) && negb (in_bundle_of e (fst p)).
Definition exchanged (i j c : nat) : nat := if c =? i then j else if c =? j then i else c.
Definition exchange_from (start : nat) (e : edge) (i j : nat) (h : coloring) : coloring :=
  let usable := map fst (filter (exchangeable e i j) h) in
  let side := connected_to (S (length usable)) usable [start] in
  map (fun p => if exchangeable e i j p && member (src (fst p)) side then (fst p, exchanged i j (snd p)) else p) h.

(** * Inserting an edge *)

Definition palette_size (h : coloring) : nat := max 1 (highest h).
(** The least among the colors of 1, ..., k that are lightest at v. *)
Fixpoint lightest_color (h : coloring) (v k : nat) : nat :=
  match k with
  | 0 => 1
  | S fewer => let best := lightest_color h v fewer in if Qle_bool (load h v best) (load h v k) then best else k
  end.
(** The load in color c of the edges between the ends of [e]. *)
Definition bundle_load (h : coloring) (e : edge) (c : nat) : Q :=
  sum (map (fun p => weight (fst p)) (filter (fun p => in_bundle_of e (fst p) && (snd p =? c)) h)).

(** An edge takes the least color with room at both ends. Failing that, if it fits beside the lightest loads of
    its two ends together, an exchange brings those loads into one color. Only otherwise does it add a color. *)
Definition insert_edge (h : coloring) (e : edge) : coloring :=
  let u := src e in
  let v := dst e in
  let size := palette_size h in
  match find (fun c => has_room h u c (weight e) && has_room h v c (weight e)) (seq 1 size) with
  | Some c => h ++ [(e, c)]
  | None =>
    let i := lightest_color h u size in
    let j := lightest_color h v size in
    if Qle_bool (load h u i + load h v j + weight e) 1 then
      if Qle_bool (bundle_load h e j) (bundle_load h e i)
      then exchange_from v e i j h ++ [(e, i)]
      else exchange_from u e j i h ++ [(e, j)]
    else h ++ [(e, S size)]
  end.

(** All edges are inserted from the heaviest down. The result is in input order. *)
Definition color_tree_decreasing (g : graph) : coloring := in_order_of g (fold_left insert_edge (by_weight g) []).

(** * Coloring the large edges by type *)

(** Any k edges of type k fit one color, for k = 1, 2, 3, 4. The edges of type 5, up to 1/6, are small. *)
Definition edge_class (e : edge) : nat := type_of [1#2; 1#3; 1#4; 1#6] (weight e).
Definition is_large (e : edge) : bool := edge_class e <=? 4.

(** The number of edges at u that have type k and color c. *)
Definition held (h : coloring) (u k c : nat) : nat :=
  length (filter (fun p => (snd p =? c) && (edge_class (fst p) =? k)) (around h u)).
Definition partly_filled (h : coloring) (u k c : nat) : bool := (0 <? held h u k c) && (held h u k c <? k).

(** The state is the coloring and the current color, where 0 stands for none. An edge takes the current color
    until that has k edges at u. Then the least color that is absent from u becomes current. *)
Definition give_current (u k : nat) (state : coloring * nat) (e : edge) : coloring * nat :=
  let (h, current) := state in
  let c := if partly_filled h u k current then current else least_absent (map snd (around h u)) in
  (h ++ [(e, c)], c).

(** So far, the edges of type k at u are those to its parent. The earliest whose color is partly filled names
    the current color. *)
Definition first_current (h : coloring) (u k : nat) : nat :=
  match find (fun p => partly_filled h u k (snd p)) (around h u) with Some p => snd p | None => 0 end.

(** The edges of type k from u to its children: child by child, and within a bundle in input order. *)
Definition to_children (order : list nat) (g : graph) (u k : nat) : graph :=
  let below := filter (fun e => edge_class e =? k) (filter (fun e => touches u e && (parent order e =? u)) g) in
  flat_map (fun v => filter (from_parent order v) below) order.

Definition color_class (order : list nat) (g : graph) (u : nat) (h : coloring) (k : nat) : coloring :=
  fst (fold_left (give_current u k) (to_children order g u k) (h, first_current h u k)).
Definition color_large (g : graph) : coloring :=
  let order := breadth_first g in
  let large := filter is_large g in
  fold_left (fun h u => fold_left (color_class order large u) [1; 2; 3; 4] h) order [].

(** The large edges are colored from the roots down, and then the small ones are inserted in input order.
    The result is in input order. *)
Definition color_tree_exchange (g : graph) : coloring :=
  in_order_of g (fold_left insert_edge (filter (fun e => negb (is_large e)) g) (color_large g)).

(** * The claims *)

Definition tree_exchange_bound (m : nat) := ceil (8 * m / 5) + 3.
Definition tree_exchange : Prop :=
  forall g m, valid g -> forest g -> 1 <= m -> m_at_most m g ->
    colors_within (tree_exchange_bound m) g (color_tree_exchange g).

Definition above_a_third (g : graph) : Prop := forall e, In e g -> (1#3 < weight e)%Q.

(** With weights above 1/3, no algorithm has a better bound for any m. The division rounds down. *)
Definition tree_decreasing_bound (m : nat) := (4 * m + 1) / 3.
Definition tree_decreasing : Prop :=
  (forall g m, valid g -> forest g -> above_a_third g -> 1 <= m -> m_at_most m g ->
     colors_within (tree_decreasing_bound m) g (color_tree_decreasing g)) /\
  (forall m, 1 <= m -> exists g, valid g /\ forest g /\ above_a_third g /\ m_at_most m g /\
     forall h, proper_coloring g h -> tree_decreasing_bound m <= highest h).
