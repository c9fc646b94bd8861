//! `cargo run -p elements -- neon` finds an element by its name, its symbol or its number, among the
//! records that build.rs made.

include!(concat!(env!("OUT_DIR"), "/Element.rs"));

fn find(text: &str) -> Option<Element> {
    let by_number = || Element::by_number(text.parse().ok()?);
    Element::by_name(text).or_else(|| Element::by_symbol(text)).or_else(by_number)
}

fn main() {
    let text = std::env::args().nth(1).unwrap_or_else(|| "carbon".to_owned());
    match find(&text) {
        Some(it) => println!("{} ({}) is element {}", it.name(), it.symbol(), it.number()),
        None => println!("{text} is not among the first {} elements", Element::all().len()),
    }
}

#[test]
fn the_records_hold_the_file() {
    let rows = Element::all().map(|it| format!("{},{},{}", it.number(), it.symbol(), it.name()));
    assert!(rows.eq(include_str!("../elements.csv").lines().skip(1)));
    assert_eq!(["NEON", "Ne", "10"].map(find), [Some(Element::NEON); 3]);
    assert_eq!(find("Kryptonite"), None);
}
