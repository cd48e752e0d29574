//! The results as JSON. Every key written here is a promise to later releases.

pub use super::json_writer::Json;

use super::reactions::{Effect, Reaction};
use super::{Assessment, Dependence, Figure, Sheet};
use crate::calc::unit::{KN, KNM, M, Unit};
use crate::calc::{Block, Measure, PinUse, Status};
use crate::model::Action;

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
    json.measure("at", Measure::new(reaction.at, M));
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
        json.measure(key, Measure::new(value, unit));
    }
    for (key, action) in [("snow_cases", Action::Snow), ("wind_cases", Action::Wind)] {
        if effect.cases(action).next().is_some() {
            json.key(key).object(|json| {
                effect.cases(action).for_each(|(case, value)| json.measure(case, Measure::new(value, unit)))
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
    // Few ids of a block share their length and both ends, which are quicker to compare than their text.
    let outline = |id: &str| match id.as_bytes() {
        [first, .., last] => usize::from(first.wrapping_mul(7) ^ last ^ (id.len() as u8) << 4),
        _ => 0,
    };
    let (mut steps, mut to_come) = (Vec::with_capacity(block.entries.len()), [0_u32; 256]);
    for step in block.steps() {
        let id = step.name.id();
        to_come[outline(&id)] += 1;
        steps.push((id, step));
    }
    for (index, (id, step)) in steps.iter().enumerate() {
        let alike = &mut to_come[outline(id)];
        *alike -= 1;
        // A step that is shown twice has its later value.
        if *alike == 0 || steps[index + 1..].iter().all(|(later, _)| later != id) {
            json.marked_measure(id, step.result(), step.pinned.map(|_| "pinned"));
        }
    }
}
