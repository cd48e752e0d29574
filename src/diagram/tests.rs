use super::effects::Effect;
use super::*;
use crate::sheet::{BeamFigure, Figure, Sheet};
use crate::{Job, section::catalogue};

fn labels(drawing: &Drawing) -> String {
    let text = |(_, mark): &(Ink, drawing::Mark)| match mark {
        drawing::Mark::Text { text, .. } => Some(format!("{text}|")),
        _ => None,
    };
    drawing.marks.iter().filter_map(text).collect()
}

fn beam_with(loads: serde_json::Value) -> Sheet {
    let member = serde_json::json!({ "kind": "beam", "code": "EN1993-1-1:2005", "grade": "S275", "length": "4 m",
        "section": { "shape": "catalogue", "name": "UB 203x133x30" }, "loads": loads });
    let job = Job::from_json(serde_json::json!({ "format": 1, "members": [member] }).to_string()).unwrap();
    crate::check(&job).unwrap().sheets.remove(0)
}

fn figures() -> Vec<BeamFigure> {
    let job = Job::from_json(include_str!("../../tests/fixtures/format-1.json")).unwrap();
    let beam = |sheet: crate::sheet::Sheet| match sheet.figure {
        Figure::Beam(beam) => *beam,
        _ => panic!("the first two members are beams"),
    };
    crate::check(&job).unwrap().sheets.into_iter().take(2).map(beam).collect()
}

fn points(drawing: &Drawing) -> Vec<Point> {
    let of = |(_, mark): &(Ink, drawing::Mark)| match mark {
        drawing::Mark::Line { points, .. } | drawing::Mark::Area { points, .. } => points.clone(),
        drawing::Mark::Dot { centre: at, .. } | drawing::Mark::Text { at, .. } => vec![*at],
    };
    drawing.marks.iter().flat_map(of).collect()
}

#[track_caller]
fn assert_fits(drawing: &Drawing) {
    let inside = |(x, y): &Point| (0.0..=drawing.width).contains(x) && (0.0..=drawing.height).contains(y);
    let outside = points(drawing).into_iter().find(|point| !inside(point));
    assert!(!drawing.marks.is_empty() && outside.is_none(), "{outside:?}: {}", drawing.description);
}

#[test]
fn the_loft_beams_published_peaks_are_labelled() {
    let loft = &figures()[0];
    let expected = [
        (Effect::Shear, &["27.4 kN", "−27.4 kN"][..]),
        (Effect::Moment, &["34.2 kNm", "section 86.", "buckling 50.3 kNm"]),
        (Effect::Deflection, &["10.3 mm", "4.76 mm variable"]),
    ];
    for (effect, wanted) in expected {
        let markup = labels(&effect.draw(loft, Size { width: 600.0, height: 190.0 }));
        wanted.iter().for_each(|label| assert!(markup.contains(label), "no {label} in {markup}"));
    }
    // At the quarter point the moment is three quarters of the peak: 1.0 G gives 9.75, and 6.10 gives 25.7.
    assert_eq!(Effect::Moment.reading(loft, 1250.0), "9.75 to 25.7 kNm");
}

#[test]
fn everything_stays_inside_its_drawing() {
    for width in [300.0, 1000.0] {
        let examples: Vec<serde_json::Value> =
            serde_json::from_str(include_str!("../examples/examples.json")).unwrap();
        let members: Vec<_> = examples.iter().map(|example| &example["member"]).collect();
        let jobs = [
            serde_json::json!({ "format": 1, "members": members }).to_string(),
            include_str!("../../tests/fixtures/format-1.json").into(),
        ];
        for sheet in jobs.iter().flat_map(|job| crate::check(&Job::from_json(job).unwrap()).unwrap().sheets) {
            for view in View::of(&sheet) {
                assert_fits(&view.draw(&sheet, view.usual_size(width)).unwrap());
            }
            // With a keyboard up, on a phone.
            assert_fits(&View::of_member(&sheet).draw(&sheet, Size { width, height: 140.0 }).unwrap());
        }
        catalogue::all().iter().for_each(|listed| assert_fits(&section::draw(listed.shape, width)));
    }
}

