//! The combinations that a member is checked for.

use crate::analysis::Combination;
use crate::calc::Table;

const MOST_LISTED: usize = 60;

#[derive(Clone, Debug)]
pub struct Combinations {
    pub ultimate: Vec<Combination>,
    /// Serviceability, without and with the permanent load.
    pub variable: Vec<Combination>,
    pub total: Vec<Combination>,
    /// For uplift: on permanent load that holds a support down, and on that which lifts it.
    pub equilibrium_factors: [f64; 2],
}

impl Combinations {
    pub fn table(&self) -> Table {
        let row = |(title, list): (&str, &Vec<Combination>)| {
            let loaded = list.iter().filter(|combination| !combination.is_empty());
            let mut listed: Vec<String> =
                loaded.clone().take(MOST_LISTED).map(Combination::to_string).collect();
            let more = loaded.count() - listed.len();
            listed.extend((more > 0).then(|| format!("and {more} more")));
            (!listed.is_empty()).then(|| vec![title.into(), listed.join("; ")])
        };
        let rows = [("Ultimate", &self.ultimate), ("Serviceability", &self.total)];
        Table {
            columns: vec![
                "Limit state".into(),
                "Combinations of G permanent, Q imposed, S snow, W wind, Fd factored".into(),
            ],
            rows: rows.into_iter().filter_map(row).collect(),
        }
    }
}
