//! Delimiters and quotes.

use fks_codegen::Doubt;

use super::builder::{CITY, PLAIN, as_saved, cities, read_map, read_set, set_of};
use crate::expect::{NUMBERED, generate, set, texts};
use crate::folder::Folder;

#[test]
fn every_variant_of_a_table_reads_the_same() {
    let variants = [
        "city name,code\nZürich #1,8000\nNew York,10\n",
        "city name;code\nZürich #1;8000\nNew York;10\n",
        "city name\tcode\nZürich #1\t8000\nNew York\t10\n",
        "sep=|\ncity name|code\nZürich #1|8000\nNew York|10\n",
        "\"city name\",\"code\"\n\"Zürich #1\",\"8000\"\n\"New York\",\"10\"\n",
        "\n\ncity name,code\n,\nZürich #1,8000\n  \n\nNew York,10\n,\n",
        "Cities, by code\nCity name\n\ncity name;code\nZürich #1;8000\nNew York;10\n",
        "\"Best\" cities,,\nCode , note, CITY_NAME\n0x1F40,\"a\nb, \"\"c\"\"\", Zürich #1 \n10.0,, \"New York\"\n",
        "city name,code,\n\"Zürich #1\" ,+8_000,\nNew York,10,\n",
    ];
    for text in variants {
        for (name, bytes) in ["a.csv", "A.TSV", "a.txt"].into_iter().cycle().zip(as_saved(text)) {
            assert_eq!(read_map(name, bytes, CITY), cities(), "{text}");
        }
    }
}

#[test]
fn a_list_has_no_syntax() {
    for bytes in as_saved("C#\n\n  two words \n\"quoted\",too\n") {
        assert_eq!(read_set("a.txt", bytes, PLAIN), set_of(&["C#", "two words", "\"quoted\",too"]));
    }
    assert_eq!(read_set("a", " a\n \n", |file| file.keep_spaces(true)), set_of(&[" a", " "]));
    assert_eq!(
        read_set("a.csv", "k,v\n\" a\",\n\"\",x\n", |file| file
            .key("k")
            .allow(Doubt::Empty)
            .skip_last(0)),
        set_of(&[" a", ""])
    );
}

#[test]
fn a_delimiter_must_cut_the_header_too() {
    generate("a.csv", "HTML entity\n&amp;\n&lt;", "--header")
        .gives(&set(&["&amp;", "&lt;"]))
        .silently();
    generate("a.csv", "op\n||\n|=\n|>", "--header").gives(&set(&["||", "|=", "|>"])).silently();
    generate("a.csv", "\"Oak,red\";1\n\"Fig,wild\";2", "--no-header --value 2")
        .gives(&texts(&[("Oak,red", "1"), ("Fig,wild", "2")]))
        .silently();
}

#[test]
fn what_the_user_states_decides_the_delimiter() {
    let colours = texts(&[("255,0,0", "red"), ("0,0,255", "blue")]);
    let text = "255,0,0\tred\n0,0,255\tblue";
    generate("a.tsv", text, NUMBERED).gives(&colours).silently();
    generate("a.csv", text, &format!("{NUMBERED} --format tsv")).gives(&colours).silently();
    let plain = generate("a.csv", "k,v\ntea,1.5\nrice,2.25", "--key k --value v --value-type f64");
    generate(
        "a.csv",
        "tea;1,5\nrice;2,25",
        "--no-header --value 2 --value-type f64 --decimal-comma",
    )
    .gives(plain.printed.split_once("\n\n").unwrap().1);
}

#[test]
fn two_delimiters_that_fit_are_an_error() {
    let text = "a;x,y\nb;z,w";
    generate("a.csv", text, NUMBERED).fails("`--delimiter ,` or `--delimiter ';'`");
    generate("a.csv", text, &format!("{NUMBERED} --delimiter ,"))
        .gives(&texts(&[("a;x", "y"), ("b;z", "w")]));
    generate("a.csv", "&amp;\n&lt;", "--no-header").fails("`--format list`");
    generate("a.txt", "Paris, France\nLima, Peru", "--no-header").fails("`--format list`");
    // Quotes, an uneven cut and the header each rule one out.
    let table = texts(&[("a", "x;y"), ("b", "z;w")]);
    generate("a.csv", "a,\"x;y\"\nb,\"z;w\"", NUMBERED).gives(&table).silently();
    generate("a.csv", "k,v\na,x;y\nb,z;w", "--header --value 2").gives(&table).silently();
    generate("a.csv", "a;x,y\nb;z,w,q", NUMBERED)
        .gives(&texts(&[("a", "x,y"), ("b", "z,w,q")]))
        .silently();
}

#[test]
fn a_line_end_in_a_cell() {
    let text = "a,\"1 High St\nLeeds, UK\"\n";
    generate("a.csv", text, NUMBERED).gives(&texts(&[("a", "1 High St\nLeeds, UK")])).silently();

    let (folder, command) =
        (Folder::with("a.csv", text), format!("generate a.csv {NUMBERED} -o a.rs"));
    folder.fks(&command).silently();
    std::fs::write(folder.path("a.csv"), text.replace('\n', "\r\n")).unwrap();
    folder.fks(&format!("{command} --check")).fails("CRLF");
}

#[test]
fn an_equals_sign_or_a_colon_is_advised_where_it_cuts_every_row() {
    let files: [(&str, &[&str]); 9] = [
        ("red = ff0000\nblue = 0000ff", &["--delimiter '='"]),
        ("red: ff0000", &["--delimiter :"]),
        ("aa:Afar\nab:Abkhaz\nel:Greek, Modern\nen:English", &["--delimiter :"]),
        ("el:Greek, Modern\naa:Afar\nen:English", &["--delimiter :"]),
        ("home = http://a\ndocs = http://b", &["--delimiter '='"]),
        ("home: http://a\ndocs: http://b", &["--delimiter :"]),
        ("noon 12:00\ntea 16:00", &["--delimiter whitespace"]),
        ("[colours]\nred = ff0000", &["--delimiter"]),
        ("aa~Afar\nen~English", &["--delimiter"]),
    ];
    for (text, expected) in files {
        let outcome = generate("a.txt", text, NUMBERED);
        outcome.fails("column");
        assert_eq!(
            Vec::from_iter(outcome.errors.split('`').skip(1).step_by(2)),
            expected,
            "{text}"
        );
    }
}

#[test]
fn a_mark_of_several_characters_must_be_replaced() {
    for mark in ["->", "=>", "::", "-->", "→"] {
        let cure =
            format!(r"as `sed 's/{mark}/\t/g'` does, since a delimiter is one ASCII character");
        for text in
            ["teh¦the\nadn¦and", "teh ¦ a:b\nadn ¦ c:d", "aache¦ache, cache\nteh¦the\nadn¦and"]
        {
            let outcome = generate("a.txt", text.replace('¦', mark), NUMBERED);
            outcome.fails(&cure);
            assert!(!outcome.errors.contains("`--delimiter '='"), "{}", outcome.errors);
        }
        generate("a.txt", "", &format!("{NUMBERED} --delimiter {mark}")).fails(&cure);
    }
    generate("a.txt", "f = a->b\ng = c->d", NUMBERED).fails("`--delimiter '='`");
    generate("a.txt", "", "--delimiter comma").fails("write one character");
}
