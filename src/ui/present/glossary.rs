//! What the symbols in a row of the working mean, and the steps that they come from.

use super::markup::{Element, button, element, worded};
use super::parts::step_selector;
use crate::calc::{Entry, Heading, Measure, Name};
use crate::sheet::{Sheet, mathml};

/// `only` is the notation of one symbol.
pub fn glossary(sheet: &Sheet, heading: &Heading, entry: &Entry, only: Option<&str>) -> Element {
    let line = |(name, value): (Name, f64)| {
        let origin = match sheet.origin(name, value, heading) {
            Some((_, step)) if matches!(entry, Entry::Step(own) if own == step) => {
                worded("span", "reason", "From this step")
            }
            Some((block, step)) => {
                let clause =
                    if step.clause.is_empty() { String::new() } else { format!(", {}", step.clause) };
                button("quiet")
                    .leading_to(step_selector(&format!("{}.{}", block.id, name.id())))
                    .text(format!("From {}{clause}", block.title))
            }
            None => worded("span", "reason", "Not a step of this sheet"),
        };
        let meaning = format!("{}: {}", name.symbol.description, Measure::new(value, name.symbol.unit));
        element("p", "")
            .maths(mathml::name(&name.notation()))
            .child(worded("span", "", meaning))
            .child(origin)
    };
    let symbols =
        entry.symbols().into_iter().filter(|(name, _)| only.is_none_or(|only| only == name.notation()));
    element("div", "glossary").children(symbols.map(line))
}
