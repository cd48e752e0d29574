//! The effective section of class 4: what is left once each slender part has buckled.

mod cuts;
mod plain_channel;
mod stiffener;
mod turned_axes;
mod widths;

use super::classification::flat_widths;
use super::design::Design;
use crate::calc::{Heading, PLAIN, Term, Variant, symbols};
use crate::codes::classes::Stress;
use crate::model::Axis;
use crate::section::Plates;
use crate::sheet::SectionMarks;
use cuts::{AXES, Cut, FlangeLoss, I_EFF, LOST_FLANGE, SHIFT, W_EFF, half_lever, less_corners, total};
pub use widths::Part;

const CARBON: &Heading =
    &Heading { id: "effective", title: "Effective section", reference: "EN 1993-1-5, 4.3 and 4.4" };
const STAINLESS: &Heading = &Heading { reference: "EN 1993-1-4, 5.2.3", ..*CARBON };

symbols! {
    FLANGE_WIDTH = "c_f", "c_f", MM, "Flat width of a flange";
    WEB_WIDTH = "c_w", "c_w", MM, "Flat depth of a web";
    LOST_WEB = "lost_web", "ΔA_w", MM2, "Area lost from the web";
    FIRST_SHIFT = "shift_flange", "e_f", MM, "Shift of the neutral axis from the flange's loss alone";
    PSI = "psi_web", "ψ", RATIO, "Stress ratio in the web", signed;
    COMPRESSED = "b_c", "b_c", MM, "Depth of the web in compression";
    HOLE_ARM = "z_lost", "z_w", MM, "Middle of the lost depth, from the gross centroid", signed;
    A_EFF = "A_eff", "A_eff", MM2, "Effective area";
    E_N = "e_N", "e_N", MM, "Shift of the centroid towards the web", signed;
}

const IN_BENDING: Variant = &["_bending", "M"];

#[derive(Clone, Copy)]
pub struct Effective<'c> {
    pub area: Term<'c>,
    pub shift: Option<Term<'c>>,
    pub moduli: [Term<'c>; 2],
    pub inertias: [Term<'c>; 2],
    /// The area that the compression flange loses in bending about the major axis.
    pub flange_loss: Option<Term<'c>>,
    /// Whether it applies even in classes 1 to 3: an edge stiffener buckles before yield, or
    /// a cold-formed section loses any area at all (EN 1993-1-3, 6.1.3 and 6.1.4.1).
    pub overrules_class: bool,
}

pub fn begin(design: &Design) {
    design.calc.begin(if design.rules.is_stainless() { STAINLESS } else { CARBON });
}

/// `needs` says which of the area and the two moduli to find; the others stay gross.
#[inline(never)]
pub fn if_needed<'c>(
    design: &Design<'c>,
    class: f64,
    needs: Stress,
    marks: &mut SectionMarks,
) -> Option<Effective<'c>> {
    let shape = design.section.shape;
    if shape.is_circular() || class <= 3.0 && !shape.is_lipped() && !design.is_cold_formed_carbon() {
        return None;
    }
    reduced(design, class, needs, marks)
}

