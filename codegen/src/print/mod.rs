//! A table as a call of the runtime's `__table!` macro.

mod key;
mod literal;
pub mod readable;
mod value;

pub use key::KeySource;
pub use literal::{ByteString, TextString};
pub use value::{old_value_source, value_source};

use std::fmt::{self, Display, Formatter};

use fks_runtime::__private::Numbers;

use crate::construct::OwnedLayout;
use crate::key::{Integer, Shape};
use crate::key_table::KeyTable;
use crate::packed::PackedValues;
use crate::text_store::TextStore;

/// A table's fields, but for its values and any listed keys, which are the user's own source.
#[doc(hidden)]
pub struct Fields<'a>(pub &'a KeyTable);

impl Fields<'_> {
    /// For keys that are not text, the `room` field that goes with their list.
    pub fn integer_bits(&self) -> Option<impl Display> {
        self.0.text.is_none().then_some(IntegerBits(&self.0.shape))
    }
}

impl Display for Fields<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let KeyTable { len, options, shape, construction, text, .. } = self.0;
        writeln!(out, "    format: 4,")?;
        writeln!(out, "    len: {},", Count(*len))?;
        writeln!(out, "    family: {},", options.family)?;
        writeln!(out, "    case: {:?},", options.case())?;
        index(out, &construction.layout)?;
        text.as_ref().map_or(Ok(()), |text| keys(out, text, matches!(shape, Shape::Str)))
    }
}

fn index(out: &mut Formatter<'_>, layout: &OwnedLayout) -> fmt::Result {
    let words = |words: &[u64]| format!("[{}]", Vec::from_iter(words.iter().map(word)).join(", "));
    match layout {
        OwnedLayout::Planned(plan, layout) => record(
            out,
            "index: planned",
            &[
                ("digest", &format!("{:?}", plan.digest)),
                ("seeds", &words(&plan.seeds)),
                ("multiplier", &word(&layout.multiplier)),
                ("bits", &layout.bits),
                ("draws", &ByteString(&layout.draws)),
                ("slots", &Count(layout.slots as usize)),
                ("rows", &ByteString(&layout.rows)),
                ("order", &NumberArray(layout.row_of_position.view())),
                ("positions", &NumberArray(layout.position_of_row.view())),
            ],
        ),
        OwnedLayout::Classic(layout) => record(
            out,
            "index: classic",
            &[
                ("seeds", &words(&layout.seeds)),
                ("buckets", &Count(layout.buckets as usize)),
                ("starts", &NumberArray(layout.starts.view())),
                ("draws", &NumberArray(layout.draws.view())),
                ("rows", &NumberArray(layout.rows.view())),
            ],
        ),
    }
}

fn keys<'a>(out: &mut Formatter<'_>, text: &'a TextStore, are_strings: bool) -> fmt::Result {
    let literal = |bytes: &'a [u8]| -> Box<dyn Display + 'a> {
        if are_strings { Box::new(TextString(bytes)) } else { Box::new(ByteString(bytes)) }
    };
    let (reads, text) = (text.reads(), text.arrays());
    let fields: [(&str, &dyn Display); 12] = [
        ("shortest", &Count(reads.shortest)),
        ("longest", &Count(reads.longest)),
        ("width", &reads.width),
        ("step", &reads.step),
        ("window", &reads.window),
        ("windows", &reads.windows),
        ("rows", &literal(text.rows)),
        ("masks", &ByteString(text.masks)),
        ("pool", &literal(text.pool)),
        ("starts", &NumberArray(text.starts)),
        ("lengths", &ByteString(text.lengths)),
        ("long_lengths", &ByteString(text.long_lengths)),
    ];
    record(out, if are_strings { "keys: strings" } else { "keys: bytes" }, &fields)
}

/// The record of the field `packed_values`.
impl Display for PackedValues {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let packed = self.view();
        writeln!(out, "{{")?;
        writeln!(out, "        text: {},", TextString(packed.text.as_bytes()))?;
        writeln!(out, "        spans: {},", ByteString(packed.spans))?;
        writeln!(out, "        width: {},", packed.width)?;
        writeln!(out, "        len_bits: {},", packed.len_bits)?;
        write!(out, "    }}")
    }
}

pub fn record(out: &mut Formatter<'_>, head: &str, fields: &[(&str, &dyn Display)]) -> fmt::Result {
    writeln!(out, "    {head} {{")?;
    for (name, value) in fields {
        writeln!(out, "        {name}: {value},")?;
    }
    writeln!(out, "    }},")
}

/// An array with one item per line, whose brackets stand at `indent`.
pub struct Array<I> {
    pub indent: &'static str,
    pub items: I,
}

impl<I: Iterator<Item: Display> + Clone> Display for Array<I> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Self { indent, items } = self;
        writeln!(out, "[")?;
        items.clone().try_for_each(|item| writeln!(out, "{indent}    {item},"))?;
        write!(out, "{indent}]")
    }
}

pub fn word(word: &u64) -> String {
    let [a, b, c, d] = [48, 32, 16, 0].map(|shift| (word >> shift) as u16);
    format!("0x{a:04x}_{b:04x}_{c:04x}_{d:04x}")
}

pub struct Count(pub usize);

impl Display for Count {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        Integer { magnitude: self.0 as u128, negative: false, ty: None }.fmt(out)
    }
}

/// A width, and numbers of that width.
struct NumberArray<'a>(Numbers<'a>);

impl Display for NumberArray<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "({}, {})", self.0.width, ByteString(self.0.bytes))
    }
}

/// The bits that each integer in the keys needs.
struct IntegerBits<'a>(&'a Shape);

impl Display for IntegerBits<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            Shape::Integer { widest, .. } => write!(out, "({}, \"{widest}\")", widest.bits()),
            Shape::Array(item, _) | Shape::Slice(item) => write!(out, "[{}]", IntegerBits(item)),
            // A newtype has the bits of its field.
            Shape::Derived(_, fields) => match &**fields {
                Shape::Tuple(fields) if fields.len() == 1 => IntegerBits(&fields[0]).fmt(out),
                fields => IntegerBits(fields).fmt(out),
            },
            Shape::Tuple(parts) => {
                let parts: Vec<_> =
                    parts.iter().map(|part| IntegerBits(part).to_string()).collect();
                write!(out, "[{}]", parts.join(", "))
            }
            _ => out.write_str("[]"),
        }
    }
}
