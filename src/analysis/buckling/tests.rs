use super::assembly::Assembly;
use super::mesh::Mesh;
use super::problem::Problem;
use super::solve::Meshes;
use super::*;
use crate::analysis::tests::{
    applied, random_loads, random_supports, structure, supports, uniform, with_forces,
};
use crate::model::{
    Action, Applied, Axis, Height, Holds, Load, PlanRotation, Restraint, Source, Structure, Support, Thrust,
};
use fastrand::Rng;
use std::f64::consts::PI;

/// UB 305x165x40, and a hollow section with no warping stiffness.
const OPEN: Rigidities = Rigidities {
    major: 1.786e13,
    lateral: 1.604e12,
    torsion: 1.191e10,
    warping: 3.444e16,
    axial: 1.077e9,
    half_depth: 151.7,
    shear_centre: 0.0,
    shear_centre_rise: 0.0,
    wagner: [0.0; 2],
};
const CLOSED: Rigidities =
    Rigidities { major: 3.1e12, lateral: 1.06e12, torsion: 9.7e11, warping: 0.0, half_depth: 100.0, ..OPEN };
const LENGTH: f64 = 6000.0;
const TOP: Holds = Holds::Laterally(Height::TopFlange);
const BOTTOM: Holds = Holds::Laterally(Height::BottomFlange);
const UNIFORM_MOMENT: [Load; 2] =
    [Load::Couple { at: 0.0, moment: 1.0 }, Load::Couple { at: LENGTH, moment: -1.0 }];

fn forks() -> Vec<Support> {
    supports(&[(0.0, false), (LENGTH, false)])
}

fn with_problem<T>(
    rigidities: Rigidities,
    member: &Structure,
    loads: Vec<Applied>,
    solve: impl FnOnce(Problem) -> T,
) -> T {
    with_forces(member, loads, |forces| {
        solve(Problem {
            major: Some(&forces.major),
            minor: forces.minor.as_ref().map(|minor| (&minor.moment, 1.0)),
            axial: forces.axial.as_ref(),
            ..Problem::unloaded(member, rigidities)
        })
    })
}

fn factor(rigidities: Rigidities, member: &Structure, loads: Vec<Applied>) -> Option<f64> {
    with_problem(rigidities, member, loads, |problem| {
        Some(Meshes::default().mesh(problem).solve(None)?.factor)
    })
}

fn critical(
    rigidities: Rigidities,
    supports: &[Support],
    restraints: &[Restraint],
    loads: &[Load],
) -> Option<f64> {
    let member = Structure { restraints: restraints.into(), ..structure(LENGTH, supports) };
    factor(rigidities, &member, applied(Action::Design, Axis::Major, loads))
}

fn thrust(from: f64, force: f64) -> Applied {
    Applied {
        thrust: Some(Thrust { from, to: LENGTH, force }),
        ..Applied::nothing(1, Source::plain(Action::Design))
    }
}

fn euler(rigidity: f64) -> f64 {
    rigidity * (PI / LENGTH).powi(2)
}

fn closed_form(Rigidities { lateral, torsion, warping, .. }: Rigidities, length: f64) -> f64 {
    PI / length * (lateral * (torsion + warping * (PI / length).powi(2))).sqrt()
}

#[track_caller]
fn assert_within_mesh_error(found: Option<f64>, exact: f64) {
    assert!((found.unwrap() / exact - 1.0).abs() < 2e-3, "{found:?} against {exact}");
}

#[test]
fn uniform_moment_matches_the_closed_form() {
    let clamped: Vec<_> = forks()
        .into_iter()
        .map(|s| Support { warping_fixed: true, plan_rotation: PlanRotation::Fixed, ..s })
        .collect();
    for section in [OPEN, CLOSED] {
        assert_within_mesh_error(
            critical(section, &forks(), &[], &UNIFORM_MOMENT),
            closed_form(section, LENGTH),
        );
        assert_within_mesh_error(
            critical(section, &clamped, &[], &UNIFORM_MOMENT),
            closed_form(section, LENGTH / 2.0),
        );
        for bays in [2, 3, 8] {
            let at = |index| LENGTH * f64::from(index) / f64::from(bays);
            let restraints: Vec<_> =
                (1..bays).map(|i| Restraint { from: at(i), to: at(i), holds: Holds::Section }).collect();
            assert_within_mesh_error(
                critical(section, &forks(), &restraints, &UNIFORM_MOMENT),
                closed_form(section, at(1)),
            );
        }
    }
}

