//! Where the elements end. Loads are integrated exactly within an element, so only restraints need nodes.

use super::problem::Problem;
use crate::analysis::layout::sorted_places;
use crate::model::sort_by_number;
use crate::model::{Holds, Restraint, Stretch};

const ELEMENTS_BETWEEN_RESTRAINTS: f64 = 6.0;
const ELEMENTS_BETWEEN_SIGN_CHANGES: f64 = 3.0;

/// √(EI_w/GI_t) over the longest span, above which the twist has no sharp turns.
const PLAIN_LAYER: f64 = 0.12;
/// To each support or restraint.
const MOST_PLAIN_LOADS: usize = 8;

/// To the longest span.
const FEWEST_FINE_ELEMENTS: f64 = 40.0;
const MOST_FINE_ELEMENTS: f64 = 200.0;

pub struct Mesh {
    pub nodes: Vec<f64>,
    /// Restraints closer than this share a node. A shorter element would lose the answer to rounding.
    pub coincident: f64,
    /// No element is made shorter than this by choice.
    finest: f64,
}

impl Mesh {
    /// A node at each end, support, hinge and restraint, and the longest distance between supports.
    fn corners(problem: &Problem, restraints: &[Restraint]) -> (Self, f64) {
        let supports = problem.forks().chain(problem.supports()).map(|support| support.at);
        let held = sorted_places(supports.chain([problem.extent.from, problem.extent.to]));
        let longest = held.windows(2).map(|ends| ends[1] - ends[0]).fold(0.0, f64::max);
        let nodes = Vec::with_capacity(16 * held.len());
        let mut mesh = Self { nodes, coincident: longest / 20_000.0, finest: longest / 2000.0 };
        let restrained = restraints.iter().flat_map(|restraint| [restraint.from, restraint.to]);
        for x in held.into_iter().chain(problem.hinges()).chain(restrained) {
            mesh.insert(x, mesh.coincident);
        }
        (mesh, longest)
    }

    /// One that serves every case, for a stiff open section in bending that is held only by forks. It has a node
    /// at each load, so that no moment is hidden within an element.
    pub fn plain(problem: &Problem) -> Option<Self> {
        let loads = problem
            .major
            .filter(|_| !problem.moves_in_plane() && problem.structure.is_some())?
            .moment
            .nodes();
        let restraints = problem.restraints();
        if restraints.iter().any(|each| each.holds != Holds::Section || each.from != each.to) {
            return None;
        }
        let (mut mesh, longest) = Self::corners(problem, &restraints);
        let layer = (problem.rigidities.warping / problem.rigidities.torsion).sqrt();
        if layer < PLAIN_LAYER * longest || loads.len() > MOST_PLAIN_LOADS * mesh.nodes.len() {
            return None;
        }
        let held = mesh.nodes.clone();
        loads.iter().for_each(|x| mesh.insert(*x, mesh.finest));
        let mut nodes = vec![mesh.nodes[0]];
        for span in mesh.elements() {
            let bay = held.partition_point(|x| *x <= span.from);
            let count =
                (ELEMENTS_BETWEEN_RESTRAINTS * span.length() / (held[bay] - held[bay - 1]) - 1e-9).ceil();
            let count = count.min((span.length() / mesh.finest).floor());
            nodes.extend(
                (1..count as u8)
                    .map(|step| span.from + span.length() * f64::from(step) / count)
                    .chain([span.to]),
            );
        }
        Some(Self { nodes, ..mesh })
    }

    /// For one case.
    pub fn new(problem: &Problem) -> Self {
        let restraints = problem.restraints();
        let (mut mesh, _) = Self::corners(problem, &restraints);
        let restrained = mesh.nodes.clone();
        let is_inside = |x: &f64| problem.extent.from < *x && *x < problem.extent.to;

        // Curvature jumps at an applied moment, and the rate of twist turns sharply at a raised load.
        let raised = problem.major.iter().flat_map(|bending| &bending.raised_points).map(|(x, _)| *x);
        let raised = raised.filter(|x| problem.extent.contains(*x));
        let couples = problem.major.iter().flat_map(|bending| bending.couples());
        let steps = problem
            .minor
            .map(|(moment, _)| moment)
            .into_iter()
            .chain(problem.axial)
            .flat_map(|curve| curve.jumps(1e-3));
        couples.filter(is_inside).for_each(|x| mesh.insert(x, mesh.coincident));
        raised.clone().chain(steps.filter(is_inside)).for_each(|x| mesh.insert(x, mesh.finest));
        for gap in restrained.windows(2) {
            let is_locked = |r: &Restraint| r.holds == Holds::Section && r.from <= gap[0] && gap[1] <= r.to;
            if problem.moves_in_plane() || !restraints.iter().any(is_locked) {
                mesh.fill(problem, gap[0], gap[1]);
            }
        }

        // With little warping stiffness, the rate of twist changes within this short distance of a torque.
        let layer = (problem.rigidities.warping / problem.rigidities.torsion).sqrt().max(2.0 * mesh.finest);
        let warping_is_fixed = |x: f64| problem.forks().any(|fork| fork.at == x && fork.warping_fixed);
        let torques = restrained.into_iter().filter(|x| is_inside(x) || warping_is_fixed(*x));
        torques.chain(raised).filter(|_| problem.masses.is_none()).for_each(|x| mesh.grade(x, layer));
        mesh
    }

