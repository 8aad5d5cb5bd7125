(** Konig's theorem: a bipartite multigraph needs no more colors than its degree. *)
From Wec Require Import Kempe.

(** One end of the new edge misses a and the other b. The chain from the first cannot give b to the
    second, since it would have even length and the two are on different sides. *)
Lemma konig_step k side e g : valid (e :: g) -> splits side (e :: g) -> degree_at_most k (e :: g) ->
  colorable k g -> colorable k (e :: g).
Proof.
  intros V Sides Degree (h & Free & Edges). pose proof (joins_ends _ e V (in_eq _ _)) as Joins.
  destruct (missing_color k h (src e)) as (a & RangeA & MissesA).
  { apply (uncolored_end k e g); auto. apply Joins. auto. }
  destruct (missing_color k h (dst e)) as (b & RangeB & MissesB).
  { apply (uncolored_end k e g); auto. apply Joins. auto. }
  destruct (kempe_chain k _ V h (src e) a b) as (h' & w & even & Free' & Edges' & Swapped & Gains & Parity);
    auto.
  { intros f. rewrite Edges. now right. }
  destruct (Gains _ _ MissesB) as [Kept|[[[Loop _]|[<- Color]] _]].
  - apply (color_edge k h' g e b); [easy|now rewrite Edges'|]. now apply (available_joins _ _ _ _ _ _ Joins).
  - now destruct (proj1 Joins).
  - destruct even.
    + destruct (Sides e (in_eq _ _)). symmetry. now apply Parity.
    + subst b. apply (color_edge k h g e a); auto. now apply (available_joins _ _ _ _ _ _ Joins).
Qed.

Theorem konig_proof : konig.
Proof.
  intros g k V [side Sides] Degree. apply colorable_coloring. induction g as [|e g IH].
  - exists []. auto using clash_free_nil.
  - apply (konig_step k side); auto. apply IH; eauto using valid_tail, degree_at_most_tail, in_cons.
Qed.
