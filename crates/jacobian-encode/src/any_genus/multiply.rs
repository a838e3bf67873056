//! Multiples of a class, by a secret integer and by a public one.

use super::{class::Class, lane_curve::LaneCurve, polynomial::Room};
use alloc::{vec, vec::Vec};
use core::cell::RefCell;
use field_core::FiniteField;
use field_core::internal::window::{MULTIPLES, WIDTH, multiply_whole};
use field_core::internal::{Digit, Lanes, Step, Table, booth_digit, integer};

/// 0, a, 2a, …, as a [`Table`].
struct Multiples<'a, F> {
    curve: &'a LaneCurve<F>,
    entries: Vec<Class<F>>,
    room: RefCell<Room<F>>,
}

impl<F: FiniteField> Table<Digit> for Multiples<'_, F> {
    type Entry = Class<F>;
    type Sum = Class<F>;

    fn blank(&self) -> Class<F> {
        self.curve.identity()
    }

    fn read(&self, digit: &Digit, entry: &mut Class<F>) {
        *entry = Class::lookup(&self.entries, digit.magnitude);
        let negative = self.curve.negate(entry, &mut self.room.borrow_mut());
        entry.assign_where(digit.negative.into(), &negative);
    }

    fn start(&self, entry: &Class<F>, _: &Digit, _: Step) -> Class<F> {
        entry.clone()
    }

    fn add(&self, sum: &mut Class<F>, entry: &Class<F>, _: &Digit, _: Step) {
        *sum = self.curve.add(sum, entry, &mut self.room.borrow_mut());
    }

    fn shift(&self, sum: &mut Class<F>, _: usize) {
        (0..WIDTH).for_each(|_| *sum = self.curve.double(sum, &mut self.room.borrow_mut()));
    }
}

impl<F: FiniteField> LaneCurve<F> {
    /// a times a secret big-endian integer, in a time that depends only on its length.
    pub fn multiply(&self, a: &Class<F>, integer: &[u8]) -> Class<F> {
        let (mut entries, mut room) = (vec![self.identity(), a.clone()], self.room());
        for i in 2..=MULTIPLES {
            entries.push(match i % 2 {
                0 => self.double(&entries[i / 2], &mut room),
                _ => self.add(&entries[i - 1], a, &mut room),
            });
        }
        let table = Multiples { curve: self, entries, room: RefCell::new(room) };
        multiply_whole(&table, 8 * integer.len() / WIDTH + 1, |index| {
            booth_digit(integer, WIDTH, index)
        })
    }
}

/// [`LaneCurve::add`], or its form for public classes.
type Addition<L> = fn(&LaneCurve<L>, &Class<L>, &Class<L>, &mut Room<L>) -> Class<L>;

impl<L: Lanes> LaneCurve<L> {
    /// a times a public big-endian integer, by sliding windows.
    pub fn multiply_public(
        &self,
        a: &Class<L>,
        integer: &[u8],
        add: Addition<L>,
        room: &mut Room<L>,
    ) -> Class<L> {
        let bits: Vec<bool> = integer::bits(integer).collect();
        // The odd multiples of a, and the windows, take about this many additions.
        let width =
            (1..=8).min_by_key(|width| (1 << (width - 1)) + bits.len() / (width + 1)).unwrap_or(1);
        let mut odd_multiples = vec![a.clone()];
        if width > 1 {
            let twice = self.double(a, room);
            for i in 1..1 << (width - 1) {
                odd_multiples.push(add(self, &odd_multiples[i - 1], &twice, room));
            }
        }
        let (mut sum, mut rest): (Option<Class<L>>, _) = (None, &bits[..]);
        while let [first, ..] = rest {
            // A lone zero, or the most bits that start and end with a one.
            let span = if *first { &rest[..width.min(rest.len())] } else { &[] };
            let window;
            (window, rest) = rest.split_at(span.iter().rposition(|&bit| bit).unwrap_or(0) + 1);
            sum = sum.map(|sum| window.iter().fold(sum, |sum, _| self.double(&sum, room)));
            if *first {
                let term = &odd_multiples
                    [window.iter().fold(0, |high, &low| 2 * high + usize::from(low)) / 2];
                sum = Some(sum.map_or_else(|| term.clone(), |sum| add(self, &sum, term, room)));
            }
        }
        sum.unwrap_or_else(|| self.identity())
    }
}
