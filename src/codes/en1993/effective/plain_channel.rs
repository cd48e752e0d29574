//! A plain channel bent about its minor axis, in whichever sense is the weaker.

use super::super::classification::flat_widths;
use super::super::design::Design;
use super::cuts::{AXES, I_EFF, LOST_FLANGE, SHIFT, W_EFF, less_corners};
use super::widths::Part;
use crate::calc::{Term, Variant, symbols};
use crate::section::Plates;

symbols! {
    PSI = "psi_flange", "ψ_f", RATIO, "Stress ratio in a flange with its tip in compression", signed;
}

const TIPS: Variant = &["_tips", "t"];
const BACK: Variant = &["_back", "b"];

/// The effective second moment and modulus. `lost_web` is the area that the web loses in compression.
pub fn across<'c>(design: &Design<'c>, centroid: Term<'c>, lost_web: Term<'c>) -> [Term<'c>; 2] {
    let Design { calc, section, .. } = design;
    let Plates { b, t_w, t_f, .. } = section.plates;
    calc.subheading("In bending about the minor axis, with the tips and then the back in compression");
    // `edges` are the distances from the gross centroid to the compressed edge and to the other one.
    let without = |sense: Variant, area: Term<'c>, arm: Term<'c>, depth: Term<'c>, edges: [Term<'c>; 2]| {
        let shift = calc.step(SHIFT.variant(sense), "", area * arm / (section.area - area));
        let left =
            section.i_z - area * (arm.pow(2) + depth.pow(2) / 12.0) - (section.area - area) * shift.pow(2);
        let inertia = calc.step(I_EFF.variant(sense), "", left);
        [inertia, calc.step(W_EFF.variant(sense), "", inertia / (edges[0] + shift).max(edges[1] - shift))]
    };
    let (width, to_tip) = (flat_widths(design)[0], b - centroid);
    let psi = calc.step(PSI, "EN 1993-1-5, Table 4.2", (1.0 - width / to_tip).max(-3.0));
    let rho = Part::FLANGE.outstand(design, TIPS, width / t_f, 0.57 - 0.21 * psi + 0.07 * psi.pow(2), 1.0);
    let lost = (1.0 - rho) * width.min(to_tip);
    let area = calc.step(LOST_FLANGE.variant(TIPS), "", less_corners(design, 2.0 * lost * t_f));
    let tips = without(TIPS, area, to_tip - lost / 2.0, lost, [to_tip - lost, centroid]);
    let back = without(BACK, lost_web, centroid - t_w / 2.0, t_w, [centroid, to_tip]);
    [(I_EFF, 0), (W_EFF, 1)]
        .map(|(symbol, index)| calc.step(symbol.variant(AXES[1]), "", tips[index].min(back[index])))
}
