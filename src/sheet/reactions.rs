//! A beam's reactions, by source and for design.

use super::combinations::Combinations;
use crate::analysis::{Loading, Opposed, Part, Range};
use crate::calc::unit::{KN, KNM, M, Unit};
use crate::calc::{Measure, SUMMARY_FIGURES, Table};
use crate::model::{Action, Axis, Source, Support, support_name};

/// Newtons or newton-millimetres that are rounding noise.
pub const NOISE: f64 = 1e-5;

#[derive(Clone, Debug)]
pub struct Reaction {
    pub name: String,
    pub at: f64,
    /// Upward.
    pub force: Effect,
    /// Clockwise on the beam, at a support that resists turning.
    pub moment: Option<Effect>,
    /// The least force once permanent load is factored span by span, as for overturning.
    pub equilibrium_min: f64,
}

#[derive(Clone, Debug)]
pub struct Effect {
    /// Unfactored, for each source. Only imposed load has a range, whose two ends sum to all of it in place.
    by_source: Vec<(Source, Range)>,
    pub design: Range,
}

impl Effect {
    fn new(loading: &Loading, combinations: &Combinations, effect: &dyn Fn(&Part) -> f64) -> Self {
        Self {
            by_source: loading.sources.iter().cloned().zip(loading.ranges(effect)).collect(),
            design: loading.envelope(&combinations.ultimate, effect),
        }
    }

    fn of(&self, action: Action) -> impl Iterator<Item = &(Source, Range)> + Clone {
        self.by_source.iter().filter(move |(source, _)| source.action == action)
    }

    pub fn imposed(&self) -> Range {
        let add = |sum: Range, (_, own): &(Source, Range)| Range {
            least: sum.least + own.least,
            most: sum.most + own.most,
        };
        self.of(Action::Imposed).fold(Range::default(), add)
    }

    /// Each labelled case of snow or wind, with the loads that have no label.
    pub fn cases(&self, action: Action) -> impl Iterator<Item = (&str, f64)> {
        let common: f64 =
            self.of(action).filter(|(source, _)| source.case.is_none()).map(|(_, own)| own.most).sum();
        self.of(action).filter_map(move |(source, own)| Some((source.case.as_deref()?, common + own.most)))
    }

    /// With all of an action in place, in the case that gives most.
    pub fn unfactored(&self, action: Action) -> f64 {
        let greatest = self.cases(action).map(|(_, value)| value).max_by(|a, b| a.abs().total_cmp(&b.abs()));
        greatest.unwrap_or_else(|| self.of(action).map(in_place).sum())
    }
}

fn in_place((source, range): &(Source, Range)) -> f64 {
    if source.action == Action::Imposed { range.least + range.most } else { range.most }
}

/// The least of an effect, with each part of the permanent load factored by whether it adds or takes away.
pub fn least_in_equilibrium(
    loading: &Loading,
    combinations: &Combinations,
    permanent: &[Part],
    effect: impl Fn(&Part) -> f64,
) -> f64 {
    let (own, [holding, lifting]) =
        (Opposed::of(permanent.iter().map(&effect)), combinations.equilibrium_factors);
    let is_permanent = |part: &Part| loading.sources[part.source].action == Action::Permanent;
    let rest =
        loading.envelope(&combinations.ultimate, |part| if is_permanent(part) { 0.0 } else { effect(part) });
    holding * own.holding + lifting * own.lifting + rest.least
}

impl Reaction {
    /// Empty if nothing bends the member about this axis.
    pub fn all(loading: &Loading, combinations: &Combinations, axis: Axis) -> Vec<Self> {
        let Some(layout) = loading.plane(axis) else { return Vec::new() };
        let permanent = loading.permanent_parts();
        let reaction = |(index, support): (usize, &Support)| {
            let force = |part: &Part| part.bent(axis, |response| response.reactions[index]);
            let moment = |part: &Part| part.bent(axis, |response| response.fixing_moments[index]);
            Self {
                name: support_name(index),
                at: support.at,
                force: Effect::new(loading, combinations, &force),
                moment: support.takes_moment().then(|| Effect::new(loading, combinations, &moment)),
                equilibrium_min: least_in_equilibrium(loading, combinations, permanent, force),
            }
        };
        layout.supports.iter().enumerate().map(reaction).collect()
    }

    /// The design force that holds the beam down; negative if none is needed.
    pub fn uplift(&self) -> f64 {
        -self.force.design.least.min(self.equilibrium_min)
    }

    pub fn has_uplift(&self) -> bool {
        self.uplift() > NOISE
    }
}

pub fn table(loading: &Loading, vertical: &[Reaction], sideways: &[Reaction]) -> Table {
    let is_shown = |source: &Source| source.action != Action::Design;
    let shown = || loading.sources.iter().filter(|source| is_shown(source));
    // Alternatives have no total.
    let has_total = shown().count() > 1 && shown().all(|source| source.case.is_none());
    let mut columns = vec!["Reaction".to_string()];
    columns
        .extend(shown().map(|source| format!("{}{}", source.action.title(), source.among(&loading.sources))));
    columns.extend(has_total.then(|| "Total unfactored".into()));
    columns.extend(["Design, greatest".into(), "Design, least".into()]);

    let mut rows = Vec::new();
    let mut add_row = |label: String, effect: &Effect, unit: &'static Unit| {
        let measure = |value: f64| Measure::new(if value.abs() < NOISE { 0.0 } else { value }, unit);
        let cell = |own: &(Source, Range)| match [own.1.least, own.1.most].map(measure) {
            [least, most] if own.0.action == Action::Imposed && least.value != 0.0 && most.value != 0.0 => {
                let [least, most] = [least, most].map(|end| end.rounded(SUMMARY_FIGURES));
                format!("{} ({least} to {most})", measure(in_place(own)).brief())
            }
            _ => measure(in_place(own)).brief(),
        };
        let values = || effect.by_source.iter().filter(|(source, _)| is_shown(source));
        let total = has_total.then(|| values().map(in_place).sum());
        let sums = total
            .into_iter()
            .chain([effect.design.most, effect.design.least])
            .map(|value| measure(value).brief());
        rows.push([label].into_iter().chain(values().map(cell)).chain(sums).collect());
    };
    for reaction in vertical {
        let flag = if reaction.has_uplift() { ", uplift" } else { "" };
        add_row(format!("Support {}{flag}", reaction.name), &reaction.force, KN);
        if let Some(moment) = &reaction.moment {
            add_row(format!("Moment at {}, clockwise", reaction.name), moment, KNM);
        }
    }
    for reaction in sideways {
        let at = Measure::new(reaction.at, M);
        add_row(format!("Sideways at {at}"), &reaction.force, KN);
        if let Some(moment) = &reaction.moment {
            add_row(format!("Moment in plan at {at}"), moment, KNM);
        }
    }
    Table { columns, rows }
}