#[inline(never)]
fn reduced<'c>(
    design: &Design<'c>,
    class: f64,
    needs: Stress,
    marks: &mut SectionMarks,
) -> Option<Effective<'c>> {
    let Design { calc, section, .. } = design;
    begin(design);
    let [flange_width, web_width] = flat_widths(design);
    let widths = [calc.reading(FLANGE_WIDTH, flange_width), calc.reading(WEB_WIDTH, web_width)];
    let mut effective = Effective {
        area: section.area,
        shift: None,
        moduli: [section.w_el_y, section.w_el_z],
        inertias: [section.i_y, section.i_z],
        flange_loss: None,
        overrules_class: false,
    };
    let is_compressed = needs.compression > 0.0 || needs.bends[1] && section.channel.is_some();
    let mut flange = flange_loss(design, widths[0], PLAIN, is_compressed, marks);
    let is_distorted = flange.is_distorted;
    if is_compressed {
        in_compression(design, &flange, widths[1], needs.bends[1], &mut effective, marks);
    }
    // The drawing shows one state: compression if there is any.
    let mut unused = SectionMarks::default();
    let (variant, marks) = if is_compressed { (IN_BENDING, &mut unused) } else { (PLAIN, marks) };
    if needs.bends[0] {
        calc.subheading("In bending about the major axis");
        if is_compressed && section.shape.is_lipped() {
            flange = flange_loss(design, widths[0], variant, false, marks);
        }
        effective.flange_loss = Some(total(&flange.upward, |cut| cut.area));
        [effective.inertias[0], effective.moduli[0]] =
            in_bending(design, Axis::Major, &mut flange.upward, Some((widths[1], variant)), marks);
        if section.shape.is_cold_channel() {
            design.turn_of_axes.set(turned_axes::angle(design, &flange, effective.inertias[0]));
        }
    }
    if needs.bends[1] && section.channel.is_none() {
        calc.subheading("In bending about the minor axis");
        let web = section.shape.is_hollow().then_some((widths[0], AXES[1]));
        [effective.inertias[1], effective.moduli[1]] = in_bending(
            design,
            Axis::Minor,
            &mut vec![side_loss(design, widths)],
            web,
            &mut SectionMarks::default(),
        );
    }
    let has_loss = [
        (effective.area, section.area),
        (effective.moduli[0], section.w_el_y),
        (effective.moduli[1], section.w_el_z),
    ]
    .iter()
    .any(|(left, gross)| left.value() < gross.value() * (1.0 - 1e-9));
    effective.overrules_class = is_distorted || has_loss && design.is_cold_formed_carbon();
    if class > 3.0 || is_distorted {
        design.steel.note_buckling(calc);
    }
    Some(effective)
}

/// `both`: the other flange is in compression too.
fn flange_loss<'c>(
    design: &Design<'c>,
    width: Term<'c>,
    variant: Variant,
    both: bool,
    marks: &mut SectionMarks,
) -> FlangeLoss<'c> {
    let Design { calc, section, .. } = design;
    let (shape, Plates { h, b, t_f, .. }) = (section.shape, section.plates);
    if shape.is_lipped() {
        return stiffener::lipped_flange(design, variant, both, marks);
    }
    let rho = if shape.is_hollow() {
        Part::FLANGE.internal(design, PLAIN, width / t_f, None, 1.0)
    } else {
        Part::FLANGE.outstand(design, PLAIN, width / t_f, calc.number(0.43), 1.0)
    };
    let lost = (1.0 - rho) * width;
    let area = calc.step(
        LOST_FLANGE,
        "",
        less_corners(design, if shape.is_i_section() { 2.0 * lost } else { lost } * t_f),
    );
    marks.lose_from_flanges(shape, area.value() / t_f.value(), both);
    let across =
        section.channel.map(|channel| Cut { area, arm: b - lost / 2.0 - channel.centroid, depth: lost });
    FlangeLoss {
        upward: vec![Cut { area, arm: half_lever(design, h), depth: t_f }],
        across: across.into_iter().collect(),
        is_distorted: false,
    }
}

fn webs_area<'c>(design: &Design<'c>, depth: Term<'c>) -> Term<'c> {
    less_corners(
        design,
        if design.section.shape.is_hollow() { 2.0 * depth } else { depth } * design.section.plates.t_w,
    )
}

fn in_compression<'c>(
    design: &Design<'c>,
    flange: &FlangeLoss<'c>,
    width: Term<'c>,
    bends_minor: bool,
    effective: &mut Effective<'c>,
    marks: &mut SectionMarks,
) {
    let Design { calc, section, .. } = design;
    let Plates { b, t_w, .. } = section.plates;
    let lost = (1.0 - Part::WEB.internal(design, PLAIN, width / t_w, None, 1.0)) * width;
    marks.lose_from_web(section.shape, 0.0, lost.value());
    let web = calc.step(LOST_WEB, "", webs_area(design, lost));
    effective.area = calc.step(A_EFF, "", section.area - 2.0 * total(&flange.upward, |cut| cut.area) - web);
    let Some(channel) = section.channel else { return };
    let behind = channel.centroid - t_w / 2.0;
    let shift = calc.step(
        E_N,
        "EN 1993-1-5, 4.3(3)",
        (2.0 * total(&flange.across, |cut| cut.area * cut.arm) - web * behind) / effective.area,
    );
    (effective.shift, marks.centroid_shift) = (Some(shift), Some(channel.centroid.value() - shift.value()));
    if !bends_minor && shift.value() == 0.0 {
        return;
    }
    if !section.shape.is_lipped() {
        [effective.inertias[1], effective.moduli[1]] = plain_channel::across(design, channel.centroid, web);
    } else {
        calc.note("For bending about the minor axis in either sense, the section keeps all the losses of compression, on the safe side.");
        let lost = 2.0 * total(&flange.across, |cut| cut.area * (cut.arm.pow(2) + cut.depth.pow(2) / 12.0))
            + web * behind.pow(2);
        let inertia =
            calc.step(I_EFF.variant(AXES[1]), "", section.i_z - lost - effective.area * shift.pow(2));
        let reach = (b - channel.centroid + shift).max(channel.centroid - shift);
        (effective.inertias[1], effective.moduli[1]) =
            (inertia, calc.step(W_EFF.variant(AXES[1]), "", inertia / reach));
    }
}

