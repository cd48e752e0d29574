//! A beam's loads.

use super::pins::renumber_load_pins;
use super::supports::share_of_length;
use crate::calc::unit::{KN, KN_PER_M, KN_PER_M2, KNM, M, MM, Unit};
use crate::model::Action;
use crate::ui::controls::*;
use crate::ui::draft::Slot;
use crate::ui::state::presets::{FLOORS_AND_ROOFS, Preset, WALLS, is_wall};
use leptos::prelude::*;
use serde_json::{Value, json};
use std::sync::LazyLock;

const TYPES: Options = &[
    ("area", "Area load"),
    ("wall", "Wall"),
    ("line", "Line load"),
    ("total", "Total, spread"),
    ("point", "Point load"),
    ("moment", "Moment"),
];
const ADDED: Options =
    &[("area", "+ Floor or roof"), ("wall", "+ Wall"), ("line", "+ Line load"), ("point", "+ Point load")];
const HEIGHTS: Options = &[
    ("", "Not stated"),
    ("top_flange", "On the top flange"),
    ("shear_centre", "At the shear centre"),
    ("bottom_flange", "On the bottom flange"),
];

const OFFSETS: Options = &[
    ("", "Not stated"),
    ("0 mm", "Through the shear centre"),
    ("web", "Over the web"),
    ("mid_flange", "At mid-flange"),
    ("distance", "At a distance"),
];

fn unit_of(kind: &str) -> &'static Unit {
    match kind {
        "area" | "wall" => KN_PER_M2,
        "line" => KN_PER_M,
        "moment" => KNM,
        _ => KN,
    }
}

fn blank(member: Slot, kind: &str) -> Value {
    match kind {
        "area" => json!({ "type": kind, "width": "" }),
        "wall" => json!({ "type": "area", "wall": true, "width": "" }),
        "point" | "moment" => json!({ "type": kind, "at": share_of_length(member, 0.5) }),
        _ => json!({ "type": kind }),
    }
}

/// The cards for a member's loads, whose pins follow them when one is removed.
pub fn cards(member: Slot, fields: Callback<Slot, AnyView>) -> AnyView {
    let list = member.at("loads");
    let remove = Callback::new(move |index| {
        list.remove_item(index);
        renumber_load_pins(member, index + 1);
    });
    items(list, |index| format!("Load {}", index + 1), remove, fields)
}

pub fn fields(member: Slot) -> Vec<AnyView> {
    let list = member.at("loads");
    let adder = |(kind, label): &'static (&str, &str)| {
        button("add", *label, move || {
            list.push(blank(member, kind));
            let load = list.at(list.count() - 1);
            focus_field(load.at(if load.at("width").is_set() { "width" } else { "permanent" }));
        })
    };
    vec![
        cards(member, Callback::new(move |slot| load(member, slot))),
        styled_row("adders", ADDED.iter().map(adder).collect()),
        hint("Give unfactored loads, downward positive. Check a typical build-up against the real one."),
        flag(member.at("self_weight"), "Add the beam's self-weight", true),
    ]
}

/// The name and the type. Changing the type keeps the old type's values, in case it is changed back.
pub fn heading(
    load: Slot,
    types: Options,
    kind: Memo<&'static str>,
    blank: Callback<&'static str, Value>,
) -> AnyView {
    let choose = Callback::new(move |new| {
        let name = load.at("name").get();
        load.exchange(kind.get_untracked(), new, blank.run(new));
        load.at("name").set(name);
        // An area load would otherwise stay a wall, if it has the name of one.
        if new == "area" && load.with(is_wall) {
            load.at("wall").set(false);
        }
    });
    // A wall that is known only by its name must stay one when it is renamed.
    let keep_wall = move || {
        if kind.get_untracked() == "wall" {
            load.at("wall").set(true);
        }
    };
    let name = text(load.at("name")).optional("Name").before_edit(keep_wall).labelled("Name");
    styled_row("row item-heading", vec![name, select(load.at("type"), "Type", types, kind, choose)])
}

