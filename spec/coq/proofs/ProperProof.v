(** Collects the proofs that each algorithm is proper. *)
From Wec Require Import Proper CheckerProof FirstFitProof ForestInvariant OnlineBins PackedForestProof
  SimpleBounds SkeletonBounds.
From Wec Require ExchangeProof SharedHarmonicProof.

Theorem proper_proof : proper.
Proof.
  split; [exact color_online_proper|]. split; [exact color_first_fit_proper|].
  split; [exact color_forest_proper|]. split; [exact color_simple_proper|].
  split; [intros pack g m; intros; now apply (forest_packed_proof pack g m)|].
  split; [exact skeleton_sound_proof|]. split; [exact SharedHarmonicProof.shared_harmonic_is_proper|].
  split; [exact ExchangeProof.tree_exchange_is_proper|].
  split; [exact ExchangeProof.tree_decreasing_is_proper|exact is_proper_correct].
Qed.
