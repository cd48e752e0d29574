//! One plane of bending: its spans and overhangs, and the stiffness of the joints between them.

use super::band::{Band, Factors};

use crate::model::{Stretch, Support};
use std::sync::Arc;

#[derive(Debug)]
pub struct Layout {
    /// Both ends, every support and hinge, and every place where a load starts, stops or acts.
    pub nodes: Arc<[f64]>,
    /// In the order given.
    pub supports: Vec<Support>,
    /// From left to right.
    pub regions: Vec<Region>,
    /// Of the settlement and the rotation at each end of a region, for unit EI. None for a mechanism.
    pub(super) joints: Option<Factors>,
}

/// A span or an overhang.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Region {
    pub from: f64,
    pub to: f64,
    /// The index of the support at its left and right ends; none at a free end.
    pub supports: [Option<usize>; 2],
    /// From left to right. A third would make a mechanism.
    pub hinges: [Option<f64>; 2],
    /// Held along its whole length, so that its loads bend nothing.
    pub is_carried: bool,
}

impl Region {
    pub fn length(&self) -> f64 {
        self.to - self.from
    }

    pub fn is_overhang(&self) -> bool {
        self.supports.contains(&None)
    }

    /// Each hinge's place, as a share of the length.
    pub(super) fn hinge_shares(&self) -> [Option<f64>; 2] {
        self.hinges.map(|hinge| Some((hinge? - self.from) / self.length()))
    }

    /// The sagging moments at both ends for a rotation of each end against the chord, with unit EI.
    pub(super) fn end_moments(&self, [left, right]: [f64; 2]) -> [f64; 2] {
        let length = self.length();
        match self.hinge_shares() {
            _ if self.is_overhang() => [0.0; 2],
            [None, _] => [(4.0 * left - 2.0 * right) / length, (4.0 * right - 2.0 * left) / length],
            [Some(s), None] => {
                // The only moment left to it is a straight line through the hinge.
                let size = 3.0 * (s * left + (s - 1.0) * right) / (length * (1.0 - 3.0 * s * (1.0 - s)));
                [s * size, (s - 1.0) * size]
            }
            [Some(_), Some(_)] => [0.0; 2],
        }
    }

    /// The rotations against the chord, from the settlement and the rotation of each end.
    pub(super) fn turns(&self, [left_drop, left_slope, right_drop, right_slope]: [f64; 4]) -> [f64; 2] {
        let chord = (right_drop - left_drop) / self.length();
        [left_slope - chord, chord - right_slope]
    }
}

pub fn sorted_places(places: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut sorted = Vec::with_capacity(8);
    places.for_each(|x| add_place(&mut sorted, x));
    sorted
}

#[inline(never)]
fn add_place(sorted: &mut Vec<f64>, x: f64) {
    let index = sorted.partition_point(|place| *place < x);
    if sorted.get(index) != Some(&x) {
        sorted.insert(index, x);
    }
}

impl Layout {
    /// `nodes` include the supports and hinges. `rigidity` is EI, which springs are measured against.
    pub fn new(
        nodes: &Arc<[f64]>,
        supports: &[Support],
        hinges: &[f64],
        carried: &[Stretch],
        rigidity: f64,
    ) -> Self {
        let ends = [0.0, nodes[nodes.len() - 1]];
        let bounds = sorted_places(supports.iter().map(|support| support.at).chain(ends));
        let support_at = |x| supports.iter().position(|support| support.at == x);
        let region = |ends: &[f64]| {
            let [from, to] = [ends[0], ends[1]];
            let mut own = hinges.iter().copied().filter(|hinge| (from..to).contains(hinge));
            Region {
                from,
                to,
                supports: [from, to].map(support_at),
                hinges: [own.next(), own.next()],
                is_carried: carried.iter().any(|hold| hold.contains(from) && hold.contains(to)),
            }
        };
        let regions = bounds.windows(2).map(region).collect();
        let mut layout = Self { regions, nodes: nodes.clone(), supports: supports.into(), joints: None };
        layout.joints = layout.factorise_joints(rigidity);
        layout
    }

    /// The support at the left end of a region, or at the right end of the last.
    pub(super) fn support_at_joint(&self, joint: usize) -> Option<usize> {
        self.regions
            .get(joint)
            .map_or_else(|| self.regions[joint - 1].supports[1], |region| region.supports[0])
    }

    /// Whether a joint's settlement (an even index) or rotation (odd) is one of the unknowns.
    pub(super) fn is_unknown(&self, index: usize) -> bool {
        self.support_at_joint(index / 2).is_some_and(|support| match index % 2 {
            0 => self.supports[support].stiffness.is_some(),
            _ => !self.supports[support].fixed,
        })
    }

    fn factorise_joints(&self, rigidity: f64) -> Option<Factors> {
        let mut matrix = Band::zero(2 * self.regions.len() + 2, 1);
        let unit = |freedom: usize| std::array::from_fn(|each| f64::from(each == freedom));
        for (index, region) in self.regions.iter().enumerate() {
            let unknowns = || (0..4).filter(|freedom| self.is_unknown(2 * index + freedom));
            for row in unknowns() {
                let moments = region.end_moments(region.turns(unit(row)));
                for column in unknowns().filter(|column| *column <= row) {
                    let turns = region.turns(unit(column));
                    matrix.add(
                        2 * index + row,
                        2 * index + column,
                        moments[0] * turns[0] + moments[1] * turns[1],
                    );
                }
            }
        }
        for index in 0..matrix.size() {
            let spring = |support: usize| {
                let support = &self.supports[support];
                [support.stiffness, support.rotational_stiffness][index % 2]
            };
            let spring =
                self.support_at_joint(index / 2).and_then(spring).map_or(0.0, |spring| spring / rigidity);
            matrix.add(index, index, if self.is_unknown(index) { spring } else { 1.0 });
        }
        matrix.factorise_less(0.0, &matrix)
    }

    /// Whether any support can settle.
    pub(super) fn has_spring(&self) -> bool {
        self.supports.iter().any(|support| support.stiffness.is_some())
    }

    pub fn node_at(&self, x: f64) -> usize {
        self.nodes.partition_point(|node| *node < x)
    }

    /// A place on a support belongs to the region on its right.
    pub fn region_at(&self, x: f64) -> usize {
        self.regions.partition_point(|region| region.to <= x).min(self.regions.len() - 1)
    }

    pub fn region_name(&self, index: usize) -> String {
        let has_left_overhang = self.regions[0].supports[0].is_none();
        match self.regions[index].supports {
            [None, _] | [_, None] if self.regions.len() == 1 => "the cantilever".into(),
            [None, _] => "the left overhang".into(),
            [_, None] => "the right overhang".into(),
            _ => format!("span {}", index + usize::from(!has_left_overhang)),
        }
    }
}
