//! 6.1.6: in a twisted section the stresses add elastically.

use super::super::design::Design;
use crate::calc::{Term, symbols};

symbols! {
    TAU_V = "tau_V", "τ_V,Ed", MPA, "Shear stress from the shear force, at the neutral axis";
    DIRECT = "direct", "U_σ", RATIO, "Direct stresses, as a share of the design strength";
}

/// The greatest elastic shear stress in the web. The plastic modulus is twice the first moment of half the section.
pub fn web_stress<'c>(Design { calc, section, .. }: &Design<'c>, force: Term<'c>) -> Term<'c> {
    calc.step(TAU_V, "", force * section.w_pl_y / (2.0 * section.i_y * section.plates.t_w))
}

/// (6.11a) and (6.11c), from the direct and the shear stresses as shares of their strengths.
pub fn combined<'c>(design: &Design<'c>, direct: Term<'c>, shear: Term<'c>) -> Term<'c> {
    let direct = design.calc.step(DIRECT, "EN 1993-1-3, (6.12a)", direct);
    direct.max((direct.pow(2) + shear.pow(2)).sqrt() / 1.1)
}
