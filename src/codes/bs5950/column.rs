//! 4.6 and 4.7: a column's axial resistances, and its buckling resistance moment.

use super::casing::{self, Cased};
use super::classification::{self, Capacity, TOO_SLENDER};
use super::effective_length::L_E;
use super::interaction::{self, Resistances};
use super::moment_factors::Diagram;
use super::{Design, bending, combinations, ltb, shear, strut};
use crate::calc::{Heading, Outcome, Term, symbols};
use crate::codes::classes::Stress;
use crate::codes::column::{self, Analysed, Forces, HELD_THROUGHOUT};
use crate::job::{Axis, Column};
use crate::sheet::{Figure, SectionMarks, StrutCurve, StrutCurves};

const COMPRESSION: &Heading =
    &Heading { id: "compression", title: "Compression of the cross-section", reference: "BS 5950-1, 4.7" };
const TENSION: &Heading = &Heading { id: "tension", title: "Tension", reference: "BS 5950-1, 4.6" };
const SLENDERNESS: &Heading =
    &Heading { id: "slenderness", title: "Slenderness limit", reference: "BS 5950-1, 4.7.3.2" };
const THIN_WEB: [&Heading; 2] = [
    &Heading {
        id: "thin_web",
        title: "Force and moment on the flanges alone",
        reference: "BS 5950-1, 4.4.4",
    },
    &Heading {
        id: "thin_web_minor",
        title: "Minor-axis moment with thin walls",
        reference: "BS 5950-1, 4.4.4",
    },
];
const BUCKLING: [&Heading; 2] = [
    &Heading {
        id: "buckling_major",
        title: "Buckling about the major axis, x–x",
        reference: "BS 5950-1, 4.7",
    },
    &Heading {
        id: "buckling_minor",
        title: "Buckling about the minor axis, y–y",
        reference: "BS 5950-1, 4.7",
    },
];

symbols! {
    F_C = "F", "F_c", KN, "Axial compression";
    F_T = "F", "F_t", KN, "Axial tension";
    P_Z = "P_z", "P_z", KN, "Squash load";
    P_CS = "P_cs", "P_cs", KN, "Short strut capacity of the cased section";
    P_T = "P_t", "P_t", KN, "Tension capacity, on the net area with no increase by K_e";
    HOLES = "A_holes", "A_h", MM2, "Area of holes";
    LAMBDA = "lambda", "λ", RATIO, "Slenderness";
    LAMBDA_EFF = "lambda_eff", "λ_eff", RATIO, "Slenderness, reduced for the effective area";
    LAMBDA_MAX = "limit", "λ_max", RATIO, "Limit";
    P_C = "P_c", "P_c", KN, "Compression resistance";
    M_B_STEEL = "M_b_uncased", "M_b,steel", KNM, "Buckling resistance moment of the steel alone";
    M_X = "M", "M_x", KNM, "Nominal moment about the major axis";
    M_MAX = "M_x", "M_x", KNM, "Greatest moment about the major axis";
    M_Y = "M_y", "M_y", KNM, "Greatest moment about the minor axis";
    M_F = "M_f", "M_f", KNM, "Moment capacity of the flanges alone";
    SUM = "sum", "ΣU", RATIO, "Interaction";
    LENGTH = "L", "L", MM, "Length between levels where both axes are held";
}

pub(super) struct Check<'d, 'c> {
    pub design: &'d Design<'c>,
    pub analysed: &'d Analysed<'d>,
    pub capacity: Capacity<'c>,
    pub cased: Option<Cased<'c>>,
    /// Whether the rule for nominal moments applies.
    pub is_simple: bool,
}

