//! One member's printed sheet: the summary first, then what it rests on, then the working.

use super::part::Part;
use super::written;
use crate::calc::{Block, Entry, Outcome, PinUse};
use crate::diagram::{Caption, Theme, View};
use crate::sheet::{Sheet, percentage};
use crate::ui::browser::dom::{node, row_heading, table, words};
use crate::ui::present::parts::badge;
use crate::ui::present::questions::provisos;
use crate::ui::present::standing::Evaluated;
use crate::ui::present::svg::svg;
use serde_json::Value;

/// In the drawings' own pixels. They are scaled down to the page, which makes their lettering match its text.
const DRAWING_WIDTH: f64 = 700.0;
/// The brief form keeps these blocks, without their formulas: a reader needs the loads and the reactions.
const BRIEF_BLOCKS: [&str; 2] = ["loads", "analysis"];
/// It leaves out these drawings, which explain a result and add nothing to it.
const FULL_DRAWINGS: [View; 5] =
    [View::BuckledShape, View::CrossSection, View::Struts, View::Interaction, View::Section];

pub fn write(part: &Part, name: &str, given: &Value, outcome: &Evaluated, is_brief: bool) {
    part.row("opening with-next", "", words("h2", "", name));
    let verdict = node("p", "").child(written::verdict(outcome));
    let sheet = match outcome {
        Ok(sheet) => sheet,
        Err(error) => {
            part.row("printed-verdict", "", verdict.text("This member has not been checked."));
            return part.list(
                "Inputs that need attention",
                "listed",
                &mut error.problems.iter().map(ToString::to_string),
            );
        }
    };
    let utilisation = words("strong", "", &sheet.assessment.percentage());
    part.row("printed-verdict", "", verdict.child(utilisation).text(sheet.assessment.reason()));
    for text in provisos(sheet) {
        part.row("", "", words("p", "proviso", &format!("It passes {text}.")));
    }
    if is_brief {
        part.row(
            "",
            "",
            words("p", "", "This is the brief form. The full form shows the working of every check."),
        );
    }
    summary(part, sheet);
    part.list("Warnings", "listed", &mut sheet.warnings.iter().cloned());
    part.heading("Member", "");
    for (label, text) in &sheet.facts {
        part.row("", "", node("div", "fact").child(words("span", "", label)).child(words("span", "", text)));
    }
    part.list("Pins: values given in place of computed ones", "listed", &mut pins(sheet));
    part.list("Notes", "", &mut sheet.member.notes.lines().map(String::from));
    photos(part, given);
    part.heading("Diagrams", "");
    for view in View::of(sheet).into_iter().filter(|view| !is_brief || !FULL_DRAWINGS.contains(view)) {
        let Some(drawing) = view.draw(sheet, view.usual_size(DRAWING_WIDTH)) else { continue };
        let Caption { title, note } = view.caption(sheet);
        let caption = words("figcaption", "", title).child(words("small", "", note));
        part.row("", "", node("figure", "").child(caption).child(svg(title, &drawing, Theme::Light)));
    }
    part.list("Assumptions", "listed", &mut sheet.assumptions.iter().cloned());
    let wanted = sheet.blocks.iter().filter(|block| !is_brief || BRIEF_BLOCKS.contains(&block.heading.id));
    wanted.for_each(|each| block(part, each, is_brief));
}

fn summary(part: &Part, sheet: &Sheet) {
    let (summary, rows) = table("", &["Check", " Demand", " Resistance", " Utilisation", "Outcome"]);
    for block in &sheet.blocks {
        let Some(outcome) = &block.outcome else { continue };
        let row = node("tr", "").child(row_heading(block.heading.title));
        if let Outcome::Checked { demand, resistance } = outcome {
            for figure in
                [demand.brief(), resistance.brief(), percentage(outcome.utilisation().unwrap_or_default())]
            {
                row.add(words("td", "number", &figure));
            }
        } else {
            row.add(words("td", "reason", outcome.reason().unwrap_or_default()).attribute("colspan", "3"));
        }
        rows.add(row.child(node("td", "").child(badge(outcome.status()))));
    }
    part.heading("Summary", "");
    part.row("checks", "", summary);
}

fn pins(sheet: &Sheet) -> impl Iterator<Item = String> {
    sheet.pins.iter().filter_map(|(key, used)| {
        let PinUse::Applied(name, value) = used else { return None };
        let computed =
            sheet.step(key).map(|step| format!(", in place of {}", step.unpinned())).unwrap_or_default();
        Some(format!("{} ({key}) is pinned at {value}{computed}.", name.symbol.description))
    })
}

fn photos(part: &Part, given: &Value) {
    let photos = given["photos"].as_array().map_or(&[][..], Vec::as_slice);
    for (index, photo) in photos.iter().enumerate() {
        if index == 0 {
            part.heading("Photos", "");
        }
        let [data, caption] = ["data", "caption"].map(|key| photo[key].as_str().unwrap_or_default());
        let figure = node("figure", "")
            .child(node("stanchion-photo", "").attribute("source", data))
            .child(words("figcaption", "", &format!("Photo {}. {caption}", index + 1)));
        part.row("", "", figure);
    }
}

fn block(part: &Part, block: &Block, is_brief: bool) {
    part.heading(block.heading.title, block.heading.reference);
    for (index, entry) in block.entries.iter().enumerate() {
        let (clause, content) = written::entry(entry, !is_brief);
        let leads_on = matches!(entry, Entry::Subheading(_))
            || index + 1 == block.entries.len() && block.outcome.is_some();
        part.row(if leads_on { "with-next" } else { "" }, clause, content);
    }
    if let Some(outcome) = &block.outcome {
        let conclusion = node("p", "").child(badge(outcome.status()));
        part.row("", "", conclusion.text(" ").text(outcome.reason().unwrap_or_default()));
    }
}
