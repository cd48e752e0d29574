//! Grades as people write them: with their qualities, their old names and their American ones.

use super::strips::STRIPS;

/// Each name that a job uses, then the others that mean it, in capitals with no punctuation.
const OTHER_NAMES: &[(&str, &str)] = &[
    ("S235", "FE360 FE360B FE360C FE360D ST37 ST372 ST373 10038 10114 10117"),
    ("S275", "FE430 FE430A FE430B FE430C FE430D ST44 ST442 ST443 10044 10143 10145"),
    ("S355", "FE510 FE510B FE510C FE510D ST52 ST523 10045 10553 10577 10596"),
    ("1.4301", "14301 304 304S15 304S31 S30400 X5CRNI1810"),
    ("1.4307", "14307 304L 304S11 S30403 X2CRNI189"),
    ("1.4401", "14401 316 316S31 S31600 X5CRNIMO17122"),
    ("1.4404", "14404 316L 316S11 S31603 X2CRNIMO17122"),
    ("1.4462", "14462 2205 S31803 S32205 X2CRNIMON2253"),
    ("1.4362", "14362 2304 S32304 X2CRNIN234"),
    ("1.4003", "14003 3CR12 S41003 X2CRNI12"),
];

const STANDARDS: &str = "10025 10210 10219 10346 10088 4360";

/// Words that say nothing of the strength. Each comes before any that it begins with.
const IDLE_WORDS: &str = "STEEL MILD GRADE GR. GR GALVANISED GALVANIZED";
const STAINLESS_WORDS: &str = "STAINLESS AISI TYPE UNS SUS SS DUPLEX FERRITIC AUSTENITIC";

/// Qualities that leave the strengths as they are: toughness, hollow sections, weathering, and fitness for cold forming.
const NON_ALLOY: &str =
    "JR J0 JO J2 K2 JRH J0H JOH J2H K2H H JRG2 J2G3 J2G4 K2G3 J0W JOW J2W K2W W JRC J0C J2C K2C";
const FINE_GRAIN: &str = "N NL M ML NH NLH MH MLH";

fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|each| each == word)
}

/// The name that a job uses for the grade, if what was typed means exactly one.
pub fn usual_name(typed: &str) -> Option<String> {
    if OTHER_NAMES.iter().any(|(name, _)| *name == typed) { Some(typed.into()) } else { respelt(typed) }
}

#[inline(never)]
fn respelt(typed: &str) -> Option<String> {
    let mut text = typed.to_ascii_uppercase();
    // A product standard, as in "S355 to BS EN 10025-2".
    for number in STANDARDS.split(' ') {
        if let Some((before, after)) = text.split_once(number) {
            let before = ["EN", "BS", "TO"]
                .into_iter()
                .fold(before, |words, last| words.trim_end().trim_end_matches(last));
            text =
                [before, after.trim_start_matches(|c: char| c.is_ascii_digit() || "-:".contains(c))].concat();
        }
    }
    let is_stainless = STAINLESS_WORDS.split(' ').any(|word| text.contains(word));
    // Only a steel number has a point among its figures.
    let is_decimal = |figures: &[u8]| matches!(figures, [b'0' | b'2'..=b'9', b'.' | b',', b'0'..=b'9']);
    if text.as_bytes().windows(3).any(is_decimal) {
        return None;
    }
    for word in STAINLESS_WORDS.split(' ').chain(IDLE_WORDS.split(' ')) {
        text = text.replace(word, "");
    }
    text.retain(|c| c.is_alphanumeric() || "+/(".contains(c));
    let text = text.strip_prefix("EN").unwrap_or(&text);
    let (text, condition) =
        text.split_once("CP").map_or((text, None), |(grade, own)| (grade.trim_end_matches('+'), Some(own)));
    let names = text.split(['/', '(']).filter(|part| !part.is_empty()).map(one_name);
    let name = names.reduce(|first, second| match [first?, second?] {
        [first, second] if first == second => Some(first),
        // Steel that is certified as both is taken as the weaker.
        ["1.4301", "1.4307"] | ["1.4307", "1.4301"] => Some("1.4307"),
        ["1.4401", "1.4404"] | ["1.4404", "1.4401"] => Some("1.4404"),
        _ => None,
    })??;
    let name = Some(name).filter(|name| !is_stainless || name.starts_with("1."))?;
    Some(condition.map_or_else(|| name.into(), |strength| format!("{name} CP{strength}")))
}

