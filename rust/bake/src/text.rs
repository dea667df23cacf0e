//! The one place where the bytes of a user's file become text.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::error::{Result, invalid};

/// Reads a file of at most `most_bytes`.
pub(crate) fn read(path: &Path, most_bytes: u64) -> Result<Vec<u8>> {
    let read = || {
        let (file, mut bytes) = (File::open(path)?, Vec::new());
        if file.metadata()?.len() > most_bytes {
            return Ok(None);
        }
        // A pipe has no length to ask for.
        let count = file.take(most_bytes + 1).read_to_end(&mut bytes)?;
        Ok((count as u64 <= most_bytes).then_some(bytes))
    };
    read()
        .map_err(|cause: std::io::Error| invalid!("cannot read the file: {cause}"))?
        .ok_or_else(|| invalid!("the file is larger than the limit of {} MiB", most_bytes >> 20))
}

/// Whether the file starts with a byte-order mark, which only text has.
pub(crate) fn is_marked(bytes: &[u8]) -> bool {
    Encoding::for_bom(bytes).is_some()
}

/// Decodes UTF-8 or UTF-16, and ends every line with `\n`.
/// Bytes of any other encoding become U+FFFD, which does no harm in a comment.
pub(crate) fn decode(bytes: &[u8]) -> Result<String> {
    // A byte-order mark overrules this. Without one, all our formats start with a letter in ASCII.
    let encoding = match bytes {
        [1..=0x7f, 0, ..] => UTF_16LE,
        [0, 1..=0x7f, ..] => UTF_16BE,
        _ => UTF_8,
    };
    let (text, _, _) = encoding.decode(bytes);
    if text.contains('\0') {
        return Err(invalid!("this is not text in UTF-8 or UTF-16. Save it as UTF-8"));
    }
    // Old Windows tools end a file with Ctrl-Z, and some add a second byte-order mark.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}
