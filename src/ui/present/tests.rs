use super::errand::{Reply, Runner, Task, errand};
use super::findings::Found;
use super::markup::{Element, Markup};
use super::presenter::{Answer, Presenter};
use super::questions::{Asked, Choice, Question, candidate_provisos, provisos, questions};
use super::standing::{Rank, Standing, Surveyor, evaluate, tally};
use super::verdict::{FIRST_FAULT, being_checked, withdrawn};
use super::wants::{Explained, RowsInSight, Wants};
use crate::diagram::Size;
use crate::sheet::{self, Dependence, Edit};
use crate::ui::state::document::Document;
use serde_json::{Value, json};

fn beam(name: &str, length: &str) -> Value {
    json!({ "name": name, "kind": "beam", "code": "EN1993-1-1:2005", "grade": "S275", "self_weight": false,
        "section": { "shape": "catalogue", "name": "UB 203x133x30" }, "length": length,
        "loads": [{ "type": "line", "permanent": "3 kN/m", "imposed": "5 kN/m" }] })
}

fn job(members: &[Value]) -> Value {
    json!({ "format": 1, "members": members })
}

fn everything() -> Wants {
    let (stage, panel_width) = (Some(Size { width: 900.0, height: 280.0 }), Some(900.0));
    Wants {
        stage,
        panel_width,
        diagrams: true,
        capacity: true,
        summary: true,
        working: true,
        ..Wants::default()
    }
}

fn text(element: &Element) -> String {
    let of = |child: &Markup| match child {
        Markup::Element(inner) => text(inner),
        Markup::Text(text) => format!("{text}|"),
        Markup::Maths(maths) => maths.clone(),
    };
    element.children.iter().map(of).collect()
}

fn answer(presenter: &mut Presenter, document: &Document, wants: &Wants) -> Answer {
    presenter.check(document.job(), document.version());
    presenter.answer(document.job(), wants)
}

fn set(document: &mut Document, key: &str, text: &str) {
    document.edit(&format!("/members/0/{key}"), &mut |value| *value = text.into());
}

#[test]
fn a_worker_gives_what_the_page_itself_would_for_every_example() {
    let examples: Vec<Value> = serde_json::from_str(include_str!("../../examples/examples.json")).unwrap();
    let members: Vec<Value> = examples.iter().map(|example| example["member"].clone()).collect();
    let (mut document, mut runner, wants) =
        (Document::new(job(&members)), Runner::default(), Wants { capacity: false, ..everything() });
    for index in 0..members.len() {
        document.select(index);
        let sent = errand(document.job(), document.version(), Task::Present(wants.clone()));
        let reply = Reply::read(&runner.run(&sent, || 0.0).unwrap());
        let Some(Reply::Presented { answer: from_worker, .. }) = reply else { panic!("no answer") };
        assert!(
            from_worker.shown.is_some()
                && *from_worker == answer(&mut Presenter::default(), &document, &wants)
        );
    }
}

#[test]
fn only_what_is_wanted_is_built_and_a_change_of_view_needs_no_check() {
    let (document, mut presenter) = (Document::new(job(&[beam("B1", "4 m")])), Presenter::default());
    let bare = answer(&mut presenter, &document, &Wants::default()).shown.unwrap();
    assert!(bare.summary.or(bare.diagrams).or(bare.capacity).is_none() && bare.working.is_none());
    assert!(!presenter.check(document.job(), document.version()));
    let whole = presenter.answer(document.job(), &everything()).shown.unwrap().working.unwrap().blocks;
    let shear = whole.iter().find(|block| block.title.id == "shear").unwrap();
    let part = |block: &str, of| RowsInSight { block: block.into(), rows: Some(1..3), of };
    let in_sight = vec![part("shear", shear.rows.len()), part("bending", 99)];
    let explained = Some(Explained { row: "bending.M_Ed".into(), symbol: None });
    let wants = Wants { in_sight, explained, cursor: Some(0.5), ..everything() };
    let shown = presenter.answer(document.job(), &wants).shown.unwrap();
    // (1.35 × 3 + 1.5 × 5) × 4²/8
    assert!(text(&shown.summary.unwrap()).contains("23.1 kNm") && shown.stage.spoken.contains("to 23.1 kNm"));
    let blocks = shown.working.unwrap().blocks;
    let parts: Vec<_> = blocks.iter().filter_map(|block| Some((block.part_from?, &block.rows[..]))).collect();
    assert_eq!(parts, [(1, &shear.rows[1..3])]);
    let glossaries = blocks.iter().flat_map(|block| &block.rows).filter_map(|row| row.glossary.as_ref());
    assert!(glossaries.map(text).collect::<String>().contains("23.1 kNm|From this step"));
}

#[test]
fn a_block_out_of_sight_keeps_its_place_and_its_outcome_but_is_not_worked() {
    let (document, mut presenter) = (Document::new(job(&[beam("B1", "4 m")])), Presenter::default());
    let unseen = |block: &str| RowsInSight { block: block.into(), rows: None, of: 0 };
    let ids = ["section", "statics", "bending"];
    let wants = Wants { in_sight: ids.into_iter().chain([""]).map(unseen).collect(), ..everything() };
    let [part, whole] = [wants, everything()]
        .map(|wants| answer(&mut presenter, &document, &wants).shown.unwrap().working.unwrap());
    assert!(part.preamble.is_none() && whole.preamble.is_some());
    assert_eq!(part.blocks.len(), whole.blocks.len());
    for (part, whole) in part.blocks.iter().zip(&whole.blocks) {
        if ids.contains(&&*part.title.id) {
            assert_eq!((&part.title, &part.conclusion), (&whole.title, &whole.conclusion));
            assert!(part.rows.is_empty() && part.footnote.is_none() && !whole.rows.is_empty());
        } else {
            assert_eq!(part, whole);
        }
    }
}

