(** A multigraph forest in 2m - 1 colors, by optimal packings. It is not in the paper. *)
From Wec Require Export Methods.

(** * The algorithm *)

(** A bin is the list of its edges. *)
Definition bin_weight (bin : graph) : Q := sum (map weight bin).
Definition packed_bins (pack : packer) (edges : graph) : list graph :=
  let packing := combine edges (pack (map weight edges)) in
  map (fun b => map fst (filter (fun p => snd p =? b) packing)) (seq 1 (highest packing)).

(** A stable insertion sort. *)
Fixpoint insert_bin (bin : graph) (bins : list graph) : list graph :=
  match bins with
  | [] => [bin]
  | next :: rest =>
    if Qle_bool (bin_weight bin) (bin_weight next) then bin :: bins else next :: insert_bin bin rest
  end.
Definition lightest_first (bins : list graph) : list graph := fold_right insert_bin [] bins.

(** A bin gets the first color that is already at u and has room, or else the least color absent there. *)
Definition bin_color (u : nat) (h : coloring) (bin : graph) : nat :=
  match find (fun c => has_room h u c (bin_weight bin)) (colors_at h u) with
  | Some c => c
  | None => least_absent (colors_at h u)
  end.
Definition place_bin (u : nat) (h : coloring) (bin : graph) : coloring :=
  let c := bin_color u h bin in h ++ map (fun e => (e, c)) bin.

(** Each vertex in turn packs its uncolored edges and places the bins, from the lightest up. *)
Fixpoint pack_and_place (pack : packer) (order : list nat) (uncolored : graph) (h : coloring) : coloring :=
  match order with
  | [] => h
  | u :: later =>
    let bins := lightest_first (packed_bins pack (edges_at uncolored u)) in
    pack_and_place pack later (filter (fun e => negb (touches u e)) uncolored)
      (fold_left (place_bin u) bins h)
  end.

Definition color_forest_packed (pack : packer) (g : graph) : coloring :=
  in_order_of g (pack_and_place pack (breadth_first g) g []).

(** * The claim *)

Definition forest_packed_bound m := 2 * m - 1.
Definition forest_packed : Prop :=
  forall pack g m, optimal_packer pack -> valid g -> forest g -> 1 <= m -> m_at_most m g ->
    colors_within (forest_packed_bound m) g (color_forest_packed pack g).
