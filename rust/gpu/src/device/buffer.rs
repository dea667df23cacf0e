//! What a device holds for its user.

use super::backend::Resource;
use super::failure::Failure;

/// Memory on a device. It may be dropped while work on it is still queued.
#[derive(Debug)]
pub struct Buffer {
    pub(super) words: usize,
    pub(super) resource: Resource,
}

/// Triangles as the ray tracing hardware wants them.
#[derive(Debug)]
pub struct Soup(pub(super) Resource);

impl Buffer {
    /// Its size in 4-byte words.
    pub fn words(&self) -> usize {
        self.words
    }

    pub(super) fn bytes(&self) -> u64 {
        (self.words as u64).saturating_mul(4)
    }

    pub(super) fn is(&self, other: &Buffer) -> bool {
        std::ptr::eq(self, other)
    }

    pub(super) fn check_holds(&self, bytes: u64) -> Result<(), Failure> {
        let room = self.bytes();
        if bytes > room {
            return Err(Failure::Misuse(format!("{bytes} bytes do not fit a buffer of {room}")));
        }
        Ok(())
    }
}
