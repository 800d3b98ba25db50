let rec range i n = if i > n then [] else i :: range (i + 1) n
let rec sum f xs = match xs with [] -> 0 | x :: rest -> f x + sum f rest

let rec safe (q : int) distance placed = match placed with
  | [] -> true
  | p :: rest -> p <> q && p <> q + distance && p <> q - distance && safe q (distance + 1) rest

let queens n =
  let columns = range 1 n in
  let rec place row placed =
    if row = n then 1 else sum (fun q -> if safe q 1 placed then place (row + 1) (q :: placed) else 0) columns in
  place 0 []
