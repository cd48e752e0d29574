//! One element's matrices, cubic in each of the three movements.

use super::problem::{IN_PLANE, Problem, SIDEWAYS, TWIST};
use crate::analysis::curve::{Curve, Side};
use crate::analysis::hermite::{self, Matrix, add_outer_product, curvatures, shapes, slopes};
use crate::analysis::poly::gauss_points;
use crate::model::{Load, Stretch};

const ZERO: Matrix = [[0.0; 4]; 4];

pub struct Element {
    pub stiffness: [Matrix; 3],
    /// Of each movement with itself.
    pub geometric: [Option<Matrix>; 3],
    /// Of the twist, in the rows, with each other movement. Each also stands for its transpose.
    pub coupling: [Option<Matrix>; 3],
}

type Functions = fn(f64, f64) -> [f64; 4];

/// Adds ∫ scale·curve·rows·columnsᵀ over the element.
#[inline(always)]
fn integrate(
    sum: &mut Option<Matrix>,
    span: Stretch,
    scale: f64,
    curve: &Curve,
    [rows, columns]: [Functions; 2],
) {
    for piece in curve.pieces(span.from, span.to).filter(|piece| scale != 0.0 && !piece.poly.is_zero()) {
        let matrix = sum.get_or_insert(ZERO);
        for (x, width) in gauss_points(piece.from, piece.to) {
            let s = (piece.origin + x - span.from) / span.length();
            add_outer_product(
                matrix,
                scale * piece.poly.at(x) * width,
                &rows(s, span.length()),
                &columns(s, span.length()),
            );
        }
    }
}

fn add_scaled(sum: &mut Matrix, matrix: &Matrix, scale: f64) {
    sum.as_flattened_mut()
        .iter_mut()
        .zip(matrix.as_flattened())
        .for_each(|(sum, entry)| *sum += scale * entry);
}

impl Element {
    pub fn new(problem: &Problem, span: Stretch) -> Self {
        let (rigidities, length) = (&problem.rigidities, span.length());
        let stiffness = [
            hermite::stiffness(length, rigidities.lateral, 0.0),
            hermite::stiffness(length, rigidities.warping, rigidities.torsion),
            if problem.moves_in_plane() { hermite::stiffness(length, rigidities.major, 0.0) } else { ZERO },
        ];
        let mut element = Self { stiffness, geometric: [None; 3], coupling: [None; 3] };
        // A point on a node belongs to the element on its left.
        let holds = |x: f64| x <= span.to && (span.from < x || x == problem.extent.from && x == span.from);
        let add_point = |sum: &mut Option<Matrix>, share: f64, size: f64| {
            let shape = shapes(share, length);
            add_outer_product(sum.get_or_insert(ZERO), size, &shape, &shape);
        };

        if let Some(bending) = problem.major {
            integrate(&mut element.coupling[SIDEWAYS], span, -1.0, &bending.moment, [shapes, curvatures]);
            let twist = &mut element.geometric[TWIST];
            if rigidities.wagner[0] != 0.0 {
                integrate(twist, span, rigidities.wagner[0], &bending.moment, [slopes; 2]);
            }
            if let Some(line) = &bending.raised_line {
                integrate(twist, span, rigidities.half_depth, line, [shapes; 2]);
            }
            let points =
                &bending.raised_points[bending.raised_points.partition_point(|(x, _)| *x < span.from)..];
            for (x, size) in points.iter().take_while(|(x, _)| *x <= span.to).filter(|(x, _)| holds(*x)) {
                add_point(twist, (x - span.from) / length, size * rigidities.half_depth);
            }
        }
        if let Some((moment, sense)) = problem.minor {
            integrate(&mut element.coupling[IN_PLANE], span, sense, moment, [shapes, curvatures]);
            integrate(&mut element.geometric[TWIST], span, sense * rigidities.wagner[1], moment, [slopes; 2]);
            if problem.minor_lever != 0.0 {
                let (twist, lever) = (&mut element.geometric[TWIST], sense * problem.minor_lever);
                integrate(twist, span, -lever, &moment.derivative().derivative(), [shapes; 2]);
                for x in moment.nodes().iter().copied().filter(|x| holds(*x)) {
                    let shear = |side, end: f64| if x == end { 0.0 } else { moment.slope_at(x, side) };
                    let force =
                        shear(Side::Left, moment.extent().from) - shear(Side::Right, moment.extent().to);
                    add_point(twist, (x - span.from) / length, force * lever);
                }
            }
        }
        if let Some(force) = problem.axial {
            element.add_axial(problem, span, force);
        }
        if let Some(masses) = problem.masses {
            if let Some(softening) = element.geometric[IN_PLANE].take() {
                add_scaled(&mut element.stiffness[IN_PLANE], &softening, -1.0);
            }
            for mass in masses {
                let point = match *mass {
                    Load::Point { at, force, .. } if holds(at) => Some(((at - span.from) / length, force)),
                    _ => None,
                };
                for (share, size) in hermite::weights(*mass, span).chain(point) {
                    add_point(&mut element.geometric[IN_PLANE], share, size);
                }
            }
        }
        element
    }

    fn add_axial(&mut self, problem: &Problem, span: Stretch, force: &Curve) {
        let mut shortening = None;
        integrate(&mut shortening, span, 1.0, force, [slopes; 2]);
        let Some(shortening) = shortening else { return };
        let (rigidities, weights) = (&problem.rigidities, problem.axial_weights);
        for (field, lever) in [(SIDEWAYS, 1.0), (TWIST, rigidities.polar_radius_squared()), (IN_PLANE, 1.0)] {
            add_scaled(self.geometric[field].get_or_insert(ZERO), &shortening, weights[field] * lever);
        }
        let offset = rigidities.shear_centre * (weights[TWIST] * weights[IN_PLANE]).sqrt();
        if offset != 0.0 {
            add_scaled(self.coupling[IN_PLANE].get_or_insert(ZERO), &shortening, offset);
        }
    }

    /// The forces on one movement's freedoms that hold the element in a shape, at a load factor.
    pub fn end_forces(&self, field: usize, shape: &[[f64; 4]; 3], factor: f64) -> [f64; 4] {
        let row = |matrix: &Matrix, row: usize, of: usize| {
            (0..4).map(|j| matrix[row][j] * shape[of][j]).sum::<f64>()
        };
        std::array::from_fn(|i| {
            let coupled =
                |other: usize| match (field, &self.coupling[if field == TWIST { other } else { field }]) {
                    (TWIST, Some(matrix)) => row(matrix, i, other),
                    (_, Some(matrix)) if other == TWIST => {
                        (0..4).map(|j| matrix[j][i] * shape[TWIST][j]).sum()
                    }
                    _ => 0.0,
                };
            let own = self.geometric[field].as_ref().map_or(0.0, |matrix| row(matrix, i, field));
            row(&self.stiffness[field], i, field) - factor * (own + (0..3).map(coupled).sum::<f64>())
        })
    }
}
