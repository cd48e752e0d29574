//! The places where a concentrated force enters the web through a flange.

use super::{Analysed, Place};
use crate::analysis::Case;
use crate::calc::unit::M;
use crate::calc::{Calc, Heading, Measure, Outcome, sort_by_number};
use crate::job::{Beam, BeamLoad, ByAction, Height, Holds, Placement, Seating, Support};
use crate::sheet::reactions::support_name;
use std::fmt::{self, Display, Formatter};

pub const NOT_ASKED_FOR: &str = "No stiff bearing length is given, so reactions and point loads are taken to reach \
    the web through connections or stiffeners.";

const SUPPORT_STIFFENERS: &Heading =
    &Heading { id: "support_stiffeners", title: "Stiffeners at the supports", reference: "" };

/// What holds the flange that a force bears on, relative to the rest of the section.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum FlangeHold {
    Held,
    FreeToTurn,
    FreeToSway,
}

pub struct Site {
    source: Source,
    pub at: f64,
    /// The stiff bearing length.
    pub bearing: f64,
    /// From the edge of the bearing to the nearer end of the beam.
    pub end_distance: f64,
    /// Whether a force on the opposite flange is near enough to pass straight through the web.
    pub is_opposed: bool,
    pub hold: FlangeHold,
}

enum Source {
    Support(usize),
    /// One load, or several close together on the same flange.
    Loads {
        count: usize,
        level: f64,
        names_flange: bool,
        sizes: ByAction<f64>,
    },
}

impl Site {
    /// Positive when a support pushes up or a load pushes down.
    pub fn force_in(&self, case: &Case) -> f64 {
        match &self.source {
            Source::Support(index) => case.value(|response| response.reactions[*index]),
            // Imposed load is taken as present whatever the pattern; its absence is another combination.
            Source::Loads { sizes, .. } => case.combination.apply(sizes),
        }
    }

    /// The flange that the force bears on: +1 for the top and −1 for the bottom.
    pub fn loaded_level(&self, force: f64) -> f64 {
        match self.source {
            Source::Support(_) => -force.signum(),
            Source::Loads { level, .. } => level,
        }
    }

    /// Whether the force is known to hang from its flange, which puts the web in tension.
    pub fn pulls(&self, force: f64) -> bool {
        matches!(self.source, Source::Loads { level, names_flange: true, .. } if level * force < 0.0)
    }

    /// The case with the greatest force, and that force.
    pub fn worst<'l>(&self, cases: &[Case<'l>]) -> (Place<'l>, f64) {
        let forces = cases.iter().map(|case| (Place { at: self.at, case: *case }, self.force_in(case).abs()));
        forces
            .reduce(|worst, next| if next.1 > worst.1 || next.1.is_nan() { next } else { worst })
            .expect("every code gives at least one ultimate combination")
    }
}

impl Display for Site {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match &self.source {
            Source::Support(index) => write!(f, "Support {}", support_name(*index)),
            Source::Loads { count: 1, .. } => write!(f, "Load at {}", Measure::new(self.at, M)),
            Source::Loads { count, .. } => write!(f, "{count} loads close together"),
        }
    }
}

/// An unstiffened point load, or a spread load short enough to act as one.
#[derive(Clone, Copy)]
struct Concentrated {
    at: f64,
    bearing: Option<f64>,
    /// The flange that it bears on. A load with no flange named pushes on the one that it meets first.
    level: f64,
    names_flange: bool,
    sizes: ByAction<f64>,
}

/// Whether a restraint or a support within `reach` of a place stops a flange moving sideways.
pub fn holds_flange(beam: &Beam, flange: Height, at: f64, reach: f64) -> bool {
    let mut restraints = beam.restraints.iter().filter(|r| r.from - reach <= at && at <= r.to + reach);
    let mut supports = beam.supports.iter().filter(|support| (support.at - at).abs() <= reach);
    restraints.any(|r| r.holds == Holds::Section || r.holds == Holds::Laterally(flange))
        || supports.any(|support| support.seating == Seating::Held || flange == Height::BottomFlange)
}

impl FlangeHold {
    /// Over a loose seating the web sways, whatever holds the top flange elsewhere.
    fn at_support(beam: &Beam, support: &Support) -> Self {
        match (support.seating, beam.loaded_flange_restrained) {
            (Seating::Held, true) => Self::Held,
            (Seating::Held, false) => Self::FreeToTurn,
            _ => Self::FreeToSway,
        }
    }

    /// A load that is said to press on a flange moves with it, unless something holds that flange nearby.
    fn under(load: &Concentrated, beam: &Beam, depth: f64) -> Self {
        if let Some(support) = beam.supports.iter().find(|support| support.at == load.at) {
            return Self::at_support(beam, support);
        }
        let flange = if load.level < 0.0 { Height::BottomFlange } else { Height::TopFlange };
        let presses = load.names_flange && load.sizes.iter().any(|(_, size)| size * load.level > 0.0);
        match (holds_flange(beam, flange, load.at, depth / 2.0), beam.loaded_flange_restrained) {
            (true, true) => Self::Held,
            (true, false) => Self::FreeToTurn,
            (false, true) if !presses => Self::Held,
            (false, _) => Self::FreeToSway,
        }
    }
}

/// For a web that is slender in shear, whose resistance counts on a stiffener at every support.
pub fn require_support_stiffeners(calc: &Calc, beam: &Beam) {
    let Some(index) = beam.supports.iter().position(|support| support.bearing.is_some()) else { return };
    calc.begin(SUPPORT_STIFFENERS);
    let reason = format!(
        "The web is slender in shear, so it needs a stiffener at each support, but support {} has a bare bearing. \
         Will it be stiffened? If so, say so in place of its bearing length; if not, thicken the web.",
        support_name(index)
    );
    calc.conclude(Outcome::OutOfScope(reason.into()));
}

