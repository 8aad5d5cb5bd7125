(** Algorithms 3 and 4 take each edge once, bundle by bundle, and return the edges in input order. *)
From Wec Require Export BreadthFirst Forests.

(** * Parents *)

Lemma parent_touches g e : In e g -> touches (parent (breadth_first g) e) e = true.
Proof.
  intros He. eapply proj2, (filter_In (fun v => touches v e) _ (breadth_first g)).
  assert (H : In (src e) (filter (fun v => touches v e) (breadth_first g))).
  { rewrite filter_In, breadth_first_In, vertices_In, touches_iff. eauto 6. }
  unfold parent. destruct (filter _ _); [easy|now left].
Qed.

Lemma parent_before before v after e :
  from_parent (before ++ v :: after) v e = true -> In (parent (before ++ v :: after) e) before.
Proof.
  intros [Touches Other%negb_true_iff%Nat.eqb_neq]%andb_true_iff. revert Other. unfold parent.
  induction before as [|u before IH]; simpl; [now rewrite Touches|]. destruct (touches u e); auto.
Qed.

Lemma from_parent_ends g v e : In e g -> from_parent (breadth_first g) v e = true ->
  forall x, touches x e = true <-> x = parent (breadth_first g) e \/ x = v.
Proof.
  intros Parent%parent_touches [Child Other%negb_true_iff%Nat.eqb_neq]%andb_true_iff x.
  rewrite touches_iff in *. lia.
Qed.

(** In a forest, the edges from a vertex to earlier ones all have the same parent. *)
Lemma one_parent g before v after e f : valid g -> forest g -> breadth_first g = before ++ v :: after ->
  In e g -> from_parent (breadth_first g) v e = true -> In f g -> from_parent (breadth_first g) v f = true ->
  parent (breadth_first g) e = parent (breadth_first g) f.
Proof.
  intros Valid Forest Order.
  assert (Adjacent : forall e, In e g -> from_parent (breadth_first g) v e = true ->
                     adjacent g v (parent (breadth_first g) e)).
  { intros d Hd [Child Other%negb_true_iff%Nat.eqb_neq]%andb_true_iff. apply adjacent_iff. exists d.
    split; [easy|]. apply parent_touches in Hd. rewrite touches_iff in *. lia. }
  intros. apply (one_earlier_neighbor g before v after); auto; rewrite Order in *; now apply parent_before.
Qed.

(** * Each edge has one turn *)

Lemma numbered_places g : map fst (numbered g) = seq 0 (length g).
Proof. unfold numbered. generalize 0. induction g as [|e g IH]; intros from; simpl; now rewrite ?IH. Qed.
Lemma numbered_edges g : map snd (numbered g) = g.
Proof. unfold numbered. generalize 0. induction g as [|e g IH]; intros from; simpl; now rewrite ?IH. Qed.

Lemma classes_permutation {A} (test : nat -> A -> bool) classes l : NoDup classes ->
  (forall x, In x l -> exists c, In c classes /\ forall d, test d x = true <-> d = c) ->
  Permutation (flat_map (fun c => filter (test c) l) classes) l.
Proof.
  intros Once. induction l as [|x l IH]; intros Class; [clear; now induction classes|].
  eapply Permutation_trans; [|apply perm_skip, IH; auto using in_cons]. clear IH.
  destruct (Class x (in_eq _ _)) as (c & (front & back & ->)%in_split & Only).
  apply NoDup_remove_2 in Once. rewrite in_app_iff in Once.
  assert (Others : forall cs, ~ In c cs ->
    flat_map (fun d => filter (test d) (x :: l)) cs = flat_map (fun d => filter (test d) l) cs).
  { induction cs as [|d cs IH]; simpl in *; [easy|]. intros New. rewrite IH by tauto.
    destruct (test d x) eqn:E; [apply Only in E; tauto|easy]. }
  rewrite !flat_map_app. cbn [flat_map]. rewrite !Others by tauto. simpl.
  rewrite (proj2 (Only c) eq_refl). symmetry. apply Permutation_middle.
Qed.

Lemma bundle_by_bundle_permutation g : valid g ->
  Permutation (bundle_by_bundle (breadth_first g) g) (numbered g).
