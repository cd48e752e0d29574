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
        let (mut mantissa, magnitude) = leading_digits(value.abs(), figures);
        let exponent = if (-3..6).contains(&magnitude) { 0 } else { magnitude.div_euclid(3) * 3 };
        let mut significant = Vec::with_capacity(17);
        while mantissa > 0 {
            let digit = char::from(b'0' + (mantissa % 10) as u8);
            significant.extend((digit != '0' || !significant.is_empty()).then_some(digit));
            mantissa /= 10;
        }
        // A sheet has thousands of numbers, so the digits are placed by hand and not formatted a second time.
        let (whole, mark) = (magnitude - exponent + 1, if has_decimal_comma() { ',' } else { '.' });
        let mut digits = String::with_capacity(12);
        digits.extend((value < 0.0).then_some('−'));
        if whole <= 0 {
            digits.extend(['0', mark]);
            (whole..0).for_each(|_| digits.push('0'));
        }
        let mut placed = 0;
        for digit in significant.into_iter().rev() {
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

/// A positive number's first figures, rounded, and the power of ten of the first.
fn leading_digits(value: f64, figures: i32) -> (u64, i32) {
    const POWERS: [f64; 13] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12];
    let by_scaling = || {
        let least = *POWERS[..6].get(figures as usize - 1)?;
        let (shift, scaled) = match value < least {
            true => {
                (0..).zip(POWERS).map(|(up, power)| (-up, value * power)).find(|(_, scaled)| *scaled >= least)
            }
            false => (0..)
                .zip(POWERS)
                .map(|(down, power)| (down, value / power))
                .find(|(_, scaled)| *scaled < 10.0 * least),
        }?;
        // Scaling rounds too, so it cannot settle a near tie. Nor does this carry into another figure.
        let rounded = (scaled + 0.5).floor();
        ((scaled - rounded).abs() < 0.4999 && rounded < 10.0 * least)
            .then_some((rounded as u64, shift + figures - 1))
    };
    by_scaling().unwrap_or_else(|| exact_leading_digits(value, figures))
}

#[inline(never)]
fn exact_leading_digits(value: f64, figures: i32) -> (u64, i32) {
    let scientific = format!("{value:.*e}", figures as usize - 1);
    let (mantissa, magnitude) = scientific.split_once('e').unwrap_or(("0", "0"));
    let digits = mantissa.bytes().filter(u8::is_ascii_digit);
    (digits.fold(0, |number, digit| 10 * number + u64::from(digit - b'0')), magnitude.parse().unwrap_or(0))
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
    fn scaling_rounds_as_the_standard_library_does() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let digits = if random.bool() {
                random.f64()
            } else {
                f64::from(random.u32(..100_000) >> random.u8(..17))
            };
            let (value, figures) = (digits * 10_f64.powi(random.i32(-20..20)), random.i32(1..11));
            assert_eq!(leading_digits(value, figures), exact_leading_digits(value, figures), "{value}");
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
