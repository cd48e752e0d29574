//! The facts that a job may leave unstated: when each is open, its adverse readings, and how it is answered.

use crate::calc::unit::M;
use crate::job::{
    Beam, BeamLoad, Column, Grade, Kind, Limit, LtbMethod, Member, Offset, Placement, ProductForm,
};
use crate::model::{Action, Axis, Ends, Height, Holds, Restraint};
use crate::section::{Finish, Section, catalogue};
use crate::sheet::{Answer, Edit};
use serde_json::{Value, json};

pub struct Fact {
    /// In JSON results. Released names never change.
    pub name: &'static str,
    /// Whether its reading can only worsen checks of its own, so that it can be run together with others.
    pub is_separable: bool,
    pub open: for<'m> fn(&'m Member) -> Option<Open<'m>>,
}

pub struct Open<'m> {
    pub question: &'static str,
    pub adverse: Vec<Reading<'m>>,
    /// The answers that keep the pass. Like every answer, they are written out only if the question is asked.
    pub likely: Box<dyn Fn() -> Vec<Answer> + 'm>,
}

pub struct Reading<'m> {
    pub unless: &'static str,
    /// Does to the member what its answer does to the job.
    pub rewrite: Box<dyn Fn(&mut Member) + 'm>,
    pub answer: Box<dyn Fn() -> Answer + 'm>,
}

pub const FACTS: &[Fact] = &[
    Fact {
        name: "load_height",
        is_separable: true,
        open: |member| beam_load_height(member).or_else(|| column_load_height(member)),
    },
    Fact { name: "load_offset", is_separable: false, open: load_offset },
    Fact {
        name: "restraint_position",
        is_separable: false,
        open: |member| listed_restraints(member).or_else(|| implied_restraints(member)),
    },
    Fact { name: "warping", is_separable: false, open: warping },
    Fact { name: "bearing", is_separable: true, open: bearing },
    Fact { name: "total_deflection", is_separable: true, open: total_deflection },
    Fact { name: "product_form", is_separable: false, open: product_form },
    Fact { name: "finish", is_separable: false, open: finish },
];

/// In millimetres.
const USUAL_BEARING: f64 = 100.0;
const USUAL_TOTAL_DIVISOR: f64 = 200.0;
/// More restraints than this act as a continuous one.
const MOST_IMPLIED: f64 = 20.0;

fn reading<'m>(
    unless: &'static str,
    rewrite: impl Fn(&mut Member) + 'm,
    answer: impl Fn() -> Answer + 'm,
) -> Reading<'m> {
    Reading { unless, rewrite: Box::new(rewrite), answer: Box::new(answer) }
}

fn open<'m>(
    question: &'static str,
    adverse: Vec<Reading<'m>>,
    likely: impl Fn() -> Vec<Answer> + 'm,
) -> Option<Open<'m>> {
    Some(Open { question, adverse, likely: Box::new(likely) })
}

fn set(label: &'static str, path: &str, value: Value) -> Answer {
    Answer { label, edits: vec![Edit { path: path.into(), value }] }
}

/// Some items of one of a member's lists.
#[derive(Clone)]
struct Items {
    list: &'static str,
    indices: Vec<usize>,
}

impl Items {
    fn of<T>(list: &'static str, items: &[T], is_open: impl Fn(&T) -> bool) -> Self {
        Self { list, indices: (0..items.len()).filter(|index| is_open(&items[*index])).collect() }
    }

    fn if_any(self) -> Option<Self> {
        (!self.indices.is_empty()).then_some(self)
    }

    fn change<T>(&self, items: &mut [T], change: impl Fn(&mut T)) {
        self.indices.iter().for_each(|index| change(&mut items[*index]));
    }

    fn answer(&self, label: &'static str, key: &str, value: impl Into<Value> + Copy) -> Answer {
        let edit = |index| Edit { path: format!("{}/{index}/{key}", self.list), value: value.into() };
        Answer { label, edits: self.indices.iter().map(edit).collect() }
    }

    /// The reading in which each of these has a word for one key.
    fn reading<'m>(
        &self,
        [unless, label, key, word]: [&'static str; 4],
        rewrite: impl Fn(&Self, &mut Kind) + 'm,
    ) -> Reading<'m> {
        let (rewritten, answered) = (self.clone(), self.clone());
        reading(
            unless,
            move |member| rewrite(&rewritten, &mut member.kind),
            move || answered.answer(label, key, word),
        )
    }
}

fn as_beam(member: &Member) -> Option<&Beam> {
    if let Kind::Beam(beam) = &member.kind { Some(beam) } else { None }
}

fn in_beam(change: impl Fn(&Items, &mut Beam)) -> impl Fn(&Items, &mut Kind) {
    move |items, kind| {
        if let Kind::Beam(beam) = kind {
            change(items, beam);
        }
    }
}