#[test]
fn a_continuous_tension_flange_restraint_matches_the_closed_form() {
    let Rigidities { lateral, torsion, warping, half_depth, .. } = OPEN;
    let exact =
        (torsion + (warping + lateral * half_depth.powi(2)) * (PI / LENGTH).powi(2)) / (2.0 * half_depth);
    let restraint = Restraint { from: 0.0, to: LENGTH, holds: BOTTOM };
    assert_within_mesh_error(critical(OPEN, &forks(), &[restraint], &UNIFORM_MOMENT), exact);
}

#[test]
fn narrow_beams_match_timoshenko() {
    let scale = (CLOSED.lateral * CLOSED.torsion).sqrt() / LENGTH.powi(2);
    let root = [Support { fixed: true, plan_rotation: PlanRotation::Fixed, ..Support::default() }];
    let point = |at| [Load::Point { at, force: 1.0, level: 0.0 }];
    assert_within_mesh_error(critical(CLOSED, &forks(), &[], &point(LENGTH / 2.0)), 16.94 * scale);
    assert_within_mesh_error(critical(CLOSED, &forks(), &[], &[uniform(LENGTH, 1.0 / LENGTH)]), 28.3 * scale);
    assert_within_mesh_error(critical(CLOSED, &root, &[], &point(LENGTH)), 4.013 * scale);
}

#[test]
fn a_held_compression_flange_cannot_buckle() {
    let load = Load::Line { from: 0.0, to: LENGTH, intensity: [10.0; 2], level: 1.0 };
    for holds in [TOP, Holds::Section] {
        assert_eq!(critical(OPEN, &forks(), &[Restraint { from: 0.0, to: LENGTH, holds }], &[load]), None);
    }
}

fn random_restraints(random: &mut Rng, near: f64) -> Vec<Restraint> {
    let mut restraint = |_| {
        let from = if random.bool() { near + f64::from(random.i8(-2..=2)) } else { random.f64() * LENGTH }
            .clamp(0.0, LENGTH);
        let to = if random.u8(..3) == 0 { from + random.f64() * (LENGTH - from) } else { from };
        Restraint {
            from,
            to,
            holds: [Holds::Section, TOP, BOTTOM, Holds::Laterally(Height::ShearCentre)][random.usize(..4)],
        }
    };
    (0..3).map(&mut restraint).collect()
}

/// Loads and restraints often fall within a millimetre of each other here.
#[test]
fn a_margin_learned_from_one_case_passes_no_other_far_above_its_factor() {
    let mut random = Rng::with_seed(9);
    let (mut worst, mut mirrored): (f64, _) = (0.0, 0);
    for _ in 0..100 {
        let middle = LENGTH * if random.bool() { 0.5 } else { 0.25 + 0.5 * random.f64() };
        let member = structure(LENGTH, &supports(&[(0.0, false), (middle, false), (LENGTH, false)]));
        let near = LENGTH * (0.05 + 0.4 * random.f64());
        let level = f64::from(random.i8(-1..=1));
        let with_case = |sizes: [f64; 3], work: &mut dyn FnMut(Problem)| {
            let point = |at, force| Load::Point { at, force, level };
            let loads =
                [point(near, sizes[0]), point(LENGTH - near, sizes[1]), uniform(LENGTH, sizes[2] / LENGTH)];
            with_problem(OPEN, &member, applied(Action::Design, Axis::Major, &loads), work);
        };
        let [first, other] = [(); 2].map(|()| [(); 3].map(|()| 1e4 * (random.f64() - 0.3)));
        let (meshes, mut solved) = (Meshes::default(), 0.0);
        with_case(first, &mut |problem| solved = meshes.mesh(problem).solve(None).unwrap().factor);
        with_case(other, &mut |problem| {
            let fine = Assembly::new(&problem, Mesh::new(&problem).halved().halved().halved());
            let exact = fine.pencil(&problem).lowest(1.0, problem.ceiling(), 1e-6).unwrap().factor;
            let passed = (0..40).map(|step| 1.0 + 2e-4 * f64::from(step));
            worst = passed
                .take_while(|over| meshes.mesh(problem).is_stable_at(exact * over))
                .fold(worst, f64::max);
        });
        if middle == LENGTH / 2.0 {
            with_case([first[1], first[0], first[2]], &mut |problem| {
                mirrored += usize::from(meshes.mesh(problem).is_stable_at(solved));
            });
        }
    }
    assert!(worst < 1.002 && mirrored > 15, "{worst}, {mirrored}");
}

