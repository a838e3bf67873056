//! The steps of every hash, in any genus g: cut the uniform bytes into inputs, map those, add their
//! points, and clear the cofactor (<https://www.rfc-editor.org/rfc/rfc9380#section-3>).

use crate::arithmetic::field_bytes::FieldBytes;
use crate::arithmetic::lanes::{FiniteField, Lanes};
use crate::hash::{dst::Dst, error::HashError, expander::Expander};
#[cfg(feature = "alloc")]
use {crate::backend::sha2_lanes::MESSAGES, crate::hash::inputs::HashedInputs, alloc::vec};

/// `hash`, which maps 2g inputs, or `encode`, which maps g.
#[derive(Clone, Copy, Debug)]
pub enum Variant {
    /// `hash`.
    Uniform,
    /// `encode`.
    Nonuniform,
}

impl Variant {
    /// How much it takes of something of which `hash` takes `whole`.
    pub const fn share_of(self, whole: usize) -> usize {
        match self {
            Self::Uniform => whole,
            Self::Nonuniform => whole / 2,
        }
    }
}

/// A group with a map into it, in lanes of type `L`: that of a suite, or one that is built at run
/// time.
///
#[doc = unstable_note!()]
pub trait HashToGroup<L: Lanes> {
    /// Room for at least 2g inputs.
    type Inputs: AsMut<[L]>;
    /// An element in each lane.
    type Point;

    /// g.
    fn genus(&self) -> usize;

    /// That room, filled with any elements of the curve's field.
    fn blank_inputs(&self) -> Self::Inputs;

    /// The input of its share of the uniform bytes, in the field of `field`.
    #[inline]
    fn read_input(field: L::Scalar, bytes: &[u8]) -> L::Scalar {
        field.reduce_bytes(bytes)
    }

    /// The sum of the points of g or 2g inputs.
    fn map_and_add(&self, inputs: &[L]) -> Self::Point;

    /// The multiple of that sum that the hash gives.
    fn clear_cofactor(&self, sum: Self::Point) -> Self::Point;
}

/// Cuts each lane's bytes into equal shares, and reads one input from each.
#[inline]
pub fn read_inputs<'a, L: Lanes, H: HashToGroup<L>>(
    lane_bytes: &impl Fn(usize) -> &'a [u8],
    inputs: &mut [L],
) {
    let (field, length) = (inputs[0].field(), lane_bytes(0).len() / inputs.len());
    for (index, input) in inputs.iter_mut().enumerate() {
        let share = |lane| &lane_bytes(lane)[index * length..][..length];
        *input = L::gather(|lane| H::read_input(field, share(lane)));
    }
}

/// The element of each lane's uniform bytes.
#[inline]
pub fn hash_uniform_bytes<'a, L: Lanes, H: HashToGroup<L>>(
    group: &H,
    variant: Variant,
    lane_bytes: &impl Fn(usize) -> &'a [u8],
) -> H::Point {
    let mut room = group.blank_inputs();
    let inputs = &mut room.as_mut()[..variant.share_of(2 * group.genus())];
    read_inputs::<L, H>(lane_bytes, inputs);
    group.clear_cofactor(group.map_and_add(inputs))
}

/// The length of the uniform bytes that `expander` must give.
///
/// # Errors
/// [`HashError::OutputTooLong`] if one expansion cannot give as many.
pub fn uniform_len<F: FiniteField>(
    group: &impl HashToGroup<F>,
    expander: &Expander,
    variant: Variant,
) -> Result<usize, HashError> {
    expander.uniform_len(&group.blank_inputs().as_mut()[..variant.share_of(2 * group.genus())])
}

/// The element of a message, under an expander that is chosen at run time.
///
/// # Errors
/// As [`uniform_len`].
pub fn hash_message<F: FiniteField, H: HashToGroup<F>>(
    group: &H,
    expander: &Expander,
    variant: Variant,
    (message, dst): (&[u8], &Dst),
) -> Result<H::Point, HashError> {
    let length = uniform_len(group, expander, variant)?;
    expander.with_expansion(message, dst, length, &mut |bytes| {
        hash_uniform_bytes(group, variant, &|_| bytes)
    })
}

/// Hands out the 2g inputs of each message's `hash`, for as many messages at a time as fill the widest
/// lanes.
///
/// # Errors
/// As [`uniform_len`].
#[cfg(feature = "alloc")]
pub fn for_each_round<F: FiniteField, H: HashToGroup<F>>(
    group: &H,
    expander: &Expander,
    (messages, dst): (&[&[u8]], &Dst),
    work: &mut dyn FnMut(HashedInputs<'_, F>),
) -> Result<(), HashError> {
    let length = uniform_len(group, expander, Variant::Uniform)?;
    let field = group.blank_inputs().as_mut()[0];
    for round in messages.chunks(MESSAGES) {
        let mut bytes = vec![0; round.len() * length];
        expander.expand_round(round, dst, &mut bytes)?;
        let mut inputs = vec![field; round.len() * 2 * group.genus()];
        read_inputs::<F, H>(&|_| &bytes, &mut inputs);
        work(HashedInputs::assume(&inputs));
    }
    Ok(())
}
