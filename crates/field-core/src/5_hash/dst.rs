//! Domain separation tags.

use super::{error::HashError, function::HashFunction};
use core::{any::TypeId, fmt};

/// A hash function, the length of its replacement for a long tag, and how to write that.
type Listed = (TypeId, usize, fn(&[u8], &mut [u8]));

const fn listed<H: HashFunction>() -> Listed {
    (TypeId::of::<H>(), H::SECURITY / 4, H::shorten)
}

/// A `Dst` does not borrow its tag, so it keeps the replacement under each of these.
const LISTED: &[Listed] = &[
    listed::<sha2::Sha256>(),
    listed::<sha2::Sha384>(),
    listed::<sha2::Sha512>(),
    #[cfg(feature = "sha3")]
    listed::<sha3::Sha3_256>(),
    #[cfg(feature = "sha3")]
    listed::<sha3::Sha3_384>(),
    #[cfg(feature = "sha3")]
    listed::<sha3::Sha3_512>(),
    #[cfg(feature = "sha3")]
    listed::<sha3::Keccak256>(),
    #[cfg(feature = "shake")]
    listed::<super::function::Shake128>(),
    #[cfg(feature = "shake")]
    listed::<super::function::Shake256>(),
    #[cfg(feature = "blake2")]
    listed::<blake2::Blake2b512>(),
];

const ROOM: usize = if LISTED.len() > 4 { 480 } else { 255 };

/// A domain separation tag: a name for one use of hashing, such as `MYAPP-V01-CS01-with-quasi127`.
/// Different tags give independent hash functions. RFC 9380, section 3.1, recommends at least 16
/// bytes, and a tag of its own for each purpose.
#[derive(Clone, PartialEq, Eq)]
pub struct Dst {
    /// The tag; or, for one over 255 bytes, its replacements in a row.
    bytes: [u8; ROOM],
    /// None for a tag over 255 bytes.
    length: Option<u8>,
}

impl Dst {
    /// A tag of any length. One over 255 bytes is hashed down (RFC 9380, section 5.3.3), for use
    /// with any hash function that this crate exports.
    ///
    /// # Errors
    /// [`HashError::EmptyTag`].
    pub fn new(tag: &[u8]) -> Result<Self, HashError> {
        let (mut bytes, length) = ([0; ROOM], u8::try_from(tag.len()).ok());
        match length {
            Some(0) => return Err(HashError::EmptyTag),
            Some(_) => bytes[..tag.len()].copy_from_slice(tag),
            None => {
                LISTED.iter().fold(0, |start, (_, length, shorten)| {
                    shorten(tag, &mut bytes[start..start + length]);
                    start + length
                });
            }
        }
        Ok(Self { bytes, length })
    }

    /// A tag of any length, for use only with `H`, which may come from any crate.
    ///
    /// # Errors
    /// [`HashError::EmptyTag`].
    pub fn for_hash<H: HashFunction>(tag: &[u8]) -> Result<Self, HashError> {
        if tag.len() <= 255 {
            return Self::new(tag);
        }
        let short = &mut [0; 255][..const {
            assert!(H::SECURITY <= 1020);
            H::SECURITY / 4
        }];
        H::shorten(tag, short);
        Self::new(short)
    }

    /// Where the replacement under `H` starts.
    pub(super) fn place<H: HashFunction>() -> Result<usize, HashError> {
        let index = LISTED.iter().position(|entry| entry.0 == TypeId::of::<H>());
        Ok(LISTED[..index.ok_or(HashError::UnlistedHash)?].iter().map(|entry| entry.1).sum())
    }

    /// The at most 255 bytes that the expander uses with `H` at the level k.
    #[inline]
    pub(super) fn bytes_for<H: HashFunction>(&self, security: usize) -> Result<&[u8], HashError> {
        match self.length {
            Some(length) => Ok(&self.bytes[..length.into()]),
            None => Ok(&self.bytes[Self::place::<H>()?..][..H::short_tag_len(security)]),
        }
    }

    /// The same for a function that this crate exports, as every suite's is.
    #[inline]
    pub(crate) fn listed_bytes<H: HashFunction>(&self, security: usize) -> &[u8] {
        self.bytes_for::<H>(security).expect("the hash function is listed")
    }
}

impl fmt::Debug for Dst {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Dst(\"{}\")", self.listed_bytes::<sha2::Sha256>(128).escape_ascii())
    }
}
