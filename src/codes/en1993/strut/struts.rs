//! 6.3.1: flexural, torsional and flexural-torsional buckling.

use super::super::classified::Classified;
use super::super::design::Design;
use super::super::rules::Curve;
use super::beam_column::Strut;
use crate::analysis::buckling::Basis;
use crate::calc::{Heading, Outcome, Term, symbols};
use crate::codes::curve_choice::CurveChoice;
use crate::codes::member::{Analysed, HELD_THROUGHOUT};
use crate::model::Axis;
use crate::sheet::{StrutCurve, StrutCurves};

const HEADINGS: [&Heading; 3] = [
    &Heading {
        id: "buckling_major",
        title: "Buckling about the major axis, y–y",
        reference: "EN 1993-1-1, 6.3.1",
    },
    &Heading {
        id: "buckling_minor",
        title: "Buckling about the minor axis, z–z",
        reference: "EN 1993-1-1, 6.3.1",
    },
    &Heading { id: "buckling_torsional", title: "Torsional buckling", reference: "EN 1993-1-1, 6.3.1.4" },
];
const MODES: [Option<Axis>; 3] = [Some(Axis::Major), Some(Axis::Minor), None];

symbols! {
    N_ED = "N_Ed", "N_Ed", KN, "Design compression";
    L_CR = "L_cr", "L_cr", MM, "Buckling length";
    N_CR = "N_cr", "N_cr", KN, "Elastic critical force";
    I_0 = "i_0", "i_0", MM, "Polar radius of gyration about the shear centre";
    N_CR_T = "N_cr_T", "N_cr,T", KN, "Critical force in torsion";
    N_CR_Y = "N_cr_y", "N_cr,y", KN, "Critical force about the major axis";
    N_CR_Z = "N_cr_z", "N_cr,z", KN, "Critical force about the minor axis";
    BETA =  "beta", "β", RATIO, "Coupling factor";
    N_CR_TF = "N_cr_TF", "N_cr,TF", KN, "Critical force in flexural-torsional buckling";
    LAMBDA = "lambda", "λ̄", RATIO, "Non-dimensional slenderness";
    ALPHA = "alpha", "α", RATIO, "Imperfection factor";
    PLATEAU = "lambda_0", "λ̄_0", RATIO, "Limiting slenderness";
    PHI = "phi", "Φ", RATIO, "Intermediate factor";
    CHI = "chi", "χ", RATIO, "Reduction factor";
    N_B_RD = "N_b_Rd", "N_b,Rd", KN, "Buckling resistance";
}

/// Gives each case's resistance in each mode, and the curves to draw.
#[inline(never)]
pub(super) fn check<'c>(
    design: &Design<'c>,
    analysed: &Analysed,
    cases: &[Classified<'_, 'c>],
) -> (Vec<[Option<Strut>; 3]>, StrutCurves) {
    let Design { calc, section, .. } = design;
    let (mut struts, mut curves) = (vec![[None::<Strut>; 3]; cases.len()], Vec::new());
    for (mode, axis) in MODES.into_iter().enumerate() {
        calc.begin(HEADINGS[mode]);
        if mode > 0 && analysed.lengths.is_held {
            calc.conclude(Outcome::not_required(HELD_THROUGHOUT));
            continue;
        }
        if axis.is_none() && section.shape.is_hollow() {
            calc.conclude(Outcome::not_required(
                "A hollow section is too stiff in torsion to buckle this way.",
            ));
            continue;
        }
        let curve = (design.rules.strut_curve)(design.member, section.shape, axis);
        let coupled = struts[0][usize::from(section.mono().is_some())].map_or(f64::NAN, |own| own.critical);
        let found = calc.check_each(cases, &|case| {
            calc.note(format_args!(
                "{} The section is class {} where it is most stressed.",
                case.forces, case.member.class
            ));
            let force = calc.step(N_ED, "", case.forces.compression);
            let critical = axis.map_or_else(
                || torsional(design, analysed, coupled),
                |axis| flexural(design, analysed, axis),
            );
            let squash = case.member.area * design.steel.f_y;
            let slenderness = calc.step(LAMBDA, "(6.50) to (6.53)", (squash / critical).sqrt());
            let chi = reduction(design, curve, slenderness);
            // Below this share of the critical force, buckling may be ignored (6.3.1.2(4)).
            if chi.value() < 1.0 && force.value() > curve.plateau.powi(2) * critical.value() {
                design.steel.note_buckling(calc);
            }
            let resistance = calc.step(
                N_B_RD,
                "(6.47), (6.48)",
                chi * case.member.area * design.steel.f_y / design.steel.gamma_m1,
            );
            let strut = Strut {
                resistance: resistance.value(),
                slenderness: slenderness.value(),
                critical: critical.value(),
                reduction: chi.value(),
            };
            (calc.verify(force, resistance, "(6.46)"), (strut, force.value() / strut.resistance))
        });
        if let Some((strut, _)) = found.iter().max_by(|a, b| a.1.total_cmp(&b.1)) {
            let label = format!("{}, {}", ["y–y", "z–z", "torsion"][mode], curve.name);
            let at = |slenderness| reduction(design, curve, calc.number(slenderness)).value();
            curves.push(StrutCurve::new(calc, label, (strut.slenderness, strut.reduction), 2.5, &at));
        }
        struts.iter_mut().zip(found).for_each(|(modes, (strut, _))| modes[mode] = Some(strut));
    }
    (struts, StrutCurves { axes: ["Non-dimensional slenderness", "Reduction factor χ"], curves })
}

