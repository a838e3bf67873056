//! A fixed group of prime order ℓ, as data. Each default is the general way, and a group may have
//! a quicker one.

use super::base_field::BaseField;
use super::law::{Array, Format, Law, Model};
use super::windows::{self, Comb};
use crate::arithmetic::lanes::{FiniteField, Lanes};
use ff::{Field, PrimeField};

/// An element of the group `G` in each lane.
pub type Raw<G, L = <G as GroupLaw>::Field> = <<G as GroupLaw>::Model as Law>::Point<L>;

/// The same in the law that multiplies.
pub type OnLadder<G, L = <G as GroupLaw>::Field> = <<G as GroupLaw>::Ladder as Law>::Point<L>;

/// The bytes of an element.
pub trait Repr: Copy + Default + Send + Sync + 'static + AsRef<[u8]> + AsMut<[u8]> {}
impl<R: Copy + Default + Send + Sync + 'static + AsRef<[u8]> + AsMut<[u8]>> Repr for R {}

/// A group's choices. `group_items!` writes those that are the same for all.
pub trait GroupLaw: Sized + 'static {
    /// The coordinates' field.
    type Field: BaseField;
    /// The integers modulo ℓ.
    type Scalar: FiniteField + PrimeField;
    /// The law of the whole group.
    type Model: Model<Field = Self::Field>;
    /// The law in which scalars multiply. It need be right only in the subgroup.
    type Ladder: Law<Field = Self::Field>;
    /// The compressed format.
    type Format: Format<Self::Model>;
    /// Its bytes.
    type Repr: Repr;
    /// The whole group's order over ℓ, big-endian.
    const COFACTOR: &'static [u8];

    /// The model.
    fn model() -> Self::Model;
    /// The ladder.
    fn ladder() -> Self::Ladder;
    /// The generator.
    fn generator() -> Raw<Self>;
    /// Lends the generator's comb.
    fn with_comb<R>(borrower: &mut dyn FnMut(&Comb<Self::Ladder>) -> R) -> R;

    /// The way onto the ladder.
    fn enter<L: Lanes<Scalar = Self::Field>>(p: &Raw<Self, L>) -> OnLadder<Self, L> {
        Array::from_fn(|i| *p.at(i))
    }

    /// The way back.
    fn leave<L: Lanes<Scalar = Self::Field>>(p: &OnLadder<Self, L>) -> Raw<Self, L> {
        Array::from_fn(|i| *p.at(i))
    }

    /// The big-endian integer by which to multiply between `enter` and `leave`.
    fn ladder_integer(k: &Self::Scalar) -> <Self::Scalar as PrimeField>::Repr {
        big_endian(k)
    }

    /// The product on the ladder by a `ladder_integer`.
    fn climb<L: Lanes<Scalar = Self::Field>>(
        p: &OnLadder<Self, L>,
        integer: &[u8],
    ) -> OnLadder<Self, L> {
        windows::multiply_bits(&Self::ladder(), p, integer, Self::Scalar::NUM_BITS as usize)
    }

    /// P + Q in the subgroup.
    fn add(p: &Raw<Self>, q: &Raw<Self>) -> Raw<Self> {
        Self::model().add(p, q)
    }

    /// The multiple in the subgroup that a hash gives.
    fn clear_cofactor<L: Lanes<Scalar = Self::Field>>(p: &Raw<Self, L>) -> Raw<Self, L> {
        if const { matches!(Self::COFACTOR, [1]) } {
            *p
        } else {
            windows::multiply_public(&Self::model(), p, Self::COFACTOR)
        }
    }

    /// Where a normalised element is in the subgroup.
    fn subgroup_mask<L: Lanes<Scalar = Self::Field>>(p: &Raw<Self, L>) -> L::Mask {
        if const { matches!(Self::COFACTOR, [1]) } {
            return L::splat_mask(1.into());
        }
        // ℓP = 0 exactly if (ℓ − 1)P = −P.
        let (model, last) = (Self::model(), big_endian(&-Self::Scalar::ONE));
        model.equal_mask(&windows::multiply_public(&model, p, last.as_ref()), &model.negate(p))
    }
}

/// A group whose points also have a format with both coordinates.
pub trait Uncompressed: GroupLaw {
    /// That format.
    type LongFormat: Format<Self::Model>;
    /// Its bytes.
    type LongRepr: Repr;
}

/// A scalar's integer, whatever the order of its `Repr`.
pub fn big_endian<F: FiniteField + PrimeField>(k: &F) -> F::Repr {
    let mut bytes = F::Repr::default();
    k.write_bytes(bytes.as_mut());
    bytes
}

/// kP in the subgroup.
pub fn multiply<G: GroupLaw, L: Lanes<Scalar = G::Field>>(
    p: &Raw<G, L>,
    k: &G::Scalar,
) -> Raw<G, L> {
    G::leave(&G::climb(&G::enter(p), G::ladder_integer(k).as_ref()))
}

/// The generator's comb.
pub fn generator_comb<G: GroupLaw>() -> Comb<G::Ladder> {
    windows::comb(&G::ladder(), G::enter(&G::generator()), G::Scalar::NUM_BITS as usize)
}
