//! One row of a long multiplication, from which every product and reduction is built.

use super::cpu::{HAS_BACKENDS, Instructions, with_backends};
use super::for_limbs;
use super::words::{multiply, multiply_add};

/// sum += factor·b on equal lengths; returns the limb that overflows.
#[inline(always)]
pub fn add_product(sum: &mut [u64], b: &[u64], factor: u64) -> u64 {
    let mut carry = 0;
    for_limbs(
        b.len(),
        #[inline(always)]
        |i| (sum[i], carry) = multiply_add(b[i], factor, sum[i], carry),
    );
    carry
}

/// A way to compute rows. To hold a value is to know that the CPU can run it.
pub trait Rows: Copy {
    /// [`add_product`] on the first `N` limbs.
    fn add_product<const N: usize>(self, sum: &mut [u64], b: &[u64], factor: u64) -> u64;

    /// The low and the high limb of a·b.
    #[inline(always)]
    fn halves(self, a: u64, b: u64) -> (u64, u64) {
        multiply(a, b)
    }

    /// [`add_product`] onto limbs that are zero, which takes one carry chain.
    #[inline(always)]
    fn first_product<const N: usize>(self, zeros: &mut [u64], b: &[u64], factor: u64) -> u64 {
        self.add_product::<N>(zeros, b, factor)
    }

    /// The square of four limbs, if there is a quicker way than by rows.
    #[inline(always)]
    fn square_of_four(self, _a: &[u64]) -> Option<[u64; 8]> {
        None
    }

    /// [`add_product`] on four limbs that are in registers, if there is a quicker way.
    #[inline(always)]
    fn add_four(self, _sum: &mut [u64], _b: &[u64], _factor: u64) -> Option<u64> {
        None
    }
}

/// Rows as the compiler writes them.
#[derive(Clone, Copy, Debug)]
pub struct Plain;

impl Rows for Plain {
    #[inline(always)]
    fn add_product<const N: usize>(self, sum: &mut [u64], b: &[u64], factor: u64) -> u64 {
        add_product(&mut sum[..N], &b[..N], factor)
    }
}

/// Rows by `mulx`, with the low and the high halves in two carry chains.
#[derive(Clone, Copy, Debug)]
pub struct Adx(());

impl Adx {
    /// Some if the CPU is known to have the instructions. It costs one predicted branch, which is
    /// less than a second copy of every formula would.
    #[inline(always)]
    pub fn known() -> Option<Self> {
        let built_in = HAS_BACKENDS && cfg!(all(target_feature = "adx", target_feature = "bmi2"));
        (built_in || Instructions::Adx.known_in_use()).then_some(Self(()))
    }
}

