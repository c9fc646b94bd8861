//! Learning which entries `#[cfg]` leaves enabled, in time linear in their number.
//!
//! A function-like macro cannot evaluate a condition, but a derive sees its input after the
//! compiler has. So [`ask`] declares an enum with a variant under each entry's conditions, and its
//! derive, [`answer`], defines a macro that calls `table!` again with the variants that are left.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::{Data, DeriveInput};

use super::editor;
use crate::parse::Entry;

pub fn ask(fks: &TokenTree, entries: &[Entry], call: &[TokenTree]) -> TokenStream {
    let name = helper_name(call, editor::is_asking());
    let variants =
        entries.iter().enumerate().filter(|(_, entry)| !entry.conditions.is_empty()).map(
            |(position, entry)| {
                let (conditions, variant) =
                    (entry.conditions.iter().map(Group::stream), variant(position));
                quote!(#(#[#conditions])* #variant)
            },
        );
    quote! {{
        #[derive(#fks::__private::Enabled)]
        enum #name { #(#variants),* }
        #name!(#(#call)*)
    }}
}

/// A table can be a value of another, and one generated macro may not shadow another.
///
/// rust-analyzer allows that, and completes nothing if the name changes with each letter typed. A value
/// such as `text.` is no mistake to this macro, so that holds for valid tables too.
fn helper_name(call: &[TokenTree], is_for_editor: bool) -> Ident {
    let mut hasher = DefaultHasher::new();
    if !is_for_editor {
        quote!(#(#call)*).to_string().hash(&mut hasher);
    }
    format_ident!("_Fks{:x}", hasher.finish())
}

pub fn answer(question: &DeriveInput) -> TokenStream {
    let Data::Enum(data) = &question.data else { return TokenStream::new() };
    let (name, enabled) = (&question.ident, data.variants.iter().map(|variant| &variant.ident));
    quote! {
        macro_rules! #name {
            ($fks:tt $($rest:tt)*) => { $fks::__private::table!([#(#enabled)*] $fks $($rest)*) };
        }
    }
}

pub fn retain_enabled(entries: &mut Vec<Entry>, enabled: &Group) {
    let enabled: HashSet<_> =
        enabled.stream().into_iter().map(|variant| variant.to_string()).collect();
    let mut position = 0;
    entries.retain(|entry| {
        position += 1;
        entry.conditions.is_empty() || enabled.contains(&variant(position - 1).to_string())
    });
}

fn variant(position: usize) -> Ident {
    format_ident!("_Entry{position}")
}

#[cfg(test)]
mod tests {
    use quote::quote;

    #[test]
    fn only_in_an_editor_do_two_tables_share_a_name() {
        let calls = [quote!("a" => text.t), quote!("a" => text.tr)].map(Vec::from_iter);
        let names =
            |is_for_editor| calls.each_ref().map(|call| super::helper_name(call, is_for_editor));
        assert!(matches!(names(false), [first, second] if first != second));
        assert!(matches!(names(true), [first, second] if first == second));
    }
}
