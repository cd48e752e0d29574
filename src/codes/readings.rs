//! Runs the adverse readings of what a member leaves unstated.

use crate::job::{Height, Kind, Member, Placement};
use crate::sheet::{Answer, Assessment, Dependence, Edit, Verdict};

pub fn depends_on(member: &Member, assessment: Assessment) -> Vec<Dependence> {
    let (Kind::Beam(beam), Verdict::Pass) = (&member.kind, assessment.verdict) else { return Vec::new() };
    let is_open = |index: &usize| {
        let load = &beam.loads[*index];
        load.height.is_none() && !matches!(load.placement, Placement::Moment { .. })
    };
    let open: Vec<usize> = (0..beam.loads.len()).filter(is_open).collect();
    let mut raised = beam.clone();
    open.iter().for_each(|index| raised.loads[*index].height = Some(Height::TopFlange));
    let raised = Member { kind: Kind::Beam(raised), ..member.clone() };
    let answer = |label, height: &str| Answer {
        label,
        edits: open
            .iter()
            .map(|i| Edit { path: format!("loads/{i}/height"), value: height.into() })
            .collect(),
    };
    let assessment =
        super::outcomes(&raised, &member.section, &member.pins).map(|(_, r)| Assessment::of(&r.blocks));
    let failed = assessment.ok().filter(|assessment| assessment.verdict != Verdict::Pass);
    let dependence = |assessment| Dependence {
        fact: "load_height",
        unless: "the loads sit on the top flange",
        question: "Do the loads rest on the top flange, free to move sideways with it?",
        assessment,
        answers: vec![
            answer("On the top flange", "top_flange"),
            answer("At the shear centre", "shear_centre"),
        ],
    };
    failed.map(dependence).into_iter().collect()
}
