//! The inputs that only a beam has.

use super::code::is_british;
use super::{loads, restraints, supports};
use crate::calc::unit::RATIO;
use crate::ui::controls::*;
use crate::ui::draft::Draft;
use leptos::prelude::*;

const LTB_METHODS: Options =
    &[("eigenvalue", "Buckling analysis of the whole beam"), ("formula", "Hand formula with C1 and C2")];

const BRITISH_METHODS: Options = &[("rigorous", "Rigorous method"), ("conservative", "Conservative method")];

pub fn groups(draft: Draft, section: AnyView) -> AnyView {
    let member = draft.member();
    let limits = member.at("deflection_limits");
    let deflection = row([
        quantity(limits.at("variable"), RATIO).optional("360").labelled("Variable: span /"),
        quantity(limits.at("total"), RATIO).optional("not stated").labelled("Total: span /"),
    ]);
    let (method, flange) = (member.at("ltb_method"), member.at("loaded_flange_restrained"));
    let methods = move |is_british| {
        let options = if is_british { BRITISH_METHODS } else { LTB_METHODS };
        // Under a Eurocode, the conservative method is the hand formula.
        let current = Memo::new(move |_| {
            if chosen(method, BRITISH_METHODS) == "conservative" {
                options[1].0
            } else {
                chosen(method, options)
            }
        });
        select(
            method,
            "Lateral-torsional buckling",
            options,
            current,
            Callback::new(move |value| method.set(value)),
        )
    };
    let is_held = flag(flange, "Flanges are held where a bearing force acts", true);
    let buckling = folded(
        "Buckling options",
        vec![method, flange],
        vec![switch(move || is_british(member), methods), is_held],
    );
    vec![
        group("Span and supports", supports::fields(draft)),
        group("Loads", loads::fields(member)),
        section,
        group("Lateral restraint", [restraints::fields(member), buckling]),
        group("Deflection limits", [deflection]),
    ]
    .into_any()
}
