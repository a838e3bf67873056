//! Tables of multiples on y² = x³ + ax + b that share one Z, by Meloni's additions. An entry is the
//! (X, W) of Jacobian coordinates.

use super::jacobian::{add_co_z, double_times, rescaled, to_jacobian};
use field_core::internal::{Factor, Lanes};

/// Writes P and 2P with one Z, and gives that Z.
#[inline(never)]
pub fn double<L: Lanes>(a: &Factor<L::Scalar>, p: &[L; 3], table: &mut [[L; 2]]) -> L {
    let mut twice @ [x, w, _] = to_jacobian(p);
    double_times(a, &mut twice, 1);
    (table[0], table[1]) = (rescaled([&x, &w], &w), [twice[0], twice[1]]);
    twice[2]
}

/// From D and Q with the Z `z`, writes Q + D, Q + 2D, … after them, and gives the last Z. That is zero
/// if an addition fails.
///
/// Entry i has the Z of entry i − 1 times `ratios[i]`, and D has that of the last.
#[inline]
pub fn extend<L: Lanes>(mut z: L, table: &mut [[L; 2]], ratios: &mut [L]) -> L {
    for i in 2..table.len() {
        (table[i], table[0], ratios[i]) = add_co_z(table[0].each_ref(), table[i - 1].each_ref());
        z = z * ratios[i];
    }
    z
}

/// What Z is multiplied by, so that the entries count as affine. It makes Z 1 unless a = 0, and puts it in
/// F_p if `real`.
#[inline]
pub fn scale<L: Lanes>(a: &Factor<L::Scalar>, z: L, real: bool) -> L {
    match a {
        Factor::Small(0) if real => z.conjugated(),
        Factor::Small(0) => z.constant(1),
        _ => z.inverse(),
    }
}

/// Brings every entry to the last Z times `scale`.
#[inline]
pub fn rescale<L: Lanes>(table: &mut [[L; 2]], ratios: &[L], mut scale: L) {
    table[0] = rescaled(table[0].each_ref(), &scale);
    for i in (1..table.len()).rev() {
        table[i] = rescaled(table[i].each_ref(), &scale);
        scale = scale * ratios[i];
    }
}
