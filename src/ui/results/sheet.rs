//! The calculation sheet. Only the rows whose values change are touched.

use super::own_values::OwnValues;
use super::row::row;
use super::sight;
use crate::ui::browser::focus::event_within;
use crate::ui::browser::live::live;
use crate::ui::browser::reactive::{effect, set_if_changed};
use crate::ui::draft::Draft;
use crate::ui::evaluation::{Evaluation, evaluation};
use crate::ui::present::markup::Element;
use crate::ui::present::working::{Row, RowName, Title, WorkedBlock, Working};
use leptos::html::Div;
use leptos::prelude::*;

/// A block as it is on the page.
#[derive(Clone)]
struct Block {
    title: Title,
    rows: ArcRwSignal<Vec<(RowName, ArcRwSignal<Row>)>>,
    conclusion: ArcRwSignal<Element>,
    footnote: ArcRwSignal<Element>,
}

impl Block {
    /// A row whose name is still there keeps its elements. Tells whether the rows given could be placed.
    fn update(&self, worked: &WorkedBlock) -> bool {
        for (shown, new) in
            [(&self.conclusion, Some(&worked.conclusion)), (&self.footnote, worked.footnote.as_ref())]
        {
            if let Some(new) = new.filter(|new| *shown.read_untracked() != **new) {
                shown.set(new.clone());
            }
        }
        let (rows, first) = (&worked.rows, worked.part_from.unwrap_or(0));
        let count = if worked.part_from.is_some() { rows.len() } else { usize::MAX };
        let has_same_names = self.rows.with_untracked(|kept| {
            kept.iter().skip(first).take(count).map(|(name, _)| name).eq(rows.iter().map(|row| &row.name))
        });
        if !has_same_names {
            if worked.part_from.is_some() {
                return false;
            }
            self.rows.update(|kept| {
                let signal = |row: &Row| match kept.iter().find(|(name, _)| *name == row.name) {
                    Some(known) => known.clone(),
                    None => (row.name.clone(), ArcRwSignal::new(row.clone())),
                };
                *kept = rows.iter().map(signal).collect();
            });
        }
        for ((_, signal), row) in self.rows.read_untracked().iter().skip(first).zip(rows) {
            if *signal.read_untracked() != *row {
                signal.set(row.clone());
            }
        }
        true
    }
}

fn with_working(evaluation: Evaluation, read: impl FnOnce(Option<&Working>)) {
    read(evaluation.shown.read().as_ref().and_then(|shown| shown.working.as_ref()));
}

pub fn sheet(draft: Draft) -> AnyView {
    let (evaluation, own_values, blocks) =
        (evaluation(), OwnValues::new(draft), RwSignal::new(Vec::<Block>::new()));
    let element = NodeRef::<Div>::new();
    sight::watch(element, evaluation);
    evaluation.want_while_shown(|wants, is_shown| wants.working = is_shown);
    let show = move |working: Option<&Working>| {
        let worked = working.map_or(&[][..], |working| &working.blocks);
        if !blocks
            .read_untracked()
            .iter()
            .map(|block| &block.title)
            .eq(worked.iter().map(|block| &block.title))
        {
            blocks.update(|kept| {
                let block = |WorkedBlock { title, .. }: &WorkedBlock| {
                    let new = || Block {
                        title: title.clone(),
                        rows: Default::default(),
                        conclusion: Default::default(),
                        footnote: Default::default(),
                    };
                    kept.iter().find(|block| block.title == *title).cloned().unwrap_or_else(new)
                };
                *kept = worked.iter().map(block).collect();
            });
        }
        for (block, worked) in blocks.read_untracked().iter().zip(worked) {
            if !block.update(worked) {
                evaluation.catch_up();
            }
        }
        set_if_changed(
            own_values.findings,
            working.map(|working| working.findings.clone()).unwrap_or_default(),
        );
    };
    effect(move || with_working(evaluation, show));
    let preamble = live("", move |place| {
        with_working(evaluation, |working| match working.map(|working| &working.preamble) {
            Some(None) => {}
            preamble => place.show(preamble.and_then(Option::as_ref)),
        })
    });
    let derive = move |event: web_sys::MouseEvent| {
        if event_within(&event, ".derive").is_some() {
            evaluation.want(|wants| wants.derivation = !wants.derivation);
        }
    };
    view! {
        <section class="card" id="sheet" aria-label="Calculation sheet" tabindex="-1">
            <h2>"Calculation sheet"</h2>
            {own_values.controls()}
            <div class="blocks" node_ref=element on:click=derive>
                {preamble}
                <For each=move || blocks.get() key=|block| block.title.clone() children=move |each| block(draft, own_values, each) />
            </div>
            <p class="colophon">"Stanchion "{env!("CARGO_PKG_VERSION")}". A competent person must review these results before anyone builds from them."</p>
        </section>
    }
    .into_any()
}

fn block(draft: Draft, own_values: OwnValues, Block { title, rows, conclusion, footnote }: Block) -> AnyView {
    let Title { id, title, reference } = title;
    view! {
        <section class="block" id=id.to_string() tabindex="-1">
            <header><h3>{title.to_string()}</h3><span class="clause">{reference.to_string()}</span></header>
            <div class="rows">
                <For each=move || rows.get() key=|(name, _)| name.clone() children=move |(name, each)| row(draft, own_values, name, each.into()) />
            </div>
            {live("", move |place| place.show(Some(&conclusion.read())))}
            {live("", move |place| place.show(Some(&footnote.read())))}
        </section>
    }
    .into_any()
}
