(** Numbering the colors in the order of their first use keeps a coloring proper, and can be done online. *)
From Wec Require Export Basics SharedHarmonic.

Lemma color_rank_positive c order : 1 <= color_rank c order.
Proof. destruct order as [|d order]; simpl; [|destruct (d =? c)]; lia. Qed.

Lemma color_rank_spec c order : In c order ->
  color_rank c order <= length order /\ nth (color_rank c order) (0 :: order) 0 = c /\
  forall more, color_rank c (order ++ more) = color_rank c order.
Proof.
  induction order as [|d order IH]; [easy|]. cbn [color_rank app length].
  destruct (Nat.eqb_spec d c); [repeat split; auto; lia|]. intros [|(Within & Back & Stays)%IH]; [easy|].
  split; [lia|]. split; [|auto]. pose proof (color_rank_positive c order). now destruct (color_rank c order).
Qed.

Lemma distinct_grows xs ys : exists more, distinct (xs ++ ys) = distinct xs ++ more.
Proof. induction xs as [|x xs [more IH]]; simpl; [eauto|]. rewrite IH, filter_app. eauto. Qed.

Lemma renumbered_edges h : map fst (renumbered h) = map fst h.
Proof. unfold renumbered. now rewrite map_map. Qed.

(** A new edge changes the number of no earlier color. *)
Lemma renumbered_snoc h e c : exists d, renumbered (h ++ [(e, c)]) = renumbered h ++ [(e, d)].
Proof.
  unfold renumbered. rewrite !map_app. simpl. destruct (distinct_grows (map snd h) [c]) as [more ->].
  eexists. f_equal. apply map_ext_in. intros p H. f_equal. now apply color_rank_spec, distinct_In, in_map.
Qed.

Lemma renumbered_highest h colors : incl (map snd h) colors -> highest (renumbered h) <= length colors.
Proof.
  intros Among. apply highest_le. intros q (p & <- & H)%in_map_iff. simpl.
  transitivity (length (distinct (map snd h))); [now apply color_rank_spec, distinct_In, in_map|].
  apply NoDup_incl_length; [apply distinct_NoDup|]. intros c. rewrite distinct_In. apply Among.
Qed.

(** All the edges with one new number had the same color before. *)
Lemma renumbered_proper h : valid (map fst h) -> (forall v c, (load h v c <= 1)%Q) ->
  proper_coloring (map fst h) (renumbered h).
Proof.
  intros Valid Loads. split; [apply renumbered_edges|split].
  { intros q (p & <- & _)%in_map_iff. apply color_rank_positive. }
  intros v c. unfold renumbered. set (order := distinct _).
  apply Qle_trans with (load h v (nth c (0 :: order) 0)); [|apply Loads].
  assert (Each : forall p, In p h -> (0 <= weight (fst p))%Q /\ nth (color_rank (snd p) order) (0 :: order) 0 = snd p).
  { intros p H. split; [now apply Valid, in_map|now apply color_rank_spec, distinct_In, in_map]. }
  clearbody order. clear Valid Loads. induction h as [|[e d] h IH]; [apply Qle_refl|].
  destruct (Each (e, d)) as [Weight Back]; [now left|]. cbn [map fst snd] in *. rewrite !load_cons.
  apply Qplus_le_compat; [|auto with datatypes]. destruct (touches v e); cbn [andb]; [|lra].
  destruct (Nat.eqb_spec (color_rank d order) c) as [<-|]; [rewrite Back, Nat.eqb_refl|destruct (d =? _)]; lra.
Qed.
