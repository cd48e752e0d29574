//! What base plates share under every code: their force and the effective area.

use super::member::Analysed;
use super::strengths::NO_STRENGTH;
use crate::analysis::{Forces, NEGLIGIBLE_FORCE};
use crate::calc::unit::MM;
use crate::calc::{Calc, Outcome, Status, Term, symbols};
use crate::job::BasePlate;
use crate::section::{Plates, Properties, Shape};

symbols! {
    pub(super) PLATE_LENGTH = "L_p", "L_p", MM, "Length of the plate";
    pub(super) PLATE_WIDTH = "B_p", "B_p", MM, "Width of the plate";
    pub(super) THICKNESS = "t_p", "t_p", MM, "Thickness of the plate";
    pub(super) A_REQ = "A_req", "A_req", MM2, "Bearing area needed";
    A_PLATE = "A_p", "A_p", MM2, "Area that the plate can offer";
    PERIMETER = "perimeter", "P", MM, "Perimeter of the column";
    PROJECTION = "c", "c", MM, "Projection all round the column that gives this area";
    A_EFF = "A_eff", "A_eff", MM2, "Effective area, allowing for overlap and the plate's edges";
}

pub const STOCK_THICKNESSES: [f64; 15] =
    [10.0, 12.0, 15.0, 20.0, 25.0, 30.0, 35.0, 40.0, 45.0, 50.0, 60.0, 70.0, 80.0, 90.0, 100.0];

pub struct Base<'m, 'c> {
    calc: &'c Calc<'c>,
    pub plate: &'m BasePlate,
    section: Properties<'c>,
    /// The case with the greatest compression.
    pub forces: &'m Forces<'m>,
    /// Why a pass cannot be given, if the base carries more than concentric compression.
    beyond_scope: Option<&'static str>,
}

impl<'m, 'c> Base<'m, 'c> {
    pub fn new(
        calc: &'c Calc<'c>,
        plate: &'m BasePlate,
        section: Properties<'c>,
        analysed: &'m Analysed,
    ) -> Self {
        let columns = || plate.loads.iter().filter_map(|load| load.origin.transfer.column_shape);
        let beyond_scope = if columns().next().is_some() && columns().all(|shape| shape != section.shape) {
            Some(
                "The section on this plate is not that of the column it takes its load from. Make the two the same.",
            )
        } else if analysed.cases.iter().any(Forces::has_moment)
            || plate
                .loads
                .iter()
                .any(|load| load.origin.transfer.leaves_moment || load.origin.transfer.needs_fixity)
        {
            Some(
                "The base has a moment or is relied on for fixity, and only pinned bases in compression are covered.",
            )
        } else if analysed.cases.iter().any(|case| case.tension != 0.0)
            || analysed.least_base_force() < -NEGLIGIBLE_FORCE
        {
            Some("A combination lifts the base, and holding-down bolts are not covered.")
        } else {
            section
                .shape
                .is_channel()
                .then_some("A channel does not load its plate evenly, which is not covered.")
        };
        if plate.loads.iter().any(|load| load.origin.transfer.leaves_shear) {
            calc.warn("The column's moments also shear the base. That shear is not checked.");
        }
        if plate.thickness < STOCK_THICKNESSES[0] {
            calc.warn("A plate under 10 mm thick is seldom robust enough to weld and erect.");
        }
        calc.assume("The column stands in the middle of the plate and bears on it fully. The grout is at least as strong as the concrete.");
        calc.assume("Welds, holding-down bolts, shear transfer and the foundation itself are not checked.");
        Self { calc, plate, section, forces: analysed.greatest(|case| case.compression), beyond_scope }
    }

    /// Records the plate's length and width.
    pub fn plan(&self) -> [Term<'c>; 2] {
        [
            self.calc.reading(PLATE_LENGTH, self.plate.plan[0]),
            self.calc.reading(PLATE_WIDTH, self.plate.plan[1]),
        ]
    }

