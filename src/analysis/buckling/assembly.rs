//! The stiffness and geometric matrices of a whole member on one mesh.

use super::eigen::Pencil;
use super::element::{self, Between};
use super::freedoms::{Freedom, Numbering};
use super::mesh::Mesh;
use super::problem::{IN_PLANE, Problem, SIDEWAYS, TWIST};
use crate::analysis::band::Band;
use crate::analysis::hermite::{Matrix, shapes};
use std::borrow::Cow;
use std::cell::OnceCell;

/// All that does not depend on the loads.
pub struct Assembly {
    pub mesh: Mesh,
    pub numbering: Numbering,
    stiffness: Band,
    halved: OnceCell<Box<Self>>,
}

/// One place on a buckled shape, whose largest movement anywhere is +1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Movement {
    pub at: f64,
    /// Sideways, of the top flange and of the bottom one.
    pub flanges: [f64; 2],
    /// In the plane of the web.
    pub in_plane: f64,
}

#[inline]
fn add_symmetric(band: &mut Band, freedoms: &[Freedom; 4], matrix: &Matrix) {
    for i in 0..4 {
        for j in 0..i + 1 {
            let scale = freedoms[i].scale * freedoms[j].scale;
            if scale != 0.0 {
                band.add(freedoms[i].index, freedoms[j].index, scale * matrix[i][j]);
            }
        }
    }
}

/// Adds a matrix and its transpose.
#[inline]
fn add_coupling(band: &mut Band, rows: &[Freedom; 4], columns: &[Freedom; 4], matrix: &Matrix) {
    for (row, entries) in rows.iter().zip(matrix).filter(|(row, _)| row.scale != 0.0) {
        for (column, entry) in columns.iter().zip(entries).filter(|(column, _)| column.scale != 0.0) {
            let times = if row.index == column.index { 2.0 } else { 1.0 };
            band.add(row.index, column.index, times * row.scale * column.scale * entry);
        }
    }
}

/// Adds the coupling of twist with sideways movement to an element that nothing holds.
#[inline(always)]
fn add_to_free(block: &mut [[f64; 8]; 8], matrix: &Matrix) {
    for (i, entries) in matrix.iter().enumerate() {
        for (j, entry) in entries.iter().enumerate() {
            let (row, column) = (2 * i + TWIST, 2 * j + SIDEWAYS);
            block[row.max(column)][row.abs_diff(column)] += entry;
        }
    }
}

/// Puts a part of an element's matrix in its place.
fn add(band: &mut Band, numbering: &Numbering, element: usize, between: Between, matrix: &Matrix) {
    // Most elements are held nowhere, so that their freedoms run v, φ, v′, φ′ at each end.
    let block = numbering.first_of_free(element).and_then(|first| band.block_at(first));
    let freedoms = |field| numbering.of_element(element, field);
    match (block, between) {
        (Some(block), Between::Itself(field @ (SIDEWAYS | TWIST))) => {
            for i in 0..4 {
                for j in 0..i + 1 {
                    block[2 * i + field][2 * (i - j)] += matrix[i][j];
                }
            }
        }
        (Some(block), Between::TwistAnd(SIDEWAYS)) => add_to_free(block, matrix),
        (_, Between::Itself(field)) => add_symmetric(band, &freedoms(field), matrix),
        (_, Between::TwistAnd(field)) => add_coupling(band, &freedoms(TWIST), &freedoms(field), matrix),
    }
}

impl Assembly {
    pub fn new(problem: &Problem, mesh: Mesh) -> Self {
        let numbering = Numbering::new(problem, &mesh);
        let mut stiffness = Band::zero(numbering.count, problem.fields());
        for (index, span) in mesh.elements().enumerate() {
            for field in 0..problem.fields() {
                add(
                    &mut stiffness,
                    &numbering,
                    index,
                    Between::Itself(field),
                    &element::stiffness(problem, span, field),
                );
            }
        }
        for support in problem.supports() {
            let node = &numbering.nodes[mesh.nearest(support.at)];
            let springs = [(node.values, support.stiffness), (node.left_rates, support.rotational_stiffness)];
            for (freedom, spring) in springs.map(|(freedoms, spring)| (freedoms[IN_PLANE], spring)) {
                if let Some(spring) = spring.filter(|_| freedom.scale != 0.0) {
                    stiffness.add(freedom.index, freedom.index, spring);
                }
            }
        }
        Self { mesh, numbering, stiffness, halved: OnceCell::new() }
    }

