//! Expands any tokens. The macros may refuse them, but not panic or hang.

#![no_main]

extern crate proc_macro;

// A procedural macro crate cannot be linked into a program, so its modules are compiled here.
#[path = "../../macros/src/encode.rs"]
mod encode;
#[allow(dead_code)]
#[path = "../../macros/src/expand/mod.rs"]
mod expand;
#[allow(dead_code)]
#[path = "../../macros/src/mistakes.rs"]
mod mistakes;
#[allow(dead_code, unused_imports, reason = "the derives need more of it")]
#[path = "../../macros/src/parse/mod.rs"]
mod parse;

/// Bytes from 128 up stand for these, which a fuzzer would be slow to spell.
const PIECES: &str = "=> , | \"a\" \"A\" b\"a\" *b\"ab\" 'c' b'c' 1 -1 1u8 256u8 0x10 true _ &[1,2] [1] (1,\"a\") \
    A::B f::<A,B>() |a,b| {} if match UniCase::new(\"a\") #[cfg(a)] #![key=u8] #![seed=1] #![strategy=fks] \
    #![strategy=quadratic] #![sizing=textbook] #![family=Matrix] #![ignore_ascii_case] as .. \
    #![pack_values] k @ (1|2,3) 'l: return continue else for in let < > ::";

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let &[choice, ref rest @ ..] = data else { return };
    let pieces: Vec<_> = PIECES.split(' ').collect();
    let spell = |&byte: &u8| match byte.checked_sub(128) {
        Some(piece) => format!(" {} ", pieces[usize::from(piece) % pieces.len()]),
        None => char::from(byte).to_string(),
    };
    let body: String = rest.iter().map(spell).collect();
    let call = match choice % 5 {
        0 => format!("_ fks map {body}"),
        1 => format!("_ fks set {body}"),
        2 => format!("[_Entry0] fks map {body}"),
        3 => format!("_ fks match {body}"),
        _ => format!("[] fks match match word {{ {body} }}"),
    };
    if let Ok(tokens) = call.parse() {
        assert!(!expand::table(tokens).is_empty());
    }
});
