//! From messages to bytes and to field elements.

use super::function::{HashFunction, Xof};
use super::{dst::Dst, error::HashError};
use crate::arithmetic::lanes::FiniteField;

fn check_security<H: HashFunction>(security: usize) -> Result<(), HashError> {
    match security {
        0 => Err(HashError::ZeroSecurity),
        _ if security > H::SECURITY => Err(HashError::DigestTooShort { most: H::SECURITY }),
        _ => Ok(()),
    }
}

fn expand<H: HashFunction>(
    message: &[u8],
    dst: &Dst,
    security: usize,
    output: &mut [u8],
) -> Result<(), HashError> {
    check_security::<H>(security)?;
    if output.len() > H::MAX_OUTPUT {
        return Err(HashError::OutputTooLong);
    }
    dst.with_bytes::<H, _>(security, |tag| H::expand(message, tag, output))
}

/// Fills `output` with `expand_message_xmd` of RFC 9380, section 5.3.1. If `H` is an [`Xof`], this is
/// [`expand_message_xof`] at its highest security level.
///
/// # Errors
/// [`HashError::OutputTooLong`] if `output` is longer than 255 digests, and
/// [`HashError::UnlistedHash`].
pub fn expand_message_xmd<H: HashFunction>(
    message: &[u8],
    dst: &Dst,
    output: &mut [u8],
) -> Result<(), HashError> {
    expand::<H>(message, dst, H::SECURITY, output)
}

/// The hash functions that [`expand_message_xof`] takes.
pub trait Extendable: HashFunction {}
impl<X, const BITS: usize> Extendable for Xof<X, BITS> where Self: HashFunction {}

/// Fills `output` with `expand_message_xof` of RFC 9380, section 5.3.2, where `H` is an [`Xof`]. The
/// security level k matters only to a tag of over 255 bytes.
///
/// # Errors
/// If `output` is longer than 65,535 bytes, `H` does not serve k, or [`HashError::UnlistedHash`].
pub fn expand_message_xof<H: Extendable>(
    message: &[u8],
    dst: &Dst,
    security: usize,
    output: &mut [u8],
) -> Result<(), HashError> {
    expand::<H>(message, dst, security, output)
}

/// [`hash_to_field_at`] at the highest security level of `H`: 128 for SHA-256, 192 for SHA-384 and
/// 256 for SHA-512.
///
/// That is not the level of every suite of RFC 9380. Its curve25519 suites use SHA-512 at 128, so
/// they take 48 bytes for an element where this function takes 64.
///
/// # Errors
/// As [`hash_to_field_at`].
pub fn hash_to_field<H: HashFunction, F: FiniteField>(
    message: &[u8],
    dst: &Dst,
    elements: &mut [F],
) -> Result<(), HashError> {
    hash_to_field_at::<H, F>(message, dst, H::SECURITY, elements)
}

/// Overwrites `elements` with `hash_to_field` of RFC 9380, section 5.2, in the field that they are
/// in and at the security level k.
///
/// An element of a prime field takes L = ⌈(bits + k)/8⌉ bytes. An element of F_2^n is the low n bits
/// of ⌈n/8⌉ bytes.
///
/// # Errors
/// If the elements need more than 255 digests or 16,320 bytes, `H` does not serve k, or
/// [`HashError::UnlistedHash`].
pub fn hash_to_field_at<H: HashFunction, F: FiniteField>(
    message: &[u8],
    dst: &Dst,
    security: usize,
    elements: &mut [F],
) -> Result<(), HashError> {
    check_security::<H>(security)?;
    Expander::unchecked::<H>(security).hash_to_field(message, dst, elements)
}

/// The most bytes that field elements are read from: 255 digests of SHA-512.
const MAX_UNIFORM: usize = 255 * 64;

type Expand = fn(&[u8], &Dst, usize, &mut [u8]) -> Result<(), HashError>;

#[cfg(feature = "alloc")]
type ExpandRound = fn(&[&[u8]], &Dst, usize, &mut [u8]) -> Result<(), HashError>;

