//! A column in elevation about each axis: its ends, restraints, loads, buckled shape and moments.

use super::drawing::rectangle;
use super::{Align, Drawing, Ink, Point, Rect, Size};
use crate::analysis::{Curve, Side};
use crate::calc::Measure;
use crate::calc::unit::{KN, KNM, M};
use crate::job::{Column, ColumnLoadKind};
use crate::model::{Axis, Ends};
use crate::sheet::ColumnFigure;
use std::f64::consts::PI;

/// Above and below the post.
const HEAD_ROOM: f64 = 50.0;
const FOOT_ROOM: f64 = 30.0;

/// A vertical member on the page.
#[derive(Clone, Copy)]
struct Post {
    x: f64,
    base: f64,
    top: f64,
}

impl Post {
    fn at(self, share: f64, across: f64) -> Point {
        (self.x + across, self.base + share * (self.top - self.base))
    }

    fn curve(self, across: impl Fn(f64) -> f64) -> Vec<Point> {
        (0..=32).map(|step| f64::from(step) / 32.0).map(|share| self.at(share, across(share))).collect()
    }
}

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

fn draw_ends(drawing: &mut Drawing, post: Post, ends: Ends, size: f64, sway: f64) {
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
        drawing.label(
            Ink::Text,
            Measure::new(figure.axial.abs(), KN).brief(),
            (post.x + 8.0, top - 25.0),
            Align::Left,
        );
        let (tail, tip) = ((post.x, top - 34.0), (post.x, top - 14.0));
        drawing.target(Rect::around((post.x + 20.0, top - 25.0), 30.0, 10.0), "/loads/0".into());
        for y in [top, base] {
            drawing.target(Rect::around((post.x, y), 14.0, 10.0), format!("/ends/{}", axis.word()));
        }
        if figure.axial < 0.0 {
            drawing.arrow(Ink::Demand, 2.0, tip, tail)
        } else {
            drawing.arrow(Ink::Demand, 2.0, tail, tip)
        }
        drawing.shape(Ink::Steel, 0.3, &rectangle((post.x - 4.0, top), (post.x + 4.0, base)));
        draw_ends(&mut drawing, post, column.ends[axis as usize], 10.0, 0.0);
        let caption = draw_buckling(&mut drawing, post, figure, axis);
        drawing.label(Ink::Muted, caption, (left + panel / 2.0, height), Align::Centre);
        draw_loads(&mut drawing, post, column, axis);
        if has_moment {
            draw_moments(
                &mut drawing,
                Post { x: left + panel * 0.7, ..post },
                diagram,
                (panel * 0.17).min(50.0),
            );
        }
    }
    let middle = (width / 2.0, (top + base) / 2.0);
    drawing.label(Ink::Muted, format!("{} high", Measure::new(column.length, M)), middle, Align::Centre);
    drawing.target(Rect::around(middle, 24.0, 8.0), "/length".into());
    drawing
}

/// Draws the restraints and the buckled shape, and gives the length in words.
fn draw_buckling(drawing: &mut Drawing, post: Post, figure: &ColumnFigure, axis: Axis) -> String {
    let column = &figure.column;
    let is_held = axis == Axis::Minor && column.minor_axis_restrained;
    let length = figure.lengths[axis as usize].value;
    let bays = if is_held { 9.0 } else { (column.length / length + 0.3).floor().clamp(1.0, 20.0) };
    for (x, y) in (1..bays as u8).map(|bay| post.at(f64::from(bay) / bays, 0.0)) {
        [-1.0, 1.0].into_iter().for_each(|side| {
            drawing.line(Ink::Restraint, 1.5, [(x - 6.0, y - 5.0 * side), (x + 6.0, y + 5.0 * side)])
        });
    }
    if is_held {
        return "Held throughout".into();
    }
    let shape = post.curve(|share| {
        if bays > 1.0 {
            12.0 * (PI * bays * share).sin()
        } else {
            18.0 * mode(column.ends[axis as usize], share)
        }
    });
    shape.chunks(2).for_each(|dash| drawing.line(Ink::Muted, 1.0, dash.iter().copied()));
    format!("Buckles over {}", Measure::new(length, M).brief())
}

fn draw_loads(drawing: &mut Drawing, post: Post, column: &Column, axis: Axis) {
    for (number, load) in (1..).zip(&column.loads) {
        let sense = load.sizes.given().map(|(_, size)| size).sum::<f64>().signum();
        let side = match load.kind {
            ColumnLoadKind::Reaction { face, .. } if face.axis == axis => face.sign,
            ColumnLoadKind::Axial { eccentricity } if eccentricity[axis as usize] != 0.0 => {
                eccentricity[axis as usize].signum()
            }
            ColumnLoadKind::Lateral { axis: bent } if bent == axis => {
                for share in (0..8).map(|step| (f64::from(step) + 0.5) / 8.0) {
                    drawing.arrow(
                        Ink::Demand,
                        1.0,
                        post.at(share, -26.0 * sense),
                        post.at(share, -6.0 * sense),
                    );
                }
                drawing.label(Ink::Demand, number.to_string(), post.at(0.5, -34.0 * sense), Align::Centre);
                let reach = (post.base - post.top) / 2.0 - 16.0;
                drawing.target(
                    Rect::around(post.at(0.5, -18.0 * sense), 14.0, reach),
                    format!("/loads/{}", number - 1),
                );
                continue;
            }
            _ => continue,
        };
        let (x, y) = (post.x + 26.0 * side, post.top + 12.0);
        drawing.line(Ink::Steel, 1.5, [(post.x, y), (x, y)]);
        drawing.arrow(Ink::Demand, 1.5, (x, y - 26.0), (x, y - 1.0));
        drawing.target(Rect::around((x, y - 13.0), 8.0, 13.0), format!("/loads/{}", number - 1));
        _ = [0.0, 12.0].into_iter().any(|drop| {
            drawing.label(Ink::Demand, number.to_string(), (x + 9.0 * side, y - 18.0 + drop), Align::Centre)
        });
    }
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