#[test]
fn mesh_error_is_under_a_fifth_of_a_percent() {
    let mut random = Rng::with_seed(4);
    let mut compared = 0;
    for round in 0..400 {
        let (mut supports, loads) = (random_supports(&mut random, LENGTH), random_loads(&mut random, LENGTH));
        supports[0].warping_fixed = random.bool();
        let restraints = random_restraints(&mut random, loads[0].extent()[0]);
        let member = Structure {
            restraints: restraints[..random.usize(..=4).saturating_sub(1)].into(),
            ..structure(LENGTH, &supports)
        };
        let mut loads = applied(Action::Design, Axis::Major, &loads);
        if round % 4 == 0 {
            loads.push(thrust(LENGTH, 1e5 * random.f64()));
            loads.extend(applied(Action::Design, Axis::Minor, &random_loads(&mut random, LENGTH)[..1]));
        }
        with_problem([OPEN, OPEN, CLOSED][round % 3], &member, loads, |problem| {
            let fine = Mesh::new(&problem).halved().halved().halved().halved().halved();
            // Far above any section's strength, the critical load no longer matters.
            let ceiling = problem.ceiling() / 100.0;
            let exact = ceiling.is_finite().then(|| {
                Assembly::new(&problem, fine).pencil(&problem).lowest(ceiling / 100.0, ceiling, 1e-6)
            });
            let Some(exact) = exact.flatten() else { return };
            let found = Meshes::default().mesh(problem).solve(None).unwrap().factor;
            assert!(
                (found / exact.factor - 1.0).abs() < 2e-3,
                "round {round}: {found} against {}",
                exact.factor
            );
            assert!(
                !Meshes::default().mesh(problem).is_stable_at(found * 1.001),
                "round {round}: the first mesh is too stiff"
            );
            assert!(
                bound::Bounds::default().stable_factor(&problem) < exact.factor,
                "round {round}: the bound is unsafe"
            );
            compared += 1;
        });
    }
    assert!(compared > 200);
}

/// Timoshenko and Gere, Theory of Elastic Stability, chapters 2 and 5.
#[test]
fn struts_match_their_closed_forms() {
    let (pinned, unit) = (structure(LENGTH, &forks()), || vec![thrust(LENGTH, 1.0)]);
    assert_within_mesh_error(factor(OPEN, &pinned, unit()), euler(OPEN.lateral));
    let held = Structure { is_held_throughout: true, ..pinned.clone() };
    assert_within_mesh_error(factor(OPEN, &held, unit()), euler(OPEN.major));
    assert_eq!(factor(OPEN, &pinned, vec![thrust(LENGTH, -1.0)]), None);

    // Twist about a flange that is held throughout.
    let railed =
        Structure { restraints: vec![Restraint { from: 0.0, to: LENGTH, holds: TOP }], ..pinned.clone() };
    let lever = OPEN.half_depth.powi(2);
    let exact =
        (OPEN.torsion + euler(OPEN.warping + OPEN.lateral * lever)) / (OPEN.polar_radius_squared() + lever);
    assert_within_mesh_error(factor(OPEN, &railed, unit()), exact);

    // A mast under its own weight, and a rigid bar that tips over a soft spring at P = kL.
    let root = [Support { fixed: true, plan_rotation: PlanRotation::Fixed, ..Support::default() }];
    assert_within_mesh_error(
        factor(CLOSED, &structure(LENGTH, &root), vec![thrust(0.0, 1.0)]),
        7.837 * CLOSED.lateral / LENGTH.powi(2),
    );
    let sprung = [Support::pin(0.0), Support { stiffness: Some(10.0), ..Support::pin(LENGTH) }];
    assert_within_mesh_error(factor(OPEN, &structure(LENGTH, &sprung), unit()), 10.0 * LENGTH);

    // A hinge between two clamped ends leaves two cantilevers.
    let clamped = structure(LENGTH, &supports(&[(0.0, true), (LENGTH, true)]));
    let hinged = Structure { hinges: vec![LENGTH / 2.0], is_held_throughout: true, ..clamped };
    assert_within_mesh_error(factor(OPEN, &hinged, unit()), euler(OPEN.major));
}

