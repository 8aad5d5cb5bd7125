(* Reads a certificate, hands it to the proved checker, and prints one line. Nothing here is proved.
   Run it by scripts/verify-proved. Its arguments are MIB CERTIFICATE [FILE], or none for standard input. *)
module Checker = Proved_checker
open Fields

(* Numbers *)

let color json =
  match String.split_on_char '.' (numeral json) with
  | [ digits ] | [ digits; ("0" | "00") ] -> between 1 0xFFFF_FFFF digits
  | _ -> refuse "a color must be a whole number"

let weight w = { Checker.qnum = Q.num w; qden = Q.den w }

(* Graphs *)

(* Gives the edges, and the function from a vertex's name to its number. The vertices are numbered in
   order of first appearance. *)
let graph root =
  let numbers = Hashtbl.create 64 in
  let number name =
    if not (Hashtbl.mem numbers name) then Hashtbl.add numbers name (Hashtbl.length numbers);
    Hashtbl.find numbers name
  in
  let edge json =
    let u, v, w = named_edge json in
    let src = number u in
    let dst = number v in
    { Checker.src; dst; weight = weight w }
  in
  let edges = list edge (field "edges" root) in
  let vertex name = if Hashtbl.mem numbers name then number name else refuse "no edge has the vertex %S" name in
  (edges, vertex)

(* The kinds of certificate. Each gives its verdict, and how to say what an interval means. *)

let value_bound root =
  let value json = whole (text json) in
  { Checker.item_values = list value (field "values" root); bin_value = value (field "bin_value" root) }

let check root question witness =
  let by_search = one_of [ ("values", false); ("search", true) ] (field "lower_bound_by" root) in
  Checker.check_certificate question (count (field "lower_bound" root)) (count (field "upper_bound" root))
    { witness_given = witness; by_search }

let count_of items noun = match List.length items with 1 -> "1 " ^ noun | n -> Printf.sprintf "%d %ss" n noun

let packing root =
  let sizes = list (fun json -> weight (fraction (text json))) (field "sizes" root) in
  ( check root (FewestBins sizes) (Packing (list color (field "assignment" root), value_bound root)),
    Printf.sprintf "the fewest bins for %s are %s" (count_of sizes "item") )

let measure root =
  let edges, vertex = graph root in
  let name = text (field "vertex" root) in
  let busiest = if edges = [] then 0 else vertex name in
  let packings = list (list color) (field "packings" root) in
  ( check root (ParameterM edges) (VertexPackings (packings, busiest, value_bound root)),
    Printf.sprintf "a graph of %s has m = %s" (count_of edges "edge") )

let coloring root =
  let edges, vertex = graph root in
  let vertices () = list (fun name -> vertex (text name)) (field "vertices" root) in
  let bound =
    match text (field "evidence" root) with
    | "m" -> Checker.ByM (vertices (), value_bound root)
    | "odd set" -> ByOddSet (vertices ())
    | "edge values" -> ByEdgeValues (value_bound root)
    | _ -> refuse {|"evidence" must be "m", "odd set" or "edge values"|}
  in
  ( check root (FewestColors edges) (Coloring (list color (field "colors" root), bound)),
    Printf.sprintf "the fewest colors for %s are %s" (count_of edges "edge") )

(* The outcome, as an exit code and a line *)

let judge_interval read root about_input =
  let (verdict : Checker.verdict), statement = read root in
  let stated_lower = count (field "lower_bound" root) in
  let from lower =
    let upper = count (field "upper_bound" root) in
    statement (if lower = upper then string_of_int lower else Printf.sprintf "%d..%d" lower upper)
  in
  match verdict with
  | Verified -> (0, "verified: " ^ from stated_lower ^ about_input)
  | Rejected -> (1, "rejected: the evidence does not show the stated interval")
  | PartlyVerified shown ->
      let rest = "rests on a finished search, which leaves no evidence" in
      (3, Printf.sprintf "partly-verified: %s; the lower bound of %d %s%s" (from shown) stated_lower rest about_input)
  | Undecided -> (3, "undecided: the check ran out of fuel")

(* The file, if there is one, is its path and its contents. *)
(* The file, if there is one, is its path and its contents. *)
let judge_with_input is_about read root = function
  | None -> judge_interval read root "; no input was given to match it with"
  | Some ((path, _) as file) when is_about root file -> judge_interval read root (", and it is about " ^ path)
  | Some (path, _) -> (1, "rejected: the certificate is about another input than " ^ path)

let judge_worst_case root = function
  | None -> Worst_case.judge root
  | Some _ -> refuse "the certificate of a worst case is about no input; leave out FILE"

let judge root file =
  if text (field "format" root) <> "wec-certificate" || count (field "version" root) <> 1 then
    refuse "this is no wec-certificate of version 1";
  let kinds =
    [ ("packing", judge_with_input Plain_input.has_sizes packing);
      ("measure", judge_with_input Plain_input.has_edges measure);
      ("coloring", judge_with_input Plain_input.has_edges coloring); ("worst-case", judge_worst_case) ]
  in
  one_of kinds (field "kind" root) root file

let contents path =
  let channel = if path = "-" then stdin else open_in_bin path in
  let bytes = Buffer.create 65536 in
  (try while true do Buffer.add_channel bytes channel 65536 done with
   | End_of_file -> ()
   | Sys_error cause -> refuse "%s: %s" path cause);
  Buffer.contents bytes

let () =
  let argument place = List.nth_opt (Array.to_list Sys.argv) place in
  let run () =
    let root = Json.parse (contents (Option.value (argument 2) ~default:"-")) in
    judge root (Option.map (fun path -> (path, contents path)) (argument 3))
  in
  let code, line =
    try Limits.within (between 1 highest_count (Option.value (argument 1) ~default:"2048")) run with
    | Json.Malformed cause | Sys_error cause -> (2, "malformed: " ^ cause)
    | Stack_overflow | Out_of_memory -> (3, "undecided: the check ran out of stack or memory; raise --memory-limit")
  in
  print_endline line;
  exit code
