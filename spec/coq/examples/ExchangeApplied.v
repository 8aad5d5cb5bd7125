(** The theorems on the two algorithms that exchange colors, applied to concrete inputs. *)
From Wec Require Import Basics ExchangeProof Theorems ByComputation.

(** A path with bundles that has edges of all five types. *)
Definition five_types_path : graph :=
  map (Edge 0 1) [3#5; 2#5; 3#10; 1#10] ++ map (Edge 1 2) [2#5; 3#10; 1#5; 1#6] ++ map (Edge 2 3) [9#10; 4#5; 1#10].

Example tree_exchange_applies : colors_within 8 five_types_path (color_tree_exchange five_types_path).
Proof. apply (tree_exchange_holds five_types_path 3); check. Qed.

(** The path 2 - 0 - 1 - 3 - 4, whose edges are listed from the heaviest down. *)
Definition heavy_path : graph := [Edge 3 4 (9#10); Edge 0 2 (4#5); Edge 1 3 (7#10); Edge 0 1 (1#2)].

Example tree_decreasing_applies :
  colors_within 3 heavy_path (color_tree_decreasing heavy_path) /\
  exists g, valid g /\ forest g /\ above_a_third g /\ m_at_most 5 g /\ forall h, proper_coloring g h -> 7 <= highest h.
Proof.
  destruct tree_decreasing_holds as [Upper Lower]. split; [|apply (Lower 5); check].
  apply (Upper heavy_path 2); [check|check| |check|check]. now intros e [<-|[<-|[<-|[<-|[]]]]].
Qed.

(** The last edge finds color 1 too heavy at 0, and color 2 too heavy at 1. The exchange from 1 recolors both
    edges on that side, and so no third color is needed. *)
Example decreasing_exchanges :
  map snd (color_tree_decreasing (firstn 3 heavy_path)) = [1; 1; 2] /\
  map snd (color_tree_decreasing heavy_path) = [2; 1; 1; 2].
Proof. check. Qed.

(** The small edge finds color 2 full at 2, and color 1 full at 3. The edge beyond 3 gives way. *)
Example small_edge_exchanges :
  let g := [Edge 0 1 1; Edge 0 2 1; Edge 3 4 1; Edge 2 3 (1#6)] in
  map snd (color_large g) = [1; 2; 1] /\ map snd (color_tree_exchange g) = [1; 2; 2; 1].
Proof. now vm_compute. Qed.
