//! The few instructions that vector arithmetic is written in, on lanes of 64 bits.

use super::cpu::{Instructions, with_backends};

with_backends! {
    mod avx2;
    #[cfg_attr(field_core_ifma_model, path = "ifma_model.rs")]
    mod ifma;
}

/// The most lanes of a vector.
pub const MAX_LANES: usize = 8;

/// A vector. Its types are private, and reach other code only through [`run`].
pub trait Simd: Copy + Send + Sync + 'static {
    const LANES: usize;
    /// Whether a product has 104 bits, in two halves. If not, its factors have 32 bits.
    const SPLITS: bool;

    /// Runs `work` in a function where the instructions can be inlined.
    #[inline(always)]
    fn vectorize<R>(work: impl FnOnce() -> R) -> R {
        Self::apply(
            (),
            (),
            (),
            (),
            #[inline(always)]
            |(), (), (), ()| work(),
        )
    }

    /// The same for work on four values. The function with the instructions takes them by value and
    /// never borrows them, so callers in any crate know that they are only read, and do not copy them.
    fn apply<A: Copy, B: Copy, C: Copy, R>(
        a: A,
        b: B,
        c: C,
        d: C,
        work: impl FnOnce(&A, &B, &C, &C) -> R,
    ) -> R;
    /// `add_low` for a long product, which is a function of its own. Its factors do not fit in the
    /// registers, so it gains from instructions that read them from memory.
    #[inline(always)]
    fn add_low_of_many(self, a: Self, b: Self) -> Self {
        self.add_low(a, b)
    }
    fn broadcast(value: u64) -> Self;
    fn load(words: &[u64; MAX_LANES]) -> Self;
    fn store(self, words: &mut [u64; MAX_LANES]);
    fn add(self, other: Self) -> Self;
    fn subtract(self, other: Self) -> Self;
    /// `add` where a lane may wrap. Only the model tells the two apart.
    #[inline(always)]
    fn wrapping_add(self, other: Self) -> Self {
        self.add(other)
    }
    /// The same for `subtract`.
    #[inline(always)]
    fn wrapping_subtract(self, other: Self) -> Self {
        self.subtract(other)
    }
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn shift_left(self, bits: usize) -> Self;
    fn shift_right(self, bits: usize) -> Self;
    /// The low 52 or 32 bits, to be used only as a factor. The multiplier reads no others, so only
    /// the model has to remove them.
    #[inline(always)]
    fn low_factor(self) -> Self {
        self
    }
    /// self + the low 52 bits of ab if products split, and else the whole of ab.
    fn add_low(self, a: Self, b: Self) -> Self;
    /// self + the rest of ab.
    fn add_high(self, a: Self, b: Self) -> Self;
    /// Within each four lanes, lane i takes the value of lane `order[i]`.
    fn permute(self, order: [usize; 4]) -> Self;
    /// Lane i takes the value of the lane that lane i of `indices` names, modulo the number of lanes.
    /// The indices are below 2^31, and may be secret.
    fn permute_by(self, indices: Self) -> Self;
    /// Lane i takes hexadecimal digit i of `word`, from the lowest up.
    fn nibbles(word: u64) -> Self;
    /// All ones in the lanes that are equal, and zero in the others. The compiler knows nothing of the
    /// result, or it could make that the mask of a load.
    fn equal(self, other: Self) -> Self;
    /// A bit for each lane that is not zero.
    fn nonzero(self) -> u8;
    /// `set` in the lanes whose bit is set, and `clear` in the others.
    fn blend(mask: u8, set: Self, clear: Self) -> Self;
    /// The same vector, of which the compiler then knows nothing.
    #[inline(always)]
    fn opaque(self) -> Self {
        self
    }
}

/// Work that is generic over the vectors.
pub trait WithSimd {
    fn run<S: Simd>(self);
}

with_backends!(@ {
    /// Runs `work` on the best vectors in use, or hands it back.
    pub fn run<J: WithSimd>(work: J) -> Option<J> {
        if Instructions::Ifma.in_use() {
            work.run::<ifma::Ifma>();
        } else if Instructions::Avx2.in_use() {
            work.run::<avx2::Avx2>();
        } else {
            return Some(work);
        }
        None
    }

    /// The candidate at a secret index below `count`, if AVX2 is in use and they fill a vector.
    #[inline(always)]
    pub fn lookup<'a, const N: usize>(
        count: usize,
        index: u32,
        candidate: impl Fn(usize) -> &'a [u64; N],
    ) -> Option<[u64; N]> {
        if const { N < 4 } || !Instructions::Avx2.known_in_use() {
            return None;
        }
        // SAFETY: the CPU has AVX2.
        Some(unsafe { avx2::lookup(count, index, candidate) })
    }

    /// Makes the function align its frame. Otherwise the vectors that it spills straddle cache lines.
    #[inline(always)]
    fn align_stack() {
        let anchor = core::mem::MaybeUninit::<core::arch::x86_64::__m512i>::uninit();
        // SAFETY: the template is a comment; no instruction runs.
        unsafe { core::arch::asm!("/* {} */", in(reg) &raw const anchor, options(readonly, nostack, preserves_flags)) };
    }

    /// Methods that are each one expression of intrinsics.
    macro_rules! intrinsics {
        ($(fn $name:ident $arguments:tt $(-> $output:ty)? { $body:expr })*) => {$(
            #[inline(always)]
            fn $name $arguments $(-> $output)? {
                // SAFETY: `run` checked the CPU before it let this type be used, and a pointer is
                // to eight words.
                unsafe { $body }
            }
        )*};
    }
    use intrinsics;

} else {
    /// Hands `work` back: this build has no vectors.
    pub fn run<J: WithSimd>(work: J) -> Option<J> {
        debug_assert!(!Instructions::Avx2.in_use());
        Some(work)
    }

    /// None, for the same reason.
    #[inline(always)]
    pub fn lookup<'a, const N: usize>(_: usize, _: u32, _: impl Fn(usize) -> &'a [u64; N]) -> Option<[u64; N]> {
        None
    }
});
