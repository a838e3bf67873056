//! A group's multiples of its generator, or of any other fixed base, from their table.

use super::batch::{self, store};
use super::element::ElementOf;
use super::group_law::{self, GroupLaw};
use super::params::{ProjectivePoint, SubgroupLawOf, big_endian, entered_scalar};
use super::scalar_mul::fixed_base::{self, PRODUCTS_WITHOUT_TABLE, Rows};
use super::{model::Model, subgroup_law::SubgroupLaw};
use crate::arithmetic::batch::{BatchOperation, run_batch};
use crate::arithmetic::{lanes::Lanes, per_lane::PerLane, stack::MULTIPLICATION_VALUES};
use core::ops::Range;
use ff::PrimeField;
use subtle::Choice;

/// The field elements in a table of `G`. It is zero if the group is too long or too short for one.
pub fn length<G: GroupLaw>() -> usize {
    fixed_base::length::<SubgroupLawOf<G>>(G::Scalar::NUM_BITS as usize)
}

/// Pushes the table of a base, and gives whether that can serve. It can unless the base is the identity.
#[inline(never)]
pub fn fill<G: GroupLaw>(base: &ProjectivePoint<G>, push: &mut dyn FnMut(G::Field)) -> Choice {
    let law = &G::subgroup_law();
    fixed_base::fill(law, law.enter::<G::Field>(base), G::Scalar::NUM_BITS as usize, push)
}

/// k times the base of a table that is not empty.
#[inline(never)]
pub fn multiply<G: GroupLaw>(table: &[G::Field], k: &G::Scalar) -> ProjectivePoint<G> {
    let (law, k) = (&G::subgroup_law(), big_endian(&entered_scalar::<G>(k)));
    let product = Rows::new(law, table, G::Scalar::NUM_BITS as usize).multiply(k.as_ref());
    law.leave::<G::Field, _>(&product)
}

struct Multiply<'a, G: GroupLaw, E> {
    table: &'a [G::Field],
    scalars: &'a [G::Scalar],
    products: &'a mut [E],
}

impl<G: GroupLaw, E: ElementOf<G>> BatchOperation<G::Field> for Multiply<'_, G, E> {
    /// That is more than it takes, so that it shares its lanes' code with the other multiplications.
    const VALUES: usize = MULTIPLICATION_VALUES * G::Model::GENUS;

    fn run<L: Lanes<Scalar = G::Field>>(&mut self, indices: Range<usize>) {
        let (scalars, products) = (&self.scalars[indices.clone()], &mut self.products[indices]);
        if const { L::WIDTH == 1 } {
            products[0] = E::from_projective(multiply::<G>(self.table, &scalars[0]));
            return;
        }
        let k =
            PerLane::<L, _>::new(scalars.len(), |i| big_endian(&entered_scalar::<G>(&scalars[i])));
        let law = &G::subgroup_law();
        let rows = Rows::new(law, self.table, G::Scalar::NUM_BITS as usize);
        store::<G, E, L>(&law.leave(&rows.multiply_each(&k.map(AsRef::as_ref))), products);
    }
}

/// The same for as many scalars as products.
#[inline(never)]
pub fn multiply_batch<G: GroupLaw, E: ElementOf<G>>(
    table: &[G::Field],
    scalars: &[G::Scalar],
    products: &mut [E],
) {
    run_batch(&mut Multiply::<G, E> { table, scalars, products }, scalars.len());
}

/// The generator's table, for this many products.
///
/// None without the feature `precomputed-tables`, if no table fits, for the first products, or while
/// another thread fills the table.
pub fn of_generator<G: GroupLaw>(products: usize) -> Option<&'static [G::Field]> {
    if !cfg!(feature = "precomputed-tables") || length::<G>() == 0 {
        return None;
    }
    let fill = |push: &mut dyn FnMut(_)| _ = fill::<G>(&G::generator(), push);
    G::generator_table().get_or_fill_after(PRODUCTS_WITHOUT_TABLE, products, fill)
}

/// k times the generator.
#[inline(never)]
pub fn multiply_generator<G: GroupLaw>(k: &G::Scalar) -> ProjectivePoint<G> {
    match of_generator::<G>(1) {
        Some(table) => multiply::<G>(table, k),
        None => group_law::multiply::<G>(&G::generator(), k),
    }
}

/// The same for as many scalars as products.
#[inline(never)]
pub fn multiply_generator_batch<G: GroupLaw, E: ElementOf<G>>(
    scalars: &[G::Scalar],
    products: &mut [E],
) {
    match of_generator::<G>(scalars.len()) {
        Some(table) => multiply_batch::<G, E>(table, scalars, products),
        None => batch::multiply::<G, E>(&[E::from_projective(G::generator())], scalars, products),
    }
}
