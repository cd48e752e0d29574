//! A column's load build-up. It is analysed lying on flange B, with its base at the left.

use super::lowered::{Contact, Lowered, Lowering, bending, on_held_flange};
use super::sizes::{self, FORCE, LINE, LOADS, MOMENT};
use crate::calc::unit::{M, MM, N_PER_KG};
use crate::calc::{Calc, Measure, Term, symbols};
use crate::job::{Column, ColumnLoad, ColumnLoadKind, Face, Offset};
use crate::model::{Action, Applied, Axis, Ends, Height, Load, Source, Structure, Thrust};
use crate::section::Properties;

symbols! {
    SELF_WEIGHT = "G_sw", "G_sw", KN, "Self-weight, a permanent action";
        OFFSET = "e", "e", MM, "Offset from the shear centre", signed;
    SPACING = "s", "s", MM, "Between the centres of the twin beams";
    E_MAJOR =  "e_major", "e_major", MM, "Eccentricity, for bending about the major axis", signed;
    E_MINOR = "e_minor", "e_minor", MM, "Eccentricity, for bending about the minor axis", signed;
}

#[inline(never)]
pub fn column(lowering: &Lowering, column: &Column) -> Lowered {
    let Lowering { calc, mass, category, .. } = *lowering;
    calc.begin(LOADS);
    let (structure, mut loads, mut contacts) = (lowering.placed(column.structure()), Vec::new(), Vec::new());
    if column.self_weight {
        let weight = mass * calc.constant(9.81, N_PER_KG) * calc.constant(column.length, MM);
        let thrust =
            Thrust { from: 0.0, to: column.length, force: calc.step(SELF_WEIGHT, "", weight).value() };
        loads.push(Applied { thrust: Some(thrust), ..Applied::nothing(0, Source::plain(Action::Permanent)) });
    }
    for (number, load) in (1..).zip(&column.loads) {
        if calc.is_explaining() {
            calc.subheading(describe(number, load));
        }
        let symbols = match load.kind {
            ColumnLoadKind::EndMoment { .. } => MOMENT,
            ColumnLoadKind::Lateral { .. } => LINE,
            _ => FORCE,
        };
        let sizes = sizes::record(calc, number, symbols, load.sizes, &load.origin, category);
        if let Some(axis) = load.kind.lateral_axis() {
            let sized: Vec<_> =
                sizes.into_iter().map(|(source, size)| (source, across(column, load, axis, size))).collect();
            let lever = lever(lowering, &structure, number, load, axis);
            for (source, whole) in &sized {
                let parts = at_height(&structure, load, axis, *whole).into_iter();
                loads.extend(parts.map(|part| bending(number, source.clone(), axis, part, lever)));
            }
            if axis == Axis::Major && !load.stiffened {
                contacts.push(Contact { bearing: load.bearing, flange: load.flange(), loads: sized });
            }
            continue;
        }
        loads.extend(from_uneven_twins(calc, number, load, column.length));
        let eccentricities = eccentricities(calc, Some(&lowering.section), number, load.kind);
        for (source, size) in sizes {
            let mut applied = Applied::nothing(number, source);
            apply(lowering, column, load, eccentricities, size, &mut applied);
            loads.push(applied);
        }
    }

    let is_at_base =
        |axis| column.loads.iter().any(|load| load.kind == ColumnLoadKind::EndMoment { axis, at_top: false });
    let has_moment = column.loads.iter().any(|load| matches!(load.kind, ColumnLoadKind::EndMoment { .. }));
    Lowered {
        structure,
        loads,
        contacts,
        off_centre: Vec::new(),
        is_upright: true,
        has_ledge: false,
        has_root_free_to_warp: false,
        ltb_method: column.ltb_method,
        deflection_limits: column.deflection_limits,
        frequency: None,
        is_simple: column.is_simple,
        gives_base_moment: Axis::BOTH.map(is_at_base),
        casing: column.casing,
        hole_area: column.hole_area,
        loaded_flange_restrained: true,
        unlinked_moment: sizes::unlinked_moment(
            calc,
            column.loads.iter().map(|load| &load.origin),
            has_moment,
        ),
    }
}

/// The moment from twin beams that carry different loads. It acts across their span, or else about the minor axis.
fn from_uneven_twins(calc: &Calc, number: usize, load: &ColumnLoad, top: f64) -> Vec<Applied> {
    /// In millimetres: the leaves of a wall with a 100 mm cavity.
    const USUAL_SPACING: f64 = 200.0;
    let transfer = &load.origin.transfer;
    let Some(footprint) = transfer.footprint.filter(|_| transfer.unevenness().next().is_some()) else {
        return Vec::new();
    };
    let axis = match load.kind {
        ColumnLoadKind::Reaction { face: Face { axis: Axis::Minor, .. }, .. } => Axis::Major,
        _ => Axis::Minor,
    };
    calc.note(format_args!(
        "The twin beams carry different loads, which bends the column about its {} axis.",
        axis.word()
    ));
    let spacing = calc.step(SPACING.numbered(number), "", USUAL_SPACING.max(footprint.width / 2.0)).value();
    calc.assume(format_args!(
"The twin beams of load {number} lie {} apart, to each side of the column's centre. Pin their spacing if it is other than that.",
Measure::new(spacing, MM)
));
    let couple = |(source, uneven): (&Source, f64)| {
        let mut applied = Applied::nothing(number, source.clone());
        applied.bending[axis as usize]
            .push(Load::Couple { at: load.at.unwrap_or(top), moment: -uneven * spacing / 2.0 });
        applied
    };
    transfer.unevenness().map(couple).collect()
}

