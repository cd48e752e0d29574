//! A member with each source of load solved, and the code's combinations of them.

use crate::analysis::buckling::{Lengths, Rigidities};
use crate::analysis::{Case, Curve, Loading, Opposed, Part, Range, Side};
use crate::codes::lower::Lowered;
use crate::job::{Carried, Column, ColumnLoadKind, Fixity, Transfer};
use crate::model::{Action, Applied, Axis, Ends, Foot, Source};
use crate::sheet::Combinations;
use crate::sheet::reactions::NOISE;
use std::sync::Arc;

/// The most work that one member may need. A unit is one piece of a diagram, or one element, in one case.
const MOST_WORK: usize = 600_000;
/// What an axial force or a second moment, and what a torque, multiply that work by.
const STRUT_WORK: usize = 10;
const TWIST_WORK: usize = 10;

/// Patterns times bays. In a long member with many restraints, most patterns must be followed along all of it.
const MOST_BUCKLING_WORK: usize = 25_000;

pub struct Loaded {
    /// Its loads have moved to `loading`.
    pub member: Lowered,
    pub rigidities: Rigidities,
    pub loading: Arc<Loading>,
    pub combinations: Combinations,
}

/// The member has more load cases than can be checked in a few seconds.
pub struct TooLarge;

impl Loaded {
    /// `combine` records the code's combinations, or gives none if there would be too many.
    #[inline(never)]
    pub fn new(
        mut member: Lowered,
        rigidities: Rigidities,
        combine: impl FnOnce(&Arc<[Source]>) -> Option<Combinations>,
    ) -> Result<Self, TooLarge> {
        let loads = std::mem::take(&mut member.loads);
        let loading =
            Loading::new(&member.structure, rigidities.major, loads, !member.is_simple).ok_or(TooLarge)?;
        let combinations = combine(&loading.sources).ok_or(TooLarge)?;
        let Combinations { ultimate, variable, total, .. } = &combinations;
        let loading = loading.arranged_for(&[ultimate, variable, total]).ok_or(TooLarge)?;
        let loaded = Self { member, rigidities, loading: Arc::new(loading), combinations };
        if loaded.is_too_large() { Err(TooLarge) } else { Ok(loaded) }
    }

    #[inline(never)]
    fn is_too_large(&self) -> bool {
        let (layout, restraints) = (self.loading.layout(), &self.member.structure.restraints);
        let work = |case: Case| {
            let (from, to) = (case.extent.from, case.extent.to);
            let bays = 1 + layout.region_at(to) - layout.region_at(from)
                + restraints.iter().filter(|r| case.extent.contains(r.from)).count();
            layout.node_at(to) - layout.node_at(from) + 8 * bays
        };
        let weight = 1
            + STRUT_WORK * usize::from(self.has_strut_forces())
            + TWIST_WORK * usize::from(self.is_twisted());
        let mut totals = self.loading.cases(&self.combinations.ultimate).scan(0, |total, case| {
            *total += weight * work(case);
            Some(*total)
        });
        self.loading.pattern_count() * (layout.regions.len() + restraints.len()) > MOST_BUCKLING_WORK
            || totals.any(|total| total > MOST_WORK)
    }

    pub fn has_bending_load(&self) -> bool {
        self.loading.loads.iter().any(Applied::bends)
    }

    /// Whether there is an axial force, or bending about the minor axis.
    pub fn has_strut_forces(&self) -> bool {
        self.loading.has_thrust() || self.loading.plane(Axis::Minor).is_some()
    }

    /// Whether some torque acts where the section is free to twist.
    pub fn is_twisted(&self) -> bool {
        let mut torques = self.loading.loads.iter().filter_map(|load| load.torque).peekable();
        if torques.peek().is_none() || self.member.structure.is_held_throughout {
            return false;
        }
        let holds = self.member.structure.section_holds();
        torques.any(|torque| !holds.iter().any(|hold| torque.extent().iter().all(|x| hold.contains(*x))))
    }

