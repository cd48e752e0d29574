//! What thin walls need besides local buckling: limits on proportions, shear lag and flange curling.

use super::design::Design;
use super::resisting::Resisting;
use crate::analysis::Side;
use crate::calc::unit::MM;
use crate::calc::{Heading, Outcome, Status, Term, symbols};
use crate::codes::member::Analysed;
use crate::section::{Plates, Shape};

const PROPORTIONS: &Heading =
    &Heading { id: "proportions", title: "Proportions", reference: "EN 1993-1-3, 5.2; EN 1993-1-4, 5.2.1" };
const THICKNESS: &Heading = &Heading { reference: "EN 1993-1-1, 1.1.2", ..*PROPORTIONS };
const SHEAR_LAG: &Heading = &Heading { id: "shear_lag", title: "Shear lag", reference: "EN 1993-1-5, 3" };
const CURLING: &Heading =
    &Heading { id: "flange_curling", title: "Flange curling", reference: "EN 1993-1-3, 5.4" };

symbols! {
    FLANGE_RATIO = "flange_ratio", "b_o/t", RATIO, "Overall width of the flange or outstand over its thickness";
    WEB_RATIO = "web_ratio", "h/t", RATIO, "Depth over the web's thickness";
    LIP_RATIO = "lip_ratio", "c/b", RATIO, "Length of the lip over the width of the flange";
    RADIUS = "r", "r", MM, "Inside radius of the bends";
    CORE = "t", "t", MM, "Thickness of the steel core";
    B_0 = "b_0", "b_0", MM, "Outstand, or half the width between supports of the flange";
    L_E = "L_e", "L_e", MM, "Shortest length between points of zero moment";
    KAPPA = "kappa", "κ", RATIO, "Width over length";
    BETA = "beta", "β", RATIO, "Elastic effective width factor";
    W_LAG = "W_y", "W_y,lag", CM3, "Modulus with shear lag, the whole being reduced as the flanges are";
    B_S = "b_s", "b_s", MM, "Width of flange that curls";
    CURL = "u", "u", MM, "Curling towards the neutral axis, with the flange at yield";
    CURL_LIMIT = "limit", "u_max", MM, "Curling that may be neglected";
}

const BRANCHES: [&str; 2] = ["the rules apply", "the rules do not apply"];

fn applies(design: &Design) -> bool {
    let shape = design.section.shape;
    shape.is_cold_channel() || design.rules.is_stainless() && !shape.is_circular()
}

/// EN 1993-1-1, 1.1.2(1). Thinner hollow sections stay within it, because EN 1993-1-3 sends them back there.
fn check_thickness(Design { calc, section, .. }: &Design) {
    if !section.shape.is_hollow()
        && [section.plates.t_w, section.plates.t_f].iter().any(|thickness| thickness.value() < 3.0)
    {
        calc.begin(THICKNESS);
        calc.conclude(Outcome::out_of_scope(
            "The rules for rolled and welded sections are for steel at least 3 mm thick.",
        ));
    }
}

#[inline(never)]
pub fn check_proportions(design: &Design) {
    let Design { calc, section, steel, .. } = design;
    if !applies(design) {
        return check_thickness(design);
    }
    let (shape, Plates { h, b, t_w, t_f, corner, .. }) = (section.shape, section.plates);
    calc.begin(PROPORTIONS);
    let mut holds = true;
    let mut require = |left, right: Term| holds &= calc.at_most(left, right.value(), "", BRANCHES);
    let outstand = match section.mono() {
        Some(_) => calc.measured(shape.extent()[1], MM) / 2.0,
        None if shape.is_i_section() => b / 2.0,
        None => b,
    };
    let flange_limit = if shape.is_hollow() {
        400.0
    } else if shape.is_lipped() {
        60.0
    } else {
        50.0
    };
    require(calc.reading(FLANGE_RATIO, outstand / t_f), calc.number(flange_limit));
    require(
        calc.reading(WEB_RATIO, h / t_w),
        calc.number(if design.rules.is_stainless() { 400.0 } else { 500.0 }),
    );
    if let Shape::ColdChannel { lip, .. } = shape {
        calc.assume("The thickness is that of the steel core, without zinc (0.04 mm for Z275), and its minus tolerance is at most 5% (EN 1993-1-3, 3.2.4).");
        let is_in_range =
            calc.at_most(calc.constant(0.45, MM), calc.reading(CORE, t_f), "3.2.4(1)", BRANCHES)
                && calc.at_most(t_f, calc.constant(15.0, MM), "3.2.4(1)", BRANCHES);
        if !is_in_range {
            calc.withhold_pass("The rules are for a core from 0.45 to 15 mm thick. Any other needs tests (EN 1993-1-3, 3.2.4).");
        }
        require(calc.reading(RADIUS, corner), 0.04 * t_f * steel.e / steel.f_y);
        if lip > 0.0 {
            let ratio = calc.reading(LIP_RATIO, lip / b.value());
            require(ratio, calc.number(0.6));
            require(calc.number(0.2), ratio + 1e-12);
        }
    }
    calc.conclude(match holds {
        true => Outcome::not_required("The section is within the proportions for which the rules hold."),
        false if !shape.is_lipped() => Outcome::out_of_scope("The section is outside the proportions for which the rules hold."),
        false => Outcome::out_of_scope("The section is outside the proportions for which the rules hold. A lip under a fifth of the flange must be left out."),
    });
}

