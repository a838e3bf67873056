//! Multiples of a generator G, from a table and without doublings (after Brickell, Gordon, McCurley
//! and Wilson, <https://doi.org/10.1007/3-540-47555-9_18>).
//!
//! Row j of the table holds 2^(wj)·G times 1, 2, …, 2^(w − 1). A scalar's signed digits of w bits
//! each pick one entry, and the entries are added from the lowest row up. A row lists the first
//! coordinate of every entry, then the second, so that a lookup reads memory in order.

use super::recode::booth_digit;
use super::{digit::SignedDigit, variable_base::multiples};
use crate::arithmetic::select::MAX_ENTRIES;
use crate::backend::cached::Cached;
use crate::groups::{coordinates::CoordinateArray, mixed_addition::MixedAddition};
use subtle::Choice;

/// The most field elements in a table.
const CAPACITY: usize = 9216;

/// The calls that go without the table. Filling it costs what 30 to 100 calls then save, so a program
/// that makes only a few is quicker without it.
pub const CALLS_WITHOUT_TABLE: u8 = 32;

/// The room for the multiples of a generator. A program that never multiplies one does not link it.
pub type GeneratorTable<F> = Cached<F, CAPACITY>;

/// The widest window whose table fits. Each entry must differ from the identity, so 2^w ≤ ℓ.
fn window<M: MixedAddition>(bits: usize) -> Option<usize> {
    let size = |width: usize| ((bits / width + 1) << (width - 1)) * M::Addend::<M::Field>::LEN;
    // A seventh bit pays for its longer rows only if an entry has two coordinates.
    let entries = if M::Addend::<M::Field>::LEN == 2 { MAX_ENTRIES } else { 32 };
    let widest = entries.ilog2() as usize + 1;
    (3..=widest).rev().find(|&width| width < bits && size(width) <= CAPACITY)
}

/// Pushes the coordinates of every entry.
#[cold]
fn fill<M: MixedAddition>(
    law: &M,
    mut base: M::Point<M::Field>,
    (width, rows): (usize, usize),
    push: &mut dyn FnMut(M::Field),
) {
    for _ in 0..rows {
        let row = &mut [base; MAX_ENTRIES][..1 << (width - 1)];
        multiples::<M, M::Field>(law, row);
        let (mut addends, mut count) = ([None; MAX_ENTRIES], 0);
        law.to_addends_vartime(row, |addend| (addends[count], count) = (addend, count + 1));
        for i in 0..M::Addend::<M::Field>::LEN {
            for addend in &addends[..count] {
                push(*addend.expect("ℓ is an odd prime above every digit").at(i));
            }
        }
        base = law.double_times(&base, width);
    }
}

/// kG, where G has a prime order ℓ of `bits` bits and k < ℓ.
///
/// None without the feature `precomputed-tables`, if no table fits, for the first calls, or while
/// another thread fills the table.
pub fn multiply<M: MixedAddition<Field: 'static>>(
    law: &M,
    table: fn() -> &'static GeneratorTable<M::Field>,
    generator: impl FnOnce() -> M::Point<M::Field>,
    k: &[u8],
    bits: usize,
) -> Option<M::Point<M::Field>> {
    if !cfg!(feature = "precomputed-tables") {
        return None;
    }
    let width = window::<M>(bits)?;
    let (rows, entries) = (bits / width + 1, 1 << (width - 1));
    let fill = |push: &mut dyn FnMut(_)| fill(law, generator(), (width, rows), push);
    let table = table().get_or_fill_after(CALLS_WITHOUT_TABLE, fill)?;

    let (mut sum, mut sum_is_identity) = (law.identity(), Choice::from(1));
    for (index, row) in table.chunks_exact(entries * M::Addend::<M::Field>::LEN).enumerate() {
        let digit = booth_digit(k, width, index);
        let entry = move |j: usize, i: usize| &row[i * entries..][..entries][j];
        let mut term = CoordinateArray::from_fn(|i| row[i]);
        digit.lookup(entries, entry, |q| law.negate_addend(q), &mut term);
        let is_zero = digit.is_zero();
        // While the digits so far spell less than ℓ, the mixed addition meets none of its
        // exceptions: see "The generator's table" in `derivations::incomplete_formulas`.
        if M::MIXED_IS_COMPLETE {
            sum = M::select(is_zero, &sum, &law.add_mixed(&sum, &term));
        } else if width * (index + 1) < bits {
            // The result if the sum or the term is the identity. At first the sum always is.
            let trivial = M::select(is_zero, &sum, &law.addend_to_point(&term));
            sum = match index {
                0 => trivial,
                _ => M::select(sum_is_identity | is_zero, &trivial, &law.add_mixed(&sum, &term)),
            };
        } else {
            sum = M::select(is_zero, &sum, &law.add(&sum, &law.addend_to_point(&term)));
        }
        sum_is_identity &= is_zero;
    }
    Some(sum)
}
