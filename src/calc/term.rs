//! A number that can remember how it was made.
//!
//! A term is one machine word, so that each operator of each formula compiles to a bare call. The word is the
//! number itself or, for a recorded term, a NaN that holds its place on the thread's tape.

use super::unit::RATIO;
use super::{Binary, Expr, Measure, Name, Unary};
use std::cell::{Cell, RefCell};
use std::marker::PhantomData;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// The upper half of a NaN that no arithmetic gives.
const RECORDED: u64 = 0x7ffd_7e51;

#[derive(Clone, Copy)]
pub(super) enum Node {
    Constant(Measure),
    Pi,
    Named(Name, f64),
    Unary(Unary, usize),
    Binary(Binary, usize, usize),
}

thread_local! {
    /// Each operation so far, with its result. It is emptied when the last `Tape` goes, and no term outlives that.
    static NODES: RefCell<Vec<(Node, f64)>> = const { RefCell::new(Vec::new()) };
    static TAPES: Cell<usize> = const { Cell::new(0) };
    /// Whether operations go on the tape, as the calculation that was last heard from wants.
    static IS_RECORDING: Cell<bool> = const { Cell::new(false) };
}

/// One calculation's hold on the thread's tape. While it is not recording, terms allocate nothing.
pub struct Tape {
    is_recording: Cell<bool>,
    /// Without formulas, nothing goes on the tape.
    pub(super) keeps_formulas: bool,
    /// That of the calculation within which this one runs.
    was_recording: bool,
    /// It must stay on its thread.
    thread: PhantomData<*const ()>,
}

impl Tape {
    pub(super) fn new(is_recording: bool, keeps_formulas: bool) -> Self {
        TAPES.set(TAPES.get() + 1);
        let was_recording = IS_RECORDING.replace(is_recording && keeps_formulas);
        Self { is_recording: is_recording.into(), keeps_formulas, was_recording, thread: PhantomData }
    }

    pub(super) fn is_recording(&self) -> bool {
        self.is_recording.get()
    }

    pub(super) fn set_recording(&self, is_recording: bool) {
        self.is_recording.set(is_recording);
        IS_RECORDING.set(is_recording && self.keeps_formulas);
    }

    pub(super) fn term(&self, value: f64, node: impl FnOnce() -> Node) -> Term<'_> {
        self.set_recording(self.is_recording());
        Term::new(value, node)
    }

    /// Whether nothing is being recorded. The thread's tape is then told so.
    #[inline(always)]
    pub(super) fn is_idle(&self) -> bool {
        !self.is_recording() && {
            IS_RECORDING.set(false);
            true
        }
    }
}

impl Drop for Tape {
    fn drop(&mut self) {
        IS_RECORDING.set(self.was_recording);
        TAPES.set(TAPES.get() - 1);
        if TAPES.get() == 0 {
            NODES.with_borrow_mut(Vec::clear);
        }
    }
}

#[inline(always)]
fn push(node: Node, value: f64) -> usize {
    NODES.with_borrow_mut(|nodes| {
        nodes.push((node, value));
        nodes.len() - 1
    })
}

fn expr(nodes: &[(Node, f64)], index: usize) -> Expr {
    match nodes[index].0 {
        Node::Constant(measure) => Expr::Constant(measure),
        Node::Pi => Expr::Pi,
        Node::Named(name, value) => Expr::Named(name, value),
        Node::Unary(op, operand) => Expr::Unary(op, expr(nodes, operand).into()),
        Node::Binary(op, left, right) => {
            Expr::Binary(op, expr(nodes, left).into(), expr(nodes, right).into())
        }
    }
}

#[derive(Clone, Copy)]
pub struct Term<'c> {
    word: u64,
    tape: PhantomData<&'c Tape>,
}

/// A term or a plain number.
pub trait Operand<'c> {
    fn term(self) -> Term<'c>;
}

impl<'c> Operand<'c> for Term<'c> {
    #[inline(always)]
    fn term(self) -> Term<'c> {
        self
    }
}

impl<'c> Operand<'c> for f64 {
    #[inline(always)]
    fn term(self) -> Term<'c> {
        Term { word: self.to_bits(), tape: PhantomData }
    }
}

// The operations stay out of line: every formula calls them, and inlining them would swell the wasm.
impl<'c> Term<'c> {
    #[inline(always)]
    fn new(value: f64, node: impl FnOnce() -> Node) -> Self {
        if IS_RECORDING.get() { Self::recorded(node(), value) } else { value.term() }
    }

