//! A column in elevation about each axis: its ends, restraints, loads, buckled shape and moments.

use super::column_loads::{draw_axial, draw_loads};
use super::drawing::rectangle;
use super::post::Post;
use super::{Align, Drawing, Ink, Point, Rect, Size};
use crate::analysis::{Curve, Side};
use crate::calc::Measure;
use crate::calc::unit::{KN, KNM, M};
use crate::job::Column;
use crate::model::{Axis, Ends, Holds, Stretch};
use crate::sheet::ColumnFigure;
use std::f64::consts::PI;

/// Above and below the post.
const HEAD_ROOM: f64 = 50.0;
const FOOT_ROOM: f64 = 30.0;

/// The buckled shape, from −1 to 1, at a share of the height.
fn mode(ends: Ends, s: f64) -> f64 {
    match ends {
        Ends::Pinned => (PI * s).sin(),
        Ends::FixedAndPinned => 6.0 * s * s * (1.0 - s) * (1.5 - 0.6 * s),
        Ends::Fixed => (PI * s).sin().powi(2),
        Ends::Sway => (PI * s / 2.0).sin().powi(2),
        Ends::Cantilever => 1.0 - (PI * s / 2.0).cos(),
    }
}

/// `outward` is +1 at the base and −1 at the top.
fn end_symbol(drawing: &mut Drawing, (x, y): Point, outward: f64, is_fixed: bool, size: f64) {
    let ground = if is_fixed { y } else { y + outward * size };
    if !is_fixed {
        drawing.shape(Ink::Steel, 0.12, &[(x, y), (x + 0.65 * size, ground), (x - 0.65 * size, ground)]);
    }
    drawing.line(Ink::Steel, 1.5, [(x - 1.2 * size, ground), (x + 1.2 * size, ground)]);
    for along in [-1.0, -0.5, 0.0, 0.5, 1.0].into_iter().filter(|_| is_fixed) {
        drawing.line(
            Ink::Steel,
            1.0,
            [(x + along * size, y), (x + (along - 0.4) * size, y + outward * 0.5 * size)],
        );
    }
}

pub(super) fn draw_ends(drawing: &mut Drawing, post: Post, ends: Ends, size: f64, sway: f64) {
    end_symbol(drawing, post.at(0.0, 0.0), 1.0, ends != Ends::Pinned, size);
    let (x, y) = post.at(1.0, if ends == Ends::Sway { sway } else { 0.0 });
    match ends {
        Ends::Cantilever => {}
        Ends::Sway => {
            drawing.line(Ink::Steel, 1.5, [(x - size, y), (x + size, y)]);
            [-0.6, 0.6]
                .into_iter()
                .for_each(|side| drawing.dot(Ink::Steel, (x + side * size, y - 0.35 * size), 0.25 * size));
        }
        _ => end_symbol(drawing, (x, y), -1.0, ends == Ends::Fixed, size),
    }
}

/// The small picture by which an end condition is chosen.
#[cfg_attr(test, allow(dead_code, reason = "only the form shows it"))]
pub fn icon(ends: Ends, width: f64) -> Drawing {
    let mut drawing = Drawing::new(width, 56.0, "");
    let post = Post { x: width / 2.0 - 3.0, base: 47.0, top: 9.0 };
    drawing.line(Ink::Rule, 1.0, [post.at(0.0, 0.0), post.at(1.0, 0.0)]);
    drawing.line(Ink::Demand, 1.5, post.curve(|share| 9.0 * mode(ends, share)));
    draw_ends(&mut drawing, post, ends, 7.0, 9.0);
    drawing
}

pub fn draw(figure: &ColumnFigure, Size { width, height }: Size) -> Drawing {
    let (column, top, base) = (&figure.column, HEAD_ROOM, height - FOOT_ROOM);
    let force = format!(
        "{} {}",
        Measure::new(figure.axial.abs(), KN).brief(),
        if figure.axial < 0.0 { "tension" } else { "compression" }
    );
    let mut drawing = Drawing::new(
        width,
        height,
        format!("A column {} high, under {force}.", Measure::new(column.length, M)),
    );
    let panel = width / 2.0;
    for axis in Axis::BOTH {
        let (left, diagram) = (panel * axis as usize as f64, &figure.moments[axis as usize]);
        let has_moment = diagram.overall().magnitude() > 1e-3;
        let post = Post { x: left + panel * if has_moment { 0.3 } else { 0.5 }, base, top };
        drawing.label(
            Ink::Text,
            format!("About the {} axis", axis.word()),
            (left + panel / 2.0, 0.0),
            Align::Centre,
        );
        draw_axial(&mut drawing, post, figure);
        for y in [top, base] {
            drawing.target(Rect::around((post.x, y), 14.0, 10.0), format!("/ends/{}", axis.word()));
        }
        drawing.shape(Ink::Steel, 0.3, &rectangle((post.x - 4.0, top), (post.x + 4.0, base)));
        draw_ends(&mut drawing, post, column.ends[axis as usize], 10.0, 0.0);
        draw_loads(&mut drawing, post, column, axis);
        let caption = draw_buckling(&mut drawing, post, figure, axis);
        drawing.label(Ink::Muted, caption, (left + panel / 2.0, height), Align::Centre);
        for (name, side) in [("A", -1.0), ("B", 1.0)].into_iter().filter(|_| has_moment) {
            drawing.label(Ink::Muted, name, (post.x + 20.0 * side, base + 4.0), Align::Centre);
        }
        if has_moment {
            draw_moments(
                &mut drawing,
                Post { x: left + panel * 0.7, ..post },
                diagram,
                (panel * 0.17).min(50.0),
            );
        }
    }
    let words = format!("{} high", Measure::new(column.length, M));
    let mut places = [(top + base) / 2.0, base, top].into_iter().map(|y| (width / 2.0, y));
    if let Some(place) = places.find(|place| drawing.label(Ink::Muted, &words, *place, Align::Centre)) {
        drawing.target(Rect::around(place, 24.0, 8.0), "/length".into());
    }
    drawing
}

