//! The context that a design check runs in: it names steps, applies pins and keeps the record.

use super::term::{Node, Operand, Tape};
use super::unit::Unit;
use super::{
    Block, Condition, Entry, Heading, Measure, Name, Outcome, Pin, PinUse, Record, Status, Step, Symbol,
    Table, Term,
};

use std::cell::{Cell, RefCell};
use std::fmt::{Display, Write};

super::symbols! {
    UTILISATION = "utilisation", "U", RATIO, "Utilisation";
}

/// A code's own letters: pairs of a symbol's id and its notation.
pub type Spelling = &'static [[&'static str; 2]];

pub struct Calc<'p> {
    tape: Tape,
    pins: &'p [Pin],
    record: RefCell<Record>,

    spelling: Cell<Spelling>,
    /// The first thing in the open block that had no usable value.
    fault: Cell<Option<&'static str>>,
    /// Why the open block cannot pass, whatever its figures.
    doubt: Cell<Option<&'static str>>,
    /// Why the open block cannot fail: its input was only a trial.
    excuse: Cell<Option<&'static str>>,
    needs_only_verdict: bool,
    /// The indices of the open block's pins, in the order of their ids.
    block_pins: RefCell<Vec<usize>>,
    /// For each pin, whether it has lowered a value, and whether it has raised one.
    pin_moves: RefCell<Vec<[bool; 2]>>,
    /// Values that stand in for their formulas.
    looked_up: RefCell<Vec<(&'static Symbol, f64)>>,
}

/// What `quietly` puts back.
struct Hushed {
    is_recording: bool,
    fault: Option<&'static str>,
    doubt: Option<&'static str>,
    excuse: Option<&'static str>,
}

impl<'p> Calc<'p> {
    pub fn recording(pins: &'p [Pin]) -> Self {
        Self::new(pins, Tape::new(true, true))
    }

    /// Keeps every value, assumption and warning, but no formula, note or table. Its outcomes have no units.
    pub fn values_only(pins: &'p [Pin]) -> Self {
        Self::new(pins, Tape::new(true, false))
    }

    /// Keeps each block's outcome and none of its working.
    pub fn outcomes_only(pins: &'p [Pin]) -> Self {
        Self::new(pins, Tape::new(false, false))
    }

    /// Only the statuses are wanted, so a check may stop as soon as it is sure to pass.
    pub fn verdict_only(pins: &'p [Pin]) -> Self {
        Self { needs_only_verdict: true, ..Self::outcomes_only(pins) }
    }

    pub fn needs_only_verdict(&self) -> bool {
        self.needs_only_verdict
    }

    fn new(pins: &'p [Pin], tape: Tape) -> Self {
        let record = Record {
            pin_uses: vec![PinUse::Unmatched; pins.len()],
            has_working: tape.keeps_formulas,
            ..Record::default()
        };
        Self {
            tape,
            pins,
            record: record.into(),

            spelling: Cell::default(),
            fault: None.into(),
            doubt: None.into(),
            excuse: None.into(),
            needs_only_verdict: false,
            block_pins: RefCell::default(),
            looked_up: RefCell::default(),
            pin_moves: vec![[false; 2]; pins.len()].into(),
        }
    }

    pub fn finish(self) -> Record {
        self.close_block();
        self.record.into_inner()
    }

    pub fn is_recording(&self) -> bool {
        self.tape.is_recording()
    }

    /// Whether notes, subheadings and tables are being kept.
    pub fn is_explaining(&self) -> bool {
        self.is_recording() && self.tape.keeps_formulas
    }

    /// Opens a block. Steps and pins belong to it until the next one opens.
    #[inline(never)]
    pub fn begin(&self, heading: &'static Heading) {
        self.close_block();
        self.excuse.take();
        let mut own = self.block_pins.borrow_mut();
        own.clear();
        for (index, pin) in self.pins.iter().enumerate().filter(|(_, pin)| pin.block == heading.id) {
            let place = own.partition_point(|other| self.pins[*other].id < pin.id);
            own.insert(place, index);
        }
        self.spelling.take();
        self.record.borrow_mut().blocks.push(Block { heading, entries: Vec::new(), outcome: None });
    }

    /// Prints the open block's symbols in other letters. Their ids stay as they are.
    pub fn respell(&self, spelling: Spelling) {
        self.spelling.set(spelling);
    }

