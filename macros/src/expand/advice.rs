//! What to say about keys that are not literals, in a table without `#![key]`.
//!
//! That option is the cure only for constants. Anything else would end in further errors. Each
//! rule matches a whole call, macro or operation, since any one word may be a name of the user's.

use proc_macro2::TokenTree;
use syn::{BinOp, Expr, ExprLit, Lit, Path};

use crate::parse::{MOST_LEVELS, UNREADABLE_ITEMS, could_name_array, evident_type, holds, stream};

/// One message for all such `keys`, and the one to point at. `literals` are the table's other keys.
pub fn for_keys<'a>(
    keys: &'a [Vec<TokenTree>],
    literals: &[Vec<TokenTree>],
    has_combinations: bool,
    is_set: bool,
) -> (&'a [TokenTree], String) {
    if let Some(found) = keys.iter().find_map(|key| Some((&key[..], other_cure(key)?))) {
        return found;
    }
    let subject = match keys.len() - 1 {
        0 => "this key is not a literal".to_owned(),
        more => format!("this key and {more} more are not literals"),
    };
    // The type is named only if the keys show it.
    let mut cure = match literals.iter().chain(keys).find_map(|key| evident_type(key)) {
        Some(ty) if ty.contains(char::is_uppercase) => format!(
            "add `#![key = {ty}]` before the first entry, and `#[derive(fks::Key)]` to a type of your own"
        ),
        Some(ty) => format!("add `#![key = {ty}]` before the first entry"),
        None => "before the first entry, state the type of the keys with the `key` option".into(),
    };
    if is_set && matches!((keys, literals), ([only], []) if could_name_array(only)) {
        cure += UNREADABLE_ITEMS;
    }
    if has_combinations {
        cure += "; then write alternatives as whole keys: `(a, b) | (a, c)`";
    }
    (&keys[0], format!("{subject}; {cure}"))
}

fn other_cure(key: &[TokenTree]) -> Option<String> {
    // `syn` can recurse once for each token.
    let mut seen = 0..;
    let is_too_long = holds(key, |_| seen.next() > Some(MOST_LEVELS));
    if is_too_long { None } else { cure_of(&syn::parse2(stream(key)).ok()?) }
}

/// The cure for a key, or else for one of its parts.
fn cure_of(key: &Expr) -> Option<String> {
    let cure = match key {
        Expr::Group(group) => return cure_of(&group.expr),
        Expr::Paren(parentheses) => return cure_of(&parentheses.expr),
        Expr::Reference(reference) => return cure_of(&reference.expr),
        Expr::Tuple(tuple) => return tuple.elems.iter().find_map(cure_of),
        Expr::Array(array) => return array.elems.iter().find_map(cure_of),
        Expr::Path(path) => {
            let name = path
                .path
                .get_ident()
                .filter(|name| name.to_string().starts_with(char::is_lowercase))?;
            return Some(format!(
                "`{name}` is not a literal, and a key can neither read nor bind a variable; if it is text, write `\"{name}\"`; if it is a constant, add the `key` option"
            ));
        }
        _ if argument_of(key, &["Some", "Ok", "Err"]).is_some() => {
            "an `Option` or a `Result` cannot be a key; use what it holds; for a type of your own, add the `key` option"
        }
        _ if argument_of(key, &CASELESS)
            .is_some_and(|text| matches!(literal(text), Some(Lit::Str(_)))) =>
        {
            "write plain strings as keys, and add `#![ignore_ascii_case]`; for a type of your own, add the `key` option"
        }
        _ if is_conversion(key) => {
            "a key cannot be converted or allocated; write the literal alone, as in `\"a\"`, and declare string keys as `&str`, which a `String` can look up"
        }
        _ if joins_keys_with_or(key) => {
            "one `|` stands between alternatives, as in `\"a\" | \"b\"`; remove the second"
        }
        _ => return None,
    };
    Some(cure.to_owned())
}

/// The wrappers that phf takes for keys in any ASCII case.
const CASELESS: [&str; 4] =
    ["Ascii::new", "unicase::Ascii::new", "UncasedStr::new", "uncased::UncasedStr::new"];

fn is_conversion(key: &Expr) -> bool {
    match key {
        Expr::Macro(call) => is_one_of(&call.mac.path, &["format", "std::format", "alloc::format"]),
        Expr::MethodCall(call) => {
            let converts =
                ["to_string", "to_owned", "to_vec", "into"].iter().any(|name| call.method == name);
            converts && call.args.is_empty() && literal(&call.receiver).is_some()
        }
        _ => argument_of(key, &["String::from", "std::string::String::from"]).is_some(),
    }
}

/// Whether `||` stands beside a literal that is no `bool`, and so cannot be the operator.
fn joins_keys_with_or(key: &Expr) -> bool {
    let Expr::Binary(operation) = key else { return false };
    let is_key = |side: &Expr| {
        literal(side).is_some_and(|literal| !matches!(literal, Lit::Bool(_)))
            || joins_keys_with_or(side)
    };
    matches!(operation.op, BinOp::Or(_)) && (is_key(&operation.left) || is_key(&operation.right))
}

/// The one argument, if `key` calls one of these functions.
fn argument_of<'a>(key: &'a Expr, functions: &[&str]) -> Option<&'a Expr> {
    let Expr::Call(call) = key else { return None };
    let is_called =
        matches!(&*call.func, Expr::Path(function) if is_one_of(&function.path, functions));
    call.args.first().filter(|_| is_called && call.args.len() == 1)
}

fn is_one_of(path: &Path, paths: &[&str]) -> bool {
    let names = Vec::from_iter(path.segments.iter().map(|segment| segment.ident.to_string()));
    paths.contains(&names.join("::").as_str())
}

fn literal(expression: &Expr) -> Option<&Lit> {
    match expression {
        Expr::Group(fragment) => literal(&fragment.expr),
        Expr::Lit(ExprLit { lit, .. }) => Some(lit),
        _ => None,
    }
}
