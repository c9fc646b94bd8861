//! The speeds of the lexers, in Markdown.

use common::rounds::geometric_mean;
use common::sets::KeySet;

use crate::field::Design::{self, ByHand, Logos};
use crate::field::{Form, Lookup, Scanner};

const BASE: Design = ByHand(Scanner::Loop, Lookup::Hashify);
const OURS: [Design; 2] = [
    ByHand(Scanner::WordLen(Form::Plain), Lookup::Fks),
    ByHand(Scanner::WordLen(Form::Simd), Lookup::Fks),
];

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
        let is_peer = |design| match design {
            ByHand(Scanner::WordLen(_) | Scanner::SplitWord(_), _) | ByHand(_, Lookup::Fks) => {
                false
            }
            ByHand(..) | Logos => true,
        };
        self.fastest(is_peer).0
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
        "How many times as fast a lexer with `word_len` and `get_or` is:\n\n{}\n\
         The speed of each design against a loop with hashify, as a mean over the languages:\n\n{}",
        by_language(languages),
        by_design(languages)
    )
}

fn by_language(languages: &[Language<'_>]) -> String {
    let mut table = "| Keywords | Tokens | ns per token | Against a loop with hashify | With `simd` \
        | Against the best peer | With `simd` | The best peer |\n|---|--:|--:|--:|--:|--:|--:|---|\n"
        .to_owned();
    let speeds = |language: &Language<'_>| {
        let against = |peer| OURS.map(|ours| language.speed(ours, peer));
        [against(BASE), against(language.best_peer())].concat()
    };
    for language in languages {
        let Language { set: KeySet { name, keys, .. }, tokens, .. } = language;
        let (keys, time) = (keys.len(), language.time(OURS[0]) / *tokens as f64);
        let speeds = cells(speeds(language));
        let peer = match language.best_peer() {
            ByHand(scanner, lookup) => format!("{}, with {}", scanner.name(), lookup.name()),
            Logos => "logos".to_owned(),
        };
        table += &format!("| {name} ({keys}) | {tokens} | {time:.1} | {speeds} | {peer} |\n");
    }
    let means = cells((0..4).map(|at| mean(languages, |language| speeds(language)[at])));
    table + &format!("| geometric mean | | | {means} | |\n")
}

fn by_design(languages: &[Language<'_>]) -> String {
    let lookups = [Lookup::Match, Lookup::Phf, Lookup::Hashify, Lookup::Fks];
    let speed = |design| mean(languages, |language| language.speed(design, BASE));
    let names = lookups.map(Lookup::name).join(" | ");
    let mut table = format!("| Finds the word | {names} |\n|---|--:|--:|--:|--:|\n");
    let forms = [Form::Plain, Form::Simd];
    for scanner in [[Scanner::Loop, Scanner::Table], forms.map(Scanner::WordLen)].concat() {
        let speeds = cells(lookups.map(|lookup| speed(ByHand(scanner, lookup))));
        table += &format!("| {} | {speeds} |\n", scanner.name());
    }
    for scanner in forms.map(Scanner::SplitWord) {
        let speed = speed(ByHand(scanner, Lookup::Fks));
        table += &format!("| {} | | | | {speed:.2} |\n", scanner.name());
    }
    table + &format!("\nlogos, which does both: {:.2}\n", speed(Logos))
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
            Self::Loop => "a loop",
            Self::Table => "a table of 256",
            Self::WordLen(Form::Plain) => "`word_len`",
            Self::WordLen(Form::Simd) => "`word_len` and `simd`",
            Self::SplitWord(Form::Plain) => "`split_word`",
            Self::SplitWord(Form::Simd) => "`split_word` and `simd`",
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
        }
    }
}
