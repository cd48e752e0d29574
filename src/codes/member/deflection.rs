//! Deflection of each span and overhang, in each plane, against its limit.

use super::analysed::{Analysed, Place};
use super::forces::uniform_load;
use super::post_formula;
use super::torsion::Twisting;
use crate::analysis::{Combination, NEGLIGIBLE_MOMENT, Peak, Region};
use crate::calc::{Calc, Heading, Outcome, Symbol, Term, symbols};
use crate::job::Limit;
use crate::model::{Action, Applied, Axis, Ends, Load};
use std::cell::OnceCell;
use std::f64::consts::PI;

const VARIABLE: &Heading = &Heading {
    id: "deflection_variable",
    title: "Deflection under variable actions",
    reference: "Serviceability",
};
const TOTAL: &Heading =
    &Heading { id: "deflection_total", title: "Total deflection", reference: "Serviceability" };
const VARIABLE_UPRIGHT: &Heading =
    &Heading { title: "Sideways deflection under variable actions", ..*VARIABLE };
const TOTAL_UPRIGHT: &Heading = &Heading { title: "Total sideways deflection", ..*TOTAL };

const LOADED_EDGE: &Heading = &Heading {
    id: "deflection_edge",
    title: "Deflection under the offset load",
    reference: "Serviceability, with twist",
};

symbols! {
    TWIST = "phi", "φ", RAD, "Greatest twist under the same kind of load";
    OFFSET = "e", "e", MM, "Greatest offset of a load";
    DELTA_EDGE = "delta_edge", "δ_e", MM, "Deflection where that load sits";
    SPAN = "L", "L", MM, "Span";
    OVERHANG = "L", "L", MM, "Length from the support to the free end";
    LOAD = "w", "w", KN_PER_M, "Unfactored load", signed;
    COEFFICIENT = "K", "K", RATIO, "Deflection × EI per unit of peak moment and length squared, by exact integration";
    MOMENT = "M", "M", KNM, "Greatest unfactored moment";
    DELTA_VARIABLE = "delta", "δ_Q", MM, "Deflection under variable actions";
    LIMIT_VARIABLE = "limit", "Δ_Q", MM, "Limit";
    DELTA_TOTAL = "delta", "δ_G+Q", MM, "Total deflection";
    LIMIT_TOTAL = "limit", "Δ_G+Q", MM, "Limit";
}

/// EN 1993-1-1, 5.2.1(3): below this share of the critical force, second-order effects may be ignored.
const FIRST_ORDER_SHARE: f64 = 0.1;

/// The greatest forces under all the unfactored loads, for a stiffness that falls with stress.
#[derive(Clone, Copy)]
pub struct Service {
    pub moment: f64,
    pub force: f64,
}

/// EI about an axis. It may record steps of its own, and ask for the forces in service.
pub type Rigidity<'r, 'c> = &'r dyn Fn(Axis, &dyn Fn() -> Service) -> Term<'c>;

/// The greatest deflection of one span or overhang.
struct Sag<'l> {
    place: Place<'l>,
    axis: Axis,
    region: Region,
    /// Multiplied by EI.
    deflection: f64,
}

/// A twist, and the lever through which it adds to a deflection.
#[derive(Clone, Copy)]
struct Turn {
    angle: f64,
    offset: f64,
}

struct Check<'d, 'c> {
    calc: &'c Calc<'c>,
    analysed: &'d Analysed<'d>,
    clause: &'static str,
    rigidity: Rigidity<'d, 'c>,
    service: [OnceCell<Service>; 2],
    compression: OnceCell<f64>,
}

/// Gives the rigidity about each axis that the member bends about, for drawing.
#[inline(never)]
pub fn check<'c>(
    calc: &'c Calc<'c>,
    analysed: &Analysed,
    clause: &'static str,
    rigidity: Rigidity<'_, 'c>,
) -> [f64; 2] {
    let (member, combinations) = (&analysed.member, &analysed.combinations);
    let check =
        Check { calc, analysed, clause, rigidity, service: Default::default(), compression: OnceCell::new() };
    // Only a braced column whose moments are all at its ends, and already factored, has nothing to say of deflection.
    let sways =
        analysed.structure.ends.is_some_and(|ends| ends.iter().any(|each| each.top_is_free_to_move()));
    let deflects = |load: &Applied| {
        let is_pushed = load.bending.iter().flatten().any(|each| !matches!(each, Load::Couple { .. }));
        is_pushed || load.bends() && (sways || load.source.action != Action::Design)
    };
    if !member.is_upright || analysed.loading.loads.iter().any(deflects) {
        const NO_LOAD: &str = "No unfactored load of this kind bends the member.";
        let limits = member.deflection_limits;
        calc.begin(if member.is_upright { VARIABLE_UPRIGHT } else { VARIABLE });
        let variable = |sag: &Sag| {
            check.verify(
                sag,
                [DELTA_VARIABLE, LIMIT_VARIABLE],
                limits.variable,
                Some(limits.cantilever),
                None,
            )
        };
        calc.conclude_worst(check.sags(&combinations.variable), variable, NO_LOAD);

        calc.begin(if member.is_upright { TOTAL_UPRIGHT } else { TOTAL });
        if let Some(limit) = limits.total {
            let total = |sag: &Sag| check.verify(sag, [DELTA_TOTAL, LIMIT_TOTAL], limit, None, None);
            calc.conclude_worst(check.sags(&combinations.total), total, NO_LOAD);
        } else {
            calc.is_recording().then(|| check.show_total());
            calc.conclude(Outcome::not_required("No limit is set."));
        }
        check.check_loaded_edge();
    }
    let is_drawn = |axis| calc.is_recording() && analysed.loading.plane(axis).is_some();
    Axis::BOTH
        .map(|axis| if is_drawn(axis) { calc.quietly(|| check.rigidity(axis).value()) } else { f64::NAN })
}

