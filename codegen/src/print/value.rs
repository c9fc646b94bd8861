//! A value as a Rust expression.

use std::borrow::Cow;

use super::KeySource;
use crate::key::{Integer, ToKey};
use crate::values::Value;

/// Data is printed in ASCII. A float's bits are exact, and no lint takes them for a well-known constant.
pub fn value_source(value: Value<&str>) -> Cow<'_, str> {
    on_its_line(expression(value))
}

/// A closing comment must not swallow the comma that follows.
fn on_its_line(source: Cow<'_, str>) -> Cow<'_, str> {
    if source.contains("//") { source + "\n" } else { source }
}

fn expression(value: Value<&str>) -> Cow<'_, str> {
    let literal = |key| KeySource { key: &key, fks: "" }.to_string();
    let bits = |bits: u64| Integer { magnitude: bits.into(), negative: false, ty: None };
    match value {
        Value::List(items) => slice(items, expression).into(),
        Value::Source(source) => source.into(),
        Value::Str(text) => literal(text.__fks_to_key()).into(),
        Value::Bytes(text) => literal(text.as_bytes().__fks_to_key()).into(),
        Value::Char(character) => literal(character.__fks_to_key()).into(),
        Value::F32(float) => {
            format!("f32::from_bits({}) /* {float:?} */", bits(float.to_bits().into())).into()
        }
        Value::F64(float) => {
            format!("f64::from_bits({}) /* {float:?} */", bits(float.to_bits())).into()
        }
    }
}

/// The same for compilers before 1.83, where `from_bits` is not `const`.
pub fn old_value_source(value: Value<&str>) -> Cow<'_, str> {
    on_its_line(old_expression(value))
}

fn old_expression(value: Value<&str>) -> Cow<'_, str> {
    let (ty, digits, is_negative) = match value {
        Value::F32(float) => ("f32", format!("{:?}", float.abs()), float.is_sign_negative()),
        Value::F64(float) => ("f64", format!("{:?}", float.abs()), float.is_sign_negative()),
        Value::List(items) => return slice(items, old_expression).into(),
        _ => return expression(value),
    };
    let sign = if is_negative { "-" } else { "" };
    match digits.as_str() {
        "inf" => format!("{sign}{ty}::INFINITY").into(),
        "NaN" => format!("{sign}{ty}::NAN").into(),
        _ => format!("{sign}{digits}").into(),
    }
}

pub fn slice<'a, Source: AsRef<str>>(
    items: Box<[Value<&'a str>]>,
    print: impl Fn(Value<&'a str>) -> Source,
) -> String {
    let mut source = String::from("&[");
    for (at, item) in items.into_iter().enumerate() {
        source += if at > 0 { ", " } else { "" };
        source += print(item).as_ref();
    }
    source + "]"
}
