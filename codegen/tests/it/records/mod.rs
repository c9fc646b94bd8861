//! Records.

mod drawn;
mod mistakes;

use std::fs;
use std::process::Command;

use fks_codegen::{DataFile, RecordsBuilder};

use crate::compiler::{CHECK, STRICT, clippy, editions, run_program, run_silently, rustc};
use crate::folder::{Folder, Outcome};

/// Runs `fks records` on `name`, with flags whose words are parted by ` --` and their first space.
fn records(folder: &Folder, name: &str, flags: &str) -> Outcome {
    let words = flags.split("--").skip(1).flat_map(|flag| match flag.trim().split_once(' ') {
        Some((name, value)) => vec![format!("--{name}"), value.to_owned()],
        None => vec![format!("--{}", flag.trim())],
    });
    folder.run(&format!("records {name}"), |command| command.args(words))
}

const COUNTRIES: &str = "code,ISO numeric,name,capital,currencies,type\n\
    NO,578,Norway,Oslo,NOK,*/\n\
    AQ,010,Antarctica,,,\"\"\" \\\"\n\
    PA,591,Panamá,Panama City,\"PAB,USD,usd\",a\u{202e}\n\
    us-x,840,United States,Washington,USD,{}\n";

const COUNTRY: &str = "--name Country --field code --field number: u16 = ISO numeric --field name \
    --field capital: Option<&str> --field currencies: &[&str] --field type --list-separator , --radix number=10 \
    --by code --by number --by capital --all-by currencies --constants code --ignore-ascii-case";

/// Each type of field, under names that lints have opinions on.
const KINDS: (&str, &str) = (
    r#"[{"a": -1, "b": 3.141592653589793, "c": "é", "d": [1, 1000000], "e": [255, 0], "f": true, "g": ["x"]}]"#,
    "--name KIND_of --visibility pub(crate) --field len: usize = /d/1 --field new: i8 = a --field next: f64 = b \
     --field from_code: char = c --field iter: &[u32] = d --field Bytes: &[u8] = e --field is_on: bool = f \
     --field clone: Option<i128> = a --field to_string: &[f32] = b --field add: u128 = /d/0 --field default: &[&[u8]] = g \
     --field gen: &[char] = c --field as_ref: Option<isize> = a --field hash: Option<f32> = b --field eq: &[bool] = f \
     --by len --by from_code --all-by iter --by Bytes --all-by new --by default",
);

