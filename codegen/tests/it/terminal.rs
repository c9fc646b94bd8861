//! What the command shows where standard error is a terminal.
#![cfg(unix)]

use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::thread;

use rustix::pty::{self, OpenptFlags};

use crate::folder::Folder;

/// The last line on a pseudo-terminal, after any spinner.
fn last_line(folder: &Folder, arguments: &str) -> String {
    let screen = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    pty::grantpt(&screen).and_then(|()| pty::unlockpt(&screen)).unwrap();
    let name = pty::ptsname(&screen, Vec::new()).unwrap();
    let mut terminal = File::options().write(true).open(name.to_str().unwrap()).unwrap();
    // A terminal holds little, so it is read while the command writes.
    let reader = thread::spawn(|| {
        let (mut screen, mut shown) = (BufReader::new(File::from(screen)), Vec::new());
        screen.read_until(0, &mut shown).unwrap();
        String::from_utf8(shown).unwrap()
    });
    folder.run(arguments, |command| command.stderr(terminal.try_clone().unwrap()));
    // A terminal has no end of file, so a mark stands for it.
    terminal.write_all(b"\0").unwrap();
    let shown = reader.join().unwrap();
    let last = shown.trim_end_matches(['\0', '\r', '\n']).rsplit(['\r', '\n']).next().unwrap();
    last.trim_start_matches("\x1b[2K").to_owned()
}

#[test]
fn generate_ends_with_the_number_of_entries_the_first_and_the_last() {
    let long = format!("{},\"\x1b[31m\u{202e}\n\"", "k".repeat(500));
    let cut = format!(r#"1 entry, "{}… => "\x1b[31m\u{{202e}}\n""#, "k".repeat(29));
    let cases = [
        (
            "aa,Afar\nel,ελ\nzu,Zulu",
            "--value 2",
            r#"3 entries, from "aa" => "Afar" to "zu" => "Zulu""#,
        ),
        ("el,ελ", "--value 2 --pack-values --standalone", r#"1 entry, "el" => "ελ""#),
        ("b\na\nb", "--duplicates last -o a.rs", r#"2 entries, from "a" to "b""#),
        (
            "1000,1.5\n-7,2",
            "--value 2 --key-type i16 --value-type f32",
            "2 entries, from 1000 => 1.5 to -7 => 2.0",
        ),
        (
            "a,f(\"\x1b\")",
            "--value 2 --value-source --value-type T",
            r#"1 entry, "a" => f("\u{1b}")"#,
        ),
        ("", "--allow empty", "0 entries"),
        (&long, "--value 2", &cut),
    ];
    for (text, flags, expected) in cases {
        let command = format!("generate a.csv --no-header {flags}");
        assert_eq!(last_line(&Folder::with("a.csv", text), command.trim_end()), expected);
    }
}

#[test]
fn a_pipe_a_check_a_report_and_a_failure_show_no_entries() {
    let folder = Folder::with("a.txt", "a\nb");
    folder.fks("generate a.txt -o a.rs").silently();
    assert_eq!(last_line(&folder, "generate a.txt -o a.rs --check"), "");
    assert_eq!(last_line(&folder, "report a.txt"), "");
    assert!(last_line(&folder, "generate a.txt -o missing/a.rs").starts_with("error"));
}
