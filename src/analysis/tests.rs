use super::layout::sorted_places;
use super::statics::Response;
use super::*;
use crate::model::{
    Action, Applied, Axis, Category, Load, PlanRotation, Source, Stretch, Structure, Support, mechanism,
};
use fastrand::Rng;

pub fn supports(places: &[(f64, bool)]) -> Vec<Support> {
    places.iter().map(|&(at, fixed)| Support { at, fixed, ..Support::default() }).collect()
}

pub fn uniform(length: f64, intensity: f64) -> Load {
    Load::Line { from: 0.0, to: length, intensity: [intensity; 2], level: 0.0 }
}

pub fn applied(action: Action, axis: Axis, loads: &[Load]) -> Vec<Applied> {
    let one = |load: &Load| {
        let mut applied = Applied::nothing(1, Source::plain(action));
        applied.bending[axis as usize].push(*load);
        applied
    };
    loads.iter().map(one).collect()
}

pub fn structure(length: f64, supports: &[Support]) -> Structure {
    Structure { length, supports: supports.into(), forks: supports.into(), ..Structure::default() }
}

/// About the EI of a UB 305x165x40.
const RIGIDITY: f64 = 1.8e13;

/// Runs `work` on the one case in which every load acts.
pub fn with_forces<T>(structure: &Structure, loads: Vec<Applied>, work: impl FnOnce(&Forces) -> T) -> T {
    let loading = Loading::new(structure, RIGIDITY, loads, true).unwrap();
    let all = [Combination::of("", &loading.sources, |_, _| 1.0)];
    let forces = Forces::new(loading.cases(&all).next().unwrap());
    work(&forces)
}

/// With springs, and as many of some hinges as leave no mechanism.
fn random_structure(random: &mut Rng, length: f64) -> Structure {
    let mut beam = structure(length, &random_supports(random, length));
    for support in beam.supports.iter_mut().filter(|support| !support.fixed) {
        support.stiffness = (random.u8(..4) == 0).then(|| 10_f64.powf(2.0 + 3.0 * random.f64()));
        support.rotational_stiffness = (random.u8(..5) == 0).then(|| 10_f64.powf(8.0 + 3.0 * random.f64()));
    }
    // Odd thirty-seconds of the length, where no load or support is.
    for hinge in sorted_places((0..4).map(|_| f64::from(2 * random.u8(..16) + 1) * length / 32.0)) {
        beam.hinges.push(hinge);
        if mechanism(length, &beam.supports, &beam.hinges).is_some() {
            beam.hinges.pop();
        }
    }
    beam
}

fn respond(beam: &Structure, loads: &[Load]) -> Response {
    let supports = beam.supports.iter().map(|support| support.at).chain([0.0, beam.length]);
    let nodes =
        sorted_places(supports.chain(beam.hinges.clone()).chain(loads.iter().flat_map(|load| load.extent())));
    Response::solve(&Layout::new(&nodes.into(), &beam.supports, &beam.hinges, &[], RIGIDITY), loads)
}

pub fn random_supports(random: &mut Rng, length: f64) -> Vec<Support> {
    let mut places: Vec<_> =
        (0..random.usize(1..=4)).map(|_| f64::from(random.u8(0..=8)) * length / 8.0).collect();
    places.sort_by(f64::total_cmp);
    places.dedup();
    let is_alone = places.len() == 1;
    let support = |at| Support {
        at,
        fixed: is_alone || random.u8(..5) == 0,
        plan_rotation: if is_alone { PlanRotation::Fixed } else { PlanRotation::Free },
        ..Support::default()
    };
    places.into_iter().map(support).collect()
}

pub fn random_loads(random: &mut Rng, length: f64) -> Vec<Load> {
    let mut load = || {
        let (start, size, level) =
            (random.u8(0..16), random.f64() * 13.0 - 3.0, f64::from(random.i8(-1..=1)));
        let [from, to] = [start, random.u8(start + 1..=16)].map(|step| f64::from(step) * length / 16.0);
        match random.u8(..5) {
            0 => Load::Couple { at: to, moment: size * 1e6 },
            1 | 2 => Load::Point { at: if size > 4.0 { from } else { to }, force: size * 2e3, level },
            _ => Load::Line { from, to, intensity: [size, size * random.f64()], level },
        }
    };
    [load(), load(), load()].into()
}

fn solve(length: f64, places: &[(f64, bool)], load: Load) -> Response {
    respond(&structure(length, &supports(places)), &[load])
}

