//! From the bytes of a file to its text.

/// What Windows-1252 has from 0x80 to 0x9f. Above that it agrees with Unicode.
const WINDOWS_EXTRAS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

pub const LEGACY: &str = "the file, which is not Unicode, as Windows-1252 text: check any accented letters";

/// JSON starts with an ASCII character, so UTF-16 shows itself even with no byte-order mark.
fn utf16_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    match bytes {
        [0xff, 0xfe, ..] | [_, 0, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, ..] => Some(u16::from_be_bytes),
        _ => None,
    }
}

pub fn is_legacy(bytes: &[u8]) -> bool {
    utf16_order(bytes).is_none() && std::str::from_utf8(bytes).is_err()
}

/// A byte that is not UTF-8 is taken as Windows-1252. No code page spells a digit or an ASCII unit
/// otherwise, so a wrong guess can garble a name but cannot change a quantity.
#[inline(never)]
pub fn decode(bytes: &[u8]) -> Option<String> {
    if let Some(code_unit) = utf16_order(bytes) {
        let (pairs, _) = bytes.as_chunks();
        return String::from_utf16(&pairs.iter().copied().map(code_unit).collect::<Vec<_>>()).ok();
    }
    if let Ok(text) = std::str::from_utf8(bytes) {
        return Some(text.into());
    }
    let windows =
        |byte: &u8| WINDOWS_EXTRAS.chars().nth(usize::from(byte - 0x80)).unwrap_or(char::from(*byte));
    let text: String = bytes
        .utf8_chunks()
        .flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(windows)))
        .collect();
    // Anything else is no text at all.
    text.trim_start_matches('\u{feff}').trim_start().starts_with(['{', '/', '#']).then_some(text)
}
