//! One match, as two functions.

use rand_pcg::Pcg64;

use crate::harness::random::{below, pick};

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Text,
    Integer,
    /// `match` has no pattern for it, so its keys are printed as guards.
    Loud,
}

impl Type {
    fn name(self) -> &'static str {
        match self {
            Self::Text => "&str",
            Self::Integer => "u8",
            Self::Loud => "Loud",
        }
    }
}

/// Sets a variable whose type only `LATE_TYPE`, after the match, tells.
const LATE: &str = "let (held, late) = inferred_late(VALUE);";
const LATE_TYPE: &str = "let _: PhantomData<TYPE> = late;";

/// The statements before the match, its scrutinee, and the types that suit it. `VALUE` stands for a
/// value of the type.
const SCRUTINEES: [(&str, &str, &[Type]); 19] = {
    use Type::{Integer, Loud, Text};
    let (all, copied) = (&[Text, Integer, Loud], &[Text, Integer]);
    [
        ("", "note(VALUE)", all),
        ("let held = VALUE;", "held", all),
        ("let held = VALUE;", "(held)", all),
        ("let held = VALUE;", "{ held }", all),
        ("let held = pair(VALUE);", "held.value", all),
        ("let held = (1, (pair(VALUE),));", "held.1.0.value", all),
        ("let held = Box::new(VALUE);", "*held", all),
        ("", "pair(VALUE).value", copied),
        ("", "Loud(text).text()", &[Text]),
        ("let held = Pointer(VALUE);", "*held", copied),
        ("let held = Pointer(pair(VALUE));", "held.value", copied),
        ("let held = &mut pair(VALUE);", "(*held).value", copied),
        ("let held = [VALUE; 2];", "held[note(1)]", copied),
        ("let held = Packed(0, VALUE);", "held.1", &[Integer]),
        ("let held = Some(VALUE);", "held?", all),
        (LATE, "held", &[Text, Integer]),
        (LATE, "held", &[Loud]),
        (LATE, "(held)", &[Loud]),
        ("let held = &VALUE;", "*held", copied),
    ]
};

/// How the match stands in its statement, and bodies that suit that.
const CONTEXTS: [(&str, &[&str]); 4] = [
    (
        "note((MATCH, note(\"after\")));",
        &["1", "note(2)", "Loud(\"body\").text().len()", "{ let _local = Loud(\"local\"); 3 }"],
    ),
    ("let found = MATCH; note(found);", &["text.as_bytes()", "b\"ab\"", "b\"abc\"", "&[1]"]),
    ("let found: &dyn Debug = MATCH; note(found);", &["&1", "&\"text\"", "&[coin; 0]"]),
    ("note((MATCH)(7u8));", &["u8::reverse_bits", "|n: u8| n + 1", "std::convert::identity::<u8>"]),
];

const JUMPS: [&str; 5] =
    ["break", "continue", "continue 'rounds", "return Some(round)", "{ None::<u8>?; break }"];

const GUARDS: [&str; 7] = [
    "note(coin & 1 == 0)",
    "note(coin == 3) || note(round == 1)",
    "false || if let Some(2) = Some(coin) { true } else { false }",
    "coin == 0 || if round == 0 && matches!(note(coin), 1) { true } else { false }",
    "Loud(\"guard\").text().len() > coin as usize + 3",
    "coin.checked_sub(1)? == 1",
    "{ if coin == 2 { continue } coin == 1 }",
];

/// `NAME` stands for the arm's name.
const BOUND_GUARDS: [&str; 4] = [
    "note(size_of_val(&NAME)) > 0 && coin < 2",
    "note(format!(\"{NAME:?}\")).len() > 3",
    "note(NAME == VALUE) && coin > 1",
    "{ if coin == 2 { continue } note(format!(\"{NAME:?}\")).len() > 3 }",
];

/// The last two hide the scrutinee's variable, one of them with a value that could pass for it.
const LET_GUARDS: [&str; 4] = [
    "let 1 | 2 = note(coin)",
    "coin > 0 && let Some(less) = coin.checked_sub(2) && less == 1",
    "let Some(held) = coin.checked_sub(2)",
    "coin > 0 && let held = { let (text, integer) = (\"decoy\", 77u8); DECOY }",
];

const BOUND_LET_GUARDS: [&str; 3] = [
    "let 3 = note(format!(\"{NAME:?}\")).len() && coin > 0",
    "let Some(NAME) = coin.checked_sub(2)",
    "let Named { NAME: 1 | 2, .. } = (Named { bound: coin, held: coin })",
];

struct Drawing<'a> {
    random: &'a mut Pcg64,
    ty: Type,
    bodies: &'a [&'a str],
    /// Whether an arm has given the type that later ones are coerced to.
    has_type: bool,
    has_let_guards: bool,
    /// What an arm that does not bind the value can still use.
    place: Option<&'a str>,
}

