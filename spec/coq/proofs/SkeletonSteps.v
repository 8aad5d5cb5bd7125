(** What each step of the skeleton algorithm achieves. *)
From Coq Require Import Sorted.
From Wec Require Import InputOrder.
From Wec Require Export SkeletonFailure.

(** * Orders *)

Definition descending : graph -> Prop := StronglySorted (fun e f => weight f <= weight e)%Q.

Lemma insert_by_weight_permutation e g : Permutation (insert_by_weight e g) (e :: g).
Proof. induction g as [|f g IH]; simpl; [|destruct (Qle_bool _ _)]; auto. rewrite IH. constructor. Qed.
Lemma by_weight_permutation g : Permutation (by_weight g) g.
Proof. induction g; simpl; rewrite ?insert_by_weight_permutation; auto. Qed.
Lemma by_weight_descending g : descending (by_weight g).
Proof.
  induction g as [|e g IH]; simpl; [constructor|].
  induction IH as [|f rest Sorted IH Below]; simpl; [repeat constructor|].
  destruct (Qle_bool_spec (weight f) (weight e)).
  - repeat constructor; auto. revert Below. apply Forall_impl. intros. lra.
  - constructor; auto. rewrite insert_by_weight_permutation. constructor; auto. lra.
Qed.
Lemma descending_before earlier e later f :
  descending (earlier ++ e :: later) -> In f earlier -> (weight e <= weight f)%Q.
Proof.
  induction earlier as [|x earlier IH]; simpl; [easy|]. intros [Sorted Below]%StronglySorted_inv [<-|]; auto.
  now apply Forall_elt in Below.
Qed.

(** * Step 1 *)

