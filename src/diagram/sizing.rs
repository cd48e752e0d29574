//! Mass against utilisation, for every section tried.

use super::chart::{Axis, Chart};
use super::{Align, Drawing, Ink, Rect};

/// One section. Its mass is in kg/m.
pub struct Tried<'n> {
    pub name: &'n str,
    pub mass: f64,
    pub utilisation: f64,
    pub passes: bool,
}

/// Sections that fail by more than this are drawn along the top edge.
const MOST_PERCENT: f64 = 200.0;

/// `sections` run from the lightest to the heaviest.
pub fn draw(sections: &[Tried], width: f64) -> Drawing {
    let passing = sections.iter().filter(|section| section.passes);
    let description = format!("{} of {} sections pass.", passing.clone().count(), sections.len());
    let masses =
        [sections.first(), sections.last()].map(|section| section.map_or(10.0, |section| section.mass));
    let across = Axis::Logarithmic("Mass, kg/m", masses);
    let up = Axis::UpTo("Utilisation, %   (dots pass, crosses do not)", MOST_PERCENT);
    let mut chart = Chart::new(Drawing::new(width, 240.0, description), across, up);
    let point = |section: &Tried| (section.mass, 100.0 * section.utilisation);
    chart.drawing.dashed(Ink::Muted, 1.0, chart.at((0.0, 100.0)), chart.at((chart.ends.0, 100.0)));
    for section in sections {
        let (x, y) = chart.at(point(section));
        chart.drawing.reserve(Rect::around((x, y), 3.0, 3.0));
        if section.passes {
            chart.drawing.dot(Ink::Resistance, (x, y), 2.5);
        } else {
            for slope in [-2.5, 2.5] {
                chart.drawing.line(Ink::Fail, 1.0, [(x - 2.5, y - slope), (x + 2.5, y + slope)]);
            }
        }
    }
    for lightest in passing.take(1) {
        let name = lightest.name.replace('x', "×");
        if !chart.mark(Ink::Resistance, point(lightest), &name) {
            let corner = (0.0, chart.drawing.height);
            chart.drawing.label(Ink::Text, format!("Large dot: {name}"), corner, Align::Left);
        }
    }
    chart.drawing
}