fn apply(
    lowering: &Lowering,
    column: &Column,
    load: &ColumnLoad,
    eccentricities: [f64; 2],
    size: f64,
    applied: &mut Applied,
) {
    let (top, at) = (column.length, load.at.unwrap_or(column.length));
    match load.kind {
        ColumnLoadKind::Axial { .. } | ColumnLoadKind::Reaction { .. } => {
            applied.thrust = Some(Thrust { from: at, to: at, force: size });
            applied.bending =
                eccentricities.map(|distance| vec![Load::Couple { at, moment: -size * distance }]);
        }
        ColumnLoadKind::EndMoment { axis, at_top } => {
            // With a free top, a moment that differs between the ends needs a sideways force there.
            let push =
                |moment_at_base: f64| Load::Point { at: top, force: -moment_at_base / top, level: 0.0 };
            let couple = Load::Couple { at: top, moment: -size };
            applied.bending[axis as usize] = match (at_top, column.top_is_free(axis)) {
                (false, false) => vec![Load::Couple { at: 0.0, moment: size }],
                (false, true) => vec![push(size)],
                (true, false) => vec![couple],
                (true, true) if has_base_moment(lowering, column, axis, &applied.source) => {
                    vec![couple, push(-size)]
                }
                (true, true) => {
                    let action = applied.source.action.key();
                    lowering.calc.note(format_args!("The top is free to move and no {action} moment is given at the base, so this one reaches the base."));
                    vec![couple]
                }
            };
        }
        ColumnLoadKind::Lateral { .. } | ColumnLoadKind::LateralPoint { .. } => {}
    }
}

fn across(column: &Column, load: &ColumnLoad, axis: Axis, size: f64) -> Load {
    // A positive load adds to positive end moments, whichever way the column spans.
    let size = if column.top_is_free(axis) { -size } else { size };
    match load.at {
        Some(at) => Load::Point { at, force: size, level: 0.0 },
        None => Load::Line { from: 0.0, to: column.length, intensity: [size; 2], level: 0.0 },
    }
}

fn at_height(structure: &Structure, load: &ColumnLoad, axis: Axis, whole: Load) -> Vec<Load> {
    let on = |flange, part: Load| on_held_flange(part, structure.level(flange), &structure.holds_at(flange));
    match (axis, load.height) {
        (Axis::Minor, _) => vec![whole],
        (_, Some(height)) => vec![whole.at_level(structure.level(height))],
        (_, None) => {
            on(Height::TopFlange, whole).into_iter().flat_map(|part| on(Height::BottomFlange, part)).collect()
        }
    }
}

/// A load on a channel's flange cannot be at its shear centre, which lies behind the web.
fn lever(lowering: &Lowering, structure: &Structure, number: usize, load: &ColumnLoad, axis: Axis) -> f64 {
    let Lowering { calc, section, .. } = lowering;
    match (load.flange(), axis) {
        (Some(flange), Axis::Minor) => structure.level(flange) * section.plates.h.value() / 2.0,
        (Some(_), Axis::Major) if section.shape.is_channel() => {
            calc.assume("A load on a channel's flange acts at the middle of that flange.");
            calc.step(OFFSET.numbered(number), "", lowering.shear_centre_to(Offset::MidFlange)).value()
        }
        (Some(flange), Axis::Major)
            if section.shape.is_angle()
                && section.shape.flat_side().is_some_and(|heel| heel.sign() == flange.level()) =>
        {
            calc.assume("A load on an angle's flat leg acts at the middle of that leg.");
            calc.step(OFFSET.numbered(number), "", lowering.shear_centre_to(Offset::MidFlange)).value()
        }
        _ => 0.0,
    }
}

/// A base moment from the same source says what is left of the top one.
fn has_base_moment(lowering: &Lowering, column: &Column, axis: Axis, source: &Source) -> bool {
    column.loads.iter().any(|load| {
        load.kind == ColumnLoadKind::EndMoment { axis, at_top: false }
            && load.sizes[source.action].is_some()
            && load.origin.source(source.action, lowering.category) == *source
    })
}

