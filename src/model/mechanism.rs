//! Whether supports and hinges leave any part of a member free to move without bending.

use super::structure::{Stretch, Support};

/// The first stretch that can move as a chain of rigid links. `hinges` are in rising order.
pub fn mechanism(length: f64, supports: &[Support], hinges: &[f64]) -> Option<Stretch> {
    let joints: Vec<f64> = [0.0].into_iter().chain(hinges.iter().copied()).chain([length]).collect();
    let links: Vec<Stretch> = joints.windows(2).map(|ends| Stretch { from: ends[0], to: ends[1] }).collect();
    let mut is_still = vec![false; links.len()];
    // A link is still once it is held at two places, or held at one against turning.
    let is_held = |index: usize, is_still: &[bool]| {
        let link = links[index];
        let own = || supports.iter().filter(|support| link.contains(support.at));
        let neighbours = [(index.checked_sub(1), link.from), (Some(index + 1), link.to)];
        let by_neighbours = neighbours.into_iter().filter(|(other, joint)| {
            other.is_some_and(|other| is_still.get(other) == Some(&true))
                && own().all(|support| support.at != *joint)
        });
        own().any(Support::takes_moment) || own().count() + by_neighbours.count() >= 2
    };
    while let Some(index) = (0..links.len()).find(|index| !is_still[*index] && is_held(*index, &is_still)) {
        is_still[index] = true;
    }
    let first = is_still.iter().position(|still| !still)?;
    let count = is_still[first..].iter().take_while(|still| !**still).count();
    Some(Stretch { from: links[first].from, to: links[first + count - 1].to })
}
