//! Finds the lightest sections that pass, by running the member's own checks on each in turn.

use crate::calc::unit::{KG_PER_M, MM};
use crate::calc::{Measure, Pin, Table};
use crate::codes;
use crate::job::{InputError, Kind, Member};
use crate::model::sort_by;
use crate::section::catalogue::{self, Family, Listed, Range, Shelf};
use crate::section::{Finish, Section, Shape};
use crate::sheet::json::{self, Json};
use crate::sheet::{Assessment, Dependence, Figure, Verdict, percentage, text};

/// How many passing sections the text lists.
const LISTED: usize = 10;

/// For each member of a job, every section tried.
#[derive(Debug)]
pub struct SizingReport {
    pub(crate) members: Vec<Sized>,
}

#[derive(Debug)]
pub struct Sized {
    name: String,
    /// Lightest first.
    candidates: Vec<Candidate>,
    /// The keys of the pins that belong to the member's own section.
    pins_left_out: Vec<String>,
    /// A bearing has no sections to try.
    bearing: Option<SizedBearing>,
}

#[derive(Debug)]
struct SizedBearing {
    /// The smallest stock padstone that passes, or else the bearing as it is, if that does.
    smallest: Option<String>,
}

#[derive(Debug)]
struct Candidate {
    listed: &'static Listed,
    section: Section,
    mass: Measure,
    depth: Measure,
    assessment: Assessment,
    depends_on: Vec<Dependence>,
}

/// The family that is tried when none is chosen.
pub fn own_family(section: &Section) -> Family {
    section.listed.map(|listed| listed.family).unwrap_or(match section.shape {
        Shape::Rhs { h, b, .. } if h == b => Family::Shs,
        Shape::Rhs { .. } => Family::Rhs,
        Shape::Chs { .. } => Family::Chs,
        Shape::Angle { .. } => Family::Angle,
        Shape::Tee { .. } => Family::Tee,
        shape if shape.is_channel() => Family::Pfc,
        _ => Family::Ub,
    })
}

pub fn sections_to_try(member: &Member) -> impl Iterator<Item = &'static Listed> {
    let own_range = member.section.listed.map_or(Range::Current, |listed| listed.range);
    let finish = member.section.shape.finish().unwrap_or(Finish::Hot);
    catalogue::all().iter().filter(move |listed| {
        let is_chosen = match &member.sizing.families[..] {
            [] => listed.family == own_family(&member.section),
            chosen => chosen.contains(&listed.family),
        };
        // Only universal beams and columns have an older range.
        let range = if matches!(listed.family, Family::Ub | Family::Uc) { own_range } else { Range::Current };

        is_chosen && Shelf { range, finish }.holds(listed)
    })
}

fn size_bearing(member: &Member) -> Result<Sized, InputError> {
    let sheet = codes::sheet(member)?;
    let stock = if let Figure::Bearing(figure) = &sheet.figure { figure.suggestion } else { None };
    let as_it_is = sheet.assessment.is_pass().then(|| member.section_name());
    let bearing = Some(SizedBearing { smallest: stock.map(|stock| stock.padstone.name()).or(as_it_is) });
    Ok(Sized { name: member.name.clone(), candidates: Vec::new(), pins_left_out: Vec::new(), bearing })
}

