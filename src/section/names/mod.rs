//! Finds a section however its name is typed. A name is taken only when exactly one section fits it.

mod query;
mod spellings;
#[cfg(test)]
mod tests;

use super::catalogue::{self, Listed, Range, Shelf};
use super::shape::Finish;
use crate::model::sort_by_number;
use query::{Query, is_among};
use spellings::spellings;

/// Numbers with no letters meant one of the other families before these were listed, and saved jobs keep their meaning.
const LATER_FAMILIES: &str = "UBP HD L T";

const MOST_NAMED: usize = 6;

#[derive(Debug, PartialEq)]
pub struct Taken {
    pub listed: &'static Listed,
    /// A section of a later family that has the same numbers.
    pub namesake: Option<&'static Listed>,
}

impl Query {
    fn is_usable(&self) -> bool {
        !self.has_other_words && !self.is_in_inches
    }

    fn is_exactly(&self, listed: &Listed) -> bool {
        self.numbers == listed.sizes && self.allows(listed)
    }

    /// None if it does not fit. Otherwise, whether it says enough to be taken.
    fn fits(&self, listed: &Listed) -> Option<bool> {
        let first = *self.numbers.first()?;
        let is_near =
            listed.sizes.iter().chain(&listed.shape.extent()).any(|size| (size - first).abs() <= 0.5);
        if !is_near || !self.allows(listed) {
            return None;
        }
        let fitting = spellings(listed, self).into_iter().filter(|each| each.numbers == self.numbers);
        fitting.map(|each| each.is_enough).max()
    }

    fn begins(&self, listed: &Listed) -> bool {
        let mut parts = listed.name.split([' ', 'x']).skip(1);
        let is_in_family = listed.family.code().contains(&self.letters)
            && (self.has_other_words || self.digits.is_empty() && self.letters.len() < 2)
            || self.is_usable() && self.allows(listed);
        is_in_family
            && self.digits.iter().all(|number| parts.next().is_some_and(|part| part.starts_with(number)))
    }

    /// Earlier numbers weigh more: a near depth matters more than a near mass.
    fn distance(&self, listed: &Listed) -> f64 {
        let family = match self.has_other_words && !self.names_a_family() {
            true => 0.2 * strsim::levenshtein(&self.letters, listed.family.code()).min(3) as f64,
            false => 0.4 * f64::from(u8::from(!self.allows(listed))),
        };
        let gap = |numbers: &[f64]| {
            let gaps = self.numbers.iter().zip(numbers).zip([4.0, 2.0, 1.0]);
            let size: f64 = gaps.map(|((a, b), weight)| weight * (a - b).abs() / a.max(*b)).sum();
            size + 0.5 * self.numbers.len().abs_diff(numbers.len()) as f64
        };
        // Two numbers are more often a depth and a width than a depth and a mass.
        let doubt = |numbers: &[f64]| {
            0.2 * f64::from(u8::from(
                !self.ends_in_mass && numbers.len() == 2 && numbers.get(1) != listed.sizes.get(1),
            ))
        };
        let others =
            spellings(listed, self).into_iter().map(|each| gap(&each.numbers) + doubt(&each.numbers));
        family + others.fold(gap(&listed.sizes), f64::min)
    }

    fn nearest(&self, among: &dyn Fn(&Listed) -> bool, count: usize) -> Vec<&'static Listed> {
        let among = catalogue::all().iter().filter(|listed| among(listed));
        let mut ranked: Vec<_> = among.map(|listed| (self.distance(listed), listed)).collect();
        sort_by_number(&mut ranked, |(distance, _)| *distance);
        ranked.into_iter().take(count).map(|(_, listed)| listed).collect()
    }

    /// Those that it names in full, or else those that it fits.
    fn candidates(&self) -> Vec<&'static Listed> {
        let those = |test: &dyn Fn(&Listed) -> bool| -> Vec<_> {
            catalogue::all().iter().filter(|listed| self.is_usable() && test(listed)).collect()
        };
        let exact = those(&|listed| self.is_exactly(listed));
        if exact.is_empty() { those(&|listed| self.fits(listed).is_some()) } else { exact }
    }
}

/// The finish that the name itself gives, as in "CFSHS 100x100x5".
pub fn finish_in(name: &str) -> Option<Finish> {
    Query::new(name).finish
}

