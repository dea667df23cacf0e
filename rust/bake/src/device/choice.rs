//! What a `device` setting comes to. One that names an API gets it or fails, and is never swapped.

use std::sync::atomic::AtomicBool;

use smokewalk_core::{self as solver, Config, Method, Simulation};
use smokewalk_gpu::{Api, Counts};

use super::{Candidate, Machine, Opened};
use crate::cache::CPU;
use crate::error::{Error, Result};
use crate::settings::Device;
use crate::{Domain, Frame};

/// The hardware that was taken for a job.
#[derive(Clone, Debug)]
pub struct Choice {
    opened: Option<Opened>,
    /// `CPU`, or a GPU and its API.
    pub label: String,
    /// Why `AUTO` took the CPU.
    pub reason: Option<String>,
}

impl Choice {
    fn cpu(reason: Option<String>) -> Self {
        Self { opened: None, label: CPU.into(), reason }
    }

    fn gpu(candidate: &Candidate, opened: Opened) -> Self {
        Self { opened: Some(opened), label: candidate.label(), reason: None }
    }

    /// What the solver is told of `domain`, to run it here.
    pub fn config(&self, domain: &Domain) -> Config {
        Config { device: self.device().cloned(), ..domain.config() }
    }

    /// Allocates a simulation of still, clear air.
    pub fn simulation(&self, domain: &Domain) -> Result<Simulation> {
        domain.check_memory(domain.config().bytes_needed())?;
        Ok(Simulation::new(self.config(domain))?)
    }

    /// What the GPU has been asked to do since it was opened.
    pub fn counts(&self) -> Option<Counts> {
        self.opened.as_ref()?.counts()
    }

    /// How much more fits in the GPU's own memory, if this is one and its driver tells.
    pub(crate) fn free_bytes(&self) -> Option<u64> {
        self.opened.as_ref()?.free_bytes()
    }

    fn device(&self) -> Option<&solver::Device> {
        self.opened.as_ref().map(|opened| &opened.device)
    }
}

impl Machine {
    /// The hardware for a simulation of `domain`. A GPU has had to find room for its fields.
    pub fn choose(&self, domain: &Domain, cancel: &AtomicBool) -> Result<Choice> {
        let (wanted, method) = (domain.settings().device, domain.config().method);
        let tried = self.run_on(wanted, method, cancel, |choice| {
            if choice.opened.is_some() {
                let mut simulation = choice.simulation(domain)?;
                // A step allocates more, and once a bake has begun it stays on its device.
                if wanted == Device::Auto && method == Method::Cached {
                    let nothing = Frame::new(domain.space(), None, None, Default::default())?;
                    let still =
                        solver::Frame { wind: glam::Vec3::ZERO, ..nothing.resolve(domain)? };
                    simulation.advance(&still, cancel)?;
                }
            }
            Ok(())
        });
        tried.map(|(choice, ())| choice)
    }

    /// What `AUTO` takes for the cached method, if the grid fits.
    pub fn automatic(&self, cancel: &AtomicBool) -> Result<Choice> {
        self.run_on(Device::Auto, Method::Cached, cancel, |_| Ok(())).map(|(choice, ())| choice)
    }

    /// Runs a job that can be repeated. With `AUTO`, the CPU takes over from a GPU that fails.
    pub fn run<T>(
        &self,
        wanted: Device,
        method: Method,
        cancel: &AtomicBool,
        job: impl Fn(Option<&solver::Device>) -> Result<T>,
    ) -> Result<T> {
        self.run_on(wanted, method, cancel, |choice| job(choice.device())).map(|(_, value)| value)
    }

    pub(crate) fn run_on<T>(
        &self,
        wanted: Device,
        method: Method,
        cancel: &AtomicBool,
        job: impl Fn(&Choice) -> Result<T>,
    ) -> Result<(Choice, T)> {
        let attempt = |choice: Choice| job(&choice).map(|value| (choice, value));
        let named = |api: Api| match self.candidates_on(api) {
            [best, ..] => attempt(Choice::gpu(best, best.open()?)),
            [] => Err(Error::Device(format!("{api} has no device. Set the device to AUTO or CPU"))),
        };
        match wanted {
            Device::Cpu => return attempt(Choice::cpu(None)),
            Device::Cuda => return named(Api::Cuda),
            Device::Wgpu => return named(Api::Wgpu),
            Device::Auto => {}
        }

        // A GPU whose driver spills to the system's memory would pass, and then be slow.
        let unasked = |candidate: &Candidate| {
            let opened = candidate.open()?;
            opened.without_spilling(|| attempt(Choice::gpu(candidate, opened.clone())))
        };
        let candidates = if self.may_have_gpu() { self.candidates() } else { Vec::new() };
        let mut first_refusal = None;
        for candidate in candidates.iter().filter(|c| c.info().is_ok_and(|i| !i.is_software())) {
            let refusal = match candidate.fault(method, cancel)? {
                Some(fault) => format!("{} failed its check: {fault}", candidate.label()),
                None => match unasked(candidate) {
                    Err(Error::Device(why) | Error::Input(why)) => why,
                    outcome => return outcome,
                },
            };
            candidate.release();
            first_refusal.get_or_insert(refusal);
        }
        attempt(Choice::cpu(first_refusal.or_else(|| Some(no_gpu(&candidates)))))
    }
}

fn no_gpu(candidates: &[&Candidate]) -> String {
    let mut reasons: Vec<_> = (candidates.iter())
        .map(|candidate| match candidate.info() {
            Ok(info) => format!("{} only imitates one", info.name),
            Err(reason) => reason.to_owned(),
        })
        .collect();
    reasons.dedup();
    match reasons.is_empty() {
        true => "no GPU was found".into(),
        false => format!("no usable GPU was found ({})", reasons.join("; ")),
    }
}
