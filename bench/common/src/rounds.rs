//! Taking turns, and the means of the times.

use std::time::Duration;

use anyhow::Result;
use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_pcg::Pcg64;

/// Each contender's median in nanoseconds. Each round has a new order, because a contender is
/// slower after some others, such as one that starts a process.
pub fn medians(
    contenders: usize,
    rounds: usize,
    mut time: impl FnMut(usize) -> Result<Duration>,
) -> Result<Vec<f64>> {
    let (mut order, mut samples) = (Vec::from_iter(0..contenders), vec![Vec::new(); contenders]);
    let mut random = Pcg64::seed_from_u64(0);
    for _ in 0..rounds {
        order.shuffle(&mut random);
        for &at in &order {
            samples[at].push(time(at)?);
        }
    }
    let median = |mut samples: Vec<Duration>| {
        samples.sort();
        samples[rounds / 2].as_secs_f64() * 1e9
    };
    Ok(samples.into_iter().map(median).collect())
}

pub fn geometric_mean(values: &[f64]) -> f64 {
    (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp()
}
