//! The critical moment of the whole member, from its buckling analysis.

use super::super::classified::Classes;
use super::super::design::Design;
use super::formula::Factors;
use super::reduction::{self, Gradient, Lateral, M_CR, tabulated_k_c};
use super::table::Trust;
use crate::analysis::buckling::Modes;
use crate::analysis::{Bending, Forces};
use crate::calc::{Outcome, Status, Term, symbols};
use crate::codes::member::Analysed;
use crate::model::Holds;
use crate::model::sort_by_number;
use crate::sheet::BucklingResistance;
use std::cell::RefCell;
use std::rc::Rc;

symbols! {
    M_MAX = "M_Ed", "M_Ed", KNM, "Greatest design moment in the member";
    ALPHA_CR = "alpha_cr", "α_cr", RATIO, "Load factor at elastic buckling";
    M_CR_FORMULA = "M_cr_formula", "M_cr,seg", KNM, "Critical moment of the weakest segment, by the formula";
    M_SEGMENT = "M_Ed_segment", "M_Ed,seg", KNM, "Design moment in that segment";
    M_CR_SCALED = "M_cr_formula_member", "M_cr,hand", KNM, "The same, scaled to the greatest moment in the member";
    C1_LEAST = "C1_least", "C_1,min", RATIO, "Least C1 of any segment";
}

/// A case may be shown not to govern at any load factor in this range.
const FACTORS: [f64; 2] = [0.35, 3000.0];
/// How near to the utilisation that matters is near enough, as a share of it.
const NEAR: f64 = 5e-5;

/// A case, at the load factor that buckles it.
struct Solved<'d> {
    case: usize,
    forces: &'d Forces<'d>,
    factor: f64,
    /// The segment with the least favourable moment diagram, where k_c is defined.
    flattest: Option<Factors>,
    outcome: Outcome,
}

struct Segments<'d> {
    of: &'d Bending,
    factors: Rc<[Factors]>,
}

struct Check<'d, 'm, 'c> {
    design: &'d Design<'c>,
    analysed: &'d Analysed<'d>,
    classes: &'d Classes<'d, 'c>,
    modes: &'d Modes<'m>,
    /// The segments of the diagram that was last asked about. A case that is not ruled out needs them again.
    segments: RefCell<Option<Segments<'d>>>,
}

/// `modes` are those under the major-axis moment alone.
#[inline(never)]
pub fn check<'d, 'c>(
    design: &'d Design<'c>,
    analysed: &'d Analysed,
    classes: &'d Classes<'_, 'c>,
    modes: &'d Modes,
) -> (Outcome, Lateral) {
    let (check, calc) =
        (Check { design, analysed, classes, modes, segments: RefCell::default() }, design.calc);
    if check.is_clear_of_failure() {
        return (Outcome::not_required("It is far enough from buckling."), Lateral::default());
    }
    let each: Vec<_> = (0..check.classes.cases.len()).map(|case| check.locally(case)).collect();
    let resistance =
        |solved: &Solved| solved.forces.major.peak / solved.outcome.utilisation().unwrap_or(f64::NAN);
    let each_case = each.iter().map(|solved| solved.as_ref().map(resistance)).collect();
    let worst = match each.is_empty() {
        true => check.search(),
        false => each.into_iter().flatten().reduce(worse).and_then(|worst| check.wholly(worst.case)),
    };
    let Some(solved) = worst else {
        let reason = "The buckling analysis finds no mode: the member cannot buckle under these moments.";
        return (Outcome::not_required(reason), Lateral::default());
    };
    let outcome = check.record(&solved);
    let (m_ed, m_cr) = calc.quietly(|| check.critical_moment(&solved.forces.major, solved.factor));
    let shape = check
        .modes
        .solve(solved.case)
        .filter(|_| calc.is_explaining())
        .map(|buckling| buckling.shape.clone());
    let drawn = BucklingResistance::over(0.0, analysed.structure.length, &outcome);
    let drawn =
        drawn.map(|drawn| BucklingResistance { shape, critical_share: m_ed.value() / m_cr.value(), ..drawn });
    (outcome, Lateral { drawn, each_case })
}

fn worse<'d>(worst: Solved<'d>, next: Solved<'d>) -> Solved<'d> {
    if next.outcome.is_worse_than(&worst.outcome) { next } else { worst }
}

