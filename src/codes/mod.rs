//! The design codes: from a member to its sheet.

mod actions;
mod base_plate;
mod beam;
mod bs5950;
mod classes;
mod column;
mod en1990;
mod en1993;
mod links;
mod readings;
mod stainless;
mod strengths;

pub use links::with_links_followed;
pub use readings::depends_on;

use crate::calc::{Calc, Pin, PinUse, Record};
use crate::job::{Code, InputError, Kind, Member, Problem};
use crate::section::Section;
use crate::sheet::{Checked, Sheet};

/// `member` has had its links followed.
pub fn sheet(member: &Member) -> Result<Sheet, InputError> {
    let calc = Calc::recording(&member.pins);
    let mut checked = run(&calc, member, &member.section);
    if let Kind::BasePlate(plate) = &member.kind {
        base_plate::suggest(&calc, member, plate, &mut checked.figure);
    }
    let sheet = Sheet::new(member, checked, finish(calc, member, &member.pins)?);
    Ok(Sheet { depends_on: depends_on(member, sheet.assessment), ..sheet })
}

/// The member with another section and other pins: each block's outcome, with no working.
pub fn outcomes(member: &Member, section: &Section, pins: &[Pin]) -> Result<(Checked, Record), InputError> {
    let calc = Calc::outcomes_only(pins);
    let checked = run(&calc, member, section);
    Ok((checked, finish(calc, member, pins)?))
}

fn run<'c>(calc: &'c Calc<'c>, member: &'c Member, section: &Section) -> Checked {
    match member.code {
        Code::Bs1990 | Code::Bs2000 => bs5950::check(calc, member, section),
        Code::En1993 => en1993::check(calc, member, section, en1993::carbon::rules(member)),
        Code::Stainless2006 | Code::Stainless2020 => {
            en1993::check(calc, member, section, stainless::rules(calc, member))
        }
    }
}

fn finish(calc: Calc, member: &Member, pins: &[Pin]) -> Result<Record, InputError> {
    let record = calc.finish();
    let refusal = |(pin, used): (&Pin, &PinUse)| match used {
        PinUse::Refused(message) => Some(Problem {
            path: format!("{}/pins/{}", member.path, pin.key()),
            member: Some(member.name.clone()),
            message: message.clone(),
        }),
        _ => None,
    };
    let problems: Vec<Problem> = pins.iter().zip(&record.pin_uses).filter_map(refusal).collect();
    if problems.is_empty() { Ok(record) } else { Err(InputError { problems }) }
}

/// Whether a pin still means the same thing when the member's section changes.
pub fn pin_suits_any_section(key: &str) -> bool {
    const GENERAL: &[&str] = &[
        "E", "G", "nu", "n", "m", "m_LT", "gamma_M0", "gamma_M1", "gamma_M2", "L_cr", "L_E", "C1", "C2",
        "k_c", "s_s", "b_1", "f_jd", "f_ck", "f_cu", "C_my", "C_mz", "C_mLT", "m_x", "m_y",
    ];
    match key.split_once('.').unwrap_or_default() {
        ("combinations", _) | ("material", "eta") | ("deflection_variable" | "deflection_total", "limit") => {
            true
        }
        ("loads", id) => id != "G_sw" && !id.starts_with("e_"),
        ("section" | "effective" | "cross_section", _) => false,
        (_, id) => GENERAL.contains(&id),
    }
}
