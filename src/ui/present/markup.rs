//! Elements as data. Text stays text, so nothing that a user typed is ever read as markup.

use serde::{Deserialize, Serialize};
use std::borrow::Cow;

pub type Text = Cow<'static, str>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Element {
    pub name: Text,
    pub attributes: Vec<(Text, Text)>,
    pub children: Vec<Markup>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Markup {
    Element(Element),
    Text(Text),
    /// Only what `sheet::mathml` wrote, which never holds users' text.
    Maths(String),
}

pub fn element(name: &'static str, class: &'static str) -> Element {
    let bare = Element { name: name.into(), ..Element::default() };
    if class.is_empty() { bare } else { bare.with("class", class) }
}

/// An element that holds only text.
pub fn worded(name: &'static str, class: &'static str, text: impl Into<Text>) -> Element {
    element(name, class).text(text)
}

impl Element {
    pub fn with(mut self, name: &'static str, value: impl Into<Text>) -> Self {
        self.attributes.push((name.into(), value.into()));
        self
    }

    pub fn text(mut self, text: impl Into<Text>) -> Self {
        self.children.push(Markup::Text(text.into()));
        self
    }

    pub fn maths(mut self, mathml: String) -> Self {
        self.children.push(Markup::Maths(mathml));
        self
    }

    pub fn child(mut self, child: Element) -> Self {
        self.children.push(Markup::Element(child));
        self
    }

    pub fn children(mut self, children: impl IntoIterator<Item = Element>) -> Self {
        self.children.extend(children.into_iter().map(Markup::Element));
        self
    }

    /// Pressing it leads to the element that this selector finds.
    pub fn leading_to(self, selector: impl Into<Text>) -> Self {
        self.with("data-leads-to", selector)
    }
}

pub fn button(class: &'static str) -> Element {
    element("button", class).with("type", "button")
}

/// The runs of text that differ between two pieces of MathML, each with its index among the text nodes.
/// None if their elements differ too.
pub fn changed_texts<'new>(old: &str, new: &'new str) -> Option<Vec<(usize, &'new str)>> {
    let (old, new_bytes) = (old.as_bytes(), new.as_bytes());
    let text_end = |bytes: &[u8], mut at: usize| {
        while at < bytes.len() && bytes[at] != b'<' {
            at += 1;
        }
        at
    };
    let (mut in_old, mut in_new, mut index, mut changed) = (0, 0, 0, Vec::new());
    while in_new < new_bytes.len() {
        let is_tag = new_bytes[in_new] == b'<';
        if is_tag != (*old.get(in_old)? == b'<') {
            return None;
        }
        if is_tag {
            loop {
                let byte = *new_bytes.get(in_new).filter(|byte| Some(*byte) == old.get(in_old))?;
                (in_old, in_new) = (in_old + 1, in_new + 1);
                if byte == b'>' {
                    break;
                }
            }
        } else {
            let (old_end, new_end) = (text_end(old, in_old), text_end(new_bytes, in_new));
            if old[in_old..old_end] != new_bytes[in_new..new_end] {
                changed.push((index, &new[in_new..new_end]));
            }
            (in_old, in_new, index) = (old_end, new_end, index + 1);
        }
    }
    (in_old == old.len()).then_some(changed)
}

#[cfg(test)]
mod tests {
    use super::changed_texts;

    #[test]
    fn only_a_formula_of_the_same_shape_is_patched() {
        let old = "<mi>λ</mi><mo>></mo><mn>1.5</mn>";
        assert_eq!(changed_texts(old, old), Some(vec![]));
        assert_eq!(changed_texts(old, "<mi>λ</mi><mo>≤</mo><mn>−12</mn>"), Some(vec![(1, "≤"), (2, "−12")]));
        let others =
            ["<mi>λ</mi><mo>></mo>", "<mi>λ</mi><mo>></mo><mn></mn>", "<mi>λ</mi><mo>></mo><mi>1.5</mi>"];
        for other in others {
            assert_eq!([changed_texts(old, other), changed_texts(other, old)], [None, None], "{other}");
        }
    }
}
