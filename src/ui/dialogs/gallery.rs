//! The published examples, with their figures beside ours.

use crate::job::{FORMAT, parse_document};
use crate::sheet::agreement::Agreement;
use crate::sheet::{Sheet, mathml};
use crate::ui::browser::dom::{Node, action, node, row_heading, table, words};
use crate::ui::browser::focus::{focus, reveal};
use crate::ui::draft::Draft;
use crate::ui::host::{dialog, host};
use crate::ui::present::standing::evaluate;
use serde_json::{Value, json};
use web_sys::ScrollLogicalPosition;

fn examples() -> Vec<Value> {
    match parse_document(host().examples().as_bytes()) {
        Ok(Value::Array(examples)) => examples,
        _ => Vec::new(),
    }
}

fn text<'v>(value: &'v Value, key: &str) -> &'v str {
    value[key].as_str().unwrap_or_default()
}

/// In order of first appearance.
fn groups(examples: &[Value]) -> Vec<&str> {
    let mut groups = Vec::new();
    for group in examples.iter().map(|example| text(example, "group")) {
        groups.extend(Some(group).filter(|group| !groups.contains(group)));
    }
    groups
}

pub fn show(draft: Draft) {
    let (body, examples) = (dialog("Gallery of worked examples", "wide"), examples());
    if examples.is_empty() {
        return body.add(words("p", "hint", "The examples could not be loaded."));
    }
    let lead = "Open an example to see each published figure beside the one computed here, just now. They agree when they are within 1%, or when the published one is ours rounded to two figures. “Lower” means that the published one is lower.";
    let index = node("nav", "actions").attribute("aria-label", "Groups of examples");
    body.add(index.clone());
    body.add(words("p", "hint", lead));
    for group in groups(&examples) {
        let heading = words("h3", "gallery-group", group).attribute("tabindex", "-1");
        let listed = examples.iter().filter(|example| text(example, "group") == group);
        let section = node("section", "").child(heading.clone());
        listed.for_each(|example| section.add(card(draft, example)));
        body.add(section);
        index.add(action(
            "outlined",
            group,
            Box::new(move || reveal(&heading.0, ScrollLogicalPosition::Start)),
        ));
    }
}

fn card(draft: Draft, example: &Value) -> Node {
    let (member, title) = (example["member"].clone(), text(example, "title"));
    let sheet = evaluate(&json!({ "format": FORMAT, "members": [member] }), 0).ok();
    let (figures, rows) = table("published", &["Value", " Published", " Computed", " Difference"]);
    for published in example["published"].as_array().into_iter().flatten() {
        rows.add(figure(sheet.as_ref(), published));
        if let Some(note) = published["note"].as_str() {
            rows.add(node("tr", "why").child(words("td", "", note).attribute("colspan", "4")));
        }
    }
    let open = move || {
        draft.insert_member(usize::MAX, member.clone());
        host().close_dialog();
        focus("#verdict button".into());
    };
    let summary = node("summary", "").child(words("strong", "", title)).child(words(
        "span",
        "hint",
        text(example, "description"),
    ));
    let details =
        node("details", "").child(summary).child(words("p", "hint", text(example, "source"))).child(figures);
    let add = action("outlined", "Add to my job", Box::new(open))
        .attribute("aria-label", &format!("Add to my job: {title}"));
    node("article", "example").child(details).child(add)
}

fn figure(sheet: Option<&Sheet>, published: &Value) -> Node {
    let (key, value) = (text(published, "step"), text(published, "value"));
    let found = sheet.and_then(|sheet| sheet.step(key));
    let Some((step, Ok(agreement))) = found.map(|step| (step, Agreement::of(value, step.result()))) else {
        return node("tr", "")
            .child(row_heading(key))
            .child(words("td", "missing", "Not computed").attribute("colspan", "3"));
    };
    let name = row_heading("")
        .child(node("span", "").mathml(&mathml::name(&step.name.notation())))
        .child(words("small", "", step.name.symbol.description));
    let class = if agreement.agrees { "number agrees" } else { "number departs" };
    node("tr", "")
        .attribute("data-published", key)
        .child(name)
        .child(words("td", "number", &agreement.given.to_string()))
        .child(words("td", "number", &step.result().to_string()))
        .child(words("td", class, &if agreement.agrees { "Agrees".into() } else { agreement.difference() }))
}
