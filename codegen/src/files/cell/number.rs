//! Numbers as people write them. A mistake completes the sentence "the cell …".

use std::str::FromStr;

use crate::files::field::Field;
use crate::files::record::Mistake;
use crate::key::{Integer, IntegerType};

const SEPARATORS: [char; 7] = [',', '.', ' ', '\'', '’', '\u{a0}', '\u{202f}'];

/// With `is_number`, the text is a number of JSON's.
pub fn integer(
    field: &Field<'_>,
    text: &str,
    is_number: bool,
    ty: IntegerType,
) -> Result<Integer, Mistake> {
    let (negative, unsigned) = match text.strip_prefix(['-', '−']) {
        Some(unsigned) => (true, unsigned),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    let magnitude =
        if is_number { json_magnitude(field, unsigned) } else { magnitude(field, unsigned) }?;
    let integer =
        |magnitude| Integer { magnitude, negative: negative && magnitude > 0, ty: Some(ty) };
    let fitting = magnitude.map(integer).filter(|integer| integer.fits());
    fitting.ok_or_else(|| field.mismatch("it is out of range, so state a wider type"))
}

/// `None` is past every type.
fn json_magnitude(field: &Field<'_>, text: &str) -> Result<Option<u128>, Mistake> {
    if let Some(radix) = field.radix.filter(|&radix| radix != 10) {
        let cure = format!("write it as a string, or state {}", field.radix_option(10));
        return Err(Mistake::Unstated(format!(
            "is a JSON number, which is not in base {radix}; {cure}"
        )));
    }
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let all_digits = whole.to_owned() + fraction;
    let digits = all_digits.trim_end_matches('0');
    if digits.is_empty() {
        return Ok(Some(0));
    }
    let past_range = if exponent.starts_with('-') { i32::MIN } else { i32::MAX };
    let exponent = exponent.parse().unwrap_or(past_range);
    let zeros =
        i64::from(exponent) + (all_digits.len() - digits.len()) as i64 - fraction.len() as i64;
    let zeros = u32::try_from(zeros).map_err(|_| field.mismatch("write a whole number"))?;
    Ok(10u128.checked_pow(zeros).and_then(|scale| digits.parse::<u128>().ok()?.checked_mul(scale)))
}

fn magnitude(field: &Field<'_>, text: &str) -> Result<Option<u128>, Mistake> {
    let mut plain = ungrouped(field, text);
    plain.retain(|digit| digit != '_');
    let (radix, digits) = match (plain.split_at_checked(2), field.radix) {
        (Some(("0x" | "0X" | "U+" | "u+", digits)), None | Some(16)) => (16, digits),
        (Some(("0o" | "0O", digits)), None | Some(8)) => (8, digits),
        // With a capital, this is as likely a code point in hex.
        (Some(("0b", digits)), None) | (Some(("0b" | "0B", digits)), Some(2)) => (2, digits),
        // Spreadsheets write whole numbers so. Three zeros could be thousands.
        (_, None | Some(10)) => {
            (10, [".0", ".00"].iter().find_map(|zeros| plain.strip_suffix(zeros)).unwrap_or(&plain))
        }
        (_, Some(radix)) => (radix, &*plain),
    };
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err(field.mismatch(&integer_cure(field, text)));
    } else if field.radix.is_none() && radix == 10 && digits.len() > 1 && digits.starts_with('0') {
        let [decimal, hex] = [10, 16].map(|radix| field.radix_option(radix));
        let what = "starts with a zero, as hex and octal numbers do";
        return Err(Mistake::Unstated(format!("{what}; state its base, as in {decimal} or {hex}")));
    }
    Ok(u128::from_str_radix(digits, radix).ok())
}

fn integer_cure(field: &Field<'_>, text: &str) -> String {
    let is_hex = |text: &str| {
        let digits = text.trim().trim_start_matches("0x").trim_start_matches("U+");
        !digits.is_empty() && digits.chars().all(|digit| digit.is_ascii_hexdigit())
    };
    // That is how a spreadsheet shortens a whole number.
    if text.to_ascii_uppercase().contains("E+") && text.replace(',', ".").parse::<f64>().is_ok() {
        return "a spreadsheet may have rounded it, so save its column as plain numbers".to_owned();
    }
    let mut ends = ["..=", "..", "-", "–"].into_iter().filter_map(|dash| text.split_once(dash));
    if field.is_key && ends.any(|(first, last)| is_hex(first) && is_hex(last)) {
        return "a range is not expanded, since a sorted array suits ranges better".to_owned();
    }
    grouping_cure(field, text).unwrap_or_else(|| match field.radix {
        Some(radix) => format!("write digits of base {radix}"),
        None if is_hex(text) => format!("if it is hex, add {}", field.radix_option(16)),
        None => "write it in decimal, or in hex after `0x`".to_owned(),
    })
}

