//! `Map<K, str>`, also in code that is generic over maps.

use fks::{Map, perfect_map};
use fks_codegen::MapBuilder;

use crate::harness::scratch::{Scratch, joined};

const HTM: &str = "htm";

static TYPES: Map<&str, str> = perfect_map! {
    #![pack_values]
    "htm" | "html" => "text/html",
    #[cfg(any())]
    "off" => MISSING,
    #[allow(unused)]
    "none" => "",
    "é" => r#"é "\"#,
};

#[test]
fn every_method_works_on_both_paths() {
    static CONSTANT: Map<&str, str> = perfect_map! {
        #![key = &str] #![pack_values]
        HTM | "html" => "text/html", "none" => "", "é" => "é \"\\",
    };
    const FOUND: [Option<&str>; 2] = [TYPES.const_get("html"), CONSTANT.const_get("x")];
    assert_eq!(FOUND, [Some("text/html"), None]);
    for map in [TYPES, CONSTANT] {
        assert_eq!(
            [map.get("htm"), map.get("none"), map.get("off")],
            [Some("text/html"), Some(""), None]
        );
        assert_eq!(
            [&map["é"], map.get_or("htm", "?"), map.get_or("x", "?")],
            ["é \"\\", "text/html", "?"]
        );
        assert_eq!(map.get_key_value(b"html"), map.get_index(1));
        assert_eq!(map.longest_prefix("html5"), Some(("html", "text/html")));
        assert!(map.values().rev().eq(["é \"\\", "", "text/html", "text/html"]));
        assert!(std::ptr::eq(&map["htm"], &map["html"]), "equal values are stored once");
        let json = r#"{"htm":"text/html","html":"text/html","none":"","é":"é \"\\"}"#;
        assert_eq!(serde_json::to_string(&map).unwrap(), json);
        assert_eq!(format!("{map:?}"), json.replace("\":", "\": ").replace(',', ", "));
    }
    assert_eq!(TYPES, CONSTANT);
    assert_ne!(
        perfect_map! { #![pack_values] 1u8 => "a" },
        perfect_map! { #![pack_values] 1u8 => "b" }
    );
    assert_eq!(Map::<&str, str>::default(), perfect_map! { #![pack_values] });
    assert_eq!(Map::<&str, str>::new().get_or("", "none"), "none");
}

#[test]
fn a_value_may_come_from_another_macro() {
    macro_rules! map {
        ($first:expr, $second:literal) => {
            perfect_map! { #![pack_values] 'a' => $first, 'b' => $second }
        };
    }
    assert!(map!("one", "two").values().eq(["one", "two"]));
}

#[test]
fn generic_recursive_and_nested_maps_need_no_bound_on_their_values() {
    struct Node {
        name: u8,
        children: Map<&'static str, Node>,
    }
    struct Wrapper<V: 'static>(Map<&'static str, V>);
    fn first<V>(map: &Map<&str, V>) -> Option<&'static V> {
        map.values().next()
    }
    fn or<V: Copy>(wrapper: &Wrapper<V>, default: V) -> V {
        Map::get_or(&wrapper.0, "a", default)
    }
    static TREE: Node =
        Node { name: 0, children: perfect_map! { "a" => Node { name: 1, children: Map::new() } } };
    static NESTED: Map<u8, Map<&str, str>> =
        perfect_map! { 1 => perfect_map! { #![pack_values] "a" => "b" } };
    assert_eq!(first(&TREE.children).map(|node| node.name), Some(TREE.name + 1));
    assert_eq!((or(&Wrapper(perfect_map! { "a" => 2 }), 0), &NESTED[&1]["a"]), (2, "b"));
}

#[test]
fn a_value_takes_at_most_five_bytes_and_no_relocation() {
    let entries =
        |count| (0..count).map(|at| (format!("k{at}"), format!("a value, number {}", at / 2)));
    for count in [9, 200, 20_000] {
        let printed = MapBuilder::packed().entries(entries(count)).build().unwrap().to_string();
        let width = printed.rsplit_once("width: ").unwrap().1[..1].parse::<usize>().unwrap();
        assert!(width <= 4, "{width} bytes for {count}");
    }
    if cfg!(target_os = "linux") {
        let relocations = [500, 5000].map(|count| {
            let entries = joined(count, |at| format!("\"key{at}\" => \"v{at}\""));
            let item = format!("static MAP: fks::Map<&str, str> = fks::perfect_map! {{ #![pack_values] {entries} }};");
            Scratch::program(&format!("packed_{count}"), &item, "assert!(&MAP[\"key7\"] == \"v7\");").relocations()
        });
        assert!(relocations[0] > 0 && relocations[0] == relocations[1], "{relocations:?}");
    }
}
