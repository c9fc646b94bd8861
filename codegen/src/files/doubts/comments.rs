//! `comments`: one that no option names, or an option that takes data for one.

use super::{Finding, most_rows};
use crate::files::delimited::{Row, Rows, Sheet};
use crate::files::lines;
use crate::files::settings::{Delimiter, Format};

/// These also start comments within a line, and need no blank after them.
const USUAL: [&str; 2] = ["#", "//"];
const RARER: [&str; 5] = [";", "--", "%", "!", "/*"];

pub fn in_sheet(sheet: &Sheet<'_>) -> Option<Finding> {
    let is_settled = sheet.source.settings.format == Format::List;
    let unnamed = || whole_line(sheet).or_else(|| at_end(sheet));
    cut_cell(sheet).or_else(|| commented_header(sheet)).or_else(|| (!is_settled).then(unnamed)?)
}

/// How much a row looks like a comment.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Look {
    Data,
    /// As `#goto`, which could be a tag or a colour.
    Tight,
    /// As `# words`.
    Spaced,
}

/// A row that looks more like a comment than another does.
fn whole_line(sheet: &Sheet<'_>) -> Option<Finding> {
    USUAL.iter().chain(&RARER).find(|&prefix| sheet.text.contains(prefix))?;
    // Whoever has named one prefix has said what a comment is.
    let has_prefix = sheet.source.settings.has_comments();
    let look = |row: &Row<'_>| {
        let first = Some(row.cells[0]).filter(|cell| !cell.is_quoted)?.text.trim_start();
        let prefix = USUAL.into_iter().chain(RARER).find(|prefix| first.starts_with(prefix))?;
        let is_usual = USUAL.contains(&prefix);
        let is_cut = is_usual && sheet.delimiter == Some(Delimiter::Whitespace);
        let text = if is_cut { row.raw.trim_start() } else { first };
        let words = text.trim_start_matches(|it| prefix.contains(it));
        let look = if words.starts_with([' ', '\t']) { Look::Spaced } else { Look::Tight };
        let counts = look == Look::Spaced || is_usual && !has_prefix;
        (counts && words.contains(char::is_alphanumeric)).then_some((look, prefix))
    };
    // A header that was not found by its names may be a comment above the real one.
    let is_suspect = |row: &Row<'_>| {
        sheet.wanted.names.is_empty() && look(row).is_some_and(|it| it.0 == Look::Spaced)
    };
    let (mut least, mut strongest) = (Look::Spaced, (Look::Data, "", 0));
    for row in sheet.header.clone().filter(is_suspect).into_iter().chain(sheet.rows()) {
        let (look, prefix) = look(&row).unwrap_or((Look::Data, ""));
        least = least.min(look);
        strongest = if look > strongest.0 { (look, prefix, row.line) } else { strongest };
    }
    let (look, prefix, line) = strongest;
    let cure = format!("if it is one, add {}", sheet.source.comment_option(prefix, true));
    (look > least).then(|| Finding::at(line, format!("this line looks like a comment; {cure}")))
}

/// ` # words` in a list, or in the wanted cells of most rows.
fn at_end(sheet: &Sheet<'_>) -> Option<Finding> {
    USUAL.iter().find(|&prefix| sheet.text.contains(prefix))?;
    let prefix_in = |row: &Row<'_>| {
        // In Rust source, a comment does no harm.
        let texts = sheet.fields.iter().filter(|(field, _)| field.ty.is_some());
        let mut texts = texts.filter_map(|(_, column)| {
            let last = if column.takes_rest { row.cells.len() - 1 } else { column.at };
            row.cells
                .get(column.at)
                .filter(|cell| !cell.is_quoted)
                .map(|_| row.text_of(column.at, last))
        });
        texts.find_map(|text| USUAL.into_iter().find(|prefix| ends_in_comment(text, prefix)))
    };
    let (line, prefix) = sheet.rows().find_map(|row| Some((row.line, prefix_in(&row)?)))?;
    let cure = format!("if it is one, add {}", sheet.source.comment_option(prefix, false));
    (sheet.format == Format::List || most_rows(sheet, |row| prefix_in(row).is_some()))
        .then(|| Finding::at(line, format!("the end of this row looks like a comment; {cure}")))
}

/// A number is no sign, as in `Suite # 4`.
fn ends_in_comment(text: &str, prefix: &str) -> bool {
    text.match_indices(prefix).any(|(at, _)| {
        let rest = &text[at + prefix.len()..];
        let starts_word = |word: &str| {
            word.trim_start_matches(['(', '[', '<', '"', '\'']).starts_with(char::is_alphabetic)
        };
        text[..at].ends_with([' ', '\t'])
            && rest.starts_with([' ', '\t'])
            && rest.split_whitespace().take(4).any(starts_word)
    })
}

/// A stated comment that starts inside a word of a wanted cell, as in `C#` and `#f00`.
fn cut_cell(sheet: &Sheet<'_>) -> Option<Finding> {
    let prefix = sheet.source.settings.comment.as_deref()?;
    let is_cut = |row: &Row<'_>| {
        let (Some(comment), Some(last)) = (row.comment, row.cells.last()) else { return false };
        let is_in_word = match last.text {
            "" => comment.starts_with(|first: char| !first.is_whitespace()),
            _ => !row.raw.ends_with(char::is_whitespace),
        };
        is_in_word && !last.is_quoted && sheet.wants(row.cells.len() - 1)
    };
    let (row, option) =
        (sheet.rows().find(is_cut)?, sheet.source.text_option("comment_lines", prefix));
    let cure = format!("if only whole lines are comments, use {option} instead");
    Some(Finding::at(row.line, format!("a comment cuts a cell in {}; {cure}", sheet.name_of(&row))))
}

/// A comment with as many cells, just above a header that could be data.
fn commented_header(sheet: &Sheet<'_>) -> Option<Finding> {
    let (source, settings) = (sheet.source, sheet.source.settings);
    let header = sheet
        .header
        .as_ref()
        .filter(|_| sheet.wanted.names.is_empty() && settings.skip_rows.is_none())?;
    let above = lines::filled(&sheet.text[..lines::offset(sheet.text, header.raw)]).next_back()?;
    let comment = settings.comment_prefixes().find_map(|prefix| above.strip_prefix(prefix))?;
    let names = Rows::new(comment, sheet.delimiter, settings).next()?;
    let is_prose = names.cells.len() == 1 && names.cells[0].text.contains(' ');
    let contents = sheet.contents(header).ok()?;
    let mut fields = sheet.fields.iter().enumerate();
    let is_data = fields.all(|(at, (field, _))| field.read(&contents, at, false).is_ok());
    let cure = format!("if this row is data, write {}", source.no_header_option());
    (names.cells.len() == header.cells.len() && !is_prose && is_data).then(|| {
        Finding::at(
            header.line,
            format!("the comment above this row looks like the header; {cure}"),
        )
    })
}
