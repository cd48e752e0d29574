//! A picture in CSS pixels, before it has a backend, a pixel ratio or a theme.

use serde::{Deserialize, Serialize};

pub type Point = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

/// A part of the picture that stands for an input.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Target {
    pub area: Rect,
    /// A JSON pointer from the member.
    pub input: String,
}

#[derive(Clone, Copy)]
pub struct Caption {
    pub title: &'static str,
    /// How to read the drawing.
    pub note: &'static str,
}

impl Rect {
    pub fn around((x, y): Point, across: f64, up: f64) -> Self {
        Self { left: x - across, top: y - up, right: x + across, bottom: y + up }
    }

    pub(super) fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    pub(super) fn corners(&self) -> [Point; 4] {
        rectangle((self.left, self.top), (self.right, self.bottom))
    }

    fn distance_to(&self, (x, y): Point) -> f64 {
        (self.left - x).max(x - self.right).max(0.0).hypot((self.top - y).max(y - self.bottom).max(0.0))
    }
}

impl Target {
    /// A finger is wider than most targets, so a tap goes to the nearest within its reach.
    pub fn nearest(targets: &[Self], tap: Point) -> Option<&Self> {
        const REACH: f64 = 22.0;
        let distances = targets.iter().map(|target| (target.area.distance_to(tap), target));
        distances
            .filter(|(distance, _)| *distance <= REACH)
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, target)| target)
    }
}

pub const TEXT_SIZE: f64 = 12.0;

/// What a mark means. The theme gives it a colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Text,
    Muted,
    Rule,
    Paper,
    Steel,
    Demand,
    Resistance,
    Restraint,
    Fail,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Mark {
    Line { points: Vec<Point>, width: f64 },
    Area { points: Vec<Point>, opacity: f64 },
    Dot { centre: Point, radius: f64 },
    Text { text: String, at: Point, align: Align },
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    pub width: f64,
    pub height: f64,
    /// The picture in words, for those who cannot see it.
    pub description: String,
    pub(super) marks: Vec<(Ink, Mark)>,
    pub targets: Vec<Target>,
    pub(super) labels: Vec<Rect>,
    /// Marks that no label may cover.
    pub(super) reserved: Vec<Rect>,
}

/// Near enough for placing labels, and far cheaper than asking the browser.
pub fn text_width(text: &str) -> f64 {
    text.chars().count() as f64 * TEXT_SIZE * 0.56
}

impl Drawing {
    pub fn new(width: f64, height: f64, description: impl Into<String>) -> Self {
        Self { width, height, description: description.into(), ..Self::default() }
    }

    pub fn target(&mut self, area: Rect, input: String) {
        self.targets.push(Target { area, input });
    }

    /// Keeps later labels off a mark.
    pub fn reserve(&mut self, area: Rect) {
        self.reserved.push(area);
    }

    pub fn is_labelled(&self, area: &Rect) -> bool {
        self.labels.iter().any(|label| label.overlaps(area))
    }

    fn add(
        &mut self,
        ink: Ink,
        points: impl IntoIterator<Item = Point>,
        mark: impl FnOnce(Vec<Point>) -> Mark,
    ) {
        let points: Vec<Point> = points.into_iter().collect();
        if !points.is_empty() && points.iter().all(|(x, y)| x.is_finite() && y.is_finite()) {
            self.marks.push((ink, mark(points)));
        }
    }

    pub fn line(&mut self, ink: Ink, width: f64, points: impl IntoIterator<Item = Point>) {
        self.add(ink, points, |points| Mark::Line { points, width });
    }

    pub fn dashed(&mut self, ink: Ink, width: f64, from: Point, to: Point) {
        let count = ((to.0 - from.0).hypot(to.1 - from.1) / 9.0).round().clamp(1.0, 300.0);
        let at = |step: f64| {
            (from.0 + (to.0 - from.0) * step / (count - 0.4), from.1 + (to.1 - from.1) * step / (count - 0.4))
        };
        for dash in 0..count as u16 {
            self.line(ink, width, [at(dash.into()), at(f64::from(dash) + 0.6)]);
        }
    }

    pub fn area(&mut self, ink: Ink, opacity: f64, points: impl IntoIterator<Item = Point>) {
        self.add(ink, points, |points| Mark::Area { points, opacity });
    }

