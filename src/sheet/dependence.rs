//! What a pass rests on: an unstated fact whose other reading the member would not pass.

use super::verdict::{Assessment, Verdict};
use serde_json::Value;

#[derive(Clone, Debug, PartialEq)]
pub struct Dependence {
    /// The name in JSON results. Released names never change.
    pub fact: &'static str,
    /// The adverse reading, worded to follow "unless".
    pub unless: &'static str,
    pub question: &'static str,
    /// The member under the adverse reading.
    pub assessment: Assessment,
    /// The first is the adverse reading.
    pub answers: Vec<Answer>,
}

/// One way to settle a question, as the keys that it writes into the member.
#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    pub label: &'static str,
    pub edits: Vec<Edit>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Edit {
    /// Keys and indices from the member, as in "loads/0/height". One past a list's end adds to it.
    pub path: String,
    pub value: Value,
}

impl Dependence {
    /// As in "unless the loads sit on the top flange: then 114%".
    pub fn in_words(&self) -> String {
        match self.assessment.verdict {
            Verdict::Incomplete => format!("unless {}: then it cannot be fully checked", self.unless),
            _ => format!("unless {}: then {}", self.unless, self.assessment.percentage()),
        }
    }
}

#[cfg(any(target_arch = "wasm32", test))]
impl Answer {
    /// `member` is the JSON that the question was asked of.
    pub fn apply(&self, member: &mut Value) {
        for Edit { path, value } in &self.edits {
            if path.starts_with("supports/") && member["supports"].is_null() {
                member["supports"] = serde_json::json!([{ "at": "0 m" }, { "at": member["length"] }]);
            }
            *path.split('/').fold(&mut *member, child) = value.clone();
        }
    }
}

/// Makes the place if it is not there.
#[cfg(any(target_arch = "wasm32", test))]
fn child<'v>(parent: &'v mut Value, key: &str) -> &'v mut Value {
    let Ok(index) = key.parse::<usize>() else {
        if !parent.is_object() {
            *parent = Value::Object(Default::default());
        }
        return &mut parent[key];
    };
    let mut items = if let Value::Array(items) = parent.take() { items } else { Vec::new() };
    items.resize(items.len().max(index + 1), Value::Null);
    *parent = items.into();
    &mut parent[index]
}