/// `finish` is none if it is not stated apart from the name.
#[inline(never)]
pub fn find(name: &str, range: Range, finish: Option<Finish>) -> Result<Taken, String> {
    // Most names are just as the catalogue has them, and one is read at every key.
    let shelf = Shelf { range, finish: finish.unwrap_or(Finish::Hot) };
    if let Some(listed) = catalogue::all().iter().find(|listed| listed.name == name && shelf.holds(listed)) {
        return Ok(Taken { listed, namesake: None });
    }
    let query = Query::new(name);
    let shelf = Shelf { range, finish: finish.or(query.finish).unwrap_or(Finish::Hot) };
    let (mut here, elsewhere): (Vec<_>, Vec<_>) =
        query.candidates().into_iter().partition(|listed| shelf.holds(listed));
    let is_later = |listed: &&Listed| is_among(LATER_FAMILIES, listed.family.code());
    let mut namesake = None;
    if query.letters.is_empty() && here.iter().any(|listed| !is_later(listed) && query.is_exactly(listed)) {
        namesake = here.iter().copied().find(is_later);
        here.retain(|listed| !is_later(listed));
    }
    // A later family's section must not stand in for a hollow one of the other finish.
    let rival = elsewhere
        .iter()
        .find(|other| !query.names_a_family() && other.shape.is_hollow() && here.iter().all(is_later));
    match (&here[..], elsewhere.first()) {
        ([only], _) if rival.is_some() => Err(format!(
            "\"{name}\" could be {} or {}. Give its letters too.",
            only.name,
            list(&elsewhere[..1])
        )),
        ([only], _) if query.is_exactly(only) || query.fits(only) == Some(true) => {
            Ok(Taken { listed: only, namesake })
        }
        ([only], _) if query.numbers.len() == 3 && only.shape.is_hollow() => Err(format!(
            "\"{name}\" has its shorter side first. Write {} if it stands upright. If it lies flat, choose the shape \"rhs\" and give its depth and width.",
            only.name
        )),
        ([only], _) => {
            Err(format!("\"{name}\" is not enough to name a section. Did you mean {}?", only.name))
        }
        ([], Some(other)) => {
            Err(format!("{} is listed only {}.", other.name, whereabouts(other, shelf, &query)))
        }
        ([], None) => Err(miss(name, &query, shelf)),
        (several, _) => Err(format!("\"{name}\" could be any of {}.", list(several))),
    }
}

fn list(sections: &[&Listed]) -> String {
    let names: Vec<&str> = sections.iter().take(MOST_NAMED).map(|listed| listed.name.as_str()).collect();
    match sections.len() - names.len() {
        0 => names.join(", "),
        more => format!("{}, and {more} more", names.join(", ")),
    }
}

#[inline(never)]
fn miss(name: &str, query: &Query, shelf: Shelf) -> String {
    if name.trim().is_empty() {
        return "Choose a section.".into();
    }
    let is_begun = !query.numbers.is_empty() && catalogue::all().iter().any(|listed| query.begins(listed));
    match query.made_metric() {
        Some(metric) if query.numbers.len() > 1 || !is_begun => {
            let nearest = metric.nearest(&|listed| shelf.holds(listed) && metric.allows(listed), 3);
            let nearest = nearest
                .iter()
                .copied()
                .filter(|each| metric.distance(each) <= metric.distance(nearest[0]) + 0.1);
            format!(
                "{name} seems to be an inch size, and the catalogue is metric. The nearest to it: {}. An existing beam may be lighter or of older steel, so measure it and give its dimensions.",
                list(&nearest.collect::<Vec<_>>())
            )
        }
        _ if is_begun => format!(
            "\"{name}\" is only part of a name in the catalogue. The nearest are {}.",
            list(&query.nearest(&|listed| query.begins(listed), 3))
        ),
        _ => {
            let hint = match query.numbers[..] {
                [2.0, _, _, ..] => " For a pair of beams, name one and give the count.",
                _ if query.numbers.len() > 3 => {
                    " Give only the section here: its grade and length have their own fields."
                }
                _ => "",
            };
            let nearest = query.nearest(&|listed| shelf.holds(listed), 3);
            format!("\"{name}\" is not in the catalogue. The nearest are {}.{hint}", list(&nearest))
        }
    }
}

fn whereabouts(listed: &Listed, asked: Shelf, query: &Query) -> &'static str {
    match (listed.range, listed.shape.finish()) {
        (Range::Bs4Of1980, _) => "in the range \"BS4:1980\"",
        _ if asked.range != Range::Current => "in the current range",
        _ if query.finish.is_some() => "with the finish that its name gives, and \"finish\" gives the other",
        (_, Some(Finish::Cold)) => "with the finish \"cold\"",
        _ => "with the finish \"hot\"",
    }
}

/// Sections of any range or finish that the text fits or begins to name, or else the nearest.
#[cfg(any(target_arch = "wasm32", test))]
pub fn search(text: &str) -> Vec<&'static Listed> {
    let query = Query::new(text);
    let mut found = query.candidates();
    let begun = catalogue::all()
        .iter()
        .filter(|listed| query.begins(listed) && !found.iter().any(|each| std::ptr::eq(*each, *listed)));
    found.extend(begun.collect::<Vec<_>>());
    match query.made_metric() {
        _ if !found.is_empty() => found,
        Some(metric) => metric.nearest(&|listed| metric.allows(listed), MOST_NAMED),
        None => query.nearest(&|_| true, MOST_NAMED),
    }
}
