//! What a code's checks leave for the drawings.

use crate::analysis::buckling::Movement;
use crate::sheet::{InteractionChart, Resistances, SectionMarks, StrutCurves};

#[derive(Default)]
pub struct Found {
    pub resistances: Resistances,
    pub marks: SectionMarks,
    /// The index of the case that governs the interaction.
    pub governing: Option<usize>,
    /// The lowest buckling mode, under all the forces together.
    pub mode: Option<Vec<Movement>>,
    pub struts: Option<StrutCurves>,
    pub interaction: Option<InteractionChart>,
    /// Why the rule for simple construction does not apply, if it was asked for and does not.
    pub not_simple: Option<&'static str>,
}
