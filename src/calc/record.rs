//! What a calculation leaves behind: blocks of steps, in no particular markup.

use super::{Expr, Measure, Name, Outcome, PinUse};

#[derive(Debug, Default)]
pub struct Record {
    pub blocks: Vec<Block>,
    pub assumptions: Vec<String>,
    pub warnings: Vec<String>,
    /// In the order of the pins given.
    pub pin_uses: Vec<PinUse>,
    /// Whether it has formulas and notes, for a reader.
    pub has_working: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Heading {
    /// The name in JSON results and pins. Released ids never change.
    pub id: &'static str,
    pub title: &'static str,
    pub reference: &'static str,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    pub heading: &'static Heading,
    pub entries: Vec<Entry>,
    /// None for a block that only derives values.
    pub outcome: Option<Outcome>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Entry {
    Step(Step),
    Condition(Box<Condition>),
    Subheading(String),
    Note(String),
    Table(Table),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub name: Name,
    pub clause: &'static str,
    /// None for a value that is looked up or read off the analysis.
    pub formula: Option<Expr>,
    pub computed: f64,
    pub pinned: Option<f64>,
    pub pinnable: bool,
}

/// A comparison that chose a branch.
#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    pub left: (Option<Expr>, Measure),
    pub right: (Option<Expr>, Measure),
    /// Whether left ≤ right.
    pub holds: bool,
    pub consequence: &'static str,
    pub clause: &'static str,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub columns: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Step {
    /// The value that later steps use.
    pub fn result(&self) -> Measure {
        Measure::new(self.pinned.unwrap_or(self.computed), self.name.symbol.unit)
    }

    pub fn unpinned(&self) -> Measure {
        Measure::new(self.computed, self.name.symbol.unit)
    }
}

impl Block {
    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Step(step) => Some(step),
            _ => None,
        })
    }
}

#[cfg(any(target_arch = "wasm32", test))]
impl Entry {
    /// Each symbol in the row, once, with its value.
    pub fn symbols(&self) -> Vec<(Name, f64)> {
        let (mut found, formulas) = match self {
            Self::Step(step) => (vec![(step.name, step.result().value)], [&step.formula, &None]),
            Self::Condition(condition) => (Vec::new(), [&condition.left.0, &condition.right.0]),
            _ => return Vec::new(),
        };
        formulas.into_iter().flatten().for_each(|formula| collect(formula, &mut found));
        found
    }
}

#[cfg(any(target_arch = "wasm32", test))]
fn collect(expr: &Expr, found: &mut Vec<(Name, f64)>) {
    match expr {
        Expr::Named(name, value) if !found.contains(&(*name, *value)) => found.push((*name, *value)),
        Expr::Named(..) | Expr::Constant(_) | Expr::Pi => {}
        Expr::Unary(_, operand) => collect(operand, found),
        Expr::Binary(_, left, right) => [left, right].into_iter().for_each(|side| collect(side, found)),
    }
}
