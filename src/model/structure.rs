//! A straight member and what holds it. Places run from a beam's left end, or from a column's base.

use super::order::sort_by_number;
use super::stiffeners::{Flats, Stiffeners};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Structure {
    pub length: f64,
    /// What carries bending about the major axis, in the order given.
    pub supports: Vec<Support>,
    /// What stops the whole section moving sideways and twisting. A beam's supports do both jobs.
    pub forks: Vec<Support>,
    /// Where the major-axis moment is released, in rising order.
    pub hinges: Vec<f64>,
    pub restraints: Vec<Restraint>,
    /// Held against buckling sideways or in torsion, by something that carries no load.
    pub is_held_throughout: bool,
    pub typed_lengths: TypedLengths,
    /// End conditions about each axis, which stand for buckling lengths.
    pub ends: Option<[Ends; 2]>,
    pub stiffeners: Stiffeners,
    /// Above mid-depth, in half-depths of the section.
    pub shear_centre_level: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Major,
    Minor,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Support {
    pub at: f64,
    pub fixed: bool,
    /// A vertical spring, in place of a rigid support.
    pub stiffness: Option<f64>,
    pub rotational_stiffness: Option<f64>,
    pub bearing: Option<f64>,
    /// The reaction reaches the web through a connection or a stiffener.
    pub stiffened: bool,
    /// That stiffener, if it is to be checked.
    pub stiffener: Option<Flats>,
    /// Fixed down to its bearing, so that it can resist uplift.
    pub held_down: bool,
    pub warping_fixed: bool,
    pub plan_rotation: PlanRotation,
    pub seating: Seating,
}

/// How far a support stops the flanges turning in plan. Only BS 5950 credits less than full fixity.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum PlanRotation {
    #[default]
    Free,
    CompressionFlangePartial,
    Partial,
    CompressionFlangeFixed,
    Fixed,
}

/// What stops the beam twisting at a support.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Seating {
    /// The compression flange is held sideways, so the section cannot twist.
    #[default]
    Held,
    BottomFlangeConnected,
    BottomFlangeBearing,
}

/// A point restraint has `from` equal to `to`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Restraint {
    pub from: f64,
    pub to: f64,
    pub holds: Holds,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holds {
    /// Lateral movement and twist.
    Section,
    /// Lateral movement at one height only.
    Laterally(Height),
}

/// A positive major-axis moment compresses the top flange, which in a column is flange A.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Height {
    ShearCentre,
    TopFlange,
    BottomFlange,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ends {
    Pinned,
    FixedAndPinned,
    Fixed,
    /// Both ends are held in direction, but the top can move sideways.
    Sway,
    Cantilever,
}

/// Buckling lengths given outright.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TypedLengths {
    /// About the major and the minor axis.
    pub flexural: [Option<f64>; 2],
    pub torsional: Option<f64>,
    pub ltb: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch {
    pub from: f64,
    pub to: f64,
}

/// A, B, … Z, AA, AB, …
pub fn support_name(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{}{letter}", support_name(index / 26 - 1)) }
}

impl Structure {
    /// A beam may run this far past its support, in millimetres, or its own depth, and still end there.
    pub const LONGEST_STUB: f64 = 150.0;

    /// A short stub beyond a support is no overhang.
    pub fn is_at_end(&self, at: f64, depth: f64) -> bool {
        at.min(self.length - at) <= depth.max(Self::LONGEST_STUB)
    }

    /// Above the shear centre, in half-depths of the section.
    pub fn level(&self, height: Height) -> f64 {
        if height == Height::ShearCentre { 0.0 } else { height.level() - self.shear_centre_level }
    }

    /// Where the whole section is held, by forks and by restraints that carry load.
    pub fn section_holds(&self) -> Vec<Stretch> {
        let restraints = self.restraints.iter().filter(|restraint| restraint.holds == Holds::Section);
        let forks = self.forks.iter().map(|fork| Stretch::at(fork.at));
        Stretch::merged(forks.chain(restraints.map(Restraint::stretch)).collect())
    }

    /// What carries bending about the minor axis. A length that is held throughout is clamped at both its ends.
    pub fn sideways_supports(&self) -> Vec<Support> {
        let mut supports = Vec::new();
        for hold in self.section_holds() {
            let is_clamp = |fork: &Support| fork.is_fixed_in_plan() && hold.contains(fork.at);
            let fixed = hold.length() >= CLOSEST || self.forks.iter().any(is_clamp);
            let places = [hold.from].into_iter().chain((hold.length() >= CLOSEST).then_some(hold.to));
            supports.extend(places.map(|at| Support { at, fixed, ..Support::default() }));
        }
        supports
    }

