//! The `static` item around a table.

use proc_macro2::{TokenStream, TokenTree};

use crate::values::is_source;
use crate::{Error, ErrorKind, Family, Table};

/// The words that cannot name a static, in any edition.
const KEYWORDS: &str = "Self abstract as async await become box break const continue crate do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub ref return \
    self static struct super trait true try type typeof unsafe unsized use virtual where while yield";

#[derive(Clone, Debug)]
pub struct Item {
    pub crate_path: String,
    pub visibility: String,
    pub key_type: Option<String>,
    pub value_type: Option<String>,
}

impl Default for Item {
    fn default() -> Self {
        Self {
            crate_path: "::fks".to_owned(),
            visibility: "pub".to_owned(),
            key_type: None,
            value_type: None,
        }
    }
}

impl Item {
    pub fn checked_crate_path(&self) -> Result<&str, Error> {
        let path = self.crate_path.as_str();
        let is_path =
            path.trim_start_matches('$').trim_start_matches("::").split("::").all(is_identifier);
        if is_path { Ok(path) } else { Err(malformed("crate path", path, "::fks")) }
    }

    pub fn print(&self, name: &str, table: &Table) -> Result<String, Error> {
        if !is_identifier(name) || KEYWORDS.split(' ').any(|keyword| keyword == name) {
            return Err(malformed("name", name, "KEYWORDS"));
        }
        let visibility = match self.visibility.trim() {
            "" => String::new(),
            public if public == "pub" || public.starts_with("pub(") && is_fragment(public) => {
                format!("{public} ")
            }
            other => return Err(malformed("visibility", other, "pub(crate)")),
        };
        let fks = &table.crate_path;
        let shape = &table.packed.shape;
        let shown = shape.is_known().then(|| shape.type_name(fks));
        let mut parameters = vec![checked_type("key", self.key_type.clone().or(shown))?];
        let mut collection = "Set";
        if table.values.is_some() {
            collection = "Map";
            parameters.push(checked_type("value", self.value_type.clone())?);
        }
        if table.packed.options.family != Family::Fast {
            parameters.push(format!("{fks}::family::{}", table.packed.options.family));
        }
        let (len, parameters) = (table.packed.len, parameters.join(", "));
        // Nested tuples can trip this lint, and the reader cannot put an alias in generated code.
        let allowance =
            if parameters.contains('(') { "#[allow(clippy::type_complexity)]\n" } else { "" };
        // rustfmt obeys the `cfg_attr`, and rustc, which may have no prelude to find it in, drops it.
        Ok(format!(
            "/// A generated table of {len} key{}.\n\
             #[cfg_attr(any(), rustfmt::skip)]\n\
             {allowance}{visibility}static {name}: {fks}::{collection}<{parameters}> = {table};\n",
            if len == 1 { "" } else { "s" },
        ))
    }
}

fn checked_type(role: &str, source: Option<String>) -> Result<String, Error> {
    match source {
        Some(source) if is_fragment(&source) => Ok(source),
        Some(source) => Err(malformed(&format!("{role} type"), &source, "u32")),
        None => Err(Error::new(
            ErrorKind::Option,
            format!("the static's {role} type is unknown; call `{role}_type`"),
        )),
    }
}

fn is_identifier(text: &str) -> bool {
    let first = text.parse::<TokenStream>().ok().and_then(|tokens| tokens.into_iter().next());
    matches!(first, Some(TokenTree::Ident(identifier)) if identifier == text && text != "_")
}

/// Whether `text` can stand within a line.
fn is_fragment(text: &str) -> bool {
    is_source(text) && !text.contains("//")
}

fn malformed(what: &str, text: &str, example: &str) -> Error {
    Error::new(
        ErrorKind::Option,
        format!("{text:?} is not a Rust {what}; write one like `{example}`"),
    )
}
