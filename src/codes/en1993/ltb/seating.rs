//! A beam whose end only sits on a wall. The Eurocode's methods need every support to stop twist, so the
//! longer lengths of BS 5950-1:2000, Table 13, are borrowed.

use crate::calc::{Calc, Term};
use crate::codes::member::Analysed;
use crate::model::{Height, Holds, Seating, Stretch, Structure, Support, support_name};

pub const SOURCE: &str = "BS 5950-1:2000, Table 13";

pub const BORROWED: &str = "A support holds only the bottom flange, for which the Eurocode has no rule. The buckling length is \
    borrowed from BS 5950-1:2000, Table 13, for normal loading, and the height of the loads is counted once, in the critical moment.";

/// Buckling length = factor × length + depths × h.
#[derive(Clone, Copy)]
pub struct Allowance {
    factor: f64,
    depths: f64,
}

/// With a restraint to the top flange over it, a seating stops twist as any other support does.
fn is_loose(structure: &Structure, support: &Support) -> bool {
    let steadies = |holds| holds == Holds::Section || holds == Holds::Laterally(Height::TopFlange);
    support.seating != Seating::Held
        && !structure
            .restraints
            .iter()
            .any(|each| steadies(each.holds) && each.stretch().contains(support.at))
}

pub fn has_loose_support(structure: &Structure) -> bool {
    structure.forks.iter().any(|fork| is_loose(structure, fork))
}

impl Allowance {
    /// Each loose end brings half of the table's figure. None if the stretch has none.
    pub fn of(structure: &Structure, stretch: Stretch) -> Option<Self> {
        let loose =
            structure.forks.iter().filter(|fork| stretch.contains(fork.at) && is_loose(structure, fork));
        let add = |sum: Self, fork: &Support| Self {
            factor: sum.factor + if fork.seating == Seating::BottomFlangeBearing { 0.1 } else { 0.0 },
            depths: sum.depths + 1.0,
        };
        Some(loose.fold(Self { factor: 1.0, depths: 0.0 }, add)).filter(|sum| sum.depths > 0.0)
    }

    pub fn length<'c>(self, calc: &'c Calc, free: Term<'c>, depth: Term<'c>) -> Term<'c> {
        calc.number(self.factor) * free + self.depths * depth
    }
}

/// Why the borrowed lengths cannot show a pass.
pub fn beyond_scope(analysed: &Analysed, depth: f64) -> Option<String> {
    let structure = analysed.structure;
    let is_at_end = |fork: &Support| structure.is_at_end(fork.at, depth) && !fork.takes_moment();
    let is_beyond =
        |fork: &Support| is_loose(structure, fork) && (!is_at_end(fork) || analysed.has_strut_forces());
    Some(format!(
        "Support {} holds only the bottom flange, which is covered only at a pinned end of a beam with no axial or \
         sideways load. Is the top flange held over that support? If so, add that restraint.",
        support_name(structure.forks.iter().position(is_beyond)?)
    ))
}