fn load(member: Slot, load: Slot) -> AnyView {
    let kind = Memo::new(move |_| if load.with(is_wall) { "wall" } else { chosen(load.at("type"), TYPES) });
    let heading = heading(load, TYPES, kind, Callback::new(move |kind| blank(member, kind)));
    let values = move |kind: &'static str| {
        let slot = |key| load.at(key);
        let (at, height) =
            (|| quantity(slot("at"), M).labelled("At"), || choice(slot("height"), "Where it sits", HEIGHTS));
        let (beside, rare, watched) = match kind {
            "moment" => (
                Beside { before: Some(at()), after: Vec::new() },
                vec![hint("Clockwise is positive.")],
                &[][..],
            ),
            "point" => {
                let bearing = quantity(slot("bearing"), MM).optional("not stated").labelled("Stiff bearing");
                let stiffened =
                    flag(slot("stiffened"), "Enters the web through a stiffener or a connection", false);
                (
                    Beside { before: Some(at()), after: vec![height()] },
                    vec![row([bearing]), stiffened, offset(slot("offset"))],
                    &["offset", "bearing", "stiffened"][..],
                )
            }
            _ => {
                let from = quantity(slot("from"), M).optional("start").labelled("From");
                let stretch = row([from, quantity(slot("to"), M).optional("end").labelled("To")]);
                let area = |label, presets| Beside {
                    before: Some(quantity(slot("width"), M).labelled(label)),
                    after: vec![build_up(load, presets), height()],
                };
                let beside = match kind {
                    "area" => area("Width carried", FLOORS_AND_ROOFS),
                    "wall" => area("Wall height", WALLS),
                    _ => Beside { before: None, after: vec![height()] },
                };
                (
                    beside,
                    vec![stretch, variation(load), offset(slot("offset"))],
                    &["from", "to", "offset"][..],
                )
            }
        };
        sizes(load, unit_of(kind), beside, rare, watched)
    };
    vec![heading, switch(move || kind.get(), values)].into_any()
}

fn build_up(load: Slot, presets: &'static [Preset]) -> AnyView {
    type Listed = LazyLock<Vec<(&'static str, &'static str)>>;
    fn list(presets: &[Preset]) -> Vec<(&'static str, &'static str)> {
        [("", "As typed")]
            .into_iter()
            .chain(presets.iter().map(|preset| (preset.name, preset.name)))
            .collect()
    }
    static OF_WALLS: Listed = LazyLock::new(|| list(WALLS));
    static OF_FLOORS: Listed = LazyLock::new(|| list(FLOORS_AND_ROOFS));
    let options: Options = if presets[0].name == WALLS[0].name { &OF_WALLS } else { &OF_FLOORS };
    let current = Memo::new(move |_| {
        load.with(|load| presets.iter().find(|preset| preset.is_in(load)).map_or("", |preset| preset.name))
    });
    let choose = Callback::new(move |name| {
        presets
            .iter()
            .filter(|preset| preset.name == name)
            .for_each(|preset| load.update(|load| preset.put_in(load)));
    });
    select(load.at("build_up"), "Typical build-up", options, current, choose)
}

fn offset(slot: Slot) -> AnyView {
    // A distance of nothing is a choice of its own, but not on the way to "0.5".
    let is_typed = RwSignal::new(false);
    let current = Memo::new(move |_| match chosen(slot, OFFSETS) {
        "" if slot.is_set() => "distance",
        "0 mm" if is_typed.get() => "distance",
        choice => choice,
    });
    let choose = Callback::new(move |new: &'static str| {
        let fresh = if new == "distance" { Some("50 mm") } else { Some(new).filter(|word| !word.is_empty()) };
        slot.exchange(current.get_untracked(), new, fresh.into());
        is_typed.set(new == "distance");
    });
    let distance = move || {
        quantity(slot, MM).signed().before_edit(move || is_typed.set(true)).labelled("From the shear centre")
    };
    row([
        select(slot.at("kind"), "Across the section (torsion)", OFFSETS, current, choose),
        when(move || current.get() == "distance", distance),
    ])
}

