//! Places up a column, in the drawings that stand upright.

use super::Point;

#[derive(Clone, Copy)]
pub struct Post {
    pub x: f64,
    pub base: f64,
    pub top: f64,
}

impl Post {
    pub fn at(self, share: f64, across: f64) -> Point {
        (self.x + across, self.base + share * (self.top - self.base))
    }

    pub fn curve(self, across: impl Fn(f64) -> f64) -> Vec<Point> {
        (0..=32).map(|step| f64::from(step) / 32.0).map(|share| self.at(share, across(share))).collect()
    }
}
