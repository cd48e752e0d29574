//! Puts a drawing on a plotters backend, which knows only whole pixels and nothing of the pixel ratio.

use super::drawing::{Mark, TEXT_SIZE};
use super::{Align, Drawing, Ink, Point};
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind, FontFamily,
};
use std::convert::Infallible;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Theme {
    Light,
    Dark,
}

impl Theme {
    /// These match the colours in style/theme.css.
    fn colour(self, ink: Ink) -> (u8, u8, u8) {
        let light_and_dark: [u32; 2] = match ink {
            Ink::Text => [0x16222e, 0xe6ecf2],
            Ink::Muted => [0x56636f, 0xa3b0bd],
            Ink::Rule => [0xd5dbe1, 0x394653],
            Ink::Paper => [0xffffff, 0x18212b],
            Ink::Steel => [0x3d5165, 0xb4c4d4],
            Ink::Demand => [0x1a5fb4, 0x7db5f5],
            Ink::Resistance => [0x17693f, 0x6fd39b],
            Ink::Restraint => [0x8a5300, 0xf0bc62],
            Ink::Fail => [0xb3261e, 0xff9a91],
        };
        let [_, red, green, blue] = light_and_dark[self as usize].to_be_bytes();
        (red, green, blue)
    }
}

struct Pen(BackendColor, u32);

impl BackendStyle for Pen {
    fn color(&self) -> BackendColor {
        self.0
    }

    fn stroke_width(&self) -> u32 {
        self.1
    }
}

struct Lettering(BackendColor, f64, Align);

impl BackendTextStyle for Lettering {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        self.0
    }

    fn size(&self) -> f64 {
        self.1
    }

    fn anchor(&self) -> Pos {
        Pos::new([HPos::Left, HPos::Center, HPos::Right][self.2 as usize], VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name("'Stanchion Text', system-ui, sans-serif")
    }

    // SVG sets text itself, so it calls neither of these.
    fn layout_box(&self, _: &str) -> Result<((i32, i32), (i32, i32)), Infallible> {
        Ok(Default::default())
    }

    fn draw<E, F: FnMut(i32, i32, BackendColor) -> Result<(), E>>(
        &self,
        _: &str,
        _: (i32, i32),
        _: F,
    ) -> Result<Result<(), E>, Infallible> {
        Ok(Ok(()))
    }
}

/// Leaves out the inner points of each level run.
fn thinned(points: &[Point]) -> impl Iterator<Item = &Point> {
    let matters = |(index, (_, y)): &(usize, &Point)| {
        *index == 0 || points.get(index + 1).is_none_or(|next| next.1 != *y || points[index - 1].1 != *y)
    };
    points.iter().enumerate().filter(matters).map(|(_, point)| point)
}

/// Puts marks of one style together, so that a backend can draw them at once. None is moved across a mask of paper.
fn batched<'m>(marks: impl Iterator<Item = &'m (Ink, Mark)>) -> Vec<&'m (Ink, Mark)> {
    let style = |(ink, mark): &(Ink, Mark)| match mark {
        Mark::Line { width, .. } => (*ink, true, *width),
        Mark::Area { opacity, .. } => (*ink, false, *opacity),
        Mark::Dot { .. } | Mark::Text { .. } => (*ink, false, 1.0),
    };
    let (mut batches, mut first_open): (Vec<Vec<&(Ink, Mark)>>, _) = (Vec::new(), 0);
    for mark in marks {
        if mark.0 == Ink::Paper {
            first_open = batches.len();
        }
        match batches[first_open..].iter_mut().find(|batch| style(batch[0]) == style(mark)) {
            Some(batch) => batch.push(mark),
            None => batches.push(vec![mark]),
        }
    }
    batches.concat()
}

impl Drawing {
    /// `scale` is the backend's pixels to one CSS pixel.
    pub fn render<B: DrawingBackend>(
        &self,
        backend: &mut B,
        scale: f64,
        theme: Theme,
    ) -> Result<(), DrawingErrorKind<B::ErrorType>> {
        let pixel = |(x, y): &Point| ((x * scale + 0.5).floor() as i32, (y * scale + 0.5).floor() as i32);
        let whole = |length: f64| (length * scale).round().max(1.0) as u32;
        let backing =
            |corners: [Point; 4]| (Ink::Paper, Mark::Area { points: corners.into(), opacity: 0.85 });
        let backings: Vec<_> = self.backings().into_iter().map(backing).collect();
        let is_text = |(_, mark): &&(Ink, Mark)| matches!(mark, Mark::Text { .. });
        let shapes = batched(self.marks.iter().filter(|mark| !is_text(mark)));
        for (ink, mark) in shapes.into_iter().chain(&backings).chain(self.marks.iter().filter(is_text)) {
            let colour = BackendColor { alpha: 1.0, rgb: theme.colour(*ink) };
            match mark {
                Mark::Line { points, width } => {
                    backend.draw_path(thinned(points).map(pixel), &Pen(colour, whole(*width)))
                }
                Mark::Area { points, opacity } => backend
                    .fill_polygon(thinned(points).map(pixel), &BackendColor { alpha: *opacity, ..colour }),
                Mark::Dot { centre, radius } => {
                    backend.draw_circle(pixel(centre), whole(*radius), &colour, true)
                }
                Mark::Text { text, at, align } => {
                    backend.draw_text(text, &Lettering(colour, TEXT_SIZE * scale, *align), pixel(at))
                }
            }?;
        }
        backend.present()
    }
}
