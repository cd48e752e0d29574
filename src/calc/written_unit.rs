//! Reads a unit as it is written: in symbols or words, metric or imperial.

use super::unit::{Dimension, superscript_digit};

const FORCE: [i8; 4] = [1, 0, 0, 0];
const LENGTH: [i8; 4] = [0, 1, 0, 0];
const MASS: [i8; 4] = [0, 0, 1, 0];
const LINE: [i8; 4] = [1, -1, 0, 0];
const STRESS: [i8; 4] = [1, -2, 0, 0];

pub const GRAVITY: f64 = 9.81;
pub const INCH: f64 = 25.4;
pub const FOOT: f64 = 12.0 * INCH;
const POUND: f64 = 4.448_221_615_260_5;

/// One unit's spellings in lower case, with its size and its dimension.
struct Factor(&'static str, f64, [i8; 4]);

const METRIC: &[Factor] = &[
    Factor("mm mms millimetre millimetres millimeter millimeters", 1.0, LENGTH),
    Factor("cm centimetre centimetres centimeter centimeters", 10.0, LENGTH),
    Factor("dm", 100.0, LENGTH),
    Factor("m metre metres meter meters mtr mtrs mts lm", 1e3, LENGTH),
    Factor("n newton newtons", 1.0, FORCE),
    Factor("kn kns kilonewton kilonewtons", 1e3, FORCE),
    Factor("meganewton meganewtons", 1e6, FORCE),
    Factor("pa pascal pascals", 1e-6, STRESS),
    Factor("kpa kilopascal kilopascals", 1e-3, STRESS),
    Factor("mpa megapascal megapascals", 1.0, STRESS),
    Factor("gpa", 1e3, STRESS),
    Factor("kg kgs kilo kilos kilogram kilograms kilogramme kilogrammes", 1.0, MASS),
    Factor("rad radian radians", 1.0, [0; 4]),
    Factor("hz hertz", 1.0, [0, 0, 0, -1]),
];

/// Those whose conversion the sheet shows.
const OTHERS: &[Factor] = &[
    Factor("t te tonne tonnes metricton metrictons metrictonne metrictonnes", 1e3, MASS),
    Factor("dan", 10.0, FORCE),
    Factor("kgf", GRAVITY, FORCE),
    Factor("in ins inch inches \" ″ ” “ '' ’’", INCH, LENGTH),
    Factor("ft foot feet ' ′ ’", FOOT, LENGTH),
    Factor("yd yds yard yards", 3.0 * FOOT, LENGTH),
    Factor("lb lbs lbf pound pounds", POUND, FORCE),
    Factor("kip kips", 1e3 * POUND, FORCE),
    Factor("shortton shorttons uston ustons", 2000.0 * POUND, FORCE),
    Factor("longton longtons ukton uktons imperialton imperialtons", 2240.0 * POUND, FORCE),
    Factor("plf", POUND / FOOT, LINE),
    Factor("klf", 1e3 * POUND / FOOT, LINE),
    Factor("psf", POUND / (FOOT * FOOT), STRESS),
    Factor("ksf", 1e3 * POUND / (FOOT * FOOT), STRESS),
    Factor("psi", POUND / (INCH * INCH), STRESS),
    Factor("ksi", 1e3 * POUND / (INCH * INCH), STRESS),
];

/// Words that are no unit, as they are read. Each comes before any that it begins with.
const JOINTS: &[(&str, Joint)] = &[
    ("/", Joint::Per),
    ("per", Joint::Per),
    ("square", Joint::Square),
    ("sq", Joint::Square),
    ("running", Joint::Nothing),
    ("run", Joint::Nothing),
    ("length", Joint::Nothing),
    ("linear", Joint::Nothing),
    ("lineal", Joint::Nothing),
    ("lin", Joint::Nothing),
];

#[derive(Clone, Copy)]
enum Joint {
    Per,
    Square,
    Nothing,
}

const MOST_FACTORS: usize = 6;

pub struct Written {
    /// In the engine's units.
    pub size: f64,
    pub dimension: Dimension,
    pub is_converted: bool,
}

/// The longest spelling that the text begins with, so that "mm" is not read as "m" twice.
fn longest(factors: &'static [Factor], text: &str) -> Option<(&'static str, &'static Factor)> {
    let spellings = factors.iter().flat_map(|factor| factor.0.split(' ').map(move |name| (name, factor)));
    spellings.filter(|(name, _)| text.starts_with(name)).max_by_key(|(name, _)| name.len())
}

/// A power after a unit, as in "m2" or "m-1", and what follows it.
fn power(text: &str) -> (i8, &str) {
    let (sign, unsigned) = text.strip_prefix(['-', '−', '⁻']).map_or((1, text), |rest| (-1, rest));
    match unsigned.chars().next().and_then(|c| c.to_digit(7)).filter(|digit| *digit > u32::from(sign > 0)) {
        Some(digit) => (sign * digit as i8, &unsigned[1..]),
        // A hyphen only joins two units, as in "kip-ft".
        None if unsigned.starts_with(char::is_alphabetic) => (1, unsigned),
        None => (1, text),
    }
}

/// Such as "kN/m²", "kN.m", "N/mm^2", "kg per square metre" or "kip-ft".
pub fn read(text: &str) -> Option<Written> {
    printed(text).or_else(|| spelt_out(text))
}

/// One that is typed as the sheet prints it.
pub fn printed(text: &str) -> Option<Written> {
    let unit = super::unit::ALL.iter().find(|unit| unit.ascii == text)?;
    Some(Written { size: unit.size, dimension: unit.dimension, is_converted: false })
}

fn spelt_out(text: &str) -> Option<Written> {
    let plain: String = text
        .chars()
        .filter(|c| !c.is_whitespace() && !"^.·⋅*".contains(*c))
        .map(|c| superscript_digit(c).unwrap_or(c))
        .collect();
    // Letter case is ignored, except that only "MN" is a meganewton.
    let plain = match plain.strip_prefix("MN") {
        Some(rest) => format!("meganewton{}", rest.to_lowercase()),
        None if plain.to_lowercase().starts_with("mn") => return None,
        None => plain.to_lowercase(),
    };
    let squared = ["squared", "square", "sq"].iter().find_map(|word| plain.strip_suffix(word));
    let plain = squared.map(|unit| format!("{unit}2")).unwrap_or(plain);
    let (mut size, mut powers, mut is_converted) = (1.0, [0_i8; 4], false);
    let (mut rest, mut count, mut sign, mut square, mut is_open) = (&plain[..], 0, 1, 1, false);
    while !rest.is_empty() {
        if let Some((word, joint)) = JOINTS.iter().find(|(word, _)| rest.starts_with(word)) {
            match joint {
                Joint::Per if count == 0 || is_open => return None,
                Joint::Per => (sign, is_open) = (-1, true),
                Joint::Square => (square, is_open) = (2, true),
                Joint::Nothing => {}
            }
            rest = &rest[word.len()..];
            continue;
        }
        let (metric, other) = (longest(METRIC, rest), longest(OTHERS, rest));
        let is_other = other.map(|(name, _)| name.len()) > metric.map(|(name, _)| name.len());
        let (name, Factor(_, factor, dimension)) =
            if is_other { other } else { metric }.filter(|_| count < MOST_FACTORS)?;
        let (own, after) = power(&rest[name.len()..]);
        let own = sign * square * own;
        size *= factor.powi(own.into());
        powers = std::array::from_fn(|i| powers[i].saturating_add(dimension[i] * own));
        (rest, count, square, is_open, is_converted) = (after, count + 1, 1, false, is_converted || is_other);
    }
    (!is_open).then(|| Written { size, dimension: powers.into(), is_converted })
}

/// The inches of "ft 6 in" or "' 6\"", as they are written.
pub fn inches_after_feet(text: &str) -> Option<String> {
    if !text.starts_with(['f', 'F', '\'', '′', '’']) {
        return None;
    }
    let text = text.to_lowercase();
    let (name, _) = longest(OTHERS, &text).filter(|(_, factor)| factor.1 == FOOT)?;
    // "ft2" and "ft4" are powers.
    let rest = Some(&text[name.len()..]).filter(|rest| name != "ft" || !["2", "3", "4"].contains(rest))?;
    let rest = rest.trim_start_matches([' ', '-', ',', '.']).trim_start_matches("and ");
    let (inches, unit) =
        rest.split_at(rest.find(|c: char| !c.is_numeric() && !" .,/".contains(c)).unwrap_or(rest.len()));
    let is_in_inches = unit.is_empty() || read(unit).is_some_and(|unit| unit.size == INCH);
    (inches.starts_with(char::is_numeric) && is_in_inches).then(|| inches.trim().into())
}

/// Why a unit cannot be read.
#[inline(never)]
pub fn fault(text: &str) -> String {
    let words = text.to_lowercase();
    if words.split(|c: char| !c.is_alphabetic()).any(|word| ["ton", "tons", "tonf"].contains(&word)) {
        "A ton is ambiguous. Write \"tonne\" (1000 kg), \"long ton\" (2240 lb) or \"short ton\" (2000 lb)."
            .into()
    } else if text.contains(['\u{fffd}', 'ý', '©', 'Â']) {
        format!(
            "\"{text}\" has a garbled character, as happens when a file is read in the wrong encoding. Write powers with plain digits, as in kN/m2."
        )
    } else if text.contains(['+', '(', ')'])
        || text.contains(' ') && text.contains(|c: char| c.is_ascii_digit())
    {
        format!("\"{text}\" is not a unit. Write the arithmetic first, then one unit for the whole.")
    } else {
        format!("\"{text}\" is not a known unit. Use one such as m, mm, kN, kN/m², kg/m, ft or lb.")
    }
}
