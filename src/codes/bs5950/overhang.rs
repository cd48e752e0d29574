//! 4.3.5.5: when a cantilever's restraints count, and what its load does to the span behind it.

use crate::analysis::{Bending, Layout, Region, Segment, Side};
use crate::codes::member::web_forces::holds_flange;
use crate::model::{Height, Holds, Seating, Stretch, Structure};

struct Overhang {
    region: Region,
    root: f64,
    tip: f64,
    side: Side,
}

impl Overhang {
    fn holding(layout: &Layout, segment: &Segment) -> Option<Self> {
        let region = layout.regions[layout.region_at((segment.from + segment.to) / 2.0)];
        match region.supports {
            [None, _] => Some(Self { region, root: region.to, tip: region.from, side: Side::Left }),
            [_, None] => Some(Self { region, root: region.from, tip: region.to, side: Side::Right }),
            _ => None,
        }
    }

    fn whole(&self, structure: &Structure, bending: &Bending, flange: Height) -> Segment {
        let is_tip_held = structure
            .restraints
            .iter()
            .any(|r| r.holds == Holds::Section && (r.from..=r.to).contains(&self.tip));
        let free_end = (!is_tip_held).then_some(self.side);
        Segment {
            free_end,
            flange,
            ..Segment::between(Stretch { from: self.region.from, to: self.region.to }, bending)
        }
    }
}

/// Any one of these is a safe length to check for a segment. A cantilever can always be taken whole. Its parts
/// count only if both its ends are held fully and, under a destabilising load, its top flange is held too.
pub fn lengths_to_check(
    structure: &Structure,
    layout: &Layout,
    bending: &Bending,
    segment: Segment,
) -> Vec<Segment> {
    let Some(overhang) =
        Overhang::holding(layout, &segment).filter(|overhang| segment.length() < overhang.region.length())
    else {
        return vec![segment];
    };
    let whole = overhang.whole(structure, bending, segment.flange);
    let is_root_held =
        structure.forks.iter().any(|support| support.at == overhang.root && support.seating == Seating::Held);
    let is_top_held =
        [segment.from, segment.to].iter().all(|x| holds_flange(structure, Height::TopFlange, *x, 0.0));
    let is_between_holds = whole.free_end.is_none()
        && is_root_held
        && (is_top_held || whole.destabilising_ratio(bending) == 0.0);
    // Beyond a length that is held throughout from the root, the rest is a cantilever of its own.
    let inner_end = if overhang.side == Side::Left { segment.to } else { segment.from };
    let is_stub = segment.free_end.is_some()
        && structure.restraints.iter().any(|r| {
            r.holds == Holds::Section
                && [overhang.root, inner_end].iter().all(|x| (r.from..=r.to).contains(x))
        });
    if is_between_holds || is_stub { vec![segment, whole] } else { vec![whole] }
}

/// Whether a segment of a span adjoins an overhang whose load is destabilising. The tables give that overhang a
/// length of its own, but the two buckle together.
pub fn destabilises(
    structure: &Structure,
    layout: &Layout,
    bending: &Bending,
    all: &[Segment],
    segment: &Segment,
) -> bool {
    let is_destabilised = |other: &Segment, overhang: Overhang| {
        let Region { from, to, .. } = overhang.region;
        let is_decked = structure
            .restraints
            .iter()
            .any(|r| r.holds == Holds::Laterally(Height::TopFlange) && r.from <= from && to <= r.to);
        [segment.from, segment.to].contains(&overhang.root)
            && !is_decked
            && overhang.whole(structure, bending, other.flange).destabilising_ratio(bending) > 0.0
    };
    Overhang::holding(layout, segment).is_none()
        && all.iter().any(|other| {
            Overhang::holding(layout, other).is_some_and(|overhang| is_destabilised(other, overhang))
        })
}
