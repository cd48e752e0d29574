//! What is on show, so that nothing else is built.

use crate::diagram::Size;
use serde::{Deserialize, Serialize};
use std::ops::Range;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Wants {
    pub is_dark: bool,
    /// The room for the pictures that stay in sight. Each room is None while it is not on show.
    pub stage: Option<Size>,
    /// The room for the drawings of the open view.
    pub panel_width: Option<f64>,
    pub diagrams: bool,
    pub capacity: bool,
    pub summary: bool,
    pub working: bool,
    /// The formulas of a catalogue section's properties.
    pub derivation: bool,
    /// Rows of these blocks that are out of sight can wait. Any other block is wanted whole.
    pub in_sight: Vec<RowsInSight>,
    pub explained: Option<Explained>,
    /// Where the diagrams are read, as a share of the length.
    pub cursor: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RowsInSight {
    /// Empty for the preamble.
    pub block: String,
    /// None if no part of the block can be seen.
    pub rows: Option<Range<usize>>,
    /// How many rows the block has on the page. If it now has another number and any is in sight, it is wanted whole.
    pub of: usize,
}

/// A row of the working whose symbols are explained.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explained {
    pub row: String,
    /// One symbol by its notation, or else all.
    pub symbol: Option<String>,
}
