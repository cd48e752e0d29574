//! A beam's loads, stacked above it: spread loads in rows, and point loads and moments over those.

use super::drawing::{TEXT_SIZE, arc, text_width};
use super::{Align, Along, Drawing, Ink, Rect};
use crate::calc::unit::{KN, KN_PER_M, KNM};
use crate::calc::{Measure, SUMMARY_FIGURES, list_separator};
use crate::job::{BeamLoad, Placement, Spread};

/// The height of a row, where there is room.
const BAND: f64 = 20.0;
/// Spread loads beyond this many rows share the last one.
const MOST_ROWS: usize = 6;
/// A point load's arrow, with the ring at its tail.
const ARROW: f64 = 24.0;
const LABEL: f64 = TEXT_SIZE + 3.0;
/// Over a beam with no point load, room for the wall of a fixed end.
const CLEARANCE: f64 = 10.0;

pub struct Stack<'b> {
    loads: &'b [BeamLoad],
    /// The row of each load; none for a point load or a moment.
    rows: Vec<Option<usize>>,
    band: f64,
    /// From the top of the drawing down to the top row.
    head: f64,
}

impl<'b> Stack<'b> {
    /// In a low room, labels first move beside their arrows, and then the rows are squeezed.
    pub fn new(loads: &'b [BeamLoad], room: f64) -> Self {
        let rows = rows(loads);
        let count = rows.iter().flatten().max().map_or(0.0, |last| (last + 1) as f64);
        let head = match rows.contains(&None) {
            true if count * BAND + ARROW + LABEL <= room => ARROW + LABEL,
            true => ARROW,
            false if count > 0.0 => 2.0,
            false => CLEARANCE,
        };
        let band = ((room - head) / count.max(1.0)).floor().clamp(8.0 / count.max(1.0), BAND);
        Self { loads, rows, band, head }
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
            let (words, ends) = sizes(load);
            let [from, to] = match load.placement {
                Placement::Spread { from, to, .. } => [from, to],
                Placement::Point { at, .. } | Placement::Moment { at } => [at; 2],
                Placement::Axial => [along.length; 2],
            };
            let (left, right, base) = (along.x(from), along.x(to), self.base(index));
            let top = base - if self.rows[index].is_some() { self.band - 2.0 } else { ARROW - 2.0 };
            Placed { number: index + 1, load, words, ends, area: Rect { left, top, right, bottom: base } }
        };
        let placed: Vec<Placed> = self.loads.iter().enumerate().map(place).collect();
        placed.iter().for_each(|load| drawing.target(load.area, format!("/loads/{}", load.number - 1)));
        let (spread, single): (Vec<_>, Vec<_>) =
            placed.iter().partition(|each| matches!(each.load.placement, Placement::Spread { .. }));
        single.iter().for_each(|load| load.draw_single(drawing));
        single.iter().for_each(|load| load.label_single(drawing, self.head > ARROW));
        spread.iter().for_each(|load| load.draw_band(drawing));
        spread.iter().for_each(|load| load.draw_arrows(drawing));
    }
}

fn rows(loads: &[BeamLoad]) -> Vec<Option<usize>> {
    let mut rows: [Vec<[f64; 2]>; MOST_ROWS] = Default::default();
    let place = |load: &BeamLoad| {
        let Placement::Spread { from, to, .. } = load.placement else { return None };
        let has_room = |row: &Vec<[f64; 2]>| row.iter().all(|other| other[1] <= from || other[0] >= to);
        let row = rows.iter().position(has_room).unwrap_or(MOST_ROWS - 1);
        rows[row].push([from, to]);
        Some(row)
    };
    loads.iter().map(place).collect()
}

