//! One run of a member through its code: lowered, analysed, then checked.

use super::base_plate::Base;
use super::footing::Footing;
use super::lower::{self, Lowering};
use super::member::{self, Analysed, Found, Loaded, TooLarge};
use super::standard::Standard;
use super::{bs5950, en1990, en1993, masonry, stainless};
use crate::analysis::buckling::Lengths;
use crate::calc::{Calc, PinUse, Record, Term};
use crate::job::{
    Annex, BasePlate, Beam, Bearing, Code, Column, ColumnAbove, ColumnLoad, Footprint, InputError, Kind,
    Member, Portion, Problem, Transfer,
};
use crate::model::{Axis, Support};
use crate::sheet::reactions::{self, Reaction};
use crate::sheet::{Assessment, BeamFigure, Checked, ColumnFigure, Combinations, Figure};
use std::borrow::Cow;

/// What a run leaves besides its record.
pub struct Ran {
    /// Per unit length.
    pub mass: f64,
    /// Only if it was recording.
    pub checked: Option<Checked>,
    not_simple: Option<&'static str>,
}

/// `member` has had its links followed. `after` may add blocks of its own.
pub fn recorded(
    member: &Member,
    has_working: bool,
    after: impl FnOnce(&Calc, &mut Checked),
) -> Result<(Checked, Record), InputError> {
    let (member, not_simple) = by_a_method_that_applies(member);
    let calc = if has_working { Calc::recording(&member.pins) } else { Calc::values_only(&member.pins) };
    if let Some(reason) = not_simple {
        calc.warn(format_args!(
            "The rule for simple construction does not apply: {reason}. The full interaction is used, with each arrangement of imposed load."
        ));
    }
    let mut checked = run(&calc, &member).map_err(|_| too_large(&member))?.checked.expect("it was recording");
    after(&calc, &mut checked);
    Ok((checked, finish(calc, &member)?))
}

/// Each block's outcome, with no working.
pub fn outcomes(member: &Member) -> Result<(Ran, Record), InputError> {
    let (member, _) = by_a_method_that_applies(member);
    let calc = Calc::outcomes_only(&member.pins);
    let ran = run(&calc, &member).map_err(|_| too_large(&member))?;
    Ok((ran, finish(calc, &member)?))
}

/// Quicker than `outcomes`, because a block that is sure to pass need not find its figures.
pub fn statuses(member: &Member) -> Result<Record, InputError> {
    let (member, _) = by_a_method_that_applies(member);
    let calc = Calc::verdict_only(&member.pins);
    run(&calc, &member).map_err(|_| too_large(&member))?;
    finish(calc, &member)
}

pub fn passes(member: &Member) -> bool {
    statuses(member).is_ok_and(|record| Assessment::of(&record.blocks).is_pass())
}

/// What the member hands on at each support, or else at its base. No check is made.
#[inline(never)]
pub fn handed_on(member: &Member) -> Result<Vec<Transfer>, InputError> {
    let calc = Calc::outcomes_only(&member.pins);
    let transfers = with_code(&calc, member, &|code, mass| {
        let loaded = load(&calc, member, code, mass)?;
        Ok(match &member.kind {
            Kind::Beam(beam) => {
                let difference = difference_of_twins(member, beam)?;
                let has_open_share =
                    member.section.is_twin && beam.loads.iter().any(|load| load.share.is_none());
                let at = |(index, support): (usize, &Support)| {
                    let mut transfer = loaded.handed_on(Some(index));
                    difference.iter().for_each(|own| transfer.add_unevenness(&own.handed_on(Some(index))));
                    Transfer {
                        footprint: Some(Footprint::of(&member.section, member.grade, support.bearing)),
                        has_open_share,
                        ..transfer
                    }
                };
                beam.supports.iter().enumerate().map(at).collect()
            }
            Kind::BasePlate(_) | Kind::Bearing(_) => Vec::new(),
            Kind::Column(column) => {
                let fixity = Axis::BOTH.map(|axis| loaded.fixity(axis, column));
                let column = Some(ColumnAbove { section: member.section, grade: member.grade, fixity });
                vec![Transfer { column, ..loaded.handed_on(None) }]
            }
        })
    });
    finish(calc, member)?;
    transfers.map_err(|TooLarge| too_large(member))
}

