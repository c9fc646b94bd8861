//! Finding the header and the columns.

use fks_codegen::MapBuilder;

use super::builder::{Options, cities, read_map, read_set, set_of};
use crate::expect::{NUMBERED, generate, set, texts};

#[test]
fn columns_by_number() {
    let numbered: Options = |file| file.key(2).value(1).value_type("u32");
    for head in ["", "code,city\n", "Cities\ncode,city\n"] {
        assert_eq!(
            read_map("a.csv", format!("{head}8000,#1 Zürich\n10,New York\n"), numbered),
            cities()
        );
    }
    assert_eq!(read_set("a.csv", "a,b\nc,d\n", |file| file.header(false)), set_of(&["a", "c"]));
    assert_eq!(read_set("a.csv", "a,b\nc,d\n", |file| file.header(true)), set_of(&["c"]));
    assert_eq!(
        read_set("a.csv", "key\na;b\nc|d\n", |file| file.key("key")),
        set_of(&["a;b", "c|d"])
    );
}

#[test]
fn the_first_row_is_the_header_unless_it_is_plainly_a_title() {
    let both = texts(&[("Ann", "x"), ("Bob", "y")]);
    generate("a.csv", "Full name,\nAnn,x\nBob,y", "--header --value 2").gives(&both).warns("title");
    for title in ["People\n", "All the people\n", "People,\n\n"] {
        generate("a.csv", format!("{title}name,v\nAnn,x\nBob,y"), "--header --value 2")
            .gives(&both)
            .warns("`--skip-rows 1`");
    }
    generate("a.txt", "3\nant\nbee/S\ncat/S", "--header --delimiter /")
        .gives(&set(&["ant", "bee", "cat"]));
    generate("a.txt", "2\nant/S\nbee/S", "--header --delimiter /").gives(&set(&["ant", "bee"]));
    generate("a.txt", "term\na\nb", "--header --format list").gives(&set(&["a", "b"])).silently();
    for flag in ["--comment", "--comment-lines"] {
        generate("a.csv", "#code,name\nNO,x\nPE,y", &format!("--header --value 2 {flag} #"))
            .warns("--no-header");
        generate("a.csv", "# a note\nk,v\nAnn,x\nBob,y", &format!("--header --value 2 {flag} #"))
            .gives(&both)
            .silently();
    }
}

#[test]
fn no_row_of_data_is_taken_for_a_title_or_a_header() {
    generate("a.csv", ",count\napple,1\npear,2\nplum,3", "--key 1 --value 2 --header")
        .gives(&texts(&[("apple", "1"), ("pear", "2"), ("plum", "3")]));
    generate("a.csv", "term\napple\nname\npear", "--key name").fails("no column");
    generate("a.csv", "word\na\n\"\"\n\" \"\nb", "--key word").gives(&set(&["a", "", " ", "b"]));
}

#[test]
fn what_a_release_read_rightly_gives_the_same_table() {
    generate("a.csv", "a,\"1,000\"\nx;y,2", &format!("{NUMBERED} --value-type u16 --thousands ,"))
        .gives("len: 2,");
    generate("a.csv", "pear|\n42|x", "--no-header").gives(&set(&["pear", "42"]));
    generate("a.csv", "Cities\nname;code\n\"a;b\";x", "--header").gives(&set(&["a;b"]));
    generate("a.csv", "Cities, by code\nname,code,note\na,x,y", "--header --value 2")
        .gives(&texts(&[("a", "x")]));
    generate("a.csv", "My cities;\nname;code\na;x", "--value 2").gives(&texts(&[("a", "x")]));
    let numbers = MapBuilder::new().entry("a", "1").value_type("u8").to_static("T").unwrap();
    let typed = "--header --value 2 --value-type u8";
    generate("a.csv", "name,\na,1", typed).gives(&numbers).silently();
    generate("a.csv", "My cities,\nname,code\na,1", typed).gives(&numbers).warns("title");
    for text in ["[\n{\"k\": \"a\"},\n{\"k\": \"b\"}\n]\n", r#"[{"k": "a"}, {"k": "b"}]"#] {
        generate("a.jsonl", text, "--key k").gives(&set(&["a", "b"])).silently();
    }
    generate("a.jsonl", r#"{"k": "a"}"#, "--key k").gives(&set(&["a"]));
    generate("a.jsonl", r#"["a", "x"]"#, "--value 2").gives(&texts(&[("a", "x")]));
}

#[test]
fn a_column_can_run_to_the_end_of_the_row() {
    let (countries, spaces) = ("code name\nNZ  New  Zealand \nNO Norway", "--delimiter whitespace");
    generate("a.txt", countries, &format!("{spaces} --key code --value name")).warns("--value 2-");
    generate("a.txt", countries, &format!("{spaces} --key code --value 2-"))
        .gives(&texts(&[("NZ", "New  Zealand"), ("NO", "Norway")]))
        .silently();
    generate(
        "a.txt",
        " 1 2 3\t\tsky blue # a note\n4 5 6 red",
        &format!("{spaces} --no-header --key 4- --value 1 --comment #"),
    )
    .gives(&texts(&[("sky blue", "1"), ("red", "4")]))
    .silently();
    generate("a.csv", "a,x,y,\nb,\"1,2\"", "--no-header --value 2-")
        .gives(&texts(&[("a", "x,y,"), ("b", "1,2")]))
        .silently();
    generate("a.csv", "k,x,2-\na,b,c", "--key k --value 2-").gives(&texts(&[("a", "c")]));
    generate("a.tsv", "a\tx\nb\ty\tnote", NUMBERED)
        .gives(&texts(&[("a", "x"), ("b", "y")]))
        .silently();
}

#[test]
fn a_name_with_a_dash_is_one_column_and_a_warning_says_so() {
    generate("a.csv", "k,v,w\na,x,y", "--value v-")
        .gives(&texts(&[("a", "x")]))
        .warns("for the rest of the row, write `--value 2-`, or else `--value v`");
    generate("a.csv", "k,v,w\na,x,y", "--key V- --value k").warns("`--key 2-`, or else `--key v`");
    for (text, column) in [("k,Rh-,w\na,x,y", "rh-"), ("k,v w,u\na,x,y", "v-w")] {
        generate("a.csv", text, &format!("--value {column}"))
            .gives(&texts(&[("a", "x")]))
            .silently();
    }
}

#[test]
fn columns_by_number_always_say_how_the_first_row_was_taken() {
    let flags = "--key 1 --value 2 --value-type u32";
    generate("a.csv", "country,2019\nNO,5", flags).gives("len: 2,").warns("taken as data");
    generate("a.csv", "country,count\nNO,5", flags).gives("len: 1,").warns("taken as the header");
    generate("a.csv", "My counts\nNO,5\nPE,6", flags).warns("`--skip-rows 1`");
    generate("a.csv", "a,,\nb, c", "").warns("header");
}
