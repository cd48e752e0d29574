//! The one parser for quantities in files and form fields: arithmetic, then one unit for the whole.

use super::Rounded;
use super::unit::{Dimension, MM, RATIO, Unit, superscript_digit};
use super::written_unit::{self, FOOT, GRAVITY, INCH};

const MAX_CHARACTERS: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quantity {
    /// In the engine's units.
    pub value: f64,
    pub dimension: Dimension,
    /// Whether its unit was none of the usual metric ones.
    is_converted: bool,
}

impl Quantity {
    pub fn ratio(value: f64) -> Self {
        Self { value, dimension: RATIO.dimension, is_converted: false }
    }

    fn is_weighed_for(self, example: &Unit) -> bool {
        self.dimension.weighed() == Some(example.dimension)
    }

    /// It in the example's unit, if it was given in another system or as a mass.
    pub fn conversion(self, example: &Unit) -> Option<String> {
        let is_weighed = self.is_weighed_for(example);
        let value = self.value_as(example).filter(|_| self.is_converted || is_weighed)?;
        let gravity =
            if is_weighed { format!(" (g = {} m/s²)", Rounded::new(GRAVITY, 3)) } else { String::new() };
        Some(format!("{} {}{gravity}", Rounded::new(value / example.size, 4), example.display))
    }

    /// `value` is in the engine's units, and measures what `unit` does.
    #[cfg(any(target_arch = "wasm32", test))]
    pub fn of(value: f64, unit: &Unit) -> Self {
        Self { dimension: unit.dimension, ..Self::ratio(value) }
    }

    /// The value, if it measures what `example` measures. A mass stands for its weight.
    pub fn value_as(self, example: &Unit) -> Option<f64> {
        match self.dimension == example.dimension {
            true => Some(self.value),
            false => self.is_weighed_for(example).then_some(self.value * GRAVITY),
        }
    }

    /// The same, or why it does not.
    pub fn measuring(self, example: &Unit) -> Result<f64, String> {
        if let Some(value) = self.value_as(example) {
            Ok(value)
        } else if self.dimension == RATIO.dimension {
            Err(format!("Give the unit too, as in \"{} {}\".", self.value, example.ascii))
        } else if example == RATIO {
            Err("This is a plain number: leave the unit out.".into())
        } else {
            Err(format!(
                "This needs {} ({}), but {} was given.",
                example.dimension.describe(),
                example.display,
                self.dimension.describe()
            ))
        }
    }
}

pub fn parse(text: &str) -> Result<Quantity, String> {
    if text.len() > MAX_CHARACTERS && text.chars().count() > MAX_CHARACTERS {
        return Err(format!("A quantity can have at most {MAX_CHARACTERS} characters."));
    }
    usual(text).map_or_else(|| any(text), Ok)
}

/// Plain digits, a space, and a unit as the sheet prints it, which nearly every quantity is.
fn usual(text: &str) -> Option<Quantity> {
    // So few digits and their power of ten are both exact, so the one division rounds as parsing would.
    const MOST_DIGITS: usize = 15;
    let space = text.bytes().position(|byte| byte == b' ').filter(|length| *length <= MOST_DIGITS)?;
    let (mut digits, mut scale) = (None, None);
    for byte in text[..space].bytes() {
        match byte {
            b'.' if scale.is_none() => scale = Some(1.0),
            b'0'..=b'9' => {
                digits = Some(10.0 * digits.unwrap_or(0.0) + f64::from(byte - b'0'));
                scale = scale.map(|scale| 10.0 * scale);
            }
            _ => return None,
        }
    }
    let unit = written_unit::printed(&text[space + 1..])?;
    let value = digits? / scale.unwrap_or(1.0) * unit.size;
    Some(Quantity { value, dimension: unit.dimension, is_converted: false })
}

