(** The online lower bounds hold even for a rule that is proper only at one m.

    Such a rule is mended so that it is proper everywhere, and the adversary plays against that. The forest
    that it finds fits m bins, so nothing was mended on it. *)
From Wec Require Import AdversaryCopies Adversary Checkers CheckerProof.

(** Where the rule's color would be improper, this one takes a new color. *)
Definition mended (choose : rule) : rule := fun h e =>
  if is_proper (h ++ [(e, choose h e)]) then choose h e else S (highest h).

Lemma mended_is_proper choose : proper_on_simple_forests (mended choose).
Proof.
  intros g Valid _ _. induction g as [|e g IH] using rev_ind; [repeat split; easy|].
  apply valid_app in Valid as [Valid Last]. specialize (IH Valid). rewrite online_snoc. set (h := online _ g) in *.
  destruct IH as (Edges & Colors & Loads). unfold mended. destruct (is_proper _) eqn:Passes.
  - apply is_proper_correct in Passes. now rewrite map_app, Edges in Passes.
  - split; [now rewrite map_app, Edges|]. split; [intros p [H|[<-|[]]]%in_app_or; simpl; auto; lia|].
    intros v c. rewrite load_snoc. specialize (Loads v c). destruct (touches v e); cbn [andb]; [|lra].
    destruct (Nat.eqb_spec (S (highest h)) c) as [<-|]; [|lra].
    rewrite load_absent; [destruct (Last e) as [_ ?]; [now left|lra]|].
    intros (f & H & _)%colors_at_In. apply (highest_le h (highest h)) in H; simpl in *; lia.
Qed.

Lemma nothing_to_mend choose g :
  valid g -> proper_coloring g (online choose g) -> online (mended choose) g = online choose g.
Proof.
  induction g as [|e g IH] using rev_ind; intros Valid Proper; [easy|]. apply valid_app in Valid as [Valid Last].
  rewrite !online_snoc in *. rewrite IH; auto.
  - unfold mended. replace (is_proper _) with true; [easy|].
    symmetry. apply is_proper_correct. now rewrite (proj1 Proper).
  - destruct Proper as (_ & Colors & Loads). split; [apply online_edges|].
    split; [intros; apply Colors, in_or_app; auto|]. intros v c. specialize (Loads v c). rewrite load_snoc in Loads.
    destruct (Last e) as [_ ?]; [now left|]. destruct (_ && _); lra.
Qed.

Lemma forced_as_if_mended choose m k :
  proper_for_m m choose -> some_forest_forces (mended choose) m k -> some_forest_forces choose m k.
Proof. intros Proper (g & Valid & Simple & Forest & Fits & Many). exists g. rewrite nothing_to_mend in Many; auto. Qed.

Theorem online_lower_bound_sharp_proof : online_lower_bound_sharp.
Proof.
  intros choose m Proper. pose proof (mended_is_proper choose) as Mended. rewrite sharp_bound_by_thirds.
  split; intros Least; apply (forced_as_if_mended _ _ _ Proper); [now apply thirds_forced|].
  destruct (Nat.eq_dec m 2) as [->|More]; [now apply five_colors_forced|].
  eapply forces_fewer; [|apply thirds_forced; [easy|lia]].
  pose proof (Nat.div_str_pos m 3). unfold online_lower_bound_sharp_bound_2. lia.
Qed.

Theorem online_lower_bound_proof : online_lower_bound.
Proof.
  intros choose m Proper Positive.
  eapply forces_fewer; [|exact (proj1 (online_lower_bound_sharp_proof _ _ Proper) Positive)].
  rewrite sharp_bound_by_thirds. apply Nat.sub_le_mono_r, Nat.le_add_r.
Qed.
