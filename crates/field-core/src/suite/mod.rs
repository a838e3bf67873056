//! Named hash functions to groups of prime order.

mod affine;
mod element;
mod hasher;
mod law;
mod pipeline;

pub use affine::Affine;
pub use element::{Element, Mapped};
pub use hasher::Hasher;
pub use law::{GroupLaw, multiply, read_flagged, write_flagged};
pub use pipeline::{Pipeline, hash_uniform_batch};

use crate::{Dst, FiniteField, HashFunction};
use core::{fmt::Debug, ops::Add};
use group::prime::PrimeCurve;
use subtle::{ConditionallySelectable, ConstantTimeEq};

mod sealed {
    pub trait Sealed {}
    impl<P: super::Pipeline> Sealed for P {}
}

/// A hash function to a group of prime order. Everything here is constant time in the message's
/// contents, and allocates nothing.
///
/// [`hash`](Self::hash) is `clear_cofactor(map(a) + map(b))`, where `[a, b]` is
/// [`hash_to_field`](Self::hash_to_field) of the message.
pub trait Suite: sealed::Sealed + Sized + 'static {
    /// The name on the command line.
    const NAME: &'static str;
    /// The group. It implements `group::Group`, `GroupEncoding` and `prime::PrimeGroup`.
    type Output: PrimeCurve + ConditionallySelectable + ConstantTimeEq + Default;
    /// The field that the curve is over.
    type Field: FiniteField + ff::PrimeField;
    /// The expander's hash function.
    type Hash: HashFunction;
    /// As many field elements as the curve's genus: `[Self::Field; g]`.
    type Inputs: Copy + Debug + Default + AsRef<[Self::Field]> + AsMut<[Self::Field]>;
    /// An element of the whole group, before the cofactor is cleared.
    type Mapped: Copy + Debug + Eq + Add<Output = Self::Mapped>;

    /// The hash of a message: indistinguishable from a random function into the group.
    fn hash(message: &[u8], dst: &Dst) -> Self::Output {
        Self::hasher(dst).chain(message).finish_hash()
    }

    /// A quicker hash from half as many maps. **Its output is not uniform**: use it only where a
    /// protocol's proof allows that.
    fn encode(message: &[u8], dst: &Dst) -> Self::Output {
        Self::hasher(dst).chain(message).finish_encode()
    }

    /// [`hash`](Self::hash) of every message, on the CPU's vector unit if it has one.
    ///
    /// # Panics
    /// If the slices differ in length, which is a programming error.
    fn hash_batch(messages: &[impl AsRef<[u8]>], dst: &Dst, elements: &mut [Self::Output]);

    /// [`encode`](Self::encode) of every message.
    ///
    /// # Panics
    /// If the slices differ in length, which is a programming error.
    fn encode_batch(messages: &[impl AsRef<[u8]>], dst: &Dst, elements: &mut [Self::Output]);

    /// The bytes of every element, with one inversion shared among each 256.
    ///
    /// # Panics
    /// If the slices differ in length, which is a programming error.
    fn to_bytes_batch(
        elements: &[Self::Output],
        bytes: &mut [<Self::Output as group::GroupEncoding>::Repr],
    );

    /// Starts on a message that arrives in pieces.
    fn hasher(dst: &Dst) -> Hasher<'_, Self> {
        Hasher::new(dst)
    }

    /// The field elements that [`hash`](Self::hash) maps.
    fn hash_to_field(message: &[u8], dst: &Dst) -> [Self::Inputs; 2];

    /// The sum of the inputs' points.
    fn map(inputs: &Self::Inputs) -> Self::Mapped;

    /// Multiplies by the cofactor.
    fn clear_cofactor(element: &Self::Mapped) -> Self::Output;

    #[doc(hidden)]
    fn finish(
        expander: &crate::hash::Expander<Self::Hash>,
        dst: &Dst,
        uniform: bool,
    ) -> Self::Output;
}