/// Simple construction takes every beam as fully loaded. Whether its conditions hold is known only once the
/// member has been checked, and if they do not, it must be analysed again with its loads patterned.
fn by_a_method_that_applies(member: &Member) -> (Cow<'_, Member>, Option<&'static str>) {
    let column = match &member.kind {
        Kind::Column(column) if column.is_simple => column,
        Kind::Beam(beam) if member.section.is_twin => return (Cow::Owned(worse_twin(member, beam)), None),
        _ => return (Cow::Borrowed(member), None),
    };
    let is_between_ends = |load: &ColumnLoad| load.at.is_some_and(|at| at < column.length);
    let by_input =
        column.loads.iter().any(is_between_ends).then_some("the column is loaded between its ends");
    match by_input.or_else(|| run(&Calc::verdict_only(&member.pins), member).ok()?.not_simple) {
        None => (Cow::Borrowed(member), None),
        reason => (
            Cow::Owned(Member {
                kind: Kind::Column(Column { is_simple: false, ..column.clone() }),
                ..member.clone()
            }),
            reason,
        ),
    }
}

fn shares_evenly(beam: &Beam) -> bool {
    beam.loads.iter().all(|load| load.share.is_none_or(|share| share == 0.5))
}

/// The member with the loads of whichever twin beam is the worse off.
#[inline(never)]
fn worse_twin(member: &Member, beam: &Beam) -> Member {
    let [first, second] = [Portion::First, Portion::Second]
        .map(|portion| Member { kind: Kind::Beam(Beam { portion, ..beam.clone() }), ..member.clone() });
    let severity = |member: &Member| {
        let calc = Calc::outcomes_only(&member.pins);
        run(&calc, member)
            .ok()
            .map(|_| Assessment::of(&calc.finish().blocks))
            .map(|own| (own.verdict, own.utilisation))
    };
    match shares_evenly(beam)
        || severity(&first).is_none_or(|own| severity(&second).is_some_and(|other| other <= own))
    {
        true => first,
        false => second,
    }
}

/// One beam under the first twin's loads less the second's. None if they share evenly.
fn difference_of_twins(member: &Member, beam: &Beam) -> Result<Option<Loaded>, TooLarge> {
    if !member.section.is_twin || shares_evenly(beam) {
        return Ok(None);
    }
    let mut beam = Beam { portion: Portion::First, self_weight: false, ..beam.clone() };
    beam.loads.iter_mut().for_each(|load| load.share = Some(2.0 * load.share.unwrap_or(0.5) - 1.0));
    let difference = Member { kind: Kind::Beam(beam), ..member.clone() };
    let unseen = Calc::outcomes_only(&difference.pins);
    with_code(&unseen, &difference, &|code, mass| load(&unseen, &difference, code, mass)).map(Some)
}

/// What twin beams put on their supports together. Adds its table to the open block.
#[inline(never)]
fn reactions_of_pair(calc: &Calc, member: &Member) -> Result<Option<Vec<Reaction>>, TooLarge> {
    let (Kind::Beam(beam), true) = (&member.kind, member.section.is_twin && calc.is_recording()) else {
        return Ok(None);
    };
    let pair = Member { kind: Kind::Beam(Beam { portion: Portion::Pair, ..beam.clone() }), ..member.clone() };
    let unseen = Calc::outcomes_only(&pair.pins);
    let Loaded { loading, combinations, .. } =
        with_code(&unseen, &pair, &|code, mass| load(&unseen, &pair, code, mass))?;
    let [vertical, sideways] = Axis::BOTH.map(|axis| Reaction::all(&loading, &combinations, axis));
    calc.subheading("Reactions of the two beams together");
    calc.table(|| reactions::table(&loading, &vertical, &sideways));
    Ok(Some(vertical))
}

