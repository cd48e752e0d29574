//! The standing hunt for a wrong pass: what is left unstated, and what makes a member worse.

use crate::random::{self, loaded_to, many, members, scale_loads, sizes};
use crate::support::*;
use fastrand::Rng;
use serde_json::{Value, json};

/// Gives `key` to each item of a list that lacks it and that `applies` picks.
fn stating(member: &Value, list: &str, key: &str, value: Value, applies: fn(&Value) -> bool) -> Value {
    let mut member = member.clone();
    let items = member.get_mut(list).and_then(Value::as_array_mut).into_iter().flatten();
    items.filter(|item| item[key].is_null() && applies(item)).for_each(|item| item[key] = value.clone());
    member
}

fn is_vertical_force(load: &Value) -> bool {
    ["line", "point", "area", "total"].iter().any(|kind| load["type"] == *kind) && load["axis"] != "minor"
}

fn is_major_lateral(load: &Value) -> bool {
    load["type"].as_str().unwrap().starts_with("lateral") && load["axis"] == "major"
}

fn is_channel(member: &Value) -> bool {
    ["PFC", "channel"].iter().any(|word| member["section"].to_string().contains(word))
}

/// With the facts that a user may well not think of left out.
fn unstated(mut member: Value) -> Value {
    let keys = member.as_object_mut().unwrap();
    keys.retain(|key, _| key != "deflection_limits" && key != "product_form");
    for restraint in keys.get_mut("restraints").and_then(Value::as_array_mut).into_iter().flatten() {
        restraint.as_object_mut().unwrap().retain(|_, value| value != "section");
    }
    member
}

/// Written from the description of `depends_on`, apart from the engine's own table.
fn adverse_readings(member: &Value) -> Vec<(&'static str, Value)> {
    let mut readings =
        vec![("total_deflection", with(member, json!({ "deflection_limits": { "total": 200 } })))];
    if member["kind"] == "beam" {
        let bare = stating(member, "supports", "bearing", "100 mm".into(), |each| each["type"] != "fixed");
        let is_bare = |load: &Value| {
            load["type"] == "point"
                && is_vertical_force(load)
                && !load["height"].to_string().contains("flange")
        };
        if !member["section"].to_string().to_lowercase().contains("chs") {
            readings.push(("bearing", stating(&bare, "loads", "bearing", "100 mm".into(), is_bare)));
        }
        readings.extend([
            ("restraint_position", stating(member, "restraints", "holds", "top_flange".into(), |_| true)),
            (
                "warping",
                stating(member, "supports", "warping", "fixed".into(), |each| each["type"] == "fixed"),
            ),
        ]);
        // Naming a flange also says how a load reaches the web, and where it lies across a channel.
        let raised = stating(member, "loads", "height", "top_flange".into(), is_vertical_force);
        let raised = stating(&raised, "loads", "stiffened", true.into(), |load| load["type"] == "point");
        readings.push(if is_channel(member) {
            let is_open = |load: &Value| is_vertical_force(load) && load["height"].is_null();
            ("load_offset", stating(member, "loads", "offset", "web".into(), is_open))
        } else {
            ("load_height", raised)
        });
    } else {
        for flange in ["flange_a", "flange_b"] {
            readings.extend([
                ("load_height", stating(member, "loads", "height", flange.into(), is_major_lateral)),
                ("restraint_position", stating(member, "restraints", "holds", flange.into(), |_| true)),
            ]);
        }
    }
    if member["section"]["shape"] == "chs" {
        let cold = with(&member["section"], json!({ "finish": "cold" }));
        readings.push(("finish", with(member, json!({ "section": cold }))));
    }
    if member["code"].as_str().unwrap().starts_with("EN1993-1-4") && member["section"]["shape"] == "welded_i"
    {
        readings.push(("product_form", with(member, json!({ "product_form": "plate" }))));
    }
    readings
}