#[track_caller]
fn assert_close(value: f64, expected: f64, scale: f64) {
    assert!((value - expected).abs() <= 1e-9 * scale.abs(), "{value} is not {expected}");
}

#[test]
fn textbook_beams() {
    let point = |at| Load::Point { at, force: 1.0, level: 0.0 };
    let (udl, root33, root5) = (uniform(1.0, 1.0), 33_f64.sqrt(), 5_f64.sqrt());
    // Supports and load on a unit span; then the first reaction, least and greatest moment, and EI × deflection.
    let cases = [
        (&[(0.0, false), (1.0, false)][..], udl, [0.5, 0.0, 0.125, 5.0 / 384.0]),
        (&[(0.0, true), (1.0, true)], udl, [0.5, -1.0 / 12.0, 1.0 / 24.0, 1.0 / 384.0]),
        (&[(0.0, true), (1.0, true)], point(0.5), [0.5, -0.125, 0.125, 1.0 / 192.0]),
        (&[(0.0, true), (1.0, false)], udl, [0.625, -0.125, 9.0 / 128.0, (39.0 + 55.0 * root33) / 65536.0]),
        (
            &[(0.0, false), (1.0, true)],
            point(0.5),
            [5.0 / 16.0, -3.0 / 16.0, 5.0 / 32.0, 1.0 / (48.0 * root5)],
        ),
        (&[(0.0, true)], udl, [1.0, -0.5, 0.0, 0.125]),
        (&[(1.0, true)], point(0.0), [1.0, -1.0, 0.0, 1.0 / 3.0]),
        (&[(0.25, false), (1.0, false)], point(0.0), [4.0 / 3.0, -0.25, 0.0, 1.0 / 48.0]),
    ];
    for (places, load, expected) in cases {
        let response = solve(1.0, places, load);
        let moments = response.moment.overall();
        let found = [
            response.reactions[0],
            moments.min.value,
            moments.max.value,
            response.deflection.overall().max.value,
        ];
        found.into_iter().zip(expected).for_each(|(value, expected)| assert_close(value, expected, 1.0));
    }
}

#[test]
fn three_equal_spans() {
    let response = solve(3.0, &[(0.0, false), (1.0, false), (2.0, false), (3.0, false)], uniform(3.0, 1.0));
    response
        .reactions
        .iter()
        .zip([0.4, 1.1, 1.1, 0.4])
        .for_each(|(value, expected)| assert_close(*value, expected, 1.0));
    assert_close(response.moment.overall().min.value, -0.1, 1.0);
    assert_close(response.moment.overall().max.value, 0.08, 1.0);
}

#[test]
fn any_beam_is_in_equilibrium_and_meets_its_supports() {
    let (mut random, length) = (Rng::with_seed(2), 8000.0);
    let mut hinges = 0;
    for _ in 0..500 {
        let (beam, loads) = (random_structure(&mut random, length), random_loads(&mut random, length));
        let (supports, response) = (&beam.supports, respond(&beam, &loads));
        hinges += beam.hinges.len();
        let (mut force, mut moment) = (0.0, 0.0);
        for load in &loads {
            let (down, clockwise) = match *load {
                Load::Point { at, force, .. } => (force, force * at),
                Load::Couple { moment, .. } => (0.0, moment),
                Load::Line { from, to, intensity: [a, b], .. } => (
                    (a + b) * (to - from) / 2.0,
                    (to - from) * (a * (2.0 * from + to) + b * (from + 2.0 * to)) / 6.0,
                ),
            };
            (force, moment) = (force + down, moment + clockwise);
        }
        for (index, support) in supports.iter().enumerate() {
            force -= response.reactions[index];
            moment += response.fixing_moments[index] - response.reactions[index] * support.at;
            let slopes = [Side::Left, Side::Right].map(|side| response.deflection.slope_at(support.at, side));
            assert_close(slopes[0], if support.fixed { 0.0 } else { slopes[1] }, 1e15);
            let settlement =
                support.stiffness.map_or(0.0, |spring| RIGIDITY * response.reactions[index] / spring);
            for side in [Side::Left, Side::Right] {
                assert_close(response.deflection.at(support.at, side), settlement, 1e18);
            }
            if !support.fixed {
                assert_close(
                    response.fixing_moments[index],
                    -support.rotational_stiffness.unwrap_or(0.0) * slopes[0] / RIGIDITY,
                    1e10,
                );
            }
        }
        for hinge in &beam.hinges {
            assert_close(response.moment.at(*hinge, Side::Left), 0.0, 1e9);
            let [left, right] = [Side::Left, Side::Right].map(|side| response.deflection.at(*hinge, side));
            assert_close(left, right, 1e18);
        }
        assert_close(force, 0.0, 1e6);
        assert_close(moment, 0.0, 1e10);
    }
    assert!(hinges > 200);
}

