(** The evidence in a certificate of a worst case, and the answers that it records.

    Nothing is checked here. For a rule other than First-Fit, [recorded_answers] says which rules a
    certificate is about, so it belongs with the statements that a reader must agree with. *)
From Wec Require Export WorstCases WorstIndex.

(** Tree 0 is a bare vertex, and step i makes tree i + 1 by joining the roots of two earlier trees. *)
Record recipe_step := RecipeStep {
  tree_u : nat; tree_v : nat; step_weight : nat; step_color : nat; root_is_v : bool; new_root : vertex_state }.
Record worst_evidence := WorstEvidence {
  recipe : list recipe_step; closed_set : list vertex_state; answer_rows : list (list nat) }.

Definition roots_of (s : scope) (steps : list recipe_step) : list vertex_state :=
  bare_vertex s :: map new_root steps.
Definition root_of (roots : list vertex_state) (tree : nat) : vertex_state := nth tree roots (VertexState [] []).
Definition recipe_answers (s : scope) (steps : list recipe_step) : list answer :=
  let roots := roots_of s steps in
  map (fun step => Answer (step_weight step) (loads (root_of roots (tree_u step)))
                     (loads (root_of roots (tree_v step))) (step_color step)) steps.

(** The different loads of the listed states that have a bin for w. They are in the order in which the
    list first has them, even if that is in a state without such a bin. *)
Definition asked_loads (listed : list vertex_state) (w : nat) : list (list nat) :=
  let ready := index_by loads (filter (has_bin_for w) listed) in
  filter (fun each => match filed_under each ready with [] => false | _ => true end) (distinct_keys (map loads listed)).

(** There is a table for each weight in turn. The asked loads head its rows, as the first end of an edge,
    and its columns, as the second. *)
Record answer_table := AnswerTable { table_weight : nat; headings : list (list nat); table_rows : list (list nat) }.
Definition weights_of (s : scope) : list nat := seq (lightest s) (S (heaviest s) - lightest s).
Fixpoint cut_into_tables (listed : list vertex_state) (weights : list nat) (rows : list (list nat)) :=
  match weights with
  | [] => []
  | w :: heavier =>
    let ends := asked_loads listed w in
    AnswerTable w ends (firstn (length ends) rows) :: cut_into_tables listed heavier (skipn (length ends) rows)
  end.
Definition tables_of (s : scope) (given : worst_evidence) : list answer_table :=
  cut_into_tables (closed_set given) (weights_of s) (answer_rows given).
Definition table_answers (t : answer_table) : list answer :=
  flat_map (fun '(at_u, row) => map (fun '(at_v, c) => Answer (table_weight t) at_u at_v c) (combine (headings t) row))
    (combine (headings t) (table_rows t)).

(** Without a closed set there may be no rows, and the recipe is all that is known of the rule. *)
Definition recorded_answers (s : scope) (given : worst_evidence) : list answer :=
  match closed_set given with
  | [] => recipe_answers s (recipe given)
  | _ => flat_map table_answers (tables_of s given)
  end.
