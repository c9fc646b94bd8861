//! The options of records, checked against each other before the file is read.

use super::{RecordOptions, names};
use crate::error::{Error, ErrorKind, abridged};
use crate::files::{Arity, Field, Role, Source, visible};
use crate::options::Options;
use crate::standalone::KeyType;

pub struct Plan<'a> {
    pub source: Source<'a>,
    pub name: &'a str,
    /// It ends in a space, unless it is empty.
    pub visibility: String,
    pub fields: Vec<Field<'a>>,
    pub indexes: Vec<IndexPlan>,
    /// The positions of the fields that name constants.
    pub constants: Vec<usize>,
}

pub struct IndexPlan {
    /// The position of its field.
    pub field: usize,
    /// Whether a key finds one row, and not all that have it.
    pub is_unique: bool,
    pub method: String,
    pub key_type: KeyType,
    pub options: Options,
}

impl<'a> Field<'a> {
    pub fn name(&self) -> &'a str {
        if let Role::Named(name) = self.role { name } else { "" }
    }
}

pub fn refusal(message: impl AsRef<str>) -> Error {
    Error::new(ErrorKind::Option, visible(message.as_ref()))
}

impl<'a> Plan<'a> {
    pub(super) fn new(source: Source<'a>, options: &'a RecordOptions) -> Result<Self, Error> {
        let missing = |what, option, example| {
            refusal(format!("records need {what}, as in {}", source.text_option(option, example)))
        };
        let name = options
            .name
            .as_deref()
            .ok_or_else(|| missing("the name of their type", "name", "Country"))?;
        options.fields.first().ok_or_else(|| missing("a field", "field", "code"))?;
        let fields =
            options.fields.iter().map(|text| field(source, text)).collect::<Result<_, _>>()?;
        let visibility = options.item.checked_visibility()?;
        let mut plan =
            Self { source, name, visibility, fields, indexes: Vec::new(), constants: Vec::new() };

        for (name, radix) in &options.radixes {
            let at = plan.position(name, "radix")?;
            if plan.fields[at].radix.is_some() {
                return Err(refusal(format!(
                    "{} has two radixes; remove one",
                    plan.fields[at].noun()
                )));
            }
            plan.fields[at] = plan.fields[at].with_radix(Some(*radix))?;
        }
        for (names, is_unique) in [(&options.by, true), (&options.all_by, false)] {
            names.iter().try_for_each(|name| plan.add_index(name, is_unique, options))?;
        }
        for name in &options.constants {
            plan.constants.push(plan.position(name, "constants")?);
        }
        names::check(&plan)?;
        plan.check_all_are_used(options).map(|()| plan)
    }

    /// Where the field is that an `option` names.
    fn position(&self, name: &str, option: &str) -> Result<usize, Error> {
        let name = names::bare(name);
        self.fields.iter().position(|field| field.name() == name).ok_or_else(|| {
            let (option, field) = (self.source.bare_option(option), self.source.bare_option("field"));
            let known = abridged(Vec::from_iter(self.fields.iter().map(Field::name)).join(", "));
            refusal(format!("{option} names {:?}, which is no field; add it with {field}, or choose from: {known}", abridged(name)))
        })
    }

    fn add_index(
        &mut self,
        name: &str,
        is_unique: bool,
        options: &RecordOptions,
    ) -> Result<(), Error> {
        let option = if is_unique { "by" } else { "all_by" };
        let at = self.position(name, option)?;
        let field = &mut self.fields[at];
        let key_type = field.ty.and_then(KeyType::of).ok_or_else(|| {
            let what = format!(
                "{} cannot have an index, since keys are strings, bytes, integers or `char`",
                field.noun()
            );
            refusal(format!("{what}; state such a type, or filter `{}::all()`", self.name))
        })?;
        field.is_key = true;
        let ignore_ascii_case = options.ignore_ascii_case && field.is_text();
        let options = Options { seed: options.seed, ignore_ascii_case, ..Options::default() };
        let method = format!("{option}_{}", field.name());
        self.indexes.push(IndexPlan { field: at, is_unique, method, key_type, options });
        Ok(())
    }

    /// An option that changes nothing shows a mistake.
    fn check_all_are_used(&self, options: &RecordOptions) -> Result<(), Error> {
        let (source, settings) = (self.source, self.source.settings);
        let for_entries =
            [&settings.key, &settings.value, &settings.key_type, &settings.value_type];
        let message = if options.ignore_ascii_case
            && !self.indexes.iter().any(|it| it.options.ignore_ascii_case)
        {
            format!(
                "{} is for indexes of strings; add one, or remove it",
                source.switch("ignore_ascii_case")
            )
        } else if settings.list_separator.is_some() && !self.fields.iter().any(Field::is_list) {
            format!(
                "{} is for fields that are lists; state such a type, or remove it",
                source.bare_option("list_separator")
            )
        } else if for_entries.iter().any(|it| it.is_some())
            || settings.key_radix.or(settings.value_radix).is_some()
            || settings.value_source
            || settings.pack_values
        {
            "records have no key and no value; remove those options from the `DataFile`, and add fields".to_owned()
        } else {
            return Ok(());
        };
        Err(refusal(message))
    }
}

/// Parses `name: TYPE = COLUMN`, of which only the name is required.
fn field<'a>(source: Source<'a>, text: &'a str) -> Result<Field<'a>, Error> {
    let split = |text: &'a str, mark| {
        text.split_once(mark)
            .map_or((text, None), |(left, right): (_, &'a str)| (left, Some(right.trim())))
    };
    let (declaration, column) = split(text, '=');
    let (name, type_name) = split(declaration, ':');
    let name = names::bare(name);
    let field =
        Field { column: column.or(Some(name)), type_name, ..Field::new(source, Role::Named(name)) };
    let optional = type_name.and_then(|it| {
        it.strip_prefix("Option")?.trim_start().strip_prefix('<')?.strip_suffix('>')
    });
    match field.typed(optional.or(type_name)) {
        Some(typed) if optional.is_none() => Ok(typed),
        Some(typed) if !typed.is_list() => Ok(Field { arity: Arity::Optional, type_name, ..typed }),
        Some(_) => Err(refusal(format!(
            "{} is a list, which can be empty; remove its `Option`",
            field.noun()
        ))),
        None => Err(refusal(format!(
            "{} cannot have the type {:?}; write `&str`, `&[u8]`, a number type, `char` or `bool`, \
             or one of those in `Option<…>` or `&[…]`",
            field.noun(),
            abridged(type_name.unwrap_or_default())
        ))),
    }
}
