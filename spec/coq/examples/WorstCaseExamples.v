(** The closure lemma and the checker of worst cases on concrete inputs. *)
From Wec Require Import ClosureProof WorstCaseProof FirstFitProof.

(** * First-Fit in halves *)

Definition halves : scope := Scope 2 2 1 2.

Example closure_lemma_hypotheses : valid_scope halves /\ local first_fit_rule /\ proper_in_scope halves first_fit_rule.
Proof. split; [now apply check_scope_sound|split; [apply first_fit_is_local|apply first_fit_is_proper]]. Qed.

(** This is what [wec worst --m 2 --grid 2 -a first-fit] writes. *)
Definition halves_recipe : list recipe_step := [
  RecipeStep 0 0 2 1 false (VertexState [2] [2; 0]);
  RecipeStep 0 0 1 1 false (VertexState [1] [2; 1]);
  RecipeStep 2 1 1 2 false (VertexState [1; 1] [2; 0]);
  RecipeStep 0 3 2 3 false (VertexState [0; 0; 2] [2; 0]);
  RecipeStep 4 3 2 4 false (VertexState [0; 0; 2; 2] [0; 0])].
Definition halves_states : list vertex_state := [
  VertexState [] [2; 2]; VertexState [1] [2; 1]; VertexState [0; 1] [2; 1]; VertexState [2] [2; 0];
  VertexState [1; 1] [2; 0]; VertexState [0; 2] [2; 0]; VertexState [0; 0; 2] [2; 0]; VertexState [2] [1; 0];
  VertexState [0; 2] [1; 0]; VertexState [0; 0; 2] [1; 0]; VertexState [] [0; 0]].

Example first_fit_takes_four_colors_in_halves : worst_case_is_between halves first_fit_rule 4 (Some 4).
Proof.
  apply (check_worst_case_proof halves FirstFitRule 4 (Some 4) (WorstEvidence halves_recipe halves_states [])).
  vm_compute. reflexivity.
Qed.

Example a_missing_state_is_rejected :
  check_worst_case halves FirstFitRule 4 (Some 4) (WorstEvidence halves_recipe (removelast halves_states) []) = false.
Proof. vm_compute. reflexivity. Qed.

Example a_missing_step_is_rejected :
  check_worst_case halves FirstFitRule 4 (Some 4) (WorstEvidence (tl halves_recipe) halves_states []) = false.
Proof. vm_compute. reflexivity. Qed.

(** The bound of 5 is true, but it is not what the evidence shows. *)
Example a_loose_bound_is_rejected :
  check_worst_case halves FirstFitRule 4 (Some 5) (WorstEvidence halves_recipe halves_states []) = false.
Proof. vm_compute. reflexivity. Qed.

(** * First-Fit in ninths *)

Definition ninths : scope := Scope 2 9 1 9.
Definition ninths_recipe : list recipe_step := [
  RecipeStep 0 0 9 1 false (VertexState [9] [9; 0]);
  RecipeStep 0 0 4 1 false (VertexState [4] [9; 5]);
  RecipeStep 2 0 6 2 false (VertexState [4; 6] [5; 3]);
  RecipeStep 3 0 2 1 false (VertexState [6; 6] [5; 1]);
  RecipeStep 0 4 4 3 false (VertexState [0; 0; 4] [9; 5]);
  RecipeStep 5 1 4 2 false (VertexState [0; 4; 4] [9; 1]);
  RecipeStep 6 0 1 1 false (VertexState [1; 4; 4] [9; 0]);
  RecipeStep 7 0 3 1 false (VertexState [4; 4; 4] [6; 0]);
  RecipeStep 0 0 7 1 false (VertexState [7] [9; 2]);
  RecipeStep 9 0 1 1 false (VertexState [8] [8; 2]);
  RecipeStep 10 0 8 2 false (VertexState [8; 8] [2; 0]);
  RecipeStep 0 8 6 4 false (VertexState [0; 0; 0; 6] [9; 3]);
  RecipeStep 12 0 1 1 false (VertexState [1; 0; 0; 6] [9; 2]);
  RecipeStep 13 11 2 3 false (VertexState [1; 0; 2; 6] [9; 0]);
  RecipeStep 14 0 1 1 false (VertexState [2; 0; 2; 6] [8; 0]);
  RecipeStep 0 1 1 2 false (VertexState [0; 1] [9; 8]);
  RecipeStep 16 1 1 2 false (VertexState [0; 2] [8; 8]);
  RecipeStep 17 15 8 5 false (VertexState [0; 2; 0; 0; 8] [8; 0]);
  RecipeStep 18 15 8 6 false (VertexState [0; 2; 0; 0; 8; 8] [0; 0])].

(** The recipe meets the proved bound of 5m - 4, so this needs no closed set. *)
Example first_fit_takes_six_colors_in_ninths : worst_case_is_between ninths first_fit_rule 6 (Some 6).
Proof.
  split.
  - apply (check_worst_case_proof ninths FirstFitRule 6 None (WorstEvidence ninths_recipe [] [])).
    vm_compute. reflexivity.
  - intros g (Valid & Fits & _). apply (first_fit_proof g 2); auto.
Qed.

(** * Recorded answers *)

(** At m = 1 with weights of 1, a rule is asked just one question. This one answers with color 2. *)
Definition matchings : scope := Scope 1 1 1 1.
Definition second_color (rows : list (list nat)) : worst_evidence :=
  WorstEvidence [RecipeStep 0 0 1 2 false (VertexState [0; 1] [0])] [VertexState [] [1]; VertexState [0; 1] [0]] rows.

Example the_recorded_answer : recorded_answers matchings (second_color [[2]]) = [Answer 1 [] [] 2].
Proof. vm_compute. reflexivity. Qed.

Example recorded_answers_are_accepted : check_worst_case matchings RecordedRule 2 (Some 2) (second_color [[2]]) = true.
Proof. vm_compute. reflexivity. Qed.

Example other_answers_are_rejected :
  map (fun rows => check_worst_case matchings RecordedRule 2 (Some 2) (second_color rows)) [[[1]]; []; [[2]; [2]]] =
  [false; false; false].
Proof. vm_compute. reflexivity. Qed.

(** Without a closed set, nothing says which questions the rows answer. *)
Example rows_need_a_closed_set :
  let open_ended steps rows := WorstEvidence steps [] rows in
  map (fun rows => check_worst_case matchings RecordedRule 2 None (open_ended (recipe (second_color [])) rows))
    [[]; [[1]]; [[]]] = [true; false; false] /\
  map (fun rows => check_worst_case halves FirstFitRule 4 None (open_ended halves_recipe rows))
    [[]; [[1]]; [[]]] = [true; false; false].
Proof. vm_compute. auto. Qed.
