(* Says whether a certificate is about a plain list of edges or of sizes. Nothing here is proved. It guesses
   nothing, so it refuses most of the formats that wec reads. *)
open Fields

(* A word that starts with # starts a comment. *)
let words line =
  let rec before_comment = function word :: rest when word.[0] <> '#' -> word :: before_comment rest | _ -> [] in
  let spaced = String.map (function '\t' | '\r' -> ' ' | letter -> letter) line in
  before_comment (List.filter (( <> ) "") (String.split_on_char ' ' spaced))

(* Reads each line that has any words. A refusal names the file and the line. *)
let records read (path, contents) =
  let add (number, earlier) line =
    try (number + 1, match words line with [] -> earlier | found -> read found :: earlier)
    with Json.Malformed cause -> refuse "%s:%d: %s" path number cause
  in
  List.rev (snd (List.fold_left add (1, []) (String.split_on_char '\n' contents)))

(* wec would not take these as a part of the name. *)
let name word =
  let is_special letter = letter = '"' || letter < ' ' in
  if String.exists is_special word || String.starts_with ~prefix:"\xEF\xBB\xBF" word then
    refuse "a name may have no quote, control character or byte-order mark";
  word

let edge = function
  | [ u; v; w ] when u <> v -> (name u, name v, fraction w)
  | _ -> refuse "expected u v weight, with two different ends"

let size = function [ w ] -> fraction w | _ -> refuse "expected one size"

(* The names, the order of the lines and that of the two ends must be the same. A weight may be spelled otherwise. *)
let has_edges root file = list named_edge (field "edges" root) = records edge file
let has_sizes root file = list (fun json -> fraction (text json)) (field "sizes" root) = records size file
