//! Loads as the analysis takes them. Forces are positive downward, and couples clockwise.

use super::action::Source;

/// A load in one plane. `level` is its height above the shear centre, in half-depths of the section.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Load {
    Line { from: f64, to: f64, intensity: [f64; 2], level: f64 },
    Point { at: f64, force: f64, level: f64 },
    Couple { at: f64, moment: f64 },
}

/// A force along the member that enters evenly between two places, and is carried to the member's start.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Thrust {
    pub from: f64,
    pub to: f64,
    /// Compression is positive.
    pub force: f64,
}

/// All that one load does under one action, unfactored.
#[derive(Clone, Debug, PartialEq)]
pub struct Applied {
    /// The load's number in the job; zero for self-weight.
    pub number: usize,
    pub source: Source,
    pub thrust: Option<Thrust>,
    /// For bending about the major and the minor axis. A line load is alone.
    pub bending: [Vec<Load>; 2],
    pub torque: Option<Load>,
}

impl Applied {
    pub fn nothing(number: usize, source: Source) -> Self {
        Self { number, source, thrust: None, bending: Default::default(), torque: None }
    }

    pub fn bends(&self) -> bool {
        self.bending.iter().any(|loads| !loads.is_empty())
    }

    /// None if nothing is left once each part of zero size is dropped.
    #[inline(never)]
    pub fn without_zeros(mut self) -> Option<Self> {
        self.thrust = self.thrust.filter(|thrust| thrust.force != 0.0);
        self.bending.iter_mut().for_each(|loads| loads.retain(|load| !load.is_zero()));
        self.torque = self.torque.filter(|torque| !torque.is_zero());
        (self.thrust.is_some() || self.bends()).then_some(self)
    }
}

impl Load {
    pub fn extent(self) -> [f64; 2] {
        match self {
            Self::Line { from, to, .. } => [from, to],
            Self::Point { at, .. } | Self::Couple { at, .. } => [at, at],
        }
    }

    pub fn level(self) -> f64 {
        match self {
            Self::Line { level, .. } | Self::Point { level, .. } => level,
            Self::Couple { .. } => 0.0,
        }
    }

    pub fn at_level(mut self, height: f64) -> Self {
        if let Self::Line { level, .. } | Self::Point { level, .. } = &mut self {
            *level = height;
        }
        self
    }

    pub fn scaled(self, factor: f64) -> Self {
        match self {
            Self::Line { from, to, intensity, level } => {
                Self::Line { from, to, intensity: intensity.map(|end| end * factor), level }
            }
            Self::Point { at, force, level } => Self::Point { at, force: force * factor, level },
            Self::Couple { at, moment } => Self::Couple { at, moment: moment * factor },
        }
    }

    /// The total downward force.
    pub fn resultant(self) -> f64 {
        match self {
            Self::Line { from, to, intensity: [start, end], .. } => (start + end) * (to - from) / 2.0,
            Self::Point { force, .. } => force,
            Self::Couple { .. } => 0.0,
        }
    }

    pub fn is_zero(self) -> bool {
        match self {
            Self::Line { intensity, .. } => intensity == [0.0; 2],
            Self::Point { force: size, .. } | Self::Couple { moment: size, .. } => size == 0.0,
        }
    }

    /// The part of a line load that lies between two places, if any does. Other loads have none.
    pub fn between(self, start: f64, end: f64) -> Option<Self> {
        let Self::Line { from, to, intensity: [first, last], level } = self else { return None };
        let (start, end) = (start.max(from), end.min(to));
        let intensity = [start, end].map(|x| first + (last - first) * (x - from) / (to - from));
        (start < end).then_some(Self::Line { from: start, to: end, intensity, level })
    }
}
