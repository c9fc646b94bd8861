//! The type of the values, as `get` must name it.

/// A type as a `static` reads it, for a function's result, where lifetimes cannot be left out.
/// Those in the signature of a function type stay as they are.
pub fn with_static_lifetimes(ty: &str) -> String {
    let mut written = String::new();
    // The depth of brackets, and that at which a signature started.
    let (mut depth, mut signature) = (0, None);
    for (at, symbol) in ty.char_indices() {
        let (before, after) = (ty[..at].trim_end(), ty[at + symbol.len_utf8()..].trim_start());
        match symbol {
            '(' if ["fn", "Fn", "FnMut", "FnOnce"].iter().any(|word| before.ends_with(word)) => {
                signature = signature.or(Some(depth));
                depth += 1;
            }
            '(' | '[' | '<' => depth += 1,
            '>' if before.ends_with('-') => {}
            ')' | ']' | '>' => depth -= 1,
            _ => {}
        }
        signature = signature.filter(|&start| depth > start || depth == start && symbol != ',');
        let ends_word = !after.starts_with(|next: char| next == '_' || next.is_alphanumeric());
        match symbol {
            '&' if signature.is_none() && !after.starts_with('\'') => written += "&'static ",
            '_' if signature.is_none() && before.ends_with('\'') && ends_word => {
                written += "static"
            }
            _ => written.push(symbol),
        }
    }
    written
}

#[cfg(test)]
mod tests {
    #[test]
    fn lifetimes_become_static_outside_signatures() {
        let cases = [
            ("&str", "&'static str"),
            ("&[(&'static str, Cow<'_, u8>)]", "&'static [(&'static str, Cow<'static, u8>)]"),
            ("(fn(&u8, &u8) -> P<&u8, &u8>, &u8)", "(fn(&u8, &u8) -> P<&u8, &u8>, &'static u8)"),
            (
                "P<&(dyn Fn(&'_ str) + Sync), &u8>",
                "P<&'static (dyn Fn(&'_ str) + Sync), &'static u8>",
            ),
        ];
        for (ty, expected) in cases {
            assert_eq!(super::with_static_lifetimes(ty), expected);
        }
    }
}
