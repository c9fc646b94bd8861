//! The races of whole jobs, and their table.

use std::time::Instant;

use anyhow::{Result, ensure};
use common::jobs::{Input, Job, Worker};
use common::rounds::{self, geometric_mean};
use common::sets::KeySet;

pub struct Outcome {
    set: &'static KeySet,
    job: Job,
    /// Nanoseconds per unit, with fks first.
    times: Vec<(&'static str, f64)>,
}

pub fn race(
    position: usize,
    set: &'static KeySet,
    workers: &[Worker],
    len: usize,
    rounds: usize,
) -> Result<Vec<Outcome>> {
    let mut outcomes = Vec::new();
    for job in [Job::Iterate, Job::Prefix] {
        let field = Vec::from_iter(
            workers.iter().filter(|worker| worker.set == position && worker.job == job),
        );
        let Some(first) = field.first() else { continue };
        let input = Input::new(job, set, len);
        let expected = (first.run)(&input);
        let medians = rounds::medians(field.len(), rounds, |at| {
            // This pass also warms up.
            ensure!(
                (field[at].run)(&input) == expected,
                "{} and fks disagree on {}, {job:?}",
                field[at].name,
                set.name
            );
            let start = Instant::now();
            std::hint::black_box((field[at].run)(&input));
            Ok(start.elapsed())
        })?;
        let times = field
            .iter()
            .zip(medians)
            .map(|(worker, median)| (worker.name, median / input.units as f64));
        outcomes.push(Outcome { set, job, times: times.collect() });
    }
    Ok(outcomes)
}

/// The speed of fks against each peer, in Markdown.
pub fn table(outcomes: &[Outcome]) -> String {
    let mut table = "| Job | Set (keys) | fks | Speed against |\n|---|---|--:|---|\n".to_owned();
    for Outcome { set, times, .. } in outcomes.iter().filter(|outcome| outcome.job == Job::Prefix) {
        let ours = times[0].1;
        let ratios = times[1..].iter().map(|(peer, time)| format!("{peer} {:.2}", time / ours));
        let (set, keys, ratios) = (&set.name, set.keys.len(), Vec::from_iter(ratios).join(", "));
        table +=
            &format!("| `longest_prefix` | {set} ({keys}) | {ours:.1} ns per call | {ratios} |\n");
    }
    let iterations = Vec::from_iter(outcomes.iter().filter(|outcome| outcome.job == Job::Iterate));
    if !iterations.is_empty() {
        let mean = |at: usize| {
            geometric_mean(&Vec::from_iter(iterations.iter().map(|outcome| outcome.times[at].1)))
        };
        table += &format!(
            "| iteration | all of strings | {:.1} ns per entry | phf {:.2} |\n",
            mean(0),
            mean(1) / mean(0)
        );
    }
    table
}