    /// Gives the open block its outcome. A failed step overrules any outcome that does not explain it.
    #[inline(never)]
    pub fn conclude(&self, outcome: Outcome) {
        let outcome = match (self.fault.take(), outcome) {
            (Some(fault), Outcome::Checked { .. } | Outcome::NotRequired(_)) => unusable(fault),
            (_, outcome) => outcome,
        };
        let outcome = match (self.doubt.take(), self.excuse.take(), outcome.status()) {
            (Some(reason), _, Status::Pass | Status::NotRequired) | (_, Some(reason), Status::Fail) => {
                Outcome::out_of_scope(reason)
            }
            _ => outcome,
        };
        if let Some(block) = self.record.borrow_mut().blocks.last_mut() {
            block.outcome = Some(outcome);
        }
    }

    fn close_block(&self) {
        if let Some(fault) = self.fault.take() {
            self.conclude(unusable(fault));
        } else if let Some(reason) = self.doubt.take() {
            self.conclude(Outcome::out_of_scope(reason));
        }
    }

    /// The open block is beyond its rule: the working is shown and a failure stands, but a pass does not.
    /// Call it before the block concludes. Within `quietly` it does nothing.
    pub fn withhold_pass(&self, reason: &'static str) {
        self.doubt.set(self.doubt.get().or(Some(reason)));
    }

    /// The open block is a trial on the safe side: a pass stands, but a failure only raises a question.
    pub fn withhold_failure(&self, reason: &'static str) {
        self.excuse.set(Some(reason));
    }

    /// The highest utilisation so far of any of these blocks.
    pub fn greatest_utilisation(&self, ids: &[&str]) -> Option<f64> {
        let record = self.record.borrow();
        let own = record.blocks.iter().filter(|block| ids.contains(&block.heading.id));
        own.filter_map(|block| block.outcome.as_ref()?.utilisation()).reduce(f64::max)
    }

    /// The first wanted pin that has so far raised some step, or else lowered one.
    pub fn moving_pin(&self, raises: bool, is_wanted: &dyn Fn(&Pin) -> bool) -> Option<&Pin> {
        let moves = self.pin_moves.borrow();
        let mut pins = self.pins.iter().zip(moves.iter());
        pins.find(|(pin, moves)| moves[usize::from(raises)] && is_wanted(pin)).map(|(pin, _)| pin)
    }

    /// A value found elsewhere, in the engine's units, that a formula shows with its unit.
    #[inline(never)]
    pub fn measured(&self, value: f64, unit: &'static Unit) -> Term<'_> {
        self.tape.term(value, || Node::Constant(Measure::new(value, unit)))
    }

    pub fn number(&self, value: f64) -> Term<'_> {
        value.term()
    }

    /// A constant of a formula that has a unit, given in that unit.
    #[inline(never)]
    pub fn constant(&self, shown: f64, unit: &'static Unit) -> Term<'_> {
        self.measured(shown * unit.size, unit)
    }

    pub fn pi(&self) -> Term<'_> {
        self.tape.term(std::f64::consts::PI, || Node::Pi)
    }

