//! A member's response to each source of load. Every combination is a sum of these.

use super::combination::Combination;
use super::layout::{Layout, sorted_places};
use super::part::{Group, Part, Planes, grouped};
use super::pattern::{Pattern, Patterning};
use super::statics::Response;
use crate::model::{Action, Applied, Axis, Load, Source, Structure, sort_by};
use std::sync::{Arc, OnceLock};

/// Trying more arrangements than this takes longer than anyone would wait.
const MOST_PATTERNS_TRIED: usize = 100_000;

#[derive(Debug)]
pub struct Loading {
    planes: Planes,
    /// Those that have some load or a label, in rising order.
    pub sources: Arc<[Source]>,
    pub loads: Vec<Applied>,
    pub(super) parts: Vec<Part>,
    /// Each group of imposed load, with the numbers of the loads in it.
    pub(super) groups: Vec<(Group, Vec<usize>)>,
    pub(super) patterns: Vec<Pattern>,
    varies_moments: bool,
    permanent_parts: OnceLock<Vec<Part>>,
}

/// The least and the greatest value of an effect.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Range {
    pub least: f64,
    pub most: f64,
}

/// The permanent load's effect in two: that of the parts which add to it, and of those which take away.
#[derive(Clone, Copy, Debug, Default)]
pub struct Opposed {
    pub holding: f64,
    pub lifting: f64,
}

impl Loading {
    /// `rigidity` is EI about the major axis. None if the imposed load has too many arrangements.
    #[inline(never)]
    pub fn new(
        structure: &Structure,
        rigidity: f64,
        loads: Vec<Applied>,
        varies_moments: bool,
    ) -> Option<Self> {
        let (sources, loads) = with_sources(loads);
        let planes = planes(structure, rigidity, &loads);

        let is_imposed = |source: &Source| source.action == Action::Imposed;
        let mut parts = Vec::new();
        for (index, source) in sources.iter().enumerate().filter(|(_, source)| !is_imposed(source)) {
            parts.push(Part::solve(&planes, index, None, loads.iter().filter(|load| load.source == *source)));
        }
        let imposed = grouped(&planes, loads.iter().filter(|load| is_imposed(&load.source)));
        let mut groups = Vec::new();
        for group in imposed.chunk_by(|a, b| a.0 == b.0) {
            for part in group.chunk_by(|a, b| a.1.source == b.1.source) {
                let source = sources.partition_point(|source| *source < part[0].1.source);
                parts.push(Part::solve(
                    &planes,
                    source,
                    Some(groups.len()),
                    part.iter().map(|(_, load)| load),
                ));
            }
            groups.push((group[0].0, group.iter().map(|(_, load)| load.number).collect()));
        }

        let mut loading = Self {
            planes,
            sources: sources.into(),
            loads,
            parts,
            groups,
            patterns: Vec::new(),
            varies_moments,
            permanent_parts: OnceLock::new(),
        };
        loading.patterns = loading.arrangements(&[vec![1.0; loading.sources.len()]])?;
        Some(loading)
    }

    /// Adds the patterns that these combinations need, where they give different factors to loads that come and go
    /// together. None if there would be too many.
    #[inline(never)]
    pub fn arranged_for(mut self, combinations: &[&[Combination]]) -> Option<Self> {
        if self.parts.iter().filter(|part| part.group.is_some()).count() == self.groups.len() {
            return Some(self);
        }
        // So that a group which does not act still has a sign, and makes no new pattern.
        const SLIGHT: f64 = 1e-9;
        let mut weightings = vec![vec![1.0; self.sources.len()]];
        for combination in combinations.iter().copied().flatten() {
            let factors = || combination.factors.iter().zip(self.sources.iter());
            let is_imposed = |source: &Source| source.action == Action::Imposed;
            let greatest = factors()
                .filter(|(_, source)| is_imposed(source))
                .fold(SLIGHT, |most, (factor, _)| factor.max(most));
            let weight = |(factor, source): (&f64, &Source)| {
                if is_imposed(source) { factor.max(SLIGHT) / greatest } else { 1.0 }
            };
            let weights = factors().map(weight).collect();
            if !weightings.contains(&weights) {
                weightings.push(weights);
            }
        }
        self.patterns = self.arrangements(&weightings)?;
        Some(self)
    }

    #[inline(never)]
    fn arrangements(&self, weightings: &[Vec<f64>]) -> Option<Vec<Pattern>> {
        let others = self.loads.iter().filter(|load| load.source.action != Action::Imposed);
        let patterning = Patterning {
            planes: &self.planes,
            groups: &self.groups.iter().map(|(group, _)| *group).collect::<Vec<_>>(),
            parts: &self.parts,
            others: &others.map(|load| Group::of(&self.planes, load)).collect::<Vec<_>>(),
            varies_moments: self.varies_moments,
            weightings,
        };
        patterning.patterns(self.layout(), MOST_PATTERNS_TRIED)
    }

    /// The major plane.
    pub fn layout(&self) -> &Layout {
        self.plane(Axis::Major).expect("the major plane is always laid out")
    }

    pub fn plane(&self, axis: Axis) -> Option<&Layout> {
        self.planes[axis as usize].as_ref()
    }

    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    /// The loads, cut at the supports, each with the index of its group if it is imposed.
    pub(super) fn pieces(&self) -> impl Iterator<Item = (Option<usize>, Applied)> {
        grouped(&self.planes, self.loads.iter()).into_iter().map(|(group, load)| {
            let index = self.groups.iter().position(|(each, _)| *each == group);
            (index.filter(|_| load.source.action == Action::Imposed), load)
        })
    }

