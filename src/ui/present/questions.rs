//! What a pass rests on, in words, and the answers that settle it.

use super::markup::{Element, button, element, worded};
use crate::sheet::{Answer, Dependence, Edit, Sheet, percentage};
use serde::{Deserialize, Serialize};
use serde_json::Value;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    /// As in "Passes unless the loads sit on the top flange: then 114%."
    pub statement: String,
    pub asked: Asked,
}

/// What stays the same while the figures change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Asked {
    pub question: String,
    pub choices: Vec<Choice>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    pub label: String,
    /// Each path from the member, and its value as JSON.
    edits: Vec<(String, String)>,
}

impl Question {
    /// Each answer's button holds its index.
    pub fn markup(&self) -> Element {
        let Asked { question, choices } = &self.asked;
        let answer = |(index, choice): (usize, &Choice)| {
            button("outlined").with("data-answer", index.to_string()).text(choice.label.clone())
        };
        let words = element("div", "asking")
            .child(worded("p", "proviso", self.statement.clone()).with("role", "status"))
            .child(worded("span", "", format!(" {question}")));
        let answers = element("div", "answers").with("role", "group").with("aria-label", question.clone());
        element("div", "question")
            .child(words)
            .child(answers.children(choices.iter().enumerate().map(answer)))
    }
}

impl Choice {
    /// Each edit is a path from the member, and its value.
    pub fn new(label: String, edits: Vec<(String, Value)>) -> Self {
        Self { label, edits: edits.into_iter().map(|(path, value)| (path, value.to_string())).collect() }
    }

    /// Writes the answer into the member that was asked about.
    pub fn apply(&self, member: &mut Value) {
        let edit = |(path, value): &(String, String)| Edit {
            path: path.clone(),
            value: serde_json::from_str(value).unwrap_or_default(),
        };
        Answer { label: "", edits: self.edits.iter().map(edit).collect() }.apply(member);
    }
}

pub fn provisos(sheet: &Sheet) -> Vec<String> {
    sheet.depends_on.iter().map(Dependence::in_words).collect()
}

pub fn questions(sheet: &Sheet) -> Vec<Question> {
    let choice = |Answer { label, edits }: &Answer| Choice {
        label: label.to_string(),
        edits: edits.iter().map(|edit| (edit.path.clone(), edit.value.to_string())).collect(),
    };
    let question = |open: &Dependence| Question {
        statement: format!("Passes {}.", open.in_words()),
        asked: Asked { question: open.question.into(), choices: open.answers.iter().map(choice).collect() },
    };
    sheet.depends_on.iter().map(question).collect()
}

/// The same, from one candidate of a sizing report.
pub fn candidate_provisos(candidate: &Value) -> Vec<String> {
    let proviso = |open: &Value| {
        let outcome = match open["utilisation"].as_f64() {
            Some(utilisation) if open["verdict"] != "incomplete" => percentage(utilisation),
            _ => "it cannot be fully checked".into(),
        };
        format!("unless {}: then {outcome}", open["unless"].as_str().unwrap_or_default())
    };
    candidate["depends_on"].as_array().into_iter().flatten().map(proviso).collect()
}
