// The part of a scratch program that times its tables: first ours, and then the forms of phf.

#[inline(always)]
fn pass<K: Copy>(keys: &[K], name_of: impl Fn(K) -> Option<&'static str>) -> usize {
    let mut sum = 0;
    for &key in keys {
        if let Some(name) = name_of(key) {
            sum += name.len() + name.bytes().next_back().map_or(0, usize::from);
        }
    }
    sum
}

fn race<K: Copy>(field: &str, rows: &[(K, &'static str)], passes: [fn(&[K]) -> usize; 3]) {
    let queries = common::streams::drawn(rows, 131_072);
    let (keys, expected) = (Vec::from_iter(queries.iter().map(|row| row.0)), pass(&queries, |row| Some(row.1)));
    let time = |at: usize| {
        let start = std::time::Instant::now();
        assert_eq!(std::hint::black_box(passes[at])(&keys), expected);
        Ok(start.elapsed())
    };
    let times = common::rounds::medians(3, 31, time).unwrap();
    let [ours, phf] = [times[0], times[1].min(times[2])].map(|time| time / keys.len() as f64);
    println!("| {}, by {field} ({}) | {ours:.1} | {phf:.1} | {:.2} |", TITLE.0, TITLE.1, phf / ours);
}