    /// What the member beneath takes: from a support, or else from the base.
    #[inline(never)]
    pub fn handed_on(&self, support: Option<usize>) -> Transfer {
        let loading = &self.loading;
        let force = |part: &Part| match support {
            Some(support) => part.bent(Axis::Major, |response| response.reactions[support]),
            None => base_force(part),
        };
        let permanent_parts = loading.permanent_parts();
        let permanent = Opposed::of(permanent_parts.iter().map(force));
        let feet = |source: &Source| match source.action {
            _ if support.is_some() => Vec::new(),
            Action::Permanent => permanent_parts.iter().map(|part| self.foot(part)).collect(),
            _ => loading
                .parts()
                .iter()
                .filter(|part| loading.sources[part.source] == *source)
                .map(|part| self.foot(part))
                .collect(),
        };
        let carried = |(source, range): (&Source, Range)| {
            let lifting = match source.action {
                Action::Imposed => range.least,
                Action::Permanent if permanent.holding > NOISE => permanent.lifting,
                _ => 0.0,
            };
            Carried {
                source: source.clone(),
                size: range.most,
                lifting: Some(lifting).filter(|part| *part < -NOISE),
                parts: feet(source),
            }
        };
        let forces = loading.sources.iter().zip(loading.ranges(force)).map(carried).collect();
        let is_twisted = loading.loads.iter().any(|load| load.torque.is_some());
        if support.is_some() {
            return Transfer {
                forces,
                leaves_moment: is_twisted,
                leaves_torque: is_twisted,
                leaves_shear: self.has_strut_forces(),
                ..Transfer::default()
            };
        }
        let at_base = |effect: fn(&Curve, f64, Side) -> f64| {
            let ranges = Axis::BOTH.map(|axis| {
                loading.ranges(|part| part.bent(axis, |each| effect(&each.moment, 0.0, Side::Right)))
            });
            ranges.iter().flatten().any(|range| range.most > 1e-3 || range.least < -1e-3)
        };
        Transfer {
            forces,
            // A column that stands by its base needs a moment there, even with no load across it.
            leaves_moment: is_twisted
                || at_base(Curve::at)
                || self.member.structure.ends.iter().flatten().any(|ends| ends.top_is_free_to_move()),
            leaves_shear: at_base(Curve::slope_at),
            leaves_torque: is_twisted,
            ..Transfer::default()
        }
    }

    /// At a column's base. A positive lateral load gives a positive shear.
    fn foot(&self, part: &Part) -> Foot {
        let shear = |axis: Axis| {
            let is_free =
                self.member.structure.ends.is_some_and(|ends| ends[axis as usize].top_is_free_to_move());
            part.bent(axis, |each| if is_free { -each.reactions[0] } else { each.reactions[0] })
        };
        let moments = Axis::BOTH.map(|axis| part.bent(axis, |each| each.moment.at(0.0, Side::Right)));
        Foot { moments, shears: Axis::BOTH.map(shear), ..Foot::axial(base_force(part)) }.cleaned()
    }

    /// What a column asks of its base, if its buckling length about an axis relies on that being fixed.
    pub fn fixity(&self, axis: Axis, column: &Column) -> Option<Fixity> {
        let (structure, index) = (&self.member.structure, axis as usize);
        let (ends, height) = (structure.ends?[index], structure.length);
        let is_from_fixity = |length: f64| length > height || Ends::is_from_fixity(length / height);
        if ends == Ends::Pinned && !structure.typed_lengths.flexural[index].is_some_and(is_from_fixity) {
            return None;
        }
        let length = Lengths::new(structure, self.rigidities, true).flexural[index].value;
        let rigidity = [self.rigidities.major, self.rigidities.lateral][index];
        let at_base = || {
            column.loads.iter().filter(|load| load.kind == ColumnLoadKind::EndMoment { axis, at_top: false })
        };
        let is_answered = |load: &Applied| {
            load.bending[index].is_empty() || at_base().any(|own| own.sizes[load.source.action].is_some())
        };
        Some(Fixity {
            critical: rigidity * (std::f64::consts::PI / length).powi(2),
            height,
            is_moment_known: ends.top_is_free_to_move() || self.loading.loads.iter().all(is_answered),
        })
    }
}

fn base_force(part: &Part) -> f64 {
    part.axial.as_ref().map_or(0.0, |axial| axial.at(0.0, Side::Right))
}
