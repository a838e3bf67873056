//! Arithmetic modulo p on one vector of digits. `radix` states the forms and their bounds.
//!
//! A product is summed in *columns*: column n holds every aᵢbⱼ with i + j = n, and no carry is
//! passed on until the reduction needs one. Each function takes and gives weakly reduced values,
//! unless it says otherwise. The loops run over constants, so the terms that are zero cost nothing.

use super::radix::{RECIPROCAL_BITS, Radix};
use crate::arithmetic::unreduced::{UnreducedDifference, UnreducedSum};
use crate::backend::{simd::Simd, unroll};
use crate::fields::prime::constants::Prime;
use core::marker::PhantomData;

/// One value in each lane of `S`, as `M` digits from the lowest up.
pub struct Digits<P, const N: usize, S, const M: usize>(pub [S; M], PhantomData<fn() -> P>);

impl<P, const N: usize, S: Simd, const M: usize> Clone for Digits<P, N, S, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P, const N: usize, S: Simd, const M: usize> Copy for Digits<P, N, S, M> {}

/// The columns of a product.
type Columns<S, const M: usize> = [[S; M]; 2];

#[inline(always)]
pub fn low_bits<S: Simd>(value: S, bits: usize) -> S {
    value.and(S::broadcast(u64::MAX >> (64 - bits)))
}

/// Rewrites the integers in `from`, of `from_bits` a word, with `to_bits` a word.
#[inline(always)]
pub fn regroup<S: Simd, const A: usize, const B: usize>(
    from: &[S; A],
    from_bits: usize,
    to_bits: usize,
) -> [S; B] {
    let mut to = [S::broadcast(0); B];
    for j in 0..B {
        for i in 0..A {
            let (start, target) = (from_bits * i, to_bits * j);
            if start <= target && target < start + from_bits {
                to[j] = from[i].shift_right(target - start);
            } else if target < start && start < target + to_bits {
                to[j] = to[j].or(from[i].shift_left(start - target));
            }
        }
        to[j] = low_bits(to[j], to_bits);
    }
    to
}

impl<P: Prime<N>, const N: usize, S: Simd, const M: usize> Digits<P, N, S, M> {
    pub const D: usize = Radix::<P, N, S, M>::WIDTH;
    pub const FOLDS: bool = Radix::<P, N, S, M>::FOLDS;
    const SHIFTS: bool = Radix::<P, N, S, M>::SHIFTS;
    pub const TOP_BITS: usize = Radix::<P, N, S, M>::TOP_BITS;
    const IS_LONG: bool = M > 10;
    /// Whether a product clears each column as soon as it is whole. The next row then fills the time
    /// that the step waits for its multiple, and half as many columns need registers.
    const INTERLEAVES: bool = !Self::FOLDS && !S::SPLITS;

    #[inline(always)]
    fn add_low(column: S, a: S, b: S) -> S {
        if const { Self::IS_LONG } { column.add_low_of_many(a, b) } else { column.add_low(a, b) }
    }

    #[inline(always)]
    pub fn new(digits: [S; M]) -> Self {
        Self(digits, PhantomData)
    }

    /// Fills the digits by index. A closure of `array::from_fn` would not be inlined.
    #[inline(always)]
    pub fn from_fn(mut digit: impl FnMut(usize) -> S) -> Self {
        let mut digits = [S::broadcast(0); M];
        for i in 0..M {
            digits[i] = digit(i);
        }
        Self::new(digits)
    }

    #[inline(always)]
    pub fn broadcast(constant: &[u64; M]) -> Self {
        Self::from_fn(
            #[inline(always)]
            |i| S::broadcast(constant[i]),
        )
    }

