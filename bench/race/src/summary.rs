//! The ratios that sum up a race, in Markdown. Above 1, fks is faster.

use common::contender::{Name, Usage};
use common::rounds::geometric_mean;
use common::sets::{Group, KeyType};
use common::streams::{Mix, Order};

use crate::results::{Cell, PEERS, peer_headings};

const ORDERS: [Order; 3] = [Order::Random, Order::InTurn, Order::Replayed];

/// The speed of one contender against another's, in the cells that have both.
type Ratio<'a> = &'a dyn Fn(&Cell) -> Option<f64>;

fn mean(cells: &[&Cell], ratio: Ratio<'_>) -> String {
    let ratios = Vec::from_iter(cells.iter().filter_map(|cell| ratio(cell)));
    if ratios.is_empty() { String::new() } else { format!("{:.2}", geometric_mean(&ratios)) }
}

fn worst(cells: &[&Cell], ratio: Ratio<'_>) -> Option<String> {
    let ratios = cells.iter().filter_map(|cell| Some((ratio(cell)?, cell)));
    let (worst, cell) = ratios.min_by(|left, right| left.0.total_cmp(&right.0))?;
    Some(format!("{worst:.2} ({})", cell.label()))
}

/// The speed of one contender's `get` against another's.
fn gets(ours: Name, theirs: Name) -> impl Fn(&Cell) -> Option<f64> {
    move |cell| Some(cell.get(theirs)? / cell.get(ours)?)
}

/// `get` against each peer, with a row for each group of sets and order of queries.
pub fn against_peers(cells: &[Cell]) -> String {
    let mut table = format!(
        "How many times as fast `get` is as each peer:\n\n| Tables | Queries | {} | fastest | Worst cell against hashify |\n|---|---|{}---|\n",
        peer_headings(),
        "--:|".repeat(PEERS.len() + 1)
    );
    for (tables, group) in [("gathered", Group::Gathered), ("small", Group::Small)] {
        for order in ORDERS.into_iter().chain([Order::Chained]) {
            let cells = Vec::from_iter(cells.iter().filter(|cell| cell.is(group, order)));
            let Some(worst) = worst(&cells, &gets(Name::Fks, Name::Hashify)) else { continue };
            let means = PEERS.map(|peer| mean(&cells, &gets(Name::Fks, peer))).join(" | ");
            let fastest =
                mean(&cells, &|cell| Some(cell.fastest_get(&PEERS)? / cell.get(Name::Fks)?));
            table += &format!("| {tables} | {} | {means} | {fastest} | {worst} |\n", order.name());
        }
    }
    table
}

