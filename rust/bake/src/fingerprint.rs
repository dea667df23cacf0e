//! Hashes of a frame's inputs and of its file, by which a cache knows what it was baked from.

use std::hash::Hasher;

use smokewalk_core::{Body, Place};
use toml::Value;
use twox_hash::XxHash3_64;

use crate::settings::{Setting, Settings};
use crate::{Domain, Frame, Result};

/// The hash of a file, as a manifest gives it.
pub(crate) fn checksum(bytes: &[u8]) -> String {
    format!("{:016x}", XxHash3_64::oneshot(bytes))
}

/// The hash of all that the solver takes from `frame`. It is the same on every platform.
pub(crate) fn of_frame(domain: &Domain, frame: &Frame) -> Result<String> {
    let mut hash = Hash(XxHash3_64::new());
    hash.floats(&[frame.fps()]);
    hash.floats(&frame.gravity(domain.space())?.to_array());
    hash.settings(&frame.domain_settings(domain)?, |setting| setting.animatable);
    for emitter in frame.active_emitters() {
        hash.body("emitter", &emitter.body);
        hash.settings(&emitter.settings, |_| true);
    }
    for obstacle in frame.active_obstacles() {
        hash.body("obstacle", &obstacle.body);
        hash.settings(&obstacle.settings, |_| true);
    }
    for sink in frame.active_sinks() {
        match &sink.place {
            Place::Body(body) => hash.body("sink", body),
            Place::Point { name, position } => {
                hash.text("point sink");
                hash.text(name);
                hash.floats(&position.to_array());
            }
        }
        hash.settings(&sink.settings, |_| true);
    }
    Ok(format!("{:016x}", hash.0.finish()))
}

/// Each part goes in after its length, so that no two scenes give the same bytes.
struct Hash(XxHash3_64);

impl Hash {
    fn text(&mut self, text: &str) {
        self.0.write(&(text.len() as u64).to_le_bytes());
        self.0.write(text.as_bytes());
    }

    fn items<T, const N: usize>(&mut self, items: &[T], words: impl Fn(&T) -> [u32; N]) {
        self.0.write(&(items.len() as u64).to_le_bytes());
        for chunk in items.chunks(4096) {
            let bytes: Vec<_> =
                chunk.iter().map(|item| words(item).map(u32::to_le_bytes)).collect();
            self.0.write(bytes.as_flattened().as_flattened());
        }
    }

    fn floats(&mut self, floats: &[f32]) {
        self.items(floats, |&float| [bits(float)]);
    }

    fn body(&mut self, role: &str, body: &Body) {
        self.text(role);
        self.text(&body.name);
        self.floats(&body.transform.to_cols_array());
        self.items(body.mesh.vertices(), |vertex| vertex.to_array().map(bits));
        self.items(body.mesh.triangles(), |&triangle| triangle);
    }

    /// Defaults are left out, so that a release with a new setting still knows older caches.
    fn settings<S: Settings>(&mut self, settings: &S, counts: impl Fn(&Setting) -> bool) {
        for (name, value) in settings.to_table() {
            if S::definition(&name).is_ok_and(|s| counts(s) && s.default != value) {
                self.text(&name);
                self.value(&value);
            }
        }
    }

    fn value(&mut self, value: &Value) {
        match value {
            Value::Float(number) => self.floats(&[*number as f32]),
            Value::Array(parts) => parts.iter().for_each(|part| self.value(part)),
            Value::String(name) => self.text(name),
            other => self.text(&other.to_string()),
        }
    }
}

/// Adding zero turns -0 into 0.
fn bits(float: f32) -> u32 {
    (float + 0.0).to_bits()
}
