//! The sheets of a whole job.

use super::{Sheet, Verdict, json, text};
use crate::job::Project;

/// The results for every member of a job.
#[derive(Debug)]
pub struct Report {
    pub(crate) project: Project,
    pub(crate) sheets: Vec<Sheet>,
}

impl Report {
    /// The worst verdict of any member.
    pub fn verdict(&self) -> Verdict {
        self.sheets.iter().map(|sheet| sheet.assessment.verdict).max().unwrap_or(Verdict::Incomplete)
    }

    /// The calculation sheets as plain text, for reading. Its layout may change between releases.
    pub fn to_text(&self) -> String {
        text::report(&self.project, &self.sheets)
    }

    /// The results as JSON, with values unrounded.
    pub fn to_json(&self) -> String {
        json::Json::document(|json| json::report(&self.sheets, json))
    }
}
