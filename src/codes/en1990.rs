//! EN 1990: combinations of actions for buildings.

use super::combine::{self, MOST_COMBINATIONS, acts_in, alternatives};
use crate::analysis::Combination;
use crate::calc::{Calc, Heading, Name, PLAIN, Variant, symbols};
use crate::job::{Annex, CombinationRule, Member};
use crate::model::{Action, Category, Source};
use crate::sheet::Combinations;
use std::sync::Arc;

const COMBINATIONS: &Heading = &Heading {
    id: "combinations",
    title: "Combinations of actions",
    reference: "EN 1990:2002, 6.4.3.2 and Annex A1",
};

symbols! {
    GAMMA_G = "gamma_G", "γ_G", RATIO, "Partial factor for permanent actions";
    GAMMA_G_INF = "gamma_G_inf", "γ_G,inf", RATIO, "Partial factor for permanent actions that relieve";
    GAMMA_Q = "gamma_Q", "γ_Q", RATIO, "Partial factor for variable actions";
    XI = "xi", "ξ", RATIO, "Reduction factor for permanent actions in 6.10b";
    PSI_IMPOSED = "psi_0_imposed", "ψ_0,Q", RATIO, "Combination factor for imposed load";
    PSI_SNOW = "psi_0_snow", "ψ_0,S", RATIO, "Combination factor for snow, at up to 1000 m altitude";
    PSI_WIND = "psi_0_wind", "ψ_0,W", RATIO, "Combination factor for wind";
}

/// Table A1.2(A): the factors on permanent load that holds a support down, and that lifts it.
const EQUILIBRIUM_FACTORS: [f64; 2] = [0.9, 1.1];

const CATEGORY_LETTERS: [Variant; 8] = [
    &["_A", "A"],
    &["_B", "B"],
    &["_C", "C"],
    &["_D", "D"],
    &["_E", "E"],
    &["_F", "F"],
    &["_G", "G"],
    &["_H", "H"],
];

/// One variable action: a category of imposed load, or the snow, or the wind.
struct Variable<'s> {
    /// Its first source.
    source: &'s Source,
    cases: Vec<Option<&'s str>>,
    psi: f64,
}

/// The factor on each source, for the variable actions alone.
type Factors = Vec<f64>;

impl Variable<'_> {
    fn has(&self, source: &Source) -> bool {
        (source.action, source.category) == (self.source.action, self.source.category)
    }
}

fn combination_factor(annex: Annex, source: &Source, is_first: bool) -> (Name, f64) {
    let imposed = |category: Category| {
        PSI_IMPOSED.variant(if is_first { PLAIN } else { CATEGORY_LETTERS[category as usize] })
    };
    match (source.action, source.category, annex) {
        (_, Some(category @ Category::Storage), _) => (imposed(category), 1.0),
        (_, Some(category @ Category::Roof), Annex::Recommended) => (imposed(category), 0.0),
        (_, Some(category), _) => (imposed(category), 0.7),
        (Action::Snow, ..) => (PSI_SNOW.into(), 0.5),
        (.., Annex::Uk) => (PSI_WIND.into(), 0.5),
        (.., Annex::Recommended) => (PSI_WIND.into(), 0.6),
    }
}

#[inline(never)]
fn variables<'s>(calc: &Calc, member: &Member, sources: &'s [Source]) -> Vec<Variable<'s>> {
    let is_variable = |source: &&Source| !matches!(source.action, Action::Permanent | Action::Design);
    let mut firsts: Vec<&Source> = sources.iter().filter(is_variable).collect();
    firsts.dedup_by_key(|source| (source.action, source.category));
    let needs_psi = member.combination == CombinationRule::Pair || firsts.len() > 1;
    let variable = |(index, source): (usize, &&'s Source)| {
        let (name, psi) = combination_factor(member.annex, source, index == 0);
        if let Some(category) = source.category.filter(|_| needs_psi) {
            calc.note(format_args!("Imposed load of category {}:", category.describe()));
        }
        let psi = if needs_psi { calc.step(name, "Table A1.1", psi).value() } else { psi };
        Variable { source, cases: alternatives(sources, source.action), psi }
    };
    firsts.iter().enumerate().map(variable).collect()
}

