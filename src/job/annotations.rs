//! What the page keeps with a member and no check depends on: photos, and the user's own working.

use super::fields::Fields;

const MAX_PHOTOS: usize = 50;

#[inline(never)]
pub(super) fn validate(fields: &Fields) {
    fields.list("photos", MAX_PHOTOS, |photo| {
        photo.text("caption");
        // An address would make the page fetch from elsewhere.
        let is_inline = photo
            .get("data")
            .and_then(|data| data.as_str())
            .is_some_and(|data| data.starts_with("data:image/"));
        if is_inline { Some(()) } else { photo.refuse("data", "A photo must be a \"data:image/\" URL.") }
    });
    // Its values may be half-typed: the page comments on each, and none of them affects the verdict.
    fields.object_or_default("my_working", |values| {
        values.skip_the_rest();
        Some(())
    });
}