#[test]
fn a_pass_survives_every_adverse_reading_that_it_does_not_list() {
    let (mut listed, mut survived) = (0, 0);
    for member in members(20, 250).filter(|member| member["kind"] != "base_plate") {
        let member = loaded_to(unstated(member), 0.9);
        let result = check(&member);
        let facts = result["depends_on"].as_array().unwrap();
        if result["verdict"] != "pass" {
            assert!(facts.is_empty(), "{member}");
            continue;
        }
        listed += facts.len();
        for (fact, read) in adverse_readings(&member) {
            if read != member && facts.iter().all(|each| each["fact"] != fact) {
                let read = check(&read);
                let mut unchecked = read["blocks"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .filter(|block| block["status"] == "out_of_scope");
                // These ask questions of their own, or have no rule for the shape, however light the load.
                let is_own_question =
                    |id: &str| ["web_", "uplift", "torsion"].iter().any(|start| id.starts_with(start));
                assert!(
                    read["verdict"] != "fail"
                        && unchecked.all(|block| is_own_question(block["id"].as_str().unwrap())),
                    "{fact}\n{member}"
                );
                survived += 1;
            }
        }
    }
    assert!(listed > 10 && survived > 50, "{listed} and {survived}");
}

#[test]
fn stating_a_default_changes_no_figure() {
    for member in members(21, 120).filter(|member| member["kind"] != "base_plate").map(unstated) {
        let mut stated = stating(&member, "restraints", "holds", "section".into(), |_| true);
        // BS 5950's lengths take a cantilever's root to stop warping, and `depends_on` asks whether it does.
        if !member["code"].as_str().unwrap().starts_with("BS") {
            stated = stating(&stated, "supports", "warping", "free".into(), |_| true);
        }
        stated = stating(&stated, "loads", "axis", "major".into(), is_vertical_force);
        // Whatever holds a flange is taken to bring the load with it.
        if !member["restraints"].to_string().contains("flange") {
            stated = stating(&stated, "loads", "height", "shear_centre".into(), is_major_lateral);
            stated = stating(&stated, "loads", "height", "shear_centre".into(), is_vertical_force);
        }
        stated["self_weight"] = (member["kind"] == "beam").into();
        let variable = if member["kind"] == "beam" { "L/360" } else { "L/300" };
        stated["deflection_limits"] = json!({ "variable": variable, "cantilever": 180, "total": "none" });
        assert_same_utilisations(&member, &stated, 1e-9);
    }
}

#[test]
fn heavier_loads_never_turn_a_fail_into_a_pass() {
    let mut failures = 0;
    for mut member in members(3, 200) {
        if member["kind"] != "base_plate" {
            member["self_weight"] = false.into();
        }
        let mut has_failed = false;
        for _ in 0..4 {
            let result = check(&member);
            assert!(!has_failed || result["verdict"] == "fail", "{member}");
            has_failed = result["verdict"] == "fail";
            scale_loads(&mut member, 1.3);
        }
        failures += usize::from(has_failed);
    }
    assert!(failures > 70);
}

/// With every load downward, so that none relieves another.
fn downward_beam(random: &mut Rng) -> Value {
    let code = random::pick(random, &random::CODES);
    let mut beam = with(&random::beam(random, code), json!({ "self_weight": false, "product_form": null }));
    let loads = beam["loads"].as_array_mut().unwrap();
    loads.retain(|load| load["type"] != "moment");
    loads.push(json!({ "type": "line", "permanent": "2 kN/m" }));
    for size in loads.iter_mut().flat_map(sizes) {
        *size = serde_json::from_str(&size.to_string().replace('-', "")).unwrap();
    }
    beam
}

/// Just failing.
fn failing_beams(seed: u64) -> impl Iterator<Item = Value> {
    many(seed, 120, downward_beam)
        .map(|beam| loaded_to(beam, 1.02))
        .filter(|beam| check(beam)["verdict"] == "fail")
}

/// The steps in the codes' own rules that docs/validation.md lists: the block that failed, and why it may not now.
fn assert_still_no_pass(failing: &Value, worse: &Value, is_listed_step: impl Fn(&str, &Value) -> bool) {
    let (before, after) = (check(failing), check(worse));
    assert!(
        after["verdict"] != "pass" || is_listed_step(before["governing"].as_str().unwrap(), &before),
        "{} at {} became {}\n{failing}\n{worse}",
        before["governing"],
        before["utilisation"],
        after["utilisation"]
    );
}

#[test]
fn a_longer_span_never_turns_a_fail_into_a_pass() {
    let mut compared = 0;
    for beam in failing_beams(22) {
        let longer = serde_json::from_str(&beam.to_string().replace(" m\"", "*1.1 m\"")).unwrap();
        // Forces that move apart no longer share a length of web.
        assert_still_no_pass(&beam, &longer, |block, _| block.starts_with("web_"));
        compared += 1;
    }
    assert!(compared > 50);
}

#[test]
fn raising_a_downward_load_never_turns_a_fail_into_a_pass() {
    let mut compared = 0;
    for beam in failing_beams(23).filter(|beam| !is_channel(beam)) {
        let mut raised = beam.clone();
        raised["loads"]
            .as_array_mut()
            .unwrap()
            .iter_mut()
            .for_each(|load| load["height"] = "top_flange".into());
        assert_still_no_pass(&beam, &raised, |_, _| false);
        compared += 1;
    }
    assert!(compared > 30);
}

#[test]
fn one_restraint_fewer_never_raises_the_critical_load() {
    let critical = |beam: &Value| {
        let result = check(beam);
        let stability = result["blocks"].as_array().unwrap().iter().find(|block| block["id"] == "stability");
        stability.and_then(|block| block["values"]["alpha_cr"]["value"].as_f64()).unwrap_or(f64::INFINITY)
    };
    let mut lowered = 0;
    for mut beam in many(25, 100, downward_beam).filter(|beam| beam["restraints"] != json!([])) {
        // Stated, so that no load moves when its flange is freed.
        beam["loads"]
            .as_array_mut()
            .unwrap()
            .iter_mut()
            .for_each(|load| load["height"] = "top_flange".into());
        let mut freer = beam.clone();
        freer["restraints"].as_array_mut().unwrap().pop();
        let (before, after) = (critical(&beam), critical(&freer));
        assert!(after <= 1.003 * before, "{before} became {after}\n{beam}");
        lowered += usize::from(after < 0.97 * before);
    }
    assert!(lowered > 15, "{lowered}");
}

#[test]
fn a_reading_that_is_too_large_to_check_is_listed() {
    let point = |index: u32| json!({ "type": "point", "at": format!("{} mm", 20 + 23 * index), "imposed": "1 N", "height": "shear_centre", "stiffened": true });
    let mut loads: Vec<Value> = (0..495).map(point).collect();
    loads.push(json!({ "type": "line", "permanent": "1 N/m", "snow": "1 N/m", "wind": "1 N/m", "height": "shear_centre" }));
    let supports: Vec<Value> =
        (0..7).map(|index| json!({ "at": format!("{} m", 2 * index), "stiffened": true })).collect();
    let channel = json!({
        "kind": "beam", "code": "EN1993-1-1:2005", "grade": "S275", "length": "12 m", "section": { "name": "PFC 200x90x30" },
        "supports": supports, "loads": loads, "deflection_limits": { "total": 200 }, "ltb_method": "formula",
    });
    let result = check(&channel);
    assert_eq!(result["verdict"], "pass");
    let offset =
        result["depends_on"].as_array().unwrap().iter().find(|each| each["fact"] == "load_offset").unwrap();
    assert_eq!((&offset["verdict"], &offset["governing"]), (&json!("incomplete"), &Value::Null));
}

#[test]
fn one_restraint_fewer_never_turns_a_fail_into_a_pass() {
    let mut compared = 0;
    for beam in failing_beams(24).filter(|beam| beam["restraints"] != json!([])) {
        let mut freer = beam.clone();
        let removed = freer["restraints"].as_array_mut().unwrap().pop().unwrap();
        // A load that names no height rides on a held top flange, and goes down with it.
        let lowers_loads = removed["holds"] == "top_flange";
        // A longer segment can have a kinder moment diagram, and so a kinder k_c, C_1, m or n.
        assert_still_no_pass(&beam, &freer, |block, before| {
            lowers_loads || block == "ltb" && before["utilisation"].as_f64().unwrap() < 1.1
        });
        compared += 1;
    }
    assert!(compared > 30);
}

#[test]
fn a_point_load_on_the_edge_of_a_flange_is_said_to_be_unchecked() {
    let says_so = |offset: &str| {
        let loads = json!([{ "type": "point", "at": "1 m", "permanent": "2 kN", "offset": offset }]);
        let beam = with(
            &plain_beam(),
            json!({ "section": { "shape": "catalogue", "name": "UB 305x165x40" }, "loads": loads }),
        );
        check(&beam)["assumptions"].to_string().contains("flange's own bending")
    };
    assert_eq!([says_so("60 mm"), says_so("0 mm")], [true, false]);
}

/// The two moments come and go together, and turn the support in opposite ways. With the roof's at ψ0 = 0 and the
/// overhang bare, EIθ = 12 × 5²/16 + 50 × (5² − 3 × 2.55²)/(6 × 5) = 27.90 kNm², so the tip rises 27.90 × 1.5/4420.5 m.
#[test]
fn a_load_of_another_category_does_not_hide_the_worst_pattern() {
    let loads = json!([
        { "type": "point", "at": "2.5 m", "imposed": "12 kN", "category": "A" },
        { "type": "moment", "at": "2.55 m", "imposed": "50 kNm", "category": "A" },
        { "type": "moment", "at": "4.9 m", "imposed": "7 kNm", "category": "H" },
        { "type": "point", "at": "6.5 m", "imposed": "2 kN", "category": "A" },
    ]);
    let beam = json!({
        "name": "B", "kind": "beam", "code": "EN1993-1-1:2005", "grade": "S355", "section": "UB 203x102x23",
        "length": "6.5 m", "self_weight": false, "supports": [{ "at": "0 m" }, { "at": "5 m" }],
        "restraints": [{ "from": "0 m", "to": "6.5 m", "holds": "section" }],
        "deflection_limits": { "variable": 250 }, "loads": loads,
    });
    let result = check(&beam);
    let block = result["blocks"]
        .as_array()
        .unwrap()
        .iter()
        .find(|block| block["id"] == "deflection_variable")
        .unwrap();
    let rise = block["values"]["delta"]["value"].as_f64().unwrap();
    assert!((rise - 9.47).abs() < 0.01 && block["status"] == "fail", "{block}");
}
