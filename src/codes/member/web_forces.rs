//! The places where a concentrated force enters the web through a flange.

use super::analysed::{Analysed, Place};
use crate::analysis::{Case, Forces};
use crate::calc::unit::M;
use crate::calc::{Calc, Heading, Measure, Outcome};
use crate::codes::lower::Contact;
use crate::model::{self, Action, Height, Holds, Load, Seating, Structure, Support, support_name};
use crate::section::Properties;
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

pub struct Site<'l> {
    source: Source,
    pub at: f64,
    /// The stiff bearing length.
    pub bearing: f64,
    /// From the edge of the bearing to the nearer end of the beam.
    pub end_distance: f64,
    /// Whether a force on the opposite flange is near enough to pass straight through the web.
    pub is_opposed: bool,
    pub hold: FlangeHold,
    /// A knife edge stands in for a length that nobody gave, so it can show a pass but no failure.
    is_trial: bool,
    /// Those that can govern here.
    pub cases: Vec<&'l Forces<'l>>,
}

enum Source {
    Support(usize),
    /// One load, or several close together on the same flange.
    Loads {
        count: usize,
        level: f64,
        names_flange: bool,
        sizes: Vec<f64>,
    },
}

impl Site<'_> {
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

    /// Says which of some cases has the greatest force, and gives that force.
    pub fn record_worst<'l>(
        &self,
        calc: &Calc,
        analysed: &Analysed,
        cases: &[&Forces<'l>],
    ) -> (Place<'l>, f64) {
        // A load's own force is the same in every pattern.
        let is_load = matches!(self.source, Source::Loads { .. });
        let alike = cases.chunk_by(|a, b| is_load && std::ptr::eq(a.case.combination, b.case.combination));
        let forces = alike.map(|alike| (alike[0].case, self.force_in(&alike[0].case).abs()));
        let worst =
            forces.reduce(|worst, next| if next.1 > worst.1 || next.1.is_nan() { next } else { worst });
        let (case, force) = worst.expect("some ultimate case covers the whole member");
        let place = analysed.place(self.at, case);
        calc.note(format_args!("{self}. {place}"));
        if self.is_trial {
            calc.withhold_failure(
                "The web fails under a knife edge, and no bearing length is given. Over what length does the load bear on \
                 the flange? Give that, or give the web a stiffener there.",
            );
        }
        (place, force)
    }
}

impl Display for Site<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match &self.source {
            Source::Support(index) => write!(f, "Support {}", support_name(*index)),
            Source::Loads { count: 1, .. } => write!(f, "Load at {}", Measure::new(self.at, M)),
            Source::Loads { count, .. } => write!(f, "{count} loads close together"),
        }
    }
}

/// An unstiffened point load, or a spread load that is short or heavy enough to act as one.
#[derive(Clone, PartialEq)]
struct Concentrated {
    at: f64,
    is_point: bool,
    bearing: Option<f64>,

    /// The flange that it bears on. A load with no flange named pushes on the one that it meets first.
    level: f64,
    names_flange: bool,
    sizes: Vec<f64>,
}

/// Whether a restraint or a support within `reach` of a place stops a flange moving sideways.
pub fn holds_flange(structure: &Structure, flange: Height, at: f64, reach: f64) -> bool {
    let mut restraints = structure.restraints.iter().filter(|r| r.from - reach <= at && at <= r.to + reach);
    let mut supports = structure.forks.iter().filter(|support| (support.at - at).abs() <= reach);
    restraints.any(|r| r.holds == Holds::Section || r.holds == Holds::Laterally(flange))
        || supports.any(|support| support.seating == Seating::Held || flange == Height::BottomFlange)
}

impl FlangeHold {
    /// Over a loose seating the web sways, whatever holds the top flange elsewhere.
    fn at_support(support: &Support, is_restrained: bool) -> Self {
        match (support.seating, is_restrained) {
            (Seating::Held, true) => Self::Held,
            (Seating::Held, false) => Self::FreeToTurn,
            _ => Self::FreeToSway,
        }
    }

