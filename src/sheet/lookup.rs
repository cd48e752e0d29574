//! Finds steps in a sheet, by their key or by a symbol that a formula uses.

use super::Sheet;
use crate::calc::{Entry, Expr, Heading, Name, Step};

impl Sheet {
    /// The step that a key such as "ltb.M_cr" names.
    #[cfg(target_arch = "wasm32")]
    pub fn step(&self, key: &str) -> Option<&Step> {
        let (block, id) = key.split_once('.')?;
        let blocks = self.blocks.iter().filter(|each| each.heading.id == block);
        blocks.flat_map(|block| block.steps()).find(|step| step.name.has_id(id))
    }

    /// The step that gave a symbol this value: the nearest at or before the block that uses it, or else a later one.
    pub fn origin(&self, name: Name, value: f64, used_in: &Heading) -> Option<(&'static Heading, &Step)> {
        let user = self.blocks.iter().position(|block| block.heading == used_in)?;
        let (earlier, later) = self.blocks.split_at(user + 1);
        earlier.iter().rev().chain(later).find_map(|block| {
            let gives = |step: &&Step| step.name == name && step.result().value.to_bits() == value.to_bits();
            Some((block.heading, block.steps().find(gives)?))
        })
    }
}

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

fn collect(expr: &Expr, found: &mut Vec<(Name, f64)>) {
    match expr {
        Expr::Named(name, value) if !found.contains(&(*name, *value)) => found.push((*name, *value)),
        Expr::Named(..) | Expr::Constant(_) | Expr::Pi => {}
        Expr::Unary(_, operand) => collect(operand, found),
        Expr::Binary(_, left, right) => [left, right].into_iter().for_each(|side| collect(side, found)),
    }
}
