//! A beam's load build-up: from each load as given to what the analysis takes.

use super::lowered::{Contact, Lowered, Lowering, OffCentre, bending, on_held_flange};
use super::sizes::{self, FORCE, LINE, LINE_END, LINE_START, LOADS, MOMENT};
use crate::calc::unit::{KG_PER_M3, KN, KN_PER_M2, M, MM, N_PER_KG, Unit};
use crate::calc::{Calc, Measure, Symbol, symbols};
use crate::job::{Beam, BeamLoad, Placement, Portion, Spread};
use crate::model::{Action, Applied, Axis, ByAction, Height, Load, Seating, Source, Stretch, Thrust};

use crate::section::{Principal, Shape};

symbols! {
    SELF_WEIGHT = "G_sw", "G_sw", KN_PER_M, "Self-weight, a permanent action";
    WEIGHT_OFFSET = "e_sw", "e_sw", MM, "Its offset from the shear centre";
    SHELF_WEIGHT = "G_shelf", "G_shelf", KN_PER_M, "Weight of the shelf, a permanent action";
    SHARE = "share", "k_share", RATIO, "The part of it that this beam takes", signed;
    OFFSET = "e", "e", MM, "Offset from the shear centre", signed;
}

#[inline(never)]
pub fn beam(lowering: &Lowering, beam: &Beam) -> Lowered {
    let Lowering { calc, section, whole, .. } = *lowering;
    calc.begin(LOADS);
    let structure = lowering.placed(beam.structure());
    let top_holds = structure.holds_at(Height::TopFlange);
    let (mut loads, mut contacts, mut off_centre) = (Vec::new(), Vec::new(), Vec::new());
    let has_ledge = whole.shelf.is_some() || section.shape.has_stem() || section.shape.is_plated();
    let offset_of = |load: &BeamLoad| load.offset_on(section.shape);
    match beam.portion {
        Portion::Pair => {}
        Portion::First => calc.note("The first of the twin beams is shown: the second is no worse off."),
        Portion::Second => calc.note("The second of the twin beams is shown: it is the worse off."),
    }
    if beam.self_weight {
        loads = own_weight(lowering, beam);
    }
    for (number, load) in (1..).zip(&beam.loads) {
        if calc.is_explaining() {
            calc.subheading(describe(number, load, beam.length, &top_holds));
        }
        let level = load.height.map_or(0.0, |height| structure.level(height));
        let share = share(lowering, beam, number, load);
        let lever = match (load.axis, offset_of(load)) {
            _ if matches!(load.placement, Placement::Moment { .. }) => 0.0,
            (Axis::Minor, _) => level * section.plates.h.value() / 2.0,
            (_, Some(offset)) => {
                calc.step(OFFSET.numbered(number), "", lowering.shear_centre_to(offset)).value()
            }
            (_, None) => 0.0,
        };
        if load.placement == Placement::Axial {
            let thrust =
                |force: f64| Some(Thrust { from: beam.length, to: beam.length, force: share * force });
            let forces = single_sizes(lowering, number, load, FORCE).into_iter();
            loads.extend(forces.map(|(source, force)| Applied {
                thrust: thrust(force),
                ..Applied::nothing(number, source)
            }));
            continue;
        }
        let mut sized = across(lowering, number, load);
        if share != 1.0 {
            sized.iter_mut().for_each(|(_, load)| *load = load.scaled(share));
        }
        if (has_ledge || section.shape.is_i_section() || section.shape.is_uneven())
            && load.is_vertical_force()
            && lever != 0.0
        {
            let bearing = if let Placement::Point { bearing, .. } = load.placement { bearing } else { None };
            off_centre.push(OffCentre {
                offset: lever,
                height: load.height,
                bearing: bearing.unwrap_or(0.0),
                loads: sized.clone(),
            });
        }
        contacts.extend(contact(load, &sized, &top_holds));
        for (source, whole) in sized {
            let placed = match (load.axis, load.height) {
                (Axis::Minor, _) => vec![whole],
                (_, Some(_)) => vec![whole.at_level(level)],
                (_, None) => on_held_flange(whole, structure.level(Height::TopFlange), &top_holds),
            };
            loads.extend(
                placed.into_iter().map(|part| bending(number, source.clone(), load.axis, part, lever)),
            );
        }
    }
    if calc.is_recording() {
        state_assumptions(calc, beam, &top_holds, section.shape);
    }

    let has_moment = beam.loads.iter().any(|load| matches!(load.placement, Placement::Moment { .. }));
    Lowered {
        structure,
        loads,
        contacts,
        off_centre,
        is_upright: false,
        has_ledge,
        has_root_free_to_warp: beam.supports.iter().enumerate().any(|(index, support)| {
            support.takes_moment() && !support.warping_fixed && !beam.unstated_warping.contains(&index)
        }),
        ltb_method: beam.ltb_method,
        deflection_limits: beam.deflection_limits,
        frequency: beam.frequency,
        is_simple: false,
        gives_base_moment: [false; 2],
        casing: None,
        hole_area: 0.0,
        loaded_flange_restrained: beam.loaded_flange_restrained,
        unlinked_moment: sizes::unlinked_moment(calc, beam.loads.iter().map(|load| &load.origin), has_moment),
    }
}

