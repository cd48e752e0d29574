//! The reduction factor ρ of one flat part.

use super::super::classification::internal_buckling_factor;
use super::super::design::Design;
use crate::calc::{Symbol, Term, Variant, symbols};

symbols! {
    K_FLANGE = "k_sigma_flange", "k_σ,f", RATIO, "Buckling factor of the flange";
    LAMBDA_FLANGE = "lambda_p_flange", "λ̄_p,f", RATIO, "Plate slenderness of the flange";
    RHO_FLANGE = "rho_flange", "ρ_f", RATIO, "Effective share of the flange";
    K_WEB = "k_sigma_web", "k_σ,w", RATIO, "Buckling factor of the web";
    LAMBDA_WEB = "lambda_p_web", "λ̄_p,w", RATIO, "Plate slenderness of the web";
    RHO_WEB = "rho_web", "ρ_w", RATIO, "Effective share of the web's compressed depth";
    K_LIP = "k_sigma_lip", "k_σ,c", RATIO, "Buckling factor of the lip";
    LAMBDA_LIP = "lambda_p_lip", "λ̄_p,c", RATIO, "Plate slenderness of the lip";
    RHO_LIP = "rho_lip", "ρ_c", RATIO, "Effective share of the lip";
}

/// The symbols of a part: k_σ, λ_p and ρ.
#[derive(Clone, Copy)]
pub struct Part([&'static Symbol; 3]);

impl Part {
    pub const FLANGE: Self = Self([K_FLANGE, LAMBDA_FLANGE, RHO_FLANGE]);
    pub const WEB: Self = Self([K_WEB, LAMBDA_WEB, RHO_WEB]);
    pub const LIP: Self = Self([K_LIP, LAMBDA_LIP, RHO_LIP]);

    /// With no `psi` the compression is uniform. `stress` is the share of yield that the part reaches.
    pub fn internal<'c>(
        self,
        design: &Design<'c>,
        variant: Variant,
        ratio: Term<'c>,
        psi: Option<Term<'c>>,
        stress: f64,
    ) -> Term<'c> {
        let calc = design.calc;
        let (a, b) = match (design.rules.plates.internal_reduction, psi) {
            (Some([a, b]), _) => (a, calc.number(b)),
            (None, Some(psi)) => (1.0, 0.055 * (3.0 + psi)),
            (None, None) => (1.0, calc.number(0.22)),
        };
        self.reduction(
            design,
            variant,
            ratio,
            psi.map_or(calc.number(4.0), internal_buckling_factor),
            (a, b),
            stress,
        )
    }

    pub fn outstand<'c>(
        self,
        design: &Design<'c>,
        variant: Variant,
        ratio: Term<'c>,
        factor: Term<'c>,
        stress: f64,
    ) -> Term<'c> {
        let [a, b] = (design.rules.plates.outstand_reduction)(design.section.shape);
        self.reduction(design, variant, ratio, factor, (a, design.calc.number(b)), stress)
    }

    fn reduction<'c>(
        self,
        design: &Design<'c>,
        variant: Variant,
        ratio: Term<'c>,
        factor: Term<'c>,
        (a, b): (f64, Term<'c>),
        stress: f64,
    ) -> Term<'c> {
        let (calc, clause, [k_sigma, lambda, rho]) =
            (design.calc, design.rules.plates.reduction_clause, self.0.map(|symbol| symbol.variant(variant)));
        let slenderness = ratio / (28.4 * design.steel.epsilon * calc.step(k_sigma, "", factor).sqrt());
        let slenderness = calc.step(
            lambda,
            clause,
            if stress < 1.0 { slenderness * calc.number(stress).sqrt() } else { slenderness },
        );
        // Below its upper root the formula would rise above 1 and then fall again.
        let fully_effective = (a + (a * a - 4.0 * b.value()).sqrt()) / 2.0;
        let is_stocky =
            calc.at_most(slenderness, fully_effective, clause, ["it is fully effective", "it is reduced"]);
        calc.step(
            rho,
            clause,
            if is_stocky { calc.number(1.0) } else { a / slenderness - b / slenderness.pow(2) },
        )
    }
}
