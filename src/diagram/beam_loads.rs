//! A beam's loads, stacked above it: spread loads in rows, and point loads and moments over those.

use super::drawing::{TEXT_SIZE, arc, text_width};
use super::load_words::LoadWords;
use super::{Align, Along, Drawing, Ink, Point, Rect};
use crate::job::{BeamLoad, Placement};
use crate::model::Axis;

/// The height of a row, where there is room.
const BAND: f64 = 20.0;
/// Spread loads beyond this many rows share the last one.
const MOST_ROWS: usize = 6;
/// A point load's arrow, with the ring at its tail.
const ARROW: f64 = 24.0;
const LABEL: f64 = TEXT_SIZE + 3.0;
/// Over a beam with no point load, room for the wall of a fixed end.
const CLEARANCE: f64 = 10.0;

/// A plan has only the sideways loads. An elevation has them too, end on.
#[derive(Clone, Copy, PartialEq)]
pub enum Seen {
    InElevation,
    InPlan,
}

impl Seen {
    /// Where a load starts and ends; none if it is not in the stack.
    pub fn extent_of(self, load: &BeamLoad) -> Option<[f64; 2]> {
        match load.placement {
            _ if self == Self::InPlan && load.axis == Axis::Major => None,
            Placement::Spread { from, to, .. } => Some([from, to]),
            Placement::Point { at, .. } | Placement::Moment { at } => Some([at; 2]),
            Placement::Axial => None,
        }
    }
}

pub struct Stack<'b> {
    seen: Seen,
    loads: &'b [BeamLoad],
    /// The row of each load; none for a point load or a moment.
    rows: Vec<Option<usize>>,
    band: f64,
    /// From the top of the drawing down to the top row.
    head: f64,
}

impl<'b> Stack<'b> {
    /// In a low room, labels first move beside their arrows, and then the rows are squeezed.
    pub fn new(loads: &'b [BeamLoad], seen: Seen, room: f64) -> Self {
        let rows = rows(loads, |load| seen.extent_of(load).is_some());
        let has_single = loads.iter().filter_map(|load| seen.extent_of(load)).any(|[from, to]| from == to);
        let count = rows.iter().flatten().max().map_or(0.0, |last| (last + 1) as f64);
        let head = match has_single {
            true if count * BAND + ARROW + LABEL <= room => ARROW + LABEL,
            true => ARROW,
            false if count > 0.0 => 2.0,
            false => CLEARANCE,
        };
        let band = ((room - head) / count.max(1.0)).floor().clamp(8.0 / count.max(1.0), BAND);
        Self { seen, loads, rows, band, head }
    }

    /// From the top of the drawing down to the top of the beam.
    pub fn height(&self) -> f64 {
        self.head + self.rows.iter().flatten().max().map_or(0.0, |last| (last + 1) as f64 * self.band)
    }

    /// Where a load's foot is.
    fn base(&self, index: usize) -> f64 {
        self.rows[index].map_or(self.head, |row| self.height() - row as f64 * self.band) - 1.0
    }

    pub fn handle_height(&self, index: usize) -> f64 {
        self.base(index) - if self.rows[index].is_some() { self.band / 2.0 - 1.0 } else { ARROW - 7.0 }
    }

    /// Each label keeps off the marks before it, and the small arrows of spread loads keep off the labels.
    pub fn draw(&self, drawing: &mut Drawing, along: Along) {
        let place = |(index, load): (usize, &'b BeamLoad)| {
            let [from, to] = self.seen.extent_of(load)?;
            let is_end_on = self.seen == Seen::InElevation && load.axis == Axis::Minor;
            let remark = match load.placement {
                _ if !is_end_on => "",
                Placement::Moment { .. } => " in plan",
                _ => " sideways",
            };
            let LoadWords { labels, ends } = LoadWords::new(index + 1, load, remark);
            let (left, right, base) = (along.x(from), along.x(to), self.base(index));
            let top = base - if self.rows[index].is_some() { self.band - 2.0 } else { ARROW - 2.0 };
            Some(Placed {
                index,
                load,
                labels,
                ends,
                is_end_on,
                area: Rect { left, top, right, bottom: base },
            })
        };
        let placed: Vec<Placed> = self.loads.iter().enumerate().filter_map(place).collect();
        placed.iter().for_each(|load| drawing.target(load.area, format!("/loads/{}", load.index)));
        let (spread, single): (Vec<_>, Vec<_>) =
            placed.iter().partition(|each| matches!(each.load.placement, Placement::Spread { .. }));
        single.iter().for_each(|load| load.draw_single(drawing));
        single.iter().for_each(|load| load.label_single(drawing, self.head > ARROW));
        spread.iter().for_each(|load| load.draw_band(drawing));
        spread.iter().for_each(|load| load.draw_arrows(drawing));
    }
}

fn rows(loads: &[BeamLoad], is_shown: impl Fn(&BeamLoad) -> bool) -> Vec<Option<usize>> {
    let mut rows: [Vec<[f64; 2]>; MOST_ROWS] = Default::default();
    let place = |load: &BeamLoad| {
        let (Placement::Spread { from, to, .. }, true) = (load.placement, is_shown(load)) else {
            return None;
        };
        let has_room = |row: &Vec<[f64; 2]>| row.iter().all(|other| other[1] <= from || other[0] >= to);
        let row = rows.iter().position(has_room).unwrap_or(MOST_ROWS - 1);
        rows[row].push([from, to]);
        Some(row)
    };
    loads.iter().map(place).collect()
}

