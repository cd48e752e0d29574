//! One combination, with one arrangement of the imposed load.

use super::combination::Combination;
use super::curve::Curve;
use super::layout::Region;
use super::loading::Loading;
use super::part::{Group, Part, Sense};
use super::pattern::Pattern;
use super::statics::Response;
use crate::model::{Action, Axis, Load, Stretch};
use std::fmt::{self, Display, Formatter};

#[derive(Clone, Copy)]
pub struct Case<'l> {
    pub loading: &'l Loading,
    pub combination: &'l Combination,
    pattern: Option<&'l Pattern>,
    /// The part of the member in which it can govern. Its diagrams cover no more.
    pub extent: Stretch,
}

impl Loading {
    pub fn cases<'l>(&'l self, combinations: &'l [Combination]) -> impl Iterator<Item = Case<'l>> {
        combinations.iter().flat_map(move |combination| {
            let patterns =
                if combination.factor_on(Action::Imposed) == 0.0 { &[] } else { &self.patterns[..] };
            let unpatterned = patterns.is_empty().then_some(None);
            patterns.iter().map(Some).chain(unpatterned).map(move |pattern| {
                Case { loading: self, combination, pattern, extent: self.whole() }.as_patterned()
            })
        })
    }

    /// Gives each region of a plane with each case that can govern its bending, followed over that region alone.
    pub fn for_each_region<'l>(
        &'l self,
        combinations: &'l [Combination],
        axis: Axis,
        visit: &mut dyn FnMut(usize, Case<'l>),
    ) {
        let Some(layout) = self.plane(axis) else { return };
        // Only on rigid supports, and in one plane, are a region's own patterns sure to hold all its extremes.
        let is_plain = self.plane(Axis::Minor).is_none() && !layout.has_spring();
        for case in self.cases(combinations) {
            let mut offer = |index: usize| {
                let Region { from, to, .. } = layout.regions[index];
                if case.covers(from, to) {
                    visit(index, Case { extent: Stretch { from, to }, ..case });
                }
            };
            match case.pattern.and_then(|pattern| pattern.regions.as_ref()).filter(|_| is_plain) {
                Some(own) => own.iter().copied().for_each(offer),
                None => (0..layout.regions.len()).for_each(&mut offer),
            }
        }
    }

    fn whole(&self) -> Stretch {
        Stretch { from: 0.0, to: self.layout().nodes[self.layout().nodes.len() - 1] }
    }

    /// The exact extremes of a diagram in each span and overhang, over the combinations.
    #[cfg(any(target_arch = "wasm32", test))]
    pub fn extremes<'l>(
        &'l self,
        combinations: &'l [Combination],
        diagram: impl Fn(&Case<'l>) -> Curve,
    ) -> Vec<super::Extremes> {
        let mut extremes = vec![super::Extremes::NONE; self.layout().regions.len()];
        self.for_each_region(combinations, Axis::Major, &mut |index, case| {
            extremes[index] = diagram(&case).widen(extremes[index], case.extent.from, case.extent.to);
        });
        extremes
    }
}

impl<'l> Case<'l> {
    /// The same loads, followed over the whole member.
    pub fn whole(self) -> Self {
        Self { extent: self.loading.whole(), ..self }
    }

    pub fn is_whole(&self) -> bool {
        self.extent == self.loading.whole()
    }

    /// The same loads, followed wherever their pattern can govern.
    pub fn as_patterned(self) -> Self {
        Self { extent: self.pattern.map_or_else(|| self.loading.whole(), |pattern| pattern.extent), ..self }
    }

    pub fn covers(&self, from: f64, to: f64) -> bool {
        self.extent.from <= from && to <= self.extent.to
    }

    /// Each part that acts, with its factor.
    pub(super) fn parts(&self) -> impl Iterator<Item = (f64, &'l Part)> {
        self.loading.parts.iter().filter_map(|part| {
            let factor = self.combination.factors[part.source];
            let is_placed = part.group.zip(self.pattern).is_none_or(|(group, pattern)| pattern.loaded[group]);
            (factor != 0.0 && is_placed).then_some((factor, part))
        })
    }

    /// Gives each load that bends the major axis, unfactored, with its number in the job and its source's index.
    pub fn for_each_load(&self, visit: &mut dyn FnMut(usize, usize, Load)) {
        for (group, applied) in self.loading.pieces() {
            let source = self.loading.sources.partition_point(|source| *source < applied.source);
            let is_placed = group.zip(self.pattern).is_none_or(|(group, pattern)| pattern.loaded[group]);
            if is_placed && self.combination.factors[source] != 0.0 {
                applied.bending[0].iter().for_each(|load| visit(applied.number, source, *load));
            }
        }
    }

