//! No member passes, under any code, above its own elastic critical load.

use super::analysed::Analysed;
use super::scope::{MINOR_BUCKLING, is_wide};
use crate::analysis::Forces;
use crate::analysis::buckling::{Acting, Idealised, Modes, Movement};
use crate::calc::{Calc, Heading, Outcome, Pin, Rounded, SUMMARY_FIGURES, Status, Term, symbols};
use crate::model::Axis;
use crate::section::Properties;
use std::fmt::Display;

const STABILITY: &Heading = &Heading {
    id: "stability",
    title: "Elastic stability",
    reference: "Buckling analysis of the whole member",
};

symbols! {
    ALPHA_ED = "alpha_Ed", "α_Ed", RATIO, "The design loads, as a multiple of themselves";
    ALPHA_CR = "alpha_cr", "α_cr", RATIO, "Lowest factor on the design loads at which the member buckles";
    M_Z = "M_Ed", "M_z,Ed", KNM, "Greatest moment about the minor axis";
    M_CR_Z = "M_cr", "M_cr,z", KNM, "Elastic critical moment about the minor axis, with the flange tips in compression";
}

/// Gives the lowest mode, for drawing.
#[inline(never)]
pub fn check(calc: &Calc, analysed: &Analysed, member: &Idealised, modes: &Modes) -> Option<Vec<Movement>> {
    calc.begin(STABILITY);
    if calc.needs_only_verdict()
        && !calc.has_pin(ALPHA_CR)
        && (0..analysed.cases.len()).all(|case| modes.is_stable_at(case, 1.0))
    {
        calc.conclude(Outcome::not_required("It is stable under the design loads."));
        return None;
    }
    let Some((case, buckling)) = modes.lowest() else {
        calc.conclude(Outcome::not_required(
            "The buckling analysis finds no mode: the member cannot buckle under these loads.",
        ));
        return None;
    };
    calc.note(&analysed.cases[case]);
    if calc.is_explaining() {
        calc.note(describe(&buckling.shape));
        if member.has_stand_in() {
            calc.note("A buckling length that is typed, or comes from end conditions, is taken as that of a pinned member.");
        }
    }
    let outcome = calc.verify(calc.reading(ALPHA_ED, 1.0), calc.step(ALPHA_CR, "", buckling.factor), "");
    let overruling = |raises| calc.moving_pin(raises, &|pin| overrules(pin, raises, &buckling.shape));
    match [true, false].into_iter().filter(|_| outcome.status() == Status::Fail).find_map(overruling) {
        None => calc.conclude(outcome),
        Some(pin) => {
            let words = format!(
                "The analysis finds that the member as described buckles at {} times its design loads. The pin on {} \
                 overrules that, so this sheet rests on the pin being right.",
                Rounded::new(buckling.factor, SUMMARY_FIGURES),
                pin.key()
            );
            calc.warn(&words);
            calc.conclude(Outcome::NotRequired(words.into()));
        }
    }
    calc.is_explaining().then(|| buckling.shape.clone())
}

/// For a member whose critical factor is found in closed form. `lowest` is that, with its case.
pub fn check_factor(calc: &Calc, lowest: Option<(&Forces, f64)>, how: &dyn Display) {
    calc.begin(STABILITY);
    let Some((case, factor)) = lowest else {
        return calc.conclude(Outcome::not_required("The member cannot buckle under these loads."));
    };
    calc.note(format_args!("{case} {how}"));
    calc.conclude(calc.verify(calc.reading(ALPHA_ED, 1.0), calc.step(ALPHA_CR, "", factor), ""));
}

