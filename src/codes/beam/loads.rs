//! The load build-up: from each load as given to what the analysis takes.

use crate::analysis::Load;
use crate::calc::unit::{KN, KN_PER_M2, M, N_PER_KG, Unit};
use crate::calc::{Calc, Heading, Measure, Symbol, Term, symbols};
use crate::codes::actions::{FORCE, LINE, LINE_END, LINE_START, MOMENT, load_title};
use crate::job::{Action, Beam, BeamLoad, ByAction, Height, Offset, Placement, Spread};
use crate::section::Properties;

const LOADS: &Heading = &Heading { id: "loads", title: "Loads", reference: "" };

symbols! {
    SELF_WEIGHT = "G_sw", "G_sw", KN_PER_M, "Self-weight, a permanent action";
    WEIGHT_OFFSET = "e_sw", "e_sw", MM, "Its offset from the shear centre";
    OFFSET = "e", "e", MM, "Offset from the shear centre", signed;
}

/// A beam's loads, after any pins.
#[derive(Default)]
pub struct BuiltUp {
    pub loads: ByAction<Vec<Load>>,
    /// The same loads times their offsets from the shear centre.
    pub torques: ByAction<Vec<Load>>,
    /// The total force of each of the job's loads.
    pub resultants: Vec<ByAction<f64>>,
}

pub fn build_up<'c>(calc: &'c Calc, beam: &Beam, section: &Properties<'c>, mass: Term<'c>) -> BuiltUp {
    calc.begin(LOADS);
    let mut built = BuiltUp { resultants: vec![ByAction::default(); beam.loads.len()], ..BuiltUp::default() };
    let mut add = |action, load: Load, offset: f64| {
        built.loads[action].push(load);
        built.torques[action]
            .extend(Some(load.scaled(offset)).filter(|torque| offset != 0.0 && !torque.is_zero()));
    };
    if beam.self_weight {
        let weight = calc.step(SELF_WEIGHT, "", mass * calc.constant(9.81, N_PER_KG)).value();
        // Once any load is placed across a channel, its own weight is too: at its centroid.
        let channel = section.channel.filter(|_| beam.loads.iter().any(|load| load.offset.is_some()));
        let load = Load::Line { from: 0.0, to: beam.length, intensity: [weight; 2], level: 0.0 };
        add(
            Action::Permanent,
            load,
            channel.map_or(0.0, |channel| calc.step(WEIGHT_OFFSET, "", channel.shear_centre).value()),
        );
    }
    for (number, load) in (1..).zip(&beam.loads) {
        if calc.is_recording() {
            calc.subheading(describe(number, load, beam.length));
        }
        let offset = load.offset.map_or(0.0, |offset| {
            calc.step(OFFSET.numbered(number), "", from_shear_centre(calc, section, offset)).value()
        });
        for (action, sizes) in load.sizes.given() {
            let load = one_action(calc, number, load, action, *sizes);
            built.resultants[number - 1][action] = load.resultant();
            add(action, load, offset);
        }
    }
    built
}

fn from_shear_centre<'c>(calc: &'c Calc, section: &Properties<'c>, offset: Offset) -> Term<'c> {
    match (offset, section.channel) {
        (Offset::Distance(distance), _) => calc.number(distance),
        (_, None) => calc.number(0.0),
        (Offset::OverWeb, Some(channel)) => {
            channel.shear_centre - channel.centroid + section.plates.t_w / 2.0
        }
        (Offset::MidFlange, Some(channel)) => {
            channel.shear_centre - channel.centroid + section.plates.b / 2.0
        }
    }
}

fn one_action(calc: &Calc, number: usize, load: &BeamLoad, action: Action, [start, end]: [f64; 2]) -> Load {
    let level = load.height.map_or(0.0, Height::level);
    let name = |symbols: &'static [Symbol]| symbols[action as usize].numbered(number);
    match load.placement {
        Placement::Point { at, .. } => {
            Load::Point { at, force: calc.step(name(FORCE), "", start).value(), level }
        }
        Placement::Moment { at } => Load::Couple { at, moment: calc.step(name(MOMENT), "", start).value() },
        Placement::Spread { from, to, given_as } => {
            let given = |value: f64, unit: &'static Unit| calc.constant(value / unit.size, unit);
            let intensity = |symbols, size: f64| {
                let formula = match given_as {
                    Spread::Line => calc.number(size),
                    Spread::Area { width } => given(size, KN_PER_M2) * given(width, M),
                    Spread::Total => given(size, KN) / given(to - from, M),
                };
                calc.step(name(symbols), "", formula).value()
            };
            let intensity = match start == end {
                true => [intensity(LINE, start); 2],
                false => [intensity(LINE_START, start), intensity(LINE_END, end)],
            };
            Load::Line { from, to, intensity, level }
        }
    }
}

fn describe(number: usize, load: &BeamLoad, length: f64) -> String {
    let metres = |x| Measure::new(x, M);
    let place = match load.placement {
        Placement::Spread { from, to, .. } if from == 0.0 && to == length => "over the whole length".into(),
        Placement::Spread { from, to, .. } => format!("from {} to {}", metres(from), metres(to)),
        Placement::Point { at, .. } => format!("point load at {}", metres(at)),
        Placement::Moment { at } => format!("clockwise moment at {}", metres(at)),
    };
    let title = load_title(number, &load.name);
    match load.height.unwrap_or(Height::ShearCentre) {
        Height::ShearCentre => format!("{title} ({place})"),
        height => format!("{title} ({place}, on the {})", height.describe()),
    }
}
