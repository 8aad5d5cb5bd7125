(** Every algorithm's coloring is proper. *)
From Wec Require Export Checkers Exchange FirstFit Forests Online PackedForests SharedHarmonic SimpleGraphs Skeleton.

(** This leaves out [best] and [optimal], which are searches. They return only what the checker has
    passed, and the last line says that the checker is right. *)
Definition proper : Prop :=
  (forall s g, valid g -> proper_coloring g (color_online s g)) /\
  (forall g, valid g -> proper_coloring g (color_first_fit g)) /\
  (forall s g, valid g -> forest g -> proper_coloring g (color_forest s g)) /\
  (forall pack g m, packers_within m pack -> valid g -> simple g -> m_at_most m g ->
     proper_coloring g (color_simple pack g)) /\
  (forall pack g m, packers_within m pack -> valid g -> forest g -> 1 <= m -> m_at_most m g ->
     proper_coloring g (color_forest_packed pack g)) /\
  skeleton_sound /\
  (forall g, valid g -> proper_coloring g (color_shared_harmonic g)) /\
  (forall g, valid g -> forest g -> proper_coloring g (color_tree_exchange g)) /\
  (forall g, valid g -> forest g -> proper_coloring g (color_tree_decreasing g)) /\
  (forall h, is_proper h = true <-> proper_coloring (map fst h) h).
