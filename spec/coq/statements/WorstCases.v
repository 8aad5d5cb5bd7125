(** The worst case of an online rule on a grid of weights: the closure lemma, and what it means for a
    checker of such worst cases to be right. *)
From Wec Require Export FirstFit.

(** * Scopes *)

(** A scope is m, a grid K, and limits on the weights. Here and below, a weight, load or room that is
    a whole number counts units of 1/K. *)
Record scope := Scope { scope_m : nat; grid : nat; lightest : nat; heaviest : nat }.
Definition valid_scope (s : scope) : Prop := 1 <= lightest s <= heaviest s /\ heaviest s <= grid s.
Definition units (s : scope) (k : nat) : Q := (k / grid s)%Q.
Definition in_scope (s : scope) (g : graph) : Prop :=
  valid g /\ m_at_most (scope_m s) g /\
  forall e, In e g -> exists w, lightest s <= w <= heaviest s /\ (weight e == units s w)%Q.

Definition proper_in_scope (s : scope) (choose : rule) : Prop :=
  forall g, in_scope s g -> proper_coloring g (online choose g).
(** On every multigraph of the scope, the rule's coloring is proper and has no color above k. *)
Definition stays_within (s : scope) (choose : rule) (k : nat) : Prop :=
  forall g, in_scope s g -> colors_within k g (online choose g).
(** Some simple forest of the scope makes the rule use a color of at least k. *)
Definition forced_to (s : scope) (choose : rule) (k : nat) : Prop :=
  exists g, in_scope s g /\ simple g /\ forest g /\ k <= highest (online choose g).

(** * Local rules *)

(** An edge's color depends only on its weight and on the loads at its first and its second end. *)
Definition local (choose : rule) : Prop :=
  forall h e h' e', (weight e <= 1)%Q -> (weight e == weight e')%Q ->
    (forall c, load h (src e) c == load h' (src e') c)%Q ->
    (forall c, load h (dst e) c == load h' (dst e') c)%Q ->
    choose h e = choose h' e'.

(** A list of loads starts with that of color 1. The colors that it leaves out have none. *)
Definition load_in (loads : list nat) (c : nat) : nat := nth c (0 :: loads) 0.
Definition has_loads (s : scope) (h : coloring) (v : nat) (loads : list nat) : Prop :=
  forall c, (load h v c == units s (load_in loads c))%Q.

(** A rule gives an answer if it names that color whenever it meets that weight between those loads. *)
Record answer := Answer { asked_weight : nat; at_src : list nat; at_dst : list nat; answered : nat }.
Definition gives (s : scope) (choose : rule) (a : answer) : Prop :=
  forall h e, (weight e == units s (asked_weight a))%Q ->
    has_loads s h (src e) (at_src a) -> has_loads s h (dst e) (at_dst a) -> choose h e = answered a.

(** * The closure lemma *)

(** A state is a vertex's loads, with the room that some packing of its edges leaves in each of m bins. *)
Record vertex_state := VertexState { loads : list nat; rooms : list nat }.
Definition bare_vertex (s : scope) : vertex_state := VertexState [] (repeat (grid s) (scope_m s)).
Definition has_bin_for (w : nat) (a : vertex_state) : bool := existsb (Nat.leb w) (rooms a).

(** The weight w goes into one of the bins, whose order means nothing, and into the color c. *)
Definition into_a_bin (w : nat) (before after : list nat) : Prop :=
  exists rest others, Permutation before (w + rest :: others) /\ Permutation after (rest :: others).
Definition takes_edge (w c : nat) (before after : vertex_state) : Prop :=
  into_a_bin w (rooms before) (rooms after) /\
  forall d, load_in (loads after) d = load_in (loads before) d + (if d =? c then w else 0).

(** An edge of weight w can join the states a and b, and the rule gives it the color c. *)
Definition is_step (s : scope) (choose : rule) (a b : vertex_state) (w c : nat) : Prop :=
  lightest s <= w <= heaviest s /\ has_bin_for w a = true /\ has_bin_for w b = true /\
  gives s choose (Answer w (loads a) (loads b) c).

(** The least set of states that has the bare vertex and is closed under steps. *)
Inductive in_closure (s : scope) (choose : rule) : vertex_state -> Prop :=
  | closure_start : in_closure s choose (bare_vertex s)
  | closure_step a b w c next :
      in_closure s choose a -> in_closure s choose b -> is_step s choose a b w c ->
      takes_edge w c a next \/ takes_edge w c b next -> in_closure s choose next.
Definition color_of_a_step (s : scope) (choose : rule) (c : nat) : Prop :=
  exists a b w, in_closure s choose a /\ in_closure s choose b /\ is_step s choose a b w c.

(** The highest color of a step is thus the worst case, and a simple forest attains it. If there is no
    highest, the second part shows that the rule has no bound. *)
Definition closure_lemma : Prop :=
  forall s choose, valid_scope s -> local choose -> proper_in_scope s choose ->
    (forall k, (forall c, color_of_a_step s choose c -> c <= k) -> stays_within s choose k) /\
    (forall c, color_of_a_step s choose c -> forced_to s choose c).

(** * Checkers *)

Definition worst_case_is_between (s : scope) (choose : rule) (lower : nat) (upper : option nat) : Prop :=
  forced_to s choose lower /\ match upper with Some k => stays_within s choose k | None => True end.

(** A certificate is about First-Fit, or about every local rule that gives the answers that it records.
    In that case there must be such a rule, and a proper one. Of the evidence, a reader needs to know
    only its rows of colors and which answers it records.

    No row is ignored. First-Fit has none. If another rule has any, then their colors, read in order, are
    exactly those of the recorded answers. *)
Inductive rule_name := FirstFitRule | RecordedRule.
Definition sound_worst_case_checker {evidence : Type}
    (rows : evidence -> list (list nat)) (recorded : scope -> evidence -> list answer)
    (check : scope -> rule_name -> nat -> option nat -> evidence -> bool) : Prop :=
  forall s name lower upper given, check s name lower upper given = true ->
    match name with
    | FirstFitRule => rows given = [] /\ worst_case_is_between s first_fit_rule lower upper
    | RecordedRule =>
      let agrees choose := local choose /\ Forall (gives s choose) (recorded s given) in
      (rows given <> [] -> concat (rows given) = map answered (recorded s given)) /\
      (exists choose, agrees choose /\ proper_in_scope s choose) /\
      (forall choose, agrees choose -> worst_case_is_between s choose lower upper)
    end.
