(** The lower bound with departures, applied to real routers. *)
From Wec Require Import Basics Departures.
From Wec Require Theorems.

(** First-Fit meets the hypothesis at m = 3 with 14 colors. Whatever number it meets it with is at least 10. *)
Example dynamic_lower_bound_applies :
  let enough k := forall events, valid_events events -> well_named events -> two_sided events ->
    peak_m_at_most 3 events -> always_within k events route_first_fit in
  enough 14 /\ forall k, enough k -> 10 <= k.
Proof.
  split.
  - intros events Valid _ _ Peak. apply (Theorems.first_fit_dynamic_holds events 3); auto.
  - intros k. apply (Theorems.dynamic_lower_bound_holds 3 k unit first_fit_router tt). auto.
Qed.

(** * A router that knows m *)

(** It has only k colors, so it overfills one on some events whose m is too large for it. *)
Definition capped_first_fit (k : nat) : router unit := fun _ h e => (Nat.min (first_fit_rule h e) k, tt).

Lemma capping_changes_nothing k events : always_within k events route_first_fit -> forall past future,
  events = past ++ future ->
  fold_left (route_step (capped_first_fit k)) past (tt, []) = fold_left (route_step first_fit_router) past (tt, []).
Proof.
  intros Within. induction past as [|next past IH] using rev_ind; intros future Split; [easy|].
  destruct (Within _ _ Split) as [_ Highest]. rewrite <- app_assoc in Split. unfold route_first_fit, route in Highest.
  rewrite !fold_left_app, (IH _ Split) in *. destruct next as [id e|]; [|easy]. simpl. rewrite Nat.min_l; [easy|].
  exact (proj1 (highest_le _ _) Highest (e, _) (or_introl eq_refl)).
Qed.

(** A finite palette is no obstacle to the hypothesis. *)
Example a_finite_palette_meets_the_hypothesis events :
  valid_events events -> peak_m_at_most 3 events -> always_within 14 events (route (capped_first_fit 14) tt).
Proof.
  intros Valid Peak past future Split.
  assert (Within : always_within 14 events route_first_fit) by (apply (Theorems.first_fit_dynamic_holds _ 3); auto).
  unfold route. rewrite (capping_changes_nothing _ _ Within _ _ Split). exact (Within _ _ Split).
Qed.

Example nine_colors_are_too_few :
  ~ forall events, valid_events events -> peak_m_at_most 3 events ->
      always_within 9 events (route (capped_first_fit 9) tt).
Proof.
  intros Within. apply (Nat.nle_succ_diag_l 9).
  apply (Theorems.dynamic_lower_bound_holds 3 9 _ (capped_first_fit 9) tt); auto.
Qed.
