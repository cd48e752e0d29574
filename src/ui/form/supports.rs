//! The beam's length and supports.

use super::hinges;
use super::links::follow_supports;
use super::support::{self, STIFFNESSES};
use crate::calc::unit::M;
use crate::calc::{Measure, Rounded, quantity};
use crate::job::MAX_SUPPORTS;
use crate::model::support_name;
use crate::ui::browser::reactive::effect;
use crate::ui::controls::*;
use crate::ui::draft::{Draft, Slot};
use leptos::html::Input;
use leptos::prelude::*;
use serde_json::{Value, json};

const LAYOUTS: Options = &[
    ("simple", "Simply supported"),
    ("cantilever", "Cantilever"),
    ("propped", "Propped cantilever"),
    ("fixed", "Fixed at both ends"),
    ("overhang", "With an overhang"),
    ("equal", "Equal spans"),
    ("custom", "Other"),
];

/// An arrangement of supports that follows the length.
#[derive(Clone, Copy, PartialEq)]
struct Layout {
    name: &'static str,
    /// Only for equal spans.
    spans: usize,
}

struct Placed {
    share: f64,
    kind: &'static str,
}

impl Layout {
    const SIMPLE: Self = Self { name: "simple", spans: 2 };

    fn supports(self) -> Vec<Placed> {
        let (pin, fixed) = (|share| Placed { share, kind: "pin" }, |share| Placed { share, kind: "fixed" });
        match self.name {
            "simple" => vec![pin(0.0), pin(1.0)],
            "cantilever" => vec![fixed(0.0)],
            "propped" => vec![fixed(0.0), pin(1.0)],
            "fixed" => vec![fixed(0.0), fixed(1.0)],
            "overhang" => vec![pin(0.0), pin(0.75)],
            "equal" => (0..=self.spans).map(|index| pin(index as f64 / self.spans as f64)).collect(),
            _ => Vec::new(),
        }
    }
}

pub fn length_in(slot: Slot) -> Option<f64> {
    quantity::parse(&slot.text()).and_then(|quantity| quantity.measuring(M)).ok()
}

pub fn metres(length: f64) -> String {
    format!("{} m", Rounded::new(length / M.size, 7).for_input())
}

/// A place that is this share of the member's length.
pub fn share_of_length(member: Slot, share: f64) -> String {
    length_in(member.at("length")).map_or_else(String::new, |length| metres(length * share))
}

/// The supports that a beam has by default are not in the job until one of them is to be changed.
pub fn list_supports(member: Slot) {
    if !member.at("supports").is_set() {
        arrange(
            member.at("supports"),
            Layout::SIMPLE,
            length_in(member.at("length")).filter(|length| *length > 0.0).unwrap_or(1e3),
        );
    }
}

/// `length` is the last that could be read, so that a half-typed one changes nothing.
fn current_layout(list: Slot, length: f64) -> Layout {
    let is_at = |(index, placed): (usize, &Placed)| {
        let support = list.at(index);
        let is_placed =
            length_in(support.at("at")).is_some_and(|at| (at - placed.share * length).abs() < 0.01);
        is_placed && support::type_of(support) == placed.kind && !support.at("rotational_stiffness").is_set()
    };
    let fits = |layout: &Layout| {
        layout.supports().len() == list.count() && layout.supports().iter().enumerate().all(is_at)
    };
    let spans = list.count().saturating_sub(1).max(2);
    match list.is_set() {
        true => LAYOUTS
            .iter()
            .map(|(name, _)| Layout { name, spans })
            .find(fits)
            .unwrap_or(Layout { name: "custom", spans }),
        false => Layout::SIMPLE,
    }
}

/// Moves the supports into a layout. The details already typed stay with the two ends, and with the inner ones in order.
/// No layout has a spring.
fn arrange(list: Slot, layout: Layout, length: f64) {
    let (old, new) = (list.count(), layout.supports());
    let support = |(index, placed): (usize, &Placed)| {
        let source = if index > 0 && index + 1 == new.len() {
            old.checked_sub(1).filter(|last| *last > 0)
        } else {
            Some(index).filter(|index| *index == 0 || index + 1 < old)
        };
        let mut support =
            source.map(|source| list.at(source).get()).filter(Value::is_object).unwrap_or(json!({}));
        (support["at"], support["type"]) = (metres(placed.share * length).into(), placed.kind.into());
        if let Some(keys) = support.as_object_mut() {
            keys.retain(|key, _| !STIFFNESSES.contains(&key.as_str()));
        }
        support
    };
    list.set(new.iter().enumerate().map(support).collect::<Value>());
}

/// What moves when the length is typed: all of a layout, or else any support at the far end.
#[derive(Clone, Copy)]
enum Following {
    Layout(Layout),
    End(Option<usize>),
}

fn places(list: Slot, length: f64) -> Vec<Option<f64>> {
    match list.is_set() {
        true => (0..list.count()).map(|index| length_in(list.at(index).at("at"))).collect(),
        false => vec![Some(0.0), Some(length)],
    }
}

fn index_at(places: &[Option<f64>], place: f64) -> Option<usize> {
    places.iter().position(|each| each.is_some_and(|each| (each - place).abs() < 0.01))
}

