//! The rules that keep the links between members sound.

use super::fields::{Fields, Problems};
use super::limits::MAX_LINK_DEPTH;
use super::member::{Kind, Member, name_or_number};
use super::origin::Link;
use crate::model::Sorted;
use serde_json::Value;

/// The names of the members that a member's loads come from, read from its JSON.
pub fn linked_names(member: &Value) -> impl Iterator<Item = &str> {
    member["loads"]
        .as_array()
        .into_iter()
        .flatten()
        .filter_map(|load| Some(load["from"]["member"].as_str()?.trim()))
}

fn links(member: &Member) -> impl Iterator<Item = (String, &Link)> {
    let loads = member.kind.origins().into_iter().enumerate();
    loads.filter_map(|(index, load)| {
        load.link.as_ref().map(|link| (format!("{}/loads/{index}/from", member.path), link))
    })
}

/// One member, then every member that it depends on. A fault in one of those is shown at the first one's link.
#[inline(never)]
pub(super) fn read_with_sources(job: &Fields, index: usize) -> Option<Vec<Member>> {
    let mut members = vec![job.item("members", index, Member::read)?];
    if links(&members[0]).next().is_none() {
        return Some(members);
    }
    let items = job.items("members", usize::MAX)?;
    let mut taken = vec![index];
    for (path, link) in links(&members[0].clone()) {
        let mut wanted = vec![link.member.as_str()];
        while let Some(name) = wanted.pop() {
            let is_named = |other: &usize| {
                name_or_number(items[*other]["name"].as_str().unwrap_or_default(), *other) == name
            };
            for other in (0..items.len()).filter(is_named) {
                if taken.contains(&other) {
                    continue;
                }
                taken.push(other);
                wanted.extend(linked_names(&items[other]));
                let problems = Problems::default();
                let read = job.reporting_to(&problems).item("members", other, Member::read);
                let Ok(source) = problems.settle(read) else {
                    job.refuse_in(
                        &members[0].name,
                        format!("{path}/member"),
                        format!("\"{name}\" has an input to put right first."),
                    );
                    return None;
                };
                members.push(source);
            }
        }
    }
    Some(members)
}

#[inline(never)]
pub(super) fn validate(job: &Fields, members: &[Member]) {
    if members.iter().all(|member| links(member).next().is_none()) {
        return;
    }
    let mut by_name = Sorted::<&str, Vec<&Member>>::default();
    members.iter().for_each(|member| by_name.entry(&member.name, Vec::new).push(member));
    let mut depths = Sorted::default();
    for member in members {
        for (path, link) in links(member) {
            let sources = by_name.get(link.member.as_str()).map_or(&[][..], Vec::as_slice);
            let fault = fault_in(link, sources).or_else(|| {
                let is_endless = depth(&link.member, &by_name, &mut depths, 0) > MAX_LINK_DEPTH;
                is_endless.then(|| {
                    (
                        "member",
                        format!(
                            "The links through \"{}\" are circular, or more than {MAX_LINK_DEPTH} deep.",
                            link.member
                        ),
                    )
                })
            });
            if let Some((key, message)) = fault {
                job.refuse_in(&member.name, format!("{path}/{key}"), message);
            }
        }
    }
}

#[inline(never)]
fn fault_in(
    Link { member: name, support, .. }: &Link,
    sources: &[&Member],
) -> Option<(&'static str, String)> {
    Some(match sources {
        [] => ("member", format!("The link is broken: no member is named \"{name}\".")),
        [source] => match (&source.kind, support) {
            (Kind::BasePlate(_), _) => ("member", format!("\"{name}\" is a base plate, which hands on no load.")),
            (Kind::Bearing(_), _) => ("member", format!("\"{name}\" is a bearing, which hands on no load.")),
            (Kind::Column(_), None) => return None,
            (Kind::Column(_), Some(_)) => ("support", format!("\"{name}\" is a column, so it has no supports to name.")),
            (Kind::Beam(beam), _) => match support.and_then(|index| beam.supports.get(index)) {
                None => ("support", format!("The link is broken: name one of the {} supports of \"{name}\".", beam.supports.len())),
                Some(support) if support.takes_moment() => ("support", "That support resists turning, and a link cannot carry its moment. Type its force and moment in.".into()),
                Some(_) => return None,
            },
        },
        _ => ("member", format!("More than one member is named \"{name}\". Rename one of them.")),
    })
}

/// How many links lie behind a member. A circle counts as too many.
fn depth<'m>(
    name: &'m str,
    by_name: &Sorted<&str, Vec<&'m Member>>,
    known: &mut Sorted<&'m str, usize>,
    followed: usize,
) -> usize {
    const TOO_DEEP: usize = MAX_LINK_DEPTH + 1;
    if let Some(depth) = known.get(name).or((followed > MAX_LINK_DEPTH).then_some(&TOO_DEEP)) {
        return *depth;
    }
    known.entry(name, || TOO_DEEP);
    let sources = by_name.get(name).into_iter().flatten().flat_map(|member| links(member));
    let deepest =
        sources.map(|(_, link)| 1 + depth(&link.member, by_name, known, followed + 1)).max().unwrap_or(0);
    *known.entry(name, || 0) = deepest;
    deepest
}
