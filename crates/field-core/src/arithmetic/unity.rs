//! Discrete logarithms among the 2^s-th roots of unity, by tables (Bernstein, "Faster square roots
//! in annoying finite fields", <https://cr.yp.to/papers/sqroot.pdf>). They are the last step of a
//! square root where 2^s divides q − 1. The symbols are those of [`UnityTables`].

use super::field_constants::{FieldConstants, MAX_LOGARITHM_BYTES, UnityTables};
use super::{capacity::MAX_WIDTH, lanes::Lanes};

/// The most lanes of a map: those of four values that go through it together.
const MAX_LANES: usize = 4 * MAX_WIDTH;

/// Entry d of a row of the table, where d is the half byte from bit `place` up of each lane's secret logarithm.
#[inline(never)]
fn table_power<L: Lanes>(row: &[L::Scalar; 16], logarithms: &[u64], place: usize) -> L {
    let mut digits = [0; MAX_LANES];
    for (digit, logarithm) in digits.iter_mut().zip(&logarithms[..L::WIDTH]) {
        *digit = (logarithm >> place) as u32 & 15;
    }
    L::lookup_elements(&digits, 16, |d| &row[d])
}

/// c with c²x = 1, for a square x among the roots of unity. It takes constant time.
///
/// Write x = γ^−E. Then x^(256^(K − 1 − k)) depends only on the bytes of E up to the k-th. With the
/// lower ones divided out, it is ζ^−E_k.
#[inline(never)]
pub fn inverse_root_of_unity<L: Lanes>(x: L) -> L {
    let Some(UnityTables { bytes, powers: table, logarithm }) = L::Scalar::UNITY_TABLES else {
        unreachable!("the field has the tables")
    };
    let field = x.field();
    let table = table(&field);
    let mut powers = [[x]; MAX_LOGARITHM_BYTES];
    for i in 1..bytes {
        powers[i] = powers[i - 1];
        L::square_each(&mut powers[i], 8);
    }
    let mut logarithms = [0; MAX_LANES];
    for k in 0..bytes {
        let left = bytes - 1 - k;
        powers[left][0]
            .scatter(|lane, root| logarithms[lane] |= u64::from(logarithm(root)) << (8 * k));
        for half in 0..2 {
            for i in (0..left).rev() {
                let factor = table_power(&table[2 * (i + k) + half], &logarithms, 8 * k + 4 * half);
                powers[i][0] = powers[i][0].mul_ref(&factor);
            }
        }
    }
    // γ^(E/2), in two chains of products that the CPU can overlap.
    let factor = |row: usize| table_power::<L>(&table[row], &logarithms, 4 * row + 1);
    let mut chains = [factor(0), factor(1)];
    for row in 2..2 * bytes {
        chains[row % 2] = chains[row % 2].mul_ref(&factor(row));
    }
    chains[0].mul_ref(&chains[1])
}
