//! Numbers rounded for reading.

use super::unit::{SUPERSCRIPT_DIGITS, Unit};
use std::cell::Cell;
use std::fmt::{self, Display, Formatter};

pub const WORKING_FIGURES: i32 = 4;
pub const SUMMARY_FIGURES: i32 = 3;

thread_local!(static HAS_DECIMAL_COMMA: Cell<bool> = const { Cell::new(false) });

/// The reader's choice. It changes how numbers are written for reading, and never a job or its JSON results.
#[cfg(any(target_arch = "wasm32", test))]
pub fn use_decimal_comma(is_used: bool) {
    HAS_DECIMAL_COMMA.set(is_used);
}

pub fn has_decimal_comma() -> bool {
    HAS_DECIMAL_COMMA.get()
}

pub fn with_decimal_mark(number: &str) -> String {
    if has_decimal_comma() { number.replace('.', ",") } else { number.into() }
}

/// What stands between the numbers of a list.
#[cfg(any(target_arch = "wasm32", test))]
pub fn list_separator() -> &'static str {
    if has_decimal_comma() { ";" } else { "," }
}

/// A number to so many significant figures, with a power of ten where it is very large or small.
#[derive(Clone, Debug, PartialEq)]
pub struct Rounded {
    pub digits: String,
    /// A multiple of three.
    pub exponent: i32,
}

impl Rounded {
    pub fn new(value: f64, figures: i32) -> Self {
        if !value.is_finite() {
            return Self { digits: "undefined".into(), exponent: 0 };
        }
        let scientific = format!("{:.*e}", figures as usize - 1, value.abs());
        let (mantissa, magnitude) = scientific.split_once('e').unwrap_or(("0", "0"));
        let magnitude: i32 = magnitude.parse().unwrap_or(0);
        let exponent = if (-3..6).contains(&magnitude) { 0 } else { magnitude.div_euclid(3) * 3 };
        let significant = mantissa.trim_end_matches(['0', '.']).chars().filter(|digit| *digit != '.');
        // A sheet has thousands of numbers, so the digits are placed by hand and not formatted a second time.
        let (whole, mark) = (magnitude - exponent + 1, if has_decimal_comma() { ',' } else { '.' });
        let mut digits = String::with_capacity(12);
        digits.extend((value < 0.0).then_some('−'));
        if whole <= 0 {
            digits.extend(['0', mark]);
            (whole..0).for_each(|_| digits.push('0'));
        }
        let mut placed = 0;
        for digit in significant {
            digits.extend((placed == whole && whole > 0).then_some(mark));
            digits.push(digit);
            placed += 1;
        }
        (placed..whole).for_each(|_| digits.push('0'));
        Self { digits, exponent }
    }

    /// For writing into a job, where "1,125" would be refused as ambiguous.
    pub fn for_input(&self) -> String {
        self.to_string().replace(',', ".")
    }
}

impl Display for Rounded {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(&self.digits)?;
        if self.exponent != 0 {
            let raised = |c: char| c.to_digit(10).map_or('⁻', |digit| SUPERSCRIPT_DIGITS[digit as usize]);
            write!(f, "×10{}", self.exponent.to_string().chars().map(raised).collect::<String>())?;
        }
        Ok(())
    }
}

/// A value in the engine's units, with the unit it is shown in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    pub value: f64,
    pub unit: &'static Unit,
}

impl Measure {
    pub fn new(value: f64, unit: &'static Unit) -> Self {
        Self { value, unit }
    }

    /// The value in the unit it is shown in.
    pub fn shown(self) -> f64 {
        self.value / self.unit.size
    }

    pub fn rounded(self, figures: i32) -> Rounded {
        // What is left when equal terms cancel, far below anything that a member can feel.
        let is_noise = self.shown().abs() < 1e-9 && self.value.abs() < 1e-3;
        Rounded::new(if is_noise { 0.0 } else { self.shown() }, figures)
    }

    pub fn brief(self) -> String {
        self.with_unit(SUMMARY_FIGURES)
    }

    fn with_unit(self, figures: i32) -> String {
        let number = self.rounded(figures);
        let mut text = if number.exponent == 0 { number.digits } else { number.to_string() };
        if !self.unit.display.is_empty() {
            text.push(' ');
            text.push_str(self.unit.display);
        }
        text
    }
}

impl Display for Measure {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(&self.with_unit(WORKING_FIGURES))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounds_to_significant_figures() {
        let cases = [
            (27.3812, "27.38"),
            (210_000.0, "210000"),
            (314_372.0, "314400"),
            (999_960.0, "1×10⁶"),
            (28_955_000.1, "28.96×10⁶"),
            (0.037_42, "0.03742"),
            (-0.000_25, "−250×10⁻⁶"),
            (-0.0, "0"),
            (0.5, "0.5"),
            (0.001, "0.001"),
            (10.0, "10"),
            (100.5, "100.5"),
            (-9.999_6, "−10"),
            (f64::NAN, "undefined"),
        ];
        for (value, text) in cases {
            assert_eq!(Rounded::new(value, 4).to_string(), text);
        }
    }

    #[test]
    fn rounding_noise_reads_as_zero_and_a_small_property_does_not() {
        use crate::calc::unit::{DM6, KNM};
        let shown = [Measure::new(53.04e-9, KNM), Measure::new(500.0, DM6)].map(|each| each.to_string());
        assert_eq!(shown, ["0 kNm", "500×10⁻¹² dm⁶"]);
    }

    #[test]
    fn a_decimal_comma_is_for_reading_only() {
        use_decimal_comma(true);
        let number = Rounded::new(1.125, 4);
        use_decimal_comma(false);
        assert_eq!([number.to_string(), number.for_input()], ["1,125", "1.125"]);
    }
}