    /// An effect of bending about the major axis.
    pub fn value(&self, effect: impl Fn(&Response) -> f64) -> f64 {
        self.parts().map(|(factor, part)| factor * part.bent(Axis::Major, &effect)).sum()
    }

    /// None if no part has this diagram.
    pub(super) fn sum(&self, diagram: impl Fn(&'l Part) -> Option<&'l Curve>) -> Option<Curve> {
        let mut sum = None::<Curve>;
        for (factor, curve) in self.parts().filter_map(|(factor, part)| Some((factor, diagram(part)?))) {
            match &mut sum {
                Some(sum) => sum.add_scaled(curve, factor),
                None => sum = Some(curve.scaled_over(self.extent, factor)),
            }
        }
        sum
    }

    pub(super) fn zero(&self) -> Curve {
        Curve::zero(&self.loading.layout().nodes, self.extent)
    }

    pub fn moment(&self, axis: Axis) -> Curve {
        self.sum(|part| Some(&part.bending[axis as usize].as_ref()?.moment)).unwrap_or_else(|| self.zero())
    }

    /// The deflection multiplied by EI; none if nothing bends the member about this axis.
    pub fn bent_shape(&self, axis: Axis) -> Option<Curve> {
        self.sum(|part| Some(&part.bending[axis as usize].as_ref()?.deflection))
    }

    #[cfg(any(target_arch = "wasm32", test))]
    pub fn deflection(&self, axis: Axis) -> Curve {
        self.bent_shape(axis).unwrap_or_else(|| self.zero())
    }

    /// Compression is positive.
    pub fn axial(&self) -> Option<Curve> {
        self.sum(|part| part.axial.as_ref())
    }

    pub fn torques(&self) -> Vec<Load> {
        self.parts()
            .flat_map(|(factor, part)| part.torques.iter().map(move |torque| torque.scaled(factor)))
            .collect()
    }

    /// Where a group lies, as in "span 1 (upward loads)".
    fn place(&self, group: &Group) -> String {
        let Some(slot) = group.bending[0] else { return String::new() };
        let is_twin = |(other, _): &(Group, _)| {
            other.bending[0].is_some_and(|each| each.region == slot.region && each != slot)
        };
        let which = match slot.sense {
            Sense::TurningSupport => " (the moment at its left support)",
            _ if !self.loading.groups.iter().any(is_twin) => "",
            Sense::Down => " (downward loads)",
            Sense::Up => " (upward loads)",
            Sense::Sagging => " (sagging moments)",
            Sense::Hogging => " (hogging moments)",
            Sense::Balanced => " (moments at mid-span)",
        };
        self.loading.layout().region_name(slot.region) + which
    }

    /// The loads in a group, as in "load 2 or 3 on span 1".
    fn loads(&self, (group, numbers): &(Group, Vec<usize>)) -> String {
        let mut numbers: Vec<String> = numbers.iter().map(usize::to_string).collect();
        numbers.dedup();
        let region = Axis::BOTH.into_iter().find_map(|axis| {
            let layout = self.loading.plane(axis).filter(|layout| layout.regions.len() > 1)?;
            let index = group.bending[axis as usize]?.region;
            Some(if axis == Axis::Major {
                format!(" on {}", layout.region_name(index))
            } else {
                format!(" in bay {}", index + 1)
            })
        });
        format!("load {}{}", numbers.join(" or "), region.unwrap_or_default())
    }
}

impl Display for Case<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{}", self.combination)?;
        let groups = &self.loading.groups;
        let Some(Pattern { loaded, .. }) = self.pattern.filter(|_| groups.len() > 1) else { return Ok(()) };
        let those = |acts: bool| {
            groups.iter().zip(loaded).filter(move |(_, each)| **each == acts).map(|(group, _)| group)
        };
        let is_by_span =
            |(group, _): &(Group, _)| group.bending[1].is_none() && group.axial == 0 && group.torque == 0;
        match (loaded.contains(&false), groups.iter().all(is_by_span)) {
            (false, true) => f.write_str(", with imposed load everywhere"),
            (false, false) => Ok(()),
            (true, true) => {
                let places: Vec<String> = those(true).map(|(group, _)| self.place(group)).collect();
                write!(f, ", with imposed load on {} only", places.join(" and "))
            }
            (true, false) => {
                let loads: Vec<String> = those(false).map(|group| self.loads(group)).collect();
                write!(f, ", with no imposed part in {}", loads.join(", nor in "))
            }
        }
    }
}
