//! Columns and beam-columns.

pub mod annex_b;
pub mod cold_formed;
mod cross_section;
mod simple;
mod struts;

use super::classification::{self, IS_A_SHELL, Resisting};
use super::{Design, effective, ltb, shear, shear_buckling};
use crate::calc::{Heading, Outcome, Term, symbols};
use crate::codes::classes::Stress;
use crate::codes::column::{self, Analysed, Forces, NEGLIGIBLE_MOMENT, height_in_words};
use crate::codes::en1990;
use crate::job::{Axis, Column};
use crate::sheet::{Figure, InteractionChart, SectionMarks};
use struts::Strut;

const CARBON: &Heading = &Heading {
    id: "interaction",
    title: "Buckling under compression and bending",
    reference: "EN 1993-1-1, 6.3.3",
};
const STAINLESS: &Heading = &Heading { reference: "EN 1993-1-4, 5.5", ..*CARBON };
const COLD_FORMED: &Heading = &Heading { reference: "EN 1993-1-3, 6.2.5", ..*CARBON };

symbols! {
    N_ED = "N_Ed", "N_Ed", KN, "Design compression";
    M_Y = "M_y_Ed", "M_y,Ed", KNM, "Greatest moment about the major axis";
    M_Z = "M_z_Ed", "M_z,Ed", KNM, "Greatest moment about the minor axis";
    M_Z_SHIFTED = "M_z_total", "M_z,tot", KNM, "With the moment from the shift of the centroid";
    M_B_RD = "M_b_Rd", "M_b,Rd", KNM, "Buckling resistance moment";
    M_Y_RD = "M_y_Rd", "M_y,Rd", KNM, "Resistance about the major axis";
    M_Z_RD = "M_z_Rd", "M_z,Rd", KNM, "Resistance about the minor axis";
    pub SUM = "sum", "ΣU", RATIO, "Interaction";
}

/// One case, with what the section can use at each place.
struct Classified<'d, 'c> {
    forces: &'d Forces,
    stations: Vec<Station<'c>>,
    /// For member buckling: that of the most highly stressed place.
    member: Resisting<'c>,
}

struct Station<'c> {
    share: f64,
    moments: [f64; 2],
    resisting: Resisting<'c>,
}

/// All that a member's interaction formula takes.
#[derive(Clone, Copy)]
pub struct BeamColumn<'c> {
    pub force: f64,
    pub moments: [f64; 2],
    pub resisting: Resisting<'c>,
    /// Flexural about each axis, then torsional; none where that mode is prevented.
    pub struts: [Option<Strut>; 3],
    /// M_b,Rd, where the member can buckle laterally.
    pub buckling_moment: Option<f64>,
    /// C_my, C_mz and C_mLT.
    pub moment_factors: [f64; 3],
}

