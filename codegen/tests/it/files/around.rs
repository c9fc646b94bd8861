//! Titles, preambles and footnotes.

use fks_codegen::{MapBuilder, SetBuilder};

use super::builder::read_set;
use crate::expect::{NUMBERED, generate, set, texts};

/// Checks that a file draws a message with `hint`, and that adding it gives `table` in silence.
#[track_caller]
fn is_cured(name: &str, text: &str, flags: &str, hint: &str, table: &str) {
    let errors = generate(name, text, flags).errors;
    assert!(errors.contains(&format!("`{hint}`")), "{text:?}: {errors}");
    generate(name, text, &format!("{flags} {hint}")).gives(table).silently();
}

fn countries() -> [String; 2] {
    let numbers =
        MapBuilder::new().entries([("NO", "47"), ("PE", "51")]).value_type("u8").to_static("T");
    [texts(&[("NO", "47"), ("PE", "51")]), numbers.unwrap()]
}

#[test]
fn a_message_about_footnotes_has_their_number() {
    let [texts, numbers] = countries();
    let footnotes = [
        (",\nSource: me,", 1),
        ("Source: me,", 1),
        ("\nSource: me", 1),
        ("\"\",\"\"\n\"Notes\",\"\"\n\"\",\"\"", 1),
        ("\nNotes\n1, 2, 3: estimates\n\n,Updated in May\n", 3),
        ("\nSource: me, in May", 1),
        ("\n\"Two\nlines\",\n\"Best\" wishes", 2),
    ];
    for (footnotes, rows) in footnotes {
        let (text, hint) =
            (format!("code,dial\nNO,47\nPE,51\n{footnotes}"), format!("--skip-last {rows}"));
        is_cured("a.csv", &text, "--key code --value dial", &hint, &texts);
        is_cured("a.csv", &text, "--header --value 2 --value-type u8", &hint, &numbers);
    }
    let totals = "code,dial\nNO,47\nPE,51\nTotal,none\nSource,me";
    is_cured("a.csv", totals, "--value dial --value-type u8", "--skip-last 2", &numbers);
    is_cured(
        "a.csv",
        totals,
        "--value dial --value-type u8 --skip-invalid",
        "--skip-last 2",
        &numbers,
    );
    generate("a.csv", totals, "--value dial --value-type u8 --skip-last 1")
        .fails("`--skip-last 2`");
    let wide = "code,dial,a,b\nNO,47,x,y\nPE,51,x,y\n,,,\nSource,me,,";
    is_cured("a.csv", wide, "--value dial", "--skip-last 1", &texts);
}

#[test]
fn a_message_about_a_preamble_has_its_number() {
    let [texts, numbers] = countries();
    let preambles = [
        ("Country codes,,\n", 1),
        ("Source,Bank\n\n", 1),
        ("Source,Bank,\n,,\n", 1),
        ("Codes\n\nSource,Bank,\nUpdated,May,\n\n", 3),
        ("A,b,c,d,e\n\n", 1),
    ];
    for (preamble, rows) in preambles {
        let (text, hint) =
            (format!("{preamble}code,dial,x\nNO,47,a\nPE,51,b"), format!("--skip-rows {rows}"));
        is_cured("a.csv", &text, "--header --key 1 --value 2", &hint, &texts);
        generate("a.csv", &text, &format!("--value dial --value-type u8 {hint}"))
            .gives(&numbers)
            .silently();
    }
    let bank = "Source,Bank,\n\nname,code,x,y\n47,NO,c,d\n51,PE,c,d";
    is_cured("a.csv", bank, "--header --key 2 --value 1", "--skip-rows 1", &texts);
    is_cured("a.csv", bank, "--key code --value name", "--skip-rows 1", &texts);
    is_cured("a.csv", "Codes,\n\nNO,47\nPE,51", NUMBERED, "--skip-rows 1", &texts);
    is_cured("a.csv", "Codes\nof countries\nNO,47\nPE,51", NUMBERED, "--skip-rows 2", &texts);
    let far = "a note\n".repeat(70) + "code,dial\nNO,47\nPE,51";
    is_cured("a.csv", &far, "--key code --value dial --delimiter ,", "--skip-rows 70", &texts);
    generate("a.csv", bank, "--key code --skip-rows 2").fails("`--skip-rows 1`");
}

#[test]
fn zero_says_that_nothing_is_around_the_table() {
    let table = texts(&[("Ann", "x"), ("Bob", "")]);
    is_cured(
        "a.csv",
        "Full name,\nAnn,x",
        "--header --value 2",
        "--skip-rows 0",
        &texts(&[("Ann", "x")]),
    );
    is_cured("a.csv", "k,v\nAnn,x\n\nBob,", "--key k --value v", "--skip-last 0", &table);
    generate("a.csv", "People\n\nname,v\nAnn,x", "--header --skip-rows 0 --delimiter ,")
        .gives(&set(&["name", "Ann"]));
}

#[test]
fn rows_are_skipped_in_every_format() {
    let (flags, table) = ("--skip-rows 1 --skip-last 2 --comment-lines #", set(&["b", "c"]));
    let files = [
        ("a.txt", "# note\n\na\nb\nc\nd\n\ne\n# end"),
        ("a.json", r#"["a", "b", "c", 1, null]"#),
        ("a.jsonl", "title\n\"b\"\n\"c\"\n\n{\n}"),
    ];
    for (name, text) in files {
        generate(name, text, flags).gives(&table).silently();
        for flag in ["--skip-rows", "--skip-last"] {
            generate(name, text, &format!("{flag} {}", usize::MAX)).warns("no entries");
        }
    }
    let ports = SetBuilder::new().entries([22u16, 80]).to_static("T").unwrap();
    is_cured("a.txt", "Ports\nin use\n22\n80", "--key-type u16", "--skip-rows 2", &ports);
    is_cured("a.txt", "22\n80\nThe\nend", "--key-type u16", "--skip-last 2", &ports);
    let methods = read_set("a.csv", "Title\nk\nb\nc\nNote", |file| {
        file.skip_rows(1).skip_last(1).header(true)
    });
    assert_eq!(methods.unwrap(), table);
}
