//! A load's size under each source, as steps that can be pinned.

use crate::calc::unit::{KN, KN_PER_M, KNM};
use crate::calc::{Calc, Heading, Name, Symbol, Variant, symbols};
use crate::job::Origin;
use crate::model::{Action, ByAction, Category, Source, support_name};

pub const LOADS: &Heading = &Heading { id: "loads", title: "Loads", reference: "" };

symbols! {
    IMPOSED_LIFTING = "Q_min", "Q_min", KN, "Imposed action, arranged to lift", signed;
    PERMANENT_LIFTING = "G_min", "G_min", KN, "The part of the permanent action that lifts, for overturning", signed;
}

/// A symbol for each action, in the order of `Action`.
macro_rules! action_symbols {
    ($unit:expr, $id:literal, $detail:literal) => {
        action_symbols!(@ $unit, $id, $detail;
            "G" "Permanent action", "Q" "Imposed action", "S" "Snow", "W" "Wind", "F" "Design load, already factored")
    };
    (@ $unit:expr, $id:literal, $detail:literal; $($letter:literal $title:literal),*) => {
        &[$(Symbol {
            id: concat!($letter, $id),
            notation: concat!($letter, $id),
            unit: $unit,
            description: concat!($title, $detail),
            signed: true,
        }),*]
    };
}

pub const LINE: &[Symbol] = action_symbols!(KN_PER_M, "", "");
pub const LINE_START: &[Symbol] = action_symbols!(KN_PER_M, "", ", at its start");
pub const LINE_END: &[Symbol] = action_symbols!(KN_PER_M, "_end", ", at its end");
pub const FORCE: &[Symbol] = action_symbols!(KN, "", "");
pub const MOMENT: &[Symbol] = action_symbols!(KNM, "", "");

/// Tell apart the categories, or the cases, that one link brings. Any beyond these cannot be pinned.
const LATER: [Variant; 8] =
    [&["", ""], &["_b", ""], &["_c", ""], &["_d", ""], &["_e", ""], &["_f", ""], &["_g", ""], &["_h", ""]];

/// "Load 2: Roof (point load at 2 m, case suction)".
#[inline(never)]
pub fn title(number: usize, name: &str, mut details: String, origin: &Origin) -> String {
    if let Some(link) = &origin.link {
        details += &match link.support {
            Some(support) => format!(", from support {} of {}", support_name(support), link.member),
            None => format!(", from {}", link.member),
        };
    }
    details.extend(origin.category.map(|category| format!(", category {}", category.letter())));
    details.extend(origin.case.as_ref().map(|case| format!(", case {case}")));
    if name.is_empty() {
        format!("Load {number} ({details})")
    } else {
        format!("Load {number}: {name} ({details})")
    }
}

/// The sizes of a load that has one value under each action, whether typed or linked.
#[inline(never)]
pub fn record(
    calc: &Calc,
    number: usize,
    symbols: &'static [Symbol],
    typed: ByAction<Option<f64>>,
    origin: &Origin,
    category: Category,
) -> Vec<(Source, f64)> {
    if origin.link.is_some() {
        return linked(calc, number, origin);
    }
    let size = |(action, size): (Action, &f64)| {
        (
            origin.source(action, category),
            calc.step(symbols[action as usize].numbered(number), "", *size).value(),
        )
    };
    typed.given().map(size).collect()
}

#[inline(never)]
fn linked(calc: &Calc, number: usize, origin: &Origin) -> Vec<(Source, f64)> {
    let (forces, mut sizes) = (&origin.transfer.forces, Vec::new());
    for (index, carried) in forces.iter().enumerate() {
        let source = &carried.source;
        let earlier = forces[..index].iter().filter(|other| other.source.action == source.action).count();
        let record = |symbol: &'static Symbol, size: f64| match LATER.get(earlier) {
            Some(variant) => calc.step(Name::numbered_variant(symbol, number, variant), "", size).value(),
            None => calc.reading(symbol.numbered(number), size).value(),
        };
        if let Some(case) = &source.case {
            calc.note(format_args!("In case {case}:"));
        } else if let Some(category) = source.category.filter(|category| *category != Category::default()) {
            calc.note(format_args!("Of category {}:", category.describe()));
        }
        let size = record(&FORCE[source.action as usize], carried.size);
        let is_imposed = source.action == Action::Imposed;
        let lifting = carried
            .lifting
            .map(|part| record(if is_imposed { IMPOSED_LIFTING } else { PERMANENT_LIFTING }, part));
        sizes.push((source.clone(), if is_imposed { size } else { size - lifting.unwrap_or(0.0) }));
        sizes.extend(lifting.map(|part| (source.clone(), part)));
    }
    sizes
}

/// The number of the first load whose link leaves a moment behind, unless a moment has been typed for it.
pub fn unlinked_moment<'o>(
    calc: &Calc,
    origins: impl Iterator<Item = &'o Origin> + Clone,
    has_moment: bool,
) -> Option<usize> {
    if origins.clone().any(|origin| origin.transfer.leaves_shear) {
        calc.assume("A link carries only the vertical force. The horizontal reactions of the member above are taken elsewhere.");
    }
    let number = origins.into_iter().position(|origin| origin.transfer.leaves_moment)? + 1;
    if has_moment {
        calc.warn(format_args!("Load {number} comes from a member that also hands on a moment or a torque. The moments given here must include it."));
    }
    (!has_moment).then_some(number)
}
