//! Fills in the loads that come from other members.

use super::run;
use crate::job::{BasePlate, Bearing, Carried, Column, InputError, Job, Kind, Member, Origin, Transfer};
use crate::model::{ByAction, Category, Sorted, Source};
use std::borrow::Cow;

/// The first `count` members of a job, each with its linked loads filled in.
pub fn with_links_followed(job: &Job, count: usize) -> Result<Vec<Cow<'_, Member>>, InputError> {
    let mut links = Links { members: &job.members, handed_on: Sorted::default() };
    job.members.iter().take(count).map(|member| links.follow(member)).collect()
}

struct Links<'j> {
    members: &'j [Member],
    handed_on: Sorted<&'j str, HandedOn>,
}

struct HandedOn {
    /// At each support, or at the base.
    transfers: Vec<Transfer>,
    names_default: bool,
}

impl<'j> Links<'j> {
    /// The job's validation has ruled out broken and circular links.
    fn follow(&mut self, member: &'j Member) -> Result<Cow<'j, Member>, InputError> {
        match member.kind.origins().iter().any(|origin| origin.link.is_some()) {
            true => self.filled_in(member).map(Cow::Owned),
            false => Ok(Cow::Borrowed(member)),
        }
    }

    #[inline(never)]
    fn filled_in(&mut self, member: &'j Member) -> Result<Member, InputError> {
        let mut linked = Vec::new();
        for (index, origin) in member.kind.origins().into_iter().enumerate() {
            let Some(link) = &origin.link else { continue };
            let name = link.member.as_str();
            let members = self.members;
            let as_given = || members.iter().find(|each| each.name == name).expect("the link is whole");
            if self.handed_on.get(name).is_none() {
                let source = self.follow(as_given())?;
                let handed_on =
                    HandedOn { transfers: run::handed_on(&source)?, names_default: names_default(&source) };
                self.handed_on.entry(name, || handed_on);
            }
            let source = &self.handed_on.from(name)[0].1;
            let (mut transfer, is_named) =
                (source.transfers[link.support.unwrap_or(0)].clone(), source.names_default);
            if let (Kind::Bearing(bearing), Some(support)) = (&member.kind, link.support)
                && bearing.is_shorter_than(&transfer)
            {
                transfer.needs_longer_seat =
                    fails_only_on(&*self.follow(as_given())?, support, bearing.longest_seat());
            }
            link.twin.into_iter().for_each(|twin| transfer.put_on(twin));
            linked.push((index, transfer, is_named));
        }

        // A category that nobody stated is no claim that its load is independent of the rest, so it joins
        // one that was stated, where that has the same ψ0.
        let mut followed = member.clone();
        let brought = linked.iter().flat_map(|(_, transfer, is_named)| {
            let categories = transfer.forces.iter().filter_map(|force| force.source.category);
            categories.filter(|category| *is_named || *category != Category::default())
        });
        let mut stated = member.imposed_category.into_iter().chain(brought);
        let common = stated.find(|category| ![Category::Storage, Category::Roof].contains(category));
        followed.imposed_category = member.imposed_category.or(common);
        if matches!(&member.kind, Kind::BasePlate(plate) if plate.takes_section)
            && let Some(column) = linked.iter().find_map(|(_, transfer, _)| transfer.column)
        {
            followed.section = column.section;
        }
        for (index, transfer, is_named) in linked {
            fill(&mut followed.kind, index, transfer, common.filter(|_| !is_named));
        }
        Ok(followed)
    }
}

/// Whether a beam that passes would not, with this length of bearing at a support.
fn fails_only_on(member: &Member, support: usize, length: f64) -> bool {
    let mut shortened = member.clone();
    if let Kind::Beam(beam) = &mut shortened.kind {
        beam.supports[support].bearing = Some(length);
    }
    !run::passes(&shortened) && run::passes(member)
}

/// Whether the default category is on it by choice.
fn names_default(member: &Member) -> bool {
    let default = Some(Category::default());
    member.imposed_category == default
        || member.kind.origins().iter().any(|origin| origin.category == default)
}

fn fill(kind: &mut Kind, index: usize, transfer: Transfer, usual: Option<Category>) {
    match kind {
        Kind::Beam(beam) => {
            let load = &mut beam.loads[index];
            let sizes = receive(&mut load.origin, transfer, usual);
            load.sizes = ByAction::from_fn(|action| sizes[action].map(|size| [size; 2]));
        }
        Kind::Column(Column { loads, .. })
        | Kind::BasePlate(BasePlate { loads, .. })
        | Kind::Bearing(Bearing { loads, .. }) => {
            loads[index].sizes = receive(&mut loads[index].origin, transfer, usual);
        }
    }
}

/// A linked load's own category replaces those that come with it, and its own case labels an action that has none.
fn receive(origin: &mut Origin, mut transfer: Transfer, usual: Option<Category>) -> ByAction<Option<f64>> {
    let labelled = transfer.forces.iter().filter(|force| force.source.case.is_some());
    let labelled: Vec<_> = labelled.map(|force| force.source.action).collect();
    for Carried { source, .. } in &mut transfer.forces {
        let own_case = origin.case.as_ref().filter(|_| !labelled.contains(&source.action));
        let usual = usual.filter(|_| source.category == Some(Category::default()));
        let category = origin.category.or(usual).or(source.category).unwrap_or_default();
        *source = Source::of(source.action, category, source.case.as_ref().or(own_case));
    }
    origin.transfer = transfer;
    origin.transfer.by_action()
}