fn restraints_of(kind: &mut Kind) -> Option<&mut Vec<Restraint>> {
    match kind {
        Kind::Beam(Beam { restraints, .. }) | Kind::Column(Column { restraints, .. }) => Some(restraints),
        Kind::BasePlate(_) => None,
    }
}

fn beam_load_height(member: &Member) -> Option<Open<'_>> {
    let beam = as_beam(member)?;
    let is_unstated = |load: &BeamLoad| load.is_vertical_force() && load.height.is_none();
    // The height makes no difference where the section is held, and is settled where its top flange is.
    let settles =
        |each: &&Restraint| matches!(each.holds, Holds::Section | Holds::Laterally(Height::TopFlange));
    let is_settled =
        |load: &BeamLoad| beam.restraints.iter().filter(settles).any(|each| load.lies_within(each.stretch()));
    let loads = Items::of("loads", &beam.loads, |load| is_unstated(load) && !is_settled(load)).if_any()?;
    let on = |height, words| {
        loads.reading(
            words,
            in_beam(move |loads, beam| loads.change(&mut beam.loads, |load| load.height = Some(height))),
        )
    };
    let mut adverse = vec![on(
        Height::TopFlange,
        ["the loads sit on the top flange", "On the top flange", "height", "top_flange"],
    )];
    // Over a held bottom flange, uplift at the shear centre steadies the beam as a hanging load would.
    let lifts = |index: &usize| beam.loads[*index].sizes.given().any(|(_, sizes)| sizes[0] + sizes[1] < 0.0);
    if beam.restraints.iter().any(|each| each.holds == Holds::Laterally(Height::BottomFlange))
        && loads.indices.iter().any(lifts)
    {
        adverse.push(on(
            Height::BottomFlange,
            ["the loads act on the bottom flange", "On the bottom flange", "height", "bottom_flange"],
        ));
    }
    open("Where on the section do the loads act?", adverse, move || {
        // A load that a held top flange brings stays there.
        let holds = beam.structure().holds_at(Height::TopFlange);
        let mut answer = loads.answer("At the shear centre", "height", "shear_centre");
        for (edit, index) in answer.edits.iter_mut().zip(&loads.indices) {
            if beam.loads[*index].meets(&holds) {
                edit.value = "top_flange".into();
            }
        }
        answer.edits.iter().any(|edit| edit.value == "shear_centre").then_some(answer).into_iter().collect()
    })
}

fn column_load_height(member: &Member) -> Option<Open<'_>> {
    let Kind::Column(column) = &member.kind else { return None };
    let loads = Items::of("loads", &column.loads, |load| {
        load.kind.lateral_axis() == Some(Axis::Major) && load.height.is_none()
    })
    .if_any()?;
    let on = |height, words| {
        loads.reading(words, move |loads, kind| {
            if let Kind::Column(column) = kind {
                loads.change(&mut column.loads, |load| load.height = Some(height));
            }
        })
    };
    let adverse = vec![
        on(Height::TopFlange, ["the lateral loads act on flange A", "On flange A", "height", "flange_a"]),
        on(Height::BottomFlange, ["the lateral loads act on flange B", "On flange B", "height", "flange_b"]),
    ];
    open("Where on the section do the lateral loads act?", adverse, move || {
        vec![loads.answer("At the shear centre", "height", "shear_centre")]
    })
}

fn load_offset(member: &Member) -> Option<Open<'_>> {
    let (beam, shape) =
        (as_beam(member).filter(|_| member.section.shape.is_channel())?, member.section.shape);
    let loads =
        Items::of("loads", &beam.loads, |load| load.is_vertical_force() && load.offset_on(shape).is_none())
            .if_any()?;
    let at = |offset, words| {
        loads.reading(
            words,
            in_beam(move |loads, beam| loads.change(&mut beam.loads, |load| load.offset = Some(offset))),
        )
    };
    let adverse = vec![
        at(
            Offset::MidFlange,
            [
                "the loads act at the middle of the flange, and twist the channel",
                "Mid-flange",
                "offset",
                "mid_flange",
            ],
        ),
        at(
            Offset::OverWeb,
            ["the loads act over the web, and twist the channel", "Over the web", "offset", "web"],
        ),
    ];
    open("Where across the channel do the loads act?", adverse, move || {
        vec![loads.answer("Through the shear centre", "offset", "0 mm")]
    })
}

