//! EN 1993-1-5, sections 6 and 7.2: an unstiffened web under a force applied through a flange.

use super::design::Design;
use super::resisting::Resisting;
use super::{web_crippling, web_sway};
use crate::analysis::{Forces, Side};
use crate::calc::{Heading, Outcome, Term, symbols};
use crate::codes::member::Analysed;
use crate::codes::member::web_forces::{self, NOT_ASKED_FOR, Site, Web};
use crate::model::Axis;
use crate::section::Plates;

const WEB_TRANSVERSE: &Heading =
    &Heading { id: "web_transverse", title: "Web under transverse force", reference: "EN 1993-1-5, 6" };
const WEB_INTERACTION: &Heading =
    &Heading { id: "web_interaction", title: "Transverse force with bending", reference: "EN 1993-1-5, 7.2" };

const COLD_TRANSVERSE: &Heading = &Heading { reference: "EN 1993-1-3, 6.1.7", ..*WEB_TRANSVERSE };
const COLD_INTERACTION: &Heading = &Heading { reference: "EN 1993-1-3, 6.1.11", ..*WEB_INTERACTION };

symbols! {
    F_ED = "F_Ed", "F_Ed", KN, "Design transverse force";
    S_S = "s_s", "s_s", MM, "Stiff bearing length";
    END_DISTANCE = "c", "c", MM, "Distance from the bearing to the end of the beam";
    K_F = "k_F", "k_F", RATIO, "Buckling coefficient";
    F_CR = "F_cr", "F_cr", KN, "Elastic critical force";
    M_1 = "m_1", "m_1", RATIO, "Flange parameter";
    M_2 = "m_2", "m_2", RATIO, "Web parameter";
    L_E = "l_e", "l_e", MM, "Effective bearing length near an end";
    L_Y = "l_y", "l_y", MM, "Effective loaded length";
    LAMBDA_F = "lambda_F", "λ̄_F", RATIO, "Slenderness";
    CHI_F = "chi_F", "χ_F", RATIO, "Reduction factor";
    L_EFF = "L_eff", "L_eff", MM, "Effective length for resistance";
    F_RD = "F_Rd", "F_Rd", KN, "Design resistance to transverse force";
    M_ED = "M_Ed", "M_Ed", KNM, "Bending moment at the same place";
    N_ED = "N_Ed", "N_Ed", KN, "Axial force";
    M_Z = "M_z_Ed", "M_z,Ed", KNM, "Moment about the minor axis at the same place";
    V_ED = "V_Ed", "V_Ed", KN, "Shear force at the same place";
    ETA_1 = "eta_1", "η_1", RATIO, "Utilisation in direct stress";
    ETA_2 = "eta_2", "η_2", RATIO, "Utilisation under the transverse force";
    ETA_3 = "eta_3", "η_3", RATIO, "Mean shear stress in the web over its shear strength";
    COMBINED = "eta", "η", RATIO, "Combined effect";
}

/// Whether the force goes round a bend into the web, which EN 1993-1-3 covers.
fn enters_round_bend(design: &Design) -> bool {
    let shape = design.section.shape;
    shape.is_cold_channel() || shape.is_rectangular_hollow()
}

fn beyond_scope(design: &Design, analysed: &Analysed) -> Option<&'static str> {
    if !analysed.member.loaded_flange_restrained {
        Some("The Eurocode rules are only for a loaded flange that is held sideways.")
    } else if enters_round_bend(design) {
        web_crippling::beyond_scope(design)
    } else {
        design.section.shape.is_hollow().then_some("No rule covers a circular tube that bears on its wall. Take the force through a saddle or a stiffener.")
    }
}

