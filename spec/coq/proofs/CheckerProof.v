(** The checker accepts exactly the proper colorings. *)
From Wec Require Export Basics Checkers.

Theorem is_proper_correct : forall h, is_proper h = true <-> proper_coloring (map fst h) h.
Proof.
  intros h. unfold is_proper. rewrite forallb_forall. split.
  - intros H. repeat split.
    + intros [e c] Passes%H. rewrite !andb_true_iff, Nat.leb_le in Passes. apply Passes.
    + intros v c. destruct (member_spec c (colors_at h v)) as [Present|Absent].
      * apply colors_at_In in Present as (e & Passes%H & Ends%touches_iff).
        rewrite !andb_true_iff, !Qle_bool_iff in Passes. destruct Ends as [<-|<-]; apply Passes.
      * now rewrite load_absent.
  - intros (_ & Colors & Loads) [e c] H%Colors. now rewrite !andb_true_iff, Nat.leb_le, !Qle_bool_iff.
Qed.