fn draw_cross(drawing: &mut Drawing, (x, y): Point) {
    for side in [-5.0, 5.0] {
        drawing.line(Ink::Restraint, 1.5, [(x - 6.0, y - side), (x + 6.0, y + side)]);
    }
}

/// Crosses at each listed restraint, with the letter of its flange if it holds only one.
pub(super) fn draw_column_restraints(drawing: &mut Drawing, post: Post, column: &Column) {
    for (index, restraint) in column.restraints.iter().enumerate() {
        let [low, high] = [restraint.from, restraint.to].map(|x| post.at(x / column.length, 0.0).1);
        let count = ((low - high) / 22.0).ceil();
        drawing.line(Ink::Restraint, 2.0, [(post.x, low), (post.x, high)]);
        for step in 0..=count as u16 {
            draw_cross(drawing, (post.x, low + (high - low) * f64::from(step) / count.max(1.0)));
        }
        let area = Rect { left: post.x - 6.0, top: high - 5.0, right: post.x + 6.0, bottom: low + 5.0 };
        drawing.target(area, format!("/restraints/{index}"));
        if let Holds::Laterally(height) = restraint.holds {
            let y = (low + high) / 2.0;
            let name = ["centre", "flange A", "flange B"][height as usize];
            let places = [(-10.0, Align::Right), (10.0, Align::Left)];
            _ = places
                .into_iter()
                .any(|(shift, align)| drawing.label(Ink::Restraint, name, (post.x + shift, y), align));
        }
    }
}

/// A half wave in each bay between the places where the whole section is held, with any free top leaning over.
fn waves(holds: &[Stretch], length: f64, x: f64) -> f64 {
    let bay = holds.partition_point(|hold| hold.to <= x);
    let (from, sign) =
        (bay.checked_sub(1).map_or(0.0, |last| holds[last].to), if bay % 2 == 1 { 1.0 } else { -1.0 });
    match holds.get(bay) {
        Some(next) if x >= next.from => 0.0,
        Some(next) => sign * (PI * (x - from) / (next.from - from)).sin(),
        None => sign * (x - from) / (length - from).max(1.0),
    }
}

/// Draws the restraints and the shape that the buckling length stands for, and gives that length in words.
fn draw_buckling(drawing: &mut Drawing, post: Post, figure: &ColumnFigure, axis: Axis) -> String {
    let column = &figure.column;
    let is_held = axis == Axis::Minor && column.minor_axis_restrained;
    let is_listed = axis == Axis::Minor && !column.restraints.is_empty();
    let length = figure.lengths[axis as usize].value;
    // A short length that is only typed implies restraints.
    let bays = match (is_held, is_listed) {
        (true, _) => 9.0,
        (_, true) => 1.0,
        _ => (column.length / length + 0.3).floor().clamp(1.0, 20.0),
    };
    (1..bays as u8).for_each(|bay| draw_cross(drawing, post.at(f64::from(bay) / bays, 0.0)));
    if is_listed {
        draw_column_restraints(drawing, post, column);
    }
    if is_held {
        return "Held throughout".into();
    }
    let holds = if is_listed { column.structure().section_holds() } else { Vec::new() };
    let is_split = is_listed && column.restraints.iter().any(|restraint| restraint.holds == Holds::Section);
    let shape = post.curve(|share| match bays > 1.0 {
        _ if is_split => 12.0 * waves(&holds, column.length, share * column.length),
        true => 12.0 * (PI * bays * share).sin(),
        false => 18.0 * mode(column.ends[axis as usize], share),
    });
    shape.chunks(2).for_each(|dash| drawing.line(Ink::Muted, 1.0, dash.iter().copied()));
    format!("Buckles over {}", Measure::new(length, M).brief())
}

fn draw_moments(drawing: &mut Drawing, post: Post, diagram: &Curve, reach: f64) {
    let (height, extremes) = (diagram.extent().to, diagram.overall());
    let point = |x: f64, moment: f64| post.at(x / height, reach * moment / extremes.magnitude());
    let mut outline = vec![point(0.0, 0.0)];
    for piece in diagram.all_pieces() {
        let steps = (32.0 * piece.to / height).ceil();
        let places = (0..=steps as u8).map(|step| piece.to * f64::from(step) / steps);
        outline.extend(places.map(|x| point(piece.origin + x, piece.poly.at(x))));
    }
    outline.push(point(height, 0.0));
    drawing.shape(Ink::Demand, 0.12, &outline);
    let ends = [(height, -9.0), (0.0, 9.0)].map(|(x, lift)| (x, diagram.at(x, Side::Left), lift));
    let between = [extremes.max, extremes.min].into_iter().filter(|peak| 0.0 < peak.at && peak.at < height);
    for (x, moment, lift) in ends.into_iter().chain(between.map(|peak| (peak.at, peak.value, 0.0))) {
        if moment.abs() > 1e-3 * extremes.magnitude() {
            let (x, y) = point(x, moment);
            drawing.label(Ink::Text, Measure::new(moment.abs(), KNM).brief(), (x, y + lift), Align::Centre);
        }
    }
}
