//! The charts of a member's resistance: strut curves, force against moment, and capacity against length.

use super::chart::{Axis, Chart};
use super::{Drawing, Ink, Point};
use crate::calc::unit::{KN, KNM, M};
use crate::calc::{Measure, Rounded, SUMMARY_FIGURES};
use crate::capacity::Capacities;
use crate::sheet::{InteractionChart, StrutCurves};

const HEIGHT: f64 = 260.0;
const INKS: [Ink; 4] = [Ink::Demand, Ink::Resistance, Ink::Restraint, Ink::Muted];

fn chart(width: f64, description: String, titles: [&str; 2], points: &[Point]) -> Chart {
    let most =
        points.iter().fold((0.0_f64, 0.0_f64), |most, point| (most.0.max(point.0), most.1.max(point.1)));
    Chart::new(
        Drawing::new(width, HEIGHT, description),
        Axis::UpTo(titles[0], most.0),
        Axis::UpTo(titles[1], most.1),
    )
}

pub fn struts(StrutCurves { axes, curves }: &StrutCurves, width: f64) -> Drawing {
    let number = |value| Rounded::new(value, SUMMARY_FIGURES);
    let places = curves.iter().map(|curve| {
        format!("{}: {} at a slenderness of {}.", curve.label, number(curve.at.1), number(curve.at.0))
    });
    let all: Vec<Point> = curves.iter().flat_map(|curve| curve.points.iter().copied()).collect();
    let mut chart = chart(width, places.collect::<Vec<_>>().join(" "), *axes, &all);
    curves.iter().zip(INKS).for_each(|(curve, ink)| chart.line(ink, &curve.points));
    curves.iter().zip(INKS).for_each(|(curve, ink)| _ = chart.mark(ink, curve.at, &curve.label));
    chart.drawing
}

pub fn interaction(figure: &InteractionChart, width: f64) -> Drawing {
    let shown = |(moment, force): &Point| (moment / KNM.size, force.max(0.0) / KN.size);
    let [member, section] =
        [&figure.member, &figure.section].map(|points| points.iter().map(shown).collect::<Vec<_>>());
    let forces = format!(
        "{}, {}",
        Measure::new(figure.design.1, KN).brief(),
        Measure::new(figure.design.0, KNM).brief()
    );
    let all = [&member[..], &section, &[shown(&figure.design)]].concat();
    let mut chart = chart(
        width,
        format!("The design point is {forces}."),
        ["Major-axis moment, kNm", "Compression, kN"],
        &all,
    );
    let inside: Vec<Point> = member.iter().chain([&(0.0, 0.0)]).map(|point| chart.at(*point)).collect();
    chart.drawing.area(Ink::Resistance, 0.1, inside);
    chart.line(Ink::Muted, &section);
    chart.line(Ink::Resistance, &member);
    chart.mark(Ink::Demand, shown(&figure.design), &forces);
    chart.name_line(Ink::Muted, &section, "cross-section");
    chart.name_line(Ink::Resistance, &member, "member buckling");
    chart.drawing
}

/// Draws the series that share the first one's unit.
pub fn capacities(Capacities { lengths, series }: &Capacities, width: f64) -> Drawing {
    let unit = series[0].unit;
    let drawn = || series.iter().filter(|each| each.unit == unit);
    let points = |values: &[Option<f64>]| -> Vec<Point> {
        lengths
            .iter()
            .zip(values)
            .filter_map(|(length, value)| Some((length / M.size, (*value)? / unit.size)))
            .collect()
    };
    let all: Vec<Point> = drawn().flat_map(|each| points(&each.values)).collect();
    let title = format!("Resistance, {}", unit.display);
    let mut chart = chart(width, "The table gives its values.".into(), ["Length, m", &title], &all);
    // The curves run close together and fall to the right, so their key goes in the corner that they leave empty.
    for (row, (each, ink)) in (0..).zip(drawn().zip(INKS)) {
        chart.line(ink, &points(&each.values));
        chart.key(row, ink, each.label);
    }
    chart.drawing
}
