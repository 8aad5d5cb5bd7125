(** Putting a coloring back in the order of the input. *)
From Wec Require Import Basics.

Lemma identical_edges_iff e f : identical_edges e f = true <-> e = f.
Proof.
  destruct e as [a b [p q]], f as [a' b' [p' q']]. unfold identical_edges. simpl.
  rewrite !andb_true_iff, !Nat.eqb_eq, Z.eqb_eq, Pos.eqb_eq. split; [intuition congruence|now intros [=]].
Qed.

Lemma take_entry_permutation e h :
  In e (map fst h) -> Permutation h ((e, fst (take_entry e h)) :: snd (take_entry e h)).
Proof.
  induction h as [|[f c] h IH]; simpl; [easy|]. destruct (identical_edges e f) eqn:E.
  - now apply identical_edges_iff in E as ->.
  - intros [H%eq_sym%identical_edges_iff|H%IH]; [congruence|].
    destruct (take_entry e h). simpl in *. rewrite H. constructor.
Qed.

(** Reordering lists the edges as the input does, and keeps their colors. *)
Lemma in_order_of_spec g h :
  Permutation (map fst h) g -> map fst (in_order_of g h) = g /\ Permutation (in_order_of g h) h.
Proof.
  revert h. induction g as [|e g IH]; intros h Same; simpl.
  - symmetry in Same. now apply Permutation_nil, map_eq_nil in Same as ->.
  - assert (Taken : In e (map fst h)) by (rewrite Same; now left). apply take_entry_permutation in Taken.
    destruct (take_entry e h) as [c others]. rewrite Taken in Same. simpl in *.
    apply Permutation_cons_inv, IH in Same as [-> Rest]. now rewrite Rest, Taken.
Qed.
