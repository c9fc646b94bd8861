//! Finding the header and the columns.

use super::builder::{read_set, set_of};
use crate::expect::{generate, set, table};

#[test]
fn columns_by_number_need_a_word_on_the_header() {
    for (text, flags) in [
        ("aa,Afar\nzu,Zulu", "--value 2"),
        ("k,2020\nNO,5", "--value 2 --value-type u32"),
        ("a\nb", ""),
    ] {
        generate("a.csv", text, flags)
            .fails("add `--header` if it does, or `--no-header` if it is data");
    }
    assert_eq!(read_set("a.csv", "a,b\nc,d\n", |file| file.header(false)), set_of(&["a", "c"]));
    assert_eq!(read_set("a.csv", "a,b\nc,d\n", |file| file.header(true).key(2)), set_of(&["d"]));
    generate("a.txt", "term\na\nb", "--header --format list").gives(&set(&["a", "b"])).silently();
    generate("a.csv", "k,v\na,x", "--key k --no-header").fails("without a header");
    generate("a.csv", "a,x\nb,y", "--value 3 --no-header").fails("end before column 3");
}

#[test]
fn a_column_can_run_to_the_end_of_the_row() {
    let files = [
        (
            "code name\nNZ  New  Zealand \nNO Norway",
            "--delimiter whitespace --key code --value 2-",
            "NZ => New  Zealand | NO => Norway",
        ),
        (
            " 1 2\t\tsky blue # a note\n4 5 red",
            "--delimiter whitespace --no-header --key 3- --value 1 --comment #",
            "sky blue => 1 | red => 4",
        ),
        ("a,x,y,\nb,\"1,2\"", "--no-header --value 2-", "a => x,y, | b => 1,2"),
        ("a,x,y,,\nb,z,,", "--no-header --value 2-", "a => x,y | b => z"),
        ("a=YWI=\nb=YQ==", "--no-header --delimiter = --value 2-", "a => YWI= | b => YQ=="),
    ];
    for (text, flags, entries) in files {
        generate("a.txt", text, flags).gives(&table(entries)).silently();
    }
}

#[test]
fn a_dash_after_a_name_does_not_pass_for_the_rest_of_the_row() {
    generate("a.csv", "k,v,w\na,x,y", "--value v-").fails("write `--value 2-`");
    for (text, column) in [("k,Rh-,w\na,x,y", "rh-"), ("k,v w,u\na,x,y", "v-w")] {
        generate("a.csv", text, &format!("--value {column}")).gives(&table("a => x")).silently();
    }
}

#[test]
fn a_missing_name_is_shown_beside_those_of_the_header() {
    generate("a.csv", "Title\nk;v\na;x\nb;y", "--key code")
        .fails(r#"a.csv:2: there is no column "code"; those present are "k", "v""#);
}