/// An arrow seen end on: its point if it comes towards the reader, and its feathers if it goes away.
fn draw_end_on(drawing: &mut Drawing, (x, y): Point, radius: f64, size: f64) {
    drawing.line(Ink::Demand, 1.0, arc((x, y), radius, 0.0, 1.0).step_by(3));
    if size >= 0.0 {
        return drawing.dot(Ink::Demand, (x, y), 0.4 * radius);
    }
    let reach = 0.7 * radius;
    for side in [-reach, reach] {
        drawing.line(Ink::Demand, 1.0, [(x - reach, y - side), (x + reach, y + side)]);
    }
}

struct Placed<'b> {
    index: usize,
    load: &'b BeamLoad,
    /// From the fullest to the shortest.
    labels: Vec<String>,
    /// Whether it acts square to the picture.
    is_end_on: bool,
    /// Its size at its start and its end.
    ends: [f64; 2],
    area: Rect,
}

impl Placed<'_> {
    fn draw_single(&self, drawing: &mut Drawing) {
        let Rect { left: x, top, bottom, .. } = self.area;
        let (tail, mut reach) = (top + 6.0, 4.0);
        if let Placement::Moment { .. } = self.load.placement {
            let turn = 0.3_f64.copysign(self.ends[0]);
            // A turn in plan is seen nearly edge on.
            let flattened =
                |(x, y): Point| (x, if self.is_end_on { bottom - 7.0 + 0.4 * (y - bottom + 7.0) } else { y });
            let curve: Vec<_> =
                arc((x, bottom - 7.0), 10.0, 0.75 - turn, 0.75 + turn).map(flattened).collect();
            drawing.line(Ink::Demand, 1.5, curve[..curve.len() - 3].iter().copied());
            drawing.arrow(Ink::Demand, 1.5, curve[curve.len() - 7], curve[curve.len() - 1]);
            drawing.dot(Ink::Demand, (x, bottom - 3.0), 2.0);
            reach = 13.0;
        } else if self.is_end_on {
            draw_end_on(drawing, (x, bottom - 5.0), 5.0, self.ends[0]);
            reach = 6.0;
        } else if self.ends[0] < 0.0 {
            // In elevation it stops short of its handle's ring.
            let tip = if self.load.axis == Axis::Major { top + 10.0 } else { tail };
            drawing.arrow(Ink::Demand, 1.5, (x, bottom), (x, tip));
        } else {
            drawing.arrow(Ink::Demand, 1.5, (x, tail), (x, bottom));
        }
        drawing.reserve(Rect { left: x - reach, right: x + reach, ..self.area });
    }

    fn label_single(&self, drawing: &mut Drawing, has_room_above: bool) {
        let Rect { left: x, top, .. } = self.area;
        let gap = if let Placement::Moment { .. } = self.load.placement { 14.0 } else { 8.0 };
        let places = [
            ((x, top - 8.0), Align::Centre),
            ((x + gap, top + 8.0), Align::Left),
            ((x - gap, top + 8.0), Align::Right),
        ];
        let places = &places[usize::from(!has_room_above)..];
        // A long label among close loads would seem to belong to a neighbour, and would crowd its label out.
        let neighbours = drawing
            .reserved
            .iter()
            .filter(|mark| mark.top == top)
            .map(|mark| ((mark.left + mark.right) / 2.0 - x).abs());
        let room = neighbours.filter(|distance| *distance > 0.5).fold(f64::INFINITY, f64::min);
        let mut fitting = self.labels.iter().filter(|text| text.len() <= 3 || text_width(text) < room);
        fitting
            .any(|text| places.iter().any(|(place, align)| drawing.label(Ink::Text, text, *place, *align)));
    }

    /// The height of the band at a place where the load has this size.
    fn depth(&self, size: f64) -> f64 {
        let [start, end] = self.ends;
        (self.area.bottom - self.area.top)
            * if start == end { 1.0 } else { size.abs() / start.abs().max(end.abs()) }
    }

    fn draw_band(&self, drawing: &mut Drawing) {
        let (Rect { left, top, right, bottom }, [start, end]) = (self.area, self.ends);
        let outline = [
            (left, bottom),
            (left, bottom - self.depth(start)),
            (right, bottom - self.depth(end)),
            (right, bottom),
        ];
        drawing.shape(Ink::Demand, if self.is_end_on { 0.0 } else { 0.09 }, &outline);
        let middle = ((left + right) / 2.0, (top + bottom) / 2.0);
        let mut fitting = self
            .labels
            .iter()
            .filter(|text| bottom - top >= TEXT_SIZE && text_width(text) < right - left - 12.0);
        fitting.any(|text| drawing.label(Ink::Text, text, middle, Align::Centre));
    }

    fn draw_arrows(&self, drawing: &mut Drawing) {
        let (Rect { left, right, bottom, .. }, [start, end]) = (self.area, self.ends);
        let count = ((right - left) / 36.0).round().max(1.0);
        // A ring would cross the end of its band, so the rings lie between the places of the arrows.
        let (shift, last) = if self.is_end_on { (0.5, count - 1.0) } else { (0.0, count) };
        for share in (0..=last as u16).map(|step| (f64::from(step) + shift) / count) {
            let (x, size) = (left + share * (right - left), start + share * (end - start));
            let (high, low) = ((x, bottom - self.depth(size)), (x, bottom));
            if self.depth(size) > 6.0
                && !drawing.is_labelled(&Rect { left: x - 4.0, right: x + 4.0, ..self.area })
            {
                match size < 0.0 {
                    _ if self.is_end_on => draw_end_on(
                        drawing,
                        (x, (high.1 + low.1) / 2.0),
                        (self.depth(size) / 2.0 - 1.0).min(4.0),
                        size,
                    ),
                    true => drawing.arrow(Ink::Demand, 0.75, low, high),
                    false => drawing.arrow(Ink::Demand, 0.75, high, low),
                }
            }
        }
    }
}
