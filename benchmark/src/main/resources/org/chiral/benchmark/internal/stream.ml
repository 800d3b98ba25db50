type 'a stream = { head : unit -> 'a; tail : unit -> 'a stream }

let rec from n = { head = (fun () -> n); tail = (fun () -> from (n + 1)) }
let rec filter keep s =
  let x = s.head () in
  if keep x then { head = (fun () -> x); tail = (fun () -> filter keep (s.tail ())) } else filter keep (s.tail ())
let rec sieve s =
  let p = s.head () in { head = (fun () -> p); tail = (fun () -> sieve (filter (fun n -> n mod p <> 0) (s.tail ()))) }
let rec nth n s = if n = 0 then s.head () else nth (n - 1) (s.tail ())
let prime n = nth n (sieve (from 2))
