//! 4.7.7 and 4.8: axial force with moments.

use super::bending::moment_capacity;
use super::column::Check;
use super::moment_factors::flexural;
use crate::calc::{Heading, Outcome, Term, symbols};
use crate::codes::column::{Forces, height_in_words};
use crate::job::Axis;
use crate::sheet::InteractionChart;

const LOCAL: &Heading =
    &Heading { id: "cross_section", title: "Local capacity", reference: "BS 5950-1, 4.8" };
const OVERALL: &Heading =
    &Heading { id: "interaction", title: "Overall buckling", reference: "BS 5950-1, 4.7.7 and 4.8.3" };

symbols! {
    F = "F", "F", KN, "Axial force";
    M_X = "M_x", "M_x", KNM, "Moment about the major axis";
    M_Y = "M_y", "M_y", KNM, "Moment about the minor axis";
    M_CX = "M_cx", "M_cx", KNM, "Moment capacity, major axis";
    M_CY = "M_cy", "M_cy", KNM, "Moment capacity, minor axis";
    FACTOR_X = "m_x", "m_x", RATIO, "Equivalent uniform moment factor, major axis";
    FACTOR_Y = "m_y", "m_y", RATIO, "Equivalent uniform moment factor, minor axis";
    P_C = "P_c", "P_c", KN, "Compression resistance, the lesser of the two axes";
    P_CY = "P_cy", "P_cy", KN, "Compression resistance about the minor axis";
    M_BAR = "M_bar", "M̄", KNM, "Equivalent uniform moment for lateral-torsional buckling";
    M_B = "M_b", "M_b", KNM, "Buckling resistance moment";
    IN_PLANE = "flexural", "U_1", RATIO, "Interaction for flexural buckling";
    OUT_OF_PLANE = "lateral_torsional", "U_2", RATIO, "Interaction for lateral-torsional buckling";
    SUM = "sum", "ΣU", RATIO, "Interaction";
}

const NO_MOMENT: &str = "There is no moment.";
const ONLY_TENSION: &str = "The member is in tension whenever it is bent, so 4.8.2 applies instead.";

pub struct Resistances<'c> {
    pub squash: Term<'c>,
    pub tension: Option<Term<'c>>,
    /// About each axis that can buckle.
    pub struts: [Option<Term<'c>>; 2],
    /// For each case, the equivalent moment and M_b.
    pub bending: Vec<Option<[f64; 2]>>,
}

/// Gives the case that governs, and its chart.
pub(super) fn check<'d, 'c>(
    check: &Check<'d, 'c>,
    resistances: &Resistances<'c>,
) -> (Option<&'d Forces>, Option<InteractionChart>) {
    let (calc, cases) = (check.design.calc, &check.analysed.cases);
    let with_moment = || cases.iter().zip(&resistances.bending).filter(|(case, _)| case.has_moment());
    calc.begin(OVERALL);
    let overall = |(case, bending): &(&Forces, &Option<[f64; 2]>)| {
        calc.note(case);
        overall(check, resistances, case, **bending, [case.compression(), 1.0])
    };
    // 4.8.2: a tie needs only its local capacity, and M_b for the moments alone.
    let can_buckle = |(case, bending): &(&Forces, &Option<[f64; 2]>)| {
        !case.is_tension() || bending.is_some() && case.peak(Axis::Minor) != 0.0
    };
    let if_none = if with_moment().next().is_some() { ONLY_TENSION } else { NO_MOMENT };
    let governing = calc.conclude_worst(with_moment().filter(can_buckle), overall, if_none);
    let chart = governing.and_then(|(case, bending)| {
        let peak = case.peak(Axis::Major);
        let member =
            |force, moment: f64| self::overall(check, resistances, case, *bending, [force, moment / peak]);
        InteractionChart::start(calc, (peak, case.axial), resistances.squash.value(), &member)
    });

    calc.begin(LOCAL);
    let places =
        with_moment().flat_map(|(case, _)| case.stations().into_iter().map(move |station| (case, station)));
    let at_station = |(case, (share, moments)): &(&Forces, (f64, [f64; 2]))| {
        calc.note(format_args!("{case} It is checked {}.", height_in_words(*share)));
        local(check, resistances, case.axial, *moments)
    };
    calc.conclude_worst(places, at_station, NO_MOMENT);
    let shown = governing.map(|(case, _)| case);
    let section = |force, moment| {
        local(check, resistances, force, [moment, shown.map_or(0.0, |case| case.peak(Axis::Minor))])
    };
    (shown, chart.map(|chart| chart.with_section(calc, &section)))
}

