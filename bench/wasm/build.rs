//! Writes both tables for each key set, and each stream's queries and answers as bytes.

use std::path::PathBuf;
use std::{env, fs};

use common::sets::{Group, KeyType};
use common::source;
use common::streams::{self, Order};

const QUERIES: usize = 32_768;

fn main() -> anyhow::Result<()> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let (mut code, mut cells, mut labels) = (String::new(), Vec::new(), String::new());
    for (at, set) in source::watched_sets()?.iter().enumerate() {
        let (ty, arms, is_text) = (set.rust_type(), set.arms(), set.key_type == KeyType::Text);
        let (option, suffix) =
            if set.ignores_case { ("#![ignore_ascii_case]", "_ignore_case") } else { ("", "") };
        let (query, ours, theirs) = match is_text {
            true => ("&text[first as usize..second as usize]".to_owned(), "key", "key"),
            false => (format!("first as {ty}"), "&key", "key.to_be_bytes()"),
        };
        let lookup = |name, body: String| {
            format!(
                "#[inline(always)] fn {name}_{at}(text: &[u8], first: u32, second: u32) -> Option<u32> {{ let key = {query}; {body}.copied() }}\n"
            )
        };
        code += &format!(
            "static MAP_{at}: fks::Map<{ty}, u32> = fks::perfect_map! {{ {option} {arms} }};\n"
        );
        code += &lookup("fks", format!("MAP_{at}.get({ours})"));
        code += &lookup("hashify", format!("hashify::map{suffix}!({theirs}, u32, {arms})"));
        let mut streams = streams::of(set, QUERIES);
        streams.retain(|stream| stream.mix.order() == Order::Random);
        let mut inputs = Vec::new();
        for stream in streams {
            let (mut text, mut records) = (String::new(), Vec::new());
            for (query, answer) in stream.text.iter().zip(&stream.answers) {
                let first = if is_text { text.len() as u32 } else { query.parse()? };
                text += if is_text { query } else { "" };
                records.extend(
                    [first, text.len() as u32, *answer].map(u32::to_le_bytes).as_flattened(),
                );
            }
            let [text, records] =
                [("text", text.into_bytes()), ("records", records)].map(|(kind, bytes)| {
                    let path = out.join(format!("{at}-{}.{kind}", stream.mix.name()));
                    fs::write(&path, bytes).map(|()| format!("include_bytes!({path:?})"))
                });
            inputs.push(format!("text: {}, records: {}", text?, records?));
            labels +=
                &format!("{}\t{}\t{}\n", set.name, stream.mix.name(), set.group != Group::Gathered);
        }
        code += &format!(
            "const LOOPS_{at}: [fn(&Cell) -> u32; 2] = [|cell| cell.run(fks_{at}), |cell| cell.run(hashify_{at})];\n"
        );
        cells.extend(inputs.iter().map(|input| format!("Cell {{ {input}, loops: LOOPS_{at} }}")));
    }
    code += &format!("static CELLS: &[Cell] = &[{}];\n", cells.join(",\n"));
    code += &format!(
        "#[cfg(target_arch = \"wasm32\")] #[unsafe(link_section = \"labels\")] #[used] static LABELS: [u8; {}] = {:?};\n",
        labels.len(),
        labels.as_bytes()
    );
    source::write("cells.rs", &code)
}
