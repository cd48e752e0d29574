//! An angle's buckling under force, under moment, and under both.

use super::critical::{Pinned, Uniform, credited};
use super::moments::{Angle, Twisted};
use super::rules::{Mode, Strut};
use super::strength::SUM;
use crate::analysis::Forces;
use crate::analysis::buckling::Basis;
use crate::calc::{Heading, Outcome, Term, symbols};
use crate::codes::member::faces::peak_compressing;
use crate::codes::member::{HELD_THROUGHOUT, stability};
use crate::model::{Axis, Seating};
use crate::section::{Face, Principal, Shape};
use std::f64::consts::PI;

const LTB: &Heading =
    &Heading { id: "ltb", title: "Lateral-torsional buckling", reference: "About the major principal axis" };
const INTERACTION: &Heading = &Heading {
    id: "interaction",
    title: "Buckling under force and both moments",
    reference: "A linear sum, with each moment amplified",
};

symbols! {
    LENGTH = "L_cr", "L_cr", MM, "Buckling length";
    N_CR_V = "N_cr_v", "N_cr,v", KN, "Euler load about the v axis";
    N_CR_U = "N_cr_u", "N_cr,u", KN, "Euler load about the u axis";
    N_CR_Y = "N_cr_y", "N_cr,y", KN, "Euler load about the axis parallel to the flat leg";
    G = "G", "G", MPA, "Shear modulus";
    ARM = "z_e", "z_e", MM, "Arm for the height of the load and for unequal legs, positive when it destabilises", signed;
    M_CR = "M_cr", "M_cr", KNM, "Elastic critical moment, taken as uniform";
    N_B = "N_b_min", "N_b,min", KN, "Least buckling resistance";
    M_B = "M_b_u", "M_b,u", KNM, "Buckling resistance about the u axis";
    K_U = "k_u", "k_u", RATIO, "Amplification about the u axis";
    K_V = "k_v", "k_v", RATIO, "Amplification about the v axis";
}

/// The greatest C2 of a span: that for a central point load.
const C2: f64 = 0.63;

fn evenness(case: &Forces) -> f64 {
    let extremes = case.major.moment.overall();
    let least = extremes.min.value.max(-extremes.max.value).max(0.0);
    if !case.has_moment() {
        1.0
    } else if case.peak(Axis::Minor) != 0.0 {
        0.0
    } else {
        least / case.major.peak
    }
}

/// What the checks of the struts leave for the others.
struct Struts {
    least: f64,
    /// The share of its length over which the member buckles, where its connections restrain its ends.
    restraint: f64,
    /// That of the mode which amplifies the moments.
    length: f64,
}