#[test]
fn a_wrong_input_withdraws_every_outcome_and_another_member_shows_none_of_the_figures() {
    let mut members = [beam("B1", "4 m"), beam("B2", "")];
    members[0]["my_working"] = json!({ "bending.M_Ed": "23.1 kNm" });
    let (mut document, mut presenter) = (Document::new(job(&members)), Presenter::default());
    let working = answer(&mut presenter, &document, &everything()).shown.unwrap().working.unwrap();
    assert_eq!(working.findings[0].found, Found::Agrees("Agrees".into()));
    set(&mut document, "length", "4*");
    let Answer { faults, shown, .. } = answer(&mut presenter, &document, &everything());
    let (shown, line) = (shown.unwrap(), withdrawn(faults[0].in_words.clone(), FIRST_FAULT));
    assert!(shown.verdict.is_none() && !text(&shown.summary.unwrap()).contains("Pass"));
    assert!(shown.working.unwrap().findings.is_empty());
    assert!(text(&line).starts_with("No verdict|Length: ") && text(&being_checked()) == "Working…|");
    document.select(1);
    assert!(answer(&mut presenter, &document, &everything()).shown.is_none());
}

#[test]
fn a_new_member_is_drawn_before_its_loads_are_given_but_has_no_results() {
    let mut member = beam("B1", "4 m");
    member["loads"] = json!([{ "type": "area", "wall": true, "width": "", "permanent": "2 kN/m2" }]);
    let Answer { faults, shown, .. } =
        answer(&mut Presenter::default(), &Document::new(job(&[member])), &everything());
    let shown = shown.unwrap();
    assert!(
        faults[0].in_words.starts_with("Load 1, height: ") && text(&shown.stage.pictures).contains("4 m|")
    );
    assert!(shown.verdict.or(shown.summary).or(shown.diagrams).is_none() && shown.working.is_none());
}

#[test]
fn the_worst_member_elsewhere_is_named_and_follows_the_member_that_loads_it() {
    let post = json!({ "name": "Post", "kind": "column", "code": "EN1993-1-1:2005", "grade": "S275", "length": "6 m",
        "section": { "shape": "catalogue", "name": "SHS 60x60x4" },
        "loads": [{ "type": "axial", "from": { "member": "B1", "support": "A" } }] });
    let (mut document, mut surveyor) = (Document::new(job(&[beam("B1", "1 m"), post])), Surveyor::default());
    let survey = surveyor.survey(document.job(), false);
    assert!(survey.elsewhere(0).is_none() && survey.is_source(0) && !survey.is_source(1));
    // The post's Euler load is about 26 kN, and the reaction is now 40 kN.
    set(&mut document, "loads/0/imposed", "50 kN/m");
    let elsewhere = surveyor.survey(document.job(), false).elsewhere(0).unwrap();
    assert_eq!(
        (elsewhere.rank, elsewhere.words.as_str(), elsewhere.only),
        (Rank::Fail, "Post fails", Some(1))
    );
    let survey = surveyor
        .survey(&job(&[beam("A", "15 m"), beam("B", ""), beam("C", "15 m"), beam("D", "1 m")]), false);
    assert_eq!(survey.elsewhere(3).map(|each| (each.words, each.only)), Some(("2 others fail".into(), None)));
    assert_eq!(tally(&survey.standings), "4 members: 1 passing, 2 failing, 1 with no verdict.");
}

#[test]
fn what_a_pass_rests_on_reads_the_same_everywhere_and_an_answer_is_written_into_the_member() {
    let mut member = beam("B1", "4 m");
    let mut sheet = evaluate(&job(&[member.clone()]), 0).unwrap();
    let assessment =
        sheet::Assessment { verdict: sheet::Verdict::Fail, utilisation: 1.14, ..sheet.assessment };
    let edits = vec![Edit { path: "loads/0/height".into(), value: "top_flange".into() }];
    let answers = vec![sheet::Answer { label: "Top flange", edits }];
    sheet.depends_on = vec![Dependence {
        fact: "load_height",
        unless: "it is high",
        question: "Where?",
        assessment,
        answers,
    }];
    let candidate =
        json!({ "depends_on": [{ "verdict": "fail", "utilisation": 1.14, "unless": "it is high" }] });
    assert_eq!([provisos(&sheet), candidate_provisos(&candidate)], [["unless it is high: then 114%"]; 2]);
    questions(&sheet)[0].asked.choices[0].apply(&mut member);
    assert_eq!(member["loads"][0]["height"], "top_flange");
    assert_eq!(
        text(&Standing::of(&Ok(sheet)).cells("td")[1]).split('|').nth(1),
        Some("Passes unless it is high: then 114%")
    );
}

#[test]
fn a_question_gives_its_proviso_and_then_each_answer() {
    let choices = ["High", "Low"].map(|label| Choice::new(label.into(), Vec::new())).into();
    let question = Question {
        statement: "Passes unless high.".into(),
        asked: Asked { question: "Where?".into(), choices },
    };
    assert_eq!(text(&question.markup()).replace('|', ""), "Passes unless high. Where?HighLow");
}
