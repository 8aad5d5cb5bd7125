(** First-Fit, the checker and the exhaustive packer on concrete inputs. *)
From Wec Require Import Witnesses FirstFitProof CheckerProof ExhaustivePacker.

(** * First-Fit *)

(** A tree on the vertices u to u + 7, in which First-Fit puts light edges in the colors 1 and 2 at u,
    and a heavy one in color 3. *)
Definition three_colors_at (u : nat) : graph :=
  [Edge u (u + 1) (1#10); Edge (u + 2) (u + 3) 1; Edge u (u + 2) (1#10); Edge (u + 4) (u + 5) (1#2);
   Edge (u + 6) (u + 7) 1; Edge (u + 4) (u + 6) (1#2); Edge u (u + 4) (3#5)].
Definition first_fit_trap : graph := three_colors_at 0 ++ three_colors_at 8 ++ [Edge 0 16 1; Edge 8 16 1].

Example first_fit_hypotheses : valid first_fit_trap /\ 1 <= 2 /\ m_at_most 2 first_fit_trap.
Proof. split; [|split]; [apply validb_sound| |apply fitsb_sound]; vm_compute; auto. Qed.

Example first_fit_trap_colors :
  map snd (color_first_fit first_fit_trap) = [1; 1; 2; 1; 1; 2; 3] ++ [1; 1; 2; 1; 1; 2; 3] ++ [4; 5].
Proof. vm_compute. reflexivity. Qed.

(** One color short of the bound. *)
Example first_fit_takes_five_colors : highest (color_first_fit first_fit_trap) = 5 /\ first_fit_bound 2 = 6.
Proof. vm_compute. auto. Qed.

Example first_fit_trap_is_a_simple_forest : simple first_fit_trap /\ forest first_fit_trap.
Proof. split; [apply simpleb_sound|apply forestb_sound, validb_sound]; vm_compute; reflexivity. Qed.

(** * The checker *)

Definition three_edges : graph := [Edge 0 1 (1#2); Edge 1 2 (1#2); Edge 2 0 (2#3)].

(** A load of exactly 1 is allowed. *)
Example checker_accepts : proper_coloring three_edges (combine three_edges [1; 1; 2]).
Proof. apply (is_proper_correct (combine three_edges [1; 1; 2])). vm_compute. reflexivity. Qed.

Example checker_rejects_an_overfull_color : is_proper (combine three_edges [1; 2; 2]) = false.
Proof. vm_compute. reflexivity. Qed.

Example checker_rejects_color_0 : is_proper (combine three_edges [1; 1; 0]) = false.
Proof. vm_compute. reflexivity. Qed.

(** * The exhaustive packer *)

(** These fill three bins exactly, and First-Fit-Decreasing needs a fourth. *)
Definition ten_sizes : list Q := [4#10; 4#10; 3#10; 3#10; 3#10; 3#10; 1#4; 1#4; 1#4; 1#4].

Example decreasing_order_needs_more : fitsb_bins 3 ten_sizes = false.
Proof. vm_compute. reflexivity. Qed.

Example exhaustive_packer_finds_three_bins : exhaustive_packer ten_sizes = [1; 2; 1; 1; 2; 2; 3; 3; 3; 3].
Proof. vm_compute. reflexivity. Qed.

Example optimal_packer_hypotheses : valid (bundle ten_sizes) /\ fits_bins 3 ten_sizes.
Proof.
  split; [apply validb_sound|apply (fits_bins_by_numbers (exhaustive_packer ten_sizes))];
    vm_compute; reflexivity.
Qed.
