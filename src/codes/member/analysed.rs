//! A member's forces in every ultimate case, and its buckling lengths: all that a code's check sees.

use super::loaded::Loaded;
use crate::analysis::buckling::{Basis, Length, Lengths};
use crate::analysis::{
    Bending, Case, Forces, Layout, NEGLIGIBLE_FORCE, NEGLIGIBLE_MOMENT, Peak, Segment, Side, Station,
    segments, sliding,
};
use crate::calc::unit::{M, MM};
use crate::calc::{Calc, Measure, Term};
use crate::model::{Action, Axis, Height, Stretch, Structure};
use crate::section::Shape;
use crate::sheet::reactions::Reaction;
use std::cell::OnceCell;
use std::fmt::{self, Display, Formatter};
use std::ops::Deref;

pub const TUBE_IS_STABLE: &str = "A hollow section as wide as it is deep does not buckle this way.";
pub const NO_MAJOR_MOMENT: &str = "There is no moment about the major axis.";
pub const HELD_THROUGHOUT: &str = "The member is held sideways and against twist along its whole length.";

pub struct Analysed<'l> {
    loaded: &'l Loaded,
    pub structure: &'l Structure,
    pub cases: Vec<Forces<'l>>,
    pub lengths: Lengths,
    reactions: OnceCell<Vec<Reaction>>,
    /// About each axis, the case with the greatest.
    shears: [OnceCell<(usize, Peak)>; 2],
}

/// Where along the member, and under which loads, a check is made.
#[derive(Clone, Copy)]
pub struct Place<'l> {
    pub at: f64,
    pub case: Case<'l>,
    /// The height of a column; none for a beam.
    height: Option<f64>,
}

impl Place<'_> {
    /// As in "at the base", or "at 2 m from the left end".
    pub fn in_words(&self) -> impl Display {
        Position { at: self.at, height: self.height }
    }
}

struct Position {
    at: f64,
    height: Option<f64>,
}

impl Display for Position {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self.height {
            None => write!(f, "at {} from the left end", Measure::new(self.at, M)),
            Some(_) if self.at == 0.0 => f.write_str("at the base"),
            Some(height) if self.at >= height => f.write_str("at the top"),
            Some(_) => write!(f, "at {} above the base", Measure::new(self.at, M)),
        }
    }
}

impl Display for Place<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "Governs {}, under {}.", self.in_words(), self.case)
    }
}

pub struct WorstShear<'l> {
    pub axis: Axis,
    pub place: Place<'l>,
    pub force: f64,
    is_biaxial: bool,
}

impl Display for WorstShear<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        if self.is_biaxial {
            write!(f, "With bending about the {} axis. ", self.axis.word())?;
        }
        self.place.fmt(f)
    }
}

impl Deref for Analysed<'_> {
    type Target = Loaded;
    fn deref(&self) -> &Loaded {
        self.loaded
    }
}

impl<'l> Analysed<'l> {
    #[inline(never)]
    pub fn new(loaded: &'l Loaded) -> Self {
        let structure = &loaded.member.structure;
        Self {
            cases: loaded.loading.cases(&loaded.combinations.ultimate).map(Forces::new).collect(),
            lengths: Lengths::new(structure, loaded.rigidities, loaded.has_strut_forces()),
            reactions: OnceCell::new(),
            shears: Default::default(),
            structure,
            loaded,
        }
    }

    /// Whether the sheet has the checks for axial force and for both moments together.
    pub fn is_strut(&self) -> bool {
        self.member.is_upright || self.has_strut_forces()
    }

    /// Whether the sheet has the checks for bending about the major axis alone.
    pub fn is_beam(&self) -> bool {
        !self.member.is_upright || self.bends(Axis::Major)
    }

    pub fn bends(&self, axis: Axis) -> bool {
        self.cases.iter().any(|case| case.peak(axis) != 0.0)
    }

    pub fn reactions(&self) -> &[Reaction] {
        self.reactions.get_or_init(|| Reaction::all(&self.loading, &self.combinations, Axis::Major))
    }