#[inline(never)]
fn own_weight(lowering: &Lowering, beam: &Beam) -> Vec<Applied> {
    let Lowering { calc, section, mass, whole, .. } = *lowering;
    let gravity = calc.constant(9.81, N_PER_KG);
    let count = if whole.is_twin && beam.portion == Portion::Pair { 2.0 } else { 1.0 };
    let along = |weight: f64, level, offset| {
        let load = Load::Line { from: 0.0, to: beam.length, intensity: [count * weight; 2], level };
        bending(0, Source::plain(Action::Permanent), Axis::Major, load, offset)
    };
    let weight = calc.step(SELF_WEIGHT, "", mass * gravity).value();
    // Once any load is placed across a channel or an angle, its own weight is too: at its centroid.
    let of_angle =
        |principal: &Principal| calc.number(principal.axes.centroid[0] - section.plates.t_w.value() / 2.0);
    let offset =
        section.channel.map(|channel| channel.shear_centre).or_else(|| section.principal().map(of_angle));
    let offset = offset.filter(|_| beam.loads.iter().any(|load| load.offset_on(section.shape).is_some()));
    let offset = offset.map_or(0.0, |offset| calc.step(WEIGHT_OFFSET, "", offset).value());
    let mut weights = vec![along(weight, lowering.level_of_weight(), offset)];
    if let Some(shelf) = whole.whole_shelf() {
        let area = calc.constant(shelf.b, MM) * calc.constant(shelf.t, MM);
        let weight = calc.step(SHELF_WEIGHT, "", calc.constant(7850.0, KG_PER_M3) * area * gravity).value();
        weights.push(along(weight, 0.0, (shelf.b - section.shape.bottom_width()) / 2.0));
    }
    weights
}

/// The part of a load that one of twin beams takes.
fn share(lowering: &Lowering, beam: &Beam, number: usize, load: &BeamLoad) -> f64 {
    let first = load.share.unwrap_or(0.5);
    match beam.portion {
        Portion::Pair => 1.0,
        own => lowering
            .calc
            .reading(SHARE.numbered(number), if own == Portion::First { first } else { 1.0 - first })
            .value(),
    }
}

#[inline(never)]
fn single_sizes(
    lowering: &Lowering,
    number: usize,
    load: &BeamLoad,
    symbols: &'static [Symbol],
) -> Vec<(Source, f64)> {
    let typed = ByAction::from_fn(|action| load.sizes[action].map(|[size, _]| size));
    sizes::record(lowering.calc, number, symbols, typed, &load.origin, lowering.category)
}

/// A load across the beam under each of its sources, at the shear centre.
#[inline(never)]
fn across(lowering: &Lowering, number: usize, load: &BeamLoad) -> Vec<(Source, Load)> {
    let single = |symbols, place: &dyn Fn(f64) -> Load| {
        single_sizes(lowering, number, load, symbols)
            .into_iter()
            .map(|(source, size)| (source, place(size)))
            .collect()
    };
    let (calc, from, to, given_as) = match load.placement {
        Placement::Point { at, .. } => return single(FORCE, &|force| Load::Point { at, force, level: 0.0 }),
        Placement::Moment { at } => return single(MOMENT, &|moment| Load::Couple { at, moment }),
        Placement::Axial => return Vec::new(),
        Placement::Spread { from, to, given_as } => (lowering.calc, from, to, given_as),
    };
    let given = |value: f64, unit: &'static Unit| calc.constant(value / unit.size, unit);
    let line = |(action, &[start, end]): (Action, &[f64; 2])| {
        let intensity = |symbols: &'static [Symbol], size: f64| {
            let formula = match given_as {
                Spread::Line => calc.number(size),
                Spread::Area { width } => given(size, KN_PER_M2) * given(width, M),
                Spread::Total => given(size, KN) / given(to - from, M),
            };
            calc.step(symbols[action as usize].numbered(number), "", formula).value()
        };
        let intensity = match start == end {
            true => [intensity(LINE, start); 2],
            false => [intensity(LINE_START, start), intensity(LINE_END, end)],
        };
        (load.origin.source(action, lowering.category), Load::Line { from, to, intensity, level: 0.0 })
    };
    load.sizes.given().map(line).collect()
}

