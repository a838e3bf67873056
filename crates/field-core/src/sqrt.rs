//! Square roots in odd characteristic.

use crate::{FiniteField, integer, lanes::Lanes, power::Power};
use core::convert::Infallible;
use rand_core::{TryRng, utils::fill_bytes_via_next_word};
use subtle::Choice;

/// Constant-time Tonelli–Shanks on a fraction (RFC 9380, appendix F.2.1.1), for a fixed
/// non-square Z and q − 1 = 2^s·t with t odd.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SqrtRatio<F> {
    /// s.
    pub two_adicity: u32,
    /// Z^t, of order 2^s.
    pub unity: F,
    /// Z^((t + 1)/2).
    pub factor: F,
}

impl<F: FiniteField> SqrtRatio<F> {
    /// None if the public `z` is a square.
    pub fn new(z: F) -> Option<Self> {
        let two_adicity = z.with_order(|order| integer::two_adicity(order));
        let seed = z.power(Power::SquareRootSeed);
        let (factor, unity) = (seed * z, seed.squared() * z);
        let character = square_times(unity, two_adicity - 1);
        (character == -z.one_like()).then_some(Self { two_adicity, unity, factor })
    }

    /// (set, √(u/v)) if u/v is a square or u = 0; else (clear, √(Zu/v)), which is 0 for v = 0.
    pub fn apply<L: Lanes<Scalar = F>>(&self, u: L, v: L) -> (L::Mask, L) {
        let is_one = |x: L| (x - x.constant(1)).zero_mask();
        // w = v^(2^s − 1), and seed = (uv^(2^(s + 1) − 1))^((t − 1)/2)·w.
        let w = (1..self.two_adicity).fold(v, |w, _| w.squared() * v);
        let seed = (u * w.squared() * v).power(Power::SquareRootSeed) * w;
        // Throughout, root² = error·u/v (times Z for a non-square), and error's order halves.
        let mut root = seed * u;
        let mut error = root * seed * v;
        let is_square = is_one(square_times(error, self.two_adicity - 1)) | u.zero_mask();
        let mut unity = L::splat(self.unity);
        root = L::select(is_square, root, root * L::splat(self.factor));
        error = L::select(is_square, error, error * unity);
        for level in (2..=self.two_adicity).rev() {
            let settled = is_one(square_times(error, level - 2));
            root = L::select(settled, root, root * unity);
            unity = unity.squared();
            error = L::select(settled, error, error * unity);
        }
        (is_square, root)
    }
}

fn square_times<L: Lanes>(x: L, count: u32) -> L {
    let mut value = [x];
    L::square_each(&mut value, count);
    value[0]
}

/// A fixed, well-spread sequence (SplitMix64) for searches whose result does not depend on it.
#[derive(Debug, Default)]
pub struct Probes(u64);

impl Probes {
    /// The next element of the field.
    pub fn next<F: FiniteField>(&mut self, field: &F) -> F {
        let Ok(element) = field.sample(self);
        element
    }
}

impl TryRng for Probes {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        self.try_next_u64().map(|word| word as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        Ok(mixed ^ mixed >> 31)
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        fill_bytes_via_next_word(bytes, || self.try_next_u64())
    }
}

/// The square-root constants of some non-square of an odd field.
pub fn non_square_vartime<F: FiniteField>(field: &F) -> SqrtRatio<F> {
    let mut probes = Probes::default();
    loop {
        if let Some(constants) = SqrtRatio::new(probes.next(field)) {
            return constants;
        }
    }
}

/// Whether a > b as integers, for public elements.
pub fn is_larger<F: FiniteField>(a: &F, b: &F) -> bool {
    let mut buffers = [[0; 16 * 8 * crate::field::MAX_LIMBS]; 2];
    let [left, right] = buffers.each_mut().map(|buffer| &mut buffer[..a.byte_len()]);
    a.write_bytes(left);
    b.write_bytes(right);
    left > right
}

/// The square root of a public element that is smaller as an integer, if there is one.
pub fn smaller_root_vartime<F: FiniteField>(x: F) -> Option<F> {
    let (is_square, root): (Choice, F) = non_square_vartime(&x).apply(x, x.one_like());
    bool::from(is_square).then(|| if is_larger(&root, &-root) { -root } else { root })
}
