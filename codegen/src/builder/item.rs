//! The item around a table: its visibility and its types.

use proc_macro2::{TokenStream, TokenTree};

use crate::error::abridged;
use crate::table::TableValues;
use crate::values::is_source;
use crate::{Error, ErrorKind, Family, Table};

/// The words that are reserved in every edition.
const KEYWORDS: &str = "Self abstract as become box break const continue crate do else enum extern false final \
    fn for if impl in let loop macro match mod move mut override priv pub ref return self static struct super \
    trait true type typeof unsafe unsized use virtual where while yield";

const LATER_KEYWORDS: [&str; 5] = ["async", "await", "dyn", "gen", "try"];

#[derive(Clone, Debug, Default)]
pub struct Item {
    pub crate_path: Option<String>,
    pub visibility: Option<String>,
    pub key_type: Option<String>,
    pub value_type: Option<String>,
    /// Whether a standalone table also lists its entries.
    pub has_entries: bool,
}

impl Item {
    pub fn checked_crate_path(&self) -> Result<&str, Error> {
        let path = self.crate_path.as_deref().unwrap_or("::fks");
        if is_path(path) { Ok(path) } else { Err(malformed("crate path", path, "::fks")) }
    }

    /// It ends in a space, unless it is empty.
    pub fn checked_visibility(&self) -> Result<String, Error> {
        match self.visibility.as_deref().unwrap_or("pub").trim() {
            "" => Ok(String::new()),
            public if is_visibility(public) => Ok(format!("{public} ")),
            other => Err(malformed("visibility", other, "pub(crate)")),
        }
    }

    pub fn checked_value_type(&self, is_packed: bool) -> Result<String, Error> {
        match self.value_type.as_deref() {
            _ if !is_packed => checked_type("value", self.value_type.clone()),
            None | Some("str") => Ok("str".to_owned()),
            Some(other) => {
                let message = format!(
                    "packed values are `str`, and not {:?}; state no value type",
                    abridged(other)
                );
                Err(Error::new(ErrorKind::Option, message))
            }
        }
    }

    pub fn print_static(&self, name: &str, table: &Table) -> Result<String, Error> {
        if !is_identifier(name) || is_keyword(name) {
            return Err(malformed("name", name, "KEYWORDS"));
        }
        let visibility = self.checked_visibility()?;
        let fks = &table.crate_path;
        let shape = &table.keys.shape;
        let shown = shape.is_known().then(|| shape.type_name(fks));
        let mut parameters = vec![checked_type("key", self.key_type.clone().or(shown))?];
        let value = match &table.values {
            TableValues::None => None,
            values => Some(self.checked_value_type(matches!(values, TableValues::Packed(_)))?),
        };
        let collection = if value.is_some() { "Map" } else { "Set" };
        parameters.extend(value);
        if table.keys.options.family != Family::Fast {
            parameters.push(format!("{fks}::family::{}", table.keys.options.family));
        }
        let (len, parameters) = (table.keys.len, parameters.join(", "));
        let ty = if may_be_too_complex(&parameters) {
            format!("{fks}::__table!(@type {collection}<{parameters}>)")
        } else {
            format!("{fks}::{collection}<{parameters}>")
        };
        // rustfmt obeys the `cfg_attr`, and rustc, which may have no prelude to find it in, drops it.
        Ok(format!(
            "/// A generated table of {len} key{}.\n\
             #[cfg_attr(any(), rustfmt::skip)]\n\
             {visibility}static {name}: {ty} = {table};\n",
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
            format!("the table's {role} type is unknown; call `{role}_type`"),
        )),
    }
}

/// Whether clippy's `type_complexity` could object. It counts each type by its depth, ten times
/// over, up to 250. This errs on the high side.
fn may_be_too_complex(parameters: &str) -> bool {
    let (mut depth, mut score) = (2usize, 3);
    for symbol in parameters.chars() {
        match symbol {
            '<' | '(' | '[' => depth += 1,
            '>' | ')' | ']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        score += if "<([,".contains(symbol) { depth } else { 0 };
    }
    score > 22 || parameters.contains("fn(") || parameters.contains("dyn ")
}

/// Whether some edition reserves the word.
pub fn is_keyword(word: &str) -> bool {
    KEYWORDS.split(' ').chain(LATER_KEYWORDS).any(|keyword| keyword == word)
}

fn is_identifier(text: &str) -> bool {
    let first = text.parse::<TokenStream>().ok().and_then(|tokens| tokens.into_iter().next());
    matches!(first, Some(TokenTree::Ident(identifier)) if identifier == text && text != "_")
        && !KEYWORDS.split(' ').any(|keyword| keyword == text)
}

fn is_path(text: &str) -> bool {
    let names = ["::", "crate::", "self::"].iter().find_map(|root| text.strip_prefix(root));
    let names = names
        .or(text.strip_prefix('$').map(|rest| rest.trim_start_matches("crate::")))
        .unwrap_or(text);
    let is_relative = !text.starts_with("::") && !text.starts_with("crate::");
    ["crate", "$crate", "self"].contains(&text)
        || names.split("::").skip_while(|&name| is_relative && name == "super").all(is_identifier)
}

fn is_visibility(text: &str) -> bool {
    let scope = text.strip_prefix("pub(").and_then(|rest| rest.strip_suffix(')')).map(str::trim);
    match scope {
        Some("crate" | "self" | "super") => true,
        Some(scope) => {
            scope.strip_prefix("in ").is_some_and(|path| is_path(&path.replace(' ', "")))
        }
        None => text == "pub",
    }
}

/// Whether `text` can stand within a line.
fn is_fragment(text: &str) -> bool {
    is_source(text) && !text.contains("//")
}

fn malformed(what: &str, text: &str, example: &str) -> Error {
    Error::new(
        ErrorKind::Option,
        format!("{:?} is not a Rust {what}; write one like `{example}`", abridged(text)),
    )
}
