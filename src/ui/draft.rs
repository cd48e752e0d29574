//! The job as the components see it. A field reads and writes one place in it, and wakes only when that changes.

use super::browser::reactive::set_if_changed;
use super::host::host;
use super::state::document::{Document, Showing, Version};
use super::state::history::Direction;
use super::state::members;
use super::state::pointer::{is_within, value_at};
use crate::job::MAX_MEMBERS;
use crate::model::Sorted;
use leptos::prelude::*;
use serde_json::{Map, Value};
use std::cell::RefCell;

use std::fmt::Display;

#[derive(Clone, Copy)]
pub struct Draft {
    document: StoredValue<Document>,
    version: RwSignal<Version>,
    showing: RwSignal<Showing>,
    /// Whether there is anything to undo, and to redo.
    can_go: RwSignal<[bool; 2]>,
}

/// A place in the draft, whether or not anything is there yet.
#[derive(Clone, Copy)]
pub struct Slot {
    draft: Draft,
    is_in_member: bool,
    /// A JSON pointer from the selected member, or else from the job.
    path: &'static str,
}

/// What wakes the readers of a path.
#[derive(Default)]
struct Readers {
    from_job: ArcTrigger,
    from_member: ArcTrigger,
}

thread_local! {
    /// Keeping each slot's path makes slots `Copy`. There are only as many as there are fields.
    static PATHS: RefCell<Sorted<&'static str, Readers>> = RefCell::default();
}

fn intern(path: String) -> &'static str {
    PATHS.with_borrow_mut(|paths| {
        let known = paths.from(path.as_str()).first().map(|(known, _)| *known).filter(|known| *known == path);
        let interned = known.unwrap_or_else(|| path.leak());
        paths.entry(interned, Readers::default);
        interned
    })
}

/// Wakes the readers of each path that holds `changed` or lies within it.
fn wake(changed: &str, side: fn(&Readers) -> &ArcTrigger) {
    let woken: Vec<ArcTrigger> = PATHS.with_borrow(|paths| {
        let outer = changed.match_indices('/').filter_map(|(end, _)| paths.get(&changed[..end]));
        let later = paths.from(changed).iter();
        let inner = later
            .take_while(|(path, _)| path.starts_with(changed))
            .filter(|(path, _)| is_within(path, changed));
        outer.chain(inner.map(|(_, readers)| readers)).map(|readers| side(readers).clone()).collect()
    });
    woken.iter().for_each(Notify::notify);
}

impl Draft {
    pub fn new(job: Value) -> Self {
        intern(String::new());
        let document = StoredValue::new(Document::new(job));
        Self {
            document,
            version: RwSignal::default(),
            showing: RwSignal::default(),
            can_go: RwSignal::default(),
        }
    }

    pub fn root(self) -> Slot {
        Slot { draft: self, is_in_member: false, path: "" }
    }

    pub fn member(self) -> Slot {
        Slot { draft: self, is_in_member: true, path: "" }
    }

    /// Reads the whole job, without waking when it changes. `read` must not change it.
    pub fn peek<T>(self, read: impl FnOnce(&Value) -> T) -> T {
        read(self.document.read_value().job())
    }

    /// Wakes its reader at every change.
    pub fn version(self) -> Version {
        self.version.get()
    }

    pub fn showing(self) -> Showing {
        self.showing.get()
    }

    /// The index of the member on show.
    pub fn selected(self) -> usize {
        self.showing().index
    }

    /// Every change passes through here. `change` gives the pointers at which it changed the job.
    fn apply(self, change: &mut dyn FnMut(&mut Document) -> Vec<String>) -> bool {
        let changed = change(&mut self.document.write_value());
        let (version, can_go) = self.document.with_value(|document| {
            (
                document.version(),
                [Direction::Undo, Direction::Redo].map(|direction| document.can_go(direction)),
            )
        });
        set_if_changed(self.showing, version.showing);
        set_if_changed(self.version, version);
        set_if_changed(self.can_go, can_go);
        let member = format!("/members/{}", version.showing.index);
        for pointer in &changed {
            wake(pointer, |readers| &readers.from_job);
            if is_within(pointer, &member) || is_within(&member, pointer) {
                wake(pointer.get(member.len()..).unwrap_or_default(), |readers| &readers.from_member);
            }
        }
        !changed.is_empty()
    }

    /// A change that is to be saved.
    fn edit(self, change: &mut dyn FnMut(&mut Document) -> Vec<String>) {
        if self.apply(change) {
            host().changed();
        }
    }

    pub fn select(self, index: usize) {
        self.apply(&mut |document| {
            document.select(index);
            Vec::new()
        });
    }

    /// Has the member checked again, as when numbers are to be written another way.
    pub fn refresh(self) {
        self.apply(&mut |document| {
            document.revise();
            Vec::new()
        });
    }

