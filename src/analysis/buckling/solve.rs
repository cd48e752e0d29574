//! The lowest mode of a problem, on a mesh that is halved until it settles.

use super::assembly::{Assembly, Movement};
use super::eigen::{Mode, Pencil};
use super::mesh::Mesh;
use super::problem::{Problem, Rigidities};
use crate::analysis::band::Band;
use crate::analysis::curve::Curve;
use crate::model::{Load, Stretch, Structure};
use std::borrow::Cow;
use std::cell::{Cell, OnceCell, RefCell};
use std::f64::consts::TAU;
use std::rc::Rc;

#[derive(Debug)]
pub struct Buckling {
    /// The lowest positive factor on the loads at which the member buckles. NaN if none could be found.
    pub factor: f64,
    pub elements: usize,
    pub shape: Vec<Movement>,
}

/// The error falls about sixteen-fold with each halving, so this change leaves far less than 0.2%.
const CONVERGED: f64 = 1e-3;
const MOST_HALVINGS: usize = 4;
/// The first mesh is stiffer than the member by less than these factors.
const PLAIN_MARGIN: f64 = 1.005;
const MARGIN: f64 = 1.05;
/// Beyond this, at nearly three times the yield strain, a mode can gather in too short a length for a plain mesh.
const PLAIN_SHARE_OF_CEILING: f64 = 1.0 / 4000.0;
const TIE: f64 = 0.9995;
const FIRST_TOLERANCE: f64 = 5e-5;
const TOLERANCE: f64 = 1e-6;

/// A problem on its first mesh.
pub struct Meshed<'p> {
    problem: Problem<'p>,
    assembly: Rc<Assembly>,
    /// For a plain mesh.
    shared_margin: Option<Rc<Cell<f64>>>,
    geometric: OnceCell<Band>,
}

/// The plain meshes of one member's stretches, which its cases share.
#[derive(Default)]
pub struct Meshes(RefCell<Vec<(Stretch, Option<Plain>)>>);

#[derive(Clone)]
struct Plain {
    assembly: Rc<Assembly>,
    /// Once one case has been solved, the others are ranked against it on this same mesh, so that a mirror image
    /// need not be solved too.
    margin: Rc<Cell<f64>>,
}

impl Meshes {
    pub fn mesh<'p>(&self, problem: Problem<'p>) -> Meshed<'p> {
        if problem.moves_in_plane() || problem.structure.is_none() {
            return Meshed::new(problem);
        }
        let mut known = self.0.borrow_mut();
        let index = known.iter().position(|(extent, _)| *extent == problem.extent).unwrap_or_else(|| {
            let plain = |mesh| Plain {
                assembly: Assembly::new(&problem, mesh).into(),
                margin: Cell::new(PLAIN_MARGIN).into(),
            };
            known.push((problem.extent, Mesh::plain(&problem).map(plain)));
            known.len() - 1
        });
        match known[index].1.clone() {
            Some(Plain { assembly, margin }) => {
                Meshed { problem, assembly, shared_margin: Some(margin), geometric: OnceCell::new() }
            }
            None => Meshed::new(problem),
        }
    }
}

impl<'p> Meshed<'p> {
    pub fn new(problem: Problem<'p>) -> Self {
        Self {
            assembly: Assembly::new(&problem, Mesh::new(&problem)).into(),
            problem,
            shared_margin: None,
            geometric: OnceCell::new(),
        }
    }

    fn pencil(&self) -> Pencil<'_> {
        self.assembly
            .pencil_with(Cow::Borrowed(self.geometric.get_or_init(|| self.assembly.geometric(&self.problem))))
    }

    /// Whether the member is certainly stable at this load factor. Far cheaper than `solve`.
    pub fn is_stable_at(&self, factor: f64) -> bool {
        if self.shared_margin.is_some() && factor > PLAIN_SHARE_OF_CEILING * self.problem.ceiling() {
            return Self::new(self.problem).is_stable_at(factor);
        }
        let margin = self.shared_margin.as_ref().map_or(MARGIN, |margin| margin.get());
        self.pencil().is_stable_at(factor * margin)
    }

    /// None if the member does not buckle under any load that it could carry. `guess` only saves time.
    pub fn solve(&self, guess: Option<f64>) -> Option<Buckling> {
        let ceiling = self.problem.ceiling();
        let guess = guess.filter(|guess| 0.0 < *guess && *guess < ceiling).unwrap_or(ceiling / 1e4);
        if ceiling == f64::INFINITY { None } else { self.solve_below(guess, ceiling) }
    }

    fn solve_below(&self, guess: f64, ceiling: f64) -> Option<Buckling> {
        let (problem, mut assembly) = (&self.problem, &*self.assembly);
        let mut previous = self.pencil().lowest(guess, ceiling, FIRST_TOLERANCE);
        let (first, mut halvings) = (previous.as_ref().map(|mode| mode.factor), 0);
        loop {
            let coarse = assembly;
            assembly = coarse.halved(problem);
            halvings += 1;
            let pencil = assembly.pencil(problem);
            let mode = match &previous {
                // The finer mesh holds every shape of the last, so it is no stiffer.
                Some(Mode { factor, vector }) => {
                    let likely = assembly.same_shape_as(coarse, vector);
                    pencil.lowest_between(0.998 * factor, 1.001 * factor, TOLERANCE, Some(likely))
                }
                None => pencil.lowest(ceiling, ceiling, TOLERANCE)?,
            };
            let has_settled =
                previous.is_some_and(|last| last.factor - mode.factor < CONVERGED * mode.factor);
            if has_settled || halvings == MOST_HALVINGS || mode.factor.is_nan() {
                if let Some((margin, first)) = self.shared_margin.as_ref().zip(first) {
                    margin.set((first / mode.factor * TIE).min(PLAIN_MARGIN));
                }
                let shape = assembly.movements(&mode.vector, problem.rigidities.half_depth);
                return Some(Buckling {
                    factor: mode.factor,
                    elements: assembly.mesh.nodes.len() - 1,
                    shape,
                });
            }
            previous = Some(mode);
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
    let ceiling = (TAU * HIGHEST).powi(2);
    Some(Meshed::new(problem).solve_below(ceiling / 1e4, ceiling)?.factor.sqrt() / TAU)
}
