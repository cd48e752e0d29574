//! 6.2.6: plastic shear resistance.

use super::classification::IS_A_SHELL;
use super::{Design, cold_formed};
use crate::calc::{Heading, Outcome, Term, symbols};
use crate::codes::beam::{Analysed, worst_shear};
use crate::job::Axis;
use crate::section::{Plates, Shape};

pub const SHEAR: &Heading = &Heading { id: "shear", title: "Shear", reference: "EN 1993-1-1, 6.2.6" };

symbols! {
    pub(super) V_ED = "V_Ed", "V_Ed", KN, "Design shear force";
    A_V = "A_v", "A_v", MM2, "Shear area";
    V_PL_RD = "V_pl_Rd", "V_pl,Rd", KN, "Plastic shear resistance";
    V_C_RD = "V_c_Rd", "V_c,Rd", KN, "Design shear resistance";
}

#[derive(Clone, Copy)]
pub struct PlasticShear<'c> {
    pub area: Term<'c>,
    pub resistance: Term<'c>,
}

/// For the shear that goes with bending about an axis.
pub fn resistance<'c>(design: &Design<'c>, axis: Axis) -> PlasticShear<'c> {
    let Design { calc, section, steel, .. } = design;
    let (Plates { h, b, t_w, t_f, h_w, corner: r }, area) = (section.plates, section.area);
    if design.is_cold_formed_carbon() {
        let area = calc.step(
            A_V,
            "EN 1993-1-3, 6.1.5(1)",
            if axis == Axis::Major { (h - t_f) * t_w } else { 2.0 * (b - t_w) * t_f },
        );
        let yielding = calc.step(
            V_PL_RD,
            "EN 1993-1-3, (6.8)",
            area * cold_formed::shear::YIELDING * steel.f_y / steel.gamma_m0,
        );
        return PlasticShear { area, resistance: calc.step(V_C_RD, "", yielding) };
    }
    let formula = match (section.shape, axis) {
        (Shape::Rhs { .. }, _) => area * [h, b][axis as usize] / (b + h),
        (Shape::Chs { .. }, _) => 2.0 * area / calc.pi(),
        (_, Axis::Minor) => 2.0 * b * t_f,
        (Shape::RolledI { .. }, _) => {
            (area - 2.0 * b * t_f + (t_w + 2.0 * r) * t_f).max(steel.eta * h_w * t_w)
        }
        (Shape::RolledChannel { .. }, _) => area - 2.0 * b * t_f + (t_w + r) * t_f,
        (Shape::WeldedI { .. }, _) => steel.eta * h_w * t_w,
        (Shape::ColdChannel { .. }, _) => h * t_w,
    };
    let area = calc.step(A_V, "6.2.6(3)", formula);
    let plastic = calc.step(V_PL_RD, "(6.18)", area * steel.f_y / (calc.number(3.0).sqrt() * steel.gamma_m0));
    PlasticShear { area, resistance: calc.step(V_C_RD, "6.2.6(1)", plastic) }
}

pub fn check_beam<'c>(design: &Design<'c>, analysed: &Analysed, has_section: bool) -> PlasticShear<'c> {
    let calc = design.calc;
    calc.begin(SHEAR);
    let (place, force) = worst_shear(analysed);
    calc.note(place);
    let (v_ed, shear) = (calc.step(V_ED, "", force), resistance(design, Axis::Major));
    calc.conclude(if has_section {
        calc.verify(v_ed, shear.resistance, "(6.17)")
    } else {
        Outcome::out_of_scope(IS_A_SHELL)
    });
    shear
}
