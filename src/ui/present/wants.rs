//! What is on show, so that nothing else is built.

use crate::diagram::Size;
use serde::{Deserialize, Serialize};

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
    /// The ids of blocks of the working that are scrolled out of sight, and can wait.
    pub blocks_put_off: Vec<String>,
    pub explained: Option<Explained>,
    /// Where the diagrams are read, as a share of the length.
    pub cursor: Option<f64>,
}

/// A row of the working whose symbols are explained.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explained {
    pub row: String,
    /// One symbol by its notation, or else all.
    pub symbol: Option<String>,
}