    /// Even and fine, with a node at each of `places`, for forces that are read off at every node.
    pub fn fine(problem: &Problem, places: &[f64]) -> Self {
        let (mut mesh, longest) = Self::corners(problem, &problem.restraints());
        places.iter().for_each(|x| mesh.insert(*x, mesh.coincident));
        // Warping dies away over √(EI_w/GI_t), which the elements must resolve.
        let size = ((problem.rigidities.warping / problem.rigidities.torsion).sqrt() / 3.0)
            .max(longest / MOST_FINE_ELEMENTS)
            .min(longest / FEWEST_FINE_ELEMENTS);
        let mut nodes = vec![mesh.nodes[0]];
        for span in mesh.elements() {
            let count = 2 * (span.length() / size / 2.0).ceil() as u32 - u32::from(span.length() < size);
            let inner = (1..count).map(|step| span.from + span.length() * f64::from(step) / f64::from(count));
            nodes.extend(inner.chain([span.to]));
        }
        Self { nodes, ..mesh }
    }

    pub fn elements(&self) -> impl Iterator<Item = Stretch> {
        self.nodes.windows(2).map(|ends| Stretch { from: ends[0], to: ends[1] })
    }

    pub fn nearest(&self, x: f64) -> usize {
        let next = self.nodes.partition_point(|node| *node < x).min(self.nodes.len() - 1);
        next - usize::from(next > 0 && x - self.nodes[next - 1] < self.nodes[next] - x)
    }

    /// Divides a gap between restraints. A mode can gather in a short hogging or sagging stretch.
    fn fill(&mut self, problem: &Problem, from: f64, to: f64) {
        let mut cuts = vec![from, to];
        if let Some(bending) = problem.major {
            for sign in [1.0, -1.0] {
                cuts.extend(
                    bending.moment.stretches_above(sign, 1e-6 * bending.peak, from, to).as_flattened(),
                );
            }
        }
        sort_by_number(&mut cuts, |x| *x);
        cuts.dedup_by(|next, kept| *next - *kept < self.finest);
        let mut element_ends = Vec::new();
        for cut in cuts.windows(2) {
            let length = cut[1] - cut[0];
            let count = (ELEMENTS_BETWEEN_RESTRAINTS * length / (to - from))
                .ceil()
                .max(ELEMENTS_BETWEEN_SIGN_CHANGES);
            let size = length / count;
            (0..=count as usize)
                .for_each(|i| self.insert(cut[0] + i as f64 * size, self.finest.max(size / 4.0)));
            element_ends.extend([(cut[0], size), (cut[1], size)]);
        }
        element_ends.retain(|(x, _)| from + self.finest < *x && *x < to - self.finest);
        for (x, size) in element_ends {
            self.grade(x, size);
        }
    }

    /// Adds nodes on both sides of `x` at distances that grow from `first`, until they meet the mesh.
    fn grade(&mut self, x: f64, first: f64) {
        for direction in [-1.0, 1.0] {
            let mut distance = first.max(self.finest);
            loop {
                let (place, count) = (x + direction * distance, self.nodes.len());
                if self.nodes[0] < place && place < self.nodes[count - 1] {
                    self.insert(place, 0.99 * distance.max(self.finest * 1.5) / 1.5);
                }
                if self.nodes.len() == count {
                    break;
                }
                distance *= 3.0;
            }
        }
    }

    /// Adds a node unless there is one within `clearance`.
    fn insert(&mut self, x: f64, clearance: f64) {
        let index = self.nodes.partition_point(|node| *node < x);
        let neighbours = &self.nodes[index.saturating_sub(1)..self.nodes.len().min(index + 1)];
        if neighbours.iter().all(|node| (node - x).abs() >= clearance) {
            self.nodes.insert(index, x);
        }
    }

    pub fn halved(&self) -> Self {
        let mut nodes = vec![self.nodes[0]];
        for ends in self.nodes.windows(2) {
            nodes.extend((ends[1] - ends[0] >= 2.0 * self.finest).then_some((ends[0] + ends[1]) / 2.0));
            nodes.push(ends[1]);
        }
        Self { nodes, ..*self }
    }
}