/// Whether a pin that raises its step, or else lowers it, says that the member is held better against this mode.
fn overrules(pin: &Pin, raises: bool, shape: &[Movement]) -> bool {
    const STRENGTHS: &[&str] = &[
        "M_cr",
        "alpha_cr",
        "C1",
        "N_cr_z",
        "M_b_Rd",
        "M_b",
        "p_b",
        "chi_LT",
        "chi_LT_mod",
        "N_cr",
        "N_cr_T",
        "N_cr_TF",
        "chi",
        "p_c",
        "N_b_Rd",
        "P_c",
    ];
    const DEMANDS: &[&str] =
        &["L_cr", "L_E", "L", "C2", "z_g", "lambda", "lambda_LT", "M_Ed", "M", "M_bar", "N_Ed", "F"];
    let Parts { sideways, in_plane, twists } = Parts::of(shape);
    let is_about_mode = match pin.block.as_str() {
        "ltb" | "buckling_torsional" => twists || sideways,
        "buckling_minor" => sideways,
        "buckling_major" => in_plane,
        _ => false,
    };
    is_about_mode && if raises { STRENGTHS } else { DEMANDS }.contains(&pin.id.as_str())
}

/// The movements that a mode has.
struct Parts {
    sideways: bool,
    in_plane: bool,
    twists: bool,
}

impl Parts {
    fn of(shape: &[Movement]) -> Self {
        let has = |movement: fn(&Movement) -> f64| shape.iter().any(|each| movement(each).abs() > 0.05);
        Self {
            sideways: has(|each| (each.flanges[0] + each.flanges[1]) / 2.0),
            in_plane: has(|each| each.in_plane),
            twists: has(|each| (each.flanges[0] - each.flanges[1]) / 2.0),
        }
    }
}

fn describe(shape: &[Movement]) -> &'static str {
    let Parts { sideways, in_plane, twists } = Parts::of(shape);
    match (sideways, in_plane, twists) {
        (true, false, false) => "It buckles by bending about the minor axis.",
        (false, true, false) => "It buckles by bending about the major axis.",
        (false, false, _) => "It buckles by twisting.",
        (true, false, true) => "It buckles by moving sideways and twisting.",
        (false, true, true) => "It buckles by bending about the major axis and twisting.",
        (true, true, _) => "It buckles by bending about both axes together.",
    }
}

/// Compression in a channel's flange tips softens it in torsion, so its minor-axis moment can buckle it.
/// `resistance` is the code's buckling resistance from a critical moment. Gives that resistance where it counts.
#[inline(never)]
pub fn check_channel<'c>(
    calc: &'c Calc,
    analysed: &Analysed,
    member: &Idealised,
    section: &Properties,
    resistance: &dyn Fn(Term<'c>) -> Term<'c>,
) -> Option<f64> {
    /// EN 1993-1-1, 6.3.2.2(4): the square of the plateau's slenderness.
    const NEGLIGIBLE_SHARE: f64 = 0.16;
    if section.channel.is_none()
        || is_wide(section)
        || !analysed.bends(Axis::Minor)
        || analysed.lengths.is_held
    {
        return None;
    }
    calc.begin(MINOR_BUCKLING);
    calc.assume("Nothing says which way the channel faces, so its minor-axis moment is taken in whichever sense is the worse, with sideways loads at the centroid.");
    let modes = Modes::new(member, &analysed.cases, Acting::MinorMoment);
    let Some((case, buckling)) = modes.lowest() else {
        calc.conclude(Outcome::not_required("The buckling analysis finds no mode."));
        return None;
    };
    calc.note(&analysed.cases[case]);
    let moment = calc.step(M_Z, "", modes.whole(case).peak(Axis::Minor));
    let critical =
        calc.step(M_CR_Z, "Buckling analysis", buckling.factor * modes.whole(case).peak(Axis::Minor));
    if calc.at_most(
        moment / critical,
        NEGLIGIBLE_SHARE,
        "",
        ["this buckling may be neglected", "it reduces the resistance"],
    ) {
        calc.conclude(Outcome::not_required("The moment is far below the critical one."));
        return None;
    }
    let resistance = resistance(critical);
    calc.conclude(calc.verify(moment, resistance, ""));
    Some(resistance.value())
}
