//! EN 1993-1-3, 6.1.7: the local transverse resistance of a web that is loaded round a bend.

use super::design::Design;
use crate::analysis::{Case, Side};
use crate::calc::unit::{MM, MPA};
use crate::calc::{Term, symbols};
use crate::codes::member::web_forces::Site;
use crate::section::{Finish, Plates};

symbols! {
    S_S = "s_s", "s_s", MM, "Stiff bearing length";
    DEPTH = "h_w", "h_w", MM, "Depth of the web between the flanges' mid-lines";
    K = "k", "k", RATIO, "Strength ratio";
    K_1 = "k_1", "k_1", RATIO, "Factor for strength, near an end";
    K_2 = "k_2", "k_2", RATIO, "Factor for the bend, near an end";
    K_4 = "k_4", "k_4", RATIO, "Factor for strength";
    K_5 = "k_5", "k_5", RATIO, "Factor for the bend";
    ALPHA = "alpha", "α", RATIO, "Factor for the category of loading";
    BETA_V = "beta_v", "β_V", RATIO, "Difference between the shears either side, over their sum";
    L_A = "l_a", "l_a", MM, "Effective bearing length";
    ONE_WEB = "R_single", "R_w,1", KN, "Resistance of one web, taken alone";
    CRUSHING = "R_crushing", "R_y", KN, "Force that yields one web under the bearing";
    R_W_RD = "F_Rd", "R_w,Rd", KN, "Local transverse resistance";
}

/// Why the formulas do not apply, if they do not.
#[inline(never)]
pub fn beyond_scope(design: &Design) -> Option<&'static str> {
    let Plates { h, t_w, corner, .. } = design.section.plates;
    let greatest_bend = if design.section.shape.is_hollow() { 10.0 } else { 6.0 };
    let holds =
        h.value() - t_w.value() <= 200.0 * t_w.value() && corner.value() <= greatest_bend * t_w.value();
    (!holds).then_some("The web is too deep, or its bends too wide, for the formulas of EN 1993-1-3, 6.1.7.")
}

/// Only a hollow section's resistance depends on the case.
#[inline(never)]
pub fn resistance<'c>(design: &Design<'c>, site: &Site, case: &Case) -> Term<'c> {
    let Design { calc, section, steel, .. } = design;
    steel.note_buckling(calc);
    let depth = calc.step(DEPTH, "", section.plates.h - section.plates.t_w);
    let bearing = calc.step(S_S, "", site.bearing);
    let web = Web { design, site, depth, bearing, is_near_end: site.end_distance <= 1.5 * depth.value() };
    if section.shape.is_hollow() {
        return calc.step(R_W_RD, "(6.18)", 2.0 * web.in_box(case));
    }
    let (resistance, equation) = web.alone();
    calc.step(R_W_RD, equation, resistance)
}

struct Web<'d, 'c> {
    design: &'d Design<'c>,
    site: &'d Site<'d>,
    depth: Term<'c>,
    bearing: Term<'c>,
    is_near_end: bool,
}

