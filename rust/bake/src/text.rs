//! The one place where the bytes of a user's file become text.

use std::path::Path;

use encoding_rs::{Encoding, UTF_8};

use crate::error::{Result, invalid};

pub(crate) fn read(path: &Path) -> Result<Vec<u8>> {
    std::fs::read(path).map_err(|cause| invalid!("cannot read the file: {cause}"))
}

/// Whether the file starts with a byte-order mark, which only text has.
pub(crate) fn is_marked(bytes: &[u8]) -> bool {
    Encoding::for_bom(bytes).is_some()
}

/// Decodes UTF-8, or UTF-16 with a byte-order mark, and ends every line with `\n`.
/// Bytes of any other encoding become U+FFFD, which does no harm in a comment.
pub(crate) fn decode(bytes: &[u8]) -> Result<String> {
    let (text, _, _) = UTF_8.decode(bytes);
    if text.contains('\0') {
        return Err(invalid!("this is not text in UTF-8 or marked UTF-16. Save it as UTF-8"));
    }
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}
