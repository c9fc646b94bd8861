//! `cargo run -p elements -- neon` prints an atomic number from the table that build.rs made.

include!(concat!(env!("OUT_DIR"), "/ATOMIC_NUMBERS.rs"));

fn main() {
    let name = std::env::args().nth(1).unwrap_or_else(|| "carbon".to_owned());
    match ATOMIC_NUMBERS.get_key_value(&name) {
        Some((name, number)) => println!("{name} is element {number}"),
        None => println!("{name} is not among the first {} elements", ATOMIC_NUMBERS.len()),
    }
}

#[test]
fn the_table_holds_the_file() {
    let rows = include_str!("../elements.csv").lines().skip(1);
    let names: Vec<_> = rows.filter_map(|row| row.rsplit(',').next()).collect();
    assert!(ATOMIC_NUMBERS.keys().eq(names));
    assert_eq!(ATOMIC_NUMBERS.get("NEON"), Some(&10));
    assert_eq!(ATOMIC_NUMBERS.get("Ne"), None);
}
