//! The load build-up of a base plate or a bearing: what each load puts on it.

use super::column::{describe, eccentricities};
use super::sizes::{self, FORCE, LINE, LOADS, MOMENT};
use crate::calc::unit::{KN, KNM};
use crate::calc::{Calc, Measure, Table};
use crate::job::{Carried, ColumnLoad, ColumnLoadKind};
use crate::model::{Action, Category, Foot, Source};
use crate::section::Properties;

/// Unfactored. Each imposed one may be present or absent. A bearing has no `section`.
#[inline(never)]
pub fn feet<'c>(
    calc: &'c Calc<'c>,
    loads: &[ColumnLoad],
    section: Option<&Properties<'c>>,
    category: Category,
) -> Vec<(Source, Foot)> {
    calc.begin(LOADS);
    let mut feet = Vec::new();
    for (number, load) in (1..).zip(loads) {
        if calc.is_explaining() {
            calc.subheading(title(number, load));
        }
        let symbols = match load.kind {
            ColumnLoadKind::EndMoment { .. } => MOMENT,
            ColumnLoadKind::Lateral { .. } => LINE,
            _ => FORCE,
        };
        let sizes = sizes::record(calc, number, symbols, load.sizes, &load.origin, category);
        let levers = eccentricities(calc, section, number, load.kind);
        let own = match load.origin.link {
            Some(_) => linked(calc, &load.origin.transfer.forces, sizes),
            None => sizes.into_iter().map(|(source, size)| (source, typed(load.kind, size))).collect(),
        };
        feet.extend(own.into_iter().map(|(source, foot)| {
            let moments = [0, 1].map(|axis| foot.moments[axis] + foot.axial * levers[axis]);
            (source, Foot { moments, ..foot })
        }));
    }
    feet
}

fn title(number: usize, load: &ColumnLoad) -> String {
    let details = match load.kind {
        ColumnLoadKind::EndMoment { axis, .. } => format!("{}-axis moment", axis.word()),
        ColumnLoadKind::LateralPoint { axis } => {
            format!("shear, with bending about the {} axis", axis.word())
        }
        _ => return describe(number, load),
    };
    sizes::title(number, &load.name, details, &load.origin)
}

fn typed(kind: ColumnLoadKind, size: f64) -> Foot {
    let mut foot = Foot::default();
    match kind {
        ColumnLoadKind::Axial { .. } | ColumnLoadKind::Reaction { .. } => foot.axial = size,
        ColumnLoadKind::EndMoment { axis, .. } => foot.moments[axis as usize] = size,
        ColumnLoadKind::LateralPoint { axis } => foot.shears[axis as usize] = size,
        ColumnLoadKind::Lateral { .. } => {}
    }
    foot
}

/// Each force keeps the moment and shear that come with it, unless a pin has changed the forces.
fn linked(calc: &Calc, carried: &[Carried], sizes: Vec<(Source, f64)>) -> Vec<(Source, Foot)> {
    let unpinned = carried.iter().flat_map(Carried::sizes);
    let is_pinned = !sizes.iter().map(|(_, size)| *size).eq(unpinned);
    let parts = carried.iter().flat_map(|each| each.parts.iter().map(|part| (each.source.clone(), *part)));
    let mut feet: Vec<_> = parts.collect();
    if feet.iter().any(|(_, foot)| foot.has_moment() || foot.shear() != 0.0) {
        calc.table(|| table(&feet));
    }
    if is_pinned || feet.iter().all(|(_, foot)| foot.axial == 0.0) {
        feet.iter_mut().for_each(|(_, foot)| foot.axial = 0.0);
        feet.extend(sizes.into_iter().map(|(source, size)| (source, Foot::axial(size))));
    }
    // A case with no load here still stands.
    feet.extend(carried.iter().map(|each| (each.source.clone(), Foot::default())));
    feet
}

fn table(feet: &[(Source, Foot)]) -> Table {
    let row = |(source, Foot { axial, moments, shears, .. }): &(Source, Foot)| {
        let case = source.case.as_ref().map(|case| format!(" ({case})")).unwrap_or_default();
        let is_part = source.action == Action::Imposed;
        let label = format!("{}{case}{}", source.action.title(), if is_part { ", if present" } else { "" });
        let effects =
            [(axial, KN), (&moments[0], KNM), (&shears[0], KN), (&moments[1], KNM), (&shears[1], KN)];
        [label].into_iter().chain(effects.map(|(value, unit)| Measure::new(*value, unit).brief())).collect()
    };
    Table {
        columns: ["At the column's base", "Axial", "Major moment", "Its shear", "Minor moment", "Its shear"]
            .map(String::from)
            .into(),
        rows: feet.iter().map(row).collect(),
    }
}