/// For each flange: its height, and the words and the key of a restraint to it.
fn flange_words(member: &Member) -> [(Height, [&'static str; 4]); 2] {
    let words = match member.kind {
        Kind::Beam(_) => [
            ["the restraints hold only the top flange", "Only the top flange", "holds", "top_flange"],
            [
                "the restraints hold only the bottom flange",
                "Only the bottom flange",
                "holds",
                "bottom_flange",
            ],
        ],
        _ => [
            ["the restraints hold only flange A", "Only flange A", "holds", "flange_a"],
            ["the restraints hold only flange B", "Only flange B", "holds", "flange_b"],
        ],
    };
    [(Height::TopFlange, words[0]), (Height::BottomFlange, words[1])]
}

const WHAT_IS_HELD: &str = "What do the restraints hold?";
const WHOLE_SECTION: &str = "The whole section, against twist";

/// Restraints that are listed, but do not say what they hold. On a beam, that would be its top flange.
fn listed_restraints(member: &Member) -> Option<Open<'_>> {
    let (indices, flanges) = match &member.kind {
        Kind::Beam(beam) => (&beam.unstated_holds, 1),
        Kind::Column(column) => (&column.unstated_holds, 2),
        Kind::BasePlate(_) => return None,
    };
    let restraints = Items { list: "restraints", indices: indices.clone() }.if_any()?;
    let to = |(height, words)| {
        restraints.reading(words, move |items, kind| {
            restraints_of(kind)
                .into_iter()
                .for_each(|all| items.change(all, |each| each.holds = Holds::Laterally(height)));
        })
    };
    let adverse = flange_words(member).into_iter().take(flanges).map(to).collect();
    open(WHAT_IS_HELD, adverse, move || vec![restraints.answer(WHOLE_SECTION, "holds", "section")])
}

/// A short typed length about the minor axis means restraints that are not listed, such as side rails.
fn implied_restraints(member: &Member) -> Option<Open<'_>> {
    let structure = match &member.kind {
        Kind::Beam(beam) if beam.loads.iter().any(|load| load.placement == Placement::Axial) => {
            beam.structure()
        }
        Kind::Column(column) if !column.minor_axis_restrained => column.structure(),
        _ => return None,
    };
    let (length, typed) = (structure.length, structure.typed_lengths);
    let spacing =
        typed.flexural[1].filter(|minor| *minor < length && !Ends::is_from_fixity(minor / length))?;
    if member.section.shape.is_hollow() || typed.torsional.is_some() || !structure.restraints.is_empty() {
        return None;
    }
    // Evenly spaced, no further apart than the typed length.
    let bays = (length / spacing - 1e-6).ceil().min(MOST_IMPLIED);
    let places = move || (1..bays as u8).map(move |bay| (length * f64::from(bay) / bays).round());
    let listed = move |label, holds: &str| {
        set(
            label,
            "restraints",
            places().map(|at| json!({ "at": format!("{} m", at / M.size), "holds": holds })).collect(),
        )
    };
    let to = |(height, [unless, label, _, word]): (Height, [&'static str; 4])| {
        let rewrite = move |member: &mut Member| {
            let restraints =
                places().map(|at| Restraint { from: at, to: at, holds: Holds::Laterally(height) });
            restraints_of(&mut member.kind).into_iter().for_each(|all| all.extend(restraints.clone()));
            if let Kind::Column(column @ Column { ltb_method_is_stated: false, .. }) = &mut member.kind {
                column.ltb_method = LtbMethod::Eigenvalue;
            }
        };
        reading(unless, rewrite, move || listed(label, word))
    };
    let adverse = flange_words(member).map(to).into();
    open("What do the restraints that shorten the buckling length hold?", adverse, move || {
        vec![listed(WHOLE_SECTION, "section")]
    })
}

/// Stopping warping steadies a beam against buckling, but draws a bimoment from any torque.
fn warping(member: &Member) -> Option<Open<'_>> {
    let (beam, shape) = (as_beam(member)?, member.section.shape);
    let is_off_centre = |load: &BeamLoad| {
        load.offset_on(shape).is_some() || load.axis == Axis::Minor && load.height.is_some()
    };
    if shape.is_hollow() || !beam.loads.iter().any(is_off_centre) {
        return None;
    }
    let indices =
        beam.unstated_warping.iter().copied().filter(|index| beam.supports[*index].takes_moment()).collect();
    let supports = Items { list: "supports", indices }.if_any()?;
    let stops =
        in_beam(|supports, beam| supports.change(&mut beam.supports, |support| support.warping_fixed = true));
    let adverse = vec![supports.reading(
        ["the fixed support stops the flanges warping", "It stops warping", "warping", "fixed"],
        stops,
    )];
    open("Does the support stop the flanges warping, as a welded or built-in end does?", adverse, move || {
        vec![supports.answer("It is free to warp", "warping", "free")]
    })
}

