//! Multiples of a fixed base G, from a table and without doublings (after Brickell, Gordon, McCurley
//! and Wilson, <https://doi.org/10.1007/3-540-47555-9_18>).
//!
//! Row j of the table holds 2^(wj)·G times 1, 2, …, 2^(w − 1). A scalar's signed digits of w bits
//! each pick one entry, and the entries are added from the lowest row up. A row lists the first
//! coordinate of every entry, then the second, so that a lookup reads memory in order.
//!
//! In a batch, each lane has a scalar. A lone scalar can instead share its rows out among the lanes.

use super::digit::{Digit, SignedDigit};
use super::recode::{booth_digit, booth_digits};
use super::variable_base::multiples;
use crate::arithmetic::lanes::{Lanes, Vectorize, WithLanes};
use crate::arithmetic::per_lane::{Integers, PerLane};
use crate::arithmetic::{batch::are_quick, select::MAX_ENTRIES, stack::ONE_VECTOR};
use crate::backend::cached::Cached;
use crate::groups::coordinates::{CoordinateArray, assign_where, exchange_lanes, gather, scatter};
use crate::groups::mixed_addition::MixedAddition;
use subtle::Choice;

/// The most field elements in a table.
const CAPACITY: usize = 9216;

/// The products that go without the generator's table. Filling it costs what 30 to 100 products then
/// save, so a program that needs only a few is quicker without it.
pub const PRODUCTS_WITHOUT_TABLE: u8 = 32;

/// The room for the multiples of a generator. A program that never multiplies one does not link it.
pub type GeneratorTable<F> = Cached<F, CAPACITY>;

/// The field elements of a table with this width, for an order of `bits` bits.
fn size<M: MixedAddition>(bits: usize, width: usize) -> usize {
    ((bits / width + 1) << (width - 1)) * M::Addend::<M::Field>::LEN
}

/// The widest window whose table fits. Each entry must differ from the identity, so 2^w ≤ ℓ.
fn window<M: MixedAddition>(bits: usize) -> Option<usize> {
    // A seventh bit pays for its longer rows only if an entry has two coordinates.
    let entries = if M::Addend::<M::Field>::LEN == 2 { MAX_ENTRIES } else { 32 };
    let widest = entries.ilog2() as usize + 1;
    (3..=widest).rev().find(|&width| width < bits && size::<M>(bits, width) <= CAPACITY)
}

/// The field elements of the table for an order of `bits` bits, or zero if none fits.
pub fn length<M: MixedAddition>(bits: usize) -> usize {
    window::<M>(bits).map_or(0, |width| size::<M>(bits, width))
}

/// Pushes the coordinates of every entry, and gives whether each had an addend. For a base of prime
/// order ℓ each has, since ℓ is odd and above every digit.
#[cold]
pub fn fill<M: MixedAddition>(
    law: &M,
    mut base: M::Point<M::Field>,
    bits: usize,
    push: &mut dyn FnMut(M::Field),
) -> Choice {
    let mut all_exist = Choice::from(1);
    let Some(width) = window::<M>(bits) else { return all_exist };
    for _ in 0..=bits / width {
        let row = &mut [base; MAX_ENTRIES][..1 << (width - 1)];
        multiples::<M, M::Field>(law, row);
        let blank = M::Addend::<M::Field>::from_fn(|_| *base.at(0));
        let (mut addends, mut count) = ([blank; MAX_ENTRIES], 0);
        law.to_addends(row, |addend, exists| {
            (addends[count], count, all_exist) = (addend, count + 1, all_exist & exists);
        });
        for i in 0..M::Addend::<M::Field>::LEN {
            addends[..count].iter().for_each(|addend| push(*addend.at(i)));
        }
        base = law.double::<M::Field>(&row[count - 1]);
    }
    all_exist
}

/// The table of a base G of prime order ℓ, which multiplies it by big-endian integers below ℓ.
#[allow(missing_debug_implementations, reason = "the base may be secret")]
pub struct Rows<'a, M: MixedAddition> {
    law: &'a M,
    coordinates: &'a [M::Field],
    /// The bits of ℓ.
    bits: usize,
    width: usize,
}

impl<'a, M: MixedAddition> Rows<'a, M> {
    /// From what `fill` pushed for the same `bits`, if that was anything.
    #[inline]
    pub fn new(law: &'a M, coordinates: &'a [M::Field], bits: usize) -> Self {
        let width = window::<M>(bits).expect("a table was filled");
        Self { law, coordinates, bits, width }
    }

    #[inline]
    fn count(&self) -> usize {
        self.bits / self.width + 1
    }