#[inline(never)]
fn any(text: &str) -> Result<Quantity, String> {
    let (arithmetic, unit_text) = split_unit(text);
    if arithmetic.is_empty() {
        return Err("Enter a number.".into());
    }
    let is_in_inches =
        arithmetic.contains('/') && written_unit::read(unit_text).is_some_and(|unit| unit.size == INCH);
    let number = evaluate(arithmetic, is_in_inches)?;
    let quantity = match written_unit::inches_after_feet(unit_text) {
        Some(inches) => {
            let inches = evaluate(&inches, true)?;
            if inches >= 12.0 {
                return Err("The inches that follow feet must be under 12.".into());
            }
            Quantity {
                value: number * FOOT + (inches * INCH).copysign(number),
                dimension: MM.dimension,
                is_converted: true,
            }
        }
        None => {
            let unit = written_unit::read(unit_text).ok_or_else(|| written_unit::fault(unit_text))?;
            Quantity { value: number * unit.size, dimension: unit.dimension, is_converted: unit.is_converted }
        }
    };
    let is_plain =
        |part: &str| !part.is_empty() && part.chars().all(|c| c.is_ascii_digit() || ".,".contains(c));
    let dashed = arithmetic.split_once(['-', '–']).filter(|(from, to)| is_plain(from) && is_plain(to));
    if let Some((from, to)) = dashed.filter(|_| number < 0.0 || quantity.is_converted) {
        return Err(format!(
            "\"{arithmetic}\" is ambiguous. Give one value, or write {from} - {to} to subtract."
        ));
    }
    if quantity.value.is_finite() { Ok(quantity) } else { Err("This has no finite value.".into()) }
}

fn evaluate(text: &str, is_in_inches: bool) -> Result<f64, String> {
    mixed_number(text, is_in_inches).map_or_else(|| Arithmetic::evaluate(text), Ok)
}

/// Splits at a mark for feet or inches, or the first letter that is not an exponent's "e" or a times sign's "x".
pub fn split_unit(text: &str) -> (&str, &str) {
    let is_unit_letter = |c: char| {
        c.is_alphabetic() && !matches!(c, 'e' | 'E' | 'x' | 'X')
            || matches!(c, '\'' | '′' | '’' | '"' | '″' | '”' | '“')
    };
    let mut start = text.find(is_unit_letter).unwrap_or(text.len());
    if start < text.len() {
        start = text[..start].trim_end_matches(char::is_alphabetic).len();
    }
    (text[..start].trim(), text[start..].trim())
}

/// A recursive-descent reader. The length limit bounds its depth.
struct Arithmetic<'t> {
    rest: &'t str,
}

const MINUS_SIGNS: &str = "-−–";
const UNFINISHED: &str = "This is unfinished: a number is missing.";

