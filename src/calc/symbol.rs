//! What a step is called.

use super::unit::Unit;
use std::borrow::Cow;

#[derive(Debug, PartialEq)]
pub struct Symbol {
    /// The name in JSON results and pins. Released ids never change.
    pub id: &'static str,
    /// As printed: a base, then an optional underscore and subscript.
    pub notation: &'static str,
    pub unit: &'static Unit,
    pub description: &'static str,
    /// Whether a negative value has a meaning.
    pub signed: bool,
}

/// Tells apart the uses of one symbol in a block: what is added to its id, and to its subscript.
pub type Variant = &'static [&'static str; 2];

pub const PLAIN: Variant = &["", ""];

/// A symbol as one step uses it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Name {
    pub symbol: &'static Symbol,
    number: Option<u16>,
    variant: Variant,
    /// A code's own letters for it.
    pub(super) respelt: Option<&'static [&'static str; 2]>,
}

impl Symbol {
    pub fn numbered(&'static self, number: usize) -> Name {
        Name { number: number.try_into().ok(), ..self.into() }
    }

    pub fn variant(&'static self, variant: Variant) -> Name {
        Name { variant, ..self.into() }
    }
}

impl From<&'static Symbol> for Name {
    fn from(symbol: &'static Symbol) -> Self {
        Self { symbol, number: None, variant: PLAIN, respelt: None }
    }
}

impl Name {
    pub fn numbered_variant(symbol: &'static Symbol, number: usize, variant: Variant) -> Self {
        Self { variant, ..symbol.numbered(number) }
    }

    #[inline]
    pub fn id(self) -> Cow<'static, str> {
        if self.number.is_none() && self.variant[0].is_empty() {
            self.symbol.id.into()
        } else {
            self.longer_id().into()
        }
    }

    #[inline(never)]
    fn longer_id(self) -> String {
        let mut id = String::with_capacity(32) + self.symbol.id + self.variant[0];
        if let Some(number) = self.number {
            id = id + "_" + &number.to_string();
        }
        id
    }

    #[cfg(any(target_arch = "wasm32", test))]
    pub fn has_id(self, id: &str) -> bool {
        id.starts_with(self.symbol.id) && id == self.id()
    }

    pub fn notation(self) -> String {
        let notation = self.respelt.map_or(self.symbol.notation, |[_, letters]| letters);
        let added = self.number.map_or_else(|| self.variant[1].into(), |number| number.to_string());
        let joint = if notation.contains('_') { ',' } else { '_' };
        if added.is_empty() || notation.contains('/') {
            notation.into()
        } else {
            format!("{notation}{joint}{added}")
        }
    }
}
