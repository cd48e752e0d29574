//! Which drawings a member has.

use super::effects::Effect;
use super::{Caption, Drawing, Size, base_plate, beam, column, curves, plan, section, twist};
use crate::model::Action;
use crate::sheet::{Figure, SectionMarks, Sheet};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum View {
    Beam,
    Effect(Effect),
    BuckledShape,
    Twist,
    Elevation,
    Struts,
    Interaction,
    Plate,
    /// With what the checks made of it.
    Section,
    CrossSection,
}

impl View {
    /// The picture of the member itself.
    pub fn of_member(sheet: &Sheet) -> Self {
        match sheet.figure {
            Figure::Beam(_) => Self::Beam,
            Figure::Column(_) => Self::Elevation,
            Figure::BasePlate(_) => Self::Plate,
        }
    }

    /// Every drawing of the member.
    pub fn of(sheet: &Sheet) -> Vec<Self> {
        let mut views = vec![Self::of_member(sheet)];
        match &sheet.figure {
            Figure::Beam(beam) => {
                let resistances = &beam.resistances;
                views.extend(Effect::ALL.map(Self::Effect));
                let has_shape =
                    resistances.buckling.as_ref().is_some_and(|buckling| buckling.shape.is_some());
                views.extend(has_shape.then_some(Self::BuckledShape));
                views.extend((!resistances.twist.is_empty()).then_some(Self::Twist));
            }
            Figure::Column(column) => {
                views.extend(column.struts.as_ref().map(|_| Self::Struts));
                views.extend(column.interaction.as_ref().map(|_| Self::Interaction));
            }
            Figure::BasePlate(_) => {}
        }
        if sheet.marks != SectionMarks::default() {
            views.push(Self::Section);
        } else if views[0] != Self::Plate {
            views.push(Self::CrossSection);
        }
        views
    }

    /// Whether it shares the beam's horizontal axis.
    pub fn is_along_beam(self) -> bool {
        matches!(self, Self::Beam | Self::Effect(_) | Self::BuckledShape | Self::Twist)
    }

    pub fn caption(self, sheet: &Sheet) -> Caption {
        let has_factored_load = || match &sheet.figure {
            Figure::Beam(figure) => figure.beam.loads.iter().any(|load| load.sizes[Action::Design].is_some()),
            _ => false,
        };
        let (title, note) = match self {
            Self::Beam if has_factored_load() => {
                ("Beam", "loads as given, with Fd already factored; crosses are restraints")
            }
            Self::Beam => ("Beam", "unfactored loads; crosses are restraints"),
            Self::Effect(effect) => return effect.caption(),
            Self::BuckledShape => ("Buckled shape", "in plan: top flange bold, bottom flange fine"),
            Self::Twist => ("Twist", "design envelope"),
            Self::Elevation => ("Elevation", "design forces and moments; dashes show the buckled shape"),
            Self::Struts => ("Strut curves", "dots are this column"),
            Self::Interaction => ("Force against moment", "with the minor-axis moment as it is"),
            Self::Plate => ("Plan", "in mm; any effective area is tinted"),
            Self::Section => ("Section as designed", "in mm"),
            Self::CrossSection => ("Cross-section", "in mm"),
        };
        Caption { title, note }
    }

    /// For a drawing that has all the height that it wants.
    pub fn usual_size(self, width: f64) -> Size {
        let height = match self {
            Self::Effect(Effect::Moment) => 190.0,
            Self::Effect(_) => 100.0,
            _ => 290.0,
        };
        Size { width, height }
    }

    /// The pictures of the member and its effects fit the height. The others have one of their own.
    pub fn draw(self, sheet: &Sheet, size: Size) -> Option<Drawing> {
        let (width, shape) = (size.width, sheet.member.section.shape);
        Some(match (self, &sheet.figure) {
            (Self::Beam, Figure::Beam(figure)) => beam::draw(figure, size).0,
            (Self::Effect(effect), Figure::Beam(figure)) => effect.draw(figure, size),
            (Self::BuckledShape, Figure::Beam(figure)) => {
                plan::draw(&figure.beam, figure.resistances.buckling.as_ref()?.shape.as_ref()?, width)
            }
            (Self::Twist, Figure::Beam(figure)) => {
                twist::draw(&figure.resistances.twist, figure.beam.length, width)
            }
            (Self::Elevation, Figure::Column(figure)) => column::draw(figure, size),
            (Self::Struts, Figure::Column(figure)) => curves::struts(figure.struts.as_ref()?, width),
            (Self::Interaction, Figure::Column(figure)) => {
                curves::interaction(figure.interaction.as_ref()?, width)
            }
            (Self::Plate, Figure::BasePlate(figure)) => base_plate::draw(figure, shape, size),
            (Self::Section, _) => section::draw_marked(shape, &sheet.marks, width),
            (Self::CrossSection, _) => section::draw(shape, width),
            _ => return None,
        })
    }
}