pub fn check<'c>(design: &Design<'c>, column: &Column, mass: Term<'c>, marks: &mut SectionMarks) -> Figure {
    let calc = design.calc;
    let analysed = &Analysed::new(calc, column, &design.section, mass, &|present| {
        combinations::combinations(calc, present)
    });
    analysed.state_assumptions(calc);
    analysed.check_limits(calc, &design.section);
    let heaviest = analysed.greatest(Forces::compression);
    let bends = Axis::BOTH.map(|axis| analysed.cases.iter().any(|case| case.peak(axis) != 0.0));
    let stress = Stress { compression: heaviest.compression(), bends };
    let moments = analysed.cases.iter().map(|case| Axis::BOTH.map(|axis| case.peak(axis)));
    let Some(capacity) =
        classification::classify(design, stress, classification::in_web(design, stress, moments), marks)
    else {
        calc.begin(COMPRESSION);
        calc.conclude(Outcome::out_of_scope(TOO_SLENDER));
        return Figure::Column(analysed.figure(None));
    };
    let cased = column.casing.and_then(|given| casing::check(design, column, given));
    marks.casing = column.casing.map(|casing| casing.cover);
    let is_simple = column.is_simple
        && !analysed.has_lateral_load()
        && !Axis::BOTH.iter().any(|axis| column.sways(*axis));
    if column.is_simple && !is_simple {
        calc.warn("The rule for simple construction does not cover lateral load or sway, so the full interaction is used.");
    }
    let check = Check { design, analysed, capacity, cased, is_simple };

    let squash = check.compression(heaviest);
    let tension = check.tension();
    let struts = Axis::BOTH.map(|axis| check.buckling(axis, heaviest, squash));
    if !design.is_2000 {
        check.slenderness_limit(struts.iter().flatten().map(|strut| strut.slenderness).fold(0.0, f64::max));
    }
    let resistances = Resistances {
        squash,
        tension,
        struts: struts.each_ref().map(|strut| strut.as_ref().map(|strut| strut.resistance)),
        bending: check.lateral_torsional(),
    };
    if bends != [false; 2] {
        check.shear();
    }
    let (shown, chart) = interaction::check(&check, &resistances);
    column::check_deflection(calc, analysed, &|axis, _| {
        design.steel.e * [capacity.inertia, design.section.i_z][axis as usize]
    });
    let curves = struts.into_iter().flatten().map(|strut| strut.curve).collect();
    let mut figure = analysed.figure(shown);
    (figure.struts, figure.interaction) =
        (Some(StrutCurves { axes: ["Slenderness λ", "Compressive strength, N/mm²"], curves }), chart);
    Figure::Column(figure)
}

struct Strut<'c> {
    slenderness: f64,
    resistance: Term<'c>,
    curve: StrutCurve,
}