impl<'d, 'c> Check<'d, '_, 'c> {
    fn outcome_at(&self, case: usize, forces: &Forces, factor: f64, flattest: Option<Factors>) -> Outcome {
        self.design.calc.trial(|| {
            let (m_ed, m_cr) = self.critical_moment(&forces.major, factor);
            self.verify(case, m_ed, m_cr, flattest)
        })
    }

    fn solved(&self, case: usize, forces: &'d Forces<'d>, factor: f64) -> Solved<'d> {
        let flattest = self.flattest_segment(&forces.major);
        Solved { case, forces, factor, flattest, outcome: self.outcome_at(case, forces, factor, flattest) }
    }

    #[inline(never)]
    fn locally(&self, case: usize) -> Option<Solved<'d>> {
        Some(self.solved(case, &self.analysed.cases[case], self.modes.local_factor(case)?))
    }

    fn wholly(&self, case: usize) -> Option<Solved<'d>> {
        Some(self.solved(case, self.modes.whole(case), self.modes.solve(case)?.factor))
    }

    /// Whether a case is shown to be stable at some factor whose outcome would not matter, as one does above a
    /// utilisation of `limit`. That takes two factorisations at most.
    fn is_ruled_out(&self, case: usize, limit: f64, matters: &dyn Fn(&Outcome) -> bool) -> bool {
        let (forces, known) = (&self.analysed.cases[case], self.modes.known_stable_at(case));
        if forces.major.peak == 0.0 || known == f64::INFINITY {
            return true;
        }
        let is_stable = |flattest| {
            // The secant method, on the logarithms of the factor and the utilisation.
            let (mut factor, mut slope) = (if known > 0.0 { known } else { 1.0 }, -0.7);
            let (mut enough, mut last) = (f64::INFINITY, None::<(f64, f64)>);
            for _ in 0..12 {
                let outcome = self.outcome_at(case, forces, factor, flattest);
                let excess = (outcome.utilisation().unwrap_or(f64::NAN) / limit).ln() + NEAR / 2.0;
                if !matters(&outcome) {
                    enough = enough.min(factor);
                    if factor <= known || excess.abs() <= NEAR / 2.0 {
                        break;
                    }
                }
                if let Some((last_factor, last_excess)) = last {
                    slope = ((excess - last_excess) / (factor / last_factor).ln()).min(-0.01);
                }
                let next = (factor * (-excess / slope).clamp(-2.0, 2.0).exp()).clamp(FACTORS[0], FACTORS[1]);
                if next == factor || next.is_nan() {
                    break;
                }
                (last, factor) = (Some((factor, excess)), next);
            }
            enough < f64::INFINITY && self.modes.is_stable_at(case, enough)
        };
        // First with no benefit from the moment diagram, which is slow to find.
        is_stable(None)
            || self.flattest_segment(&forces.major).is_some_and(|flattest| is_stable(Some(flattest)))
    }

    /// Whether every case is sure to pass, where nothing needs the figures and no limit of scope hangs on them.
    #[inline(never)]
    fn is_clear_of_failure(&self) -> bool {
        let Self { design, analysed, .. } = self;
        let is_plain = !analysed.is_strut()
            && !analysed.is_twisted()
            && !design.rules.is_stainless()
            && !design.section.shape.is_cold_channel();
        design.calc.needs_only_verdict()
            && is_plain
            && self
                .modes
                .likeliest_first()
                .all(|case| self.is_ruled_out(case, 1.0, &|outcome| outcome.status() != Status::Pass))
    }

    #[inline(never)]
    fn search(&self) -> Option<Solved<'d>> {
        let (first, _) = self.modes.lowest()?;
        let mut worst = self.wholly(first)?;
        for case in self.modes.likeliest_first().filter(|case| *case != first) {
            let limit = worst.outcome.utilisation().unwrap_or(1.0);
            if !self.is_ruled_out(case, limit, &|outcome| outcome.is_worse_than(&worst.outcome))
                && let Some(next) = self.wholly(case)
            {
                worst = worse(worst, next);
            }
        }
        Some(worst)
    }

    /// Whether the member is a chain of fork-ended segments, which is what k_c and the formula describe.
    fn has_plain_segments(&self) -> bool {
        let has_fixity = self
            .analysed
            .structure
            .forks
            .iter()
            .any(|support| support.warping_fixed || support.is_fixed_in_plan());
        !has_fixity
            && self.analysed.design_length().is_none()
            && self.analysed.structure.restraints.iter().all(|r| r.holds == Holds::Section && r.from == r.to)
    }

    fn segments(&self, bending: &'d Bending) -> Rc<[Factors]> {
        let mut last = self.segments.borrow_mut();
        last.take_if(|known| !std::ptr::eq(known.of, bending));
        last.get_or_insert_with(|| Segments {
            of: bending,
            factors: Factors::all(self.analysed, bending).into(),
        })
        .factors
        .clone()
    }

    fn flattest_segment(&self, bending: &'d Bending) -> Option<Factors> {
        let is_used = reduction::curve(self.design, 1.0).is_modified;
        let all = (is_used && self.has_plain_segments()).then(|| self.segments(bending))?;
        let flatness = |factors: &Factors| match self.design.rules.k_c_from_c1 {
            true => -factors.c1,
            false => self.design.calc.quietly(|| tabulated_k_c(self.design, factors.shape).value()),
        };
        let flattest = all.iter().copied().max_by(|a, b| flatness(a).total_cmp(&flatness(b)));
        flattest.filter(|_| all.iter().all(|factors| factors.segment.free_end.is_none()))
    }

    fn critical_moment(&self, bending: &Bending, factor: f64) -> (Term<'c>, Term<'c>) {
        let calc = self.design.calc;
        let m_ed = calc.step(M_MAX, "", bending.peak);
        // A pinned moment scales the loads, not the critical moment.
        let factor = calc.step(ALPHA_CR, "Buckling analysis", factor * bending.peak / m_ed.value());
        (m_ed, calc.step(M_CR, "6.3.2.2(2)", factor * m_ed))
    }

    fn verify(&self, case: usize, m_ed: Term<'c>, m_cr: Term<'c>, flattest: Option<Factors>) -> Outcome {
        let calc = self.design.calc;
        let gradient = match flattest {
            None => Gradient::Undefined("for a free end, a fixed end, or a partial or continuous restraint"),
            Some(Factors { c1, shape, .. }) => {
                calc.note("The correction factor is that of the segment between restraints with the least favourable moment diagram.");
                let c1 =
                    if self.design.rules.k_c_from_c1 { calc.step(C1_LEAST, "", c1) } else { calc.number(c1) };
                Gradient::Known { c1, shape }
            }
        };
        calc.verify(
            m_ed,
            reduction::resistance(self.design, self.classes.in_case(case).moduli[0], m_cr, gradient),
            "(6.54)",
        )
    }

    #[inline(never)]
    fn record(&self, Solved { case, forces, factor, flattest, .. }: &Solved<'d>) -> Outcome {
        let (calc, bending) = (self.design.calc, &forces.major);
        calc.note(format_args!(
            "{forces} The whole member is analysed in {} thin-walled beam elements with warping.",
            self.modes.solve(*case).map_or(0, |buckling| buckling.elements)
        ));
        let (m_ed, m_cr) = self.critical_moment(bending, *factor);
        if calc.is_recording() {
            self.compare_with_formula(bending, m_ed);
            self.warn_of_close_restraints();
        }
        self.verify(*case, m_ed, m_cr, *flattest)
    }

    #[inline(never)]
    fn compare_with_formula(&self, bending: &'d Bending, m_ed: Term<'c>) {
        let calc = self.design.calc;
        let load_factor = |factors: &Factors| {
            calc.quietly(|| factors.critical_moment(self.design).0.value()) / factors.moment
        };
        let weakest =
            self.segments(bending).iter().copied().min_by(|a, b| load_factor(a).total_cmp(&load_factor(b)));
        let Some(weakest) = weakest.filter(|_| self.design.section.mono().is_none()) else { return };
        calc.subheading(
            match self.has_plain_segments() && weakest.segment.length() == self.analysed.structure.length {
                true => "The hand formula, for comparison",
                false => "The hand formula, for comparison: it takes one segment alone, with simple ends",
            },
        );
        let m_cr = calc
            .reading(M_CR_FORMULA, weakest.beside_table(bending, Trust::None).critical_moment(self.design).0);
        if weakest.moment < bending.peak * (1.0 - 1e-9) {
            calc.reading(M_CR_SCALED, m_cr * m_ed / calc.reading(M_SEGMENT, weakest.moment));
        }
        calc.subheading("Buckling resistance");
    }

    /// Two rigid restraints close together clamp the beam in plan, which real ones seldom do.
    #[inline(never)]
    fn warn_of_close_restraints(&self) {
        let calc = self.design.calc;
        let supports = self.analysed.structure.forks.iter().map(|support| [support.at; 2]);
        let mut holds: Vec<[f64; 2]> =
            supports.chain(self.analysed.structure.restraints.iter().map(|r| [r.from, r.to])).collect();
        sort_by_number(&mut holds, |[from, _]| *from);
        let is_short = |length: f64| 0.0 < length && length < self.design.section.plates.h.value();
        if holds.windows(2).any(|pair| is_short(pair[1][0] - pair[0][1]))
            || holds.iter().any(|hold| is_short(hold[1] - hold[0]))
        {
            calc.warn(
                "Restraints closer together than the beam is deep act in the analysis as a rigid clamp in plan. \
                 Unless they really are that stiff, give them as one point restraint.",
            );
        }
    }
}
