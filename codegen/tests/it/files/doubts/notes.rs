//! `notes`.

use fks_codegen::Doubt::Notes;

use super::{raises, reads};

const COUNTRIES: &str = "NO => 47 | PE => 51";

#[test]
fn footnotes_are_counted() {
    let many = String::from_iter((0..300).map(|at| format!("\nNote {at},")));
    let footnotes = [
        (",\nSource: me,", 1),
        ("Source: me", 1),
        ("\"\",\"\"\n\"Notes\",\"\"\n\"\",\"\"", 1),
        ("\nNotes\nEstimates\n\n,Updated in May\n", 3),
        (&many, 300),
    ];
    for (footnotes, rows) in footnotes {
        let (text, cure) =
            (format!("code,dial\nNO,47\nPE,51\n{footnotes}"), format!("--skip-last {rows}"));
        for command in ["a.csv --key code --value dial", "a.csv --header --value 2"] {
            raises(Notes, (command, &text), &format!("`{cure}`"));
            reads((command, &text), &cure, COUNTRIES);
        }
    }
    let last = ("a.csv --value v", "k,v\na,x\nb,");
    raises(Notes, last, "`--skip-last 0`");
    reads(last, "--skip-last 0", "a => x | b => ");
    // Where the table has empty cells too, a gap sets the note apart.
    raises(Notes, ("a.csv --value v", "k,v\na,x\nb,\nc,y\nd,\n\nSource,"), "`--skip-last 1`");
}

#[test]
fn titles_above_columns_by_number_are_counted() {
    for (titles, rows) in [("Codes,\n", 1), ("Codes\n\n", 1), ("Codes\nof all\n", 2)] {
        for (flag, header) in [("--header", "code,dial\n"), ("--no-header", "")] {
            let file =
                (&*format!("a.csv {flag} --value 2"), &*format!("{titles}{header}NO,47\nPE,51"));
            raises(Notes, file, &format!("`--skip-rows {rows}`"));
            reads(file, &format!("--skip-rows {rows}"), COUNTRIES);
        }
    }
    let unnamed = ("a.csv --header --value 2", "Full name,\nAnn,x");
    raises(Notes, unnamed, "`--skip-rows 0`");
    reads(unnamed, "--skip-rows 0", "Ann => x");
}

#[test]
fn the_header_again_and_a_rule() {
    let joined = ("a.csv --key k --value v", "k,v\na,x\n\u{feff}k, v\nb,y");
    raises(Notes, joined, "a.csv:3: this row is the header again");
    reads(joined, "--allow notes", "a => x | k => v | b => y");
    raises(
        Notes,
        ("a.txt --key k --value v", "| k | v |\n|---|:-:|\n| a | x |"),
        "a.txt:2: this row is a rule",
    );
    raises(Notes, ("a.txt", "Fruit\n=====\napple"), "a.txt:2:");
}

#[test]
fn rows_that_only_resemble_notes() {
    let files = [
        ("a.csv --value v", "k,v\na,1\nb,\nc,3\nd,", "a => 1 | b =>  | c => 3 | d => "),
        ("a.csv --value v", "k,v\na,\nb,", "a =>  | b => "),
        ("a.csv --value v", "k,v\na,\nb,2", "a =>  | b => 2"),
        ("a.csv --value v", "k,v\na,1\n\nTotal,1", "a => 1 | Total => 1"),
        ("a.csv --header --value 2", ",count\napple,1", "apple => 1"),
        ("a.csv --value v", "k,v\n--,-\n===,equal\nO,---", "-- => - | === => equal | O => ---"),
        ("a.txt", "-\n--\n---\nminus", "- | -- | --- | minus"),
    ];
    for (command, text, entries) in files {
        reads((command, text), "", entries);
    }
}
