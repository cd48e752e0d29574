//! The lightest sections that pass, each one tap from being adopted.

use super::sizer::{Answer, Sizer};
use crate::calc::unit::MM;
use crate::calc::{Rounded, SUMMARY_FIGURES, WORKING_FIGURES};
use crate::diagram::sizing::{self as plot, Tried};
use crate::job::{is_same_choice, read_section};
use crate::section::catalogue::FAMILIES;
use crate::sheet::percentage;
use crate::sizing::own_family;
use crate::ui::browser::reactive::{effect, set_if_changed};
use crate::ui::controls::*;
use crate::ui::draft::{Draft, Slot};
use crate::ui::evaluation::{Evaluation, evaluation};
use crate::ui::form::{SectionChange, kind_of};
use crate::ui::present::parts::with_times_signs;
use crate::ui::present::questions::candidate_provisos;
use crate::ui::state::members;
use leptos::prelude::*;
use serde_json::{Value, json};

const LISTED: usize = 6;

fn candidates(sized: &Value) -> impl Iterator<Item = &Value> {
    sized["candidates"].as_array().into_iter().flatten()
}

fn tried(candidate: &Value) -> Tried<'_> {
    Tried {
        name: candidate["name"].as_str().unwrap_or_default(),
        mass: candidate["mass"]["value"].as_f64().unwrap_or_default(),
        utilisation: candidate["utilisation"].as_f64().unwrap_or_default(),
        passes: candidate["verdict"] == "pass",
    }
}

/// The member without what sizing ignores, then the members that it takes loads from.
fn job_to_size(job: &Value, index: usize) -> String {
    let member = |(place, index): (usize, usize)| {
        let source = &job["members"][index];
        let is_needed =
            |(key, _): &(&String, &Value)| !["notes", "photos", "my_working"].contains(&key.as_str());
        let keys = source.as_object().into_iter().flatten().filter(is_needed);
        let mut member: Value = keys.map(|(key, value)| (key.clone(), value.clone())).collect();
        member["name"] = members::name(source, index).into();
        if place > 0 {
            // No section is this shallow, so none is tried for it.
            member["sizing"] = json!({ "max_depth": "1 mm" });
        }
        member
    };
    let members: Value = members::with_sources(job, index).into_iter().enumerate().map(member).collect();
    json!({ "format": 1, "members": members }).to_string()
}

pub fn sizing(draft: Draft) -> AnyView {
    let content = move |can_be_sized| match can_be_sized {
        true => lightest(draft),
        false => hint(
            "A base plate or a bearing has no section to choose. Its inputs offer the smallest plate or padstone that passes.",
        ),
    };
    view! {
        <section class="card" id="sizing" aria-label="Lightest sections that pass" tabindex="-1">
            <h2>"Lightest sections that pass"</h2>
            {switch(move || matches!(kind_of(draft.member()), "beam" | "column"), content)}
        </section>
    }
    .into_any()
}