    /// Where restraints hold this height alone.
    pub fn holds_at(&self, height: Height) -> Vec<Stretch> {
        let holding = self.restraints.iter().filter(|restraint| restraint.holds == Holds::Laterally(height));
        Stretch::merged(holding.map(Restraint::stretch).collect())
    }

    pub fn has_flange_restraint(&self) -> bool {
        let flanges = [Height::TopFlange, Height::BottomFlange].map(Holds::Laterally);
        self.restraints.iter().any(|restraint| flanges.contains(&restraint.holds))
    }

    pub fn has_spring(&self) -> bool {
        self.supports.iter().any(|support| support.stiffness.is_some())
    }
}

/// Holds that are closer than this, in millimetres, are one.
const CLOSEST: f64 = 1.0;

impl Stretch {
    pub fn at(place: f64) -> Self {
        Self { from: place, to: place }
    }

    pub fn length(self) -> f64 {
        self.to - self.from
    }

    pub fn contains(self, place: f64) -> bool {
        self.from <= place && place <= self.to
    }

    fn merged(mut stretches: Vec<Self>) -> Vec<Self> {
        sort_by_number(&mut stretches, |stretch| stretch.from);
        stretches.dedup_by(|next, kept| {
            let touches = next.from - kept.to < CLOSEST;
            kept.to = if touches { kept.to.max(next.to) } else { kept.to };
            touches
        });
        stretches
    }
}

impl Axis {
    pub const BOTH: [Self; 2] = [Self::Major, Self::Minor];

    pub fn word(self) -> &'static str {
        ["major", "minor"][self as usize]
    }
}

impl Support {
    pub fn pin(at: f64) -> Self {
        Self { at, ..Self::default() }
    }

    pub fn is_fixed_in_plan(&self) -> bool {
        self.plan_rotation == PlanRotation::Fixed
    }

    /// The length over which the reaction enters an unstiffened web.
    pub fn bare_bearing(&self) -> Option<f64> {
        self.bearing.filter(|_| !self.stiffened)
    }

    /// Whether it is known only to bear, and so cannot resist uplift.
    pub fn only_rests(&self) -> bool {
        match self.seating {
            _ if self.held_down || self.takes_moment() => false,
            Seating::Held => self.bearing.is_some(),
            Seating::BottomFlangeConnected => false,
            Seating::BottomFlangeBearing => true,
        }
    }

    pub fn takes_moment(&self) -> bool {
        self.fixed || self.rotational_stiffness.is_some()
    }
}

impl Restraint {
    pub fn stretch(&self) -> Stretch {
        Stretch { from: self.from, to: self.to }
    }
}

impl Height {
    /// Above the shear centre, in half-depths of the section.
    pub fn level(self) -> f64 {
        match self {
            Self::ShearCentre => 0.0,
            Self::TopFlange => 1.0,
            Self::BottomFlange => -1.0,
        }
    }

    pub fn describe(self) -> &'static str {
        ["shear centre", "top flange", "bottom flange"][self as usize]
    }

    pub fn describe_upright(self) -> &'static str {
        ["shear centre", "flange A", "flange B"][self as usize]
    }
}

impl Ends {
    #[cfg(target_arch = "wasm32")]
    pub const ALL: [Self; 5] =
        [Self::Pinned, Self::FixedAndPinned, Self::Fixed, Self::Sway, Self::Cantilever];

    /// The usual design values, which allow for fixity being less than perfect.
    pub fn length_factor(self) -> f64 {
        [1.0, 0.85, 0.7, 1.5, 2.0][self as usize]
    }

    pub fn top_is_free_to_move(self) -> bool {
        matches!(self, Self::Sway | Self::Cantilever)
    }

    /// Whether a length is that of a fixed end, rather than the spacing of restraints.
    pub fn is_from_fixity(share_of_height: f64) -> bool {
        [Self::FixedAndPinned, Self::Fixed]
            .iter()
            .any(|ends| (share_of_height - ends.length_factor()).abs() < 1e-3)
    }

    pub fn describe(self) -> &'static str {
        [
            "pinned at both ends",
            "fixed at the base, pinned at the top",
            "fixed at both ends",
            "fixed at both ends, free to sway",
            "a cantilever",
        ][self as usize]
    }
}
