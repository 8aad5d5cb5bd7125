(** The two trees together. *)
From Wec Require Import LowerBounds FiveFourths FourThirds.

Theorem offline_lower_bound_proof : offline_lower_bound.
Proof. split; intros m _ [N ->]; [apply five_fourths|apply four_thirds]. Qed.
