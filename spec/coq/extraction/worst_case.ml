(* Reads a certificate of the kind "worst-case" and hands it to the proved checker. Nothing here is
   proved. It only reads numbers, and leaves every judgment of them to the checker. *)
module Checker = Proved_checker
open Fields

(* As in wec, a number is followed by a space, and only the ends of the text may do without one. *)
let words written =
  let is_gap letter = String.contains " \t\r\n" letter in
  let size = String.length written in
  let rec skip test at = if at < size && test written.[at] then skip test (at + 1) else at in
  let rec from at earlier =
    if at = size then List.rev earlier
    else
      let stop = skip (fun letter -> not (is_gap letter)) at in
      let next = skip is_gap stop in
      if next < size && written.[stop] <> ' ' then refuse "expected a space between two numbers";
      from next (String.sub written at (stop - at) :: earlier)
  in
  from (skip is_gap 0) []

let amount = between 0 highest_count

(* The parts of a certificate *)

let state json =
  match String.split_on_char ';' (text json) with
  | [ loads; rooms ] -> { Checker.loads = List.map amount (words loads); rooms = List.map amount (words rooms) }
  | _ -> refuse "a state is its loads, a semicolon and its rooms"

let step json =
  let number key = count (field key json) in
  { Checker.tree_u = number "u"; tree_v = number "v"; step_weight = number "weight"; step_color = number "color";
    root_is_v = one_of [ ("u", false); ("v", true) ] (field "root" json); new_root = state (field "state" json) }

let row json = List.map amount (words (text json))

(* wec keeps a missing upper end as the highest count, so a certificate may spell it in either way. *)
let upper_end json = if json = Json.Null || count json = highest_count then None else Some (count json)

(* Gives the exit code and the line to print. *)
let judge root =
  let number key = count (field key root) in
  let m, grid, lightest, heaviest = (number "m", number "grid", number "lightest", number "heaviest") in
  let rule, subject =
    field "rule" root
    |> one_of
         [ ("first-fit", (Checker.FirstFitRule, "First-Fit"));
           ("answers", (Checker.RecordedRule, "a rule with these answers")) ]
  in
  let lower, upper = (number "lower_bound", upper_end (field "upper_bound" root)) in
  let evidence =
    { Checker.recipe = list step (field "recipe" root); closed_set = list state (field "closed_set" root);
      answer_rows = list row (field "answers" root) }
  in
  if Checker.check_worst_case { scope_m = m; grid; lightest; heaviest } rule lower upper evidence then
    let colors =
      match upper with
      | None -> Printf.sprintf "at least %d" lower
      | Some upper when upper = lower -> Printf.sprintf "exactly %d" lower
      | Some upper -> Printf.sprintf "from %d to %d" lower upper
    in
    let scope m grid lightest heaviest =
      let weight units = Q.to_string (Q.of_ints units grid) in
      Printf.sprintf "m ≤ %d and weights in multiples of 1/%d from %s to %s" m grid (weight lightest) (weight heaviest)
    in
    ( 0,
      Printf.sprintf "verified: over all multigraphs with %s, the highest color of %s is %s"
        (scope m grid lightest heaviest) subject colors )
  else (1, "rejected: the evidence does not show the stated worst case")
