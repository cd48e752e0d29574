//! The buckling of every case, found only as far as it is asked for and never twice.

use super::bound::Bounds;
use super::idealised::{Acting, Idealised};
use super::solve::{Buckling, Meshed, Meshes};
use crate::analysis::forces::Forces;
use crate::model::Axis;
use crate::model::sort_by_number;
use std::cell::{Cell, OnceCell};

/// Cases times supports and restraints. Their matrices then take a few megabytes at most.
const MOST_KEPT: usize = 400;

pub struct Modes<'m> {
    member: &'m Idealised<'m>,
    cases: &'m [Forces<'m>],
    acting: Acting,
    meshes: Meshes,
    bounds: Bounds,
    known: Vec<Known<'m>>,
    order: OnceCell<Vec<usize>>,
    lowest: OnceCell<Option<usize>>,
}

#[derive(Default)]
struct Known<'m> {
    stable_at: Cell<Option<f64>>,
    /// A factor that it could not be shown to bear, which is seldom far above its own.
    doubtful_at: Cell<Option<f64>>,
    /// For a case that is followed along only part of the member.
    whole: OnceCell<Box<Forces<'m>>>,
    solved: OnceCell<Option<Buckling>>,
    meshed: OnceCell<Meshed<'m>>,
}

impl<'m> Modes<'m> {
    pub fn new(member: &'m Idealised<'m>, cases: &'m [Forces<'m>], acting: Acting) -> Self {
        Self {
            member,
            cases,
            acting,
            meshes: Meshes::default(),
            bounds: Bounds::default(),
            known: cases.iter().map(|_| Known::default()).collect(),
            order: OnceCell::new(),
            lowest: OnceCell::new(),
        }
    }

    /// The highest factor at which a case is so far known to be stable.
    pub fn known_stable_at(&self, case: usize) -> f64 {
        let stable_at = &self.known[case].stable_at;
        let factor = stable_at.get().unwrap_or_else(|| {
            let problems = self.member.problems(&self.cases[case], self.acting);
            problems.iter().map(|problem| self.bounds.stable_factor(problem)).fold(f64::INFINITY, f64::min)
        });
        stable_at.set(Some(factor));
        factor
    }

    /// Whether a case is certainly stable at a factor. Cutting a member at its supports only weakens it,
    /// so the part that the case can govern is enough to show that.
    pub fn is_stable_at(&self, case: usize, factor: f64) -> bool {
        let (known, stable_at) = (&self.known[case], self.known_stable_at(case));
        if factor <= stable_at || known.solved.get().is_some() {
            return factor <= stable_at;
        }
        let bears = |forces| self.holds_for_all(case, forces, &mut |meshed| meshed.is_stable_at(factor));
        let forces = &self.cases[case];
        let is_stable = bears(forces) || !forces.case.is_whole() && bears(self.whole(case));
        let found = if is_stable { &known.stable_at } else { &known.doubtful_at };
        found.set(Some(factor));
        is_stable
    }

    /// Tries each of a case's problems until one fails. In a small member a case's only problem is kept, since
    /// it is often asked about again.
    fn holds_for_all(&self, case: usize, forces: &Forces, test: &mut dyn FnMut(&Meshed) -> bool) -> bool {
        let own = &self.cases[case];
        if forces.case.extent == own.case.extent
            && self.cases.len() * self.member.size() <= MOST_KEPT
            && let [problem] = self.member.problems(own, self.acting)[..]
        {
            return test(self.known[case].meshed.get_or_init(|| self.meshes.mesh(problem)));
        }
        self.member.problems(forces, self.acting).into_iter().all(|problem| test(&self.meshes.mesh(problem)))
    }

    /// A case along the whole member.
    pub fn whole(&self, case: usize) -> &Forces<'m> {
        let forces = &self.cases[case];
        match forces.case.is_whole() {
            true => forces,
            false => self.known[case].whole.get_or_init(|| Box::new(Forces::new(forces.case.whole()))),
        }
    }

    /// None if the case has no mode.
    pub fn solve(&self, case: usize) -> Option<&Buckling> {
        let known = &self.known[case];
        let solve = || {
            let buckling = self.lowest_of(case, self.whole(case));
            known.stable_at.set(Some(buckling.as_ref().map_or(f64::INFINITY, |buckling| buckling.factor)));
            buckling
        };
        known.solved.get_or_init(solve).as_ref()
    }

    /// A lower bound on a case's factor, from the part of the member that it can govern.
    pub fn local_factor(&self, case: usize) -> Option<f64> {
        let forces = &self.cases[case];
        match forces.case.is_whole() {
            true => self.solve(case).map(|buckling| buckling.factor),
            false => self.lowest_of(case, forces).map(|buckling| buckling.factor),
        }
    }

    fn lowest_of(&self, case: usize, forces: &Forces) -> Option<Buckling> {
        let (stable_at, doubtful_at) = (self.known_stable_at(case), self.known[case].doubtful_at.get());
        let (mut lowest, guess) = (None::<Buckling>, stable_at.max(0.98 * doubtful_at.unwrap_or(0.0)));
        self.holds_for_all(case, forces, &mut |meshed| {
            if lowest.as_ref().is_none_or(|lowest| !meshed.is_stable_at(lowest.factor)) {
                let found = meshed.solve(Some(guess));
                lowest = found
                    .filter(|found| {
                        lowest.as_ref().is_none_or(|lowest| is_lower(found.factor, lowest.factor))
                    })
                    .or(lowest.take());
            }
            true
        });
        lowest
    }

    /// The cases, with those likeliest to buckle first.
    pub fn likeliest_first(&self) -> impl Iterator<Item = usize> {
        // The first ranking is the better, since testing cases levels what is known of them. But a case that is
        // followed along only part of the member is solved along all of it, so there the order can decide which governs.
        let is_whole = |forces: &Forces| forces.case.is_whole();
        let first = self.cases.iter().all(is_whole).then(|| self.order.get_or_init(|| self.ranked()));
        first.cloned().unwrap_or_else(|| self.ranked()).into_iter()
    }

    #[inline(never)]
    fn ranked(&self) -> Vec<usize> {
        let load = |case: &Forces| {
            case.peak(Axis::Major)
                + case.peak(Axis::Minor)
                + case.compression * case.case.whole().extent.to / 10.0
        };
        let rank = |case: usize| match self.known_stable_at(case) {
            0.0 => (case, -load(&self.cases[case])),
            factor => (case, factor),
        };
        let mut order: Vec<(usize, f64)> = (0..self.cases.len()).map(rank).collect();
        // Rounded, so that noise does not decide between equals.
        sort_by_number(&mut order, |(_, rank)| f64::from(*rank as f32));
        order.into_iter().map(|(case, _)| case).collect()
    }

    /// The case with the lowest factor. Most are ruled out by one factorisation.
    pub fn lowest(&self) -> Option<(usize, &Buckling)> {
        let search = || {
            let mut lowest: Option<(usize, f64)> = None;
            for case in self.likeliest_first() {
                if lowest.is_some_and(|(_, factor)| factor.is_nan() || self.is_stable_at(case, factor)) {
                    continue;
                }
                let found = self.solve(case).map(|buckling| (case, buckling.factor));
                lowest =
                    found.filter(|found| lowest.is_none_or(|lowest| is_lower(found.1, lowest.1))).or(lowest);
            }
            lowest.map(|(case, _)| case)
        };
        let case = (*self.lowest.get_or_init(search))?;
        Some((case, self.solve(case)?))
    }
}

/// A factor that could not be found is the worst of all, and of two near-equals the first stands.
fn is_lower(factor: f64, than: f64) -> bool {
    factor.is_nan() || factor < than * (1.0 - 1e-5)
}
