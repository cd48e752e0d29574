//! The buckled shape, with what holds the member: along a beam, or up a column.

use super::column::{draw_column_restraints, draw_ends};
use super::post::Post;
use super::supports::draw_restraint;
use super::{Align, Along, Drawing, Ink, Point};
use crate::analysis::buckling::Movement;
use crate::calc::Measure;
use crate::calc::unit::M;
use crate::job::{Beam, Column};
use crate::model::{Axis, Ends, Height, Holds};

const BEAM_HEIGHT: f64 = 112.0;
const COLUMN_HEIGHT: f64 = 260.0;
const PADDING: f64 = 20.0;
/// How far a column's greatest movement is drawn from its axis.
const COLUMN_REACH: f64 = 44.0;
/// A movement of less than this share of the greatest is not drawn.
const SLIGHT: f64 = 0.05;

/// One line of a buckled shape.
#[derive(Clone, Copy, PartialEq)]
enum Trace {
    Flange(Height),
    InPlane,
}

impl Trace {
    fn of(self, movement: &Movement) -> f64 {
        match self {
            Self::Flange(flange) => movement.flanges[usize::from(flange == Height::BottomFlange)],
            Self::InPlane => movement.in_plane,
        }
    }
}

pub struct Mode<'m> {
    shape: &'m [Movement],
    /// Those that are worth drawing, the uppermost last.
    traces: Vec<Trace>,
}

impl<'m> Mode<'m> {
    pub fn new(shape: &'m [Movement]) -> Self {
        let moves = |trace: &Trace| shape.iter().any(|each| trace.of(each).abs() > SLIGHT);
        let flanges = [Height::BottomFlange, Height::TopFlange].map(Trace::Flange);
        let mut traces: Vec<Trace> = [Trace::InPlane].into_iter().filter(moves).collect();
        if flanges.iter().any(moves) {
            traces.extend(flanges);
        }
        Self { shape, traces }
    }

    /// Whether it only bends about the major axis.
    pub fn is_in_plane(&self) -> bool {
        self.traces == [Trace::InPlane]
    }

    fn movements(&self) -> impl Iterator<Item = (Trace, &Movement)> {
        self.traces.iter().flat_map(|trace| self.shape.iter().map(|each| (*trace, each)))
    }

    /// Where the greatest movement is, and that in words.
    fn furthest(&self, flange_name: fn(Height) -> &'static str) -> Option<(f64, String)> {
        let (trace, furthest) = self.movements().max_by(|a, b| a.0.of(a.1).total_cmp(&b.0.of(b.1)))?;
        let mover = match trace {
            Trace::Flange(flange) if (furthest.flanges[0] - furthest.flanges[1]).abs() > SLIGHT => {
                flange_name(flange)
            }
            _ => "whole section",
        };
        Some((furthest.at, format!("{mover} moves most at {}", Measure::new(furthest.at, M).brief())))
    }

    /// `point` places a movement at a position along the member.
    fn draw(&self, drawing: &mut Drawing, point: impl Fn(f64, f64) -> Point) {
        for trace in &self.traces {
            let curve: Vec<Point> = self.shape.iter().map(|each| point(each.at, trace.of(each))).collect();
            match trace {
                Trace::Flange(Height::BottomFlange) => drawing.line(Ink::Muted, 1.0, curve),
                Trace::InPlane if !self.is_in_plane() => {
                    let corners = [drawing.height, 0.0].map(|y| (drawing.width, y));
                    let name = "green: in the plane of the web";
                    _ = corners
                        .into_iter()
                        .any(|corner| drawing.label(Ink::Resistance, name, corner, Align::Right));
                    drawing.line(Ink::Resistance, 1.0, curve);
                }
                _ => drawing.line(Ink::Demand, 2.0, curve),
            }
        }
    }

    pub fn along_beam(&self, beam: &Beam, width: f64) -> Option<Drawing> {
        let along = Along { length: beam.length, width };
        let (furthest_at, advice) = self.furthest(Height::describe)?;
        let mut drawing = Drawing::new(width, BEAM_HEIGHT, format!("The {advice}."));
        let least = self.movements().map(|(trace, each)| trace.of(each)).fold(0.0, f64::min);
        let y = |movement: f64| PADDING + (1.0 - movement) / (1.0 - least) * (BEAM_HEIGHT - 2.0 * PADDING);

        drawing.line(Ink::Rule, 1.0, [(along.x(0.0), y(0.0)), (along.x(beam.length), y(0.0))]);
        let peak = (along.x(furthest_at), y(1.0));
        drawing.label(Ink::Text, advice, (peak.0, peak.1 - 11.0), Align::Centre);
        self.draw(&mut drawing, |at, movement| (along.x(at), y(movement)));
        drawing.dot(Ink::Text, peak, 2.5);
        for x in beam.supports.iter().map(|support| along.x(support.at)) {
            drawing.line(Ink::Steel, 3.0, [(x, y(0.0) - 8.0), (x, y(0.0) + 8.0)]);
        }
        for restraint in beam.restraints.iter().filter(|_| !self.is_in_plane()) {
            draw_restraint(&mut drawing, along, restraint, y(0.0));
            if let Holds::Laterally(height) = restraint.holds {
                let middle = along.x((restraint.from + restraint.to) / 2.0);
                drawing.label(Ink::Restraint, height.describe(), (middle, y(0.0) + 13.0), Align::Centre);
            }
        }
        Some(drawing)
    }

    /// The ends are drawn as the analysis takes them. With `is_equivalent`, a pinned column stands in for this one.
    pub fn up_column(&self, column: &Column, is_equivalent: bool, width: f64) -> Option<Drawing> {
        let (furthest_at, advice) = self.furthest(Height::describe_upright)?;
        let mut drawing = Drawing::new(width, COLUMN_HEIGHT, format!("Its {advice}."));
        let post =
            Post { x: (width * 0.3).max(COLUMN_REACH + 40.0), base: COLUMN_HEIGHT - 32.0, top: PADDING };
        let point = |at: f64, movement: f64| post.at(at / column.length, COLUMN_REACH * movement);
        let axis = if self.is_in_plane() { Axis::Major } else { Axis::Minor };

        drawing.line(Ink::Rule, 1.0, [post.at(0.0, 0.0), post.at(1.0, 0.0)]);
        let peak = point(furthest_at, 1.0);
        let (mover, place) = advice.split_once(" most ")?;
        for (line, drop) in [(format!("{mover} most"), -7.0), (place.into(), 7.0)] {
            drawing.label(Ink::Text, line, (peak.0 + 9.0, peak.1 + drop), Align::Left);
        }
        if is_equivalent {
            drawing.label(Ink::Muted, "for the equivalent pinned column", (0.0, COLUMN_HEIGHT), Align::Left);
        } else {
            let ends = if column.top_is_free(axis) { Ends::Cantilever } else { Ends::Pinned };
            draw_ends(&mut drawing, post, ends, 10.0, 0.0);
        }
        self.draw(&mut drawing, point);
        drawing.dot(Ink::Text, peak, 2.5);
        if axis == Axis::Minor {
            draw_column_restraints(&mut drawing, post, column);
        }
        Some(drawing)
    }
}
