(** Each upper bound for edges that depart, applied to a concrete input at m = 2. *)
From Wec Require Import Basics Departures Theorems ByComputation DepartureExamples.

Example first_fit_dynamic_applies : always_within 8 first_fit_seven route_first_fit.
Proof. apply (first_fit_dynamic_holds first_fit_seven 2); apply departure_hypotheses. Qed.

Example split_first_fit_applies :
  always_within 10 first_fit_seven route_split_first_fit /\ always_within 8 first_fit_seven route_split_first_fit.
Proof. apply (split_first_fit_holds first_fit_seven 2); apply departure_hypotheses. Qed.

Example nonblocking_light_applies :
  never_blocked 7 (map fst paired_thirds) (Edge 0 1 (1#2)) /\ never_blocked 5 (map fst paired_thirds) (Edge 0 1 (1#2)).
Proof.
  destruct (nonblocking_light_holds (map fst paired_thirds) (Edge 0 1 (1#2)) 2) as [AnyLimit Half]; [check..|].
  split; [apply (AnyLimit (2#3))|apply Half]; check.
Qed.

Example nonblocking_heavy_applies :
  never_blocked 9 (map fst scattered_thirds) (Edge 0 1 1) /\ never_blocked 7 (map fst scattered_thirds) (Edge 0 1 1).
Proof.
  destruct (nonblocking_heavy_holds (map fst scattered_thirds) (Edge 0 1 1) 2) as [AnyLimit Third]; [check..|].
  split; [apply (AnyLimit (1#4)); [check|]|apply Third];
    refine (proj1 (Forall_forall _ _) _); now repeat constructor.
Qed.
