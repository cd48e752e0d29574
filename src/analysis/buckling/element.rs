//! One element's matrices, cubic in each of the three movements.

use super::problem::{IN_PLANE, Problem, Rigidities, SIDEWAYS, TWIST};
use crate::analysis::curve::{Curve, Side};
use crate::analysis::forces::Bending;
use crate::analysis::hermite::{
    self, Matrix, Powers, add_outer_product, shapes, shapes_by_curvatures, shapes_squared, slopes_squared,
};
use crate::analysis::poly::gauss_points;
use crate::model::{Load, Stretch};

const ZERO: Matrix = [[0.0; 4]; 4];

/// Where a part of the geometric matrix belongs.
#[derive(Clone, Copy)]
pub enum Between {
    /// One movement and itself.
    Itself(usize),
    /// The twist, in the rows, and another movement. It also stands for its transpose.
    TwistAnd(usize),
}

/// ∫ scale·curve·product over the element.
#[inline(always)]
fn integral(span: Stretch, scale: f64, curve: &Curve, product: fn(&Powers, f64) -> Matrix) -> Matrix {
    product(&powers(span, scale, curve), span.length())
}

#[inline(never)]
fn powers(span: Stretch, scale: f64, curve: &Curve) -> Powers {
    let (poly, offset, end) = curve.piece_at(span.from);
    if span.to <= end {
        return powers_of_cubic(poly.cubic_from(offset, span.length()), scale * span.length());
    }
    powers_across_loads(span, scale, curve)
}

/// `terms` are in the share of the element's length.
#[inline(always)]
fn powers_of_cubic(terms: [f64; 4], scale: f64) -> Powers {
    const PER: [f64; 10] = [1.0, 0.5, 1.0 / 3.0, 0.25, 0.2, 1.0 / 6.0, 1.0 / 7.0, 0.125, 1.0 / 9.0, 0.1];
    let [a, b, c, d] = terms.map(|term| scale * term);
    std::array::from_fn(|k| (a * PER[k] + b * PER[k + 1]) + (c * PER[k + 2] + d * PER[k + 3]))
}

#[inline(never)]
fn powers_across_loads(span: Stretch, scale: f64, curve: &Curve) -> Powers {
    let (mut powers, per_length) = (Powers::default(), span.length().recip());
    for piece in curve.pieces(span.from, span.to) {
        let points = gauss_points(piece.from, piece.to);
        let shares = points.map(|(x, _)| (piece.origin + x - span.from) * per_length);
        let mut terms = points.map(|(x, width)| scale * width * piece.poly.cubic_at(x));
        for power in &mut powers {
            *power += (terms[0] + terms[2]) + (terms[1] + terms[3]);
            terms = std::array::from_fn(|point| terms[point] * shares[point]);
        }
    }
    powers
}

fn add_scaled(sum: &mut Matrix, matrix: &Matrix, scale: f64) {
    sum.as_flattened_mut()
        .iter_mut()
        .zip(matrix.as_flattened())
        .for_each(|(sum, entry)| *sum += scale * entry);
}

fn scaled(matrix: &Matrix, scale: f64) -> Matrix {
    matrix.map(|row| row.map(|entry| scale * entry))
}

/// Of one movement. In vibration, compression takes from it.
#[inline(never)]
pub fn stiffness(problem: &Problem, span: Stretch, field: usize) -> Matrix {
    let Rigidities { major, lateral, warping, torsion, .. } = problem.rigidities;
    let mut matrix = match field {
        TWIST => hermite::stiffness(span.length(), warping, torsion),
        _ => hermite::stiffness(span.length(), if field == IN_PLANE { major } else { lateral }, 0.0),
    };
    if let Some(force) = problem.axial.filter(|_| field == IN_PLANE && problem.masses.is_some()) {
        add_scaled(&mut matrix, &integral(span, 1.0, force, slopes_squared), -1.0);
    }
    matrix
}

/// Of twist with sideways movement, by the major-axis moment.
#[inline(always)]
pub fn coupling(span: Stretch, moment: &Curve) -> Matrix {
    integral(span, -1.0, moment, shapes_by_curvatures)
}

/// Gives each part of the geometric matrix, or in vibration of the mass matrix, to `add`.
pub fn geometric(problem: &Problem, span: Stretch, add: Add) {
    if let Some(masses) = problem.masses {
        return of_masses(problem, span, masses, add);
    }
    if let Some(bending) = problem.major {
        of_major_moment(problem, span, bending, add);
    }
    if let Some((moment, sense)) = problem.minor {
        of_minor_moment(problem, span, moment, sense, add);
    }
    if let Some(force) = problem.axial {
        of_axial_force(problem, span, force, add);
    }
}

type Add<'a> = &'a mut dyn FnMut(Between, &Matrix);

/// A point on a node belongs to the element on its left.
fn holds(problem: &Problem, span: Stretch, x: f64) -> bool {
    x <= span.to && (span.from < x || x == problem.extent.from && x == span.from)
}

#[inline(never)]
fn point(span: Stretch, share: f64, size: f64) -> Matrix {
    let (mut matrix, shape) = (ZERO, shapes(share, span.length()));
    add_outer_product(&mut matrix, size, &shape, &shape);
    matrix
}

