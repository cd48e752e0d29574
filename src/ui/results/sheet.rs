//! The calculation sheet. Only the rows whose values change are touched.

use super::own_values::OwnValues;
use super::row::row;
use crate::ui::browser::live::live;
use crate::ui::browser::reactive::{effect, set_if_changed};
use crate::ui::browser::screen::watch_sight;
use crate::ui::draft::Draft;
use crate::ui::evaluation::{Evaluation, evaluation};
use crate::ui::present::markup::Element;
use crate::ui::present::working::{Row, RowName, Title, WorkedBlock, Working};
use leptos::html::Section;
use leptos::prelude::*;

/// A block as it is on the page.
#[derive(Clone)]
struct Block {
    title: Title,
    rows: ArcRwSignal<Vec<(RowName, ArcRwSignal<Row>)>>,
    conclusion: ArcRwSignal<Element>,
}

impl Block {
    /// A row whose name is still there keeps its elements.
    fn update(&self, worked: &WorkedBlock) {
        if *self.conclusion.read_untracked() != worked.conclusion {
            self.conclusion.set(worked.conclusion.clone());
        }
        let Some(rows) = &worked.rows else { return };
        if !self.rows.read_untracked().iter().map(|(name, _)| name).eq(rows.iter().map(|row| &row.name)) {
            self.rows.update(|kept| {
                let signal = |row: &Row| match kept.iter().find(|(name, _)| *name == row.name) {
                    Some(known) => known.clone(),
                    None => (row.name.clone(), ArcRwSignal::new(row.clone())),
                };
                *kept = rows.iter().map(signal).collect();
            });
        }
        for ((_, signal), row) in self.rows.read_untracked().iter().zip(rows) {
            if *signal.read_untracked() != *row {
                signal.set(row.clone());
            }
        }
    }
}

fn with_working(evaluation: Evaluation, read: impl FnOnce(Option<&Working>)) {
    read(evaluation.shown.read().as_ref().and_then(|shown| shown.working.as_ref()));
}

pub fn sheet(draft: Draft) -> AnyView {
    let (evaluation, own_values, blocks) =
        (evaluation(), OwnValues::new(draft), RwSignal::new(Vec::<Block>::new()));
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
                    };
                    kept.iter().find(|block| block.title == *title).cloned().unwrap_or_else(new)
                };
                *kept = worked.iter().map(block).collect();
            });
        }
        blocks.read_untracked().iter().zip(worked).for_each(|(block, worked)| block.update(worked));
        set_if_changed(
            own_values.findings,
            working.map(|working| working.findings.clone()).unwrap_or_default(),
        );
    };
    effect(move || with_working(evaluation, show));
    let preamble = live("", move |place| {
        with_working(evaluation, |working| place.show(working.map(|working| &working.preamble)))
    });
    view! {
        <section class="card" id="sheet" aria-label="Calculation sheet" tabindex="-1">
            <h2>"Calculation sheet"</h2>
            {own_values.controls()}
            <div class="blocks">
                {preamble}
                <For each=move || blocks.get() key=|block| block.title.clone() children=move |each| block(draft, own_values, each) />
            </div>
            <p class="colophon">"Stanchion "{env!("CARGO_PKG_VERSION")}". A competent person must review these results before anyone builds from them."</p>
        </section>
    }
    .into_any()
}

fn block(draft: Draft, own_values: OwnValues, Block { title, rows, conclusion }: Block) -> AnyView {
    let (evaluation, element, Title { id, title, reference }) =
        (evaluation(), NodeRef::<Section>::new(), title);
    let (watched, gone) = (id.clone(), id.clone());
    element.on_load(move |section| {
        watch_sight(&section, Box::new(move |is_in_sight| evaluation.sight_block(&watched, is_in_sight)));
    });
    on_cleanup(move || evaluation.sight_block(&gone, true));
    view! {
        <section node_ref=element class="block" id=id.to_string() tabindex="-1">
            <header><h3>{title.to_string()}</h3><span class="clause">{reference.to_string()}</span></header>
            <For each=move || rows.get() key=|(name, _)| name.clone() children=move |(name, each)| row(draft, own_values, name, each.into()) />
            {live("", move |place| place.show(Some(&conclusion.read())))}
        </section>
    }
    .into_any()
}