#[test]
fn a_channel_couples_twist_with_bending() {
    let channel = Rigidities { major: 2e12, shear_centre: -120.0, ..OPEN };
    let radius = channel.polar_radius_squared();
    let (flexural, twisting) = (euler(channel.major), (channel.torsion + euler(channel.warping)) / radius);
    let (sum, beta) = (flexural + twisting, 1.0 - channel.shear_centre.powi(2) / radius);
    let exact = (sum - (sum * sum - 4.0 * beta * flexural * twisting).sqrt()) / (2.0 * beta);
    assert!(exact < euler(channel.lateral));
    assert_within_mesh_error(factor(channel, &structure(LENGTH, &forks()), vec![thrust(LENGTH, 1.0)]), exact);
}

/// M² + P·β·M = P·(GI_t + π²EI_w/L²), where P is the Euler load about the other axis.
#[test]
fn the_wagner_terms_match_the_closed_form() {
    for (axis, other) in [(Axis::Major, OPEN.lateral), (Axis::Minor, OPEN.major)] {
        for beta in [-200.0, 250.0] {
            let (mut section, load) = (OPEN, euler(other));
            section.wagner[axis as usize] = beta;
            let exact = load
                * ((beta * beta / 4.0 + (OPEN.torsion + euler(OPEN.warping)) / load).sqrt() - beta / 2.0);
            let moment = applied(Action::Design, axis, &UNIFORM_MOMENT);
            assert_within_mesh_error(factor(section, &structure(LENGTH, &forks()), moment), exact);
        }
    }
}

/// (αM/M_cr)² = (1 − αN/N_cr,z)(1 − αN/N_cr,T).
#[test]
fn force_and_moment_together_match_the_closed_form() {
    let (force, moment) = (2e5, 4e7);
    let mut loads = applied(Action::Design, Axis::Major, &UNIFORM_MOMENT.map(|end| end.scaled(moment)));
    loads.push(thrust(LENGTH, force));
    let found = factor(OPEN, &structure(LENGTH, &forks()), loads).unwrap();
    let twisting = (OPEN.torsion + euler(OPEN.warping)) / OPEN.polar_radius_squared();
    let left = (1.0 - found * force / euler(OPEN.lateral)) * (1.0 - found * force / twisting);
    assert_within_mesh_error(Some(found * moment), closed_form(OPEN, LENGTH) * left.sqrt());
}

#[test]
fn frequencies_match_their_closed_forms() {
    let spread = [uniform(LENGTH, 5e-4)];
    let scale = (OPEN.major / 5e-4).sqrt() / LENGTH.powi(2) / (2.0 * PI);
    for (places, root) in [
        (&[(0.0, false), (LENGTH, false)][..], PI),
        (&[(0.0, true)], 1.875_104),
        (&[(0.0, true), (LENGTH, true)], 4.730_041),
    ] {
        assert_within_mesh_error(
            frequency(&structure(LENGTH, &supports(places)), OPEN, &spread, None),
            scale * root * root,
        );
    }
    let central = [Load::Point { at: LENGTH / 2.0, force: 2.0, level: 0.0 }];
    let exact = (48.0 * OPEN.major / LENGTH.powi(3) / 2.0).sqrt() / (2.0 * PI);
    assert_within_mesh_error(frequency(&structure(LENGTH, &forks()), OPEN, &central, None), exact);
}

