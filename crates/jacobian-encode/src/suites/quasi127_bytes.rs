//! The 32 bytes of a `quasi127` element.
//!
//! On y² = 489x⁶ + x³ + 1 every class but zero has u = x² + u₁x + u₀. With s = x + u₁/2, write
//! u = s² − Δ and v = A + Bs. Then v² ≡ g modulo u fixes the norm N = A² − ΔB² up to its sign, and
//! N fixes v up to its sign. The bytes are u₁ with the parity of N, then u₀ with the parity of A,
//! or of B if A = 0. The classes with u = x² have order 3, which frees the zeros for the identity.

use super::quasi127::SEXTIC;
use crate::genus2::Class;
use field_core::ff::{Field, PrimeField};
use field_core::fields::P127;
use field_core::internal::{Lanes, read_flagged, write_flagged};
use field_core::subtle::{Choice, ConditionallySelectable, ConstantTimeEq};

/// u₁/2 and Δ.
fn centre([u0, u1]: [P127; 2]) -> (P127, P127) {
    let half = u1 * P127::TWO_INV;
    (half, half.square() - u0)
}

fn with_parity(value: P127, odd: Choice) -> P127 {
    P127::select(value.is_odd() ^ odd, -value, value)
}

/// The bytes of a normalised class; the identity's coordinates are all zero.
pub fn compress(class: &Class<P127>) -> [u8; 32] {
    let (half, delta) = centre(class.u);
    let (a, b) = (class.v[0] - class.v[1] * half, class.v[1]);
    let mut bytes = [0; 32];
    write_flagged(class.u[1], (a.square() - delta * b.square()).is_odd(), &mut bytes[..16]);
    write_flagged(class.u[0], P127::select(a.is_zero(), b, a).is_odd(), &mut bytes[16..]);
    bytes
}

/// The class of `bytes` in the whole Jacobian, and whether there is one.
pub fn decompress(bytes: &[u8; 32]) -> (Class<P127>, Choice) {
    let [(u1, odd_norm), (u0, odd_v)] = [&bytes[..16], &bytes[16..]].map(read_flagged::<P127>);
    let (half, delta) = centre([u0, u1]);
    // g ≡ r₀ + r₁s = (A² + ΔB²) + 2AB·s, by Horner's rule in x = s − u₁/2.
    let [r0, r1] = SEXTIC.0.iter().rev().fold([P127::ZERO; 2], |[r0, r1], coefficient| {
        [r1 * delta - r0 * half + coefficient.unwrap_or_default(), r0 - r1 * half]
    });
    let norm = with_parity((r0.square() - delta * r1.square()).sqrt_alt().1, odd_norm);
    // A² = (r₀ + N)/2; if that is zero, B² = r₀/Δ.
    let a_vanishes = (r0 + norm).is_zero();
    let [top, bottom] = P127::select_all(a_vanishes, [r0, delta], [r0 + norm, P127::from(2)]);
    let root = with_parity(P127::sqrt_ratio(&top, &bottom).1, odd_v);
    let [a, b] =
        P127::select_all(a_vanishes, [P127::ZERO, root], [root, r1 * root.double().inverse()]);

    let mut class = Class { u: [u0, u1], v: [a + b * half, b], z: P127::ONE, d: P127::ONE };
    class.conditional_assign(&Class::identity(&u0), bytes.ct_eq(&[0; 32]));
    (class, SEXTIC.contains(&class) & compress(&class).ct_eq(bytes))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generated::quasi127::B;
    use field_core::FiniteField;

    /// Classes too rare to be met by chance: Δ = 0, and two points with the same y² (A or B is 0).
    #[test]
    fn the_rare_shapes_of_v_survive_compression() {
        let lift = |x: P127| {
            Some([x, (B * x.cube().square() + x.cube() + P127::ONE).sqrt().into_option()?])
        };
        for [x, y] in (1..20).map(P127::from).filter_map(lift) {
            let partner = (-B.inverse() - x.cube()).nth_root(3).unwrap();
            let slope = (B * x.cube().times(6) + P127::from(3)) * x.square() * y.double().inverse();
            let doubled = Class {
                u: [x.square(), -x.double()],
                v: [y - slope * x, slope],
                z: P127::ONE,
                d: P127::ONE,
            };
            let [level, opposite] =
                [y, -y].map(|other| Class::line([x, y], [partner, other], P127::ONE));
            for class in
                [doubled, level, opposite].into_iter().flat_map(|class| [class, class.negate()])
            {
                let class = class.normalize(class.denominator().inverse());
                let (decoded, valid) = decompress(&compress(&class));
                assert!(bool::from(valid & decoded.equals(&class)));
            }
        }
    }
}
