//! The lowest positive α of K·x = α·G·x.
//!
//! By Sylvester's law of inertia, K − αG has as many non-positive pivots as there are modes between
//! 0 and α. The factor returned is one at which that count is zero, so no lower mode can be missed.

use crate::analysis::band::{Band, Factors};
use std::borrow::Cow;

pub struct Pencil<'s> {
    pub stiffness: &'s Band,
    pub geometric: Cow<'s, Band>,
}

pub struct Mode {
    pub factor: f64,
    pub vector: Vec<f64>,
}

/// A factor known to be stable, with its factorisation, and one at or above the lowest mode.
struct Bracket {
    stable: f64,
    factors: Factors,
    unstable: f64,
}

const ITERATIONS_PER_SHIFT: usize = 4;
/// A quotient whose change falls to this share of the last has all but settled.
const FAST: f64 = 0.01;

fn dot(a: &[f64], b: &[f64]) -> f64 {
    // Four sums, so that no addition waits for the last.
    let ((fours, rest), (others, other_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in fours.iter().zip(others) {
        sums = std::array::from_fn(|k| sums[k] + a[k] * b[k]);
    }
    sums.into_iter().chain(rest.iter().zip(other_rest).map(|(a, b)| a * b)).sum()
}

impl Pencil<'_> {
    pub fn factorise(&self, factor: f64) -> Option<Factors> {
        self.stiffness.factorise_less(factor, &self.geometric)
    }

    pub fn is_stable_at(&self, factor: f64) -> bool {
        self.stiffness.is_definite_less(factor, &self.geometric)
    }

    /// None if the member is stable at `ceiling`. A mechanism gives a factor of NaN.
    pub fn lowest(&self, guess: f64, ceiling: f64, tolerance: f64) -> Option<Mode> {
        (!self.is_stable_at(ceiling)).then(|| self.lowest_between(guess, ceiling, tolerance, None))
    }

    /// The lowest mode, where some factor up to `unstable` is known to buckle the member. `likely` is a shape
    /// to start from, which only saves time.
    pub fn lowest_between(
        &self,
        guess: f64,
        unstable: f64,
        tolerance: f64,
        likely: Option<Vec<f64>>,
    ) -> Mode {
        // An irregular start, so that no symmetric or antisymmetric mode is left out of it.
        let irregular = (0..self.stiffness.size()).map(|i| (i * 7919 % 101) as f64 - 37.5);
        let mut vector: Vec<f64> = match likely {
            Some(shape) => {
                shape.iter().zip(irregular).map(|(value, noise)| value * (1.0 + 1e-6 * noise)).collect()
            }
            None => irregular.collect(),
        };
        let Some(mut bracket) = self.bracket(guess, unstable) else {
            return Mode { factor: f64::NAN, vector };
        };
        let mut loads = self.geometric.times(&vector);
        for _ in 0..100 {
            // Inverse iteration from just below the mode converges on it; its Rayleigh quotient lies above.
            let [mut quotient, mut change, mut last_change] = [f64::INFINITY; 3];
            for _ in 0..ITERATIONS_PER_SHIFT {
                let scale = dot(&loads, &loads).sqrt().recip();
                loads.iter_mut().for_each(|load| *load *= scale);
                vector.copy_from_slice(&loads);
                vector = bracket.factors.solve(vector);
                let energy = dot(&vector, &loads);
                loads = self.geometric.times(&vector);
                let work = dot(&vector, &loads);
                if work > 0.0 {
                    let next = bracket.stable + (energy / work).max(0.0);
                    (quotient, change, last_change) = (next, (quotient - next).abs(), change);
                }
                if change < tolerance * quotient {
                    break;
                }
            }
            // A quotient that is no better than what is known has found another mode, or none yet.
            let is_promising = quotient <= bracket.unstable;
            bracket.unstable = bracket.unstable.min(quotient);
            let is_settling_fast = last_change.is_finite() && change < FAST * last_change;
            let error = if is_settling_fast || change < tolerance * quotient { 0.0 } else { 4.0 * change };
            let mut doubt =
                if is_promising { error.max(0.9 * tolerance * bracket.stable) } else { f64::INFINITY };
            // Close modes part only when the shift is near them, so it is moved up before iterating again.
            let shift = bracket.stable;
            while bracket.stable == shift && bracket.unstable - shift > tolerance * shift {
                let trial = bracket.unstable - doubt.min((bracket.unstable - shift) / 2.0);
                self.narrow(&mut bracket, trial);
                doubt *= 8.0;
            }
            if bracket.unstable - bracket.stable <= tolerance * bracket.stable {
                break;
            }
        }
        Mode { factor: bracket.stable, vector }
    }

    /// Brackets the mode within a factor of two, so that it dominates the modes of reversed load.
    fn bracket(&self, guess: f64, mut unstable: f64) -> Option<Bracket> {
        let falling = std::iter::successors(Some(0.8 * guess), |trial| Some(trial / 4.0));
        let mut bracket = [guess, 0.96 * guess].into_iter().chain(falling).take(60).find_map(|trial| {
            let stable = self.factorise(trial).map(|factors| Bracket { stable: trial, factors, unstable });
            unstable = trial;
            stable
        })?;
        // The guess is often close.
        let mut step = 1.6;
        while bracket.unstable > 2.0 * bracket.stable && bracket.stable > 0.0 {
            let trial = (bracket.stable * bracket.unstable).sqrt().min(bracket.stable * step);
            step = 4.0;
            self.narrow(&mut bracket, trial);
        }
        Some(bracket)
    }

    /// Moves one end of the bracket to `trial`.
    fn narrow(&self, bracket: &mut Bracket, trial: f64) {
        match self.factorise(trial) {
            Some(factors) => (bracket.stable, bracket.factors) = (trial, factors),
            None => bracket.unstable = trial,
        }
    }
}
