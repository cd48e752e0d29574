//! 4.7.7 and 4.8: axial force with moments.

use super::axial::Axial;
use super::bending::{is_determinate, moment_capacity};
use super::classification::Capacity;
use super::design::Design;
use super::ltb::Equivalent;
use super::moment_factors::flexural;
use crate::analysis::{Forces, Station};
use crate::calc::{Heading, Outcome, Term, symbols};
use crate::codes::member::{Analysed, Found};
use crate::model::{Axis, Load};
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
    M_BY = "M_by", "M_by", KNM, "Buckling resistance moment about the minor axis";
    IN_PLANE = "flexural", "U_1", RATIO, "Interaction for flexural buckling";
    OUT_OF_PLANE = "lateral_torsional", "U_2", RATIO, "Interaction for lateral-torsional buckling";
    SUM = "sum", "ΣU", RATIO, "Interaction";
}

const NO_MOMENT: &str = "There is no moment.";
const ONLY_TENSION: &str = "The member is in tension whenever it is bent, so 4.8.2 applies instead.";

pub struct Check<'d, 'c> {
    pub design: &'d Design<'c>,
    pub analysed: &'d Analysed<'d>,
    pub capacity: Capacity<'c>,
    pub is_cased: bool,
    pub axial: Axial<'c>,
    pub lateral: &'d [Option<Equivalent>],
    /// A channel's buckling resistance under its minor-axis moment.
    pub across: Option<f64>,
}

