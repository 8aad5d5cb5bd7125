(** Edges that depart. An edge arrives, gets a color for good, and may leave again, which frees its room. *)
From Wec Require Export FirstFit.

(** * Events *)

(** A departure removes whatever is live under its id, so the id may then be used again. The upper bounds ask
    nothing of the ids: they hold even if two live edges share one, or a departure names no live edge. *)
Inductive event := Arrival (id : nat) (e : edge) | Departure (id : nat).
Definition valid_events (events : list event) : Prop := forall id e, In (Arrival id e) events -> valid [e].

Definition without_id {A} (id : nat) (entries : list (nat * A)) : list (nat * A) :=
  filter (fun entry => negb (fst entry =? id)) entries.

(** The live graph has the edges that have arrived and not departed, with the newest first. *)
Definition update_live (live : list (nat * edge)) (next : event) : list (nat * edge) :=
  match next with
  | Arrival id e => (id, e) :: live
  | Departure id => without_id id live
  end.
Definition live_graph (events : list event) : graph := map snd (fold_left update_live events []).

(** At every instant, the live graph fits m bins at each vertex. *)
Definition peak_m_at_most (m : nat) (events : list event) : Prop :=
  forall past future, events = past ++ future -> m_at_most m (live_graph past).

(** * Routers *)

