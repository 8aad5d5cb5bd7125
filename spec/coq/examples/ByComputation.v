(** A tactic that shows the usual hypotheses of a concrete input, by running a test that is proved sound. *)
From Wec Require Import Witnesses.

Ltac check :=
  repeat match goal with |- _ /\ _ => split end;
  lazymatch goal with
  | |- valid _ => apply validb_sound
  | |- simple _ => apply simpleb_sound
  | |- forest _ => apply forestb_sound; [|apply validb_sound]
  | |- fits_bins _ _ => apply fitsb_bins_sound
  | |- m_at_most _ _ => apply fitsb_sound
  | |- t_at_most _ _ => apply degreeb_sound
  | |- _ <= _ => apply Nat.leb_le
  | |- _ => idtac
  end; now vm_compute.
