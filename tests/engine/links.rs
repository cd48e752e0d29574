//! Loads that come from other members.

use crate::support::*;
use serde_json::{Value, json};
use stanchion::Job;

fn column(name: &str, from: Value) -> Value {
    let loads = json!([{ "type": "reaction", "face": "flange_a", "from": from }]);
    with(&plain_beam(), json!({ "name": name, "kind": "column", "length": "3 m", "loads": loads }))
}

fn base_under(column: &str) -> Value {
    json!({
        "name": "Base", "kind": "base_plate", "code": "EN1993-1-1:2005", "grade": "S275", "section": { "name": "UB 305x165x40" },
        "plate": { "length": "400 mm", "width": "300 mm", "thickness": "20 mm" }, "concrete": { "f_ck": "25 MPa" },
        "loads": [{ "type": "axial", "from": { "member": column } }]
    })
}

fn results(members: &[Value]) -> Result<Vec<Value>, String> {
    let report = Job::from_json(json!({ "format": 1, "members": members }).to_string())
        .and_then(|job| stanchion::check(&job));
    let results: Value = serde_json::from_str(&report.map_err(|error| error.to_string())?.to_json()).unwrap();
    Ok(results["members"].as_array().unwrap().clone())
}

#[track_caller]
fn assert_value(result: &Value, path: &str, expected: f64) {
    assert!((value(result, path).unwrap() - expected).abs() < 1e-9, "{path} is {:?}", value(result, path));
}

#[test]
fn a_reaction_reaches_the_base_action_by_action() {
    let beam = with(
        &plain_beam(),
        json!({ "self_weight": false, "loads": [{ "type": "line", "permanent": "5 kN/m", "imposed": "8 kN/m" }] }),
    );
    let results =
        results(&[base_under("C1"), column("C1", json!({ "member": "B1", "support": "b" })), beam]).unwrap();
    for result in &results[..2] {
        assert_value(result, "loads.G_1", 15.0);
        assert_value(result, "loads.Q_1", 24.0);
        assert_value(result, "analysis.N", 1.35 * 15.0 + 1.5 * 24.0);
        assert_eq!(result["verdict"], "pass");
    }
}

#[test]
fn uplift_under_one_pattern_is_not_lost() {
    // With the overhang alone loaded, A is pulled up by 10 × 2 × 1/4; with the span alone, it carries 10 × 4/2.
    let supports = json!([{ "at": "0 m" }, { "at": "4 m" }]);
    let beam = with(
        &plain_beam(),
        json!({ "self_weight": false, "supports": supports, "loads": [{ "type": "line", "imposed": "10 kN/m" }] }),
    );
    let results =
        results(&[beam, column("C1", json!({ "member": "B1", "support": "A" })), base_under("C1")]).unwrap();
    assert_value(&results[1], "analysis.N", 1.5 * 20.0);
    assert_value(&results[1], "tension.N_Ed", 1.5 * 5.0);
    assert_eq!(results[2]["verdict"], "incomplete");
}

#[test]
fn a_broken_or_circular_link_is_a_clear_error() {
    let from = |member: &str| json!({ "member": member });
    let cantilever = with(&plain_beam(), json!({ "supports": [{ "at": "0 m", "type": "fixed" }] }));
    let cases = [
        (vec![column("C1", from("B9"))], "no member is named \"B9\""),
        (vec![column("C1", from("C1"))], "circular"),
        (vec![column("C1", from("C2")), column("C2", from("C1"))], "circular"),
        (vec![column("C1", from("Base")), base_under("C1")], "is a base plate"),
        (
            vec![column("C1", json!({ "member": "B1", "support": "C" })), plain_beam()],
            "one of the 2 supports",
        ),
        (
            vec![column("C1", json!({ "member": "B1", "support": "A" })), plain_beam(), plain_beam()],
            "More than one member",
        ),
        (
            vec![column("C1", json!({ "member": "B1", "support": "A" })), cantilever],
            "cannot carry its moment",
        ),
    ];
    for (members, cause) in cases {
        let message = results(&members).unwrap_err();
        assert!(message.starts_with("member \"C1\": loads[0].from.") && message.contains(cause), "{message}");
    }
}

fn reason<'r>(result: &'r Value, id: &str) -> &'r str {
    block(result, id)["reason"].as_str().unwrap_or_default()
}

#[test]
fn a_base_drawn_for_another_section_is_not_passed() {
    let column = column("C1", json!({ "member": "B1", "support": "A" }));
    let base = with(&base_under("C1"), json!({ "section": { "name": "UC 203x203x46" } }));
    let results = results(&[plain_beam(), column, base]).unwrap();
    assert_eq!(results[2]["verdict"], "incomplete");
    assert!(reason(&results[2], "base_bearing").contains("not that of the column"));
}

#[test]
fn a_storage_load_keeps_its_combination_factor_down_the_links() {
    // Snow leads, and storage accompanies it in full: 1.5 × (30 + 1.0 × 15), where offices would give 0.7.
    let loads = json!([{ "type": "line", "imposed": "5 kN/m", "snow": "10 kN/m" }]);
    let beam = with(&plain_beam(), json!({ "self_weight": false, "imposed_category": "E", "loads": loads }));
    let results =
        results(&[beam, column("C1", json!({ "member": "B1", "support": "A" })), base_under("C1")]).unwrap();
    assert_value(&results[1], "analysis.N", 67.5);
    assert_value(&results[2], "analysis.N", 67.5);
}

#[test]
fn a_beams_torque_is_not_dropped_at_its_column() {
    let loads = json!([{ "type": "line", "permanent": "2 kN/m", "offset": "40 mm" }]);
    let beam = with(&plain_beam(), json!({ "loads": loads }));
    let results = results(&[beam, column("C1", json!({ "member": "B1", "support": "A" }))]).unwrap();
    assert_eq!(results[1]["verdict"], "incomplete");
    assert!(reason(&results[1], "linked_moment").contains("torque"));
}

#[test]
fn a_base_that_shortens_its_columns_buckling_length_is_not_pinned() {
    let column = column("C1", json!({ "member": "B1", "support": "A" }));
    let column = with(&column, json!({ "buckling_lengths": { "minor": "0.7 * 3 m" } }));
    assert_eq!(results(&[plain_beam(), column, base_under("C1")]).unwrap()[2]["verdict"], "incomplete");
}
