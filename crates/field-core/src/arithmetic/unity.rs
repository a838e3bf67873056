//! Discrete logarithms among the 2^s-th roots of unity, by tables (Bernstein, "Faster square roots
//! in annoying finite fields", <https://cr.yp.to/papers/sqroot.pdf>). They are the last step of a
//! square root where 2^s divides q − 1. The symbols are those of [`UnityTables`].

use super::field_constants::{FieldConstants, MAX_LOGARITHM_BYTES, UnityTables};
use super::{capacity::MAX_WIDTH, lanes::Lanes};

/// The most lanes of a map: those of four values that go through it together.
const MAX_MAP_WIDTH: usize = 4 * MAX_WIDTH;

/// Entry d of a row of the table, where d is the half byte from bit `place` up of each lane's secret logarithm.
#[inline(never)]
fn table_power<L: Lanes>(row: &[L::Scalar; 16], logarithms: &[u64], place: usize) -> L {
    let mut digits = [0; MAX_MAP_WIDTH];
    for (digit, logarithm) in digits.iter_mut().zip(&logarithms[..L::WIDTH]) {
        *digit = (logarithm >> place) as u32 & 15;
    }
    L::lookup_elements(&digits, 16, |d| &row[d])
}

/// c with c²x = 1, for a square x among the roots of unity. It takes constant time.
///
/// Write x = γ^−E. Then x^(256^(K − 1 − k)) depends only on the bytes of E up to the k-th. With the
/// lower ones divided out, it is ζ^−E_k. The result is γ^(E/2).
#[inline(never)]
pub fn inverse_root_of_unity<L: Lanes>(x: L) -> L {
    let Some(UnityTables { bytes, powers: table, logarithm }) = L::Scalar::UNITY_TABLES else {
        unreachable!("the field has the tables")
    };
    let (field, last) = (x.field(), bytes - 1);
    let table = table(&field);
    let find_byte = |k: usize, power: &L, logarithms: &mut [u64]| {
        power.scatter(|lane, root| logarithms[lane] |= u64::from(logarithm(root)) << (8 * k));
    };
    // A factor of γ^(E/2), for one half byte of E/2.
    let factor = |row: usize, logarithms: &[u64]| table_power(&table[row], logarithms, 4 * row + 1);

    // Byte k is read off powers[k].
    let (mut powers, mut power) = ([x; MAX_LOGARITHM_BYTES - 1], [x]);
    for k in (0..last).rev() {
        L::square_each(&mut power, 8);
        powers[k] = power[0];
    }
    let mut lower = [0; MAX_MAP_WIDTH];
    for k in 0..last {
        find_byte(k, &powers[k], &mut lower);
        for later in k + 1..last {
            for half in 2 * k..2 * k + 2 {
                let row = &table[2 * (last - later) + half];
                powers[later] = powers[later].mul_ref(&table_power(row, &lower, 4 * half));
            }
        }
    }
    // The square of the result so far divides the lower bytes out of x itself.
    let mut root: L = factor(0, &lower);
    for row in 1..2 * last {
        root = root.mul_ref(&factor(row, &lower));
    }
    let mut top = [0; MAX_MAP_WIDTH];
    find_byte(last, &root.squared().mul_ref(&x), &mut top);
    // One half byte of E/2 has bits of both the lower bytes and the last, so its row serves again.
    for row in 2 * last - 1..2 * bytes {
        root = root.mul_ref(&factor(row, &top));
    }
    root
}
