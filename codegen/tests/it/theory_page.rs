//! `docs/theory.md`: its picture is of a real table, and its links lead to the code.

use std::fs;
use std::path::Path;

use fks_codegen::__private::{KeyTable, Options};
use fks_codegen::{Family as Choice, Sizing, Strategy, ToKey};
use fks_runtime::__private::Classic;
use fks_runtime::family::{CarterWegman, Family};

const PAGE: &str = include_str!("../../../docs/theory.md");
const PORTS: [u16; 8] = [22, 25, 53, 80, 110, 143, 443, 993];

/// The two steps of a lookup.
struct Steps {
    bucket: usize,
    /// Within the bucket's own table.
    slot: usize,
}

fn start(table: &Classic<'_>, bucket: usize) -> usize {
    table.starts.get(bucket) as usize
}

fn slots(table: &Classic<'_>, bucket: usize) -> usize {
    start(table, bucket + 1) - start(table, bucket)
}

/// Also gives the key that the runtime compares the query with.
fn follow(table: &Classic<'_>, port: u16) -> (Steps, u16) {
    let key = table.functions.reduce(|sink| sink(port.into()));
    let bucket = table.functions.first_level::<CarterWegman>(table.buckets).hash(key);
    let (draw, size) = (table.draws.get(bucket as usize), slots(table, bucket as usize) as u32);
    let slot = table.functions.second_level::<CarterWegman>(bucket, draw, size).hash(key) as usize;
    (Steps { bucket: bucket as usize, slot }, PORTS[table.row::<CarterWegman>(key)])
}

fn subscript(digit: usize) -> char {
    char::from_u32(u32::from('₀') + digit as u32).unwrap()
}

fn picture(table: &Classic<'_>, queries: [u16; 2]) -> String {
    let mut lines = vec!["       bucket  keys  draws     its own table, of keys² slots".to_owned()];
    for bucket in 0..table.buckets as usize {
        let key_in = |slot| {
            let is_here = |&port: &u16| matches!(follow(table, port).0, it if (it.bucket, it.slot) == (bucket, slot));
            PORTS.into_iter().find(is_here)
        };
        let keys = Vec::from_iter((0..slots(table, bucket)).map(key_in));
        let cell = |key: &Option<u16>| {
            format!(" {:>3} │", key.map_or(String::new(), |key| key.to_string()))
        };
        let (count, draws) = (keys.iter().flatten().count(), table.draws.get(bucket));
        let stem = match bucket {
            0 => "     ┌─▶",
            3 => " h ──┼─▶",
            7 => "     └─▶",
            _ => "     ├─▶",
        };
        let cells = String::from_iter(keys.iter().map(cell));
        lines.push(match count {
            0 => format!("{stem}  {bucket}      0"),
            _ => format!(
                "{stem}  {bucket}      {count}     {draws}   h{} ─▶ │{cells}",
                subscript(bucket)
            ),
        });
    }
    lines.push(String::new());
    for query in queries {
        let (Steps { bucket, slot }, stored) = follow(table, query);
        let (outcome, function) =
            (if stored == query { "a hit" } else { "a miss" }, subscript(bucket));
        lines.push(format!(
            "get({query}):  h({query}) = {bucket},  h{function}({query}) = {slot},  and that slot holds {stored}: {outcome}"
        ));
    }
    lines.join("\n")
}

#[test]
fn the_picture_is_what_the_generator_builds() {
    let (strategy, sizing, family) = (Strategy::Fks, Sizing::Textbook, Choice::CarterWegman);
    let options = Options { strategy, sizing, family, ..Options::default() };
    let built = KeyTable::within_limits(&PORTS.map(|port| port.__fks_to_key()), &options).unwrap();
    let table = built.classic().unwrap();
    let (picture, slots) = (picture(&table, [53, 465]), start(&table, PORTS.len()));
    assert!(PAGE.contains(&format!("```text\n{picture}\n```")), "\n{picture}");
    assert!(PAGE.contains(&format!("Σnᵢ² is {slots}")), "{slots}");
}

#[cfg(unix)]
#[test]
fn the_report_is_what_its_command_prints() {
    let (command, rest) = PAGE.split_once("```sh\n").unwrap().1.split_once('\n').unwrap();
    let outcome = crate::folder::Folder::with("unused", "").shell(command);
    assert!(
        rest.starts_with(&format!("```\n```text\n{}```", outcome.printed)),
        "{}",
        outcome.printed
    );
}

/// A link's title names the test that it stands for.
#[test]
fn each_link_leads_to_its_file_and_test() {
    let links = Vec::from_iter(PAGE.lines().filter_map(|line| Some(line.split_once("]: ../")?.1)));
    for link in &links {
        let (file, test) = link.split_once(' ').unwrap_or((link, ""));
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(file);
        let code = fs::read_to_string(path).expect(file);
        assert!(
            test.is_empty() || code.contains(&format!("fn {}(", test.trim_matches('"'))),
            "{link}"
        );
    }
    assert!(links.len() > 20);
}
