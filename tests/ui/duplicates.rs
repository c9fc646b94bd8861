use fks::{Map, Set, perfect_map, perfect_set};

static NUMBERS: Set<u8> = perfect_set! { 16, 0x10 };

static WORDS: Map<&str, u8> = perfect_map! {
    #![ignore_ascii_case]
    "a" => 1,
    "Host" => 2,
    "\x61" => 3,
    #[cfg(all())]
    "{other}" | "HOST" => 4,
};

fn main() {}
