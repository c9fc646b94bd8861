//! What a perfect table buys: the probes of the textbook's other tables, beside their formulas.
//!
//! `cargo run --release --example textbook`

mod chaining;
mod dynamic;
mod open_addressing;
mod table;

use chaining::Chaining;
use dynamic::Dynamic;
use fks::family::{CarterWegman, UNIVERSE};
use fks_codegen::{SetBuilder, Sizing, Strategy};
use open_addressing::{OpenAddressing, Probing};
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;
use table::{Drawer, Table};

const KEYS: usize = 2048;
const SLOTS: usize = 2 * KEYS;
const LOAD: f64 = KEYS as f64 / SLOTS as f64;

fn main() -> Result<(), fks_codegen::Error> {
    let mut random = Pcg64::seed_from_u64(0);
    let numbers: Vec<_> = (0..20 * KEYS).map(|_| random.next_u64() % UNIVERSE).collect();
    let (keys, strangers) = numbers.split_at(KEYS);
    println!("Probes for {KEYS} random keys, at load {LOAD}, with Carter-Wegman functions.\n");
    println!("{:<28}{:>26}{:>26}", "", "hit: mean formula worst", "miss: mean formula worst");
    changing_tables(keys, strangers);
    perfect_tables(keys)?;
    chosen_keys();
    Ok(())
}

fn changing_tables(keys: &[u64], strangers: &[u64]) {
    let row = |name: &str, table: &dyn Table, formulas: [f64; 2]| {
        print!("{name:<28}");
        for (queries, formula) in [keys, strangers].into_iter().zip(formulas) {
            let (mean, worst) = mean_and_worst(queries, |key| table.find(key).1);
            print!("{mean:>12.3}{formula:>8.3}{worst:>6}");
        }
        println!();
    };
    let chaining = filled(Chaining::<CarterWegman>::new(Drawer::new(1).draw(SLOTS)), keys);
    row("chaining", &chaining, [1.0 + LOAD / 2.0, LOAD]);

    let crowding = 1.0 / (1.0 - LOAD);
    let uniform = [crowding.ln() / LOAD, crowding];
    let linear = [(1.0 + crowding) / 2.0, (1.0 + crowding * crowding) / 2.0];
    for (probing, formulas) in
        [(Probing::Linear, linear), (Probing::Quadratic, uniform), (Probing::DoubleHash, uniform)]
    {
        let table =
            filled(OpenAddressing::<CarterWegman>::new(probing, SLOTS, Drawer::new(1)), keys);
        row(&format!("open addressing, {probing:?}"), &table, formulas);
    }

    let dynamic = filled(Dynamic::<CarterWegman>::new(Drawer::new(1)), keys);
    row("dynamic perfect hashing", &dynamic, [2.0, 2.0]);
    println!(
        "\nThe formulas for Quadratic and DoubleHash are those of uniform hashing, which they approach:"
    );
    println!("(1/α)·ln(1/(1−α)) and 1/(1−α). That of dynamic perfect hashing is its worst case.");
    let collisions = mean_and_worst(keys, |key| chaining.collisions(key)).0;
    println!(
        "A chained key collides with {collisions:.3} others; at most N/M = {LOAD} are expected."
    );
    println!(
        "A dynamic insert placed {:.1} entries, rebuilds included.",
        dynamic.moves as f64 / KEYS as f64
    );
}

fn perfect_tables(keys: &[u64]) -> Result<(), fks_codegen::Error> {
    println!(
        "\nThe tables of fks, each checked to have no collision, probe once a level for any query.\n"
    );
    println!("{:<28}{:>8}{:>14}{:>8}", "", "probes", "slots a key", "draws");
    for (strategy, levels) in [(Strategy::Quadratic, 1), (Strategy::Fks, 2)] {
        for sizing in [Sizing::Textbook, Sizing::Packed] {
            let mut builder = SetBuilder::new();
            builder.family(fks_codegen::Family::CarterWegman).strategy(strategy).sizing(sizing);
            let report = builder.entries(keys).build()?.report();
            let (slots, draws) = (
                report.slots as f64 / KEYS as f64,
                report.first_level_draws + report.second_level_draws,
            );
            println!("{:<28}{levels:>8}{slots:>14.2}{draws:>8}", format!("{strategy}, {sizing}"));
        }
    }
    Ok(())
}

/// Whoever knows a function can pick keys that all collide under it, but not under the next draw.
fn chosen_keys() {
    use fks::family::Family;
    let fixed = Drawer::new(2).draw::<CarterWegman>(SLOTS);
    let keys: Vec<_> = (0..).filter(|&key| fixed.0.hash(key) == 0).take(KEYS).collect();
    println!("\nChaining, on {KEYS} keys chosen against one fixed function.\n");
    for (name, function) in
        [("that function", fixed), ("a function drawn afterwards", Drawer::new(3).draw(SLOTS))]
    {
        let table = filled(Chaining::new(function), &keys);
        let (mean, worst) = mean_and_worst(&keys, |key| table.find(key).1);
        println!("{name:<28}{mean:>12.3} probes a hit, {worst} at worst");
    }
}

fn filled<T: Table>(mut table: T, keys: &[u64]) -> T {
    for (&key, value) in keys.iter().zip(0..) {
        table.insert(key, value);
    }
    table
}

fn mean_and_worst(keys: &[u64], count: impl Fn(u64) -> usize) -> (f64, usize) {
    let counts = || keys.iter().map(|&key| count(key));
    (counts().sum::<usize>() as f64 / keys.len() as f64, counts().max().unwrap_or(0))
}
