(** A graph that grows by joining two components at a time is a simple forest. *)
From Wec Require Export Basics.

(** Some cut that no edge crosses separates u from v. *)
Definition apart (g : graph) (u v : nat) : Prop :=
  exists side : nat -> bool,
    side u = true /\ side v = false /\ forall e, In e g -> side (src e) = side (dst e).

Inductive grown : graph -> Prop :=
| grown_nil : grown []
| grown_snoc g e : grown g -> apart g (src e) (dst e) -> (0 <= weight e <= 1)%Q -> grown (g ++ [e]).

Lemma apart_sym g u v : apart g u v -> apart g v u.
Proof.
  intros (side & U & V & Closed). exists (fun x => negb (side x)). rewrite U, V.
  repeat split. now intros e ->%Closed.
Qed.
Lemma apart_different g u v : apart g u v -> u <> v.
Proof. intros (side & U & V & _). congruence. Qed.
Lemma apart_not_adjacent g u v : apart g u v -> ~ adjacent g u v.
Proof. intros (side & U & V & Closed) (e & H%Closed & [[]|[]])%adjacent_iff; congruence. Qed.

(** A new edge between other components leaves the component of x as it is. *)
Lemma apart_snoc g e x y : apart g x y -> apart g x (src e) -> apart g x (dst e) -> apart (g ++ [e]) x y.
Proof.
  intros (a & Ax & Ay & A) (b & Bx & Bs & B) (c & Cx & Cd & C). exists (fun v => a v && b v && c v).
  rewrite Ax, Bx, Cx, Ay. repeat split. intros f [H|[<-|[]]]%in_app_or.
  - now rewrite A, B, C.
  - now rewrite Bs, Cd, !andb_false_r.
Qed.

(** There is always a new vertex, and it is a component of its own. *)
Lemma new_vertex g old : exists v, ~ In v old /\ edges_at g v = [] /\ forall u, u <> v -> apart g v u.
Proof.
  destruct (least_absent_spec (old ++ map src g ++ map dst g)) as (_ & New & _).
  set (v := least_absent _) in New. clearbody v. rewrite !in_app_iff in New.
  assert (Untouched : forall e, In e g -> (src e =? v) = false /\ (dst e =? v) = false).
  { intros e H. split; apply Nat.eqb_neq; intros <-; auto using in_map. }
  exists v. split; [tauto|split].
  - apply incl_l_nil. intros e [[A B]%Untouched H]%filter_In. unfold touches in H. now rewrite A, B in H.
  - intros u H. exists (fun x => x =? v). rewrite Nat.eqb_refl, Nat.eqb_neq.
    repeat split; auto. now intros e [-> ->]%Untouched.
Qed.

Lemma grown_valid g : grown g -> valid g.
Proof.
  induction 1 as [|g e _ IH Ends%apart_different Weight]; [easy|].
  apply valid_app. split; [easy|]. now intros f [<-|[]].
Qed.

Lemma grown_simple g : grown g -> simple g.
Proof.
  induction 1 as [|g e _ IH Apart _]; intros v; [constructor|].
  unfold edges_at. rewrite filter_app, map_app, Permutation_app_comm. simpl.
  destruct (touches v e) eqn:Touches; [|apply IH]. apply touches_iff in Touches.
  constructor; [|apply IH]. intros Old%distinct_In. revert Old. apply apart_not_adjacent.
  unfold other_end. destruct (Nat.eqb_spec (src e) v) as [<-|]; [easy|].
  destruct Touches as [| <-]; [easy|now apply apart_sym].
Qed.

(** Every edge is alone across some cut. *)
Lemma grown_bridges g e : grown g -> In e g -> exists side : nat -> bool,
  side (src e) <> side (dst e) /\ forall f, In f g -> f = e \/ side (src f) = side (dst f).
Proof.
  induction 1 as [|g new _ IH (cut & U & V & Closed) _]; [easy|]. intros [Old|[<-|[]]]%in_app_or.
  - destruct (IH Old) as (side & Crosses & Others).
    exists (fun x => xorb (side x) (cut x && xorb (side (src new)) (side (dst new)))). split.
    + rewrite (Closed e Old). now destruct (side (src e)), (side (dst e)), (_ && _).
    + intros f [H|[<-|[]]]%in_app_or.
      * rewrite (Closed f H). destruct (Others f H) as [| ->]; auto.
      * right. rewrite U, V. now destruct (side (src new)), (side (dst new)).
  - exists cut. split; [congruence|]. intros f [H|[<-|[]]]%in_app_or; auto.
Qed.

Lemma grown_forest g : grown g -> forest g.
Proof.
  intros Grown e [|x rest] (side & Crosses & Others)%(grown_bridges g e Grown) (Long & Once & Walk); [easy|].
  apply NoDup_cons_iff in Once as [Src [Dst _]%NoDup_cons_iff]. destruct Walk as [First Walk].
  assert (Step : forall u v, adjacent g u v ->
            (u = src e /\ v = dst e) \/ (u = dst e /\ v = src e) \/ side u = side v).
  { intros u v (f & [->|Same]%Others & [[<- <-]|[<- <-]])%adjacent_iff; auto. }
  apply Step in First as [[]|[[]|First]]; [simpl in Dst; tauto|simpl in Src; intuition congruence|].
  apply Crosses. rewrite First. clear Long First Dst Others Crosses. revert x Src Walk.
  induction rest as [|y rest IH]; simpl in *.
  - intros x Src H%Step. intuition congruence.
  - intros x Src [H%Step Walk%IH]; intuition congruence.
Qed.