/// What the compressed side loses in bending about the minor axis.
fn side_loss<'c>(design: &Design<'c>, [flange, web]: [Term<'c>; 2]) -> Cut<'c> {
    let (calc, Plates { b, t_w, t_f, .. }) = (design.calc, design.section.plates);
    if design.section.shape.is_hollow() {
        let rho = Part::WEB.internal(design, AXES[1], web / t_w, None, 1.0);
        return Cut {
            area: calc.step(LOST_WEB.variant(&["_side", "s"]), "", (1.0 - rho) * web * t_w),
            arm: (b - t_w) / 2.0,
            depth: t_w,
        };
    }
    let psi = 1.0 - 2.0 * flange / b;
    let lost = (1.0
        - Part::FLANGE.outstand(design, AXES[1], flange / t_f, 0.57 - 0.21 * psi + 0.07 * psi.pow(2), 1.0))
        * flange;
    Cut {
        area: calc.step(LOST_FLANGE.variant(AXES[1]), "", 2.0 * lost * t_f),
        arm: (b - lost) / 2.0,
        depth: lost,
    }
}

/// The effective second moment and modulus. The web's stresses are those with the flange already reduced (4.4(3)).
/// Any loss from the web is added to `cuts`.
fn in_bending<'c>(
    design: &Design<'c>,
    axis: Axis,
    cuts: &mut Vec<Cut<'c>>,
    web: Option<(Term<'c>, Variant)>,
    marks: &mut SectionMarks,
) -> [Term<'c>; 2] {
    let Design { calc, section, .. } = design;
    let named = AXES[axis as usize];
    if let Some((width, variant)) = web {
        let shift = calc.step(
            FIRST_SHIFT.variant(named),
            "",
            total(cuts, |cut| cut.area * cut.arm) / (section.area - total(cuts, |cut| cut.area)),
        );
        let psi = calc.step(
            PSI.variant(named),
            "EN 1993-1-5, 4.4(3)",
            ((2.0 * shift - width) / (2.0 * shift + width)).min(0.0),
        );
        let part = if axis == Axis::Major { Part::WEB } else { Part::FLANGE };
        let rho = part.internal(design, variant, width / section.plates.t_w, Some(psi), 1.0);
        if rho.value() < 1.0 || rho.value().is_nan() {
            let compressed =
                calc.step(COMPRESSED.variant(named), "EN 1993-1-5, Table 4.1", width / (1.0 - psi));
            let depth = (1.0 - rho) * compressed;
            let arm = calc.step(
                HOLE_ARM.variant(named),
                "EN 1993-1-5, Table 4.1",
                width / 2.0 - (0.5 - 0.1 * rho) * compressed,
            );
            marks.lose_from_web(section.shape, arm.value(), depth.value());
            cuts.push(Cut {
                area: calc.step(LOST_WEB.variant(named), "", webs_area(design, depth)),
                arm,
                depth,
            });
        }
    }
    let area = calc.step(A_EFF.variant(named), "", section.area - total(cuts, |cut| cut.area));
    let shift = calc.step(SHIFT.variant(named), "", total(cuts, |cut| cut.area * cut.arm) / area);
    let (gross, depth) = [(section.i_y, section.plates.h), (section.i_z, section.plates.b)][axis as usize];
    let less_each =
        cuts.iter().fold(gross, |left, cut| left - cut.area * (cut.arm.pow(2) + cut.depth.pow(2) / 12.0));
    let inertia = calc.step(I_EFF.variant(named), "", less_each - area * shift.pow(2));
    marks.axis_shift = shift.value();
    [inertia, calc.step(W_EFF.variant(named), "", inertia / (depth / 2.0 + shift))]
}
