//! `#[fks(…)]` on a type or a variant. Both derives read a type's, so that they can stand together.

use heck::{
    ToKebabCase, ToLowerCamelCase, ToShoutyKebabCase, ToShoutySnakeCase, ToSnakeCase,
    ToUpperCamelCase,
};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Attribute, Error, Expr, ExprLit, Ident, Lit, LitStr, Meta, Path, Token};

use crate::mistakes::Mistakes;

type Spelling = fn(&str) -> String;

const SPELLINGS: [(&str, Spelling); 8] = [
    ("lowercase", str::to_lowercase),
    ("UPPERCASE", str::to_uppercase),
    ("PascalCase", str::to_upper_camel_case),
    ("camelCase", str::to_lower_camel_case),
    ("snake_case", str::to_snake_case),
    ("SCREAMING_SNAKE_CASE", str::to_shouty_snake_case),
    ("kebab-case", str::to_kebab_case),
    ("SCREAMING-KEBAB-CASE", str::to_shouty_kebab_case),
];

/// Each option, and how it is written.
type Usages = [(&'static str, &'static str)];

const OF_TYPES: &Usages = &[
    ("crate", "crate = path::to::fks"),
    ("rename_all", "rename_all = \"snake_case\""),
    ("ignore_ascii_case", "ignore_ascii_case"),
    ("from_str", "from_str"),
    ("display", "display"),
];

const OF_VARIANTS: &Usages = &[
    ("rename", "rename = \"name\""),
    ("alias", "alias = \"name\""),
    ("skip", "skip"),
    ("default", "default"),
];

pub struct TypeOptions {
    /// The path of the `fks` crate.
    pub fks: TokenStream,
    pub rename_all: Spelling,
    pub ignore_ascii_case: bool,
    pub from_str: bool,
    pub display: bool,
}

#[derive(Default)]
pub struct VariantOptions {
    pub rename: Option<LitStr>,
    pub aliases: Vec<LitStr>,
    pub skip: bool,
    pub default: bool,
}

impl TypeOptions {
    pub fn parse(attributes: &[Attribute], mistakes: &mut Mistakes) -> Self {
        let mut options = Self {
            fks: quote!(::fks),
            rename_all: str::to_owned,
            ignore_ascii_case: false,
            from_str: false,
            display: false,
        };
        for_each_option(attributes, ("a type", OF_TYPES), mistakes, |name, value| {
            match (name, value, value.and_then(string)) {
                ("crate", _, Some(path)) => options.fks = path.parse::<Path>()?.into_token_stream(),
                ("crate", Some(path @ (Expr::Path(_) | Expr::Group(_))), _) => {
                    options.fks = path.to_token_stream()
                }
                ("rename_all", _, Some(name)) => options.rename_all = spelling(&name)?,
                ("ignore_ascii_case", None, _) => options.ignore_ascii_case = true,
                ("from_str", None, _) => options.from_str = true,
                ("display", None, _) => options.display = true,
                _ => return Ok(false),
            }
            Ok(true)
        });
        options
    }
}

impl VariantOptions {
    pub fn parse(attributes: &[Attribute], mistakes: &mut Mistakes) -> Self {
        let mut options = Self::default();
        for_each_option(attributes, ("a variant", OF_VARIANTS), mistakes, |name, value| {
            match (name, value, value.and_then(string)) {
                ("rename", _, Some(name)) => options.rename = Some(name),
                ("alias", _, Some(name)) => options.aliases.push(name),
                ("skip", None, _) => options.skip = true,
                ("default", None, _) => options.default = true,
                _ => return Ok(false),
            }
            Ok(true)
        });
        options
    }
}

/// `apply` takes an option's name and its value, and says whether that is how it is written.
fn for_each_option(
    attributes: &[Attribute],
    (owner, usages): (&str, &Usages),
    mistakes: &mut Mistakes,
    mut apply: impl FnMut(&str, Option<&Expr>) -> syn::Result<bool>,
) {
    let mut seen = Vec::new();
    let mut read = |option: &Meta| {
        let Some(&(name, usage)) = usages.iter().find(|(name, _)| option.path().is_ident(name))
        else {
            let valid =
                Vec::from_iter(usages.iter().map(|(name, _)| format!("`{name}`"))).join(", ");
            let is_in = |usages: &Usages| usages.iter().any(|it| option.path().is_ident(it.0));
            let message = match (is_in(OF_TYPES), is_in(OF_VARIANTS)) {
                (true, _) => "this option is for the whole type; move it there".to_owned(),
                (_, true) => "this option is for one variant; move it there".to_owned(),
                _ => format!("unknown option; those of {owner} are {valid}"),
            };
            return Err(Error::new_spanned(option.path(), message));
        };
        if seen.contains(&name) && name != "alias" {
            return Err(Error::new_spanned(option, format!("`{name}` is set twice; remove one")));
        }
        seen.push(name);
        let is_well_formed = match option {
            Meta::Path(_) => apply(name, None)?,
            Meta::NameValue(pair) => apply(name, Some(&pair.value))?,
            Meta::List(_) => false,
        };
        let malformed =
            || Error::new_spanned(option, format!("write this option like `#[fks({usage})]`"));
        is_well_formed.then_some(()).ok_or_else(malformed)
    };
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("fks")) {
        match attribute.parse_args_with(|input: ParseStream<'_>| options(input, usages, mistakes)) {
            Ok(options) => options
                .iter()
                .filter_map(|option| read(option).err())
                .for_each(|error| mistakes.push(error)),
            Err(error) => {
                let forms =
                    Vec::from_iter(usages.iter().map(|(_, usage)| format!("`#[fks({usage})]`")));
                let message = format!("expected an option of {owner}: {}", forms.join(", "));
                mistakes.push(Error::new(error.span(), message));
            }
        }
    }
}

/// The options between commas. Where only a comma is missing, that is reported, and the rest are read.
fn options(
    input: ParseStream<'_>,
    usages: &Usages,
    mistakes: &mut Mistakes,
) -> syn::Result<Vec<Meta>> {
    let mut options = Vec::new();
    while !input.is_empty() {
        let option: Meta = input.parse()?;
        let has_value = matches!(option, Meta::NameValue(_));
        let is_whole = usages
            .iter()
            .any(|(name, usage)| option.path().is_ident(name) && usage.contains('=') == has_value);
        let next = input.fork().call(Ident::parse_any).ok();
        match next.filter(|next| is_whole && usages.iter().any(|(name, _)| next == name)) {
            Some(next) => {
                mistakes.at(&next, format!("options stand between commas; add one before `{next}`"))
            }
            None if input.is_empty() => {}
            None => _ = input.parse::<Token![,]>()?,
        }
        options.push(option);
    }
    Ok(options)
}

fn string(value: &Expr) -> Option<LitStr> {
    match value {
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => {
            Some(LitStr::new(&text.value(), text.span()))
        }
        Expr::Group(fragment) => string(&fragment.expr),
        _ => None,
    }
}

fn spelling(name: &LitStr) -> syn::Result<Spelling> {
    let found = SPELLINGS.iter().find(|(known, _)| name.value() == *known);
    found.map(|&(_, spelling)| spelling).ok_or_else(|| {
        let valid = SPELLINGS.map(|(known, _)| format!("{known:?}")).join(", ");
        Error::new(name.span(), format!("unknown spelling; write one of {valid}"))
    })
}
