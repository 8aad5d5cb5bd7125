(** The large edges of a forest are each colored once, in an order that keeps the coloring typed. *)
From Wec Require Export ExchangeBundles.
From Wec Require Import ForestOrder.

Lemma parent_is_first before u after e v :
  ~ In u before -> parent (before ++ u :: after) e = u -> In v before -> touches v e = false.
Proof.
  unfold parent. induction before as [|x before IH]; simpl; [easy|].
  destruct (touches x e) eqn:E; simpl; [tauto|]. intros ? ? [<-|]; auto.
Qed.

Lemma flat_map_reordered {A B} (f f' : A -> list B) l :
  (forall x, Permutation (f x) (f' x)) -> Permutation (flat_map f l) (flat_map f' l).
Proof. intros Same. induction l; simpl; auto using Permutation_app. Qed.

Lemma flat_map_snoc {A B} (f : A -> list B) l x : flat_map f (l ++ [x]) = flat_map f l ++ f x.
Proof. rewrite flat_map_app. simpl. now rewrite app_nil_r. Qed.

Section Large.
  Variable g : graph.
  Hypotheses (Valid : valid g) (Forest : forest g).
  Let order := breadth_first g.
  Let large := filter is_large g.
  Let below u k := filter (fun e => edge_class e =? k) (filter (fun e => touches u e && (parent order e =? u)) large).
  Let visit u := flat_map (to_children order large u) [1; 2; 3; 4].

  Lemma below_In u k e : In e (below u k) -> In e g /\ parent order e = u /\ edge_class e = k.
  Proof.
    now intros [[[? _]%filter_In [_ ?%Nat.eqb_eq]%andb_true_iff]%filter_In ?%Nat.eqb_eq]%filter_In.
  Qed.
  Lemma to_children_In u k e : In e (to_children order large u k) -> In e g /\ parent order e = u /\ edge_class e = k.
  Proof. now intros (v & _ & [H%below_In _]%filter_In)%in_flat_map. Qed.

  Lemma child_ends v e : In e g -> from_parent order v e = true -> ends_are e (parent order e) v.
  Proof.
    intros Parent%parent_touches [Child Other%negb_true_iff%Nat.eqb_neq]%andb_true_iff.
    fold order in Parent. rewrite touches_iff in *. unfold ends_are. lia.
  Qed.

  (** While u is visited, an edge that is already colored at its child v belongs to the bundle from u. *)
  Lemma colored_at_child before u after v e f : order = before ++ u :: after ->
    In e g -> parent order e = u -> from_parent order v e = true ->
    In f g -> In (parent order f) before \/ parent order f = u -> touches v f = true ->
    parent order f = u /\ from_parent order v f = true.
  Proof.
    intros Order He Parent From Hf Earlier Touches. pose proof (child_ends v e He From) as Ends.
    assert (At_v : touches v e = true) by (apply (ends_touch _ _ _ v Ends); auto).
    assert (From_f : from_parent order v f = true).
    { unfold from_parent. rewrite Touches. apply negb_true_iff, Nat.eqb_neq. intros Top. rewrite Top in Earlier.
      destruct Earlier as [Before|]; [|destruct Ends; congruence]. rewrite Order in Parent.
      now rewrite (parent_is_first before u after e v (breadth_first_new g _ _ _ Order)) in At_v. }
    assert (Listed : In v order) by (apply breadth_first_In, vertices_In; exists e; now rewrite <- touches_iff).
    apply in_split in Listed as (front & back & Split). split; [|easy]. rewrite <- Parent.
    now apply (one_parent g front v back).
  Qed.

  Lemma color_class_edges u h k : map fst (color_class order large u h k) = map fst h ++ to_children order large u k.
  Proof. apply give_current_edges. Qed.

  Lemma color_class_typed before u after h k : order = before ++ u :: after -> typed h ->
    (forall f, In f (map fst h) -> In f g /\ (In (parent order f) before \/ parent order f = u /\ edge_class f <> k)) ->
    typed (color_class order large u h k).
  Proof.
    intros Order Typed Earlier. set (bundle_to := fun v => filter (from_parent order v) (below u k)).
    enough (All : forall children, NoDup children ->
      ready u k (fold_left (give_current u k) (flat_map bundle_to children) (h, first_current h u k)))
      by apply (All order), breadth_first_NoDup.
    induction children as [|v children IH] using rev_ind; [split; [easy|now apply first_current_spec]|].
    rewrite <- Permutation_cons_append at 1. intros [New Ready%IH]%NoDup_cons_iff. rewrite flat_map_snoc, fold_left_app.
    destruct (bundle_to v) as [|e rest] eqn:Some; [easy|].
    assert (First : In e (bundle_to v)) by (rewrite Some; now left). rewrite <- Some.
    apply filter_In in First as [(He & Parent & _)%below_In From]. apply (bundle_ready u v); [| |easy].
    - intros f [(Hf & <- & ?)%below_In ?]%filter_In. auto using child_ends.
    - intros f. rewrite give_current_edges. intros [[Hf Turn]%Earlier|Sibling]%in_app_or Touches.
      + destruct (colored_at_child before u after v e f) as [Top _]; auto; [tauto|].
        split; [rewrite <- Top; now apply parent_touches|]. rewrite Top in Turn.
        pose proof (breadth_first_new g _ _ _ Order). tauto.
      + apply in_flat_map in Sibling as (x & Hx & [(Hf & Top & _)%below_In From_f]%filter_In).
        apply (from_parent_ends g x f Hf From_f) in Touches as [Same| ->]; [|easy].
        destruct (child_ends v e He From). fold order in Same. congruence.
  Qed.

  Lemma color_large_spec : typed (color_large g) /\ map fst (color_large g) = flat_map visit order.
  Proof.
    apply (fold_by_prefixes _ (fun before h => typed h /\ map fst h = flat_map visit before));
      [split; [apply typed_nil|easy]|].
    intros before u after h Order [Typed Edges]. rewrite flat_map_snoc, <- Edges.
    apply (fold_by_prefixes _ (fun types h' =>
             typed h' /\ map fst h' = map fst h ++ flat_map (to_children order large u) types));
      [now rewrite app_nil_r|].
    intros types k later h' Types [Typed' Edges']. fold order large.
    split; [|now rewrite color_class_edges, flat_map_snoc, Edges', app_assoc].
    apply (color_class_typed before u after); auto. intros f. rewrite Edges', Edges.
    intros [(x & Hx & (j & _ & (? & -> & _)%to_children_In)%in_flat_map)%in_flat_map
           |(j & Hj & (? & ? & ->)%to_children_In)%in_flat_map]%in_app_or; [auto|].
    split; [easy|right]. split; [easy|]. intros ->. apply (NoDup_remove_2 types later k); [|auto using in_or_app].
    rewrite <- Types. apply (seq_NoDup 4 1).
  Qed.

  Lemma to_children_permutation u k : Permutation (to_children order large u k) (below u k).
  Proof.
    apply (classes_permutation (from_parent order)); [apply breadth_first_NoDup|].
    intros e [He _]%below_In. exists (other_end (parent order e) e). unfold other_end. split.
    - apply breadth_first_In, vertices_In. exists e. destruct (_ =? _); auto.
    - intros v. unfold from_parent. rewrite andb_true_iff, negb_true_iff, Nat.eqb_neq, touches_iff.
      destruct (Valid e He) as [Ends _]. apply parent_touches, touches_iff in He. fold order in He.
      destruct (Nat.eqb_spec (src e) (parent order e)); lia.
  Qed.

  Lemma color_large_edges : Permutation (map fst (color_large g)) (filter is_large g).
  Proof.
    rewrite (proj2 color_large_spec). etransitivity;
      [apply flat_map_reordered|apply (classes_permutation (fun u e => touches u e && (parent order e =? u)) order)].
    - intros u. etransitivity; [apply flat_map_reordered, to_children_permutation|].
      apply (classes_permutation (fun k e => edge_class e =? k)); [apply (seq_NoDup 4 1)|].
      intros e [[_ Large%Nat.leb_le]%filter_In _]%filter_In. exists (edge_class e). split.
      + apply (in_seq 4 1). split; [apply Nat.lt_0_succ|lia].
      + intros k. rewrite Nat.eqb_eq. lia.
    - apply breadth_first_NoDup.
    - intros e [He _]%filter_In. pose proof (parent_touches g e He) as Touches. exists (parent order e). split.
      + apply breadth_first_In, vertices_In. exists e. now rewrite <- touches_iff.
      + intros u. rewrite andb_true_iff, Nat.eqb_eq. split; [now intros []|now intros ->].
  Qed.
End Large.
