//! Axes for an x–y chart. There is no mesh and there are few labels, because each is slow to draw.

use super::{Align, Drawing, Ink, Point, Rect};
use crate::calc::{Rounded, WORKING_FIGURES};

const LEFT: f64 = 46.0;
const RIGHT: f64 = 16.0;
const TOP: f64 = 26.0;
const BOTTOM: f64 = 38.0;

pub enum Axis<'t> {
    /// From zero to a round number at or above this.
    UpTo(&'t str, f64),
    /// Between round numbers that take in this range.
    Logarithmic(&'t str, [f64; 2]),
}

pub struct Chart {
    pub drawing: Drawing,
    /// The value at the far end of each axis.
    pub ends: Point,
    /// The first value across, where that axis is logarithmic.
    logarithmic_from: Option<f64>,
}

/// Round values from zero to the first that reaches `most`.
fn ticks(most: f64, room: f64) -> Vec<f64> {
    let most = if most.is_finite() && most > 0.0 { most } else { 1.0 };
    let rough = most / room.clamp(2.0, 8.0);
    let decade = 10_f64.powf(rough.log10().floor());
    let step =
        decade * [1.0, 2.0, 2.5, 5.0].into_iter().find(|factor| factor * decade >= rough).unwrap_or(10.0);
    (0..=(most / step - 1e-9).ceil() as u8).map(|index| f64::from(index) * step).collect()
}

impl Axis<'_> {
    fn title(&self) -> &str {
        let (Self::UpTo(title, _) | Self::Logarithmic(title, _)) = self;
        title
    }

    fn ticks(&self, room: f64) -> Vec<f64> {
        let [least, most] = match *self {
            Self::UpTo(_, most) => return ticks(most, room),
            Self::Logarithmic(_, range) => range,
        };
        let round: Vec<f64> =
            (-1..6).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10_f64.powi(power))).collect();
        let first = round.partition_point(|value| *value <= least).clamp(1, round.len() - 1) - 1;
        round[first..=round.partition_point(|value| *value < most).clamp(first + 1, round.len() - 1)].into()
    }
}

impl Chart {
    pub fn new(drawing: Drawing, across: Axis, up: Axis) -> Self {
        let (xs, ys) = (across.ticks(drawing.width / 80.0), up.ticks(drawing.height / 45.0));
        let logarithmic_from = matches!(across, Axis::Logarithmic(..)).then_some(xs[0]);
        let mut chart = Self { drawing, ends: (xs[xs.len() - 1], ys[ys.len() - 1]), logarithmic_from };
        let ((left, bottom), (right, _)) = (chart.at((0.0, 0.0)), chart.at(chart.ends));
        let number = |value| Rounded::new(value, WORKING_FIGURES).to_string();
        for value in ys {
            let y = chart.at((0.0, value)).1;
            chart.drawing.line(
                if value == 0.0 { Ink::Muted } else { Ink::Rule },
                0.75,
                [(left, y), (right, y)],
            );
            chart.drawing.label(Ink::Muted, number(value), (left - 6.0, y), Align::Right);
        }
        for value in xs {
            let x = chart.at((value, 0.0)).0;
            chart.drawing.line(Ink::Muted, 0.75, [(x, bottom), (x, bottom + 4.0)]);
            chart.drawing.label(Ink::Muted, number(value), (x, bottom + 13.0), Align::Centre);
        }
        chart.drawing.label(Ink::Muted, across.title(), (right, bottom + 30.0), Align::Right);
        chart.drawing.label(Ink::Muted, up.title(), (0.0, 0.0), Align::Left);
        chart
    }

    /// A value beyond an axis is drawn at its end.
    pub fn at(&self, (x, y): Point) -> Point {
        let (width, height) = (self.drawing.width - LEFT - RIGHT, self.drawing.height - TOP - BOTTOM);
        let share = self.logarithmic_from.map_or(x / self.ends.0, |from| (x / from).log(self.ends.0 / from));
        (LEFT + share.clamp(0.0, 1.0) * width, TOP + (1.0 - (y / self.ends.1).clamp(0.0, 1.0)) * height)
    }

    pub fn line(&mut self, ink: Ink, points: &[Point]) {
        let points: Vec<Point> = points.iter().map(|point| self.at(*point)).collect();
        self.drawing.line(ink, 1.5, points);
    }

    /// Names a line beside the first of its later points where there is room.
    pub fn name_line(&mut self, ink: Ink, points: &[Point], name: &str) {
        let places: Vec<Point> =
            points.iter().skip(points.len() * 3 / 5).map(|point| self.at(*point)).collect();
        _ = places.into_iter().any(|(x, y)| self.drawing.label(ink, name, (x + 4.0, y - 9.0), Align::Left));
    }

    pub fn key(&mut self, row: u8, ink: Ink, name: &str) {
        let (right, y) = (self.drawing.width - RIGHT, TOP + 12.0 + 16.0 * f64::from(row));
        self.drawing.line(ink, 1.5, [(right - 20.0, y), (right, y)]);
        self.drawing.label(ink, name, (right - 26.0, y), Align::Right);
    }

    /// A dot with its label wherever near it is free.
    pub fn mark(&mut self, ink: Ink, point: Point, text: &str) -> bool {
        let (x, y) = self.at(point);
        self.drawing.dot(Ink::Paper, (x, y), 6.0);
        self.drawing.dot(ink, (x, y), 4.5);
        self.drawing.reserve(Rect::around((x, y), 4.5, 3.0));
        let mut sides = [(x + 8.0, Align::Left), (x - 8.0, Align::Right)];
        if x > self.drawing.width * 0.7 {
            sides.reverse();
        }
        let places = sides.into_iter().flat_map(|side| [-10.0, 11.0, -22.0, 24.0].map(|drop| (side, drop)));
        places
            .into_iter()
            .any(|((beside, align), drop)| self.drawing.label(Ink::Text, text, (beside, y + drop), align))
    }
}
