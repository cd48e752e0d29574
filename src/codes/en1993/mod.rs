//! EN 1993-1-1:2005, with parts 1-3, 1-5 and 1-8 where it calls on them. Stainless steel uses the same clauses.

mod base_plate;
mod bending;
pub(super) mod carbon;
mod classification;
mod cold_formed;
pub(super) mod column;
mod effective;
mod ltb;
mod material;
mod net_section;
pub(super) mod rules;
mod shear;
mod shear_buckling;
mod thin_walls;
mod torsion;
mod web_crippling;
mod web_sway;
mod web_transverse;

use super::beam::{Analysed, deflection};
use super::classes::Stress;
use super::en1990;
use crate::calc::{Calc, Term, symbols};
use crate::job::{Axis, Beam, Kind, Member};
use crate::section::{Properties, Section};
use crate::sheet::{Checked, Figure, Resistances, SectionMarks};
use classification::Resisting;
use material::Steel;
use rules::Rules;
use std::cell::Cell;

symbols! {
    SERVICE_MOMENT = "M_ser", "M_ser", KNM, "Greatest moment under all the unfactored loads";
    SERVICE_FORCE = "N_ser", "N_ser", KN, "Greatest unfactored axial force";
    SERVICE_STRESS = "sigma_ser", "σ_ser", MPA, "Serviceability stress, taken in both flanges";
}

/// A cross-section of known steel, which is what every clause works on.
pub struct Design<'c> {
    pub calc: &'c Calc<'c>,
    pub member: &'c Member,
    pub rules: &'static Rules,
    pub section: Properties<'c>,
    pub steel: Steel<'c>,
    /// How far the principal axes turn in major-axis bending, in radians. The effective section sets it.
    turn_of_axes: Cell<f64>,
}

pub fn check<'c>(
    calc: &'c Calc<'c>,
    member: &'c Member,
    section: &Section,
    rules: &'static Rules,
) -> Checked {
    let (section, mass) = section.properties(calc, &[]);
    let design = &Design {
        calc,
        member,
        rules,
        section,
        steel: Steel::new(calc, rules, member, &section),
        turn_of_axes: Cell::new(0.0),
    };
    thin_walls::check_proportions(design);
    let mut marks = SectionMarks::default();
    let figure = match &member.kind {
        Kind::Beam(beam) => check_beam(design, beam, mass, &mut marks),
        Kind::Column(column) => column::check(design, column, mass, &mut marks),
        Kind::BasePlate(plate) => base_plate::check(design, plate),
    };
    marks.shear_centre =
        section.channel.map(|channel| channel.centroid.value() - channel.shear_centre.value());
    Checked { basis: rules.title, mass: mass.value(), figure, marks }
}

fn check_beam<'c>(design: &Design<'c>, beam: &Beam, mass: Term<'c>, marks: &mut SectionMarks) -> Figure {
    let calc = design.calc;
    let analysed = &Analysed::new(calc, beam, &design.section, mass, &|present| {
        en1990::combinations(calc, design.member, present)
    });
    classification::begin(design);
    let class = classification::classify(design, Stress::BENDING);
    let effective = effective::if_needed(design, class, Stress::BENDING, marks);
    let resisting = Resisting::new(design, class, effective.as_ref())
        .map(|resisting| thin_walls::allow_for_wide_flanges(design, analysed, resisting));

    let plastic_shear = shear::check_beam(design, analysed, resisting.is_some());
    let buckling_shear = shear_buckling::check_beam(design, analysed);
    let bending = bending::check(design, analysed, resisting, plastic_shear, buckling_shear);
    let buckling = ltb::check(design, analysed, resisting);
    let least_shear = buckling_shear
        .filter(|shear| shear.value() < plastic_shear.resistance.value())
        .unwrap_or(plastic_shear.resistance);
    let twist = torsion::check(design, analysed, resisting, least_shear, buckling.as_ref());
    web_transverse::check(design, analysed, resisting);
    let rigidity = deflection::check(calc, analysed, "7.2.1", &|moment| {
        design.rigidity(resisting, Axis::Major, [moment, 0.0])
    });
    Figure::Beam(analysed.figure(Resistances { bending, buckling, rigidity, twist }))
}

impl<'c> Design<'c> {
    /// Whether EN 1993-1-3 gives the resistances. Stainless steel borrows only some of its rules.
    fn is_cold_formed_carbon(&self) -> bool {
        self.section.shape.is_cold_channel() && !self.rules.is_stainless()
    }

    /// EI for deflection, under a serviceability moment and axial force. A class 4 section keeps its effective I.
    fn rigidity(&self, resisting: Option<Resisting<'c>>, axis: Axis, [moment, force]: [f64; 2]) -> Term<'c> {
        let (calc, section, axis) = (self.calc, &self.section, axis as usize);
        let inertia = resisting.map_or([section.i_y, section.i_z], |resisting| resisting.inertias)[axis];
        let Some(secant_modulus) = self.rules.secant_modulus else { return self.steel.e * inertia };
        let modulus =
            resisting.map_or([section.w_el_y, section.w_el_z], |resisting| resisting.elastic_moduli)[axis];
        let bending = calc.reading(SERVICE_MOMENT, moment) / modulus;
        let stress = if force == 0.0 {
            bending
        } else {
            bending
                + calc.reading(SERVICE_FORCE, force)
                    / resisting.map_or(section.area, |resisting| resisting.area)
        };
        secant_modulus(self, calc.step(SERVICE_STRESS, "", stress)) * inertia
    }
}
