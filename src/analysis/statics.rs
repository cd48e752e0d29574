//! The exact elastic response of a prismatic member to one set of loads in one plane.
//!
//! Loads and deflections are positive downward, couples clockwise, and moments sagging.

use super::curve::Curve;
use super::layout::{Layout, Region};
use super::poly::Poly;
use crate::model::Load;

#[derive(Clone, Debug)]
pub struct Response {
    pub moment: Curve,
    /// Multiplied by EI.
    pub deflection: Curve,
    /// None if every load is at the shear centre.
    pub raised: Option<Raised>,
    /// At each support: the upward force, and the clockwise couple on the beam.
    pub reactions: Vec<f64>,
    pub fixing_moments: Vec<f64>,
    /// The settlement and then the rotation at each end of a region, multiplied by EI.
    pub(super) joints: Vec<f64>,
}

/// Loads times their levels. Positive values make the member less stable.
#[derive(Clone, Debug)]
pub struct Raised {
    pub line: Curve,
    /// At each node.
    pub points: Vec<f64>,
}

/// The loads gathered on the layout's pieces and nodes.
struct Gathered<'l> {
    layout: &'l Layout,
    line: Vec<Poly>,
    points: Vec<f64>,
    couples: Vec<f64>,
}

/// Slope and deflection are multiplied by EI.
#[derive(Clone, Copy, Default)]
struct State {
    shear: f64,
    moment: f64,
    slope: f64,
    deflection: f64,
}

/// What a region's own loads do, marching across it from rest.
#[derive(Clone, Copy, Default)]
struct Loaded {
    end: State,
    at_hinges: [f64; 2],
}

/// A region, given the movements of its joints.
struct Settled {
    /// Just inside each end.
    ends: [State; 2],
    /// The fall in slope at each hinge.
    kinks: [f64; 2],
}

impl<'l> Gathered<'l> {
    #[inline(never)]
    fn new(layout: &'l Layout, loads: impl Iterator<Item = Load>) -> Self {
        let count = layout.nodes.len();
        let mut all = Self {
            layout,
            line: vec![Poly::default(); count - 1],
            points: vec![0.0; count],
            couples: vec![0.0; count],
        };
        for load in loads {
            let [first, last] = load.extent().map(|x| layout.node_at(x));
            match load {
                Load::Line { from, to, intensity: [start, end], .. } => {
                    let rate = (end - start) / (to - from);
                    for piece in first..last {
                        all.line[piece] =
                            all.line[piece] + Poly::new(&[start + rate * (layout.nodes[piece] - from), rate]);
                    }
                }
                Load::Point { force, .. } => all.points[first] += force,
                Load::Couple { moment, .. } => all.couples[first] += moment,
            }
        }
        for region in layout.regions.iter().filter(|region| region.is_carried) {
            let (first, last) = (layout.node_at(region.from), layout.node_at(region.to));
            all.line[first..last].fill(Poly::default());
            all.points[first + 1..last].fill(0.0);
            all.couples[first + 1..last].fill(0.0);
        }
        all
    }

    /// Integrates across a region from the state just inside its left end.
    fn march(
        &self,
        region: &Region,
        mut state: State,
        kinks: [f64; 2],
        mut keep: impl FnMut(Poly, Poly),
    ) -> Loaded {
        let nodes = &self.layout.nodes;
        let (first, last) = (self.layout.node_at(region.from), self.layout.node_at(region.to));
        let mut at_hinges = [0.0; 2];
        for piece in first..last {
            if piece > first {
                state.shear -= self.points[piece];
                state.moment += self.couples[piece];
            }
            if let Some(hinge) = region.hinges.iter().position(|hinge| *hinge == Some(nodes[piece])) {
                at_hinges[hinge] = state.moment;
                state.slope -= kinks[hinge];
            }
            let [load, rate, ..] = self.line[piece].terms();
            let (load, rate) = (load / 2.0, rate * (1.0 / 6.0));
            let State { shear, moment, slope, deflection } = state;
            let bent =
                [deflection, slope, -0.5 * moment, shear * (-1.0 / 6.0), load * (1.0 / 12.0), rate * 0.05];
            let (moment, deflection) = (Poly::new(&[moment, shear, -load, -rate]), Poly::new(&bent));
            keep(moment, deflection);
            let x = nodes[piece + 1] - nodes[piece];
            let (shear, slope) = (moment.derivative().at(x), deflection.derivative().at(x));
            let (moment, deflection) = (moment.at(x), deflection.at(x));
            state = State { shear, moment, slope, deflection };
        }
        Loaded { end: state, at_hinges }
    }

    /// `joints` are the settlement and the rotation of the left end, then of the right.
    #[inline(never)]
    fn settle(&self, region: &Region, own: &Loaded, joints: [f64; 4]) -> Settled {
        let (length, loaded) = (region.length(), own.end);
        let mut start = State { deflection: joints[0], slope: joints[1], ..State::default() };
        let mut kinks = [0.0; 2];
        match region.supports {
            [None, _] => {
                let (shear, moment) = (-self.points[0], self.couples[0]);
                let slope = joints[3] - loaded.slope + moment * length + shear * length.powi(2) / 2.0;
                let bent = moment * length.powi(2) / 2.0 + shear * length.powi(3) / 6.0;
                start = State {
                    shear,
                    moment,
                    slope,
                    deflection: joints[2] + bent - loaded.deflection - slope * length,
                };
            }
            [_, None] => {
                let tip = self.points.len() - 1;
                start.shear = self.points[tip] - loaded.shear;
                start.moment = -self.couples[tip] - loaded.moment - start.shear * length;
            }
            _ => {
                let [left, right];
                ([left, right], kinks) = span_moments(region, own, region.turns(joints));
                (start.shear, start.moment) = ((right - left - loaded.moment) / length, left);
            }
        }
        let moment = start.moment + start.shear * length + loaded.moment;
        Settled {
            ends: [start, State { shear: start.shear + loaded.shear, moment, ..State::default() }],
            kinks,
        }
    }

