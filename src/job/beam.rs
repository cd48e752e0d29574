//! A beam, as it is typed.

use super::beam_load::{BeamLoad, Placement};
use super::extent::Extent;
use super::fields::Fields;
use super::limits::MAX_LOADS;
use super::options::{DeflectionLimits, LtbMethod, read_restraints, read_typed_lengths, unstated};
use super::stiffeners::read_stiffeners;
use super::supports::{pinned_ends, read_hinges, read_supports};
use crate::calc::unit::HZ;
use crate::model::{Axis, Height, Holds, Restraint, Structure, Support, TypedLengths, mechanism};
use crate::model::{LoadStiffener, Stiffeners, sort_by_number};

#[derive(Clone, Debug, PartialEq)]
pub struct Beam {
    pub length: f64,
    /// In the order given.
    pub supports: Vec<Support>,
    /// In the order given.
    pub hinges: Vec<f64>,
    pub restraints: Vec<Restraint>,
    pub typed_lengths: TypedLengths,
    pub loads: Vec<BeamLoad>,
    pub self_weight: bool,
    /// Whether a flange that takes a bearing force is held against turning and moving sideways.
    pub loaded_flange_restrained: bool,
    /// All but those at the supports and the loads.
    pub stiffeners: Stiffeners,
    pub ltb_method: LtbMethod,
    pub deflection_limits: DeflectionLimits,
    pub frequency: Option<Frequency>,
    /// The supports that say nothing of warping, and the restraints that do not say what they hold.
    pub unstated_warping: Vec<usize>,
    pub unstated_holds: Vec<usize>,
    pub portion: Portion,
}

/// Whose loads are taken, where there are twin beams.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Portion {
    Pair,
    First,
    Second,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frequency {
    pub minimum: Option<f64>,
}

const HOLDS: &[(&str, Holds)] = &[
    ("section", Holds::Section),
    ("top_flange", Holds::Laterally(Height::TopFlange)),
    ("bottom_flange", Holds::Laterally(Height::BottomFlange)),
    ("shear_centre", Holds::Laterally(Height::ShearCentre)),
];

impl Beam {
    /// Simply supported and unrestrained, with no self-weight.
    pub fn plain(length: f64, loads: Vec<BeamLoad>) -> Self {
        Self {
            length,
            supports: pinned_ends(length),
            hinges: Vec::new(),
            restraints: Vec::new(),
            typed_lengths: TypedLengths::default(),
            loads,
            self_weight: false,
            loaded_flange_restrained: true,
            stiffeners: Stiffeners::default(),
            ltb_method: LtbMethod::Eigenvalue,
            deflection_limits: DeflectionLimits::usual(360.0),
            frequency: None,
            unstated_warping: Vec::new(),
            unstated_holds: Vec::new(),
            portion: Portion::Pair,
        }
    }

    pub fn structure(&self) -> Structure {
        let mut hinges = self.hinges.clone();
        sort_by_number(&mut hinges, |hinge| *hinge);
        Structure {
            length: self.length,
            supports: self.supports.clone(),
            forks: self.supports.clone(),
            hinges,
            restraints: self.restraints.clone(),
            typed_lengths: self.typed_lengths,
            stiffeners: self.all_stiffeners(),
            ..Structure::default()
        }
    }

    /// With those under the loads.
    pub fn all_stiffeners(&self) -> Stiffeners {
        let under = |load: &BeamLoad| {
            let Placement::Point { at, bearing, stiffener, .. } = load.placement else { return None };
            let level = load.height.filter(|_| load.names_flange()).map(Height::level);
            Some(LoadStiffener { at, flats: stiffener?, bearing, level })
        };
        Stiffeners { under_loads: self.loads.iter().filter_map(under).collect(), ..self.stiffeners.clone() }
    }

    pub(super) fn read(fields: &Fields) -> Option<Self> {
        let (extent, usual) = (Extent::read(fields, "beam"), Self::plain(0.0, Vec::new()));
        let supports = read_supports(fields, extent);
        let hinges = read_hinges(fields, extent, supports.as_deref());
        let restraints = read_restraints(fields, extent, HOLDS);
        let typed_lengths = read_typed_lengths(fields);
        let loads = fields.list("loads", MAX_LOADS, |fields| BeamLoad::read(fields, extent));
        let self_weight = fields.flag("self_weight", true);
        let loaded_flange_restrained =
            fields.flag("loaded_flange_restrained", usual.loaded_flange_restrained);
        let stiffeners = read_stiffeners(fields);
        let ltb_method = LtbMethod::read(fields, usual.ltb_method);
        let deflection_limits = DeflectionLimits::read(fields, usual.deflection_limits);
        let frequency = fields.optional("frequency", |key| {
            fields.object(key, |own| {
                Some(Frequency { minimum: own.optional("minimum", |key| own.positive(key, HZ))? })
            })
        });
        let beam = Self {
            length: extent.length?,
            supports: supports?,
            hinges: hinges?,
            restraints: restraints?,
            typed_lengths: typed_lengths?,
            loads: loads?,
            self_weight: self_weight?,
            loaded_flange_restrained: loaded_flange_restrained?,
            stiffeners: stiffeners?,
            ltb_method: ltb_method?,
            deflection_limits: deflection_limits?,
            frequency: frequency?,
            unstated_warping: unstated(fields, "supports", "warping"),
            unstated_holds: unstated(fields, "restraints", "holds"),
            portion: usual.portion,
        };
        match beam.fault() {
            Some((key, fault)) => fields.refuse(&key, fault),
            None => Some(beam),
        }
    }

    /// What is wrong with the keys taken together.
    #[inline(never)]
    fn fault(&self) -> Option<(String, &'static str)> {
        let is_on_hinge = |load: &BeamLoad| {
            load.axis == Axis::Major
                && matches!(load.placement, Placement::Moment { at } if self.hinges.contains(&at))
        };
        if let Some(index) = self.loads.iter().position(is_on_hinge) {
            return Some((
                format!("loads/{index}/at"),
                "A hinge takes no moment. Put this just to one side of it.",
            ));
        }
        let [only] = &self.supports[..] else { return None };
        let is_braced = self.restraints.iter().any(|each| each.from != only.at || each.to != only.at);
        let is_pushed = self.loads.iter().any(|load| load.axis == Axis::Minor);
        let swings = mechanism(self.length, &self.structure().sideways_supports(), &[]).is_some()
            && (is_pushed || !is_braced);
        swings.then(|| {
            let fault = "The cantilever is a mechanism: it would swing sideways. Fix the support in plan, or add a restraint to the whole section.";
            ("supports/0/plan_rotation".into(), fault)
        })
    }
}
