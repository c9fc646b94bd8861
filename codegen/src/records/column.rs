//! One field of every row: gathered as the file is read, and then packed.

use std::ops::Range;

use super::printed::{Numbers, Statics};
use crate::error::Error;
use crate::files::{Datum, Field};
use crate::key::{Integer, IntegerType};
use crate::packed::Spans;
use crate::plain_type::PlainType;
use crate::print::{Count, TextString, old_value_source};
use crate::standalone::print::array;
use crate::values::Value;

/// Each row has some items: one, none if it is optional, or those of its list. A `&[u8]` is one item.
pub struct Column<'a> {
    field: &'a Field<'a>,
    ty: PlainType,
    /// The bytes of all strings and byte strings.
    text: Vec<u8>,
    /// For each item, where it ends in `text`, or else its bits.
    items: Vec<u128>,
    /// For each row, where its items end.
    ends: Vec<usize>,
}

impl<'a> Column<'a> {
    pub fn new(field: &'a Field<'a>) -> Self {
        let ty = field.ty.unwrap_or(PlainType::Str);
        Self { field, ty, text: Vec::new(), items: Vec::new(), ends: Vec::new() }
    }

    pub fn push(&mut self, datum: &Datum<'_>) {
        for item in datum.items(self.field) {
            let bits = match *item {
                // A negative number takes all the bytes of its type.
                Datum::Integer(integer) => {
                    integer.block() & u128::MAX >> (128 - 8 * integer.size())
                }
                Datum::Char(character) => character.into(),
                Datum::Bool(flag) => flag.into(),
                Datum::F32(float) => float.to_bits().into(),
                Datum::F64(float) => float.to_bits().into(),
                _ => {
                    self.text.extend_from_slice(&item.bytes());
                    self.text.len() as u128
                }
            };
            self.items.push(bits);
        }
        self.ends.push(self.items.len());
    }

    /// The positions of each row's items.
    fn rows(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        ranges(self.ends.iter().copied())
    }

    fn byte_strings(&self) -> Vec<&[u8]> {
        ranges(self.items.iter().map(|&end| end as usize)).map(|range| &self.text[range]).collect()
    }

    /// The items of a field of strings.
    pub fn texts(&self) -> Vec<&str> {
        self.byte_strings()
            .into_iter()
            .map(|text| std::str::from_utf8(text).unwrap_or_default())
            .collect()
    }

    /// The type that the field's method returns. `module` is the path to what [`Self::print`] stands beside.
    pub fn result_type(&self, module: &str) -> String {
        let item = self.ty.name().replace('&', "&'static ");
        match (self.field.is_list(), self.field.is_optional()) {
            (true, _) if self.field.is_text() => format!("{module}Iter<{item}>"),
            (true, _) => format!("&'static [{item}]"),
            (_, true) => format!("Option<{item}>"),
            _ => item,
        }
    }

    /// A module whose `get` gives the field of a row.
    pub fn print(self, name: &str) -> Result<String, Error> {
        let mut statics = Statics::default();
        let body = match self.field.is_list() {
            true => self.list(&mut statics),
            false => self.single(&mut statics),
        };
        let body = body.map_err(|error| {
            self.field
                .source
                .error(error.kind(), format!("{} is too large: {error}", self.field.noun()))
        })?;
        Ok(statics.into_module(name, &format!("(row: usize) -> {}", self.result_type("")), &body))
    }

    fn single(&self, statics: &mut Statics) -> Result<String, Error> {
        let value = if self.field.is_text() {
            let texts = self.byte_strings();
            self.text(
                statics,
                self.rows().map(|row| texts[row].first().copied().unwrap_or_default()),
                "row",
            )?
        } else {
            let numbers =
                Numbers::new(self.rows().map(|row| self.items[row].first().copied().unwrap_or(0)));
            statics.0 += &self.size_check();
            from_bits(self.ty, &statics.numbers("NUMBERS", &numbers, "row"))
        };
        if !self.field.is_optional() {
            return Ok(value);
        }
        let mut bits = vec![0u8; self.ends.len().div_ceil(8)];
        self.rows()
            .enumerate()
            .for_each(|(at, row)| bits[at / 8] |= u8::from(!row.is_empty()) << (at % 8));
        statics.0 += &array("IS_SOME", &bits);
        Ok(format!("(number(&IS_SOME, row / 8, 1) >> (row % 8) & 1 == 1).then(|| {value})"))
    }

