//! The `fks` command.

use std::fs;
use std::time::SystemTime;

use crate::folder::{Folder, Outcome};

const CITIES: &str = "city,code\nOslo,1\nRome,2\n";
const GENERATE: &str = "generate cities.csv --key city --value code --value-type u32 --name CITIES";

#[test]
fn the_output_says_how_to_make_it_again() {
    let folder = Folder::with("cities.csv", CITIES);
    let first = folder.fks(&format!("{GENERATE} --seed 7 --ignore-ascii-case --family matrix"));
    assert!(
        first.printed.contains("pub static CITIES: ::fks::Map<&str, u32, ::fks::family::Matrix>")
    );
    assert!(first.printed.contains("IgnoreAscii") && first.errors.is_empty(), "{}", first.errors);
    let recipe = first.printed.lines().nth(1).unwrap().strip_prefix("//     fks ").unwrap();
    assert_eq!(folder.fks(recipe).printed, first.printed);
}

#[test]
fn a_file_is_written_whole_and_only_when_it_changes() {
    let folder = Folder::with("cities.csv", CITIES);
    let (write, check, output) = (
        format!("{GENERATE} -o out.rs"),
        format!("{GENERATE} -o out.rs --check"),
        folder.path("out.rs"),
    );
    assert!(!folder.fks(&check).succeeded && !output.exists());
    assert!(folder.fks(&write).succeeded && folder.fks(&check).succeeded);
    let code = fs::read_to_string(&output).unwrap();
    assert_eq!(code, folder.fks(GENERATE).printed);

    fs::write(&output, code.replace('\n', "\r\n")).unwrap();
    fs::File::options()
        .append(true)
        .open(&output)
        .unwrap()
        .set_modified(SystemTime::UNIX_EPOCH)
        .unwrap();
    assert!(folder.fks(&check).succeeded && folder.fks(&write).succeeded);
    fs::write(folder.path("cities.csv"), format!("{CITIES}Oslo,3\n")).unwrap();
    assert!(folder.fks(&write).errors.contains("cities.csv:2 and cities.csv:4: duplicate"));
    fs::write(folder.path("cities.csv"), format!("{CITIES}Bern,3\n")).unwrap();
    assert!(folder.fks(&check).errors.contains("out.rs is stale"));
    assert_eq!(output.metadata().unwrap().modified().unwrap(), SystemTime::UNIX_EPOCH);

    assert!(folder.fks(&write).succeeded && folder.fks(&check).succeeded);
    assert_eq!(fs::read_dir(folder.path(".")).unwrap().count(), 2);
}

#[test]
fn the_data_file_is_never_the_output() {
    let folder = Folder::with("cities.csv", CITIES);
    assert!(!folder.fks(&format!("{GENERATE} -o ./cities.csv")).succeeded);
    assert_eq!(fs::read_to_string(folder.path("cities.csv")).unwrap(), CITIES);
}

#[test]
fn standard_input_and_integer_keys() {
    let folder = Folder::with("ports", "22\n0x1BB\n");
    let input = fs::File::open(folder.path("ports")).unwrap();
    let code = folder.run("generate - --key-type u16", |command| command.stdin(input)).printed;
    assert!(code.contains("static TABLE: ::fks::Set<u16>") && code.contains("443u16"), "{code}");
}

#[cfg(unix)]
#[test]
fn a_file_name_stays_in_the_comment_and_loses_its_folder() {
    let name = "a\nfn evil() {}\r*\u{202e}.txt";
    let (folder, elsewhere) = (Folder::with(name, "word\n"), Folder::with("other", ""));
    let code =
        elsewhere.run("generate --name WORDS", |command| command.arg(folder.path(name))).printed;
    assert_eq!(
        code.lines().nth(1),
        Some(r"//     fks generate $'a\nfn evil() {}\r*\xe2\x80\xae.txt' --name WORDS")
    );
}

#[test]
fn doubts_are_warnings_that_name_a_flag() {
    let folder = Folder::with("words.csv", "word\n a\nb \n");
    let Outcome { succeeded, errors, .. } = folder.fks("generate words.csv");
    assert!(
        succeeded
            && errors.contains("words.csv:1: this row is taken as the header")
            && errors.contains("`--no-header`")
    );
    assert!(
        errors.contains("words.csv:2: trimmed the spaces around \" a\"")
            && errors.contains("and 1 more")
            && errors.contains("`--keep-spaces`")
    );
    assert_eq!(folder.fks("generate words.csv --header --keep-spaces").errors, "");
}

#[test]
fn report_and_help() {
    let folder = Folder::with("words.txt", "a\nb\nc\n");
    let report = folder.fks("report words.txt --strategy fks --sizing textbook").printed;
    assert!(report.contains("fks, textbook") && report.contains("(bound 12)"), "{report}");
    assert!(folder.fks("generate --help").printed.contains("Examples:"));
    assert!(
        folder
            .fks("report words.txt --strategy best")
            .errors
            .contains("`auto`, `quadratic`, `fks`")
    );
}

