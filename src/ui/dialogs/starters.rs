//! What a new member can start from.

use crate::ui::browser::dom::{action, node, words};
use crate::ui::draft::Draft;
use crate::ui::host::{dialog, host};
use crate::ui::navigation::Navigation;
use crate::ui::present::verdict::FIRST_FAULT;
use crate::ui::state::starters::{Starter, starters};
use leptos::prelude::untrack;

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Add,
    /// In place of the member on show, which is blank or the opening example.
    Replace,
}

pub fn show(draft: Draft, navigation: Navigation, purpose: Purpose) {
    let body = dialog(if purpose == Purpose::Add { "New member" } else { "What are you checking?" }, "");
    let list = node("div", "starters");
    let offer = |title: &str, about: &str, choose: Box<dyn Fn()>| {
        let press = move || {
            host().close_dialog();
            choose();
        };
        let button = action("starter", "", Box::new(press)).attribute("aria-label", title);
        list.add(button.child(words("strong", "", title)).child(words("small", "", about)));
    };
    for Starter { title, about, member } in starters() {
        let start = move || {
            match purpose {
                Purpose::Add => draft.insert_member(usize::MAX, member.clone()),
                Purpose::Replace => draft.rearrange(&mut |members, selected| {
                    members[selected] = member.clone();
                    selected
                }),
            }
            navigation.go_to(FIRST_FAULT.into());
        };
        offer(&title, &about, Box::new(start));
    }
    if purpose == Purpose::Add {
        let copy = move || {
            draft.duplicate_member(untrack(|| draft.selected()));
            navigation.go_to_field(draft.member().at("name"));
        };
        offer("Duplicate this member", "A copy of the one on show, with its loads.", Box::new(copy));
    }
    body.add(list);
    body.add(words(
        "p",
        "hint",
        "Each starts with a common section and no loads. You can change anything afterwards.",
    ));
}
