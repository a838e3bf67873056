//! Square roots in odd characteristic.

use super::error::FieldError;
use super::field_bytes::MAX_LIMBS;
use super::field_constants::{FieldConstants, Power};
use super::lanes::{FieldStructure, FiniteField, Lanes};
use super::unity::inverse_root_of_unity;
use crate::integers::integer;
use core::convert::Infallible;
use rand_core::{TryRng, utils::fill_bytes_via_next_word};

/// Constant-time Tonelli–Shanks on a fraction
/// ([RFC 9380, appendix F.2.1.1](https://www.rfc-editor.org/rfc/rfc9380#appendix-F.2.1.1)), for a
/// fixed non-square Z and q − 1 = 2^s·t with t odd.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SqrtRatio<F> {
    /// Z.
    pub z: F,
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
        // In an extension the norm tells a square far sooner than the power below.
        if const { F::EXTENDS } && z.square_mask().into() {
            return None;
        }
        let two_adicity = z.with_order(|order| integer::two_adicity(order));
        let seed = z.power(Power::SquareRootSeed);
        let (factor, unity) = (seed * z, seed.squared() * z);
        let character = square_times(unity, two_adicity - 1);
        (character == -z.one_like()).then_some(Self { z, two_adicity, unity, factor })
    }

    /// (set, √(u/v)) if u/v is a square or u = 0; else (clear, √(Zu/v)), which is 0 for v = 0.
    pub fn apply<L: Lanes<Scalar = F>>(&self, u: L, v: L) -> (L::Mask, L) {
        if let Some(result) = L::quick_sqrt_ratio(u, v, [self.z, self.factor]) {
            return result;
        }
        // w = v^(2^s − 1), and seed = (uv^(2^(s + 1) − 1))^((t − 1)/2)·w.
        let w = (0..self.two_adicity.ilog2()).rev().fold(v, |w, bit| {
            let length = self.two_adicity >> bit;
            let doubled = square_times(w, length / 2) * w;
            if length % 2 == 1 { doubled.squared() * v } else { doubled }
        });
        let seed = (u * w.squared() * v).power(Power::SquareRootSeed) * w;
        // root² = error·u/v, times Z for a non-square.
        let root = seed * u;
        self.finish(root, root * seed * v, u.zero_mask())
    }

    /// [`apply`](Self::apply) for v ≠ 0, but perhaps with the other root. It saves s squarings.
    #[doc(hidden)]
    pub fn apply_up_to_sign<L: Lanes<Scalar = F>>(&self, u: L, v: L) -> (L::Mask, L) {
        if let Some(result) = L::quick_sqrt_ratio(u, v, [self.z, self.factor]) {
            return result;
        }
        // √(u/v) = u/√(uv), and error = (uv)^t.
        let seed = (u * v).power(Power::SquareRootSeed);
        let root = seed * u;
        self.finish(root, root * seed * v, u.zero_mask())
    }

    /// From a root that is off by `error`, whose order divides 2^s, to the result of `apply`.
    #[inline(never)]
    fn finish<L: Lanes<Scalar = F>>(&self, root: L, error: L, is_zero: L::Mask) -> (L::Mask, L) {
        let is_square = is_one(square_times(error, self.two_adicity - 1)) | is_zero;
        let root = L::select(is_square, root, root * L::splat(self.factor));
        if self.two_adicity == 1 {
            return (is_square, root);
        }
        (is_square, self.correct(root, L::select(is_square, error, error * L::splat(self.unity))))
    }

    /// Whether x is a square or zero.
    pub fn is_square(&self, x: F) -> bool {
        self.apply(x, x.one_like()).0.into()
    }

    /// root·c, where c²·error = 1. The logarithm of c is found in blocks of about √s bits, so this
    /// takes about s^1.5 squarings and not s²/2.
    fn correct<L: Lanes<Scalar = F>>(&self, mut root: L, mut error: L) -> L {
        if const { L::Scalar::UNITY_TABLES.is_some() } {
            return root * inverse_root_of_unity(error);
        }
        let (mut left, mut unity) = (self.two_adicity - 1, self.unity);
        let block = left.isqrt();
        // Of order 2^block. Throughout, the order of error divides 2^left.
        let small_unity = square_times(unity, self.two_adicity - block);
        while left > 0 {
            let bits = block.min(left);
            left -= bits;
            let (mut part, mut step) =
                (square_times(error, left), square_times(small_unity, block - bits));
            let mut correction = root.constant(1);
            for rest in (0..bits).rev() {
                let bit_is_clear = is_one(square_times(part, rest));
                correction = L::select(bit_is_clear, correction, correction * L::splat(unity));
                unity = unity.squared();
                if rest > 0 {
                    (part, step) =
                        (L::select(bit_is_clear, part, part * L::splat(step)), step.squared());
                }
            }
            (root, error) = (root * correction, error * correction.squared());
        }
        root
    }
}