/// Gives a place where the web fails.
#[inline(never)]
pub fn check<'c>(design: &Design<'c>, analysed: &Analysed, resisting: Option<Resisting<'c>>) -> Option<f64> {
    let calc = design.calc;
    let headings = if enters_round_bend(design) {
        [COLD_TRANSVERSE, COLD_INTERACTION]
    } else {
        [WEB_TRANSVERSE, WEB_INTERACTION]
    };
    let Plates { h, t_f, h_w, .. } = design.section.plates;
    let reach = if enters_round_bend(design) { 1.5 * (h.value() - t_f.value()) } else { h_w.value() };
    let web = Web::new(&design.section, reach);
    if !web_forces::is_wanted(calc, analysed, web) {
        return None;
    }
    calc.begin(headings[0]);
    let sites = web_forces::sites(calc, analysed, web);
    if sites.is_empty() {
        calc.conclude(Outcome::not_required(NOT_ASKED_FOR));
        return None;
    }
    if let Some(reason) = beyond_scope(design, analysed) {
        calc.conclude(Outcome::out_of_scope(reason));
        return None;
    }

    // A hollow section's resistance depends on the shears either side, so its cases are taken one by one.
    let together = if design.section.shape.is_hollow() { 1 } else { usize::MAX };
    let loaded: Vec<_> =
        sites.iter().flat_map(|site| site.cases.chunks(together).map(move |cases| (site, cases))).collect();
    let resistances = calc.check_each(&loaded, &|(site, cases)| {
        let (place, force) = site.record_worst(calc, analysed, cases);
        let f_ed = calc.step(F_ED, "", force);
        let resistance = match enters_round_bend(design) {
            true => web_crippling::resistance(design, site, &place.case),
            false => resistance(design, site),
        };
        (calc.verify(f_ed, resistance, ""), (resistance.value(), force > resistance.value()))
    });
    let crushed = loaded.iter().zip(&resistances).find(|(_, (_, is_overloaded))| *is_overloaded);
    let crushed = crushed.map(|((site, _), _)| site.at);
    let failed_at = crushed.or(web_sway::check(design, analysed, &sites));
    let Some(resisting) = resisting else { return failed_at };
    calc.begin(headings[1]);
    if calc.needs_only_verdict() && is_clear_of_interaction(design, analysed, &resisting) {
        calc.conclude(Outcome::not_required("Even the greatest effects together would pass."));
        return failed_at;
    }

    let places = loaded.iter().zip(resistances).flat_map(|((site, cases), (resistance, _))| {
        cases.iter().map(move |case| ((site, resistance), case))
    });
    let worst = calc.conclude_worst(
        places,
        |((site, resistance), case)| interaction(design, analysed, &resisting, site, *resistance, case),
        "",
    );
    failed_at.or(web_forces::if_failed(calc, headings[1], worst.map(|((site, _), _)| site.at)))
}

/// Whether the greatest force, moment and shear, wherever each is, would together meet the yield criterion,
/// which is the strictest of the three rules.
#[inline(never)]
fn is_clear_of_interaction(
    Design { calc, section, steel, member, .. }: &Design,
    analysed: &Analysed,
    resisting: &Resisting,
) -> bool {
    let Some(eta_2) = calc.greatest_utilisation(&[WEB_TRANSVERSE.id]) else { return false };
    let strength = steel.f_y.value() / steel.gamma_m0.value();
    let eta_1 =
        analysed.greatest(|case| case.major.peak).major.peak / (resisting.moduli[0].value() * strength);
    let web_area = section.plates.h.value() * section.plates.t_w.value();
    let eta_3 = analysed.worst_shear(Axis::Major, section.shape).1 * 3_f64.sqrt() / (web_area * strength);
    member.pins.is_empty()
        && !analysed.has_strut_forces()
        && eta_1 * eta_1 + eta_2 * eta_2 + eta_3 * eta_3 + eta_1 * eta_2 < 1.0
}

