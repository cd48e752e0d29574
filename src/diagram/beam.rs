//! The beam in elevation, with its supports and restraints, under its loads.

use super::beam_loads::Stack;
use super::drawing::rectangle;
use super::{Align, Along, Drawing, Ink, Rect, Size};
use crate::calc::Measure;
use crate::calc::unit::M;
use crate::job::{Beam, Placement};
use crate::model::support_name;
use crate::model::{Holds, Restraint, Support};
use crate::sheet::BeamFigure;
use serde::{Deserialize, Serialize};

const HALF_DEPTH: f64 = 5.0;
/// From the beam's axis down to the middle of its supports, and to the foot of the drawing.
const TO_SUPPORTS: f64 = 15.0;
const TO_FOOT: f64 = 25.0;
/// The radius of a handle's ring, which style/stage.css also gives.
const RING: f64 = 5.0;

/// A position in the job that can be dragged in the drawing.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Handle {
    pub label: String,
    /// With `index` and `key`, where the member keeps it.
    pub list: String,
    pub index: usize,
    pub key: String,
    pub position: f64,
    /// Down from the top of the drawing.
    pub y: f64,
}

/// The drawing takes only as much of the room's height as its loads need.
pub fn draw(figure: &BeamFigure, room: Size) -> (Drawing, Vec<Handle>) {
    let beam = &figure.beam;
    let along = Along { length: beam.length, width: room.width };
    let stack = Stack::new(&beam.loads, room.height - HALF_DEPTH - TO_FOOT);
    let axis = stack.height() + HALF_DEPTH;
    let (supports, restraints, loads) = (beam.supports.len(), beam.restraints.len(), beam.loads.len());
    let length = Measure::new(beam.length, M);
    let description =
        format!("A beam {length} long. Supports: {supports}. Restraints: {restraints}. Loads: {loads}.");
    let mut drawing = Drawing::new(room.width, axis + TO_FOOT, description);
    let handles = handles(beam, &stack, axis);
    handles
        .iter()
        .for_each(|handle| drawing.reserve(Rect::around((along.x(handle.position), handle.y), RING, RING)));

    stack.draw(&mut drawing, along);
    let corners = rectangle((along.x(0.0), axis - HALF_DEPTH), (along.x(beam.length), axis + HALF_DEPTH));
    drawing.shape(Ink::Steel, 0.3, &corners);
    for (index, support) in beam.supports.iter().enumerate() {
        let (x, y) = (along.x(support.at), axis + TO_SUPPORTS);
        draw_support(&mut drawing, along, support, axis);
        drawing.target(Rect::around((x, y), 14.0, 10.0), format!("/supports/{index}"));
        let side = if support.at < beam.length / 2.0 { -1.0 } else { 1.0 };
        drawing.label(Ink::Text, support_name(index), (x + 18.0 * side, y), Align::Centre);
    }
    for (index, restraint) in beam.restraints.iter().enumerate() {
        let levels = match restraint.holds {
            Holds::Section => &[1.0, -1.0][..],
            Holds::Laterally(height) => &[height.level()],
        };
        levels
            .iter()
            .for_each(|level| draw_restraint(&mut drawing, along, restraint, axis - level * HALF_DEPTH));
        let (left, right) = (along.x(restraint.from) - RING, along.x(restraint.to) + RING);
        let area = Rect { left, top: axis - HALF_DEPTH, right, bottom: axis + HALF_DEPTH };
        drawing.target(area, format!("/restraints/{index}"));
    }
    for region in &figure.loading.layout().regions {
        let middle = (along.x((region.from + region.to) / 2.0), axis + TO_SUPPORTS + 1.0);
        if drawing.label(Ink::Muted, Measure::new(region.length(), M).to_string(), middle, Align::Centre) {
            drawing.target(Rect::around(middle, 18.0, 6.0), "/length".into());
        }
    }
    (drawing, handles)
}

fn handles(beam: &Beam, stack: &Stack, axis: f64) -> Vec<Handle> {
    let mut handles = Vec::new();
    let mut add = |list: &str, index, name: String, [from, to]: [f64; 2], y| {
        let ends = [("at", "Position", from), ("from", "Start", from), ("to", "End", to)];
        for &(key, word, position) in if from == to { &ends[..1] } else { &ends[1..] } {
            let (label, list, key) = (format!("{word} of {name}"), list.into(), key.into());
            handles.push(Handle { label, list, index, key, position, y });
        }
    };
    for (index, load) in beam.loads.iter().enumerate() {
        let stretch = match load.placement {
            Placement::Spread { from, to, .. } => [from, to],
            Placement::Point { at, .. } | Placement::Moment { at } => [at; 2],
            Placement::Axial => continue,
        };
        add("loads", index, format!("load {}", index + 1), stretch, stack.handle_height(index));
    }
    for (index, restraint) in beam.restraints.iter().enumerate() {
        let level = if let Holds::Laterally(height) = restraint.holds { height.level() } else { 0.0 };
        let stretch = [restraint.from, restraint.to];
        add("restraints", index, format!("restraint {}", index + 1), stretch, axis - level * HALF_DEPTH);
    }
    for (index, support) in beam.supports.iter().enumerate() {
        add(
            "supports",
            index,
            format!("support {}", support_name(index)),
            [support.at; 2],
            axis + TO_SUPPORTS,
        );
    }
    handles
}

fn draw_support(drawing: &mut Drawing, along: Along, support: &Support, axis: f64) {
    let (x, underside) = (along.x(support.at), axis + HALF_DEPTH);
    if !support.fixed {
        let ground = underside + 16.0;
        drawing.shape(Ink::Steel, 0.12, &[(x, underside), (x + 10.0, ground), (x - 10.0, ground)]);
        return drawing.line(Ink::Steel, 1.5, [(x - 13.0, ground + 1.0), (x + 13.0, ground + 1.0)]);
    }
    let outward = if support.at > along.length / 2.0 { 1.0 } else { -1.0 };
    drawing.line(Ink::Steel, 2.0, [(x, axis - 14.0), (x, axis + 22.0)]);
    for y in (0..6).map(|step| axis - 14.0 + f64::from(step) * 6.0) {
        drawing.line(Ink::Steel, 1.0, [(x, y), (x + 7.0 * outward, y + 6.0)]);
    }
}

/// Crosses along the restrained line.
pub(super) fn draw_restraint(drawing: &mut Drawing, along: Along, restraint: &Restraint, y: f64) {
    let (left, right) = (along.x(restraint.from), along.x(restraint.to));
    let count = ((right - left) / 22.0).ceil();
    drawing.line(Ink::Restraint, 2.0, [(left, y), (right, y)]);
    for x in (0..=count as u16).map(|step| left + (right - left) * f64::from(step) / count.max(1.0)) {
        drawing.line(Ink::Restraint, 1.5, [(x - 4.0, y - 4.0), (x + 4.0, y + 4.0)]);
        drawing.line(Ink::Restraint, 1.5, [(x - 4.0, y + 4.0), (x + 4.0, y - 4.0)]);
    }
}
