//! BS 5950-1, in its 1990 and 2000 editions.

mod base_plate;
mod bending;
mod casing;
mod classification;
mod column;
mod combinations;
mod effective_length;
mod interaction;
mod ltb;
mod material;
mod moment_factors;
mod overhang;
mod shear;
mod strut;
mod web;

use super::beam::{Analysed, deflection, torsion};
use super::classes::Stress;
use crate::calc::{Calc, Heading, Outcome, Spelling, Term, symbols};
use crate::job::{Beam, Code, Kind, Member};
use crate::section::{Plates, Properties, Section, Shape};
use crate::sheet::{Checked, Figure, Resistances, SectionMarks};
use material::Steel;

const SCOPE: &Heading = &Heading { id: "scope", title: "Scope", reference: "BS 5950-1, 1.1" };

const LETTERS: Spelling = &[
    ["h", "D"],
    ["d", "D"],
    ["b", "B"],
    ["t_w", "t"],
    ["t_f", "T"],
    ["h_w", "D_w"],
    ["A", "A_g"],
    ["I_y", "I_x"],
    ["I_z", "I_y"],
    ["W_el_y", "Z_x"],
    ["W_el_z", "Z_y"],
    ["W_pl_y", "S_x"],
    ["W_pl_z", "S_y"],
    ["I_t", "J"],
    ["I_w", "H"],
    ["c_y", "c_x"],
    ["y_0", "x_0"],
    ["mass", "w"],
];

symbols! {
    DEPTH = "d_w", "d", MM, "Depth of the web's flat part";
    R_X = "i_y", "r_x", MM, "Radius of gyration, major axis";
    R_Y = "i_z", "r_y", MM, "Radius of gyration, minor axis";
    U = "u", "u", RATIO, "Buckling parameter";
    X = "x", "x", RATIO, "Torsional index";
}

struct Design<'c> {
    calc: &'c Calc<'c>,
    is_2000: bool,
    section: Properties<'c>,
    steel: Steel<'c>,
    /// The depth of the web between fillets.
    d: Term<'c>,
    /// About the major and the minor axis.
    radii: [Term<'c>; 2],
    /// u and x, which an open section has.
    torsion_indices: Option<[Term<'c>; 2]>,
}

impl<'c> Design<'c> {
    /// Adds to the section's block, which is still open, and then records the material.
    fn new(calc: &'c Calc<'c>, member: &Member, section: Properties<'c>) -> Self {
        let is_2000 = member.code == Code::Bs2000;
        let Properties {
            area, i_y, i_z, w_pl_y, i_t, i_w, plates: Plates { h, t_w, h_w, corner, .. }, ..
        } = section;
        let d = match section.shape {
            Shape::Rhs { .. } => {
                calc.step(DEPTH, "", h - classification::corner_allowance(section.shape, is_2000) * t_w)
            }
            Shape::WeldedI { .. } => calc.step(DEPTH, "", h_w),
            Shape::Chs { .. } => h,
            _ => calc.step(DEPTH, "", h_w - 2.0 * corner),
        };
        let radii = [calc.step(R_X, "", (i_y / area).sqrt()), calc.step(R_Y, "", (i_z / area).sqrt())];
        let torsion_indices = (!section.shape.is_hollow()).then(|| {
            // A section that is stiffer sideways has no buckling parameter; 1 is the greatest that any has.
            let u = match i_z.value() < i_y.value() {
                true => (i_z * w_pl_y.pow(2) * (1.0 - i_z / i_y) / (area.pow(2) * i_w)).raised(0.25),
                false => calc.number(1.0),
            };
            [
                calc.step(U, if is_2000 { "Annex B" } else { "Appendix B" }, u),
                calc.step(
                    X,
                    if is_2000 { "Annex B" } else { "Appendix B" },
                    1.132 * (area * i_w / (i_z * i_t)).sqrt(),
                ),
            ]
        });
        Self { calc, is_2000, section, steel: Steel::new(calc, member, &section), d, radii, torsion_indices }
    }

    /// The clause of this edition: 1990, then 2000.
    fn clause(&self, clauses: [&'static str; 2]) -> &'static str {
        clauses[usize::from(self.is_2000)]
    }
}

pub fn check<'c>(calc: &'c Calc<'c>, member: &Member, section: &Section) -> Checked {
    let (properties, mass) = section.properties(calc, LETTERS);
    let design = &Design::new(calc, member, properties);
    if section.shape.is_cold_channel() {
        calc.begin(SCOPE);
        calc.conclude(Outcome::out_of_scope(
            "A cold-formed open section belongs to BS 5950-5, which is not covered. Use Eurocode 3.",
        ));
    }
    let mut marks = SectionMarks::default();
    let figure = match &member.kind {
        Kind::Beam(beam) => check_beam(design, beam, mass, &mut marks),
        Kind::Column(column) => column::check(design, column, mass, &mut marks),
        Kind::BasePlate(plate) => base_plate::check(design, member, plate),
    };
    Checked { basis: design.clause(["BS 5950-1:1990", "BS 5950-1:2000"]), mass: mass.value(), figure, marks }
}

fn check_beam<'c>(design: &Design<'c>, beam: &Beam, mass: Term<'c>, marks: &mut SectionMarks) -> Figure {
    let calc = design.calc;
    let analysed = Analysed::new(calc, beam, &design.section, mass, &|present| {
        combinations::combinations(calc, present)
    });
    let capacity = classification::classify(design, Stress::BENDING, Stress::BENDING, marks);
    let shear = shear::check_beam(design, &analysed);
    let bending = bending::check(design, &analysed, capacity, shear);
    let buckling = ltb::check_beam(design, &analysed, capacity);
    web::check(design, &analysed);
    if analysed.is_twisted() {
        calc.begin(torsion::TORSION);
        calc.conclude(Outcome::out_of_scope(
            "BS 5950-1 gives no rule for torsion. Check this beam to Eurocode 3.",
        ));
    }
    let inertia = capacity.map_or(design.section.i_y, |capacity| capacity.inertia);
    let rigidity = deflection::check(calc, &analysed, design.clause(["Table 5", "Table 8"]), &|_| {
        design.steel.e * inertia
    });
    Figure::Beam(analysed.figure(Resistances { bending, buckling, rigidity, twist: Vec::new() }))
}
