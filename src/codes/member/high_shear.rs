//! Finds where bending is most critical once shear reduces the resistance.

use super::analysed::{Analysed, Place};
use crate::analysis::{Extremes, Poly};
use crate::sheet::ShearReduction;

/// A moment and the shear that acts with it, as magnitudes.
pub struct Coexistent<'l> {
    pub place: Place<'l>,
    pub moment: f64,
    pub shear: f64,
}

/// Every place at which moment over resistance can peak: the ends of each piece, and its stationary points.
#[inline(never)]
pub fn critical_places<'l>(analysed: &'l Analysed, reductions: &[ShearReduction]) -> Vec<Coexistent<'l>> {
    let (mut places, mut greatest) = (Vec::new(), 0.0);
    for forces in &analysed.cases {
        let mut peak: Option<Coexistent> = None;
        let shear = forces.major.greatest_shear().value.abs();
        let is_low = reductions.iter().all(|reduction| shear < reduction.threshold());
        // Cases with low shear all have the whole resistance, so only the greatest moment among them can govern.
        match is_low {
            true if forces.major.peak < greatest => continue,
            true => greatest = forces.major.peak,
            false => {}
        }
        let Extremes { min, max } = forces.major.extremes;
        for piece in forces.major.moment.all_pieces() {
            let holds = |x: f64| piece.origin - 1e-6 <= x && x <= piece.origin + piece.to + 1e-6;
            if is_low && !holds(min.at) && !holds(max.at) {
                continue;
            }
            let (moment, shear) = (*piece.poly, piece.poly.derivative());
            let at = |x: f64| Coexistent {
                place: analysed.place(piece.origin + x, forces.case),
                moment: moment.at(x).abs(),
                shear: shear.at(x).abs(),
            };
            let ends = [piece.from, piece.to];
            for candidate in ends.into_iter().chain(shear.roots(piece.from, piece.to)).map(at) {
                if peak.as_ref().is_none_or(|peak| candidate.moment > peak.moment * (1.0 + 1e-12)) {
                    peak = Some(candidate);
                }
            }
            let turns = shear.derivative().roots(piece.from, piece.to);
            let greatest_shear = ends.into_iter().chain(turns).map(|x| shear.at(x).abs()).fold(0.0, f64::max);
            for reduction in reductions.iter().filter(|reduction| greatest_shear > reduction.threshold()) {
                let inner =
                    [1.0, -1.0].map(|sign| turning_points(moment, shear * sign, reduction, ends)).concat();
                places.extend(ends.into_iter().chain(inner).map(at));
            }
        }
        places.extend(peak);
    }
    places
}

/// Where M/M_Rd(V) is stationary, and where the reduction starts and stops.
#[inline(never)]
fn turning_points(moment: Poly, shear: Poly, reduction: &ShearReduction, [from, to]: [f64; 2]) -> Vec<f64> {
    let resistance = reduction.along(shear);
    let stationary = moment.derivative() * resistance - moment * resistance.derivative();
    // Just past the threshold, because some codes' reduction starts with a step.
    let crossing = |level: f64| (shear - Poly::new(&[level])).roots(from, to);
    stationary
        .roots(from, to)
        .chain(crossing(reduction.threshold() * (1.0 + 1e-9)))
        .chain(crossing(reduction.shear))
        .collect()
}
