//! Reads the keys of one JSON object, noting each problem at its own path.
//!
//! A method that gives `None` has already noted why. Callers read every key before they use `?`,
//! so that one pass finds all the problems.

use super::error::{InputError, Problem};
use super::limits::MAX_MAGNITUDE;
pub use super::synonyms::is_same_choice;
use super::synonyms::own_key;
use crate::calc::quantity::{self, Quantity};
use crate::calc::unit::Unit;
use serde_json::{Map, Value};
use std::cell::{Cell, RefCell};
use std::sync::LazyLock;

#[derive(Default)]
pub struct Problems {
    found: RefCell<Vec<Problem>>,
    /// What was typed in other words or units, each with what it was taken as.
    readings: RefCell<Vec<String>>,
}

impl Problems {
    pub fn settle<T>(self, read: Option<T>) -> Result<T, InputError> {
        let problems = self.found.into_inner();
        read.filter(|_| problems.is_empty()).ok_or(InputError { problems })
    }
}

/// Where an object is in the one that holds it. Its path is spelt out only when it is wanted.
#[derive(Clone, Copy)]
struct Within<'d> {
    parent: &'d Fields<'d>,
    key: &'static str,
    index: Option<usize>,
}

pub struct Fields<'d> {
    object: &'d Map<String, Value>,
    /// The bits of `outline` for all its keys.
    outlines: u64,
    within: Option<Within<'d>>,
    member: RefCell<Option<String>>,
    problems: &'d Problems,
    asked_for: RefCell<Vec<&'static str>>,
    /// A bit for each of the object's first keys that has been asked for.
    found: Cell<u64>,
    skip_the_rest: Cell<bool>,
}

/// One bit, which equal keys share. Most keys that are asked for are absent, and this nearly always shows it.
fn outline(key: &str) -> u64 {
    1 << ((key.len() * 11 + usize::from(key.bytes().next().unwrap_or(0))) % 64)
}

impl<'d> Fields<'d> {
    pub fn root(document: &'d Value, problems: &'d Problems) -> Option<Self> {
        let Some(object) = document.as_object() else {
            problems
                .found
                .borrow_mut()
                .extend(InputError::in_file("A job is a JSON object, in { }.").problems);
            return None;
        };
        Some(Self::new(object, None, problems))
    }

    fn new(object: &'d Map<String, Value>, within: Option<Within<'d>>, problems: &'d Problems) -> Self {
        Self {
            object,
            outlines: object.keys().fold(0, |all, key| all | outline(key)),
            within,
            member: None.into(),
            problems,
            asked_for: Vec::with_capacity(32).into(),
            found: 0.into(),
            skip_the_rest: false.into(),
        }
    }

    /// Reads the object, then refuses each key that `read` did not ask for.
    pub fn read<T>(self, read: impl FnOnce(&Self) -> Option<T>) -> Option<T> {
        let result = read(&self);
        if self.found.get().count_ones() as usize != self.object.len() {
            self.refuse_unknown_keys();
        }
        result
    }

    #[inline(never)]
    fn refuse_unknown_keys(&self) {
        let mut known: Vec<&str> = Vec::new();
        for key in self.asked_for.borrow().iter() {
            if !known.contains(key) {
                known.push(key);
            }
        }
        for key in
            self.object.keys().filter(|key| !self.skip_the_rest.get() && !known.contains(&key.as_str()))
        {
            let close =
                |name: &&&str| key.len() < 40 && strsim::damerau_levenshtein(key, name) <= name.len() / 3;
            let twice = own_key(key).filter(|own| known.contains(own) && self.object.contains_key(*own));
            self.note(
                key,
                match known.iter().find(close) {
                    _ if twice.is_some() => format!(
                        "This means \"{}\", which is given too. Give it once.",
                        twice.unwrap_or_default()
                    ),
                    Some(name) => format!("This key is unknown. Did you mean \"{name}\"?"),
                    None => format!("This key has no meaning here. The keys are {}.", known.join(", ")),
                },
            );
        }
    }

    /// For when the key that decides which others belong is itself wrong.
    pub fn skip_the_rest(&self) {
        self.skip_the_rest.set(true);
    }

    #[inline(never)]
    pub fn path(&self) -> String {
        let Some(Within { parent, key, index }) = self.within else { return String::new() };
        let path = parent.path() + "/" + key;
        match index {
            Some(index) => path + "/" + &index.to_string(),
            None => path,
        }
    }

    /// Its place in its list.
    pub fn index(&self) -> Option<usize> {
        self.within?.index
    }

