//! The inputs.

mod base_plate;
mod beam;
mod code;
mod column;
mod column_loads;
mod links;
mod loads;
mod member;
mod pins;
mod restraints;
mod section;
mod section_picker;
mod supports;

pub use member::{kind_of, member};
pub use pins::{SectionChange, pin_field};
pub use supports::list_supports;