impl Arithmetic<'_> {
    fn evaluate(text: &str) -> Result<f64, String> {
        let mut reader = Arithmetic { rest: text };
        let value = reader.sum()?;
        match reader.rest.trim() {
            "" => Ok(value),
            rest => Err(format!("Cannot read \"{rest}\" here.")),
        }
    }

    fn take(&mut self, any_of: &str) -> bool {
        let rest = self.rest.trim_start().strip_prefix(|c| any_of.contains(c));
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    fn sum(&mut self) -> Result<f64, String> {
        let mut value = self.product()?;
        loop {
            if self.take("+") {
                value += self.product()?;
            } else if self.take(MINUS_SIGNS) {
                value -= self.product()?;
            } else {
                return Ok(value);
            }
        }
    }

    fn product(&mut self) -> Result<f64, String> {
        let mut value = self.signed()?;
        loop {
            if self.take("*×xX") {
                value *= self.signed()?;
            } else if self.take("/÷") {
                let divisor = self.signed()?;
                if divisor == 0.0 {
                    return Err("This divides by zero.".into());
                }
                value /= divisor;
            } else {
                return Ok(value);
            }
        }
    }

    fn signed(&mut self) -> Result<f64, String> {
        if self.take(MINUS_SIGNS) {
            return Ok(-self.signed()?);
        }
        self.take("+");
        let base = self.operand()?;
        if self.take("^") {
            return Ok(base.powf(self.signed()?));
        }
        let raised: String = self.rest.chars().map_while(superscript_digit).collect();
        self.rest = self.rest.trim_start_matches(|c| superscript_digit(c).is_some());
        Ok(raised.parse().map_or(base, |power| base.powf(power)))
    }

    fn operand(&mut self) -> Result<f64, String> {
        if self.take("(") {
            let value = self.sum()?;
            return if self.take(")") { Ok(value) } else { Err("A closing bracket is missing.".into()) };
        }
        let text = self.rest.trim_start();
        let is_digit_or_mark = |c: char| c.is_ascii_digit() || ".,".contains(c);
        let mut end = 0;
        for (index, c) in text.char_indices() {
            let after = &text[index + c.len_utf8()..];
            if !(is_digit_or_mark(c) || c.is_whitespace() && after.starts_with(|c: char| c.is_ascii_digit()))
            {
                break;
            }
            end = index + c.len_utf8();
        }
        let (written, rest) = text.split_at(end);
        if !written.contains(|c: char| c.is_ascii_digit()) {
            return Err(if rest.is_empty() {
                UNFINISHED.into()
            } else {
                format!("Cannot read \"{text}\" here.")
            });
        }
        self.rest = rest;
        let number = format!("{}e{}", plain_digits(written)?, self.exponent()?);
        number.parse().map_err(|_| format!("\"{written}\" is not a number."))
    }

    fn exponent(&mut self) -> Result<String, String> {
        let Some(rest) = self.rest.strip_prefix(['e', 'E']) else { return Ok("0".into()) };
        self.rest = rest;
        let negative = self.take(MINUS_SIGNS);
        self.take("+");
        let (digits, rest) =
            self.rest.split_at(self.rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(self.rest.len()));
        self.rest = rest;
        if digits.is_empty() {
            return Err(UNFINISHED.into());
        }
        Ok(format!("{}{digits}", if negative { "-" } else { "" }))
    }
}

/// As in "6 1/2" or "5¼". Only in inches is "5-1/4" one too.
fn mixed_number(text: &str, is_in_inches: bool) -> Option<f64> {
    const FRACTIONS: &str = "⅛¼⅜½⅝¾⅞";
    let last = text.chars().next_back()?;
    let (whole, fraction) = match FRACTIONS.chars().position(|each| each == last) {
        Some(index) => (text[..text.len() - last.len_utf8()].trim(), (index + 1) as f64 / 8.0),
        None => {
            let (whole, (above, below)) = text
                .rsplit_once([' ', '-'])
                .filter(|(whole, _)| {
                    !whole.is_empty() && (is_in_inches || !text.trim_start_matches('-').contains('-'))
                })
                .and_then(|(whole, rest)| Some((whole, rest.split_once('/')?)))?;
            let (above, below): (u8, u8) = (above.parse().ok()?, below.parse().ok()?);
            (
                whole,
                Some(f64::from(above) / f64::from(below)).filter(|_| {
                    above < below
                        && below.is_power_of_two()
                        && below <= 64
                        && !text.contains('+')
                        && !text.contains(" 0")
                })?,
            )
        }
    };
    let (sign, whole) =
        whole.strip_prefix(|c| MINUS_SIGNS.contains(c)).map_or((1.0, whole), |rest| (-1.0, rest));
    let whole = if whole.is_empty() { 0 } else { whole.parse::<u32>().ok()? };
    Some(sign * (f64::from(whole) + fraction))
}

