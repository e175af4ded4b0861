//! The shape that `docs/ARCHITECTURE.md` describes, read from the source.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

const FLOORS: [&str; 10] =
    ["host", "number", "stairs", "passes", "search", "data", "parts", "solvers", "paper", "ffi"];

/// Each file below `src`, without its comments.
fn sources() -> BTreeMap<PathBuf, String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut folders, mut files) = (vec![root.clone()], BTreeMap::new());
    while let Some(folder) = folders.pop() {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() {
                folders.push(path);
            } else if path.extension().is_some_and(|kind| kind == "rs") && !path.ends_with("lib.rs")
            {
                let text = fs::read_to_string(&path).unwrap();
                let code = text.lines().map(|line| line.split("//").next().unwrap());
                files.insert(
                    path.strip_prefix(&root).unwrap().into(),
                    code.collect::<Vec<_>>().join("\n"),
                );
            }
        }
    }
    files
}

fn names_after<'a>(code: &'a str, prefix: &'a str) -> impl Iterator<Item = &'a str> {
    let name =
        |rest: &'a str| rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
    code.split(prefix).skip(1).map(name)
}

fn floor_of(path: &Path) -> usize {
    FLOORS.iter().position(|floor| path.starts_with(floor)).expect("every file is on a floor")
}

#[test]
fn each_floor_uses_only_those_below() {
    for (path, code) in sources() {
        // A floor's own files are reached by `super`, or from a folder on the floor by their whole path.
        let floors = floor_of(&path) + usize::from(path.components().count() > 2);
        for name in names_after(&code.replace("$crate", ""), "crate::") {
            let is_below = FLOORS[..floors].contains(&name);
            assert!(is_below, "{path:?} uses crate::{name}");
        }
    }
}

#[test]
fn no_files_form_a_circle() {
    let files = sources();
    let file = |folder: &Path, name: &str| {
        let places = [folder.join(format!("{name}.rs")), folder.join(name).join("mod.rs")];
        places.into_iter().find(|place| files.contains_key(place))
    };
    let mut uses: BTreeMap<&PathBuf, BTreeSet<PathBuf>> = BTreeMap::new();
    for (path, code) in &files {
        let code = &code.split("#[cfg(test)]").next().unwrap().replace("$crate", "");
        let (folder, is_index) = (path.parent().unwrap(), path.ends_with("mod.rs"));
        let parent = if is_index { folder.parent().unwrap() } else { folder };
        let lists = code.split("super::{").skip(1).map(|rest| rest.split('}').next().unwrap());
        let listed = lists.flat_map(|list| list.split(',')).map(str::trim);
        let named = names_after(code, "super::").chain(listed).filter(|name| !name.is_empty());
        let children = names_after(code, "mod ").filter_map(|name| file(folder, name));
        let (floor, prefix) =
            (FLOORS[floor_of(path)], format!("crate::{}::", FLOORS[floor_of(path)]));
        let on_floor = names_after(code, &prefix).map(|name| (Path::new(floor), name));
        let named = named.map(|name| (parent, name)).chain(on_floor);
        let used = named.map(|(folder, name)| file(folder, name).unwrap_or(folder.join("mod.rs")));
        uses.insert(path, used.chain(children.filter(|_| is_index)).collect());
    }
    assert!(uses.values().flatten().count() > 100);
    let uses_none_left = |uses: &BTreeMap<&PathBuf, BTreeSet<PathBuf>>, path: &PathBuf| {
        uses[&path].iter().all(|used| !uses.contains_key(used))
    };
    while let Some(path) =
        files.keys().find(|path| uses.contains_key(path) && uses_none_left(&uses, path))
    {
        uses.remove(path);
    }
    assert!(uses.is_empty(), "a circle among {:?}", uses.keys());
}

#[test]
fn the_passes_and_the_search_name_no_kind_of_item() {
    let files = sources();
    let kinds: Vec<_> = files.values().flat_map(|code| names_after(code, "Stairs for ")).collect();
    assert!(kinds.contains(&"Rates"));
    for (path, code) in files.iter().filter(|(path, _)| (3..=4).contains(&floor_of(path))) {
        assert!(!kinds.iter().any(|kind| code.contains(kind)), "{path:?}");
    }
}

#[test]
fn no_test_hook_stands_in_code_that_ships() {
    for (path, code) in sources() {
        assert_eq!(
            code.matches("cfg(test)").count(),
            code.matches("\n#[cfg(test)]\nmod tests").count(),
            "{path:?}"
        );
    }
}