/// The scrutinees take turns, so that a short run has them all.
pub fn draw(number: usize, has_let_guards: bool, random: &mut Pcg64) -> String {
    let (setup, scrutinee, types) = SCRUTINEES[number % SCRUTINEES.len()];
    let (ty, (context, bodies)) = (pick(random, types), pick(random, &CONTEXTS));
    let (value, mut keys) = match ty {
        Type::Integer => ("integer", vec!["1", "2", "3", "200"]),
        _ => (
            if ty == Type::Text { "text" } else { "Loud(text)" },
            vec!["\"a\"", "\"b\"", "\"\"", "\"a key of over sixteen bytes\""],
        ),
    };
    let place = ["held", "held.value", "*held"].contains(&scrutinee).then_some(scrutinee);
    let mut drawing = Drawing { random, ty, bodies, has_type: false, has_let_guards, place };
    let mut arms =
        Vec::from_iter((0..below(drawing.random, 6)).map(|_| drawing.early_arm(&mut keys)));
    arms.push(drawing.arm(&[], false));

    let late = if setup == LATE { LATE_TYPE } else { "" };
    let is_owned = setup.starts_with("let held") && !setup.contains('&');
    let decoy = if is_owned { &format!("{setup} held") } else { "VALUE" };
    let function = |name: &str, expression: String| {
        let statement = context.replace("MATCH", &expression);
        format!(
            "fn {name}_{number}(text: &'static str, integer: u8, coin: u8) -> Option<u8> {{
                'rounds: for round in 0..2 {{ {setup} {statement} {late} note(\"end\"); }}
                None
            }}\n"
        )
    };
    let [perfect, plain] =
        [0, 1].map(|form| String::from_iter(arms.iter().map(|arm| arm[form].as_str())));
    let perfect =
        function("perfect", format!("fks::perfect_match!(match {scrutinee} {{\n{perfect}}})"));
    // `match` cannot lend a packed field to a guard.
    let scrutinee =
        if setup.contains("Packed") { &format!("{{ {scrutinee} }}") } else { scrutinee };
    (perfect + &function("plain", format!("match {scrutinee} {{\n{plain}}}")))
        .replace("DECOY", decoy)
        .replace("VALUE", value)
        .replace("TYPE", ty.name())
}

impl Drawing<'_> {
    /// An arm before the last. Its keys stay `free` for later arms if it has a guard.
    fn early_arm(&mut self, free: &mut Vec<&'static str>) -> [String; 2] {
        let keys = Vec::from_iter(free.iter().copied().filter(|_| below(self.random, 3) == 0));
        let is_guarded = keys.is_empty() || below(self.random, 2) == 0;
        free.retain(|key| is_guarded || !keys.contains(key));
        self.arm(&keys, is_guarded)
    }

    /// An arm for `perfect_match!`, and the same for `match`.
    fn arm(&mut self, keys: &[&str], is_guarded: bool) -> [String; 2] {
        let is_bound = below(self.random, 2) == 0;
        // The second is the scrutinee's own variable.
        let bound = pick(self.random, &["bound", "held"]);
        let guard = is_guarded.then(|| self.guard(is_bound).replace("NAME", bound));
        let guard = guard.as_deref();
        let place = self.place.filter(|_| !guard.is_some_and(|guard| guard.contains("held")));
        // A decoy need not be printable.
        let has_name =
            is_bound && !guard.is_some_and(|guard| guard.contains(&format!("let {bound}")));
        let body =
            self.body(has_name, place, is_guarded || !keys.is_empty()).replace("NAME", bound);
        let name = &format!("{}{bound}", pick(self.random, &["", "mut "]));
        let (either, each) =
            (keys.join(" | "), Vec::from_iter(keys.iter().map(|key| format!("{name} @ {key}"))));
        let pattern = match (keys, is_bound) {
            ([], false) => "_".to_owned(),
            ([], true) => name.to_owned(),
            (_, false) => either.clone(),
            (_, true) => pick(self.random, &[format!("{name} @ ({either})"), each.join(" | ")]),
        };
        let arm = |pattern: &str, guard: Option<&str>| {
            format!(
                "{pattern} {} => {body},\n",
                guard.map_or(String::new(), |guard| format!("if {guard}"))
            )
        };
        let perfect = arm(&pattern, guard);
        if self.ty != Type::Loud || keys.is_empty() {
            return [perfect.clone(), perfect];
        }
        let rest = match guard {
            None => String::new(),
            Some(guard) if guard.starts_with("let") || guard.contains("&& let") => {
                format!("&& {guard}")
            }
            Some(guard) => format!("&& ({guard})"),
        };
        let pattern = if is_bound { name } else { "_" };
        [perfect, arm(pattern, Some(&format!("matches!(text, {either}) {rest}")))]
    }

    fn guard(&mut self, is_bound: bool) -> &'static str {
        let has_let = below(self.random, 2) == 0 && self.has_let_guards;
        let uses_name = is_bound && below(self.random, 2) == 0;
        let guards: &[_] = match (has_let, uses_name) {
            (false, false) => &GUARDS,
            (false, true) => &BOUND_GUARDS,
            (true, false) => &LET_GUARDS,
            (true, true) => &BOUND_LET_GUARDS,
        };
        pick(self.random, guards)
    }

    /// Unless one arm stays, the match has no type.
    fn body(&mut self, is_bound: bool, place: Option<&str>, may_leave: bool) -> String {
        let result = if self.has_type { pick(self.random, self.bodies) } else { self.bodies[0] };
        let form = below(self.random, 6);
        self.has_type |= form != 1;
        match (form, place) {
            (0, _) => {
                format!("if coin == 1 {{ {} }} else {{ {result} }}", pick(self.random, &JUMPS))
            }
            (1, _) if may_leave => pick(self.random, &JUMPS).to_owned(),
            (2, _) if is_bound => format!("{{ note(NAME); {result} }}"),
            (3, _) if is_bound => format!("{{ note(&NAME); {result} }}"),
            (2 | 3, Some(place)) => format!("{{ note(&{place}); {result} }}"),
            _ => result.to_owned(),
        }
    }
}
