//! The trait of every suite, and the path from bytes to an element that they share.

use super::base_field::BaseField;
use super::batch::{self, DecodeError, ROUND, Task};
use super::codec::{compress, encode, normalize_each, scatter};
use super::element::Form;
use super::group::{GroupLaw, Raw, Repr};
use super::law::Format;
use crate::arithmetic::lanes::{FiniteField, Lanes, Sealed};
use crate::backend::valgrind::declassify;
use crate::hash::function::{HashFunction, expand_many};
use crate::hash::{dst::Dst, expander::Expander};
use core::{array::from_fn, fmt, marker::PhantomData, ops::Add, ops::Range};
use ff::{Field, PrimeField};
use group::{Curve, CurveAffine, Group, GroupEncoding, cofactor::CofactorGroup, prime::PrimeCurve};
use subtle::{ConditionallySelectable, ConstantTimeEq};

/// The field of a suite's coordinates.
pub type Base<S> = <<S as Suite>::Law as GroupLaw>::Field;

/// A hash function to a group of prime order, with the batches that protocols need. Everything
/// without `_vartime` in its name is constant time and allocates nothing.
///
/// [`hash`](Self::hash) is `clear_cofactor(map(a) + map(b))`, where `[a, b]` is
/// [`hash_to_field`](Self::hash_to_field) of the message. The `gen-suite` command writes a suite for
/// your own curve; the trait cannot be implemented by hand.
///
/// # Panics
/// Each function on slices panics if they differ in length, which is a programming error.
pub trait Suite: Sealed + Sized + 'static {
    /// The name on the command line.
    const NAME: &'static str;
    /// The group. It implements `group::Group`, `GroupEncoding` and `prime::PrimeGroup`.
    type Output: PrimeCurve
        + ConditionallySelectable
        + ConstantTimeEq
        + Default
        + Form<Self::Law>
        + Group<Scalar = Self::Scalar>
        + Curve<Affine = Self::Affine>
        + GroupEncoding<Repr = Self::Repr>;
    /// An element with its denominators divided out.
    type Affine: CurveAffine<Curve = Self::Output, Scalar = Self::Scalar>;
    /// The integers modulo the group's order.
    type Scalar: FiniteField + PrimeField;
    /// The bytes of an element.
    type Repr: Repr;
    /// The prime field that the curve is over, or that its F_p² extends. A curve over a binary field
    /// shows its inputs as words of 64 bits in `P127`, the lowest first.
    type Field: FiniteField + PrimeField;
    /// The expander's hash function.
    type Hash: HashFunction;
    /// An array of as many field elements as the curve's genus; `[c0, c1]` over F_p².
    type Inputs: Copy + fmt::Debug + Default + AsRef<[Self::Field]> + AsMut<[Self::Field]>;
    /// An element of the whole group, before the cofactor is cleared.
    type Mapped: Add<Output = Self::Mapped>
        + CofactorGroup<Subgroup = Self::Output, Scalar = Self::Scalar>
        + Form<Self::Law>;

    /// The hash of a message: indistinguishable from a random function into the group.
    fn hash(message: &[u8], dst: &Dst) -> Self::Output {
        Self::hasher(dst).chain(message).finish_hash()
    }

    /// A quicker hash from half as many maps. **Its output is not uniform**: use it only where a
    /// protocol's proof allows that.
    fn encode(message: &[u8], dst: &Dst) -> Self::Output {
        Self::hasher(dst).chain(message).finish_encode()
    }

    /// Starts on a message that arrives in pieces.
    fn hasher(dst: &Dst) -> Hasher<'_, Self> {
        Hasher { state: Self::Hash::start(), dst }
    }

    /// `hash_to_field` of RFC 9380 over the scalars, with the suite's expander and security level.
    /// Give it a tag that nothing else uses.
    fn hash_to_scalar(message: &[u8], dst: &Dst) -> Self::Scalar {
        Expander::unchecked::<Self::Hash>(Self::SECURITY).elements::<_, 1>(
            message,
            dst,
            Self::Scalar::ZERO,
        )[0]
    }

    /// [`hash`](Self::hash) of every message, on the CPU's vector unit where that is quicker.
    fn hash_batch(messages: &[impl AsRef<[u8]>], dst: &Dst, elements: &mut [Self::Output]) {
        hash_many::<Self>(messages.len(), &|i| messages[i].as_ref(), dst, true, elements);
    }

    /// [`encode`](Self::encode) of every message.
    fn encode_batch(messages: &[impl AsRef<[u8]>], dst: &Dst, elements: &mut [Self::Output]) {
        hash_many::<Self>(messages.len(), &|i| messages[i].as_ref(), dst, false, elements);
    }

    /// Every element times one secret scalar.
    fn multiply_batch(
        elements: &[Self::Output],
        scalar: &Self::Scalar,
        products: &mut [Self::Output],
    ) {
        batch::run(
            &mut batch::Multiply::<Self::Law, _>(elements, scalar),
            elements.len(),
            products,
        );
    }

    /// The bytes of every element, with one inversion shared among each 256.
    fn to_bytes_batch(elements: &[Self::Output], bytes: &mut [Self::Repr]) {
        type Compressed<S> = <<S as Suite>::Law as GroupLaw>::Format;
        if const { !Compressed::<Self>::EXACT } {
            let write = |raw| encode::<Self::Law, Compressed<Self>, _>(&raw);
            return normalize_each::<Self::Law, _, _>(elements, Form::to_raw, bytes, write);
        }
        assert_eq!(elements.len(), bytes.len(), "a batch needs one output for each element");
        elements
            .iter()
            .zip(bytes)
            .for_each(|(element, bytes)| *bytes = compress::<Self::Law>(&element.to_raw()));
    }

    /// The element of each encoding, with every check that `from_bytes` makes. Bad bytes leave the
    /// identity in their place.
    ///
    /// # Errors
    /// The first index whose bytes `from_bytes` would refuse.
    fn from_bytes_batch(
        bytes: &[Self::Repr],
        elements: &mut [Self::Output],
    ) -> Result<(), DecodeError> {
        batch::decode::<Self::Law, _>(bytes, elements)
    }

    /// The sum of each element times its scalar, for public scalars.
    fn multiscalar_vartime(elements: &[Self::Output], scalars: &[Self::Scalar]) -> Self::Output {
        Form::from_raw(batch::multiscalar_vartime::<Self::Law, _>(elements, scalars))
    }

    /// The field elements that [`hash`](Self::hash) maps.
    fn hash_to_field(message: &[u8], dst: &Dst) -> [Self::Inputs; 2] {
        let mut bytes = Self::Expansion::default();
        Self::Hash::expand(message, dst.listed_bytes::<Self::Hash>(Self::SECURITY), bytes.as_mut());
        let (inputs, parts) =
            (read_inputs::<Self, Base<Self>>(&|_| bytes.as_ref()), Base::<Self>::PARTS);
        from_fn(|half| {
            let mut shown = Self::Inputs::default();
            for (i, part) in shown.as_mut().iter_mut().enumerate() {
                *part = inputs[half * Self::GENUS + i / parts].part(i % parts);
            }
            shown
        })
    }

    /// The sum of the inputs' points.
    fn map(inputs: &Self::Inputs) -> Self::Mapped {
        let parts = Base::<Self>::PARTS;
        let joined: [_; 2] =
            from_fn(|i| Base::<Self>::join(&inputs.as_ref()[i % Self::GENUS * parts..]));
        Form::from_raw(Self::map_and_add(&joined[..Self::GENUS]))
    }

    /// Multiplies by the cofactor, or by the multiple of it that the suite's standard names.
    fn clear_cofactor(element: &Self::Mapped) -> Self::Output {
        element.clear_cofactor()
    }

    #[doc(hidden)]
    type Law: GroupLaw<Scalar = Self::Scalar, Repr = Self::Repr, Field: BaseField<Part = Self::Field>>;
    /// The uniform bytes of 2g inputs.
    #[doc(hidden)]
    type Expansion: Repr;
    #[doc(hidden)]
    const GENUS: usize;
    /// k.
    #[doc(hidden)]
    const SECURITY: usize;

    /// The sum of the points of g or 2g inputs, right for every input.
    #[doc(hidden)]
    fn map_and_add<L: Lanes<Scalar = Base<Self>>>(inputs: &[L]) -> Raw<Self::Law, L>;

    /// The same with the cofactor cleared. Formulas that are not complete also give the lanes where
    /// they failed.
    #[doc(hidden)]
    fn hash_lanes<L: Lanes<Scalar = Base<Self>>>(
        inputs: &[L],
    ) -> (Raw<Self::Law, L>, Option<L::Mask>) {
        (Self::Law::clear_cofactor(&Self::map_and_add(inputs)), None)
    }

    /// The input of its share of the uniform bytes.
    #[doc(hidden)]
    #[inline]
    fn read_input(bytes: &[u8]) -> Base<Self> {
        Base::<Self>::ZERO.reduce_bytes(bytes)
    }
}