    pub fn place<'c>(&self, at: f64, case: Case<'c>) -> Place<'c> {
        Place { at, case, height: self.member.is_upright.then_some(self.structure.length) }
    }

    pub fn flange_name(&self, flange: Height) -> &'static str {
        match (self.member.is_upright, flange) {
            (true, Height::TopFlange) => "Flange A",
            (true, _) => "Flange B",
            (false, Height::TopFlange) => "The top flange",
            (false, _) => "The bottom flange",
        }
    }

    pub fn greatest(&self, effect: impl Fn(&Forces) -> f64) -> &Forces<'l> {
        let is_greater = |next: f64, best: f64| next > best || next.is_nan();
        let greatest = self
            .cases
            .iter()
            .reduce(|best, next| if is_greater(effect(next), effect(best)) { next } else { best });
        greatest.expect("every code gives at least one ultimate combination")
    }

    /// The greatest shear in any case, with bending about an axis.
    pub fn worst_shear(&self, axis: Axis, shape: Shape) -> (Place<'l>, f64) {
        let (case, peak) = *self.shears[axis as usize].get_or_init(|| self.find_worst_shear(axis, shape));
        (self.place(peak.at, self.cases[case].case), peak.value.abs())
    }

    fn find_worst_shear(&self, axis: Axis, shape: Shape) -> (usize, Peak) {
        let peak = |forces: &Forces| match forces.bending(axis) {
            _ if shape.is_circular() && forces.minor.is_some() => {
                let resultant = |station: Station| Peak { at: station.at, value: station.shear(axis, true) };
                forces.stations().into_iter().map(resultant).max_by(|a, b| a.value.total_cmp(&b.value))
            }
            bending => bending.map(Bending::greatest_shear),
        };
        let peaks =
            self.cases.iter().map(|forces| peak(forces).unwrap_or(Peak { at: 0.0, value: 0.0 })).enumerate();
        let is_greater = |next: Peak, best: Peak| {
            next.value.abs() > best.value.abs() * (1.0 + 1e-12) || next.value.is_nan()
        };
        let greatest = peaks.reduce(|best, next| if is_greater(next.1, best.1) { next } else { best });
        greatest.expect("every code gives at least one ultimate combination")
    }

    /// About the major axis, and then the minor if it bends that way. None for a column with no moment.
    pub fn worst_shears(&self, shape: Shape) -> Option<Vec<WorstShear<'l>>> {
        let is_biaxial = self.bends(Axis::Minor);
        let worst = |axis| {
            let (place, force) = self.worst_shear(axis, shape);
            WorstShear { axis, place, force, is_biaxial }
        };
        (self.is_beam() || is_biaxial)
            .then(|| Axis::BOTH.into_iter().take(1 + usize::from(is_biaxial)).map(worst).collect())
    }

    /// The spans and overhangs between the supports that stop twist.
    pub fn between_forks(&self) -> Layout {
        Layout::new(&self.loading.layout().nodes, &self.structure.forks, &[], &[], self.rigidities.lateral)
    }

    /// Whether any moment diagram is more than one straight line.
    pub fn is_loaded_along_its_length(&self) -> bool {
        let diagrams = self.cases.iter().flat_map(|case| Axis::BOTH.map(|axis| case.bending(axis))).flatten();
        diagrams.into_iter().any(|bending| !bending.is_straight())
    }

    /// Whether any load but self-weight compresses the member when there is no wind.
    pub fn is_strut_without_wind(&self) -> bool {
        let own = self.loading.loads.iter().filter(|load| load.number == 0);
        let self_weight: f64 = own.filter_map(|load| load.thrust).map(|thrust| thrust.force).sum();
        let carried = |forces: &Forces| {
            forces.compression - self_weight * forces.case.combination.factor_on(Action::Permanent)
        };
        self.cases.iter().any(|case| !case.includes_wind() && carried(case) > NEGLIGIBLE_FORCE)
    }

    /// A buckling length, with its working and where it comes from.
    pub fn buckling_length<'c>(&self, calc: &'c Calc, length: Length) -> Term<'c> {
        match length.basis {
            Basis::Ends(ends) => {
                calc.note(format_args!("About this axis the column is {}.", ends.describe()));
                return ends.length_factor() * calc.constant(self.structure.length, MM);
            }
            Basis::Bays => calc.note("The length is the longest between places where the section is held, or twice an overhang."),
            Basis::Analysis => calc.note("The length is that of a pinned strut with the critical force that the buckling analysis finds."),
            Basis::Typed => {}
        }
        calc.number(length.value)
    }

    pub fn why_no_lateral_buckling(&self, shape: Shape) -> Option<&'static str> {
        let reasons = [
            (self.is_strut() && !self.bends(Axis::Major), NO_MAJOR_MOMENT),
            (self.structure.is_held_throughout, HELD_THROUGHOUT),
            (!shape.can_buckle_laterally(), TUBE_IS_STABLE),
        ];
        reasons.into_iter().find(|(applies, _)| *applies).map(|(_, reason)| reason)
    }

    /// The length for lateral-torsional buckling, if it is a design value that no restraints stand behind.
    pub fn design_length(&self) -> Option<f64> {
        Some(self.lengths.lateral).filter(|length| length.basis != Basis::Bays).map(|length| length.value)
    }

    /// Whether the hand methods check the real segments. A longer minor-axis length adds to them, and frees none.
    pub fn has_real_segments(&self) -> bool {
        self.design_length().is_none()
            || self.lengths.only_lengthens
                && self.structure.typed_lengths.ltb.is_none()
                && self.structure.ends.is_none()
    }

    /// Where a length that is not tied to any place can be critical.
    pub fn sliding_segments(&self, bending: &Bending, length: f64) -> Vec<Segment> {
        let stretches = sliding(bending, self.structure, length).into_iter();
        stretches
            .map(|stretch| Segment::between(stretch, bending))
            .filter(|each| each.peak > NEGLIGIBLE_MOMENT)
            .collect()
    }

    /// What the height of its loads does to such a segment, with either of the member's ends free if it is.
    pub fn destabilising_ratio(&self, segment: &Segment, bending: &Bending) -> f64 {
        let is_free = |x: f64| self.structure.forks.iter().all(|fork| fork.at != x);
        let ends = [(Side::Left, segment.from, 0.0), (Side::Right, segment.to, self.structure.length)];
        let free_end =
            ends.into_iter().find(|(_, own, end)| own == end && is_free(*end)).map(|(side, ..)| side);
        Segment { free_end, ..*segment }.destabilising_ratio(bending)
    }

    /// An equivalent uniform moment factor for flexural buckling, as a share of the member's peak.
    pub fn flexural_factor(
        &self,
        case: &Forces,
        axis: Axis,
        factor: &dyn Fn(&Segment, &Bending) -> f64,
    ) -> f64 {
        let Some((bending, layout)) = case.bending(axis).zip(self.loading.plane(axis)) else { return 1.0 };
        let length = self.lengths.flexural[axis as usize];
        let stretches = match length.basis {
            Basis::Typed | Basis::Ends(_) => self.sliding_segments(bending, length.value),
            Basis::Bays | Basis::Analysis => {
                let bays = layout.regions.iter().filter(|bay| case.case.covers(bay.from, bay.to));
                bays.map(|bay| Segment::between(Stretch { from: bay.from, to: bay.to }, bending)).collect()
            }
        };
        let bent = stretches.iter().filter(|stretch| stretch.peak > NEGLIGIBLE_MOMENT);
        bent.map(|stretch| factor(stretch, bending) * stretch.peak / bending.peak)
            .reduce(f64::max)
            .unwrap_or(1.0)
    }

    /// That of the length for lateral-torsional buckling with the greatest equivalent moment.
    pub fn lateral_factor(&self, case: &Forces, factor: &dyn Fn(&Segment, &Bending) -> f64) -> f64 {
        let stretches = match self.design_length() {
            Some(length) => self.sliding_segments(&case.major, length),
            None => segments(self.structure, &case.major),
        };
        let bent = stretches.iter().filter(|stretch| stretch.peak > NEGLIGIBLE_MOMENT);
        let factors = bent.map(|stretch| (factor(stretch, &case.major), stretch.peak));
        factors.max_by(|a, b| (a.0 * a.1).total_cmp(&(b.0 * b.1))).map_or(1.0, |(factor, _)| factor)
    }
}
