//! What came of compiling a scratch crate, and of running it.

use std::fmt;
use std::process::Output;

use serde_json::Value;

use super::settings::lints_count;

#[derive(Default)]
pub struct Outcome {
    pub failed: bool,
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    /// What a program printed, or a compiler that crashed.
    other_text: String,
}

pub struct Diagnostic {
    /// The first paragraph. In the errors of fks, it holds no word of rustc's.
    pub message: String,
    /// As `file:line:column`.
    pub place: String,
    /// As a user sees it.
    pub rendered: String,
    code: String,
    /// All that it says, with its places, but not the source that it shows.
    words: String,
}

impl Outcome {
    /// Adds one step, which is rustc with `--error-format=json` or a program.
    pub fn add(&mut self, step: &Output) {
        self.failed |= !step.status.success();
        for line in String::from_utf8_lossy(&step.stderr).lines() {
            match serde_json::from_str::<Value>(line) {
                Ok(json) if json["$message_type"] == "diagnostic" => self.add_diagnostic(&json),
                _ => self.other_text += &format!("{line}\n"),
            }
        }
    }

    fn add_diagnostic(&mut self, json: &Value) {
        let spans = json["spans"].as_array().unwrap();
        let Some(span) = spans.iter().find(|span| span["is_primary"] == true) else {
            // It is a summary, or comes from the linker.
            if self.failed || lints_count() {
                self.other_text += &text(&json["rendered"]);
            }
            return;
        };
        let list = if json["level"] == "error" { &mut self.errors } else { &mut self.warnings };
        list.push(Diagnostic {
            message: text(&json["message"]),
            place: place(span),
            rendered: text(&json["rendered"]),
            code: text(&json["code"]["code"]),
            words: words(json),
        });
    }

    pub fn is_silent(&self) -> bool {
        // That one stops a user's build, and the limits on constant keys are there to avoid it.
        let counts = |it: &Diagnostic| lints_count() || it.code == "long_running_const_eval";
        !self.failed && self.other_text.is_empty() && !self.warnings.iter().any(counts)
    }

    pub fn mentions(&self, part: &str) -> bool {
        let mut diagnostics = self.errors.iter().chain(&self.warnings);
        diagnostics.any(|it| it.words.contains(part)) || self.other_text.contains(part)
    }
}

fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().to_owned()
}

fn place(span: &Value) -> String {
    format!("{}:{}:{}", text(&span["file_name"]), span["line_start"], span["column_start"])
}

fn words(diagnostic: &Value) -> String {
    let list = |name: &str| diagnostic[name].as_array().unwrap().iter();
    let labels = list("spans").map(|span| format!("{} {}", place(span), text(&span["label"])));
    let head = [text(&diagnostic["code"]["code"]), text(&diagnostic["message"])];
    Vec::from_iter(head.into_iter().chain(labels).chain(list("children").map(words))).join("\n")
}

impl fmt::Display for Outcome {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for diagnostic in self.errors.iter().chain(&self.warnings) {
            formatter.write_str(&diagnostic.rendered)?;
        }
        formatter.write_str(&self.other_text)
    }
}

#[test]
fn the_source_that_an_error_shows_is_not_what_it_says() {
    use super::scratch::{Action, Scratch};

    let outcome =
        Scratch::program("echo", "compile_error!(\"said\"); // shown", "").outcome(Action::Check);
    assert!(outcome.to_string().contains("shown"), "{outcome}");
    assert!(outcome.mentions("said") && !outcome.mentions("shown"), "{outcome}");
}
