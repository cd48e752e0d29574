//! The axial force, shears and moments along a member in one case.

use super::case::Case;
use super::curve::{Curve, Extremes, Peak, Side};
use super::layout::sorted_places;
use super::poly::Poly;
use crate::model::{Action, Axis, Stretch};
use std::cell::OnceCell;
use std::fmt::{self, Display, Formatter};

/// Forces below these, in N and Nmm, are rounding noise.
pub const NEGLIGIBLE_FORCE: f64 = 1e-6;
pub const NEGLIGIBLE_MOMENT: f64 = 1e-3;
/// Where two effects can peak together at a place that is special for neither.
const STATIONS_TO_A_SPAN: f64 = 20.0;

/// A moment diagram, with all else that lateral-torsional buckling depends on.
pub struct Bending {
    pub moment: Curve,
    pub extremes: Extremes,
    /// The greatest magnitude.
    pub peak: f64,
    /// Line load times its level; none if it is all at the shear centre.
    pub raised_line: Option<Curve>,
    /// Each point load off the shear centre: its place, and its size times its level.
    pub raised_points: Vec<(f64, f64)>,
    steepest: OnceCell<Peak>,
}

pub struct Forces<'l> {
    pub case: Case<'l>,
    pub major: Bending,
    pub minor: Option<Bending>,
    /// Compression is positive.
    pub axial: Option<Curve>,
    /// The greatest of each anywhere, or zero.
    pub compression: f64,
    pub tension: f64,
}

/// The forces at one place. Moments and shears are magnitudes, about the major and the minor axis.
#[derive(Clone, Copy, Debug)]
pub struct Station {
    pub at: f64,
    pub axial: f64,
    pub moments: [f64; 2],
    pub shears: [f64; 2],
}

fn without_noise(value: f64, noise: f64) -> f64 {
    if value < noise { 0.0 } else { value }
}

impl Bending {
    #[inline(never)]
    fn at_shear_centre(moment: Curve) -> Self {
        let extremes = moment.overall();
        let peak = without_noise(extremes.magnitude(), NEGLIGIBLE_MOMENT);
        Self {
            moment,
            extremes,
            peak,
            raised_line: None,
            raised_points: Vec::new(),
            steepest: OnceCell::new(),
        }
    }

    /// The shear of greatest magnitude.
    pub fn greatest_shear(&self) -> Peak {
        *self.steepest.get_or_init(|| self.moment.steepest())
    }

    #[inline(never)]
    fn major(case: &Case) -> Self {
        let raised = || {
            case.parts()
                .filter_map(|(factor, part)| Some((factor, part.bending[0].as_ref()?.raised.as_ref()?)))
        };
        let raised_line = case.sum(|part| Some(&part.bending[0].as_ref()?.raised.as_ref()?.line));
        let mut raised_points = Vec::new();
        if let Some(line) = &raised_line {
            let first = case.loading.layout().node_at(case.extent.from);
            raised_points.extend(line.nodes().iter().map(|x| (*x, 0.0)));
            for (factor, raised) in raised() {
                raised_points
                    .iter_mut()
                    .zip(&raised.points[first..])
                    .for_each(|((_, sum), size)| *sum += factor * size);
            }
            raised_points.retain(|(_, size)| *size != 0.0);
        }
        Self { raised_line, raised_points, ..Self::at_shear_centre(case.moment(Axis::Major)) }
    }

    pub fn is_straight(&self) -> bool {
        let Stretch { from, to } = self.moment.extent();
        let (start, end) = (self.moment.at(from, Side::Right), self.moment.at(to, Side::Left));
        self.moment.all_pieces().all(|piece| {
            let is_on_line = |x: f64| {
                (piece.poly.at(x) - start - (end - start) * (piece.origin + x - from) / (to - from)).abs()
                    <= NEGLIGIBLE_MOMENT + 1e-9 * self.peak
            };
            [0.0, 0.3, 0.6, 1.0].into_iter().all(|share| is_on_line(share * piece.to))
        })
    }

    /// The places where the moment jumps, the ends of the member included.
    pub fn couples(&self) -> impl Iterator<Item = f64> {
        self.moment.jumps(1e-6 * self.peak)
    }
}