impl<'c> Web<'_, 'c> {
    /// 6.1.7.3: one of a hollow section's two webs.
    fn in_box(&self, case: &Case) -> Term<'c> {
        let Design { calc, section, steel, .. } = self.design;
        let Plates { t_w: t, corner: r, .. } = section.plates;
        let is_category_1 = self.is_near_end || self.site.is_opposed;
        let alpha = calc.step(ALPHA, "6.1.7.3(5)", if is_category_1 { 0.057 } else { 0.115 });
        let least = calc.constant(10.0, MM);
        let length = if is_category_1 {
            least
        } else {
            let credit =
                ((0.3 - calc.step(BETA_V, "6.1.7.3(4)", self.shear_imbalance(case))) / 0.1).max(0.0).min(1.0);
            least + credit * (self.bearing.max(least).min(calc.constant(200.0, MM)) - least)
        };
        let mut resistance = alpha
            * t.pow(2)
            * (steel.f_y * steel.e).sqrt()
            * (1.0 - 0.1 * (r / t).sqrt())
            * (0.5 + (0.02 * calc.step(L_A, "(6.19)", length) / t).sqrt())
            * 3.4
            / steel.gamma_m1;
        if self.site.end_distance < 40.0 {
            calc.note("The section runs less than the 40 mm past the bearing that 6.1.7.3(1) needs, so each web is also checked as a single one.");
            let (alone, equation) = self.alone();
            resistance = resistance.min(calc.step(ONE_WEB, equation, alone));
        }
        if section.shape.finish() == Some(Finish::Hot) {
            calc.note("No Eurocode has a rule for the walls of a hot-finished section. That for a cold-formed one is borrowed, and limited to the force that yields them.");
            let spread = (2.0 * t + calc.constant(self.site.end_distance, MM)).min(5.0 * t);
            resistance = resistance.min(calc.step(
                CRUSHING,
                "",
                (self.bearing + spread) * t * steel.f_y / steel.gamma_m0,
            ));
        }
        resistance
    }

    /// β_V, from the shears just beyond each edge of the bearing.
    fn shear_imbalance(&self, case: &Case) -> f64 {
        let Site { at, bearing, .. } = *self.site;
        let [left, right] = [(at - bearing / 2.0, Side::Left), (at + bearing / 2.0, Side::Right)]
            .map(|(x, side)| case.value(|response| response.moment.slope_at(x, side)).abs());
        if left + right > 0.0 { (left - right).abs() / (left + right) } else { 1.0 }
    }

    /// 6.1.7.2: a single web, with the number of the expression used.
    fn alone(&self) -> (Term<'c>, &'static str) {
        let Self { design: Design { calc, section, steel, .. }, site, depth, is_near_end, .. } = *self;
        let Plates { t_w: t, corner: r, .. } = section.plates;
        let bearing = self.bearing / t;
        let k = calc.step(K, "6.1.7.2(3)", steel.f_y / calc.constant(228.0, MPA));
        let factors = match is_near_end {
            true => {
                calc.step(K_1, "6.1.7.2(3)", 1.33 - 0.33 * k)
                    * calc.step(K_2, "6.1.7.2(3)", (1.15 - 0.15 * r / t).max(0.5).min(1.0))
            }
            false => {
                calc.step(K_4, "6.1.7.2(3)", 1.22 - 0.22 * k)
                    * calc.step(K_5, "6.1.7.2(3)", (1.06 - 0.06 * r / t).min(1.0))
            }
        };
        let is_long = bearing.value() > 60.0;
        let strength = |[constant, divisor, base, rate]: [f64; 4]| {
            (constant - depth / t / divisor) * (base + rate * bearing)
        };
        let (alone, equation) = match is_near_end {
            true if section.shape.is_lipped() || section.shape.is_hollow() => {
                ([9.04, 60.0, 1.0, 0.01], "(6.15a)")
            }
            true if is_long => ([5.92, 132.0, 0.71, 0.015], "(6.15c)"),
            true => ([5.92, 132.0, 1.0, 0.01], "(6.15b)"),
            false if is_long => ([14.7, 49.5, 0.75, 0.011], "(6.15e)"),
            false => ([14.7, 49.5, 1.0, 0.007], "(6.15d)"),
        };
        let opposed = match is_near_end {
            true => ([6.66, 64.0, 1.0, 0.01], "(6.15f)"),
            false => ([21.0, 16.3, 1.0, 0.0013], "(6.15g)"),
        };
        // The opposing force may be slight or absent, so it never raises the resistance.
        let is_weakened = site.is_opposed && strength(opposed.0).value() < strength(alone).value();
        let (coefficients, equation) = if is_weakened { opposed } else { (alone, equation) };
        (factors * strength(coefficients) * t.pow(2) * steel.f_y / steel.gamma_m1, equation)
    }
}