fn with_code<'c, T>(
    calc: &'c Calc<'c>,
    member: &'c Member,
    work: &dyn Fn(&dyn Standard<'c>, Term<'c>) -> T,
) -> T {
    let rules = match member.code {
        Code::Bs1990 | Code::Bs2000 => {
            let (design, mass) = bs5950::design(calc, member);
            return work(&design, mass);
        }
        Code::En1993 => en1993::carbon::rules(member),
        Code::Stainless2006 | Code::Stainless2020 => stainless::rules(calc, member),
    };
    let (design, mass) = en1993::design(calc, member, rules);
    work(&design, mass)
}

fn load<'c>(
    calc: &'c Calc<'c>,
    member: &Member,
    code: &dyn Standard<'c>,
    mass: Term<'c>,
) -> Result<Loaded, TooLarge> {
    let lowering = &Lowering {
        calc,
        section: *code.section(),
        mass,
        category: member.imposed_category.unwrap_or_default(),
        whole: member.section,
        weight_has_height: !matches!(member.code, Code::Bs1990 | Code::Bs2000),
    };
    let lowered = match &member.kind {
        Kind::Beam(beam) => lower::beam(lowering, beam),
        Kind::Column(column) => {
            lower::state_column_assumptions(calc, column);
            lower::column(lowering, column)
        }
        Kind::BasePlate(_) | Kind::Bearing(_) => {
            unreachable!("these have no length, and no link leads from them")
        }
    };
    let mut rigidities = code.rigidities();
    if let Some(principal) =
        lowering.section.principal().filter(|_| Lengths::new(&lowered.structure, rigidities, false).is_held)
    {
        // An angle that cannot move sideways bends about the axis parallel to its flat leg.
        rigidities.major *= lowering.section.i_y.value() / principal.inertias[1].value();
    }
    Loaded::new(lowered, rigidities, |sources| code.combinations(sources))
}

fn run<'c>(calc: &'c Calc<'c>, member: &'c Member) -> Result<Ran, TooLarge> {
    match &member.kind {
        Kind::BasePlate(plate) => return run_base(calc, member, plate),
        Kind::Bearing(bearing) => return run_bearing(calc, member, bearing),
        _ => {}
    }
    with_code(calc, member, &|code, mass| {
        let (loaded, section) = (load(calc, member, code, mass)?, code.section());
        let analysed = &Analysed::new(&loaded);
        member::record_forces(calc, analysed, section.shape);
        let of_pair = reactions_of_pair(calc, member)?;
        calc.is_recording().then(|| member::state_assumptions(calc, analysed));
        member::check_scope(calc, analysed, section);
        member::check_connection(calc, member);
        member::check_linked_shear(calc, member);
        member::check_cases(calc, &member.kind.origins(), &loaded.loading.sources);
        let mut found = code.check_member(analysed);
        member::check_frequency(calc, analysed);
        let not_simple = found.not_simple;
        let checked = calc.is_recording().then(|| {
            let mut marks = std::mem::take(&mut found.marks);
            marks.shear_centre =
                section.channel.map(|channel| channel.centroid.value() - channel.shear_centre.value());
            let mut figure = figure(member, analysed, found);
            if let (Figure::Beam(beam), Some(reactions)) = (&mut figure, of_pair) {
                beam.reactions = reactions;
            }
            Checked { basis: code.title(), mass: member.section.whole_mass(mass.value()), marks, figure }
        });
        Ok(Ran { mass: member.section.whole_mass(mass.value()), checked, not_simple })
    })
}

#[inline(never)]
fn run_base<'c>(calc: &'c Calc<'c>, member: &'c Member, plate: &BasePlate) -> Result<Ran, TooLarge> {
    with_code(calc, member, &|code, mass| {
        let feet = lower::feet(
            calc,
            &plate.loads,
            Some(code.section()),
            member.imposed_category.unwrap_or_default(),
        );
        let footing = Footing::new(&feet, &|sources| code.combinations(sources))?;
        footing.record(calc, &plate.loads);
        member::check_cases(calc, &member.kind.origins(), &footing.sources);
        let figure = code.check_base(&Base::new(calc, member, plate, *code.section(), &footing));
        Ok(Ran::without_length(calc, code.title(), mass.value(), Figure::BasePlate(Box::new(figure))))
    })
}

