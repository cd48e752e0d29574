//! A plotters backend that makes SVG. It is sharp at any scale, and the browser rasterises it off the page's thread.

use super::markup::{Element, element, worded};
use crate::diagram::{Drawing, TEXT_SIZE, Theme};
use plotters_backend::text_anchor::HPos;
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
};
use std::convert::Infallible;

/// Backends take whole numbers, so this one counts in tenths of a pixel.
const TENTHS: f64 = 10.0;
/// Lines are half a pixel over, so that one on a whole coordinate fills one row of a coarse screen, not two.
const NUDGE: i32 = 5;
/// From the middle of a line of text down to its baseline, in tenths.
const BASELINE: i32 = (3.5 * TEXT_SIZE) as i32;

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

#[derive(Clone, Copy, PartialEq)]
struct Paint {
    rgb: (u8, u8, u8),
    alpha: f64,
    /// None for a fill.
    stroke_width: Option<u32>,
}

/// Marks that follow one another in the same paint share one path.
#[derive(Default)]
struct Svg {
    paths: Vec<Element>,
    labels: Vec<Element>,
    paint: Option<Paint>,
    path: String,
}

pub fn svg(name: &'static str, drawing: &Drawing, theme: Theme) -> Element {
    let mut backend = Svg::default();
    _ = drawing.render(&mut backend, TENTHS, theme);
    let [width, height] = [drawing.width, drawing.height].map(|size| number((size * TENTHS) as i32));
    element("svg", "drawing")
        .with("viewBox", format!("0 0 {width} {height}"))
        .with("width", width)
        .with("height", height)
        .with("font-size", number((TEXT_SIZE * TENTHS) as i32))
        .with("role", "img")
        .with("data-drawing", name)
        .with("aria-label", format!("{name}. {}", drawing.description))
        // Apart, so that one path more does not have every label made again.
        .child(element("g", "").children(backend.paths))
        .child(element("g", "").children(backend.labels))
}

/// A drawing has hundreds of these, and `format!` would be most of its cost.
fn write_tenths(text: &mut String, tenths: i32) {
    fn write_whole(text: &mut String, whole: u32) {
        if whole >= 10 {
            write_whole(text, whole / 10);
        }
        text.push(char::from(b'0' + (whole % 10) as u8));
    }
    if tenths < 0 {
        text.push('-');
    }
    write_whole(text, tenths.unsigned_abs() / 10);
    if tenths % 10 != 0 {
        text.push('.');
        write_whole(text, tenths.unsigned_abs() % 10);
    }
}

fn number(tenths: i32) -> String {
    let mut text = String::new();
    write_tenths(&mut text, tenths);
    text
}

fn hex((red, green, blue): (u8, u8, u8)) -> String {
    let mut text = String::from("#");
    for half in [red >> 4, red & 15, green >> 4, green & 15, blue >> 4, blue & 15] {
        text.push(char::from(b"0123456789abcdef"[usize::from(half)]));
    }
    text
}

impl Svg {
    fn end_path(&mut self) {
        let Some(Paint { rgb, alpha, stroke_width }) = self.paint.take() else { return };
        let path = element("path", "").with("d", std::mem::take(&mut self.path));
        self.paths.push(match stroke_width {
            Some(width) => {
                path.with("fill", "none").with("stroke", hex(rgb)).with("stroke-width", number(width as i32))
            }
            None => {
                path.with("fill", hex(rgb)).with("fill-opacity", number(10 * (alpha * 100.0) as i32) + "%")
            }
        });
    }

    fn trace(
        &mut self,
        colour: BackendColor,
        stroke_width: Option<u32>,
        points: &mut dyn Iterator<Item = BackendCoord>,
    ) {
        let paint = Some(Paint { rgb: colour.rgb, alpha: colour.alpha, stroke_width });
        if self.paint != paint {
            self.end_path();
            self.paint = paint;
            self.path.reserve(1000);
        }
        for (index, (x, y)) in points.enumerate() {
            self.path.push(if index == 0 { 'M' } else { ' ' });
            write_tenths(&mut self.path, x + NUDGE);
            self.path.push(' ');
            write_tenths(&mut self.path, y + NUDGE);
        }
    }
}

impl DrawingBackend for Svg {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (u32::MAX, u32::MAX)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        self.end_path();
        Ok(())
    }

    fn draw_pixel(&mut self, point: BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_circle(point, 5, &colour, true)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        pen: &S,
    ) -> Drawn {
        self.trace(pen.color(), Some(pen.stroke_width()), &mut path.into_iter());
        Ok(())
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        pen: &S,
    ) -> Drawn {
        self.trace(pen.color(), None, &mut path.into_iter());
        Ok(())
    }

    fn draw_circle<S: BackendStyle>(&mut self, (x, y): BackendCoord, radius: u32, pen: &S, _: bool) -> Drawn {
        let radius = radius as i32;
        self.trace(pen.color(), None, &mut [(x - radius, y)].into_iter());
        let (radius, across) = (number(radius), number(2 * radius));
        self.path += &format!("a{radius} {radius} 0 1 0 {across} 0a{radius} {radius} 0 1 0-{across} 0");
        Ok(())
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, (x, y): BackendCoord) -> Drawn {
        let anchor = match style.anchor().h_pos {
            HPos::Left => "start",
            HPos::Center => "middle",
            HPos::Right => "end",
        };
        let label = worded("text", "", text.to_string()).with("x", number(x)).with("y", number(y + BASELINE));
        self.labels.push(label.with("text-anchor", anchor).with("fill", hex(style.color().rgb)));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::Ink;
    use crate::ui::present::markup::Markup;

    #[test]
    fn marks_in_one_paint_share_a_path() {
        let mut drawing = Drawing::new(100.0, 50.0, "");
        drawing.line(Ink::Steel, 1.0, [(0.0, 0.0), (5.0, 0.0), (10.25, 0.0)]);
        drawing.dot(Ink::Fail, (20.0, 20.0), 2.5);
        drawing.line(Ink::Steel, 1.0, [(-1.0, 99.5), (3.0, 4.0)]);
        let path = |child: &Markup| match child {
            Markup::Element(path) => path.attributes[0].1.to_string(),
            other => panic!("{other:?}"),
        };
        let Markup::Element(group) = &svg("Test", &drawing, Theme::Light).children[0] else {
            panic!("no group")
        };
        let paths: Vec<String> = group.children.iter().map(path).collect();
        assert_eq!(
            paths,
            ["M0.5 0.5 10.8 0.5M-0.5 100 3.5 4.5", "M18 20.5a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0"]
        );
    }
}