fn concentrated_loads(Analysed { beam, resultants, .. }: &Analysed, depth: f64) -> Vec<Concentrated> {
    let concentrated = |(load, sizes): (&BeamLoad, &ByAction<f64>)| {
        let (at, bearing) = match load.placement {
            Placement::Point { at, bearing, stiffened: false } => (at, bearing),
            Placement::Spread { from, to, .. } if to - from < 2.0 * depth => {
                ((from + to) / 2.0, Some(to - from))
            }
            _ => return None,
        };
        let level = match load.height.unwrap_or(Height::ShearCentre) {
            Height::ShearCentre => sizes.iter().map(|(_, size)| size).sum::<f64>().signum(),
            height => height.level(),
        };
        Some(Concentrated {
            at,
            bearing,
            level,
            names_flange: load.height.is_some_and(|height| height != Height::ShearCentre),
            sizes: *sizes,
        })
    };
    let mut loads: Vec<_> = beam.loads.iter().zip(resultants).filter_map(concentrated).collect();
    sort_by_number(&mut loads, |load: &Concentrated| load.at);
    loads
}

/// Empty unless some bearing length is given. Forces closer than `depth` are taken to interact.
pub fn sites(calc: &Calc, analysed: &Analysed, depth: f64) -> Vec<Site> {
    let beam = analysed.beam;
    let has_bearing = |load: &BeamLoad| {
        matches!(load.placement, Placement::Point { bearing: Some(_), stiffened: false, .. })
    };
    if beam.supports.iter().all(|support| support.bearing.is_none()) && !beam.loads.iter().any(has_bearing) {
        calc.assume(NOT_ASKED_FOR);
        return Vec::new();
    }
    let loads = concentrated_loads(analysed, depth);
    let site = |source, at: f64, bearing: f64, is_opposed, hold| {
        let end_distance = (at.min(beam.length - at) - bearing / 2.0).max(0.0);
        Site { source, at, bearing, end_distance, is_opposed, hold }
    };
    let is_near = |a: f64, b: f64| (a - b).abs() < depth;
    // Opposing forces are judged by the clear gap between their bearings.
    let opposes = |first: (f64, Option<f64>), second: (f64, Option<f64>)| {
        let [(a, half_a), (b, half_b)] = [first, second].map(|(at, bearing)| {
            // A bearing at an end is flush with it.
            let half = bearing.unwrap_or(0.0) / 2.0;
            (at.max(half).min(beam.length - half), half)
        });
        (a - b).abs() - half_a - half_b < depth
    };

    let mut sites = Vec::new();
    for (index, support) in beam.supports.iter().enumerate() {
        let is_opposed =
            loads.iter().any(|load| opposes((load.at, load.bearing), (support.at, support.bearing)));
        let hold = FlangeHold::at_support(beam, support);
        sites.extend(
            support
                .bearing
                .map(|bearing| site(Source::Support(index), support.at, bearing, is_opposed, hold)),
        );
    }
    for (index, first) in loads.iter().enumerate() {
        let beneath =
            beam.supports.iter().find(|support| support.at == first.at).and_then(|support| support.bearing);
        let (mut sizes, mut shortest) = (ByAction::<f64>::default(), f64::INFINITY);
        let (mut hold, mut names_flange) = (FlangeHold::Held, true);
        // EN 1993-1-5, 6.3(2): close forces are checked one by one, and together over the distance between them.
        let neighbours = loads[index..].iter().take_while(|load| is_near(load.at, first.at));
        for (count, last) in (1..).zip(neighbours.filter(|load| load.level == first.level)) {
            sizes = ByAction::from_fn(|action| sizes[action] + last.sizes[action]);
            shortest = shortest.min(last.bearing.or(beneath).unwrap_or(0.0));
            hold = hold.max(FlangeHold::under(last, beam, depth));
            names_flange &= last.names_flange;
            let at = (first.at + last.at) / 2.0;
            let opposite =
                loads.iter().filter(|load| load.level != first.level).map(|load| (load.at, load.bearing));
            let length = shortest.max(last.at - first.at);
            let is_opposed = beam
                .supports
                .iter()
                .map(|support| (support.at, support.bearing))
                .chain(opposite)
                .any(|other| opposes(other, (at, Some(length))));
            let source = Source::Loads { count, level: first.level, names_flange, sizes };
            sites.push(site(source, at, length, is_opposed, hold));
        }
    }
    state_assumptions(calc, beam, &loads, &sites);
    sites
}

fn state_assumptions(calc: &Calc, beam: &Beam, loads: &[Concentrated], sites: &[Site]) {
    calc.assume(if sites.iter().all(|site| site.hold == FlangeHold::Held) {
        "Where a force bears on a flange, that flange is held sideways, and the web takes no help from stiffeners."
    } else {
        "Where a force bears on a flange, the web takes no help from stiffeners. That flange is held sideways, except where the working says that it is free."
    });
    if beam.supports.iter().any(|support| support.bearing.is_none()) {
        calc.assume(
            "A support with no stiff bearing length takes its reaction through a connection or a stiffener.",
        );
    }
    if loads.iter().any(|load| load.bearing.is_none()) {
        calc.assume("A point load with no stiff bearing length is on a knife edge or, directly over a support, on that support's length.");
    }
}
