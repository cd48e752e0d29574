//! What a member's checks come to.

use crate::calc::{Block, Heading, Status, with_decimal_mark};

/// Ordered from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// Every check that the member needs was made, and passes.
    Pass,
    /// Nothing fails, but a check that the member needs could not be made.
    Incomplete,
    /// At least one check fails.
    Fail,
}

impl Verdict {
    pub(crate) fn key(self) -> &'static str {
        ["pass", "incomplete", "fail"][self as usize]
    }

    pub(crate) fn word(self) -> &'static str {
        ["Pass", "Incomplete", "Fail"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Assessment {
    pub verdict: Verdict,
    /// The highest of any check that was made.
    pub utilisation: f64,
    pub governing: Option<&'static Heading>,
}

impl Assessment {
    pub fn is_pass(&self) -> bool {
        self.verdict == Verdict::Pass
    }

    /// What lies behind the verdict, in a few words.
    #[cfg(any(target_arch = "wasm32", test))]
    pub fn reason(&self) -> &'static str {
        match self.verdict {
            Verdict::Incomplete => "Some checks could not be made",
            _ => self.governing.map_or("", |heading| heading.title),
        }
    }

    /// A dash if no check could be made.
    pub fn percentage(&self) -> String {
        self.governing.map_or("–".into(), |_| percentage(self.utilisation))
    }

    pub fn of(blocks: &[Block]) -> Self {
        let outcomes = || blocks.iter().filter_map(|block| Some((block.heading, block.outcome.as_ref()?)));
        let verdict = match outcomes().map(|(_, outcome)| outcome.status()).max() {
            Some(Status::Fail) => Verdict::Fail,
            Some(Status::Pass) => Verdict::Pass,
            _ => Verdict::Incomplete,
        };
        let made = outcomes().filter_map(|(heading, outcome)| Some((heading, outcome.utilisation()?)));
        let worst = made.reduce(|worst, next| if next.1 > worst.1 { next } else { worst });
        Self {
            verdict,
            utilisation: worst.map_or(0.0, |worst| worst.1),
            governing: worst.map(|worst| worst.0),
        }
    }
}

pub fn status_word(status: Status) -> &'static str {
    match status {
        Status::Pass => "Pass",
        Status::Fail => "Fail",
        Status::NotRequired => "Not required",
        Status::OutOfScope => "Not checked",
    }
}

/// A failure never rounds down to 100%.
pub fn percentage(utilisation: f64) -> String {
    match utilisation * 100.0 {
        percent if percent > 100.0 + 1e-9 && percent < 101.0 => {
            with_decimal_mark(&format!("{:.1}%", (percent * 10.0).ceil() / 10.0))
        }
        percent if percent >= 1e4 => "over 9999%".into(),
        percent => format!("{percent:.0}%"),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_narrow_failure_shows_as_one() {
        assert_eq!(
            [0.681, 0.998, 1.0, 1.0001, 1.26].map(super::percentage),
            ["68%", "100%", "100%", "100.1%", "126%"]
        );
    }
}
