//! The loads in a column's elevation. Side A is on the left, so that moments fall on the side that is in tension.

use super::drawing::text_width;
use super::post::Post;
use super::{Align, Drawing, Ink, Point, Rect};
use crate::calc::Measure;
use crate::calc::unit::KN;
use crate::job::{Column, ColumnLoad, ColumnLoadKind};
use crate::model::Axis;
use crate::sheet::ColumnFigure;

/// From the column's axis to the tip and to the tail of a lateral arrow, and to the end of a bracket.
const NEAR: f64 = 6.0;
const FAR: f64 = 26.0;

fn is_axial(load: &ColumnLoad) -> bool {
    matches!(load.kind, ColumnLoadKind::Axial { .. } | ColumnLoadKind::Reaction { .. })
}

fn is_part_way(load: &ColumnLoad, column: &Column) -> bool {
    load.at.is_some_and(|at| at < column.length)
}

/// The design force, over the top of the column.
pub fn draw_axial(drawing: &mut Drawing, post: Post, ColumnFigure { column, axial, .. }: &ColumnFigure) {
    if *axial == 0.0 {
        return;
    }
    let loads = || column.loads.iter().filter(|load| is_axial(load));
    let varies = loads().any(|load| is_part_way(load, column));
    let words = format!("{}{}", if varies { "up to " } else { "" }, Measure::new(axial.abs(), KN).brief());
    drawing.label(Ink::Text, words, (post.x + 8.0, post.top - 27.0), Align::Left);
    let first = column.loads.iter().position(is_axial).unwrap_or(0);
    drawing.target(Rect::around((post.x + 20.0, post.top - 25.0), 30.0, 10.0), format!("/loads/{first}"));
    if !varies || loads().any(|load| !is_part_way(load, column)) {
        let (high, low) = ((post.x, post.top - 34.0), (post.x, post.top - 14.0));
        let (tail, tip) = if *axial < 0.0 { (low, high) } else { (high, low) };
        drawing.arrow(Ink::Demand, 2.0, tail, tip);
    }
}

pub fn draw_loads(drawing: &mut Drawing, post: Post, column: &Column, axis: Axis) {
    for (index, load) in column.loads.iter().enumerate() {
        let placed = Placed { post, index, load, share: load.at.map_or(1.0, |at| at / column.length) };
        match load.kind {
            ColumnLoadKind::Reaction { face, .. } if face.axis == axis => placed.bracket(drawing, -face.sign),
            ColumnLoadKind::Axial { eccentricity } if eccentricity[axis as usize] != 0.0 => {
                placed.bracket(drawing, -eccentricity[axis as usize].signum())
            }
            _ if is_axial(load) && is_part_way(load, column) => placed.central(drawing),
            // A positive load compresses side A, so it pushes a free top towards that side.
            kind if kind.lateral_axis() == Some(axis) => {
                placed.lateral(drawing, placed.sense() * if column.top_is_free(axis) { 1.0 } else { -1.0 })
            }
            _ => {}
        }
    }
}

struct Placed<'l> {
    post: Post,
    index: usize,
    load: &'l ColumnLoad,
    /// Of the column's height.
    share: f64,
}

impl Placed<'_> {
    fn sense(&self) -> f64 {
        self.load.sizes.given().map(|(_, size)| size).sum::<f64>().signum()
    }

    fn target(&self, drawing: &mut Drawing, area: Rect) {
        drawing.target(area, format!("/loads/{}", self.index));
    }

    /// Its number, with its case if there is room, on one side of `x` at the first free height.
    fn label(&self, drawing: &mut Drawing, x: f64, side: f64, heights: &[f64]) {
        let (number, align) = (self.index + 1, if side < 0.0 { Align::Right } else { Align::Left });
        let panel = drawing.width / 2.0;
        let within = self.post.x % panel + x - self.post.x;
        let room = if side < 0.0 { within } else { 0.55 * panel - within };
        let with_case = self.load.origin.case.as_ref().map(|case| format!("{number} {case}"));
        let text = with_case.filter(|text| text_width(text) < room).unwrap_or_else(|| number.to_string());
        _ = heights.iter().any(|y| drawing.label(Ink::Demand, &text, (x, *y), align));
    }

    fn vertical_arrow(&self, drawing: &mut Drawing, (x, y): Point, length: f64) {
        let (high, low) = ((x, y - length), (x, y - 1.0));
        let (tail, tip) = if self.sense() < 0.0 { (low, high) } else { (high, low) };
        drawing.arrow(Ink::Demand, 1.5, tail, tip);
        self.target(drawing, Rect::around((x, y - length / 2.0), 6.0, length / 2.0));
    }

    /// An eccentric force. `side` is −1 for the left.
    fn bracket(&self, drawing: &mut Drawing, side: f64) {
        let (x, y) = self.post.at(self.share, FAR * side);
        let y = y.max(self.post.top + 12.0);
        drawing.line(Ink::Steel, 1.5, [(self.post.x, y), (x, y)]);
        self.vertical_arrow(drawing, (x, y), 26.0);
        self.label(drawing, x + 6.0 * side, side, &[y - 18.0, y - 6.0]);
    }

    /// A force part-way up that does not bend the column in this view: shared between the two sides of a collar.
    fn central(&self, drawing: &mut Drawing) {
        let (x, y) = self.post.at(self.share, 0.0);
        drawing.line(Ink::Steel, 1.5, [(x - 13.0, y), (x + 13.0, y)]);
        [-10.0, 10.0].into_iter().for_each(|shift| self.vertical_arrow(drawing, (x + shift, y), 18.0));
        self.label(drawing, x - 16.0, -1.0, &[y - 12.0, y]);
    }

    /// `side` is where it pushes from.
    fn lateral(&self, drawing: &mut Drawing, side: f64) {
        let post = self.post;
        if let ColumnLoadKind::LateralPoint { .. } = self.load.kind {
            let (x, y) = post.at(self.share, (FAR + 8.0) * side);
            drawing.arrow(Ink::Demand, 2.0, (x, y), post.at(self.share, NEAR * side));
            self.target(drawing, Rect::around((x - 10.0 * side, y), 12.0, 5.0));
            return self.label(drawing, x - 6.0 * side, side, &[y - 10.0, y + 10.0]);
        }
        for share in (0..8).map(|step| (f64::from(step) + 0.5) / 8.0) {
            drawing.arrow(Ink::Demand, 0.75, post.at(share, FAR * side), post.at(share, NEAR * side));
        }
        self.label(
            drawing,
            post.x + (FAR + 4.0) * side,
            side,
            &[0.5, 0.3, 0.7].map(|share| post.at(share, 0.0).1),
        );
        let reach = (post.base - post.top) / 2.0 - 16.0;
        self.target(drawing, Rect::around(post.at(0.5, 16.0 * side), 8.0, reach));
    }
}
