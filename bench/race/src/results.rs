//! The times, and their full table.

use common::contender::{Name, Usage};
use common::sets::{Group, KeySet};
use common::streams::{Mix, Order};

pub const PEERS: [Name; 8] = [
    Name::Hashify,
    Name::Phf,
    Name::Quickphf,
    Name::Frozen,
    Name::Hashbrown,
    Name::Std,
    Name::Match,
    Name::Gperf,
];

pub fn peer_headings() -> String {
    PEERS.map(|peer| format!("{peer:?}").to_lowercase()).join(" | ")
}

pub struct Time {
    pub name: Name,
    pub usage: Usage,
    pub nanoseconds: f64,
}

/// One stream on one set.
pub struct Cell {
    pub set: &'static KeySet,
    pub mix: Mix,
    pub times: Vec<Time>,
}

impl Cell {
    pub fn time(&self, name: Name, usage: Usage) -> Option<f64> {
        self.fastest(|time| time.name == name && time.usage == usage)
    }

    /// A contender's `get`, which for `match` is the match itself.
    pub fn get(&self, name: Name) -> Option<f64> {
        self.time(name, if name == Name::Match { Usage::Arms } else { Usage::Get })
    }

    pub fn fastest_get(&self, peers: &[Name]) -> Option<f64> {
        peers.iter().filter_map(|&peer| self.get(peer)).reduce(f64::min)
    }

    /// The fastest peer in any form.
    pub fn fastest_peer(&self) -> Option<f64> {
        self.fastest(|time| PEERS.contains(&time.name))
    }

    fn fastest(&self, among: impl Fn(&Time) -> bool) -> Option<f64> {
        self.times.iter().filter(|time| among(time)).map(|time| time.nanoseconds).reduce(f64::min)
    }

    pub fn is(&self, group: Group, order: Order) -> bool {
        self.set.group == group && self.mix.order() == order
    }

    pub fn label(&self) -> String {
        format!("{}, {}", self.set.name, self.mix.name())
    }
}

/// Nanoseconds per lookup, in Markdown. The fastest `get` of a row is bold.
pub fn table(cells: &[Cell]) -> String {
    let others = [
        "`get_or`",
        "best peer form",
        "another module",
        "behind `&Map`",
        "`perfect_match!`",
        "`fnc_map!`",
    ];
    let mut table =
        format!("| Set (keys) | Stream | fks | {} | {} |\n", peer_headings(), others.join(" | "));
    table += &format!("|---|---|{}\n", "--:|".repeat(1 + PEERS.len() + others.len()));
    for cell in cells {
        let gets: Vec<_> = [Name::Fks].iter().chain(&PEERS).map(|&name| cell.get(name)).collect();
        let fastest = gets.iter().flatten().copied().reduce(f64::min);
        let others = [
            cell.time(Name::Fks, Usage::GetOr),
            cell.fastest_peer(),
            cell.get(Name::FksInModule),
            cell.get(Name::FksBehindReference),
            cell.time(Name::Fks, Usage::Arms),
            cell.time(Name::Hashify, Usage::Arms),
        ];
        let set = if cell.mix == Mix::Hits {
            format!("{} ({})", cell.set.name, cell.set.keys.len())
        } else {
            String::new()
        };
        table += &format!("| {set} | {} |", cell.mix.name());
        let marked = gets
            .iter()
            .map(|&time| (time, time == fastest))
            .chain(others.map(|time| (time, false)));
        for (time, is_fastest) in marked {
            let mark = if is_fastest { "**" } else { "" };
            table += &time.map_or(" |".to_owned(), |time| format!(" {mark}{time:.1}{mark} |"));
        }
        table += "\n";
    }
    table
}
