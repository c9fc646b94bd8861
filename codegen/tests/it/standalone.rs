//! Standalone files, as rustc, clippy and rustfmt see them.

use std::fs;
use std::process::Command;

use fks_codegen::{ErrorKind, Family, MapBuilder, SetBuilder, Sizing, Strategy};

use crate::compiler::{CHECK, STRICT, clippy, editions, run_program, run_silently, rustc};
use crate::folder::Folder;
use crate::oracle::near_misses;

/// Modules of each kind of key and value, from each format, and what a program asserts of each.
#[rustfmt::skip]
const SAMPLES: [(&str, &str, &str, &str); 18] = [
    ("words.txt", "if\nElse\na key of over sixteen bytes\n", "--ignore-ascii-case", r#"m::contains(b"ELSE") && !m::contains(String::new())"#),
    ("none.txt", "", "--allow empty", r#"!m::contains("") && !m::contains("a")"#),
    ("no_numbers.json", "{}", "--key-type i64 --value-type bool --allow empty", "m::get(0).is_none()"),
    ("count.txt", "1\n2\n", "--key-type u8 --visibility pub(crate)", "[0; m::LEN] == [0, 0]"),
    ("texts.csv", "k,v\n\"\",é\nb,*/\n", "--key k --value v --allow empty", r#"m::get("") == Some(&"é")"#),
    ("packed.tsv", "k\tv\na\té\nb\t\"\"\n", "--key k --value v --pack-values --skip-last 0", r#"m::get("a") == Some("é") && m::get("b") == Some("")"#),
    ("no_texts.json", "{}", "--pack-values --allow empty", r#"m::get("").is_none()"#),
    ("bytes.json", r#"{"\u0000": "ab"}"#, "--key-type &[u8] --value-type &[u8] --allow invisible", r#"m::get([0]) == Some(&&b"ab"[..])"#),
    ("chars.jsonl", "[\"é\", 1000000]\n[\"'\", -1]\n", "--key 1 --value 2 --key-type char --value-type i32", "m::get('é') == Some(&1_000_000) && m::get('e').is_none()"),
    ("sizes.csv", "k,v\n-2,3.141592653589793\n7,-inf\n8,NaN\n9,1e300\n", "--key k --value v --key-type isize --value-type f64",
        "[-2, 7].map(|key| m::get(key).unwrap().to_bits()) == [core::f64::consts::PI, f64::NEG_INFINITY].map(f64::to_bits)"),
    ("wide.csv", "k,v\n0xffffffffffffffffff,0.1\n", "--key k --value v --key-type u128 --value-type f32", "m::get((1 << 72) - 1).unwrap().to_bits() == 0.1f32.to_bits()"),
    ("letters.csv", "k,v\ne\u{301}\u{202e},\u{2126}\nதமிழ்,\"é, and a line\nthat is longer than a piece of a byte string\"\n", "--key k --value v --key-type &[u8] --value-type &[u8]",
        "m::ENTRIES.iter().all(|(key, value)| m::get(key) == Some(value))"),
    ("fixes.csv", "teh,the\nache,\"é //\",*/\nnone\nadn,and\n", "--no-header --value 2- --value-type &[&str]", r#"m::get("ache") == Some(&&["é //", "*/"][..]) && m::ENTRIES[2].1.is_empty()"#),
    ("folds.txt", "DF;73 73\n41;61\n", "--no-header --value 2 --key-type char --key-radix 16 --value-type &[char] --value-radix 16", "m::get('ß') == Some(&&['s', 's'][..])"),
    ("floats.json", r#"{"a": [0.1, "-inf"], "b": []}"#, "--value-type &[f64]", r#"m::get("a").unwrap()[1].to_bits() == f64::NEG_INFINITY.to_bits()"#),
    ("chunks.json", r#"{"a": ["x", "éé"], "b": ["yy"]}"#, "--value-type &[&[u8]]", "m::ENTRIES.iter().all(|(key, value)| m::get(key) == Some(value))"),
    ("masked.csv", "k,v\na,\"[1, 2]\"\n", "--key k --value v --value-source --value-type [u8;crate::SIZE&3]", r#"m::get("a") == Some(&m::ENTRIES[0].1)"#),
    ("source.tsv", "k\tv\nlen\t(str::len, &[crate::Token::Word])\n", "--key k --value v --value-source --value-type (fn(&str)->usize,&[crate::Token])",
        r#"m::get("len").unwrap().0("ab") == 2"#),
];

/// A folder with a program that has each sample as a module, and the first one included too.
fn samples() -> Folder {
    let (folder, mut items, mut checks) =
        (Folder::with("clippy.toml", "msrv = '1.56'"), String::new(), String::new());
    for (name, text, flags, check) in SAMPLES {
        let module = name.split('.').next().unwrap();
        fs::write(folder.path(name), text).unwrap();
        let command = format!("generate {name} --standalone --with-entries -o {module}.rs {flags}");
        let outcome = folder.fks(command.trim_end());
        assert!(outcome.succeeded, "{name}: {}", outcome.errors);
        items += &format!("mod {module};\n");
        let check = format!("check({check});\nlet _: [(); m::LEN] = [(); m::ENTRIES.len()];\n");
        checks += &check.replace("m::", &format!("{module}::"));
    }
    let token = "const SIZE: usize = 6;\n/// A value.\npub enum Token {\n/// Any.\nWord }";
    let main = format!(
        "{STRICT}{items}{token}\ninclude!(\"packed.rs\");\nfn main() {{ check(contains(\"a\"));\n{checks}}}\n{CHECK}"
    );
    fs::write(folder.path("main.rs"), main).unwrap();
    folder
}

#[test]
fn every_kind_of_table_compiles_and_answers() {
    let folder = samples();
    for edition in editions() {
        run_program(&folder, &format!("--edition {edition}"));
    }
    fs::write(folder.path("lib.rs"), format!("{STRICT}#![no_std]\n/// A table.\npub mod sizes;"))
        .unwrap();
    run_silently(&folder, rustc().args(["lib.rs", "--crate-type=lib", "--edition=2021"]));
}

#[test]
#[ignore = "needs the clippy and rustfmt of scripts/check"]
fn strict_lints_and_rustfmt_leave_the_files_alone() {
    let folder = samples();
    run_silently(&folder, &mut clippy("main.rs"));
    // `abs_diff` came with Rust 1.60, so this shows that the version is in force.
    let newer = "fn main() { println!(\"{}\", 1u8.abs_diff(2)); }";
    fs::write(folder.path("newer.rs"), format!("{STRICT}{newer}")).unwrap();
    let refusal = clippy("newer.rs").current_dir(folder.path("")).output().unwrap().stderr;
    assert!(String::from_utf8_lossy(&refusal).contains("1.56"));
    // Some lints only apply where newer compilers are allowed.
    fs::remove_file(folder.path("clippy.toml")).unwrap();
    run_silently(&folder, &mut clippy("main.rs"));
    let modules = SAMPLES.map(|(name, ..)| format!("{}.rs", name.split('.').next().unwrap()));
    run_silently(
        &folder,
        Command::new("rustfmt")
            .args(["--check", "--config=max_width=40,hard_tabs=true"])
            .args(modules),
    );
    let check =
        "generate words.txt --ignore-ascii-case --standalone --with-entries -o words.rs --check";
    folder.fks(check).silently();
}

/// The generator's own tests hold far more sets against the same lookup, without a compiler.
#[test]
fn hard_keys_are_found_and_their_near_misses_are_not() {
    let marked = |at| [vec![b'x'; at], vec![b'y'], vec![b'x'; 299 - at]].concat();
    let sets: [Vec<Vec<u8>>; 7] = [
        (0..=70).map(|len| vec![b'z'; len]).collect(),
        ["q", "q\0", "q\0\0"].map(Vec::from).into(),
        vec![Vec::new()],
        (100..120).map(marked).collect(),
        (0..257).map(|at| format!("k{at}").into()).collect(),
        vec![vec![b'x'; 65_537], vec![b'y'; 16]],
        [&b"\xff\0"[..], b"", b"\"", b"\\", b"\r", "\u{200f}".as_bytes(), b"*/", b" a"]
            .map(Vec::from)
            .into(),
    ];
    let mut main = String::from("fn main() {\n");
    for (at, keys) in sets.into_iter().enumerate() {
        let keys = Vec::from_iter(keys.into_iter().map(|key| &*key.leak()));
        let positions = keys.iter().zip(0..).map(|(key, position)| (key, position.to_string()));
        let code =
            MapBuilder::new().entries(positions).value_type("usize").to_standalone().unwrap();
        let answers = String::from_iter(keys.iter().chain(&near_misses(&keys)).map(|query| {
            format!(
                "(b\"{}\", {:?}),\n",
                query.escape_ascii(),
                keys.iter().position(|key| key == query)
            )
        }));
        main += &format!(
            "mod set_{at} {{\n{code}}}\nconst ANSWERS_{at}: &[(&[u8], Option<usize>)] = &[{answers}];
            for (query, position) in ANSWERS_{at} {{ assert_eq!(set_{at}::get(query), position.as_ref()); }}\n"
        );
    }
    let folder = Folder::with("main.rs", main + "}");
    run_program(&folder, "--edition=2021");
    run_program(&folder, "--edition=2021 -O");
}

#[test]
fn the_command_and_the_builder_print_one_file() {
    let folder = Folder::with("a.txt", "b\na\nb\n");
    let printed = folder.fks("generate a.txt --standalone --duplicates first --seed 3").printed;
    let built = SetBuilder::new().seed(3).entries(["b", "a"]).to_standalone().unwrap();
    assert!(printed.lines().skip(2).eq(built.lines().skip(2)));
    let recipe = printed.lines().nth(1).unwrap().strip_prefix("//     fks ").unwrap();
    assert_eq!(folder.fks(recipe).printed, printed);
    assert_ne!(SetBuilder::new().entries(["b", "a"]).to_standalone().unwrap(), built);
}

#[test]
fn the_list_has_a_readable_line_for_each_entry_in_its_order_and_spelling() {
    let list = |text: &str, flags: &str| {
        let command = format!("generate a.csv --no-header --standalone --with-entries {flags}");
        let printed = Folder::with("a.csv", text).fks(&command).printed;
        let lines = printed.lines().skip_while(|line| !line.contains("const ENTRIES"));
        Vec::from_iter(lines.take_while(|&line| line != "];").map(|line| line.trim().to_owned()))
    };
    let text = "AElig,Æ\nதமிழ்,→ 'x'\nrlm,a\u{200f}\u{a0}b\ntwo,\"1\n\"\"2\"\"\"\n";
    let expected = [
        "pub const ENTRIES: &[(&str, &str)] = &[",
        r#"("AElig", "Æ"),"#,
        r#"("தமிழ்", "→ 'x'"),"#,
        r#"("rlm", "a\u{200f}\u{a0}b"),"#,
        r#"("two", "1\n\"2\""),"#,
    ];
    assert_eq!(list(text, "--value 2 --ignore-ascii-case"), expected);
    assert_eq!(list(text, "--value 2 --pack-values"), expected);
    let longer = list(&format!("new,x\n{text}"), "--value 2");
    assert!(longer[0] == expected[0] && longer[2..] == expected[1..], "{longer:?}");
    assert_eq!(
        list("-1000000\n7", "--key-type i32"),
        ["pub const ENTRIES: &[i32] = &[", "-1000000,", "7,"]
    );
}

#[cfg(unix)]
#[test]
fn the_manual_replaces_an_array() {
    let page = include_str!("../../../docs/generated.md")
        .split_once("To replace a hand-written")
        .unwrap()
        .1;
    let blocks =
        page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap().1);
    let [data, command, program] = Vec::from_iter(blocks.take(3)).try_into().unwrap();
    let folder = Folder::with("keywords.tsv", data);
    let command = command.trim().replace("src/", "");
    folder.shell(&command).silently();
    folder.shell(&format!("{command} --check")).silently();
    let (items, statements) = program.split_at(program.find("assert").unwrap());
    let main = format!("#![allow(dead_code)]\n{items} fn main() {{ {statements} }}");
    fs::write(folder.path("main.rs"), main).unwrap();
    run_program(&folder, "--edition=2021");
}

#[test]
fn only_a_standalone_table_has_a_list_and_only_if_asked() {
    let mut set = SetBuilder::new();
    assert!(!set.entry("a").to_standalone().unwrap().contains("ENTRIES"));
    let error = set.with_entries(true).build().unwrap_err();
    assert!(error.kind() == ErrorKind::Option && error.to_string().contains("`iter`"), "{error}");
    Folder::with("a.txt", "a").fks("generate a.txt --with-entries").fails("`iter`");
}

#[test]
fn what_cannot_be_honoured_is_an_error() {
    type Change = fn(&mut SetBuilder) -> &mut SetBuilder;
    let cases: [(Change, ErrorKind, &str); 9] = [
        (|set| set.entry(("a", 1u8)), ErrorKind::Key, "keys of type `(&str, u8)`"),
        (|set| set.entry(true), ErrorKind::Key, "keys of type `bool`"),
        (|set| set.entry(&[1u16][..]), ErrorKind::Key, "keys of type `&[u16]`"),
        (|set| set.key_type("Port"), ErrorKind::Key, "keys of type `Port`"),
        (|set| set.entry(1u8).key_type("u16"), ErrorKind::Option, "\"u16\""),
        (|set| set.family(Family::Matrix), ErrorKind::Option, "family `Matrix`"),
        (|set| set.sizing(Sizing::Textbook), ErrorKind::Option, "sizing `textbook`"),
        (
            |set| set.entries(0..257).strategy(Strategy::Quadratic),
            ErrorKind::Option,
            "over 256 keys",
        ),
        (|set| set.crate_path("::fks"), ErrorKind::Option, "crate path"),
    ];
    for (change, kind, part) in cases {
        let error = change(&mut SetBuilder::new()).to_standalone().unwrap_err();
        let message = error.to_string();
        assert!(
            error.kind() == kind && message.contains(part) && message.contains("ordinary table"),
            "{message}"
        );
    }
    let error = SetBuilder::new().ignore_ascii_case(true).entries(["a", "b", "A"]).to_standalone();
    assert_eq!(error.unwrap_err().entries(), [0, 2]);
    assert!(
        MapBuilder::new()
            .entry("a", "1")
            .to_standalone()
            .unwrap_err()
            .to_string()
            .contains("value_type")
    );
    for flag in ["--name", "--crate-path"] {
        Folder::with("a.txt", "a")
            .fks(&format!("generate a.txt --standalone {flag} A"))
            .fails(flag);
    }
}
