//! JSON pointers into a job.

use serde_json::{Map, Value};

/// Whether `inner` is `outer`, or lies within it.
pub fn is_within(inner: &str, outer: &str) -> bool {
    inner.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// The value at a pointer, or null. Every field asks at each change, so nothing is allocated.
pub fn value_at<'v>(mut value: &'v Value, pointer: &str) -> &'v Value {
    for key in pointer.split('/').skip(1) {
        value = match value {
            Value::Array(items) => key.parse().ok().and_then(|index: usize| items.get(index)),
            Value::Object(object) => object.iter().find(|(own, _)| *own == key).map(|(_, inner)| inner),
            _ => None,
        }
        .unwrap_or(&Value::Null);
    }
    value
}

/// Changes the value at a pointer, making its parents as needed. A key that is left null is removed.
pub fn descend(value: &mut Value, pointer: &str, change: &mut dyn FnMut(&mut Value)) {
    let Some(keys) = pointer.strip_prefix('/') else { return change(value) };
    let (key, rest) = keys.split_at(keys.find('/').unwrap_or(keys.len()));
    match (value, key.parse::<usize>()) {
        (Value::Array(items), Ok(index)) => {
            items.get_mut(index).into_iter().for_each(|item| descend(item, rest, change))
        }
        (Value::Object(object), _) => {
            let child = object.entry(key).or_insert(Value::Null);
            descend(child, rest, change);
            if child.is_null() {
                object.shift_remove(key);
            }
        }
        (other, _) => {
            *other = Value::Object(Map::new());
            descend(other, pointer, change);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_found_where_serde_finds_it() {
        let job = serde_json::json!({ "loads": [{ "at": "2 m" }], "pins": { "ltb.C1": 1, "0": 2 } });
        for pointer in [
            "",
            "/loads/0/at",
            "/loads/1",
            "/loads/at",
            "/loads/0/at/0",
            "/pins/ltb.C1",
            "/pins/0",
            "/none/0",
        ] {
            assert_eq!(value_at(&job, pointer), job.pointer(pointer).unwrap_or(&Value::Null), "{pointer}");
        }
    }
}
