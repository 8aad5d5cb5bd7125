(** First-Fit, an online algorithm whose bound does not depend on t. *)
From Wec Require Export Methods.

(** The least color with room at both ends. If none up to the highest has room, it is the next. *)
Definition first_fit_rule : rule := fun h e =>
  least (fun c => has_room h (src e) c (weight e) && has_room h (dst e) c (weight e)) (highest h).
Definition color_first_fit : graph -> coloring := online first_fit_rule.

Definition first_fit_bound m := 5 * m - 4.
Definition first_fit : Prop :=
  forall g m, valid g -> 1 <= m -> m_at_most m g -> colors_within (first_fit_bound m) g (color_first_fit g).
