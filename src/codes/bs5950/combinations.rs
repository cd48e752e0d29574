//! Table 2: load factors and combinations. Snow is an imposed load.

use crate::analysis::Combination;
use crate::calc::{Calc, Heading, symbols};
use crate::codes::combine::{self, MOST_COMBINATIONS, acts_in, alternatives};
use crate::model::{Action, Category, Source};
use crate::sheet::Combinations;
use std::sync::Arc;

const COMBINATIONS: &Heading =
    &Heading { id: "combinations", title: "Load combinations", reference: "BS 5950-1, 2.4.1 and 2.5.1" };

symbols! {
    DEAD = "gamma_G", "γ_f,dead", RATIO, "Load factor for dead load";
    DEAD_LEAST = "gamma_G_inf", "γ_f,min", RATIO, "Load factor for dead load that relieves";
    IMPOSED = "gamma_Q", "γ_f,imposed", RATIO, "Load factor for imposed load and snow";
    WIND = "gamma_W", "γ_f,wind", RATIO, "Load factor for wind";
    TOGETHER = "gamma_QW", "γ_f,all", RATIO, "Load factor for dead, imposed and wind load together";
}

/// Only this share of imposed and wind load need be taken together for serviceability.
const SERVICE_TOGETHER: f64 = 0.8;

pub fn combinations(calc: &Calc, sources: &Arc<[Source]>) -> Option<Combinations> {
    calc.begin(COMBINATIONS);
    let has = move |action| sources.iter().any(|source| source.action == action);
    let [snows, winds] = [Action::Snow, Action::Wind]
        .map(|action| if has(action) { alternatives(sources, action) } else { vec![None] });
    if snows.len() * winds.len() > MOST_COMBINATIONS / 10 {
        return None;
    }
    let cases = || snows.iter().flat_map(|snow| winds.iter().map(move |wind| (*snow, *wind)));
    let factor = |symbol, value| calc.step(symbol, "Table 2", value).value();
    let (dead, least, imposed) = (factor(DEAD, 1.4), factor(DEAD_LEAST, 1.0), factor(IMPOSED, 1.6));
    let (wind, together) =
        if has(Action::Wind) { (factor(WIND, 1.4), factor(TOGETHER, 1.2)) } else { (0.0, 0.0) };
    let is_roof = |source: &Source| source.category == Some(Category::Roof);
    if sources.iter().any(is_roof) && (has(Action::Snow) || has(Action::Wind)) {
        calc.assume("Imposed load of category H, for access to a roof, does not act with snow or wind.");
    }
    // Every category of imposed load takes the one factor.
    let with_imposed = |[dead, imposed, wind]: [f64; 3], design: f64| {
        let sets: [&[Action]; 3] = [&[Action::Imposed, Action::Snow], &[Action::Imposed], &[Action::Snow]];
        let acting =
            sets.into_iter().filter(move |set| imposed == 0.0 || set.iter().any(|action| has(*action)));
        acting.flat_map(|set| cases().map(move |case| (set, case))).map(
            move |(set, (snow_case, wind_case))| {
                Combination::of("", sources, |_, source| match source.action {
                    Action::Permanent => dead,
                    Action::Design => design,
                    _ if is_roof(source)
                        && (wind != 0.0 || set.contains(&Action::Snow) && has(Action::Snow)) =>
                    {
                        0.0
                    }
                    Action::Wind if acts_in(source, wind_case) => wind,
                    action if set.contains(&action) && acts_in(source, snow_case) => imposed,
                    _ => 0.0,
                })
            },
        )
    };
    let list = |rows: &[[f64; 3]], design| {
        let rows = rows.iter().filter(|[_, _, wind]| *wind == 0.0 || has(Action::Wind));
        Combination::distinct(rows.flat_map(|row| with_imposed(*row, design)))
    };
    let mut ultimate = vec![[dead, imposed, 0.0], [dead, 0.0, 0.0], [least, imposed, 0.0], [least, 0.0, 0.0]];
    if has(Action::Wind) {
        ultimate.extend([[dead, 0.0, wind], [least, 0.0, wind], [together; 3], [least, together, together]]);
    }
    let service = |dead| {
        list(
            &[
                [dead, 1.0, 0.0],
                [dead, 0.0, 1.0],
                [dead, SERVICE_TOGETHER, SERVICE_TOGETHER],
                [dead, 0.0, 0.0],
            ],
            0.0,
        )
    };
    let combinations = Combinations {
        ultimate: list(&ultimate, 1.0),
        variable: service(0.0),
        total: service(1.0),
        equilibrium_factors: [least, dead],
    };
    combine::state_assumptions(calc, sources);
    calc.table(|| combinations.table());
    Some(combinations)
}