    fn under(load: &Concentrated, structure: &Structure, is_restrained: bool, depth: f64) -> Self {
        let presses = load.names_flange && load.sizes.iter().any(|size| size * load.level > 0.0);
        Self::at(structure, load.at, load.level, presses, is_restrained, depth)
    }

    /// A load that is said to press on a flange moves with it, unless something holds that flange nearby.
    pub(super) fn at(
        structure: &Structure,
        at: f64,
        level: f64,
        presses: bool,
        is_restrained: bool,
        depth: f64,
    ) -> Self {
        if let Some(support) = structure.supports.iter().find(|support| support.at == at) {
            return Self::at_support(support, is_restrained);
        }
        let flange = if level < 0.0 { Height::BottomFlange } else { Height::TopFlange };
        match (holds_flange(structure, flange, at, depth / 2.0), is_restrained) {
            (true, true) => Self::Held,
            (true, false) => Self::FreeToTurn,
            (false, true) if !presses => Self::Held,
            (false, _) => Self::FreeToSway,
        }
    }

    pub fn in_words(self) -> &'static str {
        match self {
            Self::Held => "The loaded flange is restrained.",
            Self::FreeToTurn => "The loaded flange is held sideways, but is free to turn.",
            Self::FreeToSway => {
                "Nothing holds the section here, so one flange is free to move sideways over the other."
            }
        }
    }
}

/// The place, if the block that has just been concluded there has failed.
pub fn if_failed(calc: &Calc, heading: &Heading, at: Option<f64>) -> Option<f64> {
    at.filter(|_| calc.greatest_utilisation(&[heading.id]).is_some_and(|utilisation| utilisation > 1.0))
}

/// For a web that is slender in shear, whose resistance counts on a stiffener at every support.
pub fn require_support_stiffeners(calc: &Calc, supports: &[Support]) {
    if supports.iter().any(|support| support.stiffener.is_none()) {
        calc.warn("The web is slender in shear, so it needs a stiffener at each support. One whose size is not given is not checked.");
    }
    let is_bare = |support: &Support| {
        !support.stiffened && (support.bearing.is_some() || support.seating != Seating::Held)
    };
    let Some(index) = supports.iter().position(is_bare) else { return };
    calc.begin(SUPPORT_STIFFENERS);
    let reason = format!(
        "The web is slender in shear, so it needs a stiffener at each support, but support {} has a bare bearing. \
         Will it be stiffened? If so, give that support its stiffener; if not, thicken the web.",
        support_name(index)
    );
    calc.conclude(Outcome::OutOfScope(reason.into()));
}

/// The web, as far as it decides which forces count.
#[derive(Clone, Copy)]
pub struct Web {
    /// Forces closer than this are taken to interact.
    depth: f64,
    /// None for a web that a force enters round a bend, whose rules are for short bearings only.
    thickness: Option<f64>,
}

impl Web {
    pub fn new(section: &Properties, depth: f64) -> Self {
        let is_flat = !section.shape.is_hollow() && !section.shape.is_cold_channel();
        Self { depth, thickness: is_flat.then(|| section.plates.t_w.value()) }
    }

    /// Whether a long load comes near to yielding the web's edge, or to buckling the web as a strut.
    fn feels(self, unfactored_intensity: f64) -> bool {
        const LEAST_STRENGTH: f64 = 200.0;
        const SHARE: f64 = 0.25;
        let Some(thickness) = self.thickness else { return false };
        // 2π²E/12(1 − ν²), for a long plate that is pushed on one edge.
        let critical = 3.8e5 * (thickness / self.depth).powi(2);
        unfactored_intensity / thickness > SHARE * critical.min(LEAST_STRENGTH)
    }
}

