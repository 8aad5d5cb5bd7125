(** The checker for the certificates of [wec worst]. It is meant to accept just what
    src/wec/check/worst_case.cpp does, so it has that checker's limits even where no proof needs them.

    It is safe to extract with machine integers: a number from a certificate is only compared, until it
    is known to be small. That relies on [&&] skipping its right side, as it does in OCaml. *)
From Wec Require Export WorstRecipe WorstClosedSet WorstAnswers.

Definition check_scope (s : scope) : bool :=
  (1 <=? scope_m s) && (scope_m s <=? 100) &&
  (grid s <=? 1000) && (heaviest s <=? grid s) && (lightest s <=? heaviest s) && (1 <=? lightest s).

Definition check_first_fit (s : scope) (upper : option nat) (given : worst_evidence) : bool :=
  let listed := closed_set given in
  (length (answer_rows given) =? 0) &&
  forallb (fun a => first_fit_color s (asked_weight a) (at_src a) (at_dst a) =? answered a)
    (recipe_answers s (recipe given)) &&
  match upper with
  | None => true
  | Some k =>
    (* The C++ keeps a state's refusals in the bits of one machine word. *)
    forallb (fun a => length (loads a) <=? 64) (filter (has_bin_for (lightest s)) listed) &&
    check_closed s FirstFitRule listed (flat_map (first_fit_moves s listed) (weights_of s)) k
  end.

Definition check_recorded (s : scope) (upper : option nat) (given : worst_evidence) : bool :=
  match upper with
  (* Only a closed set says which question each color in a row answers. *)
  | None => (length (answer_rows given) =? 0) && agree_with_each_other (recipe_answers s (recipe given))
  | Some k =>
    let tables := tables_of s given in
    (length (answer_rows given) =? list_sum (map (fun t => length (headings t)) tables)) &&
    forallb (check_table s) tables &&
    forallb (fun a => existsb (table_has a) tables) (recipe_answers s (recipe given)) &&
    check_closed s RecordedRule (closed_set given) (flat_map (table_moves (closed_set given)) tables) k
  end.

(** There is an upper end exactly if there is a closed set, and both ends must be exactly what is found. *)
Definition check_worst_case (s : scope) (name : rule_name) (lower : nat) (upper : option nat)
    (given : worst_evidence) : bool :=
  check_scope s &&
  match upper, closed_set given with None, [] | Some _, _ :: _ => true | _, _ => false end &&
  forallb (well_formed_state s) (closed_set given) &&
  check_recipe s (recipe given) && (list_max (map step_color (recipe given)) =? lower) &&
  match name with FirstFitRule => check_first_fit s upper given | RecordedRule => check_recorded s upper given end.
