//! Flats that stand out from a member and carry load: a flange, a shelf plate, a wide flange plate, an angle's flat leg.

use super::analysed::Analysed;
use crate::analysis::Combination;
use crate::calc::unit::M;
use crate::calc::{Calc, Heading, Measure, Outcome, Symbol, Term, symbols};
use crate::codes::lower::OffCentre;
use crate::model::Load;
use crate::section::{Face, Flat, Properties, Role, Stack};

const SHELF: &Heading = &Heading { id: "shelf", title: "Shelf plate", reference: "Elastic cantilever" };
const OUTSTAND: &Heading = &Heading { title: "Flange under the loads on its edge", ..*SHELF };
const FLAT_LEG: &Heading = &Heading { title: "Flat leg under the loads on it", ..*SHELF };
const DISTORTION: &Heading = &Heading {
    id: "shelf_web",
    title: "Distortion under an offset load",
    reference: "Plastic bending of its walls",
};

symbols! {
    THICKNESS = "t", "t_p", MM, "Thickness of the flat";
    WALL = "t", "t_min", MM, "Thickness that carries the moment";
    STRENGTH = "f_d", "f_d", MPA, "Design strength";
    ALONG = "n", "U_M", RATIO, "Utilisation of the section along the beam";
    LEFT = "f_across", "f_d,r", MPA, "Strength that this leaves for bending across it";
    LOAD = "w", "w", KN_PER_M, "Design load on it, with any point load spread at 45°";
    ARM = "a", "a", MM, "Its distance from the root";
    OFFSET = "e", "e", MM, "Its lever";
    STRESS = "sigma", "σ", MPA, "Bending stress at the root";
    WALL_MOMENT = "m_Ed", "m_Ed", KNM_PER_M, "Moment on each unit length";
    WALL_RESISTANCE = "m_Rd", "m_Rd", KNM_PER_M, "Plastic moment of each unit length";
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Shelf,
    FlatLeg,
    Flange(Face),
    Plate(Face),
}

/// One side of a flat. Distances are from the shear centre.
#[derive(Clone, Copy)]
struct Ledge {
    part: Part,
    thickness: f64,
    root: f64,
    reach: f64,
    /// The sign of the offsets that are on it.
    side: f64,
    /// How far the steel of the section's other face reaches.
    other_reach: f64,
}

impl Ledge {
    fn all(section: &Properties, shelf: Option<Flat>) -> Vec<Self> {
        let (shape, stack) = (section.shape, Stack::new(section.shape, Face::Top));
        let [b, t_w, t_f, corner] =
            [section.plates.b, section.plates.t_w, section.plates.t_f, section.plates.corner]
                .map(Term::value);
        let flat = |role| match stack.layer(role) {
            None if shape.is_i_section() && matches!(role, Role::Flange(_)) => Some(Flat { b, t: t_f }),
            layer => layer.map(|layer| Flat { b: layer.width, t: layer.depth }),
        };
        let reach = |face| {
            [Role::Flange(face), Role::Plate(face)].map(|role| flat(role).map_or(0.0, |flat| flat.b / 2.0))
        };
        let ledge =
            |part, thickness, root, reach| Self { part, thickness, root, reach, side: 1.0, other_reach: 0.0 };
        let mut ledges = Vec::new();
        for face in Face::BOTH {
            let parts = [
                (Part::Flange(face), Role::Flange(face), t_w / 2.0 + 0.8 * corner),
                (Part::Plate(face), Role::Plate(face), b / 2.0),
            ];
            let [flange, plate] = reach(face.other());
            for (part, role, root) in parts {
                let Some(flat) = flat(role) else { continue };
                let own = Self { other_reach: flange.max(plate), ..ledge(part, flat.t, root, flat.b / 2.0) };
                ledges.extend([own, Self { side: -1.0, ..own }]);
            }
        }
        let edge = shape.bottom_width() / 2.0;
        ledges.extend(shelf.map(|shelf| ledge(Part::Shelf, shelf.t, edge, shelf.b)));
        ledges.extend(shape.is_angle().then(|| ledge(Part::FlatLeg, t_w, 0.0, b)));
        ledges
    }

    fn face(&self) -> Option<Face> {
        if let Part::Flange(face) | Part::Plate(face) = self.part { Some(face) } else { None }
    }

    /// On either side. A point load on a flange is taken to come through a connection.
    fn carries(&self, load: &OffCentre) -> bool {
        let Some(face) = self.face() else { return load.offset > self.root };
        let distance = load.offset.abs();
        let is_on_other =
            distance <= self.other_reach && load.height.is_some_and(|height| height.level() == -face.sign());
        let is_connected = self.part == Part::Flange(face) && load.is_point();
        self.root < distance && distance <= self.reach && !is_on_other && !is_connected
    }
}

