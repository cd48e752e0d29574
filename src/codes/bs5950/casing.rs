//! 4.14: a column cased in concrete.

use super::design::Design;
use crate::analysis::buckling::Rigidities;
use crate::calc::unit::{MM, MPA};
use crate::calc::{Heading, Outcome, Status, Term, symbols};
use crate::codes::member::Analysed;
use crate::job::Casing;
use crate::section::{Plates, Properties};

const CASING: &Heading = &Heading { id: "casing", title: "Concrete casing", reference: "BS 5950-1, 4.14" };

symbols! {
    COVER = "cover", "c", MM, "Cover that counts, at most 75 mm";
    WIDTH = "b_c", "b_c", MM, "Width of the casing";
    DEPTH = "d_c", "d_c", MM, "Depth of the casing";
    AREA = "A_c", "A_c", MM2, "Gross area of the concrete";
    F_CU = "f_cu", "f_cu", MPA, "Cube strength that counts";
    P_Y = "p_y", "p_y,c", MPA, "Design strength that counts";
    R_Y = "r_y", "r_y,c", MM, "Radius of gyration of the cased section, minor axis";
    R_Y_BENDING = "r_y_bending", "r_y,b", MM, "Radius of gyration for the buckling resistance moment";
    L_E = "L_E", "L_E", MM, "Greatest effective length";
    L_MAX = "L_max", "L_max", MM, "Limit on the effective length";
}

#[derive(Clone, Copy)]
pub struct Cased<'c> {
    pub p_y: Term<'c>,
    pub r_y: Term<'c>,
    pub r_y_bending: Term<'c>,
    /// f_cu·A_c/p_y: the concrete as an area of steel.
    pub concrete: Term<'c>,
    /// The lesser side of the casing.
    side: f64,
}

impl Cased<'_> {
    /// The stiffness that the code's own strut rule implies: 0.45 of the concrete as steel, at the cased radius.
    pub fn stiffen(&self, steel: Rigidities, section: &Properties) -> Rigidities {
        let (added, area) = (0.45 * self.concrete.value(), section.area.value());
        let (e, growth) = (steel.axial / area, 1.0 + added / area);
        let lateral = steel.lateral.max(e * (area + added) * self.r_y.value().powi(2));
        // A solid rectangle's torsion constant is at least a seventh of its area times its lesser side squared.
        let torsion = steel.torsion + e / 2.6 * added * self.side.powi(2) / 7.0;
        Rigidities { major: growth * steel.major, axial: growth * steel.axial, lateral, torsion, ..steel }
    }
}

pub fn strut_clause(design: &Design) -> &'static str {
    design.clause(["4.14.3", "4.14.2"])
}

/// None where the casing does not meet the conditions, and so earns nothing.
pub fn check<'c>(design: &Design<'c>, analysed: &Analysed, casing: Casing) -> Option<Cased<'c>> {
    let Design { calc, section, steel, radii, .. } = design;
    let Plates { h, b, .. } = section.plates;
    calc.begin(CASING);
    let refuse = |reason: &str| {
        calc.conclude(Outcome::OutOfScope(
            format!("{reason} The steel is checked alone; remove the casing to accept that.").into(),
        ));
        None
    };
    if !section.shape.is_i_section() || h.value() > 1000.0 || b.value() > 500.0 {
        return refuse("The casing rules are for I sections up to 1000 mm by 500 mm.");
    }
    if casing.cover < 50.0 {
        return refuse("The cover must be at least 50 mm.");
    }
    // The 1990 text asks for grade 30, but its textbook example is worked with 20.
    let (least_grade, asked_grade) = if design.is_2000 { (25.0, 25.0) } else { (20.0, 30.0) };
    if casing.f_cu < least_grade {
        return refuse(&format!("Concrete below grade {least_grade} does not count."));
    }
    if casing.f_cu < asked_grade {
        calc.warn(format_args!("The casing should be of grade {asked_grade} concrete or better. The lower strength given is used."));
    }
    let cover = calc.step(COVER, strut_clause(design), casing.cover.min(75.0));
    let (width, depth) = (calc.step(WIDTH, "", b + 2.0 * cover), calc.step(DEPTH, "", h + 2.0 * cover));
    let area = calc.step(AREA, "", width * depth);
    let f_cu =
        calc.step(F_CU, strut_clause(design), calc.constant(casing.f_cu, MPA).min(calc.constant(40.0, MPA)));
    let p_y = calc.step(P_Y, strut_clause(design), steel.p_y.min(calc.constant(355.0, MPA)));
    let r_y = calc.step(R_Y, strut_clause(design), (0.2 * width).min(0.2 * (b + calc.constant(150.0, MM))));
    let r_y_bending = calc.step(
        R_Y_BENDING,
        design.clause(["4.14.2", "4.14.3"]),
        radii[1].max(0.2 * (b + calc.constant(100.0, MM))),
    );
    let length =
        calc.step(L_E, "", analysed.lengths.flexural[0].value.max(analysed.lengths.flexural[1].value));
    let limit = calc.step(
        L_MAX,
        "4.14.1",
        (40.0 * width).min(100.0 * width.pow(2) / depth).min(250.0 * radii[0].min(radii[1])),
    );
    let outcome = calc.verify(length, limit, "4.14.1");
    if outcome.status() != Status::Pass {
        return refuse("The column is too long for its casing to count.");
    }
    calc.conclude(outcome);
    calc.assume("The steel is unpainted and free of oil, grease, dirt, loose rust and millscale, and is solidly cased in dense structural concrete over its whole length and its connections.");
    calc.assume("The casing is reinforced with D98 fabric, or with a cage of bars at least 5 mm thick and closed links at no more than 200 mm, at the middle of the cover and lapped to BS 8110.");
    Some(Cased { p_y, r_y, r_y_bending, concrete: f_cu / p_y * area, side: width.min(depth).value() })
}
