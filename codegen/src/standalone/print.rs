//! The file: its interface, the lookup, and then the data.

use super::lifetimes::with_static_lifetimes;
use super::lookup::Lookup;
use super::support::KeyType;
use super::table::StandaloneTable;
use crate::Error;
use crate::builder::item::Item;
use crate::key::Literal;
use crate::packed::PackedValues;
use crate::plain_type::PlainType;
use crate::print::{Array, ByteString, Count, TextString, old_value_source, readable, word};
use crate::values::{Value, Values};

pub const LOOKUP: &str = include_str!("lookup.rs");

/// The file has no inner attributes, so that it can be included. Each item keeps rustfmt away.
pub fn attributes(allowed: &str) -> String {
    format!("#[rustfmt::skip] #[allow({allowed})]")
}

/// The end of a list of lints, for an item of this visibility.
pub fn scope_lint(visibility: &str) -> &'static str {
    if visibility.starts_with("pub(") { ", clippy::redundant_pub_crate" } else { "" }
}

/// The lookup cuts numbers on purpose, and uses only what old compilers have.
pub const LOOKUP_LINTS: &str = "dead_code, unreachable_pub, clippy::cast_possible_truncation,\n    \
    clippy::inline_always, clippy::precedence, clippy::unnecessary_lazy_evaluations";

/// Values are the user's own source, and floats keep every digit.
const VALUE_LINTS: &str = "dead_code, clippy::approx_constant, clippy::redundant_static_lifetimes,\n    \
    clippy::type_complexity, clippy::unreadable_literal";

const SPARE_ROWS: &str = "// The value in each row. There can be more rows than keys, since a hash leaves some rows spare.\n\
    // Those repeat an entry, and no lookup ends in them.";

/// What a map has beyond a set.
struct MapParts {
    ty: String,
    /// The expression for the value in `row`.
    value: &'static str,
    /// Items for the module of the lookup, and for the user's own scope.
    inside: String,
    outside: String,
}

pub fn print(
    table: &StandaloneTable,
    keys: &[Literal],
    key_type: KeyType,
    values: Option<&Values>,
    item: &Item,
) -> Result<String, Error> {
    let (visibility, KeyType { parameter: key, bytes, .. }) =
        (item.checked_visibility()?, key_type);
    let scope = scope_lint(&visibility);
    let listed = format!("{VALUE_LINTS}, clippy::unicode_not_nfc");
    let [unused, complex, listed] = ["dead_code", "dead_code, clippy::type_complexity", &listed]
        .map(|lints| attributes(&format!("{lints}{scope}")));
    let function = format!("#[inline] #[must_use]\n{visibility}fn");
    let case = if table.view().ignores_case { ", in any ASCII case" } else { "" };
    let mut code = format!(
        "/// The number of keys.\n{unused}\n{visibility}const LEN: usize = {};\n\n\
         /// Whether the table has this key{case}.\n\
         {unused} {function} contains(key: {key}) -> bool {{\n    fks_table::find({bytes}).is_some()\n}}\n\n",
        Count(keys.len())
    );
    let value_type = values.map(|values| item.checked_value_type(values.are_packed)).transpose()?;
    let values = values.zip(value_type.as_deref());
    let map = values.map(|(values, ty)| map_parts(table, values, ty)).transpose()?;
    if let Some(MapParts { ty, value, .. }) = &map {
        code += &format!(
            "/// The value of this key{case}.\n\
             {complex} {function} get(key: {key}) -> Option<&'static {ty}> {{\n    \
             let row = fks_table::find({bytes})?;\n    {value}\n}}\n\n"
        );
    }
    if item.has_entries {
        let (ty, lines) = entries(keys, key_type.ty, values);
        code += &format!(
            "// The lookup holds the same entries, and does not read this list.\n\
             /// Every entry, in the order given.\n\
             {listed}\n{visibility}const ENTRIES: &[{ty}] = &[\n{lines}];\n\n"
        );
    }
    let (inside, outside) = map.map(|map| (map.inside, map.outside)).unwrap_or_default();
    let lookup = indented(LOOKUP);
    let (lints, data) = (attributes(LOOKUP_LINTS), data(table));
    Ok(code + &format!("{lints}\nmod fks_table {{\n{lookup}\n{data}{inside}}}\n{outside}"))
}

