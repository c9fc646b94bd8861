//! The flags of a command line, and those that a message advises.

/// A flag and its value, if it takes one.
pub type Flag = Vec<String>;

pub fn flags(text: &str) -> Vec<Flag> {
    let unquoted = |word: &str| word.replace(r"\'", "\0").replace('\'', "").replace('\0', "'");
    let flag = |flag: &str| match flag.split_once([' ', '=']) {
        Some((name, value)) => vec![format!("--{name}"), unquoted(value)],
        None => vec![format!("--{}", flag)],
    };
    format!(" {text}").split(" --").skip(1).map(flag).collect()
}

/// The flags with a hinted one, less any that it replaces.
pub fn following(given: &[Flag], hint: Flag) -> Vec<Flag> {
    let topic = |flag: &Flag| flag[0].replace("no-header", "header").replace("-lines", "");
    let is_by_name =
        |flag: &Flag| flag.get(1).is_some_and(|value| value == "key" || value == "value");
    let mut kept = Vec::from_iter(
        given.iter().filter(|flag| topic(flag) != topic(&hint) || flag[0] == "--allow").cloned(),
    );
    if hint[0] == "--no-header" && kept.iter().any(is_by_name) {
        kept.retain(|flag| !is_by_name(flag));
    }
    [kept, vec![hint]].concat()
}

/// The flags that a message names, in order.
pub fn hints(message: &str) -> impl Iterator<Item = Flag> {
    let quoted = message.split('`').skip(1).step_by(2);
    quoted.filter(|quoted| quoted.starts_with("--")).map(|hint| flags(hint).remove(0))
}

/// Whether a hint leaves its number to the user.
pub fn is_open(hint: &Flag) -> bool {
    hint == &["--skip-rows"] || hint == &["--skip-last"]
}

/// The flags, less the one that a message's first cure stands in for.
pub fn kept(given: &[Flag], message: &str) -> Vec<Flag> {
    let first_cure = message.split("; ").find(|cure| cure.contains("`--")).unwrap_or_default();
    let replaced = first_cure.split_once(" instead of ").and_then(|(_, rest)| hints(rest).next());
    given.iter().filter(|&flag| Some(flag) != replaced.as_ref()).cloned().collect()
}
