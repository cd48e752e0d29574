//! Lateral restraint, which the user must claim: it is never assumed.

use super::supports::share_of_length;
use crate::calc::unit::M;
use crate::ui::controls::*;
use crate::ui::draft::Slot;
use leptos::prelude::*;
use serde_json::{Value, json};

pub const ON_COLUMN: Options = &[
    ("", "Not stated"),
    ("section", "Whole section: sideways and twist"),
    ("flange_a", "Flange A, sideways"),
    ("flange_b", "Flange B, sideways"),
    ("shear_centre", "Shear centre, sideways"),
];
const ON_BEAM: Options = &[
    ("", "Not stated"),
    ("section", "Whole section: sideways and twist"),
    ("top_flange", "Top flange, sideways"),
    ("bottom_flange", "Bottom flange, sideways"),
    ("shear_centre", "Shear centre, sideways"),
];
const EXTENTS: Options = &[("point", "At a point"), ("stretch", "Along a length")];

/// Each choice, its title, and what must be true on site for it.
const CHOICES: [(&str, &str, &str); 3] = [
    (
        "none",
        "Unrestrained",
        "Held at the supports only. Choose this if in doubt, or if joists or a wall just rest on the beam.",
    ),
    (
        "top",
        "Top flange held throughout",
        "A slab or deck is fixed to the flange and is itself braced. It does not help where the beam hogs.",
    ),
    (
        "listed",
        "Held in places",
        "By beams or braces that are fixed to it and cannot move sideways themselves.",
    ),
];

fn whole_top_flange() -> Value {
    json!([{ "from": "0 m", "holds": "top_flange" }])
}

pub fn fields(member: Slot) -> AnyView {
    let list = member.at("restraints");
    let is_listing = RwSignal::new(false);
    let current = Memo::new(move |_| match list.get() {
        _ if list.count() == 0 => "none",
        given if given == whole_top_flange() && !is_listing.get() => "top",
        _ => "listed",
    });
    let at_middle = move || json!({ "at": share_of_length(member, 0.5), "holds": "section" });
    let choose = move |choice: &'static str| {
        let fresh = match choice {
            "none" => Value::Null,
            "top" => whole_top_flange(),
            _ => json!([at_middle()]),
        };
        let previous = current.get_untracked();
        list.exchange(previous, choice, fresh.clone());
        if choice != "listed" || list.count() == 0 {
            list.set(fresh);
        }
        is_listing.set(choice == "listed");
    };
    let option = |(value, title, meaning): (&'static str, &'static str, &'static str)| {
        view! {
            <label class="option">
                <input type="radio" name="restraint" prop:checked=move || current.get() == value on:change=move |_| choose(value) />
                <span><strong>{title}</strong><small>{meaning}</small></span>
            </label>
        }
    };
    view! {
        <div class="options" role="radiogroup" aria-label="Lateral restraint">{CHOICES.map(option).collect_view()}</div>
        {when(move || current.get() == "listed", move || listed(member, ON_BEAM))}
    }
    .into_any()
}

/// A card for each restraint, and a button for another. `holds` names the parts of the section.
pub fn listed(member: Slot, holds: Options) -> AnyView {
    let list = member.at("restraints");
    let remove =
        Callback::new(move |index| if list.count() > 1 { list.remove_item(index) } else { list.clear() });
    let cards = items(
        list,
        |index| format!("Restraint {}", index + 1),
        remove,
        Callback::new(move |slot| restraint(member, slot, holds)),
    );
    let add = move || {
        list.push(json!({ "at": "", "holds": "section" }));
        focus_field(list.at(list.count() - 1).at("at"));
    };
    vec![cards, button("add", "Add a restraint", add)].into_any()
}

fn restraint(member: Slot, restraint: Slot, holds: Options) -> AnyView {
    let [at, from, to] = ["at", "from", "to"].map(|key| restraint.at(key));
    let extent = Memo::new(move |_| if at.is_set() { "point" } else { "stretch" });
    let choose = Callback::new(move |new: &'static str| {
        let old = extent.get_untracked();
        let is_point = new == "point";
        at.exchange(old, new, is_point.then(|| share_of_length(member, 0.5)).into());
        from.exchange(old, new, (!is_point).then_some("0 m").into());
        to.exchange(old, new, Value::Null);
    });
    let place = move |extent| match extent {
        "point" => quantity(at, M).labelled("At"),
        _ => vec![quantity(from, M).labelled("From"), quantity(to, M).optional("end").labelled("To")]
            .into_any(),
    };
    vec![
        row([choice(restraint.at("holds"), "Holds", holds)]),
        row([
            select(restraint.at("extent"), "Extent", EXTENTS, extent, choose),
            switch(move || extent.get(), place),
        ]),
    ]
    .into_any()
}
