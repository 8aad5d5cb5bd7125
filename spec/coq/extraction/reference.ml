(* Reads and prints for the extracted code. Nothing here is proved.
     reference color|pack ALGORITHM   speaks the protocol of wec conform
     reference route ALGORITHM        reads "+ id u v weight" and "- id" lines, and prints each arrival's color
     reference check                  reads "u v weight color" lines, and says if they are proper
     reference bounds                 reads "m t y beta n" lines, and prints every bound as JSON
     reference serve                  answers the requests of tests/coq, which are described below *)
open Proved

let fraction text =
  let x = Q.of_string text in
  { qnum = Q.num x; qden = Q.den x }

let rec fold_lines step state =
  match input_line stdin with
  | exception End_of_file -> state
  | line -> fold_lines step (step state line)

let read_all parse = List.rev (fold_lines (fun items line -> parse line :: items) [])
let one_edge input = Scanf.bscanf input " %d %d %s" (fun src dst w -> { src; dst; weight = fraction w })
let edge line = one_edge (Scanf.Scanning.from_string line)
let item line = edge ("0 1 " ^ line)

(* The loop of [online], with an answer after each line. *)
let answer_online (choose : rule) parse =
  let step h line =
    let e = parse line in
    let color = choose h e in
    Printf.printf "%d\n%!" color;
    h @ [ (e, color) ]
  in
  ignore (fold_lines step [])

let rule_named = function
  | "next-fit" -> typed_rule next_fit
  | "harmonic" -> typed_rule harmonic
  | "compact" -> typed_rule compact
  | "shared-harmonic" -> shared_harmonic_rule
  | "first-fit" -> first_fit_rule
  | name -> failwith (name ^ " is not an online algorithm")

(* The algorithms whose colors the graph alone fixes. *)
let algorithm_named = function
  | "tree-next-fit" -> color_forest next_fit
  | "tree-harmonic" -> color_forest harmonic
  | "tree-compact" -> color_forest compact
  | "tree-exchange" -> color_tree_exchange
  | "tree-decreasing" -> color_tree_decreasing
  | "shared-harmonic" -> color_shared_harmonic
  | name -> online (rule_named name)

let answer name parse =
  if String.starts_with ~prefix:"tree-" name then
    List.iter (fun (_, color) -> Printf.printf "%d\n" color) (algorithm_named name (read_all parse))
  else answer_online (rule_named name) parse

let event line =
  let input = Scanf.Scanning.from_string line in
  match Scanf.bscanf input " %c %d" (fun sign id -> (sign, id)) with
  | '+', id -> Arrival (id, one_edge input)
  | '-', id -> Departure id
  | _ -> failwith (line ^ " is not an event")

(* The loop of [route], with an answer after each arrival. The newest live edge comes first. *)
let answer_events choose start =
  let step now line =
    let next = event line in
    let after = route_step choose now next in
    (match (next, snd after) with
    | Arrival _, (_, (_, color)) :: _ -> Printf.printf "%d\n%!" color
    | _ -> ());
    after
  in
  ignore (fold_lines step (start, []))

(* A request is one line. In it, a list is its length and then its items, and an edge is "u v weight".
     ALGORITHM EDGES
     simple|tree-packed EDGES PACKINGS      a packing is a vertex, its sizes and their bins
     skeleton EDGES ROW K SKELETON COLORS   one attempt, with the C++'s skeleton and its colors
   The answer is one line too: the colors, or "fails" for an attempt that fails, or an objection to the
   steps that the C++ took. *)

exception Objection of string

let require condition objection = if not condition then raise (Objection objection)
let word input = Scanf.bscanf input " %s" Fun.id
let number input = int_of_string (word input)
let size input = fraction (word input)

let list_of item input =
  let rec more left items = if left = 0 then List.rev items else more (left - 1) (item input :: items) in
  more (number input) []

let one_packing input =
  let vertex = number input in
  let sizes = list_of size input in
  (vertex, sizes, list_of number input)

let one_row input =
  match word input with
  | "bipartite" -> Bipartite_row
  | "simple" -> Simple_row
  | "any" -> General_row
  | name -> failwith (name ^ " is not a row")

let colors_properly edges colors = List.compare_lengths edges colors = 0 && is_proper (combine edges colors)

(* Runs the algorithm on the C++'s packings. It must ask for exactly those, in the same order. *)
let with_packings algorithm packings graph =
  let left = ref packings in
  let pack vertex sizes =
    let at = Printf.sprintf " at vertex %d" vertex in
    match !left with
    | (packed_at, packed, bins) :: later when packed_at = vertex ->
        require (packed = sizes) ("the C++ packed other sizes" ^ at);
        require (colors_properly (bundle sizes) bins) ("the C++'s bins are not a packing" ^ at);
        left := later;
        bins
    | _ -> raise (Objection ("the C++'s next packing is not" ^ at))
  in
  let coloring = algorithm pack graph in
  require (!left = []) "the C++ packed more vertices";
  coloring

(* Step 2 of the skeleton algorithm, as the C++ did it. At weight 1, proper means classical. *)
let given_colorer skeleton colors : classical_colorer =
 fun palette edges ->
  require (edges = skeleton) "the C++ has another skeleton";
  let heavy = List.map (fun e -> { e with weight = fraction "1" }) edges in
  require
    (colors_properly heavy colors && List.for_all (fun color -> color <= palette) colors)
    "the C++'s step 2 is not a classical coloring within the palette";
  combine edges colors

let answer_request line =
  let input = Scanf.Scanning.from_string line in
  let name = word input in
  let graph = list_of one_edge input in
  let spell coloring = String.concat " " (List.map (fun (_, color) -> string_of_int color) coloring) in
  try
    match name with
    | "simple" -> spell (with_packings color_simple (list_of one_packing input) graph)
    | "tree-packed" -> spell (with_packings color_forest_packed (list_of one_packing input) graph)
    | "skeleton" ->
        let row = one_row input in
        let k = number input in
        let skeleton = list_of one_edge input in
        let colorer = given_colorer skeleton (list_of number input) in
        Option.fold ~none:"fails" ~some:spell (try_skeleton colorer row k graph)
    | _ -> spell (algorithm_named name graph)
  with Objection objection -> objection

let print_bounds m t y beta n =
  let row (id, values) =
    Printf.sprintf "%S: [%s]" id (String.concat ", " (List.map string_of_int values))
  in
  Printf.printf "{%s}\n" (String.concat ", " (List.map row (bounds m t y beta (fraction n))))

let () =
  match List.tl (Array.to_list Sys.argv) with
  | [ "color"; name ] -> answer name edge
  | [ "pack"; name ] -> answer name item
  | [ "route"; "first-fit" ] -> answer_events first_fit_router ()
  | [ "route"; "split-first-fit" ] -> answer_events split_first_fit_router empty_lists
  | [ "check" ] ->
      let colored line = (edge line, Scanf.sscanf line " %_d %_d %_s %d" Fun.id) in
      print_endline (if is_proper (read_all colored) then "proper" else "improper")
  | [ "serve" ] -> fold_lines (fun () line -> print_endline (answer_request line)) ()
  | [ "bounds" ] -> fold_lines (fun () line -> Scanf.sscanf line " %d %d %d %d %s" print_bounds) ()
  | _ -> failwith "usage: reference color|pack|route ALGORITHM, or reference check|bounds|serve"