fn capacity<'c>(check: &Check<'_, 'c>, axis: Axis) -> Term<'c> {
    moment_capacity(check.design, &check.capacity, axis, [M_CX, M_CY][axis as usize], false)
}

fn local<'c>(check: &Check<'_, 'c>, resistances: &Resistances<'c>, axial: f64, moments: [f64; 2]) -> Outcome {
    let calc = check.design.calc;
    let mut sum = calc.step(F, "", axial.abs())
        / resistances.tension.filter(|_| axial < 0.0).unwrap_or(resistances.squash);
    for axis in Axis::BOTH.into_iter().filter(|axis| moments[*axis as usize] != 0.0) {
        sum = sum + calc.step([M_X, M_Y][axis as usize], "", moments[axis as usize]) / capacity(check, axis);
    }
    calc.verify(calc.step(SUM, if check.cased.is_some() { "4.14.4" } else { "4.8.2, 4.8.3.2" }, sum), 1.0, "")
}

/// `scale` multiplies the case's major-axis moment, for the chart.
fn overall<'c>(
    check: &Check<'_, 'c>,
    resistances: &Resistances<'c>,
    case: &Forces,
    bending: Option<[f64; 2]>,
    [force, scale]: [f64; 2],
) -> Outcome {
    let (design, analysed, calc) = (check.design, check.analysed, check.design.calc);
    let is_tie = case.is_tension() && force == 0.0;
    let force = calc.step(F, "", force);
    let [major, minor] = resistances.struts.map(|strut| strut.map_or(f64::INFINITY, Term::value));
    let least = calc.reading(P_C, if major.is_nan() || major < minor { major } else { minor });
    let factored = |axis: Axis, scale: f64| {
        let moment = calc.step([M_X, M_Y][axis as usize], "", scale * case.peak(axis));
        let factor = || {
            analysed.equivalent_factor(
                case,
                axis,
                analysed.column.buckling_length(axis),
                &|segment, bending| flexural(design, segment, bending),
            )
        };
        let (factor, clause) = match (check.is_simple, analysed.column.sways(axis)) {
            (true, _) => return moment,
            (false, true) => (1.0, "Sway"),
            (false, false) => (factor(), design.clause(["Table 18", "Table 26"])),
        };
        calc.step([FACTOR_X, FACTOR_Y][axis as usize], clause, factor) * moment
    };
    let elastic = |axis: Axis| check.capacity.p_y * check.capacity.elastic_moduli[axis as usize];
    let minor_term = (case.peak(Axis::Minor) != 0.0).then(|| {
        factored(Axis::Minor, 1.0)
            / if check.cased.is_some() && !design.is_2000 {
                capacity(check, Axis::Minor)
            } else {
                elastic(Axis::Minor)
            }
    });
    let with_minor = |sum: Term<'c>| minor_term.map_or(sum, |term| sum + term);
    let buckling_term = bending
        .map(|[moment, resistance]| calc.reading(M_BAR, scale * moment) / calc.reading(M_B, resistance));
    let has_major = case.peak(Axis::Major) != 0.0;

    if !design.is_2000 || check.is_simple || is_tie {
        let major_term = buckling_term
            .or_else(|| has_major.then(|| factored(Axis::Major, scale) / capacity(check, Axis::Major)));
        let clause = if check.cased.is_some() {
            "4.14.4"
        } else if check.is_simple {
            "4.7.7"
        } else {
            "4.8.3.3.1"
        };
        return calc.verify(
            calc.step(SUM, clause, with_minor(major_term.map_or(force / least, |term| force / least + term))),
            1.0,
            "",
        );
    }
    let (axial, clause) = (force / least, if check.cased.is_some() { "4.14.4" } else { "4.8.3.3.1" });
    let in_plane = calc.step(
        IN_PLANE,
        clause,
        with_minor(if has_major {
            axial + factored(Axis::Major, scale) / elastic(Axis::Major)
        } else {
            axial
        }),
    );
    let out_of_plane = buckling_term
        .map(|term| calc.step(OUT_OF_PLANE, clause, with_minor(force / calc.reading(P_CY, minor) + term)));
    calc.verify(calc.step(SUM, "", out_of_plane.map_or(in_plane, |other| in_plane.max(other))), 1.0, "")
}
