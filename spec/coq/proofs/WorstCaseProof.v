(** The checker of worst cases is sound. *)
From Wec Require Export WorstCaseChecker WorstClosedSetProof WorstRecipeProof WorstRuleExists.

Lemma check_scope_sound s : check_scope s = true -> valid_scope s.
Proof. unfold check_scope, valid_scope. rewrite !andb_true_iff, !Nat.leb_le. tauto. Qed.

Section Accepted.
  Variables (s : scope) (given : worst_evidence).
  Hypotheses (Valid : valid_scope s) (Recipe : check_recipe s (recipe given) = true).
  Let lower := list_max (map step_color (recipe given)).

  Lemma check_first_fit_sound upper :
    check_first_fit s upper given = true ->
    answer_rows given = [] /\ worst_case_is_between s first_fit_rule lower upper.
  Proof.
    intros [[NoRows%Nat.eqb_eq%length_zero_iff_nil Colors]%andb_true_iff Upper]%andb_true_iff. split; [easy|split].
    - apply recipe_is_forced; auto. intros [w at_u at_v c] Step. rewrite forallb_forall in Colors.
      pose proof (Colors _ Step) as Color. apply Nat.eqb_eq in Color. simpl in Color. subst c.
      apply (first_fit_gives s w Valid), (recipe_weights _ _ Recipe _ Step).
    - destruct upper as [k|]; [|easy]. apply andb_true_iff in Upper as [_ Closed%first_fit_closed]; [|easy].
      apply (closed_set_stays_within _ _ _ _ _ Valid Closed first_fit_is_local).
  Qed.

  Lemma check_tables_sound k choose :
    check_recorded s (Some k) given = true -> local choose ->
    Forall (gives s choose) (flat_map table_answers (tables_of s given)) ->
    worst_case_is_between s choose lower (Some k).
  Proof.
    intros [[[_ Tables]%andb_true_iff Colors]%andb_true_iff Closed]%andb_true_iff Local Gives. split.
    - apply recipe_is_forced; auto. rewrite forallb_forall in Colors. rewrite Forall_forall in Gives.
      intros a (t & Table & Found%table_has_sound)%Colors%existsb_exists. apply Gives, in_flat_map. eauto.
    - apply (closed_set_stays_within s RecordedRule _ (closed_set given)); auto using recorded_closed.
  Qed.

  Lemma tables_are_sound k a :
    check_recorded s (Some k) given = true -> forallb (well_formed_state s) (closed_set given) = true ->
    In a (flat_map table_answers (tables_of s given)) -> proper_answer s a /\ trimmed (at_src a) /\ trimmed (at_dst a).
  Proof.
    intros [[[_ Tables]%andb_true_iff _]%andb_true_iff _]%andb_true_iff Formed (t & Table & Recorded)%in_flat_map.
    rewrite forallb_forall in Tables, Formed. split; [apply (check_table_sound s t); auto|].
    assert (Trimmed : forall xs, In xs (headings t) -> trimmed xs).
    { rewrite (tables_headings _ _ _ Table). intros xs (b & [Listed _] & <-)%asked_loads_In.
      eauto using well_formed_trimmed. }
    apply table_answers_In in Recorded as (_ & row & Row%in_combine_l & Cell%in_combine_l). auto.
  Qed.
End Accepted.

Theorem check_worst_case_proof : sound_worst_case_checker answer_rows recorded_answers check_worst_case.
Proof.
  intros s name lower upper given. unfold check_worst_case. rewrite !andb_true_iff.
  intros [[[[[Valid%check_scope_sound Shape] Formed] Recipe] <-%Nat.eqb_eq] Rule].
  destruct name; [now apply check_first_fit_sound|]. unfold recorded_answers.
  destruct upper as [k|], (closed_set given) eqn:Listed; try discriminate Shape; rewrite <- Listed in Formed;
    [|apply andb_true_iff in Rule as [NoRows%Nat.eqb_eq%length_zero_iff_nil Rule]]; (split; [|split]).
  - intros _. unfold check_recorded in Rule. rewrite !andb_true_iff, Nat.eqb_eq in Rule. now apply tables_keep_colors.
  - apply some_rule_gives_answers; [easy|apply tables_consistent|]. intros a. now apply (tables_are_sound s given k).
  - intros choose [Local Gives]. now apply check_tables_sound.
  - easy.
  - apply some_rule_gives_answers; [easy|now apply agree_with_each_other_sound|now apply recipe_answers_sound].
  - intros choose [_ Gives]. split; [|easy]. apply recipe_is_forced; auto. now apply Forall_forall.
Qed.