    /// A failure in compression stands. Anything better is withheld if the base carries more than that.
    pub fn conclude(&self, outcome: Outcome) {
        self.calc.conclude(match self.beyond_scope {
            Some(reason) => Outcome::out_of_scope(reason).unless_failed(outcome),
            None => outcome,
        });
    }

    /// Concludes the bending check. A plate thicker than its grade's table has no strength.
    pub fn check_thickness(&self, strength: Term<'c>, needed: impl FnOnce() -> Term<'c>) {
        self.conclude(if strength.value().is_nan() {
            NO_STRENGTH
        } else {
            self.calc.verify(needed(), self.calc.reading(THICKNESS, self.plate.thickness), "")
        });
    }

    pub fn check_whole_area(&self, needed: Term<'c>, [length, width]: [Term<'c>; 2]) {
        self.conclude(self.calc.verify(needed, self.calc.step(A_PLATE, "", length * width), ""));
    }

    /// Concludes the bearing check by the effective area. Gives the projection, if the plate is large enough.
    pub fn check_effective_area(&self, needed: Term<'c>, clause: &'static str) -> Option<Term<'c>> {
        let (calc, plan) = (self.calc, self.plan());
        let offered = match self.section.shape {
            Shape::Chs { .. } => calc.pi() * plan[0].min(plan[1]).pow(2) / 4.0,
            _ => plan[0] * plan[1],
        };
        let outcome = calc.verify(needed, calc.step(A_PLATE, "", offered), "");
        let projection = (outcome.status() == Status::Pass).then(|| self.projection(needed, plan, clause));
        self.conclude(outcome);
        projection
    }

    fn projection(&self, needed: Term<'c>, plan: [Term<'c>; 2], clause: &'static str) -> Term<'c> {
        let calc = self.calc;
        let (mut low, mut high) = (0.0, self.plate.plan[0].max(self.plate.plan[1]));
        for _ in 0..50 {
            let middle = (low + high) / 2.0;
            *(if calc.quietly(|| self.effective_area(calc.number(middle), plan).value()) < needed.value() {
                &mut low
            } else {
                &mut high
            }) = middle;
        }
        // For an I section clear of overlap and edges, the usual quadratic is the same but for the root fillets.
        if self.section.shape.is_i_section() && calc.quietly(|| self.by_perimeter(needed).value()) >= high {
            return calc.step(PROJECTION, clause, self.by_perimeter(needed));
        }
        let projection = calc.step(PROJECTION, clause, if high < 1e-6 { 0.0 } else { high });
        calc.reading(A_EFF, self.effective_area(projection, plan));
        projection
    }

    fn by_perimeter(&self, needed: Term<'c>) -> Term<'c> {
        let (calc, Plates { h, b, t_w, corner, .. }) = (self.calc, self.section.plates);
        let square = 4.0 * b + 2.0 * h - 2.0 * t_w;
        let perimeter = calc.step(
            PERIMETER,
            "",
            if self.section.shape.is_welded() { square } else { square - (8.0 - 2.0 * calc.pi()) * corner },
        );
        ((perimeter.pow(2) + 16.0 * (needed - self.section.area)).sqrt() - perimeter) / 8.0
    }

    fn effective_area(&self, c: Term<'c>, [length, width]: [Term<'c>; 2]) -> Term<'c> {
        let (calc, Plates { h, b, t_w, h_w, .. }) = (self.calc, self.section.plates);
        let gap = |between: Term<'c>| (between - 2.0 * c).max(calc.constant(0.0, MM));
        let (outer_length, outer_width) = ((h + 2.0 * c).min(length), (b + 2.0 * c).min(width));
        match self.section.shape {
            Shape::Chs { .. } => calc.pi() * (outer_length.min(width).pow(2) - gap(h_w).pow(2)) / 4.0,
            Shape::Rhs { .. } => outer_length * outer_width - gap(h_w) * gap(b - 2.0 * t_w),
            _ => outer_length * outer_width - gap(h_w) * gap(outer_width - t_w),
        }
    }
}

pub const TOO_SMALL: &str = "The plate is too small to bear, so no thickness would do.";