/// A hash function and a security level k, for a group on your own curve. The default is SHA-256
/// at 128.
///
/// ```
/// use field_core::{Dst, Expander, Sha512, fields::P255};
///
/// let mut elements = [P255::default(); 2];
/// let dst = Dst::new(b"MYAPP-V01-CS01-with-p255")?;
/// Expander::new::<Sha512>(128)?.hash_to_field(b"alice@example.com", &dst, &mut elements)?;
/// assert_ne!(elements[0], elements[1]);
/// # Ok::<(), field_core::HashError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Expander {
    expand: Expand,
    #[cfg(feature = "alloc")]
    expand_round: ExpandRound,
    security: usize,
    max_output: usize,
}

impl Expander {
    /// The expander of `H` at the level k, in bits.
    ///
    /// # Errors
    /// If k is 0 or more than half the digest's bits. [`HashError::UnlistedHash`] if `H` comes from
    /// another crate and the feature `alloc` is off.
    pub fn new<H: HashFunction>(security: usize) -> Result<Self, HashError> {
        check_security::<H>(security)?;
        Dst::serves::<H>().then(|| Self::unchecked::<H>(security)).ok_or(HashError::UnlistedHash)
    }

    pub(crate) fn unchecked<H: HashFunction>(security: usize) -> Self {
        Self {
            expand: expand::<H>,
            #[cfg(feature = "alloc")]
            expand_round: |messages, dst, security, outputs| {
                let expand = |tag: &[u8]| super::function::expand_many::<H>(messages, tag, outputs);
                dst.with_bytes::<H, _>(security, expand)
            },
            security,
            max_output: H::MAX_OUTPUT.min(MAX_UNIFORM),
        }
    }

    /// [`hash_to_field_at`] with this function and level.
    ///
    /// # Errors
    /// [`HashError::OutputTooLong`].
    pub fn hash_to_field<F: FiniteField>(
        &self,
        message: &[u8],
        dst: &Dst,
        elements: &mut [F],
    ) -> Result<(), HashError> {
        let total = self.uniform_len(elements)?;
        self.with_expansion(message, dst, total, &mut |mut rest| {
            for element in elements.iter_mut() {
                let (own, later) = rest.split_at(element.uniform_len(self.security));
                (*element, rest) = (element.reduce_bytes(own), later);
            }
        })
    }

    /// Lends the `length` uniform bytes of a message, a length that `uniform_len` gave.
    pub(crate) fn with_expansion<R>(
        &self,
        message: &[u8],
        dst: &Dst,
        length: usize,
        borrower: &mut dyn FnMut(&[u8]) -> R,
    ) -> Result<R, HashError> {
        #[inline(never)]
        fn in_buffer<const SIZE: usize, R>(work: &mut dyn FnMut(&mut [u8]) -> R) -> R {
            work(&mut [0; SIZE])
        }
        let mut work = |buffer: &mut [u8]| {
            let bytes = &mut buffer[..length];
            self.expand(message, dst, bytes).map(|()| borrower(bytes))
        };
        // The usual few elements do not pay for the longest buffer.
        match length {
            ..=256 => in_buffer::<256, _>(&mut work),
            _ => in_buffer::<MAX_UNIFORM, _>(&mut work),
        }
    }

    /// Fills equal shares of `outputs` with the uniform bytes of 1 to 16 messages, in a length that
    /// `uniform_len` gave.
    #[cfg(feature = "alloc")]
    pub(crate) fn expand_round(
        &self,
        messages: &[&[u8]],
        dst: &Dst,
        outputs: &mut [u8],
    ) -> Result<(), HashError> {
        (self.expand_round)(messages, dst, self.security, outputs)
    }

    /// The bytes that `elements` take, if one expansion gives as many.
    #[doc(hidden)]
    pub fn uniform_len<F: FiniteField>(&self, elements: &[F]) -> Result<usize, HashError> {
        let total = elements.iter().map(|element| element.uniform_len(self.security)).sum();
        if total <= self.max_output { Ok(total) } else { Err(HashError::OutputTooLong) }
    }

    /// The uniform bytes themselves.
    #[doc(hidden)]
    pub fn expand(&self, message: &[u8], dst: &Dst, output: &mut [u8]) -> Result<(), HashError> {
        (self.expand)(message, dst, self.security, output)
    }
}

impl Default for Expander {
    fn default() -> Self {
        Self::unchecked::<sha2::Sha256>(128)
    }
}
