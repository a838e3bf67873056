//! Products that are added and subtracted before their one reduction. Aranha, Karabina, Longa,
//! Gebotys and López brought that to the whole tower of a pairing
//! (<https://eprint.iacr.org/2010/526>).

/// The most products that a [`Wide`] may hold.
#[cfg(debug_assertions)]
const MAX_PRODUCTS: u32 = 64;

/// The spare bits that a prime needs for a signed sum of that many: see "Wide values" in
/// `derivations::reductions`.
pub const WIDE_ROOM: usize = 12;

/// A signed sum of at most 64 products, perhaps without its reduction. It is twice as long as an
/// element.
///
/// A debug build counts the products. No formula branches, so one run of each shows that it fits.
///
#[doc = unstable_note!()]
#[derive(Clone, Copy, Debug)]
pub struct Wide<L> {
    /// The low and the high half. Where no reduction is left out, each is the reduced value.
    pub(crate) halves: [L; 2],
    #[cfg(debug_assertions)]
    products: u32,
}

impl<L: Copy> Wide<L> {
    /// One product.
    #[inline(always)]
    pub(crate) fn product(halves: [L; 2]) -> Self {
        Self {
            halves,
            #[cfg(debug_assertions)]
            products: 1,
        }
    }

    /// The sum or the difference of two values, which has these halves.
    #[inline(always)]
    #[cfg_attr(not(debug_assertions), allow(unused_variables))]
    pub(crate) fn joining([a, b]: [&Self; 2], halves: [L; 2]) -> Self {
        #[cfg(debug_assertions)]
        assert!(a.products + b.products <= MAX_PRODUCTS, "a wide value holds too many products");
        Self {
            halves,
            #[cfg(debug_assertions)]
            products: a.products + b.products,
        }
    }
}
