//! JSON and JSON Lines.

use fks_codegen::SetBuilder;

use super::builder::{CITY, Options, PLAIN, as_saved, cities, read_map, read_set, set_of};
use crate::expect::{generate, set, texts};

#[test]
fn every_form_of_json() {
    let forms: [(&str, Options); 4] = [
        ("{\n\"Z\\u00fcrich #1\": 8000,\n\"New York\": \"10\"}\n", |file| file.value_type("u32")),
        (
            r##"[{"City_Name": "Zürich #1", "code": 8000}, {"code": 10, "city name": "New York", "x": []}]"##,
            CITY,
        ),
        (r##"[["Zürich #1", 8000], ["New York", 10]]"##, |file| file.value(2).value_type("u32")),
        (r##"{"Zürich #1": {"code": 8000}, "New York": {"code": 10}}"##, |file| {
            file.value("code").value_type("u32")
        }),
    ];
    for (text, options) in forms {
        for bytes in as_saved(text) {
            assert_eq!(read_map("a.json", bytes, options), cities(), "{text}");
        }
    }
    assert_eq!(read_set("no extension", r#"["a", " b "]"#, PLAIN), set_of(&["a", " b "]));
    let widest = read_set("a.json", format!("[{}]", u128::MAX), |file| file.key_type("u128"));
    assert_eq!(widest, SetBuilder::new().entry(u128::MAX).to_static("T"));
}

#[test]
fn json() {
    generate("a.jsonl", "{\"id\":\"a\"}\n{\"id\":\"b\"}", "--key id")
        .gives(&set(&["a", "b"]))
        .silently();
    generate("a.jsonl", "{\"id\":\"a\"}\n{\"id\":\"b\"}", "").fails("--key id");
    generate("a.json", r#"{"a":true}"#, "").fails("--value-type bool");
    generate("a.json", r#"[{"first name":"a"}]"#, "").fails("--key 'first name'");
    let records = Vec::from_iter((0..5000).map(|at| format!(r#"{{"id":"k{at}"}}"#))).join(",");
    let nested = format!(r#"{{"rows":[{records}]}}"#);
    generate("a.json", &nested, "--key id").fails("--records /rows");
    assert!(generate("a.json", &nested, "--key id --records /rows").printed.contains("len: 5000"));
}

#[test]
fn a_json_number_is_a_number() {
    let whole = SetBuilder::new().entries([1000, 15, -12, 100, 0]).to_static("T").unwrap();
    generate("a.json", "[1e3, 1.5E+1, -120e-1, 100.000, -0.0]", "--key-type i32 --thousands .")
        .gives(&whole)
        .silently();
    let flags = "--value-type f64 --thousands . --decimal-comma";
    generate("a.json", r#"{"a": 1.125, "b": "1.125,5"}"#, flags)
        .gives("/* 1.125 */")
        .gives("/* 1125.5 */");
    generate("a.json", "[1.125]", "--key-type u32 --thousands .").fails("whole number");
    generate("a.json", "[1e99999999999]", "--key-type u32").fails("out of range");
    generate("a.json", "[10]", "--key-type u8 --key-radix 16").fails("\"10\" is a JSON number");
}

#[test]
fn a_pointer_reaches_into_each_record() {
    let table = texts(&[("a", "x")]);
    let files = [
        ("a.json", r#"[{"k":"a","n":{"en":"x"}}]"#, "--key k --value /n/en"),
        ("a.json", r#"{"a":{"n":["w","x"]}}"#, "--value /n/1"),
        ("a.jsonl", "{\"k/\":[\"a\"],\"n\":\"w\",\"/n\":\"x\"}", "--key /k~1/0 --value /n"),
    ];
    for (name, text, flags) in files {
        generate(name, text, flags).gives(&table).silently();
    }
    let flags = "--key k --value /n/en";
    let some = r#"[{"k":"a","n":{"en":"x"}},{"k":"b","n":{"de":"y"}}]"#;
    generate("a.json", some, flags).fails(r#"the names are "de""#);
    generate("a.json", some, &format!("{flags} --skip-invalid")).gives(&table).notes("skipped 1");
    generate("a.json", r#"[{"k":"a","n":{"en":"x","en":"y"}}]"#, flags).fails("stands twice");
}

#[test]
fn a_pointer_to_the_records_follows_its_standard() {
    generate("a.json", r#"[["a"], ["b"]]"#, "--records /2").fails(r#"the names are "0", "1""#);
    generate("a.json", r#"{"r": ["a"], "r": ["b"]}"#, "--records /r").fails("stands twice");
}

#[test]
fn a_field_keeps_its_name_from_record_to_record() {
    let flags = "--key k --value id --value-type u8";
    generate("a.json", r#"[{"k":"a","id":1},{"k":"b","_id":2}]"#, flags).fails(r#"no field "id""#);
    generate("a.json", r#"[{"k":"a","_id":1},{"k":"b","id":2}]"#, flags).fails(r#"no field "id""#);
    generate("a.jsonl", "{\"_id\":\"a\"}\n{\"id\":\"b\"}", "--key id --skip-invalid")
        .gives(&set(&["b"]));
    generate("a.json", r#"[{"k":"a","v":"x"},{"v":"y","k":"b"}]"#, "--key 1 --value 2")
        .gives(&texts(&[("a", "x"), ("b", "y")]))
        .silently();
    generate("a.json", r#"[{"k":"a","_id":1},{"k":"b","_id":2}]"#, flags).silently();
}

#[test]
fn only_a_member_that_holds_most_of_the_document_is_advised() {
    let names = r#"{"locale":"de","names":{"AF":"x","HK":["y","z"]}}"#;
    generate("a.json", names, "").fails("`--records /names`");
    generate("a.json", names, "--set").fails("`--records /names`");
    generate("a.json", r#"{"countries":["NO"]}"#, "").fails("`--records /countries`");
    for (text, flags) in [(names, "--records /names"), (r#"{"a":"x","b":["y","z"]}"#, "")] {
        let outcome = generate("a.json", text, flags);
        outcome.fails("`--skip-invalid`");
        assert!(!outcome.errors.contains("--records"), "{}", outcome.errors);
    }
}

#[test]
fn a_path_in_another_notation_is_shown_as_a_pointer() {
    let text = r#"[{"k":"a","name":{"common":["x"]}}]"#;
    for path in ["name.common[0]", "name/common/0"] {
        generate("a.json", text, &format!("--key k --value {path}"))
            .fails("`--value /name/common/0`");
    }
}

#[test]
fn a_trailing_comma_is_named() {
    for text in ["{\"a\":\"x\",\n}", "[\"a\",\n]", "[[\"a\"],\r\n[\"b\", ]]"] {
        let outcome = generate("a.json", text, "");
        outcome.fails("a.json:2:");
        outcome.fails("trailing comma");
    }
}

#[test]
fn comments_in_json_need_their_flag() {
    let text = "// Names\n{\n  // The first\n  \"a//b\": \"x\"\n}";
    generate("a.jsonc", text, "").fails("`--comment-lines //`");
    generate("a.jsonc", text, "--comment-lines //").gives(&texts(&[("a//b", "x")])).silently();
    generate("brackets", "[\n]\n// all", "--comment-lines //").gives(&set(&["[", "]"])).silently();
}

#[test]
fn a_mistake_has_its_line_with_any_line_end() {
    for end in ["\n", "\r\n", "\r"] {
        generate("a.json", "[\n\"é\",\n\"é\" x]".replace('\n', end), "").fails("a.json:3:6:");
        generate("a.jsonl", "\"a\"\n\n{x}".replace('\n', end), "").fails("a.jsonl:3:2:");
    }
    generate("a.jsonl", "{\"k\":\r\"a\"}\n{\"k\":\"b\"}", "--key k")
        .gives(&set(&["a", "b"]))
        .silently();
}

#[test]
fn a_file_named_as_lines_may_be_one_document() {
    for text in ["[\n{\"k\": \"a\"},\n{\"k\": \"b\"}\n]\n", r#"[{"k": "a"}, {"k": "b"}]"#] {
        generate("a.jsonl", text, "--key k").gives(&set(&["a", "b"])).silently();
    }
    generate("a.jsonl", r#"{"k": "a"}"#, "--key k").gives(&set(&["a"]));
    generate("a.jsonl", r#"["a", "x"]"#, "--value 2").gives(&texts(&[("a", "x")]));
}

#[test]
fn what_is_no_list_says_how_to_write_one() {
    generate("a.json", r#"{"a": null}"#, "--value-type &[u16]").fails("write `[]`");
    generate("a.json", r#"{"a": [1], "b": 3}"#, "--value-type &[u8]").fails("\"b\" is `3`");
}
