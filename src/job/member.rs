//! What every member has, whatever its kind.

use super::base_plate::BasePlate;
use super::beam::Beam;
use super::bearing::Bearing;
use super::code::{ANNEXES, Annex, CODES, COMBINATIONS, Code, CombinationRule};
use super::column::Column;
use super::connection::Connection;
use super::fields::{Fields, is_same_choice};
use super::limits::MAX_PINS;
use super::material::Grade;
use super::origin::{CATEGORIES, Origin};
use super::section;
use crate::calc::unit::MM;
use crate::calc::{Calc, Pin, Spelling, Term};
use crate::model::Category;
use crate::section::catalogue::{self, FAMILIES, Family};
use crate::section::{Finish, Properties, Section, names};

#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    pub name: String,
    /// Its JSON pointer in the job.
    pub path: String,
    pub notes: String,
    pub code: Code,
    pub annex: Annex,
    pub combination: CombinationRule,
    /// For loads that give none of their own; none if it is not stated.
    pub imposed_category: Option<Category>,
    /// A bearing has no steel of its own, and nothing reads its grade or its section.
    pub grade: Grade,
    pub section: Section,
    /// Whether the section says how it was made.
    pub finish_is_stated: bool,
    /// Whether a listed section's properties are rounded as its tables print them.
    pub is_tabulated: bool,
    /// What was typed in other words or units, each with what it was taken as.
    pub read_as: Vec<String>,
    /// Of an angle's ends.
    pub connection: Option<Connection>,
    /// Whether tables stand in for computation wherever the job does not say otherwise.
    pub is_by_hand: bool,
    pub pins: Vec<Pin>,
    pub sizing: Sizing,
    /// Whether an edge stiffener's reduction is refined by iteration.
    pub stiffener_iteration: bool,
    /// Whether lateral-torsional buckling follows EN 1993-1-1, 6.3.2.2 even where 6.3.2.3 could be used.
    pub ltb_is_general: bool,
    pub kind: Kind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Beam(Beam),
    Column(Column),
    BasePlate(BasePlate),
    Bearing(Bearing),
}

/// Which sections sizing tries.
#[derive(Clone, Debug, PartialEq)]
pub struct Sizing {
    /// Empty for the family of the member's own section.
    pub families: Vec<Family>,
    pub max_depth: Option<f64>,
}

type KindReader = fn(&Fields, Option<&Section>) -> Option<Kind>;
const KINDS: &[(&str, KindReader)] = &[
    ("beam", |fields, _| Beam::read(fields).map(Kind::Beam)),
    ("column", |fields, _| Column::read(fields).map(Kind::Column)),
    ("base_plate", |fields, section| BasePlate::read(fields, section).map(Kind::BasePlate)),
    ("bearing", |fields, _| Bearing::read(fields).map(Kind::Bearing)),
];

impl Kind {
    /// One for each load.
    pub fn origins(&self) -> Vec<&Origin> {
        match self {
            Self::Beam(beam) => beam.loads.iter().map(|load| &load.origin).collect(),
            Self::Column(Column { loads, .. })
            | Self::BasePlate(BasePlate { loads, .. })
            | Self::Bearing(Bearing { loads, .. }) => loads.iter().map(|load| &load.origin).collect(),
        }
    }
}

fn is_a(member: &Fields, kind: &str) -> bool {
    member.get("kind").and_then(|given| given.as_str()).is_some_and(|given| is_same_choice(kind, given))
}

/// Such a plate's section is filled in when its link is followed.
#[inline(never)]
fn is_under_column(member: &Fields) -> bool {
    let loads = || member.get("loads").and_then(|loads| loads.as_array()).into_iter().flatten();
    let names_no_support =
        |link: &serde_json::Value| link["support"].as_str().is_none_or(|name| name.trim().is_empty());
    is_a(member, "base_plate")
        && loads().any(|load| load["from"].is_object() && names_no_support(&load["from"]))
}

