//! The memory that this process may use: the machine's, within the limits of its control groups.
//!
//! Containers, SLURM and systemd all set their limits on a Linux control group. Any group from the
//! process's own up to the root can have the tightest one.

use std::fs;
use std::path::{Path, PathBuf};

use sysinfo::System;

/// The memory and swap that this process may use, if the system says.
pub(crate) fn available_bytes() -> Option<u64> {
    let mut system = System::new();
    system.refresh_memory();
    let memory = Some(system.total_memory()).filter(|&bytes| bytes > 0)?;
    Some(within_limits(&own_groups(), memory, system.total_swap()))
}

/// How much more this process can take now, if the system says. It has at least `held_bytes`.
pub(crate) fn free_bytes(held_bytes: u64) -> Option<u64> {
    let mut system = System::new();
    system.refresh_memory();
    let read = |name| fs::read_to_string(Path::new("/proc/self").join(name)).unwrap_or_default();
    let [status, limits] = ["status", "limits"].map(read);
    let own = |key| number_after(&status, key).map(|kibibytes| kibibytes << 10);
    let held = own("VmRSS:").map_or(held_bytes, |bytes| bytes + own("VmSwap:").unwrap_or(0));
    let allowed = Some(system.total_memory())
        .filter(|&bytes| bytes > 0)
        .map(|memory| left_within_limits(&own_groups(), (memory, system.total_swap()), held));
    // macOS compresses memory and adds swap as it needs them, so its figure is no bound.
    let unused = Some(system.available_memory() + system.free_swap())
        .filter(|&bytes| bytes > 0 && !cfg!(target_os = "macos"));
    let addresses = number_after(&limits, "Max address space").zip(own("VmSize:"));
    let addresses = addresses.map(|(most, used)| most.saturating_sub(used));
    [allowed, unused, addresses].into_iter().flatten().min()
}

fn number_after(text: &str, key: &str) -> Option<u64> {
    text.lines().find_map(|line| line.strip_prefix(key)?.split_whitespace().next()?.parse().ok())
}

fn own_groups() -> Vec<PathBuf> {
    if cfg!(target_os = "linux") { groups(Path::new("/")) } else { Vec::new() }
}

/// Gives freed memory back to the system. The GNU C library keeps freed blocks of up to 32 MiB for
/// the thread that made them, so each thread that had once copied the solver's state would go on
/// holding room for it.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[expect(unsafe_code, reason = "no safe crate wraps this call")]
pub(crate) fn release_freed() {
    // SAFETY: it takes the allocator's own locks, and touches only blocks that are free.
    unsafe { libc::malloc_trim(0) };
}

/// Only the GNU C library has that call.
#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub(crate) fn release_freed() {}

/// What one group allows, and what it has taken.
struct Limits {
    memory: u64,
    swap: u64,
    both: u64,
    /// Cached files give way, so they do not count.
    taken: u64,
}

impl Limits {
    fn of(group: impl AsRef<Path>) -> Self {
        let read = |file: &str| fs::read_to_string(group.as_ref().join(file)).unwrap_or_default();
        // A file says "max" where there is no limit.
        let limit = |text: &str, key: &str| number_after(text, key).unwrap_or(u64::MAX);
        let (own, figures) = (|file| limit(&read(file), ""), read("memory.stat"));
        // Version 1 also gives the limits of the groups that are out of a container's sight.
        let inherited = |key| limit(&figures, key);
        Self {
            memory: own("memory.max")
                .min(own("memory.limit_in_bytes"))
                .min(inherited("hierarchical_memory_limit ")),
            swap: own("memory.swap.max"),
            both: own("memory.memsw.limit_in_bytes").min(inherited("hierarchical_memsw_limit ")),
            taken: ["anon ", "total_rss "]
                .iter()
                .find_map(|key| number_after(&figures, key))
                .unwrap_or(0),
        }
    }

    /// What all of `groups` leave of the machine's memory and swap.
    fn allowed(groups: &[Self], memory: u64, swap: u64) -> u64 {
        let least = |limit: fn(&Self) -> u64, most| groups.iter().map(limit).fold(most, u64::min);
        least(
            |own| own.both,
            least(|own| own.memory, memory).saturating_add(least(|own| own.swap, swap)),
        )
    }
}

fn within_limits(groups: &[PathBuf], memory: u64, swap: u64) -> u64 {
    Limits::allowed(&groups.iter().map(Limits::of).collect::<Vec<_>>(), memory, swap)
}

/// What no process has taken of any group's limit.
fn left_within_limits(groups: &[PathBuf], (memory, swap): (u64, u64), held: u64) -> u64 {
    let groups: Vec<_> = groups.iter().map(Limits::of).collect();
    let left_in = |own: &Limits| {
        Limits::allowed(std::slice::from_ref(own), memory, swap).saturating_sub(own.taken)
    };
    let left_alone = Limits::allowed(&groups, memory, swap).saturating_sub(held);
    groups.iter().map(left_in).fold(left_alone, u64::min)
}

