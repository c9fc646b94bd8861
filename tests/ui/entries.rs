use fks::{Map, Set, perfect_map, perfect_set};

const NAME: &str = "name";

static MAP: Map<&str, u8> = perfect_map! {
    "a" => 1,
    NAME => 2,
    "no value",
    7 => 3,
    "no comma" => 5
    "next" => 6,
    #[inline]
    "attribute" => 7,
    "empty" => ,
};

static SET: Set<u8> = perfect_set! { 1 => 2, 1.5, 3..=4, 256u8, u8::MAX, 5 6 };

fn main() {
    let local = perfect_set! { [1], [1, 2] };
    local.contains(&[1]);
    MAP.get("a");
}
