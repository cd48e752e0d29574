//! Whether a member is too heavy to check between two keys, and so goes to the worker.

use super::members::{all, with_sources};
use serde_json::Value;

/// Five spans with 20 loads come to 125.
const MOST_EFFORT: usize = 200;
/// In milliseconds. The gap between the two stops a member going to and fro.
const TOO_SLOW: f64 = 50.0;
const QUICK: f64 = 12.0;

/// Grows as the cost of the check does: each span's patterns are analysed over the whole member.
fn effort(member: &Value) -> usize {
    let count = |key| member[key].as_array().map_or(0, Vec::len);
    let spans = count("supports").saturating_sub(1).max(1);
    spans * (spans + count("loads") + 2 * count("restraints"))
}

#[derive(Default)]
pub struct Weigher {
    /// Slow checks in a row. One alone may be the browser's doing, as it compiles or collects.
    slow_checks: usize,
}

impl Weigher {
    pub fn is_heavy(&self, job: &Value, index: usize) -> bool {
        let efforts =
            with_sources(job, index).into_iter().filter_map(|index| all(job).get(index).map(effort));
        self.slow_checks >= 2 || efforts.sum::<usize>() > MOST_EFFORT
    }

    pub fn took(&mut self, milliseconds: f64) {
        if milliseconds > TOO_SLOW {
            self.slow_checks += 1;
        } else if milliseconds < QUICK || self.slow_checks < 2 {
            self.slow_checks = 0;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;

    fn job(spans: usize, loads: usize) -> Value {
        let beam = json!({ "name": "B", "supports": vec![0; spans + 1], "loads": vec![0; loads] });
        json!({ "members": [beam, { "loads": [{ "from": { "member": "B" } }] }] })
    }

    #[test]
    fn a_large_member_is_heavy_before_it_is_ever_checked_and_so_is_one_that_it_loads() {
        let weigh = |spans, loads| [0, 1].map(|index| Weigher::default().is_heavy(&job(spans, loads), index));
        assert_eq!([weigh(5, 20), weigh(50, 1), weigh(1, 400)], [[false; 2], [true; 2], [true; 2]]);
    }

    #[test]
    fn a_small_member_is_heavy_while_it_keeps_proving_slow() {
        let mut weigher = Weigher::default();
        let after = [90.0, 30.0, 90.0, 90.0, 30.0, 5.0].map(|milliseconds| {
            weigher.took(milliseconds);
            weigher.is_heavy(&job(1, 2), 0)
        });
        assert_eq!(after, [false, false, false, true, true, false]);
    }
}
