//! Writes a `perfect_map!` for each key set, and the ways to use it.

use common::source::{self, MOST_ARMS};

fn main() -> anyhow::Result<()> {
    let (mut statics, mut local, mut foreign) = (String::new(), String::new(), String::new());
    for (at, set) in source::watched_sets()?.iter().enumerate() {
        let option = if set.ignores_case { "#![ignore_ascii_case]" } else { "" };
        let (ty, key, arms) = (set.rust_type(), set.borrowed_key(), set.arms());
        statics += &format!(
            "pub static MAP_{at}: fks::Map<{ty}, u32> = fks::perfect_map! {{ {option} {arms} }};\n"
        );

        let get = |map: &str| format!("{map}.get({key}).copied()");
        local += &set.contender(at, "fks", "Get", &get(&format!("MAP_{at}")));
        local += &set.contender(at, "fks", "GetOr", &format!("Some(MAP_{at}.get_or({key}, 0))"));
        local += &format!("let map = std::hint::black_box(&MAP_{at});\n");
        local += &set.contender(at, "fks behind &Map", "Get", &get("map"));
        if set.keys.len() <= MOST_ARMS {
            let lookup =
                format!("Some(fks::perfect_match!({option} match key {{ {arms} _ => 0 }}))");
            local += &set.contender(at, "fks", "Arms", &lookup);
        }
        foreign +=
            &set.contender(at, "fks in another crate", "Get", &get(&format!("$crate::MAP_{at}")));
    }
    let list = |pushes| format!("{{ let mut all = Vec::new(); {pushes} all }}");
    let code = format!(
        "{statics}
        pub fn contenders() -> Vec<common::contender::Contender> {}
        #[macro_export]
        macro_rules! foreign_contenders {{ () => {{ {} }} }}",
        list(local),
        list(foreign),
    );
    source::write("tables.rs", &code)
}
