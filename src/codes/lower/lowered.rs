//! The member that both kinds lower to, with the options that its checks read.

use crate::calc::{Calc, Term};
use crate::job::{Casing, DeflectionLimits, Frequency, LtbMethod};
use crate::model::{Applied, Category, Height, Source, Structure};
use crate::section::Properties;

/// What lowering needs besides the member.
#[derive(Clone, Copy)]
pub struct Lowering<'c> {
    pub calc: &'c Calc<'c>,
    pub section: Properties<'c>,
    /// Per unit length.
    pub mass: Term<'c>,
    /// For imposed loads that give none.
    pub category: Category,
}

pub struct Lowered {
    pub structure: Structure,
    pub loads: Vec<Applied>,
    pub contacts: Vec<Contact>,
    /// A column. It changes the wording, and which blocks are shown when nothing demands them, but no figure.
    pub is_upright: bool,
    pub ltb_method: LtbMethod,
    pub deflection_limits: DeflectionLimits,
    pub frequency: Option<Frequency>,
    /// Whether the moments are the nominal ones of simple construction.
    pub is_simple: bool,
    pub casing: Option<Casing>,
    pub hole_area: f64,
    pub loaded_flange_restrained: bool,
    /// The first load whose source has a moment that the link leaves behind and no typed moment stands for.
    pub unlinked_moment: Option<usize>,
}

/// A load that can enter the web through a flange: an unstiffened point load, or a spread one.
pub struct Contact {
    pub at: f64,
    /// The stiff bearing length, or the length of a spread load.
    pub bearing: Option<f64>,
    pub is_spread: bool,
    /// The flange that it is said to bear on.
    pub flange: Option<Height>,
    pub resultants: Vec<(Source, f64)>,
}
