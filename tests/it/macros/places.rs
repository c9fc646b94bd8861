//! `perfect_match!` on places, where it takes more than `match` does or must draw no lint.

use fks::perfect_match;

use crate::harness::scratch::{Action, Scratch};

struct Parser<'a> {
    word: &'a str,
    rest: Vec<&'a str>,
}

impl Parser<'_> {
    fn eat(&mut self) -> bool {
        self.rest.pop().map(|next| self.word = next).is_some()
    }

    fn eat_after(&mut self, word: &str) -> bool {
        !word.is_empty() && self.eat()
    }
}

#[test]
fn a_guard_may_change_a_copied_place_and_the_arm_gets_the_old_value() {
    let mut number = 1;
    let old = perfect_match!(match number {
        1 if std::mem::replace(&mut number, 7) == 0 => 0,
        other => other,
    });
    assert_eq!([old, number], [1, 7]);

    let mut parser = Parser { word: "a", rest: vec!["d", "c", "b"] };
    let found = [(); 4].map(|()| {
        perfect_match!(match { parser.word } {
            "b" if !parser.eat() => "never",
            word @ "a" if parser.eat_after(word) => word,
            word if word == "c" && parser.eat() => word,
            word => word,
        })
    });
    assert_eq!(found, ["a", "b", "c", "d"]);
}

#[test]
fn a_guard_cannot_assign_to_a_string_that_an_arm_binds() {
    for guard in [r#""a" if { word = "b"; false }"#, r#"x if { word = "b"; x == "" }"#] {
        let arms = format!("match word {{ {guard} => 0, other => other.len() }}");
        let statements = format!(r#"let mut word = "a"; fks::perfect_match!({arms});"#);
        assert!(
            Scratch::program("assigns", "", &statements)
                .outcome(Action::Run)
                .mentions("cannot assign")
        );
    }
}

#[test]
fn one_arm_can_tell_the_next_its_types() {
    let mut stack = Vec::new();
    for word in ["(", "x", ")", "."] {
        perfect_match!(match word {
            "(" if stack.len() < 9 => stack.push(String::new()),
            ")" => stack.last_mut().unwrap().push(')'),
            "." if stack.last().is_some_and(|top| top.ends_with(')')) => stack.push(".".into()),
            other => stack[0].push_str(other),
        });
    }
    assert_eq!(stack, ["x)", "."]);
    let bytes = |word| {
        perfect_match!(match word {
            own @ "own" => str::as_bytes(own),
            "a" => b"a",
            "b" => b"bb",
            _ => b"",
        })
    };
    assert_eq!(bytes("b"), b"bb");
}

#[test]
fn a_guard_may_change_any_place_that_no_arm_binds() {
    let mut text = String::from("a");
    let arm = perfect_match!(match text {
        "a" if text.pop().is_none() => 1,
        "a" => 2,
        _ => 3,
    });
    assert_eq!((arm, text.as_str()), (2, ""));
}

#[test]
fn a_packed_field_can_have_a_guard() {
    #[repr(C, packed)]
    struct Header(u8, &'static str, u32);
    let headers = [Header(0, "long", 7)];
    let header = &headers[0];
    let text = perfect_match!(match { header.1 } {
        "a" => "",
        long if long.len() > 3 => long,
        _ => "short",
    });
    let number = perfect_match!(match headers[0].2 {
        1 => header.0.into(),
        odd if odd % 2 == 1 => odd,
        _ => 0,
    });
    assert_eq!((text, number), ("long", 7));
}

#[test]
fn places_of_no_known_type_or_size() {
    let length = |word| {
        perfect_match!(match word {
            "a" => 0,
            other => str::len(other),
        })
    };
    let (bytes, mut owned) = (&b"ab"[..], *b"cd");
    let is_known = perfect_match!(match *bytes {
        b"ab" => true,
        _ => false,
    });
    let unique = &mut owned[..];
    perfect_match!(match unique {
        b"ab" => {}
        other => other.reverse(),
    });
    assert_eq!((length("long"), is_known, &owned), (4, true, b"dc"));
}

#[test]
fn a_name_counts_as_used_in_the_guard_or_in_the_body() {
    let (word, other) = (String::from("b"), String::from("b"));
    let found = perfect_match!(match word {
        "a" => String::new(),
        empty if empty.is_empty() => {
            other
        }
        never if other.is_empty() => never,
        mut same if same == other => {
            same.push('!');
            same
        }
        _ => word,
    });
    assert_eq!(found, "b!");
}

#[test]
fn an_arm_can_wait_in_a_future_that_is_sent() {
    fn is_send(_: impl Send) {}
    is_send(async {
        let pair = (String::new(), 1);
        perfect_match!(match pair.0 {
            "a" => async { 1 }.await,
            word if async { word.is_empty() }.await => async { word.len() }.await,
            _ => pair.1,
        })
    });
}

#[test]
fn a_macro_in_a_guard_may_change_a_copied_variable() {
    let (mut rest, mut letter) = ("x".chars(), '\\');
    macro_rules! advance {
        () => {{
            letter = rest.next().unwrap();
            letter
        }};
    }
    let old = perfect_match!(match letter {
        '\\' if advance!() == 'n' => '\n',
        other => other,
    });
    assert_eq!([old, letter], ['\\', 'x']);
}

#[test]
fn a_constant_in_lower_case_is_read_as_a_variable_is() {
    #[allow(non_upper_case_globals)]
    const mode: &str = "fast";
    let is_fast = perfect_match!(match mode {
        "fast" => true,
        _ => false,
    });
    let other = perfect_match!(match mode {
        "slow" => "",
        other => other,
    });
    assert_eq!((is_fast, other), (true, "fast"));
}

#[test]
fn a_place_may_have_a_name_that_a_later_edition_reserves() {
    let main = r#"struct State { gen: String }
        fn main() {
            let (gen, state) = (String::from("a"), State { gen: "b".into() });
            let a = loop {
                break fks::perfect_match!(match gen { x if { if x == "" { continue } true } => x, x => x });
            };
            let b = loop {
                break fks::perfect_match!(match state.gen { x if { if x == "" { continue } true } => x, x => x });
            };
            assert_eq!(a + &b, "ab");
        }"#;
    Scratch::new("reserved", 2021, "fks", main).assert_silent(Action::Run);
}
