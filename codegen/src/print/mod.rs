//! A table as a call of the runtime's `__table!` macro, in format 1.

mod blob;
mod key;

pub use key::KeySource;

use std::fmt::{self, Display, Formatter};

use crate::construct::{Layout, Numbers};
use crate::key::Shape;
use crate::packed::Packed;
use blob::Blob;

/// A table's fields, but for the two arrays that are the user's own source.
#[doc(hidden)]
pub struct Outline<'a>(pub &'a Packed);

impl Outline<'_> {
    /// For keys that are not text, the `room` that goes with their list.
    pub fn room(&self) -> Option<impl Display> {
        self.0.text.is_none().then_some(Room(&self.0.shape))
    }
}

impl Display for Outline<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Packed { len, options, shape, construction, text } = self.0;
        writeln!(out, "    format: 1,")?;
        writeln!(out, "    len: {},", Count(*len))?;
        writeln!(out, "    family: {},", options.family)?;
        writeln!(out, "    case: {:?},", options.case())?;
        writeln!(out, "    seeds: [")?;
        for seed in construction.seeds.0 {
            let [a, b, c, d] = [48, 32, 16, 0].map(|shift| (seed >> shift) as u16);
            writeln!(out, "        0x{a:04x}_{b:04x}_{c:04x}_{d:04x},")?;
        }
        writeln!(out, "    ],")?;

        match &construction.layout {
            Layout::Flat { rows } => record(out, "index: flat", &[("rows", &Blob(rows))])?,
            Layout::Overlaid { slots, draws, row_of_position, position_of_row } => record(
                out,
                "index: overlaid",
                &[
                    ("slots", &Count(*slots as usize)),
                    ("draws", &Blob(draws.as_flattened())),
                    ("rows", row_of_position),
                    ("positions", position_of_row),
                ],
            )?,
            Layout::Classic { buckets, starts, draws, rows } => record(
                out,
                "index: classic",
                &[
                    ("buckets", &Count(*buckets as usize)),
                    ("starts", starts),
                    ("draws", draws),
                    ("rows", rows),
                ],
            )?,
        }

        let Some(text) = text else { return Ok(()) };
        record(
            out,
            if matches!(shape, Shape::Str) { "keys: strings" } else { "keys: bytes" },
            &[
                ("longest", &Count(text.longest)),
                ("often_tiny", &text.often_tiny),
                ("rows", &Blob(text.rows.as_flattened())),
                ("masks", &Blob(text.masks.as_flattened())),
                ("pool", &Blob(&text.pool)),
            ],
        )
    }
}

pub fn record(out: &mut Formatter<'_>, head: &str, fields: &[(&str, &dyn Display)]) -> fmt::Result {
    writeln!(out, "    {head} {{")?;
    for (name, value) in fields {
        writeln!(out, "        {name}: {value},")?;
    }
    writeln!(out, "    }},")
}

/// An array with an item a line, whose brackets stand at `indent`.
pub fn array(indent: &str, items: impl Iterator<Item: Display> + Clone) -> impl Display {
    fmt::from_fn(move |out| {
        writeln!(out, "[")?;
        items.clone().try_for_each(|item| writeln!(out, "{indent}    {item},"))?;
        write!(out, "{indent}]")
    })
}

struct Count(usize);

impl Display for Count {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        crate::key::Integer { magnitude: self.0 as u128, negative: false, ty: None }.fmt(out)
    }
}

impl Display for Numbers {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "({}, {})", self.width, Blob(&self.bytes))
    }
}

/// The bits that each integer in the keys needs.
struct Room<'a>(&'a Shape);

impl Display for Room<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            Shape::Integer { widest, .. } => write!(out, "({}, \"{widest}\")", widest.bits()),
            Shape::Array(item, _) | Shape::Slice(item) => write!(out, "[{}]", Room(item)),
            Shape::Derived(_, inner) => Room(inner).fmt(out),
            Shape::Tuple(parts) => {
                let parts: Vec<_> = parts.iter().map(|part| Room(part).to_string()).collect();
                write!(out, "[{}]", parts.join(", "))
            }
            _ => out.write_str("[]"),
        }
    }
}
