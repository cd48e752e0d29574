//! A member with each source of load solved, and the code's combinations of them.

use crate::analysis::buckling::Rigidities;
use crate::analysis::{Case, Curve, Loading, Opposed, Part, Range, Side};
use crate::codes::lower::Lowered;
use crate::job::{Carried, Transfer};
use crate::model::{Action, Applied, Axis, Ends, Source};
use crate::sheet::Combinations;
use crate::sheet::reactions::{NOISE, least_in_equilibrium};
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
    pub fn new(
        mut member: Lowered,
        rigidities: Rigidities,
        combine: impl FnOnce(&Arc<[Source]>) -> Option<Combinations>,
    ) -> Result<Self, TooLarge> {
        let loads = std::mem::take(&mut member.loads);
        let loading =
            Loading::new(&member.structure, rigidities.major, loads, !member.is_simple).ok_or(TooLarge)?;
        let combinations = combine(&loading.sources).ok_or(TooLarge)?;
        let loaded = Self { member, rigidities, loading: Arc::new(loading), combinations };
        if loaded.is_too_large() { Err(TooLarge) } else { Ok(loaded) }
    }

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

    /// The least compression at the base, with permanent load factored as for overturning.
    pub fn least_base_force(&self) -> f64 {
        least_in_equilibrium(&self.loading, &self.combinations, &self.loading.permanent_parts(), base_force)
    }

    /// What the member beneath takes: from a support, or else from the base.
    pub fn handed_on(&self, support: Option<usize>) -> Transfer {
        let Self { loading, member, .. } = self;
        let force = |part: &Part| match support {
            Some(support) => part.bent(Axis::Major, |response| response.reactions[support]),
            None => base_force(part),
        };
        let permanent = Opposed::of(loading.permanent_parts().iter().map(force));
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
            }
        };
        let forces = loading.sources.iter().zip(loading.ranges(force)).map(carried).collect();
        let is_twisted = loading.loads.iter().any(|load| load.torque.is_some());
        if support.is_some() {
            return Transfer {
                forces,
                leaves_moment: is_twisted,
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
        let structure = &member.structure;
        let is_from_fixity =
            |length: &f64| *length > structure.length || Ends::is_from_fixity(length / structure.length);
        Transfer {
            forces,
            leaves_moment: is_twisted || at_base(Curve::at),
            leaves_shear: at_base(Curve::slope_at),
            needs_fixity: structure.ends.iter().flatten().any(|ends| *ends != Ends::Pinned)
                || structure.typed_lengths.flexural.iter().flatten().any(is_from_fixity),
            column_shape: None,
        }
    }
}

fn base_force(part: &Part) -> f64 {
    part.axial.as_ref().map_or(0.0, |axial| axial.at(0.0, Side::Right))
}
