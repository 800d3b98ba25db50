type colour = Red | Black
type tree = Leaf | Node of colour * tree * int * tree

let balance colour left key right = match colour, left, right with
  | Black, Node (Red, Node (Red, a, x, b), y, c), d -> Node (Red, Node (Black, a, x, b), y, Node (Black, c, key, d))
  | Black, Node (Red, a, x, Node (Red, b, y, c)), d -> Node (Red, Node (Black, a, x, b), y, Node (Black, c, key, d))
  | Black, a, Node (Red, Node (Red, b, y, c), z, d) -> Node (Red, Node (Black, a, key, b), y, Node (Black, c, z, d))
  | Black, a, Node (Red, b, y, Node (Red, c, z, d)) -> Node (Red, Node (Black, a, key, b), y, Node (Black, c, z, d))
  | _ -> Node (colour, left, key, right)

let insert x tree =
  let rec into t = match t with
    | Leaf -> Node (Red, Leaf, x, Leaf)
    | Node (colour, left, y, right) ->
      if x < y then balance colour (into left) y right
      else if x > y then balance colour left y (into right)
      else t in
  match into tree with Leaf -> Leaf | Node (_, left, y, right) -> Node (Black, left, y, right)

let rec size t = match t with Leaf -> 0 | Node (_, left, _, right) -> size left + 1 + size right
let rec fill n seed t = if n = 0 then t else fill (n - 1) (seed * 48271 mod 2147483647) (insert (seed mod 100000) t)
let inserts n = size (fill n 1 Leaf)
