//! JSON merge patches (RFC 7396).

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

pub(crate) type Object = serde_json::Map<String, Value>;

/// The patch that turns `from` into `to`. A null counts as absent.
pub(crate) fn between(from: &Object, to: &Object) -> Object {
    let given = |object: &Object, key: &str| object.get(key).is_some_and(|value| !value.is_null());
    let mut patch = Object::new();
    for key in from.keys().filter(|key| given(from, key) && !given(to, key)) {
        patch.insert(key.clone(), Value::Null);
    }
    for (key, after) in to.iter().filter(|(key, after)| !after.is_null() && from.get(*key) != Some(after)) {
        let step = match (from.get(key), after) {
            (Some(Value::Object(before)), Value::Object(after)) => Value::Object(between(before, after)),
            _ => after.clone(),
        };
        patch.insert(key.clone(), step);
    }
    patch
}

pub(crate) fn apply(target: &mut Object, patch: &Object) {
    for (key, step) in patch {
        match (target.remove(key), step) {
            (_, Value::Null) => {}
            (before, Value::Object(step)) => {
                let mut inner = if let Some(Value::Object(inner)) = before { inner } else { Object::new() };
                apply(&mut inner, step);
                target.insert(key.clone(), Value::Object(inner));
            }
            _ => _ = target.insert(key.clone(), step.clone()),
        }
    }
}

/// The same data as another type. Going through text spares the page a second serializer for each type.
pub(crate) fn recast<T: DeserializeOwned>(value: &impl Serialize) -> serde_json::Result<T> {
    serde_json::from_str(&serde_json::to_string(value)?)
}