    /// Starts on another job, with nothing to undo.
    pub fn replace(self, mut job: Value, selected: usize) {
        self.apply(&mut |document| {
            document.replace(job.take(), selected);
            vec![String::new()]
        });
    }

    /// Changes the list of members. `change` is given the index on show, and returns the next.
    pub fn rearrange(self, change: &mut dyn FnMut(&mut Vec<Value>, usize) -> usize) {
        self.edit(&mut |document| {
            document.rearrange(change);
            vec!["/members".into()]
        });
    }

    /// Shows the new member. An index past the end adds it last.
    pub fn insert_member(self, index: usize, mut member: Value) {
        if self.peek(|job| members::all(job).len()) >= MAX_MEMBERS {
            _ = window().alert_with_message(&format!("A job can have at most {MAX_MEMBERS} members."));
        } else {
            self.rearrange(&mut |list, _| members::insert(list, index, member.take()));
        }
    }

    pub fn duplicate_member(self, index: usize) {
        self.insert_member(index + 1, self.peek(|job| job["members"][index].clone()));
    }

    /// The next change will be undone separately from the last.
    pub fn end_step(self) {
        self.document.write_value().end_step();
    }

    pub fn can_go(self, direction: Direction) -> bool {
        self.can_go.get()[direction as usize]
    }

    pub fn go(self, direction: Direction) {
        self.edit(&mut |document| document.go(direction).then(String::new).into_iter().collect());
    }
}

impl Slot {
    pub fn at(self, key: impl Display) -> Self {
        Self { path: intern(format!("{}/{key}", self.path)), ..self }
    }

    /// The JSON pointer from the job.
    pub fn pointer(self) -> String {
        if self.is_in_member {
            format!("/members/{}{}", self.draft.selected(), self.path)
        } else {
            self.path.into()
        }
    }

    /// Names the slot's field in the page, whichever member is selected.
    pub fn name(self) -> &'static str {
        self.path
    }

    /// A missing value reads as null.
    pub fn with<T>(self, read: impl FnOnce(&Value) -> T) -> T {
        self.track();
        let member = self.is_in_member.then(|| self.draft.selected());
        self.draft.peek(|job| read(self.within(job, member)))
    }

    fn within(self, job: &Value, member: Option<usize>) -> &Value {
        value_at(member.map_or(job, |index| &value_at(job, "/members")[index]), self.path)
    }

    pub fn track(self) {
        PATHS.with_borrow(|paths| match &paths.from(self.path)[0].1 {
            readers if self.is_in_member => readers.from_member.track(),
            readers => readers.from_job.track(),
        });
    }

    pub fn get(self) -> Value {
        self.with(Value::clone)
    }

    pub fn is_set(self) -> bool {
        self.with(|value| !value.is_null())
    }

    pub fn text(self) -> String {
        self.with(|value| match value {
            Value::Null => String::new(),
            Value::String(text) => text.clone(),
            other => other.to_string(),
        })
    }

    /// The number of items or keys.
    pub fn count(self) -> usize {
        self.with(|value| value.as_array().map(Vec::len).or(value.as_object().map(Map::len)).unwrap_or(0))
    }

    /// Changes the value, making its parents as needed. A key that is left null is removed.
    /// `change` must not read the draft.
    pub fn update(self, change: impl FnOnce(&mut Value)) {
        let mut change = Some(change);
        self.update_with(&mut |value| change.take().into_iter().for_each(|change| change(value)));
    }

    fn update_with(self, change: &mut dyn FnMut(&mut Value)) {
        let pointer = untrack(|| self.pointer());
        self.draft.edit(&mut |document| document.edit(&pointer, change));
    }

    pub fn set(self, new: impl Into<Value>) {
        let new = new.into();
        self.update(|value| *value = new);
    }

    pub fn clear(self) {
        self.set(Value::Null);
    }

    pub fn push(self, item: Value) {
        self.update(|list| match list {
            Value::Array(items) => items.push(item),
            _ => *list = Value::Array(vec![item]),
        });
    }

    pub fn remove_item(self, index: usize) {
        self.draft.document.write_value().forget_within(&untrack(|| self.pointer()));
        self.update(|list| {
            list.as_array_mut()
                .filter(|items| index < items.len())
                .into_iter()
                .for_each(|items| _ = items.remove(index))
        });
    }

    /// Files the value under the choice `from`, and brings back what was filed under `to`, or else `fresh`.
    pub fn exchange(self, from: &str, to: &str, fresh: Value) {
        let filed = self.draft.document.write_value().exchange(&untrack(|| self.pointer()), from, to);
        self.set(filed.unwrap_or(fresh));
    }
}
