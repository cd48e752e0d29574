//! The envelope of twist, along a beam or up a column.

use super::post::Post;
use super::{Align, Along, Drawing, Ink, Point};
use crate::calc::{Rounded, SUMMARY_FIGURES};

const BEAM_HEIGHT: f64 = 112.0;
const COLUMN_HEIGHT: f64 = 260.0;
const PADDING: f64 = 19.0;
/// The width of a column's diagram.
const COLUMN_REACH: f64 = 70.0;

/// The least and greatest angle, in radians, at each place.
type Twist<'t> = &'t [(f64, [f64; 2])];

struct Plotted {
    drawing: Drawing,
    peak: Point,
    is_positive: bool,
    words: String,
}

/// `point` places a position along the member, and a share of the way from the least angle to the greatest.
fn plot(twist: Twist, length: f64, [width, height]: [f64; 2], point: impl Fn(f64, f64) -> Point) -> Plotted {
    let all = || twist.iter().flat_map(|(x, range)| range.map(|angle| (*x, angle)));
    let (at, peak) =
        all().fold((0.0, 0.0_f64), |most, next| if next.1.abs() > most.1.abs() { next } else { most });
    let words =
        format!("{} rad ({}°)", Rounded::new(peak, SUMMARY_FIGURES), Rounded::new(peak.to_degrees(), 2));
    let mut drawing = Drawing::new(width, height, format!("The greatest twist is {words}."));
    let (least, most) =
        all().fold((0.0_f64, 1e-12_f64), |(least, most), (_, angle)| (least.min(angle), most.max(angle)));
    let point = |x: f64, angle: f64| point(x, (angle - least) / (most - least));
    let ends = [point(0.0, 0.0), point(length, 0.0)];
    for bound in [0, 1] {
        let curve = || twist.iter().map(|(x, range)| point(*x, range[bound]));
        drawing.area(Ink::Demand, 0.12, [ends[0]].into_iter().chain(curve()).chain([ends[1]]));
        drawing.line(Ink::Demand, 1.5, curve());
    }
    drawing.line(Ink::Steel, 1.5, ends);
    drawing.dot(Ink::Demand, point(at, peak), 2.5);
    Plotted { drawing, peak: point(at, peak), is_positive: peak >= 0.0, words }
}

pub fn along_beam(twist: Twist, length: f64, width: f64) -> Drawing {
    let along = Along { length, width };
    let point = |x, share: f64| (along.x(x), PADDING + (1.0 - share) * (BEAM_HEIGHT - 2.0 * PADDING));
    let Plotted { mut drawing, peak: (x, y), is_positive, words } =
        plot(twist, length, [width, BEAM_HEIGHT], point);
    drawing.label(Ink::Text, words, (x, y + if is_positive { -11.0 } else { 11.0 }), Align::Centre);
    drawing
}

pub fn up_column(twist: Twist, length: f64, width: f64) -> Drawing {
    let post = Post { x: (width - COLUMN_REACH) / 2.0, base: COLUMN_HEIGHT - 32.0, top: PADDING };
    let point = |x: f64, share: f64| post.at(x / length, COLUMN_REACH * share);
    let Plotted { mut drawing, peak: (x, y), is_positive, words } =
        plot(twist, length, [width, COLUMN_HEIGHT], point);
    let (shift, align) = if is_positive { (8.0, Align::Left) } else { (-8.0, Align::Right) };
    drawing.label(Ink::Text, words, (x + shift, y), align);
    drawing.label(Ink::Muted, "base", (post.x + COLUMN_REACH / 2.0, post.base + 12.0), Align::Centre);
    drawing
}