#[test]
fn the_few_patterns_reach_the_envelope_of_them_all() {
    let (mut random, length) = (Rng::with_seed(3), 8000.0);
    for round in 0..400 {
        let imposed = [random_loads(&mut random, length), vec![uniform(length, 2.0)]].concat();
        let mut loads = applied(Action::Imposed, Axis::Major, &imposed);
        loads.extend(applied(Action::Permanent, Axis::Major, &random_loads(&mut random, length)));
        // One beam in four is long enough for its patterns to be followed only in part.
        let places: Vec<_> =
            [0.0, 0.7, 1.5, 2.8, 3.5, 4.6, 5.5, 6.1, 7.2, 8.0].map(|x| (1e3 * x, false)).into();
        let beam = if round % 4 == 0 {
            structure(length, &supports(&places))
        } else {
            random_structure(&mut random, length)
        };
        let loading = Loading::new(&beam, RIGIDITY, loads, true).unwrap();
        let combinations = [0.0, 1.5].map(|imposed| {
            Combination::of("", &loading.sources, |_, source| {
                if source.action == Action::Imposed { imposed } else { 1.0 }
            })
        });
        let x = random.f64() * length;
        type Effect<'e> = &'e dyn Fn(&Response) -> f64;
        let effects: [(Effect, f64); 3] = [
            (&|response| response.moment.at(x, Side::Left), 1e9),
            (&|response| response.moment.slope_at(x, Side::Left), 1e6),
            // On springs, deflection is arranged for eighth points, and is nearly exact between them.
            (&|response| response.deflection.at(x, Side::Left), if beam.has_spring() { 1e21 } else { 1e17 }),
        ];
        for (effect, scale) in effects {
            // The envelope adds each part where it is adverse, which is the best of all 2ⁿ arrangements.
            let Range { least, most } =
                loading.envelope(&combinations, |part| part.bent(Axis::Major, effect));
            let values = || {
                loading.cases(&combinations).filter(|case| case.covers(x, x)).map(|case| case.value(effect))
            };
            assert_close(values().fold(f64::INFINITY, f64::min), least, scale);
            assert_close(values().fold(f64::NEG_INFINITY, f64::max), most, scale);
            let mut own = Vec::new();
            loading.for_each_region(&combinations, Axis::Major, &mut |_, case| {
                own.extend(case.covers(x, x).then(|| case.value(effect)));
            });
            assert_close(own.iter().copied().fold(f64::INFINITY, f64::min), least, scale);
            assert_close(own.iter().copied().fold(f64::NEG_INFINITY, f64::max), most, scale);
        }
    }
}

#[test]
fn the_patterns_hold_when_categories_that_act_together_take_different_factors() {
    let (mut random, length) = (Rng::with_seed(5), 8000.0);
    for _ in 0..300 {
        let mut loads = Vec::new();
        for category in [Category::default(), Category::Storage, Category::Roof] {
            let own = [random_loads(&mut random, length), random_loads(&mut random, length)].concat();
            let source = Source::of(Action::Imposed, category, None);
            let each = applied(Action::Imposed, Axis::Major, &own).into_iter();
            loads.extend(each.map(|load| Applied { source: source.clone(), ..load }));
        }
        let loading = Loading::new(&random_structure(&mut random, length), RIGIDITY, loads, true).unwrap();
        let combinations = [[1.5, 1.05, 0.0], [1.05, 1.5, 0.0], [0.0, 0.0, 1.5]]
            .map(|factors| Combination::of("", &loading.sources, |index, _| factors[index]));
        let loading = loading.arranged_for(&[&combinations]).unwrap();
        for (combination, step) in combinations.iter().flat_map(|each| (0..20).map(move |step| (each, step)))
        {
            let x = (f64::from(step) + 0.37) * length / 20.0;
            let effect = |response: &Response| response.moment.at(x, Side::Left);
            // The best of all arrangements has each group where it is adverse.
            let mut groups = vec![0.0; loading.groups.len()];
            for part in loading.parts() {
                groups[part.group.unwrap()] +=
                    combination.factors[part.source] * part.bent(Axis::Major, effect);
            }
            let mut found = vec![0.0];
            loading.for_each_region(std::slice::from_ref(combination), Axis::Major, &mut |_, case| {
                found.extend(case.covers(x, x).then(|| case.value(effect)));
            });
            for outward in [f64::min, f64::max] {
                let best = groups.iter().map(|each| outward(*each, 0.0)).sum();
                assert_close(found.iter().copied().fold(0.0, outward), best, 1e9);
            }
        }
    }
}

