//! Keys of several parts, in the three macros and in the builder.

use fks::{Map, Set, perfect_map, perfect_match, perfect_set};
use fks_codegen::SetBuilder;

use crate::harness::scratch::{Action, Scratch};

macro_rules! with_source {
    ($($item:item)*) => {
        $($item)*
        const TYPES: &str = stringify!($($item)*);
    };
}

with_source! {
    #[derive(Clone, Copy, Debug, PartialEq, fks::Key)]
    pub enum Mode { Normal, Insert }

    #[derive(Clone, Copy, Debug, PartialEq, fks::Key)]
    pub struct Mac(pub [u8; 6]);

    #[derive(Clone, Copy, Debug, PartialEq, fks::Key)]
    pub struct Cell(pub (u8, u8));

    #[derive(Clone, Copy, Debug, PartialEq, fks::Key)]
    pub struct Binding<'a> { pub mode: Mode, pub keys: &'a str, pub cell: Cell }

    #[derive(Clone, Copy, Debug, PartialEq, fks::Key)]
    #[repr(C, packed)]
    pub struct Opcode { pub version: u8, pub code: u32 }
}

const TAG: [u8; 4] = *b"IHDR";
const SAVE: Binding =
    Binding { mode: Mode::Normal, keys: ":write-and-quit-all", cell: Cell((1, 2)) };

#[test]
fn tuples_and_arrays_hold_constants() {
    static KEYS: Map<(Mode, char), u8> =
        perfect_map! { #![key = (Mode, char)] (Mode::Normal, 'x') => 1, (Mode::Insert, 'x') => 2 };
    assert_eq!([KEYS.get(&(Mode::Insert, 'x')), KEYS.get(&(Mode::Insert, 'y'))], [Some(&2), None]);

    static TAGS: Set<[u8; 4]> = perfect_set! { #![key = [u8; 4]] TAG, *b"IEND", [0; 4] };
    assert!(TAGS.iter().eq([TAG, *b"IEND", [0; 4]]));
    assert!(TAGS.contains(&TAG) && TAGS.contains(&[0; 4]) && !TAGS.contains(b"IDAT"));

    let pairs = perfect_set! {
        #![key = (&str, &str)] #![ignore_ascii_case] (concat!("n", "o"), "table"), ("not", "able")
    };
    let places =
        [("NO", "Table"), ("not", "ABLE"), ("", "notable")].map(|pair| pairs.get_index_of(&pair));
    assert_eq!(places, [Some(0), Some(1), None]);
}

#[test]
fn derived_keys_have_several_fields() {
    assert!(perfect_set! { #![key = Mac] Mac([1; 6]), Mac(*b"abcdef") }.contains(&Mac([1; 6])));
    let bindings = perfect_map! { #![key = Binding] SAVE => 1, Binding { keys: "q", ..SAVE } => 2 };
    let local = String::from("q");
    assert_eq!([bindings[&SAVE], bindings[&Binding { keys: &local, ..SAVE }]], [1, 2]);
    assert_eq!(bindings.get(&Binding { cell: Cell((2, 1)), ..SAVE }), None);

    let is_known = |version, code| {
        let opcode = Opcode { version, code };
        perfect_match!(
            match opcode {
                #![key = Opcode]
                Opcode { version: 1, code: 7 } | Opcode { version: 2, code: 9 } => true,
                _ => false,
            }
        )
    };
    assert_eq!([is_known(1, 7), is_known(2, 9), is_known(1, 9)], [true, true, false]);
}

#[test]
fn hundreds_of_pairs_agree_with_their_list() {
    macro_rules! grid {
        ($($row:literal)*) => {
            perfect_set! { #![key = (Mode, u16)] $((Mode::Normal, $row), (Mode::Insert, $row * 300),
                (Mode::Normal, $row + 1000), (Mode::Insert, $row + 1)),* }
        };
    }
    let set = grid!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31
        32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60);
    let list = Vec::from_iter(set);
    assert_eq!(list.len(), 240);
    for key in (0..20_000).flat_map(|number| [(Mode::Normal, number), (Mode::Insert, number)]) {
        assert_eq!(set.get_index_of(&key), list.iter().position(|other| *other == key));
    }
}

#[test]
fn the_builder_prints_them_and_the_derive_is_silent() {
    let tables = [
        SetBuilder::new().entries([(Mode::Normal, 'x'), (Mode::Insert, 'y')]).to_static("KEYS"),
        SetBuilder::new().entries([Mac([1; 6]), Mac([2; 6])]).to_static("MACS"),
        SetBuilder::new().entries([SAVE, Binding { keys: "q", ..SAVE }]).to_static("BINDINGS"),
        SetBuilder::new().entry(Opcode { version: 1, code: 7 }).to_static("OPCODES"),
    ];
    let old = "#[deprecated] #[derive(Clone, Copy, fks::Key)] pub struct Old(pub u8);";
    let checks = r#"
        assert!(KEYS.contains(&(Mode::Insert, 'y')) && !KEYS.contains(&(Mode::Insert, 'x')));
        assert!(MACS.contains(&Mac([2; 6])) && OPCODES.contains(&Opcode { version: 1, code: 7 }));
        let quit = Binding { mode: Mode::Normal, keys: "q", cell: Cell((1, 2)) };
        assert_eq!(BINDINGS.get_index_of(&quit), Some(1));"#;
    let items = format!("{TYPES} {old} {}", tables.map(Result::unwrap).concat());
    Scratch::program("composite", &items, checks).assert_silent(Action::Run);
}

#[test]
fn a_key_without_its_option_gets_one_error_whose_advice_compiles() {
    let variants = String::from_iter((0..300).map(|at| format!("V{at},")));
    let items = format!("{TYPES} #[derive(Clone, Copy, fks::Key)] pub enum Many {{ {variants} }}");
    let cases = [
        ("(Mode::Normal, 'x')".to_owned(), "(Mode, char)"),
        ("[0u8; 4]".to_owned(), "[u8; 4]"),
        ("Mac([1; 6])".to_owned(), "Mac"),
        ("Opcode { version: 1, code: 7 }".to_owned(), "Opcode"),
        ("concat!(\"a\", 1)".to_owned(), "&str"),
        (variants.replace('V', "Many::V"), "Many"),
    ];
    let program = |entries: &str| {
        Scratch::program(
            "advice",
            &items,
            &format!("assert!(!fks::perfect_set! {{ {entries} }}.is_empty());"),
        )
    };
    for (keys, ty) in cases {
        let advice = format!("#![key = {ty}]");
        program(&keys).assert_one_error(&[&advice]);
        program(&format!("{advice} {keys}")).assert_silent(Action::Check);
    }
    for keys in ["Some(1)", "[0; 4]"] {
        assert!(!program(keys).outcome(Action::Check).mentions("#![key = Some"));
        program(keys).assert_one_error(&[]);
    }
}
