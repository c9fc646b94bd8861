//! `perfect_match!`: a table from each key to a number, and a plain `match` that tests that number.
//!
//! If no arm binds the value, it is a `match` on the number. Otherwise it is one on the user's own
//! expression, so that rustc moves, borrows and drops it as ever:
//!
//! ```text
//! match word {                      let (mut number, mut held) = (MISSING, None);
//!     "a" => 1,                     match word {
//!     "b" => 2,                         ref v if { number = lookup(v); held = Some(v); false } => loop {},
//!     x @ "c" if late => x.len(),       _ if matches!(number, 0 | 1) => match number { 0 => 1, 1 => 2, _ => loop {} },
//!     other => 0,                       x if matches!(number, 2) && (late) => x.len(),
//! }                                     _ if { let _held = held; false } => loop {},
//!                                       other => 0,
//!                                   }
//! ```
//!
//! `held` keeps the value borrowed through the guards, so that none can change it.
//!
//! The plain arms at the start are one jump in any build. The others stay a flat list in their order,
//! since an arm gives later ones their types, and what their results coerce to.

mod arms;
mod numbers;

pub use arms::Arms;
pub use numbers::Numbers;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;

use crate::parse::{Entry, is_symbol, is_word};
use arms::Arm;

/// `table` maps each key to its number.
pub fn expand(
    fks: &TokenTree,
    scrutinee: &TokenStream,
    arms: &Arms,
    numbers: &Numbers,
    table: &TokenStream,
) -> TokenStream {
    let [value, number, held] = ["__fks_value", "__fks_number", "__fks_held"]
        .map(|name| Ident::new(name, Span::mixed_site()));
    let (core, missing) = (quote!(#fks::__private::core), numbers.missing());
    // A packed field can be copied, but not borrowed.
    let subject = match arms.has_scalar_keys {
        true => quote!(#core::convert::identity((#scrutinee))),
        false => quote!((#scrutinee)),
    };
    let lookup = match numbers.is_empty() {
        // An empty table has no type of key to hold the query against.
        true => quote!(#missing),
        false => quote!(#fks::Map::get_or(&const { #table }, #value, #missing)),
    };
    let numbered =
        Vec::from_iter(arms.arms.iter().enumerate().map(|(at, arm)| (numbers.pattern(at), arm)));
    let Some(((_, last), earlier)) = numbered.split_last().filter(|_| arms.binds_value()) else {
        let cases = numbered.iter().map(plain_case);
        return quote!(match (match #subject { ref #value => #lookup }) { #(#cases)* });
    };

    let is_plain =
        |(_, arm): &&(TokenStream, &Arm)| arm.binding.is_none() && arm.entry.guard.is_empty();
    let (run, others) = earlier.split_at(earlier.iter().take_while(is_plain).count());
    let test = |pattern: &TokenStream| quote!(match #number { #pattern => true, _ => false });
    let run = (!run.is_empty()).then(|| {
        let (patterns, cases) =
            (run.iter().map(|(pattern, _)| pattern), run.iter().map(plain_case));
        let test = test(&quote!(#(#patterns)|*));
        quote!(_ if #test => match #number { #(#cases)* _ => loop {} },)
    });
    // The optimiser would merge a cheap guard with its test, and then not join the tests into a jump.
    let apart = quote!({ #core::hint::black_box(()); true });
    let others = others.iter().map(|(pattern, arm)| {
        let (test, condition) = (test(pattern), arm.condition());
        case(
            arm,
            match condition {
                [] => quote!(if #test),
                _ if has_let(condition) => quote!(if #test && #apart && #(#condition)*),
                _ => quote!(if #test && #apart && (#(#condition)*)),
            },
        )
    });
    let last = case(last, TokenStream::new());
    quote! {{
        let (mut #number, mut #held) = (#missing, #core::option::Option::None);
        match #subject {
            ref #value if { #number = #lookup; #held = #core::option::Option::Some(#value); false } => loop {},
            #run
            #(#others)*
            _ if { let _held = #held; false } => loop {},
            #last
        }
    }}
}

/// An arm of a `match` on the number.
fn plain_case((pattern, arm): &(TokenStream, &Arm)) -> TokenStream {
    let Entry { lints, guard, value: body, .. } = &arm.entry;
    quote!(#(#[#lints])* #pattern #(#guard)* => #(#body)*,)
}

/// An arm of a `match` on the value.
fn case(arm: &Arm, guard: TokenStream) -> TokenStream {
    let Entry { lints, value: body, .. } = &arm.entry;
    let pattern = arm.binding.as_ref().map_or(quote!(_), |binding| quote!(#binding));
    quote!(#(#[#lints])* #pattern #guard => #(#body)*,)
}

/// Whether a guard is a chain of `&&` with a `let`, which cannot stand in parentheses.
fn has_let(condition: &[TokenTree]) -> bool {
    let mut operands = condition.split(|token| is_symbol(token, '&'));
    operands.any(|operand| operand.first().is_some_and(|first| is_word(first, "let")))
}
