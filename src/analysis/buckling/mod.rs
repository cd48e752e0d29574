//! One stability problem for the whole member, by thin-walled beam finite elements.
//!
//! The critical moment and force, the buckled shape, second-order twist and vibration all come from it.

mod assembly;
mod bound;
mod eigen;
mod element;
mod freedoms;
mod idealised;
mod lengths;
mod mesh;
mod modes;
mod problem;
mod solve;
mod twist;

pub use assembly::Movement;
pub use idealised::{Acting, Idealised};
pub use lengths::{Basis, Length, Lengths};
pub use modes::Modes;
pub use problem::Rigidities;
pub use solve::frequency;
pub use twist::{Twist, Twisted};

#[cfg(test)]
mod tests;
