//! What an open fact is made of: a question, its readings, and the edits that answer it.

use crate::job::{Beam, Kind, Member};
use crate::sheet::{Answer, Edit};
use serde_json::Value;

pub struct Open<'m> {
    pub question: &'static str,
    pub adverse: Vec<Reading<'m>>,
    /// The answers that keep the pass. Like every answer, they are written out only if the question is asked.
    pub likely: Box<dyn Fn() -> Vec<Answer> + 'm>,
}

pub struct Reading<'m> {
    pub unless: &'static str,
    /// Does to the member what its answer does to the job.
    pub rewrite: Box<dyn Fn(&mut Member) + 'm>,
    pub answer: Box<dyn Fn() -> Answer + 'm>,
}

pub fn reading<'m>(
    unless: &'static str,
    rewrite: impl Fn(&mut Member) + 'm,
    answer: impl Fn() -> Answer + 'm,
) -> Reading<'m> {
    Reading { unless, rewrite: Box::new(rewrite), answer: Box::new(answer) }
}

pub fn open<'m>(
    question: &'static str,
    adverse: Vec<Reading<'m>>,
    likely: impl Fn() -> Vec<Answer> + 'm,
) -> Option<Open<'m>> {
    Some(Open { question, adverse, likely: Box::new(likely) })
}

pub fn set(label: &'static str, path: &str, value: Value) -> Answer {
    Answer { label, edits: vec![Edit { path: path.into(), value }] }
}

/// Some items of one of a member's lists.
#[derive(Clone)]
pub struct Items {
    pub list: &'static str,
    pub indices: Vec<usize>,
}

impl Items {
    pub fn of<T>(list: &'static str, items: &[T], is_open: impl Fn(&T) -> bool) -> Self {
        Self { list, indices: (0..items.len()).filter(|index| is_open(&items[*index])).collect() }
    }

    pub fn if_any(self) -> Option<Self> {
        (!self.indices.is_empty()).then_some(self)
    }

    pub fn change<T>(&self, items: &mut [T], change: impl Fn(&mut T)) {
        self.indices.iter().for_each(|index| change(&mut items[*index]));
    }

    pub fn answer(&self, label: &'static str, key: &str, value: impl Into<Value> + Copy) -> Answer {
        let edit = |index| Edit { path: format!("{}/{index}/{key}", self.list), value: value.into() };
        Answer { label, edits: self.indices.iter().map(edit).collect() }
    }

    /// The reading in which each of these has a word for one key.
    pub fn reading<'m>(
        &self,
        [unless, label, key, word]: [&'static str; 4],
        rewrite: impl Fn(&Self, &mut Kind) + 'm,
    ) -> Reading<'m> {
        let (rewritten, answered) = (self.clone(), self.clone());
        reading(
            unless,
            move |member| rewrite(&rewritten, &mut member.kind),
            move || answered.answer(label, key, word),
        )
    }
}

pub fn as_beam(member: &Member) -> Option<&Beam> {
    if let Kind::Beam(beam) = &member.kind { Some(beam) } else { None }
}

pub fn in_beam(change: impl Fn(&Items, &mut Beam)) -> impl Fn(&Items, &mut Kind) {
    move |items, kind| {
        if let Kind::Beam(beam) = kind {
            change(items, beam);
        }
    }
}