#[inline(never)]
pub fn eccentricities<'c>(
    calc: &'c Calc,
    section: Option<&Properties<'c>>,
    number: usize,
    kind: ColumnLoadKind,
) -> [f64; 2] {
    let distance = |axis: Axis| match kind {
        ColumnLoadKind::Axial { eccentricity } => Some(eccentricity[axis as usize])
            .filter(|distance| *distance != 0.0)
            .map(|distance| calc.number(distance)),
        ColumnLoadKind::Reaction { face, on_cap_plate } if face.axis == axis => {
            let section = section?;
            let to_face = uneven_distance_to(face, section, on_cap_plate).map_or_else(
                || distance_to(face, section, on_cap_plate),
                |distance| calc.measured(distance, MM),
            );
            let distance = if on_cap_plate { to_face } else { to_face + calc.constant(100.0, MM) };
            Some(if face.sign < 0.0 { -distance } else { distance })
        }
        _ => None,
    };
    let symbol = |axis: Axis| [E_MAJOR, E_MINOR][axis as usize].numbered(number);
    Axis::BOTH
        .map(|axis| distance(axis).map_or(0.0, |distance| calc.step(symbol(axis), "", distance).value()))
}

/// From the centroid, where it is not at mid-depth. On an angle, web face A is the back of the upright leg.
fn uneven_distance_to(face: Face, section: &Properties, on_cap_plate: bool) -> Option<f64> {
    let ([centroid, _], [h, b]) = (section.depths_of_centres()?, section.shape.extent());
    let either = |to_a: f64, whole: f64| if face.sign > 0.0 { to_a } else { whole - to_a };
    match (face.axis, section.principal()) {
        (Axis::Major, _) => Some(either(centroid, h)),
        (Axis::Minor, Some(principal)) => Some(either(principal.axes.centroid[0], b)),
        (Axis::Minor, None) => on_cap_plate.then_some(b / 2.0),
    }
}

/// From the centroid. On a channel, web face A is the back of the web and B is at the flange tips.
fn distance_to<'c>(face: Face, section: &Properties<'c>, on_cap_plate: bool) -> Term<'c> {
    let plates = section.plates;
    match (face.axis, section.channel) {
        (Axis::Major, _) => plates.h / 2.0,
        (Axis::Minor, Some(channel)) if face.sign > 0.0 => channel.centroid,
        (Axis::Minor, Some(channel)) => plates.b - channel.centroid,
        // A beam on a cap plate bears at the edge of the flanges, not at the web.
        (Axis::Minor, None) if section.shape.is_hollow() || on_cap_plate => plates.b / 2.0,
        (Axis::Minor, None) => plates.t_w / 2.0,
    }
}

pub fn describe(number: usize, load: &ColumnLoad) -> String {
    let mut details = match load.kind {
        ColumnLoadKind::Axial { .. } => "axial load".into(),
        ColumnLoadKind::Reaction { face, on_cap_plate } => format!(
            "beam reaction {} {} {}",
            if on_cap_plate { "on the cap plate over" } else { "on" },
            ["flange", "web face"][face.axis as usize],
            if face.sign > 0.0 { "A" } else { "B" }
        ),
        ColumnLoadKind::EndMoment { axis, at_top } => {
            format!("{}-axis moment at the {}", axis.word(), if at_top { "top" } else { "base" })
        }
        ColumnLoadKind::Lateral { axis } => format!("lateral load, bending about the {} axis", axis.word()),
        ColumnLoadKind::LateralPoint { axis } => {
            format!("lateral point load, bending about the {} axis", axis.word())
        }
    };
    details.extend(load.at.map(|at| format!(", {} above the base", Measure::new(at, M))));
    details.extend(load.flange().map(|flange| format!(", on {}", flange.describe_upright())));
    sizes::title(number, &load.name, details, &load.origin)
}

#[inline(never)]
pub fn state_assumptions(calc: &Calc, column: &Column) {
    calc.assume("The ends are held as described, and against twist. The frame's sway effects, and moments from storeys above and below, must be in the loads given.");
    if column.minor_axis_restrained {
        calc.assume("The column is held sideways and against twist along its whole length.");
    }
    let lateral = || column.loads.iter().filter(|load| load.kind.lateral_axis().is_some());
    if lateral().next().is_some() {
        calc.assume(
            "Lateral loads take no benefit from end fixity, except in a column whose top is free to move.",
        );
    }
    if lateral().any(|load| load.height.is_none()) {
        calc.assume(match column.structure().has_flange_restraint() {
            true => "Lateral loads that name no flange act on a flange wherever it is held, and elsewhere through the shear centre.",
            false => "Lateral loads that name no flange act through the shear centre.",
        });
    }
    if column.top_is_free(Axis::Minor) {
        calc.assume("The fixed base stops the flanges warping, as a welded plate that is bolted down does.");
    }
    let typed = column.typed_lengths.flexural.into_iter().chain([column.typed_lengths.ltb]).flatten();
    if typed.into_iter().any(|length| Ends::is_from_fixity(length / column.length)) {
        calc.assume("A buckling length of 0.7 or 0.85 of the height comes from end fixity, not from a restraint part-way up.");
    }
    if column.self_weight && column.casing.is_some() {
        calc.warn("The self-weight is that of the steel alone. Add the casing's weight as a load.");
    }
    if column.is_simple {
        calc.assume("Simple construction: the beams are pinned and all fully loaded, the frame is braced, and this length takes the whole of each nominal moment.");
    }
}