    /// A tinted area with its edge drawn.
    pub fn shape(&mut self, ink: Ink, opacity: f64, points: &[Point]) {
        self.area(ink, opacity, points.iter().copied());
        self.line(ink, 1.0, points.iter().chain(points.first()).copied());
    }

    pub fn dot(&mut self, ink: Ink, centre: Point, radius: f64) {
        self.add(ink, [centre], |_| Mark::Dot { centre, radius });
    }

    pub fn arrow(&mut self, ink: Ink, width: f64, from: Point, tip: Point) {
        let length = (tip.0 - from.0).hypot(tip.1 - from.1);
        let head = 3.0 + 2.5 * width;
        let (back_x, back_y) = ((from.0 - tip.0) / length * head, (from.1 - tip.1) / length * head);
        let base = (tip.0 + back_x, tip.1 + back_y);
        self.line(ink, width, [from, base]);
        let wing = |side: f64| (base.0 + side * back_y * 0.45, base.1 - side * back_x * 0.45);
        self.area(ink, 1.0, [tip, wing(1.0), wing(-1.0)]);
    }

    /// Keeps the text inside the picture, and leaves it out if it would cover an earlier label or a reserved mark.
    pub fn label(&mut self, ink: Ink, text: impl Into<String>, (x, y): Point, align: Align) -> bool {
        let text = text.into();
        let width = text_width(&text);
        let lead = width * f64::from(align as u8) / 2.0;
        let left = (x - lead).min(self.width - width - 1.0).max(1.0);
        let y = y.min(self.height - TEXT_SIZE * 0.6).max(TEXT_SIZE * 0.6);
        let area = Rect { left, top: y - TEXT_SIZE / 2.0, right: left + width, bottom: y + TEXT_SIZE / 2.0 };
        let is_taken = self.is_labelled(&Rect { left: left - 3.0, right: area.right + 3.0, ..area });
        if is_taken || self.reserved.iter().any(|mark| mark.overlaps(&area)) {
            return false;
        }
        self.labels.push(area);
        self.add(ink, [(left + lead, y)], |points| Mark::Text { text, at: points[0], align });
        true
    }

    /// Paper to lay behind each label that a line would strike through.
    pub(super) fn backings(&self) -> Vec<[Point; 4]> {
        let backing = |label: &Rect| {
            let Rect { left, top, right, bottom } = *label;
            let strikes = |ends: &[Point]| {
                let ((x0, y0), (x1, y1)) = (ends[0], ends[1]);
                if x0.max(x1) < left + 2.0 || x0.min(x1) > right - 2.0 {
                    return false;
                }
                let height = |x: f64, own: f64| {
                    if x0 == x1 { own } else { y0 + (y1 - y0) * (x.clamp(left, right) - x0) / (x1 - x0) }
                };
                let (first, second) = (height(x0, y0), height(x1, y1));
                first.max(second) > top + 1.0 && first.min(second) < bottom - 1.0
            };
            let is_struck = self
                .marks
                .iter()
                .any(|(_, mark)| matches!(mark, Mark::Line { points, .. } if points.windows(2).any(strikes)));
            is_struck.then(|| label.corners())
        };
        self.labels.iter().filter_map(backing).collect()
    }

    /// A horizontal or vertical dimension line, ticked at each end.
    pub fn dimension(&mut self, from: Point, to: Point) {
        self.line(Ink::Muted, 0.75, [from, to]);
        for (x, y) in [from, to] {
            self.line(Ink::Muted, 1.0, [(x - 3.0, y + 3.0), (x + 3.0, y - 3.0)]);
        }
    }
}

pub fn rectangle((left, top): Point, (right, bottom): Point) -> [Point; 4] {
    [(left, top), (right, top), (right, bottom), (left, bottom)]
}

/// Points along a circular arc. Angles are in turns, clockwise from the right as the y axis points down.
pub fn arc((x, y): Point, radius: f64, from: f64, to: f64) -> impl Iterator<Item = Point> {
    let steps = ((to - from).abs() * 48.0).ceil().max(1.0);
    (0..=steps as u16).map(move |step| {
        let angle = std::f64::consts::TAU * (from + (to - from) * f64::from(step) / steps);
        (x + radius * angle.cos(), y + radius * angle.sin())
    })
}
