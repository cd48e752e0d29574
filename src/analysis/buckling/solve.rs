//! The lowest mode of a problem, on a mesh that is halved until it settles.

use super::assembly::{Assembly, Movement};
use super::mesh::Mesh;
use super::problem::{Problem, Rigidities};
use crate::analysis::curve::Curve;
use crate::model::{Load, Structure};
use std::f64::consts::TAU;

#[derive(Debug)]
pub struct Buckling {
    /// The lowest positive factor on the loads at which the member buckles. NaN if none could be found.
    pub factor: f64,
    pub elements: usize,
    pub shape: Vec<Movement>,
}

/// The error falls about sixteen-fold with each halving, so this change leaves far less than 0.2%.
const CONVERGED: f64 = 5e-4;
const MOST_HALVINGS: usize = 4;
/// The first mesh is stiffer than the member by less than this factor.
const FIRST_MESH_MARGIN: f64 = 1.05;

/// A problem on its first mesh.
pub struct Meshed<'p> {
    problem: Problem<'p>,
    mesh: Mesh,
    assembly: Assembly,
}

impl<'p> Meshed<'p> {
    pub fn new(problem: Problem<'p>) -> Self {
        let mesh = Mesh::new(&problem);
        Self { assembly: Assembly::new(&problem, &mesh), mesh, problem }
    }

    /// Whether the member is certainly stable at this load factor. Far cheaper than `solve`.
    pub fn is_stable_at(&self, factor: f64) -> bool {
        self.assembly.pencil.is_stable_at(factor * FIRST_MESH_MARGIN)
    }

    /// None if the member does not buckle under any load that it could carry.
    pub fn solve(self) -> Option<Buckling> {
        let ceiling = self.problem.ceiling();
        if ceiling == f64::INFINITY { None } else { self.solve_below(ceiling) }
    }

    fn solve_below(self, ceiling: f64) -> Option<Buckling> {
        let Self { problem, mut mesh, assembly } = self;
        let mut previous = assembly.pencil.lowest(ceiling / 1e4, ceiling).map(|mode| mode.factor);
        let mut halvings = 0;
        loop {
            mesh = mesh.halved();
            halvings += 1;
            let assembly = Assembly::new(&problem, &mesh);
            let mode = match previous {
                // The finer mesh holds every shape of the last, so it is no stiffer.
                Some(factor) => assembly.pencil.lowest_between(0.99 * factor, 1.001 * factor),
                None => assembly.pencil.lowest(ceiling, ceiling)?,
            };
            let has_settled = previous.is_some_and(|factor| factor - mode.factor < CONVERGED * mode.factor);
            if has_settled || halvings == MOST_HALVINGS || mode.factor.is_nan() {
                let shape = assembly.movements(&mesh, &mode.vector, problem.rigidities.half_depth);
                return Some(Buckling { factor: mode.factor, elements: mesh.nodes.len() - 1, shape });
            }
            previous = Some(mode.factor);
        }
    }
}

/// The first natural frequency in the plane of the web, in hertz. `masses` are in tonnes, so that with
/// newtons and millimetres the time is in seconds. None if nothing with mass can move.
pub fn frequency(
    structure: &Structure,
    rigidities: Rigidities,
    masses: &[Load],
    axial: Option<&Curve>,
) -> Option<f64> {
    const HIGHEST: f64 = 1e3;
    let problem = Problem { masses: Some(masses), axial, ..Problem::unloaded(structure, rigidities) };
    Some(Meshed::new(problem).solve_below((TAU * HIGHEST).powi(2))?.factor.sqrt() / TAU)
}
