use fks::perfect_match;

fn main() {
    let word = "a";
    perfect_match!(match word { "a" => 1 });
    perfect_match!(match word { "a" => 1, _ => 2, "b" => 3 });
    perfect_match!(match word { "a" => 1, "a" if word.is_empty() => 2, _ => 3 });
    perfect_match!(match word { "a" => 1, other if other.is_empty() => 2 });
    perfect_match!(match word { a @ "x" | b @ "y" => a, _ => word });
    perfect_match!(match word { a @ "x" | "y" => a, _ => word });
    perfect_match!(word { "a" => 1 });
}
