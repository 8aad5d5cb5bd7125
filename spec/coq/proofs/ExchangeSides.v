(** In a forest, an exchange that starts at one end of an edge never reaches the other end. *)
From Wec Require Export BreadthFirst Exchange.

(** * The search finds a whole component, and no more *)

Lemma filter_lengths {A} (test : A -> bool) l :
  length (filter test l) + length (filter (fun x => negb (test x)) l) = length l.
Proof. induction l as [|a l IH]; simpl; [|destruct (test a); simpl]; lia. Qed.

Lemma connected_to_closed steps : forall g todo, length g + length todo <= steps ->
  incl todo (connected_to steps g todo) /\
  forall e, In e g -> In (src e) (connected_to steps g todo) <-> In (dst e) (connected_to steps g todo).
Proof.
  induction steps as [|steps IH]; intros g [|x rest] Enough; simpl in *; try easy; [lia|].
  destruct (IH (filter (fun e => negb (touches x e)) g) (map (other_end x) (edges_at g x) ++ rest)) as [Todo Closed].
  { rewrite app_length, map_length. pose proof (filter_lengths (touches x) g). unfold edges_at. lia. }
  apply incl_app_inv in Todo as [Near Rest]. split; [auto with datatypes|].
  intros e He. destruct (touches x e) eqn:Touches.
  - specialize (Near (other_end x e) (in_map _ _ _ (proj2 (filter_In _ _ _) (conj He Touches)))).
    apply touches_iff in Touches. unfold other_end at 1 in Near.
    destruct (Nat.eqb_spec (src e) x), Touches; try easy; split; auto.
  - rewrite (Closed e) by (apply filter_In; now rewrite Touches).
    apply not_true_iff_false in Touches. rewrite touches_iff in Touches. intuition congruence.
Qed.

Lemma connected_to_sound whole (P : nat -> Prop) : (forall x y, adjacent whole x y -> P x -> P y) ->
  forall steps g todo, incl g whole -> (forall x, In x todo -> P x) ->
  forall x, In x (connected_to steps g todo) -> P x.
Proof.
  intros Step. induction steps as [|steps IH]; intros g [|x rest] Part Todo y; simpl in *; try easy.
  intros [<-|H]; [auto|]. revert H. apply IH; [eapply incl_tran, Part; apply incl_filter|].
  intros z [(e & <- & [He Touches]%filter_In)%in_map_iff|]%in_app_or; [|auto].
  apply (Step x); [|auto]. apply distinct_In, in_map, filter_In. auto.
Qed.

(** * What is connected is joined by a path *)

Definition has_path (g : graph) (goal x : nat) : Prop := x = goal \/ exists through, simple_path g x through goal.

(** A step back onto the path cuts it short. *)
Lemma has_path_step g goal x y : adjacent g x y -> has_path g goal x -> has_path g goal y.
Proof.
  intros Step%adjacent_sym Path. destruct (Nat.eq_dec y goal); [now left|].
  destruct (Nat.eq_dec y x) as [->|]; [easy|]. right. destruct Path as [->|[through Path]].
  - exists []. split; [|easy]. repeat constructor; simpl; intuition congruence.
  - destruct (in_dec Nat.eq_dec y through) as [(front & back & ->)%in_split|].
    + exists back. destruct Path as [[_ Once]%NoDup_cons_iff [_ Walk]%walk_app]. split; [|easy].
      rewrite Permutation_middle, perm_swap in Once. clear - Once.
      induction front; [easy|]. apply NoDup_cons_iff in Once. tauto.
    + exists (x :: through). apply simple_path_cons; auto. simpl. intuition congruence.
Qed.

Lemma walk_incl part g through v : incl part g -> forall u, walk part u through v -> walk g u through v.
Proof.
  intros Part. assert (forall a b, adjacent part a b -> adjacent g a b).
  { intros a b (e & ? & ?)%adjacent_iff. apply adjacent_iff. eauto. }
  induction through; simpl; intuition.
Qed.

Definition ends_are (e : edge) (u v : nat) : Prop := u <> v /\ (src e = u /\ dst e = v \/ src e = v /\ dst e = u).

Lemma ends_touch e u v x : ends_are e u v -> touches x e = true <-> x = u \/ x = v.
Proof. unfold ends_are. rewrite touches_iff. lia. Qed.
Lemma in_bundle_ends e f u v : ends_are e u v -> in_bundle_of e f = true <-> ends_are f u v.
Proof. unfold ends_are, in_bundle_of. rewrite andb_true_iff, !touches_iff. lia. Qed.

(** A path between the ends of [e] that avoids its bundle would close a cycle. *)
Lemma other_end_not_reached g usable e u v steps : forest g -> In e g -> ends_are e u v ->
  incl usable g -> (forall f, In f usable -> in_bundle_of e f = false) -> ~ In u (connected_to steps usable [v]).
Proof.
  intros Forest He Ends Part Avoids Reached.
  apply (connected_to_sound usable _ (has_path_step usable v)) in Reached;
    [|apply incl_refl|intros x [<-|[]]; now left].
  destruct Reached as [|([|x through] & Once & Walk)]; [now apply Ends| |].
  - apply adjacent_iff in Walk as (f & Hf%Avoids & Joins). apply not_true_iff_false in Hf.
    apply Hf, (in_bundle_ends _ _ _ _ Ends). split; [apply Ends|easy].
  - apply (walk_incl _ g _ _ Part) in Walk. destruct Ends as [_ [[<- <-]|[<- <-]]].
    + now apply (Forest e (x :: through) He).
    + apply (Forest e (rev (x :: through)) He). split; [|now apply simple_path_rev].
      apply not_eq_sym, app_cons_not_nil.
Qed.