/// The load on a ledge at one place, in one combination, per unit length.
struct Weight<'a> {
    ledge: Ledge,
    at: f64,
    combination: &'a Combination,
    load: f64,
    about_root: f64,
    /// With that from the other side of the same plate.
    about_web: f64,
}

/// A point load spreads at 45° towards the root, as far as the beam goes.
fn spread(load: Load, bearing: f64, arm: f64, length: f64) -> Load {
    let Load::Point { at, force, level } = load else { return load };
    let [from, to] = [(at - bearing / 2.0 - arm).max(0.0), (at + bearing / 2.0 + arm).min(length)];
    Load::Line { from, to, intensity: [force / (to - from); 2], level }
}

fn weights<'a>(analysed: &'a Analysed, ledge: Ledge) -> Vec<Weight<'a>> {
    let (sources, mut lines) = (&analysed.loading.sources, Vec::new());
    for each in analysed.member.off_centre.iter().filter(|each| ledge.carries(each)) {
        let offset = ledge.side * each.offset;
        for (source, load) in &each.loads {
            let line = spread(*load, each.bearing, offset.abs() - ledge.root, analysed.structure.length);
            lines.extend(sources.iter().position(|own| own == source).map(|source| (source, offset, line)));
        }
    }
    let mut weights = Vec::new();
    for at in lines.iter().flat_map(|(.., line)| line.extent()) {
        // Loads that only meet end to end do not add, so each side of the place is taken on its own.
        for beside in [at - 1e-3, at + 1e-3] {
            let mut by_source = [(); 3].map(|()| vec![0.0; sources.len()]);
            for (source, offset, line) in &lines {
                let here =
                    line.between(beside - 1e-4, beside + 1e-4).map_or(0.0, |part| part.resultant() / 2e-4);
                if *offset > 0.0 {
                    by_source[0][*source] += here.abs();
                    by_source[1][*source] += here.abs() * (offset - ledge.root);
                }
                by_source[2][*source] += if ledge.face().is_some() { here } else { here.abs() } * offset;
            }
            weights.extend(analysed.combinations.ultimate.iter().map(|combination| {
                let [load, about_root, about_web] =
                    by_source.each_ref().map(|effects| combination.apply(effects));
                Weight { ledge, at, combination, load, about_root, about_web: about_web.abs() }
            }));
        }
    }
    weights.retain(|weight| weight.load > 0.0);
    weights
}

/// The greatest force, per unit length, that loads on the edge of one flange plate put across a weld.
pub fn hanging(analysed: &Analysed, section: &Properties, face: Face) -> f64 {
    let flange = section.plates.b.value();
    let ledges = Ledge::all(section, None).into_iter().filter(|each| each.part == Part::Plate(face));
    let forces = ledges.flat_map(|ledge| weights(analysed, ledge));
    forces.map(|weight| weight.load + weight.about_root / flange).fold(0.0, f64::max)
}

/// `nominal` gives the design strength of the member's steel at a thickness, and `design` is that in use.
pub fn check<'c>(
    calc: &'c Calc,
    analysed: &Analysed,
    section: &Properties<'c>,
    shelf: Option<Flat>,
    design: f64,
    nominal: &dyn Fn(f64) -> f64,
) {
    if !analysed.member.off_centre.is_empty() || shelf.is_some() {
        check_loaded(calc, analysed, section, shelf, design, nominal);
    }
}