(** A router is an online rule with a memory. It sees that memory, the live coloring and the arriving edge,
    and gives the edge's color and its next memory. It is not told m. *)
Definition router (memory : Type) := memory -> coloring -> edge -> nat * memory.

(** Between two events there are the router's memory, and the live edges with their ids and colors. *)
Definition network (memory : Type) : Type := memory * list (nat * (edge * nat)).
Definition live_coloring {memory} (now : network memory) : coloring := map snd (snd now).

Definition route_step {memory} (choose : router memory) (now : network memory) (next : event) : network memory :=
  match next with
  | Arrival id e => let (c, remembered) := choose (fst now) (live_coloring now) e in
                    (remembered, (id, (e, c)) :: snd now)
  | Departure id => (fst now, without_id id (snd now))
  end.
(** The live coloring after the events, if the router's memory is [start] at first. *)
Definition route {memory} (choose : router memory) (start : memory) (events : list event) : coloring :=
  live_coloring (fold_left (route_step choose) events (start, [])).

(** At every instant, the live coloring is proper and within the colors 1 to k. An edge is live just after
    it arrives, so this bounds every color that is ever given. *)
Definition always_within (k : nat) (events : list event) (color : list event -> coloring) : Prop :=
  forall past future, events = past ++ future -> colors_within k (live_graph past) (color past).

(** * First-Fit *)

(** It takes the least color with room at both ends among the live edges, and needs no memory. *)
Definition first_fit_router : router unit := fun _ h e => (first_fit_rule h e, tt).
Definition route_first_fit : list event -> coloring := route first_fit_router tt.

Definition first_fit_dynamic_bound m := 6 * m - 4.
Definition first_fit_dynamic : Prop :=
  forall events m, valid_events events -> 1 <= m -> peak_m_at_most m events ->
    always_within (first_fit_dynamic_bound m) events route_first_fit.

(** * Split First-Fit *)

Definition room_at_both_ends (h : coloring) (e : edge) (c : nat) : bool :=
  has_room h (src e) c (weight e) && has_room h (dst e) c (weight e).

(** It remembers one list of colors for light edges, which weigh at most 1/2, and one for heavy edges.
    A color stays in its list even when all of its edges have left. *)
Record color_lists := ColorLists { light_list : list nat; heavy_list : list nat }.
Definition empty_lists : color_lists := ColorLists [] [].

(** An edge takes the first color of its own list with room at both ends, or else appends a fresh color. *)
Definition first_or_fresh (h : coloring) (e : edge) (own : list nat) (fresh : nat) : nat * list nat :=
  match find (room_at_both_ends h e) own with
  | Some c => (c, own)
  | None => (fresh, own ++ [fresh])
  end.
Definition split_first_fit_router : router color_lists := fun '(ColorLists light heavy) h e =>
  let fresh := least_absent (light ++ heavy) in
  if Qle_bool (weight e) (1#2)
  then let (c, longer) := first_or_fresh h e light fresh in (c, ColorLists longer heavy)
  else let (c, longer) := first_or_fresh h e heavy fresh in (c, ColorLists light longer).
Definition route_split_first_fit : list event -> coloring := route split_first_fit_router empty_lists.

(** The second bound is the smaller one up to m = 5, and the first from m = 9. *)
Definition split_first_fit_bound (m : nat) := floor (5.58 * (m - 1)) + 5.
Definition split_first_fit_bound_2 m := 6 * m - 4.
Definition split_first_fit : Prop :=
  forall events m, valid_events events -> 1 <= m -> peak_m_at_most m events ->
    always_within (split_first_fit_bound m) events route_split_first_fit /\
    always_within (split_first_fit_bound_2 m) events route_split_first_fit.

(** * The lower bound *)

(** An arrival takes an id that no live edge has, and a departure names a live edge. *)
Definition live_ids (events : list event) : list nat := map fst (fold_left update_live events []).
Definition well_named (events : list event) : Prop :=
  forall past next future, events = past ++ next :: future ->
    match next with
    | Arrival id _ => ~ In id (live_ids past)
    | Departure id => In id (live_ids past)
    end.

(** Every edge goes from an even vertex to an odd one, as a call goes from an input of a network to an output. *)
Definition two_sided (events : list event) : Prop :=
  forall id e, In (Arrival id e) events -> Nat.even (src e) = true /\ Nat.even (dst e) = false.

(** No router stays within fewer colors. It is chosen after m and k, so it may know both. It may do anything on
    events that exceed m, misuse an id or are not two-sided. The number of vertices is not limited. *)
Definition dynamic_lower_bound_bound m := 5 * m - 5.
Definition dynamic_lower_bound : Prop :=
  forall m k memory (choose : router memory) (start : memory), 2 <= m ->
    (forall events, valid_events events -> well_named events -> two_sided events -> peak_m_at_most m events ->
       always_within k events (route choose start)) ->
    dynamic_lower_bound_bound m <= k.

(** * Palettes that never block *)

(** However the live graph g has been colored, one of the colors 1 to k has room for e, and the coloring
    stays proper with it. So a router may take any color with room, and never needs one above k. *)
Definition never_blocked (k : nat) (g : graph) (e : edge) : Prop :=
  forall h, proper_coloring g h ->
    exists c, 1 <= c <= k /\ room_at_both_ends h e c = true /\ proper_coloring (e :: g) ((e, c) :: h).

(** For weights of at most B. Only the arriving edge need be that light. At B = 1/2 the palette is 4m - 3. *)
Definition palette_for_weights_up_to (B : Q) (m : nat) : nat := 2 * ceil ((m - B) / (1 - B)) - 1.
Definition nonblocking_light_bound m := palette_for_weights_up_to (1#2) m.
Definition nonblocking_light : Prop :=
  forall g e m, valid (e :: g) -> 1 <= m -> m_at_most m (e :: g) ->
    (forall B, (B < 1)%Q -> (weight e <= B)%Q -> never_blocked (palette_for_weights_up_to B m) g e) /\
    ((weight e <= 1#2)%Q -> never_blocked (nonblocking_light_bound m) g e).

(** For weights of at least b. Only the live edges need be that heavy. At b = 1/3 the palette is 6m - 5. *)
Definition weights_at_least (b : Q) (g : graph) : Prop := forall e, In e g -> (b <= weight e)%Q.
Definition palette_for_weights_from (b : Q) (m : nat) : nat := 2 * (m - 1) * floor (1 / b) + 1.
Definition nonblocking_heavy_bound m := palette_for_weights_from (1#3) m.
Definition nonblocking_heavy : Prop :=
  forall g e m, valid (e :: g) -> 1 <= m -> m_at_most m (e :: g) ->
    (forall b, (0 < b)%Q -> weights_at_least b g -> never_blocked (palette_for_weights_from b m) g e) /\
    (weights_at_least (1#3) g -> never_blocked (nonblocking_heavy_bound m) g e).