fn one_name(text: &str) -> Option<&'static str> {
    if let Some((name, _)) = OTHER_NAMES.iter().find(|(_, others)| is_among(others, text)) {
        return Some(name);
    }
    let (text, delivery) = text.split_once('+').unwrap_or((text, ""));
    let text = text.strip_prefix('S').unwrap_or(text);
    let (number, quality) = text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
    let is_through_thickness = |word: &str| is_among("Z15 Z25 Z35", word);
    let is_coated =
        !is_through_thickness(delivery) && (delivery.starts_with('Z') || delivery.starts_with("AZ"));
    let strip =
        |kind: &str| STRIPS.iter().map(|strip| strip.name).find(|name| *name == format!("S{number}{kind}"));
    match quality {
        _ if quality.starts_with("GD") || quality.is_empty() && is_coated => return strip("GD"),
        "MC" if delivery.is_empty() => return strip("MC"),
        _ if !delivery.split('+').all(|word| is_among(" N AR M", word) || is_through_thickness(word)) => {
            return None;
        }
        _ => {}
    }
    let is_non_alloy = quality.is_empty() || is_among(NON_ALLOY, quality);
    let is_fine = is_among(FINE_GRAIN, quality);
    let is_old = is_among(" A B C D DD E EE F", quality);
    Some(match number {
        "235" if is_non_alloy => "S235",
        "275" if is_non_alloy => "S275",
        "355" if is_non_alloy => "S355",
        "275" if is_fine => "S275N",
        "355" if is_fine => "S355N",
        "420" if is_fine || quality.is_empty() => "S420",
        "450" if is_among(" J0 JO", quality) => "S450",
        "460" if is_fine || quality.is_empty() => "S460",
        "40" if is_old => "S235",
        "43" if is_old => "S275",
        "50" if is_old => "S355",
        "55" if is_old => "55",
        // These strengths are made only as galvanised strip.
        "220" | "250" | "280" | "320" | "350" | "390" if quality.is_empty() => strip("GD")?,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_grade_is_known_by_its_other_names() {
        let cases = [
            ("S235", "S235JR, s 235 jrh, Fe 360 B, St 37-2, Grade 40B"),
            (
                "S275",
                "S275JR, S275 J0, S275J0H, S275JR+AR, 275, Grade 43A, gr. 43, 43 (S275), S275 steel, Fe430, BS 4360 Grade 43A, BS EN 10025-2 S275JR, S275 mild steel",
            ),
            (
                "S355",
                "S355J2H, S355J2+N, S355-K2, S355JO, S355J2W, Grade 50B, 50D, St52-3, S355J2+N+Z35, S355J2 to BS EN 10025-2, 1.0577",
            ),
            ("S275N", "S275NL, S275M"),
            ("S355N", "S355NH, S355ML"),
            ("S420", "S420M, S420NL"),
            ("S450", "S450J0"),
            ("S460", "S460M, S460NH"),
            ("55", "Grade 55C, 55"),
            ("S350GD", "S350GD+Z, S350GD+Z275, S350 GD Z275, S350, S350GD+AZ150"),
            ("S450GD", "S450GD+Z, S450+Z275"),
            ("S355MC", "S355 MC"),
            ("1.4301", "304, AISI 304, SS304, 304 stainless steel, 1.4301 (304), EN 1.4301, X5CrNi18-10"),
            ("1.4307", "304L, 304/304L, UNS S30403"),
            ("1.4404", "316L, 316 l, Type 316L, 1.4401/1.4404, SUS316L"),
            ("1.4462", "2205, duplex 2205"),
            ("1.4401 CP350", "316 CP350, 1.4401+CP350, 1.4401 cp 350"),
        ];
        for (name, spellings) in cases {
            for typed in spellings.split(", ") {
                assert_eq!(usual_name(typed).as_deref(), Some(name), "{typed}");
            }
        }
    }

    #[test]
    fn another_steel_is_not_taken_for_one_that_is_held() {
        let others = "S690, S460Q, S460J0, S355X, S275/S355, 316Ti, 304H, 430, A36, A572 Gr 50, S550GD, S355GD, mild steel, duplex, , 304/316, S355+Z275, SS400, AISI 420, SS420, S355 stainless, S355 to S275, 5.5, 4.3";
        for typed in others.split(", ") {
            assert_eq!(usual_name(typed), None, "{typed}");
        }
    }
}
