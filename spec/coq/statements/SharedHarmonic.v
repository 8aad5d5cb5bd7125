(** Shared Harmonic, an online algorithm that takes fewer colors than Algorithm 2 when t is small beside m.

    It sends a fixed share of the edges just above 1/2, and of those just above 1/3, to a second palette of side
    colors. A side color holds one edge of each kind at a vertex, from any neighbors. The other edges get main
    colors by the rule of Algorithm 2. The algorithm knows neither m nor t. *)
From Wec Require Export Online.

(** * Which edges go to the side *)

(** Lane 1 has the weights in (1/2, 5/8], and lane 2 those in (1/3, 3/8]. So one weight of each fit a color.
    The number 0 stands for no lane. *)
Definition lane_of (w : Q) : nat :=
  if Qle_bool w (1#3) then 0 else if Qle_bool w (3#8) then 2 else
  if Qle_bool w (1#2) then 0 else if Qle_bool w (5#8) then 1 else 0.
Definition lane_period (lane : nat) : nat := 7 * lane.
Definition same_pair_and_lane (e f : edge) : bool :=
  touches (src e) f && touches (dst e) f && (lane_of (weight f) =? lane_of (weight e)).

(** An edge takes one of three tracks. Track 0 leads to the main colors, and each lane has a track to the side
    colors. Of a pair's edges in a lane, the first goes to the side, and then one in every period. *)
Definition track_for (earlier : graph) (e : edge) : nat :=
  let lane := lane_of (weight e) in
  if length (filter (same_pair_and_lane e) earlier) mod lane_period lane =? 0 then lane else 0.

(** * The two palettes *)

(** To keep the palettes apart, main color c is written 2c for now, and side color c is written 2c + 1. *)
Definition track_of (p : edge * nat) : nat := if Nat.even (snd p) then 0 else lane_of (weight (fst p)).
(** The edges that took a track, with their colors as their own palette counts them. *)
Definition track_part (track : nat) (h : coloring) : coloring :=
  map (fun p => (fst p, Nat.div2 (snd p))) (filter (fun p => track_of p =? track) h).

Definition shared_scheme : scheme := [1#2; 1#3; 1#4; 1#5; 1#6; 1#7; 1#12].
(** Each track sees only its own edges. A side edge gets the least side color that its lane has at neither end. *)
Definition two_palette_rule : rule := fun h e =>
  let track := track_for (map fst h) e in
  let own := track_part track h in
  if track =? 0 then 2 * typed_rule shared_scheme own e
  else 1 + 2 * least_absent (colors_at own (src e) ++ colors_at own (dst e)).

(** * One list of colors *)

(** The place of a color in a list, counting from 1. *)
Fixpoint color_rank (c : nat) (order : list nat) : nat :=
  match order with
  | [] => 1
  | first :: rest => if first =? c then 1 else S (color_rank c rest)
  end.
(** The colors become 1, 2, 3 and so on, in the order of their first use. *)
Definition renumbered (h : coloring) : coloring :=
  let order := distinct (map snd h) in map (fun p => (fst p, color_rank (snd p) order)) h.

(** The whole algorithm, in one pass over the edges. This is the one to run. *)
Definition color_shared_harmonic (g : graph) : coloring := renumbered (online two_palette_rule g).
(** The same as a rule. The numbers do not tell which colors are side colors, so it replays the edges so far. *)
Definition shared_harmonic_rule : rule := fun h e => last (map snd (color_shared_harmonic (map fst h ++ [e]))) 0.

(** * The claim *)

(** The ratio 1531/462 is below 3.314. The first part says that the algorithm is online: later edges change
    no color. *)
Definition shared_harmonic_bound (m t : nat) := floor ((1531 # 462) * m) + 13 * t - 2.
Definition shared_harmonic : Prop :=
  (forall g, color_shared_harmonic g = online shared_harmonic_rule g) /\
  (forall g m t, valid g -> 1 <= m -> m_at_most m g -> t_at_most t g ->
     colors_within (shared_harmonic_bound m t) g (color_shared_harmonic g)).
