//! `uneven-rows` and `multiline-cells`.

use fks_codegen::Doubt::{MultilineCells, UnevenRows};

use super::{raises, reads};

#[test]
fn the_row_that_differs_is_named() {
    let files = [
        (
            "a.csv --no-header --value 2",
            "kr,Korea, South\nus,USA\npe,Peru",
            "a.csv:1: the row of \"kr\" has 3 cells, and not 2",
        ),
        ("a.csv --no-header --key 1", "us;USA\nkr;Korea;South\npe;Peru", "a.csv:2:"),
        ("a.csv --value price", "item,price,note\nsaw,40,\nlathe,1,200,", "\"lathe\" has 4"),
        ("a.csv --value price", "item,price\nlathe,1,200", "\"lathe\" has 3"),
        (
            "a.csv --value code",
            "city,zone,code,year\nLima,51,2021\nOslo,1,47,2020",
            "\"Lima\" has 3",
        ),
        ("a.csv --key name", "name\nSmith, Jo\nDoe, Al", "quote any cell that holds ','"),
        ("a.csv --header --value 2", "Source,Bank,\n\nk,v,w\na,x,y", "`--skip-rows`"),
        ("a.tsv --no-header --value 2", "if\t\tIf\ncontinue\tContinue", "`--delimiter whitespace`"),
        ("a.tsv --no-header --value 2", "if\t\tIf\nfn\t\tFn", "`--delimiter whitespace`"),
    ];
    for (command, text, part) in files {
        raises(UnevenRows, (command, text), part);
    }
    let late = String::from_iter((0..3000).map(|at| format!("k{at},x\n"))) + "a,1,200";
    raises(UnevenRows, ("a.csv --no-header --value 2", &late), "a.csv:3001:");
    reads(("a.csv --no-header --key 1", files[1].1), "--allow uneven-rows", "us | kr | pe");
}

#[test]
fn a_cell_that_goes_on_is_told_to_take_the_rest() {
    let files = [
        ("whitespace", "pe Peru\nus United States", "pe => Peru | us => United States"),
        (
            "whitespace",
            "nz\tNew Zealand\nus\tUnited States",
            "nz => New Zealand | us => United States",
        ),
        ("=", "url=http://h/?q=1\na=x", "url => http://h/?q=1 | a => x"),
    ];
    for (delimiter, text, entries) in files {
        let command = format!("a.txt --no-header --delimiter {delimiter}");
        raises(UnevenRows, (&format!("{command} --value 2"), text), "`--value 2-`");
        reads((&command, text), "--value 2-", entries);
    }
    for (text, flags) in
        [("a 1 2\nb 3 4", "--delimiter whitespace"), ("a,1,2\nb,3,4", "--list-separator ,")]
    {
        let command = format!("a.txt --no-header --value 2 --value-type &[u16] {flags}");
        raises(UnevenRows, (&command, text), "each list ends at its first item");
    }
}

#[test]
fn rows_that_only_seem_uneven() {
    let files = [
        ("a.csv --value v", "k,v\na,x,,\nb,y,,"),
        ("a.csv --value v", "k,v,\na,x,note\nb,y,"),
        ("a.csv --value v", "k,v,note\na,x\nb,y"),
        ("a.csv --value v", "\"k\",\"v\"\n\"a\",\"x\"\n\"\"\n\"b\",\"y\""),
        ("a.txt --delimiter whitespace --no-header --value 2", "a x 1\nb y 2"),
        ("a.txt --delimiter whitespace --no-header --value 2", "a  x  p\nb  y  q"),
        ("a.txt --delimiter whitespace --value v", "k v w\na x p\nb y q"),
    ];
    for file in files {
        reads(file, "", "a => x | b => y");
    }
    for text in ["a,1,x\nb,\"3,4\",y", "a\t1\tx\nb\t3,4\ty"] {
        super::run(
            ("a.txt --no-header --value 2 --value-type &[u16] --list-separator ,", text),
            "",
        )
        .silently();
    }
}

#[test]
fn a_quote_that_takes_in_rows() {
    for delimiter in ["\t", ","] {
        let text = "quot,\"\namp,&\nQUOT,\"".replace(',', delimiter);
        let file = ("a.txt --no-header --value 2", &*text);
        raises(MultilineCells, file, "a.txt:1: a quoted cell takes in");
        reads(file, "--no-quotes", "quot => \" | amp => & | QUOT => \"");
    }
    let inches = ("a.csv --value v", "k,v\na,\"wide\nb,6\"");
    raises(MultilineCells, inches, "`--no-quotes`");
    reads(inches, "--allow multiline-cells", "a => wide\nb,6");
    for cell in ["1 High St\nLeeds, UK", "one\r\n\r\ntwo"] {
        reads(("a.csv --value v", &format!("k,v\na,\"{cell}\"")), "", &format!("a => {cell}"));
    }
}
