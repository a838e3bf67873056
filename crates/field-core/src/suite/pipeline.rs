//! The path from bytes to a group element, shared by every suite, for one message or many.

use super::affine::normalize_each;
use super::{Element, GroupLaw, Mapped, Suite};
use crate::backend::{VECTOR_WIDTH, declassify};
use crate::hash::{Expander, expand_many};
use crate::lanes::{Job, Lanes};
use crate::{Dst, FiniteField, HashFunction};
use core::{array::from_fn, fmt::Debug, ops::Range};
use ff::Field;
use group::GroupEncoding;

/// The most uniform bytes that a suite takes for one hash.
const ROOM: usize = 144;

type Base<P> = <<P as Pipeline>::Group as GroupLaw>::Field;

/// What a suite supplies; [`Suite`] follows from it.
pub trait Pipeline: Sized + 'static {
    /// The name on the command line.
    const LABEL: &'static str;
    /// The curve's genus.
    const GENUS: usize;
    /// The group.
    type Group: GroupLaw;
    /// The expander's hash function.
    type Function: HashFunction;
    /// `GENUS` field elements.
    type Tuple: Copy + Debug + Default + AsRef<[Base<Self>]> + AsMut<[Base<Self>]>;

    /// The sum of the inputs' points, right for every input.
    fn map_tuple(inputs: &Self::Tuple) -> <Self::Group as GroupLaw>::Raw;

    /// The coordinates of the cofactor times the sum of 2g maps if `uniform`, else of g. Formulas
    /// that are not complete also give the lanes where they failed.
    fn map_lanes<L: Lanes<Scalar = Base<Self>>>(
        input: impl Fn(usize) -> L,
        uniform: bool,
    ) -> (impl AsRef<[L]>, Option<L::Mask>);

    /// L: the uniform bytes of one field element.
    #[inline]
    fn element_len() -> usize {
        Base::<Self>::ZERO.uniform_len(Self::Function::DIGEST_LEN / 2)
    }

    /// The uniform bytes of one hash.
    #[inline]
    fn expansion_len(uniform: bool) -> usize {
        Self::element_len() * Self::GENUS * (1 + usize::from(uniform))
    }

    /// The element of `expansion_len` uniform bytes.
    fn from_expansion(bytes: &[u8], uniform: bool) -> Element<Self::Group> {
        let mut element = [Element::default()];
        finish_lanes::<Self, Base<Self>>(|_| bytes, uniform, &mut element);
        element[0]
    }

    /// The same element by the complete group law, which reveals nothing even of chosen bytes.
    fn from_expansion_completely(bytes: &[u8], uniform: bool) -> Element<Self::Group> {
        let tuples = bytes[..Self::expansion_len(uniform)].chunks(Self::expansion_len(false));
        let mapped = tuples.map(|bytes| Self::map(&read_tuple::<Self>(bytes)));
        Self::clear_cofactor(&mapped.reduce(|a, b| a + b).unwrap_or(Mapped(Self::Group::IDENTITY)))
    }

    /// The hash of the empty message under the tag `generator`.
    fn hashed_generator() -> <Self::Group as GroupLaw>::Raw {
        Self::hash(b"", &Dst::short(b"generator")).0
    }
}

fn read_tuple<P: Pipeline>(bytes: &[u8]) -> P::Tuple {
    let mut tuple = P::Tuple::default();
    for (input, bytes) in tuple.as_mut().iter_mut().zip(bytes.chunks(P::element_len())) {
        *input = input.reduce_bytes(bytes);
    }
    tuple
}

/// Reduces, maps, adds and clears the cofactor, in as many lanes as there are `elements`.
#[inline]
fn finish_lanes<'a, P: Pipeline, L: Lanes<Scalar = Base<P>>>(
    bytes: impl Fn(usize) -> &'a [u8],
    uniform: bool,
    elements: &mut [Element<P::Group>],
) {
    let zero = Base::<P>::ZERO;
    let input = |index: usize| {
        let (length, low) = (P::element_len(), zero.byte_len());
        let own = |lane| &bytes(lane)[index * length..][..length];
        if L::WIDTH == 1 {
            return L::splat(zero.reduce_bytes(own(0)));
        }
        // high·256^low + low: each part fills the limbs of an element without being reduced.
        let radix = zero.reduce_bytes(&[0xff; ROOM][..low]) + Base::<P>::ONE;
        let high = L::gather(|lane| zero.reduce_bytes(&own(lane)[..length - low]));
        high * L::splat(radix) + L::gather(|lane| zero.reduce_bytes(&own(lane)[length - low..]))
    };
    let (coordinates, failed) = P::map_lanes(input, uniform);
    for (i, coordinate) in coordinates.as_ref().iter().enumerate() {
        coordinate.scatter(|lane, value| {
            if let Some(element) = elements.get_mut(lane) {
                element.0.as_mut()[i] = value;
            }
        });
    }
    let Some(failed) = failed else { return };
    for (lane, element) in elements.iter_mut().enumerate() {
        if declassify(L::mask_lane(failed, lane)) {
            *element = P::from_expansion_completely(bytes(lane), uniform);
        }
    }
}

