//! The arrangements of imposed load that can govern, without trying them all.
//!
//! Within one span, every load further left has the same effect up to a scale factor, and so has every
//! load further right. So the extremes there come from each side pushing its hardest one way or the
//! other, with the span's own loads on or off: a fixed number of arrangements for each span. On springs
//! a load also reaches a span by settling its supports, so each effect there has its own arrangement.

use super::curve::Side;
use super::layout::{Layout, Region, sorted_places};
use super::part::{Group, Part, Planes, Sense};
use super::statics::Response;
use crate::model::{Stretch, sort_by};

/// In a member of more regions than this, a pattern is followed only near those that it is for.
const ALWAYS_WHOLE: usize = 6;

/// For each group, whether it acts.
type Mask = Vec<bool>;

#[derive(Debug)]
pub struct Pattern {
    pub loaded: Mask,
    /// The regions in which it can govern, and one more on each side.
    pub extent: Stretch,
    /// Those regions, in rising order. None if it is for all.
    pub regions: Option<Vec<usize>>,
}

pub struct Patterning<'p> {
    pub planes: &'p Planes,
    /// Those of the imposed load, in rising order.
    pub groups: &'p [Group],
    pub parts: &'p [Part],
    /// The groups of every other load.
    pub others: &'p [Group],
    /// Simple construction takes every beam as fully loaded.
    pub varies_moments: bool,
    /// Sets of factors, one on each source. A group with loads of several categories can push one way in one
    /// set, and the other way in the next.
    pub weightings: &'p [Vec<f64>],
}

