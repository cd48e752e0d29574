//! The cubic beam element: a value and a rate at each end.

use super::poly::gauss_points;
use crate::model::{Load, Stretch};

pub type Matrix = [[f64; 4]; 4];

/// The shape functions at a fraction `s` along an element.
pub fn shapes(s: f64, length: f64) -> [f64; 4] {
    let r = 1.0 - s;
    [r * r * (1.0 + 2.0 * s), length * s * r * r, s * s * (1.0 + 2.0 * r), -length * s * s * r]
}

pub fn curvatures(s: f64, length: f64) -> [f64; 4] {
    let per = length.recip();
    let ends = (12.0 * s - 6.0) * (per * per);
    [ends, (6.0 * s - 4.0) * per, -ends, (6.0 * s - 2.0) * per]
}

/// `flexure`·∫N″N″ + `torsion`·∫N′N′.
pub fn stiffness(length: f64, flexure: f64, torsion: f64) -> Matrix {
    let value = 12.0 * flexure / length.powi(3) + 1.2 * torsion / length;
    let mixed = 6.0 * flexure / length.powi(2) + 0.1 * torsion;
    let (near, far) =
        (4.0 * flexure / length + torsion * length / 7.5, 2.0 * flexure / length - torsion * length / 30.0);
    [
        [value, mixed, -value, mixed],
        [mixed, near, -mixed, far],
        [-value, -mixed, value, -mixed],
        [mixed, far, -mixed, near],
    ]
}

pub fn slopes(s: f64, length: f64) -> [f64; 4] {
    let (r, ends) = (1.0 - s, 6.0 * s * (1.0 - s) * length.recip());
    [-ends, r * (1.0 - 3.0 * s), ends, s * (1.0 - 3.0 * r)]
}

#[inline]
pub fn add_outer_product(matrix: &mut Matrix, scale: f64, rows: &[f64; 4], columns: &[f64; 4]) {
    for (row, left) in matrix.iter_mut().zip(rows) {
        row.iter_mut().zip(columns).for_each(|(entry, right)| *entry += scale * left * right);
    }
}

/// Places within an element, as shares of it, with weights that integrate a line load over it exactly.
pub fn weights(load: Load, element: Stretch) -> impl Iterator<Item = (f64, f64)> {
    let line = load.between(element.from, element.to).and_then(|cut| match cut {
        Load::Line { from, to, intensity: [first, last], .. } => {
            Some(gauss_points(from, to).map(|(x, width)| {
                (
                    (x - element.from) / element.length(),
                    width * (first + (last - first) * (x - from) / (to - from)),
                )
            }))
        }
        _ => None,
    });
    line.into_iter().flatten()
}