Proof.
  intros Valid. apply (classes_permutation (fun v p => from_parent _ v (snd p)));
    [apply breadth_first_NoDup|].
  intros [i e] He%in_combine_r. exists (other_end (parent (breadth_first g) e) e). unfold other_end. split.
  - apply breadth_first_In, vertices_In. exists e. destruct (_ =? _); auto.
  - intros v. unfold from_parent. simpl. rewrite andb_true_iff, negb_true_iff, Nat.eqb_neq, touches_iff.
    destruct (Valid e He) as [Ends _]. apply parent_touches, touches_iff in He.
    destruct (Nat.eqb_spec (src e) (parent (breadth_first g) e)); lia.
Qed.

Definition bundles_to (g : graph) (children : list nat) : graph :=
  flat_map (fun v => filter (from_parent (breadth_first g) v) g) children.

Lemma bundle_by_bundle_edges g :
  map snd (bundle_by_bundle (breadth_first g) g) = bundles_to g (breadth_first g).
Proof.
  unfold bundle_by_bundle, bundles_to. generalize (from_parent (breadth_first g)). intros test.
  induction (breadth_first g) as [|v order IH]; simpl; [easy|]. rewrite map_app, IH. f_equal.
  rewrite <- (numbered_edges g) at 2. clear.
  induction (numbered g) as [|p l IH]; simpl; [|destruct (test v (snd p)); simpl]; congruence.
Qed.

(** No edge of a vertex comes before the bundle from its parent. *)
Lemma untouched_before g before v after : breadth_first g = before ++ v :: after ->
  edges_at (bundles_to g before) v = [].
Proof.
  intros Order. destruct (edges_at _ v) as [|e rest] eqn:E; [easy|].
  pose proof (in_eq e rest) as H. rewrite <- E in H.
  apply filter_In in H as [(x & Hx & [He From]%filter_In)%in_flat_map Touches].
  destruct (breadth_first_new _ _ _ _ Order).
  apply (from_parent_ends g x e He From) in Touches as [->| ->]; [|easy].
  apply in_split in Hx as (front & back & ->). rewrite Order, <- app_assoc in *.
  apply in_or_app. left. now apply parent_before.
Qed.

(** * Back to input order *)

Lemma colors_of_places (turns : list (nat * edge)) : NoDup (map fst turns) ->
  forall h : coloring, map fst h = map snd turns ->
  map (fun p => (snd p, color_of_place (combine (map fst turns) (map snd h)) (fst p))) turns = h.
Proof.
  induction turns as [|[i e] turns IH]; intros Once [|[f c] h]; try easy.
  simpl in *. apply NoDup_cons_iff in Once as [New Once]. intros [= -> Edges]. unfold color_of_place.
  simpl. rewrite Nat.eqb_refl. f_equal. etransitivity; [|exact (IH Once h Edges)].
  apply map_ext_in. intros p H%(in_map fst). now destruct (Nat.eqb_spec i (fst p)) as [->|].
Qed.

Definition color_edges (s : scheme) (g edges : graph) (now : progress) : progress :=
  fold_left (color_edge s (breadth_first g)) edges now.

Lemma color_edges_edges s g edges : map fst (colored (color_edges s g edges no_progress)) = edges.
Proof.
  unfold color_edges. induction edges as [|e edges IH] using rev_ind; [easy|].
  rewrite fold_left_app. cbn [fold_left color_edge colored]. now rewrite map_app, IH.
Qed.

Lemma color_forest_edges s g : map fst (color_forest s g) = g.
Proof. unfold color_forest. rewrite map_map. apply numbered_edges. Qed.

(** The result is the coloring that was made, in another order. *)
Lemma color_forest_permutation s g : valid g ->
  Permutation (colored (color_edges s g (bundles_to g (breadth_first g)) no_progress)) (color_forest s g).
Proof.
  intros Same%bundle_by_bundle_permutation. rewrite <- bundle_by_bundle_edges. unfold color_forest.
  eapply Permutation_trans; [|apply Permutation_map, Same]. rewrite colors_of_places; [easy| |].
  - rewrite Same, numbered_places. apply seq_NoDup.
  - apply color_edges_edges.
Qed.
