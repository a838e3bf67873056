//! A table of the multiples of any element.

use super::definition::{Base, Suite};
use crate::arithmetic::batch::check_lengths;
use crate::groups::{base_table, batch, element::ElementOf};
use core::{fmt, slice};
use subtle::{Choice, ConditionallySelectable};

/// An element with a table of its multiples, which makes its products as quick as the generator's. It
/// suits a public key, or the second base of a commitment.
///
/// Every method is constant time in the element and in the scalars.
///
/// ```
/// use field_core::{Dst, FixedBase, Suite, group::Group};
///
/// /// Pedersen's commitments to some values.
/// fn commit<S: Suite>(values: &[S::Scalar], blinds: &[S::Scalar], dst: &Dst) -> Vec<S::Output> {
///     let second_base = FixedBase::<S>::new(&S::hash(b"second base", dst));
///     let mut commitments = vec![S::Output::identity(); values.len()];
///     second_base.multiply_batch(blinds, &mut commitments);
///     for (commitment, value) in commitments.iter_mut().zip(values) {
///         *commitment += S::Output::mul_by_generator(value);
///     }
///     commitments
/// }
/// ```
///
/// The table is on the heap, and takes about 150 kB on P-256. Making it costs what 30 to 100 single
/// products then save. There is no table without the feature `alloc`, or if the group's order has under 4
/// bits or too many for a table of 9,216 field elements. A product then takes as long as `element * scalar`.
pub struct FixedBase<S: Suite> {
    element: S::Output,
    /// Empty if the group has none.
    #[cfg(feature = "alloc")]
    table: alloc::vec::Vec<Base<S>>,
    /// Unset for the identity, whose entries may mean nothing.
    table_serves: Choice,
}

impl<S: Suite> FixedBase<S> {
    /// Makes the table of an element, which may be the identity.
    #[cfg(feature = "alloc")]
    pub fn new(element: &S::Output) -> Self {
        let mut table = alloc::vec::Vec::with_capacity(base_table::length::<S::GroupLaw>());
        let push = &mut |coordinate| table.push(coordinate);
        let table_serves = base_table::fill::<S::GroupLaw>(&element.to_projective(), push);
        Self { element: *element, table, table_serves }
    }

    /// Keeps an element, which may be the identity.
    #[cfg(not(feature = "alloc"))]
    pub fn new(element: &S::Output) -> Self {
        Self { element: *element, table_serves: 0.into() }
    }

    /// The element times a scalar.
    pub fn multiply(&self, scalar: &S::Scalar) -> S::Output {
        let Some(table) = self.table() else { return self.element * scalar };
        self.or_identity(&ElementOf::from_projective(base_table::multiply::<S::GroupLaw>(
            table, scalar,
        )))
    }

    /// The element times each scalar.
    ///
    /// # Panics
    /// If the slices differ in length, which is a programming error.
    pub fn multiply_batch(&self, scalars: &[S::Scalar], products: &mut [S::Output]) {
        check_lengths(scalars.len(), products.len());
        let Some(table) = self.table() else {
            return batch::multiply::<S::GroupLaw, _>(
                slice::from_ref(&self.element),
                scalars,
                products,
            );
        };
        base_table::multiply_batch::<S::GroupLaw, _>(table, scalars, products);
        products.iter_mut().for_each(|product| *product = self.or_identity(product));
    }

    fn table(&self) -> Option<&[Base<S>]> {
        #[cfg(feature = "alloc")]
        return Some(self.table.as_slice()).filter(|table| !table.is_empty());
        #[cfg(not(feature = "alloc"))]
        None
    }

    fn or_identity(&self, product: &S::Output) -> S::Output {
        S::Output::conditional_select(&S::Output::default(), product, self.table_serves)
    }
}

impl<S: Suite> Clone for FixedBase<S> {
    fn clone(&self) -> Self {
        Self {
            element: self.element,
            #[cfg(feature = "alloc")]
            table: self.table.clone(),
            table_serves: self.table_serves,
        }
    }
}

impl<S: Suite> fmt::Debug for FixedBase<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FixedBase").finish_non_exhaustive()
    }
}

/// Overwrites the element and its table, and leaves the base at the identity.
#[cfg(feature = "zeroize")]
impl<S: Suite<Output: zeroize::Zeroize>> zeroize::Zeroize for FixedBase<S>
where
    Base<S>: zeroize::Zeroize,
{
    fn zeroize(&mut self) {
        self.element.zeroize();
        #[cfg(feature = "alloc")]
        {
            self.table.iter_mut().zeroize();
            self.table.clear();
        }
    }
}
