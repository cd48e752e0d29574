//! How the user's own values compare with the steps.

use crate::calc::Step;
use crate::sheet::Sheet;
use crate::sheet::agreement::Agreement;
use serde::{Deserialize, Serialize};
use serde_json::Value;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Found {
    Agrees,
    /// The step is pinned at the user's value, so the later steps follow from it.
    Carried,
    Departs(String),
    Unreadable(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub key: String,
    pub description: String,
    pub found: Found,
}

fn compare(typed: &str, step: &Step) -> Found {
    let carried = step.pinned.and_then(|_| Agreement::of(typed, step.result()).ok());
    match Agreement::of(typed, step.unpinned()) {
        Ok(agreement) if agreement.agrees => Found::Agrees,
        _ if carried.is_some_and(|carried| carried.agrees) => Found::Carried,
        Ok(agreement) => Found::Departs(agreement.difference()),
        Err(message) => Found::Unreadable(message),
    }
}

/// One for each step that has the user's value, in the order of the sheet.
pub fn findings(sheet: &Sheet, values: &Value) -> Vec<Finding> {
    let Some(values) = values.as_object() else { return Vec::new() };
    let steps = sheet.blocks.iter().flat_map(|block| block.steps().map(|step| (block.heading.id, step)));
    let finding = |(block, step): (&str, &Step)| {
        let key = format!("{block}.{}", step.name.id());
        let found = compare(values.get(&key)?.as_str()?, step);
        Some(Finding { key, description: step.name.symbol.description.into(), found })
    };
    steps.filter_map(finding).collect()
}
