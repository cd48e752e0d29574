//! The statics of the case with the greatest moment: loads, reactions, then shear and moment along the beam.

use super::super::figure::BeamFigure;
use super::lines::{Sum, unlisted, write};
use super::loads::{Form, Piece};
use super::reactions::{Balance, FreeBodies, SUPPORTS};
use super::stations;
use crate::analysis::{Case, NEGLIGIBLE_MOMENT};
use crate::calc::unit::KNM;
use crate::calc::{Block, Calc, Entry, Heading, symbols};
use crate::job::Portion;
use crate::model::Axis;

pub const STATICS: &Heading = &Heading { id: "statics", title: "Statics by hand", reference: "Equilibrium" };

symbols! {
    SPAN = "L", "L", M, "Span";
    MID_SPAN = "M_mid", "M_mid", KNM, "Moment at mid-span, as a sum of standard cases", signed;
}

/// Past this, even finding the case to show would slow the page.
const MOST_LOADS: usize = 100;

/// None if nothing bends the beam.
pub fn block(beam: &BeamFigure) -> Option<Block> {
    let is_small = beam.beam.supports.len() <= SUPPORTS.len() && beam.loading.loads.len() <= MOST_LOADS;
    let entries = match is_small {
        true => {
            let case = with_greatest_moment(beam)?;
            write(STATICS, &|calc| record(calc, beam, case))
        }
        false => None,
    };
    let too_long =
        || vec![Entry::Note("This beam has too many loads or supports to set out by hand.".into())];
    Some(Block { heading: STATICS, entries: entries.unwrap_or_else(too_long), outcome: None })
}

fn with_greatest_moment(beam: &BeamFigure) -> Option<Case<'_>> {
    let (mut greatest, mut found) = (NEGLIGIBLE_MOMENT, None);
    for case in beam.loading.cases(&beam.combinations.ultimate) {
        let peak = case.moment(Axis::Major).overall().magnitude();
        if peak > greatest * (1.0 + 1e-9) {
            (greatest, found) = (peak, Some(case.whole()));
        }
    }
    found
}

fn record<'c>(calc: &'c Calc<'c>, beam: &BeamFigure, case: Case) -> Option<()> {
    let (supports, hinges) = (&beam.beam.supports, &beam.beam.hinges);
    let others = if beam.loading.pattern_count() > 1 {
        " Other arrangements can give more shear, or more moment elsewhere."
    } else {
        ""
    };
    calc.note(format_args!("Under {case}, which gives the greatest moment.{others}"));
    if beam.beam.portion != Portion::Pair {
        calc.note("The loads and reactions are those of the worse beam alone.");
    }
    let unknowns: usize = supports.iter().map(|support| 1 + usize::from(support.takes_moment())).sum();
    let mut bodies = FreeBodies { calc, beam, case, balance: Balance::default() };
    if unknowns == hinges.len() + 2 { bodies.solve_determinate() } else { bodies.solve_continuous() }?;
    let Balance { loads, reactions } = &bodies.balance;

    // Working that is not the analysis's own must not stand beside it.
    let scale: f64 = reactions.iter().map(|each| each.force.value().abs()).sum::<f64>() + 1.0;
    let gap = |support: usize, force: f64| (case.value(|response| response.reactions[support]) - force).abs();
    if !reactions.iter().all(|each| gap(each.support, each.force.value()) < 1e-6 * scale) {
        return None;
    }
    let length = beam.beam.length;
    if supports.len() == 2
        && supports.iter().all(|each| [0.0, length].contains(&each.at) && !each.takes_moment())
    {
        record_standard_cases(calc, loads, length);
    }
    stations::record(calc, &bodies.balance, hinges, length);
    Some(())
}

/// WL/4 + WL/8, for a simple span with no other kind of load.
fn record_standard_cases<'c>(calc: &'c Calc<'c>, loads: &[Piece<'c>], length: f64) -> Option<()> {
    let (span, mut sum) = (unlisted(calc, SPAN.into(), length), Sum::new(calc, KNM));
    for load in loads {
        let divisor = match load.form {
            Form::Point if load.from == length / 2.0 => 4.0,
            Form::Uniform if load.length() == length => 8.0,
            _ => return None,
        };
        sum.push(1.0, load.size * span / divisor);
    }
    calc.reading(MID_SPAN, sum.total());
    Some(())
}