/// The fields that are in sight with a load's usual actions.
#[derive(Default)]
pub struct Beside {
    before: Option<AnyView>,
    after: Vec<AnyView>,
}

/// The usual actions, and the others folded away with the `rare` options.
pub fn sizes(
    load: Slot,
    unit: &'static Unit,
    Beside { before, after }: Beside,
    rare: Vec<AnyView>,
    watched: &[&str],
) -> AnyView {
    let fields = move |actions: &'static [Action]| {
        switch(
            move || varies(load),
            move |varies| {
                actions.iter().map(|action| size(load, *action, unit, varies)).collect::<Vec<_>>().into_any()
            },
        )
    };
    const OTHERS: &[Action] = &[Action::Snow, Action::Wind, Action::Design];
    let usual = styled_row(
        "row sizes",
        before.into_iter().chain([fields(&[Action::Permanent, Action::Imposed])]).collect(),
    );
    let after = (!after.is_empty()).then(|| row(after)).into_any();
    let watched = watched
        .iter()
        .copied()
        .chain(OTHERS.iter().map(|action| action.key()))
        .map(|key| load.at(key))
        .collect();
    let options = [row([fields(OTHERS)])].into_iter().chain(rare).collect();
    // A load's size is never left out of sight.
    let sizes = OTHERS.iter().map(|action| load.at(action.key())).collect();
    vec![usual, after, folded_unless_set("More actions and options", watched, sizes, options)].into_any()
}

fn pairs(load: Slot) -> impl Iterator<Item = Slot> {
    Action::ALL.into_iter().map(move |action| load.at(action.key())).filter(|size| size.with(Value::is_array))
}

fn varies(load: Slot) -> bool {
    pairs(load).next().is_some()
}

fn size(load: Slot, action: Action, unit: &'static Unit, varies: bool) -> AnyView {
    let slot = load.at(action.key());
    if !varies {
        return quantity(slot, unit).optional("").signed().labelled(action.title());
    }
    let ends = move || {
        let end = |(index, word)| {
            quantity(slot.at(index), unit).signed().labelled(&format!("{}, {word}", action.title()))
        };
        let remove = move || if pairs(load).count() > 1 { slot.clear() } else { slot.set(json!(["", ""])) };
        let clear = button("quiet", format!("Clear {}", action.title().to_lowercase()), remove);
        view! { <div class="row pair">{[(0, "start"), (1, "end")].map(end).collect_view()}{clear}</div> }
            .into_any()
    };
    let add = move || {
        slot.update(|size| *size = json!([size.as_str().unwrap_or(""), size.as_str().unwrap_or("")]));
        focus_field(slot.at(0));
    };
    switch(
        move || slot.with(Value::is_array),
        move |is_pair| match (is_pair, slot.is_set()) {
            (true, _) => ends(),
            (false, true) => quantity(slot, unit).optional("").signed().labelled(action.title()),
            (false, false) => button("quiet", format!("Add {}", action.title().to_lowercase()), add),
        },
    )
}

fn variation(load: Slot) -> AnyView {
    let turn = move |on: bool| {
        let sizes = Action::ALL.map(|action| load.at(action.key()));
        let has_none = !sizes.iter().any(|size| size.is_set());
        for (index, size) in sizes.into_iter().enumerate() {
            size.update(|size| match (on, size.take()) {
                (true, Value::Null) if has_none && index == 0 => *size = json!(["", ""]),
                (true, Value::String(text)) => *size = json!([text, text]),
                (false, Value::Array(pair)) => {
                    *size = pair.into_iter().find(|end| end != "").unwrap_or_default()
                }
                (_, unchanged) => *size = unchanged,
            });
        }
    };
    checkbox("Varies along its length", Signal::derive(move || varies(load)), Callback::new(turn))
}