impl<'l> Forces<'l> {
    pub fn new(case: Case<'l>) -> Self {
        let axial = case.axial();
        let extremes = axial.as_ref().map(Curve::overall);
        let greatest =
            |value: fn(Extremes) -> f64| without_noise(extremes.map_or(0.0, value), NEGLIGIBLE_FORCE);
        Self {
            major: Bending::major(&case),
            minor: case.sum(|part| Some(&part.bending[1].as_ref()?.moment)).map(Bending::at_shear_centre),
            compression: greatest(|extremes| extremes.max.value),
            tension: greatest(|extremes| -extremes.min.value),
            axial,
            case,
        }
    }

    pub fn bending(&self, axis: Axis) -> Option<&Bending> {
        [Some(&self.major), self.minor.as_ref()][axis as usize]
    }

    pub fn peak(&self, axis: Axis) -> f64 {
        self.bending(axis).map_or(0.0, |bending| bending.peak)
    }

    pub fn has_moment(&self) -> bool {
        Axis::BOTH.iter().any(|axis| self.peak(*axis) != 0.0)
    }

    /// Whether any part is in tension, and none in compression.
    pub fn is_tie(&self) -> bool {
        self.tension != 0.0 && self.compression == 0.0
    }

    /// The axial force of greatest magnitude. Compression is positive.
    pub fn greatest_axial(&self) -> f64 {
        if self.tension > self.compression { -self.tension } else { self.compression }
    }

    pub fn includes_wind(&self) -> bool {
        self.case.combination.factor_on(Action::Wind) != 0.0
    }

    pub fn beside(&self, x: f64, side: Side) -> Station {
        let each = |value: fn(&Curve, f64, Side) -> f64| {
            Axis::BOTH.map(|axis| self.bending(axis).map_or(0.0, |own| value(&own.moment, x, side).abs()))
        };
        let axial = self.axial.as_ref().map_or(0.0, |axial| axial.at(x, side));
        Station { at: x, axial, moments: each(Curve::at), shears: each(Curve::slope_at) }
    }

    /// Each place where the moments can peak or vanish, from the far end back.
    pub fn stations(&self) -> Vec<Station> {
        let layout = self.case.loading.layout();
        let mut stations = Vec::new();
        for piece in self.major.moment.all_pieces() {
            let own = |curve: Option<&Curve>| {
                curve.map_or_else(Poly::default, |curve| *curve.piece_from(piece.origin))
            };
            let moments = [*piece.poly, own(self.minor.as_ref().map(|minor| &minor.moment))];
            let (shears, axial) = (moments.map(|moment| moment.derivative()), own(self.axial.as_ref()));
            let region = &layout.regions[layout.region_at(piece.origin)];
            let is_curved = shears.iter().any(|shear| !shear.derivative().is_zero());
            let steps = if is_curved {
                (STATIONS_TO_A_SPAN * piece.to / region.length() - 1e-9).ceil().max(1.0)
            } else {
                1.0
            };
            let even = (0..=steps as u32).map(|step| piece.to * f64::from(step) / steps);
            let special = moments.iter().chain(&shears).flat_map(|poly| poly.roots(0.0, piece.to));
            stations.extend(sorted_places(even.chain(special)).into_iter().map(|x| Station {
                at: piece.origin + x,
                axial: axial.at(x),
                moments: moments.map(|moment| without_noise(moment.at(x).abs(), NEGLIGIBLE_MOMENT)),
                shears: shears.map(|shear| shear.at(x).abs()),
            }));
        }
        stations.reverse();
        stations
    }
}

impl Station {
    /// The shear that goes with bending about an axis. A round tube takes the resultant.
    pub fn shear(&self, axis: Axis, is_round: bool) -> f64 {
        if is_round { self.shears[0].hypot(self.shears[1]) } else { self.shears[axis as usize] }
    }

    pub fn compression(&self) -> f64 {
        without_noise(self.axial, NEGLIGIBLE_FORCE)
    }
}

impl Display for Forces<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "Governs under {}.", self.case)
    }
}
