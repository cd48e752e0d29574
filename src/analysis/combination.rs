//! A factor on each source of load.

use crate::calc::{Rounded, WORKING_FIGURES};
use crate::model::{Action, Source};

use std::fmt::{self, Display, Formatter};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub struct Combination {
    sources: Arc<[Source]>,
    /// One for each source.
    pub factors: Vec<f64>,
    /// The rule that it comes from, such as "6.10b". May be empty.
    pub rule: &'static str,
}

impl Combination {
    pub fn of(rule: &'static str, sources: &Arc<[Source]>, factor: impl Fn(usize, &Source) -> f64) -> Self {
        let factors = sources.iter().enumerate().map(|(index, source)| factor(index, source)).collect();
        Self { sources: sources.clone(), factors, rule }
    }

    /// Keeps the first of any that have the same factors.
    pub fn distinct(candidates: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let (mut kept, mut in_order) = (Vec::<Self>::new(), Vec::<usize>::new());
        for each in candidates {
            let compare = |known: &usize| kept[*known].bits().cmp(each.bits());
            if let Err(place) = in_order.binary_search_by(compare) {
                in_order.insert(place, kept.len());
                kept.push(each);
            }
        }
        kept
    }

    fn bits(&self) -> impl Iterator<Item = u64> {
        self.factors.iter().map(|factor| factor.to_bits())
    }

    /// Each source that acts, with its factor.
    pub fn terms(&self) -> impl Iterator<Item = (&Source, f64)> {
        self.sources.iter().zip(self.factors.iter().copied()).filter(|(_, factor)| *factor != 0.0)
    }

    pub fn is_empty(&self) -> bool {
        self.terms().next().is_none()
    }

    /// The greatest factor on any source of this action.
    pub fn factor_on(&self, action: Action) -> f64 {
        self.terms()
            .filter(|(source, _)| source.action == action)
            .map(|(_, factor)| factor)
            .fold(0.0, f64::max)
    }

    /// The factored sum of one effect of each source.
    pub fn apply(&self, effects: &[f64]) -> f64 {
        self.factors.iter().zip(effects).map(|(factor, effect)| factor * effect).sum()
    }
}

impl Display for Combination {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        if self.is_empty() {
            return f.write_str("no load");
        }
        for (index, (source, factor)) in self.terms().enumerate() {
            f.write_str(if index == 0 { "" } else { " + " })?;
            if factor != 1.0 {
                write!(f, "{} ", Rounded::new(factor, WORKING_FIGURES))?;
            }
            write!(f, "{}{}", source.action.letter(), source.among(&self.sources))?;
        }
        if self.rule.is_empty() { Ok(()) } else { write!(f, " ({})", self.rule) }
    }
}
