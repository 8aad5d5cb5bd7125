(** The bounds of the skeleton algorithm, from the theorems of Konig, Vizing and Shannon. *)
From Wec Require Import Konig Vizing Shannon.
From Wec Require Export SkeletonAttempts.

Lemma every_row_colorable r : row_colorable r.
Proof.
  intros g k V Applies Degree. destruct r.
  - now apply konig_proof.
  - now apply vizing_proof.
  - now apply shannon_proof.
Qed.

Theorem skeleton_sound_proof : skeleton_sound.
Proof. apply skeleton_sound_if, every_row_colorable. Qed.

Theorem skeleton_bipartite_proof : skeleton_bipartite.
Proof. apply skeleton_bipartite_if, every_row_colorable. Qed.

Theorem skeleton_simple_proof : skeleton_simple.
Proof. apply skeleton_simple_if, every_row_colorable. Qed.

Theorem skeleton_general_proof : skeleton_general.
Proof. apply skeleton_general_if, every_row_colorable. Qed.
