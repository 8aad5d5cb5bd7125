(** A lower bound for online algorithms that holds even when each vertex has few neighbors. *)
From Wec Require Export Methods.

(** The rule keeps to the colors 1 to k on every forest with these m and t whose weights all exceed 1/3. Nothing is
    asked of it on other graphs. So it may be made for this one m and t. *)
Definition colors_heavy_forests (choose : rule) (m t k : nat) : Prop :=
  forall g, valid g -> forest g -> m_at_most m g -> t_at_most t g -> (forall e, In e g -> (1#3 < weight e)%Q) ->
    colors_within k g (online choose g).

(** With m = qd and t = 2q - 1, every online algorithm needs 8m/3 - 2d colors. If q and d both grow, then t is
    small beside m, and the ratio tends to 8/3. *)
Definition few_neighbors_lower_bound_bound (q d : nat) := ceil (8 * (q * d) / 3 - 2 * d).
Definition few_neighbors_lower_bound : Prop :=
  forall q d k choose, 2 <= q -> 1 <= d -> colors_heavy_forests choose (q * d) (2 * q - 1) k ->
    few_neighbors_lower_bound_bound q d <= k.
