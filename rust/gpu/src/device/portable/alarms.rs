//! The failures that wgpu reports to callbacks instead of returning them.

use std::sync::{Arc, OnceLock};

use crate::device::failure::{Failure, one_line};

#[derive(Default)]
pub struct Alarms {
    error: OnceLock<Failure>,
    loss: OnceLock<Failure>,
}

impl Alarms {
    pub fn listen_to(device: &wgpu::Device) -> Arc<Self> {
        let alarms = Arc::new(Self::default());
        let heard = alarms.clone();
        device.on_uncaptured_error(Arc::new(move |error| {
            heard.error.get_or_init(|| match error {
                wgpu::Error::OutOfMemory { .. } => Failure::OutOfMemory,
                other => Failure::Driver(one_line(&other.to_string())),
            });
        }));
        let heard = alarms.clone();
        device.set_device_lost_callback(move |_, why| {
            heard.loss.get_or_init(|| match one_line(&why) {
                why if why.to_lowercase().contains("out of memory") => Failure::OutOfMemory,
                why if why.is_empty() => Failure::Lost("the device was lost".into()),
                why => Failure::Lost(why),
            });
        });
        alarms
    }

    /// The root cause of what has gone wrong, if anything has.
    pub fn cause(&self, device: &wgpu::Device) -> Option<Failure> {
        match self.error.get() {
            Some(Failure::OutOfMemory) => return Some(Failure::OutOfMemory),
            // What is made on a lost device is invalid, and a poll may be needed to hear why.
            Some(_) => drop(device.poll(wgpu::PollType::wait_indefinitely())),
            None => {}
        }
        self.loss.get().or(self.error.get()).cloned()
    }
}
