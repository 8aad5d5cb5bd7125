(* Reads and prints for the extracted code. Nothing here is proved.
     reference color|pack ALGORITHM   speaks the protocol of wec conform
     reference check                  reads "u v weight color" lines, and says if they are proper
     reference bounds                 reads "m t y beta n" lines, and prints every bound as JSON *)
open Proved

let fraction text =
  let x = Q.of_string text in
  { qnum = Q.num x; qden = Q.den x }

let rec fold_lines step state =
  match input_line stdin with
  | exception End_of_file -> state
  | line -> fold_lines step (step state line)

let read_all parse = List.rev (fold_lines (fun items line -> parse line :: items) [])
let edge line = Scanf.sscanf line " %d %d %s" (fun src dst w -> { src; dst; weight = fraction w })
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

let answer_offline algorithm parse =
  List.iter (fun (_, color) -> Printf.printf "%d\n" color) (algorithm (read_all parse))

let answer = function
  | "next-fit" -> answer_online (typed_rule next_fit)
  | "harmonic" -> answer_online (typed_rule harmonic)
  | "compact" -> answer_online (typed_rule compact)
  | "first-fit" -> answer_online first_fit_rule
  | "tree-next-fit" -> answer_offline (color_forest next_fit)
  | "tree-harmonic" -> answer_offline (color_forest harmonic)
  | "tree-compact" -> answer_offline (color_forest compact)
  | "tree-packed" -> answer_offline (color_forest_packed exhaustive_packer)
  | "simple" -> answer_offline (color_simple exhaustive_packer)
  | name -> failwith ("no algorithm " ^ name ^ " is extracted")

let print_bounds m t y beta n =
  let row (id, values) =
    Printf.sprintf "%S: [%s]" id (String.concat ", " (List.map string_of_int values))
  in
  Printf.printf "{%s}\n" (String.concat ", " (List.map row (bounds m t y beta (fraction n))))

let () =
  match List.tl (Array.to_list Sys.argv) with
  | [ "color"; name ] -> answer name edge
  | [ "pack"; name ] -> answer name item
  | [ "check" ] ->
      let colored line = (edge line, Scanf.sscanf line " %_d %_d %_s %d" Fun.id) in
      print_endline (if is_proper (read_all colored) then "proper" else "improper")
  | [ "bounds" ] -> fold_lines (fun () line -> Scanf.sscanf line " %d %d %d %d %s" print_bounds) ()
  | _ -> failwith "usage: reference color|pack ALGORITHM, reference check, or reference bounds"
