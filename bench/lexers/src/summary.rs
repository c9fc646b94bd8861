//! The speeds of the lexers, in Markdown.

use common::rounds::geometric_mean;
use common::sets::KeySet;

use crate::field::Design::{self, ByHand, Logos};
use crate::field::{Classes, Form, Lookup, Scanner};

const BASE: Design = ByHand(Scanner::Loop, Lookup::Hashify);
const FORMS: [Form; 2] = [Form::Plain, Form::Simd];

fn ours(form: Form) -> Design {
    ByHand(Scanner::Classes(form, Classes::All), Lookup::Fks)
}

pub struct Language<'a> {
    pub set: &'a KeySet,
    pub tokens: usize,
    /// Each lexer's nanoseconds for the whole text.
    pub times: Vec<(Design, f64)>,
}

impl Language<'_> {
    fn fastest(&self, among: impl Fn(Design) -> bool) -> (Design, f64) {
        let times = self.times.iter().copied().filter(|time| among(time.0));
        times.min_by(|left, right| left.1.total_cmp(&right.1)).expect("every design is raced")
    }

    /// The fastest lexer that has nothing of fks.
    fn best_peer(&self) -> Design {
        self.fastest(|it| !matches!(it, ByHand(Scanner::Classes(..), _) | ByHand(_, Lookup::Fks))).0
    }

    fn time(&self, design: Design) -> f64 {
        self.fastest(|other| other == design).1
    }

    fn speed(&self, design: Design, against: Design) -> f64 {
        self.time(against) / self.time(design)
    }
}

pub fn tables(languages: &[Language<'_>]) -> String {
    format!(
        "How many times as fast a lexer is that finds every run by a class, and calls `get_or`:\n\n{}\n\
         The speed of each design against a loop with hashify, as a mean over the languages:\n\n{}\n{}",
        by_language(languages),
        without_classes(languages),
        with_classes(languages)
    )
}

fn by_language(languages: &[Language<'_>]) -> String {
    let mut table = "| Keywords | Tokens | ns per token | Against a loop with hashify | With `simd` \
        | Against the best peer | With `simd` | Against a free lookup | With `simd` | The best peer |\n\
        |---|--:|--:|--:|--:|--:|--:|--:|--:|---|\n"
        .to_owned();
    let speeds = |language: &Language<'_>| {
        let against = |peer| FORMS.map(|form| language.speed(ours(form), peer));
        let free = |form| ByHand(Scanner::Classes(form, Classes::All), Lookup::Free);
        let of_limit = FORMS.map(|form| language.speed(ours(form), free(form)));
        [against(BASE), against(language.best_peer()), of_limit].concat()
    };
    for language in languages {
        let Language { set: KeySet { name, keys, .. }, tokens, .. } = language;
        let (keys, time) = (keys.len(), language.time(ours(Form::Plain)) / *tokens as f64);
        let speeds = cells(speeds(language));
        let peer = match language.best_peer() {
            ByHand(scanner, lookup) => format!("{}, with {}", scanner.name(), lookup.name()),
            Logos => "logos".to_owned(),
        };
        table += &format!("| {name} ({keys}) | {tokens} | {time:.1} | {speeds} | {peer} |\n");
    }
    let means = cells((0..6).map(|at| mean(languages, |language| speeds(language)[at])));
    table + &format!("| geometric mean | | | {means} | |\n")
}

fn without_classes(languages: &[Language<'_>]) -> String {
    let lookups = [Lookup::Match, Lookup::Phf, Lookup::Hashify, Lookup::Fks];
    let names = lookups.map(Lookup::name).join(" | ");
    let mut table = format!("| Finds the runs | {names} |\n|---|--:|--:|--:|--:|\n");
    for scanner in [Scanner::Loop, Scanner::Table, Scanner::Unrolled] {
        let speeds = cells(lookups.map(|lookup| speed(languages, ByHand(scanner, lookup))));
        table += &format!("| {} | {speeds} |\n", scanner.name());
    }
    table + &format!("\nlogos, which does both: {:.2}\n", speed(languages, Logos))
}

fn with_classes(languages: &[Language<'_>]) -> String {
    use Classes::{All, AllButBlanks, AtRunTime, BySplitWord, Large, Words};
    let mut table =
        "| Classes find | Lookup | By default | With `simd` |\n|---|---|--:|--:|\n".to_owned();
    let with_fks =
        [Words, AllButBlanks, All, BySplitWord, Large, AtRunTime].map(|it| (it, Lookup::Fks));
    for (classes, lookup) in
        with_fks.into_iter().chain([(All, Lookup::Hashify), (All, Lookup::Free)])
    {
        let scanners = FORMS.map(|form| Scanner::Classes(form, classes));
        let speeds = cells(scanners.map(|scanner| speed(languages, ByHand(scanner, lookup))));
        table += &format!("| {} | {} | {speeds} |\n", scanners[0].name(), lookup.name());
    }
    table
}

fn speed(languages: &[Language<'_>], design: Design) -> f64 {
    mean(languages, |language| language.speed(design, BASE))
}

fn mean(languages: &[Language<'_>], speed: impl Fn(&Language<'_>) -> f64) -> f64 {
    geometric_mean(&Vec::from_iter(languages.iter().map(speed)))
}

fn cells(speeds: impl IntoIterator<Item = f64>) -> String {
    Vec::from_iter(speeds.into_iter().map(|speed| format!("{speed:.2}"))).join(" | ")
}

impl Scanner {
    fn name(self) -> &'static str {
        match self {
            Self::Loop => "plain loops",
            Self::Table => "a table and memchr",
            Self::Unrolled => "an unrolled table and memchr",
            Self::Classes(_, Classes::Words) => "words",
            Self::Classes(_, Classes::AllButBlanks) => "words, comments and strings",
            Self::Classes(_, Classes::All) => "every run",
            Self::Classes(_, Classes::BySplitWord) => "every run, with `split_word` for words",
            Self::Classes(_, Classes::Large) => "every run, with a large class of words",
            Self::Classes(_, Classes::AtRunTime) => {
                "every run, with a class of words from run time"
            }
        }
    }
}

impl Lookup {
    fn name(self) -> &'static str {
        match self {
            Self::Match => "`match`",
            Self::Phf => "phf",
            Self::Hashify => "hashify",
            Self::Fks => "`get_or`",
            Self::Free => "a free one, which is the limit",
        }
    }
}
