//! JSON whose entries lie among other members.

use super::{Dice, Known, table};

pub fn nested_json(dice: &mut Dice) -> Known {
    let len = 8 + dice.below(8);
    let entries = Vec::from_iter((0..len).map(|at| (format!("key {at}"), format!("value {at}"))));
    let (brackets, item, flags) = dice.pick(&[
        ("{…}", r#""KEY": "VALUE""#, "--value-type &str"),
        ("{…}", r#""KEY": {"name": "VALUE", "tags": ["a", "b"]}"#, "--value name"),
        ("[…]", r#"{"code": "KEY", "name": {"en": "VALUE"}}"#, "--key code --value name.en"),
        ("[…]", r#""KEY""#, "--set"),
    ]);
    let items = entries.iter().map(|(key, value)| item.replace("KEY", key).replace("VALUE", value));
    let mut items = Vec::from_iter(items);
    if flags.contains("&str") && dice.one_in(2) {
        items.insert(dice.below(len), r#""odd": ["y", "z"]"#.to_owned());
    }
    let mut text = brackets.replace('…', &items.join(dice.pick(&[",", ",\n    "])));
    for _ in 0..dice.below(3) {
        // Beside another collection, the names alone could be the set.
        let siblings = ["", r#""locale": "de","#, r#""version": 2,"#, r#""meta": {"by": "me"},"#];
        let sibling = dice.pick(&siblings[..if flags == "--set" { 3 } else { 4 }]);
        text = format!(r#"{{{sibling} "{}": {text}}}"#, dice.pick(&["data", "a/b"]));
    }
    let table = table(&entries, (flags != "--set").then_some("&str"));
    Known { name: "a.json", text, flags: flags.to_owned(), table, ..Known::default() }
}