pub fn fields(draft: Draft) -> Vec<AnyView> {
    let member = draft.member();
    let (length, list) = (member.at("length"), member.at("supports"));
    let usable_length = move || length_in(length).filter(|length| *length > 0.0);
    // The length that the supports were last placed for. Typing it moves them; nothing else does.
    let placed_for = StoredValue::new(untrack(usable_length).unwrap_or(1e3));
    let current = Memo::new(move |_| {
        usable_length().inspect(|length| placed_for.set_value(*length));
        current_layout(list, placed_for.get_value())
    });
    // Kept while only the length changes, so that typing "20" does not pick up a support at 2 m on the way.
    let followed = StoredValue::new(None::<(Value, Following)>);
    let follow_length = move || {
        let (old, Some(new)) = (placed_for.get_value(), usable_length()) else { return };
        let kept = followed.get_value().filter(|(supports, _)| *supports == list.get());
        let following = kept.map(|(_, following)| following).unwrap_or(match current_layout(list, old) {
            Layout { name: "custom", .. } => Following::End(index_at(&places(list, old), old)),
            layout => Following::Layout(layout),
        });
        match following {
            Following::Layout(layout) if list.is_set() => arrange(list, layout, new),
            Following::End(Some(index)) => list.at(index).at("at").set(metres(new)),
            _ => {}
        }
        followed.set_value(Some((list.get(), following)));
        placed_for.set_value(new);
    };
    let lay_out = move |layout| {
        let length = placed_for.get_value();
        let before = places(list, length);
        arrange(list, layout, length);
        let after = places(list, length);
        follow_supports(draft, &before.iter().map(|place| index_at(&after, (*place)?)).collect::<Vec<_>>());
    };
    let choose = Callback::new(move |name| match name {
        "custom" => {
            list_supports(member);
            list.push(json!({ "at": "", "type": "pin" }));
            focus_field(list.at(list.count() - 1).at("at"));
        }
        name => lay_out(Layout { name, spans: 2 }),
    });
    let remove = move |removed: usize| {
        let moved = |index: usize| (index != removed).then(|| index - usize::from(index > removed));
        follow_supports(draft, &(0..list.count()).map(moved).collect::<Vec<_>>());
        list.remove_item(removed);
    };
    let show_each = move || {
        list_supports(member);
        focus_field(list.at(0).at("bearing"));
    };
    let each = move |is_listed| match is_listed {
        false => button("quiet", "Bearings and support details", show_each),
        true => {
            let title = |index| format!("Support {}", support_name(index));
            let cards = items(list, title, Callback::new(remove), Callback::new(support::fields));
            folded(
                "Each support",
                vec![list],
                vec![
                    cards,
                    styled_row(
                        "adders",
                        vec![
                            button("add", "Add a support", move || choose.run("custom")),
                            hinges::adder(member),
                        ],
                    ),
                ],
            )
        }
    };
    let name = Memo::new(move |_| current.get().name);
    let spans = move || {
        span_count(member, current, Callback::new(move |spans| lay_out(Layout { name: "equal", spans })))
    };
    let each_span = move || {
        let Layout { name, spans } = current.get();
        let span = Measure::new(usable_length().filter(|_| name == "equal")? / spans as f64, M);
        Some(
            view! { <p class="hint">{format!("{spans} spans of {span}. The length is the whole beam's.")}</p> },
        )
    };
    vec![
        row([
            quantity(length, M).after_edit(follow_length).labelled("Length"),
            select(member.at("layout"), "Supports", LAYOUTS, name, choose),
            when(move || name.get() == "equal", spans),
        ]),
        each_span.into_any(),
        switch(move || list.is_set(), each),
        hinges::cards(member),
    ]
}

/// The job keeps the supports and not their number, so a number that cannot be laid out changes nothing.
fn span_count(member: Slot, current: Memo<Layout>, lay_out: Callback<usize>) -> AnyView {
    let (element, id, is_wrong) = (NodeRef::<Input>::new(), unique_id(), RwSignal::new(false));
    let rewrite = move || {
        // It also loses the focus when it is taken away.
        let Some(spans) = current.try_get().map(|layout| layout.spans.to_string()) else { return };
        element.get().filter(|input| input.value().trim() != spans).inspect(|input| input.set_value(&spans));
        is_wrong.set(false);
    };
    effect(rewrite);
    let read = move |event| {
        let spans =
            event_target_value(&event).trim().parse().ok().filter(|spans| (2..MAX_SUPPORTS).contains(spans));
        is_wrong.set(spans.is_none());
        spans.into_iter().for_each(|spans| lay_out.run(spans));
    };
    let message =
        move || is_wrong.get().then(|| view! { <span>{format!("Give 2 to {}.", MAX_SUPPORTS - 1)}</span> });
    view! {
        <div class="field count">
            <label for=id.clone()>"Spans"</label>
            <div class="control">
                <input node_ref=element id=id.clone() name=member.at("spans").name() type="text" inputmode="numeric" autocomplete="off" aria-describedby=format!("{id}-problem") on:input=read on:blur=move |_| rewrite() />
            </div>
            <p class="problem" id=format!("{id}-problem") aria-live="polite">{message}</p>
        </div>
    }
    .into_any()
}
