(* The fields, numbers and edges that certificates are made of. Nothing here is proved. *)

let refuse format = Printf.ksprintf (fun cause -> raise (Json.Malformed cause)) format

let field key = function
  | Json.Object members when List.mem_assoc key members -> List.assoc key members
  | _ -> refuse "this is no whole certificate: %S is missing" key

let text = function Json.String text -> text | _ -> refuse "expected a string"
let numeral = function Json.Number text -> text | _ -> refuse "expected a number"

(* The items are read from first to last, which the numbering of the vertices relies on. *)
let list read = function
  | Json.List items -> List.rev (List.fold_left (fun earlier item -> read item :: earlier) [] items)
  | _ -> refuse "expected a list"

let one_of choices json =
  match List.assoc_opt (text json) choices with
  | Some choice -> choice
  | None -> refuse "expected %s, not %S" (String.concat " or " (List.map fst choices)) (text json)

let whole digits =
  if digits <> "" && String.for_all Json.is_digit digits then Z.of_string_base 10 digits
  else refuse "expected a whole number, not %S" digits

(* Every number that becomes an OCaml integer passes through here, so none is negative or large. *)
let between least most digits =
  let number = whole digits in
  if Z.leq (Z.of_int least) number && Z.leq number (Z.of_int most) then Z.to_int number
  else refuse "expected a number from %d to %d, not %s" least most digits

let highest_count = 0x7FFF_FFFF
let count json = between 0 highest_count (numeral json)

let ten_to exponent = Q.of_bigint (Z.pow (Z.of_int 10) exponent)

let decimal written =
  match String.split_on_char '.' written with
  | [ units; places ] -> Q.div (Q.of_bigint (whole (units ^ places))) (ten_to (String.length places))
  | _ -> Q.of_bigint (whole written)

let power exponent =
  match (String.split_on_char '-' exponent, String.split_on_char '+' exponent) with
  | [ ""; digits ], _ -> Q.inv (ten_to (between 0 1000 digits))
  | _, [ ""; digits ] -> ten_to (between 0 1000 digits)
  | _ -> ten_to (between 0 1000 exponent)

(* A weight is written like 7/20, 0.35 or 3.5e-1. *)
let fraction written =
  let w =
    match (String.split_on_char '/' written, String.split_on_char 'e' (String.lowercase_ascii written)) with
    | [ above; below ], _ -> Q.make (whole above) (whole below)
    | _, [ digits; exponent ] -> Q.mul (decimal digits) (power exponent)
    | _ -> decimal written
  in
  if not (Q.is_real w && Q.leq w Q.one) then refuse "the weight %S is outside [0, 1]" written;
  w

let named_edge = function
  | Json.List [ Json.String u; Json.String v; w ] when u <> v -> (u, v, fraction (text w))
  | _ -> refuse "expected [u, v, weight] with two different ends"