    /// The stiffness method, with each span as one element.
    #[inline(never)]
    fn joint_movements(&self, loaded: &[Loaded]) -> Vec<f64> {
        let Layout { regions, joints, .. } = self.layout;
        let places = regions.iter().map(|region| region.from).chain(regions.last().map(|region| region.to));
        let nodes = places.map(|place| self.layout.node_at(place));
        let mut unbalanced: Vec<f64> =
            nodes.flat_map(|node| [self.points[node], self.couples[node]]).collect();
        for (index, region) in regions.iter().enumerate() {
            let [start, end] = self.settle(region, &loaded[index], [0.0; 4]).ends;
            for (freedom, force) in
                [start.shear, -start.moment, -end.shear, end.moment].into_iter().enumerate()
            {
                unbalanced[2 * index + freedom] += force;
            }
        }
        for (index, force) in unbalanced.iter_mut().enumerate() {
            *force = if self.layout.is_unknown(index) { *force } else { 0.0 };
        }
        match joints {
            Some(factors) => factors.solve(unbalanced),
            None => vec![f64::NAN; unbalanced.len()],
        }
    }
}

/// A span's end moments and its hinges' kinks, from the rotations of its ends against its chord.
fn span_moments(
    region: &Region,
    Loaded { end, at_hinges }: &Loaded,
    turns: [f64; 2],
) -> ([f64; 2], [f64; 2]) {
    let (length, shares) = (region.length(), region.hinge_shares());
    // What is left of those rotations once the span has bent on simple supports, and under some end moments.
    let chord = end.deflection / length + end.moment * length / 6.0;
    let simple = [-chord, chord - end.slope - end.moment * length / 2.0];
    let left_over = |[a, b]: [f64; 2]| {
        [
            turns[0] - simple[0] - (2.0 * a + b) * length / 6.0,
            turns[1] - simple[1] - (a + 2.0 * b) * length / 6.0,
        ]
    };
    // At a hinge, the end moments must cancel the simply supported moment.
    let cancelling = |hinge: usize, share: f64| end.moment * share - at_hinges[hinge];
    let by_statics = match shares {
        [None, _] => [0.0; 2],
        [Some(share), None] => [cancelling(0, share); 2],
        [Some(first), Some(second)] => {
            let rise = (cancelling(1, second) - cancelling(0, first)) / (second - first);
            [-first, 1.0 - first].map(|reach| cancelling(0, first) + rise * reach)
        }
    };
    let redundant = region.end_moments(left_over(by_statics));
    let moments = [by_statics[0] + redundant[0], by_statics[1] + redundant[1]];
    let [left, right] = left_over(moments);
    let kinks = match shares {
        [Some(first), Some(second)] => {
            let later = (right - first * (left + right)) / (second - first);
            [left + right - later, later]
        }
        _ => [left + right, 0.0],
    };
    (moments, kinks)
}

impl Response {
    pub fn solve(layout: &Layout, loads: &[Load]) -> Self {
        let gathered = Gathered::new(layout, loads.iter().copied());
        let from_rest = |region| gathered.march(region, State::default(), [0.0; 2], |_, _| {});
        let loaded: Vec<Loaded> = layout.regions.iter().map(from_rest).collect();
        let joints = gathered.joint_movements(&loaded);

        let support_nodes = || layout.supports.iter().map(|support| layout.node_at(support.at));
        let mut reactions: Vec<f64> = support_nodes().map(|node| gathered.points[node]).collect();
        let mut fixing_moments: Vec<f64> = support_nodes().map(|node| -gathered.couples[node]).collect();
        let [mut moment, mut deflection] = [(); 2].map(|()| Vec::with_capacity(gathered.line.len()));
        for (index, region) in layout.regions.iter().enumerate() {
            let own_joints = std::array::from_fn(|freedom| joints[2 * index + freedom]);
            let Settled { ends, kinks } = gathered.settle(region, &loaded[index], own_joints);
            gathered.march(region, ends[0], kinks, |piece_moment, piece_deflection| {
                moment.push(piece_moment);
                deflection.push(piece_deflection);
            });
            for ((support, end), sign) in region.supports.into_iter().zip(ends).zip([1.0, -1.0]) {
                if let Some(support) = support {
                    reactions[support] += sign * end.shear;
                    fixing_moments[support] += sign * end.moment;
                }
            }
        }
        let raised = loads.iter().any(|load| load.level() != 0.0).then(|| {
            let Gathered { line, points, .. } =
                Gathered::new(layout, loads.iter().map(|load| load.scaled(load.level())));
            Raised { line: Curve::new(&layout.nodes, line), points }
        });
        let [moment, deflection] = [moment, deflection].map(|pieces| Curve::new(&layout.nodes, pieces));
        Self { moment, deflection, raised, reactions, fixing_moments, joints }
    }
}
