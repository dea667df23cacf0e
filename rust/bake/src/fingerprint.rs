//! Hashes of a frame's inputs and of its file, by which a cache knows what it was baked from.

use std::hash::Hasher;

use glam::{Affine3A, Vec3};
use smokewalk_core::{Body, Mesh, Motion, Place, Waypoint};
use toml::Value;
use twox_hash::XxHash3_64;

use crate::defaults::Defaults;
use crate::frame::enabled;
use crate::settings::{Setting, Settings};
use crate::{Domain, Emitter, Frame, Object, Result, Source};

/// The hash of a file, as a manifest gives it.
pub(crate) fn checksum(bytes: &[u8]) -> String {
    format!("{:016x}", XxHash3_64::oneshot(bytes))
}

/// A [`checksum`] of bytes that come in parts.
#[derive(Default)]
pub(crate) struct Checksum(XxHash3_64);

impl Checksum {
    pub fn add(&mut self, bytes: &[u8]) {
        self.0.write(bytes);
    }

    pub fn text(&self) -> String {
        format!("{:016x}", self.0.finish())
    }
}

/// The hash of all that the solver takes from `frame`. It is the same on every platform.
pub(crate) fn of_frame(domain: &Domain, frame: &Frame) -> Result<String> {
    let mut hash = Hash(XxHash3_64::new());
    hash.floats(&[frame.fps()]);
    hash.floats(&frame.gravity(domain.space())?.to_array());
    let counts = |setting: &Setting| {
        setting.animatable && !setting.is_upres_only() && !setting.is_embers_only()
    };
    hash.settings(&frame.domain_settings(domain)?, counts);
    enabled(&frame.emitters).for_each(|emitter| hash.emitter(emitter));
    enabled(&frame.obstacles).for_each(|obstacle| hash.object(obstacle));
    for sink in enabled(&frame.sinks) {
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
    enabled(&frame.outflows).for_each(|outflow| hash.object(outflow));
    enabled(&frame.guides).for_each(|guide| hash.object(guide));
    for force in enabled(&frame.forces) {
        hash.place("force", &force.name, force.transform);
        hash.settings(&force.settings, |_| true);
    }
    if let Some(flow) = &frame.guide_flow {
        hash.text("guide flow");
        hash.0.write(&flow.checksum().to_le_bytes());
    }
    Ok(format!("{:016x}", hash.0.finish()))
}

/// The hash of the curves and cuts by which the bodies of `frame` came, if it has any.
pub(crate) fn of_motions(frame: &Frame) -> Option<String> {
    frame.motions.iter().next()?;
    let mut hash = Hash(XxHash3_64::new());
    for (role, name, motion) in frame.motions.iter() {
        match motion {
            Motion::Cut(start) => hash.place(&format!("cut {role}"), name, *start),
            Motion::Through(waypoints) => {
                for Waypoint { transform, mesh } in waypoints {
                    hash.place(role, name, *transform);
                    mesh.iter().for_each(|mesh| hash.mesh(mesh));
                }
            }
        }
    }
    Some(format!("{:016x}", hash.0.finish()))
}

/// The hash of all that an upres takes from `frame`, whose hash for a bake is `scene`.
pub(crate) fn of_upres(domain: &Domain, frame: &Frame, scene: &str) -> Result<String> {
    let strength = bits(frame.domain_settings(domain)?.upres_strength);
    Ok(checksum(&[scene.as_bytes(), &strength.to_le_bytes()].concat()))
}

/// The hash of all that embers take from `frame`, given its hash for a bake and their version.
pub(crate) fn of_embers(
    domain: &Domain,
    frame: &Frame,
    (scene, version): (&str, u32),
) -> Result<String> {
    let mut hash = Hash(XxHash3_64::with_seed(version.into()));
    hash.text(scene);
    hash.settings(&frame.domain_settings(domain)?, Setting::is_embers_only);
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

    fn vectors(&mut self, vectors: &[Vec3]) {
        self.items(vectors, |vector| vector.to_array().map(bits));
    }

    fn place(&mut self, role: &str, name: &str, transform: Affine3A) {
        self.text(role);
        self.text(name);
        self.floats(&transform.to_cols_array());
    }

    fn mesh(&mut self, mesh: &Mesh) {
        self.vectors(mesh.vertices());
        self.items(mesh.triangles(), |&triangle| triangle);
    }

    fn body(&mut self, role: &str, body: &Body) {
        self.place(role, &body.name, body.transform);
        self.mesh(&body.mesh);
    }

    fn object<S: Settings>(&mut self, object: &Object<S>) {
        self.body(S::OWNER, &object.body);
        self.settings(&object.settings, |_| true);
    }

    fn emitter(&mut self, Emitter { name, shape, transform, settings }: &Emitter) {
        match &shape.source {
            Source::Mesh(mesh) => {
                self.place("emitter", name, *transform);
                self.mesh(mesh);
            }
            Source::Points(points, _) => {
                self.place("cloud", name, *transform);
                self.vectors(&points.positions);
                self.vectors(points.velocities.as_deref().unwrap_or_default());
                self.floats(points.radii.as_deref().unwrap_or_default());
            }
        }
        if let Some(mask) = &shape.mask {
            self.text("mask");
            self.floats(mask);
        }
        if let Some(texture) = &shape.texture {
            self.text("texture");
            self.items(&texture.dims, |&side| [side as u32]);
            self.floats(&texture.weights);
        }
        self.settings(settings, |_| true);
    }

    /// A setting at its baseline is left out, so that a release with a new setting still knows older
    /// caches. The baseline never changes, so the hash stands for every value, defaults included.
    fn settings<S: Settings>(&mut self, settings: &S, counts: impl Fn(&Setting) -> bool) {
        for (name, value) in settings.to_table() {
            let baseline = Defaults::baseline().get(S::OWNER, &name);
            let counts = |s: &Setting| counts(s) && *baseline.unwrap_or(&s.default) != value;
            if S::definition(&name).is_ok_and(counts) {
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