/// Further comparisons, each with a mean for each order of queries.
pub fn in_detail(cells: &[Cell]) -> String {
    let of = |wanted: &dyn Fn(&Cell) -> bool| {
        Vec::from_iter(cells.iter().filter(|cell| cell.mix != Mix::Chain && wanted(cell)))
    };
    let is_text = |cell: &Cell| cell.set.key_type == KeyType::Text;
    let gathered = of(&|cell| cell.set.group == Group::Gathered);
    let strings = of(&|cell| cell.set.group == Group::Gathered && is_text(cell));
    let integers = of(&|cell| cell.set.group == Group::Gathered && !is_text(cell));
    let small = of(&|cell| cell.set.group == Group::Small);
    let unsmall = of(&|cell| cell.set.group != Group::Small);

    let mut table = "| Speed of | Against | Random | In turn | Replayed | Worst cell |\n|---|---|--:|--:|--:|---|\n".to_owned();
    let mut row = |ours: &str, theirs: &str, cells: &[&Cell], ratio: Ratio<'_>| {
        let worst = worst(cells, ratio).unwrap_or("no set is raced so".to_owned());
        let means = ORDERS.map(|order| {
            let cells = cells.iter().copied().filter(|cell| cell.mix.order() == order);
            mean(&Vec::from_iter(cells), ratio)
        });
        table += &format!("| {ours} | {theirs} | {} | {worst} |\n", means.join(" | "));
    };

    let kinds_of_table = [
        ("strings", strings.clone()),
        ("integers", integers.clone()),
        ("keywords of languages", of(&|cell| cell.set.makes_an_enum())),
        ("over 100,000 words", of(&|cell| cell.set.keys.len() > 100_000)),
        (
            "small tables, exact",
            of(&|cell| cell.set.group == Group::Small && !cell.set.ignores_case),
        ),
        (
            "small tables, any case",
            of(&|cell| cell.set.group == Group::Small && cell.set.ignores_case),
        ),
        (
            "strings of 8 bytes or more",
            of(&|cell| is_text(cell) && cell.set.keys.iter().all(|key| key.len() >= 8)),
        ),
        ("strings of one length", of(&|cell| cell.set.fixed_len().is_some())),
    ];
    for (kind, cells) in kinds_of_table {
        row(&format!("`get`, {kind}"), "hashify", &cells, &gets(Name::Fks, Name::Hashify));
    }
    row("`get_or`", "the fastest peer in any form", &gathered, &|cell| {
        Some(cell.fastest_peer()? / cell.time(Name::Fks, Usage::GetOr)?)
    });
    for (peer, theirs) in [(Name::Match, "`match`"), (Name::Hashify, "`fnc_map!`")] {
        let ratio =
            |cell: &Cell| Some(cell.time(peer, Usage::Arms)? / cell.time(Name::Fks, Usage::Arms)?);
        row("`perfect_match!`", theirs, &gathered, &ratio);
        row("`perfect_match!`, small tables", theirs, &small, &ratio);
    }
    row("`from_name`", "strum, with or without phf", &gathered, &|cell| {
        Some(cell.fastest_get(&[Name::Strum, Name::StrumPhf])? / cell.get(Name::FksNamed)?)
    });
    row("`MAP[key]`", "`get`", &strings, &|cell| {
        Some(cell.get(Name::Fks)? / cell.time(Name::Fks, Usage::Index)?)
    });

    let (far, wrapped, far_hashify) = (Name::FksInModule, Name::FksWrapped, Name::HashifyInModule);
    let comparisons = [
        ("`get_index_of`", "`get`", &strings, gets(Name::FksIndexOf, Name::Fks)),
        ("`get_key_value`", "`get`", &strings, gets(Name::FksKeyValue, Name::Fks)),
        (
            "small tables in another module",
            "hashify in another module",
            &small,
            gets(far, far_hashify),
        ),
        (
            "the same, through a function there",
            "hashify in another module",
            &small,
            gets(wrapped, far_hashify),
        ),
        (
            "strings in another module",
            "hashify in another module",
            &strings,
            gets(far, far_hashify),
        ),
        ("strings in another module", "`get`", &strings, gets(far, Name::Fks)),
        ("strings in another crate", "`get`", &strings, gets(Name::FksInCrate, Name::Fks)),
        ("strings behind a `&Map`", "`get`", &strings, gets(Name::FksBehindReference, Name::Fks)),
        ("integers in another module", "`get`", &integers, gets(far, Name::Fks)),
        ("integers in another crate", "`get`", &integers, gets(Name::FksInCrate, Name::Fks)),
        ("integers behind a `&Map`", "`get`", &integers, gets(Name::FksBehindReference, Name::Fks)),
        (
            "a standalone table of strings",
            "hashify",
            &strings,
            gets(Name::FksStandalone, Name::Hashify),
        ),
        (
            "a standalone table of integers",
            "hashify",
            &integers,
            gets(Name::FksStandalone, Name::Hashify),
        ),
        ("`[u8; 3]` keys", "hashify", &unsmall, gets(Name::FksArrays, Name::Hashify)),
        ("pairs of strings", "hashbrown", &unsmall, gets(Name::FksPairs, Name::HashbrownPairs)),
        ("`UniCase` keys", "hashbrown", &unsmall, gets(Name::FksUniCase, Name::HashbrownUniCase)),
        ("textbook sizing", "phf", &gathered, gets(Name::FksTextbook, Name::Phf)),
        ("Carter-Wegman on integers", "phf", &gathered, gets(Name::FksCarterWegman, Name::Phf)),
    ];
    for (ours, theirs, cells, ratio) in comparisons {
        row(ours, theirs, cells, &ratio);
    }
    row("`get_or` in a called function, half misses", "the same, all hits", &gathered, &|cell| {
        let is_hits = |other: &&Cell| std::ptr::eq(other.set, cell.set) && other.mix == Mix::Hits;
        let called = |cell: &Cell| cell.time(Name::FksCalled, Usage::GetOr);
        Some(
            called(cells.iter().find(is_hits)?)?
                / called(cell).filter(|_| cell.mix == Mix::Near)?,
        )
    });
    table
}