/// Each recipe is a block with a file, then a block with its command.
#[cfg(unix)]
#[test]
fn the_recipes_in_the_docs_work() {
    let docs =
        fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/files.md")).unwrap();
    let expected: [(&str, &[&str]); 7] = [
        ("len: 2,", &["Map<&str, u32>", "5_550_000", "34_200_000"]),
        ("len: 2,", &["Map<u16, str>", "4318u16", "NVIDIA Corporation"]),
        ("len: 2,", &["Map<char, &[char]>", "&['a']", "&['s', 's']"]),
        ("len: 2,", &["\"22/tcp\"", "\"53/tcp\""]),
        ("len: 2,", &["ghost white", "248,", "255,"]),
        ("len: 2,", &["Map<&str, str>", "NO", "Norway", "Peru"]),
        ("len: 2,", &["Map<u16, &str>", "\"Continue\"", "\"OK\""]),
    ];
    let docs = docs.replace("\r\n", "\n");
    let recipes = Vec::from_iter(docs.split("```text\n").skip(1));
    assert_eq!(recipes.len(), expected.len());
    for (recipe, (len, parts)) in recipes.into_iter().zip(expected) {
        let (text, rest) = recipe.split_once("```\n```sh\n").unwrap();
        let command = rest.lines().next().unwrap();
        let name =
            command.split(' ').find(|word| word.contains('.') || *word == "services").unwrap();
        let outcome = Folder::with(name, text).shell(command);
        let is_whole = parts.iter().chain([&len]).all(|part| outcome.printed.contains(part));
        assert!(is_whole, "{}{}", outcome.errors, outcome.printed);
        assert_eq!(outcome.errors.lines().count(), usize::from(command.contains("--skip-invalid")));
    }
}

#[test]
fn values_can_be_packed() {
    let folder = Folder::with("a.csv", "k,v\nhtm,text/html\nquote,\"\"\"// \"\n");
    let entries = [("htm", "text/html"), ("quote", "\"// ")];
    let expected = fks_codegen::MapBuilder::packed().entries(entries).to_static("A").unwrap();
    assert!(folder.fks("generate a.csv --value v --pack-values").printed.ends_with(&expected));
    let mut file = fks_codegen::DataFile::new(folder.path("a.csv"));
    assert_eq!(
        file.value("v").pack_values(true).read_map().unwrap().to_static("A").unwrap(),
        expected
    );

    assert!(
        folder.fks("generate a.csv --value v --value-type str").printed.contains("Map<&str, &str>")
    );
    assert!(
        folder
            .fks("generate a.csv --value v --pack-values --value-type u8")
            .errors
            .contains("only strings")
    );
    assert!(folder.fks("generate a.csv --key k --pack-values").errors.contains("--value"));
}

#[test]
fn only_the_values_of_chosen_entries_are_packed() {
    let folder = Folder::with("a.csv", "k,v\nc,dropped\nb,same\nc,kept\n");
    let mut file = fks_codegen::DataFile::new(folder.path("a.csv"));
    file.value("v").pack_values(true).duplicates(fks_codegen::Duplicates::Last);
    let chosen = file.read_map().unwrap().entry("a", "same").sorted().to_static("A").unwrap();
    let entries = [("a", "same"), ("b", "same"), ("c", "kept")];
    assert_eq!(chosen, fks_codegen::MapBuilder::packed().entries(entries).to_static("A").unwrap());
}

#[cfg(unix)]
#[test]
fn the_output_replaces_neither_the_input_nor_a_link() {
    let folder = Folder::with("words", "a\n");
    let input = fs::File::open(folder.path("words")).unwrap();
    folder
        .run("generate - --name T -o words", |command| command.stdin(input))
        .fails("replace the data");
    assert_eq!(fs::read_to_string(folder.path("words")).unwrap(), "a\n");

    std::os::unix::fs::symlink("target.rs", folder.path("link.rs")).unwrap();
    folder.fks("generate words --name T -o link.rs").silently();
    assert!(folder.path("link.rs").is_symlink() && folder.path("target.rs").is_file());
}

#[test]
fn a_check_with_other_options_shows_the_recorded_command() {
    let (folder, recorded) = (Folder::with("a.txt", "a"), "generate a.txt --ignore-ascii-case");
    folder.fks(&format!("{recorded} -o out.rs")).silently();
    folder.fks("generate a.txt -o out.rs --check").fails(&format!("\n    fks {recorded}\n"));
    fs::write(folder.path("a.txt"), "b").unwrap();
    folder.fks(&format!("{recorded} -o out.rs --check")).fails("is stale; run this command");
}
