use fks::perfect_match;

#[test]
fn only_the_chosen_arm_runs_and_it_can_leave() {
    fn run(words: &[&str]) -> Option<Vec<u8>> {
        let mut log = Vec::new();
        'words: for word in words {
            perfect_match!(match word {
                "one" | "uno" => log.push(1),
                "skip" => continue,
                "stop" => break 'words,
                "pop" => {
                    log.pop()?;
                }
                "maybe" =>
                    if log.len() < 2 {
                        log.push(2)
                    } else {
                        log.clear()
                    },
                #[cfg(any())]
                "off" => missing(),
                #[cfg(all())]
                "empty" => return Some(Vec::new()),
                _ => log.push(0),
            });
        }
        Some(log)
    }
    assert_eq!(
        run(&["uno", "skip", "maybe", "off", "one", "pop", "stop", "one"]),
        Some(vec![1, 2, 0])
    );
    assert_eq!([run(&["pop"]), run(&["one", "empty"])], [None, Some(vec![])]);
}

#[test]
fn the_value_is_evaluated_once_and_moved_only_into_a_name() {
    let mut words = ["a", "b"].into_iter().map(String::from);
    assert_eq!(
        perfect_match!(match words.next().unwrap() {
            "b" => String::new(),
            other => other,
        }),
        "a"
    );
    let word = words.next().unwrap();
    assert!(
        perfect_match!(match word {
            "b" => true,
            _ => false,
        }) && word == "b"
    );
}

#[test]
fn options_and_other_keys() {
    assert!(
        perfect_match!(#![ignore_ascii_case] #![seed = 1] match b"IF" { "if" => true, _ => false })
    );
    assert!(perfect_match!(
        match "if" {
            #![family = Matrix]
            #![strategy = fks]
            "if" => true,
            _ => false,
        }
    ));
    assert_eq!(
        [-1i64, 2, 3].each_ref().map(|number| perfect_match!(match number {
            -1 | 2 => 1,
            _ => 0,
        })),
        [1, 1, 0]
    );
    assert!(perfect_match!(match ("a", 1u8) {
        ("a", 1) => true,
        _ => false,
    }));
    assert_eq!(
        perfect_match!(match 5 {
            only => only,
        }),
        5
    );
}

#[test]
#[rustfmt::skip]
fn any_expression_can_be_a_body() {
    let mut log = Vec::new();
    'lines: for line in ["a # b", "from if", "stop", "a"] {
        for word in line.split(' ') {
            perfect_match!(match word {
                "#" => continue 'lines,
                "from" => for number in 1.. { if number > 2 { break } log.push(number) }
                "if" => #[allow(clippy::len_zero)] if log.len() > 0 { log.push(9) }
                "stop" => 'block: { if log.is_empty() { break 'block } break 'lines }
                _ => log.push(0),
            });
        }
    }
    assert_eq!(log, [0, 1, 2, 9]);
}

#[test]
fn alternatives_in_brackets_and_after_a_name_are_patterns() {
    macro_rules! agree {
        ($queries:expr, $($arms:tt)*) => {
            for query in $queries {
                assert_eq!(perfect_match!(match query { $($arms)* }), match query { $($arms)* });
            }
        };
    }
    let pairs = (0..4u8).flat_map(|first| (0..4u8).map(move |second| (first, [second, 0])));
    agree!(pairs, (0, [1 | 2, 0]) => 1, (1 | 2, [0 | 3, 0 | 1]) => 2, both @ (3, [3, 0]) => both.0, _ => 0);
    agree!(
        ["a", "b", "cc", "d", "ee", "f"],
        word @ ("a" | "b") if word > "a" || word.is_empty() => word,
        "a" => "first",
        word @ "cc" | word @ "d" => &word[1..],
        long if long.len() > 1 => "long",
        _ => "other",
    );
    assert!(fks::perfect_set! { ('a', 1 | 2u8) }.iter().eq([('a', 1), ('a', 2)]));
}

#[test]
#[rustfmt::skip]
fn a_constant_that_stands_again_may_be_spaced_otherwise() {
    const K: u8 = 7;
    let arm = |guard| perfect_match!(match (7, 1) {
        #![key = (u8, u8)]
        (K,1) if guard => 1,
        pair @ ((K, 1,) | (K, 2)) => pair.0,
        _ => 0,
    });
    assert_eq!([arm(true), arm(false)], [1, 7]);
}

#[test]
fn only_an_arm_that_binds_the_value_moves_it() {
    struct Token {
        text: String,
    }
    for (text, expected) in [("a", 1), ("longer", 60), ("bc", 2)] {
        let (word, token) = (text.to_owned(), Token { text: text.to_owned() });
        let of_variable = perfect_match!(match word {
            "a" => word.len(),
            long if long.len() > 5 => 10 * long.into_bytes().len(),
            _ => word.len(),
        });
        let of_field = perfect_match!(match token.text {
            long if long.len() > 5 => 10 * long.into_bytes().len(),
            "a" => 1,
            _ => token.text.len(),
        });
        assert_eq!([of_variable, of_field], [expected; 2]);
    }
}

#[test]
fn a_packed_field_and_a_temporary_can_be_bound() {
    #[repr(C, packed)]
    struct Header(u8, u32);
    let header = Header(0, 7);
    assert_eq!(
        perfect_match!(match header.1 {
            1 => header.0.into(),
            other => other,
        }),
        7
    );
    assert_eq!(
        perfect_match!(match "B".to_lowercase().as_str() {
            "a" => "",
            other => other,
        }),
        "b"
    );
}
