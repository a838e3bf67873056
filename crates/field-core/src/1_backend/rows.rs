//! One row of a long multiplication, from which every product and reduction is built.

use super::cpu::{HAS_BACKENDS, Instructions, with_backends};

/// sum += factor·b on equal lengths; returns the limb that overflows.
#[inline(always)]
pub fn add_product(sum: &mut [u64], b: &[u64], factor: u64) -> u64 {
    let mut carry = 0;
    for i in 0..b.len() {
        (sum[i], carry) = b[i].carrying_mul_add(factor, sum[i], carry);
    }
    carry
}

/// A way to compute rows. To hold a value is to know that the CPU can run it.
pub trait Rows: Copy {
    /// [`add_product`] on the first `N` limbs.
    fn add_product<const N: usize>(self, sum: &mut [u64], b: &[u64], factor: u64) -> u64;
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
    impl Rows for Adx {
        #[inline(always)]
        fn add_product<const N: usize>(self, sum: &mut [u64], b: &[u64], factor: u64) -> u64 {
            let (sum, b) = (&mut sum[..N], &b[..N]);
            macro_rules! row {
                ($($limb:ident $index:literal)*) => {
                    if const { N == 1 $(+ ($index > 0) as usize)* } {
                        let top;
                        // SAFETY: `self` shows that the CPU has the instructions, and they read
                        // the N limbs of `b`.
                        unsafe {
                            core::arch::asm!(
                                "xor {low:e}, {low:e}",
                                "mulx {high}, {low}, [{b}]",
                                "adcx {first}, {low}",
                                $(
                                    concat!("adox {", stringify!($limb), "}, {high}"),
                                    concat!("mulx {high}, {low}, [{b} + 8*", $index, "]"),
                                    concat!("adcx {", stringify!($limb), "}, {low}"),
                                )*
                                "mov {low:e}, 0",
                                "adox {high}, {low}",
                                "adcx {high}, {low}",
                                first = inout(reg) sum[0], $($limb = inout(reg) sum[$index],)*
                                b = in(reg) b.as_ptr(), low = out(reg) _, high = out(reg) top,
                                in("rdx") factor, options(pure, readonly, nostack),
                            );
                        }
                        return top;
                    }
                };
            }
            row!();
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
    }
} else {
    impl Rows for Adx {
        fn add_product<const N: usize>(self, sum: &mut [u64], b: &[u64], factor: u64) -> u64 {
            Plain.add_product::<N>(sum, b, factor)
        }
    }
});
