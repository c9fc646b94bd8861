//! Numbers as people write them. An error completes the sentence "the cell …".

use super::source::Source;
use crate::key::{Integer, IntegerType};

const SEPARATORS: [char; 7] = [',', '.', ' ', '\'', '’', '\u{a0}', '\u{202f}'];

pub fn integer(source: &Source<'_>, text: &str, ty: IntegerType) -> Result<Integer, String> {
    let plain = ungrouped(source, text).replace('_', "").to_ascii_lowercase();
    let (negative, unsigned) = match plain.strip_prefix(['-', '−']) {
        Some(unsigned) => (true, unsigned),
        None => (false, plain.strip_prefix('+').unwrap_or(&plain)),
    };
    let (radix, digits) = match unsigned.split_at_checked(2) {
        Some(("0x" | "u+", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        // Spreadsheets write whole numbers so. Three zeros could be thousands.
        _ => (
            10,
            [".0", ".00"].iter().find_map(|zeros| unsigned.strip_suffix(zeros)).unwrap_or(unsigned),
        ),
    };
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        let cure = grouping_cure(source, text)
            .unwrap_or("write it in decimal, or in hex after `0x`".to_owned());
        return Err(format!("is not a `{}`; {cure}", ty.name()));
    }
    let magnitude = u128::from_str_radix(digits, radix).ok();
    let integer = magnitude.map(|magnitude| Integer {
        magnitude,
        negative: negative && magnitude > 0,
        ty: Some(ty),
    });
    integer
        .filter(|integer| integer.fits())
        .ok_or_else(|| format!("is out of range for `{}`; state a wider type", ty.name()))
}

/// A float's source. Its bits are exact, and no lint takes them for a well-known constant.
pub fn float(source: &Source<'_>, text: &str, ty: &str) -> Result<String, String> {
    let mut plain = ungrouped(source, text).replace('−', "-");
    if source.file.decimal_comma {
        // A point is then no part of a number.
        plain = plain.replace('.', "?").replace(',', ".");
    }
    let parsed = match ty {
        "f32" => plain
            .parse()
            .map(|float: f32| (float.to_bits().into(), float.is_finite(), format!("{float:?}"))),
        _ => plain
            .parse()
            .map(|float: f64| (float.to_bits(), float.is_finite(), format!("{float:?}"))),
    };
    match parsed {
        Ok((_, false, _)) if plain.contains(char::is_numeric) => {
            Err(format!("is out of range for `{ty}`; write a smaller one"))
        }
        Ok((bits, _, shown)) => Ok(format!(
            "{ty}::from_bits({}) /* {shown} */",
            Integer { magnitude: bits.into(), negative: false, ty: None }
        )),
        Err(_) => {
            let option = source.option("decimal_comma", "true");
            let decimal =
                plain.contains(',').then(|| format!("if ',' marks the fraction, add {option}"));
            let cures: Vec<_> =
                [grouping_cure(source, text), decimal].into_iter().flatten().collect();
            let cure = if cures.is_empty() {
                "write it like `1.5` or `2e-3`".to_owned()
            } else {
                cures.join("; ")
            };
            Err(format!("is not an `{ty}`; {cure}"))
        }
    }
}

fn ungrouped(source: &Source<'_>, text: &str) -> String {
    match source.file.thousands {
        Some(separator) if is_grouped(text, separator) => text.replace(separator, ""),
        _ => text.to_owned(),
    }
}

/// Whether `separator` stands in `text`, and only before three digits.
fn is_grouped(text: &str, separator: char) -> bool {
    let is_triple = |group: &str| group.bytes().take_while(u8::is_ascii_digit).count() == 3;
    text.contains(separator) && text.split(separator).skip(1).all(is_triple)
}

fn grouping_cure(source: &Source<'_>, text: &str) -> Option<String> {
    let separator = SEPARATORS.into_iter().find(|&separator| is_grouped(text, separator))?;
    let option = source.option("thousands", &format!("{separator:?}"));
    Some(format!("if {separator:?} separates thousands, add {option}"))
}
