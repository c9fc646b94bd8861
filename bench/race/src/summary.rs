//! The ratios that sum up a race.

use common::contender::Form;
use common::streams::Mix;

use crate::results::{Cell, PEERS, geometric_mean};

/// Each comparison's geometric mean and worst cell, in Markdown. Above 1, the first is faster.
pub fn table(cells: &[Cell]) -> String {
    let mut table =
        "| Speed of | Against | Geometric mean | Worst cell |\n|---|---|--:|---|\n".to_owned();
    let mut row = |ours: &str, theirs: &str, ratio: &dyn Fn(&Cell) -> Option<f64>| {
        let ratios: Vec<_> = cells.iter().filter_map(|cell| Some((ratio(cell)?, cell))).collect();
        if let Some((worst, cell)) = ratios.iter().min_by(|left, right| left.0.total_cmp(&right.0))
        {
            let mean = geometric_mean(&ratios.iter().map(|ratio| ratio.0).collect::<Vec<_>>());
            table +=
                &format!("| {ours} | {theirs} | {mean:.2} | {worst:.2} ({}) |\n", cell.label());
        }
    };
    let get = |cell: &Cell| cell.get("fks").filter(|_| cell.mix != Mix::Chain);
    let arms = |cell: &Cell| cell.time("fks", Form::Arms).filter(|_| cell.mix != Mix::Chain);
    let chained = |cell: &Cell| cell.get("fks").filter(|_| cell.mix == Mix::Chain);

    for peer in PEERS {
        row("`get`", peer, &|cell| Some(cell.get(peer)? / get(cell)?));
    }
    row("`get`", "each cell's fastest peer", &|cell| Some(cell.fastest_get(&PEERS)? / get(cell)?));
    row("`get_or`, with misses", "the fastest peer in any form", &|cell| {
        Some(
            cell.fastest_peer()?
                / cell.time("fks", Form::GetOr).filter(|_| cell.mix.has_misses())?,
        )
    });
    row("`get`, ignoring case", "hashify", &|cell| {
        Some(cell.get("hashify")? / get(cell).filter(|_| cell.set.ignores_case)?)
    });
    row("`get`, chained", "hashify", &|cell| Some(cell.get("hashify")? / chained(cell)?));
    row("`get`, chained", "each cell's fastest peer", &|cell| {
        Some(cell.fastest_get(&PEERS)? / chained(cell)?)
    });
    row("`perfect_match!`", "`match`", &|cell| Some(cell.get("match")? / arms(cell)?));
    row("`perfect_match!`", "`fnc_map!`", &|cell| {
        Some(cell.time("hashify", Form::Arms)? / arms(cell)?)
    });
    row("`get` in another crate", "a local static", &|cell| {
        Some(get(cell)? / cell.get("fks in another crate")?)
    });
    row("`get` behind a `&Map`", "a local static", &|cell| {
        Some(get(cell)? / cell.get("fks behind &Map")?)
    });
    table
}