impl<'c> BeamColumn<'c> {
    /// Records the force and both moments. The minor one includes that from any shift of the centroid.
    pub fn actions(&self, design: &Design<'c>) -> (Term<'c>, [Option<Term<'c>>; 2]) {
        let calc = design.calc;
        let force = calc.step(N_ED, "", self.force);
        let [major, minor] = [0, 1].map(|axis| {
            (self.moments[axis] != 0.0).then(|| calc.step([M_Y, M_Z][axis], "", self.moments[axis]))
        });
        let added = added_moment(force, &self.resisting)
            .map(|added| calc.step(M_Z_SHIFTED, "Table 6.7", minor.map_or(added, |minor| minor + added)));
        (force, [major, added.or(minor)])
    }

    pub fn section_moment(&self, design: &Design<'c>, axis: Axis) -> Term<'c> {
        let Design { calc, steel, .. } = design;
        calc.step(
            [M_Y_RD, M_Z_RD][axis as usize],
            "",
            self.resisting.moduli[axis as usize] * steel.f_y / steel.gamma_m1,
        )
    }

    pub fn recorded_buckling_moment(&self, design: &Design<'c>) -> Option<Term<'c>> {
        self.buckling_moment.map(|moment| design.calc.reading(M_B_RD, moment))
    }

    /// The mode with the least resistance among some of the three.
    pub fn weakest(&self, modes: std::ops::Range<usize>) -> Option<Strut> {
        self.struts[modes]
            .iter()
            .flatten()
            .copied()
            .reduce(|least, next| if least.resistance <= next.resistance { least } else { next })
    }
}

/// N·e_N, always taken in the sense that adds.
fn added_moment<'c>(force: Term<'c>, resisting: &Resisting<'c>) -> Option<Term<'c>> {
    let shift = resisting.shift.filter(|shift| shift.value() != 0.0 && force.value() > 0.0)?;
    Some(force * if shift.value() < 0.0 { -shift } else { shift })
}

pub fn check<'c>(design: &Design<'c>, column: &Column, mass: Term<'c>, marks: &mut SectionMarks) -> Figure {
    let calc = design.calc;
    let analysed = &Analysed::new(calc, column, &design.section, mass, &|present| {
        en1990::combinations(calc, design.member, present)
    });
    analysed.state_assumptions(calc);
    analysed.check_limits(calc, &design.section);
    if column.casing.is_some() {
        calc.warn("The concrete casing is ignored: under the Eurocodes it belongs to EN 1994-1-1, which is not covered.");
    }
    let Some(cases) = classify(design, analysed, marks) else {
        calc.begin(cross_section::COMPRESSION);
        calc.conclude(Outcome::out_of_scope(IS_A_SHELL));
        return Figure::Column(analysed.figure(None));
    };
    cross_section::check_axial(design, column, &cases);
    let shears = analysed.cases.iter().any(Forces::has_moment).then(|| check_shear(design, analysed));
    cross_section::check_combined(design, column, &cases, shears);
    let (struts, curves) = struts::check(design, analysed, &cases);
    let moduli: Vec<_> = cases.iter().map(|case| (case.forces, case.member.moduli[0])).collect();
    let buckling_moments = ltb::check_column(design, analysed, &moduli);

    let members = cases.iter().zip(struts).zip(buckling_moments).map(|((case, struts), buckling_moment)| {
        let (forces, resisting) = (case.forces, case.member);
        let (moments, moment_factors) =
            (Axis::BOTH.map(|axis| forces.peak(axis)), annex_b::moment_factors(analysed, forces));
        (
            forces,
            BeamColumn {
                force: forces.compression(),
                moments,
                resisting,
                struts,
                buckling_moment,
                moment_factors,
            },
        )
    });
    let bent = members.filter(|(forces, member)| {
        forces.has_moment() || member.resisting.shift.is_some_and(|shift| shift.value() != 0.0)
    });
    calc.begin(if design.rules.is_stainless() {
        STAINLESS
    } else if design.is_cold_formed_carbon() {
        COLD_FORMED
    } else {
        CARBON
    });
    let interaction = |forces: &Forces, member: &BeamColumn<'c>| {
        calc.note(format_args!(
            "{forces} The section is class {} where it is most stressed.",
            member.resisting.class
        ));
        column
            .is_simple
            .then(|| simple::interaction(design, column, forces, member))
            .flatten()
            .unwrap_or_else(|| (design.rules.interaction)(design, member))
    };
    let governing =
        calc.conclude_worst(bent, |(forces, member)| interaction(forces, member), cross_section::NO_MOMENT);

    let mut figure = analysed.figure(governing.map(|(forces, _)| forces));
    figure.struts = Some(curves);
    figure.interaction = governing.and_then(|(forces, member)| {
        let squash = member.resisting.area.value() * design.steel.f_y.value();
        let at = |force, moment| {
            interaction(forces, &BeamColumn { force, moments: [moment, member.moments[1]], ..member })
        };
        let section = |force, moment| {
            cross_section::verify(design, &member.resisting, force, [moment, member.moments[1]], 0.0)
        };
        Some(
            InteractionChart::start(calc, (member.moments[0], forces.axial), squash, &at)?
                .with_section(calc, &section),
        )
    });
    let slenderest = cases.iter().map(|case| case.member).max_by(|a, b| a.class.total_cmp(&b.class));
    column::check_deflection(calc, analysed, &|axis, stress| design.rigidity(slenderest, axis, stress));
    Figure::Column(figure)
}

/// Classifies every place in every case, and records the worst. None if some place has no usable section.
fn classify<'d, 'c>(
    design: &Design<'c>,
    analysed: &'d Analysed,
    marks: &mut SectionMarks,
) -> Option<Vec<Classified<'d, 'c>>> {
    let Design { calc, section, .. } = design;
    let bending_stresses =
        |moments: [f64; 2]| [moments[0] / section.w_el_y.value(), moments[1] / section.w_el_z.value()];
    let stress = |forces: &Forces, moments| classification::stress(design, forces.compression(), moments);
    classification::begin(design);
    let class_at = |forces, (share, moments)| {
        (share, moments, calc.quietly(|| classification::classify(design, stress(forces, moments))))
    };
    let classes: Vec<Vec<_>> = analysed
        .cases
        .iter()
        .map(|forces| forces.stations().into_iter().map(|station| class_at(forces, station)).collect())
        .collect();
    let places = analysed
        .cases
        .iter()
        .zip(&classes)
        .flat_map(|(forces, stations)| stations.iter().map(move |station| (forces, station)));
    let (forces, &(share, moments, _)) =
        places.reduce(
            |worst, next| if (next.1.2, next.0.axial) > (worst.1.2, worst.0.axial) { next } else { worst },
        )?;
    calc.note(format_args!(
        "{forces} The class is followed along the member, and is highest {}.",
        height_in_words(share)
    ));
    if moments[0] > NEGLIGIBLE_MOMENT && !stress(forces, moments).bends[0] {
        calc.note(
            "The moment there does too little to relieve the web, which is taken as wholly in compression.",
        );
    }
    if stress(forces, moments).compression > forces.compression() {
        calc.note("The minor-axis moment compresses a web evenly, so it counts as an axial force of the same stress.");
    }
    let worst = classification::classify(design, stress(forces, moments));

    let bends = Axis::BOTH.map(|axis| analysed.cases.iter().any(|case| case.peak(axis) != 0.0));
    let needs = Stress { compression: analysed.greatest(Forces::compression).compression(), bends };
    let effective = effective::if_needed(design, worst, needs, marks);
    let classified = |(forces, stations): (&'d Forces, Vec<_>)| {
        let station = |(share, moments, class)| {
            Some(Station { share, moments, resisting: Resisting::new(design, class, effective.as_ref())? })
        };
        let stations: Vec<Station> = stations.into_iter().map(station).collect::<Option<_>>()?;
        let stressing = |station: &&Station| {
            (bending_stresses(station.moments).iter().sum::<f64>(), station.resisting.class)
        };
        let member = stations
            .iter()
            .reduce(|most, next| if stressing(&next) > stressing(&most) { next } else { most })?
            .resisting;
        Some(Classified { forces, stations, member })
    };
    analysed.cases.iter().zip(classes).map(classified).collect()
}

/// Gives the shear resistance that goes with bending about each axis.
fn check_shear<'c>(design: &Design<'c>, analysed: &Analysed) -> [f64; 2] {
    let calc = design.calc;
    let force = |case: &Forces, axis: Axis| case.greatest_shear(axis, analysed.column, design.section.shape);
    calc.begin(shear::SHEAR);
    let worst = Axis::BOTH.map(|axis| (axis, analysed.greatest(|case| force(case, axis))));
    let resistances = calc.check_each(&worst, |&(axis, case)| {
        calc.note(format_args!("With bending about the {} axis. {case}", axis.word()));
        let (v_ed, resistance) =
            (calc.step(shear::V_ED, "", force(case, axis)), shear::resistance(design, axis).resistance);
        (calc.verify(v_ed, resistance, "(6.17)"), resistance.value())
    });
    worst.map(|(axis, case)| {
        let (shear, yielding) = (force(case, axis), resistances[axis as usize]);
        let has_webs = axis == Axis::Major || design.section.shape.is_rectangular_hollow() && shear != 0.0;
        let buckling = has_webs.then(|| shear_buckling::check(design, axis, case, shear)).flatten();
        buckling.map_or(yielding, |buckling| buckling.value().min(yielding))
    })
}