/// The load's sizes in words, and their sum at its start and its end.
fn sizes(load: &BeamLoad) -> (String, [f64; 2]) {
    let (factor, unit) = match load.placement {
        Placement::Spread { given_as: Spread::Line, .. } => (1.0, KN_PER_M),
        Placement::Spread { given_as: Spread::Area { width }, .. } => (width, KN_PER_M),
        Placement::Spread { given_as: Spread::Total, from, to } => (1.0 / (to - from), KN_PER_M),
        Placement::Point { .. } | Placement::Axial => (1.0, KN),
        Placement::Moment { .. } => (1.0, KNM),
    };
    let (mut words, mut sums) = (Vec::new(), [0.0; 2]);
    for (action, [start, end]) in load.sizes.given().filter(|(_, sizes)| **sizes != [0.0; 2]) {
        let [first, last] =
            [start, end].map(|size| Measure::new(size * factor, unit).rounded(SUMMARY_FIGURES));
        let letter = action.letter();
        words.push(if start == end {
            format!("{letter} {first}")
        } else {
            format!("{letter} {first} to {last}")
        });
        sums = [sums[0] + start, sums[1] + end];
    }
    (
        format!(
            "{} {}",
            if words.is_empty() { "0".into() } else { words.join(&format!("{} ", list_separator())) },
            unit.display
        ),
        sums,
    )
}

struct Placed<'b> {
    number: usize,
    load: &'b BeamLoad,
    words: String,
    /// Its size at its start and its end.
    ends: [f64; 2],
    area: Rect,
}

impl Placed<'_> {
    /// Its labels, from the fullest to the shortest.
    fn labels(&self) -> impl Iterator<Item = String> {
        let Self { number, words, load, .. } = self;
        (0..3).filter_map(move |form| match form {
            0 => (!load.name.is_empty()).then(|| format!("{number} {}: {words}", load.name)),
            1 => Some(format!("{number}: {words}")),
            _ => Some(number.to_string()),
        })
    }

    fn draw_single(&self, drawing: &mut Drawing) {
        let Rect { left: x, top, bottom, .. } = self.area;
        let (tail, mut reach) = (top + 6.0, 4.0);
        if let Placement::Moment { .. } = self.load.placement {
            let turn = 0.3_f64.copysign(self.ends[0]);
            let curve: Vec<_> = arc((x, bottom - 7.0), 10.0, 0.75 - turn, 0.75 + turn).collect();
            drawing.line(Ink::Demand, 1.5, curve[..curve.len() - 3].iter().copied());
            drawing.arrow(Ink::Demand, 1.5, curve[curve.len() - 7], curve[curve.len() - 1]);
            drawing.dot(Ink::Demand, (x, bottom - 3.0), 2.0);
            reach = 13.0;
        } else if self.ends[0] < 0.0 {
            drawing.arrow(Ink::Demand, 1.5, (x, bottom), (x, top + 10.0));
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
        let mut fitting = self.labels().filter(|text| text.len() <= 3 || text_width(text) < room);
        fitting
            .any(|text| places.iter().any(|(place, align)| drawing.label(Ink::Text, &text, *place, *align)));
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
        drawing.shape(Ink::Demand, 0.09, &outline);
        let middle = ((left + right) / 2.0, (top + bottom) / 2.0);
        let mut fitting =
            self.labels().filter(|text| bottom - top >= TEXT_SIZE && text_width(text) < right - left - 12.0);
        fitting.any(|text| drawing.label(Ink::Text, text, middle, Align::Centre));
    }

    fn draw_arrows(&self, drawing: &mut Drawing) {
        let (Rect { left, right, bottom, .. }, [start, end]) = (self.area, self.ends);
        let count = ((right - left) / 36.0).round().max(1.0);
        for share in (0..=count as u16).map(|step| f64::from(step) / count) {
            let (x, size) = (left + share * (right - left), start + share * (end - start));
            let (high, low) = ((x, bottom - self.depth(size)), (x, bottom));
            if self.depth(size) > 6.0
                && !drawing.is_labelled(&Rect { left: x - 4.0, right: x + 4.0, ..self.area })
            {
                let (tail, tip) = if size < 0.0 { (low, high) } else { (high, low) };
                drawing.arrow(Ink::Demand, 0.75, tail, tip);
            }
        }
    }
}
