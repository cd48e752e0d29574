//! What every beam's results rely on.

use super::Analysed;
use crate::calc::Calc;
use crate::job::{Action, Height, Placement, Seating};

pub fn record(calc: &Calc, Analysed { beam, loading, .. }: &Analysed, is_channel: bool) {
    calc.assume(match beam.supports.iter().all(|support| support.seating == Seating::Held) {
        true => "Each support holds the beam against sideways movement and twist, for instance by building it into a \
                 wall or fixing it to a column or another beam. The detail must provide this.",
        false => "Each support holds the beam against sideways movement, and against twist as far as is listed.",
    });
    calc.assume(match beam.restraints.is_empty() {
        true => "Nothing restrains the beam between its supports.",
        false => "Each restraint listed is rigid, is strong enough, and is in place before the load is. Restraints are not checked.",
    });
    let forces = || beam.loads.iter().filter(|load| !matches!(load.placement, Placement::Moment { .. }));
    if forces().any(|load| load.offset.is_none()) {
        match is_channel {
            true => calc.warn(
                "Loads with no offset are taken through the channel's shear centre, which lies behind its web. A load \
                 over the web or the flange also twists the channel: give it that offset to check the torsion.",
            ),
            false => calc.assume("Loads with no offset act in the plane of the web, so they do not twist the beam."),
        }
    }
    if forces().any(|load| load.height.is_none_or(|height| height == Height::ShearCentre)) {
        calc.assume(
            "Loads act at the height of the shear centre unless a flange is named, so they are not destabilising. \
             A load that rests on the top flange and can move sideways with it must be given that height.",
        );
    }
    calc.assume(
        "The beam is straight and uniform, with no holes or notches, and bends about its major axis with no axial \
         force. The analysis is elastic, on rigid supports, and neglects shear deformation.",
    );
    if !beam.self_weight {
        calc.assume("Self-weight is not added: the loads given must include it.");
    }
    let present = loading.present();
    if loading.pattern_count() > 1 {
        calc.assume(
            "Imposed load may be present or absent on each span and overhang. Permanent load takes one factor \
             throughout the beam; snow and wind each act all at once or not at all.",
        );
    }
    for action in [Action::Permanent, Action::Snow, Action::Wind] {
        let acts = |sign: f64| loading.loads[action].iter().any(|load| load.resultant() * sign > 0.0);
        if acts(1.0) && acts(-1.0) {
            calc.warn(format_args!(
                "{} loads act both up and down, and are taken together so that they relieve each other. If they are \
                 separate cases, check each on its own.",
                action.title()
            ));
        }
    }
    if present[Action::Design] {
        calc.warn("Loads given as already factored are left out of the deflection checks.");
    }
    if beam.loads.is_empty() {
        calc.warn("No loads are given.");
    }
    calc.assume("Connections, supports, vibration, fire and fatigue are not checked.");
}
