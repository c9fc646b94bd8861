//! A bar chart of each gathered set's time per lookup, on random queries and on those that repeat.

use common::contender::Name;
use common::rounds::geometric_mean;
use common::sets::Group;
use common::streams::Order;

use crate::results::{Cell, PEERS};

type Series = (&'static str, &'static str, fn(&Cell) -> Option<f64>);

const SERIES: [Series; 4] = [
    ("fks", "#d95f02", |cell| cell.get(Name::Fks)),
    ("hashify", "#1f78b4", |cell| cell.get(Name::Hashify)),
    ("fastest of the rest", "#8fc1dd", |cell| cell.fastest_get(&PEERS[2..])),
    ("phf", "#a6a6a6", |cell| cell.get(Name::Phf)),
];

const PANELS: [(&str, &[Order]); 2] = [
    ("Queries in random order", &[Order::Random]),
    ("Queries that repeat", &[Order::InTurn, Order::Replayed]),
];

const LEFT: usize = 210;
const PANEL: usize = 320;
const TOP: usize = 88;
const BAR: usize = 10;
const GROUP: usize = BAR * (SERIES.len() + 1);

pub fn draw(cells: &[Cell]) -> String {
    let sets = cells.chunk_by(|left, right| left.set.name == right.set.name);
    let sets = Vec::from_iter(sets.filter(|cells| cells[0].set.group == Group::Gathered));
    let slowest = sets.iter().flat_map(|cells| PANELS.map(|panel| times(cells, panel.1)));
    let scale = (PANEL - 46) as f64 / slowest.flatten().fold(0.0, f64::max);
    let (width, height) = (LEFT + PANEL * PANELS.len(), TOP + GROUP * sets.len() + 6);

    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' font-family='sans-serif' \
         font-size='13' fill='#222'>\n<rect width='100%' height='100%' fill='white'/>\n\
         <text x='16' y='24' font-size='15' font-weight='bold'>Nanoseconds per get (shorter is faster)</text>\n"
    );
    let mut x = LEFT;
    for (name, colour, _) in SERIES {
        svg += &format!("<rect x='{x}' y='39' width='12' height='12' fill='{colour}'/>");
        svg += &format!("<text x='{}' y='50'>{name}</text>\n", x + 17);
        x += 44 + 7 * name.len();
    }
    for (row, cells) in sets.iter().enumerate() {
        let name = cells[0].set.name.replace('&', "&amp;").replace('<', "&lt;");
        let (keys, x, y) = (cells[0].set.keys.len(), LEFT - 8, TOP + row * GROUP + 2 * BAR + 4);
        svg += &format!("<text x='{x}' y='{y}' text-anchor='end'>{name} ({keys})</text>\n");
    }
    for (column, (title, orders)) in PANELS.into_iter().enumerate() {
        let left = LEFT + column * PANEL;
        svg += &format!("<text x='{left}' y='{}' font-weight='bold'>{title}</text>\n", TOP - 10);
        for (row, cells) in sets.iter().enumerate() {
            svg += &bars(times(cells, orders), scale, left, TOP + row * GROUP);
        }
    }
    svg + "</svg>\n"
}

/// Each series' mean over the cells of those orders.
fn times(cells: &[Cell], orders: &[Order]) -> [f64; SERIES.len()] {
    let cells = || cells.iter().filter(|cell| orders.contains(&cell.mix.order()));
    SERIES.map(|(_, _, time)| geometric_mean(&Vec::from_iter(cells().filter_map(time))))
}

fn bars(times: [f64; SERIES.len()], scale: f64, left: usize, top: usize) -> String {
    let bar = |(at, (time, (_, colour, _))): (usize, (f64, Series))| {
        let (y, length) = (top + at * BAR, time * scale);
        let (height, end, baseline) = (BAR - 1, left as f64 + length + 4.0, y + BAR - 2);
        format!(
            "<rect x='{left}' y='{y}' width='{length:.1}' height='{height}' fill='{colour}'/>\
             <text x='{end:.1}' y='{baseline}' font-size='10'>{time:.1}</text>\n"
        )
    };
    times.into_iter().zip(SERIES).enumerate().map(bar).collect()
}
