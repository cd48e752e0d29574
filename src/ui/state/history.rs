//! Undo and redo. A step keeps only the parts of the job that it changed, so its cost does not grow with the job.

use super::pointer::descend;
use serde_json::Value;

const MOST_STEPS: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Undo,
    Redo,
}

struct Step {
    selected_before: usize,
    selected_after: usize,
    /// Each pointer with the value to put back there, last first.
    parts: Vec<(String, Value)>,
}

/// Where a step leaves the page.
pub struct Arrival {
    pub selected: usize,
    /// Whether members came, went or moved.
    pub is_rearranged: bool,
}

#[derive(Default)]
pub struct History {
    /// What can be undone, and what can be redone.
    stacks: [Vec<Step>; 2],
    /// Whether the next change joins the last step.
    is_open: bool,
}

/// The part of the job that is kept for a change at `pointer`: at most one whole key of one member.
pub fn part_around(pointer: &str) -> &str {
    let depth = if pointer.starts_with("/members/") { 3 } else { 1 };
    pointer.match_indices('/').nth(depth).map_or(pointer, |(end, _)| &pointer[..end])
}

impl History {
    pub fn record(&mut self, pointer: &str, old: Value, selected: usize) {
        let [past, future] = &mut self.stacks;
        future.clear();
        if !std::mem::replace(&mut self.is_open, true) {
            past.drain(..past.len().saturating_sub(MOST_STEPS - 1));
            past.push(Step { selected_before: selected, selected_after: selected, parts: Vec::new() });
        }
        let Some(step) = past.last_mut() else { return };
        if step.parts.iter().all(|(kept, _)| kept != pointer) {
            step.parts.push((pointer.into(), old));
        }
    }

    /// The last step moved to this member.
    pub fn ends_on(&mut self, selected: usize) {
        if let Some(step) = self.stacks[Direction::Undo as usize].last_mut() {
            step.selected_after = selected;
        }
    }

    pub fn end_step(&mut self) {
        self.is_open = false;
    }

    pub fn can_go(&self, direction: Direction) -> bool {
        !self.stacks[direction as usize].is_empty()
    }

    /// Changes the job by one step.
    pub fn go(&mut self, direction: Direction, job: &mut Value) -> Option<Arrival> {
        self.end_step();
        let mut step = self.stacks[direction as usize].pop()?;
        step.parts.reverse();
        for (pointer, kept) in &mut step.parts {
            descend(job, pointer, &mut |value| std::mem::swap(value, kept));
        }
        let arrival = Arrival {
            selected: if direction == Direction::Undo { step.selected_before } else { step.selected_after },
            is_rearranged: step.parts.iter().any(|(at, _)| at == "/members"),
        };
        self.stacks[1 - direction as usize].push(step);
        Some(arrival)
    }
}