struct Batch<'a, P: Pipeline, Fill> {
    /// Writes the uniform bytes of the elements in a range.
    fill: Fill,
    uniform: bool,
    elements: &'a mut [Element<P::Group>],
}

impl<P: Pipeline, Fill: Fn(Range<usize>, &mut [[u8; ROOM]])> Job<Base<P>> for Batch<'_, P, Fill> {
    fn run<L: Lanes<Scalar = Base<P>>>(self) {
        let mut bytes = [[0; ROOM]; VECTOR_WIDTH];
        for (number, elements) in self.elements.chunks_mut(VECTOR_WIDTH).enumerate() {
            let start = number * VECTOR_WIDTH;
            (self.fill)(start..start + elements.len(), &mut bytes[..elements.len()]);
            // A vector costs about as much as four single hashes.
            if L::WIDTH == VECTOR_WIDTH && elements.len() >= 4 {
                finish_lanes::<P, L>(|lane| &bytes[lane], self.uniform, elements);
            } else {
                for (element, bytes) in elements.iter_mut().zip(&bytes) {
                    *element = P::from_expansion(bytes, self.uniform);
                }
            }
        }
    }
}

fn hash_many<P: Pipeline>(
    messages: &[impl AsRef<[u8]>],
    dst: &Dst,
    uniform: bool,
    elements: &mut [Element<P::Group>],
) {
    assert_eq!(messages.len(), elements.len(), "a batch needs one output for each message");
    let fill = |range: Range<usize>, bytes: &mut [[u8; ROOM]]| {
        expand_many::<P::Function, ROOM>(&messages[range], dst, P::expansion_len(uniform), bytes);
    };
    Base::<P>::run_widest(Batch::<P, _> { fill, uniform, elements });
}

/// The batch path after the expander, so that tests can put chosen inputs in any lane.
pub fn hash_uniform_batch<P: Pipeline>(
    expansions: &[[u8; ROOM]],
    uniform: bool,
    elements: &mut [Element<P::Group>],
) {
    let fill =
        |range: Range<usize>, bytes: &mut [[u8; ROOM]]| bytes.copy_from_slice(&expansions[range]);
    Base::<P>::run_widest(Batch::<P, _> { fill, uniform, elements });
}

impl<P: Pipeline> Suite for P {
    const NAME: &'static str = P::LABEL;
    type Output = Element<P::Group>;
    type Field = Base<P>;
    type Hash = P::Function;
    type Inputs = P::Tuple;
    type Mapped = Mapped<P::Group>;

    fn hash_batch(messages: &[impl AsRef<[u8]>], dst: &Dst, elements: &mut [Self::Output]) {
        hash_many::<P>(messages, dst, true, elements);
    }

    fn encode_batch(messages: &[impl AsRef<[u8]>], dst: &Dst, elements: &mut [Self::Output]) {
        hash_many::<P>(messages, dst, false, elements);
    }

    fn to_bytes_batch(elements: &[Self::Output], bytes: &mut [<P::Group as GroupLaw>::Repr]) {
        normalize_each(elements, bytes, |affine| affine.to_bytes());
    }

    fn hash_to_field(message: &[u8], dst: &Dst) -> [P::Tuple; 2] {
        let mut bytes = [[0; ROOM]];
        expand_many::<P::Function, ROOM>(&[message], dst, P::expansion_len(true), &mut bytes);
        from_fn(|half| read_tuple::<P>(&bytes[0][half * P::expansion_len(false)..]))
    }

    fn map(inputs: &P::Tuple) -> Self::Mapped {
        Mapped(P::map_tuple(inputs))
    }

    fn clear_cofactor(element: &Self::Mapped) -> Self::Output {
        Element(P::Group::clear_cofactor(&element.0))
    }

    fn finish(expander: &Expander<P::Function>, dst: &Dst, uniform: bool) -> Self::Output {
        let mut bytes = [0; ROOM];
        expander.finish(dst, &mut bytes[..P::expansion_len(uniform)]);
        P::from_expansion(&bytes, uniform)
    }
}