/// Checks shear lag and curling, and gives the resistance with any reduction for shear lag.
pub fn allow_for_wide_flanges<'c>(
    design: &Design<'c>,
    analysed: &Analysed,
    mut resisting: Resisting<'c>,
) -> Resisting<'c> {
    if !applies(design) && !design.section.shape.is_welded() {
        design.calc.assume("Shear lag is neglected.");
        return resisting;
    }
    resisting.moduli[0] = shear_lag(design, analysed, resisting.moduli[0]);
    if applies(design) {
        curling(design);
    }
    resisting
}

/// Figure 3.1: each length between points of zero moment, and whether its moment peaks sharply over a support.
fn lengths_between_zeros(analysed: &Analysed) -> Vec<(f64, bool)> {
    let layout = analysed.loading.layout();
    let moment_at = |x: f64| {
        let covering = analysed.cases.iter().filter(|forces| forces.case.covers(x, x));
        covering
            .flat_map(|forces| [Side::Left, Side::Right].map(|side| forces.major.moment.at(x, side).abs()))
            .fold(0.0, f64::max)
    };
    let in_spans =
        layout.regions.iter().map(|region| moment_at((region.from + region.to) / 2.0)).fold(0.0, f64::max);
    let mut lengths = Vec::new();
    for (index, region) in layout.regions.iter().enumerate() {
        if region.is_overhang() {
            // The reduction is applied to the whole beam, so a stub with little moment must not set it.
            let root = if region.supports[0].is_none() { region.to } else { region.from };
            let is_slight = moment_at(root) < 0.25 * in_spans;
            lengths.push((
                2.0 * region.length().max(if is_slight { 0.125 * analysed.structure.length } else { 0.0 }),
                true,
            ));
            continue;
        }
        let neighbours = [index.checked_sub(1), Some(index + 1)]
            .map(|other| other.and_then(|other| layout.regions.get(other)));
        let mut share = 1.0;
        for (neighbour, support) in neighbours.into_iter().zip(region.supports.into_iter().flatten()) {
            let continuing = neighbour.filter(|other| !other.is_overhang()).map(|other| other.length());
            if let Some(other) =
                layout.supports[support].takes_moment().then_some(region.length()).or(continuing)
            {
                lengths.push((0.25 * (region.length() + other), true));
                share -= 0.15;
            }
        }
        lengths.push((share * region.length(), false));
        // A hinge is a point of zero moment, and makes a cantilever of the length beside it.
        let hinges = || region.hinges.into_iter().flatten();
        let arms =
            hinges().map(|hinge| (hinge - region.from).min(region.to - hinge)).filter(|arm| *arm > 0.0);
        lengths.extend(arms.map(|arm| (2.0 * arm.max(0.125 * region.length()), true)));
    }
    lengths
}

#[inline(never)]
fn shear_lag<'c>(design: &Design<'c>, analysed: &Analysed, modulus: Term<'c>) -> Term<'c> {
    let (calc, shape, Plates { b, t_w, .. }) = (design.calc, design.section.shape, design.section.plates);
    calc.begin(SHEAR_LAG);
    let is_internal = shape.is_hollow() || shape.is_lipped();
    let b_0 = calc.step(
        B_0,
        "3.1(1)",
        if is_internal {
            (b - t_w) / 2.0
        } else if shape.is_channel() {
            b
        } else if shape.is_uneven() {
            calc.measured(shape.extent()[1], MM) / 2.0
        } else {
            b / 2.0
        },
    );
    let lengths = lengths_between_zeros(analysed);
    let length =
        calc.step(L_E, "Figure 3.1", lengths.iter().map(|(length, _)| *length).fold(f64::INFINITY, f64::min));
    if calc.at_most(
        b_0,
        length / 50.0,
        "3.1(1)",
        ["shear lag may be neglected", "shear lag reduces the flanges"],
    ) {
        calc.conclude(Outcome::not_required("The flanges are narrow for the span."));
        return modulus;
    }
    let kappa = calc.step(KAPPA, "Table 3.1", b_0 / length);
    let beta = match (lengths.iter().any(|(_, hogs)| *hogs), kappa.value() > 0.7) {
        (false, false) => 1.0 / (1.0 + 6.4 * kappa.pow(2)),
        (false, true) => 1.0 / (5.9 * kappa),
        (true, false) => 1.0 / (1.0 + 6.0 * (kappa - 1.0 / (2500.0 * kappa)) + 1.6 * kappa.pow(2)),
        (true, true) => 1.0 / (8.6 * kappa),
    };
    let beta = calc.step(BETA, "Table 3.1", beta);
    calc.step(W_LAG, "3.3(1), note 3", beta.raised(kappa).max(beta) * modulus)
}

#[inline(never)]
fn curling(design: &Design) {
    let Design { calc, section, steel, .. } = design;
    let Plates { h, b, t_w, t_f, .. } = section.plates;
    calc.begin(CURLING);
    let width = calc.step(B_S, "5.4(2)", if section.shape.is_channel() { b - t_w } else { (b - t_w) / 2.0 });
    let curl = calc.step(
        CURL,
        "(5.3a)",
        2.0 * steel.f_y.pow(2) * width.pow(4) / (steel.e.pow(2) * t_f.pow(2) * ((h - t_f) / 2.0)),
    );
    let outcome = calc.verify(curl, calc.step(CURL_LIMIT, "5.4(1)", 0.05 * h), "");
    let is_large = outcome.status() == Status::Fail;
    calc.conclude(if is_large {
        Outcome::out_of_scope(
            "The flanges curl too much to neglect, and the loss of lever arm is not covered.",
        )
    } else {
        outcome
    });
}
