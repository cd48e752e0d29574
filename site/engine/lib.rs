//! The rest of what runs at a key, in plain Rust. It is optimised for speed, though not at any price.

pub use site_numerics::{analysis, model};

#[path = "../../src/capacity/mod.rs"]
pub mod capacity;
#[path = "../../src/codes/mod.rs"]
pub mod codes;
#[path = "../../src/diagram/mod.rs"]
pub mod diagram;
#[path = "../../src/entry.rs"]
pub mod entry;
#[path = "../../src/job/mod.rs"]
pub mod job;
#[path = "../../src/limits/mod.rs"]
pub mod limits;
#[path = "../../src/section/mod.rs"]
pub mod section;
#[path = "../../src/sheet/mod.rs"]
pub mod sheet;
#[path = "../../src/sizing.rs"]
pub mod sizing;

#[path = "../../src/calc"]
pub mod calc {
    mod declare;

    pub(crate) use declare::symbols;
    pub use site_numerics::calc::*;
}

#[path = "../../src/ui"]
pub mod ui {
    pub mod present;
    pub mod state;
}
