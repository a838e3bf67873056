//! Domain separation tags.

use crate::{HashError, HashFunction};
use core::fmt;
use sha2::{Digest, Sha256, Sha384, Sha512};

/// A domain separation tag: a name for one use of hashing, such as `MYAPP-V01-CS01`. Different
/// tags give independent hash functions (RFC 9380, section 3.1).
#[derive(Clone, PartialEq, Eq)]
pub struct Dst {
    /// The tag; or, for one over 255 bytes, its SHA-256, SHA-384 and SHA-512 replacements.
    bytes: [u8; 255],
    /// None for a tag over 255 bytes.
    length: Option<u8>,
}

impl Dst {
    /// A tag of any length. One over 255 bytes is hashed down (RFC 9380, section 5.3.3).
    ///
    /// # Errors
    /// [`HashError::EmptyTag`].
    pub fn new(tag: &[u8]) -> Result<Self, HashError> {
        fn shorten<H: Digest>(tag: &[u8], target: &mut [u8]) {
            let digest = H::new_with_prefix(b"H2C-OVERSIZE-DST-").chain_update(tag).finalize();
            target.copy_from_slice(&digest);
        }
        match tag.len() {
            0 => Err(HashError::EmptyTag),
            1..=255 => Ok(Self::short(tag)),
            _ => {
                let mut bytes = [0; 255];
                shorten::<Sha256>(tag, &mut bytes[..32]);
                shorten::<Sha384>(tag, &mut bytes[32..80]);
                shorten::<Sha512>(tag, &mut bytes[80..144]);
                Ok(Self { bytes, length: None })
            }
        }
    }

    /// A tag known to have from 1 to 255 bytes.
    pub(crate) fn short(tag: &[u8]) -> Self {
        let mut bytes = [0; 255];
        bytes[..tag.len()].copy_from_slice(tag);
        Self { bytes, length: Some(tag.len() as u8) }
    }

    /// The at most 255 bytes that the expander uses with `H`.
    pub(super) fn bytes_for<H: HashFunction>(&self) -> &[u8] {
        match (self.length, H::DIGEST_LEN) {
            (Some(length), _) => &self.bytes[..length.into()],
            (None, 32) => &self.bytes[..32],
            (None, 48) => &self.bytes[32..80],
            (None, _) => &self.bytes[80..144],
        }
    }
}

impl fmt::Debug for Dst {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Dst(\"{}\")", self.bytes_for::<Sha256>().escape_ascii())
    }
}