#[inline(never)]
fn run_bearing<'c>(calc: &'c Calc<'c>, member: &Member, bearing: &Bearing) -> Result<Ran, TooLarge> {
    let is_eurocode = member.code.is_eurocode();
    let feet = lower::feet(calc, &bearing.loads, None, member.imposed_category.unwrap_or_default());
    let footing = Footing::new(&feet, &|sources| match is_eurocode {
        true => en1990::combinations(calc, member, sources),
        false => {
            let combinations = bs5950::combinations(calc, sources)?;
            calc.note("BS 5628-1 has the same factors, but takes dead load at 0.9 against uplift.");
            Some(Combinations { equilibrium_factors: [0.9, 1.4], ..combinations })
        }
    })?;
    footing.record(calc, &bearing.loads);
    member::check_cases(calc, &member.kind.origins(), &footing.sources);
    let figure = masonry::check(calc, bearing, &footing, is_eurocode);
    let basis = match member.annex {
        _ if !is_eurocode => "BS 5628-1",
        Annex::Uk => "EN 1996-1-1:2005, with the UK combinations of actions",
        Annex::Recommended => "EN 1996-1-1:2005, with the recommended combinations of actions",
    };
    Ok(Ran::without_length(calc, basis, 0.0, Figure::Bearing(Box::new(figure))))
}

impl Ran {
    fn without_length(calc: &Calc, basis: &'static str, mass: f64, figure: Figure) -> Self {
        let checked = calc.is_recording().then(|| Checked { basis, mass, marks: Default::default(), figure });
        Self { mass, checked, not_simple: None }
    }
}

#[inline(never)]
fn figure(member: &Member, analysed: &Analysed, found: Found) -> Figure {
    let Found { resistances, governing, struts, interaction, mode, .. } = found;
    match &member.kind {
        Kind::Beam(beam) => Figure::Beam(Box::new(BeamFigure {
            beam: beam.clone(),
            loading: analysed.loading.clone(),
            combinations: analysed.combinations.clone(),
            reactions: analysed.reactions().into(),
            resistances,
            mode,
            struts,
            interaction,
        })),
        Kind::Column(column) => {
            let shown = governing.map_or_else(
                || analysed.greatest(|case| case.greatest_axial().abs()),
                |case| &analysed.cases[case],
            );
            Figure::Column(Box::new(ColumnFigure {
                column: column.clone(),
                axial: shown.greatest_axial(),
                moments: Axis::BOTH.map(|axis| shown.case.moment(axis)),
                lengths: analysed.lengths.flexural,
                twist: resistances.twist,
                mode,
                struts,
                interaction,
            }))
        }
        Kind::BasePlate(_) | Kind::Bearing(_) => unreachable!("these make their own"),
    }
}

fn problem(member: &Member, key: &str, message: &str) -> Problem {
    Problem {
        path: format!("{}/{key}", member.path),
        member: Some(member.name.clone()),
        message: message.into(),
    }
}

fn too_large(member: &Member) -> InputError {
    let message = "This member has too many load cases for its size: at most a few seconds' work is done on one. \
                   Use fewer spans, restraints, categories or cases, or split it into shorter members.";
    InputError { problems: vec![problem(member, "loads", message)] }
}

fn finish(calc: Calc, member: &Member) -> Result<Record, InputError> {
    let record = calc.finish();
    let refusals = member.pins.iter().zip(&record.pin_uses).filter_map(|(pin, used)| match used {
        PinUse::Refused(message) => Some(problem(member, &format!("pins/{}", pin.key()), message)),
        _ => None,
    });
    let problems: Vec<Problem> = refusals.collect();
    if problems.is_empty() { Ok(record) } else { Err(InputError { problems }) }
}
