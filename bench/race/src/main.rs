//! Times every contender on every stream. The `bench` package builds and runs this.

mod chart;
mod gperf;
mod jobs;
mod results;
mod summary;
mod values;

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Parser;
use common::contender::{Contender, Usage};
use common::sets::KeySet;
use common::streams::{self, Stream};
use common::{folder, rounds};
use results::{Cell, Time};

#[derive(Parser)]
struct Arguments {
    #[arg(long, default_value_t = 131_072)]
    queries: usize,
    #[arg(long, default_value_t = 11)]
    rounds: usize,
    /// Race only the sets whose names contain this
    #[arg(long, default_value = "")]
    only: String,
    /// After the summary, print each set's times
    #[arg(long)]
    cells: bool,
    /// Draw the chart into this SVG file
    #[arg(long)]
    chart: Option<PathBuf>,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    ensure!(arguments.queries > 0 && arguments.rounds > 0, "queries and rounds must be positive");
    let sets: &[KeySet] = folder::chosen()?.leak();
    let (mut contenders, mut workers) = (tables::foreign_contenders!(), Vec::new());
    tables::enter(&mut contenders, &mut workers);
    peers::enter(&mut contenders, &mut workers, sets);

    let (mut cells, mut outcomes) = (Vec::new(), Vec::new());
    for (position, set) in
        sets.iter().enumerate().filter(|(_, set)| set.name.contains(&arguments.only))
    {
        eprintln!("timing {}", set.name);
        contenders.extend(gperf::contender(position, set)?);
        let field: Vec<_> =
            contenders.iter().filter(|contender| contender.set == position).collect();
        outcomes.extend(jobs::race(position, set, &workers, arguments.queries, arguments.rounds)?);
        for stream in streams::of(set, arguments.queries) {
            let mut field = field.clone();
            field.retain(|contender| contender.usage != Usage::Index || !stream.mix.has_misses());
            cells.push(Cell {
                set,
                mix: stream.mix,
                times: race(set, &field, &stream, arguments.rounds)?,
            });
        }
    }
    ensure!(!cells.is_empty(), "no set's name contains {:?}", arguments.only);
    let values = values::table(arguments.queries, arguments.rounds)?;
    let tables = [
        summary::against_peers(&cells),
        summary::in_detail(&cells),
        jobs::table(&outcomes),
        values,
    ];
    print!("{}", tables.join("\n"));
    if arguments.cells {
        print!("\n{}", results::table(&cells));
    }
    if let Some(path) = arguments.chart {
        std::fs::write(path, chart::draw(&cells))?;
    }
    Ok(())
}

fn race(set: &KeySet, field: &[&Contender], stream: &Stream, rounds: usize) -> Result<Vec<Time>> {
    let blame = |contender: &Contender| {
        format!("{:?} is wrong on {}, {}", contender.name, set.name, stream.mix.name())
    };
    for contender in field {
        ensure!(contender.runner.answers(stream)? == stream.answers, blame(contender));
    }
    let expected = stream.laps as u64 * stream.answers.iter().copied().map(u64::from).sum::<u64>();
    let medians = rounds::medians(field.len(), rounds, |at| {
        let (time, sum) = field[at].runner.time(stream)?;
        ensure!(sum == expected, blame(field[at]));
        Ok(time)
    })?;
    let times = field.iter().zip(medians).map(|(contender, median)| {
        let nanoseconds = median / (stream.laps * stream.answers.len()) as f64;
        Time { name: contender.name, usage: contender.usage, nanoseconds }
    });
    Ok(times.collect())
}
