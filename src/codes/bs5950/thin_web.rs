//! 4.4.4: a thin web leaves the force and moments to the flanges, always in 1990 and under high shear in 2000.

use super::bending;
use super::classification::Capacity;
use super::design::Design;
use super::shear::Shear;
use crate::analysis::Forces;
use crate::calc::{Heading, Outcome, symbols};
use crate::codes::member::Analysed;
use crate::model::Axis;

const THIN_WEB: [&Heading; 2] = [
    &Heading {
        id: "thin_web",
        title: "Force and moment on the flanges alone",
        reference: "BS 5950-1, 4.4.4",
    },
    &Heading {
        id: "thin_web_minor",
        title: "Minor-axis moment with thin walls",
        reference: "BS 5950-1, 4.4.4",
    },
];

symbols! {
    F_C = "F", "F_c", KN, "Axial force";
    M_X = "M_x", "M_x", KNM, "Greatest moment about the major axis";
    M_Y = "M_y", "M_y", KNM, "Greatest moment about the minor axis";
    M_F = "M_f", "M_f", KNM, "Moment capacity of the flanges alone";
    SUM = "sum", "ΣU", RATIO, "Interaction";
}

pub fn check<'c>(design: &Design<'c>, analysed: &Analysed, capacity: &Capacity<'c>, shear: Shear) {
    let Design { calc, section, .. } = design;
    let verify = |case: &&Forces| {
        calc.note(case);
        let flanges = 2.0 * capacity.flange_width * section.plates.t_f * capacity.p_y;
        let moment = calc.step(M_F, "4.4.4.2", bending::of_flanges(design, capacity));
        let sum = calc.step(F_C, "", case.greatest_axial().abs()) / flanges
            + calc.step(M_X, "", case.major.peak) / moment;
        let minor = Some(case.peak(Axis::Minor)).filter(|peak| *peak != 0.0);
        let minor = minor.map(|peak| calc.step(M_Y, "", peak) / (capacity.p_y * capacity.elastic_moduli[1]));
        calc.verify(calc.step(SUM, "4.4.4.2", minor.map_or(sum, |minor| sum + minor)), 1.0, "")
    };
    for (axis, v_cr) in Axis::BOTH.into_iter().zip([shear.buckling, shear.buckling_across]) {
        let Some(v_cr) = v_cr else { continue };
        let is_busy = |case: &&Forces| {
            let bending = case.bending(axis).filter(|bending| bending.peak != 0.0);
            bending.is_some_and(|bending| {
                !design.is_2000 || bending.moment.steepest().value.abs() > 0.6 * v_cr.value()
            })
        };
        let cases: Vec<&Forces> = analysed.cases.iter().filter(is_busy).collect();
        if cases.is_empty() {
            continue;
        }
        calc.begin(THIN_WEB[axis as usize]);
        match axis {
            Axis::Major => _ = calc.conclude_worst(cases, verify, ""),
            Axis::Minor => calc.conclude(Outcome::out_of_scope(
                "The walls that take this shear are thin, and its effect on the moment capacity is not covered.",
            )),
        }
    }
}
