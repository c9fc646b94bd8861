//! Delimiters and quotes.

use super::builder::{CITY, PLAIN, as_saved, cities, read_map, read_set, set_of};
use crate::expect::{NUMBERED, generate, set, texts};
use crate::folder::Folder;

#[test]
fn every_variant_of_a_table_reads_the_same() {
    let variants = [
        "city name,code\n#1 Zürich,8000\nNew York,10\n",
        "city name;code\n#1 Zürich;8000\nNew York;10\n",
        "city name\tcode\n#1 Zürich\t8000\nNew York\t10\n",
        "sep=|\ncity name|code\n#1 Zürich|8000\nNew York|10\n",
        "\"city name\",\"code\"\n\"#1 Zürich\",\"8000\"\n\"New York\",\"10\"\n",
        "\n\ncity name,code\n,\n#1 Zürich,8000\n  \n\nNew York,10\n,\n",
        "Cities, by code\nCity name\n\ncity name;code\n#1 Zürich;8000\nNew York;10\n",
        "\"Best\" cities,,\nCode , note, CITY_NAME\n0x1F40,\"a\nb, \"\"c\"\"\", #1 Zürich \n10.0,, \"New York\"\n",
        "city name,code,\n\"#1 Zürich\" ,+8_000,\nNew York,010,\n",
    ];
    for text in variants {
        for (name, bytes) in ["a.csv", "A.TSV", "a.txt"].into_iter().cycle().zip(as_saved(text)) {
            assert_eq!(read_map(name, bytes, CITY), cities(), "{text}");
        }
    }
}

#[test]
fn a_list_has_no_syntax() {
    for bytes in as_saved("# hash\n\n  two words \n\"quoted\",too\n") {
        assert_eq!(
            read_set("a.txt", bytes, PLAIN),
            set_of(&["# hash", "two words", "\"quoted\",too"])
        );
    }
    assert_eq!(read_set("a", " a\n \n", |file| file.keep_spaces(true)), set_of(&[" a", " "]));
    assert_eq!(
        read_set("a.csv", "k,v\n\" a\",\n\"\",x\n", |file| file.key("k")),
        set_of(&[" a", ""])
    );
}

#[test]
fn a_delimiter_must_cut_the_header_too() {
    generate("a.csv", "HTML entity\n&amp;\n&lt;", "--header")
        .gives(&set(&["&amp;", "&lt;"]))
        .silently();
    generate("a.csv", "op\n||\n|=\n|>", "--header").gives(&set(&["||", "|=", "|>"])).silently();
    generate("a.csv", "name\nSmith, Jo\nDoe, Al", "--header")
        .gives(&set(&["Smith, Jo", "Doe, Al"]));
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
    generate("a.csv", "tea;1,5\nrice;2,25", "--key 1 --value 2 --value-type f64 --decimal-comma")
        .gives(plain.printed.split_once("\n\n").unwrap().1);
    generate("a.csv", "pattern\na|b\nc|d\ne|f", "--header").gives(&set(&["a|b", "c|d", "e|f"]));
}

#[test]
fn quotes() {
    let text = "name\tchar\nquot\t\"\namp\t&\nQUOT\t\"";
    generate("a.tsv", text, "--key name --value char").warns("--no-quotes");
    generate("a.tsv", text, "--key name --value char --no-quotes")
        .gives(&texts(&[("quot", "\""), ("amp", "&"), ("QUOT", "\"")]))
        .silently();
    generate("a.csv", "k,v\r\na,\"1\r2\"\r\nb,\"1\r\n2\"\r\n", "--key k --value v")
        .gives(&texts(&[("a", "1\r2"), ("b", "1\r\n2")]));
}

#[test]
fn a_line_end_in_a_cell() {
    let text = "a,\"1 High St\nLeeds, UK\"\n";
    generate("a.csv", text, NUMBERED).gives(&texts(&[("a", "1 High St\nLeeds, UK")])).silently();
    generate("a.csv", "a,\"\nb,x\nc,\"", NUMBERED).warns("--no-quotes");

    let (folder, command) =
        (Folder::with("a.csv", text), format!("generate a.csv {NUMBERED} -o a.rs"));
    folder.fks(&command).silently();
    std::fs::write(folder.path("a.csv"), text.replace('\n', "\r\n")).unwrap();
    folder.fks(&format!("{command} --check")).fails("CRLF");
}

#[test]
fn commas_of_prose_are_not_cut_in_silence() {
    let cities = "Paris, France\nLima, Peru\nOslo, Norway";
    let whole = set(&["Paris, France", "Lima, Peru", "Oslo, Norway"]);
    for (first, flag) in [
        ("", "--no-header"),
        ("City\n", "--header"),
        ("All cities\n", "--header"),
        ("City, Land\n", "--header"),
    ] {
        let text = format!("{first}{cities}");
        generate("a.txt", &text, flag).warns("as one cell each");
        generate("a.txt", &text, &format!("{flag} --format list")).gives(&whole).silently();
    }
}

#[test]
fn a_table_under_a_title_is_not_read_as_whole_rows_in_silence() {
    for (delimiter, hint) in [(",", ","), (";", "';'"), ("\t", "tab"), ("|", "'|'")] {
        let text = "My list of things\nname;val\ngreen;blue\nelm;\nfig;".replace(';', delimiter);
        generate("a.csv", text, "--header --key 1").warns(&format!("with `--delimiter {hint}` or"));
    }
}

#[test]
fn an_equals_sign_or_a_colon_is_advised_where_it_cuts_every_row() {
    let files: [(&str, &[&str]); 9] = [
        ("red = ff0000\nblue = 0000ff", &["--delimiter '='"]),
        ("red: ff0000", &["--delimiter :"]),
        ("aa:Afar\nab:Abkhaz\nel:Greek, Modern\nen:English", &["--delimiter :"]),
        ("el:Greek, Modern\naa:Afar\nen:English", &["--delimiter :"]),
        ("home = http://a\ndocs = http://b", &["--delimiter '='"]),
        ("home: http://a\ndocs: http://b", &["--delimiter :", "--value 2-"]),
        ("noon 12:00\ntea 16:00", &["--delimiter whitespace", "--delimiter :"]),
        ("[colours]\nred = ff0000", &[]),
        ("aa~Afar\nel~Greek, Modern\nen~English\nzu~Zulu", &[]),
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
    generate("a.txt", "red\t= f00\nblue\t= 00f", NUMBERED).warns("`--delimiter '='`");
}

#[test]
fn the_rest_of_the_row_is_advised_only_for_the_values_column() {
    for columns in ["--key 2 --value 1", "--key 2", "--value 2-"] {
        let outcome = generate("a.txt", "a:b:c\nd:e:f", &format!("--no-header {columns}"));
        outcome.fails("`--delimiter :`");
        assert!(!outcome.errors.contains("`--value"), "{}", outcome.errors);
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
