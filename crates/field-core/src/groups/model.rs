//! The model of a curve, and the maps that lead to it.

use super::scalar_mul::{endomorphism::Endomorphism, straus, variable_base};
use super::{law::Law, subgroup_law::SubgroupLaw};
use crate::arithmetic::batch_inversion::invert_each;
use crate::arithmetic::field_bytes::FieldBytes;
use crate::arithmetic::lanes::{FiniteField, Lanes};
use crate::arithmetic::per_lane::Integers;
use crate::arithmetic::ring::Compare;
use crate::arithmetic::select::Select;
use crate::hash::inputs::HashedInputs;
use subtle::Choice;

/// One shape of equation, such as Weierstrass's or Edwards's: a [`Law`] whose
/// points can also be compared and brought to affine coordinates.
///
#[doc = unstable_note!(members)]
pub trait Model: Law {
    /// What users read from a normalised point.
    type Coordinates;
    /// The law that sums many elements of the subgroup.
    type SubgroupLaw: SubgroupLaw<Field = Self::Field>;
    /// The genus of the curve.
    const GENUS: usize = 1;
    /// Whether it multiplies by a ladder, whose steps several terms cannot share.
    const HAS_LADDER: bool = false;

    /// That law on this curve.
    fn subgroup_law(&self) -> Self::SubgroupLaw;

    /// Set where P = Q.
    fn equal_mask<L: Lanes<Scalar = Self::Field>>(
        &self,
        p: &Self::Point<L>,
        q: &Self::Point<L>,
    ) -> L::Mask;

    /// What `normalize` needs the inverse of. It is zero at most for the identity.
    fn denominator(p: &Self::Point<Self::Field>) -> Self::Field;

    /// The affine form of a point whose denominator is not zero.
    fn normalize(p: &Self::Point<Self::Field>, inverse: Self::Field) -> Self::Point<Self::Field>;

    /// The coordinates of a normalised point.
    fn coordinates(&self, p: &Self::Point<Self::Field>) -> Self::Coordinates;

    /// The point (x, y), and whether the curve has it.
    fn point(&self, _x: Self::Field, _y: Self::Field) -> (Self::Point<Self::Field>, Choice) {
        (self.identity(), 0.into())
    }

    /// The affine form of any point, given the inverse of its denominator.
    fn affine(
        &self,
        p: &Self::Point<Self::Field>,
        inverse: Self::Field,
    ) -> Self::Point<Self::Field> {
        let is_identity = Self::denominator(p).zero_mask();
        Self::select(is_identity, &self.identity(), &Self::normalize(p, inverse))
    }

    /// The affine form of any point.
    fn to_affine(&self, p: &Self::Point<Self::Field>) -> Self::Point<Self::Field> {
        self.affine(p, Self::denominator(p).inverse())
    }

    /// kP for a P in the subgroup of prime order ℓ, where ℓ has `bits` bits and each lane's k is
    /// below it. A model may shorten k by the endomorphism.
    fn multiply_in_subgroup<L: Lanes<Scalar = Self::Field>>(
        &self,
        p: &Self::Point<L>,
        k: &Integers<'_, L>,
        bits: usize,
        _endomorphism: Option<&Endomorphism<'_, Self::Field>>,
    ) -> Self::Point<L> {
        variable_base::multiply_bits(self, p, k, bits)
    }

    /// k₀P₀ + k₁P₁ for two such points and integers, all public.
    fn multiply_two_vartime(
        &self,
        points: &[Self::Point<Self::Field>; 2],
        k: [&[u8]; 2],
        bits: usize,
        _endomorphism: Option<&Endomorphism<'_, Self::Field>>,
    ) -> Self::Point<Self::Field> {
        straus::multiply_two_vartime(self, points, k, bits)
    }

    /// Any point times the big-endian `multiplier` of the model's suite.
    #[inline]
    fn clear_cofactor<L: Lanes<Scalar = Self::Field>>(
        &self,
        p: &Self::Point<L>,
        multiplier: &[u8],
    ) -> Self::Point<L> {
        variable_base::multiply_public(self, p, multiplier)
    }

    /// The same for a sum of hashed points, which nobody chose, if the model has a quicker way. That
    /// may take formulas that fail on a negligible share of those, reveal a failure, and then take
    /// the complete ones.
    #[inline]
    fn clear_cofactor_of_hash<L: Lanes<Scalar = Self::Field>>(
        &self,
        _p: &Self::Point<L>,
        _multiplier: &[u8],
    ) -> Option<Self::Point<L>> {
        None
    }

    /// Where a normalised P is in the subgroup of prime order ℓ, in a group of order ℓ·`cofactor`.
    /// `last` is ℓ − 1, and both integers are big-endian.
    fn subgroup_mask<L: Lanes<Scalar = Self::Field>>(
        &self,
        p: &Self::Point<L>,
        _cofactor: &[u8],
        last: &[u8],
    ) -> L::Mask {
        order_divides(self, p, last)
    }
}

/// Where ℓP = 0, which is where (ℓ − 1)P = −P. `last` is ℓ − 1.
pub fn order_divides<M: Model, L: Lanes<Scalar = M::Field>>(
    model: &M,
    p: &M::Point<L>,
    last: &[u8],
) -> L::Mask {
    model.equal_mask(&variable_base::multiply_public(model, p, last), &model.negate(p))
}

/// The step of a hash from field elements to a point of the model `M`.
///
#[doc = unstable_note!(members)]
pub trait MapToCurve<M: Model> {
    /// The sum of the points of g or 2g inputs, where g is the genus.
    ///
    /// Four inputs are taken for [`HashedInputs`]. Fewer may be chosen, and reveal nothing.
    fn map_and_add<L: Lanes<Scalar = M::Field>>(inputs: &[L]) -> M::Point<L>;

    /// The same sum, for a map that is quicker on any number of inputs that nobody chose.
    #[inline]
    fn map_and_add_hashed<L: Lanes<Scalar = M::Field>>(inputs: HashedInputs<'_, L>) -> M::Point<L> {
        Self::map_and_add(&inputs)
    }

    /// The input of its share of the uniform bytes, in the field of `field`.
    #[inline]
    fn read_input(field: M::Field, bytes: &[u8]) -> M::Field {
        field.reduce_bytes(bytes)
    }
}

/// Hands out the affine form of `count` points, in order. Each 256 share one inversion, which keeps
/// the memory constant.
pub fn normalize_each<M: Model>(
    model: &M,
    count: usize,
    point: impl Fn(usize) -> M::Point<M::Field>,
    mut store: impl FnMut(usize, M::Point<M::Field>),
) {
    const CHUNK: usize = 256;
    let one = M::denominator(&model.identity()).one_like();
    let denominator = |index: usize| {
        let value = M::denominator(&point(index));
        M::Field::select(value.zero_mask(), one, value)
    };
    for start in (0..count).step_by(CHUNK) {
        let inverses = &mut [one; CHUNK][..CHUNK.min(count - start)];
        invert_each(|i| denominator(start + i), inverses);
        for (index, &inverse) in (start..).zip(&*inverses) {
            store(index, model.affine(&point(index), inverse));
        }
    }
}