    fn list(&self, statics: &mut Statics) -> Result<String, Error> {
        if self.field.is_text() {
            let texts = self.byte_strings();
            let (spans, lists) = Spans::pool(self.rows().map(|row| &texts[row]), <[_]>::len)?;
            let items = statics.spans("LISTS", &spans, "row");
            return Ok(format!(
                "iter({items}, |at| {})",
                self.text(statics, lists.concat().into_iter(), "at")?
            ));
        }
        let (spans, lists) = Spans::pool(self.rows().map(|row| &self.items[row]), <[_]>::len)?;
        let (items, pool) = (statics.spans("LISTS", &spans, "row"), lists.concat());
        let line = |items: &[u128]| {
            format!(
                "        {},\n",
                Vec::from_iter(items.iter().map(|&bits| literal(self.ty, bits))).join(", ")
            )
        };
        let (ty, len, lines) =
            (self.ty.name(), Count(pool.len()), String::from_iter(pool.chunks(12).map(line)));
        statics.0 += &format!("    static ITEMS: [{ty}; {len}] = [\n{lines}    ];\n");
        Ok(format!("ITEMS.get({items}).unwrap_or_default()"))
    }

    /// Packs the `texts`, and gives the expression for the one `at` a position.
    fn text<'t>(
        &self,
        statics: &mut Statics,
        texts: impl Iterator<Item = &'t [u8]>,
        at: &str,
    ) -> Result<String, Error> {
        let (spans, distinct) = Spans::pool(texts, <[_]>::len)?;
        let span = statics.spans("SPANS", &spans, at);
        statics.0 += &match self.ty {
            PlainType::Str => {
                format!("    static TEXT: &str = {};\n", TextString(&distinct.concat()))
            }
            _ => array("TEXT", &distinct.concat()),
        };
        Ok(format!("TEXT.get({span}).unwrap_or_default()"))
    }

    /// On a target whose pointers are too small for some row's number, this stops the build.
    fn size_check(&self) -> String {
        let PlainType::Integer(ty @ (IntegerType::Usize | IntegerType::Isize)) = self.ty else {
            return String::new();
        };
        let widest = self.items.iter().map(|&bits| integer(ty, bits)).max_by_key(|it| it.bits());
        widest.map_or(String::new(), |widest| format!("    const _: {} = {widest};\n", ty.name()))
    }
}

/// The expression for a value of type `ty`, from that for its `bits`.
fn from_bits(ty: PlainType, bits: &str) -> String {
    match ty {
        PlainType::Char => format!("char::from_u32({bits} as u32).unwrap_or_default()"),
        PlainType::Bool => format!("{bits} == 1"),
        PlainType::F32 => format!("f32::from_bits({bits} as u32)"),
        PlainType::F64 => format!("f64::from_bits({bits} as u64)"),
        PlainType::Integer(IntegerType::U128) => bits.to_owned(),
        ty => format!("{bits} as {}", ty.name()),
    }
}

fn literal(ty: PlainType, bits: u128) -> String {
    let value = match ty {
        PlainType::Integer(ty) => return integer(ty, bits).to_string(),
        PlainType::Char => Value::Char(char::from_u32(bits as u32).unwrap_or_default()),
        PlainType::F32 => Value::F32(f32::from_bits(bits as u32)),
        PlainType::F64 => Value::F64(f64::from_bits(bits as u64)),
        _ => return (bits == 1).to_string(),
    };
    old_value_source(value).into_owned()
}

/// It is printed without a suffix.
fn integer(ty: IntegerType, bits: u128) -> Integer {
    let unused = 128 - ty.bits();
    let signed = ((bits << unused) as i128) >> unused;
    let negative = ty.is_signed() && signed < 0;
    Integer { magnitude: if negative { signed.unsigned_abs() } else { bits }, negative, ty: None }
}

/// The ranges that follow each other from 0, and stop at these `ends`.
fn ranges(ends: impl Iterator<Item = usize> + Clone) -> impl Iterator<Item = Range<usize>> + Clone {
    [0].into_iter().chain(ends.clone()).zip(ends).map(|(start, end)| start..end)
}
