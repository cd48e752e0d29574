//! The places where a concentrated force enters the web through a flange.

use super::{Analysed, Place};
use crate::analysis::Case;
use crate::calc::unit::M;
use crate::calc::{Calc, Measure, sort_by_number};
use crate::job::{Beam, BeamLoad, ByAction, Height, Placement};
use crate::sheet::reactions::support_name;
use std::fmt::{self, Display, Formatter};

pub const NOT_ASKED_FOR: &str = "No stiff bearing length is given, so reactions and point loads are taken to reach \
    the web through connections or stiffeners.";

pub struct Site {
    source: Source,
    pub at: f64,
    /// The stiff bearing length.
    pub bearing: f64,
    /// From the edge of the bearing to the nearer end of the beam.
    pub end_distance: f64,
    /// Whether a force on the opposite flange is near enough to pass straight through the web.
    pub is_opposed: bool,
}

enum Source {
    Support(usize),
    /// One load, or several close together on the same flange.
    Loads {
        count: usize,
        level: f64,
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
    sizes: ByAction<f64>,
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
        Some(Concentrated { at, bearing, level, sizes: *sizes })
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
    state_assumptions(calc, beam, &loads);
    let site = |source, at: f64, bearing: f64, is_opposed| {
        let end_distance = (at.min(beam.length - at) - bearing / 2.0).max(0.0);
        Site { source, at, bearing, end_distance, is_opposed }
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
        sites.extend(
            support.bearing.map(|bearing| site(Source::Support(index), support.at, bearing, is_opposed)),
        );
    }
    for (index, first) in loads.iter().enumerate() {
        let beneath =
            beam.supports.iter().find(|support| support.at == first.at).and_then(|support| support.bearing);
        let (mut sizes, mut shortest) = (ByAction::<f64>::default(), f64::INFINITY);
        // EN 1993-1-5, 6.3(2): close forces are checked one by one, and together over the distance between them.
        let neighbours = loads[index..].iter().take_while(|load| is_near(load.at, first.at));
        for (count, last) in (1..).zip(neighbours.filter(|load| load.level == first.level)) {
            sizes = ByAction::from_fn(|action| sizes[action] + last.sizes[action]);
            shortest = shortest.min(last.bearing.or(beneath).unwrap_or(0.0));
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
            sites.push(site(Source::Loads { count, level: first.level, sizes }, at, length, is_opposed));
        }
    }
    sites
}

fn state_assumptions(calc: &Calc, beam: &Beam, loads: &[Concentrated]) {
    calc.assume("Where a force bears on a flange, that flange is held sideways, and the web takes no help from stiffeners.");
    if beam.supports.iter().any(|support| support.bearing.is_none()) {
        calc.assume(
            "A support with no stiff bearing length takes its reaction through a connection or a stiffener.",
        );
    }
    if loads.iter().any(|load| load.bearing.is_none()) {
        calc.assume("A point load with no stiff bearing length is on a knife edge or, directly over a support, on that support's length.");
    }
}
