//! Fracture at holes: 6.2.3(2), EN 1993-1-3, Table 8.4 and EN 1993-1-4, 5.3.1.

use super::design::Design;
use crate::calc::{Term, symbols};

symbols! {
    HOLES = "A_holes", "A_h", MM2, "Area of holes";
    NET_FACTOR = "k_r", "k_r", RATIO, "Factor on the net section";
    N_U_RD = "N_u_Rd", "N_u,Rd", KN, "Resistance of the net section";
}

const USUAL_FACTOR: f64 = 0.9;
const NEEDS_LAYOUT: &str = "How are the bolts laid out? The net section takes k_r = 1 + 3r(d_0/u − 0.3), at most 1. \
    Here r is the share of the bolts that are in this cross-section, d_0 the holes' diameter, and u the lesser of \
    their spacing across the member and twice their edge distance. Pin k_r.";

/// None for a member with no holes.
pub fn resistance<'c>(design: &Design<'c>, hole_area: f64, tension: Term<'c>) -> Option<Term<'c>> {
    let Design { calc, section, steel, rules, .. } = design;
    let [f_u, gamma_m2] = steel.fracture?;
    let by_layout = match rules.is_stainless() {
        true => Some("EN 1993-1-4, 5.3.1(3)"),
        false => section.shape.is_cold_channel().then_some("EN 1993-1-3, Table 8.4"),
    };
    let holes = calc.step(HOLES, "", hole_area);
    let net = |factor: Term<'c>| factor * (section.area - holes) * f_u / gamma_m2;
    let (mut factor, mut clause) = (calc.number(USUAL_FACTOR), "(6.7)");
    if let Some(source) = by_layout.filter(|_| !calc.has_pin(NET_FACTOR) && !calc.has_pin(N_U_RD)) {
        // The bolts' strips of width u cannot overlap, so d_0/u is at least the holes' share of the area.
        let least = (1.0 + 3.0 * (holes / section.area - 0.3)).min(USUAL_FACTOR);
        if least.value() >= USUAL_FACTOR || tension.value() <= net(least).value() {
            calc.note("The bolts' layout is not given, so the worst that these holes allow is taken: one row, as widely spaced as it can be.");
            (factor, clause) = (least, source);
        } else {
            calc.withhold_pass(NEEDS_LAYOUT);
        }
    }
    Some(calc.step(N_U_RD, by_layout.unwrap_or("(6.7)"), net(calc.step(NET_FACTOR, clause, factor))))
}
