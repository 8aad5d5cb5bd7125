(* Bounds the heap and the stack, in OCaml 4 and 5 alike. Nothing here is proved, and a mistake in it can only
   cost memory or a verdict. *)

(* Runs the task with a heap of about this many MiB, and a stack of a quarter of that. Beyond them it raises
   Out_of_memory or Stack_overflow. *)
let within mebibytes task =
  let heap = mebibytes * (1 lsl 20) / (Sys.word_size / 8) in
  let stack = heap / 4 in
  (* Each minor collection walks the whole stack, which is deep on long lists, so a large minor heap makes them
     rare. Only OCaml 5 obeys stack_limit, and only OCaml 4 reports stack_size. *)
  let minor = min (1 lsl 23) (heap / 16) in
  Gc.set { (Gc.get ()) with minor_heap_size = minor; stack_limit = stack };
  let running = ref true in
  (* Nothing holds the new cell, so the next minor collection frees it and calls this again. An alarm of Gc would
     wait for a major collection, by when a table that doubles with each item is far beyond the limit. *)
  let rec watch () =
    let used = Gc.quick_stat () in
    if !running then
      if minor + used.heap_words > heap then raise Out_of_memory
      else if used.stack_size > stack then raise Stack_overflow
      else Gc.finalise_last watch (ref ())
  in
  watch ();
  match task () with
  | result -> running := false; result
  | exception failure -> running := false; raise failure
