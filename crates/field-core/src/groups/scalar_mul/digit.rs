//! Secret signed digits, and reading a table at one by reading all of it.

use crate::arithmetic::select::{MAX_ENTRIES, SecretIndex, Select};
use crate::arithmetic::{capacity::Capacity, lanes::Lanes, per_lane::PerLane};
use crate::groups::coordinates::{CoordinateArray, assign_where};
use subtle::Choice;

/// A signed digit.
///
#[doc = unstable_note!()]
#[derive(Clone, Copy, Debug, Default)]
pub struct Digit {
    /// 1 if it is negative, else 0.
    pub negative: u8,
    /// Its absolute value.
    pub magnitude: u32,
}

impl Digit {
    /// Whether it is zero.
    #[inline]
    pub fn is_zero(&self) -> Choice {
        Choice::from(self.zero_bit())
    }

    #[inline]
    fn zero_bit(&self) -> u8 {
        (self.magnitude.wrapping_sub(1) >> 31) as u8
    }

    /// The place of its multiple in a table that starts at P. For zero it may be past the table's end.
    #[inline]
    fn place(&self) -> u32 {
        self.magnitude.wrapping_sub(1) & (MAX_ENTRIES as u32 - 1)
    }
}

/// The secret digits of the lanes `L` in one window: a [`Digit`] that they share, or one
/// [for each lane](PerLane).
///
/// A table has `count` entries, and coordinate i of (j + 1)P is `entry(j, i)`.
///
#[doc = unstable_note!()]
pub trait SignedDigit<L: Lanes> {
    /// Set where the digit is zero.
    fn zero_mask(&self) -> L::Mask;

    /// Set where it is negative.
    fn negative_mask(&self) -> L::Mask;

    /// Sets `found` to the multiple of P by the digit's magnitude. For zero it is any field
    /// elements.
    fn lookup_magnitude<'a, A: CoordinateArray<L>>(
        &self,
        count: usize,
        entry: impl Fn(usize, usize) -> &'a L + Copy,
        found: &mut A,
    ) where
        L: 'a;

    /// The same with the digit's sign.
    #[inline(always)]
    fn lookup<'a, A: CoordinateArray<L>>(
        &self,
        count: usize,
        entry: impl Fn(usize, usize) -> &'a L + Copy,
        negate: impl Fn(&A) -> A,
        found: &mut A,
    ) where
        L: 'a,
    {
        self.lookup_magnitude(count, entry, found);
        let negative = negate(found);
        assign_where::<L, A>(found, self.negative_mask(), &negative);
    }
}

impl<L: Lanes> SignedDigit<L> for Digit {
    #[inline]
    fn zero_mask(&self) -> L::Mask {
        L::splat_mask(self.is_zero())
    }

    #[inline]
    fn negative_mask(&self) -> L::Mask {
        L::splat_mask(self.negative.into())
    }

    #[inline(always)]
    fn lookup_magnitude<'a, A: CoordinateArray<L>>(
        &self,
        count: usize,
        entry: impl Fn(usize, usize) -> &'a L + Copy,
        found: &mut A,
    ) where
        L: 'a,
    {
        let room = &mut None;
        let index = &mut SecretIndex::new(self.place(), count, room);
        for i in 0..A::LEN {
            *found.at_mut(i) = L::lookup(index, move |j| entry(j, i));
        }
    }
}

impl<L: Lanes> PerLane<L, Digit> {
    /// The [place](Digit::place) of each lane.
    #[inline]
    fn places(&self) -> impl AsRef<[u32]> {
        let mut places = L::Capacity::filled(0);
        for (lane, place) in places.as_mut()[..L::WIDTH].iter_mut().enumerate() {
            *place = self.lane(lane).place();
        }
        places
    }

    /// [`SignedDigit::lookup_magnitude`] in a table of single elements, which the lanes share.
    #[inline]
    pub fn lookup_shared<'a, A: CoordinateArray<L>>(
        &self,
        count: usize,
        entry: impl Fn(usize, usize) -> &'a L::Scalar + Copy,
        found: &mut A,
    ) where
        L::Scalar: 'a,
    {
        if const { L::WIDTH == 1 } {
            let room = &mut None;
            let index = &mut SecretIndex::new(self.lane(0).place(), count, room);
            for i in 0..A::LEN {
                *found.at_mut(i) = L::splat(Select::lookup(index, move |j| entry(j, i)));
            }
            return;
        }
        let places = self.places();
        for i in 0..A::LEN {
            *found.at_mut(i) = L::lookup_elements(places.as_ref(), count, move |j| entry(j, i));
        }
    }
}

impl<L: Lanes> SignedDigit<L> for PerLane<L, Digit> {
    #[inline]
    fn zero_mask(&self) -> L::Mask {
        self.mask(Digit::zero_bit)
    }

    #[inline]
    fn negative_mask(&self) -> L::Mask {
        self.mask(|digit| digit.negative)
    }

    #[inline(always)]
    fn lookup_magnitude<'a, A: CoordinateArray<L>>(
        &self,
        count: usize,
        entry: impl Fn(usize, usize) -> &'a L + Copy,
        found: &mut A,
    ) where
        L: 'a,
    {
        if const { L::WIDTH == 1 } {
            return self.lane(0).lookup_magnitude(count, entry, found);
        }
        let places = self.places();
        for i in 0..A::LEN {
            *found.at_mut(i) = L::lookup_each(places.as_ref(), count, move |j| entry(j, i));
        }
    }
}