fn roof_meets_weather(acting: &[&Variable]) -> bool {
    acting.iter().any(|each| each.source.category == Some(Category::Roof))
        && acting.iter().any(|each| each.source.category.is_none())
}

/// Every choice of variable actions that act, at ψ0, ending with none. With `leads`, each in turn is at 1.
#[inline(never)]
fn variable_sets(variables: &[Variable], sources: &[Source], leads: bool) -> Option<Vec<Factors>> {
    let mut sets = Vec::new();
    for choice in (1..1 << variables.len()).rev() {
        let acting: Vec<&Variable> =
            (0..).zip(variables).filter(|(bit, _)| choice >> bit & 1 == 1).map(|(_, each)| each).collect();
        if roof_meets_weather(&acting) {
            continue;
        }
        for leader in 0..if leads { acting.len() } else { 1 } {
            let mut own = vec![vec![0.0; sources.len()]];
            for (index, variable) in acting.iter().enumerate() {
                let share = if leads && index == leader { 1.0 } else { variable.psi };
                let with = |factors: &Factors, case: Option<&str>| -> Factors {
                    let factor = |(source, factor): (&Source, &f64)| {
                        if variable.has(source) && acts_in(source, case) { share } else { *factor }
                    };
                    sources.iter().zip(factors).map(factor).collect()
                };
                if sets.len() + own.len() * variable.cases.len() > MOST_COMBINATIONS {
                    return None;
                }
                own = own
                    .iter()
                    .flat_map(|factors| variable.cases.iter().map(|case| with(factors, *case)))
                    .collect();
            }
            sets.extend(own);
        }
    }
    sets.push(vec![0.0; sources.len()]);
    Some(sets)
}

#[inline(never)]
pub fn combinations(calc: &Calc, member: &Member, sources: &Arc<[Source]>) -> Option<Combinations> {
    const CLAUSE: &str = "Table A1.2(B)";
    calc.begin(COMBINATIONS);
    let gamma_g = calc.step(GAMMA_G, CLAUSE, 1.35).value();
    let gamma_g_inf = calc.step(GAMMA_G_INF, CLAUSE, 1.0).value();
    let gamma_q = calc.step(GAMMA_Q, CLAUSE, 1.5).value();
    let variables = variables(calc, member, sources);
    if roof_meets_weather(&variables.iter().collect::<Vec<_>>()) {
        calc.note("Imposed load on a roof never acts with snow or wind (EN 1991-1-1, 3.3.2(1)).");
    }

    let combine = |rule, [permanent, variable, design]: [f64; 3], sets: &[Factors]| -> Vec<Combination> {
        let of_set = |set: &Factors| {
            Combination::of(rule, sources, |index, source| match source.action {
                Action::Permanent => permanent,
                Action::Design => design,
                _ => variable * set[index],
            })
        };
        sets.iter().map(of_set).collect()
    };
    let ultimate = |rule, permanent, sets| combine(rule, [permanent, gamma_q, 1.0], sets);
    let leading = variable_sets(&variables, sources, true)?;
    let accompanying;
    let candidates = if member.combination == CombinationRule::Pair {
        let xi = calc.step(XI, CLAUSE, if member.annex == Annex::Uk { 0.925 } else { 0.85 }).value();
        accompanying = variable_sets(&variables, sources, false)?;
        // In 6.10b something always leads; permanent load alone belongs to 6.10a.
        let led = &leading[..leading.len() - 1];
        vec![
            ultimate("6.10a", gamma_g, &accompanying),
            ultimate("6.10b", xi * gamma_g, led),
            ultimate("6.10a", gamma_g_inf, &accompanying),
            ultimate("6.10b", gamma_g_inf, led),
        ]
    } else {
        vec![ultimate("6.10", gamma_g, &leading), ultimate("6.10", gamma_g_inf, &leading)]
    };
    let combinations = Combinations {
        ultimate: Combination::distinct(candidates.into_iter().flatten()),
        variable: Combination::distinct(combine("", [0.0, 1.0, 0.0], &leading)),
        total: Combination::distinct(combine("", [1.0, 1.0, 0.0], &leading)),
        equilibrium_factors: EQUILIBRIUM_FACTORS,
    };
    combine::state_assumptions(calc, sources);
    calc.table(|| combinations.table());
    Some(combinations)
}
