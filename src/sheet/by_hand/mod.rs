//! Working as a student sets it out, which no verdict depends on. It is built from a finished sheet, and only
//! when it is read.

mod deflection;
mod lines;
mod loads;
mod modulus;
mod reactions;
mod statics;
mod stations;

use super::figure::BeamFigure;
use crate::calc::Block;
use crate::section::Shape;

/// The block that the statics follow.
const FOLLOWED: &str = "analysis";

/// What is added to one of a sheet's blocks.
#[derive(Debug)]
pub enum Lesson {
    Nothing,
    /// The same block, with more of its working.
    Instead(Block),
    After(Block),
}

pub fn lesson(block: &Block, blocks: &[Block], beam: &BeamFigure, shape: Shape) -> Lesson {
    let combinations = &beam.combinations;
    let lesson = match block.heading.id {
        FOLLOWED => statics::block(beam).map(Lesson::After),
        "bending" => modulus::with_required(block, blocks, shape).map(Lesson::Instead),
        "deflection_variable" => {
            deflection::by_standard_cases(block, blocks, beam, &combinations.variable).map(Lesson::Instead)
        }
        "deflection_total" => {
            deflection::by_standard_cases(block, blocks, beam, &combinations.total).map(Lesson::Instead)
        }
        _ => None,
    };
    lesson.unwrap_or(Lesson::Nothing)
}

/// What stands in for a block's lesson, if the block that the lesson would be in can wait.
pub fn put_off(block: &Block, can_wait: &dyn Fn(&str) -> bool) -> Option<&'static Lesson> {
    static UNWORKED: Lesson =
        Lesson::After(Block { heading: statics::STATICS, entries: Vec::new(), outcome: None });
    match block.heading.id {
        FOLLOWED => can_wait(statics::STATICS.id).then_some(&UNWORKED),
        id => can_wait(id).then_some(&Lesson::Nothing),
    }
}
