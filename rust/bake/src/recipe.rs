//! What a retime or a loop is asked to be, and the frames of its source that each frame is made of.

use serde::{Deserialize, Serialize};

use crate::error::{Result, invalid};
use crate::limits;

const MAX_SPEED: f64 = 100.0;
/// A time this close to a frame of the source is that frame, as ten steps of 0.1 should be.
const SAME_TIME: f64 = 1e-4;

/// How a new cache is made from a finished one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Recipe {
    /// The same smoke at another speed.
    Retime {
        /// The speed at some frames of the new cache. It is linear between them, and constant
        /// before the first and after the last.
        speed: Vec<(i32, f64)>,
    },
    /// A cache whose last frame runs into its first.
    Loop {
        /// The first frame of the source that is used. By default, the smoke's build-up is left out.
        start: Option<i32>,
        /// Over how many frames the end fades into the start. By default, a third of those used.
        blend: Option<i32>,
    },
}

/// One frame of a derived cache. The frames of the source are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mix {
    /// The smoke at `fraction` of the way from frame `from` to the next, as it moves at `speed`.
    Between { from: usize, fraction: f32, speed: f32 },
    /// A cross-fade that has come `fraction` of the way from one frame to another.
    Fade { from: usize, to: usize, fraction: f32 },
}

impl Recipe {
    /// The command that makes it: `retime` or `loop`.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Retime { .. } => "retime",
            Self::Loop { .. } => "loop",
        }
    }
}

impl Mix {
    fn copy(from: usize) -> Self {
        Self::Between { from, fraction: 0.0, speed: 1.0 }
    }

    /// The frames that it is made of. They are the same if there is only one.
    pub fn sources(self) -> [usize; 2] {
        match self {
            Self::Between { from, fraction, .. } => [from, from + usize::from(fraction > 0.0)],
            Self::Fade { from, to, .. } => [from, to],
        }
    }

    /// Its numbers, for a hash.
    pub fn bytes(self) -> Vec<u8> {
        let numbers = match self {
            Self::Between { fraction, speed, .. } => [0.0, fraction, speed],
            Self::Fade { fraction, .. } => [1.0, fraction, 1.0],
        };
        numbers.map(f32::to_le_bytes).concat()
    }
}

/// The frames of a retime of `count` frames from scene frame `first` on. It ends with the source.
pub(crate) fn retime(keys: &[(i32, f64)], first: i32, count: usize) -> Result<Vec<Mix>> {
    let keys = checked_keys(keys)?;
    let speed = |index: usize| speed_at(&keys, first + index as i32);
    let (mut mixes, mut time) = (Vec::new(), 0.0);
    while time <= (count - 1) as f64 + SAME_TIME {
        let index = mixes.len();
        if index == limits::FRAMES {
            return Err(invalid!(
                "at this speed, the retime would have more than the limit of {index} frames. Raise \
                 the speed, which must not end at 0"
            ));
        }
        let from = ((time + SAME_TIME) as usize).min(count - 1);
        let fraction = Some(time - from as f64).filter(|&it| it > SAME_TIME && from + 1 < count);
        let fraction = fraction.unwrap_or(0.0) as f32;
        mixes.push(Mix::Between { from, fraction, speed: speed(index) as f32 });
        // The trapezoid rule is exact, as the speed is linear between frames.
        time += (speed(index) + speed(index + 1)) / 2.0;
    }
    Ok(mixes)
}

fn checked_keys(keys: &[(i32, f64)]) -> Result<Vec<(i32, f64)>> {
    let mut keys = keys.to_vec();
    keys.sort_by_key(|&(frame, _)| frame);
    if let Some([(frame, _), _]) = keys.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        return Err(invalid!("speed has two keyframes at frame {frame}. Remove one"));
    }
    match keys[..] {
        [] => Err(invalid!("speed has no keyframe. Give a number, such as 0.5 for half as fast")),
        [(_, speed)] if !(speed > 0.0 && speed <= MAX_SPEED) => Err(invalid!(
            "speed must be above 0 and at most {MAX_SPEED}, not {speed}. Use 0.5 for half as fast"
        )),
        _ => match keys.iter().find(|(_, speed)| !(0.0..=MAX_SPEED).contains(speed)) {
            Some((frame, speed)) => Err(invalid!(
                "speed must be from 0 to {MAX_SPEED}, not {speed}. Change its keyframe at frame \
                 {frame}"
            )),
            None => Ok(keys),
        },
    }
}

fn speed_at(keys: &[(i32, f64)], frame: i32) -> f64 {
    let next = keys.partition_point(|&(own, _)| own <= frame);
    let ((start, from), (end, to)) = (keys[next.saturating_sub(1)], keys[next.min(keys.len() - 1)]);
    let [start, end, frame] = [start, end, frame].map(f64::from);
    if start == end { from } else { from + (to - from) * (frame - start) / (end - start) }
}

/// The frames of a loop of the source's frames from `start` up to `count`.
///
/// The first `blend` of them are not played. The last `blend` fade into them instead, so that the
/// loop's last frame leads to its first as one frame of the source does to the next.
pub(crate) fn repeat(start: usize, blend: usize, count: usize) -> Vec<Mix> {
    let plain = (start + blend..count - blend).map(Mix::copy);
    let fading = (0..blend).map(|i| Mix::Fade {
        from: count - blend + i,
        to: start + i,
        fraction: (i + 1) as f32 / (blend + 1) as f32,
    });
    plain.chain(fading).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn times(keys: &[(i32, f64)], count: usize) -> Vec<f32> {
        let time = |mix| match mix {
            Mix::Between { from, fraction, .. } => from as f32 + fraction,
            Mix::Fade { .. } => f32::NAN,
        };
        retime(keys, 10, count).unwrap().into_iter().map(time).collect()
    }

    #[test]
    fn the_time_in_the_source_is_the_integral_of_the_speed() {
        assert_eq!(times(&[(0, 0.5)], 3), [0.0, 0.5, 1.0, 1.5, 2.0]);
        assert_eq!(times(&[(0, 2.0)], 6), [0.0, 2.0, 4.0]);
        assert_eq!(times(&[(0, 0.5)], 1), [0.0]);
        // The speed rises by 0.5 a frame from frame 11 to 15, so the time there is t² / 4.
        assert_eq!(times(&[(15, 2.0), (11, 0.0)], 8), [0.0, 0.0, 0.25, 1.0, 2.25, 4.0, 6.0]);
        let tenths = times(&[(0, f64::from(0.1f32))], 101);
        assert_eq!((tenths.len(), tenths[990], tenths[1000]), (1001, 99.0, 100.0));
    }

    #[test]
    fn a_loop_fades_its_end_into_the_frames_before_its_start() {
        let fade = |from, to, fraction| Mix::Fade { from, to, fraction };
        let fades = [fade(7, 2, 0.25), fade(8, 3, 0.5), fade(9, 4, 0.75)];
        assert_eq!(repeat(2, 3, 10), [&[Mix::copy(5), Mix::copy(6)], &fades[..]].concat());
    }
}
