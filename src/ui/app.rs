//! The page's layout. The verdict, the member's picture and its moment diagram stay put; the rest scrolls in panes.

use super::browser::focus::catch_dropped_focus;
use super::browser::reactive::effect;
use super::browser::screen::{Screen, screen};
use super::controls::{folded, switch, when};
use super::draft::Draft;
use super::evaluation::{Evaluation, evaluation};
use super::host::host;
use super::navigation::{Navigation, Tab, navigation};
use super::results::{LimitFinder, Sizer, bar, panels, stage, tabs};
use super::survey::JobSurvey;
use super::{form, photos, toolbar};
use leptos::html::Div;
use leptos::prelude::*;

/// What the page's owner can ask of it once it is running.
#[derive(Clone, Copy, Default)]
pub struct Cues {
    /// A convention has changed, such as the decimal mark, so everything is to be written again.
    pub restyled: RwSignal<usize>,
    /// A new job has begun, so its first member is to be chosen.
    pub is_new_job: RwSignal<bool>,
}

pub fn app(draft: Draft, cues: Cues) -> AnyView {
    let (screen, evaluation, is_embedded) = (Screen::new(), Evaluation::new(draft), host().is_embedded());
    let navigation = Navigation::new(screen);
    provide_context(screen);
    provide_context(evaluation);
    provide_context(navigation);
    provide_context(JobSurvey::new(draft));
    provide_context(Sizer::new());
    provide_context(LimitFinder::new(draft));
    effect(move || evaluation.want(|wants| wants.is_dark = screen.is_dark.get()));
    toolbar::listen_for_undo(draft);
    catch_dropped_focus();
    let content = move |_| if is_embedded { embedded(draft) } else { workspace(draft) };
    let content = switch(move || cues.restyled.get(), content);
    if is_embedded {
        return view! { <div class="app">{toolbar::member_list(draft)}{content}</div> }.into_any();
    }
    let element = NodeRef::<Div>::new();
    element.on_load(move |app| screen.fit(app.into()));
    let class = Memo::new(move |_| {
        let states = [
            (true, if screen.is_wide.get() { "app wide" } else { "app narrow" }),
            (screen.is_cramped.get(), " cramped"),
            (navigation.is_stage_hidden.get(), " stageless"),
        ];
        states.into_iter().filter(|(holds, _)| *holds).map(|(_, class)| class).collect::<String>()
    });
    view! { <div node_ref=element class=class>{toolbar::toolbar(draft, cues.is_new_job)}{content}</div> }
        .into_any()
}

/// Fields remember things about their member, so another member gets new ones.
fn fields(draft: Draft) -> AnyView {
    switch(move || draft.showing(), move |_| vec![form::member(draft), photos::group(draft)].into_any())
}

fn head(draft: Draft) -> AnyView {
    let (evaluation, identity) = (evaluation(), (!host().is_embedded()).then(bar::identity));
    view! { <div class="head" tabindex="-1" class:withdrawn=move || evaluation.is_withdrawn()>{bar::bar(draft)}<div class="under-bar">{identity}{bar::open_question(draft)}</div>{stage::stage(draft)}</div> }.into_any()
}

fn workspace(draft: Draft) -> AnyView {
    let (evaluation, navigation, is_wide) = (evaluation(), navigation(), screen().is_wide);
    let tab = Memo::new(move |_| navigation.tab());
    let panel = move |(tab, _): (Tab, _)| {
        match tab {
        Tab::Inputs => ().into_any(),
        tab => view! { <div class="pane" class:withdrawn=move || evaluation.is_withdrawn()><div class="results" role="tabpanel" aria-label=tab.title() tabindex="0">{panels::panel(draft, tab)}</div></div> }.into_any(),
    }
    };
    view! {
        <main class="workspace" tabindex="-1">
            <form class="inputs" aria-label="Inputs" hidden=move || !is_wide.get() && tab.get() != Tab::Inputs on:submit=|event| event.prevent_default()>
                <div>{fields(draft)}</div>
            </form>
            {head(draft)}
            {tabs::tabs(draft)}
            {switch(move || (tab.get(), draft.showing()), panel)}
        </main>
    }
    .into_any()
}

/// For a frame in another site: one column as tall as its content, with no sizing.
fn embedded(draft: Draft) -> AnyView {
    let (evaluation, navigation) = (evaluation(), navigation());
    let inputs = view! { <form class="inputs" aria-label="Inputs" on:submit=|event| event.prevent_default()>{fields(draft)}</form> };
    let is_open = RwSignal::new(false);
    effect(move || {
        if navigation.tab() == Tab::Working {
            is_open.set(true);
        }
    });
    let toggled = move |event: web_sys::Event| {
        is_open.set(event_target::<web_sys::Element>(&event).has_attribute("open"));
        if !is_open.get() {
            navigation.open(Tab::Results);
        }
    };
    let results = move |_| {
        view! {
            {panels::panel(draft, Tab::Results)}
            {panels::panel(draft, Tab::Diagrams)}
            <details class="fold" prop:open=is_open on:toggle=toggled>
                <summary>"Show the working"</summary>
                {when(move || is_open.get(), move || panels::panel(draft, Tab::Working))}
            </details>
        }
        .into_any()
    };
    view! {
        <main class="workspace" tabindex="-1">
            {bar::identity()}
            {head(draft)}
            {folded("Change the inputs", Vec::new(), vec![inputs.into_any()])}
            <div class:withdrawn=move || evaluation.is_withdrawn()><div class="results">{switch(move || draft.showing(), results)}</div></div>
        </main>
    }
    .into_any()
}
