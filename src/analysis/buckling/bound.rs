//! A load factor that a member in bending is sure to bear, found with no mesh.
//!
//! Whatever the sideways movement, EI_z v″² − 2αMφv″ is at least −α²M²φ²/EI_z. And φ² at a place is at most
//! the energy of twist times the flexibility there. So a bay is stable while ∫(α²M²/EI_z + αqz)·flexibility < 1.
//! That ignores every other restraint and all continuity, which can only add to it.

use super::problem::{Problem, Rigidities};
use crate::analysis::curve::Curve;
use crate::analysis::forces::Bending;
use crate::analysis::hermite::Powers;
use crate::analysis::poly::{gauss_points, greater, lesser};
use crate::model::sort_by_number;
use crate::model::{Holds, Stretch};
use std::cell::RefCell;

/// For the error of the integration.
const LIMIT: f64 = 0.97;

/// The stretches between the places where the section is held. Every case with the same extent can share them.
struct Bays(Option<Vec<Bay>>);

struct Bay {
    stretch: Stretch,
    /// The only end that is held, in an overhang.
    root: Option<f64>,
    /// For each piece of the diagrams in it, ∫flexibility·xᵏ for each power k.
    weights: Vec<Powers>,
}

impl Bay {
    fn new(stretch: Stretch, root: Option<f64>, rigidities: &Rigidities, moment: &Curve) -> Self {
        let mut bay = Self { stretch, root, weights: Vec::new() };
        for piece in moment.pieces(stretch.from, stretch.to) {
            let parts = (3.0 * (piece.to - piece.from) / stretch.length()).ceil();
            let (step, mut weights) = ((piece.to - piece.from) / parts, Powers::default());
            for start in (0..parts as u8).map(|part| piece.from + f64::from(part) * step) {
                for (x, width) in gauss_points(start, start + step) {
                    let mut term = width * bay.flexibility(rigidities, piece.origin + x);
                    for weight in &mut weights {
                        *weight += term;
                        term *= x;
                    }
                }
            }
            bay.weights.push(weights);
        }
        bay
    }

    /// No less than the twist under a unit torque.
    #[inline(never)]
    fn flexibility(&self, Rigidities { torsion, warping, .. }: &Rigidities, x: f64) -> f64 {
        if let Some(root) = self.root {
            return (x - root).abs() / torsion;
        }
        let product = (x - self.stretch.from) * (self.stretch.to - x);
        product * product / (self.stretch.length() * (torsion * product + 3.0 * warping) + f64::MIN_POSITIVE)
    }

    fn stable_factor(&self, rigidities: &Rigidities, bending: &Bending) -> f64 {
        let Stretch { from, to } = self.stretch;
        let (mut square, mut raised) = (0.0, 0.0);
        for (moment, w) in bending.moment.polys_from(from).iter().zip(&self.weights) {
            let [a, b, c, d, ..] = moment.terms();
            square += a * (a * w[0] + 2.0 * (b * w[1] + c * w[2] + d * w[3]))
                + b * (b * w[2] + 2.0 * (c * w[3] + d * w[4]))
                + c * (c * w[4] + 2.0 * d * w[5])
                + d * d * w[6];
        }
        if let Some(line) = &bending.raised_line {
            for (load, w) in line.polys_from(from).iter().zip(&self.weights) {
                let [start, rate, ..] = load.terms();
                // What would steady the member counts for nothing, so this line lies above the load and above zero.
                raised += greater(start, 0.0) * w[0] + greater(rate, 0.0) * w[1];
            }
        }
        let points = &bending.raised_points[bending.raised_points.partition_point(|(x, _)| *x < from)..];
        for (x, size) in points.iter().take_while(|(x, _)| *x <= to) {
            raised += greater(*size, 0.0) * self.flexibility(rigidities, *x);
        }
        let linear = raised * rigidities.half_depth;
        2.0 * LIMIT / (linear + (linear * linear + 4.0 * LIMIT * square / rigidities.lateral).sqrt())
    }
}

impl Bays {
    #[inline(never)]
    fn new(problem: &Problem, bending: &Bending) -> Self {
        let restraints =
            problem.restraints().into_iter().filter(|restraint| restraint.holds == Holds::Section);
        let mut holds: Vec<Stretch> = restraints
            .map(|restraint| restraint.stretch())
            .chain(problem.forks().map(|fork| Stretch::at(fork.at)))
            .collect();
        sort_by_number(&mut holds, |hold| hold.from);
        let (extent, mut bays, mut reached) = (problem.extent, Vec::new(), None);
        for next in holds.into_iter().map(Some).chain([None]) {
            let stretch = Stretch {
                from: reached.unwrap_or(extent.from),
                to: next.map_or(extent.to, |hold| hold.from),
            };
            let root = match (reached, next) {
                (None, None) => return Self(None),
                (Some(_), Some(_)) => None,
                _ => reached.or(next.map(|hold| hold.from)),
            };
            if stretch.length() > 0.0 {
                bays.push(Bay::new(stretch, root, &problem.rigidities, &bending.moment));
            }
            reached = next.map(|hold| hold.to.max(stretch.from));
        }
        Self(Some(bays))
    }

    /// Zero if nothing holds the section.
    #[inline(never)]
    fn stable_factor(&self, rigidities: &Rigidities, bending: &Bending) -> f64 {
        let Some(bays) = &self.0 else { return 0.0 };
        let factors = bays.iter().map(|bay| bay.stable_factor(rigidities, bending));
        factors.fold(f64::INFINITY, |least, factor| if factor.is_nan() { 0.0 } else { lesser(least, factor) })
    }
}

/// The bays that were last found, which the next case can nearly always use.
#[derive(Default)]
pub struct Bounds(RefCell<Option<(Stretch, Bays)>>);

impl Bounds {
    /// Zero if the problem is not one of a major-axis moment alone.
    pub fn stable_factor(&self, problem: &Problem) -> f64 {
        let Some(bending) = problem.bending_alone() else { return 0.0 };
        if problem.structure.is_none() {
            return Bays::new(problem, bending).stable_factor(&problem.rigidities, bending);
        }
        let mut last = self.0.borrow_mut();
        last.take_if(|(extent, _)| *extent != problem.extent);
        let (_, bays) = last.get_or_insert_with(|| (problem.extent, Bays::new(problem, bending)));
        bays.stable_factor(&problem.rigidities, bending)
    }
}
