//! How far a bake has come, and how long the rest should take.

use std::collections::{HashSet, VecDeque};
use std::time::{Duration, Instant};

use smokewalk_core::Usage;

use crate::device::Choice;
use crate::device::Counts;
use crate::{Error, State};

/// The time left goes by this many recent frames, since frames slow down as the smoke spreads.
const RECENT_FRAMES: usize = 8;

/// A bake at one moment.
#[derive(Clone, Debug, PartialEq)]
pub struct Progress {
    /// Once this is not `Running`, the bake touches no file again.
    pub state: State,
    /// The files numbered up to this are whole and in place.
    pub frames_done: usize,
    /// How many of those came from an earlier bake, and were not simulated again.
    pub frames_reused: usize,
    /// The frames of the whole shot.
    pub frames_total: usize,
    /// The frames of the pre-roll that have still to be run before the first.
    pub pre_roll_left: usize,
    /// The time that the bake has run.
    pub elapsed: Duration,
    /// An estimate, from the first finished frame until the end.
    pub left: Option<Duration>,
    /// The finest voxels that were simulated in the last frame, or 0 before the first.
    pub active_voxels: u64,
    /// The memory of the solver's fields after the last frame, or 0 before the first.
    pub memory_bytes: u64,
    /// The hardware that it runs on.
    pub device: String,
    /// What it has asked of a GPU so far, if it runs on one.
    pub device_counts: Option<Counts>,
    /// Why `AUTO` took the CPU.
    pub device_reason: Option<String>,
    /// Each distinct warning, led by the frame where it first arose.
    pub warnings: Vec<String>,
    /// Why it failed.
    pub error: Option<Error>,
}

/// Keeps a [`Progress`] up to date.
pub(super) struct ProgressTracker {
    progress: Progress,
    started: Instant,
    /// When the latest frames were finished, counted from the start.
    recent: VecDeque<Duration>,
    seen_warnings: HashSet<String>,
}

impl ProgressTracker {
    pub fn new(frames_reused: usize, frames_total: usize, started: Instant) -> Self {
        let progress = Progress {
            state: State::Running,
            frames_done: frames_reused,
            frames_reused,
            frames_total,
            pre_roll_left: 0,
            elapsed: Duration::ZERO,
            left: None,
            active_voxels: 0,
            memory_bytes: 0,
            device: String::new(),
            device_counts: None,
            device_reason: None,
            warnings: Vec::new(),
            error: None,
        };
        Self { progress, started, recent: [Duration::ZERO].into(), seen_warnings: HashSet::new() }
    }

    pub fn set_device(&mut self, choice: &Choice) {
        self.progress.device.clone_from(&choice.label);
        self.progress.device_reason.clone_from(&choice.reason);
    }

    pub fn set_device_name(&mut self, name: &str) {
        name.clone_into(&mut self.progress.device);
    }

    pub fn set_device_counts(&mut self, counts: Option<Counts>) {
        self.progress.device_counts = counts;
    }

    pub fn set_usage(&mut self, usage: Usage) {
        self.progress.active_voxels = usage.active_voxels;
        self.progress.memory_bytes = usage.bytes;
    }

    pub fn is_running(&self) -> bool {
        self.progress.state == State::Running
    }

    pub fn error(&self) -> Option<&Error> {
        self.progress.error.as_ref()
    }

    pub fn set_pre_roll(&mut self, frames: usize) {
        self.progress.pre_roll_left = frames;
    }

    pub fn pre_roll_frame_done(&mut self, now: Instant) {
        self.progress.pre_roll_left -= 1;
        self.record_frame_time(now);
    }

    pub fn frame_done(&mut self, frame: i32, warnings: &[String], now: Instant) {
        self.progress.frames_done += 1;
        self.record_frame_time(now);
        self.warn_at(frame, warnings);
    }

    fn record_frame_time(&mut self, now: Instant) {
        self.recent.push_back(now - self.started);
        if self.recent.len() > RECENT_FRAMES + 1 {
            self.recent.pop_front();
        }
    }

    /// Adds a warning that is about the whole bake.
    pub fn warn(&mut self, warning: String) {
        self.progress.warnings.push(warning);
    }

    pub fn warn_at(&mut self, frame: i32, warnings: &[String]) {
        for warning in warnings {
            if self.seen_warnings.insert(warning.clone()) {
                self.progress.warnings.push(format!("frame {frame}: {warning}"));
            }
        }
    }

    pub fn end(&mut self, state: State, error: Option<Error>, now: Instant) {
        self.progress.state = state;
        self.progress.error = error;
        self.progress.elapsed = now - self.started;
    }

    pub fn progress(&self, now: Instant) -> Progress {
        let mut progress = self.progress.clone();
        if self.is_running() {
            progress.elapsed = now - self.started;
            progress.left = self.left(progress.elapsed);
        }
        progress
    }

    fn left(&self, elapsed: Duration) -> Option<Duration> {
        let (first, last) = (*self.recent.front()?, *self.recent.back()?);
        let pace = (last - first).checked_div(self.recent.len() as u32 - 1)?;
        let Progress { frames_total, frames_done, pre_roll_left, .. } = self.progress;
        let frames = (frames_total - frames_done + pre_roll_left) as u32;
        Some((pace * frames).saturating_sub(pace.min(elapsed.saturating_sub(last))))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_time_left_follows_the_recent_pace() {
        let start = Instant::now();
        let at = |seconds| start + Duration::from_secs(seconds);
        let mut tracker = ProgressTracker::new(0, 30, start);
        assert_eq!(tracker.progress(at(1)).left, None);
        (1..=10).for_each(|second| tracker.frame_done(0, &[], at(second)));
        assert_eq!(tracker.progress(at(10)).left, Some(Duration::from_secs(20)));
        (1..=10).for_each(|n| tracker.frame_done(0, &[], at(10 + 3 * n)));
        assert_eq!(tracker.progress(at(41)).left, Some(Duration::from_secs(29)));
        // A frame that runs late does not eat the time of the nine after it.
        assert_eq!(tracker.progress(at(99)).left, Some(Duration::from_secs(27)));
    }

    #[test]
    fn the_time_left_counts_the_pre_roll() {
        let start = Instant::now();
        let at = |seconds| start + Duration::from_secs(seconds);
        let mut tracker = ProgressTracker::new(0, 10, start);
        tracker.set_pre_roll(5);
        (1..=2).for_each(|n| tracker.pre_roll_frame_done(at(2 * n)));
        let Progress { frames_done, pre_roll_left, left, .. } = tracker.progress(at(4));
        assert_eq!((frames_done, pre_roll_left, left), (0, 3, Some(Duration::from_secs(26))));
    }

    #[test]
    fn a_warning_is_listed_once_with_its_first_frame() {
        let now = Instant::now();
        let mut tracker = ProgressTracker::new(0, 3, now);
        tracker.frame_done(-4, &["a".into()], now);
        tracker.frame_done(-3, &["a".into(), "b".into()], now);
        assert_eq!(tracker.progress(now).warnings, ["frame -4: a", "frame -3: b"]);
    }
}
