(** Tests that establish y and beta on a small graph, by exhaustive search. *)
From Wec Require Export SimpleCycles.

(** The lists of at most n different members of [xs]. *)
Fixpoint arrangements {A} (dec : forall x y : A, {x = y} + {x <> y}) n (xs : list A) : list (list A) :=
  match n with
  | 0 => [[]]
  | S n => [] :: flat_map (fun x => map (cons x) (arrangements dec n (remove dec x xs))) xs
  end.
Lemma arrangements_complete {A} dec (l : list A) : NoDup l ->
  forall n xs, incl l xs -> length l <= n -> In l (arrangements dec n xs).
Proof.
  induction 1 as [|x l New _ IH]; intros [|n] xs Part Short; simpl in *; auto; [lia|right].
  apply incl_cons_inv in Part as [Hx Part]. apply in_flat_map. exists x. split; [easy|].
  apply in_map, IH; [|lia]. intros y Hy. apply in_in_remove; [congruence|auto].
Qed.

Fixpoint walkb (g : graph) (u : nat) (through : list nat) (v : nat) : bool :=
  match through with
  | [] => member v (neighbors g u)
  | x :: rest => member x (neighbors g u) && walkb g x rest v
  end.
Lemma walkb_complete g v through : forall u, walk g u through v ->
  walkb g u through v = true /\ incl through (vertices g).
Proof.
  induction through as [|x rest IH]; simpl; intros u; [now rewrite member_In|].
  intros [Step [Walk Part]%IH]. rewrite andb_true_iff, member_In. eauto using incl_cons, adjacent_vertex.
Qed.

Definition all_cycles (g : graph) (e : edge) : list (list nat) :=
  let inner := remove Nat.eq_dec (src e) (remove Nat.eq_dec (dst e) (vertices g)) in
  filter (fun others => (0 <? length others) && walkb g (src e) others (dst e))
         (arrangements Nat.eq_dec (length inner) inner).
Lemma all_cycles_complete g e others : cycle_through g e others -> In others (all_cycles g e).
Proof.
  intros (Long & Once & [Walk Part]%walkb_complete). apply filter_In. split; [|now destruct others].
  rewrite !NoDup_cons_iff in Once. destruct Once as (Src & Dst & Once). set (inner := remove _ _ _).
  enough (incl others inner) by auto using arrangements_complete, NoDup_incl_length.
  intros x Hx. repeat apply in_in_remove; auto; intros ->; auto using in_cons.
Qed.

Definition cyclesb (y : nat) (g : graph) : bool := forallb (fun e => length (all_cycles g e) <=? y) g.
Lemma cyclesb_sound y g : cyclesb y g = true -> y_at_most y g.
Proof.
  unfold cyclesb. rewrite forallb_forall. intros H e cycles Few%H%Nat.leb_le Once Cycles.
  rewrite <- Few. apply NoDup_incl_length; [easy|]. rewrite Forall_forall in Cycles.
  intros others Cycle%Cycles. now apply all_cycles_complete.
Qed.

(** No set of edges at all has a rank above beta. *)
Definition rankb (beta : nat) (g : graph) : bool :=
  forallb (fun part => length part + 1 <=? length (vertices part) + beta)
          (arrangements edge_eq_dec (length g) g).
Lemma rankb_sound beta g : rankb beta g = true -> beta_at_most beta g.
Proof.
  unfold rankb. rewrite forallb_forall. intros H e block _ Once Block.
  assert (Part : incl block g) by now intros f [Hf _]%Block.
  apply Nat.leb_le, H, arrangements_complete; auto using NoDup_incl_length.
Qed.
