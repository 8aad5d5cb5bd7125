(** Backtracking finds a classical coloring whenever there is one. *)
From Wec Require Import Palettes.

Lemma first_success_spec (attempt : nat -> option coloring) colors :
  match first_success attempt colors with
  | Some h => exists c, In c colors /\ attempt c = Some h
  | None => forall c, In c colors -> attempt c = None
  end.
Proof.
  induction colors as [|c colors IH]; simpl; [easy|]. destruct (attempt c) eqn:E; [eauto|].
  destruct (first_success attempt colors); [destruct IH as (d & ? & ?); eauto|]. intros d [<-|Hd]; auto.
Qed.

Lemma clash_free_snoc k h e c : clash_free k (h ++ [(e, c)]) <->
  In c (seq 1 k) /\ ~ In c (colors_at h (src e) ++ colors_at h (dst e)) /\ clash_free k h.
Proof.
  transitivity (clash_free k ((e, c) :: h)).
  { split; apply clash_free_permutation; [symmetry|]; apply Permutation_cons_append. }
  assert (Absent : forall v, uses h v c = 0 <-> ~ In c (colors_at h v)).
  { intros v. unfold colors_at. rewrite distinct_In. symmetry. apply count_occ_not_In. }
  rewrite clash_free_cons, in_seq, in_app_iff. unfold available.
  setoid_rewrite touches_iff. setoid_rewrite Absent. split.
  - intros [[Range Missing] Free]. split; [lia|split; [|easy]]. intros [H|H]; revert H; apply Missing; auto.
  - intros (Range & Missing & Free). split; [split; [lia|]|easy]. intros v [<-|<-]; tauto.
Qed.
Lemma clash_free_prefix k h h' : clash_free k (h ++ h') -> clash_free k h.
Proof.
  induction h' as [|[e c] h' IH] using rev_ind; [now rewrite app_nil_r|].
  rewrite app_assoc, clash_free_snoc. tauto.
Qed.

(** What the search returns is a coloring. *)
Lemma backtrack_sound k g : forall h found,
  clash_free k h -> backtrack k h g = Some found -> classical_coloring k (map fst h ++ g) found.
Proof.
  induction g as [|e g IH]; simpl; intros h found Free Found.
  - injection Found as <-. now rewrite app_nil_r, classical_coloring_iff.
  - epose proof (first_success_spec _ _) as Spec. rewrite Found in Spec. destruct Spec as (c & Range & Tried).
    destruct (member_spec c (colors_at h (src e) ++ colors_at h (dst e))); [easy|].
    apply IH in Tried; [|now apply clash_free_snoc]. now rewrite map_app, <- app_assoc in Tried.
Qed.

(** The search succeeds from any coloring that can be extended. *)
Lemma backtrack_succeeds k rest : forall h, clash_free k (h ++ rest) -> backtrack k h (map fst rest) <> None.
Proof.
  induction rest as [|[e c] rest IH]; simpl; intros h Free Failed; [easy|].
  change (clash_free k (h ++ [(e, c)] ++ rest)) in Free. rewrite app_assoc in Free.
  apply (IH _ Free). apply clash_free_prefix, clash_free_snoc in Free as (Range & Missing & _).
  epose proof (first_success_spec _ _) as Spec. rewrite Failed in Spec. specialize (Spec c Range).
  simpl in Spec. now destruct (member_spec c (colors_at h (src e) ++ colors_at h (dst e))).
Qed.

Theorem exhaustive_colorer_complete : complete_colorer exhaustive_colorer.
Proof.
  intros k g h _ [<- Free]%classical_coloring_iff. unfold exhaustive_colorer.
  destruct (backtrack k [] (map fst h)) as [found|] eqn:Found.
  - exact (backtrack_sound k _ [] found (clash_free_nil k) Found).
  - now apply backtrack_succeeds in Found.
Qed.
