//! IFMA in plain Rust, which `--cfg field_core_ifma_model` puts in the real one's place on any CPU.
//!
//! With debug assertions it also panics where a lane wraps or a factor has over 52 bits.

use super::{MAX_LANES, Simd};
use crate::backend::words::opaque;
use core::array::from_fn;

const DIGIT: u64 = (1 << 52) - 1;

#[derive(Clone, Copy)]
pub struct Ifma([u64; 8]);

impl Ifma {
    #[inline(never)]
    fn zip(self, other: Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        Self(from_fn(|lane| operation(self.0[lane], other.0[lane])))
    }
}

fn product(a: u64, b: u64) -> u128 {
    debug_assert!(a | b <= DIGIT, "a factor has over 52 bits");
    u128::from(a & DIGIT) * u128::from(b & DIGIT)
}

impl Simd for Ifma {
    const LANES: usize = 8;
    const SPLITS: bool = true;

    fn apply<A: Copy, B: Copy, C: Copy, R>(a: A, b: B, c: C, d: C, work: impl FnOnce(&A, &B, &C, &C) -> R) -> R { work(&a, &b, &c, &d) }
    fn broadcast(value: u64) -> Self {
        Self([value; 8])
    }
    fn load(words: &[u64; MAX_LANES]) -> Self {
        Self(*words)
    }
    fn store(self, words: &mut [u64; MAX_LANES]) {
        *words = self.0;
    }
    fn add(self, other: Self) -> Self {
        self.zip(other, |a, b| a + b)
    }
    fn subtract(self, other: Self) -> Self {
        self.zip(other, |a, b| a - b)
    }
    fn wrapping_add(self, other: Self) -> Self {
        self.zip(other, u64::wrapping_add)
    }
    fn wrapping_subtract(self, other: Self) -> Self {
        self.zip(other, u64::wrapping_sub)
    }
    fn and(self, other: Self) -> Self {
        self.zip(other, |a, b| a & b)
    }
    fn or(self, other: Self) -> Self {
        self.zip(other, |a, b| a | b)
    }
    fn shift_left(self, bits: usize) -> Self {
        self.zip(self, |a, _| a << bits)
    }
    fn shift_right(self, bits: usize) -> Self {
        self.zip(self, |a, _| a >> bits)
    }
    fn low_factor(self) -> Self {
        self.and(Self::broadcast(DIGIT))
    }
    fn add_low(self, a: Self, b: Self) -> Self {
        self.add(a.zip(b, |a, b| product(a, b) as u64 & DIGIT))
    }
    fn add_high(self, a: Self, b: Self) -> Self {
        self.add(a.zip(b, |a, b| (product(a, b) >> 52) as u64))
    }
    fn permute(self, order: [usize; 4]) -> Self {
        Self(from_fn(|lane| self.0[lane / 4 * 4 + order[lane % 4]]))
    }
    fn permute_by(self, indices: Self) -> Self {
        let is_lane = |lane| indices.and(Self::broadcast(7)).equal(Self::broadcast(lane));
        let from_lane = |lane| Self::broadcast(self.0[lane as usize]).and(is_lane(lane));
        (0..8).map(from_lane).fold(Self::broadcast(0), Self::or)
    }
    fn nibbles(word: u64) -> Self {
        Self(from_fn(|lane| word >> (4 * lane) & 15))
    }
    fn equal(self, other: Self) -> Self {
        self.zip(other, |a, b| opaque(((a ^ b) | (a ^ b).wrapping_neg()) >> 63).wrapping_sub(1))
    }
    fn nonzero(self) -> u8 {
        let bit = |word: u64| opaque((word | word.wrapping_neg()) >> 63) as u8;
        (0..8).fold(0, |mask, lane| mask | bit(self.0[lane]) << lane)
    }
    fn blend(mask: u8, set: Self, clear: Self) -> Self {
        let masks = Self(from_fn(|lane| opaque(u64::from(mask >> lane & 1).wrapping_neg())));
        set.and(masks).or(clear.zip(masks, |word, mask| word & !mask))
    }
}
