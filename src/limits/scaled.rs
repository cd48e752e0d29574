//! The same member with more imposed load, or over a greater length.

use crate::calc::unit::{KN, KN_PER_M, KN_PER_M2, KNM, Unit};
use crate::job::{
    BasePlate, Beam, Bearing, Column, ColumnLoad, ColumnLoadKind, Kind, Member, Origin, Placement, Spread,
};
use crate::model::{Action, Restraint, Structure, TypedLengths};

/// The imposed part of one load, at its greatest.
pub struct Imposed {
    pub number: usize,
    pub name: String,
    pub size: f64,
    pub unit: &'static Unit,
}

pub fn imposed_loads(member: &Member) -> Vec<Imposed> {
    let mut found = Vec::new();
    let mut add = |number, name: &String, size: Option<f64>, unit| {
        found.extend(size.filter(|size| *size != 0.0).map(|size| Imposed {
            number,
            name: name.clone(),
            size,
            unit,
        }));
    };
    match &member.kind {
        Kind::Beam(beam) => {
            for (number, load) in (1..).zip(&beam.loads) {
                let size = load.sizes[Action::Imposed].map(|[a, b]| if a.abs() > b.abs() { a } else { b });
                let unit = match load.placement {
                    Placement::Spread { given_as: Spread::Line, .. } => KN_PER_M,
                    Placement::Spread { given_as: Spread::Area { .. }, .. } => KN_PER_M2,
                    Placement::Moment { .. } => KNM,
                    _ => KN,
                };
                add(number, &load.name, size, unit);
            }
        }
        Kind::Column(Column { loads, .. })
        | Kind::BasePlate(BasePlate { loads, .. })
        | Kind::Bearing(Bearing { loads, .. }) => {
            for (number, load) in (1..).zip(loads) {
                let unit = match load.kind {
                    ColumnLoadKind::EndMoment { .. } => KNM,
                    ColumnLoadKind::Lateral { .. } => KN_PER_M,
                    _ => KN,
                };
                add(number, &load.name, load.sizes[Action::Imposed], unit);
            }
        }
    }
    found
}

pub fn with_imposed(member: &Member, factor: f64) -> Member {
    let mut member = member.clone();
    match &mut member.kind {
        Kind::Beam(beam) => {
            for load in &mut beam.loads {
                load.sizes[Action::Imposed].iter_mut().flatten().for_each(|size| *size *= factor);
                scale_link(&mut load.origin, factor);
            }
        }
        Kind::Column(Column { loads, .. })
        | Kind::BasePlate(BasePlate { loads, .. })
        | Kind::Bearing(Bearing { loads, .. }) => {
            for ColumnLoad { sizes, origin, .. } in loads {
                sizes[Action::Imposed].iter_mut().for_each(|size| *size *= factor);
                scale_link(origin, factor);
            }
        }
    }
    member
}

fn scale_link(origin: &mut Origin, factor: f64) {
    for force in origin.transfer.forces.iter_mut().filter(|force| force.source.action == Action::Imposed) {
        force.size *= factor;
        force.lifting.iter_mut().for_each(|part| *part *= factor);
        for part in &mut force.parts {
            let whole = std::mem::take(part);
            part.add_scaled(&whole, factor);
        }
    }
}

pub fn length(member: &Member) -> Option<f64> {
    match member.kind {
        Kind::Beam(Beam { length, .. }) | Kind::Column(Column { length, .. }) => Some(length),
        Kind::BasePlate(_) | Kind::Bearing(_) => None,
    }
}

/// How far a beam runs past each end support, where that is too little to be an overhang.
fn stubs(member: &Member) -> [f64; 2] {
    let Kind::Beam(beam) = &member.kind else { return [0.0; 2] };
    [0.0, beam.length].map(|end| {
        let stub = beam.supports.iter().map(|support| (support.at - end).abs()).fold(f64::INFINITY, f64::min);
        if stub <= Structure::LONGEST_STUB + 1e-6 { stub } else { 0.0 }
    })
}

/// Every place between the stubs, and every typed buckling length, keeps its share of the length.
pub fn stretched(member: &Member, factor: f64) -> Member {
    let (old, stubs) = (length(member).unwrap_or(1.0), stubs(member));
    let [start, end] = if 2.0 * (stubs[0] + stubs[1]) < old * factor.min(1.0) { stubs } else { [0.0; 2] };
    let factor = (old * factor - start - end) / (old - start - end);
    let stretch = |place: &mut f64| {
        let within = place.clamp(start, old - end);
        *place = start + (within - start) * factor + (*place - within);
    };
    let mut member = member.clone();
    let common = |length: &mut f64, restraints: &mut [Restraint], typed: &mut TypedLengths| {
        stretch(length);
        restraints.iter_mut().flat_map(|each| [&mut each.from, &mut each.to]).for_each(stretch);
        typed
            .flexural
            .iter_mut()
            .chain([&mut typed.torsional, &mut typed.ltb])
            .flatten()
            .for_each(|own| *own *= factor);
    };
    match &mut member.kind {
        Kind::Beam(beam) => {
            common(&mut beam.length, &mut beam.restraints, &mut beam.typed_lengths);
            beam.supports.iter_mut().map(|support| &mut support.at).chain(&mut beam.hinges).for_each(stretch);
            for load in &mut beam.loads {
                match &mut load.placement {
                    Placement::Spread { from, to, .. } => [from, to].into_iter().for_each(stretch),
                    Placement::Point { at, .. } | Placement::Moment { at } => stretch(at),
                    Placement::Axial => {}
                }
            }
        }
        Kind::Column(column) => {
            common(&mut column.length, &mut column.restraints, &mut column.typed_lengths);
            column.loads.iter_mut().flat_map(|load| &mut load.at).for_each(stretch);
        }
        Kind::BasePlate(_) | Kind::Bearing(_) => {}
    }
    member
}