pub fn size(member: &Member) -> Result<Sized, InputError> {
    if matches!(member.kind, Kind::Bearing(_)) {
        return size_bearing(member);
    }
    let (pins, left_out): (Vec<Pin>, Vec<Pin>) =
        member.pins.iter().cloned().partition(|pin| codes::pin_suits_any_section(&pin.key()));
    let (mut trial, mut candidates) = (Member { pins, ..member.clone() }, Vec::new());
    for listed in sections_to_try(member) {
        let Some(section) = member.section.exchanged_for(listed) else { continue };
        if member.sizing.max_depth.is_some_and(|limit| section.shape.extent()[0] > limit + 1e-6) {
            continue;
        }
        trial.section = section;
        let (ran, record) = codes::outcomes(&trial)?;
        let (mass, depth) = (Measure::new(ran.mass, KG_PER_M), Measure::new(section.shape.extent()[0], MM));
        let assessment = Assessment::of(&record.blocks);
        candidates.push(Candidate {
            listed,
            section,
            mass,
            depth,
            assessment,
            depends_on: codes::depends_on(&trial, assessment),
        });
    }
    sort_by(&mut candidates, |a, b| {
        a.mass
            .value
            .total_cmp(&b.mass.value)
            .then(a.assessment.utilisation.total_cmp(&b.assessment.utilisation))
    });
    Ok(Sized {
        name: member.name.clone(),
        candidates,
        pins_left_out: left_out.iter().map(Pin::key).collect(),
        bearing: None,
    })
}

impl Sized {
    fn passing(&self) -> impl Iterator<Item = &Candidate> {
        self.candidates.iter().filter(|candidate| candidate.assessment.verdict == Verdict::Pass)
    }

    fn lightest(&self) -> Option<&str> {
        match &self.bearing {
            Some(bearing) => bearing.smallest.as_deref(),
            None => self.passing().next().map(|candidate| candidate.listed.name.as_str()),
        }
    }

    fn write(&self, json: &mut Json) {
        json.key("name").value(self.name.as_str());
        json.key("lightest").value(self.lightest());
        json.key("pins_left_out").value(&self.pins_left_out);
        json.key("candidates").objects(
            &self.candidates,
            |Candidate { listed, section, mass, depth, assessment, depends_on }, json| {
                json.key("name").value(listed.name.as_str());
                json.key("section").value(crate::job::fitted_section(listed, section));
                json.measure("mass", *mass);
                json.measure("depth", *depth);
                json.key("governing_title").value(assessment.governing.map(|heading| heading.title));
                json::assessment(assessment, json);
                json::depends_on(depends_on, json);
            },
        );
    }

    fn to_lines(&self) -> Vec<String> {
        if self.bearing.is_some() {
            return vec![
                format!("{}: {}", self.name, self.lightest().unwrap_or("no stock padstone passes")),
                String::new(),
            ];
        }
        let (passed, tried) = (self.passing().count(), self.candidates.len());
        let mut lines = vec![format!("{}: {passed} of {tried} sections pass", self.name)];
        let row = |Candidate { listed, mass, depth, assessment, depends_on, .. }: &Candidate| {
            let governing = assessment.governing.map_or("", |heading| heading.title);
            vec![
                listed.name.clone(),
                mass.brief(),
                depth.to_string(),
                percentage(assessment.utilisation),
                governing.into(),
                depends_on.iter().map(Dependence::in_words).collect::<Vec<_>>().join("; "),
            ]
        };
        if passed > 0 {
            let columns =
                ["Section", "Mass", "Depth", "Utilisation", "Governed by", "Passes"].map(String::from).into();
            lines.extend(text::table(&Table {
                columns,
                rows: self.passing().take(LISTED).map(row).collect(),
            }));
        }
        if !self.pins_left_out.is_empty() {
            lines.push(format!(
                "  ! Pins that belong to one section are left out: {}",
                self.pins_left_out.join(", ")
            ));
        }
        lines.push(String::new());
        lines
    }
}

impl SizingReport {
    /// Whether a section that passes was found for every member.
    pub fn is_complete(&self) -> bool {
        self.members.iter().all(|member| member.lightest().is_some())
    }

    /// The lightest passing sections as plain text, for reading. Its layout may change between releases.
    pub fn to_text(&self) -> String {
        text::lines(self.members.iter().flat_map(Sized::to_lines)).trim_end().into()
    }

    /// Every section tried as JSON, lightest first.
    pub fn to_json(&self) -> String {
        Json::document(|json| json.key("members").objects(&self.members, Sized::write))
    }
}