/// The uniform bytes of one hash.
const fn expansion_len<S: Suite>(uniform: bool) -> usize {
    size_of::<S::Expansion>() / if uniform { 1 } else { 2 }
}

/// As many inputs as each lane's bytes hold, and then zeros.
#[inline]
fn read_inputs<'a, S: Suite, L: Lanes<Scalar = Base<S>>>(
    bytes: &impl Fn(usize) -> &'a [u8],
) -> [L; 4] {
    let length = const { expansion_len::<S>(false) / S::GENUS };
    let mut inputs = [L::splat(Base::<S>::ZERO); 4];
    for i in 0..bytes(0).len() / length {
        inputs[i] = L::gather(|lane| S::read_input(&bytes(lane)[i * length..][..length]));
    }
    inputs
}

/// The element of uniform bytes by the complete group law, which reveals nothing even of chosen
/// bytes.
pub fn from_expansion_completely<S: Suite>(bytes: &[u8]) -> Raw<S::Law> {
    let count = S::GENUS * bytes.len() / expansion_len::<S>(false);
    S::Law::clear_cofactor(&S::map_and_add(&read_inputs::<S, Base<S>>(&|_| bytes)[..count]))
}

/// Reduces, maps, adds and clears the cofactor, for equal shares of `bytes`.
fn from_expansions<S: Suite, L: Lanes<Scalar = Base<S>>>(
    bytes: &[u8],
    uniform: bool,
    elements: &mut [Raw<S::Law>],
) {
    let (length, last) = (expansion_len::<S>(uniform), elements.len() - 1);
    let own = |lane: usize| &bytes[lane.min(last) * length..][..length];
    let (points, failed) =
        S::hash_lanes(&read_inputs::<S, L>(&own)[..S::GENUS << usize::from(uniform)]);
    scatter::<S::Law, L>(&points, elements);
    let Some(failed) = failed else { return };
    for (lane, element) in elements.iter_mut().enumerate() {
        if declassify(L::mask_lane(failed, lane)) {
            *element = from_expansion_completely::<S>(own(lane));
        }
    }
}