/// Removes thousands separators and makes the decimal mark a point.
fn plain_digits(written: &str) -> Result<String, String> {
    // The decimal mark is the last point or comma, unless that mark is also used for grouping.
    let mark = written.rfind(['.', ',']).filter(|at| written.matches(&written[*at..=*at]).count() == 1);
    let (whole, fraction) = mark.map_or((written, ""), |at| (&written[..at], &written[at + 1..]));
    let groups: Vec<&str> = whole.split(|c: char| !c.is_ascii_digit()).collect();
    let could_lead = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
    let mut separators = whole.chars().filter(|c| !c.is_ascii_digit());
    let first = separators.next();
    let grouped_well = could_lead
        && groups[1..].iter().all(|group| group.len() == 3)
        && separators.all(|c| Some(c) == first);
    if groups.len() > 1 && !grouped_well || fraction.contains(char::is_whitespace) {
        return Err(format!("\"{written}\" is not a number: check its points, commas and spaces."));
    }
    if groups.len() == 1 && could_lead && fraction.len() == 3 && written.contains(',') {
        return Err(format!("\"{written}\" is ambiguous: write {whole}{fraction} or {whole}.{fraction}."));
    }
    Ok(format!("0{}.{fraction}0", groups.concat()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::unit::*;

    #[test]
    fn the_usual_form_reads_as_it_does_in_full() {
        let mut random = fastrand::Rng::with_seed(1);
        let typed = (0..300)
            .map(|_| format!("{:.*}", random.usize(..12), random.f64() * 10_f64.powi(random.i32(-3..9))));
        for number in ["0", ".5", "5.", "007", "1.250", "1.250.000", "1 250", ".", ""]
            .map(String::from)
            .into_iter()
            .chain(typed)
        {
            for text in ALL.iter().map(|unit| format!("{number} {}", unit.ascii)) {
                assert_eq!(parse(&text), any(&text), "{text}");
            }
        }
    }

    #[test]
    fn reads_quantities_however_they_are_written() {
        let cases = [
            ("4.2 m", M, 4200.0),
            ("4200mm", M, 4200.0),
            ("4,2 m", M, 4200.0),
            ("0,125 m", M, 125.0),
            ("1,25 m", M, 1250.0),
            (".5m", M, 500.0),
            ("1250,500 mm", M, 1250.5),
            ("1.250 m", M, 1250.0),
            ("1 250 kN", KN, 1.25e6),
            ("1\u{a0}250,500\u{202f}kN", KN, 1.2505e6),
            ("1,250.5 kN", KN, 1.2505e6),
            ("1.250,5 kN", KN, 1.2505e6),
            ("1,250,000 N", KN, 1.25e6),
            ("1.25 MN", KN, 1.25e6),
            ("−3 KN", KN, -3000.0),
            ("1.41 kN/m2", MPA, 0.00141),
            ("1.41 kN/m²", MPA, 0.00141),
            ("1.41 kPa", MPA, 0.00141),
            ("275 N/mm^2", MPA, 275.0),
            ("210 GPa", MPA, 210_000.0),
            ("5085e6 mm6", DM6, 5.085e9),
            ("314×10³ mm³", CM3, 314_000.0),
            ("1.35*2.2 kN/m", KN_PER_M, 2.97),
            ("(3 + 4,5) / 2 x 2 m", M, 7500.0),
            ("10 - 2 - 3 kN.m", KNM, 5e6),
            ("-2^2", RATIO, -4.0),
            ("2.5E-1", RATIO, 0.25),
            ("4.2 metres", M, 4200.0),
            ("4200 Millimeters", M, 4200.0),
            ("5 kN per metre", KN_PER_M, 5.0),
            ("5 kN/m run", KN_PER_M, 5.0),
            ("5 kilonewtons per linear meter", KN_PER_M, 5.0),
            ("5 kN m⁻¹", KN_PER_M, 5.0),
            ("1.5 kN per square metre", MPA, 0.0015),
            ("1.5 kN/sq.m", MPA, 0.0015),
            ("1.5 kN/sqm", MPA, 0.0015),
            ("1.5 kN per metre squared", MPA, 0.0015),
            ("1.5 kN/m/m", MPA, 0.0015),
            ("150 daN/m2", MPA, 0.0015),
            ("12 kN-m", KNM, 12e6),
            ("12 kilonewton metres", KNM, 12e6),
            ("100 kg", KN, 981.0),
            ("100 kgf", KN, 981.0),
            ("45kg/m", KN_PER_M, 0.44145),
            ("200 kg/m²", MPA, 0.001962),
            ("2 tonnes", KN, 19_620.0),
            ("2t", KN, 19_620.0),
            ("2 metric tons", KN, 19_620.0),
            ("0.5 t/m", KN_PER_M, 4.905),
            ("14 ft", M, 4267.2),
            ("14'", M, 4267.2),
            ("13' 6\"", M, 4114.8),
            ("13'-6\"", M, 4114.8),
            ("13’6”", M, 4114.8),
            ("13ft 6in", M, 4114.8),
            ("13 feet 6 inches", M, 4114.8),
            ("13 ft 6", M, 4114.8),
            ("13ft1", M, 3987.8),
            ("5-1/4 in", M, 133.35),
            ("8 - 10 kN", KN, -2000.0),
            ("10-8 kN", KN, 2000.0),
            ("5-1/4 m", M, 4750.0),
            ("13 ft, 6 in", M, 4114.8),
            ("13 feet and 6 inches", M, 4114.8),
            ("5 kN per metre length", KN_PER_M, 5.0),
            ("-1' 6\"", M, -457.2),
            ("0' 6 1/2\"", M, 165.1),
            ("5¼ in", M, 133.35),
            ("3/4\"", M, 19.05),
            ("1 1/2 inches", M, 38.1),
            ("2 yards", M, 1828.8),
            ("1000 lbs", KN, 4448.2216),
            ("2 kips", KN, 8896.4432),
            ("1 long ton", KN, 9964.0164),
            ("1 short ton", KN, 8896.4432),
            ("900 lb/ft", KN_PER_M, 13.134_513),
            ("900 plf", KN_PER_M, 13.134_513),
            ("0.9 kip per foot", KN_PER_M, 13.134_513),
            ("40 psf", MPA, 0.001_915_210_4),
            ("40 lb per sq ft", MPA, 0.001_915_210_4),
            ("40 lb/ft2", MPA, 0.001_915_210_4),
            ("50 ksi", MPA, 344.737_86),
            ("10 kip-ft", KNM, 13.558_179e6),
            ("10 ft.lb", KNM, 13_558.179),
        ];
        for (text, unit, expected) in cases {
            let value = parse(text).and_then(|q| q.measuring(unit)).unwrap_or_else(|e| panic!("{text}: {e}"));
            assert!((value / expected - 1.0).abs() < 1e-7, "{text} gave {value}");
        }
    }

    #[test]
    fn refuses_with_the_cause() {
        let cases = [
            ("1,250 kN", "ambiguous"),
            ("2*12,500 kN", "ambiguous"),
            ("1 25 kN", "not a number"),
            ("1.2.3 kN", "not a number"),
            ("1,25.5 kN", "not a number"),
            ("1.5 250 kN", "not a number"),
            ("5* kN", "unfinished"),
            ("5e kN", "unfinished"),
            ("- kN", "unfinished"),
            ("(5 kN", "bracket"),
            ("5/0 kN", "zero"),
            ("1e999 kN", "finite"),
            ("kN", "Enter a number"),
            ("NaN", "Enter a number"),
            ("5", "unit"),
            ("5 m", "needs a force"),
            ("5 kg/m", "a mass per length was given"),
            ("1 ton", "tonne"),
            ("8-10 kN", "ambiguous"),
            ("2–3.5 kN", "ambiguous"),
            ("13-6 ft", "ambiguous"),
            ("4 kN 1", "one unit"),
            ("2 Tons/m", "ambiguous"),
            ("1'250 kN", "one unit"),
            ("5 kN per", "not a known unit"),
            ("13 ft 14 in", "under 12"),
            ("5 mN", "not a known unit"),
            ("5 k", "not a known unit"),
            ("5 kN/", "not a known unit"),
            ("5 kN + 3 kN", "one unit"),
        ];
        for (text, cause) in cases {
            let message = parse(text).and_then(|q| q.measuring(KN)).unwrap_err();
            assert!(message.contains(cause), "{text}: {message}");
        }
    }

    #[test]
    fn any_text_gives_a_finite_value_or_a_message() {
        let alphabet: Vec<char> = "0123456789.,  \u{a0}+-−*/^()eExkNmM²⁶é".chars().collect();
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let text: String =
                (0..random.usize(..12)).map(|_| alphabet[random.usize(..alphabet.len())]).collect();
            match parse(&text) {
                Ok(quantity) => assert!(quantity.value.is_finite(), "{text}"),
                Err(message) => assert!(!message.is_empty(), "{text}"),
            }
        }
    }
}
