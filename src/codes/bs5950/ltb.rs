//! 4.3: lateral-torsional buckling.

use super::Design;
use super::classification::{Capacity, TOO_SLENDER};
use super::effective_length::EffectiveLength;
use super::moment_factors::Diagram;
use super::overhang;
use super::strut::perry;
use crate::analysis::{Bending, Case, Segment, Side, segments};
use crate::calc::unit::M;
use crate::calc::{Heading, Measure, Outcome, Term, symbols};
use crate::codes::beam::{Analysed, TUBE_IS_STABLE};
use crate::job::LtbMethod;
use crate::section::{Finish, Shape};
use crate::sheet::BucklingResistance;

pub const LTB: &Heading =
    &Heading { id: "ltb", title: "Lateral-torsional buckling", reference: "BS 5950-1, 4.3" };

symbols! {
    M_A = "M", "M_A", KNM, "Greatest moment in the segment";
    M_BAR = "M_bar", "M̄", KNM, "Equivalent uniform moment";
    LAMBDA = "lambda", "λ", RATIO, "Slenderness about the minor axis";
    V = "v", "v", RATIO, "Slenderness factor";
    BETA_W = "beta_W", "β_W", RATIO, "Ratio of the modulus used to the plastic modulus";
    PHI_B = "phi_b", "φ_b", RATIO, "Buckling index of a hollow section";
    pub(super) LAMBDA_LT = "lambda_LT", "λ_LT", RATIO, "Equivalent slenderness";
    LAMBDA_L0 = "lambda_L0", "λ_L0", RATIO, "Limiting slenderness";
    ETA_LT = "eta_LT", "η_LT", RATIO, "Perry coefficient";
    P_B = "p_b", "p_b", MPA, "Bending strength";
    pub(super) M_B = "M_b", "M_b", KNM, "Buckling resistance moment";
}

/// λ_LT, from the effective length and the radius of gyration.
pub fn equivalent_slenderness<'c>(
    design: &Design<'c>,
    capacity: &Capacity<'c>,
    length: Term<'c>,
    radius: Term<'c>,
    n: Option<Term<'c>>,
    is_conservative: bool,
) -> Term<'c> {
    let Design { calc, section, .. } = design;
    // The conservative method puts n into the slenderness itself.
    let (inner_n, outer_n) = if is_conservative { (n, None) } else { (None, n) };
    let lambda = calc.step(LAMBDA, "", inner_n.map_or(length / radius, |n| n * length / radius));
    let beta_w =
        design.is_2000.then(|| calc.step(BETA_W, "4.3.6.9", capacity.buckling_modulus / section.w_pl_y));
    let slenderness = match design.torsion_indices {
        Some([u, x]) => {
            let u = if is_conservative { calc.number(0.9) } else { u };
            let x = if is_conservative && design.is_2000 { section.plates.h / section.plates.t_f } else { x };
            let v = calc.step(
                V,
                design.clause(["Table 14", "4.3.6.7"]),
                1.0 / (1.0 + 0.05 * (lambda / x).pow(2)).raised(0.25),
            );
            outer_n.map_or(u, |n| n * u) * v * lambda
        }
        None => {
            let stiffness = (1.0 - section.i_z / section.i_y) * (1.0 - section.i_t / (2.6 * section.i_y));
            let index = calc.step(
                PHI_B,
                "B.2.6",
                (section.w_pl_y.pow(2) * stiffness / (section.area * section.i_t)).sqrt(),
            );
            outer_n.map_or(calc.number(2.25), |n| 2.25 * n) * (index * lambda).sqrt()
        }
    };
    calc.step(
        LAMBDA_LT,
        design.clause(["4.3.7.5", "4.3.6.7"]),
        beta_w.map_or(slenderness, |ratio| slenderness * ratio.sqrt()),
    )
}

/// p_b times the modulus: the formula for M_b.
pub fn resistance<'c>(design: &Design<'c>, capacity: &Capacity<'c>, slenderness: Term<'c>) -> Term<'c> {
    let Design { calc, section, steel, .. } = design;
    let limiting = calc.step(LAMBDA_L0, "B.2", 0.4 * (calc.pi().pow(2) * steel.e / capacity.p_y).sqrt());
    let rolled = 0.007 * (slenderness - limiting);
    let is_as_welded = section.shape.is_welded() || section.shape.finish() == Some(Finish::Cold);
    let eta = if is_as_welded {
        (0.014 * (slenderness - limiting)).min(0.014 * limiting).max(rolled)
    } else {
        rolled
    };
    let strength = perry(design, capacity.p_y, slenderness, calc.step(ETA_LT, "B.2", eta.max(0.0)), "B.2");
    calc.step(P_B, design.clause(["Tables 11, 12", "Tables 16, 17"]), strength) * capacity.buckling_modulus
}

/// The equivalent uniform moment, and the factor n if the edition has one.
pub fn equivalent_moment<'c>(
    design: &Design<'c>,
    diagram: &Diagram,
    is_conservative: bool,
) -> (Term<'c>, Option<Term<'c>>) {
    let moment = design.calc.step(M_A, "", diagram.peak);
    let (m, n) = diagram.factors(design, is_conservative);
    (design.calc.step(M_BAR, design.clause(["4.3.7.2", "4.3.6.2"]), m * moment), n)
}

