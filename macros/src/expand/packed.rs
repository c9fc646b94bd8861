//! The values of a map with `#![pack_values]`.

use fks_codegen::__private::{Literal, PackedValues};
use proc_macro2::TokenTree;

use crate::mistakes::Mistakes;
use crate::parse::{Key, Settings, stream};

/// The text of a value. One that is not a string literal is reported.
pub fn text_of(value: &[TokenTree], mistakes: &mut Mistakes) -> String {
    match Key::new(value).literal {
        Ok(Literal::Str(text)) => text.as_str().to_owned(),
        // A missing value has been reported.
        _ if value.is_empty() => String::new(),
        _ => {
            let cure = "write one, or remove `#![pack_values]` and declare the values as `&str`";
            mistakes.at(stream(value), format!("a packed value must be a string literal; {cure}"));
            String::new()
        }
    }
}

/// Packs the text of each row's entry.
pub fn pack(
    texts: &[String],
    rows: impl Iterator<Item = usize> + Clone,
    settings: &Settings,
    mistakes: &mut Mistakes,
) -> Option<PackedValues> {
    let packed = PackedValues::new(rows.map(|entry| texts[entry].as_str()));
    packed.map_err(|error| mistakes.at(settings.written("pack_values"), error)).ok()
}