#[test]
fn the_length_that_patterns_cover_grows_in_proportion_to_the_spans() {
    for spans in [10, 20, 50] {
        let places: Vec<_> = (0..=spans).map(|index| (f64::from(index) * 4000.0, false)).collect();
        let length = f64::from(spans) * 4000.0;
        let loads = applied(Action::Imposed, Axis::Major, &[uniform(length, 5.0)]);
        let loading = Loading::new(&structure(length, &supports(&places)), RIGIDITY, loads, true).unwrap();
        let imposed = [Combination::of("", &loading.sources, |_, _| 1.0)];
        let covered: f64 = loading.cases(&imposed).map(|case| case.extent.length()).sum();
        assert!(covered <= 18.0 * length, "{} times the length", covered / length);
    }
}

#[test]
fn a_mechanism_is_found_where_it_is() {
    let pins = |places: &[f64]| -> Vec<Support> { places.iter().copied().map(Support::pin).collect() };
    let loose = |from, to| Some(Stretch { from, to });
    assert_eq!(mechanism(9.0, &pins(&[0.0, 3.0, 6.0, 9.0]), &[4.0, 5.0]), None);
    assert_eq!(mechanism(9.0, &pins(&[0.0, 3.0, 6.0, 9.0]), &[3.0, 6.0]), None);
    assert_eq!(mechanism(9.0, &pins(&[0.0, 3.0, 6.0, 9.0]), &[1.0, 2.0]), loose(0.0, 2.0));
    assert_eq!(mechanism(9.0, &pins(&[0.0, 6.0]), &[6.0]), loose(6.0, 9.0));
    // Each link can rock on its one support.
    assert_eq!(mechanism(9.0, &pins(&[1.0, 4.0, 8.0]), &[3.0, 6.0]), loose(0.0, 9.0));
}

#[test]
fn c1_reproduces_the_published_tables() {
    let c1 = |places: &[(f64, bool)], loads: &[Load], free_end| {
        with_forces(
            &structure(1000.0, &supports(places)),
            applied(Action::Design, Axis::Major, loads),
            |forces| {
                let whole = Segment::between(Stretch { from: 0.0, to: 1000.0 }, &forces.major);
                Segment { free_end, ..whole }.gradient_factor(&forces.major)
            },
        )
    };
    let check = |value: f64, published: f64, tolerance: f64| {
        assert!((value / published - 1.0).abs() < tolerance, "{value} against {published}")
    };
    let (pinned, fixed) = ([(0.0, false), (1000.0, false)], [(0.0, true), (1000.0, true)]);
    // NCCI SN003, Tables 3.1 and 3.2.
    for (index, published) in [1.0, 1.14, 1.31, 1.52, 1.77, 2.05, 2.33, 2.57, 2.55].into_iter().enumerate() {
        let ends = [
            Load::Couple { at: 0.0, moment: 1.0 },
            Load::Couple { at: 1000.0, moment: index as f64 / 4.0 - 1.0 },
        ];
        check(c1(&pinned, &ends, None), published, 0.006);
    }
    let point = |at| Load::Point { at, force: 1.0, level: 0.0 };
    check(c1(&pinned, &[uniform(1000.0, 1.0)], None), 1.127, 0.002);
    check(c1(&pinned, &[point(500.0)], None), 1.348, 0.002);
    check(c1(&fixed, &[uniform(1000.0, 1.0)], None), 2.578, 0.005);
    check(c1(&fixed, &[point(500.0)], None), 1.683, 0.005);
    // Timoshenko's narrow cantilever: P·L² = 4.013 √(EI·GJ), and q·L³ = 12.85 √(EI·GJ).
    let per_half_wave = 2.0 / std::f64::consts::PI;
    check(c1(&[(0.0, true)], &[point(1000.0)], Some(Side::Right)), 4.013 * per_half_wave, 0.002);
    check(
        c1(&[(1000.0, true)], &[uniform(1000.0, 1.0)], Some(Side::Left)),
        12.85 / 2.0 * per_half_wave,
        0.002,
    );
}
