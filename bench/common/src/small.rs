//! Small tables, cut from the gathered sets.

use crate::sets::{Group, KeySet, KeyType};

const SIZES: [usize; 4] = [4, 8, 16, 30];

/// Tables that people write by hand seldom have longer keys.
const LONGEST: usize = 32;

/// Each set of strings gives the next of the [`SIZES`] in evenly spaced keys: once as they are, and
/// once in any case.
pub fn tables(sets: &[KeySet]) -> Vec<KeySet> {
    let sets = sets.iter().filter(|set| set.key_type == KeyType::Text && !set.ignores_case);
    let cut = |(set, size): (&KeySet, usize)| {
        let keys = Vec::from_iter(set.keys.iter().filter(|key| key.len() <= LONGEST));
        let spaced = keys.iter().step_by((keys.len() >= size).then(|| keys.len() / size)?);
        let keys = spaced.take(size).map(|&key| key.clone()).collect();
        let exact =
            KeySet { group: Group::Small, ..KeySet::new(&format!("{size} of {}", set.name), keys) };
        let any_case = exact.in_any_case(Vec::new(), String::new());
        Some([exact, any_case])
    };
    sets.zip(SIZES.into_iter().cycle()).filter_map(cut).flatten().collect()
}
