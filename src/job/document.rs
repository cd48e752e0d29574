//! From the bytes of a file to a JSON document.

use super::error::InputError;
use super::limits::{MAX_BYTES_BESIDES_PHOTOS, MAX_FILE_BYTES};
use super::{encoding, synonyms, syntax};
use serde::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::map::Entry;
use serde_json::{Map, Value};

pub fn parse_document(bytes: &[u8]) -> Result<Value, InputError> {
    let text = text_of(bytes)?;
    let read = |text: &str| serde_json::from_str(text).map(|WithoutRepeats(document)| document);
    let mut document = read(&text).or_else(|_| {
        let tidy = syntax::tidied(&text);
        read(&tidy).map_err(|error| {
            InputError::in_file(format!(
                "The file cannot be read as JSON: {error}.{}",
                syntax::advice(&tidy, &error)
            ))
        })
    })?;
    synonyms::respell(&mut document);
    Ok(document)
}

#[inline(never)]
pub fn text_of(bytes: &[u8]) -> Result<String, InputError> {
    let too_large = || {
        let [bare, whole] = [MAX_BYTES_BESIDES_PHOTOS, MAX_FILE_BYTES].map(|most| most / 1_000_000);
        InputError::in_file(format!("A job file can be at most {bare} MB, or {whole} MB with its photos."))
    };
    if bytes.len() > MAX_FILE_BYTES {
        return Err(too_large());
    }
    let text = encoding::decode(bytes).ok_or_else(|| {
        InputError::in_file("The file is not Unicode text. If it is a job, save it as UTF-8.")
    })?;
    let photos =
        || text.split('"').filter(|part| part.starts_with("data:image/")).map(str::len).sum::<usize>();
    if text.len() > MAX_BYTES_BESIDES_PHOTOS && text.len() - photos() > MAX_BYTES_BESIDES_PHOTOS {
        return Err(too_large());
    }
    Ok(text)
}

/// A plain `Value` keeps only the last of two equal keys, which would drop a list of loads in silence.
struct WithoutRepeats(Value);

impl<'de> Deserialize<'de> for WithoutRepeats {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(DocumentVisitor).map(Self)
    }
}

struct DocumentVisitor;

macro_rules! visit_scalars {
    ($($method:ident: $type:ty),*) => {
        $(fn $method<E>(self, value: $type) -> Result<Value, E> { Ok(value.into()) })*
    };
}

impl<'de> Visitor<'de> for DocumentVisitor {
    type Value = Value;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("JSON")
    }

    visit_scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_f64: f64, visit_str: &str);

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(WithoutRepeats(item)) = access.next_element()? {
            items.push(item);
        }
        Ok(items.into())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let mut object = Map::new();
        while let Some((key, WithoutRepeats(value))) = access.next_entry::<String, _>()? {
            // Pins keep their letter case: "ltb.C1" names a symbol.
            let key = match key {
                _ if key.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_') => key,
                _ if key.contains('.') => key.trim().into(),
                _ => key.trim().to_lowercase(),
            };
            match object.entry(key) {
                Entry::Vacant(entry) => _ = entry.insert(value),
                Entry::Occupied(entry) => {
                    return Err(A::Error::custom(format!("the key \"{}\" appears twice", entry.key())));
                }
            }
        }
        Ok(object.into())
    }
}
