//! A beam's axial forces: arrows at its ends, and a line of labels beneath it.

use super::drawing::{TEXT_SIZE, text_width};
use super::load_words::LoadWords;
use super::{Align, Along, Drawing, Ink, Rect};
use crate::job::{BeamLoad, Placement};

const ROOMY: f64 = 100.0;

fn numbered(loads: &[BeamLoad]) -> impl Iterator<Item = (usize, &BeamLoad)> {
    (1..).zip(loads).filter(|(_, load)| load.placement == Placement::Axial)
}

fn sizes(load: &BeamLoad) -> impl Iterator<Item = f64> {
    load.sizes.given().map(|(_, [size, _])| *size)
}

/// What the labels take at the foot of the drawing. In a low room they give way to the other loads.
pub fn height(loads: &[BeamLoad], room: f64) -> f64 {
    let is_shown = room >= ROOMY || numbered(loads).count() == loads.len();
    if is_shown && numbered(loads).next().is_some() { TEXT_SIZE + 3.0 } else { 0.0 }
}

pub fn draw_arrows(drawing: &mut Drawing, along: Along, loads: &[BeamLoad], axis: f64) {
    let Some((first, _)) = numbered(loads).next() else { return };
    let all: Vec<f64> = numbered(loads).flat_map(|(_, load)| sizes(load)).collect();
    for (end, outward) in [(along.x(0.0), -1.0), (along.x(along.length), 1.0)] {
        let [near, middle, far] =
            [4.0, 15.0, Along::MARGIN - 2.0].map(|distance| (end + outward * distance, axis));
        // Some load may push while another pulls, so there is a head for each sense.
        for (sense, tip, tail) in [(1.0, near, far), (-1.0, far, near)] {
            if all.iter().any(|size| size * sense > 0.0) {
                let is_shared = all.iter().any(|size| size * sense < 0.0);
                drawing.arrow(Ink::Demand, 1.5, if is_shared { middle } else { tail }, tip);
            }
        }
        drawing.target(Rect::around(middle, 10.0, 4.0), format!("/loads/{}", first - 1));
    }
}

pub fn draw_labels(drawing: &mut Drawing, loads: &[BeamLoad]) {
    let room = drawing.width / numbered(loads).count() as f64;
    for (place, (number, load)) in numbered(loads).enumerate() {
        let remark = match [1.0, -1.0].map(|sense| sizes(load).any(|size| size * sense > 0.0)) {
            [true, false] => " axial, compression",
            [false, true] => " axial, tension",
            _ => " axial",
        };
        let centre = ((place as f64 + 0.5) * room, drawing.height - TEXT_SIZE * 0.6);
        let labels = LoadWords::new(number, load, remark).labels;
        let Some(text) = labels.into_iter().find(|text| text_width(text) < room - 6.0) else { continue };
        drawing.target(Rect::around(centre, text_width(&text) / 2.0, 5.0), format!("/loads/{}", number - 1));
        drawing.label(Ink::Demand, text, centre, Align::Centre);
    }
}