pub fn float<F: FromStr + Into<f64> + Copy>(
    field: &Field<'_>,
    text: &str,
    is_number: bool,
) -> Result<F, Mistake> {
    let settings = field.source.settings;
    let mut plain =
        if is_number { text.to_owned() } else { ungrouped(field, text).replace('−', "-") };
    if !is_number && (settings.decimal_comma || settings.thousands == Some('.')) {
        // A point then marks no fraction.
        plain =
            plain.replace('.', "?").replace(',', if settings.decimal_comma { "." } else { "?" });
    }
    let float: F = plain.parse().map_err(|_| field.mismatch(&float_cure(field, text)))?;
    let mantissa = plain.split(['e', 'E']).next().unwrap_or_default();
    let is_lost = |float: f64| {
        (float == 0.0 || !float.is_finite())
            && mantissa.contains(|digit| matches!(digit, '1'..='9'))
    };
    if is_lost(float.into()) {
        let wider = if plain.parse().is_ok_and(is_lost) { "" } else { "state `f64`, or " };
        return Err(
            field.mismatch(&format!("it is out of range, so {wider}write {}", float.into()))
        );
    }
    Ok(float)
}

fn float_cure(field: &Field<'_>, text: &str) -> String {
    let (source, has_comma) = (field.source, field.source.settings.decimal_comma);
    let rival =
        (source.settings.thousands == Some(',')).then(|| source.character_option("thousands", ','));
    let fraction = (!has_comma && ungrouped(field, text).contains(',')).then(|| {
        format!("if ',' marks the fraction, {}", instead(source.switch("decimal_comma"), rival))
    });
    let cures = [grouping_cure(field, text), fraction].into_iter().flatten();
    cures.reduce(|all, it| all + "; " + &it).unwrap_or_else(|| match source.settings.thousands {
        _ if has_comma => "write it like `1,5` or `2e-3`".to_owned(),
        Some('.') => {
            format!("with {}, a point marks no fraction", source.character_option("thousands", '.'))
        }
        _ => "write it like `1.5` or `2e-3`".to_owned(),
    })
}

fn ungrouped(field: &Field<'_>, text: &str) -> String {
    match field.source.settings.thousands {
        Some(separator) if is_grouped(text, separator) => text.replace(separator, ""),
        _ => text.to_owned(),
    }
}

/// Whether `separator` stands in `text`, and only before three digits.
fn is_grouped(text: &str, separator: char) -> bool {
    let is_triple = |group: &str| group.bytes().take_while(u8::is_ascii_digit).count() == 3;
    let Some((first, rest)) = text.trim_start_matches(['+', '-', '−']).split_once(separator)
    else {
        return false;
    };
    // After any other first group, a comma or a point can only mark a fraction.
    let is_first_group =
        first.len() <= 3 && !first.contains([',', '.']) && first.contains(|digit| digit != '0');
    (is_first_group || !matches!(separator, ',' | '.')) && rest.split(separator).all(is_triple)
}

fn grouping_cure(field: &Field<'_>, text: &str) -> Option<String> {
    let (source, settings) = (field.source, field.source.settings);
    let option = |separator| source.character_option("thousands", separator);
    // Only a comma can have been advised wrongly.
    let is_free = |it| settings.thousands.is_none_or(|stated| stated == ',' && it != ',');
    let is_other = |&it: &char| is_free(it) && is_grouped(text, it);
    let separator = SEPARATORS.into_iter().find(is_other)?;
    let comma =
        (settings.decimal_comma && separator == ',').then(|| source.switch("decimal_comma"));
    let advice = instead(option(separator), comma.or(settings.thousands.map(option)));
    Some(format!("if {separator:?} separates thousands, {advice}"))
}

fn instead(option: String, rival: Option<String>) -> String {
    rival.map_or(format!("add {option}"), |rival| format!("use {option} instead of {rival}"))
}
