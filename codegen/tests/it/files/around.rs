//! Rows around the table that are left out.

use fks_codegen::SetBuilder;

use super::builder::read_set;
use crate::expect::{generate, set, table};

#[test]
fn the_titles_above_named_columns_are_left_out() {
    let many = "A note\n".repeat(300);
    for titles in [
        "Country codes,,\n",
        "Codes, by hand\n\n",
        "Code\n",
        "Source;Bank\n",
        "\"Best\" codes\n",
        &many,
    ] {
        let text = format!("{titles}code;dial;x\nNO;47;a\nPE;51;b");
        generate("a.csv", &text, "--key code --value dial")
            .gives(&table("NO => 47 | PE => 51"))
            .silently();
        generate("a.csv", &text, "--key code").gives(&table("NO | PE")).silently();
    }
}

#[test]
fn one_name_under_a_row_as_full_needs_the_rows_counted() {
    for text in ["word,kind\nname,noun\nrun,verb", "Title\n\nname\nrun"] {
        generate("a.csv", text, "--key name").fails("`--skip-rows 1`");
        generate("a.csv", text, "--key name --skip-rows 1").gives(&table("run")).silently();
    }
    generate("a.csv", "One\nTwo\nk,v\na,x", "--key k --value v --skip-rows 1")
        .fails("`--skip-rows 2`");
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
            generate(name, text, &format!("{flag} {}", usize::MAX)).fails("no entries");
        }
    }
    let ports = SetBuilder::new().entries([22u16, 80]).to_static("T").unwrap();
    generate("a.txt", "Ports\n22\n80\nThe\nend", "--key-type u16 --skip-rows 1 --skip-last 2")
        .gives(&ports)
        .silently();
    let methods = read_set("a.csv", "Title\nk\nb\nc\nNote", |file| {
        file.skip_rows(1).skip_last(1).header(true)
    });
    assert_eq!(methods.unwrap(), table);
}
