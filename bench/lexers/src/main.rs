//! Times whole lexers. The `bench` package builds and runs this.

mod field;
mod lex;
mod runs;
mod summary;
mod syntax;

// Cargo builds a package with one set of features, so the race has the source a second time.
#[allow(dead_code)]
#[path = "../../../src/word_chars/mod.rs"]
mod simd;

use std::hint::black_box;
use std::time::Instant;

use anyhow::{Result, ensure};
use clap::Parser;
use common::sets::KeySet;
use common::{folder, rounds};
use field::{LANGUAGES, Lexer};
use summary::Language;

#[derive(Parser)]
struct Arguments {
    #[arg(long, default_value_t = 31)]
    rounds: usize,
}

fn main() -> Result<()> {
    let Arguments { rounds } = Arguments::parse();
    ensure!(rounds > 0, "rounds must be positive");
    ensure!(!LANGUAGES.is_empty(), "no x_keywords.txt has an x_tokens.txt beside it");
    let sets = folder::chosen()?;
    let languages = LANGUAGES.iter().map(|&(at, lexers)| race(&sets[at], &lexers(), rounds));
    print!("{}", summary::tables(&languages.collect::<Result<Vec<_>>>()?));
    Ok(())
}

fn race<'a>(set: &'a KeySet, lexers: &[Lexer], rounds: usize) -> Result<Language<'a>> {
    eprintln!("timing {}", set.name);
    let (mut expected, mut tokens) = (Vec::new(), Vec::new());
    (lexers[0].run)(&set.source, &[], &mut expected);
    let kinds =
        Vec::from_iter(expected.iter().filter(|token| token.is_word()).map(|token| token.kind));
    // A lexer runs once in each round, so that the branch predictor cannot learn the text.
    let medians = rounds::medians(lexers.len(), rounds, |at| {
        let Lexer { design, run } = lexers[at];
        tokens.clear();
        let start = Instant::now();
        run(black_box(&set.source), &kinds, black_box(&mut tokens));
        let time = start.elapsed();
        ensure!(tokens == expected, "{design:?} gives other tokens on {}", set.name);
        Ok(time)
    })?;
    let times = lexers.iter().map(|lexer| lexer.design).zip(medians).collect();
    Ok(Language { set, tokens: expected.len(), times })
}
