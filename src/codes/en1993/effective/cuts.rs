//! The pieces that a slender section loses.

use super::super::design::Design;
use crate::calc::{Term, Variant, symbols};

symbols! {
    pub LOST_FLANGE = "lost_flange", "ΔA_f", MM2, "Area lost from a compression flange";
    pub SHIFT = "shift", "e_M", MM, "Shift of the neutral axis", signed;
    pub I_EFF = "I_eff", "I_eff", CM4, "Effective second moment of area";
    pub W_EFF = "W_eff", "W_eff", CM3, "Effective modulus";
}

pub const AXES: [Variant; 2] = [&["_y", "y"], &["_z", "z"]];

/// A lost piece: its area, its distance from the gross centroid, and its depth in that direction.
#[derive(Clone, Copy)]
pub struct Cut<'c> {
    pub area: Term<'c>,
    pub arm: Term<'c>,
    pub depth: Term<'c>,
}

/// What one compression flange loses.
pub struct FlangeLoss<'c> {
    /// Measured towards that flange.
    pub upward: Vec<Cut<'c>>,
    /// For a channel, the same pieces measured towards the tips.
    pub across: Vec<Cut<'c>>,
    pub is_distorted: bool,
}

pub fn total<'c>(cuts: &[Cut<'c>], each: impl Fn(&Cut<'c>) -> Term<'c>) -> Term<'c> {
    cuts.iter().map(each).reduce(|sum, next| sum + next).expect("every loss has at least one piece")
}

/// From the gross centroid to the middle of a flange, as the section is modelled.
pub fn half_lever<'c>(design: &Design<'c>, depth: Term<'c>) -> Term<'c> {
    let notional =
        design.section.channel.and_then(|channel| channel.cold).filter(|cold| cold.delta.is_some());
    notional.map_or_else(|| (depth - design.section.plates.t_f) / 2.0, |cold| cold.web / 2.0)
}

/// The notional model reduces every area by δ, lost areas included.
pub fn less_corners<'c>(design: &Design<'c>, area: Term<'c>) -> Term<'c> {
    design.section.channel.and_then(|channel| channel.cold?.delta).map_or(area, |delta| area * (1.0 - delta))
}