    #[inline(never)]
    fn recorded(node: Node, value: f64) -> Self {
        Self { word: RECORDED << 32 | push(node, value) as u64, tape: PhantomData }
    }

    #[inline(always)]
    fn place(self) -> Option<usize> {
        (self.word >> 32 == RECORDED).then_some(self.word as u32 as usize)
    }

    /// NaN for a term on the tape.
    #[inline(always)]
    pub(super) fn bare(self) -> f64 {
        f64::from_bits(self.word)
    }

    /// The result of arithmetic on bare numbers, if it is finite and need not be recorded. Most are.
    #[inline(always)]
    fn unrecorded(value: f64) -> Option<Self> {
        (value.abs() < f64::INFINITY && !IS_RECORDING.get()).then(|| value.term())
    }

    #[inline(always)]
    fn number(self) -> f64 {
        match self.place() {
            Some(index) => NODES.with_borrow(|nodes| nodes[index].1),
            None => f64::from_bits(self.word),
        }
    }

    #[inline(never)]
    pub fn value(self) -> f64 {
        self.number()
    }

    #[inline(never)]
    pub fn sqrt(self) -> Self {
        Self::unrecorded(self.bare().sqrt()).unwrap_or_else(|| self.unary(Unary::Sqrt))
    }

    #[inline(never)]
    pub fn pow(self, power: i32) -> Self {
        if power == 2
            && let Some(square) = Self::unrecorded(self.bare() * self.bare())
        {
            return square;
        }
        self.unary(Unary::Power(power))
    }

    /// To a power that is not a whole number.
    pub fn raised(self, power: impl Operand<'c>) -> Self {
        self.binary(power.term(), Binary::Raise)
    }

    #[inline(always)]
    pub fn min(self, other: impl Operand<'c>) -> Self {
        self.lesser(other.term())
    }

    #[inline(always)]
    pub fn max(self, other: impl Operand<'c>) -> Self {
        self.greater(other.term())
    }

    /// The formula behind the term; none for a bare number.
    pub(super) fn formula(self) -> Option<Expr> {
        self.place().filter(|_| IS_RECORDING.get()).map(|index| NODES.with_borrow(|nodes| expr(nodes, index)))
    }

    /// The value with the unit of its symbol. A term with no symbol is a plain ratio.
    #[inline(never)]
    pub fn measure(self) -> Measure {
        match self.place().map(|index| NODES.with_borrow(|nodes| nodes[index].0)) {
            Some(Node::Named(name, value)) => Measure::new(value, name.symbol.unit),
            _ => Measure::new(self.value(), RATIO),
        }
    }

    #[inline(never)]
    fn index(self) -> usize {
        self.place().unwrap_or_else(|| push(Node::Constant(Measure::new(self.value(), RATIO)), self.value()))
    }

    #[inline(never)]
    fn unary(self, op: Unary) -> Self {
        Self::new(op.apply(self.number()), || Node::Unary(op, self.index()))
    }

    #[inline(never)]
    fn binary(self, other: Self, op: Binary) -> Self {
        let value = op.apply(self.number(), other.number());
        if IS_RECORDING.get() { self.record(other, op, value) } else { value.term() }
    }

    #[inline(never)]
    fn record(self, other: Self, op: Binary, value: f64) -> Self {
        Self::recorded(Node::Binary(op, self.index(), other.index()), value)
    }
}

macro_rules! operations {
    ($($name:ident: $op:ident),*) => {
        impl Term<'_> {
            $(
                #[inline(never)]
                fn $name(self, other: Self) -> Self {
                    let value = Binary::$op.apply(self.bare(), other.bare());
                    Self::unrecorded(value).unwrap_or_else(|| self.binary(other, Binary::$op))
                }
            )*
        }
    };
}

operations!(plus: Add, minus: Subtract, times: Multiply, over: Divide, lesser: Min, greater: Max);

macro_rules! operator {
    ($trait:ident, $method:ident, $operation:ident) => {
        impl<'c, T: Operand<'c>> $trait<T> for Term<'c> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: T) -> Self {
                self.$operation(other.term())
            }
        }

        impl<'c> $trait<Term<'c>> for f64 {
            type Output = Term<'c>;
            #[inline(always)]
            fn $method(self, other: Term<'c>) -> Term<'c> {
                self.term().$operation(other)
            }
        }
    };
}

operator!(Add, add, plus);
operator!(Sub, sub, minus);
operator!(Mul, mul, times);
operator!(Div, div, over);

impl Neg for Term<'_> {
    type Output = Self;
    #[inline(never)]
    fn neg(self) -> Self {
        self.unary(Unary::Negate)
    }
}
