//! When parts of the page run again, and when they are built again.

use leptos::prelude::*;

/// Boxed, because each closure given to `Effect::new` would put another copy of it in the wasm.
pub fn effect(work: impl FnMut() + 'static) {
    fn start(work: Box<dyn FnMut()>) {
        Effect::new(work);
    }
    start(Box::new(work));
}

/// A memo would wake all its readers to ask whether it has changed. This wakes them only if it has.
pub fn set_if_changed<T: PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: T) {
    if signal.try_read_untracked().is_some_and(|known| *known != value) {
        signal.set(value);
    }
}

/// A view that is rebuilt only when `key` changes, so that typing inside it keeps the focus.
pub fn switch<K: Clone + PartialEq + Send + Sync + 'static>(
    key: impl Fn() -> K + Send + Sync + 'static,
    build: impl Fn(K) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    fn boxed<K: Clone + PartialEq + Send + Sync + 'static>(
        key: Box<dyn Fn() -> K + Send + Sync>,
        build: Box<dyn Fn(K) -> AnyView + Send + Sync>,
    ) -> AnyView {
        let key = Memo::new(move |_| key());
        rebuilt(Box::new(move || {
            let key = key.get();
            untrack(|| build(key))
        }))
    }
    boxed(Box::new(key), Box::new(build))
}

/// Leptos would patch the old elements, which would keep their old listeners and typed text.
fn rebuilt(build: Box<dyn Fn() -> AnyView + Send + Sync>) -> AnyView {
    let (build, generation) = (StoredValue::new(build), StoredValue::new(0_usize));
    (move || {
        generation.update_value(|count| *count += 1);
        let view = std::sync::Mutex::new(Some(build.read_value()()));
        leptos::tachys::view::keyed::keyed(
            [generation.get_value()],
            |key| *key,
            move |_, _| (|_| {}, view.lock().ok().and_then(|mut view| view.take())),
        )
    })
    .into_any()
}

pub fn when(
    condition: impl Fn() -> bool + Send + Sync + 'static,
    build: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    switch(condition, move |holds| if holds { build() } else { ().into_any() })
}
