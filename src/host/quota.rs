//! The processor time that Linux's control groups allow, read without the heap.

use std::fmt::Write;
use std::fs::File;
use std::io::Read;

use arrayvec::ArrayString;

/// The standard library copies a longer path to the heap.
type Path = ArrayString<380>;

/// The cores that the tightest quota on this process is worth, rounded up.
pub fn cores() -> Option<usize> {
    let mut buffer = [0; 4096];
    let groups = read(format_args!("/proc/self/cgroup"), &mut buffer)?;
    let quotas = groups.lines().filter_map(|line| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let is_unified = controllers.is_empty();
        // A container may see its own group as the root, so every ancestor is tried.
        let ancestors = group.match_indices('/').map(|(end, _)| &group[..end]).chain([group]);
        let applies = is_unified || controllers.split(',').any(|name| name == "cpu");
        ancestors.filter(|_| applies).filter_map(|group| quota_of(group, is_unified)).min()
    });
    quotas.min()
}

fn quota_of(group: &str, is_unified: bool) -> Option<usize> {
    let [first, second] = &mut [[0; 64]; 2];
    let (quota, period) = match is_unified {
        true => read(format_args!("/sys/fs/cgroup{group}/cpu.max"), first)?.split_once(' ')?,
        false => (
            read(format_args!("/sys/fs/cgroup/cpu{group}/cpu.cfs_quota_us"), first)?,
            read(format_args!("/sys/fs/cgroup/cpu{group}/cpu.cfs_period_us"), second)?,
        ),
    };
    // No quota is written as "max" or -1.
    let [quota, period] = [quota, period].map(|text| text.trim().parse::<usize>().ok());
    Some(quota?.div_ceil(period?.max(1)).max(1))
}

fn read<'a>(name: std::fmt::Arguments, buffer: &'a mut [u8]) -> Option<&'a str> {
    let mut path = Path::new();
    path.write_fmt(name).ok()?;
    let length = File::open(path.as_str()).ok()?.read(buffer).ok()?;
    str::from_utf8(&buffer[..length]).ok()
}