/// The folders of the process's memory groups and of all above them, in the file system at `root`.
fn groups(root: &Path) -> Vec<PathBuf> {
    let read = |name| fs::read(root.join("proc/self").join(name)).unwrap_or_default();
    let [memberships, mounts] = ["cgroup", "mountinfo"].map(read);
    let (memberships, mut found) = (String::from_utf8_lossy(&memberships), Vec::new());
    for mount in String::from_utf8_lossy(&mounts).lines().filter_map(Mount::parse) {
        // A line is "number:controllers:path", and version 2 names no controller.
        let own = memberships.lines().find_map(|line| {
            let (controllers, path) = line.split_once(':')?.1.split_once(':')?;
            controllers.split(',').any(|name| name == mount.controller).then_some(Path::new(path))
        });
        let inside = own.and_then(|own| own.strip_prefix(&mount.group).ok());
        let top = root.join(mount.point.trim_start_matches('/'));
        found.extend(inside.unwrap_or(Path::new("")).ancestors().map(|group| top.join(group)));
    }
    found
}

/// Where a tree of groups that limit memory can be read.
struct Mount {
    controller: &'static str,
    /// The group at its top, which in a container is not the root.
    group: String,
    point: String,
}

impl Mount {
    fn parse(line: &str) -> Option<Self> {
        let (place, source) = line.split_once(" - ")?;
        let controller = match source.split(' ').collect::<Vec<_>>()[..] {
            ["cgroup2", ..] => "",
            ["cgroup", _, options] if options.split(',').any(|name| name == "memory") => "memory",
            _ => return None,
        };
        let unescape = |path: &str| path.replace("\\040", " ").replace("\\134", "\\");
        let mut paths = place.split(' ').skip(3).map(unescape);
        Some(Self { controller, group: paths.next()?, point: paths.next()? })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const V2: &str = "30 24 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw,nsdelegate";

    /// What is left of 1000 bytes of memory and 100 of swap. `files` are in `/sys/fs/cgroup`.
    fn available(memberships: &str, mounts: &str, files: &[(&str, &str)]) -> u64 {
        let root = tempfile::tempdir().unwrap();
        let write = |folder: &str, name: &str, text: &str| {
            let path = root.path().join(folder).join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, format!("{text}\n")).unwrap();
        };
        write("proc/self", "cgroup", memberships);
        write("proc/self", "mountinfo", mounts);
        files.iter().for_each(|(name, text)| write("sys/fs/cgroup", name, text));
        within_limits(&groups(root.path()), 1000, 100)
    }

    #[test]
    fn the_tightest_limit_above_the_own_group_counts_and_no_other() {
        let files = [
            ("slurm/memory.max", "900"),
            ("slurm/job_7/memory.max", "400"),
            ("slurm/job_7/step_0/memory.max", "max"),
            ("slurm/job_7/step_0/memory.swap.max", "30"),
            ("slurm/job_8/memory.max", "5"),
        ];
        assert_eq!(available("0::/slurm/job_7/step_0", V2, &files), 430);
        assert_eq!(available("0::/slurm", V2, &files), 1000);
        assert_eq!(available("0::/user.slice", V2, &files), 1100);
        assert_eq!(available("", "", &files), 1100);
    }

    #[test]
    fn what_other_processes_hold_of_a_shared_limit_is_not_free() {
        let job = tempfile::tempdir().unwrap();
        let groups = [job.path().to_owned()];
        fs::write(job.path().join("memory.max"), "400").unwrap();
        assert_eq!(left_within_limits(&groups, (1000, 0), 50), 350);
        fs::write(job.path().join("memory.stat"), "anon 300\nfile 90\nanon_thp 0\n").unwrap();
        assert_eq!(left_within_limits(&groups, (1000, 0), 50), 100);
    }

    #[test]
    fn a_container_sees_its_own_group_at_the_top() {
        let files = [("memory.max", "300"), ("memory.swap.max", "0")];
        assert_eq!(available("0::/", V2, &files), 300);
        let mount = "9 8 0:3 /docker/a\\040b /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory";
        let files = [
            ("memory/memory.limit_in_bytes", "9223372036854771712"),
            ("memory/memory.stat", "cache 1\nhierarchical_memory_limit 600"),
            ("memory/task/memory.limit_in_bytes", "200"),
        ];
        assert_eq!(available("4:memory:/docker/a b", mount, &files), 700);
        assert_eq!(available("4:memory:/docker/a b/task", mount, &files), 300);
    }

    #[test]
    fn version_1_limits_memory_and_swap_together_also_beside_version_2() {
        let mounts = "1 0 0:1 / /sys/fs/cgroup/unified rw - cgroup2 cgroup2 rw\n\
                      2 0 0:2 / /sys/fs/cgroup/cpu rw - cgroup cgroup rw,cpu\n\
                      3 0 0:3 / /sys/fs/cgroup/memory rw - cgroup cgroup rw,memory";
        let files = [
            ("memory/job/memory.limit_in_bytes", "500"),
            ("memory/job/memory.memsw.limit_in_bytes", "520"),
            ("memory/other/memory.limit_in_bytes", "5"),
        ];
        assert_eq!(available("5:cpu:/other\n4:memory:/job/step\n0::/other", mounts, &files), 520);
    }
}