fn greatest(twists: &[Twist], effect: fn(&Twist) -> f64) -> f64 {
    twists.iter().map(|twist| effect(twist).abs()).fold(0.0, f64::max)
}

/// Closed forms from Timoshenko and from SCI P385, Appendix C: the greatest twist and bimoment for a unit torque.
#[test]
fn first_order_twist_matches_the_closed_forms() {
    for reach in [180.0, 1200.0, 9000.0_f64] {
        let (half, whole) = (LENGTH / (2.0 * reach), LENGTH / reach);
        let point = |at| Load::Point { at, force: 1.0, level: 0.0 };
        let (forks, spread) = ([(0.0, false), (LENGTH, false)], 1.0 - 1.0 / half.cosh());
        let cases = [
            (
                &forks[..],
                false,
                point(LENGTH / 2.0),
                reach * (half - half.tanh()) / 2.0,
                reach * half.tanh() / 2.0,
            ),
            (
                &forks,
                false,
                uniform(LENGTH, 1.0),
                LENGTH.powi(2) / 8.0 - reach * reach * spread,
                reach * reach * spread,
            ),
            (
                &forks,
                true,
                point(LENGTH / 2.0),
                reach * (half / 2.0 - (half / 2.0).tanh()),
                reach * (half / 2.0).tanh() / 2.0,
            ),
            (&[(0.0, true)], true, point(LENGTH), reach * (whole - whole.tanh()), reach * whole.tanh()),
        ];
        for (places, warping_fixed, torque, angle, bimoment) in cases {
            let plan_rotation = PlanRotation::Fixed;
            let held: Vec<_> = supports(places)
                .into_iter()
                .map(|each| Support { warping_fixed, plan_rotation, ..each })
                .collect();
            let (member, section) =
                (structure(LENGTH, &held), Rigidities { warping: OPEN.torsion * reach * reach, ..OPEN });
            let loads = applied(Action::Design, Axis::Major, &[torque]);
            let twists = with_forces(&member, loads, |forces| {
                Twisted::new(&member, section, forces, &[torque], 1.0).first_order
            });
            let carried = torque.resultant() / places.len() as f64;
            let found = [
                greatest(&twists, |each| each.angle) * OPEN.torsion,
                greatest(&twists, |each| each.bimoment),
                greatest(&twists, |each| each.st_venant + each.warping),
            ];
            for (found, exact) in found.into_iter().zip([angle, bimoment, carried]) {
                assert!((found / exact - 1.0).abs() < 1e-4, "{found} against {exact}: {reach} {torque:?}");
            }
        }
    }
}

/// Under uniform moment and torque with no warping stiffness, GI_t φ″ + (M²/EI_z) φ = −m.
#[test]
fn second_order_twist_matches_the_closed_form() {
    let member = structure(LENGTH, &forks());
    let twisted = |share: f64| {
        let ends = UNIFORM_MOMENT.map(|end| end.scaled(share * closed_form(CLOSED, LENGTH)));
        let loads = applied(Action::Design, Axis::Major, &ends);
        with_forces(&member, loads, |forces| {
            Twisted::new(&member, CLOSED, forces, &[uniform(LENGTH, 1.0)], 1.0).second_order
        })
    };
    let (twists, wave) = (twisted(0.8).unwrap(), 0.8 * PI / LENGTH);
    let exact = ((wave * LENGTH / 2.0).cos().recip() - 1.0) / (CLOSED.torsion * wave * wave);
    assert_within_mesh_error(Some(greatest(&twists, |twist| twist.angle)), exact);
    assert_within_mesh_error(
        Some(greatest(&twists, |twist| twist.sideways)),
        exact * 0.8 * closed_form(CLOSED, LENGTH),
    );
    assert!(twisted(1.01).is_none());
}