/// Writes the uniform bytes of the elements in a range, one after the other.
type Fill<'a> = &'a dyn Fn(Range<usize>, &mut [u8]);

struct Hashes<'a, S> {
    fill: Fill<'a>,
    uniform: bool,
    bytes: &'a mut [u8],
    suite: PhantomData<S>,
}

impl<S: Suite> Task<S::Law> for Hashes<'_, S> {
    fn prepare(&mut self, round: Range<usize>) {
        let total = round.len() * expansion_len::<S>(self.uniform);
        (self.fill)(round, &mut self.bytes[..total]);
    }
    fn run<L: Lanes<Scalar = Base<S>>>(&mut self, start: usize, elements: &mut [Raw<S::Law>]) {
        let bytes = &self.bytes[start % ROUND * expansion_len::<S>(self.uniform)..];
        from_expansions::<S, L>(bytes, self.uniform, elements);
    }
}

/// The batch path after the expander, apart so that tests can put chosen inputs in any lane.
pub fn hash_expansions<S: Suite>(
    count: usize,
    fill: Fill<'_>,
    uniform: bool,
    elements: &mut [S::Output],
) {
    let mut run = |bytes: &mut [u8]| {
        batch::run(&mut Hashes::<S> { fill, uniform, bytes, suite: PhantomData }, count, elements)
    };
    // The longest expansion is of four inputs of 2,048 + 256 bits.
    if const { expansion_len::<S>(true) <= 256 } {
        run(&mut [0; 256 * ROUND])
    } else {
        run(&mut [0; 1152 * ROUND])
    }
}

