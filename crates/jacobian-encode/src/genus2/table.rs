//! Multiples of any class by fixed windows, with mixed additions.
//!
//! The entries of the table are brought to common scales, so nothing is inverted. The law is complete,
//! so the class may be any: in the subgroup or not, and chosen or not.

use super::common_scales::{CommonScales, Entry, negate};
use super::{modified::Modified, sextic::Sextic};
use core::array::from_fn;
use field_core::FiniteField;
use field_core::internal::window::{self, MULTIPLES, WIDTH};
use field_core::internal::{
    Digit, Integers, Lanes, PerLane, SignedDigit, Step, Table, booth_digits,
};
use field_core::internal::{
    Law, double_and_add, is_sparse, multiples, nonzero_digits_vartime, straus,
};

/// A digit of one of the integers.
struct PartDigit<L: Lanes> {
    part: usize,
    digit: PerLane<L, Digit>,
}

/// The multiples of each class, one class after the other.
struct Multiples<'a, L> {
    /// Each has u and v on the common scales, and then a z that is zero only for the identity.
    entries: &'a [[L; 6]; MULTIPLES],
    curve: &'a CommonScales<L>,
    width: usize,
    may_cancel: bool,
}

impl<L: Lanes> Table<PartDigit<L>> for Multiples<'_, L> {
    type Entry = Entry<L>;
    type Sum = Modified<L>;

    fn blank(&self) -> Entry<L> {
        [self.entries[0][0].constant(0); 5]
    }

    #[inline(never)]
    fn read(&self, PartDigit { part, digit }: &PartDigit<L>, entry: &mut Entry<L>) {
        let count = 1 << (self.width - 1);
        let row = &self.entries[part * count..][..count];
        digit.lookup(count, |j, i| &row[j][i], negate, entry);
        entry[4].assign_where(digit.zero_mask(), &self.blank()[4]);
    }

    fn start(&self, entry: &Entry<L>, _: &PartDigit<L>, _: Step) -> Modified<L> {
        self.curve.lift(entry)
    }

    fn add(&self, sum: &mut Modified<L>, entry: &Entry<L>, _: &PartDigit<L>, _: Step) {
        self.curve.add(sum, entry);
    }

    fn shift(&self, sum: &mut Modified<L>, _: usize) {
        sum.double_times(self.width, self.may_cancel);
    }
}

impl<F: FiniteField> Sextic<F> {
    /// Σ kᵢ·ψⁱ(D) for up to four big-endian kᵢ, each below 2^`bits` in absolute value. A negative
    /// one is in two's complement, and has five bits to spare.
    #[inline(never)]
    pub(super) fn multiply_parts<L: Lanes<Scalar = F>>(
        &self,
        class: &[L; 6],
        endomorphism: impl Fn(&[L; 6]) -> [L; 6],
        parts: &[Integers<'_, L>],
        bits: usize,
    ) -> [L; 6] {
        // The parts share the room of one table.
        let width = WIDTH - parts.len().next_power_of_two().ilog2() as usize;
        let (mut entries, count) = ([*class; MULTIPLES], 1 << (width - 1));
        for part in 0..parts.len() {
            if part > 0 {
                entries[part * count] = endomorphism(&entries[(part - 1) * count]);
            }
            multiples::<_, L>(self, &mut entries[part * count..][..count]);
        }
        let curve = &CommonScales::new(self, &mut entries[..parts.len() * count]);
        let digit = |part: usize, window| PartDigit {
            part,
            digit: booth_digits(&parts[part], width, window),
        };
        let table =
            Multiples { entries: &entries, curve, width, may_cancel: !self.doubling_is_complete };
        curve.leave(&window::multiply(&table, (parts.len(), bits / width + 1), digit, |_, _| {}))
    }

    /// The same sum for public integers, on n classes: integer in + j multiplies ψⁱ(Dⱼ). There are up
    /// to eight. It keeps only odd multiples, and adds one only for a digit that is not zero.
    #[inline(never)]
    pub(super) fn multiply_public_parts<L: Lanes<Scalar = F>>(
        &self,
        classes: &[[L; 6]],
        endomorphism: impl Fn(&[L; 6]) -> [L; 6],
        parts: &[&[u8]],
        bits: usize,
    ) -> [L; 6] {
        let width = WIDTH + 1 - parts.len().next_power_of_two().ilog2() as usize;
        let digits = parts.iter().flat_map(|part| nonzero_digits_vartime(part, bits, width));
        let count =
            1 + digits.map(|(_, digit)| digit.unsigned_abs() as usize / 2).fold(0, usize::max);

        let entries = &mut [classes[0]; MULTIPLES][..parts.len() * count];
        for (class, row) in classes.iter().zip(entries.chunks_mut(count)) {
            let twice = &if count > 1 { self.double(class) } else { *class };
            row[0] = *class;
            for i in 1..count {
                row[i] = self.add(&row[i - 1], twice);
            }
        }
        for i in classes.len() * count..entries.len() {
            entries[i] = endomorphism(&entries[i - classes.len() * count]);
        }
        let curve = CommonScales::new(self, entries);

        let double = |sum: &mut Option<Modified<L>>, count| {
            sum.iter_mut().for_each(|sum| sum.double_times(count, !self.doubling_is_complete));
        };
        let add = |sum: &mut Option<_>, part: usize, place: usize, is_negative| {
            let entry = &from_fn(|i| entries[part * count + place][i]);
            let entry = &if is_negative { negate(entry) } else { *entry };
            match sum {
                Some(sum) => curve.add(sum, entry),
                None => *sum = Some(curve.lift(entry)),
            }
        };
        let mut sum = None;
        straus::accumulate_vartime(&mut sum, parts, (bits, width), double, add);
        sum.map_or_else(|| Self::splat(&self.identity()), |sum| curve.leave(&sum))
    }

    /// kD for a big-endian k of at most `bits` bits, in a time that depends only on `bits`.
    pub(super) fn multiply<L: Lanes<Scalar = F>>(
        &self,
        class: &[L; 6],
        k: &Integers<'_, L>,
        bits: usize,
    ) -> [L; 6] {
        self.multiply_parts(class, |&class| class, core::slice::from_ref(k), bits)
    }

    /// kD for a public k > 0.
    pub(super) fn multiply_public<L: Lanes<Scalar = F>>(&self, class: &[L; 6], k: &[u8]) -> [L; 6] {
        if is_sparse(k) {
            double_and_add(self, class, k)
        } else {
            self.multiply(class, &Integers::shared(k), 8 * k.len())
        }
    }
}