impl<'c> Angle<'_, 'c> {
    pub fn check_buckling(&self, twisted: &Twisted) {
        let struts = match self.analysed.is_strut() {
            true => self.check_struts(),
            false => self.no_struts(),
        };
        let lateral = self.check_lateral();
        self.check_interaction(&struts, &lateral, twisted);
        self.check_stability(&struts);
    }

    /// A rule for connected legs has its own allowance for end restraint, so the length must not add another.
    fn length(&self, mode: Mode) -> f64 {
        let (lengths, member) = (&self.analysed.lengths, self.analysed.structure.length);
        let about = |axis: usize| match lengths.flexural[axis].basis {
            Basis::Ends(_) if self.by_one_leg().is_some() => lengths.flexural[axis].value.max(member),
            Basis::Typed
                if self.by_strut_rule().is_some() && lengths.flexural[axis].value > 0.505 * member =>
            {
                lengths.flexural[axis].value.max(member)
            }
            _ => lengths.flexural[axis].value,
        };
        match mode {
            Mode::Y => about(0),
            Mode::Z => about(1),
            // Only a point that is held in both directions stops it bending about a principal axis.
            Mode::V | Mode::Torsional => about(0).max(about(1)),
        }
    }

    fn no_struts(&self) -> Struts {
        Struts { least: f64::INFINITY, restraint: 1.0, length: self.length(Mode::V) }
    }

    fn lateral_length(&self) -> f64 {
        let (structure, length) = (self.analysed.structure, self.analysed.lengths.lateral.value);
        let is_loose = structure.typed_lengths.ltb.is_none()
            && structure.forks.iter().any(|fork| fork.seating != Seating::Held);
        if is_loose { 1.2 * length + 2.0 * self.section.plates.h.value() } else { length }
    }

    fn pinned(&self, length: f64) -> Pinned {
        let (own, e) = (self.analysed.rigidities, self.rules.yielding().e.value());
        let euler = self.principal.inertias.map(|inertia| e * inertia.value() * (PI / length).powi(2));
        let twisting = length.max(self.analysed.lengths.torsional.value);
        Pinned::new(
            self.principal,
            self.section.area.value(),
            euler,
            own.torsion + own.warping * (PI / twisting).powi(2),
        )
    }

    fn check_struts(&self) -> Struts {
        let Self { calc, analysed, section, principal, rules, .. } = self;
        let (letters, case) = (rules.letters(), analysed.greatest(|case| case.compression));
        let (mut struts, mut slenderest) = (self.no_struts(), 0.0_f64);
        let inertias = [section.i_y, section.i_z, principal.inertias[1], principal.inertias[1]];
        for (index, mode) in [Mode::Y, Mode::Z, Mode::V, Mode::Torsional].into_iter().enumerate() {
            let Some(heading) = letters.struts[index] else { continue };
            calc.begin(heading);
            if mode != Mode::Y && self.is_held {
                calc.conclude(Outcome::not_required(HELD_THROUGHOUT));
                continue;
            }
            calc.note(case);
            if mode == Mode::V && self.length(Mode::Y) != self.length(Mode::Z) {
                calc.note("The length is the longer of the other two.");
            }
            if self.by_strut_rule().is_some()
                && analysed.structure.typed_lengths.flexural.iter().any(Option::is_some)
            {
                calc.assume("A typed buckling length is the distance between restraints, since the rule for connected legs already allows for end restraint. So one over half of the member is taken as all of it: list a restraint that is not at the middle.");
            }
            let force = calc.step(letters.force, "", case.compression);
            let length = calc.step(letters.length, "", self.length(mode));
            let critical = match mode {
                Mode::Torsional => self.twisting_force(length.value()),
                _ => (rules.yielding().e * inertias[index]).value() * (PI / length.value()).powi(2),
            };
            let strut =
                Strut { mode, length, inertia: inertias[index], critical, by_leg: self.by_strut_rule() };
            let (resistance, restraint) = rules.strut(&self.usable, strut);
            let resistance = calc.step(letters.strut, "", resistance);
            calc.conclude(calc.verify(force, resistance, ""));
            struts.least = struts.least.min(resistance.value());
            if mode == Mode::V || self.is_held {
                (struts.restraint, struts.length) = (restraint.min(1.0), length.value());
            }
            slenderest =
                slenderest.max(restraint * (length / (inertias[index] / section.area).sqrt()).value());
        }
        rules.check_slenderness(slenderest);
        struts
    }

    /// The lowest force that buckles it with some twist. An equal angle's v mode has none, and is left out.
    fn twisting_force(&self, length: f64) -> f64 {
        let mut pinned = self.pinned(length);
        if self.section.plates.h.value() == self.section.plates.b.value() {
            pinned.euler[1] = f64::INFINITY;
        } else if self.by_strut_rule().is_some() {
            // The rule for connected legs takes 0.7 of the length about the v axis, whose own check covers it.
            pinned.euler[1] /= 0.49;
        }
        pinned.factor(Uniform { force: 1e3, ..Uniform::default() }) * 1e3
    }

    /// The signs that a case's moment about the axis parallel to the flat leg takes, with the upright toe as positive.
    fn signed_moments(&self, case: &Forces) -> [f64; 2] {
        let toe = if let Shape::Angle { heel, .. } = self.section.shape { heel.other() } else { Face::Top };
        [peak_compressing(&case.major, toe).value, -peak_compressing(&case.major, toe.other()).value]
    }

    /// C2·z_g, if any load is on the side of the shear centre that it pushes from.
    fn load_arm(&self, case: &Forces) -> f64 {
        let Self { analysed, section, .. } = self;
        let pushes = case.major.raised_line.as_ref().is_some_and(|line| line.overall().max.value > 0.0)
            || case.major.raised_points.iter().any(|(_, size)| *size > 0.0);
        let levels =
            analysed.loading.loads.iter().flat_map(|load| &load.bending[0]).map(|load| load.level().abs());
        if pushes { C2 * levels.fold(0.0, f64::max) * section.plates.h.value() / 2.0 } else { 0.0 }
    }

    fn buckling_moment(&self, case: &Forces) -> Term<'c> {
        let Self { calc, analysed, section, principal, rules, usable, .. } = self;
        if self.is_held {
            return usable.of(principal.moduli[0]) * usable.design;
        }
        let ([positive, negative], wagner) = (self.signed_moments(case), principal.wagner[0]);
        let is_either =
            case.peak(Axis::Minor) != 0.0 || case.compression > 0.0 && self.eccentricity().is_some();
        let softening = match (positive > 0.0, negative < 0.0) {
            (true, false) if !is_either => wagner,
            (false, true) if !is_either => -wagner,
            _ => wagner.abs(),
        };
        let length = calc.step(LENGTH, "", self.lateral_length());
        let euler = calc.step(
            N_CR_V,
            "",
            calc.pi().pow(2) * rules.yielding().e * principal.inertias[1] / length.pow(2),
        );
        let shear_modulus = calc.reading(G, analysed.rigidities.torsion / section.i_t.value());
        let arm = self.load_arm(case) + credited(softening, evenness(case)) / 2.0;
        let arm = calc.step(ARM, "", if arm.abs() < 1e-6 { 0.0 } else { arm });
        let critical =
            calc.step(M_CR, "", euler * ((shear_modulus * section.i_t / euler + arm.pow(2)).sqrt() - arm));
        rules.buckling_moment(usable, usable.of(principal.moduli[0]), critical)
    }

    /// Gives each case's buckling resistance moment.
    fn check_lateral(&self) -> Vec<f64> {
        let Self { calc, analysed, .. } = self;
        calc.begin(LTB);
        let each_case =
            analysed.cases.iter().map(|case| calc.quietly(|| self.buckling_moment(case).value())).collect();
        if self.is_held {
            calc.conclude(Outcome::not_required(HELD_THROUGHOUT));
            return each_case;
        }
        let is_loose = analysed.structure.forks.iter().any(|fork| fork.seating != Seating::Held);
        if is_loose
            && (analysed.has_strut_forces()
                || analysed
                    .structure
                    .forks
                    .iter()
                    .any(|fork| !analysed.structure.is_at_end(fork.at, self.section.plates.h.value())))
        {
            calc.withhold_pass("A support that holds only the bottom of an angle is covered only for a simple span with no axial or sideways load.");
        }
        let verify = |case: &&Forces| {
            calc.note(case);
            calc.verify(self.principal_moments(case, None, 0.0)[0], self.buckling_moment(case), "")
        };
        calc.conclude_worst(
            analysed.cases.iter().filter(|case| case.has_moment()),
            verify,
            "There is no moment.",
        );
        each_case
    }

    fn check_interaction(&self, struts: &Struts, lateral: &[f64], twisted: &Twisted) {
        let Self { calc, analysed, section, principal, usable, rules, .. } = self;
        if self.is_held && !analysed.is_strut() {
            return;
        }
        calc.begin(INTERACTION);
        let verify = |&(case, buckling): &(&Forces, &f64)| {
            calc.note(format_args!("{case} Each effect is taken at its greatest."));
            let force =
                (case.compression > 0.0).then(|| calc.step(rules.letters().force, "", case.compression));
            let amplified = |share: Term<'c>, [critical, factor]: [_; 2], euler: f64| match force {
                Some(force) => {
                    calc.step(factor, "", 1.0 / (1.0 - force / calc.step(critical, "", euler)).max(0.01))
                        * share
                }
                None => share,
            };
            let held_euler = (rules.yielding().e * section.i_y).value() * (PI / struts.length).powi(2);
            let bending = if self.is_held && self.eccentricity().is_none() {
                let moment = calc.step(rules.letters().moment, "", case.major.peak);

                amplified(moment / (usable.of(section.w_el_y) * usable.design), [N_CR_Y, K_U], held_euler)
            } else {
                let [m_u, m_v] = self.principal_moments(case, force, twisted.angle);
                let (symbols, euler) = match self.is_held {
                    true => ([N_CR_Y; 2], [held_euler; 2]),
                    false => ([N_CR_U, N_CR_V], self.pinned(struts.length * struts.restraint).euler),
                };
                let buckling = calc.reading(M_B, *buckling);
                amplified(m_u / buckling, [symbols[0], K_U], euler[0])
                    + amplified(
                        m_v / (usable.of(principal.moduli[1]) * usable.design),
                        [symbols[1], K_V],
                        euler[1],
                    )
            };
            let sum = force.map_or(bending, |force| force / calc.reading(N_B, struts.least) + bending);
            calc.verify(calc.step(SUM, "", sum), 1.0, "")
        };
        calc.conclude_worst(
            analysed.cases.iter().zip(lateral).filter(|(case, _)| self.is_bent(case)),
            verify,
            "There is no moment.",
        );
    }

    fn critical_factor(&self, case: &Forces, restraint: f64) -> f64 {
        let Principal { axes, .. } = *self.principal;
        if self.is_held {
            let rigidity = (self.rules.yielding().e * self.section.i_y).value();
            return rigidity * (PI / (restraint * self.length(Mode::Y))).powi(2) / case.compression;
        }
        let (strut, lateral) = (restraint * self.length(Mode::V), self.lateral_length());
        // The force and the moments have lengths of their own. Scaling each to the other keeps its own critical value.
        let (pinned, ratio) = match case.has_moment() {
            true => (self.pinned(lateral), (strut / lateral).powi(2)),
            false => (self.pinned(strut), 1.0),
        };
        let alone = self.pinned(strut).factor(Uniform { force: case.compression, ..Uniform::default() });
        let [along_u, along_v] =
            self.eccentricity().unwrap_or_default().map(|distance| case.compression * distance);
        let mut least = alone;
        for m_y in self.signed_moments(case) {
            for m_z in [1.0, -1.0].map(|sense| sense * case.peak(Axis::Minor)) {
                let about_u = m_y * axes.cos - m_z * axes.sin;
                least = least.min(pinned.factor(Uniform {
                    force: ratio * case.compression,
                    moments: [about_u + along_v, m_y * axes.sin + m_z * axes.cos + along_u],
                    evenness: evenness(case),
                    toppling: 2.0 * self.load_arm(case) * about_u.abs(),
                }));
            }
        }
        least
    }

    fn check_stability(&self, struts: &Struts) {
        let factors =
            self.analysed.cases.iter().map(|case| (case, self.critical_factor(case, struts.restraint)));
        let lowest =
            factors.filter(|(_, factor)| *factor != f64::INFINITY).min_by(|a, b| a.1.total_cmp(&b.1));
        let restrained = if struts.restraint < 1.0 {
            " Its length is that which the rule for its connections implies."
        } else {
            ""
        };
        let how = format_args!(
            "The angle is taken as pinned, with each effect uniform at its greatest.{restrained}"
        );
        stability::check_factor(self.calc, lowest, &how);
    }
}