/// The type of an item of `ENTRIES`, and a line for each. A map gives its values with their type.
fn entries(
    keys: &[Literal],
    key_type: PlainType,
    values: Option<(&Values, &str)>,
) -> (String, String) {
    let key = |entry: usize| match keys[entry].text() {
        Some(bytes) if key_type == PlainType::Bytes => readable::byte_string(bytes),
        _ => readable::key(&keys[entry]),
    };
    let Some((values, ty)) = values else {
        let lines = (0..keys.len()).map(|entry| format!("    {},\n", key(entry)));
        return (key_type.name().to_owned(), lines.collect());
    };
    let is_slice = PlainType::named(ty) == Some(PlainType::Bytes);
    let value = |entry| match values.get(entry) {
        // A builder may call a file's byte strings arrays, which `as_bytes` does not give.
        bytes @ Value::Bytes(_) if !is_slice => old_value_source(bytes).into_owned(),
        value => readable::value(value),
    };
    let lines = (0..keys.len()).map(|entry| format!("    ({}, {}),\n", key(entry), value(entry)));
    let ty = if values.are_packed { "&str" } else { ty };
    (format!("({}, {ty})", key_type.name()), lines.collect())
}

fn map_parts(table: &StandaloneTable, values: &Values, ty: &str) -> Result<MapParts, Error> {
    if values.are_packed {
        let inside = packed(&PackedValues::new(table.rows().map(|entry| values.text(entry)))?);
        let (ty, outside) = (ty.to_owned(), String::new());
        return Ok(MapParts { ty, value: "fks_table::value(row)", inside, outside });
    }
    let items = table.rows().map(|entry| old_value_source(values.get(entry)));
    let (rows, items) = (Count(items.len()), Array { indent: "", items });
    let lints = attributes(VALUE_LINTS);
    Ok(MapParts {
        outside: format!("\n{SPARE_ROWS}\n{lints}\nstatic FKS_VALUES: [{ty}; {rows}] = {items};\n"),
        ty: with_static_lifetimes(ty),
        value: "FKS_VALUES.get(row)",
        inside: String::new(),
    })
}

/// The function `find`, and the arrays that it reads.
pub fn data(table: &StandaloneTable) -> String {
    let table = &table.view();
    let &Lookup {
        shortest,
        longest,
        ignores_case,
        is_often_tiny,
        blocks,
        mixes_all,
        shift,
        width,
        start_size,
        ..
    } = table;
    let [shortest, longest, rows] = [shortest, longest, table.rows as usize].map(Count);
    let seeds = table.seeds.each_ref().map(word).join(", ");
    let arrays = [
        ("MULTIPLIERS", table.multipliers),
        ("ROW_OF_BUCKET", table.row_of_bucket),
        ("SHORT_KEYS", table.short_keys),
        ("LONG_KEYS", table.long_keys),
        ("STARTS", table.starts),
    ];
    format!(
        "    #[inline]
    pub fn find(key: &[u8]) -> Option<usize> {{
        Lookup {{
            shortest: {shortest}, longest: {longest}, width: {width}, blocks: {blocks}, start_size: {start_size},
            ignores_case: {ignores_case}, is_often_tiny: {is_often_tiny}, mixes_all: {mixes_all},
            seeds: [{seeds}],
            shift: {shift}, rows: {rows}, multipliers: &MULTIPLIERS, row_of_bucket: &ROW_OF_BUCKET,
            short_keys: &SHORT_KEYS, long_keys: &LONG_KEYS, starts: &STARTS,
        }}.find(key)
    }}\n\n{}",
        String::from_iter(arrays.map(|(name, bytes)| array(name, bytes)))
    )
}

fn packed(values: &PackedValues) -> String {
    let packed = values.view();
    let (width, len_bits, text) =
        (packed.width, packed.len_bits, TextString(packed.text.as_bytes()));
    format!(
        "
    /// A row's span has the length of its value in the low bits, and above them the start.
    #[inline]
    pub fn value(row: usize) -> Option<&'static str> {{
        let (size, len_bits) = ({width}, {len_bits});
        let span = read(&SPANS, row * size, size);
        let (start, len) = (1 + (span >> len_bits) as usize, (span % (1 << len_bits)) as usize);
        TEXT.get(start..start + len)
    }}\n\n{}    static TEXT: &str = {text};\n",
        array("SPANS", packed.spans)
    )
}

pub fn array(name: &str, bytes: &[u8]) -> String {
    format!("    static {name}: [u8; {}] = *{};\n", Count(bytes.len()), ByteString(bytes))
}

pub fn indented(code: &str) -> String {
    code.lines()
        .map(|line| if line.is_empty() { "\n".to_owned() } else { format!("    {line}\n") })
        .collect()
}