impl<'c> Check<'_, 'c> {
    fn compression(&self, case: &Forces) -> Term<'c> {
        let calc = self.design.calc;
        calc.begin(COMPRESSION);
        calc.note(case);
        let force = calc.step(F_C, "", case.compression());
        let squash = match self.cased {
            Some(cased) => calc.step(
                P_CS,
                casing::strut_clause(self.design),
                (self.capacity.area + 0.25 * cased.concrete) * cased.p_y.min(self.capacity.p_y),
            ),
            None => calc.step(P_Z, "", self.capacity.area * self.capacity.p_y),
        };
        calc.conclude(calc.verify(force, squash, ""));
        squash
    }

    fn tension(&self) -> Option<Term<'c>> {
        let Design { calc, section, steel, .. } = self.design;
        let case = Some(self.analysed.greatest(|case| -case.axial)).filter(|case| case.is_tension())?;
        calc.begin(TENSION);
        calc.note(case);
        if section.shape.is_channel() {
            calc.assume("A channel in tension is connected by both flanges. One connected by its web alone carries less (4.6.3.1).");
        }
        let force = calc.step(F_T, "", -case.axial);
        let capacity = calc.step(
            P_T,
            "4.6.1",
            (section.area - calc.step(HOLES, "", self.analysed.column.hole_area)) * steel.p_y,
        );
        calc.conclude(calc.verify(force, capacity, "4.6.1"));
        Some(capacity)
    }

    fn buckling(&self, axis: Axis, case: &Forces, squash: Term<'c>) -> Option<Strut<'c>> {
        let (design @ Design { calc, section, .. }, capacity) = (self.design, &self.capacity);
        calc.begin(BUCKLING[axis as usize]);
        if axis == Axis::Minor && self.analysed.column.minor_axis_restrained {
            calc.conclude(Outcome::not_required(HELD_THROUGHOUT));
            return None;
        }
        calc.note(case);
        let force = calc.step(F_C, "", case.compression());
        let length = calc.step(
            L_E,
            design.clause(["Table 24", "Table 22"]),
            self.analysed.buckling_length(calc, axis),
        );
        let radius =
            self.cased.filter(|_| axis == Axis::Minor).map_or(design.radii[axis as usize], |cased| cased.r_y);
        let slenderness = calc.step(LAMBDA, "4.7.3", length / radius);
        let effective = match capacity.area.value() < section.area.value() {
            true => calc.step(LAMBDA_EFF, "4.7.4", slenderness * (capacity.area / section.area).sqrt()),
            false => slenderness,
        };
        let p_y = self
            .cased
            .map(|cased| cased.p_y)
            .filter(|p_y| p_y.value() < capacity.p_y.value())
            .unwrap_or(capacity.p_y);
        let p_c = strut::strength(design, p_y, effective, axis);
        let resistance = match self.cased {
            Some(cased) => calc.step(
                P_C,
                casing::strut_clause(design),
                ((capacity.area + 0.45 * cased.concrete) * p_c).min(squash),
            ),
            None => calc.step(P_C, "4.7.4", capacity.area * p_c),
        };
        calc.conclude(calc.verify(force, resistance, "4.7.4"));
        let label = format!(
            "{}, curve {}",
            ["x–x", "y–y"][axis as usize],
            strut::LETTERS[strut::curve(design, axis)]
        );
        let strength_at = |slenderness| strut::strength(design, p_y, calc.number(slenderness), axis).value();
        let curve = StrutCurve::new(calc, label, (effective.value(), p_c.value()), 200.0, &strength_at);
        Some(Strut { slenderness: slenderness.value(), resistance, curve })
    }

    fn slenderness_limit(&self, greatest: f64) {
        let (calc, analysed) = (self.design.calc, self.analysed);
        calc.begin(SLENDERNESS);
        let is_tie = analysed.cases.iter().all(|case| case.includes_wind() || case.is_tension());
        let (limit, reason) = match analysed.is_strut_without_wind() {
            _ if analysed.cases.iter().all(|case| case.compression() == 0.0) => {
                return calc.conclude(Outcome::not_required("The member is never in compression."));
            }
            true => (180.0, "The member carries dead or imposed load in compression."),
            false if is_tie => (350.0, "The member is a tie that only wind can compress."),
            false => (250.0, "The member is compressed only by its own weight and by wind."),
        };
        calc.note(reason);
        calc.conclude(calc.verify(
            calc.step(LAMBDA, "", greatest),
            calc.step(LAMBDA_MAX, "4.7.3.2", limit),
            "",
        ));
    }

    /// For each case, the equivalent moment and M_b; none where the column cannot buckle this way.
    fn lateral_torsional(&self) -> Vec<Option<[f64; 2]>> {
        let (design @ Design { calc, section, .. }, analysed) = (self.design, self.analysed);
        let column = analysed.column;
        calc.begin(ltb::LTB);
        calc.check_each(&analysed.cases, |case| {
            if let Some(reason) = analysed.why_no_lateral_buckling(case, section.shape) {
                return (Outcome::not_required(reason), None);
            }
            calc.note(case);
            let (bending, stretches) = analysed.critical_stretches(&case.moments[0], column.ltb_length());
            // In 1990 one factor serves for both planes.
            let sways = column.sways(Axis::Minor) || !design.is_2000 && column.sways(Axis::Major);
            let no_benefit = sways.then_some("The column can sway");
            let check = |diagram: &Diagram| self.buckling_moment(design, diagram);
            let diagrams = stretches.iter().map(|stretch| Diagram::new(stretch, &bending, no_benefit));
            let outcome = calc
                .governing(diagrams, check)
                .map_or(Outcome::not_required(column::NO_MAJOR_MOMENT), |(_, outcome)| outcome);
            let figures = match &outcome {
                Outcome::Checked { demand, resistance } => [demand.value, resistance.value],
                _ => [f64::NAN; 2],
            };
            (outcome, Some(figures))
        })
    }

    fn buckling_moment(&self, design: &Design<'c>, diagram: &Diagram) -> Outcome {
        let (calc, column) = (design.calc, self.analysed.column);
        // The nominal slenderness is for a doubly symmetric section, and for its real length between floors.
        let is_nominal =
            self.is_simple && design.section.channel.is_none() && column.ltb_length() <= column.length;
        if self.is_simple && !is_nominal {
            calc.note("The nominal slenderness of 4.7.7 is only for a doubly symmetric column held at each floor, so 4.3 is used.");
        }
        let (moment, n) = if self.is_simple {
            (calc.step(M_X, "", diagram.peak), None)
        } else {
            ltb::equivalent_moment(design, diagram, false)
        };
        let length = if is_nominal {
            calc.step(LENGTH, "4.7.7", column.length)
        } else {
            calc.step(L_E, "", column.ltb_length())
        };
        let with_radius = |radius: Term<'c>| {
            let slenderness = match is_nominal {
                true => calc.step(ltb::LAMBDA_LT, "4.7.7", 0.5 * length / radius),
                false => ltb::equivalent_slenderness(design, &self.capacity, length, radius, n, false),
            };
            ltb::resistance(design, &self.capacity, slenderness)
        };
        let resistance = match self.cased {
            None => with_radius(design.radii[1]),
            Some(cased) => {
                let uncased = calc.step(M_B_STEEL, "", calc.quietly(|| with_radius(design.radii[1]).value()));
                with_radius(cased.r_y_bending).min(1.5 * uncased)
            }
        };
        calc.verify(moment, calc.step(ltb::M_B, "", resistance), "")
    }

    fn shear(&self) {
        let (calc, analysed) = (self.design.calc, self.analysed);
        let force =
            |case: &Forces, axis: Axis| case.greatest_shear(axis, analysed.column, self.design.section.shape);
        calc.begin(shear::SHEAR);
        let worst = Axis::BOTH.map(|axis| (axis, analysed.greatest(|case| force(case, axis))));
        let verify = |&(axis, case): &(Axis, &Forces)| {
            calc.note(format_args!("With bending about the {} axis. {case}", axis.word()));
            let outcome = calc.verify(
                calc.step(shear::F_V, "", force(case, axis)),
                shear::capacity(self.design, axis)[1],
                "4.2.3",
            );
            let is_high = outcome.utilisation().is_some_and(|share| share > 0.6);
            if is_high {
                Outcome::out_of_scope(
                    "The shear is high, and its effect on a column's moment capacity is not covered.",
                )
                .unless_failed(outcome)
            } else {
                outcome
            }
        };
        calc.conclude_worst(worst, verify, "");
        for (axis, case) in worst {
            let shear = force(case, axis);
            let has_webs =
                axis == Axis::Major || self.design.section.shape.is_rectangular_hollow() && shear != 0.0;
            if let Some(v_cr) =
                has_webs.then(|| shear::check_buckling(self.design, axis, case, shear)).flatten()
            {
                self.flanges_alone(axis, v_cr.value());
            }
        }
    }

    /// A thin web leaves the force and moments to the flanges: always in 1990, and under high shear in 2000.
    fn flanges_alone(&self, axis: Axis, v_cr: f64) {
        let (design @ Design { calc, section, .. }, column) = (self.design, self.analysed.column);
        let is_busy = |case: &&Forces| {
            case.peak(axis) != 0.0
                && (!design.is_2000 || case.greatest_shear(axis, column, section.shape) > 0.6 * v_cr)
        };
        let cases: Vec<&Forces> = self.analysed.cases.iter().filter(is_busy).collect();
        if cases.is_empty() {
            return;
        }
        calc.begin(THIN_WEB[axis as usize]);
        if axis == Axis::Minor {
            return calc.conclude(Outcome::out_of_scope("The walls that take this shear are thin, and its effect on the moment capacity is not covered."));
        }
        let verify = |case: &&Forces| {
            calc.note(case);
            let flanges = 2.0 * self.capacity.flange_width * section.plates.t_f * self.capacity.p_y;
            let moment = calc.step(M_F, "4.4.4.2", bending::of_flanges(design, &self.capacity));
            let sum = calc.step(F_C, "", case.axial.abs()) / flanges
                + calc.step(M_MAX, "", case.peak(axis)) / moment;
            let minor = Some(case.peak(Axis::Minor))
                .filter(|peak| *peak != 0.0)
                .map(|peak| calc.step(M_Y, "", peak) / (self.capacity.p_y * self.capacity.elastic_moduli[1]));
            calc.verify(calc.step(SUM, "4.4.4.2", minor.map_or(sum, |minor| sum + minor)), 1.0, "")
        };
        calc.conclude_worst(cases, verify, "");
    }
}