impl Member {
    /// Records the section's block. Gives its properties and its mass per length.
    pub fn section_properties<'c>(&self, calc: &'c Calc, spelling: Spelling) -> (Properties<'c>, Term<'c>) {
        match self.is_tabulated {
            true => self.section.tabulated_properties(calc, spelling),
            false => self.section.properties(calc, spelling),
        }
    }

    /// Its section's name, or a bearing's padstone.
    pub fn section_name(&self) -> String {
        match &self.kind {
            Kind::Bearing(bearing) => bearing.name(),
            _ => self.section.name(),
        }
    }

    pub(super) fn read(fields: &Fields) -> Option<Self> {
        let name = name_or_number(&fields.text("name"), fields.index().unwrap_or(0));
        fields.belongs_to(&name);
        fields.take_readings();
        let Some((read_kind, code)) = fields.choice("kind", KINDS).zip(fields.choice("code", CODES)) else {
            fields.skip_the_rest();
            return None;
        };
        // The keys of every code are read under any, so that changing the code loses nothing.
        let notes = fields.text("notes");
        super::annotations::validate(fields);
        let annex = fields.choice_or_first("annex", ANNEXES);
        let combination = fields.choice_or_first("combination", COMBINATIONS);
        let imposed_category = fields.optional("imposed_category", |key| fields.choice(key, CATEGORIES));
        let is_bearing = is_a(fields, "bearing");
        let grade = if is_bearing && fields.get("grade").is_none() {
            Some(Grade::S275)
        } else {
            Grade::read(fields, code)
        };
        let needs_no_section = fields.get("section").is_none() && (is_bearing || is_under_column(fields));
        let section = if needs_no_section { None } else { fields.object("section", section::read) };
        // A bearing needs no grade, but takes the keys of one.
        fields.get("product_form");
        let is_hot_tube = section.is_some_and(|section| section.shape.finish() == Some(Finish::Hot));
        if is_hot_tube && fields.text("grade").contains("10219") {
            fields.refuse::<()>(
                "grade",
                "EN 10219 is for cold-formed sections. Give the section that finish, or name EN 10210.",
            );
        }
        let pins = fields.object_or_default("pins", read_pins);
        let sizing = fields.object_or_default("sizing", read_sizing);
        let stiffener_iteration = fields.flag("stiffener_iteration", false);
        let ltb_is_general = fields.choice_or_first("ltb_case", &[("rolled", false), ("general", true)]);
        let connection = fields.optional("connection", |key| fields.object(key, Connection::read));
        let is_by_hand = fields.flag("as_by_hand", false);
        let kind = read_kind(fields, section.as_ref());
        let section = section.or_else(|| needs_no_section.then(|| (&catalogue::all()[0]).into()));
        if let Some((section, Kind::Column(_))) = section.as_ref().zip(kind.as_ref())
            && (section.is_twin || section.shelf.is_some())
        {
            let key = if section.is_twin { "section/count" } else { "section/shelf" };
            return fields.refuse(key, "Only a beam can be a twin or have a shelf.");
        }
        let is_hollow = section.is_some_and(|section| section.shape.is_hollow());
        Some(Self {
            name,
            path: fields.path(),
            notes,
            code,
            annex: annex?,
            combination: combination?,
            imposed_category: imposed_category?,
            grade: grade?.for_shape(section.as_ref()?.shape),
            section: section?,
            finish_is_stated: fields.get("section").is_some_and(|section| {
                !section["finish"].is_null()
                    || is_hollow && section["name"].as_str().and_then(names::finish_in).is_some()
            }),
            is_tabulated: fields
                .get("section")
                .and_then(|section| section["properties"].as_str())
                .map_or(is_by_hand?, |given| is_same_choice("tabulated", given)),
            is_by_hand: is_by_hand?,
            read_as: fields.take_readings(),
            connection: connection?,
            pins: pins?,
            sizing: sizing?,
            stiffener_iteration: stiffener_iteration?,
            ltb_is_general: ltb_is_general?,
            kind: kind?,
        })
    }
}

/// The name by which links and messages know a member.
pub fn name_or_number(name: &str, index: usize) -> String {
    if name.trim().is_empty() { format!("Member {}", index + 1) } else { name.trim().into() }
}

#[inline(never)]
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

#[inline(never)]
fn read_sizing(fields: &Fields) -> Option<Sizing> {
    let max_depth = fields.optional("max_depth", |key| fields.positive(key, MM));
    let names = fields.items("families", FAMILIES.len())?.iter();
    let families = names.map(|name| fields.choice_in("families", name, FAMILIES)).collect::<Option<_>>();
    Some(Sizing { families: families?, max_depth: max_depth? })
}