fn resistance<'c>(Design { calc, section, steel, .. }: &Design<'c>, site: &Site) -> Term<'c> {
    let Plates { b, t_w, t_f, h_w, .. } = section.plates;
    let s_s = calc.step(S_S, "6.3(1)", site.bearing.min(h_w.value()));
    let is_near_end = site.end_distance < h_w.value();
    let end_reach = is_near_end.then(|| s_s + calc.step(END_DISTANCE, "", site.end_distance));
    let (most, clause) = match (site.is_opposed, is_near_end) {
        (false, false) => (6.0, "Figure 6.1(a)"),
        (true, false) => (3.5, "Figure 6.1(b)"),
        (false, true) => (6.0, "Figure 6.1(c)"),
        (true, true) => (3.5, "Figure 6.1(b), (c)"),
    };
    let k_f = calc.step(
        K_F,
        clause,
        end_reach.map_or(calc.number(most), |reach| (2.0 + 6.0 * reach / h_w).min(most)),
    );
    let f_cr = calc.step(F_CR, "(6.5)", 0.9 * k_f * steel.e * t_w.pow(3) / h_w);
    let outstand = 15.0 * steel.epsilon * t_f;
    let useful_width = t_w + if section.shape.is_channel() { outstand } else { 2.0 * outstand };
    let m_1 = calc.step(M_1, "(6.8)", if b.value() <= useful_width.value() { b } else { useful_width } / t_w);
    let l_e = end_reach.map(|reach| {
        calc.step(L_E, "(6.13)", (k_f * steel.e * t_w.pow(2) / (2.0 * steel.f_y * h_w)).min(reach))
    });

    let slenderness_with = |m_2: Term<'c>| {
        let m_2 = calc.step(M_2, "(6.9)", m_2);
        let inner = s_s + 2.0 * t_f * (1.0 + (m_1 + m_2).sqrt());
        let l_y = match l_e {
            None => calc.step(L_Y, "(6.10)", inner),
            Some(l_e) => {
                let mechanism = (m_1 / 2.0 + (l_e / t_f).pow(2) + m_2).min(m_1 + m_2);
                calc.step(L_Y, "(6.10) to (6.12)", (l_e + t_f * mechanism.sqrt()).min(inner))
            }
        };
        (l_y, calc.step(LAMBDA_F, "(6.4)", (l_y * t_w * steel.f_y / f_cr).sqrt()))
    };
    let slender_web = 0.02 * (h_w / t_f).pow(2);
    let is_stocky = calc.quietly(|| slenderness_with(slender_web).1.value() <= 0.5);
    if is_stocky {
        calc.note("The slenderness is at most 0.5, so the web parameter is taken as zero.");
    }
    let (l_y, slenderness) = slenderness_with(if is_stocky { calc.number(0.0) } else { slender_web });
    let chi = calc.step(CHI_F, "(6.3)", (0.5 / slenderness).min(1.0));
    let l_eff = calc.step(L_EFF, "(6.2)", chi * l_y);
    calc.step(F_RD, "(6.1)", steel.f_y * l_eff * t_w / steel.gamma_m1)
}

#[inline(never)]
fn interaction<'c>(
    design: &Design<'c>,
    analysed: &Analysed,
    resisting: &Resisting<'c>,
    site: &Site,
    resistance: f64,
    forces: &Forces,
) -> Outcome {
    let Design { calc, section, steel, .. } = design;
    let larger = |[left, right]: [f64; 2]| if left.abs() > right.abs() { left } else { right };
    let sides = [Side::Left, Side::Right];
    let moment = larger(sides.map(|side| forces.major.moment.at(site.at, side)));
    let force = site.force_in(&forces.case);
    site.record_worst(calc, analysed, &[forces]);
    let eta_2 = calc.step(ETA_2, "", calc.step(F_ED, "", force.abs()) / calc.step(F_RD, "", resistance));
    let m_ed = calc.step(M_ED, "", moment.abs());
    let share = |effect: Term<'c>, property: Term<'c>| effect / (property * steel.f_y / steel.gamma_m0);
    let (mut direct, station) = (share(m_ed, resisting.moduli[0]), forces.beside(site.at, Side::Left));
    if station.axial != 0.0 {
        direct = direct + share(calc.step(N_ED, "", station.axial.abs()), resisting.area);
    }
    if station.moments[1] != 0.0 {
        direct = direct + share(calc.step(M_Z, "", station.moments[1]), resisting.moduli[1]);
    }
    let eta_1 = calc.step(ETA_1, "", direct);
    if enters_round_bend(design) {
        return calc.verify(calc.step(COMBINED, "(6.28c)", eta_1 + eta_2), 1.25, "");
    }
    let compression = moment * site.loaded_level(force) / resisting.moduli[0].value()
        + station.axial / resisting.area.value();
    let is_on_tension_flange = compression < -1e-6 && force != 0.0;
    if !is_on_tension_flange {
        return calc.verify(calc.step(COMBINED, "(7.2)", eta_2 + 0.8 * eta_1), 1.4, "7.2(1)");
    }
    calc.note(
        "The force acts on the tension flange, so the yield criterion of EN 1993-1-1, 6.2.1(5) applies.",
    );
    let shear = larger(sides.map(|side| forces.major.moment.slope_at(site.at, side)));
    let web_strength =
        section.plates.h * section.plates.t_w * steel.f_y / (calc.number(3.0).sqrt() * steel.gamma_m0);
    let eta_3 = calc.step(ETA_3, "", calc.step(V_ED, "", shear.abs()) / web_strength);
    let squares = eta_1.pow(2) + eta_2.pow(2) + eta_3.pow(2);
    let combined = if site.pulls(force) && station.axial <= 0.0 && station.moments[1] == 0.0 {
        calc.note("It hangs from that flange, so both direct stresses are tensile.");
        squares - eta_1 * eta_2
    } else {
        squares + eta_1 * eta_2
    }
    .sqrt();
    calc.verify(calc.step(COMBINED, "EN 1993-1-1, (6.1)", combined), 1.0, "7.2(2)")
}