fn bearing(member: &Member) -> Option<Open<'_>> {
    let beam = as_beam(member).filter(|_| !member.section.shape.is_circular())?;
    let supports = Items::of("supports", &beam.supports, |each| {
        each.bearing.is_none() && !each.stiffened && !each.takes_moment()
    });
    // A load that names its flange has been checked on a knife edge already.
    let loads = Items::of("loads", &beam.loads, |load| {
        matches!(load.placement, Placement::Point { bearing: None, stiffened: false, .. })
            && load.axis == Axis::Major
            && !load.names_flange()
    });
    if supports.indices.is_empty() && loads.indices.is_empty() {
        return None;
    }
    let both = {
        let (supports, loads) = (supports.clone(), loads.clone());
        move |label, key: &str, value: &Value| {
            let edits = [&supports, &loads].into_iter().flat_map(|items| items.answer(label, key, ()).edits);
            Answer { label, edits: edits.map(|edit| Edit { value: value.clone(), ..edit }).collect() }
        }
    };
    let rewrite = move |member: &mut Member| {
        let Kind::Beam(beam) = &mut member.kind else { return };
        supports.change(&mut beam.supports, |support| support.bearing = Some(USUAL_BEARING));
        loads.change(&mut beam.loads, |load| {
            if let (false, Placement::Point { bearing, .. }) = (load.names_flange(), &mut load.placement) {
                *bearing = Some(USUAL_BEARING);
            }
        });
    };
    let answer = both.clone();
    let answer = move || answer("On 100 mm of bare flange", "bearing", &format!("{USUAL_BEARING} mm").into());
    open(
        "How do the reactions and point loads reach the web?",
        vec![reading("a reaction or point load bears on 100 mm of unstiffened flange", rewrite, answer)],
        move || vec![both("Through connections or stiffeners", "stiffened", &true.into())],
    )
}

fn total_deflection(member: &Member) -> Option<Open<'_>> {
    let (limits, [unless, label]) = match &member.kind {
        Kind::Beam(beam) => {
            (beam.deflection_limits, ["total deflection is limited to span/200", "Limit it to span/200"])
        }
        Kind::Column(column)
            if column
                .loads
                .iter()
                .any(|load| load.sizes.given().any(|(action, _)| action != Action::Design)) =>
        {
            (
                column.deflection_limits,
                ["total deflection is limited to height/200", "Limit it to height/200"],
            )
        }
        _ => return None,
    };
    let rewrite = |member: &mut Member| {
        if let Kind::Beam(Beam { deflection_limits, .. }) | Kind::Column(Column { deflection_limits, .. }) =
            &mut member.kind
        {
            deflection_limits.total = Some(Limit::Divisor(USUAL_TOTAL_DIVISOR));
        }
    };
    const PATH: &str = "deflection_limits/total";
    let adverse =
        vec![reading(unless, rewrite, move || set(label, PATH, (USUAL_TOTAL_DIVISOR as u16).into()))];
    open("Does the total deflection, with the permanent load, matter?", adverse, || {
        vec![set("No limit is needed", PATH, "none".into())]
    })
    .filter(|_| !limits.total_is_stated)
}

fn product_form(member: &Member) -> Option<Open<'_>> {
    let Grade::Stainless(grade) = member.grade.for_shape(member.section.shape) else { return None };
    if grade.form_is_stated
        || grade.form != ProductForm::HotStrip
        || matches!(member.kind, Kind::BasePlate(_))
    {
        return None;
    }
    let rewrite = |member: &mut Member| {
        if let Grade::Stainless(grade) = &mut member.grade {
            (grade.form, grade.form_is_stated) = (ProductForm::Plate, true);
        }
    };
    let adverse = vec![reading("the section is made from plate", rewrite, || {
        set("Plate", "product_form", "plate".into())
    })];
    open("What is the section made from?", adverse, || {
        vec![
            set("Hot-rolled strip", "product_form", "hot_strip".into()),
            set("Cold-rolled strip", "product_form", "cold_strip".into()),
        ]
    })
}

fn finish(member: &Member) -> Option<Open<'_>> {
    let Section { shape, listed } = member.section;
    if member.finish_is_stated
        || shape.finish() != Some(Finish::Hot)
        || matches!(member.kind, Kind::BasePlate(_))
    {
        return None;
    }
    let shape = shape.with_finish(Finish::Cold);
    let cold = match listed {
        // A size that is made only hot cannot be the other.
        Some(_) => catalogue::all().iter().find(|listed| listed.shape == shape)?.into(),
        None => Some(Section { shape, listed }).filter(|_| shape.flaw().is_none())?,
    };
    const PATH: &str = "section/finish";
    let adverse = vec![reading(
        "the section is cold-formed",
        move |member| member.section = cold,
        || set("Cold-formed", PATH, "cold".into()),
    )];
    open("Is the hollow section hot-finished or cold-formed?", adverse, || {
        vec![set("Hot-finished", PATH, "hot".into())]
    })
}
