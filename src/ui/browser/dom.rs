//! Plain elements, for what is built once and never changes: dialogs and the printed sheet.
//! They exist as soon as they are built, which printing needs, and cost far less code than a `view!`.

use super::live::build;
use crate::ui::present::markup;
use leptos::prelude::{document, untrack};
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[derive(Clone)]
pub struct Node(pub Element);

pub fn node(name: &str, class: &str) -> Node {
    let element = Node(document().create_element(name).expect("a valid element name"));
    if class.is_empty() { element } else { element.attribute("class", class) }
}

/// An element that holds only text.
pub fn words(name: &str, class: &str, text: &str) -> Node {
    node(name, class).text(text)
}

pub fn action(class: &str, label: &str, press: Box<dyn Fn()>) -> Node {
    let button = words("button", class, label).attribute("type", "button");
    listen(&button.0, "click", false, Box::new(move |_| press()));
    button
}

pub fn listen(
    target: &web_sys::EventTarget,
    name: &str,
    is_early: bool,
    handle: Box<dyn Fn(web_sys::Event)>,
) {
    let listener =
        Closure::<dyn Fn(web_sys::Event)>::new(move |event| untrack(|| handle(event))).into_js_value();
    _ = target.add_event_listener_with_callback_and_bool(name, listener.unchecked_ref(), is_early);
}

/// A table and its body. A heading that starts with a space is over a column of numbers.
pub fn table(class: &str, headings: &[&str]) -> (Node, Node) {
    let (row, body) = (node("tr", ""), node("tbody", ""));
    for heading in headings {
        let class = if heading.starts_with(' ') { "number" } else { "" };
        row.add(words("th", class, heading.trim()).attribute("scope", "col"));
    }
    (node("table", class).child(node("thead", "").child(row)).child(body.clone()), body)
}

pub fn row_heading(text: &str) -> Node {
    words("th", "", text).attribute("scope", "row")
}

impl From<markup::Element> for Node {
    fn from(element: markup::Element) -> Self {
        Self(build(&element))
    }
}

impl Node {
    pub fn attribute(self, name: &str, value: &str) -> Self {
        _ = self.0.set_attribute(name, value);
        self
    }

    pub fn text(self, text: &str) -> Self {
        _ = self.0.append_with_str_1(text);
        self
    }

    /// Only for what `sheet::mathml` wrote, which never holds users' text.
    pub fn mathml(self, markup: &str) -> Self {
        self.0.set_inner_html(markup);
        self
    }

    pub fn child(self, child: impl Into<Node>) -> Self {
        self.add(child);
        self
    }

    pub fn add(&self, child: impl Into<Node>) {
        _ = self.0.append_child(&child.into().0);
    }

    pub fn clear(&self) {
        self.0.set_text_content(None);
    }
}
