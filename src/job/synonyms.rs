//! Other words for a job's keys and choices. They are changed as the file is read, so the reader and the form know only one.

use serde_json::{Value, json};

/// The job's own word, then the others for it.
type Words = &'static [(&'static str, &'static str)];

const MEMBER_KEYS: Words = &[
    ("grade", "steel steel_grade"),
    ("deflection_limits", "deflection_limit deflection"),
    ("self_weight", "selfweight"),
];
const CODES: Words = &[
    ("EN1993-1-1:2005", "EC3 Eurocode Eurocode3 EN1993 EN1993-1-1 BSEN1993-1-1 BSEN1993-1-1:2005"),
    ("BS5950-1:1990", "BS5950:1990 BS5950-1990"),
    ("BS5950-1:2000", "BS5950:2000 BS5950-2000"),
];
const LOAD_KEYS: Words = &[
    ("permanent", "dead dead_load dl gk permanent_load"),
    ("imposed", "live live_load ll qk imposed_load"),
    ("design", "factored ultimate uls"),
    ("at", "position"),
];
const BEAM_LOADS: Words = &[
    ("line", "udl u.d.l. uniform distributed uniformly_distributed uniformly_distributed_load line_load"),
    ("point", "point_load concentrated concentrated_load"),
    ("area", "area_load"),
    ("moment", "couple"),
];
const SUPPORTS: Words =
    &[("pin", "roller pinned simple simply_supported"), ("fixed", "built_in encastre encastré clamped")];
const LIMIT_KEYS: Words = &[("variable", "live live_load imposed")];

/// Letter case, spaces, hyphens and underscores do not tell one choice from another.
pub fn is_same_choice(name: &str, given: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = char> {
        text.chars()
            .filter(|c| !c.is_whitespace() && !matches!(c, '_' | '-'))
            .map(|c| if c == '×' { 'x' } else { c.to_ascii_lowercase() })
    }
    name == given || letters(name).eq(letters(given))
}

#[inline(never)]
pub fn respell(job: &mut Value) {
    let as_number = |format: &Value| format.as_f64().or_else(|| format.as_str()?.trim().parse().ok());
    if let Some(format) = value_of(job, "format")
        && let Some(number) = as_number(format).filter(|number| number.fract() == 0.0 && *number >= 1.0)
    {
        *format = (number as u64).into();
    }
    for member in items(job, "members") {
        let given = value_of(member, "kind").and_then(|kind| kind.as_str()).unwrap_or_default();
        let is_beam = is_same_choice("beam", given);
        let is_column = !is_beam && is_same_choice("column", given);
        rename_keys(member, MEMBER_KEYS);
        // With supports of its own, a beam's span may not be its length.
        if is_beam && value_of(member, "supports").is_none_or(|supports| supports.is_null()) || is_column {
            rename_keys(member, if is_beam { &[("length", "span")] } else { &[("length", "height")] });
        }
        rename_choice(member, "code", CODES);
        if let Some(section) = value_of(member, "section").filter(|section| section.is_string()) {
            *section = json!({ "shape": "catalogue", "name": section.take() });
        }
        value_of(member, "deflection_limits").into_iter().for_each(|limits| rename_keys(limits, LIMIT_KEYS));
        for load in items(member, "loads") {
            rename_keys(load, LOAD_KEYS);
            if is_beam {
                rename_choice(load, "type", BEAM_LOADS);
            }
        }
        for support in items(member, "supports") {
            rename_keys(support, &[("at", "position")]);
            rename_choice(support, "type", SUPPORTS);
        }
    }
}

/// There are few keys, so looking at each is quicker than hashing.
fn value_of<'v>(owner: &'v mut Value, key: &str) -> Option<&'v mut Value> {
    owner.as_object_mut()?.iter_mut().find(|(own, _)| *own == key).map(|(_, value)| value)
}

fn items<'v>(owner: &'v mut Value, key: &str) -> impl Iterator<Item = &'v mut Value> + use<'v> {
    value_of(owner, key).and_then(Value::as_array_mut).into_iter().flatten()
}

/// The job's own word for a key that was left as typed, because that word is there too.
pub fn own_key(key: &str) -> Option<&'static str> {
    [MEMBER_KEYS, LOAD_KEYS, LIMIT_KEYS]
        .concat()
        .into_iter()
        .find(|(_, others)| others.split(' ').any(|other| other == key))
        .map(|(own, _)| own)
}

fn rename_keys(object: &mut Value, words: Words) {
    let Some(object) = object.as_object_mut() else { return };
    for (own, others) in words {
        let find = |word: &[u8]| object.keys().find(|key| key.as_bytes() == word);
        if find(own.as_bytes()).is_none()
            && let Some(other) = others.as_bytes().split(|byte| *byte == b' ').find_map(find).cloned()
            && let Some(value) = object.shift_remove(&other)
        {
            object.insert((*own).into(), value);
        }
    }
}

#[inline(never)]
fn rename_choice(object: &mut Value, key: &str, words: Words) {
    let Some(Value::String(given)) = value_of(object, key) else { return };
    if words.iter().all(|(own, _)| own != given)
        && let Some((own, _)) =
            words.iter().find(|(_, others)| others.split(' ').any(|other| is_same_choice(other, given)))
    {
        *given = (*own).into();
    }
}