fn at(span: Stretch, x: f64, size: f64) -> Matrix {
    point(span, (x - span.from) / span.length(), size)
}

#[inline(never)]
fn of_masses(problem: &Problem, span: Stretch, masses: &[Load], add: Add) {
    for mass in masses {
        match *mass {
            Load::Point { at: x, force, .. } if holds(problem, span, x) => {
                add(Between::Itself(IN_PLANE), &at(span, x, force))
            }
            _ => hermite::weights(*mass, span)
                .for_each(|(share, size)| add(Between::Itself(IN_PLANE), &point(span, share, size))),
        }
    }
}

fn of_major_moment(problem: &Problem, span: Stretch, bending: &Bending, add: Add) {
    let rigidities = &problem.rigidities;
    add(Between::TwistAnd(SIDEWAYS), &coupling(span, &bending.moment));
    if rigidities.wagner[0] != 0.0 {
        add(Between::Itself(TWIST), &integral(span, rigidities.wagner[0], &bending.moment, slopes_squared));
    }
    if let Some(line) = &bending.raised_line {
        add(Between::Itself(TWIST), &integral(span, rigidities.half_depth, line, shapes_squared));
    }
    let points = &bending.raised_points[bending.raised_points.partition_point(|(x, _)| *x < span.from)..];
    for (x, size) in
        points.iter().take_while(|(x, _)| *x <= span.to).filter(|(x, _)| holds(problem, span, *x))
    {
        add(Between::Itself(TWIST), &at(span, *x, size * rigidities.half_depth));
    }
}

#[inline(never)]
fn of_minor_moment(problem: &Problem, span: Stretch, moment: &Curve, sense: f64, add: Add) {
    let rigidities = &problem.rigidities;
    add(Between::TwistAnd(IN_PLANE), &integral(span, sense, moment, shapes_by_curvatures));
    if rigidities.wagner[1] != 0.0 {
        add(Between::Itself(TWIST), &integral(span, sense * rigidities.wagner[1], moment, slopes_squared));
    }
    if problem.minor_lever != 0.0 {
        let lever = sense * problem.minor_lever;
        add(
            Between::Itself(TWIST),
            &integral(span, -lever, &moment.derivative().derivative(), shapes_squared),
        );
        for x in moment.nodes().iter().copied().filter(|x| holds(problem, span, *x)) {
            let shear = |side, end: f64| if x == end { 0.0 } else { moment.slope_at(x, side) };
            let force = shear(Side::Left, moment.extent().from) - shear(Side::Right, moment.extent().to);
            add(Between::Itself(TWIST), &at(span, x, force * lever));
        }
    }
}

#[inline(never)]
fn of_axial_force(problem: &Problem, span: Stretch, force: &Curve, add: Add) {
    let rigidities = &problem.rigidities;
    let (shortening, weights) = (integral(span, 1.0, force, slopes_squared), problem.axial_weights);
    for (field, lever) in [(SIDEWAYS, 1.0), (TWIST, rigidities.polar_radius_squared()), (IN_PLANE, 1.0)] {
        add(Between::Itself(field), &scaled(&shortening, weights[field] * lever));
    }
    for (field, offset) in [(IN_PLANE, rigidities.shear_centre), (SIDEWAYS, -rigidities.shear_centre_rise)] {
        let offset = offset * (weights[TWIST] * weights[field]).sqrt();
        if offset != 0.0 {
            add(Between::TwistAnd(field), &scaled(&shortening, offset));
        }
    }
}

/// All of one element's matrices, for reading its forces.
pub struct Element {
    stiffness: [Matrix; 3],
    geometric: [Matrix; 3],
    coupling: [Matrix; 3],
}

impl Element {
    pub fn new(problem: &Problem, span: Stretch) -> Self {
        let stiffness = std::array::from_fn(|field| stiffness(problem, span, field));
        let mut element = Self { stiffness, geometric: [ZERO; 3], coupling: [ZERO; 3] };
        geometric(problem, span, &mut |between, matrix| match between {
            Between::Itself(field) => add_scaled(&mut element.geometric[field], matrix, 1.0),
            Between::TwistAnd(field) => add_scaled(&mut element.coupling[field], matrix, 1.0),
        });
        element
    }

    /// The forces on one movement's freedoms that hold the element in a shape, at a load factor.
    pub fn end_forces(&self, field: usize, shape: &[[f64; 4]; 3], factor: f64) -> [f64; 4] {
        let row = |matrix: &Matrix, row: usize, of: usize| {
            (0..4).map(|j| matrix[row][j] * shape[of][j]).sum::<f64>()
        };
        std::array::from_fn(|i| {
            let coupled = match field {
                TWIST => [SIDEWAYS, IN_PLANE].map(|other| row(&self.coupling[other], i, other)).iter().sum(),
                _ => (0..4).map(|j| self.coupling[field][j][i] * shape[TWIST][j]).sum::<f64>(),
            };
            row(&self.stiffness[field], i, field) - factor * (row(&self.geometric[field], i, field) + coupled)
        })
    }
}
