//! All that is known of one member once it has been checked.

use super::by_hand::{Lesson, lesson, put_off};
use super::{Assessment, Dependence, Figure, SectionMarks, facts};
use crate::calc::{Block, PinUse, Record};
use crate::job::Member;
use std::sync::OnceLock;

#[derive(Debug)]
pub struct Sheet {
    /// With its links followed.
    pub member: Member,
    /// What was checked, as labels and text.
    pub facts: Vec<(&'static str, String)>,
    pub assessment: Assessment,
    /// Empty unless the member passes.
    pub depends_on: Vec<Dependence>,
    pub blocks: Vec<Block>,
    pub assumptions: Vec<String>,
    pub warnings: Vec<String>,
    /// Each pin's key, and what became of it.
    pub pins: Vec<(String, PinUse)>,
    pub figure: Figure,
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "only the page draws"))]
    pub marks: SectionMarks,
    /// One for each block, filled when it is first read.
    lessons: Vec<OnceLock<Lesson>>,
}

/// What a code finds, besides the blocks that it records.
pub struct Checked {
    /// The code and annex, in words.
    pub basis: &'static str,
    /// Per unit length.
    pub mass: f64,
    pub figure: Figure,
    pub marks: SectionMarks,
}

impl Sheet {
    pub fn new(member: &Member, Checked { basis, mass, figure, marks }: Checked, record: Record) -> Self {
        let Record { blocks, assumptions, mut warnings, pin_uses, has_working } = record;
        let pins: Vec<_> = member.pins.iter().map(|pin| pin.key()).zip(pin_uses).collect();
        let unmatched = pins.iter().filter(|(_, used)| *used == PinUse::Unmatched);
        warnings.extend(unmatched.map(|(key, _)| unmatched_pin_warning(key, &blocks)));
        let facts = if has_working { facts::of(member, basis, mass, &figure) } else { Vec::new() };
        let assessment = Assessment::of(&blocks);
        Self {
            member: member.clone(),
            facts,
            assessment,
            depends_on: Vec::new(),
            lessons: blocks.iter().map(|_| OnceLock::new()).collect(),
            blocks,
            assumptions,
            warnings,
            pins,
            figure,
            marks,
        }
    }

    /// The blocks with the working that a student would add: statics, standard cases and the modulus required.
    pub fn taught(&self) -> Vec<&Block> {
        self.taught_except(&|_| false)
    }

    /// The same, but a block that can wait, by its id, may lack that working.
    pub fn taught_except(&self, can_wait: &dyn Fn(&str) -> bool) -> Vec<&Block> {
        let Figure::Beam(beam) = &self.figure else { return self.blocks.iter().collect() };
        let mut taught = Vec::new();
        for (block, known) in self.blocks.iter().zip(&self.lessons) {
            let work = || known.get_or_init(|| lesson(block, &self.blocks, beam, self.member.section.shape));
            match put_off(block, can_wait).unwrap_or_else(work) {
                Lesson::Nothing => taught.push(block),
                Lesson::Instead(fuller) => taught.push(fuller),
                Lesson::After(next) => taught.extend([block, next]),
            }
        }
        taught
    }
}

#[inline(never)]
fn unmatched_pin_warning(key: &str, blocks: &[Block]) -> String {
    let steps = blocks.iter().flat_map(|block| block.steps().map(move |step| (block.heading.id, step)));
    let keys =
        steps.filter(|(_, step)| step.pinnable).map(|(block, step)| format!("{block}.{}", step.name.id()));
    let distance = |other: &String| strsim::levenshtein(&key.to_lowercase(), &other.to_lowercase());
    let hint = match keys.filter(|_| key.len() < 60).min_by_key(distance) {
        Some(nearest) if distance(&nearest) <= 2 => format!(" The nearest step is \"{nearest}\"."),
        _ => String::new(),
    };
    format!("The pin \"{key}\" matches no step that can be pinned, so it has no effect.{hint}")
}
