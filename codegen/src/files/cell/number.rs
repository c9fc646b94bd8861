//! Numbers as people write them. An error completes the sentence "the cell …".

use std::any::type_name;
use std::str::FromStr;

use crate::builder::state::Location;
use crate::error::abridged;
use crate::files::messages::{Source, Topic};
use crate::files::record::{Cell, Role};
use crate::key::{Integer, IntegerType};

const SEPARATORS: [char; 7] = [',', '.', ' ', '\'', '’', '\u{a0}', '\u{202f}'];

impl Role {
    pub fn radix(self, source: &Source<'_>) -> Option<u32> {
        match self {
            Self::Key => source.settings.key_radix,
            Self::Value => source.settings.value_radix,
        }
    }

    pub fn radix_option(self, source: &Source<'_>, radix: u32) -> String {
        source.number_option(&format!("{}_radix", self.name()), radix)
    }
}

/// A number as JSON writes it, if it is whole. `noun` names the wanted type in a message.
pub fn json_integer(text: &str, ty: IntegerType, noun: &str) -> Result<Integer, String> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let all_digits = whole.trim_start_matches('-').to_owned() + fraction;
    let digits = all_digits.trim_end_matches('0');
    if digits.is_empty() {
        return fitted(Some(0), false, ty, noun);
    }
    let past_range = if exponent.starts_with('-') { i32::MIN } else { i32::MAX };
    let exponent = exponent.parse().unwrap_or(past_range);
    let zeros =
        i64::from(exponent) + (all_digits.len() - digits.len()) as i64 - fraction.len() as i64;
    if zeros < 0 {
        return Err(format!("is not a `{noun}`; write a whole number"));
    }
    let scale = u32::try_from(zeros).ok().and_then(|zeros| 10u128.checked_pow(zeros));
    let magnitude = scale.and_then(|scale| digits.parse::<u128>().ok()?.checked_mul(scale));
    fitted(magnitude, text.starts_with('-'), ty, noun)
}

fn fitted(
    magnitude: Option<u128>,
    negative: bool,
    ty: IntegerType,
    noun: &str,
) -> Result<Integer, String> {
    let integer =
        |magnitude| Integer { magnitude, negative: negative && magnitude > 0, ty: Some(ty) };
    let fitting = magnitude.map(integer).filter(|integer| integer.fits());
    fitting.ok_or_else(|| format!("is out of range for `{noun}`; state a wider type"))
}

/// With a `place`, a doubt becomes a warning.
pub fn integer(
    source: &Source<'_>,
    role: Role,
    text: &str,
    (ty, noun): (IntegerType, &str),
    place: Option<Location>,
) -> Result<Integer, String> {
    let plain = ungrouped(source, text).replace('_', "").to_ascii_lowercase();
    let (negative, unsigned) = match plain.strip_prefix(['-', '−']) {
        Some(unsigned) => (true, unsigned),
        None => (false, plain.strip_prefix('+').unwrap_or(&plain)),
    };
    let (radix, digits) = match (unsigned.split_at_checked(2), role.radix(source)) {
        (Some(("0x" | "u+", digits)), None | Some(16)) => (16, digits),
        (Some(("0o", digits)), None | Some(8)) => (8, digits),
        (Some(("0b", digits)), None | Some(2)) => (2, digits),
        // Spreadsheets write whole numbers so. Three zeros could be thousands.
        (_, None | Some(10)) => (
            10,
            [".0", ".00"].iter().find_map(|zeros| unsigned.strip_suffix(zeros)).unwrap_or(unsigned),
        ),
        (_, Some(radix)) => (radix, unsigned),
    };
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err(format!("is not a `{noun}`; {}", integer_cure(source, role, text)));
    }
    let could_be_hex =
        radix == 10 && digits.len() > 1 && digits.starts_with('0') || text.starts_with("0B");
    if let (Some(place), None, true) = (place, role.radix(source), could_be_hex) {
        source.warn(Topic::Radix(role), place, || {
            let [this, hex] = [radix, 16].map(|radix| role.radix_option(source, radix));
            let doubt = format!("{:?} is read in base {radix}", abridged(text));
            format!("{doubt}, though hex is also padded with zeros; say which with {this} or {hex}")
        });
    }
    fitted(u128::from_str_radix(digits, radix).ok(), negative, ty, noun)
}

fn integer_cure(source: &Source<'_>, role: Role, text: &str) -> String {
    let is_hex = |text: &str| {
        let digits = text.trim().trim_start_matches("0x").trim_start_matches("U+");
        !digits.is_empty() && digits.chars().all(|digit| digit.is_ascii_hexdigit())
    };
    if role.radix(source).is_none_or(|radix| radix == 10) && is_scientific(text) {
        return "a spreadsheet may have rounded it, so save its column as plain numbers".to_owned();
    }
    let mut ends = ["..=", "..", "-", "–"].into_iter().filter_map(|dash| text.split_once(dash));
    if role == Role::Key && ends.any(|(first, last)| is_hex(first) && is_hex(last)) {
        return "a range is not expanded, since a sorted array suits ranges better".to_owned();
    }
    grouping_cure(source, text, None).unwrap_or_else(|| match role.radix(source) {
        Some(radix) => format!("write digits of base {radix}"),
        None if is_hex(text) => format!("if it is hex, add {}", role.radix_option(source, 16)),
        None => "write it in decimal, or in hex after `0x`".to_owned(),
    })
}

