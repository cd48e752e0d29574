//! Writes JSON as it goes. Building a `Value` first would take longer than checking the member.

use crate::calc::Measure;
use serde::Serialize;
use std::io::{self, Write};

/// Nearly everything written is a few bytes long, and in wasm each copy of unknown length is a call to the browser.
pub struct Json {
    /// Longer than what has been written.
    bytes: Vec<u8>,
    end: usize,
}

impl Write for Json {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.room(bytes.len()).copy_from_slice(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Json {
    /// The text of one object.
    pub fn document(fields: impl FnOnce(&mut Self)) -> String {
        let mut json = Self { bytes: vec![0; 1 << 13], end: 0 };
        json.object(fields);
        json.bytes.truncate(json.end);
        String::from_utf8(json.bytes).expect("only whole texts are written")
    }

    /// The next bytes, to be filled in.
    #[inline(always)]
    fn room(&mut self, count: usize) -> &mut [u8] {
        let start = self.end;
        self.end += count;
        if self.end > self.bytes.len() {
            self.grow();
        }
        &mut self.bytes[start..self.end]
    }

    #[cold]
    #[inline(never)]
    fn grow(&mut self) {
        self.bytes.resize(2 * self.end, 0);
    }

    #[inline(always)]
    fn put<const COUNT: usize>(&mut self, bytes: &[u8; COUNT]) {
        if let Some(room) = self.room(COUNT).first_chunk_mut() {
            *room = *bytes;
        }
    }

    #[inline(always)]
    fn separate(&mut self) {
        if !matches!(self.bytes.get(self.end.wrapping_sub(1)), None | Some(b'{' | b'[' | b':')) {
            self.put(b",");
        }
    }

    pub fn value(&mut self, value: impl Serialize) {
        self.separate();
        serde_json::to_writer(self, &value).expect("plain values can be written to memory");
    }

    #[inline(never)]
    pub fn text(&mut self, text: &str) {
        self.separate();
        self.quoted(text);
    }

    /// Nearly all text needs no escaping, and can be copied.
    #[inline(always)]
    fn quoted(&mut self, text: &str) {
        let start = self.end;
        let is_plain = match self.room(text.len() + 2) {
            [open, within @ .., close] => {
                (*open, *close) = (b'"', b'"');
                copy_if_plain(text.as_bytes(), within)
            }
            _ => false,
        };
        if !is_plain {
            self.end = start;
            self.escaped(text);
        }
    }

    #[inline(never)]
    fn escaped(&mut self, text: &str) {
        _ = serde_json::to_writer(self, text);
    }

    pub fn texts(&mut self, texts: &[String]) {
        self.open(b"[");
        texts.iter().for_each(|text| self.text(text));
        self.put(b"]");
    }

    /// Its value must be written next.
    #[inline(never)]
    pub fn key(&mut self, key: &str) -> &mut Self {
        self.text(key);
        self.put(b":");
        self
    }

    pub fn object(&mut self, fields: impl FnOnce(&mut Self)) {
        self.open(b"{");
        fields(self);
        self.put(b"}");
    }

    #[inline(never)]
    fn open(&mut self, bracket: &[u8; 1]) {
        self.separate();
        self.put(bracket);
    }

    pub fn objects<T>(&mut self, items: &[T], fields: fn(&T, &mut Self)) {
        self.open(b"[");
        items.iter().for_each(|item| self.object(|json| fields(item, json)));
        self.put(b"]");
    }

    pub fn measure(&mut self, key: &str, measure: Measure) {
        self.marked_measure(key, measure, None);
    }

    /// Results are mostly these. `mark` is a key that is to be true.
    #[inline(never)]
    pub fn marked_measure(&mut self, key: &str, measure: Measure, mark: Option<&str>) {
        self.separate();
        self.quoted(key);
        self.put(br#":{"value":"#);
        // Adding zero turns −0 into 0.
        self.number(measure.shown() + 0.0);
        self.put(br#","unit":"#);
        self.quoted(measure.unit.ascii);
        if let Some(mark) = mark {
            self.key(mark).value(true);
        }
        self.put(b"}");
    }

    /// Most values are whole, or were typed. Finding their shortest digits would take many times as long.
    fn number(&mut self, value: f64) {
        let hundredths = (value * 100.0 + 0.5) as u32;
        if f64::from(hundredths) / 100.0 != value {
            return self.value(value);
        }
        let (whole, digit) = (hundredths / 100, |number: u32| b'0' + (number % 10) as u8);
        let mut rest = whole;
        for place in self.room(whole.checked_ilog10().unwrap_or(0) as usize + 1).iter_mut().rev() {
            (*place, rest) = (digit(rest), rest / 10);
        }
        self.put(&[b'.', digit(hundredths / 10), digit(hundredths)]);
        self.end -= usize::from(hundredths.is_multiple_of(10));
    }
}

/// Gives up at a control character, a quote or a backslash. It looks at several bytes at a time.
#[inline(always)]
fn copy_if_plain(text: &[u8], copy: &mut [u8]) -> bool {
    match text.len() {
        0 => true,
        1 => copy_in_words::<1>(text, copy),
        2..4 => copy_in_words::<2>(text, copy),
        4..8 => copy_in_words::<4>(text, copy),
        _ => copy_in_words::<8>(text, copy),
    }
}

/// The last word may overlap the one before.
#[inline(always)]
fn copy_in_words<const SIZE: usize>(text: &[u8], copy: &mut [u8]) -> bool {
    const ONES: u64 = u64::MAX / 255;
    let has_less_than =
        |word: u64, limit: u8| word.wrapping_sub(ONES * u64::from(limit)) & !word & (ONES << 7) != 0;
    let has = |word: u64, byte: u8| has_less_than(word ^ (ONES * u64::from(byte)), 1);
    let (mut start, last) = (0, text.len() - SIZE);
    loop {
        let mut bytes = [b'a'; 8];
        bytes[..SIZE].copy_from_slice(&text[start..start + SIZE]);
        let word = u64::from_le_bytes(bytes);
        if has_less_than(word, b' ') || has(word, b'"') || has(word, b'\\') {
            return false;
        }
        copy[start..start + SIZE].copy_from_slice(&bytes[..SIZE]);
        if start == last {
            return true;
        }
        start = last.min(start + SIZE);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_and_texts_are_written_as_serde_writes_them() {
        let mut random = fastrand::Rng::with_seed(1);
        let edges = [0.0, 0.01, 0.1, 10.0, -1.5, 0.005, 42_949_672.95, 42_949_673.0, 1e21, f64::NAN];
        for round in 0..5000 {
            let typed = f64::from(random.u32(..) >> random.u8(..32)) / 10_f64.powi(random.i32(0..4));
            let number = edges.get(round).copied().unwrap_or(typed);
            let letters = "\"\\\n\u{1f} !#[]\u{7f}λ€abcdefghijklmnopqrstuvwxyz".chars().collect::<Vec<_>>();
            let length = if round == 0 { 9000 } else { random.usize(..30) };
            let text: String = (0..length).filter_map(|_| random.choice(&letters)).collect();
            let written = Json::document(|json| {
                json.key("number").number(number);
                json.key("text").text(&text);
            });
            assert_eq!(written, serde_json::json!({ "number": number, "text": text }).to_string());
        }
    }
}