    /// Names a value, so that later formulas show its symbol, and applies its pin if it has one.
    #[inline(never)]
    pub fn step<'c>(
        &'c self,
        name: impl Into<Name>,
        clause: &'static str,
        term: impl Operand<'c>,
    ) -> Term<'c> {
        self.take_step(name.into(), clause, term.term())
    }

    /// Most steps are in trials, with no pin to apply and nothing to record.
    #[inline(never)]
    fn take_step<'c>(&'c self, name: Name, clause: &'static str, term: Term<'c>) -> Term<'c> {
        let is_usable = (0.0..f64::INFINITY).contains(&term.bare());
        match self.looked_up.borrow().is_empty() {
            true if is_usable && self.pins.is_empty() && self.tape.is_idle() => term,
            true => self.name(name, clause, term, true),
            false => self.look_up(name, clause, term),
        }
    }

    #[inline(never)]
    fn look_up(&self, name: Name, clause: &'static str, term: Term) -> Term<'_> {
        match self.looked_up.borrow().iter().find(|(symbol, _)| name == (*symbol).into()) {
            Some((_, value)) => self.name(name, "Tabulated", self.number(*value), true),
            None => self.name(name, clause, term, true),
        }
    }

    /// Runs `work` with these symbols' steps taken from a table, not from their formulas. Pins still apply.
    pub fn looking_up<T>(&self, table: Vec<(&'static Symbol, f64)>, work: impl FnOnce() -> T) -> T {
        self.looked_up.replace(table);
        let result = work();
        self.looked_up.take();
        result
    }

    /// A value shown for information, which takes no pin because no check would follow it.
    #[inline(never)]
    pub fn reading<'c>(&'c self, name: impl Into<Name>, term: impl Operand<'c>) -> Term<'c> {
        self.name(name.into(), "", term.term(), false)
    }

    #[inline(never)]
    fn name(&self, mut name: Name, clause: &'static str, term: Term, pinnable: bool) -> Term<'_> {
        if self.is_recording() {
            name.respelt = self.spelling.get().iter().find(|[id, _]| *id == name.symbol.id);
        }
        let computed = term.value();
        let pinned = if pinnable && !self.pins.is_empty() { self.pinned_value(name, computed) } else { None };
        let mut value = pinned.unwrap_or(computed);
        if !value.is_finite() || value < 0.0 && !name.symbol.signed {
            self.fail(name.symbol.description);
            value = f64::NAN;
        }

        if self.is_recording() {
            self.push(Entry::Step(Step {
                name,
                clause,
                formula: term.formula(),
                computed,
                pinned,
                pinnable,
            }));
        }
        self.tape.term(value, || Node::Named(name, value))
    }

    #[inline(never)]
    fn pinned_value(&self, name: Name, computed: f64) -> Option<f64> {
        let index = self.pin_on(name)?;
        let value = self.pins[index].value_for(name);
        self.record.borrow_mut().pin_uses[index] = match &value {
            Ok(value) => PinUse::Applied(name, Measure::new(*value, name.symbol.unit)),
            Err(message) => PinUse::Refused(message.clone()),
        };
        let value = value.unwrap_or(f64::NAN);
        self.pin_moves.borrow_mut()[index][usize::from(value > computed)] |= value != computed;
        Some(value)
    }

    /// Whether the open block has a pin on this symbol.
    pub fn has_pin(&self, symbol: &'static Symbol) -> bool {
        self.pin_on(symbol.into()).is_some()
    }

    fn pin_on(&self, name: Name) -> Option<usize> {
        let own = self.block_pins.borrow();
        if own.is_empty() {
            return None;
        }
        let id = name.id();
        own.binary_search_by_key(&&*id, |index| &self.pins[*index].id).ok().map(|place| own[place])
    }

    fn fail(&self, what: &'static str) {
        self.fault.set(self.fault.get().or(Some(what)));
    }

    /// Whether `left` ≤ `right`. The sheet shows the comparison with what follows from it.
    #[inline(never)]
    pub fn at_most<'c>(
        &'c self,
        left: Term<'c>,
        right: impl Operand<'c>,
        clause: &'static str,
        [if_so, if_not]: [&'static str; 2],
    ) -> bool {
        let right = right.term();
        if !(left.value().is_finite() && right.value().is_finite()) {
            self.fail("A comparison");
            return false;
        }
        let holds = left.value() <= right.value();
        self.add(|| {
            let side = |term: Term| (term.formula(), Measure::new(term.value(), left.measure().unit));
            let consequence = if holds { if_so } else { if_not };
            let condition = Condition { left: side(left), right: side(right), holds, consequence, clause };
            Entry::Condition(condition.into())
        });
        holds
    }

    /// Sets a demand against its resistance.
    #[inline(never)]
    pub fn verify<'c>(
        &'c self,
        demand: Term<'c>,
        resistance: impl Operand<'c>,
        clause: &'static str,
    ) -> Outcome {
        let resistance = resistance.term();
        self.name(UTILISATION.into(), clause, demand / resistance, false);
        if resistance.value() <= 0.0 {
            self.fail("The resistance");
        }
        let checked = || Outcome::Checked { demand: demand.measure(), resistance: resistance.measure() };
        self.fault.get().map_or_else(checked, unusable)
    }

    /// Runs `work` with pins applied, but leaves nothing on the sheet.
    pub fn quietly<T>(&self, work: impl FnOnce() -> T) -> T {
        let before = self.hush();
        let result = work();
        self.resume(&before);
        result
    }

    #[inline(never)]
    fn hush(&self) -> Hushed {
        let is_recording = self.is_recording();
        self.tape.set_recording(false);
        Hushed { is_recording, fault: self.fault.get(), doubt: self.doubt.get(), excuse: self.excuse.get() }
    }

    #[inline(never)]
    fn resume(&self, before: &Hushed) {
        self.tape.set_recording(before.is_recording);
        self.fault.set(before.fault);
        self.doubt.set(before.doubt);
        self.excuse.set(before.excuse);
    }

    /// The outcome that `check` would give, leaving nothing on the sheet.
    pub fn trial(&self, check: impl FnOnce() -> Outcome) -> Outcome {
        self.quietly(|| {
            let outcome = check();
            self.fault.get().map_or(outcome, unusable)
        })
    }

    /// Tries every place, and gives the worst.
    pub fn worst_of<T>(
        &self,
        places: impl IntoIterator<Item = T>,
        check: impl Fn(&T) -> Outcome,
    ) -> Option<T> {
        let mut places = places.into_iter().peekable();
        let first = places.next()?;
        if places.peek().is_none() {
            return Some(first);
        }
        let trials = [first].into_iter().chain(places).map(|place| (self.trial(|| check(&place)), place));
        trials
            .reduce(|worst, next| if next.0.is_worse_than(&worst.0) { next } else { worst })
            .map(|(_, place)| place)
    }

    /// Tries every place, then records the working of the worst.
    pub fn governing<T>(
        &self,
        places: impl IntoIterator<Item = T>,
        check: impl Fn(&T) -> Outcome,
    ) -> Option<(T, Outcome)> {
        let place = self.worst_of(places, &check)?;
        let outcome = check(&place);
        Some((place, outcome))
    }

    /// Checks every case and concludes the open block with the worst. Gives what each case found.
    pub fn check_each<C, T>(&self, cases: &[C], check: &dyn Fn(&C) -> (Outcome, T)) -> Vec<T> {
        let (mut found, mut worst) = (Vec::with_capacity(cases.len()), None::<(&C, Outcome)>);
        for case in cases {
            let outcome = self.trial(|| {
                let (outcome, own) = check(case);
                found.push(own);
                outcome
            });
            if worst.as_ref().is_none_or(|(_, worst)| outcome.is_worse_than(worst)) {
                worst = Some((case, outcome));
            }
        }
        let unneeded = || Outcome::not_required("No combination needs this check.");
        self.conclude(worst.map_or_else(unneeded, |(case, _)| check(case).0));
        found
    }

    /// Concludes the open block with the worst place, or as not required if there is none.
    pub fn conclude_worst<T>(
        &self,
        places: impl IntoIterator<Item = T>,
        check: impl Fn(&T) -> Outcome,
        if_none: &'static str,
    ) -> Option<T> {
        let (place, outcome) = self.governing(places, check).unzip();
        self.conclude(outcome.unwrap_or(Outcome::not_required(if_none)));
        place
    }

    pub fn subheading(&self, text: impl Display) {
        self.add_text(Entry::Subheading, &text);
    }

    pub fn note(&self, text: impl Display) {
        self.add_text(Entry::Note, &text);
    }

    pub fn table(&self, table: impl FnOnce() -> Table) {
        self.add(|| Entry::Table(table()));
    }

    /// Something the results rely on that the user has to make true.
    pub fn assume(&self, text: impl Display) {
        self.remark(|record| &mut record.assumptions, &text);
    }

    /// Something about this member that the user must not miss.
    pub fn warn(&self, text: impl Display) {
        self.remark(|record| &mut record.warnings, &text);
    }

    #[inline(never)]
    fn remark(&self, list: fn(&mut Record) -> &mut Vec<String>, text: &dyn Display) {
        if self.is_recording() {
            let text = written(text);
            list(&mut self.record.borrow_mut()).push(text);
        }
    }

    #[inline(never)]
    fn add_text(&self, kind: fn(String) -> Entry, text: &dyn Display) {
        self.add(|| kind(written(text)));
    }

    fn add(&self, entry: impl FnOnce() -> Entry) {
        if self.is_explaining() {
            self.push(entry());
        }
    }

    #[inline(never)]
    fn push(&self, entry: Entry) {
        if let Some(block) = self.record.borrow_mut().blocks.last_mut() {
            block.entries.reserve(usize::from(block.entries.is_empty()) * 16);
            block.entries.push(entry);
        }
    }
}

/// With room for a sentence from the start, so that it is seldom moved as it grows.
fn written(text: &dyn Display) -> String {
    let mut sentence = String::with_capacity(128);
    _ = write!(sentence, "{text}");
    sentence
}

fn unusable(what: &str) -> Outcome {
    Outcome::OutOfScope(
        format!("{what}: no usable value was found. Check the dimensions and any pins.").into(),
    )
}
