(** Graphs that meet the hypotheses of the claims on the skeleton algorithm, and overflow the skeleton. *)
From Wec Require Import Witnesses ExhaustiveColorer SkeletonFailure.

Example some_colorer_is_complete : exists colorer, complete_colorer colorer.
Proof. exists exhaustive_colorer. apply exhaustive_colorer_complete. Qed.

(** Step 1 leaves out an edge above 1/10. *)
Definition overflows (r : row) (k : nat) (g : graph) : Prop :=
  let others := snd (grow_skeleton (degree_limit r k) [] (by_weight g)) in
  existsb (fun e => negb (Qle_bool (weight e) (1#10))) others = true.

(** Vertex 0 has seven edges above 1/10, and one of exactly 1/10. *)
Definition fan : graph :=
  [Edge 0 1 (1#5); Edge 0 2 (3#5); Edge 3 0 (1#5); Edge 0 4 (1#5); Edge 0 5 (1#10); Edge 0 6 (1#5);
   Edge 0 7 (1#5); Edge 8 0 (1#5); Edge 1 9 1; Edge 2 9 (3#5)].
Definition doubled_fan : graph := fan ++ [Edge 1 0 (1#10); Edge 9 2 (1#3)].
Definition fan_with_triangle : graph := fan ++ [Edge 1 2 (1#3)].
Definition doubled_fan_with_triangle : graph := doubled_fan ++ [Edge 1 2 (1#3)].

Example skeleton_bipartite_hypotheses :
  let g := doubled_fan in
  valid g /\ bipartite g /\ m_at_most 2 g /\ n_at_most 2 g /\
  skeleton_bipartite_bound 2 2 = 5 /\ overflows Bipartite_row 5 g /\
  try_skeleton exhaustive_colorer Bipartite_row 1 g = None.
Proof.
  assert (Fits : m_at_most 2 doubled_fan) by now apply fitsb_sound.
  split; [now apply validb_sound|]. split; [|split; [easy|split; [now apply (n_at_most_m 2)|now vm_compute]]].
  exists (fun v => member v [0; 9]). apply Forall_forall. now repeat constructor.
Qed.

Example skeleton_simple_hypotheses :
  let g := fan_with_triangle in
  valid g /\ simple g /\ m_at_most 2 g /\ n_at_most 2 g /\
  skeleton_simple_bound 2 2 = 6 /\ overflows Simple_row 5 g.
Proof.
  assert (Fits : m_at_most 2 fan_with_triangle) by now apply fitsb_sound.
  split; [now apply validb_sound|]. split; [now apply simpleb_sound|].
  split; [easy|]. split; [now apply (n_at_most_m 2)|now vm_compute].
Qed.

Example skeleton_general_hypotheses :
  let g := doubled_fan_with_triangle in
  valid g /\ n_at_most 2 g /\ skeleton_general_bound 2 = 6 /\ overflows General_row 2 g.
Proof.
  split; [now apply validb_sound|]. split; [now apply (n_at_most_m 2), fitsb_sound|now vm_compute].
Qed.

(** A triangle of halves attains the bound for any graph. *)
Example skeleton_general_attained :
  let g := [Edge 0 1 (1#2); Edge 1 2 (1#2); Edge 2 0 (1#2)] in
  valid g /\ n_at_most 1 g /\
  highest (color_skeleton exhaustive_colorer General_row g) = skeleton_general_bound 1.
Proof.
  split; [now apply validb_sound|]. split; [now apply (n_at_most_m 1), fitsb_sound|now vm_compute].
Qed.
