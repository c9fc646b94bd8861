//! The ratios that sum up a race.

use common::contender::Usage;
use common::sets::KeyType;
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
    // Only the rows that say so count the chained stream, or the extra sets.
    let unchained =
        |cell: &Cell, name, usage| cell.time(name, usage).filter(|_| cell.mix != Mix::Chain);
    let main =
        |cell: &Cell, name, usage| unchained(cell, name, usage).filter(|_| !cell.set.is_extra);
    let get = |cell: &Cell| main(cell, "fks", Usage::Get);
    let chained =
        |cell: &Cell| cell.get("fks").filter(|_| cell.mix == Mix::Chain && !cell.set.is_extra);
    let is_hits_on_text = |cell: &Cell| cell.mix == Mix::Hits && cell.set.key_type == KeyType::Text;

    for peer in PEERS {
        row("`get`", peer, &|cell| Some(cell.get(peer)? / get(cell)?));
    }
    row("`get`", "each cell's fastest peer", &|cell| Some(cell.fastest_get(&PEERS)? / get(cell)?));
    row("`get`, hits on strings", "hashify", &|cell| {
        Some(cell.get("hashify")? / get(cell).filter(|_| is_hits_on_text(cell))?)
    });
    row("`get`, ignoring case", "hashify", &|cell| {
        Some(cell.get("hashify")? / get(cell).filter(|_| cell.set.ignores_case)?)
    });
    row("`get`, chained", "hashify", &|cell| Some(cell.get("hashify")? / chained(cell)?));
    row("`get`, chained", "each cell's fastest peer", &|cell| {
        Some(cell.fastest_get(&PEERS)? / chained(cell)?)
    });
    row("`get_or`, with misses", "the fastest peer in any form", &|cell| {
        Some(
            cell.fastest_peer()?
                / main(cell, "fks", Usage::GetOr).filter(|_| cell.mix.has_misses())?,
        )
    });
    for (peer, theirs) in [("match", "`match`"), ("hashify", "`fnc_map!`")] {
        row("`perfect_match!`", theirs, &|cell| {
            Some(cell.time(peer, Usage::Arms)? / main(cell, "fks", Usage::Arms)?)
        });
    }
    let standalone =
        |cell: &Cell| Some(cell.get("hashify")? / main(cell, "fks, standalone", Usage::Get)?);
    row("a standalone `get`", "hashify", &standalone);
    row("a standalone `get`, on strings", "hashify", &|cell| {
        standalone(cell).filter(|_| cell.set.key_type == KeyType::Text)
    });
    let calls = [
        ("`MAP[key]`", "fks", Usage::Index),
        ("`get_index_of`", "fks, get_index_of", Usage::Get),
        ("`get_key_value`", "fks, get_key_value", Usage::Get),
        ("`get` in another module", "fks in another module", Usage::Get),
        ("`get` in another crate", "fks in another crate", Usage::Get),
        ("`get` behind a `&Map`", "fks behind &Map", Usage::Get),
    ];
    for (ours, name, usage) in calls {
        row(ours, "`get`, hits on strings", &|cell| {
            Some(get(cell).filter(|_| is_hits_on_text(cell))? / main(cell, name, usage)?)
        });
    }
    row("`get` behind a `&Map`, integers", "`get`", &|cell| {
        Some(
            get(cell).filter(|_| cell.set.key_type != KeyType::Text)?
                / main(cell, "fks behind &Map", Usage::Get)?,
        )
    });
    row("`get_or` in a called function, half misses", "the same, all hits", &|cell| {
        let is_hits = |other: &&Cell| std::ptr::eq(other.set, cell.set) && other.mix == Mix::Hits;
        let called = |cell| main(cell, "fks, called", Usage::GetOr);
        Some(
            called(cells.iter().find(is_hits)?)?
                / called(cell).filter(|_| cell.mix == Mix::Near)?,
        )
    });
    let named = |cell: &Cell| unchained(cell, "fks, Named", Usage::Get);
    row("`from_name`", "`get`", &|cell| Some(get(cell)? / named(cell)?));
    row("`from_name`", "strum, with or without phf", &|cell| {
        Some(cell.fastest_get(&["strum", "strum, phf"])? / named(cell)?)
    });
    row("strings of one length", "hashify", &|cell| {
        Some(cell.get("hashify")? / cell.set.fixed_len().and(unchained(cell, "fks", Usage::Get))?)
    });
    let kinds = [
        ("`[u8; 3]` keys", "fks, arrays", "hashify", "hashify"),
        ("pairs of strings", "fks, pairs", "hashbrown", "hashbrown, pairs"),
        ("`UniCase` keys", "fks, UniCase", "hashbrown", "hashbrown, UniCase"),
        ("textbook sizing", "fks, textbook", "phf", "phf"),
        ("Carter-Wegman on integers", "fks, Carter-Wegman", "phf", "phf"),
    ];
    for (kind, ours, peer, theirs) in kinds {
        row(kind, peer, &|cell| Some(cell.get(theirs)? / unchained(cell, ours, Usage::Get)?));
    }
    table
}
