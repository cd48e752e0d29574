//! A recorded formula, and the arithmetic of its operators.

use super::{Measure, Name};

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Constant(Measure),
    Pi,
    Named(Name, f64),
    Unary(Unary, Box<Expr>),
    Binary(Binary, Box<Expr>, Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unary {
    Negate,
    Sqrt,
    Power(i32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Raise,
    Min,
    Max,
}

impl Unary {
    #[inline]
    pub fn apply(self, value: f64) -> f64 {
        match self {
            Self::Negate => -value,
            Self::Sqrt => value.sqrt(),
            Self::Power(power) => value.powi(power),
        }
    }
}

impl Binary {
    /// A failed operand always fails the result: `min` must not turn a NaN or an infinity into 1.
    #[inline(always)]
    pub fn apply(self, left: f64, right: f64) -> f64 {
        match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            _ if !(left.is_finite() && right.is_finite()) => f64::NAN,
            Self::Divide => left / right,
            Self::Raise => left.powf(right),
            Self::Min if right < left => right,
            Self::Max if right > left => right,
            Self::Min | Self::Max => left,
        }
    }
}

impl Expr {
    /// The value when each operand is read by `number`.
    pub fn evaluate(&self, number: fn(Measure) -> f64) -> f64 {
        match self {
            Self::Constant(measure) => number(*measure),
            Self::Pi => std::f64::consts::PI,
            Self::Named(name, value) => number(Measure::new(*value, name.symbol.unit)),
            Self::Unary(op, operand) => op.apply(operand.evaluate(number)),
            Self::Binary(op, left, right) => op.apply(left.evaluate(number), right.evaluate(number)),
        }
    }

    pub fn has_names(&self) -> bool {
        match self {
            Self::Constant(_) | Self::Pi => false,
            Self::Named(..) => true,
            Self::Unary(_, operand) => operand.has_names(),
            Self::Binary(_, left, right) => left.has_names() || right.has_names(),
        }
    }
}