#[inline(never)]
fn check_loaded<'c>(
    calc: &'c Calc,
    analysed: &Analysed,
    section: &Properties<'c>,
    shelf: Option<Flat>,
    design: f64,
    nominal: &dyn Fn(f64) -> f64,
) {
    let (shape, loads) = (section.shape, &analysed.member.off_centre);
    let strength = |thickness| nominal(thickness) * (design / nominal(section.thickest())).min(1.0);
    let ledges = Ledge::all(section, shelf);
    let weights: Vec<Weight> = ledges.iter().flat_map(|ledge| weights(analysed, *ledge)).collect();
    let reaches = |load: &OffCentre, ledge: &Ledge| {
        ledge.side * load.offset <= ledge.reach && ledge.side * load.offset > 0.0
    };
    let is_beyond = |load: &&OffCentre| !ledges.iter().any(|ledge| reaches(load, ledge));
    // What stands out to carry a load must reach it. Any other section is taken to have a bracket.
    let stands_out = |load: &OffCentre| {
        ledges.iter().any(|ledge| {
            !matches!(ledge.part, Part::Flange(_))
                && ledge.reach > ledge.root
                && ledge.side * load.offset > 0.0
        })
    };
    let is_missed = loads.iter().filter(is_beyond).any(stands_out);
    if !is_missed && loads.iter().any(|load| is_beyond(&load)) {
        calc.assume("A load whose offset is beyond the section comes through a bracket or a plate, which is not checked.");
    }
    let is_on_flange = |load: &OffCentre| {
        ledges.iter().any(|ledge| {
            matches!(ledge.part, Part::Flange(_)) && reaches(load, ledge) && ledge.root < load.offset.abs()
        })
    };
    if loads.iter().any(|load| load.is_point() && is_on_flange(load)) {
        calc.assume("A point load whose offset lies on a flange comes through a stiffener or a connection. The flange's own bending under it is not checked.");
    }
    if weights.is_empty() && shelf.is_none() && !is_missed {
        return;
    }
    calc.begin(if shelf.is_some() {
        SHELF
    } else if shape.is_angle() {
        FLAT_LEG
    } else {
        OUTSTAND
    });
    if shelf.is_some() {
        calc.assume("The shelf plate runs under the whole bottom flange, is of the beam's grade, and is welded along both edges of that flange. It adds weight, but no strength or stiffness. Those welds are not checked.");
        if weights.iter().all(|weight| weight.ledge.part != Part::Shelf) {
            return calc.conclude(Outcome::out_of_scope(
                "No load lies on the shelf. Give the outer leaf an offset: the distance from the web to its middle.",
            ));
        }
    }
    if is_missed {
        const MISSED: &str =
            "A load's offset is beyond the edge of the steel. Widen that, or correct the offset.";
        if weights.is_empty() {
            return calc.conclude(Outcome::out_of_scope(MISSED));
        }
        calc.withhold_pass(MISSED);
    }
    let along = calc.greatest_utilisation(&["bending", "cross_section"]).filter(|share| *share < 1.0);
    let as_cantilever = |weight: &&Weight| {
        let (moment, thickness) = (weight.record(calc, ARM, weight.about_root), weight.ledge.thickness);
        let stress = calc.step(STRESS, "", 6.0 * moment / calc.step(THICKNESS, "", thickness).pow(2));
        let whole = calc.step(STRENGTH, "", strength(thickness));
        // A flange plate also carries the beam's moment. Its plastic moment across falls by 1 − n².
        let left = along.filter(|_| matches!(weight.ledge.part, Part::Plate(_))).map(|share| {
            calc.step(LEFT, "", (1.5 * (1.0 - calc.reading(ALONG, share).pow(2))).min(1.0) * whole)
        });
        calc.verify(stress, left.unwrap_or(whole), "")
    };
    calc.conclude_worst(&weights, as_cantilever, "");
    if !shape.is_angle() {
        check_distortion(calc, section, &weights, strength(section.thickest()));
    }
}

impl Weight<'_> {
    /// Gives the formula for a moment of this load.
    fn record<'c>(&self, calc: &'c Calc, arm: &'static Symbol, moment: f64) -> Term<'c> {
        calc.note(format_args!("Governs at {}, under {}.", Measure::new(self.at, M), self.combination));
        calc.step(LOAD, "", self.load) * calc.step(arm, "", moment / self.load)
    }
}

fn check_distortion<'c>(calc: &'c Calc, section: &Properties<'c>, weights: &[Weight], strength: f64) {
    calc.begin(DISTORTION);
    calc.withhold_failure("The section's walls alone cannot carry the moment of the offset load, so it may distort. Choose thicker ones, or design gussets.");
    let [web, flange] = [section.plates.t_w, section.plates.t_f].map(Term::value);
    let verify = |&(weight, is_flange): &(&Weight, bool)| {
        let (moment, thickness) = if is_flange {
            calc.note("The flange carries the load from its edge to the web.");
            (weight.record(calc, OFFSET, weight.load * weight.ledge.root), flange)
        } else if section.shape.is_hollow() {
            calc.note("The tube racks as a frame, with an eighth of the plate's moment at each corner.");
            (weight.record(calc, OFFSET, weight.about_web) / 8.0, web)
        } else {
            calc.note("The moment reaches the rest of the section by bending the flange and the web. Each is taken to carry all of it.");
            (weight.record(calc, OFFSET, weight.about_web), web.min(flange))
        };
        let moment = calc.step(WALL_MOMENT, "", moment);
        let plastic = calc.step(WALL, "", thickness).pow(2) / 4.0 * calc.step(STRENGTH, "", strength);
        calc.verify(moment, calc.step(WALL_RESISTANCE, "", plastic), "")
    };
    let parts = weights.iter().flat_map(|weight| [(weight, false), (weight, true)]);
    calc.conclude_worst(
        parts.filter(|(weight, is_flange)| !is_flange || matches!(weight.ledge.part, Part::Plate(_))),
        verify,
        "",
    );
}