impl Patterning<'_> {
    /// The first has everything loaded. None is empty: that is a combination with no imposed load.
    /// Gives up once more than `most` have been tried.
    #[inline(never)]
    pub fn patterns(&self, major: &Layout, most: usize) -> Option<Vec<Pattern>> {
        let last = major.regions.len() - 1;
        let mut served = vec![(self.all(), None)];
        let by_sign =
            product(&self.by_sign(|group| group.axial, true), &self.by_sign(|group| group.torque, false));
        let mut tried = 0;
        for (index, region) in major.regions.iter().enumerate().filter(|_| self.groups.len() > 1) {
            let (own, sideways) = (self.for_region(0, index), self.sideways_within(region));
            tried += own.len() * sideways.len() * by_sign.len();
            if tried > most {
                return None;
            }
            served.extend(
                product(&product(&own, &sideways), &by_sign).into_iter().map(|mask| (mask, Some(index))),
            );
        }
        sort_by(&mut served, |a, b| a.0.cmp(&b.0));
        served.dedup();
        let pattern = |same: &[(Mask, Option<usize>)]| {
            let regions: Option<Vec<usize>> = same.iter().map(|(_, region)| *region).collect();
            let [first, end] = regions.as_ref().map_or([0, last], |own| [own[0], own[own.len() - 1]]);
            let reach = if last < ALWAYS_WHOLE { last } else { 1 };
            let (from, to) =
                (major.regions[first.saturating_sub(reach)].from, major.regions[last.min(end + reach)].to);
            let loaded = same[0].0.clone();
            loaded.contains(&true).then_some(Pattern { loaded, extent: Stretch { from, to }, regions })
        };
        Some(served.chunk_by(|a, b| a.0 == b.0).rev().filter_map(pattern).collect())
    }

    fn all(&self) -> Mask {
        vec![true; self.groups.len()]
    }

    /// Leaves off the groups of each sign in turn, where they relieve another load.
    /// `negative_relieves`: tension steadies a member, whatever else it carries.
    fn by_sign(&self, sign: fn(&Group) -> i8, negative_relieves: bool) -> Vec<Mask> {
        let is_present =
            |wanted: i8| self.groups.iter().chain(self.others).any(|group| sign(group) == wanted);
        let relieves = |own: &i8| is_present(*own) && (is_present(-own) || *own < 0 && negative_relieves);
        let without = |own: i8| self.groups.iter().map(|group| sign(group) != own).collect();
        [self.all()].into_iter().chain([1, -1].into_iter().filter(relieves).map(without)).collect()
    }

    #[inline(never)]
    fn sideways_within(&self, major: &Region) -> Vec<Mask> {
        let Some(minor) = &self.planes[1] else { return vec![self.all()] };
        let overlaps =
            |index: &usize| minor.regions[*index].from < major.to && major.from < minor.regions[*index].to;
        distinct(
            (0..minor.regions.len()).filter(overlaps).flat_map(|index| self.for_region(1, index)).collect(),
        )
    }

    /// The arrangements that can govern bending in one region of one plane.
    #[inline(never)]
    fn for_region(&self, axis: usize, index: usize) -> Vec<Mask> {
        let Some(layout) = self.planes[axis].as_ref().filter(|_| self.varies_moments) else {
            return vec![self.all()];
        };
        let slots = || self.groups.iter().map(|group| group.bending[axis]);
        let mut senses: Vec<Sense> =
            slots().flatten().filter(|slot| slot.region == index).map(|slot| slot.sense).collect();
        sort_by(&mut senses, Ord::cmp);
        senses.dedup();
        let bends = |sags: bool| {
            let mut all = self.groups.iter().chain(self.others).filter_map(|group| group.bending[axis]);
            all.any(|slot| slot.sags(layout) != Some(!sags))
        };
        let may_be_bare = layout.regions.len() > 1 || senses.is_empty() || bends(true) && bends(false);
        let own_choices = (usize::from(!may_be_bare)..1 << senses.len()).map(|choice| {
            let is_chosen = |sense| {
                senses.iter().position(|each| *each == sense).is_some_and(|bit| choice >> bit & 1 == 1)
            };
            slots()
                .map(|slot| slot.is_none_or(|slot| slot.region != index || is_chosen(slot.sense)))
                .collect()
        });
        let beyond = self.weightings.iter().flat_map(|weights| self.beyond(axis, layout, index, weights));
        product(&own_choices.collect::<Vec<Mask>>(), &distinct(beyond.collect()))
    }

    /// One effect of each group that lies outside a region; none for the rest.
    fn effects(
        &self,
        axis: usize,
        region: usize,
        weights: &[f64],
        effect: impl Fn(&Response, Side) -> f64,
    ) -> Vec<Option<f64>> {
        let mut effects = vec![None; self.groups.len()];
        for part in self.parts {
            if let Some((group, response)) = part.group.zip(part.bending[axis].as_ref())
                && let Some(slot) = self.groups[group].bending[axis].filter(|slot| slot.region != region)
            {
                let side = if slot.region < region { Side::Left } else { Side::Right };
                *effects[group].get_or_insert(0.0) += weights[part.source] * effect(response, side);
            }
        }
        effects
    }

    fn beyond(&self, axis: usize, layout: &Layout, index: usize, weights: &[f64]) -> Vec<Mask> {
        if layout.regions.len() == 1 {
            return vec![self.all()];
        }
        match layout.has_spring() {
            true => self.beyond_springs(axis, layout, index, weights),
            false => {
                // A load elsewhere reaches this region only by turning the nearer support.
                let turns = self.effects(axis, index, weights, |response, side| {
                    response.joints[2 * (index + usize::from(side == Side::Right)) + 1]
                });
                let is_left = |group: &Group| group.bending[axis].is_some_and(|slot| slot.region < index);
                let choose = |[left, right]: [bool; 2]| -> Mask {
                    let acts = |(turn, group): (&Option<f64>, &Group)| {
                        turn.is_none_or(|turn| (turn > 0.0) == if is_left(group) { left } else { right })
                    };
                    turns.iter().zip(self.groups).map(acts).collect()
                };
                [[false, false], [false, true], [true, false], [true, true]].map(choose).into()
            }
        }
    }

    #[inline(never)]
    fn beyond_springs(&self, axis: usize, layout: &Layout, index: usize, weights: &[f64]) -> Vec<Mask> {
        let region = &layout.regions[index];
        let place = |share: f64| region.from + share * region.length();
        let of = |effect: &dyn Fn(&Response) -> f64| {
            self.effects(axis, index, weights, |response, _| effect(response))
        };
        let left = of(&|response| response.moment.at(region.from, Side::Right));
        let right = of(&|response| response.moment.at(region.to, Side::Left));
        // Each group's moment here is a straight line, so the arrangement changes only where one crosses zero.
        let lines = || left.iter().zip(&right).filter_map(|(left, right)| left.zip(*right));
        let slight = 1e-5 * lines().map(|(left, right)| (left - right).abs()).fold(0.0, f64::max);
        let crossing = lines().filter(|(left, right)| left * right < 0.0 && (left - right).abs() > slight);
        let zeros = sorted_places(crossing.map(|(left, right)| left / (left - right)).chain([0.0, 1.0]));
        let between = zeros.windows(2).map(|ends| place((ends[0] + ends[1]) / 2.0));
        let moments = between.map(|x| of(&|response| response.moment.at(x, Side::Right)));
        let shear = of(&|response| response.moment.slope_at(region.from, Side::Right));
        let deflections = (0..=8)
            .map(|step| of(&|response| response.deflection.at(place(f64::from(step) / 8.0), Side::Right)));
        let masks = |effects: Vec<Option<f64>>| {
            [true, false].map(|raises| {
                effects.iter().map(|each| each.is_none_or(|each| (each > 0.0) == raises)).collect()
            })
        };
        moments.chain([shear]).chain(deflections).flat_map(masks).collect()
    }
}

fn distinct(mut masks: Vec<Mask>) -> Vec<Mask> {
    sort_by(&mut masks, Ord::cmp);
    masks.dedup();
    masks
}

/// Every pair, with a group acting only if it does in both.
fn product(first: &[Mask], second: &[Mask]) -> Vec<Mask> {
    let both = |a: &Mask, b: &Mask| a.iter().zip(b).map(|(a, b)| *a && *b).collect();
    first.iter().flat_map(|a| second.iter().map(move |b| both(a, b))).collect()
}
