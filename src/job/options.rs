//! The keys that a beam and a column share.

use super::extent::Extent;
use super::fields::{Fields, is_same_choice};
use super::limits::MAX_RESTRAINTS;
use crate::calc::quantity::split_unit;
use crate::calc::unit::{M, MM, RATIO};
use crate::model::{Axis, Holds, Restraint, Stretch, TypedLengths};
use serde_json::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LtbMethod {
    Eigenvalue,
    Formula,
    /// The formula, with C1 read from a table where one fits.
    Tabulated,
    Rigorous,
    Conservative,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Limit {
    /// The N of span/N.
    Divisor(f64),
    Length(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DeflectionLimits {
    pub variable: Limit,
    /// On a cantilever's own length, under variable load.
    pub cantilever: Limit,
    pub total: Option<Limit>,
    /// Whether `total` is given, if only as "none".
    pub total_is_stated: bool,
}

pub const AXES: &[(&str, Axis)] = &[("major", Axis::Major), ("minor", Axis::Minor)];

const LTB_METHODS: &[(&str, LtbMethod)] = &[
    ("eigenvalue", LtbMethod::Eigenvalue),
    ("formula", LtbMethod::Formula),
    ("tabulated", LtbMethod::Tabulated),
    ("rigorous", LtbMethod::Rigorous),
    ("conservative", LtbMethod::Conservative),
];

impl LtbMethod {
    pub(super) fn read(fields: &Fields, usual: Self) -> Option<Self> {
        let is_by_hand = fields.get("as_by_hand").and_then(Value::as_bool) == Some(true);
        let usual = if is_by_hand { Self::Tabulated } else { usual };
        Some(fields.optional("ltb_method", |key| fields.choice(key, LTB_METHODS))?.unwrap_or(usual))
    }
}

impl DeflectionLimits {
    pub fn usual(divisor: f64) -> Self {
        Self {
            variable: Limit::Divisor(divisor),
            cantilever: Limit::Divisor(180.0),
            total: None,
            total_is_stated: false,
        }
    }

    pub(super) fn read(member: &Fields, usual: Self) -> Option<Self> {
        member.object_or_default("deflection_limits", |fields| {
            let limit = |key| fields.optional(key, |key| read_limit(fields, key));
            let is_waived =
                fields.get("total").and_then(Value::as_str).is_some_and(|text| is_same_choice("none", text));
            let (variable, cantilever) = (limit("variable"), limit("cantilever"));
            let total = if is_waived { None } else { limit("total")? };
            Some(Self {
                variable: variable?.unwrap_or(usual.variable),
                cantilever: cantilever?.unwrap_or(usual.cantilever),
                total,
                total_is_stated: is_waived || total.is_some(),
            })
        })
    }
}

/// 360, "L/360" or "10 mm".
fn read_limit(fields: &Fields, key: &'static str) -> Option<Limit> {
    let value = fields.get(key)?;
    let is_span =
        |word: &str| ["L", "H", "span", "length", "height"].iter().any(|name| is_same_choice(name, word));
    let parts = value.as_str().and_then(|text| text.split_once(['/', ':', '÷']).or(text.split_once(" in ")));
    // "1/2 in" is a length.
    let is_one_in = |word: &str, number: &str| word.trim() == "1" && split_unit(number).1.is_empty();
    let divisor = parts.filter(|(word, number)| is_span(word) || is_one_in(word, number));
    let given =
        fields.any_quantity(key, &divisor.map_or_else(|| value.clone(), |(_, number)| number.into()))?;
    fields.note_conversion(value, given, MM);
    match (given.value_as(RATIO), given.value_as(MM)) {
        (Some(divisor), _) if divisor >= 1.0 => Some(Limit::Divisor(divisor)),
        (_, Some(length)) if length > 0.0 && divisor.is_none() => Some(Limit::Length(length)),
        _ => fields.refuse(key, "Give the N of span/N, such as 360, or a length, such as \"10 mm\"."),
    }
}

#[inline(never)]
pub fn read_typed_lengths(member: &Fields) -> Option<TypedLengths> {
    member.object_or_default("buckling_lengths", |lengths| {
        let [major, minor, torsional, ltb] = ["major", "minor", "torsional", "ltb"]
            .map(|key| lengths.optional(key, |key| lengths.positive(key, M)));
        Some(TypedLengths { flexural: [major?, minor?], torsional: torsional?, ltb: ltb? })
    })
}

#[inline(never)]
pub fn read_restraints(member: &Fields, extent: Extent, names: &[(&str, Holds)]) -> Option<Vec<Restraint>> {
    member.list("restraints", MAX_RESTRAINTS, |fields| {
        let holds = fields.choice_or_first("holds", names);
        let Stretch { from, to } = match ["at", "from", "to"].map(|key| fields.get(key).is_some()) {
            [true, false, false] => Stretch::at(extent.position(fields, "at")?),
            [true, ..] => {
                return fields.refuse("at", "Give either \"at\", or \"from\" and \"to\", not both.");
            }
            // Restraint is never assumed, so a range says at least where it starts.
            [false, false, false] => return fields.refuse("at", "Say where the restraint is."),
            _ => extent.stretch(fields)?,
        };
        Some(Restraint { from, to, holds: holds? })
    })
}

/// The items of a list that leave a key to its default.
#[inline(never)]
pub fn unstated(member: &Fields, list: &'static str, key: &str) -> Vec<usize> {
    let items = member.get(list).and_then(Value::as_array).into_iter().flatten();
    items.enumerate().filter(|(_, item)| item[key].is_null()).map(|(index, _)| index).collect()
}
