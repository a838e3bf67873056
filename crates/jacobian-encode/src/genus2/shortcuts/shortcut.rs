//! The operations that a shortcut may replace.

use crate::genus2::{class::Class, sextic::Sextic};
use field_core::FiniteField;
use field_core::internal::{Integers, Lanes, SubgroupLaw};

/// How a model in genus 2 takes its multiples. Each method is that of
/// [`Model`](field_core::define::Model) with the same name, and its default is the general law.
///
#[doc = field_core::unstable_note!()]
pub trait Shortcut<F: FiniteField>: Copy {
    /// Its value, if it needs no constants from the generator.
    const OF_EVERY_CURVE: Option<Self> = None;

    /// Whether it multiplies by a ladder.
    const HAS_LADDER: bool = false;

    /// The law that sums many classes of the subgroup.
    type SubgroupLaw: SubgroupLaw<Field = F>;

    /// That law on this curve.
    fn subgroup_law(&self, sextic: &Sextic<F>) -> Self::SubgroupLaw;

    /// kD in the subgroup.
    #[inline]
    fn multiply_in_subgroup<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        class: &[L; 6],
        k: &Integers<'_, L>,
        bits: usize,
    ) -> [L; 6] {
        sextic.multiply(class, k, bits)
    }

    /// k₀D₀ + k₁D₁ in the subgroup.
    #[inline]
    fn multiply_two_vartime(
        &self,
        sextic: &Sextic<F>,
        classes: &[[F; 6]; 2],
        k: [&[u8]; 2],
        bits: usize,
    ) -> [F; 6] {
        sextic.multiply_public_parts(classes, |&class| class, &k, bits)
    }

    /// Any class times the suite's multiplier.
    #[inline]
    fn clear_cofactor<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        class: &[L; 6],
        multiplier: &[u8],
    ) -> [L; 6] {
        sextic.multiply_public(class, multiplier)
    }

    /// The same for a sum of hashed points, if that is quicker.
    #[inline]
    fn clear_cofactor_of_hash<L: Lanes<Scalar = F>>(
        &self,
        _sextic: &Sextic<F>,
        _class: &[L; 6],
        _multiplier: &[u8],
    ) -> Option<[L; 6]> {
        None
    }

    /// Where a normalised class is in the subgroup.
    #[inline]
    fn subgroup_mask<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        class: &[L; 6],
        _cofactor: &[u8],
        last: &[u8],
    ) -> L::Mask {
        order_divides(sextic, class, last)
    }
}

/// Where ℓD = 0, which is where (ℓ − 1)D = −D. `last` is ℓ − 1.
pub fn order_divides<L: Lanes>(sextic: &Sextic<L::Scalar>, class: &[L; 6], last: &[u8]) -> L::Mask {
    Class::from(sextic.multiply_public(class, last)).equals(&Class::from(*class).negate())
}

/// No shortcut.
///
#[doc = field_core::unstable_note!()]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GeneralLaw;

impl<F: FiniteField> Shortcut<F> for GeneralLaw {
    const OF_EVERY_CURVE: Option<Self> = Some(Self);
    type SubgroupLaw = Sextic<F>;

    #[inline]
    fn subgroup_law(&self, sextic: &Sextic<F>) -> Sextic<F> {
        *sextic
    }
}
