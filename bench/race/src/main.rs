//! Times every contender on every stream. The `bench` package builds and runs this.

mod chart;
mod gperf;
mod results;
mod summary;

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Parser;
use common::contender::Contender;
use common::sets::{self, KeySet};
use common::streams::{self, Stream};
use results::{Cell, Time};

#[derive(Parser)]
struct Arguments {
    #[arg(long, default_value_t = 131_072)]
    queries: usize,
    #[arg(long, default_value_t = 21)]
    rounds: usize,
    /// Race only the sets whose names contain this
    #[arg(long, default_value = "")]
    only: String,
    /// Draw the chart into this SVG file
    #[arg(long)]
    chart: Option<PathBuf>,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    ensure!(arguments.queries > 0 && arguments.rounds > 0, "queries and rounds must be positive");
    let sets: &[KeySet] = sets::chosen()?.leak();
    let mut contenders = tables::contenders();
    contenders.extend(tables::foreign_contenders!());
    contenders.extend(peers::contenders(sets));

    let mut cells = Vec::new();
    for (position, set) in
        sets.iter().enumerate().filter(|(_, set)| set.name.contains(&arguments.only))
    {
        eprintln!("racing on {}", set.name);
        contenders.extend(gperf::contender(position, set)?);
        let field: Vec<_> =
            contenders.iter().filter(|contender| contender.set == position).collect();
        for stream in streams::of(set, arguments.queries) {
            cells.push(Cell {
                set,
                mix: stream.mix,
                times: race(set, &field, &stream, arguments.rounds)?,
            });
        }
    }
    ensure!(!cells.is_empty(), "no set's name contains {:?}", arguments.only);
    println!("{}\n{}", summary::table(&cells), results::table(&cells));
    if let Some(path) = arguments.chart {
        std::fs::write(path, chart::draw(&cells))?;
    }
    Ok(())
}

/// Each contender's median time, over rounds in which all take a turn.
fn race(set: &KeySet, field: &[&Contender], stream: &Stream, rounds: usize) -> Result<Vec<Time>> {
    let blame = |contender: &Contender| {
        format!("{} is wrong on {}, {}", contender.name, set.name, stream.mix.name())
    };
    for contender in field {
        ensure!(contender.runner.answers(stream)? == stream.answers, blame(contender));
    }
    let expected: u64 = stream.answers.iter().copied().map(u64::from).sum();
    let mut samples = vec![Vec::new(); field.len()];
    for round in 0..rounds {
        for turn in 0..field.len() {
            let at = (turn + round) % field.len();
            let (time, sum) = field[at].runner.time(stream)?;
            ensure!(sum == expected, blame(field[at]));
            samples[at].push(time);
        }
    }
    let times = field.iter().zip(samples).map(|(contender, mut samples)| {
        samples.sort();
        let nanoseconds = samples[rounds / 2].as_secs_f64() * 1e9 / stream.answers.len() as f64;
        Time { name: contender.name, form: contender.form, nanoseconds }
    });
    Ok(times.collect())
}
