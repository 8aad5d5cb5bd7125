(** The hypotheses of Theorem 4.3 can be met, and Algorithm 3 attains its bound. *)
From Wec Require Import Witnesses ForestBounds.

(** With ε = 1/4: one edge of 1 - ε, two of ε to the next child, and below it 1, ε, 1, ε. *)
Definition tight_tree : graph :=
  Edge 0 1 (3#4) :: map (Edge 0 2) [1#4; 1#4] ++ map (Edge 2 3) [1; 1#4; 1; 1#4]%Q.

(** All four claims have these hypotheses. *)
Example forest_hypotheses : valid tight_tree /\ forest tight_tree /\ 1 <= 3 /\ m_at_most 3 tight_tree.
Proof.
  assert (Valid : valid tight_tree) by now apply validb_sound.
  split; [easy|]. split; [now apply forestb_sound|]. split; [lia|now apply fitsb_sound].
Qed.

Example theorem_4_3_next_fit_tight :
  highest (color_forest next_fit tight_tree) = theorem_4_3_next_fit_bound 3.
Proof. now vm_compute. Qed.

(** Algorithm 4 overruns the printed palette by one color, and the compact scheme stays within it. *)
Example overrun_colors :
  map snd (color_forest harmonic overrun_tree) =
    [2; 6; 6; 6; 6; 6; 7; 7; 7; 7; 7; 7; 2; 13; 6; 14; 7; 15; 1; 16; 17; 18; 13; 19] /\
  theorem_4_3_harmonic_bound 4 = 18 /\ highest (color_forest compact overrun_tree) = 14.
Proof. now vm_compute. Qed.
