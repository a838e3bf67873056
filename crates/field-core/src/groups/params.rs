//! A fixed group of prime order ℓ, as data.

use super::base_field::BaseField;
use super::format::ByteFormat;
use super::law::Law;
use super::model::{MapToCurve, Model};
use super::scalar_mul::{endomorphism::Endomorphism, fixed_base::GeneratorTable};
use super::subgroup_law::SubgroupLaw;
use crate::arithmetic::lanes::FiniteField;
use ff::PrimeField;

/// The coordinates of a point of the group `G`, in each lane.
pub type ProjectivePoint<G, L = <G as GroupParams>::Field> =
    <<G as GroupParams>::Model as Law>::Point<L>;

/// The law that sums many elements of `G`.
pub type SubgroupLawOf<G> = <<G as GroupParams>::Model as Model>::SubgroupLaw;

/// A byte array of a fixed length.
pub trait Repr: Copy + Default + Send + Sync + 'static + AsRef<[u8]> + AsMut<[u8]> {}
impl<R: Copy + Default + Send + Sync + 'static + AsRef<[u8]> + AsMut<[u8]>> Repr for R {}

/// The parameters of a group of prime order ℓ: its fields, its curve, its generator and its bytes.
///
/// [Printed modules](crate::define) implement it.
pub trait GroupParams: Sized + 'static {
    /// The coordinates' field.
    type Field: BaseField;
    /// The integers modulo ℓ.
    type Scalar: FiniteField + PrimeField;
    /// The compressed bytes of an element.
    type Repr: Repr;
    /// What [`Affine::coordinates`](crate::Affine::coordinates) gives.
    type Coordinates: 'static;
    /// The shape of the curve.
    type Model: Model<Field = Self::Field, Coordinates = Self::Coordinates>;
    /// The format of `Repr`.
    type Format: ByteFormat<Self::Model>;
    /// The map through which random elements are drawn.
    type Map: MapToCurve<Self::Model>;

    /// The whole group's order over ℓ, big-endian.
    const COFACTOR: &'static [u8];
    /// What a hash multiplies by, to reach the subgroup: RFC 9380's h_eff.
    const MULTIPLIER: &'static [u8] = Self::COFACTOR;
    /// An endomorphism that shortens scalars, if the curve has one.
    const ENDOMORPHISM: Option<&'static Endomorphism<'static, Self::Field>> = None;

    /// The curve.
    fn model() -> Self::Model;
    /// The generator.
    fn generator() -> ProjectivePoint<Self>;
    /// The room for the generator's multiples.
    fn generator_table() -> &'static GeneratorTable<Self::Field>;
}

/// A group whose points also have a format with both coordinates.
pub trait Uncompressed: GroupParams {
    /// That format.
    type LongFormat: ByteFormat<Self::Model>;
    /// Its bytes.
    type LongRepr: Repr;
}

/// A scalar's integer, whatever the order of its `Repr`.
pub fn big_endian<F: FiniteField + PrimeField>(k: &F) -> F::Repr {
    let mut bytes = F::Repr::default();
    k.write_bytes(bytes.as_mut());
    bytes
}

/// The scalar that stands for k under the group's [`SubgroupLaw`].
#[inline]
pub fn entered_scalar<G: GroupParams>(k: &G::Scalar) -> G::Scalar {
    if const { SubgroupLawOf::<G>::DOUBLES } { *k * G::Scalar::TWO_INV } else { *k }
}
