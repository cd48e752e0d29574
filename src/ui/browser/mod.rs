//! Thin calls on the browser, which know nothing of jobs or results.

pub mod dom;
pub mod focus;
pub mod live;
pub mod reactive;
pub mod screen;
pub mod timing;
pub mod worker;
