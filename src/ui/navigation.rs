//! Which view of the member is open, and the way to any place in any of them.

use super::browser::dom::listen;
use super::browser::focus::{event_within, find, is_typed_in, reveal, scroll_to};
use super::browser::reactive::set_if_changed;
use super::browser::screen::Screen;
use super::draft::Slot;
use leptos::prelude::*;
use web_sys::{Element, ScrollLogicalPosition};

#[derive(Clone, Copy, PartialEq)]
pub enum Tab {
    /// Only where they do not fit beside the results.
    Inputs,
    Results,
    Diagrams,
    Working,
    Sizing,
}

impl Tab {
    pub const ALL: [Self; 5] = [Self::Inputs, Self::Results, Self::Diagrams, Self::Working, Self::Sizing];

    pub fn title(self) -> &'static str {
        ["Inputs", "Results", "Diagrams", "Working", "Sizing"][self as usize]
    }
}

/// On a narrow screen lower than this, a view that is read at length takes the pictures' room until a field is typed in.
const LOW_SCREEN: f64 = 900.0;
/// A place in the working of a heavy member may be this many frames in coming.
const PATIENCE: u32 = 600;
/// A frame in another site is given its new height within this many.
const SETTLING: u32 = 60;

#[derive(Clone, Copy)]
pub struct Navigation {
    screen: Screen,
    chosen: RwSignal<Tab>,
    pub is_stage_hidden: RwSignal<bool>,
    /// Counts the journeys begun, so that a later one ends an earlier.
    journey: StoredValue<usize>,
}

pub fn navigation() -> Navigation {
    expect_context()
}

fn window_height() -> f64 {
    window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or_default()
}

impl Navigation {
    pub fn new(screen: Screen) -> Self {
        let (chosen, is_stage_hidden) = (RwSignal::new(Tab::Inputs), RwSignal::new(false));
        let navigation = Self { screen, chosen, is_stage_hidden, journey: StoredValue::new(0) };
        let follow = move |event: web_sys::Event| {
            let link = event_within(&event, "[data-leads-to]");
            if let Some(selector) = link.and_then(|link| link.get_attribute("data-leads-to")) {
                event.prevent_default();
                navigation.go_to(selector);
            }
        };
        listen(&window(), "click", false, Box::new(follow));
        for name in ["focusin", "input"] {
            let show_stage = move |event: web_sys::Event| {
                if is_stage_hidden.get()
                    && event_within(&event, "main *").is_some_and(|field| is_typed_in(&field))
                {
                    is_stage_hidden.set(false);
                }
            };
            listen(&window(), name, false, Box::new(show_stage));
        }
        navigation
    }

    pub fn tab(self) -> Tab {
        match self.chosen.get() {
            Tab::Inputs if self.screen.is_wide.get() => Tab::Results,
            tab => tab,
        }
    }

    pub fn open(self, tab: Tab) {
        if !self.screen.is_wide.get_untracked() {
            let is_long = matches!(tab, Tab::Working | Tab::Sizing);
            set_if_changed(self.is_stage_hidden, is_long && window_height() < LOW_SCREEN);
        } else if tab == Tab::Inputs {
            return;
        }
        set_if_changed(self.chosen, tab);
    }

    pub fn go_to_field(self, slot: Slot) {
        self.go_to(format!(".inputs [name=\"{}\"]", slot.name()));
    }

    /// The selector starts with the part of the page that holds the place: `.inputs`, `#sheet` or `#summary`.
    pub fn go_to(self, selector: String) {
        let tab = match selector.split(' ').next() {
            Some(".inputs") => Tab::Inputs,
            Some("#sheet") => Tab::Working,
            _ => Tab::Results,
        };
        self.open(tab);
        self.journey.update_value(|count| *count += 1);
        self.seek(selector, tab, self.journey.get_value(), PATIENCE);
    }

    fn seek(self, selector: String, tab: Tab, journey: usize, frames_left: u32) {
        request_animation_frame(move || match (find(&selector), tab) {
            _ if journey != self.journey.get_value() || frames_left == 0 => {}
            (Some(field), Tab::Inputs) => reveal(&field, ScrollLogicalPosition::Center),
            // A file can hold a fault that has no field, which the summary shows.
            (None, Tab::Inputs) => self.go_to("#summary".into()),
            (Some(place), _) => {
                // Blocks out of sight have only a guess at their height, until they are laid out.
                find("#sheet").iter().for_each(|sheet| _ = sheet.class_list().add_1("laid-out"));
                reveal(&place, ScrollLogicalPosition::Start);
                self.settle(place, journey, window_height(), SETTLING);
            }
            (None, _) => self.seek(selector, tab, journey, frames_left - 1),
        });
    }

    fn settle(self, place: Element, journey: usize, height: f64, frames_left: u32) {
        request_animation_frame(move || {
            if frames_left == SETTLING - 2 {
                find("#sheet").iter().for_each(|sheet| _ = sheet.class_list().remove_1("laid-out"));
            }
            if window_height() != height && journey == self.journey.get_value() {
                scroll_to(&place, ScrollLogicalPosition::Start);
            }
            if frames_left > 0 {
                self.settle(place, journey, window_height(), frames_left - 1);
            }
        });
    }
}
