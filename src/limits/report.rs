//! The limits, in words and as JSON.

use crate::calc::unit::RATIO;
use crate::calc::{Heading, Measure};
use crate::sheet::json::{self, Json};
use crate::sheet::{Assessment, Dependence, text};

/// For each member of a job, the greatest imposed load and the greatest length at which it passes.
#[derive(Debug)]
pub struct LimitsReport {
    pub(crate) members: Vec<Limits>,
}

#[derive(Debug)]
pub struct Limits {
    pub(super) name: String,
    pub(super) imposed: Question,
    /// None for a member that has no length.
    pub(super) length: Option<Question>,
}

#[derive(Debug)]
pub struct Question {
    pub title: &'static str,
    /// What changes, and what does not.
    pub(super) basis: &'static str,
    /// Or why there is none.
    pub(super) answer: Result<Limit, String>,
}

#[derive(Debug)]
pub struct Limit {
    /// A factor on the imposed loads, or a length.
    pub value: Measure,
    /// Whether it still passes at the most that was tried.
    pub is_open_ended: bool,
    /// Just beyond it.
    pub stopped_by: Option<Obstacle>,
    /// Whether other members load it.
    pub has_links: bool,
    pub assessment: Assessment,
    pub depends_on: Vec<Dependence>,
    pub gap_below: Option<Measure>,
    pub passes_again: Option<Measure>,
    pub loads: Vec<LoadAtLimit>,
}

#[derive(Debug)]
pub struct Obstacle {
    pub check: &'static Heading,
    /// Why it cannot be made. None if it fails.
    pub unchecked: Option<String>,
}

impl Obstacle {
    pub fn in_words_if_unchecked(&self) -> Option<String> {
        self.unchecked
            .as_ref()
            .map(|reason| format!("Limited by a check that cannot be made: {}. {reason}", self.check.title))
    }

    fn in_words(&self) -> String {
        self.in_words_if_unchecked().unwrap_or_else(|| format!("Limited by: {}.", self.check.title))
    }
}

#[derive(Debug)]
pub struct LoadAtLimit {
    pub number: usize,
    pub name: String,
    pub size: Measure,
}

fn amount(value: Measure) -> String {
    if value.unit == RATIO { format!("{} times the present load", value.brief()) } else { value.to_string() }
}

impl Question {
    pub fn headline(&self) -> String {
        let Ok(limit) = &self.answer else { return "No answer".into() };
        let value = match &limit.loads[..] {
            [only] => only.size.brief(),
            _ => amount(limit.value),
        };
        if limit.is_open_ended { format!("At least {value}") } else { value }
    }

    pub fn details(&self) -> Vec<String> {
        let limit = match &self.answer {
            Ok(limit) => limit,
            Err(reason) => return vec![reason.to_string()],
        };
        let load = |LoadAtLimit { number, name, size }: &LoadAtLimit| match name.is_empty() {
            true => format!("Load {number}: {}", size.brief()),
            false => format!("{name}: {}", size.brief()),
        };
        let mut lines = Vec::new();
        match &limit.loads[..] {
            [] => {}
            [_] => lines.push(format!("That is {}.", amount(limit.value))),
            loads => lines.push(loads.iter().map(load).collect::<Vec<_>>().join("; ") + "."),
        }
        lines.extend(limit.stopped_by.as_ref().map(Obstacle::in_words));
        lines.push(self.basis.into());
        lines
    }

    /// What must not be missed.
    pub fn cautions(&self) -> Vec<String> {
        let Ok(limit) = &self.answer else { return Vec::new() };
        let provisos = limit.depends_on.iter().map(|open| format!("It passes there {}.", open.in_words()));
        let gap = limit
            .gap_below
            .map(|value| format!("Less is not always enough: it does not pass at {}.", amount(value)));
        let again = limit
            .passes_again
            .map(|value| format!("It passes again at {}, but not all the way there.", amount(value)));
        let linked = limit.has_links.then(|| "This is for this member alone. The members that load it are not checked there, and may fail first.".into());
        provisos.chain(gap).chain(again).chain(linked).collect()
    }

    fn write(&self, json: &mut Json) {
        let limit = match &self.answer {
            Ok(limit) => limit,
            Err(reason) => return json.key("reason").value(reason.as_str()),
        };
        json.measure("limit", limit.value);
        json.key("open_ended").value(limit.is_open_ended);
        json.key("limited_by").value(limit.stopped_by.as_ref().map(|own| own.check.id));
        json.key("not_checked_because")
            .value(limit.stopped_by.as_ref().and_then(|own| own.unchecked.as_deref()));
        json.key("has_links").value(limit.has_links);
        json::assessment(&limit.assessment, json);
        json::depends_on(&limit.depends_on, json);
        for (key, value) in [("does_not_pass_at", limit.gap_below), ("passes_again_at", limit.passes_again)] {
            value.into_iter().for_each(|value| json.measure(key, value));
        }
        if !limit.loads.is_empty() {
            json.key("loads").objects(&limit.loads, |load, json| {
                json.key("number").value(load.number);
                json.key("name").value(load.name.as_str());
                json.measure("imposed", load.size);
            });
        }
    }
}

impl Limits {
    pub fn questions(&self) -> impl Iterator<Item = &Question> {
        [&self.imposed].into_iter().chain(&self.length)
    }

    fn to_lines(&self) -> Vec<String> {
        let mut lines = vec![self.name.clone()];
        for question in self.questions() {
            lines.push(format!("  {}: {}", question.title, question.headline()));
            lines.extend(question.details().iter().map(|line| format!("    {line}")));
            lines.extend(question.cautions().iter().map(|line| format!("    ! {line}")));
        }
        lines.push(String::new());
        lines
    }

    fn write(&self, json: &mut Json) {
        json.key("name").value(self.name.as_str());
        json.key("imposed").object(|json| self.imposed.write(json));
        self.length.iter().for_each(|length| json.key("length").object(|json| length.write(json)));
    }
}

impl LimitsReport {
    /// Whether every member has an answer to at least one of the questions.
    pub fn is_complete(&self) -> bool {
        self.members.iter().all(|member| member.questions().any(|question| question.answer.is_ok()))
    }

    /// The limits as plain text, for reading. Its layout may change between releases.
    pub fn to_text(&self) -> String {
        text::lines(self.members.iter().flat_map(Limits::to_lines)).trim_end().into()
    }

    /// The limits as JSON.
    pub fn to_json(&self) -> String {
        Json::document(|json| json.key("members").objects(&self.members, Limits::write))
    }
}
