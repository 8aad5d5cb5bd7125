(** The checker of colorings, and an optimal packer. *)
From Wec Require Export Methods.

(** * The checker *)

(** Each edge has a color from 1, which weighs at most 1 at both of its ends. *)
Definition is_proper (h : coloring) : bool :=
  forallb (fun '(e, c) => (1 <=? c) && Qle_bool (load h (src e) c) 1 && Qle_bool (load h (dst e) c) 1) h.

(** * Bin packing by exhaustive search *)

(** Bins up to k for the sizes, on top of what [packed] holds. Each size tries the bins in use that
    have room for it, and one new bin. *)
Fixpoint pack_into (k : nat) (packed : coloring) (sizes : list Q) : option (list nat) :=
  match sizes with
  | [] => Some []
  | w :: rest =>
      first_success
        (fun c => if has_room packed 0 c w
                  then option_map (cons c) (pack_into k ((Edge 0 1 w, c) :: packed) rest) else None)
        (seq 1 (Nat.min k (S (highest packed))))
  end.

(** Tries 0 bins, 1 bin, and so on. It takes exponential time, and suits about ten sizes. *)
Definition exhaustive_packer : packer := fun sizes =>
  match first_success (fun k => pack_into k [] sizes) (seq 0 (S (length sizes))) with
  | Some bins => bins
  | None => []
  end.
