//! Where a load's size comes from: typed under each action, or handed on by another member.

use super::fields::Fields;
use super::material::Grade;
use crate::model::{Action, ByAction, Category, Foot, Label, Source};
use crate::section::{Face, Section, Shape};
use serde_json::Value;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Origin {
    /// For its imposed part; none for the member's own.
    pub category: Option<Category>,
    /// For its snow and wind parts.
    pub case: Option<Label>,
    pub link: Option<Link>,
    /// Empty until the link is followed.
    pub transfer: Transfer,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    /// The other member's name.
    pub member: String,
    /// For a beam, the index of its support.
    pub support: Option<usize>,
    /// Which of twin beams brings the load, where their own loads leave that open.
    pub twin: Option<Twin>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Twin {
    First,
    Second,
    Both,
}

const TWINS: &[(&str, Twin)] = &[("first", Twin::First), ("second", Twin::Second), ("both", Twin::Both)];

/// What one member hands to the next.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Transfer {
    pub forces: Vec<Carried>,
    /// Whether the source also has a moment or a torque, or a sideways force, that does not come with it.
    pub leaves_moment: bool,
    pub leaves_shear: bool,
    /// A plate or a wall takes a column's moments and shears, but no member takes this.
    pub leaves_torque: bool,
    pub column: Option<ColumnAbove>,
    /// That of the source, if that is a beam.
    pub footprint: Option<Footprint>,
    /// Whether the beam passes only on a longer bearing than the wall under it gives.
    pub needs_longer_seat: bool,
    /// Whether it comes from twin beams, and some load on them gives no share.
    pub has_open_share: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ColumnAbove {
    pub section: Section,
    pub grade: Grade,
    /// About each axis, if its buckling length relies on its base being fixed.
    pub fixity: [Option<Fixity>; 2],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fixity {
    /// The column's elastic critical force.
    pub critical: f64,
    pub height: f64,
    /// False if it bends, but its statics take the base as pinned.
    pub is_moment_known: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Footprint {
    /// Of the steel's underside; for twin beams, of the two together.
    pub width: f64,
    pub is_twin: bool,
    /// The support's bearing length.
    pub length: Option<f64>,
    pub outstands: Option<Outstands>,
}

/// The parts of one beam's underside that may bend away from the wall.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Outstands {
    /// The width that they stand out from.
    pub core: f64,
    pub count: u8,
    pub thickness: f64,
    pub grade: Grade,
}

impl Outstands {
    /// The flange of a rolled I or channel counts whole, as is usual.
    fn of(shape: Shape, grade: Grade) -> Option<Self> {
        let (core, count, thickness) = match shape {
            Shape::Plated { b, plates: [_, Some(plate)], .. } => (b, 2, plate.flat.t),
            Shape::Girder { tw, flanges: [_, bottom], weld, .. } => (tw + 2.0 * weld, 2, bottom.t),
            Shape::WeldedI { tw, tf, weld, .. } => (tw + 2.0 * weld, 2, tf),
            Shape::Tee { tw, tf, r, flange: Face::Bottom, .. } => (tw + 2.0 * r, 2, tf),
            Shape::Angle { t, r, heel: Face::Bottom, .. } | Shape::ColdChannel { t, r, .. } => (t + r, 1, t),
            _ => return None,
        };
        Some(Self { core, count, thickness, grade })
    }
}

impl Footprint {
    /// A box bears between its corners, and a round tube along a line.
    pub fn of(section: &Section, grade: Grade, length: Option<f64>) -> Self {
        let width = match section.shape {
            Shape::Rhs { b, t, .. } => b - 3.0 * t,
            Shape::Chs { t, .. } => t,
            shape => shape.bottom_width(),
        };
        Self {
            width: if section.is_twin { 2.0 * width } else { width },
            is_twin: section.is_twin,
            length,
            outstands: Outstands::of(section.shape, grade),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Carried {
    pub source: Source,
    /// For imposed load, as great as any arrangement makes it.
    pub size: f64,
    /// Negative. For imposed load, the least that any arrangement gives. For permanent load, the part of
    /// `size` that lifts, which overturning factors apart from the rest.
    pub lifting: Option<f64>,
    /// From a column, the same load in the parts that can vary apart, with all that comes with each. From twin
    /// beams, only how unevenly they carry it.
    pub parts: Vec<Foot>,
}

impl Carried {
    /// The force that presses, then any that lifts.
    pub fn sizes(&self) -> impl Iterator<Item = f64> {
        let included = self.lifting.filter(|_| self.source.action != Action::Imposed);
        [self.size - included.unwrap_or(0.0)].into_iter().chain(self.lifting)
    }
}

pub const CATEGORIES: &[(&str, Category)] = &[
    ("A", Category::Domestic),
    ("B", Category::Office),
    ("C", Category::Assembly),
    ("D", Category::Shopping),
    ("E", Category::Storage),
    ("F", Category::LightTraffic),
    ("G", Category::HeavyTraffic),
    ("H", Category::Roof),
];

const LONGEST_LABEL: usize = 60;

impl Origin {
    /// A load that is not linked must give its size under at least one action.
    #[inline(never)]
    pub(super) fn read<T>(
        fields: &Fields,
        may_link: bool,
        size: impl Fn(&'static str, &Value) -> Option<T>,
    ) -> Option<(Self, ByAction<Option<T>>)> {
        let category = fields.optional("category", |key| fields.choice(key, CATEGORIES));
        let label = fields.text("case");
        let case = match label.chars().count() {
            0 => Some(None),
            1..=LONGEST_LABEL => Some(Some(Label::new(&label))),
            _ => {
                fields.refuse("case", format!("A case's label can have at most {LONGEST_LABEL} characters."))
            }
        };
        let link =
            if may_link { fields.optional("from", |key| fields.object(key, Link::read)) } else { Some(None) };
        let sizes =
            if link == Some(None) { read_sizes(fields, size) } else { Some(ByAction::from_fn(|_| None)) };
        Some((Self { category: category?, case: case?, link: link?, transfer: Transfer::default() }, sizes?))
    }

    pub fn source(&self, action: Action, members_category: Category) -> Source {
        Source::of(action, self.category.unwrap_or(members_category), self.case.as_ref())
    }
}

fn read_sizes<T>(
    fields: &Fields,
    size: impl Fn(&'static str, &Value) -> Option<T>,
) -> Option<ByAction<Option<T>>> {
    let sizes = ByAction::from_fn(|action| size(action.key(), fields.get(action.key())?));
    let named = Action::ALL.iter().filter(|action| fields.get(action.key()).is_some()).count();
    if named == 0 {
        return fields.refuse("", "Give this load a size: permanent, imposed, snow, wind or design.");
    }
    (sizes.given().count() == named).then_some(sizes)
}

impl Transfer {
    /// `difference` is what the first of twin beams hands on, less what the second does.
    pub fn add_unevenness(&mut self, difference: &Self) {
        for own in &mut self.forces {
            let same = difference.forces.iter().filter(|other| other.source == own.source);
            let sizes = same.flat_map(|other| {
                [other.size]
                    .into_iter()
                    .chain(other.lifting.filter(|_| other.source.action == Action::Imposed))
            });
            own.parts = sizes.map(|uneven| Foot { uneven, ..Foot::default() }.cleaned()).collect();
        }
    }

    pub fn put_on(&mut self, twin: Twin) {
        let sign = match twin {
            Twin::First if self.has_open_share => 1.0,
            Twin::Second if self.has_open_share => -1.0,
            _ => return,
        };
        for own in &mut self.forces {
            let sizes =
                [own.size].into_iter().chain(own.lifting.filter(|_| own.source.action == Action::Imposed));
            own.parts = sizes.map(|size| Foot { uneven: sign * size, ..Foot::default() }).collect();
        }
    }

    pub fn unevenness(&self) -> impl Iterator<Item = (&Source, f64)> {
        let all =
            self.forces.iter().flat_map(|force| force.parts.iter().map(|part| (&force.source, part.uneven)));
        all.filter(|(_, uneven)| *uneven != 0.0)
    }

    /// For drawing: imposed load summed, and snow and wind in their greatest case.
    pub fn by_action(&self) -> ByAction<Option<f64>> {
        ByAction::from_fn(|action| {
            let own = || self.forces.iter().filter(move |force| force.source.action == action);
            let common: f64 = own().filter(|force| force.source.case.is_none()).map(|force| force.size).sum();
            let cases = own().filter(|force| force.source.case.is_some()).map(|force| common + force.size);
            cases.max_by(|a, b| a.abs().total_cmp(&b.abs())).or(own().next().map(|_| common))
        })
    }
}

impl Link {
    fn read(fields: &Fields) -> Option<Self> {
        let (member, letters) = (fields.text("member"), fields.text("support").to_ascii_uppercase());
        if member.is_empty() {
            return fields.refuse("member", "Name the member that this load comes from.");
        }
        if letters.len() > 2 || !letters.bytes().all(|letter| letter.is_ascii_uppercase()) {
            return fields.refuse(
                "support",
                "Choose the support that this load comes from. Each is named by a letter, such as \"A\".",
            );
        }
        let number = letters.bytes().fold(0, |number, letter| number * 26 + usize::from(letter - b'A') + 1);
        let twin = fields.optional("twin", |key| fields.choice(key, TWINS))?;
        Some(Self { member, support: number.checked_sub(1), twin })
    }
}
