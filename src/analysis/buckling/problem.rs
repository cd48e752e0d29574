//! What is solved. With sideways movement v, twist φ and movement w in the plane of the web, the member
//! is stable at a load factor α while, for every shape,
//!
//! ∫(EI_z v″² + EI_y w″² + EI_w φ″² + GI_t φ′²) >
//! α·∫(N(v′² + w′² + i₀²φ′² + 2y₀w′φ′ − 2z₀v′φ′) − 2M_y φv″ + 2M_z φw″ + (M_y β_y + M_z β_z)φ′² + q z φ²).

use crate::analysis::curve::Curve;
use crate::analysis::forces::Bending;
use crate::model::{Holds, Load, Restraint, Stretch, Structure, Support};

/// Across a channel, y runs towards the flange tips, and a positive M_z compresses them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rigidities {
    /// EI_y
    pub major: f64,
    /// EI_z
    pub lateral: f64,
    /// GI_t
    pub torsion: f64,
    /// EI_w
    pub warping: f64,
    /// EA
    pub axial: f64,
    /// The unit in which the heights of loads and restraints are given.
    pub half_depth: f64,
    /// y₀, from the centroid.
    pub shear_centre: f64,
    /// z₀, above the centroid.
    pub shear_centre_rise: f64,
    /// β_y and β_z: how a moment about each axis softens the section in torsion.
    pub wagner: [f64; 2],
}

/// The three movements, which index whatever is kept for each.
pub const SIDEWAYS: usize = 0;
pub const TWIST: usize = 1;
pub const IN_PLANE: usize = 2;

#[derive(Clone, Copy)]
pub struct Problem<'p> {
    /// None for a member on forks at both ends of `extent`.
    pub structure: Option<&'p Structure>,
    pub extent: Stretch,
    pub rigidities: Rigidities,
    pub major: Option<&'p Bending>,
    /// The moment about the minor axis, and the sign that it is taken with.
    pub minor: Option<(&'p Curve, f64)>,
    /// From the shear centre towards the flange tips, to where the sideways loads act.
    pub minor_lever: f64,
    pub axial: Option<&'p Curve>,
    /// What the axial force is multiplied by in each movement, so that it buckles at a design length.
    pub axial_weights: [f64; 3],
    /// With masses, given as loads, the eigenvalue is ω² and the member moves only in its plane.
    pub masses: Option<&'p [Load]>,
}

impl Rigidities {
    /// i₀², about the shear centre.
    pub fn polar_radius_squared(&self) -> f64 {
        (self.major + self.lateral) / self.axial + self.shear_centre.powi(2) + self.shear_centre_rise.powi(2)
    }
}

impl<'p> Problem<'p> {
    pub fn unloaded(structure: &'p Structure, rigidities: Rigidities) -> Self {
        Self {
            structure: Some(structure),
            extent: Stretch { from: 0.0, to: structure.length },
            rigidities,
            major: None,
            minor: None,
            minor_lever: 0.0,
            axial: None,
            axial_weights: [1.0; 3],
            masses: None,
        }
    }

    /// A major-axis moment alone leaves movement in the plane out of it.
    pub fn moves_in_plane(&self) -> bool {
        self.minor.is_some() || self.axial.is_some() || self.masses.is_some()
    }

    /// The major-axis moment, if it acts alone on a section with equal flanges.
    pub fn bending_alone(&self) -> Option<&'p Bending> {
        self.major.filter(|_| !self.moves_in_plane() && self.rigidities.wagner[0] == 0.0)
    }

    /// The same, if every load is at the shear centre too.
    pub fn plain_moment(&self) -> Option<&'p Curve> {
        let is_plain = |bending: &&Bending| bending.raised_line.is_none() && bending.raised_points.is_empty();
        self.bending_alone().filter(is_plain).map(|bending| &bending.moment)
    }

    /// How many of the three movements it has.
    pub fn fields(&self) -> usize {
        2 + usize::from(self.moves_in_plane())
    }

    fn within(&self, list: fn(&Structure) -> &[Support]) -> impl Iterator<Item = Support> + Clone + use<'p> {
        let (extent, given) = (self.extent, self.structure.map_or(&[][..], list));
        let ends = self.structure.is_none().then(|| [extent.from, extent.to].map(Support::pin));
        given
            .iter()
            .copied()
            .filter(move |support| extent.contains(support.at))
            .chain(ends.into_iter().flatten())
    }

    pub fn forks(&self) -> impl Iterator<Item = Support> + Clone + use<'p> {
        self.within(|structure| &structure.forks)
    }

    /// Those that hold it in its plane, if it moves there.
    pub fn supports(&self) -> impl Iterator<Item = Support> + use<'p> {
        self.moves_in_plane().then(|| self.within(|structure| &structure.supports)).into_iter().flatten()
    }

    pub fn hinges(&self) -> impl Iterator<Item = f64> + use<'p> {
        let (extent, structure) = (self.extent, self.structure.filter(|_| self.moves_in_plane()));
        structure
            .into_iter()
            .flat_map(|structure| &structure.hinges)
            .copied()
            .filter(move |x| extent.contains(*x))
    }

    pub fn restraints(&self) -> Vec<Restraint> {
        let Stretch { from, to } = self.extent;
        match self.structure {
            _ if self.masses.is_some() => vec![Restraint { from, to, holds: Holds::Section }],
            Some(Structure { is_held_throughout: true, .. }) => {
                vec![Restraint { from, to, holds: Holds::Section }]
            }
            Some(Structure { restraints, .. }) => {
                let clipped = restraints.iter().map(|each| Restraint {
                    from: each.from.max(from),
                    to: each.to.min(to),
                    ..*each
                });
                clipped.filter(|each| each.from <= each.to).collect()
            }
            None => Vec::new(),
        }
    }

    /// A factor that would strain the steel some ten thousand times past yield, which is no buckling at all.
    pub fn ceiling(&self) -> f64 {
        let Rigidities { major, lateral, axial, half_depth, .. } = self.rigidities;
        let greatest = |curve: &Curve| curve.overall().magnitude();
        let strain = self.major.map_or(0.0, |bending| bending.peak) * half_depth / major
            + self.minor.map_or(0.0, |(moment, _)| greatest(moment)) / (lateral * axial).sqrt()
            + self.axial.map_or(0.0, greatest) / axial;
        18.0 / strain
    }
}