const CHECKS: &str = r#"
    let norway = Country::by_code("no").unwrap();
    check((norway, norway.number(), norway.capital()) == (Country::NO, 578, Some("Oslo")));
    check(matches!(Country::by_number(10), Some(Country::AQ)) && Country::by_capital("").is_none());
    check(Country::all().rev().eq([Country::US_X, Country::PA, Country::AQ, Country::NO]));
    check(Country::all().len() == 4 && Country::NO < Country::AQ && std::mem::size_of::<Country>() == 1);
    check(Country::all().map(Country::r#type).eq(["*/", "\" \\", "a\u{202e}", "{}"]));
    // The iterator does not borrow its key.
    let users = Country::all_by_currencies("usd".to_uppercase().as_str());
    check(users.eq([Country::PA, Country::US_X]) && Country::PA.currencies().len() == 3);
    let (shown, start) = (format!("{:?}", [Country::NO]), "[Country { code: \"NO\", number: 578, name: \"Norway\", ");
    check(shown.strip_prefix(start) == Some("capital: Some(\"Oslo\"), currencies: [\"NOK\"], type: \"*/\" }]"));
    let kind = kind::KIND_of::by_Bytes([255, 0]).unwrap();
    check(kind.iter() == [1, 1_000_000] && kind.clone() == Some(-1) && kind.r#gen() == ['é']);
    check(none::Nothing::all().len() == 0 && none::Nothing::by_a("").is_none());
    check(Other::all().count() == 4);
"#;

/// A folder with a program that has records as modules, and two kinds of them included.
fn samples() -> Folder {
    let folder = Folder::with("countries.csv", COUNTRIES);
    fs::write(folder.path("kinds.json"), KINDS.0).unwrap();
    fs::write(folder.path("none.csv"), "a,b\n").unwrap();
    let commands = [
        ("countries.csv", COUNTRY, "country"),
        ("countries.csv", "--name Other --field name", "other"),
        ("kinds.json", KINDS.1, "kind"),
        (
            "none.csv",
            "--name Nothing --field a --field b: &[u8] --by a --all-by b --allow empty",
            "none",
        ),
    ];
    for (name, flags, module) in commands {
        records(&folder, name, &format!("{flags} --output {module}.rs")).silently();
    }
    let items = "mod kind;\nmod none;\ninclude!(\"country.rs\");\ninclude!(\"other.rs\");";
    fs::write(folder.path("main.rs"), format!("{STRICT}{items}\nfn main() {{{CHECKS}}}\n{CHECK}"))
        .unwrap();
    fs::write(
        folder.path("lib.rs"),
        format!("{STRICT}#![no_std]\n/// Rows.\npub mod country;\nmod kind;"),
    )
    .unwrap();
    folder
}

#[test]
fn every_kind_of_field_compiles_and_answers() {
    let folder = samples();
    for edition in editions() {
        run_program(&folder, &format!("--edition {edition}"));
        run_silently(&folder, rustc().args(["lib.rs", "--crate-type=lib", "--edition", edition]));
    }
}

#[test]
#[ignore = "needs the clippy and rustfmt of scripts/check"]
fn strict_lints_and_rustfmt_leave_the_files_alone() {
    let folder = samples();
    for version in ["", "msrv = '1.63'"] {
        fs::write(folder.path("clippy.toml"), version).unwrap();
        run_silently(&folder, &mut clippy("main.rs"));
        run_silently(&folder, clippy("lib.rs").arg("--crate-type=lib"));
    }
    let style = ["--check", "--config=max_width=40,hard_tabs=true"];
    run_silently(
        &folder,
        Command::new("rustfmt").args(style).args(["country.rs", "kind.rs", "none.rs"]),
    );
}

#[test]
fn the_command_is_recorded_and_a_builder_prints_the_same() {
    let folder = Folder::with("a.csv", COUNTRIES);
    let flags = format!("{COUNTRY} --seed 7 --visibility pub(crate) --allow notes --allow empty");
    let code = records(&folder, "a.csv", &flags).printed;
    assert!(code.lines().nth(1).unwrap().starts_with("//     fks records a.csv --name Country"));
    #[cfg(unix)]
    assert_eq!(folder.shell(code.lines().nth(1).unwrap().trim_start_matches('/')).printed, code);

    let mut builder = RecordsBuilder::new(DataFile::new(folder.path("a.csv")).list_separator(','));
    builder.name("Country").field("code").field("number: u16 = ISO numeric").field("name");
    builder
        .field("capital: Option<&str>")
        .field("currencies: &[&str]")
        .field("type")
        .radix("number", 10);
    builder.by("code").by("number").by("capital").all_by("currencies").constants("code");
    builder.ignore_ascii_case(true).visibility("pub(crate)");
    let is_same = |builder: &RecordsBuilder| {
        builder.to_standalone().unwrap().lines().skip(2).eq(code.lines().skip(2))
    };
    assert!(!is_same(&builder) && is_same(builder.seed(7)));
}

#[test]
fn a_check_finds_a_stale_file_and_no_other_file_is_replaced() {
    let (folder, flags) = (Folder::with("a.csv", "k\na"), "--name T --field k --output t.rs");
    records(&folder, "a.csv", flags).silently();
    records(&folder, "a.csv", &format!("{flags} --check")).silently();
    fs::write(folder.path("a.csv"), "k\nb").unwrap();
    records(&folder, "a.csv", &format!("{flags} --check")).fails("t.rs is stale");
    records(&folder, "a.csv", "--name T --field k --output a.csv").fails("not generated by fks");
}

#[test]
fn a_record_is_the_smallest_integer_that_numbers_the_rows() {
    let (folder, mut main) = (Folder::with("main.rs", ""), String::new());
    for (rows, size) in [(1, 1), (256, 1), (257, 2), (65_536, 2), (65_537, 4)] {
        let text = String::from_iter((0..rows).map(|row| format!("k{row},{row},{}\n", row % 2)));
        fs::write(folder.path("a.csv"), text).unwrap();
        let fields =
            "--field k = 1 --field n: u32 = 2 --field odd: u8 = 3 --by k --by n --all-by odd";
        records(&folder, "a.csv", &format!("--name T --no-header {fields} --output t{rows}.rs"))
            .silently();
        main += &format!(
            r#"{{ mod t {{ include!("t{rows}.rs"); }} use t::T;
            assert_eq!((T::all().len(), std::mem::size_of::<T>()), ({rows}, {size}));
            for (n, row) in (0..).zip(T::all()) {{
                assert_eq!((row.n(), T::by_n(n), T::by_k(format!("k{{}}", n))), (n, Some(row), Some(row)));
            }}
            assert!(T::all_by_odd(0).eq(T::all().step_by(2)) && T::by_n({rows}).is_none()); }}"#
        );
    }
    fs::write(folder.path("main.rs"), format!("fn main() {{ {main} }}")).unwrap();
    run_program(&folder, "--edition 2021");
}