#[test]
fn no_label_of_a_crowded_beam_lies_under_a_ring_or_an_arrow_and_a_tap_finds_each_load() {
    let point = |at: f64| serde_json::json!({ "type": "point", "at": format!("{at} m"), "imposed": "5 kN" });
    let part = serde_json::json!({ "type": "line", "from": "1 m", "to": "1.9 m", "imposed": "5 kN/m" });
    let sheet = beam_with(serde_json::json!([point(1.0), point(1.2), point(1.5), point(3.0), part]));
    let Figure::Beam(figure) = &sheet.figure else { panic!("it is a beam") };
    for (width, height) in [(340.0, 70.0), (900.0, 160.0)] {
        let (drawing, handles) = beam::draw(figure, Size { width, height });
        let along = Along { length: 4000.0, width };
        for handle in handles {
            let place = (along.x(handle.position), handle.y);
            assert!(!drawing.is_labelled(&Rect::around(place, 5.0, 5.0)), "{}", handle.label);
            let tapped = Target::nearest(&drawing.targets, place).unwrap();
            assert_eq!(tapped.input, format!("/{}/{}", handle.list, handle.index));
        }
        let arrows = drawing.marks.iter().filter_map(|(_, mark)| match mark {
            drawing::Mark::Area { points, opacity: 1.0 } => Some(points[0]),
            _ => None,
        });
        arrows.for_each(|(x, y)| assert!(!drawing.is_labelled(&Rect::around((x, y - 4.0), 2.0, 4.0))));
        assert!(labels(&drawing).contains("4: Q 5 kN|") && drawing.height <= height, "{}", labels(&drawing));
    }
}

#[test]
fn two_close_resistances_are_both_named_and_neither_line_strikes_a_name() {
    let line = serde_json::json!([{ "type": "line", "imposed": "25 kN/m", "height": "shear_centre" }]);
    let Figure::Beam(mut figure) = beam_with(line).figure else { panic!("it is a beam") };
    let section = figure.resistances.bending.as_ref().unwrap().unreduced;
    for share in [1.0, 0.97, 0.9] {
        figure.resistances.buckling.as_mut().unwrap().moment = share * section;
        let drawing = Effect::Moment.draw(&figure, Size { width: 900.0, height: 190.0 });
        assert!(["section 8", "buckling "].iter().all(|name| labels(&drawing).contains(name)));
        let lines = drawing.marks.iter().filter_map(|(ink, mark)| match mark {
            drawing::Mark::Line { points, .. } if *ink == Ink::Resistance => Some(points[0].1),
            _ => None,
        });
        let names = &drawing.labels[drawing.labels.len() - 2..];
        lines.for_each(|y| assert!(names.iter().all(|name| y < name.top || y > name.bottom), "{share}"));
    }
}

#[test]
fn no_dot_of_the_sizing_plot_lies_on_its_label() {
    let tried = |step: u8| {
        let utilisation = 3.0 / f64::from(step).sqrt() * (1.0 + 0.3 * f64::from(step % 3));
        sizing::Tried {
            name: "UB 203x133x30",
            mass: 10.0 + 2.0 * f64::from(step),
            utilisation,
            passes: utilisation < 1.0,
        }
    };
    let drawing = sizing::draw(&(1..100).map(tried).collect::<Vec<_>>(), 360.0);
    assert!(labels(&drawing).contains("UB 203×133×30"));
    assert!(drawing.reserved.iter().all(|dot| !drawing.is_labelled(dot)));
}

#[test]
fn factored_loads_are_not_called_unfactored() {
    let note = |action: &str| {
        let sheet = beam_with(serde_json::json!([{ "type": "line", action: "5 kN/m" }]));
        View::Beam.caption(&sheet).note
    };
    assert!(note("imposed").starts_with("unfactored") && !note("design").contains("unfactored"));
}
