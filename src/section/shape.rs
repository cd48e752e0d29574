//! The cross-sections the engine knows, by their dimensions in millimetres.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finish {
    Hot,
    Cold,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    RolledI {
        h: f64,
        b: f64,
        tw: f64,
        tf: f64,
        r: f64,
    },
    WeldedI {
        h: f64,
        b: f64,
        tw: f64,
        tf: f64,
        weld: f64,
    },
    RolledChannel {
        h: f64,
        b: f64,
        tw: f64,
        tf: f64,
        r: f64,
    },
    /// Outside sizes and the inside radius. `lip` is zero for a plain channel.
    ColdChannel {
        h: f64,
        b: f64,
        t: f64,
        r: f64,
        lip: f64,
        notional: bool,
    },
    Rhs {
        h: f64,
        b: f64,
        t: f64,
        finish: Finish,
    },
    Chs {
        d: f64,
        t: f64,
        finish: Finish,
    },
}

impl Finish {
    /// Outer and inner corner radii as multiples of the wall, for calculation: EN 10210-2, EN 10219-2.
    pub fn corner_factors(self, t: f64) -> [f64; 2] {
        match self {
            Self::Hot => [1.5, 1.0],
            Self::Cold if t <= 6.0 => [2.0, 1.0],
            Self::Cold if t <= 10.0 => [2.5, 1.5],
            Self::Cold => [3.0, 2.0],
        }
    }
}

impl Shape {
    /// Overall depth and width.
    pub fn extent(self) -> [f64; 2] {
        match self {
            Self::RolledI { h, b, .. }
            | Self::WeldedI { h, b, .. }
            | Self::RolledChannel { h, b, .. }
            | Self::ColdChannel { h, b, .. }
            | Self::Rhs { h, b, .. } => [h, b],
            Self::Chs { d, .. } => [d, d],
        }
    }

    /// The web's thickness, then the flange's.
    pub fn thicknesses(self) -> [f64; 2] {
        match self {
            Self::RolledI { tw, tf, .. }
            | Self::WeldedI { tw, tf, .. }
            | Self::RolledChannel { tw, tf, .. } => [tw, tf],
            Self::ColdChannel { t, .. } | Self::Rhs { t, .. } | Self::Chs { t, .. } => [t, t],
        }
    }

    /// How a hollow section was made; none for an open one.
    pub fn finish(self) -> Option<Finish> {
        match self {
            Self::Rhs { finish, .. } | Self::Chs { finish, .. } => Some(finish),
            _ => None,
        }
    }

    pub fn with_finish(mut self, other: Finish) -> Self {
        if let Self::Rhs { finish, .. } | Self::Chs { finish, .. } = &mut self {
            *finish = other;
        }
        self
    }

    pub fn is_hollow(self) -> bool {
        self.finish().is_some()
    }

    pub fn is_welded(self) -> bool {
        matches!(self, Self::WeldedI { .. })
    }

    pub fn is_channel(self) -> bool {
        matches!(self, Self::RolledChannel { .. } | Self::ColdChannel { .. })
    }

    pub fn is_cold_channel(self) -> bool {
        matches!(self, Self::ColdChannel { .. })
    }

    pub fn is_lipped(self) -> bool {
        matches!(self, Self::ColdChannel { lip, .. } if lip > 0.0)
    }

    pub fn is_i_section(self) -> bool {
        matches!(self, Self::RolledI { .. } | Self::WeldedI { .. })
    }

    pub fn is_rectangular_hollow(self) -> bool {
        matches!(self, Self::Rhs { .. })
    }

    /// A tube at least as wide as it is deep has no weaker axis to fall towards.
    pub fn can_buckle_laterally(self) -> bool {
        let [h, b] = self.extent();
        !self.is_hollow() || h > b
    }

    pub fn is_circular(self) -> bool {
        matches!(self, Self::Chs { .. })
    }

    pub(super) fn kind(self) -> &'static str {
        match self {
            Self::RolledI { .. } => "Rolled I section",
            Self::WeldedI { .. } => "Welded I section",
            Self::RolledChannel { .. } => "Rolled channel",
            Self::ColdChannel { .. } if self.is_lipped() => "Cold-formed lipped channel",
            Self::ColdChannel { .. } => "Cold-formed channel",
            Self::Rhs { .. } => "Rectangular hollow section",
            Self::Chs { .. } => "Circular hollow section",
        }
    }

    pub(super) fn designation(self) -> String {
        let (letters, sizes): (_, &[f64]) = match self {
            Self::RolledI { h, b, tw, tf, .. } | Self::WeldedI { h, b, tw, tf, .. } => ("I", &[h, b, tw, tf]),
            Self::RolledChannel { h, b, tw, tf, .. } => ("C", &[h, b, tw, tf]),
            Self::ColdChannel { h, b, t, lip, .. } if lip > 0.0 => ("C", &[h, b, lip, t]),
            Self::ColdChannel { h, b, t, .. } => ("C", &[h, b, t]),
            Self::Rhs { h, b, t, .. } => ("RHS", &[h, b, t]),
            Self::Chs { d, t, .. } => ("CHS", &[d, t]),
        };
        let sizes: Vec<String> =
            sizes.iter().map(|size| ((size * 100.0).round() / 100.0).to_string()).collect();
        format!("{letters} {}", sizes.join("x"))
    }

    /// The dimension that makes the shape impossible, with the reason.
    pub fn flaw(self) -> Option<(&'static str, &'static str)> {
        let open = |h: f64, b: f64, tw: f64, tf: f64, corner: f64, corner_key| {
            if 2.0 * tf >= h {
                Some(("tf", "The two flanges are together as thick as the section is deep."))
            } else if tw >= b {
                Some(("tw", "The web must be thinner than the flanges are wide."))
            } else if 2.0 * (tf + corner) >= h || tw + 2.0 * corner >= b {
                Some((corner_key, "This leaves no flat part of the web or the flange."))
            } else {
                None
            }
        };
        match self {
            Self::RolledI { h, b, tw, tf, r } | Self::RolledChannel { h, b, tw, tf, r } => {
                open(h, b, tw, tf, r, "r")
            }
            Self::WeldedI { h, b, tw, tf, weld } => open(h, b, tw, tf, weld, "weld"),
            Self::ColdChannel { h, b, t, r, lip, .. } => match 2.0 * (t + r) {
                bends if bends >= h.min(b) => {
                    Some(("r", "The bends leave no flat part of the web or the flange."))
                }
                bends if lip > 0.0 && lip <= bends / 2.0 => {
                    Some(("lip", "The lip must be longer than its bend."))
                }
                _ => (2.0 * lip >= h).then_some(("lip", "The two lips would meet.")),
            },
            Self::Rhs { h, b, t, finish } => (2.0 * t * (finish.corner_factors(t)[1] + 1.0) > h.min(b))
                .then_some(("t", "The wall is too thick: its rounded corners would not fit.")),
            Self::Chs { d, t, .. } => {
                (2.0 * t >= d).then_some(("t", "The wall must be thinner than the radius."))
            }
        }
    }
}
