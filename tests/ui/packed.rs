use fks::{Map, Set, perfect_map, perfect_set};

const TEXT: &str = "text";

static MAP: Map<u8, str> = perfect_map! { #![pack_values] 1 | 2 => TEXT, 3 => b"bytes", 4 => "fine" };
static SET: Set<u8> = perfect_set! { #![pack_values] 1 };

fn main() {}