impl<'d, 'c> Check<'d, 'c> {
    fn rigidity(&self, axis: Axis) -> Term<'c> {
        let service = || {
            let cases = || self.analysed.loading.cases(&self.analysed.combinations.total);
            let moments = cases().map(|case| case.moment(axis).overall().magnitude());
            let forces = cases().filter_map(|case| case.axial()).map(|axial| axial.overall().magnitude());
            Service { moment: moments.fold(0.0, f64::max), force: forces.fold(0.0, f64::max) }
        };
        (self.rigidity)(axis, &|| *self.service[axis as usize].get_or_init(service))
    }

    #[inline(never)]
    fn sags(&self, combinations: &'d [Combination]) -> Vec<Sag<'d>> {
        let (loading, mut sags) = (&self.analysed.loading, Vec::new());
        for (axis, layout) in Axis::BOTH.into_iter().filter_map(|axis| Some((axis, loading.plane(axis)?))) {
            let mut worst: Vec<Option<Sag>> = layout.regions.iter().map(|_| None).collect();
            loading.for_each_region(combinations, axis, &mut |index, case| {
                let region = layout.regions[index];
                let known = worst[index].as_ref().map_or(-1.0, |worst| worst.deflection.abs() * (1.0 + 1e-9));
                let peak =
                    case.bent_shape(axis).and_then(|curve| curve.peak_above(known, region.from, region.to));
                if let Some(Peak { at, value }) = peak {
                    let place = self.analysed.place(at, case.as_patterned());
                    worst[index] = Some(Sag { place, axis, region, deflection: value });
                }
            });
            sags.extend(worst.into_iter().flatten());
        }
        sags
    }

    /// What a shelf or a flat leg carries drops by the twist as well.
    #[inline(never)]
    fn check_loaded_edge(&self) {
        let Self { calc, analysed, .. } = *self;
        let offset = analysed.member.off_centre.iter().map(|load| load.offset.abs()).fold(0.0, f64::max);
        if offset == 0.0 || !analysed.member.has_ledge || !analysed.is_twisted() {
            return;
        }
        calc.begin(LOADED_EDGE);
        let (limits, combinations) = (analysed.member.deflection_limits, &analysed.combinations);
        let mut sags = Vec::new();
        for (combinations, limit) in [(&combinations.variable, None), (&combinations.total, limits.total)]
            .into_iter()
            .take(1 + usize::from(limits.total.is_some()))
        {
            let turn = Turn { angle: Twisting::greatest(analysed, combinations), offset };
            let vertical = self.sags(combinations).into_iter().filter(|sag| sag.axis == Axis::Major);
            sags.extend(vertical.map(|sag| (sag, turn, limit)));
        }
        let verify = |(sag, turn, total): &(Sag, Turn, Option<Limit>)| match *total {
            Some(limit) => self.verify(sag, [DELTA_TOTAL, LIMIT_TOTAL], limit, None, Some(*turn)),
            None => self.verify(
                sag,
                [DELTA_VARIABLE, LIMIT_VARIABLE],
                limits.variable,
                Some(limits.cantilever),
                Some(*turn),
            ),
        };
        calc.conclude_worst(
            sags,
            verify,
            "No limit is set on the total deflection, and there is no variable load.",
        );
    }

    #[inline(never)]
    fn show_total(&self) {
        let size = |sag: &Sag| sag.deflection.abs() / self.calc.quietly(|| self.rigidity(sag.axis).value());
        let sags = self.sags(&self.analysed.combinations.total);
        if let Some(sag) =
            sags.iter().reduce(|most, next| if size(next) > size(most) * (1.0 + 1e-9) { next } else { most })
        {
            self.deflection(sag, DELTA_TOTAL);
        }
    }

    /// Records the working, and gives the deflection and the length that it is over.
    #[inline(never)]
    fn deflection(&self, sag: &Sag, symbol: &'static Symbol) -> (Term<'c>, Term<'c>) {
        let Self { calc, analysed, .. } = *self;
        let remark = match (analysed.member.is_upright, sag.axis) {
            (true, Axis::Major) => " The bending is about the major axis.",
            (true, Axis::Minor) => " The bending is about the minor axis.",
            (false, Axis::Minor) => " The movement is sideways.",
            (false, Axis::Major) if sag.deflection < 0.0 => " The movement is upward.",
            (false, Axis::Major) => "",
        };
        calc.note(format_args!("{}{remark}", sag.place));
        let length =
            calc.reading(if sag.region.is_overhang() { OVERHANG } else { SPAN }, sag.region.length());
        let (rigidity, moments) = (self.rigidity(sag.axis), sag.place.case.moment(sag.axis));
        let peak = moments.overall().magnitude();
        let is_one_piece = analysed.member.is_upright && moments.nodes().len() == 2;
        let uniform =
            || (sag.axis == Axis::Major).then(|| uniform_load(calc, analysed, &sag.place.case, LOAD))?;
        let formula = if sag.axis == Axis::Major && analysed.structure.has_spring() {
            calc.note("It includes the movement of the springs.");
            calc.number(sag.deflection.abs() / rigidity.value())
        } else if peak < NEGLIGIBLE_MOMENT {
            calc.number(0.0)
        } else if is_one_piece {
            post_formula::deflection(calc, &moments, sag.region.is_overhang(), sag.place.at, length, rigidity)
        } else if let Some(load) = uniform() {
            5.0 * load * length.pow(4) / (384.0 * rigidity)
        } else {
            let coefficient = sag.deflection.abs() / (peak * sag.region.length().powi(2));
            let moment = calc.reading(MOMENT, peak);
            calc.reading(COEFFICIENT, coefficient) * moment * length.pow(2) / rigidity
        };
        (calc.step(symbol, "", formula), length)
    }

    fn verify(
        &self,
        sag: &Sag,
        [delta, symbol]: [&'static Symbol; 2],
        limit: Limit,
        cantilever: Option<Limit>,
        turn: Option<Turn>,
    ) -> Outcome {
        let (calc, (delta, length)) = (self.calc, self.deflection(sag, delta));
        let delta = turn.map_or(delta, |Turn { angle, offset }| {
            calc.step(DELTA_EDGE, "", delta + calc.reading(TWIST, angle) * calc.reading(OFFSET, offset))
        });
        let on = |length: Term<'c>, limit| match limit {
            Limit::Divisor(divisor) => length / divisor,
            Limit::Length(most) => calc.number(most),
        };
        // A beam's overhang is half of a span twice as long. A column's limit is on its own height.
        let ends = self.analysed.structure.ends.map(|ends| ends[sag.axis as usize]);
        let usual = on(if sag.region.is_overhang() && ends.is_none() { 2.0 * length } else { length }, limit);
        let own = cantilever
            .filter(|_| sag.region.is_overhang() && ends != Some(Ends::Sway))
            .map(|limit| on(length, limit));
        let stricter = own.filter(|own| own.value() < usual.value() * (1.0 - 1e-12));
        if stricter.is_some() {
            calc.note("The limit for a cantilever is the stricter.");
        }
        let limit = calc.step(symbol, self.clause, stricter.unwrap_or(usual));
        let share = self.share_of_critical(sag.axis);
        if share > FIRST_ORDER_SHARE && delta.value() > (1.0 - share) * limit.value() {
            calc.withhold_pass(
                "Compression magnifies this first-order deflection by 1/(1 − N/N_cr), which takes it past the limit. \
                 Choose a stiffer section, or find it by a second-order analysis.",
            );
        }
        calc.verify(delta, limit, "")
    }

    /// The greatest compression in service, over the Euler load in one plane.
    fn share_of_critical(&self, axis: Axis) -> f64 {
        let Analysed { lengths, .. } = self.analysed;
        if !self.analysed.loading.has_thrust() || axis == Axis::Minor && lengths.is_held {
            return 0.0;
        }
        let greatest = || {
            let cases = self.analysed.loading.cases(&self.analysed.combinations.total);
            cases.filter_map(|case| case.axial()).map(|axial| axial.overall().max.value).fold(0.0, f64::max)
        };
        let rigidity = [self.analysed.rigidities.major, self.analysed.rigidities.lateral][axis as usize];
        self.compression.get_or_init(greatest) * (lengths.flexural[axis as usize].value / PI).powi(2)
            / rigidity
    }
}