impl<'c> Check<'_, 'c> {
    pub fn run(&self, found: &mut Found) {
        let (calc, analysed) = (self.design.calc, self.analysed);
        let with_moment = || analysed.cases.iter().enumerate().filter(|(_, case)| case.has_moment());
        calc.begin(OVERALL);
        let overall = |&(index, case): &(usize, &Forces)| {
            calc.note(case);
            self.overall(index, case.compression, 1.0)
        };
        // 4.8.2: a tie needs only its local capacity, and M_b for the moments alone.
        let can_buckle = |(index, case): &(usize, &Forces)| {
            !case.is_tie() || self.lateral(*index).is_some() && case.peak(Axis::Minor) != 0.0
        };
        let if_none = if with_moment().next().is_some() { ONLY_TENSION } else { NO_MOMENT };
        let governing = calc.conclude_worst(with_moment().filter(can_buckle), overall, if_none);
        let chart = governing.and_then(|(index, case)| {
            let member = |force, moment: f64| self.overall(index, force, moment / case.major.peak);
            InteractionChart::start(
                calc,
                (case.major.peak, case.greatest_axial()),
                self.axial.squash.value(),
                &member,
            )
        });

        calc.begin(LOCAL);
        let places = with_moment()
            .flat_map(|(_, case)| case.stations().into_iter().map(move |station| (case, station)));
        let at_station = |(case, station): &(&Forces, Station)| {
            calc.note(analysed.place(station.at, case.case));
            self.local(station.axial, station.moments)
        };
        calc.conclude_worst(places, at_station, NO_MOMENT);
        let minor = governing.map_or(0.0, |(_, case)| case.peak(Axis::Minor));
        found.interaction =
            chart.map(|chart| chart.with_section(calc, &|force, moment| self.local(force, [moment, minor])));
        found.governing = governing.map(|(index, _)| index);
    }

    fn lateral(&self, case: usize) -> Option<Equivalent> {
        self.lateral.get(case).copied().flatten()
    }

    fn moment_capacity(&self, axis: Axis) -> Term<'c> {
        // Moments at the ends alone come from a frame, which can redistribute them.
        let mut loads = self.analysed.loading.loads.iter().flat_map(|load| &load.bending[axis as usize]);
        let is_determinate =
            loads.any(|load| !matches!(load, Load::Couple { .. })) && is_determinate(self.analysed, axis);
        moment_capacity(self.design, &self.capacity, axis, [M_CX, M_CY][axis as usize], is_determinate)
    }

    fn local(&self, axial: f64, moments: [f64; 2]) -> Outcome {
        let calc = self.design.calc;
        let mut sum = calc.step(F, "", axial.abs())
            / self.axial.tension.filter(|_| axial < 0.0).unwrap_or(self.axial.squash);
        for axis in Axis::BOTH.into_iter().filter(|axis| moments[*axis as usize] != 0.0) {
            sum = sum
                + calc.step([M_X, M_Y][axis as usize], "", moments[axis as usize])
                    / self.moment_capacity(axis);
        }
        calc.verify(calc.step(SUM, if self.is_cased { "4.14.4" } else { "4.8.2, 4.8.3.2" }, sum), 1.0, "")
    }

    /// A case's greatest moment about an axis, times `scale`, as an equivalent uniform moment.
    fn equivalent(&self, case: &Forces, axis: Axis, scale: f64) -> Term<'c> {
        let Self { design, analysed, .. } = self;
        let moment = design.calc.step([M_X, M_Y][axis as usize], "", scale * case.peak(axis));
        let factor =
            || analysed.flexural_factor(case, axis, &|segment, bending| flexural(design, segment, bending));
        let (factor, clause) = match (analysed.member.is_simple, analysed.lengths.sways[axis as usize]) {
            (true, _) => return moment,
            (false, true) => (1.0, "Sway"),
            (false, false) => (factor(), design.clause(["Table 18", "Table 26"])),
        };
        design.calc.step([FACTOR_X, FACTOR_Y][axis as usize], clause, factor) * moment
    }

    /// `scale` multiplies the case's major-axis moment, for the chart.
    fn overall(&self, index: usize, force: f64, scale: f64) -> Outcome {
        let Self { design, analysed, capacity, .. } = self;
        let (calc, case, is_simple) = (design.calc, &analysed.cases[index], analysed.member.is_simple);
        let is_tie = case.is_tie() && force == 0.0;
        let force = calc.step(F, "", force);
        let [major, minor] = self.axial.struts.map(|strut| strut.map_or(f64::INFINITY, Term::value));
        let axial = force / calc.reading(P_C, if major.is_nan() || major < minor { major } else { minor });
        let elastic = |axis: Axis| capacity.p_y * capacity.elastic_moduli[axis as usize];
        let minor_term = (case.peak(Axis::Minor) != 0.0).then(|| {
            self.equivalent(case, Axis::Minor, 1.0)
                / match self.across {
                    Some(buckling) => calc.reading(M_BY, buckling),
                    None if self.is_cased && !design.is_2000 => self.moment_capacity(Axis::Minor),
                    None => elastic(Axis::Minor),
                }
        });
        let with_minor = |sum: Term<'c>| minor_term.map_or(sum, |term| sum + term);
        let buckling_term = self
            .lateral(index)
            .map(|own| calc.reading(M_BAR, scale * own.moment) / calc.reading(M_B, own.resistance));
        let in_plane_moment = || (case.major.peak != 0.0).then(|| self.equivalent(case, Axis::Major, scale));
        let clause = match (self.is_cased, is_simple) {
            (true, _) => "4.14.4",
            (false, true) => "4.7.7",
            (false, false) => "4.8.3.3.1",
        };
        if !design.is_2000 || is_simple || is_tie {
            // Where the greatest moment is on a length that is held, it can still govern in its own plane.
            let is_covered = self.lateral(index).is_some_and(|own| own.reaches_peak);
            let held = (!is_covered).then(|| Some(in_plane_moment()? / self.moment_capacity(Axis::Major)));
            let major_term =
                buckling_term.into_iter().chain(held.flatten()).reduce(|free, held| free.max(held));
            return calc.verify(
                calc.step(SUM, clause, with_minor(major_term.map_or(axial, |term| axial + term))),
                1.0,
                "",
            );
        }
        let in_plane = calc.step(
            IN_PLANE,
            clause,
            with_minor(in_plane_moment().map_or(axial, |moment| axial + moment / elastic(Axis::Major))),
        );
        let out_of_plane = buckling_term.map(|term| {
            calc.step(OUT_OF_PLANE, clause, with_minor(force / calc.reading(P_CY, minor) + term))
        });
        calc.verify(calc.step(SUM, "", out_of_plane.map_or(in_plane, |other| in_plane.max(other))), 1.0, "")
    }
}
