//! The buckling lengths that the codes' hand rules take: typed, from end conditions, or from the supports.

use super::problem::{IN_PLANE, Problem, Rigidities, SIDEWAYS, TWIST};
use super::solve::Meshed;
use crate::analysis::curve::Curve;
use crate::analysis::poly::Poly;
use crate::model::{Axis, Ends, Holds, Stretch, Structure};
use std::f64::consts::PI;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Basis {
    /// The longest bay between real supports, or twice an overhang.
    Bays,
    /// The buckling analysis, where that gives more than the bays or the typed length.
    Analysis,
    Ends(Ends),
    Typed,
}

#[derive(Clone, Copy, Debug)]
pub struct Length {
    pub value: f64,
    pub basis: Basis,
}

#[derive(Clone, Copy, Debug)]
pub struct Lengths {
    /// About the major and the minor axis.
    pub flexural: [Length; 2],
    pub torsional: Length,
    pub lateral: Length,
    /// Whether that length is no shorter than the real bays. It then implies no restraint that is not listed,
    /// and so cannot excuse the member from buckling on its real supports.
    pub only_lengthens: bool,
    /// Whether some part is free to move, or a typed length says so, in bending about each axis.
    pub sways: [bool; 2],
    /// Held sideways and against twist everywhere.
    pub is_held: bool,
}

impl Length {
    /// Whether the member's real supports give this length, so that the analysis needs no stand-in for it.
    pub fn is_modelled(self) -> bool {
        matches!(self.basis, Basis::Bays | Basis::Analysis | Basis::Ends(Ends::Pinned | Ends::Cantilever))
    }
}

/// The lowest uniform compression that buckles a member when it acts on the movements with these weights.
pub(super) fn critical_force(problem: Problem, axial_weights: [f64; 3]) -> f64 {
    let unit = Curve::new(&[0.0, problem.extent.to].into(), vec![Poly::new(&[1.0])]);
    let problem = Problem { major: None, minor: None, axial: Some(&unit), axial_weights, ..problem };
    Meshed::new(problem).solve(None).map_or(f64::INFINITY, |buckling| buckling.factor)
}

pub(super) fn only(field: usize) -> [f64; 3] {
    std::array::from_fn(|each| f64::from(each == field))
}

/// The critical force in one movement, with no help from a restraint at one height.
fn on_section_holds(structure: &Structure, rigidities: Rigidities, field: usize) -> f64 {
    let mut bare = structure.clone();
    bare.restraints.retain(|restraint| restraint.holds == Holds::Section);
    critical_force(Problem::unloaded(&bare, rigidities), only(field))
}

/// Twice an overhang holds only if its root stops warping. If nothing does, the length is as good as endless.
fn torsional_with_free_end(structure: &Structure, rigidities: Rigidities, known: Length) -> Length {
    const LONGEST: f64 = 1000.0;
    let critical = on_section_holds(structure, rigidities, TWIST);
    let from_warping = (critical * rigidities.polar_radius_squared() - rigidities.torsion).max(0.0);
    let value = (PI * (rigidities.warping / from_warping).sqrt()).min(LONGEST * structure.length);
    if value > 1.01 * known.value { Length { value, basis: Basis::Analysis } } else { known }
}

/// The longest gap between holds, with an overhang counted twice; and whether there is an overhang.
fn longest_bay(holds: &[Stretch], length: f64) -> (f64, bool) {
    let overhang =
        holds.first().zip(holds.last()).map_or(length, |(first, last)| first.from.max(length - last.to));
    (holds.windows(2).map(|pair| pair[1].from - pair[0].to).fold(2.0 * overhang, f64::max), overhang > 0.0)
}

impl Lengths {
    /// Only a member with `is_strut` has its flexural lengths analysed.
    pub fn new(structure: &Structure, rigidities: Rigidities, is_strut: bool) -> Self {
        let Structure { length, typed_lengths: typed, ends, .. } = *structure;
        let mut supports: Vec<Stretch> =
            structure.supports.iter().map(|support| Stretch::at(support.at)).collect();
        crate::model::sort_by_number(&mut supports, |support| support.from);
        let (major_bay, overhangs) = longest_bay(&supports, length);
        let (minor_bay, has_free_end) = longest_bay(&structure.section_holds(), length);
        let is_irregular =
            [overhangs || structure.has_spring() || !structure.hinges.is_empty(), has_free_end];
        let is_held = structure.is_held_throughout || minor_bay == 0.0;

        let at_least = |known: Length, critical: &dyn Fn() -> f64, rigidity: f64| {
            let value = if is_strut { PI * (rigidity / critical()).sqrt() } else { 0.0 };
            if value > 1.001 * known.value || value.is_nan() {
                Length { value, basis: Basis::Analysis }
            } else {
                known
            }
        };
        let by_supports = |axis: Axis| {
            let bays = Length { value: [major_bay, minor_bay][axis as usize], basis: Basis::Bays };
            let own_ends = ends.map(|ends| ends[axis as usize]);
            let by_ends = own_ends
                .map(|ends| Length { value: ends.length_factor() * length, basis: Basis::Ends(ends) });
            let critical = || match axis {
                Axis::Major => critical_force(Problem::unloaded(structure, rigidities), only(IN_PLANE)),
                Axis::Minor => on_section_holds(structure, rigidities, SIDEWAYS),
            };
            match by_ends.filter(|by_ends| by_ends.value <= bays.value) {
                Some(by_ends) => by_ends,
                None if is_irregular[axis as usize] => {
                    at_least(bays, &critical, [rigidities.major, rigidities.lateral][axis as usize])
                }
                None => bays,
            }
        };
        let as_typed = |value: Option<f64>| value.map(|value| Length { value, basis: Basis::Typed });
        let mut flexural = Axis::BOTH
            .map(|axis| as_typed(typed.flexural[axis as usize]).unwrap_or_else(|| by_supports(axis)));

        // End fixity earns nothing against twisting, but a top that is free sideways is taken as free to twist.
        let twisting = match ends.map(|[_, minor]| minor).filter(|ends| ends.top_is_free_to_move()) {
            Some(ends) if structure.restraints.is_empty() => {
                Length { value: ends.length_factor() * length, basis: Basis::Ends(ends) }
            }
            _ => Length { value: minor_bay, basis: Basis::Bays },
        };
        let twisting =
            as_typed(typed.flexural[1].filter(|minor| *minor > twisting.value)).unwrap_or(twisting);

        // Restraints to one flange shorten the typed length only as far as the member cannot twist about them.
        if typed.flexural[1].is_some() && structure.has_flange_restraint() {
            let critical = || critical_force(Problem::unloaded(structure, rigidities), [1.0, 1.0, 0.0]);
            flexural[1] = at_least(flexural[1], &critical, rigidities.lateral);
        }
        let sways =
            |axis: usize| is_irregular[axis] || typed.flexural[axis].is_some_and(|typed| typed > length);
        let torsional = || match is_strut && has_free_end && ends.is_none() && rigidities.warping > 0.0 {
            true => torsional_with_free_end(structure, rigidities, twisting),
            false => twisting,
        };
        let lateral = as_typed(typed.ltb).unwrap_or(twisting);
        Self {
            flexural,
            torsional: as_typed(typed.torsional).unwrap_or_else(torsional),
            lateral,
            only_lengthens: lateral.basis == Basis::Typed && lateral.value >= 0.999 * minor_bay,
            sways: [sways(0), sways(1)],
            is_held,
        }
    }
}
