//! Keeps elements in step with their markup. Between two keys its shape is nearly always the same, so only the
//! texts and attributes that differ are touched.

use super::reactive::effect;
use crate::ui::present::markup::{Element, Markup, Text, changed_texts};
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::{JsCast, UnwrapThrowExt};

const SHOW_TEXT: u32 = 4;

struct LiveElement {
    node: web_sys::Element,
    name: Text,
    attributes: Vec<(Text, Text)>,
    children: Vec<Live>,
}

enum Live {
    Element(LiveElement),
    Text {
        node: web_sys::Node,
        text: Text,
    },
    /// `texts` are its text nodes, found when one first changes.
    Maths {
        node: web_sys::Element,
        source: String,
        texts: Vec<web_sys::Node>,
    },
}

/// A place in the page for one element, or none.
pub struct Place {
    parent: web_sys::Element,
    shown: Option<LiveElement>,
}

/// A `div` whose content `fill` shows, now and whenever a signal that it reads changes.
pub fn live(class: &'static str, fill: impl Fn(&mut Place) + 'static) -> AnyView {
    fn boxed(class: &'static str, fill: Box<dyn Fn(&mut Place)>) -> AnyView {
        let (holder, mut place) = (NodeRef::<Div>::new(), None);
        effect(move || {
            if place.is_none() {
                place = holder.get().map(|parent| Place { parent: parent.into(), shown: None });
            }
            place.as_mut().into_iter().for_each(&fill);
        });
        view! { <div class=class node_ref=holder></div> }.into_any()
    }
    boxed(class, Box::new(fill))
}

/// For an element that will never change.
pub fn build(element: &Element) -> web_sys::Element {
    LiveElement::new(element).node
}

impl Place {
    pub fn show(&mut self, element: Option<&Element>) {
        match (&mut self.shown, element.filter(|element| !element.name.is_empty())) {
            (Some(shown), Some(element)) if shown.name == element.name => shown.update(element),
            (None, None) => {}
            (_, element) => {
                self.parent.set_text_content(None);
                self.shown = element.map(LiveElement::new);
                self.shown.iter().for_each(|shown| _ = self.parent.append_child(&shown.node));
            }
        }
    }
}

fn set_attribute(node: &web_sys::Element, name: &str, value: &str) {
    match name {
        // A Content-Security-Policy refuses the attribute, but not the property.
        "style" => node.unchecked_ref::<web_sys::HtmlElement>().style().set_css_text(value),
        _ => _ = node.set_attribute(name, value),
    }
}

impl LiveElement {
    fn new(element: &Element) -> Self {
        let node = match &*element.name {
            name @ ("svg" | "g" | "path" | "text") => {
                document().create_element_ns(Some("http://www.w3.org/2000/svg"), name)
            }
            name => document().create_element(name),
        };
        let (node, name) = (node.expect("a valid element name"), element.name.clone());
        let mut made = Self { node, name, attributes: Vec::new(), children: Vec::new() };
        made.update(element);
        made
    }

    fn update(&mut self, Element { attributes, children, .. }: &Element) {
        let has_same_names =
            self.attributes.iter().map(|(name, _)| name).eq(attributes.iter().map(|(name, _)| name));
        if has_same_names {
            for ((name, old), (_, new)) in self.attributes.iter_mut().zip(attributes) {
                if old != new {
                    set_attribute(&self.node, name, new);
                    old.clone_from(new);
                }
            }
        } else {
            self.attributes.iter().for_each(|(name, _)| _ = self.node.remove_attribute(name));
            attributes.iter().for_each(|(name, value)| set_attribute(&self.node, name, value));
            self.attributes.clone_from(attributes);
        }
        for extra in self.children.drain(children.len().min(self.children.len())..) {
            _ = self.node.remove_child(extra.node());
        }
        for (live, markup) in self.children.iter_mut().zip(children) {
            if !live.update(markup) {
                let new = Live::new(markup);
                _ = self.node.replace_child(new.node(), live.node());
                *live = new;
            }
        }
        for markup in &children[self.children.len()..] {
            let new = Live::new(markup);
            _ = self.node.append_child(new.node());
            self.children.push(new);
        }
    }
}

impl Live {
    fn new(markup: &Markup) -> Self {
        match markup {
            Markup::Element(element) => Self::Element(LiveElement::new(element)),
            Markup::Text(text) => {
                Self::Text { node: document().create_text_node(text).into(), text: text.clone() }
            }
            Markup::Maths(source) => {
                let node = document().create_element("span").unwrap_throw();
                node.set_inner_html(source);
                Self::Maths { node, source: source.clone(), texts: Vec::new() }
            }
        }
    }

    fn node(&self) -> &web_sys::Node {
        match self {
            Self::Element(LiveElement { node, .. }) | Self::Maths { node, .. } => node,
            Self::Text { node, .. } => node,
        }
    }

    /// Tells whether it could take the new markup's form.
    fn update(&mut self, markup: &Markup) -> bool {
        match (self, markup) {
            (Self::Element(live), Markup::Element(element)) if live.name == element.name => {
                live.update(element)
            }
            (Self::Text { text, .. }, Markup::Text(new)) if text == new => {}
            (Self::Text { node, text }, Markup::Text(new)) => {
                node.set_node_value(Some(new));
                text.clone_from(new);
            }
            (Self::Maths { source, .. }, Markup::Maths(new)) if source == new => {}
            (Self::Maths { node, source, texts }, Markup::Maths(new)) => {
                let Some(changes) = changed_texts(source, new) else { return false };
                if texts.is_empty() {
                    let walker =
                        document().create_tree_walker_with_what_to_show(node, SHOW_TEXT).unwrap_throw();
                    texts.extend(std::iter::from_fn(|| walker.next_node().ok()?));
                }
                changes.into_iter().for_each(|(index, text)| texts[index].set_node_value(Some(text)));
                source.clone_from(new);
            }
            _ => return false,
        }
        true
    }
}