fn hash_many<'a, S: Suite>(
    count: usize,
    message: &dyn Fn(usize) -> &'a [u8],
    dst: &Dst,
    uniform: bool,
    elements: &mut [S::Output],
) {
    let fill = |round: Range<usize>, bytes: &mut [u8]| {
        let messages: [_; ROUND] = from_fn(|i| message((round.start + i).min(round.end - 1)));
        expand_many::<S::Hash>(
            &messages[..round.len()],
            dst.listed_bytes::<S::Hash>(S::SECURITY),
            bytes,
        );
    };
    hash_expansions::<S>(count, &fill, uniform, elements);
}

/// The hash of the empty message under the tag `generator`; or, on a toy curve where that is the
/// identity, of the first of the bytes 0, 1, … that gives another element.
pub fn hashed_generator<S: Suite>() -> Raw<S::Law> {
    let dst = Dst::new(b"generator").expect("the tag is not empty");
    let mut candidates =
        [S::hash(b"", &dst)].into_iter().chain((0..=255).map(|byte| S::hash(&[byte], &dst)));
    candidates.find(|element| (!element.is_identity()).into()).unwrap_or_default().to_raw()
}

/// A message in progress, from [`Suite::hasher`]. Only the bytes count, not how they were cut.
/// With `std` it is an `io::Write`.
pub struct Hasher<'a, S: Suite> {
    state: <S::Hash as HashFunction>::State,
    dst: &'a Dst,
}

impl<S: Suite> Hasher<'_, S> {
    /// Appends a piece.
    pub fn update(&mut self, piece: &[u8]) {
        S::Hash::absorb(&mut self.state, piece);
    }

    /// Appends a piece, in a chain of calls.
    #[must_use]
    pub fn chain(mut self, piece: &[u8]) -> Self {
        self.update(piece);
        self
    }

    /// [`Suite::hash`] of the pieces.
    pub fn finish_hash(self) -> S::Output {
        self.finish(true)
    }

    /// [`Suite::encode`] of the pieces.
    pub fn finish_encode(self) -> S::Output {
        self.finish(false)
    }

    fn finish(&self, uniform: bool) -> S::Output {
        let (mut bytes, mut element) =
            (S::Expansion::default(), [super::law::Array::from_fn(|_| Base::<S>::ZERO)]);
        let bytes = &mut bytes.as_mut()[..expansion_len::<S>(uniform)];
        S::Hash::squeeze(&self.state, self.dst.listed_bytes::<S::Hash>(S::SECURITY), bytes);
        from_expansions::<S, Base<S>>(bytes, uniform, &mut element);
        Form::from_raw(element[0])
    }
}

impl<S: Suite> Clone for Hasher<'_, S> {
    fn clone(&self) -> Self {
        Self { state: self.state.clone(), dst: self.dst }
    }
}

impl<S: Suite> fmt::Debug for Hasher<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Hasher").field("dst", self.dst).finish_non_exhaustive()
    }
}

#[cfg(feature = "std")]
impl<S: Suite> std::io::Write for Hasher<'_, S> {
    fn write(&mut self, piece: &[u8]) -> std::io::Result<usize> {
        self.update(piece);
        Ok(piece.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// Forgets the message, and leaves the hasher as new.
#[cfg(feature = "zeroize")]
impl<S: Suite> zeroize::Zeroize for Hasher<'_, S> {
    fn zeroize(&mut self) {
        S::Hash::wipe(&mut self.state);
    }
}
