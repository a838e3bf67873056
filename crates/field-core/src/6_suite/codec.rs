//! Elements to and from bytes, in any format.

use super::group::{GroupLaw, Raw, Repr};
use super::law::{Array, Format, Law, Model};
use crate::arithmetic::lanes::{FiniteField, Lanes};
use ff::Field;
use subtle::{Choice, ConstantTimeEq, CtOption};

/// Writes an element at the end of `bytes`, with `flag` in their spare top bit.
pub fn write_flagged<F: FiniteField>(value: F, flag: Choice, bytes: &mut [u8]) {
    let start = bytes.len() - value.byte_len();
    value.write_bytes(&mut bytes[start..]);
    bytes[0] |= flag.unwrap_u8() << 7;
}

/// The element at the end of big-endian `bytes`, reduced, without their top `flags` bits.
pub fn read_flagged<F: FiniteField + Field>(bytes: &[u8], flags: u32) -> F {
    let copy = &mut [0; 257][..bytes.len()];
    copy.copy_from_slice(bytes);
    copy[0] &= (0xffu32 >> flags) as u8;
    F::ZERO.reduce_bytes(&copy[bytes.len() - F::ZERO.byte_len()..])
}

/// Whether two public lengths of secret bytes are equal.
pub fn same_bytes(a: &[u8], b: &[u8]) -> Choice {
    a.iter().zip(b).fold(0, |any, (a, b)| any | a ^ b).ct_eq(&0)
}

/// The bytes of an element, which is normalised unless the format is exact.
pub fn encode<G: GroupLaw, T: Format<G::Model>, R: Repr>(p: &Raw<G>) -> R {
    let mut bytes = R::default();
    T::write(&G::model(), p, bytes.as_mut());
    bytes
}

/// Hands out each lane of an element.
pub fn scatter<G: GroupLaw, L: Lanes<Scalar = G::Field>>(p: &Raw<G, L>, lanes: &mut [Raw<G>]) {
    for i in 0..Raw::<G, L>::LEN {
        p.at(i).scatter(|lane, value| {
            if let Some(element) = lanes.get_mut(lane) {
                *element.at_mut(i) = value;
            }
        });
    }
}

/// Elements of `G` in lanes; the last fills those that are left.
pub fn gather<G: GroupLaw, L: Lanes<Scalar = G::Field>>(lanes: &[Raw<G>]) -> Raw<G, L> {
    Array::from_fn(|i| L::gather(|lane| *lanes[lane.min(lanes.len() - 1)].at(i)))
}

/// Reads one element a lane, of the subgroup or of the `whole` group. Bad bytes give the identity.
pub fn decode_lanes<G: GroupLaw, T: Format<G::Model>, R: Repr, L: Lanes<Scalar = G::Field>>(
    bytes: &[R],
    whole: bool,
    elements: &mut [Raw<G>],
    verdicts: &mut [Choice],
) {
    let model = G::model();
    let (points, on_curve) =
        T::read::<L>(&model, &|lane| bytes[lane.min(bytes.len() - 1)].as_ref());
    let valid = if whole { on_curve } else { on_curve & G::subgroup_mask(&points) };
    scatter::<G, L>(&points, elements);
    for (lane, (element, bytes)) in elements.iter_mut().zip(bytes).enumerate() {
        verdicts[lane] = L::mask_lane(valid, lane);
        if const { !T::EXACT } {
            let opposite = model.negate(element);
            let [same, flipped] = [&*element, &opposite]
                .map(|p| same_bytes(encode::<G, T, R>(p).as_ref(), bytes.as_ref()));
            *element = G::Model::select(same, element, &opposite);
            verdicts[lane] &= same | flipped;
        }
        *element = G::Model::select(verdicts[lane], element, &model.identity());
    }
}

/// Reads one element, and wraps it.
pub fn decode<G: GroupLaw, T: Format<G::Model>, R: Repr, E>(
    bytes: &R,
    whole: bool,
    wrap: fn(Raw<G>) -> E,
) -> CtOption<E> {
    let (mut element, mut valid) = ([G::model().identity()], [Choice::from(0)]);
    decode_lanes::<G, T, R, G::Field>(&[*bytes], whole, &mut element, &mut valid);
    CtOption::new(wrap(element[0]), valid[0])
}

/// The affine form of an element.
pub fn normalize<G: GroupLaw>(p: &Raw<G>) -> Raw<G> {
    G::model().affine(p, G::Model::denominator(p).inverse())
}

/// The compressed bytes of any element.
pub fn compress<G: GroupLaw>(p: &Raw<G>) -> G::Repr {
    encode::<G, G::Format, _>(&if G::Format::EXACT { *p } else { normalize::<G>(p) })
}

/// The affine form of many elements by Montgomery's trick, in chunks that keep the memory constant.
pub fn normalize_each<G: GroupLaw, E, T>(
    elements: &[E],
    raw: fn(&E) -> Raw<G>,
    outputs: &mut [T],
    convert: fn(Raw<G>) -> T,
) {
    const CHUNK: usize = 256;
    assert_eq!(elements.len(), outputs.len(), "a batch needs one output for each element");
    let (model, one) = (G::model(), G::Field::ONE);
    let denominator = |element: &E| {
        let value = G::Model::denominator(&raw(element));
        Lanes::select(value.zero_mask(), one, value)
    };
    for (elements, outputs) in elements.chunks(CHUNK).zip(outputs.chunks_mut(CHUNK)) {
        let (mut prefixes, mut product) = ([one; CHUNK], one);
        for (element, prefix) in elements.iter().zip(&mut prefixes) {
            *prefix = product;
            product *= denominator(element);
        }
        let mut inverse = product.inverse();
        for i in (0..elements.len()).rev() {
            outputs[i] = convert(model.affine(&raw(&elements[i]), inverse * prefixes[i]));
            inverse *= denominator(&elements[i]);
        }
    }
}