with_backends!(@ {
    use super::words::add_with_carry;

    /// Runs instructions that only read memory.
    macro_rules! adx {
        ($($line:expr),*; $($operand:tt)*) => {
            // SAFETY: an `Adx` shows that the CPU has the instructions, and they read only the limbs
            // of a slice whose length was checked.
            unsafe { core::arch::asm!($($line,)* $($operand)* options(pure, readonly, nostack)) }
        };
    }

    impl Rows for Adx {
        #[inline(always)]
        fn add_product<const N: usize>(self, sum: &mut [u64], b: &[u64], factor: u64) -> u64 {
            let (sum, b) = (&mut sum[..N], &b[..N]);
            macro_rules! row {
                ($($limb:ident $index:literal)*) => {
                    if const { N == 1 $(+ ($index > 0) as usize)* } {
                        let top;
                        adx!(
                            "xor {low:e}, {low:e}; mulx {high}, {low}, [{b}]; adcx {first}, {low}",
                            $(
                                concat!("adox {", stringify!($limb), "}, {high}"),
                                concat!("mulx {high}, {low}, [{b} + 8*", $index, "]"),
                                concat!("adcx {", stringify!($limb), "}, {low}"),
                            )*
                            "mov {low:e}, 0; adox {high}, {low}; adc {high}, 0";
                            first = inout(reg) sum[0], $($limb = inout(reg) sum[$index],)*
                            b = in(reg) b.as_ptr(), low = out(reg) _, high = out(reg) top, in("rdx") factor,
                        );
                        return top;
                    }
                };
            }
            row!(s1 1);
            row!(s1 1 s2 2);
            row!(s1 1 s2 2 s3 3);
            row!(s1 1 s2 2 s3 3 s4 4);
            row!(s1 1 s2 2 s3 3 s4 4 s5 5);
            row!(s1 1 s2 2 s3 3 s4 4 s5 5 s6 6);
            row!(s1 1 s2 2 s3 3 s4 4 s5 5 s6 6 s7 7);
            row!(s1 1 s2 2 s3 3 s4 4 s5 5 s6 6 s7 7 s8 8);
            add_product(sum, b, factor)
        }

        #[inline(always)]
        fn first_product<const N: usize>(self, zeros: &mut [u64], b: &[u64], factor: u64) -> u64 {
            let (mut carry, mut high) = (false, 0);
            for i in 0..N {
                let (low, next) = self.halves(b[i], factor);
                ((zeros[i], carry), high) = (add_with_carry(low, high, carry), next);
            }
            add_with_carry(high, 0, carry).0
        }

        #[inline(always)]
        fn halves(self, a: u64, b: u64) -> (u64, u64) {
            let (low, high);
            adx!("mulx {}, {}, {}"; lateout(reg) high, lateout(reg) low, in(reg) a, in("rdx") b, options(preserves_flags),);
            (low, high)
        }

        /// The cross terms, and then their doubling and the diagonal in one chain each.
        #[inline(always)]
        fn square_of_four(self, a: &[u64]) -> Option<[u64; 8]> {
            let mut r = [0; 8];
            adx!(
                "mov rdx, [{a}]; mulx {2}, {1}, [{a} + 8]; mulx {3}, {l}, [{a} + 16]; add {2}, {l}",
                "mov rdx, [{a} + 24]; mulx {4}, {l}, [{a}]; adc {3}, {l}",
                "mulx {5}, {l}, [{a} + 8]; adc {4}, {l}; mulx {6}, {l}, [{a} + 16]; adc {5}, {l}; adc {6}, 0",
                "mov rdx, [{a} + 8]; mulx {h}, {l}, [{a} + 16]; add {3}, {l}; adc {4}, {h}; adc {5}, 0; adc {6}, 0",
                "xor {7:e}, {7:e}",
                "mov rdx, [{a}]; mulx {h}, {0}, rdx; adcx {1}, {1}; adox {1}, {h}",
                "mov rdx, [{a} + 8]; mulx {h}, {l}, rdx; adcx {2}, {2}; adox {2}, {l}; adcx {3}, {3}; adox {3}, {h}",
                "mov rdx, [{a} + 16]; mulx {h}, {l}, rdx; adcx {4}, {4}; adox {4}, {l}; adcx {5}, {5}; adox {5}, {h}",
                "mov rdx, [{a} + 24]; mulx {h}, {l}, rdx; adcx {6}, {6}; adox {6}, {l}; adcx {7}, {7}; adox {7}, {h}";
                out(reg) r[0], out(reg) r[1], out(reg) r[2], out(reg) r[3],
                out(reg) r[4], out(reg) r[5], out(reg) r[6], out(reg) r[7],
                a = in(reg) a[..4].as_ptr(), l = out(reg) _, h = out(reg) _, out("rdx") _,
            );
            Some(r)
        }

        #[inline(always)]
        fn add_four(self, sum: &mut [u64], b: &[u64], factor: u64) -> Option<u64> {
            let top;
            adx!(
                "xor {z:e}, {z:e}",
                "mulx {4}, {l}, {4}; adcx {0}, {l}; adox {1}, {4}; mulx {5}, {l}, {5}; adcx {1}, {l}; adox {2}, {5}",
                "mulx {6}, {l}, {6}; adcx {2}, {l}; adox {3}, {6}; mulx {7}, {l}, {7}; adcx {3}, {l}; adox {7}, {z}",
                "adc {7}, 0";
                inout(reg) sum[0], inout(reg) sum[1], inout(reg) sum[2], inout(reg) sum[3],
                inout(reg) b[0] => _, inout(reg) b[1] => _, inout(reg) b[2] => _, inout(reg) b[3] => top,
                l = out(reg) _, z = out(reg) _, in("rdx") factor,
            );
            Some(top)
        }
    }
} else {
    impl Rows for Adx {
        fn add_product<const N: usize>(self, sum: &mut [u64], b: &[u64], factor: u64) -> u64 {
            Plain.add_product::<N>(sum, b, factor)
        }
    }
});
