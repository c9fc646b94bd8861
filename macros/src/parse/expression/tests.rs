use super::{TokenStream, TokenTree, arm_len, doubt, len};

fn lex(text: &str) -> Vec<TokenTree> {
    Vec::from_iter(text.parse::<TokenStream>().unwrap())
}

/// `@` marks the end in each case.
fn assert_ends(measure: fn(&[TokenTree]) -> usize, cases: &[&str]) {
    for case in cases {
        let (expression, _) = case.split_once('@').unwrap();
        assert_eq!(measure(&lex(&case.replace('@', ""))), lex(expression).len(), "{case:.99}");
    }
}

#[test]
fn commas_in_generics_and_parameters_do_not_end_an_expression() {
    assert_ends(
        len,
        &[
            "HashMap::<A, Vec<B>>::new @, 1",
            "<A as B<C, D>>::E @, 1",
            "f::<fn(A) -> B, C>() @, 1",
            "x as *const Pair<A, B> @, 1",
            "|a, b| a | b @, c | d",
            "move |a: P<A, B>, b| -> P<A, B> { a } @, 1",
            "|| 1 @, |a| 2",
            "a || b @, c || d",
            "a < b @, c > d",
            "a << b @, c >> d",
            "a <= b @, c > d",
            "x as u8 <= y @, z > 1",
            "x as u8 + a < b @, c > d",
            "a? < b @, c > d",
            "&|a, b| a @, 1",
            "for<'a, 'b> |a: &'a u8, b| a @, 1",
            "f as extern \"C\" fn(u8) -> P<A, B> @, 1",
            "&raw const X @, 1",
            "if a < b { 1 } else if c { 2 } else { 3 } @, d > e",
            "S { a: 1 }.a @=> 1",
            "5 @\"next\" => 6",
            "\"a\" | \"b\" @if x => 1",
            "1.. @, 2",
            "m!(a) < b @, c > d",
            "a < <A>::B @, c > d",
            "continue 'lines @, 1",
            "break 'lines @, 1",
            "|a, b| return @, 1",
            "#[cold] |a, b| a @, 1",
            "A << B @, C | D",
            "f::<A, B, C, D>(new syntax) @, 1",
            "|f: &Fn(u8) -> u8, x| f(x) @, 1",
        ],
    );
}

#[test]
fn a_chain_can_be_of_any_length() {
    let links =
        ["f::<A, B>() + ", "-<P<A, B>>::C * ", "1 << A | ", "a < b || ", "&mut a == !b && "];
    assert_ends(len, &links.map(|link| &*format!("{} g::<A, B>() @, 1", link.repeat(2000)).leak()));
    let links = ["if a < 1 { } else ", "if let P(a) = -b && c { } else "];
    assert_ends(
        arm_len,
        &links.map(|link| &*format!("{} {{ }} @(1,) => 2", link.repeat(2000)).leak()),
    );
}

#[test]
fn deep_nesting_is_cut_off_before_it_fills_the_stack() {
    let levels = [
        "!",
        "&mut ",
        "|a| ",
        "|a|",
        "- || ",
        "return ",
        "a = ",
        "a += ",
        "if ",
        "f::<",
        "|a: &fn() -> ",
    ];
    let run = move || {
        for level in levels {
            let tokens = lex(&(level.repeat(20_000) + "x, y"));
            assert!(doubt(&tokens[..len(&tokens)]).is_some_and(|it| it.contains("128")), "{level}");
        }
    };
    // rustc gives a macro twice this much.
    std::thread::Builder::new().stack_size(4 << 20).spawn(run).unwrap().join().unwrap();
}

#[test]
fn a_block_like_arm_needs_no_comma() {
    assert_ends(
        arm_len,
        &[
            "{ 1 } @(1, 2) => 2",
            "{ 1 } @-1 => 2",
            "{ a }.b()? + 1 @, 2",
            "if a { 1 } else { 2 } @[1] => 2",
            "if let S { a } | T { a } = x { 1 } @(1, 2) => 2",
            "if match a { _ => b } { 1 } @| 1 => 2",
            "'a: loop { } @-1 => 2",
            "unsafe { 1 } @&[1] => 2",
            "for S { a } in b { } @(1,) => 2",
            "while unsafe { a } { } @(1,) => 2",
            "S { a } + 1 @, 2",
            "break 'a 5 @, 1",
            "{ } @#[cfg(a)] 1 => 2",
            "for i in 1.. { } @(1,) => 2",
            "#[allow(a)] if a { } @(1,) => 2",
            "if a { } else { } @A | B => 2",
            "match f::<A, B>() { } @<P<A, B>>::C => 2",
            "{ } @<P<A, B>>::C => 2",
        ],
    );
}
