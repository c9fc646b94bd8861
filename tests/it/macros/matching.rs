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