struct Unrestrained<'l> {
    case: Case<'l>,
    segment: Segment,
    diagram: Diagram,
    length: EffectiveLength,
}

impl<'l> Unrestrained<'l> {
    /// The segment as it is and, where the other flange is held, for its own flange's moment taken as uniform.
    /// `backs_overhang`: it is all that stops a destabilised overhang from swinging.
    fn readings(
        design: &Design,
        analysed: &Analysed,
        case: Case<'l>,
        segment: Segment,
        bending: &Bending,
        backs_overhang: bool,
    ) -> Vec<Self> {
        let root = segment.free_end.map(|side| if side == Side::Left { segment.to } else { segment.from });
        let is_beyond_root =
            |x: f64| root.is_some_and(|root| x != root) && (segment.from..=segment.to).contains(&x);
        let has_tip_moment = bending.couples().any(is_beyond_root);
        let reading = |peak: f64, is_destabilising: bool, other_reason| {
            let length = EffectiveLength::new(
                analysed.beam,
                &analysed.loading.layout,
                &segment,
                design.is_2000,
                is_destabilising || backs_overhang,
                has_tip_moment,
            );
            let reason = is_destabilising
                .then_some("The load is destabilising")
                .or(backs_overhang.then_some("The load on the overhang is destabilising"))
                .or(length.is_cantilever().then_some("This is a cantilever"))
                .or(other_reason);
            Self {
                case,
                segment,
                diagram: Diagram::new(&Segment { peak, ..segment }, bending, reason),
                length,
            }
        };
        let lesser = segment.lesser_peak.map(|peak| {
            reading(
                peak,
                segment.freed_flange_ratio(bending, peak) > 0.0,
                Some("The other flange is held, and this one's own moment is taken as uniform"),
            )
        });
        [reading(segment.peak, segment.destabilising_ratio(bending) > 0.0, None)]
            .into_iter()
            .chain(lesser)
            .collect()
    }
}

pub fn check_beam<'c>(
    design: &Design<'c>,
    analysed: &Analysed,
    capacity: Option<Capacity<'c>>,
) -> Option<BucklingResistance> {
    let (calc, shape) = (design.calc, design.section.shape);
    calc.begin(LTB);
    let Some(capacity) = capacity.filter(|_| shape.can_buckle_laterally()) else {
        calc.conclude(if shape.can_buckle_laterally() {
            Outcome::out_of_scope(TOO_SLENDER)
        } else {
            Outcome::not_required(TUBE_IS_STABLE)
        });
        return None;
    };
    let asks_conservative = analysed.beam.ltb_method == LtbMethod::Conservative;
    let is_conservative = asks_conservative && matches!(shape, Shape::RolledI { .. });
    calc.note(match (asks_conservative, is_conservative) {
        (true, true) => "The conservative method is used.",
        (true, false) => {
            "The conservative method is only for rolled I sections, so the rigorous one is used."
        }
        _ => "The rigorous method is used.",
    });
    let verify = |Unrestrained { case, segment, diagram, length }: &Unrestrained| {
        let [from, to] = [segment.from, segment.to].map(|x| Measure::new(x, M));
        calc.note(format_args!(
            "Governs under {case}. The {} is free from {from} to {to}.",
            segment.flange.describe()
        ));
        let (moment, n) = equivalent_moment(design, diagram, is_conservative);
        let slenderness = equivalent_slenderness(
            design,
            &capacity,
            length.record(design),
            design.radii[1],
            n,
            is_conservative,
        );
        calc.verify(
            moment,
            calc.step(M_B, design.clause(["4.3.7.3", "4.3.6.4"]), resistance(design, &capacity, slenderness)),
            "4.3",
        )
    };
    let mut places = Vec::new();
    for case in analysed.ultimate_cases() {
        let bending = case.bending();
        let (beam, layout) = (analysed.beam, &analysed.loading.layout);
        let segments = segments(beam, &bending);
        for segment in &segments {
            let backs_overhang = overhang::destabilises(beam, layout, &bending, &segments, segment);
            // Each reading is safe, so the more favourable one stands.
            let readings =
                overhang::lengths_to_check(beam, layout, &bending, *segment).into_iter().flat_map(|length| {
                    Unrestrained::readings(design, analysed, case, length, &bending, backs_overhang)
                });
            places.extend(readings.reduce(|first, second| {
                if calc.trial(|| verify(&first)).is_worse_than(&calc.trial(|| verify(&second))) {
                    second
                } else {
                    first
                }
            }));
        }
    }
    let place =
        calc.conclude_worst(places, verify, "Wherever a flange is in compression, it is held sideways.")?;
    let mut drawn =
        BucklingResistance::over(place.segment.from, place.segment.to, &calc.trial(|| verify(&place)))?;
    // Drawn against the real moment, so the resistance is raised by the factor that lowers the demand.
    drawn.moment *= place.diagram.peak
        / calc.quietly(|| equivalent_moment(design, &place.diagram, is_conservative).0.value());
    Some(drawn)
}
