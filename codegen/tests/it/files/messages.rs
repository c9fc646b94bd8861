//! What errors say: the place, the key, the limit and the cure.

use fks_codegen::DataFile;

use super::builder::{CITY, PLAIN, assert_says, cities, read_map, read_set};
use crate::expect::{NUMBERED, generate};

#[test]
fn what_is_ambiguous_names_the_option_that_settles_it() {
    let legacy = b"city name;code\nZ\xfcrich #1;8000\nNew York;10\n";
    assert_says(read_map("a.csv", legacy, CITY), &["a.csv:2", ".encoding("]);
    assert_eq!(read_map("a.csv", legacy, |file| CITY(file).encoding("windows-1252")), cities());

    let grouped = "city name;code\nZürich #1;8,000\nNew York;10\n";
    assert_says(read_map("a.csv", grouped, CITY), &["a.csv:2", "Zürich #1", ".thousands(',')"]);
    assert_eq!(read_map("a.csv", grouped, |file| CITY(file).thousands(',')), cities());
    assert_says(read_map("a.csv", grouped.replace(',', "."), CITY), &[".thousands('.')"]);
    assert_says(
        read_map("a.csv", grouped.replace("8,000", "8,5"), |file| CITY(file).thousands(',')),
        &["not of type `u32`"],
    );

    assert_says(
        read_map("a.csv", "k;v\na;1,5", |file| file.value("v").value_type("f32")),
        &[".decimal_comma(true)"],
    );
    let comma = read_map("a.csv", "k;v\na;1,5", |file| {
        file.value("v").value_type("f32").decimal_comma(true)
    });
    assert!(comma.unwrap().contains("/* 1.5 */"));
}

#[test]
fn mistakes_give_the_file_the_line_and_the_key() {
    let cases: [(&str, &[&str]); 6] = [
        (
            "city name,code,note\nRome,1,\"a\nb\"\n\nOslo,2,\nOslo,3,\n",
            &["a.csv:5 and ", "a.csv:6: duplicate key \"Oslo\""],
        ),
        ("town,zip\nOslo,1\n", &["a.csv:1", "no column \"city name\"", "\"town\", \"zip\""]),
        ("city name,code\nOslo,1,000\n", &["a.csv:2", "\"Oslo\"", "3 cells, and not 2"]),
        ("city name,code\nOslo\n", &["a.csv:2", "column 2"]),
        ("city name,code\nOslo,1\n\"Rome,2\nBern,3\n", &["a.csv:3", "quote"]),
        ("city name,code,Code ,code\nOslo,1,2,3\n", &["columns 2 and 4"]),
    ];
    for (text, parts) in cases {
        assert_says(read_map("a.csv", text, CITY), parts);
    }
    assert_says(
        read_set("a.json", "{\"a\": 1,\n \"\\u0061\": 2}", PLAIN),
        &["a.json:1:2 and ", "a.json:2:2: duplicate key \"a\""],
    );
    assert_says(read_map("a.json", "{\"a\": null}", PLAIN), &["a.json:1:2", "\"a\"", "null"]);
    assert_says(read_map("a.json", "// note\n{}", PLAIN), &["a.json:1:1"]);
    assert_says(read_set("a.json", "[".repeat(100_000), PLAIN), &["a.json:1:"]);
    assert_says(
        read_set("a.txt", "16\n0x10\n", |file| file.key_type("u8")),
        &["a.txt:1 and ", "a.txt:2: duplicate"],
    );
}

#[test]
fn bad_options_are_refused_and_hints_can_be_pasted() {
    generate("a.csv", "k,v\na,1'000", "--key k --value v --value-type u32")
        .fails(r"--thousands ''\'''");
    generate("a.txt", "a", "--crate-path fn").fails("fn");
    generate("a.txt", "a", "--visibility pub(foo)").fails("pub(foo)");
}

#[test]
fn messages_name_the_limit_the_type_and_what_cannot_be_seen() {
    generate("a.csv", ",".repeat(300_000), NUMBERED).fails("250000 cells");
    generate("a.csv", "a,b\n".repeat(70) + &"x,".repeat(300_000), NUMBERED).fails("a.csv:71");
    generate("a.json", format!("[[{}0]]", "0,".repeat(300_000)), "--key 1").fails("250000 fields");
    for pointer in ["/a/01", "/a/+1", "/~2", "/~"] {
        generate(
            "a.json",
            r#"{"a": [[], ["x"]], "~2": [], "~": []}"#,
            &format!("--records {pointer}"),
        )
        .fails("the pointer");
    }
    generate("a.txt", "ZZ", "--key-type char --key-radix 16").fails("not of type `char`");
    generate("a.txt", "123456789", "--key-type char --key-radix 16").fails("`char`");
    for text in ["[{\"a\u{202e}b\": 1}]", "[[[\"\u{202e}\"]]]"] {
        let errors = generate("a.json", text, "").errors;
        assert!(errors.contains("202e") && !errors.contains('\u{202e}'), "{errors}");
    }
}

#[test]
fn a_file_past_the_limit_is_refused_unread() {
    let sparse = tempfile::NamedTempFile::new().unwrap();
    sparse.as_file().set_len(3 << 30).unwrap();
    assert!(DataFile::new(sparse.path()).read_set().unwrap_err().to_string().contains("2 GiB"));
}
