//! 4.3.5: the effective length of a beam's segment, from what holds its ends.

use super::design::Design;
use crate::analysis::{Layout, Segment};
use crate::calc::{Term, symbols};
use crate::model::{Height, Holds, PlanRotation, Seating, Structure, Support};

symbols! {
    LENGTH = "L", "L", MM, "Length of the segment";
    pub(super) L_E = "L_E", "L_E", MM, "Effective length";
}

/// L_E = factor × L + depths × D, with where it comes from.
#[derive(Clone, Copy)]
pub struct EffectiveLength {
    length: f64,
    factor: f64,
    depths: f64,
    is_cantilever: bool,
    /// The factors of the two ends, where they differ and are averaged.
    averaged: Option<[f64; 2]>,
}

/// 1990 Table 9, 2000 Table 13: the factor for normal and for destabilising loads, and the depths to add.
fn at_support(support: &Support, is_2000: bool) -> ([f64; 2], f64) {
    match (support.seating, support.plan_rotation) {
        (Seating::BottomFlangeBearing, _) => ([1.2, 1.4], 2.0),
        (Seating::BottomFlangeConnected, _) => ([1.0, 1.2], 2.0),
        (_, PlanRotation::Fixed) => ([0.7, 0.85], 0.0),
        (_, PlanRotation::CompressionFlangeFixed) if is_2000 => ([0.75, 0.9], 0.0),
        (_, PlanRotation::Partial) if is_2000 => ([0.8, 0.95], 0.0),
        (_, PlanRotation::CompressionFlangePartial) if is_2000 => ([0.85, 1.0], 0.0),
        (_, PlanRotation::Partial) => ([0.85, 1.0], 0.0),
        _ => AT_RESTRAINT,
    }
}

const AT_RESTRAINT: ([f64; 2], f64) = ([1.0, 1.2], 0.0);

/// 1990 Table 10, 2000 Table 14. The tip is free, held sideways at its top flange, or held fully.
fn cantilever(root: Option<&Support>, tip: usize, is_2000: bool) -> [f64; 2] {
    let row = match root.map(|root| (root.seating, root.is_fixed_in_plan())) {
        Some((Seating::Held, true)) => [[0.8, 1.4], [0.7, 1.4], [0.5, 0.5]],
        Some((Seating::Held, false)) | None => [[1.0, 2.5], [0.9, 2.5], [0.7, 1.2]],
        Some((Seating::BottomFlangeConnected, _)) if is_2000 => [[2.0, 5.0], [1.8, 5.0], [1.4, 2.4]],
        Some(_) => [[3.0, 7.5], [2.7, 7.5], [2.1, 3.6]],
    };
    row[tip]
}

impl EffectiveLength {
    pub fn new(
        structure: &Structure,
        layout: &Layout,
        segment: &Segment,
        is_2000: bool,
        is_destabilising: bool,
        has_tip_moment: bool,
    ) -> Self {
        let (length, column) = (segment.length(), usize::from(is_destabilising));
        let support_at = |x: f64| structure.forks.iter().find(|support| support.at == x);
        let region = layout.regions[layout.region_at((segment.from + segment.to) / 2.0)];
        let (root, tip) = if region.supports[0].is_none() {
            (segment.to, segment.from)
        } else {
            (segment.from, segment.to)
        };
        if segment.free_end.is_some() || region.is_overhang() && length == region.length() {
            let holds_top = structure
                .restraints
                .iter()
                .any(|r| r.holds == Holds::Laterally(Height::TopFlange) && r.from <= tip && tip <= r.to);
            let tip = if segment.free_end.is_none() { 2 } else { usize::from(holds_top) };
            let factor = cantilever(support_at(root), tip, is_2000)[column];
            let factor = if has_tip_moment { factor + 0.3 * factor.max(1.0) } else { factor };
            return Self { length, factor, depths: 0.0, is_cantilever: true, averaged: None };
        }
        let ends = [segment.from, segment.to]
            .map(|x| support_at(x).map_or(AT_RESTRAINT, |support| at_support(support, is_2000)));
        let factors = ends.map(|(factors, _)| factors[column]);
        let averaged = (factors[0] != factors[1]).then_some(factors);
        Self {
            length,
            factor: (factors[0] + factors[1]) / 2.0,
            depths: (ends[0].1 + ends[1].1) / 2.0,
            is_cantilever: false,
            averaged,
        }
    }

    /// A length that is typed is taken as it is. One from a column's end conditions grows under a destabilising load.
    pub fn by_design(length: f64, grows: bool) -> Self {
        Self {
            length,
            factor: AT_RESTRAINT.0[usize::from(grows)],
            depths: 0.0,
            is_cantilever: false,
            averaged: None,
        }
    }

    pub fn is_cantilever(&self) -> bool {
        self.is_cantilever
    }

    pub fn record<'c>(&self, design: &Design<'c>) -> Term<'c> {
        let calc = design.calc;
        let length = calc.reading(LENGTH, self.length);
        let factor = self.averaged.map_or(calc.number(self.factor), |[left, right]| {
            calc.note("The two ends are held differently, so their factors are averaged.");
            (calc.number(left) + right) / 2.0
        });
        let clause = design.clause(if self.is_cantilever {
            ["Table 10", "Table 14"]
        } else {
            ["Table 9", "Table 13"]
        });
        calc.step(
            L_E,
            clause,
            if self.depths == 0.0 {
                factor * length
            } else {
                factor * length + self.depths * design.section.plates.h
            },
        )
    }
}
