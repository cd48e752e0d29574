//! Sorts loads into the groups that come and go together, and solves each once.

use super::curve::Curve;
use super::layout::Layout;
use super::poly::Poly;
use super::statics::Response;
use crate::model::{Applied, Load, Thrust, sort_by};

/// The major plane, and the minor one if anything bends in it.
pub type Planes = [Option<Layout>; 2];

/// Loads that come and go together: those on one span or overhang that act in the same senses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Group {
    pub bending: [Option<Slot>; 2],
    /// The signs of the axial force and of the torque; zero if there is none.
    pub axial: i8,
    pub torque: i8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slot {
    pub region: usize,
    pub sense: Sense,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sense {
    Down,
    Up,
    /// Applied moments, by the way that they bend most of their own region.
    Sagging,
    Hogging,
    /// An applied moment at mid-span.
    Balanced,
    /// On an inner support, and so no more on one span than on the other.
    TurningSupport,
}

/// What some loads of one source do.
#[derive(Debug)]
pub struct Part {
    pub source: usize,
    /// The index of its group, for imposed load. Any other acts whenever its source does.
    pub group: Option<usize>,
    pub bending: [Option<Response>; 2],
    /// Compression is positive.
    pub axial: Option<Curve>,
    pub torques: Vec<Load>,
}

impl Slot {
    fn of(layout: &Layout, load: Load) -> Self {
        let index = layout.region_at(load.extent()[0]);
        let region = &layout.regions[index];
        let sense = match load {
            Load::Couple { at, .. } if index > 0 && at == region.from => Sense::TurningSupport,
            Load::Couple { at, moment } => match moment
                * match region.supports {
                    [None, _] => 1.0,
                    [_, None] => -1.0,
                    _ => region.from + region.to - 2.0 * at,
                } {
                0.0 => Sense::Balanced,
                ..0.0 => Sense::Hogging,
                _ => Sense::Sagging,
            },
            _ if load.resultant() < 0.0 => Sense::Up,
            _ => Sense::Down,
        };
        Self { region: index, sense }
    }

    /// Whether it makes its own region sag, if it does only one thing.
    pub fn sags(self, layout: &Layout) -> Option<bool> {
        match self.sense {
            Sense::Down | Sense::Up => {
                Some((self.sense == Sense::Down) != layout.regions[self.region].is_overhang())
            }
            Sense::Sagging | Sense::Hogging => Some(self.sense == Sense::Sagging),
            Sense::Balanced | Sense::TurningSupport => None,
        }
    }
}

impl Group {
    pub fn of(planes: &Planes, load: &Applied) -> Self {
        let sign = |size: Option<f64>| size.map_or(0, |size| if size < 0.0 { -1 } else { 1 });
        Self {
            bending: [0, 1].map(|axis| Some(Slot::of(planes[axis].as_ref()?, *load.bending[axis].first()?))),
            axial: sign(load.thrust.map(|thrust| thrust.force)),
            torque: sign(load.torque.map(Load::resultant)),
        }
    }
}

/// Cuts line loads at the supports, and gives each piece with its group, in the order of the groups.
#[inline(never)]
pub fn grouped<'l>(planes: &Planes, loads: impl Iterator<Item = &'l Applied>) -> Vec<(Group, Applied)> {
    let mut pieces = Vec::new();
    for load in loads {
        let line = (0..2).find(|axis| matches!(load.bending[*axis][..], [Load::Line { .. }]));
        let Some((axis, layout)) = line.and_then(|axis| Some((axis, planes[axis].as_ref()?))) else {
            pieces.push(load.clone());
            continue;
        };
        for region in &layout.regions {
            let Some(cut) = load.bending[axis][0].between(region.from, region.to) else { continue };
            let torque = load.torque.and_then(|torque| torque.between(region.from, region.to));
            let mut piece = Applied { torque, ..Applied::nothing(load.number, load.source.clone()) };
            piece.bending[axis].push(cut);
            pieces.push(piece);
        }
    }
    let mut pieces: Vec<_> = pieces.into_iter().map(|piece| (Group::of(planes, &piece), piece)).collect();
    sort_by(&mut pieces, |a, b| (a.0, &a.1.source).cmp(&(b.0, &b.1.source)));
    pieces
}

impl Part {
    #[inline(never)]
    pub fn solve<'l>(
        planes: &Planes,
        source: usize,
        group: Option<usize>,
        loads: impl Iterator<Item = &'l Applied> + Clone,
    ) -> Self {
        let bending = [0, 1].map(|axis| {
            let own: Vec<Load> = loads.clone().flat_map(|load| &load.bending[axis]).copied().collect();
            planes[axis].as_ref().filter(|_| !own.is_empty()).map(|layout| Response::solve(layout, &own))
        });
        let thrusts: Vec<Thrust> = loads.clone().filter_map(|load| load.thrust).collect();
        let axial =
            planes[0].as_ref().filter(|_| !thrusts.is_empty()).map(|layout| axial_force(layout, &thrusts));
        Self { source, group, bending, axial, torques: loads.filter_map(|load| load.torque).collect() }
    }
}

#[inline(never)]
fn axial_force(layout: &Layout, thrusts: &[Thrust]) -> Curve {
    let on_piece = |ends: &[f64]| {
        let share = |&Thrust { from, to, force }: &Thrust| match ends[0] {
            start if start < from => Poly::new(&[force]),
            start if start < to => Poly::new(&[to - start, -1.0]) * (force / (to - from)),
            _ => Poly::default(),
        };
        thrusts.iter().map(share).fold(Poly::default(), |sum, part| sum + part)
    };
    Curve::new(&layout.nodes, layout.nodes.windows(2).map(on_piece).collect())
}