    /// The sum of each pair of digits, with no carry.
    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        Self::from_fn(
            #[inline(always)]
            |i| self.0[i].add(other.0[i]),
        )
    }

    /// self + 4p − other, with no carry.
    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        let bias = Self::broadcast(&Radix::<P, N, S, M>::BIAS);
        Self::from_fn(
            #[inline(always)]
            |i| self.0[i].add(bias.0[i].subtract(other.0[i])),
        )
    }

    /// Leaves every digit but the last below 2^D.
    #[inline(always)]
    pub fn carry(digits: &mut [S]) {
        for i in 1..digits.len() {
            digits[i] = digits[i].add(digits[i - 1].shift_right(Self::D));
            digits[i - 1] = low_bits(digits[i - 1], Self::D);
        }
    }

    /// Every digit but the last passes on its high bits, and none waits for another.
    #[inline(always)]
    pub fn carry_at_once(&mut self) {
        for i in (1..M).rev() {
            self.0[i] = self.0[i].add(self.0[i - 1].shift_right(Self::D));
            self.0[i - 1] = low_bits(self.0[i - 1], Self::D);
        }
    }

    /// columns += digit·constant, for a digit of at most `bits` bits. What falls beyond is dropped.
    #[inline(always)]
    fn add_multiple(columns: &mut [S], digit: S, bits: usize, constant: &[u64; M]) {
        unroll!(j < M, {
            let constant_bits = (u64::BITS - constant[j].leading_zeros()) as usize;
            if !S::SPLITS && constant[j].is_power_of_two() {
                columns[j] = columns[j].add(digit.shift_left(constant_bits - 1));
            } else if constant_bits > 0 {
                columns[j] = Self::add_low(columns[j], digit, S::broadcast(constant[j]));
            }
            if S::SPLITS && constant_bits > 0 && constant_bits + bits > 52 && j + 1 < columns.len()
            {
                columns[j + 1] = columns[j + 1].add_high(digit, S::broadcast(constant[j]));
            }
        });
    }

    /// Folding: the bits from k up come back times δ, with no carry.
    #[inline(always)]
    fn fold_top(&mut self) {
        let top = self.0[M - 1].shift_right(Self::TOP_BITS);
        self.0[M - 1] = low_bits(self.0[M - 1], Self::TOP_BITS);
        let bits = Radix::<P, N, S, M>::PLAN.top_bits;
        Self::add_multiple(&mut self.0, top, bits, &Radix::<P, N, S, M>::EXCESS);
    }

    /// Montgomery's form: takes q·p from a value below 64p, where q is its quotient by p or one less.
    /// The estimate has 16 bits of p, so it is short by under 1/16, and the rest is below 2p.
    #[inline(always)]
    fn subtract_quotient(&mut self) {
        let (top, shift) = (Radix::<P, N, S, M>::TOP, Radix::<P, N, S, M>::ESTIMATE_SHIFT);
        let leading = match shift.checked_sub(Self::D * top) {
            Some(within_top) => self.0[top].shift_right(within_top),
            None => (self.0[top].shift_left(Self::D * top - shift))
                .add(self.0[top - 1].shift_right(shift - Self::D * (top - 1))),
        };
        let reciprocal = S::broadcast(Radix::<P, N, S, M>::RECIPROCAL);
        let quotient = S::broadcast(0).add_low(leading, reciprocal).shift_right(RECIPROCAL_BITS);
        // Modulo 2^(DM), that is to add q·(2^(DM) − p).
        Self::add_multiple(&mut self.0, quotient, 6, &Radix::<P, N, S, M>::NEGATIVE_MODULUS);
        Self::carry(&mut self.0);
        self.0[M - 1] = low_bits(self.0[M - 1], Self::D);
    }

    /// Weakly reduces a sum of up to 32 weakly reduced values.
    #[inline(always)]
    pub fn reduce_sum(mut self) -> Self {
        if const { !Self::FOLDS } {
            self.subtract_quotient();
            return self;
        }
        if const { Self::SHIFTS } {
            self.wrap_top()
        } else {
            self.fold_top()
        }
        if const { S::SPLITS } {
            Self::carry(&mut self.0);
        } else {
            self.carry_at_once();
        }
        self
    }

    /// Folding: replaces the columns from M up, an integer of `bits` bits, by its product with
    /// 2^(DM) mod p. They become digits first, since a factor has 32 or 52 bits.
    #[inline(always)]
    fn fold(columns: &mut [S], bits: usize) {
        let count = bits.div_ceil(Self::D).min(M);
        if count == 0 {
            return;
        }
        // On AVX2 the top low column sheds its carry too, so that `fold_top` gets a short factor.
        Self::carry(&mut columns[if S::SPLITS { M } else { M - 1 }..M + count]);
        let mut high = [S::broadcast(0); M];
        for i in 0..count {
            high[i] = core::mem::replace(&mut columns[M + i], S::broadcast(0));
        }
        unroll!(i < M, {
            if i < count {
                let bits = (bits - Self::D * i).min(Self::D);
                Self::add_multiple(&mut columns[i..], high[i], bits, &Radix::<P, N, S, M>::RADIX);
            }
        });
    }

    #[inline(always)]
    fn reduce_by_folding(mut columns: Columns<S, M>) -> Self {
        let [first, second] = Radix::<P, N, S, M>::PLAN.high_bits;
        Self::fold(columns.as_flattened_mut(), first);
        Self::fold(columns.as_flattened_mut(), second);
        let mut low = Self::new(columns[0]);
        if const { S::SPLITS } {
            return low.reduce_sum();
        }
        Self::carry(&mut low.0);
        low.fold_top();
        Self::carry(&mut low.0[..=Radix::<P, N, S, M>::LAST_CARRIES]);
        low
    }

    /// One step of Montgomery's reduction: clears column i by adding a multiple m of p.
    #[inline(always)]
    pub fn clear_column(wide: &mut Columns<S, M>, i: usize) {
        let columns = wide.as_flattened_mut();
        let digit = low_bits(columns[i], Self::D);
        if const { Radix::<P, N, S, M>::NEGATIVE_INVERSE == 1 } {
            // Then m is the digit itself, and mp = m(p + 1) − m.
            let successor = &Radix::<P, N, S, M>::SUCCESSOR;
            Self::add_multiple(&mut columns[i..=i + M], digit, Self::D, successor);
        } else {
            // AVX2 reads only the low half of a factor, so it need not wait for the mask.
            let digit = if S::SPLITS { digit } else { columns[i] };
            let factor = S::broadcast(Radix::<P, N, S, M>::NEGATIVE_INVERSE);
            let multiple = low_bits(S::broadcast(0).add_low(digit, factor), Self::D);
            let modulus = &Radix::<P, N, S, M>::MODULUS;
            Self::add_multiple(&mut columns[i..=i + M], multiple, Self::D, modulus);
        }
        columns[i + 1] = columns[i + 1].add(columns[i].shift_right(Self::D));
    }

    /// A long product has one copy for all its uses, so that the code stays in the CPU's cache.
    #[inline(always)]
    pub fn once_if_long<R>(product: impl FnOnce() -> R) -> R {
        if const { Self::IS_LONG } { S::vectorize(product) } else { product() }
    }

    /// Reduces the columns that `product` gives.
    #[inline(always)]
    fn reduce(product: impl FnOnce() -> Columns<S, M>) -> Self {
        Self::once_if_long(
            #[inline(always)]
            || Self::reduce_columns(product()),
        )
    }

    #[inline(always)]
    pub fn reduce_columns(mut columns: Columns<S, M>) -> Self {
        if const { Self::SHIFTS } {
            return Self::fold_by_shifts(columns).reduce_sum();
        }
        if const { Self::FOLDS } {
            return Self::reduce_by_folding(columns);
        }
        if const { !Self::INTERLEAVES } {
            unroll!(i < M, {
                Self::clear_column(&mut columns, i);
            });
        }
        Self::carry(&mut columns[1]);
        Self::new(columns[1])
    }

    /// Adds digit i of one factor times the other's from `first` on. On IFMA the high halves have
    /// columns of their own, which halves the chains of dependent steps.
    #[inline(always)]
    fn add_row([low, high]: [&mut Columns<S, M>; 2], i: usize, digit: S, b: &[S; M], first: usize) {
        let (low, high) = (low.as_flattened_mut(), high.as_flattened_mut());
        // The columns stay in registers only if every index is a constant early on.
        unroll!(j < M, {
            if j >= first {
                low[i + j] = Self::add_low(low[i + j], digit, b[j]);
                if const { S::SPLITS } {
                    high[i + j + 1] = high[i + j + 1].add_high(digit, b[j]);
                }
            }
        });
    }

    /// The columns of the sum of one or two products. Row i makes column i whole on AVX2, and
    /// `after_row` then gets the columns and i.
    #[inline(always)]
    pub fn columns<const TERMS: usize>(
        terms: [[&Self; 2]; TERMS],
        after_row: impl Fn(&mut Columns<S, M>, usize),
    ) -> Columns<S, M> {
        let (mut low, mut high) = ([[S::broadcast(0); M]; 2], [[S::broadcast(0); M]; 2]);
        unroll!(i < M, {
            unroll!(term < TERMS, {
                let [a, b] = terms[term];
                Self::add_row([&mut low, &mut high], i, a.0[i], &b.0, 0);
            }, 0 1);
            after_row(&mut low, i);
        });
        for (low, high) in low.as_flattened_mut().iter_mut().zip(high.as_flattened()) {
            *low = low.add(*high);
        }
        low
    }

    /// The columns of the sum of one or two products, as the reduction takes them.
    #[inline(always)]
    pub fn product_columns<const TERMS: usize>(terms: [[&Self; 2]; TERMS]) -> Columns<S, M> {
        Self::columns(
            terms,
            #[inline(always)]
            |columns, i| {
                if const { Self::INTERLEAVES } {
                    Self::clear_column(columns, i);
                }
            },
        )
    }

    /// The same for a square: each cross term once and doubled, and then the diagonal.
    #[inline(always)]
    pub fn square_columns(&self) -> Columns<S, M> {
        let a = &self.0;
        let (mut wide, mut high) = ([[S::broadcast(0); M]; 2], [[S::broadcast(0); M]; 2]);
        unroll!(i < M, {
            // On AVX2 a factor has room to be doubled, which saves doubling every column.
            let digit = if S::SPLITS { a[i] } else { a[i].add(a[i]) };
            Self::add_row([&mut wide, &mut high], i, digit, a, i + 1);
            // No later row reaches these two columns.
            let (low, high) = (wide.as_flattened_mut(), high.as_flattened());
            if const { S::SPLITS } {
                let even = low[2 * i].add(high[2 * i]);
                let odd = low[2 * i + 1].add(high[2 * i + 1]);
                low[2 * i] = even.add(even);
                low[2 * i + 1] = odd.add(odd).add_high(a[i], a[i]);
            }
            low[2 * i] = low[2 * i].add_low(a[i], a[i]);
            if const { Self::INTERLEAVES } {
                Self::clear_column(&mut wide, i);
            }
        });
        wide
    }

    /// The sum of one or two products.
    #[inline(always)]
    pub fn sum_of_products<const TERMS: usize>(terms: [[&Self; 2]; TERMS]) -> Self {
        Self::reduce(
            #[inline(always)]
            move || Self::product_columns(terms),
        )
    }

    #[inline(always)]
    pub fn square(&self) -> Self {
        Self::reduce(
            #[inline(always)]
            move || self.square_columns(),
        )
    }

    #[inline(always)]
    pub fn add(&self, other: &Self) -> Self {
        self.plus(other).reduce_sum()
    }

    #[inline(always)]
    pub fn subtract(&self, other: &Self) -> Self {
        self.minus(other).reduce_sum()
    }

    /// The negative in the lanes of `negated`, and self elsewhere.
    #[inline(always)]
    pub fn negate_lanes(&self, negated: u8) -> Self {
        self.signed(negated).reduce_sum()
    }

    /// The same with no reduction.
    #[inline(always)]
    fn signed(&self, negated: u8) -> Self {
        let negative = Self::broadcast(&[0; M]).minus(self);
        Self::from_fn(
            #[inline(always)]
            |i| S::blend(negated, negative.0[i], self.0[i]),
        )
    }

    /// Hadamard's transform within each four lanes. The second round subtracts sums, so it takes
    /// twice the bias.
    #[inline(always)]
    pub fn hadamard(&self) -> Self {
        let transform = Self::from_fn(
            #[inline(always)]
            |i| {
                let (x, bias) = (self.0[i], S::broadcast(Radix::<P, N, S, M>::BIAS[i]));
                let x = x.permute([1, 0, 3, 2]).add(S::blend(0b1010_1010, bias.subtract(x), x));
                x.permute([2, 3, 0, 1]).add(S::blend(0b1100_1100, bias.add(bias).subtract(x), x))
            },
        );
        transform.reduce_sum()
    }

    /// The product with integers of at most 2^15, and with −1 in the lanes of `negated`. The prime
    /// must [take those](Radix::TAKES_SHORT_FACTORS).
    #[inline(always)]
    pub fn multiply_short(&self, factors: S, negated: u8) -> Self {
        let signed = self.signed(negated);
        let product = Self::from_fn(
            #[inline(always)]
            |i| S::broadcast(0).add_low(signed.0[i], factors),
        );
        product.reduce_sum()
    }

    /// n·x for a public n from 1 to 31, by doubling and adding each digit.
    #[inline(always)]
    pub fn times(&self, n: u64) -> Self {
        let mut product = *self;
        for bit in (0..n.ilog2()).rev() {
            product = product.plus(&product);
            if n >> bit & 1 == 1 {
                product = product.plus(self);
            }
        }
        product.reduce_sum()
    }

    /// a + b, with no reduction if the prime leaves room.
    #[inline(always)]
    pub fn unreduced_sum(&self, other: &Self) -> UnreducedSum<Self> {
        if const { !Radix::<P, N, S, M>::TAKES_UNREDUCED } {
            return UnreducedSum(self.add(other));
        }
        let mut sum = self.plus(other);
        if const { S::SPLITS } {
            Self::carry(&mut sum.0);
        }
        UnreducedSum(sum)
    }

    /// a − b, likewise.
    #[inline(always)]
    pub fn unreduced_difference(&self, other: &Self) -> UnreducedDifference<Self> {
        if const { !Radix::<P, N, S, M>::TAKES_UNREDUCED } {
            return UnreducedDifference(self.subtract(other));
        }
        let mut difference = self.minus(other);
        if const { !Self::FOLDS } {
            Self::carry(&mut difference.0);
        }
        UnreducedDifference(difference)
    }

    /// The representative below p, with every digit below 2^D.
    #[inline(always)]
    pub fn canonical(mut self) -> Self {
        // For x < 2p, x ≥ p exactly if x + 2^b − p reaches 2^b. Here b is k, or DM.
        let (complement, bit) = if const { Self::FOLDS } {
            self.fold_top();
            Self::carry(&mut self.0);
            (Radix::<P, N, S, M>::EXCESS, Self::TOP_BITS)
        } else {
            (Radix::<P, N, S, M>::NEGATIVE_MODULUS, Self::D)
        };
        let mut raised = self.plus(&Self::broadcast(&complement));
        Self::carry(&mut raised.0);
        let reaches = raised.0[M - 1].shift_right(bit).nonzero();
        raised.0[M - 1] = low_bits(raised.0[M - 1], bit);
        Self::select(reaches, &raised, &self)
    }

    /// `set` in the lanes whose bit is set, and `clear` in the others.
    /// The mask may be secret. Both sides are opaque, or the compiler would fold the blend into a
    /// masked load or store, which touches only the chosen lanes' memory.
    #[inline(always)]
    pub fn select(mask: u8, set: &Self, clear: &Self) -> Self {
        Self::from_fn(
            #[inline(always)]
            |i| S::blend(mask, set.0[i].opaque(), clear.0[i].opaque()),
        )
    }

    /// The candidate whose word in `masks` is all ones. The other words are zero.
    #[inline(always)]
    pub fn lookup<'a>(masks: &[u64], candidate: impl Fn(usize) -> &'a Self) -> Self
    where
        Self: 'a,
    {
        let mut found = [S::broadcast(0); M];
        for (index, &mask) in masks.iter().enumerate() {
            let digits = &candidate(index).0;
            for i in 0..M {
                found[i] = found[i].or(digits[i].and(S::broadcast(mask)));
            }
        }
        Self::new(found)
    }

    /// The lanes that share a bit with `low` in the first digit, or with `rest` in another.
    #[inline(always)]
    pub fn has_bits(&self, low: u64, rest: u64) -> u8 {
        let mut any = self.0[0].and(S::broadcast(low));
        for i in 1..M {
            any = any.or(self.0[i].and(S::broadcast(rest)));
        }
        any.nonzero()
    }
}
