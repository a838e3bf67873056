//! Which instruction sets are in use.

use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// Keeps the first items in a build with the x86-64 backends, and the second in any other.
macro_rules! with_backends {
    (@ { $($item:item)* } else { $($other:item)* }) => {
        $(#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(field_core_portable)))]
        $item)*
        $(#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(field_core_portable))))]
        $other)*
    };
    ($($item:item)*) => { $crate::backend::cpu::with_backends!(@ { $($item)* } else {}); };
}
pub(crate) use with_backends;

/// A set of instructions that some backend needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instructions {
    /// `pclmulqdq`, for binary fields.
    Carryless = 2,
    /// `mulx`, `adcx` and `adox`, for single elements.
    Adx = 4,
    /// AVX2, for batches.
    Avx2 = 8,
    /// The SHA extensions, which hash one message sooner than AVX2 hashes each of eight.
    Sha = 16,
    /// AVX-512 IFMA or its model, for batches.
    Ifma = 32,
}

/// The bits of the sets in use, and 1 once they are known.
static IN_USE: AtomicU8 = AtomicU8::new(0);

with_backends!(@ {
    fn present() -> [bool; 5] {
        cpufeatures::new!(carryless, "pclmulqdq");
        cpufeatures::new!(adx, "bmi2", "adx");
        cpufeatures::new!(avx2, "avx2");
        cpufeatures::new!(sha, "sha");
        cpufeatures::new!(ifma, "avx512f", "avx512ifma");
        [carryless::get(), adx::get(), avx2::get(), sha::get(), ifma::get() || cfg!(field_core_ifma_model)]
    }
    /// Whether the CPU runs each AVX2 instruction as two halves: AMD's and Hygon's before Zen 2.
    fn splits_vectors() -> bool {
        if cfg!(any(target_env = "sgx", miri)) {
            return false;
        }
        let signature = core::arch::x86_64::__cpuid(1).eax;
        let (family, high_model) = ((signature >> 8 & 15) + (signature >> 20 & 255), signature >> 16 & 15);
        matches!((family, high_model), (0x15 | 0x18, _) | (0x17, ..3))
    }

    /// Whether this build has any backend but the portable one.
    pub const HAS_BACKENDS: bool = true;
} else {
    fn present() -> [bool; 5] {
        [false; 5]
    }
    fn splits_vectors() -> bool {
        false
    }

    /// Whether this build has any backend but the portable one.
    pub const HAS_BACKENDS: bool = false;
});

impl Instructions {
    /// Every set, from the oldest to the newest.
    pub const ALL: [Self; 5] = [Self::Carryless, Self::Adx, Self::Avx2, Self::Sha, Self::Ifma];

    /// From now on the process uses only those of `allowed` that the CPU has.
    #[cold]
    pub fn limit_to(allowed: &[Self]) {
        let sets = Self::ALL.into_iter().zip(present());
        let usable = sets.filter(|(set, present)| *present && allowed.contains(set));
        IN_USE.store(usable.fold(1, |bits, (set, _)| bits | set as u8), Relaxed);
    }

    /// From now on the process uses this set too, though `cpuid` may deny it. Valgrind runs ADX, but
    /// hides it.
    ///
    /// # Safety
    /// The CPU must be able to run the instructions.
    #[cold]
    pub unsafe fn force(self) {
        IN_USE.store(IN_USE.load(Relaxed) | 1 | self as u8, Relaxed);
    }

    /// From now on the process uses those that gain on this CPU, as it does at first.
    #[cold]
    pub fn choose() {
        Self::limit_to(if splits_vectors() {
            &[Self::Carryless, Self::Adx, Self::Sha]
        } else {
            &Self::ALL
        });
    }

    /// Whether the set is in use.
    #[inline]
    pub fn in_use(self) -> bool {
        if HAS_BACKENDS && IN_USE.load(Relaxed) == 0 {
            Self::choose();
        }
        self.known_in_use()
    }

    /// The same in one test, but false until [`in_use`](Self::in_use) has run once.
    #[inline(always)]
    pub(crate) fn known_in_use(self) -> bool {
        HAS_BACKENDS && IN_USE.load(Relaxed) & self as u8 != 0
    }
}