#[inline(never)]
fn contact(load: &BeamLoad, sized: &[(Source, Load)], top_holds: &[Stretch]) -> Option<Contact> {
    let named = load.height.filter(|_| load.names_flange());
    let (bearing, flange) = match load.placement {
        _ if load.axis == Axis::Minor => return None,
        Placement::Point { bearing, stiffened: false, .. } => (bearing, named),
        // It has a length of its own, so there is nothing to ask.
        Placement::Spread { .. } if load.height.is_none() && load.meets(top_holds) => {
            (None, Some(Height::TopFlange))
        }
        Placement::Spread { .. } => (None, named),
        _ => return None,
    };
    Some(Contact { bearing, flange, loads: sized.into() })
}

#[inline(never)]
fn describe(number: usize, load: &BeamLoad, length: f64, top_holds: &[Stretch]) -> String {
    let metres = |x| Measure::new(x, M);
    let mut details = match load.placement {
        Placement::Spread { from, to, .. } if from == 0.0 && to == length => "over the whole length".into(),
        Placement::Spread { from, to, .. } => format!("from {} to {}", metres(from), metres(to)),
        Placement::Point { at, .. } => format!("point load at {}", metres(at)),
        Placement::Moment { at } => format!("clockwise moment at {}", metres(at)),
        Placement::Axial => "axial force, positive in compression".into(),
    };
    if load.axis == Axis::Minor {
        details += ", sideways";
    }
    match load.height {
        Some(Height::ShearCentre) => {}
        Some(height) => details += &format!(", on the {}", height.describe()),
        None if load.meets(top_holds) => details += ", on the top flange where that is held",
        None => {}
    }
    sizes::title(number, &load.name, details, &load.origin)
}

#[inline(never)]
fn state_assumptions(calc: &Calc, beam: &Beam, top_holds: &[Stretch], shape: Shape) {
    calc.assume(match beam.supports.iter().all(|support| support.seating == Seating::Held) {
        true => "Each support holds the beam against sideways movement and twist, for instance by building it into a \
                 wall or fixing it to a column or another beam. The detail must provide this.",
        false => "Each support holds the beam against sideways movement, and against twist as far as is listed.",
    });
    if beam.restraints.is_empty() && beam.typed_lengths == Default::default() {
        calc.assume("Nothing restrains the beam between its supports.");
    }
    if !beam.hinges.is_empty() {
        calc.assume("A hinge releases only the major-axis moment. The joint must carry sideways bending, twist and warping across it.");
    }
    let forces = || beam.loads.iter().filter(|load| load.is_vertical_force());

    let unplaced = || forces().filter(|load| load.offset.is_none());
    let is_channel = shape.is_channel();
    if shape.is_angle() && unplaced().next().is_some() {
        calc.assume("Loads with no offset act in the plane of the upright leg or, if they are put on the flat leg, at its middle.");
    } else if !is_channel && unplaced().next().is_some() {
        calc.assume("Loads with no offset act in the plane of the web, so they do not twist the beam.");
    }
    if is_channel && unplaced().any(BeamLoad::names_flange) {
        calc.assume("A load on a channel's flange, with no offset given, acts at the middle of that flange.");
    }
    if is_channel && !unplaced().all(BeamLoad::names_flange) {
        calc.assume("Loads with no offset and no flange pass through the channel's shear centre, which lies behind its web.");
    }
    if forces().any(|load| load.height.is_none()) {
        calc.assume(match top_holds {
            [] => "Loads with no height act at the shear centre.",
            _ => "Loads with no height act on the top flange wherever it is held, and elsewhere at the shear centre.",
        });
    }
    if beam.loads.iter().any(|load| load.axis == Axis::Minor) {
        calc.assume("Sideways loads are carried by the supports, and by restraints to the whole section. They act through the shear centre unless a flange is named.");
    }
    if beam.loads.iter().any(|load| load.placement == Placement::Axial) {
        calc.assume("The axial force acts at the centroid, and is the same along the whole beam.");
    }
    if beam.portion != Portion::Pair {
        calc.assume("Each of the twin beams is checked alone, under its share of every load, with no help from the other. A load with no share is split equally. Each has the supports and restraints given.");
    }
    if !beam.self_weight {
        calc.assume("Self-weight is not added: the loads given must include it.");
    }
    if beam.loads.is_empty() {
        calc.warn("No loads are given.");
    }
}
