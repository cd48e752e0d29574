//! The class of the section, followed along the member in every case, and what it can use at each place.

use super::classification::{self, classify};
use super::design::Design;
use super::resisting::Resisting;
use super::{effective, thin_walls, uneven};
use crate::analysis::{Forces, Station};
use crate::codes::classes::Stress;
use crate::codes::member::Analysed;
use crate::codes::member::faces::peak_compressing;
use crate::model::Axis;
use crate::section::Face;
use crate::sheet::SectionMarks;
use std::rc::Rc;

pub struct Classes<'d, 'c> {
    /// Under a major-axis moment alone.
    pub in_bending: Resisting<'c>,
    /// One for each case; none if nothing but that moment acts.
    pub cases: Vec<Classified<'d, 'c>>,
    /// The same as `in_bending` for each face that is compressed, where the two faces differ.
    pub by_face: Vec<(Face, Resisting<'c>)>,
    /// Where they differ and nothing but that moment acts: what resists each case's greatest moment.
    equivalents: Vec<Resisting<'c>>,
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
    #[inline(never)]
    pub fn new(design: &Design<'c>, analysed: &'d Analysed, marks: &mut SectionMarks) -> Option<Self> {
        if design.section.mono().is_some() {
            return Self::of_uneven(design, analysed, marks);
        }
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
                by_face: Vec::new(),
                equivalents: Vec::new(),
            });
        }

        Self::of_strut(design, analysed, marks)
    }

    #[inline(never)]
    fn of_strut(design: &Design<'c>, analysed: &'d Analysed, marks: &mut SectionMarks) -> Option<Self> {
        let Design { calc, section, .. } = design;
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
            by_face: Vec::new(),
            equivalents: Vec::new(),
        })
    }

    #[inline(never)]
    fn of_uneven(design: &Design<'c>, analysed: &'d Analysed, marks: &mut SectionMarks) -> Option<Self> {
        let uneven::Usable { by_face, combined } = uneven::usable(design, analysed, marks);
        let in_bending = by_face.last()?.1;
        if analysed.is_strut() {
            let by_class = Rc::new([Some(combined); 4]);
            let classified = |forces: &'d Forces| {
                let stations = forces.stations().into_iter().map(|station| (station, 0)).collect();
                Classified { forces, stations, by_class: by_class.clone(), member: combined }
            };
            let cases = analysed.cases.iter().map(classified).collect();
            return Some(Self { in_bending, cases, by_face, equivalents: Vec::new() });
        }
        let equivalent = |forces: &Forces| {
            let moment = |face: Face| peak_compressing(&forces.major, face).value;
            let stress = |(face, own): &(Face, Resisting)| moment(*face) / own.moduli[0].value();
            let (face, mut own) = by_face.iter().copied().max_by(|a, b| stress(a).total_cmp(&stress(b)))?;
            if 0.0 < moment(face) && moment(face) < 0.999 * forces.major.peak {
                own.moduli[0] = own.moduli[0] * (forces.major.peak / moment(face));
            }
            Some(own)
        };
        let equivalents = analysed.cases.iter().map(equivalent).collect::<Option<_>>()?;
        Some(Self { in_bending, cases: Vec::new(), by_face, equivalents })
    }

    /// For member buckling in one case.
    pub fn in_case(&self, case: usize) -> Resisting<'c> {
        self.cases
            .get(case)
            .map(|case| case.member)
            .or(self.equivalents.get(case).copied())
            .unwrap_or(self.in_bending)
    }

    /// The least that the section can use where it is most stressed, in any case.
    pub fn slenderest(&self) -> Resisting<'c> {
        self.cases
            .iter()
            .map(|case| case.member)
            .chain(self.by_face.iter().map(|(_, own)| *own).filter(|_| self.cases.is_empty()))
            .max_by(|a, b| a.class.total_cmp(&b.class))
            .unwrap_or(self.in_bending)
    }
}
