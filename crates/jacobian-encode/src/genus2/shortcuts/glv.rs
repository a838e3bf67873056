//! Shorter integers from an endomorphism ψ of the Jacobian (Gallant, Lambert and Vanstone,
//! <https://doi.org/10.1007/3-540-44647-8_11>; in genus 2, Bos, Costello, Hisil and Lauter,
//! <https://eprint.iacr.org/2012/670>).

use super::shortcut::Shortcut;
use crate::genus2::{class::Class, sextic::Sextic};
use field_core::FiniteField;
use field_core::internal::{Integers, Lanes, Lattice, straus::parts_in_turn};

/// An endomorphism ψ of a Jacobian in genus 2.
///
#[doc = field_core::unstable_note!()]
pub trait Genus2Endomorphism<F: FiniteField>: Copy {
    /// ψ(D), for every class D.
    fn apply<L: Lanes<Scalar = F>>(&self, sextic: &Sextic<F>, class: &Class<L>) -> Class<L>;
}

/// Multiples by way of the endomorphism `E`.
///
/// A polynomial in ψ lists its coefficients from the constant up. They are big-endian, in two's
/// complement with five bits to spare, and all of one length.
#[derive(Clone, Copy, Debug)]
pub struct Glv<'a, E> {
    endomorphism: E,
    pub(crate) lattice: Lattice<'a>,
    /// A polynomial that acts on every class as the suite's multiplier does. It is empty if none
    /// is shorter.
    multiplier: &'a [&'a [u8]],
    /// A polynomial whose kernel is the subgroup.
    annihilator: &'a [&'a [u8]],
}

impl<'a, E> Glv<'a, E> {
    /// For printed modules: the value of constants that the generator computed. It checks nothing.
    pub const fn from_constants(
        endomorphism: E,
        lattice: Lattice<'a>,
        multiplier: &'a [&'a [u8]],
        annihilator: &'a [&'a [u8]],
    ) -> Self {
        Self { endomorphism, lattice, multiplier, annihilator }
    }

    /// ψ, on the coordinates of a class.
    #[inline]
    fn psi<L: Lanes>(&self, sextic: &Sextic<L::Scalar>) -> impl Fn(&[L; 6]) -> [L; 6]
    where
        E: Genus2Endomorphism<L::Scalar>,
    {
        |&class| self.endomorphism.apply(sextic, &class.into()).to_array()
    }

    /// The image of a class under a polynomial in ψ.
    #[inline]
    fn evaluate<L: Lanes>(
        &self,
        sextic: &Sextic<L::Scalar>,
        polynomial: &[&[u8]],
        class: &[L; 6],
    ) -> [L; 6]
    where
        E: Genus2Endomorphism<L::Scalar>,
    {
        let (classes, bits) = (core::slice::from_ref(class), 8 * polynomial[0].len() - 1);
        sextic.multiply_public_parts(classes, self.psi(sextic), polynomial, bits)
    }
}

impl<F: FiniteField, E: Genus2Endomorphism<F>> Shortcut<F> for Glv<'_, E> {
    type SubgroupLaw = Sextic<F>;

    #[inline]
    fn subgroup_law(&self, sextic: &Sextic<F>) -> Sextic<F> {
        *sextic
    }

    fn multiply_in_subgroup<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        class: &[L; 6],
        k: &Integers<'_, L>,
        _bits: usize,
    ) -> [L; 6] {
        let (parts, Lattice { bits, shares, .. }) =
            (k.map(|k| self.lattice.split(k)), self.lattice);
        let parts = [0, 1, 2, 3].map(|i| parts.map(|parts| parts.get(i)));
        sextic.multiply_parts(class, self.psi(sextic), &parts[..shares.len()], bits)
    }

    fn multiply_two_vartime(
        &self,
        sextic: &Sextic<F>,
        classes: &[[F; 6]; 2],
        k: [&[u8]; 2],
        _bits: usize,
    ) -> [F; 6] {
        let (split, Lattice { bits, shares, .. }) =
            (k.map(|k| self.lattice.split(k)), self.lattice);
        let parts = parts_in_turn(&split);
        sextic.multiply_public_parts(classes, self.psi(sextic), &parts[..2 * shares.len()], bits)
    }

    fn clear_cofactor<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        class: &[L; 6],
        multiplier: &[u8],
    ) -> [L; 6] {
        match self.multiplier {
            [_, ..] => self.evaluate(sextic, self.multiplier, class),
            [] => sextic.multiply_public(class, multiplier),
        }
    }

    fn subgroup_mask<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        class: &[L; 6],
        _cofactor: &[u8],
        _last: &[u8],
    ) -> L::Mask {
        Class::from(self.evaluate(sextic, self.annihilator, class)).is_identity()
    }
}