    fn member(&self) -> Option<String> {
        self.member.borrow().clone().or_else(|| self.within?.parent.member())
    }

    /// Later problems in and under this object name this member.
    pub fn belongs_to(&self, member: &str) {
        self.member.replace(Some(member.into()));
    }

    #[inline(never)]
    fn note(&self, key: &str, message: String) {
        let path = if key.is_empty() { self.path() } else { format!("{}/{key}", self.path()) };
        self.problems.found.borrow_mut().push(Problem { path, member: self.member(), message });
    }

    /// Keeps, for the sheet, that `typed` was taken as something that it does not plainly spell.
    #[inline(never)]
    pub fn note_reading(&self, what: &str, typed: &str, taken: &str) {
        let mut readings = self.problems.readings.borrow_mut();
        if !is_same_choice(taken, typed) {
            let reading = format!("{what} “{typed}” as {taken}").trim_start().to_string();
            if !readings.contains(&reading) {
                readings.push(reading);
            }
        }
    }

    /// Those noted since the last call.
    pub fn take_readings(&self) -> Vec<String> {
        self.problems.readings.take()
    }

    pub fn refuse<T>(&self, key: &str, message: impl Into<String>) -> Option<T> {
        self.note(key, message.into());
        None
    }

    pub fn get(&self, key: &'static str) -> Option<&'d Value> {
        self.asked_for.borrow_mut().push(key);
        if self.outlines & outline(key) == 0 {
            return None;
        }
        // There are few keys, and most differ in length, so this is quicker than hashing.
        let (index, (_, value)) = self.object.iter().enumerate().find(|(_, (own, _))| *own == key)?;
        self.found.set(self.found.get() | 1_u64.unbounded_shl(index as u32));
        Some(value).filter(|value| !value.is_null())
    }

    /// Reads a key only if it is there.
    #[inline(never)]
    pub fn optional<T>(
        &self,
        key: &'static str,
        read: impl FnOnce(&'static str) -> Option<T>,
    ) -> Option<Option<T>> {
        if self.get(key).is_some() { read(key).map(Some) } else { Some(None) }
    }

    /// Every entry, for an object whose keys are the user's own.
    pub fn entries(&self) -> impl ExactSizeIterator<Item = (&'d String, &'d Value)> {
        self.skip_the_rest();
        self.object.iter()
    }

    #[inline(never)]
    pub fn text(&self, key: &'static str) -> String {
        match self.get(key) {
            Some(Value::String(text)) => text.trim().into(),
            Some(Value::Number(number)) => number.to_string(),
            Some(_) => self.refuse(key, "This must be text, in quotes.").unwrap_or_default(),
            None => String::new(),
        }
    }

    pub fn flag(&self, key: &'static str, default: bool) -> Option<bool> {
        let given = self.get(key).map_or(Some(default), Value::as_bool);
        given.or_else(|| self.refuse(key, "This must be true or false."))
    }

    pub fn choice<T: Copy>(&self, key: &'static str, options: &[(&str, T)]) -> Option<T> {
        self.choice_in(key, self.get(key).unwrap_or(&Value::Null), options)
    }

    /// A choice whose first option is the default.
    pub fn choice_or_first<T: Copy>(&self, key: &'static str, options: &[(&str, T)]) -> Option<T> {
        self.get(key).map_or(Some(options[0].1), |value| self.choice_in(key, value, options))
    }

    #[inline(never)]
    pub fn choice_in<T: Copy>(&self, key: &str, value: &Value, options: &[(&str, T)]) -> Option<T> {
        let exact = value.as_str().and_then(|given| options.iter().position(|(name, _)| *name == given));
        let names = || options.iter().map(|(name, _)| *name).collect::<Vec<_>>();
        let index = exact.or_else(|| self.index_of(key, value, &names()))?;
        Some(options[index].1)
    }

    #[inline(never)]
    fn index_of(&self, key: &str, value: &Value, names: &[&str]) -> Option<usize> {
        let given = value.as_str().map_or_else(|| value.to_string(), String::from);
        names.iter().position(|name| is_same_choice(name, &given)).or_else(|| {
            let fault =
                if value.is_null() { "This is missing".into() } else { format!("{value} is not available") };
            self.refuse(key, format!("{fault}. Choose from \"{}\".", names.join("\", \"")))
        })
    }

    pub fn any_quantity(&self, key: &str, value: &Value) -> Option<Quantity> {
        let quantity = match value {
            Value::String(text) => quantity::parse(text),
            Value::Null => Err("Enter a value.".into()),
            _ => value
                .as_f64()
                .map(Quantity::ratio)
                .ok_or("This must be a number with its unit, in quotes.".into()),
        };
        quantity.map_err(|message| self.note(key, message)).ok()
    }

    pub fn note_conversion(&self, typed: &Value, quantity: Quantity, unit: &Unit) {
        quantity
            .conversion(unit)
            .inspect(|taken| self.note_reading("", typed.as_str().unwrap_or_default().trim(), taken));
    }

    pub fn quantity_in(&self, key: &str, value: &Value, unit: &Unit) -> Option<f64> {
        let quantity = self.any_quantity(key, value)?;
        self.note_conversion(value, quantity, unit);
        match quantity.measuring(unit) {
            Ok(value) if value.abs() > MAX_MAGNITUDE => self.refuse(key, "This is too large."),
            Ok(value) => Some(value),
            Err(message) => self.refuse(key, message),
        }
    }

    pub fn quantity(&self, key: &'static str, unit: &Unit) -> Option<f64> {
        self.quantity_in(key, self.get(key).unwrap_or(&Value::Null), unit)
    }

    pub fn positive(&self, key: &'static str, unit: &Unit) -> Option<f64> {
        let value = self.quantity(key, unit)?;
        if value > 0.0 { Some(value) } else { self.refuse(key, "This must be more than zero.") }
    }

    pub fn not_negative(&self, key: &'static str, unit: &Unit) -> Option<f64> {
        let value = self.quantity(key, unit)?;
        if value >= 0.0 { Some(value) } else { self.refuse(key, "This cannot be negative.") }
    }

    #[inline(never)]
    pub fn object<T>(&self, key: &'static str, read: impl FnOnce(&Fields) -> Option<T>) -> Option<T> {
        match self.get(key) {
            Some(value) => self.child(key, None, value)?.read(|fields| read(fields)),
            None => self.refuse(key, "This is missing."),
        }
    }

    /// A missing object reads as an empty one.
    #[inline(never)]
    pub fn object_or_default<T>(
        &self,
        key: &'static str,
        read: impl FnOnce(&Fields) -> Option<T>,
    ) -> Option<T> {
        static EMPTY: LazyLock<Value> = LazyLock::new(|| Map::new().into());
        self.child(key, None, self.get(key).unwrap_or(&EMPTY))?.read(|fields| read(fields))
    }

    /// A missing list reads as an empty one.
    pub fn items(&self, key: &'static str, most: usize) -> Option<&'d [Value]> {
        match self.get(key).map(Value::as_array) {
            None => Some(&[]),
            Some(None) => self.refuse(key, "This must be a list, in [ ]."),
            Some(Some(items)) if items.len() > most => {
                self.refuse(key, format!("There can be at most {most} {key}."))
            }
            Some(Some(items)) => Some(items),
        }
    }

    #[inline(never)]
    pub fn list<T>(
        &self,
        key: &'static str,
        most: usize,
        read: impl Fn(&Fields) -> Option<T>,
    ) -> Option<Vec<T>> {
        let items = self.items(key, most)?.iter().enumerate();
        let (mut all, count) = (Vec::with_capacity(items.len()), items.len());
        for (index, item) in items {
            all.extend(self.child(key, Some(index), item).and_then(|item| item.read(&read)));
        }
        (all.len() == count).then_some(all)
    }

    /// The same object, with its problems going elsewhere.
    pub fn reporting_to<'p>(&'p self, problems: &'p Problems) -> Fields<'p> {
        Fields::new(self.object, self.within, problems)
    }

    /// Notes a problem at a path from the root, in the named member.
    pub fn refuse_in(&self, member: &str, path: String, message: String) {
        self.problems.found.borrow_mut().push(Problem { path, member: Some(member.into()), message });
    }

    /// Reads one item of a list, and leaves the others unread.
    pub fn item<T>(
        &self,
        key: &'static str,
        index: usize,
        read: impl FnOnce(&Fields) -> Option<T>,
    ) -> Option<T> {
        let item =
            self.items(key, usize::MAX)?.get(index).or_else(|| self.refuse(key, "There is no such item."))?;
        self.child(key, Some(index), item)?.read(|item| read(item))
    }

    #[inline(never)]
    fn child<'v>(&'v self, key: &'static str, index: Option<usize>, value: &'v Value) -> Option<Fields<'v>> {
        let Some(object) = value.as_object() else {
            let key = index.map_or_else(|| key.into(), |index| format!("{key}/{index}"));
            return self.refuse(&key, "This must be an object, in { }.");
        };
        Some(Fields::new(object, Some(Within { parent: self, key, index }), self.problems))
    }
}
