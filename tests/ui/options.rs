use fks::{Set, perfect_set};

static UNKNOWN: Set<u8> = perfect_set! {
    #![sead = 1]
    #![strategy = fastest]
    #![seed = -1]
    #![sizing]
    #![ignore_ascii_case]
    #![ignore_ascii_case]
    1,
    #![family = Matrix]
    2,
};

static CONSTANT: Set<u8> = perfect_set! { #![key = u8] #![sizing = textbook] u8::MAX };

fn main() {}
