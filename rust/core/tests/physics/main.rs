//! The solver against known answers, through its public interface. One program holds all these
//! tests, so that they link once. `--nocapture` shows the measured figures.

mod calm;
mod conservation;
mod diffusion;
mod dirty_meshes;
mod emitters;
mod fire;
mod flow_map;
mod forces;
mod guides;
mod hosts;
mod instruction_sets;
mod jets;
mod known_answers;
mod leaks;
mod look;
mod open_air;
mod planar;
mod second_order;
mod sinks;
mod sources;
mod stage;
mod steady_sinks;
mod stepping;
mod upres;
mod variants;

/// The GPU crate runs these files again, on a device.
fn device() -> Option<&'static smokewalk_core::Device> {
    None
}
