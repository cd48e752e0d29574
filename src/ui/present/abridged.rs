//! A catalogue section's properties as a table gives them. They are derived only on request.

use crate::calc::{Block, Entry, Step};
use crate::sheet::{Figure, Sheet};

/// What section tables list, whether or not a check uses it.
const TABULATED: [&str; 12] =
    ["A", "I_y", "I_z", "I_u", "I_v", "W_el_y", "W_el_z", "W_pl_y", "W_pl_z", "I_t", "I_w", "mass"];

/// Plates make a catalogue section one that no table lists.
pub fn is_catalogued(sheet: &Sheet) -> bool {
    let section = &sheet.member.section;
    section.listed.is_some_and(|listed| listed.shape == section.shape)
}

pub fn can_abridge(sheet: &Sheet, block: &Block) -> bool {
    block.heading.id == "section" && is_catalogued(sheet)
}

/// Its values with no formulas, less the steps that only lead to others. `is_wanted` keeps a step, by its id.
pub fn abridged(sheet: &Sheet, block: &Block, is_wanted: &dyn Fn(&str) -> bool) -> Block {
    let others = sheet.blocks.iter().filter(|other| other.heading.id != block.heading.id);
    let used: Vec<_> = others.flat_map(|other| &other.entries).flat_map(Entry::symbols).collect();
    let is_member = matches!(sheet.figure, Figure::Beam(_) | Figure::Column(_));
    let is_kept = |step: &Step| {
        let id = step.name.id();
        step.formula.is_none()
            || step.pinned.is_some()
            || is_member && TABULATED.contains(&&*id)
            || is_wanted(&id)
            || used.contains(&(step.name, step.result().value))
    };
    let entries = block.entries.iter().filter_map(|entry| match entry {
        Entry::Step(step) => is_kept(step).then_some(Entry::Step(Step { formula: None, ..*step })),
        Entry::Note(_) => Some(entry.clone()),
        _ => None,
    });
    Block { heading: block.heading, entries: entries.collect(), outcome: block.outcome.clone() }
}
