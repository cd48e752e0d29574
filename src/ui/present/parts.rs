//! Small pieces that the views, the dialogs and the printed sheet share.

use super::markup::{Element, button, element, worded};
use crate::calc::{Name, Status, Table};
use crate::sheet::{Sheet, Verdict, status_word};

/// The class that gives a status its colour and its icon.
fn status_class(status: Status) -> &'static str {
    match status {
        Status::Pass => "status pass",
        Status::Fail => "status fail",
        Status::OutOfScope => "status unchecked",
        Status::NotRequired => "status not-required",
    }
}

pub fn badge(status: Status) -> Element {
    worded("span", status_class(status), status_word(status))
}

pub fn verdict_badge(verdict: Option<Verdict>) -> Element {
    let Some(verdict) = verdict else { return worded("strong", "status withdrawn", "No verdict") };
    let status = match verdict {
        Verdict::Pass => Status::Pass,
        Verdict::Incomplete => Status::OutOfScope,
        Verdict::Fail => Status::Fail,
    };
    worded("strong", status_class(status), verdict.word())
}

pub fn meter(utilisation: f64) -> Element {
    /// In pixels, as in style/verdict.css.
    const WIDTH: f64 = 84.0;
    let share = format!("border-left-width:{}px", (WIDTH * utilisation.min(1.0)).round() as u8);
    element("span", if utilisation > 1.0 { "meter over" } else { "meter" }).with("style", share)
}

pub fn table(Table { columns, rows }: &Table) -> Element {
    let row = |cells: &Vec<String>| {
        let cell = |(index, text): (usize, &String)| match index {
            0 => worded("th", "", text.clone()).with("scope", "row"),
            _ => worded("td", "", text.clone()),
        };
        element("tr", "").children(cells.iter().enumerate().map(cell))
    };
    let headings = columns.iter().map(|column| worded("th", "", column.clone()).with("scope", "col"));
    element("table", "values")
        .child(element("thead", "").child(element("tr", "").children(headings)))
        .child(element("tbody", "").children(rows.iter().map(row)))
}

/// A table that may be wider than the screen.
pub fn scrolling_table(values: &Table) -> Element {
    element("div", "table-scroll").with("tabindex", "0").child(table(values))
}

/// A pinned step in words, with its block.
pub fn pin_name(sheet: &Sheet, key: &str, name: &Name) -> String {
    let block = sheet.blocks.iter().find(|block| Some(block.heading.id) == key.split('.').next());
    let place = block.map(|block| format!(" ({})", block.heading.title)).unwrap_or_default();
    format!("{}{place}", name.symbol.description)
}

/// web/page/help.js opens the manual at the topic.
pub fn help_link(topic: &'static str, label: &'static str) -> Element {
    button("help-link").with("data-help", topic).text(label)
}

pub fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A section's name as it is printed.
pub fn with_times_signs(name: &str) -> String {
    name.replace('x', "×")
}

pub fn block_selector(id: &str) -> String {
    format!("#sheet #{id}")
}

pub fn step_selector(key: &str) -> String {
    format!("#sheet [data-step=\"{key}\"]")
}
