//! What every code's combinations share: snow and wind cases that are alternatives.

use crate::calc::Calc;
use crate::model::{Action, Source};

/// More combinations than this are not worked out.
pub const MOST_COMBINATIONS: usize = 5000;

/// The cases of an action, of which one acts at a time. Loads with no label make one case, if there is no other.
pub fn alternatives(sources: &[Source], action: Action) -> Vec<Option<&str>> {
    let own = || sources.iter().filter(|source| source.action == action);
    let labelled: Vec<_> = own().filter_map(|source| source.case.as_deref()).map(Some).collect();
    if labelled.is_empty() { own().take(1).map(|_| None).collect() } else { labelled }
}

pub fn acts_in(source: &Source, case: Option<&str>) -> bool {
    source.case.is_none() || source.case.as_deref() == case
}

pub fn state_assumptions(calc: &Calc, sources: &[Source]) {
    match alternatives(sources, Action::Wind).len() {
        0 => {}
        1 => calc.assume(
            "Wind acts only in the sense given. To check the other sense too, give each its own case.",
        ),
        _ => calc.assume("Wind acts only as given, in one case at a time."),
    }
    if alternatives(sources, Action::Snow).len() > 1 {
        calc.assume("Snow acts in one case at a time.");
    }
}