    /// Sets `term` to the entry of one row for the magnitude of each lane's digit.
    #[inline(always)]
    fn read<L: Lanes<Scalar = M::Field>>(
        &self,
        row: usize,
        digits: &PerLane<L, Digit>,
        term: &mut M::Addend<L>,
    ) {
        let entries = 1 << (self.width - 1);
        let row = &self.coordinates[row * entries * M::Addend::<L>::LEN..];
        digits.lookup_shared(entries, move |j, i| &row[i * entries..][..entries][j], term);
    }

    /// Each lane's sum of an entry from every `stride` rows. `read(row, term)` sets `term` to the
    /// entries from that row on, without their signs, and gives their digits.
    #[inline(always)]
    fn sum<L: Lanes<Scalar = M::Field>>(
        &self,
        stride: usize,
        read: impl Fn(usize, &mut M::Addend<L>) -> PerLane<L, Digit>,
    ) -> M::Point<L> {
        let law = self.law;
        let (mut sum, mut sum_is_identity) =
            (M::splat::<L>(&law.identity()), L::splat_mask(1.into()));
        let mut term = CoordinateArray::from_fn(|_| *sum.at(0));
        for row in (0..self.count()).step_by(stride) {
            let digits = read(row, &mut term);
            let negative = law.negate_addend::<L>(&term);
            assign_where::<L, _>(&mut term, digits.negative_mask(), &negative);
            // While the digits so far spell less than ℓ, the mixed addition meets none of its
            // exceptions: see "The table of a fixed base" in `derivations::incomplete_formulas`.
            let next = if row == 0 {
                law.addend_to_point::<L>(&term)
            } else if M::MIXED_IS_COMPLETE {
                law.add_mixed::<L>(&sum, &term)
            } else if self.width * (row + stride) < self.bits {
                M::select::<L>(
                    sum_is_identity,
                    &law.addend_to_point(&term),
                    &law.add_mixed(&sum, &term),
                )
            } else {
                law.add::<L>(&sum, &law.addend_to_point(&term))
            };
            let is_zero = digits.zero_mask();
            assign_where::<L, _>(&mut sum, !is_zero, &next);
            sum_is_identity = sum_is_identity & is_zero;
        }
        sum
    }

    /// kG for the integer of each lane.
    #[inline]
    pub fn multiply_each<L: Lanes<Scalar = M::Field>>(&self, k: &Integers<'_, L>) -> M::Point<L> {
        self.sum(1, |row, term| {
            let digits = booth_digits(k, self.width, row);
            self.read(row, &digits, term);
            digits
        })
    }

    /// kG for one integer, with row j in lane j modulo the lanes.
    fn multiply_across<L: Lanes<Scalar = M::Field>>(&self, k: &[u8]) -> M::Point<M::Field> {
        let mut sum = self.sum::<L>(L::WIDTH, |first, term| {
            // The digits past the last row are zero, so those lanes need no entry of their own.
            let digits = PerLane::new(L::WIDTH, |lane| booth_digit(k, self.width, first + lane));
            let count = L::WIDTH.min(self.count() - first);
            let entries = PerLane::<L, _>::new(count, |lane| {
                let mut entry = CoordinateArray::from_fn(|_| self.coordinates[0]);
                self.read::<M::Field>(
                    first + lane,
                    &PerLane::shared(*digits.lane(lane)),
                    &mut entry,
                );
                entry
            });
            *term = gather::<L, _, _>(count, |lane| *entries.lane(lane));
            digits
        });
        // Each round doubles the lanes that the first holds the sum of.
        for round in 0..L::WIDTH.ilog2() {
            let mut others = sum;
            exchange_lanes::<L, _>(&mut others, 1 << round, &sum);
            sum = self.law.add::<L>(&sum, &others);
        }
        let mut product = [self.law.identity()];
        scatter::<L, _, _>(&sum, &mut product);
        product[0]
    }

    /// kG.
    #[inline]
    pub fn multiply(&self, k: &[u8]) -> M::Point<M::Field> {
        let mut product = None;
        M::Field::run_widest(AcrossLanes { rows: self, k, product: &mut product });
        product.unwrap_or_else(|| self.multiply_each::<M::Field>(&Integers::shared(k)))
    }
}

struct AcrossLanes<'a, M: MixedAddition> {
    rows: &'a Rows<'a, M>,
    k: &'a [u8],
    product: &'a mut Option<M::Point<M::Field>>,
}

impl<M: MixedAddition> WithLanes<M::Field> for AcrossLanes<'_, M> {
    /// More lanes would take more additions to gather their sums than they save.
    const VALUES: usize = ONE_VECTOR;

    fn run<L: Lanes<Scalar = M::Field>>(self) {
        // On slower lanes, the additions that gather the sums would cost more than the lanes save.
        if const { are_quick::<L>() } {
            *self.product = Some(self.rows.multiply_across::<L>(self.k));
        }
    }
}