impl Concentrated {
    /// Arranged to push as far as it can in one sense. A long load is taken over twice the web's depth.
    fn new(analysed: &Analysed, contact: &Contact, web: Web, sense: f64) -> Option<Self> {
        let [from, to] = contact.loads.first()?.1.extent();
        let length = (to - from).min(2.0 * web.depth);
        let force = |load: &Load| match *load {
            Load::Line { intensity: [start, end], .. } if length < to - from => {
                length * if start.abs() > end.abs() { start } else { end }
            }
            _ => load.resultant(),
        };
        let of_source = |source: &model::Source| {
            let own = contact.loads.iter().filter(|(own, _)| own == source).map(|(_, load)| force(load));
            match source.action {
                Action::Imposed => own.max_by(|a, b| (sense * a).total_cmp(&(sense * b))).unwrap_or(0.0),
                _ => own.sum(),
            }
        };
        let sizes: Vec<f64> = analysed.loading.sources.iter().map(of_source).collect();
        if length < to - from && !web.feels(sizes.iter().map(|size| size.abs()).sum::<f64>() / length) {
            return None;
        }
        let met_first = if sizes.iter().any(|size| size * sense > 0.0) { sense } else { -sense };
        Some(Self {
            at: (from + to) / 2.0,
            is_point: from == to,
            bearing: contact.bearing.or((length > 0.0).then_some(length)),
            level: contact.flange.map_or(met_first, Height::level),
            names_flange: contact.flange.is_some(),
            sizes,
        })
    }
}

/// Whether a column needs the blocks. A beam always has them.
pub fn is_wanted(calc: &Calc, analysed: &Analysed, web: Web) -> bool {
    let mut contacts = analysed
        .member
        .contacts
        .iter()
        .filter_map(|each| Some((each, Concentrated::new(analysed, each, web, 1.0)?)));
    let is_wanted = !analysed.member.is_upright
        || contacts.clone().any(|(each, _)| each.flange.is_some() || each.bearing.is_some());
    if !is_wanted && contacts.next().is_some() {
        calc.assume("A lateral point load reaches the web through a connection or a stiffener.");
    }
    is_wanted
}

/// Every concentrated force once some bearing length is given, and until then those that name a flange.
#[inline(never)]
pub fn sites<'l>(calc: &Calc, analysed: &'l Analysed, web: Web) -> Vec<Site<'l>> {
    let (structure, contacts) = (analysed.structure, &analysed.member.contacts);
    let has_length = structure.supports.iter().any(|support| support.bare_bearing().is_some())
        || contacts.iter().any(|contact| contact.bearing.is_some());
    let [down, up] = [1.0, -1.0].map(|sense| {
        let known = contacts.iter().filter(|contact| has_length || contact.flange.is_some());
        let mut loads: Vec<_> =
            known.filter_map(|contact| Concentrated::new(analysed, contact, web, sense)).collect();
        model::sort_by_number(&mut loads, |load| load.at);
        loads
    });
    if !has_length && down.is_empty() {
        calc.assume(NOT_ASKED_FOR);
        return Vec::new();
    }
    let mut sites = sites_of(analysed, &down, web.depth, has_length);
    // Loads that can reverse meet the other flange, and join other neighbours there.
    if up != down {
        let reversed = sites_of(analysed, &up, web.depth, has_length).into_iter();
        sites.extend(reversed.filter(|site| matches!(site.source, Source::Loads { .. })));
    }
    if calc.is_recording() {
        state_assumptions(calc, analysed, &down, &sites);
    }
    sites
}

