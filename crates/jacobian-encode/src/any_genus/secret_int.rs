//! The small secret integers of the law: degrees, and multiplicities at infinity.

use core::marker::PhantomData;
use core::ops::{Add, Neg, Sub};
use field_core::internal::{Lanes, MAX_WIDTH};
use field_core::subtle::{Choice, ConditionallySelectable};

/// A signed integer in each lane of `L`. All are far from overflowing.
#[derive(Clone, Copy, Debug)]
pub struct SecretInt<L>([i32; MAX_WIDTH], PhantomData<L>);

impl<L: Lanes> SecretInt<L> {
    /// Fills the lanes by index.
    #[inline]
    pub fn gather(mut lane: impl FnMut(usize) -> i32) -> Self {
        let mut values = [0; MAX_WIDTH];
        (0..L::WIDTH).for_each(|index| values[index] = lane(index));
        Self(values, PhantomData)
    }

    /// One lane.
    #[inline]
    pub fn lane(&self, index: usize) -> i32 {
        self.0[index]
    }

    /// The same value in every lane.
    #[inline]
    pub fn splat(value: usize) -> Self {
        Self::gather(|_| value as i32)
    }

    /// 1 where the mask is set, and 0 elsewhere.
    #[inline]
    pub fn from_mask(mask: L::Mask) -> Self {
        Self::gather(|lane| L::mask_lane(mask, lane).unwrap_u8().into())
    }

    /// `set` where the mask is set, `clear` elsewhere.
    #[inline]
    pub fn select(mask: L::Mask, set: Self, clear: Self) -> Self {
        Self::gather(|i| i32::conditional_select(&clear.0[i], &set.0[i], L::mask_lane(mask, i)))
    }

    /// Set where the bit of weight 2^`index` is.
    #[inline]
    pub fn bit_mask(self, index: u32) -> L::Mask {
        L::gather_mask(|lane| Choice::from((self.0[lane] >> index) as u8 & 1))
    }

    /// Set where this is less than `other`.
    #[inline]
    pub fn less_mask(self, other: Self) -> L::Mask {
        (self - other).bit_mask(i32::BITS - 1)
    }

    /// Set where the two are equal.
    #[inline]
    pub fn equal_mask(self, other: Self) -> L::Mask {
        !(self.less_mask(other) | other.less_mask(self))
    }
}

// These wrap, since a check for overflow would be a branch.
impl<L: Lanes> Add for SecretInt<L> {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self::gather(|lane| self.0[lane].wrapping_add(other.0[lane]))
    }
}

impl<L: Lanes> Sub for SecretInt<L> {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::gather(|lane| self.0[lane].wrapping_sub(other.0[lane]))
    }
}

impl<L: Lanes> Neg for SecretInt<L> {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self::splat(0) - self
    }
}

#[cfg(feature = "zeroize")]
impl<L> field_core::zeroize::Zeroize for SecretInt<L> {
    fn zeroize(&mut self) {
        self.0.zeroize();
    }
}
