(** The lower bound with departures. With fewer than 5m - 5 colors the adversary wins the game on two vertices, and
    then no router copes with real calls. *)
From Wec Require Import DepartureCopies DepartureStrategy.

Theorem dynamic_lower_bound_proof : dynamic_lower_bound.
Proof.
  intros m k memory choose start Two Within. apply Nat.nlt_ge. intros Short.
  apply (game_not_won choose start m k); [|now apply game_won]. intros events (? & ? & ? & ?). now apply Within.
Qed.
