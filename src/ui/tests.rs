//! The page's modules import one way.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

type Module = Vec<String>;

fn read_sources(folder: &Path, module: &Module, sources: &mut BTreeMap<Module, String>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_string_lossy().to_string();
        let inner = [&module[..], std::slice::from_ref(&name)].concat();
        if path.is_dir() {
            read_sources(&path, &inner, sources);
        } else if path.extension().is_some_and(|extension| extension == "rs") && name != "tests" {
            let text = std::fs::read_to_string(&path).unwrap();
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_string();
            sources.insert(if name == "mod" { module.clone() } else { inner }, code);
        }
    }
}

/// The modules that a file names through `super::` or `crate::ui::`, and those that it re-exports from.
fn imports(module: &Module, sources: &BTreeMap<Module, String>) -> BTreeSet<Module> {
    let parent = &module[..module.len().saturating_sub(1)];
    let mut found = BTreeSet::new();
    for (prefix, base) in [("super::", parent), ("crate::ui::", &[]), ("pub use ", module)] {
        for rest in sources[module].split(prefix).skip(1) {
            let end = rest.find(|c: char| !c.is_alphanumeric() && !"_:".contains(c)).unwrap_or(rest.len());
            let (stem, tail) = rest.split_at(end);
            let leaves = tail.strip_prefix('{').map_or("", |list| list.split('}').next().unwrap());
            for leaf in leaves.split(',').filter(|leaf| leaves.is_empty() || !leaf.trim().is_empty()) {
                let path = format!("{stem}{}", leaf.split_whitespace().next().unwrap_or(""));
                let mut target: Module =
                    base.iter().cloned().chain(path.split("::").map(String::from)).collect();
                while !sources.contains_key(&target) {
                    target.pop();
                }
                found.extend((target != *module).then_some(target));
            }
        }
    }
    found
}

#[test]
fn no_module_of_the_page_imports_itself_by_way_of_others() {
    let mut sources = BTreeMap::new();
    read_sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/ui"), &Vec::new(), &mut sources);
    let mut left: BTreeMap<_, _> =
        sources.keys().map(|module| (module.clone(), imports(module, &sources))).collect();
    assert!(left[&vec!["app".to_string()]].contains(&vec!["draft".to_string()]));
    for (module, used) in
        left.iter().filter(|(module, _)| module.first().is_some_and(|first| first == "state"))
    {
        assert!(used.iter().all(|other| other[0] == "state"), "{module:?} imports {used:?}");
    }
    while let Some(leaf) = left.iter().find(|(_, used)| used.iter().all(|other| !left.contains_key(other))) {
        left.remove(&leaf.0.clone());
    }
    assert!(left.is_empty(), "these are in a circle, or import one: {:?}", left.keys());
}