fn lightest(draft: Draft) -> AnyView {
    let (member, evaluation, sizer) = (draft.member(), evaluation(), expect_context::<Sizer>());
    let (change, answer) = (SectionChange::new(member), sizer.latest);
    let wanted = Memo::new(move |_| {
        let index = draft.version().showing.index;
        evaluation.is_current().then(|| draft.peek(|job| job_to_size(job, index)))
    });
    effect(move || wanted.read().iter().for_each(|job| sizer.ask(job)));
    let is_fresh = RwSignal::new(false);
    effect(move || {
        let is_answered =
            answer.read().as_ref().is_some_and(|answer| Some(&answer.job) == wanted.read().as_ref());
        set_if_changed(is_fresh, is_answered);
    });
    // An earlier answer holds the layout, but never one from before this member came on show.
    let earlier = answer.read_untracked().as_ref().map(|answer| answer.job.clone());
    let name = Memo::new(move |_| member.with(|member| members::name(member, untrack(|| draft.selected()))));
    let sized = Memo::new(move |_| {
        let is_own = |answer: &&Answer| {
            let is_since = is_fresh.get() || Some(&answer.job) != earlier.as_ref();
            is_since && answer.sized.as_ref().map_or(true, |sized| sized["name"] == *name.read())
        };
        answer.read().as_ref().filter(is_own).map_or(Ok(Value::Null), |answer| answer.sized.clone())
    });
    let adopt = move |section: Value| change.adopt(section);

    let row = move |candidate: &Value| {
        let (section, Tried { name, mass, utilisation, .. }) =
            (StoredValue::new(candidate["section"].clone()), tried(candidate));
        let governing = candidate["governing_title"].as_str().unwrap_or_default().to_string();
        let proviso = |text| view! { <span class="proviso">{text}</span> };
        let provisos = candidate_provisos(candidate).into_iter().map(proviso).collect_view();
        let is_in_use = move || member.at("section").with(read_section) == section.with_value(read_section);
        view! {
            <tr>
                <th scope="row">{with_times_signs(name)}{provisos}</th>
                <td class="number">{Rounded::new(mass, SUMMARY_FIGURES).to_string()}</td>
                <td class="number">{Rounded::new(candidate["depth"]["value"].as_f64().unwrap_or_default(), WORKING_FIGURES).to_string()}</td>
                <td class="number">{percentage(utilisation)}</td>
                <td class="reason">{governing}</td>
                <td>
                    <button type="button" class="use" aria-label=format!("Use {name}") disabled=move || !is_fresh.get() || is_in_use() on:click=move |_| adopt(section.get_value())>
                        {move || if is_in_use() { "In use" } else { "Use" }}
                    </button>
                </td>
            </tr>
        }
    };
    let rows = move || {
        sized
            .read()
            .iter()
            .flat_map(candidates)
            .filter(|candidate| tried(candidate).passes)
            .take(LISTED)
            .map(row)
            .collect_view()
    };
    let chart = drawing(
        "Mass against utilisation",
        Box::new(move |width| {
            plot::draw(&sized.read().iter().flat_map(candidates).map(tried).collect::<Vec<_>>(), width)
        }),
    );
    let results = view! {
        <div class="sizing" aria-busy=move || (!is_fresh.get()).to_string()>
            <div>
                <table class="candidates">
                    <thead>
                        <tr>
                            <th scope="col">"Section"</th>
                            <th scope="col" class="number">"kg/m"</th>
                            <th scope="col" class="number">"Depth, mm"</th>
                            <th scope="col" class="number">"Utilisation"</th>
                            <th scope="col" class="reason">"Governed by"</th>
                            <td></td>
                        </tr>
                    </thead>
                    <tbody>{rows}</tbody>
                </table>
                {move || sized.with(|sized| remark(sized, evaluation)).map(|text| view! { <p class="notice">{text}</p> })}
                {change.notice()}
            </div>
            {chart}
        </div>
    };
    let depth = quantity(member.at("sizing").at("max_depth"), MM).optional("any").labelled("Greatest depth");
    let options = view! { <div class="sizing-options">{families(member)}{depth}</div> };
    vec![options.into_any(), results.into_any()].into_any()
}

fn remark(sized: &Result<Value, String>, evaluation: Evaluation) -> Option<String> {
    let sized = match sized {
        Ok(Value::Null) => return evaluation.is_current().then(|| "Trying every section…".into()),
        Ok(sized) => sized,
        Err(message) => return Some(message.clone()),
    };
    let keys = sized["pins_left_out"].as_array()?.iter().filter_map(Value::as_str);
    let left_out: Vec<String> = keys.map(|key| evaluation.describe_pin(key)).collect();
    let none_pass =
        sized["lightest"].is_null().then(|| "No section of these families passes every check.".to_string());
    let pins = (!left_out.is_empty()).then(|| {
        format!("Pins that belong to the present section are left out here: {}.", left_out.join("; "))
    });
    none_pass.into_iter().chain(pins).reduce(|first, second| format!("{first} {second}"))
}

fn families(member: Slot) -> AnyView {
    let list = member.at("sizing").at("families");
    let chosen = Memo::new(move |_| {
        let is_listed =
            |code: &&str| (0..list.count()).any(|index| is_same_choice(code, &list.at(index).text()));
        let listed: Vec<&str> = FAMILIES.iter().map(|(code, _)| *code).filter(is_listed).collect();
        let own = || member.at("section").with(read_section).map(|section| own_family(&section).code());
        if listed.is_empty() { own().into_iter().collect() } else { listed }
    });
    let chip = |(code, _): &'static (&str, _)| {
        let turn = move |on: bool| {
            let others = chosen.get().into_iter().filter(|other| other != code);
            list.set(
                Some(others.chain(on.then_some(*code)).collect::<Vec<_>>()).filter(|codes| !codes.is_empty()),
            );
        };
        checkbox(code, Signal::derive(move || chosen.read().contains(code)), Callback::new(turn))
    };
    view! { <fieldset class="chips"><legend>"Families"</legend>{FAMILIES.iter().map(chip).collect_view()}</fieldset> }.into_any()
}
