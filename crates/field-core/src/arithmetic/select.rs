//! Choosing between values by a secret, without a branch or a secret address.

use crate::backend::words::{COMPACT, index_masks, opaque};
use core::array::from_fn;
use core::ops::{BitAnd, BitOr, BitXor, Not};
use subtle::Choice;

/// A secret bit for each of `width` lanes.
///
#[doc = unstable_note!()]
pub trait Mask:
    Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
    /// The same bit in every lane.
    fn splat(bit: Choice) -> Self;
    /// Fills the bits by index.
    fn from_lanes(width: usize, lane: impl FnMut(usize) -> Choice) -> Self;
    /// Lane i takes bit i.
    fn from_bits(width: usize, bits: u32) -> Self;
    /// One bit.
    fn lane(self, width: usize, index: usize) -> Choice;
}

impl Mask for Choice {
    #[inline]
    fn splat(bit: Choice) -> Self {
        bit
    }
    #[inline]
    fn from_lanes(_width: usize, mut lane: impl FnMut(usize) -> Choice) -> Self {
        lane(0)
    }
    #[inline]
    fn from_bits(_width: usize, bits: u32) -> Self {
        Choice::from(bits as u8 & 1)
    }
    #[inline]
    fn lane(self, _width: usize, _index: usize) -> Choice {
        self
    }
}

/// Bit i is lane i. The bits from `width` up mean nothing.
impl Mask for u16 {
    #[inline]
    fn splat(bit: Choice) -> Self {
        u16::from(bit.unwrap_u8()).wrapping_neg()
    }
    #[inline]
    fn from_lanes(width: usize, mut lane: impl FnMut(usize) -> Choice) -> Self {
        (0..width).fold(0, |mask, index| mask | u16::from(lane(index).unwrap_u8()) << index)
    }
    #[inline]
    fn from_bits(_width: usize, bits: u32) -> Self {
        opaque(bits.into()) as u16
    }
    #[inline]
    fn lane(self, _width: usize, index: usize) -> Choice {
        Choice::from((self >> index) as u8 & 1)
    }
}

/// The most entries of a table. A microcontroller has less stack for their masks.
pub const MAX_ENTRIES: usize = if COMPACT { 32 } else { 64 };

/// A secret place in a table of a public length. One serves every coordinate of an entry.
///
#[doc = unstable_note!()]
#[allow(missing_debug_implementations, reason = "it holds a secret")]
pub struct SecretIndex<'a> {
    pub(crate) index: u32,
    pub(crate) count: usize,
    /// Where the masks will go. They are hidden from the compiler, and so must lie apart from
    /// `count`.
    room: Option<&'a mut Option<[u64; MAX_ENTRIES]>>,
    masks: &'a [u64],
}

impl<'a> SecretIndex<'a> {
    /// The place `index` among `count` entries. There are at most 64, or 32 on a microcontroller.
    /// An index from `count` up to that limit finds some element, which need not be an entry.
    #[inline(always)]
    pub fn new(index: u32, count: usize, room: &'a mut Option<[u64; MAX_ENTRIES]>) -> Self {
        Self { index, count, room: Some(room), masks: &[] }
    }

    /// A word for each entry: all ones at the index, and zero elsewhere. The first call computes
    /// them.
    #[inline(always)]
    pub fn masks(&mut self) -> &'a [u64] {
        if let Some(room) = self.room.take() {
            let masks = &mut room.insert([0; MAX_ENTRIES])[..self.count];
            index_masks(self.index, masks);
            self.masks = masks;
        }
        &self.masks[..self.count]
    }
}

/// Constant-time selection in each lane. Where a formula would branch, it computes a mask and
/// selects.
///
#[doc = unstable_note!()]
pub trait Select: Copy + Send + Sync {
    /// A secret bit for each lane. For one element it is `subtle::Choice`.
    type Mask: Mask;

    /// `set` where the mask is set, `clear` elsewhere.
    fn select(mask: Self::Mask, set: Self, clear: Self) -> Self;

    /// The same bit in every lane.
    #[inline]
    fn splat_mask(bit: Choice) -> Self::Mask {
        Mask::splat(bit)
    }

    /// [`select`](Self::select) on every coordinate.
    #[inline]
    fn select_all<const K: usize>(mask: Self::Mask, set: [Self; K], clear: [Self; K]) -> [Self; K] {
        from_fn(|i| Self::select(mask, set[i], clear[i]))
    }

    /// Takes the value of `other` where the mask is set.
    #[inline]
    fn assign_where(&mut self, mask: Self::Mask, other: &Self) {
        *self = Self::select(mask, *other, *self);
    }

    /// The candidate at a secret index, the same in every lane. It reads every candidate.
    #[inline]
    fn lookup<'a>(index: &mut SecretIndex<'_>, candidate: impl Fn(usize) -> &'a Self + Copy) -> Self
    where
        Self: 'a,
    {
        let masks = index.masks();
        let choose = |found, i: usize| {
            Self::select(Self::splat_mask(Choice::from(masks[i] as u8 & 1)), *candidate(i), found)
        };
        (1..masks.len()).fold(*candidate(0), choose)
    }
}