fn sites_of<'l>(
    analysed: &'l Analysed,
    loads: &[Concentrated],
    depth: f64,
    has_length: bool,
) -> Vec<Site<'l>> {
    let (structure, is_restrained) = (analysed.structure, analysed.member.loaded_flange_restrained);
    let site = |source, at: f64, bearing: f64, is_opposed, hold| Site {
        source,
        at,
        bearing,
        end_distance: (at.min(structure.length - at) - bearing / 2.0).max(0.0),
        is_opposed,
        hold,
        is_trial: false,
        cases: analysed.cases.iter().filter(|forces| forces.case.covers(at, at)).collect(),
    };
    let is_near = |a: f64, b: f64| (a - b).abs() < depth;
    // Opposing forces are judged by the clear gap between their bearings.
    let opposes = |first: (f64, Option<f64>), second: (f64, Option<f64>)| {
        let [(a, half_a), (b, half_b)] = [first, second].map(|(at, bearing)| {
            // A bearing at an end is flush with it.
            let half = bearing.unwrap_or(0.0) / 2.0;
            (at.max(half).min(structure.length - half), half)
        });
        (a - b).abs() - half_a - half_b < depth
    };

    let mut sites = Vec::new();
    for (index, support) in structure.supports.iter().enumerate() {
        let is_opposed =
            loads.iter().any(|load| opposes((load.at, load.bearing), (support.at, support.bearing)));
        let hold = FlangeHold::at_support(support, is_restrained);
        sites.extend(
            support
                .bare_bearing()
                .map(|bearing| site(Source::Support(index), support.at, bearing, is_opposed, hold)),
        );
    }
    // A stiffener takes every load that is directly above it.
    let is_on_stiffener = |load: &Concentrated| {
        structure.supports.iter().any(|support| support.at == load.at && support.stiffened)
            || load.is_point
                && structure.stiffeners.under_loads.iter().any(|stiffener| stiffener.at == load.at)
    };
    for (index, first) in loads.iter().enumerate().filter(|(_, load)| !is_on_stiffener(load)) {
        let beneath = structure
            .supports
            .iter()
            .find(|support| support.at == first.at)
            .and_then(|support| support.bearing);
        let (mut sizes, mut shortest) = (vec![0.0; first.sizes.len()], f64::INFINITY);
        let (mut hold, mut names_flange) = (FlangeHold::Held, true);
        // EN 1993-1-5, 6.3(2): close forces are checked one by one, and together over the distance between them.
        let neighbours = loads[index..].iter().take_while(|load| is_near(load.at, first.at));
        for (count, last) in (1..).zip(neighbours.filter(|load| load.level == first.level)) {
            sizes.iter_mut().zip(&last.sizes).for_each(|(sum, size)| *sum += size);
            shortest = shortest.min(last.bearing.or(beneath).unwrap_or(0.0));
            hold = hold.max(FlangeHold::under(last, structure, is_restrained, depth));
            names_flange &= last.names_flange;
            let at = (first.at + last.at) / 2.0;
            let opposite =
                loads.iter().filter(|load| load.level != first.level).map(|load| (load.at, load.bearing));
            let length = shortest.max(last.at - first.at);
            let is_opposed = structure
                .supports
                .iter()
                .map(|support| (support.at, support.bearing))
                .chain(opposite)
                .any(|other| opposes(other, (at, Some(length))));
            let source = Source::Loads { count, level: first.level, names_flange, sizes: sizes.clone() };
            sites.push(Site {
                is_trial: !has_length && shortest == 0.0,
                ..site(source, at, length, is_opposed, hold)
            });
        }
    }

    sites
}

fn state_assumptions(calc: &Calc, analysed: &Analysed, loads: &[Concentrated], sites: &[Site]) {
    calc.assume(if sites.iter().all(|site| site.hold == FlangeHold::Held) {
        "Where a force bears on a flange, that flange is held sideways, and the web takes no help from stiffeners beside it."
    } else {
        "Where a force bears on a flange, the web takes no help from stiffeners beside it. That flange is held sideways, except where the working says that it is free."
    });
    if analysed.structure.supports.iter().any(|support| support.bearing.is_none() && !support.stiffened) {
        calc.assume(
            "A support with no stiff bearing length takes its reaction through a connection or a stiffener.",
        );
    }
    if loads.iter().any(|load| load.bearing.is_none()) {
        calc.assume("A point load with no stiff bearing length is on a knife edge or, directly over a support, on that support's length.");
    }
}
