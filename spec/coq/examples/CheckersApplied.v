(** The soundness of the two checkers, and the closure lemma, applied to concrete inputs. *)
From Wec Require Import CertificateProof WorstCaseProof Theorems CertificateExamples WorstCaseExamples.

(** The second certificate is only partly verified. *)
Example check_certificate_applies : answer_is_between five_items 3 3 /\ answer_is_between five_items 2 3.
Proof.
  split; [exact (check_certificate_is_sound five_items 3 3 (Evidence (in_pairs 2) false))|].
  exact (check_certificate_is_sound five_items 3 3 (Evidence (in_pairs 3) true)).
Qed.

Example check_worst_case_applies :
  worst_case_is_between halves first_fit_rule 4 (Some 4) /\
  map answered (recorded_answers matchings (second_color [[2]])) = [2] /\
  exists choose, proper_in_scope matchings choose /\ worst_case_is_between matchings choose 2 (Some 2).
Proof.
  destruct (check_worst_case_is_sound halves FirstFitRule 4 (Some 4) (WorstEvidence halves_recipe halves_states []))
    as [_ FirstFit]; [now vm_compute|].
  destruct (check_worst_case_is_sound _ _ _ _ _ recorded_answers_are_accepted)
    as (Rows & (choose & Agrees & Proper) & Every).
  split; [exact FirstFit|]. split; [symmetry; apply Rows; discriminate|].
  exists choose. split; [exact Proper|exact (Every choose Agrees)].
Qed.

(** A vertex with one full edge gets color 2 for the next. *)
Lemma second_color_is_a_step : color_of_a_step halves first_fit_rule 2.
Proof.
  assert (Step : forall a, has_bin_for 2 a = true ->
                   is_step halves first_fit_rule a (bare_vertex halves) 2 (first_fit_color halves 2 (loads a) [])).
  { intros a Bin. split; [simpl; lia|]. split; [easy|]. split; [easy|].
    apply (first_fit_gives halves 2 (proj1 closure_lemma_hypotheses)). simpl. lia. }
  exists (VertexState [2] [0; 2]), (bare_vertex halves), 2.
  split; [|split; [apply closure_start|now apply (Step (VertexState [2] [0; 2]))]].
  apply (closure_step _ _ (bare_vertex halves) (bare_vertex halves) 2 1);
    [apply closure_start..|now apply (Step (bare_vertex halves))|].
  left. split; [now exists 0, [2]|now intros [|[|[|d]]]].
Qed.

(** No step has a color above 4, since a forest would force it, and the certificate rules that out. *)
Example closure_lemma_applies : stays_within halves first_fit_rule 4 /\ forced_to halves first_fit_rule 2.
Proof.
  destruct closure_lemma_hypotheses as (Valid & Local & Proper).
  destruct (closure_lemma_holds _ _ Valid Local Proper) as [Upper Lower].
  split; [|exact (Lower 2 second_color_is_a_step)]. apply Upper. intros c (g & InScope & _ & _ & High)%Lower.
  exact (Nat.le_trans _ _ _ High (proj2 (proj2 first_fit_takes_four_colors_in_halves g InScope))).
Qed.
