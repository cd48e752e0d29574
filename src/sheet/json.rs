//! The results as JSON. Every key written here is a promise to later releases.

pub use super::json_writer::Json;

use super::reactions::{Effect, Reaction};
use super::{Assessment, Dependence, Figure, Sheet};
use crate::calc::unit::{KN, KNM, M, Unit};
use crate::calc::{Block, Measure, PinUse, Status, Step};
use crate::model::Action;
use std::borrow::Cow;

pub fn assessment(assessment: &Assessment, json: &mut Json) {
    json.key("verdict").value(assessment.verdict.key());
    json.key("utilisation").value(assessment.utilisation);
    json.key("governing").value(assessment.governing.map(|heading| heading.id));
}

pub fn depends_on(list: &[Dependence], json: &mut Json) {
    json.key("depends_on").objects(list, |dependence, json| {
        json.key("fact").value(dependence.fact);
        assessment(&dependence.assessment, json);
        json.key("unless").value(dependence.unless);
        json.key("question").value(dependence.question);
    });
}

pub(super) fn report(sheets: &[Sheet], json: &mut Json) {
    json.key("version").value(env!("CARGO_PKG_VERSION"));
    json.key("members").objects(sheets, sheet);
}

#[inline(never)]
fn sheet(sheet: &Sheet, json: &mut Json) {
    let reactions = if let Figure::Beam(beam) = &sheet.figure { &beam.reactions[..] } else { &[] };
    let unmatched = sheet.pins.iter().filter(|(_, used)| *used == PinUse::Unmatched);
    json.key("name").text(&sheet.member.name);
    json.key("section").text(&sheet.member.section_name());
    assessment(&sheet.assessment, json);
    depends_on(&sheet.depends_on, json);
    json.key("taken").texts(&sheet.member.read_as);
    json.key("warnings").texts(&sheet.warnings);
    json.key("unmatched_pins").texts(&unmatched.map(|(key, _)| key.clone()).collect::<Vec<_>>());
    json.key("assumptions").texts(&sheet.assumptions);
    json.key("reactions").objects(reactions, reaction);
    json.key("blocks").objects(&sheet.blocks, block);
}

#[inline(never)]
fn reaction(reaction: &Reaction, json: &mut Json) {
    json.key("at").measure(Measure::new(reaction.at, M));
    effect(&reaction.force, KN, json);
    json.key("uplift").value(reaction.has_uplift());
    if let Some(moment) = &reaction.moment {
        json.key("moment").object(|json| effect(moment, KNM, json));
    }
}

fn effect(effect: &Effect, unit: &'static Unit, json: &mut Json) {
    let by_action = Action::ALL.map(|action| (action.key(), effect.unfactored(action)));
    let (imposed, design) = (effect.imposed(), effect.design);
    let ranges = [
        ("imposed_min", imposed.least),
        ("imposed_max", imposed.most),
        ("design_min", design.least),
        ("design_max", design.most),
    ];
    for (key, value) in by_action.into_iter().chain(ranges) {
        json.key(key).measure(Measure::new(value, unit));
    }
    for (key, action) in [("snow_cases", Action::Snow), ("wind_cases", Action::Wind)] {
        if effect.cases(action).next().is_some() {
            json.key(key).object(|json| {
                effect
                    .cases(action)
                    .for_each(|(case, value)| json.key(case).measure(Measure::new(value, unit)))
            });
        }
    }
}

#[inline(never)]
fn block(block: &Block, json: &mut Json) {
    json.key("id").text(block.heading.id);
    json.key("title").text(block.heading.title);
    if let Some(outcome) = &block.outcome {
        json.key("status").text(match outcome.status() {
            Status::Pass => "pass",
            Status::Fail => "fail",
            Status::NotRequired => "not_required",
            Status::OutOfScope => "out_of_scope",
        });
        match outcome.utilisation() {
            Some(utilisation) => json.key("utilisation").value(utilisation),
            None => json.key("reason").text(outcome.reason().unwrap_or_default()),
        }
    }
    json.key("values").object(|json| values(block, json));
}

#[inline(never)]
fn values(block: &Block, json: &mut Json) {
    let id = |step: &Step| step.name.plain_id().map_or_else(|| Cow::Owned(step.name.id()), Cow::Borrowed);
    // Few ids of a block share their length and both ends, which are quicker to compare than their text.
    let outline = |id: &str| {
        u32::from_le_bytes([
            id.len() as u8,
            id.bytes().next().unwrap_or(0),
            id.bytes().next_back().unwrap_or(0),
            0,
        ])
    };
    let steps: Vec<(Cow<str>, &Step)> = block.steps().map(|step| (id(step), step)).collect();
    let outlines: Vec<u32> = steps.iter().map(|(id, _)| outline(id)).collect();
    for (index, (id, step)) in steps.iter().enumerate() {
        // A step that is shown twice has its later value.
        if !outlines[index + 1..].contains(&outlines[index])
            || steps[index + 1..].iter().all(|(later, _)| later != id)
        {
            json.key(id).object(|json| {
                json.measure_fields(step.result());
                if step.pinned.is_some() {
                    json.key("pinned").value(true);
                }
            });
        }
    }
}
