//! The calculation sheet, row by row.

use super::abridged::{abridged, can_abridge};
use super::findings::{Finding, findings};
use super::glossary::glossary;
use super::markup::{Element, Text, button, element, worded};
use super::parts::{badge, help_link, scrolling_table};
use super::wants::Wants;
use crate::calc::{Block, Entry};
use crate::codes::marking::Marker;
use crate::job::PROJECT_FIELDS;
use crate::sheet::{Sheet, mathml};
use serde::{Deserialize, Serialize};
use serde_json::Value;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Working {
    /// The facts and the assumptions. None if they are out of sight.
    pub preamble: Option<Element>,
    pub blocks: Vec<WorkedBlock>,
    pub findings: Vec<Finding>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Title {
    pub id: Text,
    pub title: Text,
    pub reference: Text,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct WorkedBlock {
    pub title: Title,
    pub rows: Vec<Row>,
    /// The index of the first of those rows, if they are only the ones in sight.
    pub part_from: Option<usize>,
    pub conclusion: Element,
    /// What follows the conclusion. None if the block is out of sight.
    pub footnote: Option<Element>,
}

/// What stays the same while a row's numbers change. A step so keeps its row, and the focus in its pin.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct RowName {
    /// A step's key, as in "ltb.M_cr"; for another row, its block and its place there.
    pub key: String,
    pub step: Option<StepName>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct StepName {
    pub description: Text,
    pub clause: Text,
    /// As a job file spells it.
    pub unit: Text,
    pub is_pinnable: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub name: RowName,
    pub content: Element,
    /// A step's own value, for a pin to start from.
    pub computed: Option<f64>,
    pub glossary: Option<Element>,
}

pub fn working(
    sheet: &Sheet,
    job: &Value,
    member: &Value,
    is_current: bool,
    wants: &Wants,
    marker: &mut Marker,
) -> Working {
    let part_of = |id: &str| wants.in_sight.iter().find(|part| part.block == id);
    let is_unseen = |id: &str| part_of(id).is_some_and(|part| part.rows.is_none());
    let block = |block: &Block| {
        let is_seen = !is_unseen(block.heading.id);
        let is_listed = is_seen && can_abridge(sheet, block);
        let is_own = |id: &str| member["my_working"].get(format!("section.{id}")).is_some();
        let short = (is_listed && !wants.derivation).then(|| abridged(sheet, block, &is_own));
        let block = short.as_ref().unwrap_or(block);
        let (heading, outcome) = (block.heading, block.outcome.as_ref().filter(|_| is_current));
        let part = part_of(heading.id).and_then(|part| {
            let rows = part.rows.clone().unwrap_or(0..0);
            (rows.is_empty() || part.of == block.entries.len()).then_some(rows)
        });
        let rows = part.clone().unwrap_or(0..block.entries.len());
        let rows = rows.map(|index| row(sheet, block, index, is_current, wants));
        let conclusion = outcome.map_or_else(
            || element("div", ""),
            |outcome| {
                element("p", "conclusion")
                    .child(badge(outcome.status()))
                    .text(format!(" {}", outcome.reason().unwrap_or_default()))
            },
        );
        WorkedBlock {
            title: Title {
                id: heading.id.into(),
                title: heading.title.into(),
                reference: heading.reference.into(),
            },
            rows: rows.collect(),
            part_from: part.map(|rows| rows.start),
            conclusion,
            footnote: is_seen.then(|| {
                element("div", "")
                    .children(is_listed.then(|| derivation_button(wants.derivation)))
                    .children(evidence(sheet, block))
            }),
        }
    };
    Working {
        preamble: (!is_unseen("")).then(|| preamble(sheet, &job["project"])),
        blocks: sheet.taught_except(&is_unseen).into_iter().map(block).collect(),
        findings: if is_current { findings(marker, sheet, &member["my_working"]) } else { Vec::new() },
    }
}

fn derivation_button(is_derived: bool) -> Element {
    button("quiet derive").text(if is_derived {
        "Hide the derivation"
    } else {
        "Derive these from the dimensions"
    })
}

fn evidence(sheet: &Sheet, block: &Block) -> Option<Element> {
    let words = Some(sheet.evidence(block)).filter(|words| !words.is_empty())?;
    Some(worded("p", "evidence", words + " ").child(help_link("coverage", "What this means")))
}

fn preamble(sheet: &Sheet, project: &Value) -> Element {
    let given = PROJECT_FIELDS.iter().map(|(key, label)| match &project[key] {
        Value::Number(number) => (*label, number.to_string()),
        text => (*label, text.as_str().unwrap_or_default().into()),
    });
    let facts = given
        .chain([("Member", sheet.member.name.clone())])
        .chain(sheet.facts.iter().cloned())
        .chain([("Notes", sheet.member.notes.clone())])
        .filter(|(_, text)| !text.is_empty())
        .flat_map(|(label, text)| [worded("dt", "", label), worded("dd", "", text)]);
    let assumptions = sheet.assumptions.iter().map(|text| worded("li", "", text.clone()));
    let assumptions = element("section", "block")
        .with("id", "assumptions")
        .with("tabindex", "-1")
        .child(element("header", "").child(worded("h3", "", "Assumptions")))
        .child(element("ul", "assumptions").children(assumptions));
    element("div", "").child(element("dl", "facts").children(facts)).child(assumptions)
}

fn row(sheet: &Sheet, block: &Block, index: usize, is_current: bool, wants: &Wants) -> Row {
    let entry = &block.entries[index];
    let step = if let Entry::Step(step) = entry { Some(step) } else { None };
    let name = RowName {
        key: format!(
            "{}.{}",
            block.heading.id,
            step.map_or_else(|| index.to_string().into(), |step| step.name.id())
        ),
        step: step.map(|step| StepName {
            description: step.name.symbol.description.into(),
            clause: step.clause.into(),
            unit: step.name.symbol.unit.ascii.into(),
            is_pinnable: step.pinnable,
        }),
    };
    let content = match entry {
        Entry::Step(step) => element("div", "line").maths(mathml::step(step)),
        Entry::Condition(condition) => {
            let so = worded("span", "so", format!("so {}", condition.consequence));
            let line = element("div", "line").maths(mathml::condition(condition)).child(so);
            element("div", "step condition")
                .child(element("div", "lead").child(element("div", "working").child(line)))
                .child(worded("span", "clause", condition.clause))
        }
        Entry::Subheading(text) => worded("h4", "", text.clone()),
        Entry::Note(text) => worded("p", "note", text.clone()),
        Entry::Table(values) => scrolling_table(values),
    };
    let explained = wants.explained.as_ref().filter(|explained| is_current && explained.row == name.key);
    Row {
        content,
        computed: step.map(|step| step.computed).filter(|value| value.is_finite()),
        glossary: explained
            .map(|explained| glossary(sheet, block.heading, entry, explained.symbol.as_deref())),
        name,
    }
}
