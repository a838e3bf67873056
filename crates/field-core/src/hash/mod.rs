//! Hashing to a field (RFC 9380, section 5).

mod batch;
mod dst;
mod expander;
mod function;

pub use batch::expand_many;
pub use dst::Dst;
pub use expander::Expander;
use expander::check_expansion;
pub use function::HashFunction;

use crate::{FiniteField, HashError, Sha256};

/// Fills `output` with `expand_message_xmd` of RFC 9380, section 5.3.1.
///
/// # Errors
/// [`HashError::OutputTooLong`] if `output` is longer than 255 digests.
pub fn expand_message_xmd<H: HashFunction>(
    message: &[u8],
    dst: &Dst,
    output: &mut [u8],
) -> Result<(), HashError> {
    check_expansion::<H>(output.len())?;
    Expander::<H>::expand(message, dst, output);
    Ok(())
}

/// Overwrites `elements` with `hash_to_field` of RFC 9380, section 5.2, in the field that they
/// are in.
///
/// An element of a prime field takes L = ⌈(bits + 128)/8⌉ bytes, or ⌈(bits + 192)/8⌉ with SHA-384
/// and ⌈(bits + 256)/8⌉ with SHA-512, as in the RFC's suites. An element of F_2^n is the low n
/// bits of ⌈n/8⌉ bytes.
///
/// # Errors
/// [`HashError::OutputTooLong`] if the elements need more than 255 digests.
pub fn hash_to_field<H: HashFunction, F: FiniteField>(
    message: &[u8],
    dst: &Dst,
    elements: &mut [F],
) -> Result<(), HashError> {
    check_expansion::<H>(elements.iter().map(element_len::<H, F>).sum())?;
    fill::<H, F>(message, dst, elements);
    Ok(())
}

fn element_len<H: HashFunction, F: FiniteField>(element: &F) -> usize {
    element.uniform_len(H::DIGEST_LEN / 2)
}

fn fill<H: HashFunction, F: FiniteField>(message: &[u8], dst: &Dst, elements: &mut [F]) {
    let total = elements.iter().map(element_len::<H, F>).sum();
    let mut through = |bytes: &mut [u8]| {
        Expander::<H>::expand(message, dst, bytes);
        let mut rest = &*bytes;
        for element in elements.iter_mut() {
            let (own, later) = rest.split_at(element_len::<H, F>(element));
            (*element, rest) = (element.reduce_bytes(own), later);
        }
    };
    // The usual few elements do not pay for clearing the longest buffer.
    if total <= 256 {
        through(&mut [0; 256][..total])
    } else {
        through(&mut [0; 255 * 64][..total])
    }
}

/// [`hash_to_field`] with SHA-256, known not to fail for up to `MOST` elements of a field.
#[derive(Clone, Copy, Debug)]
pub struct FieldHasher<F, const MOST: usize>(F);

impl<F: FiniteField, const MOST: usize> FieldHasher<F, MOST> {
    /// The hasher to the field of `element`.
    ///
    /// # Errors
    /// [`HashError::OutputTooLong`].
    pub fn new(element: F) -> Result<Self, HashError> {
        check_expansion::<Sha256>(MOST * element_len::<Sha256, F>(&element)).map(|()| Self(element))
    }

    /// `COUNT` elements from one expansion.
    pub fn elements<const COUNT: usize>(&self, message: &[u8], dst: &Dst) -> [F; COUNT] {
        const { assert!(COUNT <= MOST) };
        let mut elements = [self.0; COUNT];
        fill::<Sha256, F>(message, dst, &mut elements);
        elements
    }
}