    pub fn halved(&self, problem: &Problem) -> &Self {
        self.halved.get_or_init(|| Box::new(Self::new(problem, self.mesh.halved())))
    }

    pub fn pencil(&self, problem: &Problem) -> Pencil<'_> {
        self.pencil_with(Cow::Owned(self.geometric(problem)))
    }

    pub fn pencil_with<'s>(&'s self, geometric: Cow<'s, Band>) -> Pencil<'s> {
        Pencil { stiffness: &self.stiffness, geometric }
    }

    pub fn geometric(&self, problem: &Problem) -> Band {
        let mut geometric = Band::zero(self.numbering.count, problem.fields());
        let plain = problem.plain_moment();
        for (index, span) in self.mesh.elements().enumerate() {
            // Most of a beam's elements have only this part, and are held nowhere.
            if let Some(moment) = plain
                && let Some(block) =
                    self.numbering.first_of_free(index).and_then(|first| geometric.block_at(first))
            {
                add_to_free(block, &element::coupling(span, moment));
                continue;
            }
            element::geometric(problem, span, &mut |between, matrix| {
                add(&mut geometric, &self.numbering, index, between, matrix)
            });
        }
        geometric
    }

    /// The unknowns for a shape that was found on the mesh from which this one was halved.
    #[inline(never)]
    pub fn same_shape_as(&self, coarse: &Self, unknowns: &[f64]) -> Vec<f64> {
        let (mut own, mut element) = (vec![0.0; self.numbering.count], 0);
        for (index, span) in coarse.mesh.elements().enumerate() {
            let (is_halved, length) = (self.mesh.nodes[element + 1] != span.to, span.length());
            for (field, [a, b, c, d]) in coarse.numbering.shape(index, unknowns).into_iter().enumerate() {
                let mut set = |element: usize, values: [f64; 4]| {
                    for (freedom, value) in self.numbering.of_element(element, field).iter().zip(values) {
                        if freedom.scale == 1.0 {
                            own[freedom.index] = value;
                        }
                    }
                };
                if is_halved {
                    let (value, rate) =
                        ((a + c) / 2.0 + length * (b - d) / 8.0, 1.5 * (c - a) / length - (b + d) / 4.0);
                    set(element, [a, b, value, rate]);
                    set(element + 1, [value, rate, c, d]);
                } else {
                    set(element, [a, b, c, d]);
                }
            }
            element += 1 + usize::from(is_halved);
        }
        own
    }

    #[inline(never)]
    pub fn movements(&self, unknowns: &[f64], half_depth: f64) -> Vec<Movement> {
        let mut movements = Vec::with_capacity(4 * self.mesh.nodes.len());
        for (index, span) in self.mesh.elements().enumerate() {
            let shape = self.numbering.shape(index, unknowns);
            for s in [0.0, 1.0 / 3.0, 2.0 / 3.0, 1.0] {
                let weights = shapes(s, span.length());
                let [v, twist, w] = shape.map(|values| (0..4).map(|i| values[i] * weights[i]).sum::<f64>());
                let flanges = [v + half_depth * twist, v - half_depth * twist];
                movements.push(Movement { at: span.from + s * span.length(), flanges, in_plane: w });
            }
        }
        let all = movements.iter().flat_map(|each| [each.flanges[0], each.flanges[1], each.in_plane]);
        let largest = all.fold(
            0.0,
            |largest: f64, value| if value.abs() > 1.001 * largest.abs() { value } else { largest },
        );
        for each in &mut movements {
            (each.flanges, each.in_plane) =
                (each.flanges.map(|value| value / largest), each.in_plane / largest);
        }
        movements
    }
}
