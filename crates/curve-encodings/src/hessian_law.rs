//! The group law of x³ + y³ + z³ = 3dxyz. None of it depends on d.

use field_core::internal::Lanes;

/// −(x : y : z) = (y : x : z).
pub fn negate<L: Lanes>(&[x, y, z]: &[L; 3]) -> [L; 3] {
    [y, x, z]
}

/// 2P, for every P.
pub fn double<L: Lanes>(&[x, y, z]: &[L; 3]) -> [L; 3] {
    let (x3, y3, z3) = (x.cubed(), y.cubed(), z.cubed());
    [y * (z3 - x3), x * (y3 - z3), z * (x3 - y3)]
}

/// Sylvester's formula. Over a field with q ≡ 2 (mod 3) it gives (0, 0, 0) exactly if P = Q.
pub fn add_distinct<L: Lanes>(&[x1, y1, z1]: &[L; 3], &[x2, y2, z2]: &[L; 3]) -> [L; 3] {
    let (xy, xz, yx, yz, zx, zy) = (x1 * y2, x1 * z2, y1 * x2, y1 * z2, z1 * x2, z1 * y2);
    [yx * yz - xy * zy, xy * xz - yx * zx, zx * zy - xz * yz]
}

/// (P + T) + (Q − T), where adding T of order 3 rotates the coordinates. It fails only if P − Q has
/// order 3, and so never within a subgroup of order prime to 3.
pub fn add_rotated<L: Lanes>(&[x1, y1, z1]: &[L; 3], &[x2, y2, z2]: &[L; 3]) -> [L; 3] {
    add_distinct(&[z1, x1, y1], &[y2, z2, x2])
}

fn failed<L: Lanes>([x, y, _]: &[L; 3]) -> L::Mask {
    x.zero_mask() & y.zero_mask()
}

/// P + Q, for any two points.
pub fn add<L: Lanes>(p: &[L; 3], q: &[L; 3]) -> [L; 3] {
    let sum = add_distinct(p, q);
    L::select_all(failed(&sum), double(p), sum)
}

/// 3P, for every P: 2P = P only for the identity.
pub fn triple<L: Lanes>(p: &[L; 3]) -> [L; 3] {
    L::select_all(p[2].zero_mask(), *p, add_distinct(&double(p), p))
}
