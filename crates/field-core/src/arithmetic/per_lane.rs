//! A value that goes with each lane, such as its scalar.

use super::capacity::{Capacity, MAX_WIDTH};
use super::{lanes::Packed, select::Mask};

/// A value for each of the first lanes of `L`. The first value also serves the lanes that are left, so
/// one that they all share is computed once.
///
#[doc = unstable_note!()]
#[allow(missing_debug_implementations, reason = "it holds secrets")]
pub struct PerLane<L: Packed, T: Copy> {
    values: <L::Capacity as Capacity>::Array<T>,
    count: usize,
}

/// A big-endian integer for each lane.
pub type Integers<'a, L> = PerLane<L, &'a [u8]>;

impl<L: Packed, T: Copy> PerLane<L, T> {
    /// One value for every lane.
    #[inline]
    pub fn shared(value: T) -> Self {
        debug_assert!(L::WIDTH <= MAX_WIDTH);
        Self { values: L::Capacity::filled(value), count: 1 }
    }

    /// The values of `count` lanes, which are at least one.
    #[inline]
    pub fn new(count: usize, value: impl Fn(usize) -> T) -> Self {
        let mut lanes = Self::shared(value(0));
        if const { L::WIDTH > 1 } {
            lanes.count = count;
            for lane in 1..count {
                lanes.values.as_mut()[lane] = value(lane);
            }
        }
        lanes
    }

    /// The value of one lane.
    #[inline]
    pub fn lane(&self, lane: usize) -> &T {
        &self.values.as_ref()[lane]
    }

    /// The image of each value.
    #[inline]
    pub fn map<'a, U: Copy>(&'a self, image: impl Fn(&'a T) -> U) -> PerLane<L, U> {
        PerLane::new(self.count, |lane| image(self.lane(lane)))
    }

    /// Set where `bit`, which gives 0 or 1, gives 1.
    #[inline]
    pub fn mask(&self, bit: impl Fn(&T) -> u8) -> L::Mask {
        let bits = (0..L::WIDTH).fold(0, |bits, i| bits | u32::from(bit(self.lane(i))) << i);
        Mask::from_bits(L::WIDTH, bits)
    }
}