Definition skeletal (d : nat) (skeleton : graph) : Prop :=
  degree_at_most d skeleton /\ forall f, In f skeleton -> (1#10 < weight f)%Q.

Lemma skeletal_snoc d skeleton e :
  skeletal d skeleton -> joins_skeleton d skeleton e = true -> skeletal d (skeleton ++ [e]).
Proof.
  unfold joins_skeleton. rewrite !andb_true_iff, !Nat.ltb_lt. intros [Degree Heavy] [[Weight Src] Dst]. split.
  - intros v. specialize (Degree v). rewrite edges_at_app, app_length. simpl.
    destruct (touches v e) eqn:E; simpl; [apply touches_iff in E as [<-|<-]|]; lia.
  - intros f [|[<-|[]]]%in_app_or; auto. now destruct (Qle_bool_spec (weight e) (1#10)).
Qed.

Lemma refused_left_out d skeleton added e : (forall f, In f skeleton -> weight e <= weight f)%Q ->
  joins_skeleton d skeleton e = false -> left_out d (skeleton ++ added) e.
Proof.
  intros Heavier.
  assert (Full : forall v, d <= length (edges_at skeleton v) -> full_at d (skeleton ++ added) v (weight e)).
  { intros v H. unfold full_at.
    rewrite edges_at_app, filter_app, app_length, (filter_ext_in _ (fun _ => true)).
    - apply (Nat.le_trans _ _ _ H). clear. induction (edges_at skeleton v); simpl; lia.
    - intros f [Hf _]%filter_In. now apply Qle_bool_iff, Heavier. }
  unfold joins_skeleton. rewrite !andb_false_iff, negb_false_iff, Qle_bool_iff, !Nat.ltb_ge.
  intros [[Light|H]|H]; [now left|right; exists (src e)|right; exists (dst e)]; rewrite touches_iff; auto.
Qed.

Lemma grow_skeleton_spec d edges : descending edges -> forall skeleton, skeletal d skeleton ->
  (forall f e, In f skeleton -> In e edges -> weight e <= weight f)%Q ->
  exists added others, grow_skeleton d skeleton edges = (skeleton ++ added, others) /\
    Permutation (added ++ others) edges /\ skeletal d (skeleton ++ added) /\ descending others /\
    Forall (left_out d (skeleton ++ added)) others.
Proof.
  induction 1 as [|e rest _ IH Below]; intros skeleton Skeletal Heavier; simpl in *.
  - exists [], []. rewrite !app_nil_r. repeat (split; auto); try apply Skeletal. constructor.
  - destruct (joins_skeleton d skeleton e) eqn:Joins.
    + destruct (IH (skeleton ++ [e])) as (added & others & -> & Same & Facts); [now apply skeletal_snoc| |].
      { rewrite Forall_forall in Below. intros f x [|[<-|[]]]%in_app_or; auto. }
      exists (e :: added), others. rewrite <- app_assoc in *. simpl. auto.
    + destruct (IH skeleton) as (added & others & -> & Same & Grown & Sorted & Left); auto.
      exists added, (e :: others). split; [easy|]. split; [now rewrite <- Permutation_middle, Same|].
      split; [easy|]. split; constructor; auto using refused_left_out.
      rewrite <- Same in Below. now apply Forall_app in Below.
Qed.

Lemma step_one d g : exists skeleton others, grow_skeleton d [] (by_weight g) = (skeleton, others) /\
  Permutation (skeleton ++ others) g /\ skeletal d skeleton /\ descending others /\
  Forall (left_out d skeleton) others.
Proof.
  destruct (grow_skeleton_spec d _ (by_weight_descending g) []) as (skeleton & others & H); [|easy|].
  - split; [intros v; simpl; lia|easy].
  - exists skeleton, others. now rewrite (by_weight_permutation g) in H at 2.
Qed.

(** * Step 2 *)

Lemma row_applies_part r part rest g : Permutation (part ++ rest) g -> row_applies r g -> row_applies r part.
Proof.
  intros Same. destruct r; simpl; [| |easy].
  - intros [side H]. exists side. intros e He. apply H, (Permutation_in _ Same), in_or_app. now left.
  - intros H v. specialize (H v). rewrite <- (edges_at_permutation _ _ v Same), edges_at_app, map_app in H.
    induction (map _ (edges_at rest v)); [now rewrite app_nil_r in H|eauto using NoDup_remove_1].
Qed.

Definition sound_so_far (colors : nat) (h : coloring) : Prop :=
  (forall p, In p h -> 1 <= snd p <= colors) /\ forall v c, (load h v c <= 1)%Q.

Lemma classical_sound_so_far colors g h : valid g -> classical_coloring colors g h -> sound_so_far colors h.
Proof.
  intros V (<- & Range & Once). split; [easy|]. intros v c. change (sum (color_sizes h v c) <= 1)%Q.
  pose proof (color_sizes_single h v c (Once v)).
  destruct (color_sizes_Forall (fun w => w <= 1)%Q h v c) as [|w [|]]; simpl in *; try lra; [|lia].
  apply V.
Qed.

(** * Step 3 *)

Lemma fill_in_spec colors edges : forall h, sound_so_far colors h ->
  exists second, sound_so_far colors (h ++ second) /\
    match fill_in colors h edges with
    | Some result => result = h ++ second /\ edges = map fst second
    | None => exists e later, edges = map fst second ++ e :: later /\ forall c, In c (seq 1 colors) ->
        has_room (h ++ second) (src e) c (weight e) && has_room (h ++ second) (dst e) c (weight e) = false
    end.
Proof.
  induction edges as [|e rest IH]; intros h Sound; simpl; [exists []; now rewrite app_nil_r|].
  destruct (find _ _) as [c|] eqn:Found.
  - apply find_some in Found as [Hc%in_seq [Src%Qle_bool_iff Dst%Qle_bool_iff]%andb_true_iff].
    destruct (IH (h ++ [(e, c)])) as (second & Extended & Outcome).
    + destruct Sound as [Range Loads]. split; [intros p [|[<-|[]]]%in_app_or; simpl; auto; lia|].
      intros v x. rewrite load_snoc. specialize (Loads v x).
      destruct (touches v e) eqn:E, (Nat.eqb_spec c x) as [<-|]; simpl; try lra.
      now apply touches_iff in E as [<-|<-].
    + exists ((e, c) :: second). rewrite <- app_assoc in *. split; [easy|]. destruct (fill_in _ _ rest).
      * now destruct Outcome as [-> ->].
      * destruct Outcome as (f & later & -> & Blocked). now exists f, later.
  - exists []. rewrite app_nil_r. split; [easy|]. exists e, rest. split; [easy|exact (find_none _ _ Found)].
Qed.

(** Edges without weight all take color 1. *)
Lemma fill_in_weightless colors edges : (forall e, In e edges -> weight e <= 0)%Q ->
  forall h, (forall v, load h v 1 <= 0)%Q ->
  fill_in (S colors) h edges = Some (h ++ map (fun e => (e, 1)) edges).
Proof.
  induction edges as [|e rest IH]; intros Weightless h Empty; simpl in *; [now rewrite app_nil_r|].
  assert (weight e <= 0)%Q by auto.
  assert (Room : forall v, has_room h v 1 (weight e) = true).
  { intros v. apply Qle_bool_iff. specialize (Empty v). lra. }
  rewrite !Room. simpl. rewrite IH, <- app_assoc; auto.
  intros v. rewrite load_snoc. specialize (Empty v). destruct (_ && _); lra.
Qed.

Lemma in_order_of_within colors g h :
  sound_so_far colors h -> Permutation (map fst h) g -> colors_within colors g (in_order_of g h).
Proof.
  intros [Range Loads] [Edges Same]%in_order_of_spec. repeat split; auto.
  - intros p Hp. now apply Range, (Permutation_in _ Same).
  - intros v c. now rewrite (load_permutation _ _ v c Same).
  - apply highest_le. intros p Hp. now apply Range, (Permutation_in _ Same).
Qed.
