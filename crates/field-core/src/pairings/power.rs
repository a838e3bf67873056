//! Secret powers of a pairing's value. Frobenius's map is the endomorphism that splits the exponent
//! (Galbraith and Scott, <https://eprint.iacr.org/2008/117>).

use super::params::{PairingParams, Target};
use crate::fields::tower::{Frobenius, Quadratic, Tower};
use crate::groups::coordinates::{CoordinateArray, assign_where};
use crate::groups::params::big_endian;
use crate::groups::scalar_mul::digit::{Digit, SignedDigit};
use crate::groups::scalar_mul::recode::booth_digit;
use crate::groups::scalar_mul::window::{self, Step, Table};

const PARTS: usize = 4;
const WIDTH: usize = 4;
const ENTRIES: usize = 1 << (WIDTH - 1);

/// Row i holds the first powers of x^(pⁱ).
struct Powers<P: PairingParams>([[Target<P>; ENTRIES]; PARTS]);

/// A digit comes with its row.
impl<P: PairingParams> Table<(usize, Digit)> for Powers<P> {
    type Entry = Target<P>;
    type Sum = Target<P>;

    fn blank(&self) -> Target<P> {
        self.0[0][0]
    }

    fn read(&self, (row, digit): &(usize, Digit), entry: &mut Target<P>) {
        digit.lookup(ENTRIES, |j, i| self.0[*row][j].at(i), Quadratic::conjugate, entry);
        assign_where::<P::Base, _>(entry, digit.is_zero(), &Tower::one());
    }

    fn start(&self, entry: &Target<P>, _: &(usize, Digit), _: Step) -> Target<P> {
        *entry
    }

    fn add(&self, product: &mut Target<P>, entry: &Target<P>, _: &(usize, Digit), _: Step) {
        *product = product.product(entry);
    }

    fn shift(&self, product: &mut Target<P>, _: usize) {
        for _ in 0..WIDTH {
            *product = P::cyclotomic_square(product);
        }
    }
}

/// x^k, where x^ℓ = 1.
#[inline(never)]
pub fn power<P: PairingParams>(x: &Target<P>, k: &P::Scalar) -> Target<P> {
    let (mut powers, frobenius) = (Powers::<P>([[*x; ENTRIES]; PARTS]), Frobenius::new(P::GAMMA));
    let rows = &mut powers.0;
    for j in 1..ENTRIES {
        rows[0][j] = if j % 2 == 1 {
            P::cyclotomic_square(&rows[0][j / 2])
        } else {
            rows[0][j - 1].product(x)
        };
    }
    for i in 1..PARTS {
        for j in 0..ENTRIES {
            rows[i][j] = frobenius.apply(&rows[i - 1][j]);
        }
    }
    let parts = P::LATTICE.split(big_endian(k).as_ref());
    let digit = |part, window| (part, booth_digit(parts.get(part), WIDTH, window));
    window::multiply(&powers, (PARTS, P::LATTICE.bits / WIDTH + 1), digit, |_, _| {})
}
