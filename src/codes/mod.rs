//! The design codes: from a member to its sheet.

mod angle;
mod base_plate;
mod bolted;
mod bs5950;
mod classes;
mod combine;
mod curve_choice;
mod en1990;
mod en1993;
mod facts;
mod footing;
mod links;
mod lower;
#[cfg(any(target_arch = "wasm32", test))]
pub mod marking;
mod masonry;
mod member;
mod padstones;
mod pins;
mod readings;
mod run;
mod stainless;
mod standard;
mod strengths;
mod suggestion;

pub use links::with_links_followed;
pub use pins::pin_suits_any_section;
pub use readings::depends_on;
pub use run::{outcomes, passes};

use crate::job::{InputError, Member};
use crate::sheet::Sheet;

/// `member` has had its links followed.
pub fn sheet(member: &Member) -> Result<Sheet, InputError> {
    checked(member, true)
}

/// With all that the JSON results hold, but no formulas, notes or tables.
#[cfg(any(target_arch = "wasm32", test))]
pub fn sheet_of_values(member: &Member) -> Result<Sheet, InputError> {
    checked(member, false)
}

fn checked(member: &Member, has_working: bool) -> Result<Sheet, InputError> {
    let (checked, record) = run::recorded(member, has_working, |calc, checked| {
        suggestion::suggest(calc, member, &mut checked.figure)
    })?;
    let mut sheet = Sheet::new(member, checked, record);
    sheet.depends_on = depends_on(member, sheet.assessment);
    Ok(sheet)
}
