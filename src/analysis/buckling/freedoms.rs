//! Numbers the freedoms that the supports and restraints leave.

use super::mesh::Mesh;
use super::problem::Problem;
use crate::model::Holds;

/// How (v, φ), or their rates (v′, φ′), can move at a node.
#[derive(Clone, Copy, Default, PartialEq)]
enum Pair {
    #[default]
    Free,
    /// Only by turning about this height: v = −height·φ.
    About(f64),
    /// Only sideways: φ = 0.
    Sideways,
    Held,
}

impl Pair {
    fn restrict(&mut self, to: Self) {
        *self = if *self == Self::Free || *self == to { to } else { Self::Held };
    }
}

#[derive(Clone, Copy, Default)]
struct Holding {
    values: Pair,
    rates: Pair,
    is_supported: bool,
    is_clamped: bool,
    is_hinged: bool,
}

/// A nodal quantity as a multiple of one unknown. The multiple is zero where it is held.
#[derive(Clone, Copy, Default)]
pub struct Freedom {
    pub index: usize,
    pub scale: f64,
}

/// For each movement. The rates on a node's two sides differ only at a hinge.
#[derive(Clone, Copy)]
pub struct Node {
    pub values: [Freedom; 3],
    pub left_rates: [Freedom; 3],
    pub right_rates: [Freedom; 3],
    /// Nothing holds it, and it moves only sideways and in twist.
    is_free: bool,
}

pub struct Numbering {
    pub nodes: Vec<Node>,
    pub count: usize,
}

impl Numbering {
    #[inline(never)]
    pub fn new(problem: &Problem, mesh: &Mesh) -> Self {
        let mut numbering = Self { nodes: Vec::with_capacity(mesh.nodes.len()), count: 0 };
        let moves = problem.moves_in_plane();
        for holding in holdings(problem, mesh) {
            // A hinge's two rates come first and last, so that no element reaches further than another.
            let left = numbering.next(moves && !holding.is_clamped);
            let ([v, twist], [v_rate, twist_rate]) =
                (numbering.pair(holding.values), numbering.pair(holding.rates));
            let w = numbering.next(moves && !holding.is_supported);
            let right = if holding.is_hinged { numbering.next(true) } else { left };
            numbering.nodes.push(Node {
                values: [v, twist, w],
                left_rates: [v_rate, twist_rate, left],
                right_rates: [v_rate, twist_rate, right],
                is_free: !moves && holding.values == Pair::Free && holding.rates == Pair::Free,
            });
        }
        numbering
    }

    fn next(&mut self, is_free: bool) -> Freedom {
        self.count += usize::from(is_free);
        if is_free { Freedom { index: self.count - 1, scale: 1.0 } } else { Freedom::default() }
    }

    fn pair(&mut self, pair: Pair) -> [Freedom; 2] {
        let first = self.next(pair != Pair::Held);
        match pair {
            Pair::About(height) => [Freedom { scale: -height, ..first }, first],
            _ => [first, self.next(pair == Pair::Free)],
        }
    }

    /// The first of an element's eight unknowns, if it has just v, φ, v′ and φ′ at each end.
    #[inline]
    pub fn first_of_free(&self, element: usize) -> Option<usize> {
        let (left, right) = (&self.nodes[element], &self.nodes[element + 1]);
        (left.is_free && right.is_free).then_some(left.values[0].index)
    }

    /// One movement's value and rate at each end of an element.
    #[inline]
    pub fn of_element(&self, element: usize, field: usize) -> [Freedom; 4] {
        let (left, right) = (&self.nodes[element], &self.nodes[element + 1]);
        [left.values[field], left.right_rates[field], right.values[field], right.left_rates[field]]
    }

    /// All three movements of an element, from the unknowns.
    pub fn shape(&self, element: usize, unknowns: &[f64]) -> [[f64; 4]; 3] {
        let value = |Freedom { index, scale }| if scale == 0.0 { 0.0 } else { scale * unknowns[index] };
        [0, 1, 2].map(|field| self.of_element(element, field).map(value))
    }
}

#[inline(never)]
fn holdings(problem: &Problem, mesh: &Mesh) -> Vec<Holding> {
    let mut nodes = vec![Holding::default(); mesh.nodes.len()];
    for fork in problem.forks() {
        let node = &mut nodes[mesh.nearest(fork.at)];
        node.values = Pair::Held;
        if fork.is_fixed_in_plan() {
            node.rates.restrict(Pair::About(0.0));
        }
        if fork.warping_fixed && problem.rigidities.warping > 0.0 {
            node.rates.restrict(Pair::Sideways);
        }
    }
    for restraint in problem.restraints() {
        let allowed = match restraint.holds {
            Holds::Section => Pair::Held,
            Holds::Laterally(height) => Pair::About(
                problem.structure.map_or(0.0, |own| own.level(height)) * problem.rigidities.half_depth,
            ),
        };
        let is_continuous = restraint.to - restraint.from > mesh.coincident;
        for node in &mut nodes[mesh.nearest(restraint.from)..=mesh.nearest(restraint.to)] {
            node.values.restrict(allowed);
            if is_continuous {
                node.rates.restrict(allowed);
            }
        }
    }
    for support in problem.supports() {
        let node = &mut nodes[mesh.nearest(support.at)];
        node.is_supported |= support.stiffness.is_none();
        node.is_clamped |= support.fixed;
    }
    let last = nodes.len() - 1;
    for node in problem.hinges().map(|x| mesh.nearest(x)).filter(|node| ![0, last].contains(node)) {
        nodes[node].is_hinged = true;
    }
    nodes
}
