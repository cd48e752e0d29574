//! The buckled shape: both flanges in plan, with what holds them.

use super::beam::draw_restraint;
use super::{Align, Along, Drawing, Ink};
use crate::analysis::buckling::Movement;
use crate::calc::Measure;
use crate::calc::unit::M;
use crate::job::Beam;
use crate::model::{Height, Holds};

const HEIGHT: f64 = 112.0;
const PADDING: f64 = 20.0;

pub fn draw(beam: &Beam, shape: &[Movement], width: f64) -> Drawing {
    let along = Along { length: beam.length, width };
    let movements = || {
        shape.iter().flat_map(|Movement { at: x, flanges: [top, bottom], .. }| {
            [(*x, Height::TopFlange, *top), (*x, Height::BottomFlange, *bottom)]
        })
    };
    let Some((furthest_at, furthest, _)) = movements().max_by(|a, b| a.2.total_cmp(&b.2)) else {
        return Drawing::default();
    };
    let advice = format!("{} moves most at {}", furthest.describe(), Measure::new(furthest_at, M).brief());
    let mut drawing = Drawing::new(width, HEIGHT, format!("The {advice}."));
    let least = movements().map(|movement| movement.2).fold(0.0, f64::min);
    let y = |movement: f64| PADDING + (1.0 - movement) / (1.0 - least) * (HEIGHT - 2.0 * PADDING);

    drawing.line(Ink::Rule, 1.0, [(along.x(0.0), y(0.0)), (along.x(beam.length), y(0.0))]);
    for (flange, ink, weight) in [(1, Ink::Muted, 1.0), (0, Ink::Demand, 2.0)] {
        drawing.line(ink, weight, shape.iter().map(|each| (along.x(each.at), y(each.flanges[flange]))));
    }
    for support in &beam.supports {
        drawing.line(
            Ink::Steel,
            3.0,
            [(along.x(support.at), y(0.0) - 8.0), (along.x(support.at), y(0.0) + 8.0)],
        );
    }
    let peak = (along.x(furthest_at), y(1.0));
    drawing.dot(Ink::Text, peak, 2.5);
    drawing.label(Ink::Text, advice, (peak.0, peak.1 - 11.0), Align::Centre);
    for restraint in &beam.restraints {
        draw_restraint(&mut drawing, along, restraint, y(0.0));
        if let Holds::Laterally(height) = restraint.holds {
            let middle = along.x((restraint.from + restraint.to) / 2.0);
            drawing.label(Ink::Restraint, height.describe(), (middle, y(0.0) + 13.0), Align::Centre);
        }
    }
    drawing
}
