//! A base plate in plan, with its column and its effective area.

use super::drawing::{arc, rectangle};
use super::section::{dimension, draw_steel, fit, millimetres};
use super::{Align, Drawing, Ink, Point, Rect, Size};
use crate::section::Shape;
use crate::sheet::BasePlateFigure;

fn centred([h, b]: [f64; 2]) -> Vec<Point> {
    rectangle((-b / 2.0, -h / 2.0), (b / 2.0, h / 2.0)).into()
}

/// The edge of the effective area, and each hole or notch in it.
fn effective_area(shape: Shape, plan: [f64; 2], c: f64) -> (Vec<Point>, Vec<Vec<Point>>) {
    let [h, b] = shape.extent();
    let outer = [(h + 2.0 * c).min(plan[0]), (b + 2.0 * c).min(plan[1])];
    let circle = |diameter: f64| arc((0.0, 0.0), diameter.max(0.0) / 2.0, 0.0, 1.0).collect();
    let [web, flange] = shape.thicknesses();
    let between = (h - 2.0 * (flange + c)).max(0.0);
    match shape {
        Shape::Chs { .. } => (circle(outer[0].min(outer[1])), vec![circle(between)]),
        Shape::Rhs { .. } => (centred(outer), vec![centred([between, (b - 2.0 * (web + c)).max(0.0)])]),
        _ => {
            let notch = |side: f64| {
                rectangle(
                    (side * (web / 2.0 + c).min(outer[1] / 2.0), -between / 2.0),
                    (side * outer[1] / 2.0, between / 2.0),
                )
            };
            (centred(outer), vec![notch(1.0).into(), notch(-1.0).into()])
        }
    }
}

pub fn draw(figure: &BasePlateFigure, shape: Shape, size: Size) -> Drawing {
    let (plan, thickness) = (figure.plate.plan, millimetres(figure.plate.thickness));
    let description = format!(
        "A plate {} by {} by {thickness} mm under the column.",
        millimetres(plan[0]),
        millimetres(plan[1])
    );
    let mut drawing = Drawing::new(size.width, size.height, description);
    let view = fit(&drawing, plan);
    if let Some(c) = figure.projection {
        let (edge, holes) = effective_area(shape, plan, c);
        drawing.area(Ink::Demand, 0.18, view.all(edge));
        holes.into_iter().for_each(|hole| drawing.area(Ink::Paper, 1.0, view.all(hole)));
    }
    draw_steel(&mut drawing, view, shape);
    drawing.shape(Ink::Steel, 0.06, &view.all(centred(plan)));
    dimension(&mut drawing, view, plan);
    let [up, across] = plan.map(|side| side * view.scale / 2.0);
    drawing.target(Rect::around(view.centre, across, up), "/plate".into());
    let (right, top) = view.at((plan[1] / 2.0, -plan[0] / 2.0));
    drawing.label(Ink::Muted, format!("{thickness} thick"), (right + 8.0, top + 6.0), Align::Left);
    figure.projection.map(|c| {
        drawing.label(
            Ink::Demand,
            format!("c = {}", millimetres((c * 10.0).round() / 10.0)),
            (right + 8.0, top + 22.0),
            Align::Left,
        )
    });
    drawing
}
