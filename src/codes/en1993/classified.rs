//! The class of the section, followed along the member in every case, and what it can use at each place.

use super::classification::{self, classify};
use super::design::Design;
use super::resisting::Resisting;
use super::{effective, thin_walls};
use crate::analysis::{Forces, Station};
use crate::codes::classes::Stress;
use crate::codes::member::Analysed;
use crate::model::Axis;
use crate::sheet::SectionMarks;
use std::rc::Rc;

pub struct Classes<'d, 'c> {
    /// Under a major-axis moment alone.
    pub in_bending: Resisting<'c>,
    /// One for each case; none if nothing but that moment acts.
    pub cases: Vec<Classified<'d, 'c>>,
}

pub struct Classified<'d, 'c> {
    pub forces: &'d Forces<'d>,
    /// Each with the index in `by_class` of what the section can use there.
    stations: Vec<(Station, usize)>,
    by_class: Rc<[Option<Resisting<'c>>; 4]>,
    /// For member buckling: that of the most highly stressed place.
    pub member: Resisting<'c>,
}

impl<'c> Classified<'_, 'c> {
    pub fn stations(&self) -> impl Iterator<Item = (&Station, &Resisting<'c>)> {
        self.stations.iter().filter_map(|(station, class)| Some((station, self.by_class[*class].as_ref()?)))
    }
}

/// A pin can put anything in a class's place.
fn index_of(class: f64) -> usize {
    (class.ceil() as usize).clamp(1, 4) - 1
}

impl<'d, 'c> Classes<'d, 'c> {
    /// Records the worst class and any effective section. None if some place has no usable section.
    pub fn new(design: &Design<'c>, analysed: &'d Analysed, marks: &mut SectionMarks) -> Option<Self> {
        let Design { calc, section, .. } = design;
        classification::begin(design);
        if !analysed.is_strut() {
            let class = classify(design, Stress::BENDING);
            let resisting = Resisting::new(
                design,
                class,
                effective::if_needed(design, class, Stress::BENDING, marks).as_ref(),
            )?;
            return Some(Self {
                in_bending: thin_walls::allow_for_wide_flanges(design, analysed, resisting),
                cases: Vec::new(),
            });
        }

        let stress =
            |station: &Station| classification::stress(design, station.compression(), station.moments);
        let with_class =
            |station: Station| (station, index_of(calc.quietly(|| classify(design, stress(&station)))));
        let classes: Vec<Vec<_>> = analysed
            .cases
            .iter()
            .map(|forces| forces.stations().into_iter().map(with_class).collect())
            .collect();
        let places = analysed
            .cases
            .iter()
            .zip(&classes)
            .flat_map(|(forces, stations)| stations.iter().map(move |each| (forces, each)));
        let severity = |(_, (station, class)): &(_, &(Station, usize))| (*class, station.axial);
        let (forces, (station, _)) =
            places.reduce(|worst, next| if severity(&next) > severity(&worst) { next } else { worst })?;
        let place = analysed.place(station.at, forces.case);
        calc.note(format_args!(
            "{forces} The class is followed along the member, and is highest {}.",
            place.in_words()
        ));
        if station.moments[0] != 0.0 && !stress(station).bends[0] {
            calc.note("The moment there does too little to relieve the web, which is taken as wholly in compression.");
        }
        if stress(station).compression > station.compression() {
            calc.note("The minor-axis moment compresses a web evenly, so it counts as an axial force of the same stress.");
        }
        let worst = classify(design, stress(station));
        let bending_class = calc.quietly(|| classify(design, Stress::BENDING)).min(worst);

        let bends = Axis::BOTH.map(|axis| analysed.bends(axis));
        let needs = Stress { compression: analysed.greatest(|case| case.compression).compression, bends };
        let effective = effective::if_needed(design, worst, needs, marks);
        let unreduced = Resisting::new(design, bending_class, effective.as_ref())?;
        let in_bending = if analysed.is_beam() {
            thin_walls::allow_for_wide_flanges(design, analysed, unreduced)
        } else {
            unreduced
        };
        let lag = in_bending.moduli[0].value() / unreduced.moduli[0].value();
        let by_class = Rc::new([1.0, 2.0, 3.0, 4.0].map(|class| {
            let mut resisting = Resisting::new(design, class, effective.as_ref())?;
            resisting.moduli[0] = if lag == 1.0 { resisting.moduli[0] } else { resisting.moduli[0] * lag };
            Some(resisting)
        }));
        by_class[index_of(worst)]?;

        let classified = |(forces, stations): (&'d Forces, Vec<(Station, usize)>)| {
            let stressing = |(station, class): &&(Station, usize)| {
                let bending =
                    station.moments[0] / section.w_el_y.value() + station.moments[1] / section.w_el_z.value();
                (station.compression() / section.area.value() + bending, *class)
            };
            let (_, class) = stations
                .iter()
                .reduce(|most, next| if stressing(&next) > stressing(&most) { next } else { most })?;
            Some(Classified { forces, member: by_class[*class]?, stations, by_class: by_class.clone() })
        };
        Some(Self {
            in_bending,
            cases: analysed.cases.iter().zip(classes).map(classified).collect::<Option<_>>()?,
        })
    }

    /// For member buckling in one case.
    pub fn in_case(&self, case: usize) -> Resisting<'c> {
        self.cases.get(case).map_or(self.in_bending, |case| case.member)
    }

    /// The least that the section can use where it is most stressed, in any case.
    pub fn slenderest(&self) -> Resisting<'c> {
        self.cases
            .iter()
            .map(|case| case.member)
            .max_by(|a, b| a.class.total_cmp(&b.class))
            .unwrap_or(self.in_bending)
    }
}