/// Whether `text` is as `1.20E+02`, which is how a spreadsheet shortens a whole number.
fn is_scientific(text: &str) -> bool {
    text.to_ascii_uppercase().contains("E+") && text.replace(',', ".").parse::<f64>().is_ok()
}

/// With a `place`, a doubt becomes a warning or an error.
pub fn float<F: FromStr + Into<f64> + Copy>(
    source: &Source<'_>,
    cell: &Cell<'_>,
    place: Option<Location>,
) -> Result<F, String> {
    let (text, ty) = (cell.text.trim(), type_name::<F>());
    let mut plain =
        if cell.is_number { text.to_owned() } else { ungrouped(source, text).replace('−', "-") };
    if source.settings.decimal_comma && !cell.is_number {
        // A point is then no part of a number.
        plain = plain.replace('.', "?").replace(',', ".");
    }
    let float: F =
        plain.parse().map_err(|_| format!("is not an `{ty}`; {}", float_cure(source, text)))?;
    let digits = plain.split(['e', 'E']).next().unwrap_or_default();
    if !float.into().is_finite() && plain.contains(char::is_numeric) {
        return Err(format!("is out of range for `{ty}`; write a smaller one"));
    }
    let Some(place) = place else { return Ok(float) };
    if float.into() == 0.0 && digits.contains(|digit| matches!(digit, '1'..='9')) {
        let cure = if plain.parse() == Ok(0.0f64) { "write 0" } else { "state `f64`, or write 0" };
        let doubt = format!("{:?} is too small for an `{ty}`, and is read as 0", abridged(text));
        source.warn(Topic::Underflow, place, || format!("{doubt}; {cure}"));
    }
    if cell.is_number { Ok(float) } else { check_one_reading(source, text).map(|()| float) }
}

/// Refuses a number whose one separator could group its digits, or mark its fraction.
fn check_one_reading(source: &Source<'_>, text: &str) -> Result<(), String> {
    let mark = if source.settings.decimal_comma { ',' } else { '.' };
    if source.settings.thousands != Some(mark) || text.matches(mark).count() != 1 {
        return Ok(());
    }
    // Nobody has said that a point marks fractions, so only another cell can put it in doubt.
    let groups = is_grouped(text, mark);
    let has_rival = || *source.point_groups.get_or_init(|| groups) != groups;
    let is_in_doubt = if mark == ',' { groups } else { has_rival() };
    if !is_in_doubt {
        return Ok(());
    }
    let other = if mark == ',' { &source.switch("decimal_comma") } else { "such separators" };
    let cure = format!("remove either {} or {other}", source.thousands(mark));
    Err(format!("is in doubt, since {mark:?} both groups digits and marks fractions; {cure}"))
}

/// A comma cannot serve both options, so each is advised in place of the other.
fn float_cure(source: &Source<'_>, text: &str) -> String {
    let (has_comma, comma) = (source.settings.decimal_comma, source.switch("decimal_comma"));
    let rival = source.settings.thousands.filter(|&separator| separator == ',');
    let advice = instead(&comma, rival.map(|it| source.thousands(it)));
    let fraction = (!has_comma && ungrouped(source, text).contains(','))
        .then(|| format!("if ',' marks the fraction, {advice}"));
    let grouping = grouping_cure(source, text, has_comma.then_some(comma));
    let example = if has_comma { "1,5" } else { "1.5" };
    let cures = [grouping, fraction].into_iter().flatten().reduce(|all, it| all + "; " + &it);
    cures.unwrap_or_else(|| format!("write it like `{example}` or `2e-3`"))
}

fn ungrouped(source: &Source<'_>, text: &str) -> String {
    match source.settings.thousands {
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

/// `comma` is an option that has the comma already. Only a comma can have been advised wrongly.
fn grouping_cure(source: &Source<'_>, text: &str, comma: Option<String>) -> Option<String> {
    let stated = source.settings.thousands;
    let is_other = |it| stated.is_none_or(|stated| stated == ',' && it != ',');
    let separator = SEPARATORS.into_iter().find(|&it| is_grouped(text, it) && is_other(it))?;
    let rival = comma.filter(|_| separator == ',').or(stated.map(|it| source.thousands(it)));
    let advice = instead(&source.thousands(separator), rival);
    Some(format!("if {separator:?} separates thousands, {advice}"))
}

fn instead(option: &str, rival: Option<String>) -> String {
    rival.map_or(format!("add {option}"), |rival| format!("use {option} instead of {rival}"))
}