fn flexural<'c>(design: &Design<'c>, analysed: &Analysed, axis: Axis) -> Term<'c> {
    let Design { calc, section, steel, .. } = design;
    let length =
        calc.step(L_CR, "", analysed.buckling_length(calc, analysed.lengths.flexural[axis as usize]));
    calc.step(
        N_CR,
        "",
        calc.pi().pow(2) * steel.e * [section.i_y, section.i_z][axis as usize] / length.pow(2),
    )
}

/// EN 1993-1-3, 6.2.3. Twist couples with bending about the axis of symmetry.
fn torsional<'c>(design: &Design<'c>, analysed: &Analysed, flexural: f64) -> Term<'c> {
    let Design { calc, section, steel, .. } = design;
    if analysed.lengths.torsional.basis == Basis::Analysis {
        calc.note("Too little stops the flanges warping at the root, so the length is that which the buckling analysis finds.");
    }
    let length = calc.step(L_CR, "", analysed.lengths.torsional.value);
    let about_centroid = (section.i_y + section.i_z) / section.area;
    let offset = section
        .channel
        .map(|channel| (channel.shear_centre, N_CR_Y))
        .or(section.mono().map(|mono| (mono.rise, N_CR_Z)));
    let radius = calc.step(
        I_0,
        "",
        offset.map_or(about_centroid, |(offset, _)| about_centroid + offset.pow(2)).sqrt(),
    );
    let stiffness = steel.g * section.i_t + calc.pi().pow(2) * steel.e * section.i_w / length.pow(2);
    let torsion = calc.step(N_CR_T, "EN 1993-1-3, (6.33a)", stiffness / radius.pow(2));
    let Some((offset, symbol)) = offset else { return calc.step(N_CR, "", torsion) };
    let (flexural, beta) =
        (calc.reading(symbol, flexural), calc.step(BETA, "", 1.0 - (offset / radius).pow(2)));
    let sum = flexural + torsion;
    let coupled = calc.step(
        N_CR_TF,
        "EN 1993-1-3, (6.35)",
        (sum - (sum.pow(2) - 4.0 * beta * flexural * torsion).sqrt()) / (2.0 * beta),
    );
    calc.step(N_CR, "", coupled.min(torsion))
}

pub fn reduction<'c>(design: &Design<'c>, curve: Curve, slenderness: Term<'c>) -> Term<'c> {
    let calc = design.calc;
    let clause =
        if design.is_cold_formed_carbon() { "EN 1993-1-3, Table 6.3" } else { design.rules.strut_clause };
    match design.rules.is_stainless() {
        true => calc.note(format_args!("Buckling follows {}.", curve.name)),
        false => calc.note(format_args!(
            "{} follows {} in this mode.",
            CurveChoice(design.section.shape),
            curve.name
        )),
    }
    let (alpha, plateau) = (calc.step(ALPHA, clause, curve.alpha), calc.step(PLATEAU, clause, curve.plateau));
    let phi =
        calc.step(PHI, "6.3.1.2(1)", 0.5 * (1.0 + alpha * (slenderness - plateau) + slenderness.pow(2)));
    calc.step(CHI, "(6.49)", (1.0 / (phi + (phi.pow(2) - slenderness.pow(2)).sqrt())).min(1.0))
}
