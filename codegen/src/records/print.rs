//! The file: the type with its methods, and then a private module with the lookup and the data.

use super::column::Column;
use super::index::Index;
use super::names::{self, Constant};
use super::plan::{IndexPlan, Plan};
use super::printed::SUPPORT;
use crate::builder::state::Location;
use crate::error::Error;
use crate::print::Count;
use crate::standalone::KeyType;
use crate::standalone::print::{LOOKUP, LOOKUP_LINTS, attributes, indented, scope_lint};

/// The user chooses the names, and need not call every method.
const TYPE_LINTS: &str =
    "dead_code, non_camel_case_types, clippy::module_name_repetitions, clippy::upper_case_acronyms";
const METHOD_LINTS: &str = "dead_code, non_snake_case, clippy::cast_possible_truncation, clippy::iter_not_returning_iterator,\n    \
    clippy::len_without_is_empty, clippy::new_ret_no_self, clippy::self_named_constructors,\n    \
    clippy::should_implement_trait, clippy::wrong_self_convention";

/// Values keep every digit and every character.
const DATA_LINTS: &str = "non_snake_case, clippy::approx_constant, clippy::cast_possible_wrap, clippy::missing_const_for_fn,\n    \
    clippy::unreadable_literal, clippy::wildcard_imports";

struct Type<'a> {
    plan: &'a Plan<'a>,
    /// The private module's name.
    module: String,
    /// The type of a row's number.
    number: &'static str,
}

pub fn file(
    plan: &Plan<'_>,
    columns: Vec<Column<'_>>,
    indexes: Vec<Index<'_>>,
    constants: &[Constant<'_>],
    places: &[Location],
) -> Result<String, Error> {
    let number = match places.len() {
        ..=0x100 => "u8",
        0x101..=0x1_0000 => "u16",
        _ => "u32",
    };
    let ty =
        Type { plan, module: format!("fks_records_{}", plan.name.to_ascii_lowercase()), number };
    let mut code = ty.interface(&columns, constants, places.len());
    let lints = attributes(&format!("{LOOKUP_LINTS},\n    {DATA_LINTS}"));
    code +=
        &format!("\n{lints}\nmod {} {{\n{}\n{}", ty.module, indented(LOOKUP), indented(SUPPORT));
    // Each part is dropped once it is printed.
    for (column, field) in columns.into_iter().zip(&plan.fields) {
        code += &indented(&column.print(&format!("field_{}", field.name()))?);
    }
    for index in indexes {
        code += &indented(&index.print(places)?);
    }
    Ok(code + "}\n")
}

impl Type<'_> {
    fn interface(&self, columns: &[Column<'_>], constants: &[Constant<'_>], rows: usize) -> String {
        let Self { plan: Plan { name, visibility, fields, indexes, .. }, module, number } = self;
        let mut items = Vec::from_iter(constants.iter().map(|Constant { name, field, row }| {
            format!(
                "/// The row that `{field}` calls so.\n{visibility}const {name}: Self = Self({});",
                Count(*row)
            )
        }));
        items.push(format!(
            "/// Every row, in the order of the file.\n#[inline]\n\
             {visibility}fn all() -> {module}::Iter<Self> {{\n    {module}::iter(0..{}, |row| Self(row as {number}))\n}}",
            Count(rows)
        ));
        items.extend(indexes.iter().map(|index| self.index(index)));
        items.extend(fields.iter().zip(columns).map(|(field, column)| {
            let (name, method, ty) = (field.name(), names::method(field), column.result_type(&format!("{module}::")));
            // An iterator says so itself.
            let must_use = if field.is_list() && field.is_text() { "" } else { " #[must_use]" };
            format!(
                "/// The field `{name}` of this row.\n#[inline]{must_use}\n\
                 {visibility}fn {method}(self) -> {ty} {{\n    {module}::field_{name}::get(self.0 as usize)\n}}"
            )
        }));
        let shown = fields.iter().map(|field| {
            format!(
                "            .field({:?}, &Self::{}(*self))\n",
                field.name(),
                names::method(field)
            )
        });
        format!(
            "/// A row of a generated table. Rows compare in the order of their file.\n\
             {}\n#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]\n{visibility}struct {name}({number});\n\n\
             {}\nimpl {name} {{\n{}}}\n\n\
             {}\nimpl core::fmt::Debug for {name} {{\n    \
             fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {{\n        \
             out.debug_struct({name:?})\n{}            .finish()\n    }}\n}}\n",
            attributes(&format!("{TYPE_LINTS}{}", scope_lint(visibility))),
            attributes(METHOD_LINTS),
            indented(&items.join("\n\n")),
            attributes("clippy::too_many_lines"),
            String::from_iter(shown),
        )
    }

    fn index(&self, index: &IndexPlan) -> String {
        let Self { plan: Plan { visibility, fields, .. }, module, number } = self;
        let IndexPlan { method, key_type: KeyType { parameter, bytes, .. }, .. } = index;
        let (field, found) = (&fields[index.field], format!("{module}::{method}::get({bytes})"));
        let case = if index.options.ignore_ascii_case { ", in any ASCII case" } else { "" };
        let which = format!(
            "whose `{}` {} this key{case}",
            field.name(),
            if field.is_list() { "holds" } else { "is" }
        );
        let function = format!("{visibility}fn {method}(key: {parameter})");
        if index.is_unique {
            return format!(
                "/// The row {which}.\n#[inline] #[must_use]\n\
                 {function} -> Option<Self> {{\n    {found}.map(|row| Self(row as {number}))\n}}"
            );
        }
        format!(
            "/// Every row {which}, in the order of the file.\n#[inline]\n\
             {function} -> {module}::Iter<Self> {{\n    \
             let positions = {found};\n    \
             {module}::iter(positions, |at| Self({module}::{method}::row(at) as {number}))\n}}"
        )
    }
}