    pub fn has_thrust(&self) -> bool {
        self.parts.iter().any(|part| part.axial.is_some())
    }

    pub fn pattern_count(&self) -> usize {
        self.patterns.len()
    }

    /// An unfactored effect of each source: its least and greatest, however the imposed load is arranged.
    pub fn ranges(&self, effect: impl Fn(&Part) -> f64) -> Vec<Range> {
        let mut ranges = vec![Range::default(); self.sources.len()];
        for part in &self.parts {
            let (value, range) = (effect(part), &mut ranges[part.source]);
            let is_optional = part.group.is_some();
            range.least += if is_optional && value > 0.0 { 0.0 } else { value };
            range.most += if is_optional && value < 0.0 { 0.0 } else { value };
        }
        ranges
    }

    /// The least and greatest value of an effect over the combinations and all arrangements.
    pub fn envelope(&self, combinations: &[Combination], effect: impl Fn(&Part) -> f64) -> Range {
        let ranges = self.ranges(effect);
        let mut envelope = Range { least: f64::INFINITY, most: f64::NEG_INFINITY };
        for combination in combinations {
            let sum = |end: fn(&Range) -> f64| -> f64 {
                combination.factors.iter().zip(&ranges).map(|(factor, range)| factor * end(range)).sum()
            };
            envelope.least = envelope.least.min(sum(|range| range.least));
            envelope.most = envelope.most.max(sum(|range| range.most));
        }
        envelope
    }

    /// The permanent load, span by span and sense by sense, for overturning.
    pub fn permanent_parts(&self) -> &[Part] {
        self.undivided_permanent()
            .unwrap_or_else(|| self.permanent_parts.get_or_init(|| self.divide_permanent()))
    }

    /// On a lone span whose permanent loads all act one way, the part that is solved already.
    fn undivided_permanent(&self) -> Option<&[Part]> {
        let is_permanent = |source: &Source| source.action == Action::Permanent;
        let mut groups = self
            .loads
            .iter()
            .filter(|load| is_permanent(&load.source))
            .map(|load| Group::of(&self.planes, load));
        let first = groups.next().filter(|_| self.layout().regions.len() == 1 && self.planes[1].is_none())?;
        let mut parts = self.parts.iter().filter(|part| is_permanent(&self.sources[part.source]));
        let only = parts.next().filter(|_| parts.next().is_none() && groups.all(|group| group == first));
        only.map(std::slice::from_ref)
    }

    #[inline(never)]
    fn divide_permanent(&self) -> Vec<Part> {
        let permanent =
            grouped(&self.planes, self.loads.iter().filter(|load| load.source.action == Action::Permanent));
        let solve = |group: &[(Group, Applied)]| {
            Part::solve(&self.planes, 0, None, group.iter().map(|(_, load)| load))
        };
        permanent.chunk_by(|a, b| a.0 == b.0).map(solve).collect()
    }
}

impl Opposed {
    pub fn of(effects: impl Iterator<Item = f64>) -> Self {
        effects.fold(Self::default(), |Self { holding, lifting }, effect| match effect < 0.0 {
            true => Self { holding, lifting: lifting + effect },
            false => Self { holding: holding + effect, lifting },
        })
    }
}

impl Part {
    /// An effect of its bending about one axis; zero if it has none.
    pub fn bent(&self, axis: Axis, effect: impl FnOnce(&Response) -> f64) -> f64 {
        self.bending[axis as usize].as_ref().map_or(0.0, effect)
    }
}

/// The loads that do something, and their sources in rising order.
#[inline(never)]
fn with_sources(loads: Vec<Applied>) -> (Vec<Source>, Vec<Applied>) {
    // A case that does nothing here still stands, since the loads with no label act alone in it.
    let cases = loads.iter().filter(|load| load.source.case.is_some());
    let mut sources: Vec<Source> = cases.map(|load| load.source.clone()).collect();
    let loads: Vec<Applied> = loads.into_iter().filter_map(Applied::without_zeros).collect();
    sources.extend(loads.iter().map(|load| load.source.clone()));
    sort_by(&mut sources, Ord::cmp);
    sources.dedup();
    (sources, loads)
}

/// Both planes share their nodes, so that forces can be read side by side.
#[inline(never)]
fn planes(structure: &Structure, rigidity: f64, loads: &[Applied]) -> Planes {
    let sideways =
        loads.iter().any(|load| !load.bending[1].is_empty()).then(|| structure.sideways_supports());
    let supports = structure.supports.iter().chain(sideways.iter().flatten()).map(|support| support.at);
    let bending = loads.iter().flat_map(|load| load.bending.iter().flatten()).copied().flat_map(Load::extent);
    let thrusts = loads.iter().filter_map(|load| load.thrust).flat_map(|thrust| [thrust.from, thrust.to]);
    let places = supports.chain(structure.hinges.iter().copied()).chain(bending).chain(thrusts);
    let nodes = sorted_places(places.chain([0.0, structure.length])).into();
    [
        Some(Layout::new(&nodes, &structure.supports, &structure.hinges, &[], rigidity)),
        sideways.map(|supports| Layout::new(&nodes, &supports, &[], &structure.section_holds(), rigidity)),
    ]
}
