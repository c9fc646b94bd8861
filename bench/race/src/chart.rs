//! A bar chart of each set's time per lookup.

use common::streams::Mix;

use crate::results::{Cell, PEERS, geometric_mean};

type Series = (&'static str, &'static str, fn(&Cell) -> Option<f64>);

const SERIES: [Series; 4] = [
    ("fks", "#d95f02", |cell| cell.get("fks")),
    ("hashify", "#1f78b4", |cell| cell.get("hashify")),
    ("fastest of the rest", "#8fc1dd", |cell| cell.fastest_get(&PEERS[2..])),
    ("phf", "#a6a6a6", |cell| cell.get("phf")),
];

const WIDTH: usize = 820;
const LEFT: usize = 230;
const TOP: usize = 66;
const BAR: usize = 10;
const GROUP: usize = BAR * (SERIES.len() + 1);

pub fn draw(cells: &[Cell]) -> String {
    let groups: Vec<_> = cells
        .chunk_by(|left, right| left.set.name == right.set.name)
        .filter(|cells| !cells[0].set.is_extra)
        .map(|cells| {
            let unchained = || cells.iter().filter(|cell| cell.mix != Mix::Chain);
            (
                cells[0].set,
                SERIES.map(|(_, _, time)| {
                    geometric_mean(&unchained().filter_map(time).collect::<Vec<_>>())
                }),
            )
        })
        .collect();
    let slowest = groups.iter().flat_map(|group| group.1).fold(0.0, f64::max);
    let height = TOP + GROUP * groups.len() + 6;

    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{WIDTH}' height='{height}' font-family='sans-serif' \
         font-size='13' fill='#222'>\n<rect width='100%' height='100%' fill='white'/>\n\
         <text x='16' y='24' font-size='15' font-weight='bold'>Nanoseconds per get, over each set's streams \
         (shorter is faster)</text>\n"
    );
    let mut x = LEFT;
    for (name, colour, _) in SERIES {
        svg += &format!("<rect x='{x}' y='39' width='12' height='12' fill='{colour}'/>");
        svg += &format!("<text x='{}' y='50'>{name}</text>\n", x + 17);
        x += 44 + 7 * name.len();
    }
    for (row, (set, times)) in groups.iter().enumerate() {
        let top = TOP + row * GROUP;
        let name = set.name.replace('&', "&amp;").replace('<', "&lt;");
        let label = format!("{name} ({})", set.keys.len());
        svg += &format!(
            "<text x='{}' y='{}' text-anchor='end'>{label}</text>\n",
            LEFT - 8,
            top + 2 * BAR + 4
        );
        for (at, (time, (_, colour, _))) in times.iter().zip(SERIES).enumerate() {
            let (y, length) = (top + at * BAR, time / slowest * (WIDTH - LEFT - 46) as f64);
            svg += &format!(
                "<rect x='{LEFT}' y='{y}' width='{length:.1}' height='{}' fill='{colour}'/>",
                BAR - 1
            );
            let end = LEFT as f64 + length + 4.0;
            svg += &format!(
                "<text x='{end:.1}' y='{}' font-size='10'>{time:.1}</text>\n",
                y + BAR - 2
            );
        }
    }
    svg + "</svg>\n"
}
