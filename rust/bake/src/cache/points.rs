//! A frame of embers as a binary PLY file. `docs/developer/file-formats.md` describes it.

use glam::Vec3;

/// Raise it with any change to the files, or one that gives other embers for the same inputs. A
/// resume then keeps none of the old frames.
pub(crate) const VERSION: u32 = 1;

const FLOATS: [&str; 10] =
    ["x", "y", "z", "vx", "vy", "vz", "age", "life", "temperature", "radius"];
const RECORD_BYTES: usize = 4 * (FLOATS.len() + 1);

/// One ember in one frame, in the axes of the bake's files.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ember {
    /// Counts the births from 0, and stays with the ember for its life.
    pub id: i32,
    /// In metres.
    pub position: Vec3,
    /// In metres for each second of the scene, as the bake's velocity is.
    pub velocity: Vec3,
    /// The seconds of the smoke's time since its birth.
    pub age: f32,
    /// The age at which it dies.
    pub life: f32,
    /// On the scale of the bake's temperature.
    pub temperature: f32,
    /// In metres.
    pub radius: f32,
}

fn header(count: usize) -> String {
    let floats = FLOATS.map(|name| format!("property float {name}\n")).concat();
    format!(
        "ply\nformat binary_little_endian 1.0\ncomment Smokewalk embers {VERSION}\n\
         element vertex {count}\n{floats}property int id\nend_header\n"
    )
}

pub(super) fn encode(embers: &[Ember]) -> Vec<u8> {
    let mut file = header(embers.len()).into_bytes();
    file.reserve(RECORD_BYTES * embers.len());
    for &Ember { id, position: p, velocity: v, age, life, temperature, radius } in embers {
        let floats = [p.x, p.y, p.z, v.x, v.y, v.z, age, life, temperature, radius];
        file.extend(floats.map(f32::to_le_bytes).as_flattened());
        file.extend(id.to_le_bytes());
    }
    file
}

/// Reads what [`encode`] wrote, and nothing else.
pub(super) fn decode(file: &[u8]) -> Option<Vec<Ember>> {
    const END: &[u8] = b"end_header\n";
    let start = file.windows(END.len()).position(|line| line == END)? + END.len();
    let (records, rest) = file[start..].as_chunks::<RECORD_BYTES>();
    let ember = |record: &[u8; RECORD_BYTES]| {
        let words = record.as_chunks::<4>().0;
        let [x, y, z, vx, vy, vz, age, life, temperature, radius] =
            std::array::from_fn(|index| f32::from_le_bytes(words[index]));
        let (position, velocity) = (Vec3::new(x, y, z), Vec3::new(vx, vy, vz));
        let id = i32::from_le_bytes(words[FLOATS.len()]);
        Ember { id, position, velocity, age, life, temperature, radius }
    };
    (rest.is_empty() && file[..start] == *header(records.len()).as_bytes())
        .then(|| records.iter().map(ember).collect())
}
