//! What every member has, whatever its kind.

use super::beam::{Beam, snap};
use super::fields::Fields;
use super::limits::{LENGTHS, MAX_PINS};
use super::{BasePlate, Column, ColumnLoad, Grade, section};
use crate::calc::Pin;
use crate::calc::unit::{M, MM};
use crate::section::Section;
use crate::section::catalogue::{FAMILIES, Family};

#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    pub name: String,
    /// Its JSON pointer in the job.
    pub path: String,
    pub notes: String,
    pub code: Code,
    pub annex: Annex,
    pub combination: CombinationRule,
    pub imposed_category: ImposedCategory,
    pub grade: Grade,
    pub section: Section,
    pub pins: Vec<Pin>,
    pub sizing: Sizing,
    /// Whether an edge stiffener's reduction is refined by iteration.
    pub stiffener_iteration: bool,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Annex {
    Uk,
    Recommended,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CombinationRule {
    Single,
    /// The worse of 6.10a and 6.10b.
    Pair,
}

/// EN 1991-1-1, categories A to H.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImposedCategory {
    Domestic,
    Office,
    Assembly,
    Shopping,
    Storage,
    LightTraffic,
    HeavyTraffic,
    Roof,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    En1993,
    Bs1990,
    Bs2000,
    Stainless2006,
    Stainless2020,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Beam(Beam),
    Column(Column),
    BasePlate(BasePlate),
}

/// Which sections sizing tries.
#[derive(Clone, Debug, PartialEq)]
pub struct Sizing {
    /// Empty for the family of the member's own section.
    pub families: Vec<Family>,
    pub max_depth: Option<f64>,
}

const CODES: &[(&str, Code)] = &[
    ("EN1993-1-1:2005", Code::En1993),
    ("BS5950-1:1990", Code::Bs1990),
    ("BS5950-1:2000", Code::Bs2000),
    ("EN1993-1-4:2006", Code::Stainless2006),
    ("EN1993-1-4:2006+A2:2020", Code::Stainless2020),
];
type KindReader = fn(&Fields, Option<&Section>) -> Option<Kind>;
const KINDS: &[(&str, KindReader)] = &[
    ("beam", |fields, _| Beam::read(fields).map(Kind::Beam)),
    ("column", |fields, _| Column::read(fields).map(Kind::Column)),
    ("base_plate", |fields, section| BasePlate::read(fields, section).map(Kind::BasePlate)),
];
const ANNEXES: &[(&str, Annex)] = &[("UK", Annex::Uk), ("recommended", Annex::Recommended)];
const COMBINATIONS: &[(&str, CombinationRule)] =
    &[("6.10", CombinationRule::Single), ("6.10ab", CombinationRule::Pair)];
const CATEGORIES: &[(&str, ImposedCategory)] = &[
    ("A", ImposedCategory::Domestic),
    ("B", ImposedCategory::Office),
    ("C", ImposedCategory::Assembly),
    ("D", ImposedCategory::Shopping),
    ("E", ImposedCategory::Storage),
    ("F", ImposedCategory::LightTraffic),
    ("G", ImposedCategory::HeavyTraffic),
    ("H", ImposedCategory::Roof),
];

impl Code {
    pub fn is_stainless(self) -> bool {
        matches!(self, Self::Stainless2006 | Self::Stainless2020)
    }
}

impl Kind {
    /// The loads of a column or a base plate, which are those that can come from another member.
    pub fn linkable_loads(&self) -> &[ColumnLoad] {
        match self {
            Self::Beam(_) => &[],
            Self::Column(Column { loads, .. }) | Self::BasePlate(BasePlate { loads, .. }) => loads,
        }
    }
}

impl ImposedCategory {
    pub fn describe(self) -> &'static str {
        match self {
            Self::Domestic => "A, domestic",
            Self::Office => "B, offices",
            Self::Assembly => "C, assembly",
            Self::Shopping => "D, shops",
            Self::Storage => "E, storage",
            Self::LightTraffic => "F, vehicles to 30 kN",
            Self::HeavyTraffic => "G, vehicles to 160 kN",
            Self::Roof => "H, roofs",
        }
    }
}

impl Member {
    pub(super) fn read(fields: &Fields) -> Option<Self> {
        let index = fields.path().rsplit('/').next().and_then(|index| index.parse().ok());
        let name = name_or_number(&fields.text("name"), index.unwrap_or(0));
        fields.belongs_to(&name);
        let Some((read_kind, code)) = fields.choice("kind", KINDS).zip(fields.choice("code", CODES)) else {
            fields.skip_the_rest();
            return None;
        };
        // The keys of every code are read under any, so that changing the code loses nothing.
        let notes = fields.text("notes");
        super::annotations::validate(fields);
        let annex = fields.choice_or_first("annex", ANNEXES);
        let combination = fields.choice_or_first("combination", COMBINATIONS);
        let imposed_category = fields.choice_or_first("imposed_category", CATEGORIES);
        let grade = Grade::read(fields, code);
        let section = fields.object("section", section::read);
        let pins = fields.object_or_default("pins", read_pins);
        let sizing = fields.object_or_default("sizing", read_sizing);
        let stiffener_iteration = fields.flag("stiffener_iteration", false);
        let kind = read_kind(fields, section.as_ref());
        Some(Self {
            name,
            path: fields.path().into(),
            notes,
            code,
            annex: annex?,
            combination: combination?,
            imposed_category: imposed_category?,
            grade: grade?.for_shape(section.as_ref()?.shape),
            section: section?,
            pins: pins?,
            sizing: sizing?,
            stiffener_iteration: stiffener_iteration?,
            kind: kind?,
        })
    }
}

/// The name by which links and messages know a member.
pub fn name_or_number(name: &str, index: usize) -> String {
    if name.trim().is_empty() { format!("Member {}", index + 1) } else { name.trim().into() }
}

pub(super) fn read_length(fields: &Fields) -> Option<f64> {
    match fields.positive("length", M)? {
        length if LENGTHS.contains(&length) => Some(snap(length)),
        _ => fields.refuse("length", "The length must lie between 10 mm and 1000 m."),
    }
}

fn read_pins(fields: &Fields) -> Option<Vec<Pin>> {
    if fields.entries().len() > MAX_PINS {
        return fields.refuse("", format!("There can be at most {MAX_PINS} pins."));
    }
    let pins = fields.entries().map(|(key, value)| {
        let unnamed = || fields.refuse(key, "A pin is named by its block and value, as in \"ltb.C1\".");
        let (block, id) = key.split_once('.').or_else(unnamed)?;
        Some(Pin { block: block.into(), id: id.into(), quantity: fields.any_quantity(key, value)? })
    });
    pins.collect::<Vec<_>>().into_iter().collect()
}

fn read_sizing(fields: &Fields) -> Option<Sizing> {
    let max_depth = fields.optional("max_depth", |key| fields.positive(key, MM));
    let names = fields.items("families", FAMILIES.len())?.iter();
    let families = names.map(|name| fields.choice_in("families", name, FAMILIES)).collect::<Option<_>>();
    Some(Sizing { families: families?, max_depth: max_depth? })
}