fn is_one<L: Lanes>(x: L) -> L::Mask {
    x.equal_mask(x.constant(1))
}

fn square_times<L: Lanes>(x: L, count: u32) -> L {
    let mut value = [x];
    L::square_each(&mut value, count);
    value[0]
}

/// A fixed, well-spread sequence (SplitMix64) for searches whose result does not depend on it.
#[derive(Debug, Default)]
pub struct SplitMix64(u64);

impl SplitMix64 {
    /// The next element of the field.
    pub fn element<F: FiniteField>(&mut self, field: &F) -> F {
        let Ok(element) = field.sample(self);
        element
    }
}

impl TryRng for SplitMix64 {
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

/// The square-root constants of some non-square of an odd field; of −1 if that is one.
///
/// # Errors
/// [`FieldError::Inconsistent`] if 256 trials find none, which no field does by chance.
pub fn non_square_vartime<F: FiniteField>(field: &F) -> Result<SqrtRatio<F>, FieldError> {
    let mut rng = SplitMix64::default();
    let scattered = core::iter::repeat_with(|| rng.element(field)).take(256);
    [-field.one_like()]
        .into_iter()
        .chain(scattered)
        .find_map(SqrtRatio::new)
        .ok_or(FieldError::Inconsistent)
}

/// Where u/v is a square, and a root of it there, in any field. A field that is fixed at
/// compile time has its constants ready.
pub fn sqrt_fraction<L: Lanes>(u: L, v: L) -> (L::Mask, L) {
    let field = u.field();
    if L::Scalar::BINARY {
        // √x = x^(2^(n − 1)).
        let degree = field.with_order(|order| integer::bit_length(order) - 1);
        let root = square_times(u * v.inverse(), degree as u32 - 1);
        return (u.zero_mask() | !v.zero_mask(), root);
    }
    // The constants matter only to the root of a non-square.
    if let Some(result) = L::quick_sqrt_ratio(u, v, [field.one_like(); 2]) {
        return result;
    }
    match L::Scalar::NON_SQUARE {
        Some(([z, unity, factor], two_adicity)) => {
            SqrtRatio { z, two_adicity, unity, factor }.apply(u, v)
        }
        None => non_square_vartime(&field)
            .map_or((L::splat_mask(0.into()), u), |constants| constants.apply(u, v)),
    }
}

/// Where x is a square, and a root of it there.
pub fn square_root<L: Lanes>(x: L) -> (L::Mask, L) {
    let Some(([z, unity, factor], two_adicity)) = L::Scalar::NON_SQUARE else {
        return sqrt_fraction(x, x.constant(1));
    };
    let seed = x.power(Power::SquareRootSeed);
    let root = seed * x;
    let root = if const { L::Scalar::UNITY_TABLES.is_some() } {
        root * inverse_root_of_unity(root * seed)
    } else if two_adicity == 1 {
        root
    } else {
        return SqrtRatio { z, two_adicity, unity, factor }.finish(
            root,
            root * seed,
            x.zero_mask(),
        );
    };
    (root.squared().equal_mask(x), root)
}

/// Whether a > b as integers, for public elements.
pub fn is_larger<F: FiniteField>(a: &F, b: &F) -> bool {
    let mut buffers = [[0; 16 * 8 * MAX_LIMBS]; 2];
    let [left, right] = buffers.each_mut().map(|buffer| &mut buffer[..a.byte_len()]);
    a.write_bytes(left);
    b.write_bytes(right);
    left > right
}

/// The square root of a public element that is smaller as an integer, if there is one.
pub fn smaller_root_vartime<F: FiniteField>(x: F) -> Option<F> {
    let (is_square, root): (_, F) = non_square_vartime(&x).ok()?.apply(x, x.one_like());
    bool::from(is_square).then(|| if is_larger(&root, &-root) { -root } else { root })
}
